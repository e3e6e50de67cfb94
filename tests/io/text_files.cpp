#include <fstream>

#include "io/folders.hpp"
#include "io/text.hpp"
#include "satisfice/error.hpp"
#include "support/environment.hpp"
#include "support/files.hpp"

namespace satisfice::test {
namespace {

template <class Letter>
std::string wide_bytes(std::basic_string_view<Letter> text, bool big_endian) {
  std::string bytes;
  for (const Letter letter : text) {
    for (std::size_t i = 0; i < sizeof letter; ++i) {
      bytes += static_cast<char>(letter >> 8 * (big_endian ? sizeof letter - 1 - i : i));
    }
  }
  return bytes;
}

}  // namespace

TEST_CASE("every common encoding and line end gives the same text") {
  const std::string clean = "a: café €\nb: 2\n";
  CHECK(io::decode_text(clean) == clean);
  CHECK(io::decode_text("\xEF\xBB\xBF" + clean) == clean);
  CHECK(io::decode_text("a: caf\xE9 \x80\r\nb: 2\r\n\x1A") == clean);
  CHECK(io::decode_text("a: café €\rb: 2\r") == clean);
  CHECK(io::decode_text("a: café €\r\r\nb: 2\r\r\n") == clean);
  CHECK(io::decode_text("a\r\rb") == "a\n\nb");
  for (const bool big_endian : {false, true}) {
    CHECK(io::decode_text(wide_bytes<char16_t>(u"\uFEFFa: café €\r\nb: 2\r\n", big_endian)) ==
          clean);
    CHECK(io::decode_text(wide_bytes<char16_t>(u"a: café €\nb: 2\n", big_endian)) == clean);
    CHECK(io::decode_text(wide_bytes<char16_t>(u"\uFEFF🎲", big_endian)) == "🎲");
    CHECK(io::decode_text(wide_bytes<char32_t>(U"\uFEFFa: café €\nb: 2\n", big_endian)) == clean);
  }
}

TEST_CASE("what is not text is refused by name") {
  const Scratch scratch;
  CHECK_THROWS_WITH(io::read_text(scratch.write("a.zip", "one\nPK\x03\x04")),
                    says("a.zip: this is not plain text: line 2"));
  CHECK_THROWS_WITH(io::decode_text(std::string("\xFF\xFEx\0y", 5)), says("not valid UTF-16LE"));
  CHECK_THROWS_WITH(io::decode_text("café\ncaf\xE9"), says("line 1 is UTF-8 and line 2 is not"));
  CHECK_THROWS_WITH(io::read_text(scratch.path("absent")), says("absent: cannot be read"));
  CHECK_THROWS_WITH(io::read_text(scratch.path()), says("cannot be read"));
  std::filesystem::resize_file(scratch.write("huge", ""), io::kMostFileBytes + 1);
  CHECK_THROWS_WITH(io::read_text(scratch.path("huge")), says("limit of 512 MB"));
}

TEST_CASE("an atomic write leaves a reader the old text, and nothing else behind", "[posix]") {
  const Scratch scratch;
  const std::filesystem::path file = scratch.path("new/folder/file");
  io::write_atomically(file, "old");
  permissions(file, std::filesystem::perms::owner_all);
  std::ifstream reader(file);
  io::write_atomically(file, "new");
  std::string seen;
  reader >> seen;
  CHECK(seen == "old");
  CHECK(io::read_text(file) == "new");
  CHECK(status(file).permissions() == std::filesystem::perms::owner_all);
  CHECK(std::distance(std::filesystem::directory_iterator(file.parent_path()), {}) == 1);
  CHECK_THROWS_AS(io::write_atomically(file / "below", ""), InputError);
  CHECK_THROWS_AS(io::write_atomically(file.parent_path(), ""), InputError);
}

TEST_CASE("a file with a name in any script is written, replaced and found") {
  const Scratch scratch;
  const std::string name = "Zoë 棋 🎲.yaml";
  const std::filesystem::path file = scratch.path("игры/" + name);
  io::write_atomically(file, "old");
  CHECK(file.filename().u8string() == u8"Zoë 棋 🎲.yaml");
  io::write_atomically(file, "new\n");
  CHECK(io::read_bytes(file) == "new\n");
  const std::vector<std::filesystem::path> found = io::entries_of(file.parent_path());
  REQUIRE(found.size() == 1);
  CHECK(found[0].filename().string() == name);
}

TEST_CASE("an atomic write goes through a link", "[posix]") {
  const Scratch scratch;
  std::filesystem::create_symlink(scratch.write("target", "old"), scratch.path("link"));
  io::write_atomically(scratch.path("link"), "new");
  CHECK(std::filesystem::is_symlink(scratch.path("link")));
  CHECK(io::read_text(scratch.path("target")) == "new");
}

TEST_CASE("the user's folders follow the XDG variables", "[posix]") {
  const Variable home("HOME", "/home/someone");
  const Variable data("XDG_DATA_HOME", "/data");
  const Variable config("XDG_CONFIG_HOME", "relative");
  CHECK(io::matches_folder() == "/data/satisfice/matches");
  CHECK(io::config_folder() == "/home/someone/.config/satisfice");
}

TEST_CASE("a name from a file cannot steer where a match is saved") {
  CHECK(io::safe_file_name("../../My Game: 2?") == "my-game-2");
  CHECK(io::safe_file_name("..") == "unnamed");
  CHECK(io::safe_file_name(std::string(500, 'x')).size() == 60);
  const Scratch scratch;
  const std::filesystem::path first = io::fresh_path(scratch.path("matches"), "../up");
  io::write_atomically(first, "");
  CHECK(first.parent_path() == scratch.path("matches"));
  CHECK(io::fresh_path(scratch.path("matches"), "../up") != first);
}

TEST_CASE("the program's own files are found from the build tree") {
  CHECK(io::find_resource("games/trees/centipede.yaml"));
  CHECK_FALSE(io::find_resource("games/trees/absent.yaml"));
}

}  // namespace satisfice::test
