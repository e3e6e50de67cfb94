#include "games/backgammon/position_ids.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <bitset>
#include <sstream>

#include "io/numbers.hpp"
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

std::string id_text(const std::bitset<kIdBits + 8>& bits, std::size_t length) {
  std::string id;
  for (std::size_t letter = 0; letter < length; ++letter) {
    std::size_t six = 0;
    for (int bit = 0; bit < 6; ++bit) six = six << 1 | (bits[id_bit(letter, bit)] ? 1 : 0);
    id += kBase64[six];
  }
  return id;
}

/// Where a number lies among a match ID's bits.
struct IdField {
  std::size_t first;
  std::size_t bits;
};
constexpr IdField kCubeLevel{0, 4};
constexpr IdField kCubeOwner{4, 2};
constexpr IdField kOnRoll{6, 1};
constexpr IdField kCrawford{7, 1};
constexpr IdField kGameState{8, 3};
constexpr IdField kToDecide{11, 1};
constexpr IdField kDoubled{12, 1};
constexpr std::array<IdField, 2> kDice{{{15, 3}, {18, 3}}};
constexpr IdField kLength{21, 15};
constexpr std::array<IdField, 2> kScores{{{36, 15}, {51, 15}}};
constexpr IdField kNoJacoby{66, 1};

/// What either kind of ID says, with the player on roll first.
struct Stakes {
  int level;
  int owner;
  int length;
  std::array<int, 2> score;
  bool is_crawford_game;
  bool is_offered;

  [[nodiscard]] Cube checked() const {
    if (level > Cube::kHighestLevel - (is_offered ? 1 : 0))
      throw InputError(fmt::format("the cube goes only to {}", 1 << Cube::kHighestLevel));
    if (length > Cube::kLongestMatch)
      throw InputError(
          fmt::format("a match goes to at most {} points, not {}", Cube::kLongestMatch, length));
    Cube cube{static_cast<std::uint8_t>(level), static_cast<std::uint8_t>(owner),
              is_offered ? Cube::Phase::Offered : Cube::Phase::Settled,
              static_cast<std::uint8_t>(length)};
    if (length == 0) return cube;
    if (std::max(score[0], score[1]) >= length)
      throw InputError(fmt::format("a match to {} is over at {}-{}", length, score[0], score[1]));
    for (const int side : {0, 1}) cube.away[side] = length - score[side];
    cube.is_crawford_game = is_crawford_game && std::min(cube.away[0], cube.away[1]) == 1;
    return cube;
  }
};

/// After the dice come the lower player's score, the upper's, the Crawford flag and the length.
Cube read_xgid_stakes(const std::vector<std::string>& fields, int turn) {
  if (fields.size() < 9)
    throw InputError("after its dice, an XGID has two scores, the Crawford flag and the length");
  if (fields[4] == "B" || fields[4] == "R") throw InputError("beavers and raccoons are not played");
  const auto number = [&](std::size_t field, int least, int most) {
    return static_cast<int>(io::at_place(fmt::format("field {} of the XGID", field + 1), [&] {
      return io::parse_whole(fields[field], least, most);
    }));
  };
  constexpr int kAny = 1'000'000;
  const int owner = number(2, -1, 1);
  return Stakes{number(1, 0, kAny),
                owner == 0 ? Cube::kCentred : owner == turn ? 0 : 1,
                number(8, 0, kAny),
                {number(turn == 1 ? 5 : 6, 0, kAny), number(turn == 1 ? 6 : 5, 0, kAny)},
                number(7, 0, 3) == 1,
                fields[4] == "D"}
      .checked();
}

