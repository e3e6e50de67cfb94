#include "gui/window/driver.hpp"

#include <fmt/format.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <ctime>
#include <sstream>

namespace satisfice::test {
namespace {

void xdotool(std::vector<std::string> command) {
  command.insert(command.begin(), "xdotool");
  REQUIRE(Child(command).wait() == 0);
}

std::vector<std::string> reporting_command(const std::string& state_file,
                                           const std::string& program,
                                           std::vector<std::string> arguments) {
  std::filesystem::remove(state_file);
  arguments.insert(arguments.begin(), {"env", "SATISFICE_WINDOW_STATE=" + state_file, program});
  return arguments;
}

int exit_status(int status) {
  return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

}  // namespace

Child::Child(const std::vector<std::string>& command) {
  std::vector<char*> words;
  words.reserve(command.size() + 1);
  for (const std::string& word : command) words.push_back(const_cast<char*>(word.c_str()));
  words.push_back(nullptr);
  pid_ = fork();
  if (pid_ == 0) {
    prctl(PR_SET_PDEATHSIG, SIGTERM);  // A test that crashes leaves nothing behind.
    execvp(words[0], words.data());
    _exit(127);
  }
  REQUIRE(pid_ > 0);
}

Child::~Child() {
  signal(SIGTERM);
  if (!eventually([this] { return !running(); })) signal(SIGKILL);
  wait();
}

void Child::signal(int number) const {
  if (!status_) kill(pid_, number);
}

int Child::wait() {
  if (int status = 0; !status_ && waitpid(pid_, &status, 0) == pid_) status_ = exit_status(status);
  return status_.value_or(-1);
}

bool Child::running() {
  if (int status = 0; !status_ && waitpid(pid_, &status, WNOHANG) == pid_)
    status_ = exit_status(status);
  return !status_;
}

double Child::processor_seconds() const {
  clockid_t clock{};
  timespec used{};
  REQUIRE(clock_getcpuclockid(pid_, &clock) == 0);
  clock_gettime(clock, &used);
  return used.tv_sec + used.tv_nsec * 1e-9;
}

Desktop::Desktop(int width, int height, double pace)
    : settings_(fmt::format("width: {}\nheight: {}\npace: {}\n", width, height, pace)) {
  write("config/satisfice/window.yaml", settings_ + "hints: true\nsliders: true\n");
  // Xvfb finds a free display, and writes its number once it is ready.
  std::array<int, 2> pipe_ends{};
  REQUIRE(pipe(pipe_ends.data()) == 0);
  server_.emplace(std::vector<std::string>{"Xvfb", "-displayfd", std::to_string(pipe_ends[1]),
                                           "-noreset", "-nolisten", "tcp", "-screen", "0",
                                           fmt::format("{}x{}x24", width, height)});
  close(pipe_ends[1]);
  std::string display = ":";
  for (char digit = 0; read(pipe_ends[0], &digit, 1) == 1 && digit != '\n';) display += digit;
  close(pipe_ends[0]);
  INFO("Xvfb did not start; these tests need the packages xvfb and xdotool");
  REQUIRE(display != ":");
  setenv("DISPLAY", display.c_str(), 1);
}

void Desktop::make_plain() const { write("config/satisfice/window.yaml", settings_); }

void Desktop::set_keyboard(const std::string& layout) {
  REQUIRE(Child({"setxkbmap", layout}).wait() == 0);
}

void Desktop::set_clipboard(const std::string& text) {
  clipboard_owner_.emplace(std::vector<std::string>{
      "sh", "-c", R"(exec xclip -quiet -selection clipboard "$0" 2>/dev/null)",
      write("copied", text)});
  REQUIRE(eventually([&] { return clipboard() == text; }));
}

std::string Desktop::clipboard() const {
  Child({"sh", "-c", R"(xclip -out -selection clipboard >"$0" 2>/dev/null)", path("pasted")})
      .wait();
  std::string text;
  std::getline(std::ifstream(path("pasted")), text);
  return text;
}

bool WindowState::shows(const std::string& words) const {
  return std::ranges::any_of(facts, [&](const auto& fact) {
    return fact.first.starts_with("'") && fact.first.find(words) != std::string::npos;
  });
}

std::string WindowState::operator[](const std::string& key) const {
  const auto found = facts.find(key);
  if (found == facts.end()) FAIL("the window reports no " << key);
  return found->second;
}

gui::Rect WindowState::place(const std::string& control) const {
  gui::Rect box;
  std::istringstream((*this)["@" + control]) >> box.x >> box.y >> box.width >> box.height;
  return box;
}

std::vector<std::string> WindowState::controls(const std::string& prefix) const {
  std::vector<std::string> names;
  for (const auto& fact : facts) {
    if (fact.first.starts_with("@" + prefix)) names.push_back(fact.first.substr(1));
  }
  return names;
}

std::string WindowState::next_on_board() const {
  for (const char* prefix : {"move:", "to:", "from:"}) {
    if (!controls(prefix).empty()) return controls(prefix).front();
  }
  return "";
}

Window::Window(const Desktop& desktop, const std::vector<std::string>& arguments,
               const std::string& path)
    : program(reporting_command(desktop.path("state"), path, arguments)),
      state_file_(desktop.path("state")) {
  point_at("board picture", -1);  // With no window manager, keys go where the pointer is.
}

WindowState Window::state() const {
  WindowState state;
  std::ifstream file(state_file_);
  for (std::string key, value; std::getline(file, key, '\t') && std::getline(file, value);) {
    state.facts[key] = value;
    state.order.push_back(key);
  }
  return state;
}

WindowState Window::await(const std::function<bool(const WindowState&)>& condition) {
  WindowState seen;
  bool met = false;
  eventually(
      [&] {
        seen = state();
        met = !seen.facts.empty() && condition(seen);
        return met || !program.running();
      },
      std::chrono::milliseconds(4));
  if (met) return seen;
  std::string facts;
  for (const auto& [key, value] : seen.facts) facts += fmt::format("{}={}; ", key, value);
  FAIL((program.running() ? "the window never got there: " : "the program ended: ") << facts);
  return seen;
}

WindowState Window::await(const std::string& key, const std::string& value) {
  INFO("waiting for " << key << " to be " << value);
  return await([&](const WindowState& seen) { return seen[key] == value; });
}

WindowState Window::await_words(const std::string& words) {
  INFO("waiting for the words " << words);
  return await([&](const WindowState& seen) { return seen.shows(words); });
}

WindowState Window::await_person() {
  return await(
      [](const WindowState& seen) { return seen["turn"] == "person" || seen["turn"] == "over"; });
}

void Window::send(const std::vector<std::string>& command) {
  const std::string inputs = state()["inputs"];
  xdotool(command);
  await([&](const WindowState& seen) { return seen["inputs"] != inputs; });
}

void Window::point_at(const std::string& control, double across, double down) {
  INFO("looking for " << control);
  const WindowState shown = await([&](const WindowState& seen) { return seen.has(control); });
  const gui::Point point = shown.place(control).at(across, down);
  xdotool({"mousemove", fmt::format("{:.0f}", point.x), fmt::format("{:.0f}", point.y)});
}

void Window::resize(int width, int height) {
  xdotool({"search", "--name", "Satisfice", "windowsize", std::to_string(width),
           std::to_string(height)});
  await("size", fmt::format("{} {}", width, height));
  point_at("board picture", -1);
}

void Window::click(const std::string& control, double across, double down) {
  point_at(control, across, down);
  send({"mousedown", "1", "mouseup", "1"});
}

void Window::press(const std::string& key) { send({"key", "--delay", "0", key}); }

void Window::type(const std::string& control, const std::string& text) {
  click(control);
  enter(text);
}

void Window::enter(const std::string& text) {
  await("typing", "yes");
  xdotool({"type", "--delay", "1", "--", text});
  press("Return");
  // The box lets go of the keyboard a frame later, unless it asks again.
  const double frame = state().number("frame");
  await([&](const WindowState& seen) {
    return seen["typing"] == "no" || seen.number("frame") > frame;
  });
}

void Window::strike(std::vector<std::string> keys) {
  keys.insert(keys.begin(), "key");
  xdotool(keys);
}

void Window::drag(const std::string& from, gui::Point to) {
  point_at(from);
  const auto then_a_frame = [this](const std::vector<std::string>& command) {
    const double frame = state().number("frame");
    xdotool(command);
    await([&](const WindowState& seen) { return seen.number("frame") > frame + 1; });
  };
  then_a_frame({"mousedown", "1"});
  then_a_frame({"mousemove", fmt::format("{:.0f}", to.x), fmt::format("{:.0f}", to.y)});
  release_button();
}

void Window::tab_to(const std::string& control) {
  INFO("tabbing to " << control);
  await([&](const WindowState& seen) { return seen.has(control); });
  for (int presses = 0; state()["focus"] != control; ++presses) {
    REQUIRE(presses < 100);
    const WindowState seen = state();
    const auto from = std::ranges::find(seen.order, "@" + seen["focus"]);
    const auto count = std::ssize(seen.controls(""));
    const auto ahead = (std::ranges::find(seen.order, "@" + control) - from + count) % count;
    press(from != seen.order.end() && ahead > count / 2 ? "shift+Tab" : "Tab");
  }
}

void Window::hold_button() const { xdotool({"mousedown", "1"}); }

void Window::release_button() { send({"mouseup", "1"}); }

void Window::play_out() {
  while (true) {
    const WindowState seen = await([&](const WindowState& now) {
      return now["turn"] == "over" || (now["turn"] == "person" && !now.next_on_board().empty());
    });
    if (seen["turn"] == "over") return;
    click(seen.next_on_board());
  }
}

void Window::quit() {
  xdotool({"key", "ctrl+q"});
  REQUIRE(eventually([this] { return !program.running(); }));
  CHECK(program.wait() == 0);
}

}  // namespace satisfice::test
