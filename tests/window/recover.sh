# Unsaved work outlives a kill, is offered at the next start, and is gone once it is discarded.
# shellcheck source=tests/window/common.bash
source "$(dirname -- "${BASH_SOURCE[0]}")/common.bash"

has_copy() {
    grep -qs "$1" state/coinshelf/*/disks.csv
}

launch --radii "9 16 25"
press End Return
enter 49
shows 9 16 49
eventually has_copy ,49
kill -KILL "$pid"
wait "$pid" 2>/dev/null || true

launch --example welcome
press Return
shows 9 16 49
eventually title_has '* —'
press End Delete
shows 9 16
finish

launch --example welcome
press Return
shows 9 16
press ctrl+q d
wait "$pid" || fail "exit status $?: $(cat said)"
pid=
[[ -z $(ls -A state/coinshelf) ]] || fail "a copy is left: $(ls -AR state)"
