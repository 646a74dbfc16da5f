# Export writes a web page with the edits inside, and the window opens that again.
# shellcheck source=tests/window/common.bash
source "$(dirname -- "${BASH_SOURCE[0]}")/common.bash"

echo '<script type="application/json" id="coinshelf-shelves"></script>' >template.html
export COINSHELF_PAGE=$PWD/template.html

launch --radii '9 9 1'
press End shift+Left
shows 9 1 9
press ctrl+e ctrl+a
xdotool type shelf.html
press Return
eventually test -s shelf.html
finish

rm -rf state
launch shelf.html
shows 9 1 9
title_has shelf.html || fail "opened $(title)"
finish
