# Under Wayland on a screen of two pixels to the point. Weston runs in the X server, which has no display either,
# so that xdotool is its mouse and keyboard. The title is read from the protocol's log.
# shellcheck source=tests/window/layouts.bash
source "$(dirname -- "${BASH_SOURCE[0]}")/layouts.bash"

mkdir -m 700 runtime
export XDG_RUNTIME_DIR=$scratch/runtime
compositor=
trap 'kill $pid $compositor $server 2>/dev/null || true; wait; rm -rf "$scratch"' EXIT

start_compositor() {
    use_layout "$1"
    weston --no-config --backend=x11-backend.so --shell=kiosk-shell.so --use-pixman --socket=test \
        --width=900 --height=500 --scale=2 >weston.log 2>&1 &
    compositor=$!
    eventually test -S runtime/test
    window=$(timeout 60 xdotool search --sync --onlyvisible --class 'Weston Compositor')
    xdotool windowmove "$window" 0 0 windowfocus --sync "$window" mousemove 2 2
}

stop_compositor() {
    finish
    kill "$compositor"
    wait "$compositor" || true
    compositor=
}

# on_wayland COMMAND...
on_wayland() {
    : >said
    env -u DISPLAY WAYLAND_DISPLAY=test SDL_VIDEODRIVER=wayland "$@" >>names 2>>said &
    pid=$!
}

for layout in cz ru; do
    start_compositor $layout
    on_wayland "$key_names"
    eventually grep -q focused said
    check_layout $layout
    stop_compositor
done

title() {
    grep -a set_title said | tail -n 1
}

# A picture that is painted in points and doubled has equal pairs of pixels. This row crosses the menus' names.
is_sharp() {
    xwd -silent -id "$window" -out picture
    tail -c $(((1000 - 36) * 1800 * 4)) picture >rows
    od -An -v -tx4 -w8 -j 400 -N 4000 rows |
        awk '$1 != $2 { unequal++ } END { exit unequal < 20 }'
}

start_compositor us
# NumLock is on before the program starts, which SDL does not notice.
press $num_lock
on_wayland WAYLAND_DEBUG=client "$program" --radii "9 1 4"
shows 9 1 4
eventually grep -aq 'wl_keyboard.*\.enter' said
eventually is_sharp
press Home Return 88 84 Return
shows 25 1 4

# Keys that wait in a queue keep the NumLock that they were pressed with. Without it, the keypad's 7 is Home.
kill -STOP "$pid"
press $num_lock 79 $num_lock Return 89 85 $num_lock Return
kill -CONT "$pid"
shows 36 1 4

# This pixel is in the first disk. Taken for a point, it would be far beside it.
press End
xdotool mousemove 830 420 click 1
press Delete
shows 1 4

stop_compositor
