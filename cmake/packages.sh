# shellcheck shell=bash
# The packages that the project needs, and a way to get them. It keeps to macOS's bash 3.

# apt is for Debian and Ubuntu, dnf for Fedora, pacman for Arch, and brew for Homebrew.
# "-" is a package that the system needs none of, or has none of. "a|b" is a, or else b.
# Without its preloader, Wine now and then fails to start, as an address that it needs is taken.
package_table='
group    apt                   dnf                      pacman            brew
library  g++                   gcc-c++                  gcc               -
library  cmake                 cmake                    cmake             cmake
library  ninja-build           ninja-build              ninja             ninja
library  libyaml-cpp-dev       yaml-cpp-devel           yaml-cpp          yaml-cpp
library  libutf8proc-dev       utf8proc-devel           libutf8proc       utf8proc
library  libhwy-dev            highway-devel            highway           highway
library  libfmt-dev            fmt-devel                fmt               fmt
library  libboost-dev          boost-devel              boost             boost
library  libeigen3-dev         eigen3-devel             eigen             eigen
library  nlohmann-json3-dev    json-devel               nlohmann-json     nlohmann-json
program  dpkg-dev              -                        -                 -
program  pkg-config            pkgconf-pkg-config       pkgconf           pkgconf
program  libsfml-dev           SFML-devel               sfml              sfml
program  libimgui-dev          -                        -                 -
program  libstb-dev            -                        -                 -
program  libgl-dev             libglvnd-devel           libglvnd          -
program  libgl1-mesa-dri       mesa-dri-drivers         mesa              -
program  libfontconfig-dev     fontconfig-devel         fontconfig        fontconfig
program  libfribidi-dev        fribidi-devel            fribidi           fribidi
program  fonts-inter           rsms-inter-fonts         inter-font        -
program  fonts-droid-fallback  google-droid-sans-fonts  ttf-droid         -
web      fonts-inter           -                        -                 -
web      dpkg-dev              -                        -                 -
web      python3               python3                  python            -
browser  chromium              chromium                 chromium          -
windows  g++-mingw-w64-x86-64-posix  mingw64-gcc-c++    mingw-w64-gcc     mingw-w64
windows  dpkg-dev              -                        -                 -
wine     wine                  wine                     wine              -
wine     wine64-preloader      -                        -                 -
python   python3-dev           python3-devel            python            python
python   pybind11-dev          pybind11-devel           pybind11          pybind11
python   python3-pandas        python3-pandas           python-pandas     -
test     libcatch2-dev|catch2  catch-devel              catch2            catch2
test     xvfb                  xorg-x11-server-Xvfb     xorg-server-xvfb  -
test     xauth                 xorg-x11-xauth           xorg-xauth        -
test     xdotool               xdotool                  xdotool           -
test     xclip                 xclip                    xclip             -
test     parallel              parallel                 parallel          parallel
'

have() { command -v "$1" >/dev/null; }

package_manager() {
  if have apt-get && have dpkg-query; then
    echo apt
  elif have dnf; then
    echo dnf
  elif have pacman; then
    echo pacman
  elif have brew; then
    echo brew
  fi
}

# package_names MANAGER GROUP...
package_names() {
  local group apt dnf pacman brew
  # shellcheck disable=SC2034
  while read -r group apt dnf pacman brew; do
    if [[ -n $group && " ${*:2} " == *" $group "* && ${!1} != - ]]; then echo "${!1}"; fi
  done <<<"$package_table"
}

is_installed() {
  case $(package_manager) in
    apt)
      # Any release of Boost's headers will do, and they conflict with each other.
      local patterns=${1/libboost-dev/libboost1.[0-9][0-9]-dev}
      [[ $(dpkg-query -W -f='${db:Status-Status} ' "${patterns%|*}" "${patterns#*|}" 2>/dev/null) \
        =~ (^| )installed ]]
      ;;
    dnf) rpm --query --whatprovides "$1" ;;
    pacman) pacman --deptest "$1" ;;
    brew) brew list --versions "$1" ;;
  esac >/dev/null
}

as_root() { if ((EUID == 0)); then "$@"; else sudo "$@"; fi; }

apt_install() {
  as_root apt-get update -qq || echo "Going on with the package lists at hand."
  local name names=()
  for name in "$@"; do
    if [[ $name == *\|* ]] && apt-cache show "${name%|*}" &>/dev/null; then name=${name%|*}; fi
    names+=("${name#*|}")
  done
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-remove --no-install-recommends "${names[@]}"
}

# Installs those of the named packages that are missing, and removes none.
install_packages() {
  local manager package missing=()
  manager=$(package_manager)
  for package in "$@"; do
    is_installed "$package" || missing+=("$package")
  done
  ((${#missing[@]})) || return 0

  if [[ $manager != brew ]] && ((EUID != 0)) && ! have sudo; then
    echo "There is no sudo. As root, install these with $manager: ${missing[*]//|/ or }"
    exit 1
  fi
  echo "Installing with $manager: ${missing[*]//|/ or }"
  case $manager in
    apt) apt_install "${missing[@]}" ;;
    dnf) as_root dnf install --assumeyes "${missing[@]}" ;;
    pacman) as_root pacman --sync --needed --noconfirm "${missing[@]}" ;;
    brew) brew install "${missing[@]}" ;;
  esac && return
  echo "These could not be installed, or not without removing something: ${missing[*]//|/ or }"
  echo "Nothing was removed. Install them as suits your system, and run this again."
  exit 1
} >&2

# Installs the groups named. On an unknown system it lists them, until something has been built.
require_packages() {
  local manager
  manager=$(package_manager)
  # shellcheck disable=SC2046
  if [[ -n $manager ]]; then
    install_packages $(package_names "$manager" "$@")
  elif [[ ! -x ${root:-.}/build/satisfice ]]; then
    echo "This system has no apt, dnf, pacman or brew. Satisfice needs its equivalents of:"
    printf '  %s\n' $(package_names apt "$@")
    echo "Trying to build with what is installed."
  fi >&2
}
