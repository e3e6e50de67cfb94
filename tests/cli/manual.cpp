#include <algorithm>
#include <cctype>
#include <sstream>
#include <vector>

#include "io/text.hpp"
#include "support/files.hpp"

namespace satisfice::test {
namespace {

std::vector<std::string> lines_outside_listings(const std::filesystem::path& page) {
  std::istringstream text(io::read_text(page));
  std::vector<std::string> lines;
  bool in_listing = false;
  for (std::string line; std::getline(text, line);) {
    if (line.starts_with("```")) in_listing = !in_listing;
    if (!in_listing) lines.push_back(line);
  }
  return lines;
}

std::vector<std::string> links_in(const std::filesystem::path& page) {
  std::vector<std::string> links;
  for (const std::string& line : lines_outside_listings(page)) {
    for (auto at = line.find("]("); at != std::string::npos; at = line.find("](", at + 2))
      links.push_back(line.substr(at + 2, line.find(')', at) - at - 2));
  }
  return links;
}

/// Its headings, as GitHub spells them in a link.
std::vector<std::string> anchors_in(const std::filesystem::path& page) {
  std::vector<std::string> anchors;
  for (const std::string& line : lines_outside_listings(page)) {
    if (!line.starts_with('#')) continue;
    std::string& anchor = anchors.emplace_back();
    for (const unsigned char letter : line.substr(line.find(' ') + 1)) {
      if (letter == ' ' || letter == '-') anchor += '-';
      if (std::isalnum(letter) || letter == '_') anchor += static_cast<char>(std::tolower(letter));
    }
  }
  return anchors;
}

}  // namespace

TEST_CASE("the tutorial shows the very files that are compiled") {
  const std::string tutorial = io::read_text(source_file("docs/tutorial.md"));
  for (const std::string name : {"nim.cpp", "match.cpp", "app.cpp", "CMakeLists.txt"}) {
    CHECK_THAT(tutorial, says(io::read_text(source_file("examples/nim/" + name))));
  }
}

TEST_CASE("every link and picture in the manual leads to a file, and to its heading") {
  std::vector<std::filesystem::path> pages{source_file("README.md")};
  for (const auto& entry : std::filesystem::recursive_directory_iterator(source_file("docs"))) {
    if (entry.path().extension() == ".md") pages.push_back(entry.path());
  }
  int followed = 0;
  for (const std::filesystem::path& page : pages) {
    for (const std::string& link : links_in(page)) {
      if (link.starts_with("https:")) continue;
      CAPTURE(page, link);
      const std::size_t hash = link.find('#');
      const auto target = hash == 0 ? page : page.parent_path() / link.substr(0, hash);
      REQUIRE(std::filesystem::exists(target));
      if (hash != std::string::npos)
        CHECK(std::ranges::count(anchors_in(target), link.substr(hash + 1)) > 0);
      ++followed;
    }
  }
  CHECK(followed > 100);
}

}  // namespace satisfice::test
