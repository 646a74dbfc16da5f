#!/usr/bin/env bash
# The default algorithm: proofs, repeatable budgets, progress on a terminal only, and Ctrl+C.
# shellcheck source=tests/cli/common.bash
source "$(dirname "$0")/common.bash"

coinshelf solve --radii "1 3 5 5" --format json >answer
jq -e '.algorithm == "best" and .optimal and (.span - 25.682 | fabs) < 0.0005' answer >/dev/null || fail "$(cat answer)"

coinshelf generate log-uniform -n 300 -o hard
greedy=$(coinshelf solve hard --algorithm greedy --format span)
prints "$(coinshelf solve hard --work-limit 4 --seed 5 --threads 1 --format csv)" \
    solve hard --work-limit 4 --seed 5 --threads 3 --format csv
refuses "--work-limit" solve hard --work-limit 0

coinshelf solve hard --time-limit 1 --format span >/dev/null 2>said
[[ ! -s said ]] || fail "progress went to a file: $(cat said)"

# Ctrl+C is typed on a terminal of its own, once the progress shows.
: >screen
{
    until grep -q 'Ctrl+C stops' screen; do sleep 0.1; done
    printf '\003'
} | SHELL=/bin/sh script -qfec "exec '$program' solve hard --time-limit 1e6 --format json -o early" screen >/dev/null
grep -q 'best so far' screen || fail "the terminal shows $(cat screen)"
jq -e --argjson greedy "$greedy" '(.disks | length) == 300 and .span < $greedy and .lower_bound < .span' early >/dev/null ||
    fail "$(cat early)"
