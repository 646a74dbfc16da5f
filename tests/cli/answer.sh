#!/usr/bin/env bash
# coinshelf check --answer
# shellcheck source=tests/cli/common.bash
source "$(dirname "$0")/common.bash"

# says STATUS PART OUTPUT ARGUMENTS...: the report on a solver's output.
says() {
    local expected=$1 part=$2 output=$3 status=0
    shift 3
    printf '%b\n' "$output" | coinshelf check "$@" --answer - >stdout || status=$?
    [[ $status == "$expected" ]] || fail "$output for $*: exit status $status: $(cat stdout)"
    grep -qF -- "$part" stdout || fail "$output for $*: printed $(cat stdout), without $part"
}

says 1 'Wrong on 3 disks, radii 5 1 5: it prints 18.944, and the shortest span is 20.' 18.944 --radii '5 1 5'
says 1 'That is the span if only neighbours are kept apart. The two disks of radius 5 then overlap.' \
    18.944 --radii '5 1 5'
says 0 'Took 20 as the span' 'The length is 20.000' --radii '5 1 5'
says 1 'The order 4 1 4 gives 16.' 17.000 --radii '4 4 1'
says 0 Right 17.000 --radii '4 4 1' --task given
says 0 Right 17.000 --radii '4 4 1' --within 4/3
says 0 'Shelf 1: ratio 1.0625.' 17.000 --radii '4 4 1' --within 4/3
says 0 '"mean_ratio":1.0625' 17.000 --radii '4 4 1' --within 4/3 --format json
says 0 Right 17.000 --radii '4 4 1' --tolerance 1
says 1 'it prints NaN' nan --radii '5 1 5'
says 1 'Several mistakes fit' 121.000 --radii '1 100'
says 1 '"verdict":"no_answer","claimed":null,"expected":20.0,"likely_fault":null' '' --radii '5 1 5' --format json

# A bare list after the span is the order. Before it, or with words, it may be an echo.
says 1 '"verdict":"wrong_span"' '20.000\n5 5 1' --radii '1 5 5' --format json
says 1 '"verdict":"wrong_span"' '20.000\n1 5 5' --radii '1 5 5' --format json
for echo in '1 5 5\n20' '20\nsorted: 5 5 1' '20\n5 5 1 (sorted)' '20\nIn descending order: 5 5 1' \
    '20\nLajiteltu:\n5 5 1' '20\n1 5 5\n5 1 5'; do
    says 0 Right "$echo" --radii '1 5 5'
done

# Numbers that fit only a sorted copy of the radii prove nothing, unless another shelf rules that out.
for sorted in '20\n1 0 2' '2 1 3'; do
    says 0 '"verdict":"undecided"' "$sorted" --radii '5 1 5' --format json
done
says 0 '"verdict":"undecided"' '20\nx: 9.472 5 15' --radii '5 5 1' --format json
says 1 '"verdict":"too_short"' '18\n1 0 2' --radii '5 1 5' --format json
printf '2\n3 5 1 5\n3 5 1 5\n' >twice.txt
says 1 '1 wrong, 0 undecided and 1 right' '20.000\n1 0 2\n20.000\n0 1 2' twice.txt

# The span is chosen without knowing the answer. Where the rules leave two numbers, the user says which.
for printout in 'foo 20.000\nbar 18.944' 'foo 18.944\nbar 20.000'; do
    says 0 "Say which, with --span-after foo or --span-after bar." "$printout" --radii '5 1 5'
done
says 0 '"verdict":"undecided","claimed":null,"candidates":[{"span":20.0,"after":"foo"},{"span":18.944,"after":"bar"}]' \
    'foo 20.000\nbar 18.944' --radii '5 1 5' --format json
says 0 Right 'foo 20.000\nbar 18.944' --radii '5 1 5' --span-after foo
says 1 'it prints 18.944' 'foo 20.000\nbar 18.944' --radii '5 1 5' --span-after bar
says 1 'no number follows "baz"' 'foo 20.000' --radii '5 1 5' --span-after baz
says 1 'it prints 18.944' 'try 20.000\nanswer: 18.944' --radii '5 1 5'
says 0 Right '20.0\n2\n1\n3' --radii '5 1 5' --task given

gbk='1 1 2\n\xCB\xB3\xD0\xF2\xA3\xBA\n2 1 1\n\xBF\xED\xB6\xC8\xA3\xBA7.657'
says 1 'but its order gives' "$gbk" --radii '1 1 2' --encoding gbk
says 0 '--encoding would let its words be read' "$gbk" --radii '1 1 2'
refuses 'an encoding that iconv knows' stress --encoding nonsense -- true

truncate -s 65M long.log
refuses 'longer than 64 MiB' check --radii '5 1 5' --answer long.log

says 1 'add --tolerance 0.5' 7 --radii '1 3'
says 0 Right 7 --radii '1 3' --tolerance 0.5

# A diagnosis fits every failure, and is not given for a right answer.
printf '3\n2 1 100\n3 5 1 5\n2 1 1\n' >cases.txt
says 1 '2 wrong, 0 undecided and 1 right, of 3 shelves.' '121.000\n18.944\n4.000' cases.txt
says 1 '"claimed":121.0,"expected":200.0,"likely_fault":"neighbours_only"' \
    '121.000\n18.944\n4.000' cases.txt --format json
says 1 '"verdict":"right","claimed":4.0,"expected":4.0,"likely_fault":null' \
    '121.000\n18.944\n4.000' cases.txt --format json
says 1 'No usual mistake fits' '202.000\n18.944\n4.000' cases.txt
says 0 'Right on all 3 shelves.' '200.000\n20.000\n4.000' cases.txt

refuses 'cannot read missing.txt' check cases.txt --answer missing.txt
