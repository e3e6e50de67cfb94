#include "cli/command.hpp"

int main(int argc, char** argv) { return satisfice::cli::run(argc, argv); }
