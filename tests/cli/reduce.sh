#!/usr/bin/env bash
# coinshelf reduce, and the triples that solve and check read from its disks.
# shellcheck source=tests/cli/common.bash
source "$(dirname "$0")/common.bash"

says() {
    grep -qF -- "$1" report || fail "said $(cat report), without $1"
}

for format in csv json; do
    prints "" reduce 26 30 "31, 33" 37,43 --format $format -o "yes.$format" 2>report
    says "26 + 31 + 43 = 100"
    says "6, exactly 2(m + 1)"
    prints 6 solve "yes.$format" --algorithm given --format span
    coinshelf solve "yes.$format" --algorithm given --format $format -o "placed.$format"
    mentions "30 + 33 + 37 = 100" check "placed.$format"
    mentions "30 + 33 + 37 = 100" solve "placed.$format" --algorithm given
done
prints "$(cat placed.json)" solve yes.csv --algorithm given --format json
# 17(30 + 3300) / 330000
grep -qx "30,partition,1887/11000" yes.csv || fail "a partition disk's row"
[[ $(jq '[.disks[] | select(.role == "inner frame" and .size == "33/100")] | length' yes.json) == 12 ]] ||
    fail "the inner frame in JSON"

{ head -n 1 yes.csv && tail -n +2 yes.csv | tac; } >mirrored.csv
mentions "37 + 33 + 30 = 100" check mirrored.csv
[[ $(coinshelf solve yes.csv --algorithm linear) != *Triples* ]] || fail "triples from a longer order"
awk -F, -v OFS=, -v CONVFMT=%.17g 'NR > 7 { $3 += 1 } 1' placed.csv >loose.csv
[[ $(coinshelf check loose.csv) != *Triples* ]] || fail "triples from a loose placement"

coinshelf reduce 33 33 33 33 33 35 >no.csv 2>report
says "do not split"
says "= 101, OVERFULL by 1"
says "33 + 33 + 33 = 99, 1 to spare"
says "6.000068"
[[ $(coinshelf check no.csv) != *Triples* ]] || fail "triples from a near miss"
coinshelf reduce 33 33 33 33 33 35 --time-limit 1e-300 >/dev/null 2>report
says "gave up"

example=$(coinshelf reduce --help | tail -n 1)
[[ $(eval "$example" 2>report) == label,role,size* ]] || fail "the example in --help: $example"

refuses "3m integers" reduce
refuses "not 4" reduce 3 3 3 3
refuses "19 is not a multiple of m = 2" reduce 3 3 3 3 3 4
refuses "25 is not above B/4 = 25" reduce 25 35 40
refuses "50 is not below B/2 = 50" reduce 50 25 25
for word in 0 2.5 x - -3; do
    refuses "\"$word\" is not a positive whole number" reduce 3 3 $word
done
refuses "at most 150000, or a near miss" reduce 50000 50000 50001
refuses "too large" reduce 3 3 99999999999999999999999
refuses "limit of 3,000" reduce "$(printf '3 %.0s' {1..3003})"
refuses "cannot write to missing/saved" reduce 3 3 3 -o missing/saved
