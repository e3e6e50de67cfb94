#include "games/backgammon/position_ids.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <bitset>
#include <sstream>

#include "io/words.hpp"

namespace satisfice::games {
namespace {

constexpr std::string_view kBase64 =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
constexpr std::size_t kIdLength = 14;
constexpr std::size_t kMatchIdLength = 12;
constexpr std::size_t kXgidBoardLength = 26;
constexpr std::size_t kIdBits = 80;

/// An ID is 10 bytes in Base64. Base64 reads a byte from its top bit, but the ID fills it from the
/// bottom: a 1 for each checker on a point, then a 0, the other player's side first.
std::size_t id_bit(std::size_t letter, int bit) { return (letter * 6 + bit) ^ 7; }

std::bitset<kIdBits + 8> id_bits(std::string_view id, std::size_t length, std::string_view kind,
                                 std::string_view example) {
  if (id.size() != length || id.find_first_not_of(kBase64) != std::string_view::npos) {
    throw InputError(
        fmt::format("a {} ID is {} letters, digits, + or /, like {}", kind, length, example));
  }
  std::bitset<kIdBits + 8> bits;
  for (std::size_t letter = 0; letter < length; ++letter) {
    const std::size_t six = kBase64.find(id[letter]);
    for (int bit = 0; bit < 6; ++bit) bits[id_bit(letter, bit)] = (six >> (5 - bit) & 1) != 0;
  }
  return bits;
}

Sides read_id(std::string_view id) {
  const auto bits = id_bits(id, kIdLength, "position", "4HPwATDgc/ABMA");
  Sides sides{};
  std::size_t next = 0;
  for (const int side : {1, 0}) {
    for (int point = 1; point <= Backgammon::kMostPoints + 1; ++point, ++next) {
      for (; next < kIdBits && bits[next]; ++next) ++sides[side][point];
    }
  }
  if (next > kIdBits || (bits >> next).any()) throw InputError("it holds too many checkers");
  return sides;
}

/// Each die takes three bits, after those for the cube and for whose turn it is.
std::array<int, 2> dice_in_match_id(std::string_view id) {
  const auto bits = id_bits(id, kMatchIdLength, "match", "cAkAAAAAAAAA");
  const auto die = [&](std::size_t first) {
    return (bits[first] ? 1 : 0) + (bits[first + 1] ? 2 : 0) + (bits[first + 2] ? 4 : 0);
  };
  return {die(15), die(18)};
}

/// The board is the upper player's bar, the lower player's points 1 to 24, and the lower player's
/// bar. Capitals count the lower player's checkers. Then come the cube, its owner, whose turn it
/// is, and the dice.
IdentifiedPosition read_xgid(const std::vector<std::string>& fields) {
  if (fields.size() < 5 || fields[0].size() != kXgidBoardLength) {
    throw InputError(
        "an XGID is a board of 26 letters, then the cube, its owner, the turn and the dice, with "
        "colons between");
  }
  if (fields[3] != "1" && fields[3] != "-1") throw InputError("an XGID's turn is 1 or -1");
  const int lower = fields[3] == "1" ? 0 : 1;
  constexpr int kBar = Backgammon::kMostPoints + 1;
  IdentifiedPosition found;
  for (int place = 0; place <= kBar; ++place) {
    const char letter = fields[0][place];
    if (letter >= 'A' && letter <= 'O' && place > 0) {
      found.sides[lower][place] = letter - 'A' + 1;
    } else if (letter >= 'a' && letter <= 'o' && place < kBar) {
      found.sides[1 - lower][kBar - place] = letter - 'a' + 1;
    } else if (letter != '-') {
      throw InputError(fmt::format(
          "letter {} of the XGID's board stands for no checkers that could be there", place + 1));
    }
  }
  const std::string& dice = fields[4];
  if (dice.size() == 2 && dice.find_first_not_of("0123456") == std::string::npos) {
    found.dice = {dice[0] - '0', dice[1] - '0'};
  } else if (dice != "D" && dice != "B" && dice != "R") {  // The cube has been offered.
    throw InputError("an XGID's dice are two digits, or 00 before the roll");
  }
  return found;
}

/// GNU Backgammon copies "Position ID: X Match ID: Y", on one line or two, or "GNUBG ID: X:Y".
std::string without_labels(std::string_view text) {
  std::vector<std::string> ids;
  std::istringstream words{std::string(text)};
  for (std::string word; words >> word;) {
    if (io::lower(word).starts_with("id:")) word.erase(0, 3);
    if (word.starts_with(':')) word.erase(0, 1);
    if (word.ends_with(',') || word.ends_with(';') || word.ends_with(':')) word.pop_back();
    constexpr std::array kLabels{"", "gnu", "backgammon", "gnubg", "position", "match", "id"};
    if (std::ranges::count(kLabels, io::lower(word)) == 0) ids.push_back(word);
  }
  return fmt::format("{}", fmt::join(ids, ":"));
}

}  // namespace

std::optional<IdentifiedPosition> read_position_id(std::string_view text) {
  constexpr std::string_view kXgid = "xgid=";
  const std::string bare = without_labels(text);
  // Layouts have commas, and IDs side by side have none.
  text = bare.find_first_of(",=") == std::string::npos && bare.size() >= kIdLength ? bare
                                                                                   : io::trim(text);
  if (io::lower(text).starts_with(kXgid))
    return read_xgid(io::split(text.substr(kXgid.size()), ':'));
  const std::vector<std::string> fields = io::split(text, ':');
  if (fields.size() > 2) return read_xgid(fields);
  if (fields.size() == 2) {
    const bool match_first = fields[0].size() == kMatchIdLength && fields[1].size() == kIdLength;
    return IdentifiedPosition{read_id(fields[match_first ? 1 : 0]),
                              dice_in_match_id(fields[match_first ? 0 : 1])};
  }
  if (text.size() != kIdLength || text.find(',') != std::string_view::npos) return std::nullopt;
  return IdentifiedPosition{read_id(text)};
}

std::string write_position_id(const Sides& sides) {
  std::bitset<kIdBits + 8> bits;
  std::size_t next = 0;
  for (const int side : {1, 0}) {
    for (int point = 1; point <= Backgammon::kMostPoints + 1; ++point, ++next) {
      for (int checker = 0; checker < sides[side][point]; ++checker) bits[next++] = true;
    }
  }
  std::string id;
  for (std::size_t letter = 0; letter < kIdLength; ++letter) {
    std::size_t six = 0;
    for (int bit = 0; bit < 6; ++bit) six = six << 1 | (bits[id_bit(letter, bit)] ? 1 : 0);
    id += kBase64[six];
  }
  return id;
}

}  // namespace satisfice::games
