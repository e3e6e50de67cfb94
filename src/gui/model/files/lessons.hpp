// Lessons: steps that each set the window up and say what to try. See docs/formats/lesson.md.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "gui/model/analysis/choices.hpp"
#include "gui/model/play/seating.hpp"
#include "match/position_text.hpp"

namespace satisfice::gui {

struct LessonStep {
  std::string title;
  std::string text{};
  std::string game{};  ///< A name, or the path of a game that ships. Empty if there is a `tree`.
  Settings parameters{};
  std::string tree{};  ///< A tree file's text.
  internal::PositionAndMoves setting{};
  std::vector<std::string> players{};
  std::string adviser{};               ///< The sliders, where no agent plays.
  std::vector<std::string> sliders{};  ///< Those to show; with none, all of them.
  std::string view = "Moves";
  PlotChoice plot{};
  bool operator==(const LessonStep&) const = default;

  /// These throw InputError.
  [[nodiscard]] Game load() const;
  [[nodiscard]] Match begin(std::uint64_t seed) const;
};

struct Lesson {
  std::string title;
  std::vector<LessonStep> steps{};
  std::string comments{};  ///< As lines of YAML.
  bool operator==(const Lesson&) const = default;
};

/// Checks that every step can be begun. A lesson may come from anyone, so it can name none of the
/// reader's files. Throws InputError.
Lesson parse_lesson(std::string_view text, const std::string& name);
std::string lesson_yaml(const Lesson& lesson);

struct LessonFile {
  std::filesystem::path path;
  std::string title;
  bool is_own = false;
};

std::filesystem::path lessons_folder();
/// Those that ship, and then the user's.
std::vector<LessonFile> lesson_files();

}  // namespace satisfice::gui
