#include "io/text.hpp"
#include "support/files.hpp"

namespace satisfice::test {

TEST_CASE("the tutorial shows the very files that are compiled") {
  const std::string tutorial = io::read_text(source_file("docs/tutorial.md"));
  for (const std::string name : {"nim.cpp", "match.cpp", "app.cpp", "CMakeLists.txt"}) {
    CHECK_THAT(tutorial, says(io::read_text(source_file("examples/nim/" + name))));
  }
}

}  // namespace satisfice::test
