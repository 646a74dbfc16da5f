#!/usr/bin/env bash
# stress, on right and faulty solvers.
# shellcheck source=tests/cli/stress.bash
source "$(dirname "$0")/stress.bash"

passes counted -- "$solver" right counted span
passes counted -- "$solver" right end order
passes "counted: the count, a line of radii, then a closing 0" -- "$solver" right zero prose
passes cases -- "$solver" right cases prose
passes list -- "$solver" right list float
passes "" -- "$solver" right json positions
passes counted --min 0.5 --max 3 --decimals 2 "$solver" right counted order
passes counted -- "$solver" right_with_status counted span
passes counted --task given -- "$solver" order_not_searched counted span
passes counted --within 6/1 -- "$solver" diameters_summed counted span
# A count that is taken for a radius hides among these disks, as long as they are few.
passes "" --min 20 -- "$solver" right list span

# diagnoses MISTAKE DISKS: it is named, on a shelf of so many disks.
diagnoses() {
    local radii="\"radii\":\\[([0-9.]+,){$(($2 - 1))}[0-9.]+\\]"
    finds "$radii.*\"likely_fault\":\"$1\"" --format json -- "$solver" "$1" counted span
    finds "$radii.*\"likely_fault\":\"$1\"" --format json --seed 1 -- "$solver" "$1" cases order
}
diagnoses neighbours_only 3
diagnoses walls_ignored 2
diagnoses diameters_summed 2
diagnoses order_not_searched 3
diagnoses linear_order_assumed 4
finds '"radii":\[1.0,1.0,1.0\].*"likely_fault":null' --format json -- "$solver" odd_error counted span

# 10 + 4 sqrt(5) is what neighbours alone allow; the two large disks need 20.
finds '^Wrong on 3 disks, radii [15 ]{5}: it prints 18.944, .* 20\.' -o fed -- "$solver" neighbours_only counted span
[[ $("$solver" neighbours_only counted span <fed) == 18.944 ]] || fail "-o saved $(cat fed)"
finds 'radii (10 11|11 10):' --min 9.5 --decimals 1 --max 11 --tolerance 0.01 -- "$solver" diameters_summed list span

finds '^Crash on 4 disks, radii 1 1 1 1: .*signal 6.*index out of range' -- "$solver" crash counted span
finds '^Crash on 1 disk, radius 1:.*--feed cases' -- "$solver" crash_on_one cases span
finds '^Crash on 2 disks, radii 1 1:.*--feed counted' -- "$solver" crash_on_two counted span
finds '^Timeout on 3 disks, radii 1 1 1:' --timeout 1 -- "$solver" hang counted span
finds '"verdict":"timeout"' --feed list --timeout 0.2 --format json -- yes
finds '"verdict":"no_answer"' --feed list --format json -- true
finds '"verdict":"crash".*"status":1' --feed json --format json -- false

# shellcheck disable=SC2016 # the solver's shell expands it
passes counted -- sh -c '"$0" right counted span | LC_ALL=C xargs printf "%.0f\n"' "$solver"

refuses "give the solver's command" stress
refuses "cannot run ./missing: No such file" stress -- ./missing
refuses "no such luck" stress -- echo no such luck
refuses "raise --decimals" stress --min 0.1 --max 0.9 -- true
refuses "a factor of 1 or more" stress --within 3/4 -- true
refuses "--task needs --answer" check --radii 1 --task given
refuses "both be standard input" check - --answer -
