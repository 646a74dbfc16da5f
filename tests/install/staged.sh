#!/usr/bin/env bash
# Installs this build, moves the prefix, and uses what is in it.
source_tree=$(realpath "$(dirname "$0")/../..")
# shellcheck source=tests/cli/common.bash
source "$(dirname "$0")/../cli/common.bash"

build=$(dirname "$program")
cmake --install "$build" --prefix "$PWD/staged"
mv staged prefix
program=$PWD/prefix/bin/coinshelf
echo 2 0.4 2 >radii.txt
prints 8 solve radii.txt --format span

desktop-file-validate prefix/share/applications/coinshelf.desktop
update-desktop-database prefix/share/applications
for type in text/csv application/json; do
    grep -qx "$type=coinshelf.desktop;" prefix/share/applications/mimeinfo.cache || fail "not offered for $type"
done
for file in bash-completion/completions/coinshelf zsh/site-functions/_coinshelf fish/vendor_completions.d/coinshelf.fish; do
    grep -q time-limit "prefix/share/$file" || fail "no completions in $file"
done
rsvg-convert -o icon.png prefix/share/icons/hicolor/scalable/apps/coinshelf.svg
grep -q 'Open Font License' prefix/share/doc/coinshelf/assets/fonts/LICENSE.txt || fail "no licence for the font"
[[ -s prefix/share/doc/coinshelf/docs/library.md ]] || fail "no manual"

# Each option is under its own subcommand in the man page, or among those they share.
LC_ALL=C.UTF-8 MANWIDTH=80 man --warnings -l prefix/share/man/man1/coinshelf.1 >page 2>warnings
[[ ! -s warnings ]] || fail "man said $(cat warnings)"
subcommands=$(coinshelf --help | sed -n '/^Subcommands/,/^$/s/^  \([a-z]\+\) .*/\1/p')
[[ $subcommands == *solve* ]] || fail "found no subcommands in --help"
for subcommand in '' $subcommands; do
    heading="   coinshelf${subcommand:+ $subcommand}"
    grep -qx "$heading" page || fail "the man page lacks $subcommand"
    awk -v heading="$heading" '/^(   coinshelf|[A-Z])/ { on = $0 == heading || $0 == "OPTIONS" } on' page >section
    options=$(coinshelf ${subcommand:+"$subcommand"} --help | grep -oE '^  (-[a-z], )?--[a-z-]+')
    while read -r option; do
        grep -qE -- "^ +$option( |$)" section || fail "the man page lacks $subcommand $option"
    done <<<"$options"
done

# block LANGUAGE: prints that block of the library's manual.
block() {
    awk -v start="\`\`\`$1" '/^```/ { on = $0 == start; next } on' "$source_tree/docs/library.md"
}

mkdir example
block c >example/example.c
block cmake >example/CMakeLists.txt
block text >expected
sanitizers=$(sed -n 's/^COINSHELF_SANITIZE:STRING=//p' "$build/CMakeCache.txt")
CC=$(sed -n 's/^CMAKE_C_COMPILER:[A-Z]*=//p' "$build/CMakeCache.txt")
export CC CFLAGS="-std=c11 -Wall -Wextra -Werror ${sanitizers:+-fsanitize=$sanitizers}"

PKG_CONFIG_LIBDIR=$(dirname "$(find "$PWD/prefix" -name coinshelf.pc)") pkg-config --cflags --libs coinshelf >flags
read -ra flags <<<"$CFLAGS $(cat flags)"
"$CC" example/example.c "${flags[@]}" -o by-pkg-config
./by-pkg-config | diff expected - || fail "the example, through pkg-config"

cmake -S example -B by-cmake -DCMAKE_PREFIX_PATH="$PWD/prefix"
cmake --build by-cmake
by-cmake/example | diff expected - || fail "the example, through the CMake package"

# Every other dependency is found through pkg-config, and a required package cannot be disabled.
cmake -S "$source_tree" -B alone -DCOINSHELF_LIBRARY_ONLY=ON -DCMAKE_DISABLE_FIND_PACKAGE_PkgConfig=ON ||
    fail "the library alone needs pkg-config"
