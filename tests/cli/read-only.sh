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
echo 4 | tee radii secret kept.svg locked/open.csv >locked/kept.svg
chmod 000 secret
chmod a-w locked kept.svg locked/kept.svg
trap 'chmod u+w locked; rm -rf "$scratch"' EXIT
for command in "solve radii" "check radii" "render radii" "generate uniform -n 3" "reduce 3 3 3"; do
    read -ra words <<<"$command"
    for path in kept.svg locked/kept.svg locked/new.svg; do
        refuses "Permission denied" "${words[@]}" -o $path
    done
done
[[ $(cat kept.svg locked/*.svg) == $'4\n4' ]] || fail "a read-only file changed"
refuses "secret: Permission denied" solve secret

# A writable file is written, though its folder is not.
coinshelf solve radii --format span -o locked/open.csv
[[ $(<locked/open.csv) == 8 ]] || fail "the file in the locked folder holds $(<locked/open.csv)"

# Someone else's file stays theirs, whether or not the user could give a new one away.
if [[ $(id -u) == 0 ]] && echo 4 >theirs && chown 12345:12346 theirs; then
    chmod 666 theirs
    for run in coinshelf "$program"; do
        echo "a longer text than the span" >theirs
        "$run" solve radii --format span -o theirs
        [[ $(stat -c %u:%g:%a theirs) == 12345:12346:666 && $(<theirs) == 8 ]] || fail "$run: $(ls -ln theirs)"
    done
fi
