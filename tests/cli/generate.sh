#!/usr/bin/env bash
# coinshelf generate
# shellcheck source=tests/cli/common.bash
source "$(dirname "$0")/common.bash"

radii() {
    coinshelf generate "$@" | tail -n +2 | cut -d, -f2 | paste -sd' '
}

# A seed is a promise. These were worked out in Python, from SplitMix64 and each family's definition.
[[ $(radii uniform -n 5 --seed 7) == "39.5931 2.66204 90.1753 58.7101 45.7917" ]] || fail "uniform"
[[ $(radii log-uniform -n 5 --seed 7) == "6.02087 1.08038 63.3172 14.6508 8.03311" ]] || fail "log-uniform"
[[ $(radii pareto -n 5 --seed 7) == "1.63889 1.01707 10.0767 2.39768 1.82629" ]] || fail "pareto"
[[ $(radii log-normal -n 5 --seed 7) == "0.129616 8.63654 0.307083 0.434443 0.771941" ]] || fail "log-normal"
[[ $(radii harmonic -n 4) == "1 0.5 0.3333333333333333 0.25" ]] || fail "harmonic"
[[ $(radii uniform -n 5) == "$(radii uniform --count=5 --min 1 --max 100 --seed 0)" ]] || fail "the defaults"
[[ $(radii uniform -n 2 --min 1/4 --max 0.25) == "0.25 0.25" ]] || fail "a range of one radius"

prints "$(coinshelf solve --example greedy-trap --format csv)" solve - --format csv \
    < <(coinshelf generate greedy-trap -n 9 --max 99)
coinshelf generate greedy-trap -n 3 --min 500 2>&1 >/dev/null | grep -q "ignores --min" || fail "no note on --min"
coinshelf generate pareto -n 3 --max 5 2>&1 >/dev/null | grep -q "ignores --min and --max" || fail "no note on --max"

# On three disks the greedy is worst when the small one just fails to hide: 17 against 16 on radii 4 4 1.
coinshelf generate worst-greedy -n 3 --seed 2 -o worst.csv 2>note
grep -q 'the greedy takes at least 1.062' note || fail "the ratio: $(cat note)"
for method in greedy best; do coinshelf solve worst.csv --algorithm $method --format span; done |
    LC_ALL=C awk '{ span[NR] = $1 } END { exit !(span[1] / span[2] > 1.062) }' || fail "worst-greedy"
# The climb for eight disks ends lower than that for five, whose shelf then stands in.
coinshelf generate worst-greedy -n 8 2>&1 >/dev/null | grep -qE 'at least 1\.(18[4-9]|19|2)' || fail "eight disks"
refuses "at most 20 disks" generate worst-linear -n 21

for format in csv json; do
    prints "" generate log-uniform -n 1e3 --min 1e-30 --max 1e30 --format $format -o "saved.$format"
done
[[ $(jq '.disks | length' saved.json) == 1000 ]] || fail "the number of disks in JSON"
prints "$(coinshelf solve saved.csv --algorithm given --format json)" solve saved.json --algorithm given --format json

example=$(coinshelf generate --help | tail -n 1)
[[ $(eval "$example") == label,radius* ]] || fail "the example in --help: $example"

refuses "pareto, log-normal, worst-greedy or worst-linear" generate -n 3
refuses 'not "normal"' generate normal -n 3
refuses 'not "-"' generate - -n 3
refuses "with -n" generate uniform 3
refuses "number of disks" generate uniform
for count in 0 -1 2.5 10000001 1e99 many; do
    refuses "whole number from 1 to 10000000" generate uniform -n $count
done
refuses "--min takes a radius" generate uniform -n 3 --min 0
refuses "--max takes a radius" generate uniform -n 3 --max 1e31
refuses "--min is 1 and --max is 0.5" generate uniform -n 3 --max 0.5
refuses "below 1e-30" generate greedy-trap -n 3 --max 1e-30
refuses 'csv or json, not "span"' generate uniform -n 3 --format span
refuses "another subcommand" generate uniform -n 3 --algorithm greedy
refuses "another subcommand" solve --radii 1 --min 2
refuses "cannot write to missing/saved" generate uniform -n 3 -o missing/saved
