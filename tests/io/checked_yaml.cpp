#include "io/yaml.hpp"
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
  refuses("other: " + std::string(1'000'000, '['), "f.yaml:1: nesting passes the limit: 100001");
}

TEST_CASE("any text survives being written as YAML") {
  Random random(2);
  for (int i = 0; i < 2000; ++i) {
    const std::string text = awkward_text(random);
    const std::string yaml = "a: " + io::yaml_block(text) + "b: [" + io::yaml_scalar(text) + "]\n";
    INFO(yaml);
    const io::YamlDocument document(yaml, "f.yaml");
    REQUIRE(document.root().peek("a")->text() == text);
    REQUIRE(document.root().peek("b")->items().at(0).text() == text);
  }
}

}  // namespace satisfice::test
