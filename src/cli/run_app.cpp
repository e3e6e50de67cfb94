#include "cli/command.hpp"
#include "io/folders.hpp"
#include "satisfice/app.hpp"

int satisfice::internal::run_app(int argc, const char* const* argv, const char* resources) {
  io::set_resource_folder(resources);
  return cli::run(argc, argv);
}
