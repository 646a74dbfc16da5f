# shellcheck shell=bash
# Shared by run, tests/run and tests/lint: installs missing packages and keeps a build up to date.
# Nothing here reads standard input or writes to standard output, which belong to the program.
# It keeps to bash 3.2, which is what macOS has.

root=$(cd -- "$(dirname -- "${BASH_SOURCE[0]}")/.." >/dev/null && pwd -P)
builds=${COINSHELF_BUILDS:-$root/build}
page=$builds/page/page.html
cores=$(getconf _NPROCESSORS_ONLN)

# A need is a Debian package, then the commands, paths, pkg-config modules (*.pc), headers (*.h) and TeX files
# (*.sty) it brings.
# shellcheck disable=SC2034 # read by the scripts that source this one
program_needs=(
    "build-essential cc make"
    "cmake cmake"
    "pkg-config pkg-config"
    "libsdl2-dev sdl2.pc"
    "libsdl2-ttf-dev SDL2_ttf.pc"
    "libcairo2-dev cairo.pc cairo-ft.pc"
    "libfreetype-dev freetype2.pc"
    "libfontconfig-dev fontconfig.pc"
    "libgif-dev gif_lib.h"
)
# These tell the window what each key types. macOS has neither X11 nor Wayland.
[[ $OSTYPE == darwin* ]] || program_needs+=(
    "libx11-dev x11.pc"
    "libwayland-dev wayland-client.pc"
    "libxkbcommon-dev xkbcommon.pc"
)
page_needs=(
    "build-essential make"
    "cmake cmake"
    "emscripten emcmake"
)

# What the program's packages are called on each system. Commas join those that stand for one.
package_names=(
    # Debian           Homebrew      Fedora              Arch
    "build-essential   gcc,make      gcc,make            gcc,make"
    "cmake             cmake         cmake               cmake"
    "pkg-config        pkgconf       pkgconf-pkg-config  pkgconf"
    "libsdl2-dev       sdl2          SDL2-devel          sdl2-compat"
    "libsdl2-ttf-dev   sdl2_ttf      SDL2_ttf-devel      sdl2_ttf"
    "libcairo2-dev     cairo         cairo-devel         cairo"
    "libfreetype-dev   freetype      freetype-devel      freetype2"
    "libfontconfig-dev fontconfig    fontconfig-devel    fontconfig"
    "libgif-dev        giflib        giflib-devel        giflib"
    "libx11-dev        libx11        libX11-devel        libx11"
    "libwayland-dev    wayland       wayland-devel       wayland"
    "libxkbcommon-dev  libxkbcommon  libxkbcommon-devel  libxkbcommon"
    "emscripten        emscripten    emscripten          emscripten"
)

say() {
    printf 'coinshelf: %s\n' "$*" >&2
}

die() {
    say "$@"
    exit 1
}

