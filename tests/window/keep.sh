# From an empty shelf to a saved file and back, with the real keyboard and clipboard.
# shellcheck source=tests/window/common.bash
source "$(dirname -- "${BASH_SOURCE[0]}")/common.bash"

launch --example welcome
press ctrl+n n Return
enter 36
press ctrl+d Return
enter 33/2
shows 36 16.5
press F2
enter 'Half way'
press ctrl+c ctrl+shift+v
shows 36 16.5 36 16.5
press ctrl+q Return
enter mine
wait "$pid" || fail "exit status $?: $(cat said)"
grep -qx 'Half way,16.5' mine.csv || fail "saved $(cat mine.csv)"

launch --example welcome
press ctrl+o
enter mine.csv
shows 36 16.5 36 16.5
title_has 'mine.csv —' || fail "the title is $(title)"
finish
