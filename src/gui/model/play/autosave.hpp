// Keeps the match on show on disk.
#pragma once

#include <deque>
#include <filesystem>
#include <functional>
#include <memory>
#include <string>
#include <utility>

#include "gui/model/background/task.hpp"
#include "satisfice/match.hpp"

namespace satisfice::gui {

class Autosave {
 public:
  /// New matches get a file in `folder`, once somebody has moved.
  explicit Autosave(std::filesystem::path folder) : folder_(std::move(folder)) {}
  /// Finishes what is still to be written.
  ~Autosave();

  /// Leaves the present file as it is, and goes on in this one, or with none in a fresh one.
  void switch_to(std::filesystem::path file = {});
  /// The other games that the file holds, of which `place` come before this one.
  void among(std::vector<Record> others, std::size_t place);
  [[nodiscard]] const std::vector<Record>& others() const { return others_; }
  [[nodiscard]] std::size_t place() const { return place_; }
  /// Removes the present file if it was made here and holds only a stub.
  void discard_stub();
  /// Treats the present file, which holds `match`, as made here.
  void adopt(const Match& match);
  /// After any change.
  void save(const Match& match);
  /// After a change that only added steps.
  void extend(const Match& match, bool even_unplayed = false);

  [[nodiscard]] const std::filesystem::path& file() const { return file_; }
  /// Why the match is not being saved, or "".
  [[nodiscard]] const std::string& error() const { return error_; }

 private:
  using Stamp = std::pair<std::filesystem::file_time_type, std::uintmax_t>;

  [[nodiscard]] Stamp stamp() const;
  /// Whether another window has written or removed the file.
  [[nodiscard]] bool changed_elsewhere() const;
  /// Writes at once, unless that is slow or an earlier write has yet to end.
  void in_turn(std::function<void()> write, bool is_slow);
  void write_next();
  void note_outcome(const std::string& error);

  std::filesystem::path folder_;
  std::filesystem::path file_;
  std::vector<Record> others_;
  std::size_t place_ = 0;
  Stamp seen_;
  std::shared_ptr<Recorder> recorder_;
  std::deque<std::function<void()>> waiting_;
  std::string error_;
  bool made_here_ = false;
  bool stub_ = false;
  Task task_{Priority::Uninterrupted};
};

/// Whether it was left after one move by a person at most, with nothing written on it.
bool is_stub(const Match& match);

}  // namespace satisfice::gui
