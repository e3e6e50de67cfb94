#define CATCH_CONFIG_RUNNER
#include "support/files.hpp"

int main(int argc, char** argv) {
  constexpr int kSkipped = 77;  // CTest is told so in tests/CMakeLists.txt.
  if (Catch::Session().run(argc, argv) != 0) return 1;
  return satisfice::test::lacked_outside_data ? kSkipped : 0;
}
