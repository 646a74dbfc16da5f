#!/usr/bin/env bash
# Starts ./run on systems that lack its packages. Its PATH holds only stand-ins and a few harmless tools.
run=$(realpath "$(dirname "$0")/../../run")
# shellcheck source=tests/cli/common.bash
source "$(dirname "$0")/../cli/common.bash"

stand_in() {
    printf '#!%s\n%s\n' "$BASH" "$2" >"bin/$1"
    chmod +x "bin/$1"
}

# system USER_ID COMMAND…: a system with those commands and make, on which no library is installed.
system() {
    rm -rf bin builds installed
    mkdir bin
    : >calls
    local name
    for name in bash env dirname readlink getconf mkdir cat rm touch mv find cp; do
        ln -s "$(command -v "$name")" bin
    done
    stand_in id "echo $1"
    stand_in make :
    stand_in cc '[[ -e installed ]]'
    stand_in pkg-config '[[ -e installed ]]'
    stand_in built 'echo "started with $*"; cat'
    stand_in cmake 'mkdir -p builds/release; cp bin/built builds/release/coinshelf'
    for name in "${@:2}"; do
        # shellcheck disable=SC2016 # for the stand-in to expand
        case $name in
        sudo) stand_in sudo 'echo sudo >>calls; exec "$@"' ;;
        apt-get) stand_in apt-get 'echo "apt-get ${*:3}" >>calls; [[ $3 == update ]] || touch installed' ;;
        *) stand_in "$name" "echo $name >>calls" ;;
        esac
    done
}

start() {
    PATH=$PWD/bin COINSHELF_BUILDS=$PWD/builds "$run" solve - <<<'2 1' >out 2>said
}

# installs CALLS: a pattern for the calls, joined by commas.
installs() {
    start || fail "said $(cat said)"
    [[ $(cat out) == $'started with solve -\n2 1' ]] || fail "printed $(cat out)"
    # shellcheck disable=SC2053 # a pattern
    [[ $(paste -sd , calls) == $1 ]] || fail "called $(cat calls)"
}

# asks PATTERN: for the last thing it says. Nothing was installed or built.
asks() {
    ! start || fail "started without its packages"
    [[ ! -s calls && ! -s out && ! -e builds/release ]] || fail "called $(cat calls), and printed $(cat out)"
    # shellcheck disable=SC2053 # a pattern
    [[ $(tail -n 2 said) == $1 ]] || fail "said $(cat said)"
}

install='apt-get install --yes --no-install-recommends libsdl2-dev *libgif-dev *libwayland-dev libxkbcommon-dev'
system 0 apt-get sudo
installs "apt-get update,$install"
system 1000 apt-get sudo
installs "sudo,apt-get update,sudo,$install"
: >calls
installs ''

# Emscripten is installed for the first web page, and for nothing else.
system 0 apt-get
touch installed
# shellcheck disable=SC2016 # for the stand-in to expand
stand_in built 'echo "$COINSHELF_PAGE"'
stand_in emcc 'mkdir -p builds/page; touch builds/page/page.html'
# shellcheck disable=SC2016
stand_in apt-get 'echo "${*:3}" >>calls; cp bin/emcc bin/emcmake'
render() {
    PATH=$PWD/bin COINSHELF_BUILDS=$PWD/builds COINSHELF_PAGE='' "$run" render "$@" >out 2>said || fail "said $(cat said)"
}
render saved.html -o figure.png
[[ ! -s calls && ! -e builds/page ]] || fail "built the page for a figure"
for output in '-o x.html' -ox.HTML '--output x.html' --output=x.html; do
    rm -rf builds/page
    read -ra words <<<"$output"
    render disks.csv "${words[@]}"
    [[ -e $(cat out) ]] || fail "no page for $output"
    grep -q Emscripten said || fail "built the page in silence"
done
[[ $(paste -sd , calls) == update,install*emscripten ]] || fail "called $(cat calls)"
render disks.csv -o again.html
[[ ! -s said ]] || fail "said $(cat said) for the second page"

system 1000 apt-get
asks $'*as root*\n    apt-get update; apt-get install libsdl2-dev *libgif-dev*'
stand_in sudo 'echo "not in the sudoers file" >&2; exit 1'
asks '*sudoers*As root, try: apt-get update; apt-get install libsdl2-dev *'

# A package with no name on these systems would add a line.
system 1000 dnf sudo
asks $'*Run this, *\n    sudo dnf install SDL2-devel SDL2_ttf-devel cairo-devel *giflib-devel *wayland-devel libxkbcommon-devel'
system 1000 pacman
rm bin/make
asks $'*as root*\n    pacman -S --needed gcc make sdl2-compat sdl2_ttf cairo freetype2 *giflib *wayland libxkbcommon'
system 0 pacman sudo
asks $'*Run this, *\n    pacman -S *'
system 501 brew sudo
rm bin/cmake bin/pkg-config
asks $'*Run this, *\n    brew install cmake pkgconf sdl2 sdl2_ttf cairo freetype *giflib*'
system 1000 sudo
asks '*versions of these Debian packages: libsdl2-dev *'