have() {
    case $1 in
    /*) [[ -e $1 ]] ;;
    *.pc) pkg-config --exists "${1%.pc}" 2>/dev/null ;;
    # On Apple silicon, CMake looks in Homebrew's folder but the compiler does not.
    *.h) cc -E -I/opt/homebrew/include -include "$1" -x c /dev/null >/dev/null 2>&1 ;;
    *.sty) kpsewhich "$1" >/dev/null 2>&1 ;;
    *) command -v "$1" >/dev/null ;;
    esac
}

# Prints the package of each need that is not met.
missing_packages() {
    local need words sign
    for need in "$@"; do
        read -ra words <<<"$need"
        for sign in "${words[@]:1}"; do
            if ! have "$sign"; then
                printf '%s ' "${words[0]}"
                break
            fi
        done
    done
}

# exclusively LOCK COMMAND…: runs it while no other script holds that lock, as in `./run … | ./run …`.
exclusively() {
    mkdir -p "$builds"
    if have flock; then
        (flock 9 && "${@:2}" 9>&-) 9>"$builds/.$1.lock"
    else
        "${@:2}"
    fi
}

# Shows a command's output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1 </dev/null) && return
    printf '%s\n' "$output" >&2
    return 1
}

# name_on COLUMN PACKAGE: prints what that column of package_names calls a Debian package, if it is listed.
name_on() {
    local row words
    for row in "${package_names[@]}"; do
        read -ra words <<<"$row"
        [[ ${words[0]} != "$2" ]] || printf '%s' "${words[$1]//,/ }"
    done
}

# ask_to_run COMMAND [root]: prints it on a line of its own, to be pasted.
ask_to_run() {
    local line=$1 how=''
    if [[ -n ${2:-} && $(id -u) != 0 ]]; then
        if have sudo; then line="sudo $line"; else how=' as root'; fi
    fi
    say "some packages are missing. Run this$how, then try again:"
    printf '    %s\n' "$line" >&2
}

# Without apt, the installing is left to the user.
ask_to_install() {
    local column=0 command user=root package name known='' unknown=''
    if have dnf; then
        column=2 command='dnf install'
    elif have pacman; then
        column=3 command='pacman -S --needed'
    elif have brew; then
        column=1 command='brew install' user=''
    fi
    for package in "$@"; do
        name=''
        ((column == 0)) || name=$(name_on "$column" "$package")
        if [[ -n $name ]]; then known+=" $name"; else unknown+=" $package"; fi
    done
    [[ -z $known ]] || ask_to_run "$command$known" "$user"
    [[ -z $unknown ]] || say "please install your system's versions of these Debian packages:$unknown"
}

install_missing() {
    local packages apt=(env DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=300)
    read -ra packages <<<"$(missing_packages "$@")"
    ((${#packages[@]})) || return 0
    have apt-get || { ask_to_install "${packages[@]}" && exit 1; }
    local by_hand="apt-get update; apt-get install ${packages[*]}"
    if [[ $(id -u) != 0 ]]; then
        have sudo || { ask_to_run "$by_hand" root && exit 1; }
        apt=(sudo "${apt[@]}")
    fi
    say "installing ${packages[*]}"
    # One unreachable source fails the update, though the others may have everything.
    quietly "${apt[@]}" update || say "going on with the package lists as they are"
    quietly "${apt[@]}" install --yes --no-install-recommends "${packages[@]}" ||
        die "could not install them. As root, try: $by_hand"
}

# need NEED…: installs the packages of those that are not met. It looks under the lock, since a package that another
# script is still installing may seem to be there.
need() {
    exclusively packages install_missing "$@" || exit
}

configure_and_build() {
    local folder=$builds/$1 settings="$root ${*:2} ${targets:-}" wanted
    read -ra wanted <<<"${targets:-all}"
    # CMake's cache is of no use after a change of options, or in a checkout that was moved.
    if [[ $(cat "$folder/settings" 2>/dev/null) != "$settings" ]]; then
        say "building in $folder"
        rm -rf -- "$folder"
        quietly ${wrapper:+"$wrapper"} cmake -S "$root" -B "$folder" "${@:2}" || return
        printf '%s\n' "$settings" >"$folder/settings"
    fi
    # Even with nothing to do, make takes half a second. A folder's time shows files that came or went.
    if [[ -e $folder/built && (-n ${targets:-} || -x $folder/coinshelf) &&
        -z $(find "$root"/{CMakeLists.txt,assets,include,src,tests} -newer "$folder/built") ]]; then
        return 0
    fi
    rm -f -- "$folder/built"
    touch "$folder/started"
    quietly cmake --build "$folder" --parallel "$cores" --target "${wanted[@]}" &&
        mv -- "$folder/started" "$folder/built"
}

# [targets="A B"] [wrapper=COMMAND] build NAME CMAKE_OPTION…: brings $builds/NAME up to date, or only those targets
# in it. The wrapper starts CMake for another compiler.
build() {
    exclusively "$1" configure_and_build "$@" || die "the build failed"
}

# Brings $page up to date.
build_page() {
    if [[ ! -e $page ]]; then
        say "a web page is the program compiled with Emscripten. The first one takes a few minutes"
        rm -f -- "$builds/page/built"
    fi
    need "${page_needs[@]}"
    # Debian's Emscripten does not find its own modules under a Node.js from elsewhere.
    NODE_PATH=${NODE_PATH:+$NODE_PATH:}/usr/share/nodejs wrapper=emcmake targets=all build page -DCMAKE_BUILD_TYPE=Release
}
