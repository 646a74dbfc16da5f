# Without a display the window says so, and points to what does work.
# shellcheck source=tests/cli/common.bash
source "$(dirname -- "${BASH_SOURCE[0]}")/common.bash"

unset SDL_VIDEODRIVER
export ASAN_OPTIONS=detect_leaks=0 XDG_RUNTIME_DIR=$scratch
refuses "no display" --radii "2 1 2"
refuses "coinshelf solve" --radii "2 1 2"
