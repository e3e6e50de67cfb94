// Keeps the match on show on disk.
#pragma once

#include <filesystem>
#include <future>
#include <memory>
#include <string>
#include <utility>

#include "satisfice/match.hpp"

namespace satisfice::gui {

class Autosave {
 public:
  /// New matches get a file in `folder`, once somebody has moved.
  explicit Autosave(std::filesystem::path folder) : folder_(std::move(folder)) {}

  /// Leaves the present file as it is, and goes on in this one, or with none in a fresh one.
  void switch_to(std::filesystem::path file = {});
  /// Removes the present file if it was made here and holds only a stub.
  void discard_stub();
  /// Treats the present file, which holds `match`, as made here.
  void adopt(const Match& match);
  /// After any change.
  void save(const Match& match);
  /// After a change that only added steps.
  void extend(const Match& match);
  /// Hears how a save in the background went, and returns whether one has ended.
  bool update();

  [[nodiscard]] const std::filesystem::path& file() const { return file_; }
  /// Why the match is not being saved, or "".
  [[nodiscard]] const std::string& error() const { return error_; }

 private:
  template <class Write>
  void in_turn(Write write, bool is_slow);

  std::filesystem::path folder_;
  std::filesystem::path file_;
  std::shared_ptr<Recorder> recorder_;
  std::future<std::string> writing_;
  std::string error_;
  bool made_here_ = false;
  bool stub_ = false;
};

/// Whether a player has moved in it, other than in the match that it took over.
bool has_moves(const Record& record);
/// Whether it was left after one move by a person at most, with nothing written on it.
bool is_stub(const Match& match);

}  // namespace satisfice::gui
