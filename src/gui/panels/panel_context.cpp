#include "gui/panels/panel_context.hpp"

#include <algorithm>

#include "gui/model/style/scales.hpp"
#include "io/failures.hpp"
#include "io/folders.hpp"
#include "io/words.hpp"
#include "match/scoring.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::gui {
namespace {

/// Whether `viewer` cannot tell what this step of the match was.
bool is_hidden_from(const Match& match, std::size_t step, int viewer) {
  const Position& before = match.positions()[step];
  if (before.turn() == viewer) return false;
  // A tree says only what players know at their own turns.
  if (tree::tree_of(match.game()) != nullptr || before.move_count() < 2) return true;
  const std::string seen = match.positions()[step + 1].seen_by(viewer);
  const auto seen_after = [&](const Choice& choice) {
    return before.after(choice.move).seen_by(viewer);
  };
  return std::ranges::count(before.moves(), seen, seen_after) > 1;
}

}  // namespace

View& PanelContext::view() const {
  const Game& game = model.game();
  if (!viewed || !same_game(*viewed, game)) {
    viewed = game;
    main_view = make_view(game);
    preview = make_view(game);
  }
  return *main_view;
}

Scene PanelContext::scene() const {
  const std::vector<Position>& positions = shown.match().positions();
  Scene scene{{positions.begin(), positions.begin() + shown.cursor() + 1}};
  for (std::size_t i = 0; i < shown.cursor(); ++i) {
    scene.moves.push_back(shown.match().record().steps[i].move);
  }
  scene.arrival = shown.arrival();
  scene.names = model.names();
  scene.viewer = shown.viewer();
  scene.near_seat =
      scene.viewer.value_or(study.seat.value_or(first_person(shown.seating()).value_or(0)));
  const bool studying =
      !scene.viewer && !shown.at_present() && !shown.running() && !study.attempted();
  scene.may_move = dialog == Dialog::None && !model.tutor.inputs() &&
                   shown.position().turn() >= 0 && (shown.persons_turn() || studying);
  scene.invited = scene.may_move && (shown.at_present() || study.retry());
  scene.mind = model.question().mind;
  scene.showing_hints = model.showing_hints();
  scene.analysis = analysis();
  scene.profile = model.showing_hints() ? model.equilibria.picked_profile(model.game()) : nullptr;
  const auto& asked = model.live_profile.inputs();
  if (scene.profile == nullptr && asked && std::get<GameInput>(*asked) == GameInput{model.game()})
    scene.profile = &model.live_profile.result();
  scene.spotlight = spotlight;
  if (const auto& retry = study.retry();
      retry && retry->answer_shown && spotlight.empty() && !study.attempted())
    scene.spotlight = retry->mistake.judgement.best;
  return scene;
}

bool PanelContext::keeping_secret() const {
  return shown.viewer() || (shown.length() > 0 && is_secret(shown.length() - 1));
}

bool PanelContext::is_secret(std::size_t step) const {
  if (const std::optional<int> viewer = shown.viewer())
    return is_hidden_from(shown.match(), step, *viewer);
  return !shown.played().finished() && !shown.variation() && step + 1 == shown.length() &&
         view().conceals(shown.match().positions()[step]);
}

bool PanelContext::thoughts_are_secret() const {
  if (const std::optional<int> viewer = shown.viewer()) return shown.position().turn() != *viewer;
  return shown.cursor() == shown.length() && keeping_secret();
}

void PanelContext::play(const std::string& move) {
  if (shown.viewer() && !shown.at_present())
    return model.notify("You can try other moves once this game is over.");
  model.attempt([&] { model.play(move); });
}

void PanelContext::open_file(const std::filesystem::path& file) {
  if (file.empty()) return;
  dialog = Dialog::None;
  model.open_file(file, [this] { show_opened(); });
}

void PanelContext::open_files(std::vector<std::filesystem::path> files) {
  dialog = Dialog::None;
  model.open_files(std::move(files), [this] { show_opened(); });
}

