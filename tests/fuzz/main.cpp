// One libFuzzer program for all the readers. tests/fuzz/run builds it and picks the reader.
#include <cstdint>
#include <cstdlib>

#include "targets.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const target = std::getenv("SATISFICE_FUZZ_TARGET");
  satisfice::fuzz::run(target == nullptr ? "record" : target, std::string(data, data + size));
  return 0;
}
