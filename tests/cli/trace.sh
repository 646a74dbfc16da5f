#!/usr/bin/env bash
# A solver's trace as its answer, and the greedy's steps in it.
# shellcheck source=tests/cli/common.bash
source "$(dirname "$0")/common.bash"

# says PART RADII FRAME...: each frame is a list of radius:x.
says() {
    local part=$1 radii=$2 frame
    shift 2
    for frame; do
        echo "a line of the solver's log, with span 7"
        sed -E 's/([0-9.]+):([-0-9.]+)/{"radius":\1,"x":\2}/g; s/ /,/g; s/.*/{"caption":"span 1","disks":[&]}/' <<<"$frame"
    done >trace
    coinshelf check --radii "$radii" --task greedy --answer trace >stdout || true
    coinshelf check --radii "$radii" --task greedy --answer trace --format json >>stdout || true
    grep -qF -- "$part" stdout || fail "$*: printed $(cat stdout), without $part"
}

says Right '36 16 4' 36:0 '36:0 16:48' '36:0 16:48 4:32'
says Right '36 16 4' 36:0 '36:0 16:48' '36:100 16:52 4:68'
says Right '5 3' 5:0 '5:0 3:7.75'
says Right '50 51' 51:0.0 '51:0.0 50:101.0'
says Right '36 16 4' '36:0 16:48 4:24'
says 'leans on the smaller' '36 16 4' 36:0 '36:0 16:48' '36:0 16:48 4:24'
says '"verdict":"wrong_step","first_wrong_step":3' '36 16 4' 36:0 '36:0 16:48' '36:0 16:48 4:24'
says 'only if no gap' '36 16 4' 36:0 '36:0 16:48' '36:0 16:48 4:-24'
says 'beside the larger' '36 25 16' 36:0 '36:0 25:60' '36:0 25:60 16:100'
says 'from the largest' '36 16' 16:0 '16:0 36:48'
says 'must touch' '36 16' 36:0 '36:0 16:50'
says 'stays where' '36 16 4' 36:0 '36:0 16:48' '36:0 16:50 4:34'
says wrong_disks '36 16' 36:0
