# A paste that X11 sends in pieces arrives whole, a copy that it cannot take is refused, and a request that is
# given up does no harm.
# shellcheck source=tests/window/common.bash
source "$(dirname -- "${BASH_SOURCE[0]}")/common.bash"

holds() {
    [[ $(timeout 20 xclip -selection clipboard -o) == "$1" ]]
}

launch --radii "9 16"
press ctrl+c
eventually holds $'label\tradius\nA\t9\nB\t16'

# A program asks while the window is busy, and is gone before the answer.
for target in UTF8_STRING TARGETS; do
    kill -STOP "$pid"
    status=0
    timeout 1 xclip -selection clipboard -o -t "$target" || status=$?
    kill -CONT "$pid"
    ((status == 124)) || fail "xclip did not give up, but ended with $status"
    # A program that came at once could get the same number for its window, and hide the fault.
    sleep 0.5
    kill -0 "$pid" || fail "a request that was given up ended the window: $(cat said)"
    holds $'label\tradius\nA\t9\nB\t16' || fail "the copy is lost after a request that was given up"
done

press ctrl+shift+v
shows 9 16 9 16

# 18 MB, which is more than one request holds, in few enough disks to be quick.
awk 'BEGIN { print "label,radius"; for (i = 0; i < 90000; i++) printf "d%0200d,1\n", i }' >long.csv
xclip -selection clipboard -quiet long.csv 2>/dev/null &
eventually timeout 20 xclip -selection clipboard -o -t TARGETS >targets
eventually bash -c 'timeout 20 xclip -selection clipboard -o | cmp -s - long.csv'
press ctrl+v
eventually title_has "span 180000 "

# Quitting waits for the copy, so by then it has been tried.
press ctrl+c ctrl+q d
wait "$pid" || fail "exit status $?: $(cat said)"
pid=
timeout 20 xclip -selection clipboard -o | cmp -s - long.csv || fail "the refused copy changed the clipboard"
