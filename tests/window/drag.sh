# Dragging: the span is live and right before release, Esc cancels, and undo and redo retrace a drop.
# shellcheck source=tests/window/common.bash
source "$(dirname -- "${BASH_SOURCE[0]}")/common.bash"

start=(13 62 7 42 5 28 15 8)
# shellcheck disable=SC2119 # it opens on its own example
launch
shows "${start[@]}"

# The disk of radius 42 goes to each end of the shelf.
xdotool mousemove 535 430 mousedown 1 mousemove 600 430 mousemove 990 430
shows 13 62 7 5 28 15 8 42
title_has '*' && fail "the document changed before release"
xdotool mousemove 2 430
shows 42 13 62 7 5 28 15 8
press Escape
shows "${start[@]}"
xdotool mouseup 1

# After a cancelled drag and a click there is nothing to undo but the next drop.
xdotool mousemove 535 430 click 1 sleep 0.6 mousemove 545 430 mousedown 1 mousemove 300 430 mousemove 160 430 mouseup 1
shows 13 42 62 7 5 28 15 8
eventually title_has '* —'
press ctrl+z
shows "${start[@]}"
title_has '*' && fail "undoing the only change left the document unsaved"
press ctrl+shift+z
shows 13 42 62 7 5 28 15 8

press shift+Right shift+Right shift+Right
shows 13 62 7 5 42 28 15 8
press ctrl+2
eventually title_has "span $(coinshelf solve --example welcome --algorithm linear --format span | LC_ALL=C awk '{printf "%.6g", $1}') "
finish
