// The whole program, window and commands, for a program with games of its own. Link satisfice::app.
#pragma once

namespace satisfice {

namespace internal {
int run_app(int argc, const char* const* argv, const char* resources);
}

/// Does what the `satisfice` program does, and returns its exit status. Call `register_game` first,
/// and those games are there beside the built-in ones.
inline int run_app(int argc, const char* const* argv) {
  // CMake says where the themes are, since this program will not be installed beside them.
#ifdef SATISFICE_RESOURCES
  return internal::run_app(argc, argv, SATISFICE_RESOURCES);
#else
  return internal::run_app(argc, argv, "");
#endif
}

}  // namespace satisfice
