# shellcheck shell=bash
# Gets what the browser build needs into build-web: Emscripten, and the sources of our libraries.
# It needs `root`, and packages.sh.

web=${root:?}/build-web

# Puts Emscripten 4 on the path: the one that is there already, or else conda-forge's.
require_emscripten() {
  if [[ $(emcc -dumpversion 2>/dev/null) =~ ^([4-9]|[1-9][0-9])\. ]]; then return; fi
  if [[ ! -x $web/tools/binaryen/bin/wasm-opt ]]; then
    local conda
    if ! conda=$(command -v micromamba || command -v mamba || command -v conda); then
      echo "The browser build needs Emscripten 4 or later. Put its emcc on your PATH, or install"
      echo "micromamba, mamba or conda, and ./run web will get it from conda-forge."
      exit 1
    fi
    echo "Installing Emscripten from conda-forge into $web/tools, which takes 2 GB."
    rm -rf "$web/tools"
    local create=("$conda" create --yes --quiet --override-channels --channel conda-forge)
    "${create[@]}" --prefix "$web/tools/emscripten" emscripten=4.0.9
    # The Binaryen that comes with it is too old to optimise what it links.
    "${create[@]}" --prefix "$web/tools/binaryen" binaryen=121
  fi
  export PATH=$web/tools/emscripten/bin:$PATH EM_BINARYEN_ROOT=$web/tools/binaryen
} >&2

# The system's own archives, as lines that ask for sources.
source_archives() {
  # shellcheck disable=SC2016
  apt-get indextargets --format '$(ORIGIN) deb-src $(REPO_URI) $(RELEASE) $(COMPONENT)' \
    'Created-By: Packages' | sed -nE 's/^(Debian|Ubuntu) (deb-src .*)/\2/p' | sort -u
}

# Unpacks each named source package as build-web/sources/NAME, unless that folder is there.
require_sources() {
  local name missing=()
  for name in "$@"; do [[ -d $web/sources/$name ]] || missing+=("$name"); done
  ((${#missing[@]})) || return 0
  if [[ $(package_manager) != apt ]]; then
    echo "Unpack the sources of these into $web/sources, each in a folder of its name: ${missing[*]}"
    exit 1
  fi

  echo "Getting the sources of: ${missing[*]}"
  install_packages dpkg-dev
  [[ -n $(source_archives) ]] || as_root apt-get update -qq
  # Apt gets a list of its own, so that the system's settings stay as they are.
  local scratch=$web/sources/.apt
  rm -rf "$scratch"
  mkdir -p "$scratch"/{lists/partial,parts}
  source_archives >"$scratch/sources.list"
  local apt=(apt-get -qq -o "Dir::Etc::SourceList=$scratch/sources.list" -o "Dir::Cache=$scratch"
    -o "Dir::Etc::SourceParts=$scratch/parts" -o "Dir::State::Lists=$scratch/lists"
    -o "APT::Sandbox::User=$(id -un)")
  "${apt[@]}" update
  for name in "${missing[@]}"; do
    (cd "$scratch" && "${apt[@]}" source --only-source "$name" >/dev/null)
    mv "$scratch/$name"-*/ "$web/sources/$name"
  done
  rm -rf "$scratch"
} >&2
