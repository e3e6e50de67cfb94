#include "gui/model/files/links.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "agent/agent_keys.hpp"
#include "gui/model/play/setup.hpp"
#include "io/numbers.hpp"
#include "io/packing.hpp"
#include "io/text.hpp"
#include "io/words.hpp"
#include "match/record_yaml.hpp"

namespace satisfice::gui {
namespace {

constexpr int kLinkVersion = 1;
/// Every browser takes an address of this length.
constexpr std::size_t kMostLetters = 60'000;
constexpr std::size_t kMostUnpackedBytes = std::size_t{2} << 20;
constexpr const char* kTooLarge = "this is too large for a link";
const std::vector<std::string> kSharings{"game", "position", "match", "lesson"};

/// The sender's files mean nothing to the reader, and a link must not have the reader's opened.
void refuse_model_files(const io::YamlNode& mind) {
  for (const auto& [key, shipped] : {std::pair("estimate", "learned@"), {"prior", "human@"}}) {
    if (const auto model = mind.peek(key); model && !model->text().starts_with(shipped))
      throw InputError("an agent in it uses a model file, and a link cannot hold one");
  }
}

void refuse_model_files(const io::YamlNode& map, const char* list, const char* key) {
  const std::optional<io::YamlNode> items = map.peek(list);
  if (!items || !items->is_list()) return;
  for (const io::YamlNode& item : items->items()) {
    if (const auto mind = item.peek(key)) refuse_model_files(*mind);
  }
}

std::variant<Link, Lesson> read_contents(const std::string& text) {
  io::require_plain_text(text);
  const io::YamlDocument document(text, "its contents");
  document.require_version(kLinkVersion);
  const io::YamlFields fields(document.root(),
                              {"version", "holds", "step", "sliders", "record", "lesson"});
  const auto sharing = std::ranges::find(kSharings, fields.at("holds").text());
  if (sharing == kSharings.end())
    fields.at("holds").fail("must be game, position, match or lesson");
  if (*sharing == "lesson") {
    io::require_plain_text(fields.at("lesson").text());
    return parse_lesson(fields.at("lesson").text(), "its lesson");
  }

  const std::string_view record = fields.at("record").text();
  io::require_plain_text(record);
  const io::YamlDocument unchecked(record, "its record");
  refuse_model_files(unchecked.root(), "seats", "agent");
  refuse_model_files(unchecked.root(), "handovers", "agent");
  refuse_model_files(unchecked.root(), "steps", "mind");
  if (const auto variations = unchecked.root().peek("variations")) {
    for (const io::YamlNode& line : variations->items()) refuse_model_files(line, "steps", "mind");
  }
  Link link{static_cast<Sharing>(sharing - kSharings.begin()),
            light_match(internal::parse_record(record, "its record"))};
  if (const auto step = fields.find("step"))
    link.step = step->whole(0, std::ssize(link.match.record().steps));
  if (const auto sliders = fields.find("sliders")) {
    refuse_model_files(*sliders);
    link.sliders = internal::read_agent(*sliders, link.match.game(), internal::KeyGroup::Mind).mind;
  }
  return link;
}

std::string link_holding(const std::string& contents, std::string_view address) {
  const std::string word = io::pack(contents);
  if (contents.size() > kMostUnpackedBytes || word.size() > kMostLetters)
    throw InputError(kTooLarge);
  read_contents(contents);  // What its reader would refuse is refused now.
  return fmt::format("{}{}{}", io::trim(address.substr(0, address.find('#'))), kLinkMark, word);
}

}  // namespace

Link link_to(const ShownMatch& shown, Sharing sharing) {
  const bool is_apart = shown.asking_what_if() || (shown.at_present() && !shown.tuned_seat());
  const std::optional<Mind> sliders = is_apart ? std::optional(shown.sliders()) : std::nullopt;
  if (sharing == Sharing::Match)
    return {sharing, shown.played(), std::min(shown.cursor(), shown.shared_steps()), sliders};

  const Game& game = shown.match().game();
  const internal::PositionAndMoves setting =
      sharing == Sharing::Game ? internal::PositionAndMoves{}
                               : internal::PositionAndMoves::at(shown.match(), shown.cursor());
  Seating seating = shown.seating();
  if (!shown.live() && !first_agent(seating)) {  // The reader will need an opponent.
    seating = seating_for(game, {});
    if (sharing == Sharing::Position && !shown.position().over())
      std::swap(seating[0], seating[shown.position().mover()]);
  }
  return {sharing, match_from(game, seating, 0, setting), 0, sliders};
}

std::string link_text(const Link& link, std::string_view address) {
  if (link.match.game().spec().source.size() > kMostUnpackedBytes) throw InputError(kTooLarge);
  Record record = whole_record(link.match);
  for (Step& step : record.steps) step.effort.reset();
  io::YamlWriter out;
  out.open_map().pair("version", kLinkVersion);
  out.pair("holds", kSharings[static_cast<int>(link.sharing)]).pair("step", link.step);
  if (link.sliders)
    internal::write_agent(out.text("sliders"), {"", "", *link.sliders}, internal::KeyGroup::Mind);
  return link_holding(out.text("record").lines(internal::record_yaml(record)).finish(), address);
}

std::string link_text(const Lesson& lesson, std::string_view address) {
  io::YamlWriter out;
  out.open_map().pair("version", kLinkVersion).pair("holds", "lesson");
  return link_holding(out.text("lesson").lines(lesson_yaml(lesson)).finish(), address);
}

std::variant<Link, Lesson> parse_link(std::string_view text) {
  return io::at_place("This link cannot be opened", [&] {
    if (!is_link(text)) throw InputError(fmt::format("it has no {} in it", kLinkMark));
    std::string word(text.substr(text.find(kLinkMark) + kLinkMark.size()));
    // Mail breaks long lines, and a sentence may put a stop or a bracket after a link.
    std::erase_if(word, [](unsigned char letter) { return letter <= ' '; });
    word.erase(word.find_last_not_of(".,;:!?)]>'\"") + 1);
    if (word.size() > kMostLetters) {
      throw InputError(fmt::format("it has {} letters, and a link has at most {}",
                                   io::count_text(word.size()), io::count_text(kMostLetters)));
    }
    return read_contents(io::unpack(word, kMostUnpackedBytes));
  });
}

}  // namespace satisfice::gui