void PanelContext::open_link(const std::string& text) {
  dialog = Dialog::None;
  model.open_link(text, [this] { show_opened(); });
}

void PanelContext::show_opened() {
  if (!shown.live()) model.preferences.tab = "Review";
  open(Page::Play);
}

bool PanelContext::compact() const {
  return ui.window().width < kWideWidth - 0.5 || ui.window().height < kWideHeight - 0.5;
}

void PanelContext::copy_position() {
  if (shown.viewer() || thoughts_are_secret())
    return model.notify("That would give a secret away.");
  const std::string text = internal::PositionAndMoves::at(shown.match(), shown.cursor()).text();
  Ui::copy(text);
  model.notify(text.empty() ? "This is the start, so there is nothing to copy." : "Copied " + text);
}

void PanelContext::paste() {
  const std::string text(io::trim(Ui::clipboard()));
  if (text.empty()) return model.notify("There is no text on the clipboard.");
  if (is_link(text)) return open_link(text);
  const std::filesystem::path path = typed_path(text);
  if (std::error_code no_file;
      page != Page::Play || path.is_absolute() || is_regular_file(path, no_file))
    return open_file(path);
  open(Dialog::Position);
  typed = text;
  read_typed_position(*this);
}

const Analysis* PanelContext::analysis() const {
  const std::optional<AnalysisAtDepth>& answer = model.live_analysis.result();
  const bool visible = answer && same_moment(answer->question.position, shown.position()) &&
                       model.showing_hints() && !thoughts_are_secret();
  return visible ? &answer->analysis : nullptr;
}

std::string PanelContext::describe_step(std::size_t step) const {
  const Match& match = shown.match();
  if (is_secret(step)) return "a secret";
  return view().describe(match.positions()[step], match.record().steps[step].move);
}

VisibleViews PanelContext::visible() const {
  const bool playing = page == Page::Play;
  return {playing, playing && model.preferences.tab == "Sampler",
          playing && model.preferences.tab == "Tree", playing && model.preferences.tab == "Plot"};
}

double PanelContext::name_width(const std::vector<MoveValue>& moves, double most) const {
  double width = 24;
  for (std::size_t i = 0; i < std::min<std::size_t>(moves.size(), 60); ++i)
    width = std::max(width, ui.width_of(describe(moves[i].move), ui.body().bold()));
  return std::min(width, most);
}

bool PanelContext::try_typed(const std::function<void()>& use) {
  typed_error = io::refusal_of(use);
  return typed_error.empty();
}

void PanelContext::draw_hint_or_error(Rect area, std::string_view hint) {
  const bool is_wrong = !typed_error.empty();
  ui.clipped(area, [&] {
    ui.paragraph(area, is_wrong ? typed_error : hint, is_wrong ? ui.warning() : ui.note());
  });
}

bool PanelContext::export_file(const std::string& name, const std::function<std::string()>& write) {
  return model.attempt([&] { model.notify(backend.export_file(name, write())); });
}

void PanelContext::draw_camera(const std::string& name, Rect area, Rect panel) {
  if (icon_button(ui, name + " picture", area, Icon::Camera, "Save a picture of this panel"))
    picture = panel;
}

void PanelContext::draw_export(const std::string& name, Rect area, const std::string& title,
                               const std::function<Figure()>& make) {
  const std::string control = name + " export";
  const bool pressed =
      icon_button(ui, control, area, Icon::Export, "Export this figure, or its numbers");
  if (const auto picked =
          option_menu(ui, control, area, pressed, 170, {{"Figure, as SVG"}, {"Numbers, as CSV"}}))
    export_figure(title, make(), *picked == 1);
}