/// The board is the upper player's bar, the lower player's points 1 to 24, and the lower player's
/// bar. Capitals count the lower player's checkers. Then come the cube, its owner, whose turn it
/// is, and the dice.
IdentifiedPosition read_xgid(const std::vector<std::string>& fields, bool with_cube) {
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
  if (with_cube) found.cube = read_xgid_stakes(fields, lower == 0 ? 1 : -1);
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

std::optional<IdentifiedPosition> read_position_id(std::string_view text, bool with_cube) {
  constexpr std::string_view kXgid = "xgid=";
  const std::string bare = without_labels(text);
  // Layouts have commas, and IDs side by side have none.
  text = bare.find_first_of(",=") == std::string::npos && bare.size() >= kIdLength ? bare
                                                                                   : io::trim(text);
  if (io::lower(text).starts_with(kXgid))
    return read_xgid(io::split(text.substr(kXgid.size()), ':'), with_cube);
  const std::vector<std::string> fields = io::split(text, ':');
  if (fields.size() > 2) return read_xgid(fields, with_cube);
  if (fields.size() == 2) {
    const bool match_first = fields[0].size() == kMatchIdLength && fields[1].size() == kIdLength;
    IdentifiedPosition found{read_id(fields[match_first ? 1 : 0])};
    read_match_id(fields[match_first ? 0 : 1], with_cube, found);
    return found;
  }
  if (text.size() != kIdLength || text.find(',') != std::string_view::npos) return std::nullopt;
  return IdentifiedPosition{read_id(text)};
}

void read_match_id(std::string_view id, bool with_cube, IdentifiedPosition& position) {
  const auto bits = id_bits(id, kMatchIdLength, "match", "cAkAAAAAAAAA");
  const auto read = [&](IdField field) {
    int number = 0;
    for (std::size_t bit = field.bits; bit-- > 0;)
      number = 2 * number + (bits[field.first + bit] ? 1 : 0);
    return number;
  };
  position.dice = {read(kDice[0]), read(kDice[1])};
  if (!with_cube) return;
  const int on_roll = read(kOnRoll);
  position.cube =
      Stakes{
          read(kCubeLevel),     read(kCubeOwner) > 1 ? Cube::kCentred : read(kCubeOwner) ^ on_roll,
          read(kLength),        {read(kScores[on_roll]), read(kScores[on_roll ^ 1])},
          read(kCrawford) == 1, read(kDoubled) == 1}
          .checked();
}

std::string write_match_id(const Backgammon::State& state) {
  const Cube& cube = state.cube;
  std::bitset<kIdBits + 8> bits;
  const auto write = [&](IdField field, int number) {
    for (std::size_t bit = 0; bit < field.bits; ++bit)
      bits[field.first + bit] = (number >> bit & 1) != 0;
  };
  const bool is_offered = cube.phase == Cube::Phase::Offered;
  write(kCubeLevel, cube.level);
  write(kCubeOwner, cube.owner == Cube::kCentred ? 3 : cube.owner == state.player ? 1 : 0);
  write(kOnRoll, 1);
  write(kCrawford, cube.is_crawford_game ? 1 : 0);
  write(kGameState, 1);
  write(kToDecide, is_offered ? 0 : 1);
  write(kDoubled, is_offered ? 1 : 0);
  write(kDice[0], state.high);
  write(kDice[1], state.low);
  write(kLength, cube.length);
  write(kScores[0], cube.score(state.player ^ 1));
  write(kScores[1], cube.score(state.player));
  write(kNoJacoby, cube.jacoby ? 0 : 1);
  return id_text(bits, kMatchIdLength);
}

std::string write_xgid(const Backgammon::State& state) {
  constexpr int kBar = Backgammon::kMostPoints + 1;
  const Cube& cube = state.cube;
  std::string board(kXgidBoardLength, '-');
  for (int point = 1; point <= kBar; ++point) {
    if (const int own = state.sides[state.player][point]; own > 0)
      board[point] = static_cast<char>('A' + own - 1);
    if (const int other = state.sides[state.player ^ 1][point]; other > 0)
      board[kBar - point] = static_cast<char>('a' + other - 1);
  }
  return fmt::format(
      "XGID={}:{}:{}:1:{}:{}:{}:{:d}:{}:10", board, cube.level,
      cube.owner == Cube::kCentred ? 0
      : cube.owner == state.player ? 1
                                   : -1,
      cube.phase == Cube::Phase::Offered ? "D" : fmt::format("{}{}", state.high, state.low),
      cube.score(state.player), cube.score(state.player ^ 1), cube.is_crawford_game || cube.jacoby,
      cube.length);
}

std::string write_position_id(const Sides& sides) {
  std::bitset<kIdBits + 8> bits;
  std::size_t next = 0;
  for (const int side : {1, 0}) {
    for (int point = 1; point <= Backgammon::kMostPoints + 1; ++point, ++next) {
      for (int checker = 0; checker < sides[side][point]; ++checker) bits[next++] = true;
    }
  }
  return id_text(bits, kIdLength);
}

}  // namespace satisfice::games
