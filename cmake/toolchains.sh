# shellcheck shell=bash
# The builds for other systems than this one, and the compilers that Debian lacks for them.
# It needs `root`, `cores` and packages.sh.

web=${root:?}/build-web
windows=$root/build-windows
# What every such build compiles from source.
libraries=(fmtlib highway utf8proc yaml-cpp)

# from_conda_forge FOLDER PACKAGE
from_conda_forge() {
  local conda
  if ! conda=$(command -v micromamba || command -v mamba || command -v conda); then
    echo "This needs $2 or later. Put it on your PATH, or install micromamba, mamba or conda,"
    echo "and ./run will get it from conda-forge."
    exit 1
  fi
  echo "Installing $2 from conda-forge into $1."
  rm -rf "$1"
  "$conda" create --yes --quiet --override-channels --channel conda-forge --prefix "$1" "$2"
} >&2

# Puts Emscripten 4 on the path: the one that is there already, or else conda-forge's.
require_emscripten() {
  if [[ $(emcc -dumpversion 2>/dev/null) =~ ^([4-9]|[1-9][0-9])\. ]]; then return; fi
  if [[ ! -x $web/tools/binaryen/bin/wasm-opt ]]; then
    from_conda_forge "$web/tools/emscripten" emscripten=4.0.9
    # The Binaryen that comes with it is too old to optimise what it links.
    from_conda_forge "$web/tools/binaryen" binaryen=121
  fi
  export PATH=$web/tools/emscripten/bin:$PATH EM_BINARYEN_ROOT=$web/tools/binaryen
}

# The same for .NET. Release 8 is the last that can target .NET Standard 2.1 with no download.
require_dotnet() {
  export DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1
  if [[ $(dotnet --version 2>/dev/null) =~ ^([89]|[1-9][0-9])\. ]]; then return; fi
  local tools=$root/build-csharp/tools
  [[ -x $tools/lib/dotnet/dotnet ]] || from_conda_forge "$tools" dotnet-sdk=8
  export DOTNET_ROOT=$tools/lib/dotnet PATH=$tools/lib/dotnet:$PATH
}

# cross_build FOLDER TARGETS CMAKE...
cross_build() {
  "${@:3}" -S "$root" -B "$1" -G Ninja --log-level=WARNING -DCMAKE_UNITY_BUILD=ON \
    -DSATISFICE_SOURCES="$1/sources" ${CI:+-DSATISFICE_WERROR=ON}
  # shellcheck disable=SC2086
  cmake --build "$1" --parallel "${cores:?}" --target $2
} >&2

build_for_web() {
  require_packages library web
  require_emscripten
  "$root/cmake/get-sources" "$web/sources" "${libraries[@]}" fribidi imgui
  cross_build "$web" "$1" emcmake cmake -DSATISFICE_GUI=ON
}

# build_for_windows TARGETS OPTION...
build_for_windows() {
  require_packages library windows
  "$root/cmake/get-sources" "$windows/sources" "${libraries[@]}"
  cross_build "$windows" "$1" cmake --toolchain "$root/cmake/MinGW.cmake" -DSATISFICE_GUI=OFF "${@:2}"
}
