#!/usr/bin/env bash
# Input beyond a limit is refused by naming the limit or the cause, and no option is advised that would misread it.
# shellcheck source=tests/cli/reading.bash
source "$(dirname "$0")/reading.bash"

# hopeless PART: of the file named input.
hopeless() {
    refuses "$1" solve input
    ! grep -q 'add --' stderr || fail "$1: $(cat stderr)"
}

label=$(printf 'a%.0s' {1..230})
printf 'label,radius,quantity\n%s,1,9000000\nb%s,2,9000000\n' "$label" "$label" >input
hopeless 'line 3: more than the limit of 10,000,000 disks'
printf 'label,radius,quantity\na,1,70000\nb,2,3\n' >input
[[ $(coinshelf solve input --algorithm given --format csv | grep -c '^[ab]') == 70003 ]] || fail "copies were lost"

{ seq -f 'Title line %g' 200000 && printf 'name,radius\na,2\nb,3\n'; } >input
refuses 'limit of 99 lines of titles and comments; add --head-lines 200001' solve input
reads '2 3' input --head-lines 200001
{ seq -f 'Title%g' 200000 && printf '2\n3\n'; } >input
hopeless 'limit of 200 lines'

{ printf '{"n": 3, "a":' && printf '{"a":%.0s' {1..20000} && printf '{"radii": [2]}' && printf '}%.0s' {0..20000}; } >input
hopeless 'limit of 8 levels'
{ printf '[%.0s' {1..20000} && printf 2 && printf ']%.0s' {1..20000}; } >input
hopeless 'limit of 8 levels'

{ seq -f 'c%g' -s, 50000 | tr '\n' , && echo radius && seq -s, 50001 && seq -s, 50001; } >input
hopeless 'limit of 256 KiB'
{ seq -f 'c%g' -s, 300 && seq -s, 5 304 && seq -s, 9 308; } >input
hopeless 'limit of 256 to choose from'

seq -f 'placed q%g=12.345' 200000 >input
hopeless 'no name in the file is radius, diameter or size'
