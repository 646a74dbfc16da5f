# F5 fills the screen with the first lesson, a clicker turns its pages, and Esc gives everything back.
# shellcheck source=tests/window/common.bash
source "$(dirname -- "${BASH_SOURCE[0]}")/common.bash"

has_size() {
    xdotool getwindowgeometry "$window" | grep -q "$1"
}

launch --example welcome
# The question mark is on a shifted key. While the help is open, Delete must not reach the shelf.
press Home
press question
press Delete
press Escape
shows 29 63 8 47 5 33 11 9
press F5
eventually has_size 1920x1080
shows 36 30 25 12 10
press Next
shows 30 10 36 12 25
press Escape
eventually has_size 1280x800
press Escape
shows 29 63 8 47 5 33 11 9
finish
