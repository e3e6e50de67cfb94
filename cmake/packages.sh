# shellcheck shell=bash
# The Debian 12 packages that the project needs, and a way to get them.

build_packages=(g++ cmake ninja-build pkg-config libsfml-dev libimgui-dev libstb-dev libgl-dev
  libgl1-mesa-dri libyaml-cpp-dev libcli11-dev libfmt-dev nlohmann-json3-dev libboost1.81-dev
  fonts-inter)
test_packages=(catch2 xvfb xauth xdotool parallel)
ci_packages=(clang-format clang-tidy dpkg-dev file git jq make)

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
    [[ $(dpkg-query -W -f='${db:Status-Status} ' "$package" 2>/dev/null) =~ (^| )installed ]] ||
      missing+=("$package")
  done
  ((${#missing[@]})) || return 0

  local as_root=()
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "Some packages are missing, and there is no sudo. As root, run:" >&2
      echo "  apt-get update && apt-get install ${missing[*]}" >&2
      exit 1
    fi
    as_root=(sudo)
  fi
  echo "Installing with ${as_root[*]:+sudo }apt-get: ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq >&2 || echo "Going on with the package lists at hand." >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}
