#!/usr/bin/env bash
# Files as they are really saved, and those that are refused.
# shellcheck source=tests/cli/common.bash
source "$(dirname "$0")/common.bash"

table=$'Name;Diameter (mm)\r\nZoë;2,5\r\n'
for encoding in UTF-8 UTF-16 UTF-16LE UTF-16BE UTF-32 WINDOWS-1252; do
    iconv -f UTF-8 -t $encoding <<<"$table" >coins.json
    prints $'label,radius,x\nZoë,1.25,1.25' solve coins.json --format csv
done

printf '1\n2\nthree\n' >bad.txt
refuses 'bad.txt, line 3: the radius "three" is not a number' solve bad.txt
refuses 'standard input, line 2: the radius "-1"' solve - <<<$'1\n-1'
refuses "absent.csv: No such file" solve absent.csv
refuses "welcome" solve --example nonesuch
printf 'PK\3\4\0\0\0\0' >book.xlsx
refuses "not a text file" solve book.xlsx
truncate -s $((2 ** 30 + 1)) huge
refuses "1 GiB" solve huge

refuses "--decimal" solve --radii 1,5
prints 3 solve --radii 1,5 --decimal comma --format span
prints 4 solve - --columns -,diameter --format span <<<"9 4"
echo 3 >-dash
prints 6 solve --format span -- -dash
prints 12 solve --radii "2 2 2" --format span 2>notes
[[ ! -s notes ]] || fail "typed radii got a note: $(cat notes)"
