#!/usr/bin/env bash
# Files and folders that the user may not write or read.
# shellcheck source=tests/cli/common.bash
source "$(dirname "$0")/common.bash"

# Without its capabilities, root obeys permissions like any owner.
if [[ $(id -u) == 0 ]]; then
    ordinary=(setpriv --bounding-set=-all --inh-caps=-all)
    "${ordinary[@]}" true || exit 77
    coinshelf() {
        "${ordinary[@]}" "$program" "$@"
    }
fi

mkdir locked
echo 4 | tee radii secret kept.svg >locked/kept.svg
chmod 000 secret
chmod a-w locked kept.svg
trap 'chmod u+w locked; rm -rf "$scratch"' EXIT
for command in "solve radii" "check radii" "render radii" "generate uniform -n 3" "reduce 3 3 3"; do
    read -ra words <<<"$command"
    for path in kept.svg locked/kept.svg locked/new.svg; do
        refuses "Permission denied" "${words[@]}" -o $path
    done
done
[[ $(cat kept.svg locked/*) == $'4\n4' ]] || fail "a read-only file changed"
refuses "secret: Permission denied" solve secret
