#include "gui/model/draw/draft.hpp"

#include <utility>

#include "gui/model/style/wording.hpp"
#include "io/failures.hpp"
#include "io/folders.hpp"
#include "io/text.hpp"
#include "tree/formats.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::gui {

Draft::Draft(tree::Tree tree, std::string comments)
    : history_{std::move(tree)}, comments_(std::move(comments)) {
  check();
}

Draft Draft::open(const std::filesystem::path& file) {
  if (file.extension() != ".yaml") return copy_of(load_game(file));
  const io::YamlDocument document(file);
  const std::optional<io::YamlNode> game = document.root().peek("game");
  if (!game || game->text() != "tree") return copy_of(load_game(file));
  const tree::Tree read = tree::read_yaml(document, tree::Stage::Draft);
  Draft draft(tree::editable_copy(read), document.comment_lines());
  if (draft.tree().nodes.size() > read.nodes.size())
    return draft;  // Its file has shared subtrees to keep.
  draft.file_ = file;
  draft.stored_ = io::read_bytes(file);
  return draft;
}

Draft Draft::copy_of(const Game& game) {
  tree::Tree tree = tree::editable_copy(game);
  tree.title = game_title(game) + " (copy)";
  return Draft(std::move(tree), tree::comments_of(game));
}

void Draft::change(const std::function<void(tree::Tree&)>& edit) {
  constexpr std::size_t kMostUndone = 200;
  tree::Tree changed = tree();
  edit(changed);
  if (changed == tree()) return;
  history_.resize(place_ + 1);
  history_.push_back(std::move(changed));
  if (history_.size() > kMostUndone) history_.erase(history_.begin());
  place_ = history_.size() - 1;
  check();
  save();
}

bool Draft::can_step(int steps) const { return place_ + steps < history_.size(); }

void Draft::step(int steps) {
  if (!can_step(steps)) return;
  place_ += steps;
  check();
  save();
}

void Draft::check() {
  game_.reset();
  problem_ = io::refusal_of([&] { game_ = tree::finished_game(tree(), comments_); });
}

std::string Draft::yaml() const { return comments_ + tree::write_yaml(tree()); }

const std::filesystem::path& Draft::save() {
  try {
    const std::string text = yaml();
    // What another window or a text editor has written there is left alone.
    if (file_.empty() || !io::holds_data(file_) || io::read_bytes(file_) != stored_) {
      file_ = io::keep_yaml(io::games_folder(), tree().title, text);
    } else if (history_.size() > 1) {
      io::write_atomically(file_, text);
    } else {
      return file_;
    }
    stored_ = text;
    unsaved_.clear();
  } catch (const std::runtime_error& error) {
    unsaved_ = error.what();
  }
  return file_;
}

}  // namespace satisfice::gui
