# Dragging: the span is live and right before release, Esc cancels, and undo and redo retrace a drop.
# shellcheck source=tests/window/common.bash
source "$(dirname -- "${BASH_SOURCE[0]}")/common.bash"

start=(29 63 8 47 5 33 11 9)
# shellcheck disable=SC2119 # it opens on its own example
launch
shows "${start[@]}"

# The disk of radius 47 goes to each end of the shelf.
xdotool mousemove 735 350 mousedown 1 mousemove 790 350 mousemove 1130 350
shows 29 63 8 5 33 11 9 47
title_has '*' && fail "the document changed before release"
xdotool mousemove 2 350
shows 47 29 63 8 5 33 11 9
press Escape
shows "${start[@]}"
xdotool mouseup 1

# After a cancelled drag and a click there is nothing to undo but the next drop.
xdotool mousemove 735 350 click 1 sleep 0.6 mousemove 745 350 mousedown 1 mousemove 420 350 mousemove 370 350 mouseup 1
shows 29 47 63 8 5 33 11 9
eventually title_has '* —'
press ctrl+z
shows "${start[@]}"
title_has '*' && fail "undoing the only change left the document unsaved"
press ctrl+shift+z
shows 29 47 63 8 5 33 11 9

press shift+Right shift+Right shift+Right
shows 29 63 8 5 47 33 11 9
press ctrl+2
eventually title_has "span $(coinshelf solve --example welcome --algorithm linear --format span | LC_ALL=C awk '{printf "%.6g", $1}') "
finish
