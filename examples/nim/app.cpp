// The whole of Satisfice, window included, with Nim among its games.
#include <satisfice/app.hpp>

#include "nim.hpp"

int main(int argc, char** argv) {
  register_nim();
  return satisfice::run_app(argc, argv);
}
