#include <iterator>

#include "fuzz/targets.hpp"
#include "support/files.hpp"

namespace satisfice::test {

TEST_CASE("the fuzzers' seeds and findings are read soundly, but for the bad ones") {
  for (const auto& entry :
       std::filesystem::recursive_directory_iterator(source_file("tests/fuzz/inputs"))) {
    if (!entry.is_regular_file()) continue;
    INFO(entry.path());
    std::ifstream file(entry.path(), std::ios::binary);
    const std::string name = entry.path().filename().string();
    CHECK(fuzz::run(entry.path().parent_path().filename().string(),
                    {std::istreambuf_iterator(file), {}}) == !name.starts_with("bad-"));
  }
}

}  // namespace satisfice::test
