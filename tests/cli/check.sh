#!/usr/bin/env bash
# coinshelf check, and the words that the window takes.
# shellcheck source=tests/cli/common.bash
source "$(dirname "$0")/common.bash"

# rejects PART ARGUMENTS...: exit status 1, and that on standard output.
rejects() {
    local part=$1 status=0
    shift
    coinshelf check "$@" >stdout || status=$?
    [[ $status == 1 ]] || fail "check $*: exit status $status, not 1"
    grep -qF -- "$part" stdout || fail "check $*: printed $(cat stdout), without $part"
}

# Two disks of radius 9 need 18 between their footpoints.
printf 'label,radius,x\nright,9,12\nsmall,1,6\nleft,9,0\n' >across.csv
rejects 'left (radius 9, x 0) and right (radius 9, x 12) by 6, across 1 disk' across.csv
rejects '"depth":6.0' across.csv --format json
mentions Tolerated check across.csv --tolerance 6
rejects 'The first is shelf 6' --example faulty-trace
[[ $(head -n 2 stdout) == 'Invalid shelves: '* && $(head -n 2 stdout) == "$(tail -n 2 stdout)" ]] ||
    fail "the conclusion does not stand both first and last: $(cat stdout)"

# Radii 1 and 2 need 2.8284…
printf 'radius,x\n1,1.000\n2,3.828\n' >rounded.csv
mentions Rounding check rounded.csv
rejects INVALID rounded.csv --tolerance 0

echo '{"span":4,"disks":[{"radius":1,"x":1},{"radius":1,"x":6}]}' >loose.json
mentions 'WRONG: 3 less' check loose.json
mentions '3 in 1 gap' check loose.json
mentions 'no positions to judge' check --radii '2 1 2'

coinshelf generate log-uniform -n 5000 | coinshelf solve - --algorithm greedy --format json >solved.json
mentions '"valid":true' check solved.json --format json

refuses 'text or json' check across.csv --format csv
refuses '0 or more' check across.csv --tolerance -1
refuses 'too many' 1.csv 2.csv 3.csv 4.csv 5.csv 6.csv
refuses 'needs a file' --watch