void PanelContext::export_figure(const std::string& title, const Figure& figure, bool as_csv) {
  constexpr double kMargin = 16;
  const double width = std::max(
      {figure.size.x, ui.width_of(title, ui.title()), ui.width_of(figure.caption, ui.note()) + 8});
  const auto draw = [&](Rect area) {
    ui.fill(area, kWhite);
    area = area.inset(kMargin);
    ui.text(area.cut_top(28), title, ui.title());
    ui.text(area.cut_top(20, 8), figure.caption, ui.note());
    figure.draw(area);
  };
  const Point size{width + 2 * kMargin, figure.size.y + 56 + 2 * kMargin};
  export_file(io::safe_file_name(title) + (as_csv ? ".csv" : ".svg"), [&] {
    return as_csv ? figure.csv() : ui.to_svg(size, title, find_theme("light"), draw);
  });
}

void PanelContext::draw_seat_dot(Point centre, double radius, int seat) {
  const Colour colour = view().colour(ui.theme, seat);
  if (contrast(colour, ui.theme.panel) < 1.6) ui.disc(centre, radius + 1, ui.theme.neutral);
  ui.disc(centre, radius, colour);
}

void PanelContext::show_preview(Rect beside, const std::vector<std::string>& line,
                                const std::string& caption) {
  const Scene present = scene();
  Scene later{.positions = present.positions,
              .moves = present.moves,
              .near_seat = present.near_seat,
              .preview = true};
  for (const std::string& move : line) later.add_move(move);
  constexpr double kWidth = 260;
  const double words = ui.height_of(caption, ui.note(), kWidth - 20);
  ui.hover_card(
      {kWidth, 226 + words},
      [&](Rect card) {
        card = card.inset(10);
        ui.zoomed(card.cut_top(200, 6), preview->least_size(),
                  [&](Rect area) { preview->draw(ui, area, later); });
        ui.paragraph(card, caption, ui.note().in(ui.theme.text));
      },
      beside);
}

void PanelContext::open(Page other) {
  page = other;
  model.loss_history.stop();
  if (page == Page::Draw) model.attempt([this] { drawing.own_games = own_games(); });
  if (page != Page::Matches) return;
  model.saved_matches.scan(io::matches_folder(),
                           [](const Position& end, const std::vector<std::string>& names) {
                             return make_view(end.game())->outcome(end, names);
                           });
}

void PanelContext::open(Dialog other) {
  if (other == Dialog::Comment && shown.cursor() == 0)
    return model.notify("There is no move to comment on yet.");
  if (other == Dialog::Files && backend.choose_files()) return;
  dialog = other;
  typed.clear();
  typed_error.clear();
  if (dialog == Dialog::Comment) typed = shown.match().record().steps[shown.cursor() - 1].note;
  if (dialog == Dialog::Comment || dialog == Dialog::Move || dialog == Dialog::Files ||
      dialog == Dialog::Preset || dialog == Dialog::Name)
    ui.begin_typing("typed");
  if (dialog == Dialog::Position) {
    const std::size_t steps = shown.viewer() ? 0 : shown.cursor() - (thoughts_are_secret() ? 1 : 0);
    typed = internal::PositionAndMoves::at(shown.match(), steps).text();
    read_typed_position(*this);
  }
  if (dialog == Dialog::Files)
    model.folder_listing.open(model.folder_listing.inputs().value_or("."));
  if (dialog == Dialog::Step) {
    step_title.clear();
    if (model.lesson() && model.lesson()->is_own) lesson_title = model.lesson()->lesson.title;
    ui.begin_typing(lesson_title.empty() ? "lesson title" : "step title");
  }
  if (dialog == Dialog::Share) {
    const bool unplayed = shown.length() == 0 && shown.played().record().position.empty();
    share(*this, model.lesson()                                     ? Sharing::Lesson
                 : unplayed || keeping_secret()                     ? Sharing::Game
                 : shown.at_present() && !shown.played().finished() ? Sharing::Position
                                                                    : Sharing::Match);
  }
  if (dialog != Dialog::Games) return;
  const GameSpec& spec = model.game().spec();
  const std::string& file = model.watcher.file();
  picker = {catalogue(), file.empty() ? spec.name : file,
            file.empty() ? internal::as_first_game(model.game()).spec().parameters : Settings{}};
  if (picker.source == "tree") picker.source = picker.entries.front().source;
}

}  // namespace satisfice::gui
