#!/usr/bin/env bash
# A kill in the middle of writing over a file.
# shellcheck source=tests/cli/common.bash
source "$(dirname "$0")/common.bash"

[[ -d /proc/self/fd ]] || exit 77
mkdir folder
echo old >folder/kept
"$program" generate uniform -n 3e6 -o folder/kept &
writer=$!
partial=
until [[ $partial && -s $partial ]]; do
    kill -0 $writer || fail "it was never seen writing"
    partial=$(find /proc/$writer/fd -lname "$(pwd -P)/folder/*" || true)
done
name=$(readlink "$partial")
kill -KILL $writer
wait $writer 2>/dev/null && fail "it finished before the kill"
[[ $(cat folder/kept) == old ]] || fail "the old file was damaged"
# Only a file system without nameless files may keep the temporary one.
[[ $name == *.tmp || $(ls -A folder) == kept ]] || fail "it left $(ls -A folder)"
