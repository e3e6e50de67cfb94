#include "io/system.hpp"
#include "support/catch.hpp"

namespace satisfice::test {

TEST_CASE("the portable ways find the same program, and no fewer cores") {
  CHECK(io::program_file().filename() == "satisfice_tests");
  CHECK(io::portable::program_file() == io::program_file());
  CHECK(io::granted_cores() >= 1);
  CHECK(io::portable::granted_cores() >= io::granted_cores());
}

}  // namespace satisfice::test
