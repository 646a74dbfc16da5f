#!/usr/bin/env bash
# Writing to a file keeps its links, and a failure leaves it whole.
# shellcheck source=tests/cli/common.bash
source "$(dirname "$0")/common.bash"

echo 4 >radii
mkdir links files
ln -s ../files/new links/second
ln -s second links/first
coinshelf solve radii --format span -o links/first
[[ -L links/first && -L links/second && $(<files/new) == 8 ]] || fail "a link to no file yet: $(ls -lR)"
ln -s loop loop
refuses "symbolic links" solve radii -o loop
[[ -L loop ]] || fail "a loop of links was replaced"

ln files/new twin
for count in 20000 3; do
    coinshelf generate uniform -n $count -o twin
    coinshelf generate uniform -n $count | cmp - files/new || fail "the other hard link lacks the $count disks"
done
cp twin before
(ulimit -f 16 && refuses "too large" generate uniform -n 20000 -o twin)
cmp before files/new || fail "a failed write changed a file with two links"
[[ -z $(find . -name '.coinshelf-*') ]] || fail "a temporary file is left"
