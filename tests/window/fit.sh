# The window fits a small screen, with its title bar and its borders.
command -v openbox >/dev/null || exit 77
screen=1366x768
# shellcheck source=tests/window/common.bash
source "$(dirname -- "${BASH_SOURCE[0]}")/common.bash"

# It ends with its X server.
openbox --startup "touch managed" 2>openbox.log &
eventually test -e managed

fits() {
    xwininfo -id "$window" | awk '/Absolute upper-left Y/ { top = $NF } /Height/ { height = $NF }
        END { exit !(top > 0 && height > 700 && top + height <= 768) }'
}

"$program" --radii "4 9 1" 2>said &
pid=$!
eventually find_window
eventually fits
finish
