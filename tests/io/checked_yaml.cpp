#include "io/system.hpp"
#include "io/yaml_writer.hpp"
#include "support/awkward.hpp"
#include "support/catch.hpp"

namespace satisfice::test {
namespace {

double top_speed_in(const std::string& text) {
  const io::YamlDocument document(text, "f.yaml");
  document.require_version(2);
  return io::YamlFields(document.root(), {"version", "top_speed", "other"})
      .at("top_speed")
      .number();
}

std::string written(const std::string& text) { return io::YamlWriter().text(text).finish(); }

/// How far down the first items and the keys called `in` go, and the text at the bottom.
std::pair<int, std::string> bottom_of(io::YamlNode node) {
  int levels = 0;
  for (; node.is_list() || node.is_map(); ++levels)
    node = node.is_list() ? node.items().at(0) : node.peek("in").value();
  return {levels, std::string(node.text()) + " at " + node.place()};
}

}  // namespace

TEST_CASE("YAML keys match in any case, and merges fill in what is missing") {
  CHECK(top_speed_in("Top-Speed: 1/2") == 0.5);
  CHECK(top_speed_in("---\n\"top speed\": '3'\n...\n") == 3);
  CHECK(top_speed_in("top_speed: 3\n---\n") == 3);
  CHECK(top_speed_in("other: &a {top_speed: 1}\n<<: *a") == 1);
  CHECK(top_speed_in("other: &a {top_speed: 1}\n<<: *a\nTOP_SPEED: 2") == 2);
  CHECK(top_speed_in("other: [&a {top_speed: 1}, &b {top_speed: 2}]\n<<: [*b, *a]") == 2);
}

TEST_CASE("a YAML mistake is named with its file, line and cause") {
  const auto refuses = [](const std::string& text, const std::string& message) {
    CHECK_THROWS_WITH(top_speed_in(text), says(message));
  };
  refuses("other: 1\ntop_sped: 2", "f.yaml:2: unknown key 'top_sped'; did you mean 'top_speed'?");
  refuses("top_speed: 1\nother: 1\nTop_Speed: 2", "f.yaml:3: the key 'Top_Speed' is repeated");
  refuses("other: 1", "f.yaml:1: the key 'top_speed' is missing");
  refuses("top_speed:\n\n\nother: 1", "f.yaml:1: top_speed: the value is missing");
  refuses("\ntop_speed: 0,5", "f.yaml:2: top_speed: '0,5' is ambiguous");
  refuses("{top_speed: 0,5}", "ambiguous");
  refuses("top_speed: [1]", "not a list");
  refuses("novelty: 1\nversion: 3", "f.yaml:2: version: format version 3 is newer");
  refuses("other: &a\n  - *a", "f.yaml:2: this alias makes a cycle");
  refuses("top_speed: 1\n---\ntop_speed: 2", "f.yaml:3: a second document");
  refuses("top_speed: !fast 1", "the tag '!fast'");
  refuses("top_speed: 1\n<<: 3", "f.yaml:2: '<<' takes the alias of a map");
  refuses("other:\n\ta: 1\ntop_speed: 1", "tabs");
  refuses("other:\u00a01\ntop_speed: 1", "no-break space");
  refuses("other: [1, 2\ntop_speed: 1", "not valid YAML");
  refuses("# nothing\n", "f.yaml:1: the file is empty");
  refuses(",", "f.yaml:1:");
  refuses("other: " + std::string(5000, '['), "give the deeper part an anchor");
  refuses("other: " + std::string(1'000'000, '['), "f.yaml:1: nesting passes the limit of 4100");
}

TEST_CASE("a quote that is left open swallows nothing") {
  const auto refuses = [](const std::string& text, const std::string& message) {
    CHECK_THROWS_WITH(top_speed_in(text), says(message));
  };
  refuses("top_speed: 1\nother: \"a\nversion: 1\n",
          "f.yaml:2: a quote opens here and is never closed");
  refuses("top_speed: 1\nother: 'a", "f.yaml:2: a quote opens here");
  refuses("other: \"a\n---\ntop_speed: 1", "f.yaml:1: a quote opens here");
  refuses("other: \"a\ntop_speed: 1\nversion: \"1\"",
          "f.yaml:1: a quote opens here and is not closed until line 3");
  refuses("other: 'a\nversion: it'\ntop_speed: 1",
          "f.yaml:1: a quote opens here and is not closed until line 2");
  refuses("top_speed: \"1\" 2", "f.yaml:1: this is not valid YAML");
  refuses("{top_speed: 1} 2", "f.yaml:1:");
  refuses("top_speed: 1\n...\nother: 2", "f.yaml:3:");
  refuses("top_speed: *fast", "no anchor &fast");
  refuses("top_speed: !!binary MQ==", "the tag");
  CHECK(top_speed_in("other: \"a\n  note: b\"\ntop_speed: 1") == 1);
}

TEST_CASE("every escape gives its character, and valid YAML is not refused") {
  const auto text_of = [](const std::string& value) {
    return std::string(
        io::YamlDocument("a: [" + value + "]", "f.yaml").root().peek("a")->items()[0].text());
  };
  CHECK(text_of(R"("\_\xEB\N\L\P\e\/\u20AC\U0001F600")") == "\u00a0ë\xC2\x85\u2028\u2029\x1b/€😀");
  CHECK(text_of(R"("\ud83d\ude00 it\'s")") == "😀 it's");
  CHECK(text_of(":)") == ":)");
  CHECK(io::YamlDocument("{a: ?x }", "f.yaml").root().peek("a")->text() == "?x");
  CHECK(top_speed_in("other:\n[1, 2]\ntop_speed:\n\t3\n\t# fast\n") == 3);
  CHECK(text_of("why?") == "why?");
  CHECK(text_of("12:30") == "12:30");
  CHECK(text_of("&a.b x, *a.b") == "x");
  CHECK(text_of("\"\u2028\x7f\U00100000\\U00100101\"") == "\u2028\x7f\U00100000\U00100101");
}

TEST_CASE("YAML opens at 4,100 levels in any style, with anchors and lines across its pieces") {
  constexpr int kPairs = 2049;
  std::string block = "first: &top value\nin:\n";
  std::string flow = "{first: &top value,\n in:\n";
  for (int level = 0; level < kPairs; ++level) {
    block += std::string(2 * level, ' ') + "- note: \"[ - \" # {\n" +
             std::string(2 * level + 2, ' ') + "in:\n";
    flow += "[{note: '[ - ', # {\n in:\n";
  }
  block += std::string(2 * kPairs + 1, ' ') + "&low {in: *top}\nlast: *low\n";
  flow += "&low {in: *top}";
  for (int level = 0; level < kPairs; ++level) flow += "}]";
  for (const std::string& text : {block, flow + ",\nlast: *low}"}) {
    std::optional<io::YamlDocument> document;
    io::run_on_stack([&] { document.emplace(text, "f.yaml"); }, 512 << 10);
    CHECK(bottom_of(document->root()) == std::pair(4100, std::string("value at f.yaml:1")));
    CHECK(document->root().peek("last")->line() == 2 * kPairs + 3);
  }
  CHECK_THROWS_WITH(io::YamlDocument(block + "more: [" + flow + "}]", "f.yaml"), says("4100"));
  block.replace(block.find("&low"), 4, "\"a\" b");
  CHECK_THROWS_WITH(io::YamlDocument(block, "f.yaml"), says("f.yaml:4101: this is not valid YAML"));
}

TEST_CASE("a large list in brackets is read whole") {
  std::string text = "[&first {a: 0}";
  for (int i = 1; i < 20'000; ++i) text += ",\n{a: " + std::to_string(i) + "}";
  const io::YamlDocument document("{all: &all " + text + "], again: [*all, *first]}", "f.yaml");
  const std::vector<io::YamlNode> again = document.root().peek("again")->items();
  CHECK(again.at(0).items().size() == 20'000);
  CHECK(again.at(0).items().back().peek("a")->place() == "f.yaml:20000");
  CHECK(again.at(1).peek("a")->number() == 0);
}

TEST_CASE("what another reader would retype is quoted") {
  for (const std::string text :
       {"no",   "Yes",   "ON",  "off", "y",  "N",    "true",       "null",  "~", "010", "31",
        "0x1F", "1_000", "1e3", "-1",  ".5", ".inf", "2026-01-31", "12:30", "=", "<<"}) {
    CHECK(written(text) == '"' + text + "\"\n");
  }
  CHECK(written("b2") == "b2\n");
  CHECK(written("a\u2028\xC2\x85") == "\"a\\u2028\\x85\"\n");
  CHECK(io::yaml_number(1e-17) == "1.0e-17");
  CHECK(io::yaml_number(-kInfinity) == "-.inf");
}

TEST_CASE("any text survives being written as YAML") {
  Random random(2);
  for (int i = 0; i < 2000; ++i) {
    const std::string text = awkward_text(random);
    const std::string yaml =
        io::YamlWriter().open_map().text("a").lines(text).text("b").list(std::array{text}).finish();
    INFO(yaml);
    const io::YamlDocument document(yaml, "f.yaml");
    REQUIRE(document.root().peek("a")->text() == text);
    REQUIRE(document.root().peek("b")->items().at(0).text() == text);
  }
}

}  // namespace satisfice::test
