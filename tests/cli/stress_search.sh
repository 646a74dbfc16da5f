#!/usr/bin/env bash
# What stress finds by several cases in a run, by the sizes of its shelves and by climbing.
# shellcheck source=tests/cli/stress.bash
source "$(dirname "$0")/stress.bash"

for reading in cases end zero; do
    says "came as the second case" -- "$solver" right "$reading" order
    finds 'not reset between' -o fed -- "$solver" best_kept "$reading" span
    [[ $("$solver" best_kept "$reading" span <fed) == $'2.000\n2.000' ]] || fail "-o saved $(cat fed)"
done
finds '"radii":\[[0-9].0\],"earlier_radii":\[[0-9].0\].*"state_not_reset"' --format json -- "$solver" best_kept cases prose
# A fault that needs no earlier case is reported without one.
finds '"radii":\[1.0,1.0,1.0\],"verdict"' --format json -- "$solver" odd_error end span
for reading in counted rest list; do
    says "Each run had one case" -- "$solver" right "$reading" order
done

ends 0 '"passed":true,"shelves_by_size":\[([0-9]+,){6}[1-9]' --format json --time-limit 0.001 --max-count 7 -- "$solver" right counted span
says "Disks" -- "$solver" right counted span
finds '^Wrong on 1 disk, radius 1: it prints 4,.*--feed list' -- "$solver" doubled list span
finds '^Wrong on 1 disk, radius 1: it prints 4,.*--feed cases' -- "$solver" doubled cases span

greedy=("$program" solve - --algorithm greedy --format span)
finds 'The worst ratio found is 1\.1[678]' --within 1.16 --feed list -- "${greedy[@]}"
says 'The worst ratio found is 1.1' --within 4/3 --feed list -- "${greedy[@]}"
says 'The worst ratio found is 1:' --within 1.01 -- "$solver" right counted span
