#!/usr/bin/env bash
# Small files in the shapes of contest archives, parts lists and packing programs, with their right values.
field=$(realpath "$(dirname "$0")/../data/field")
# shellcheck source=tests/cli/reading.bash
source "$(dirname "$0")/reading.bash"
cp "$field"/* .

# Numbers that are not radii.
reads '2 1 2|5 5 1 9|7 3' cases-to-end.txt
reads '2 1 2|5 5 1 9' cases-closing-zero.txt
reads '20 10 20|50 50 10 90' cases-two-lines.txt
reads '200 170 260|550 510 120 930|700 310' cases-one-to-a-line.txt --input-format contest
quietly
both_ways solve cases-one-to-a-line.txt --algorithm given
noted --input-format
reads '12 8 30|9 9|4 25 25 6' shelf-to-a-line.txt --input-format lines
quietly
reads '12 8 30 9 9 4 25 25 6' shelf-to-a-line.txt
noted --input-format
reads '10 10 10 25 25' quantity.csv
quietly
reads '1.25 2.5 0.75' mixed-fractions.txt
reads '2 3 4' with-total.csv
noted Total
refuses unit solve two-units.json

# Positions.
for file in center-x.csv two-lists.txt positions.json python-dicts.txt; do
    overlaps "$file"
    quietly
done
overlaps x-y-r.txt
overlaps log-lines.txt
overlaps pairs.json --columns radius,x
quietly
both_ways check pairs.json
noted --columns

# Tables.
reads '0.375 0.625 1.25' inches.csv
quietly
reads '10.65 30.15' outer-diameter.csv
noted Wall
reads '144 900' size-column.csv
noted square
reads '3 4.5' markdown.md
holds label 'jam honey'
noted 'Our jars'
reads '2 0.4 2' sideways.csv
holds label 'A B C'
quietly

reads '1 2' nan-in-stats.json
reads '1 2' vietnamese-1258.csv --encoding cp1258
holds label 'Hoa Lan'
quietly
both_ways check span-above-list.txt
holds claimed_span 7.578
holds claim_right false
