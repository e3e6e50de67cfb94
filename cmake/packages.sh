# shellcheck shell=bash
# The packages that the project needs, by Debian's names, and a way to get them.

library_packages=(g++ cmake ninja-build pkg-config libyaml-dev libhwy-dev libfmt-dev libboost-dev
  libeigen3-dev)
build_packages=("${library_packages[@]}" libsfml-dev libimgui-dev libstb-dev libgl-dev
  libgl1-mesa-dri nlohmann-json3-dev libfontconfig-dev libfribidi-dev fonts-inter fonts-droid-fallback)
python_packages=(python3-dev pybind11-dev python3-pandas)
python_ci_packages=(python3-venv python3-pytest python3-matplotlib python3-nbclient python3-nbformat
  python3-ipykernel flake8 mypy)
test_packages=(catch2 xvfb xauth xdotool xclip parallel)
ci_packages=(clang-format clang-tidy dpkg-dev file git jq make)

is_installed() {
  local pattern=$1
  # Any release of Boost's headers will do, and they conflict with each other.
  [[ $1 == libboost-dev ]] && pattern='libboost1.[0-9][0-9]-dev'
  [[ $(dpkg-query -W -f='${db:Status-Status} ' "$pattern" 2>/dev/null) =~ (^| )installed ]]
}

# Installs those of the named packages that are missing. Elsewhere than on Debian and its
# relatives it lists them, until there is a build to show that they have been found.
require_packages() {
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    [[ -x ${root:-.}/build/satisfice ]] && return
    echo "This system has no apt. Satisfice needs your distribution's equivalents of:" >&2
    printf '  %s\n' "$@" >&2
    echo "Trying to build with what is installed." >&2
    return
  fi

  local package missing=()
  for package in "$@"; do
    is_installed "$package" || missing+=("$package")
  done
  ((${#missing[@]})) || return 0

  local as_root=()
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "Some packages are missing, and there is no sudo. As root, run:" >&2
      echo "  apt-get update && apt-get install --no-remove ${missing[*]}" >&2
      exit 1
    fi
    as_root=(sudo)
  fi
  echo "Installing with ${as_root[*]:+sudo }apt-get: ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq >&2 || echo "Going on with the package lists at hand." >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-remove --no-install-recommends "${missing[@]}" >&2 && return
  echo "These could not be installed, or not without removing something: ${missing[*]}" >&2
  echo "Nothing was removed. Install them as suits your system, and run this again." >&2
  exit 1
}
