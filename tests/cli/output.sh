#!/usr/bin/env bash
# Writing to files, and writes that fail.
# shellcheck source=tests/cli/common.bash
source "$(dirname "$0")/common.bash"

echo 4 >radii
chmod 600 radii
ln -s radii link
prints "" solve radii --format span -o link
[[ -L link && $(cat radii) == 8 && $(stat -c %a radii) == 600 ]] || fail "writing through a link"

refuses "cannot write to absent/out" solve radii -o absent/out
fails_with "No space left" solve radii >/dev/full
fails_with "No space left" --help >/dev/full

seq 2 50000 >many
fails_with "Broken pipe" solve many --algorithm given --format csv | head -c 1 >/dev/null

mkdir folder
echo old >folder/kept
(ulimit -f 1 && refuses "File too large" solve many --algorithm given --format csv -o folder/kept)
[[ $(cat folder/kept) == old && $(ls -A folder) == kept ]] || fail "a failed write left its traces"
