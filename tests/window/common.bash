# Sourced by the tests that drive the real window. Each gets its own X server, folder and settings.
# shellcheck source=tests/cli/common.bash
source "$(dirname -- "${BASH_SOURCE[0]}")/../cli/common.bash"

export HOME=$scratch XDG_CONFIG_HOME=$scratch/config XDG_STATE_HOME=$scratch/state
# Xlib and D-Bus keep memory until the process ends. The unit tests look for leaks in the same code.
export ASAN_OPTIONS=detect_leaks=0
unset SDL_VIDEODRIVER
export LC_ALL=C.UTF-8

pid=
Xvfb -displayfd 3 -screen 0 "${screen:-1920x1080}x24" -noreset -nolisten tcp 3>display 2>xvfb.log &
server=$!
trap 'kill $pid $server 2>/dev/null || true; wait; rm -rf "$scratch"' EXIT

title() {
    xdotool getwindowname "$window"
}

# eventually COMMAND...: tries for up to a minute, so that a busy machine does not fail a test.
eventually() {
    local deadline=$((SECONDS + 60))
    until "$@"; do
        ((SECONDS < deadline)) || fail "never true: $* (title: $(title 2>&1); said: $(cat said 2>&1))"
        sleep 0.05
    done
}

eventually test -s display
DISPLAY=:$(cat display)
export DISPLAY

find_window() {
    window=$(xdotool search --name ' span .* Coinshelf$' | head -n 1) && [[ -n $window ]]
}

# launch ARGUMENTS...: opens the window at the screen's corner, so that its coordinates are the screen's.
launch() {
    "$program" "$@" <"${input:-/dev/null}" 2>said &
    pid=$!
    eventually find_window
    xdotool windowmove "$window" 0 0 windowfocus --sync "$window"
}

# finish: a signal ends the program cleanly, whatever is unsaved.
finish() {
    kill "$pid"
    wait "$pid" || fail "exit status $?: $(cat said)"
    pid=
}

title_has() {
    [[ $(title) == *"$1"* ]]
}

# span_of RADII...: the tight span by the O(n²) definition, as the title prints it.
span_of() {
    echo "$@" | LC_ALL=C awk '{
        for (i = 1; i <= NF; i++) {
            x[i] = $i
            for (j = 1; j < i; j++)
                if (x[j] + 2 * sqrt($i * $j) > x[i]) x[i] = x[j] + 2 * sqrt($i * $j)
            if (x[i] + $i > span) span = x[i] + $i
        }
        printf "%.6g", span
    }'
}

# shows RADII...: waits until the title has the span of this order.
shows() {
    eventually title_has "span $(span_of "$@") "
}

press() {
    xdotool key --delay 40 "$@"
}

enter() {
    xdotool type --delay 20 -- "$1"
    press Return
}
