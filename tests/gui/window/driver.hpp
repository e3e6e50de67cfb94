// Runs the real program on a display of its own, and works it with real clicks and keys.
#pragma once

#include <sys/types.h>

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "gui/kit/geometry.hpp"
#include "gui/support.hpp"

namespace satisfice::test {

/// A program that is killed, if it still runs, when this goes.
class Child {
 public:
  explicit Child(const std::vector<std::string>& command);
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child();

  void signal(int number) const;
  /// Waits for it to end, and returns its exit status, or 128 plus the signal that ended it.
  int wait();
  [[nodiscard]] bool running();
  [[nodiscard]] double processor_seconds() const;

 private:
  pid_t pid_;
  std::optional<int> status_;
};

/// An X server that DISPLAY points to, and empty folders for the user's files.
class Desktop : public Home {
 public:
  /// The window's settings have the live views and all the sliders open.
  explicit Desktop(int width = 1024, int height = 700, double pace = 0);

  /// Closes them, as they are on a first run.
  void make_plain() const;
  /// As `setxkbmap` names it.
  static void set_keyboard(const std::string& layout);
  void set_clipboard(const std::string& text);
  [[nodiscard]] std::string clipboard() const;

 private:
  std::string settings_;
  std::optional<Child> server_;
  std::optional<Child> clipboard_owner_;
};

/// What the window last said of itself; see src/gui/state_report.hpp.
struct WindowState {
  std::map<std::string, std::string> facts;
  std::vector<std::string> order;  ///< Of the facts, and so of the controls as Tab reaches them.

  /// Fails the test if there is no such fact, which would otherwise pass for an empty one.
  [[nodiscard]] std::string operator[](const std::string& key) const;
  [[nodiscard]] double number(const std::string& key) const { return std::stod((*this)[key]); }
  [[nodiscard]] bool has(const std::string& control) const { return facts.contains("@" + control); }
  [[nodiscard]] gui::Rect place(const std::string& control) const;
  /// Whether any line of text in the window has these words.
  [[nodiscard]] bool shows(const std::string& words) const;
  /// The names of the controls that begin with `prefix`.
  [[nodiscard]] std::vector<std::string> controls(const std::string& prefix) const;
  /// The first control on the board that leads towards a move, or "".
  [[nodiscard]] std::string next_on_board() const;
};

class Window {
 public:
  Window(const Desktop& desktop, const std::vector<std::string>& arguments,
         const std::string& path = SATISFICE_PROGRAM);

  [[nodiscard]] WindowState state() const;
  /// Fails the test if the program ends first.
  WindowState await(const std::function<bool(const WindowState&)>& condition);
  WindowState await(const std::string& key, const std::string& value);
  WindowState await_words(const std::string& words);
  /// Until a person is to move or the game is over.
  WindowState await_person();

  // Each of these returns once the window has drawn what came of it.
  void click(const std::string& control, double across = 0.5, double down = 0.5);
  void press(const std::string& key);
  void type(const std::string& control, const std::string& text);
  /// Into the box that has the keyboard, and then Enter.
  void enter(const std::string& text);
  /// Keys by X's names or codes, with nothing awaited.
  static void strike(std::vector<std::string> keys);
  void drag(const std::string& from, gui::Point to);
  /// Presses Tab, or Shift+Tab if that is shorter, until the control has the focus.
  void tab_to(const std::string& control);

  void resize(int width, int height);
  void point_at(const std::string& control, double across = 0.5, double down = 0.5);
  void hold_button() const;
  void release_button();

  /// Clicks the first move on offer, turn after turn, until the game is over.
  void play_out();
  /// By the keyboard, and checks that the program ends well.
  void quit();

  Child program;

 private:
  void send(const std::vector<std::string>& command);

  std::string state_file_;
};

}  // namespace satisfice::test
