#!/usr/bin/env bash
# Tables as catalogues and packing programs write them, with their right values.
tables=$(realpath "$(dirname "$0")/../data/tables")
# shellcheck source=tests/cli/reading.bash
source "$(dirname "$0")/reading.bash"
cp "$tables"/* .

# Columns by name and by number.
refuses 'Dimension (mm)' solve unknown-header.csv
reads '10.5 13.25' unknown-header.csv --columns 'diameter=Dimension (mm),label=Issuer'
holds label 'North mint South mint'
reads '10.5 13.25' unknown-header.csv --columns 'diameter=DIMENSION (MM),label=1'
holds label '1 2'
reads '0.1 0.15' internal-diameter.csv --columns diameter=3
reads '0.6 0.45 0.9' no-header.csv --columns radius=3
reads '8.5 13.5 17' catalogue.csv --columns diameter=11,label=title
holds label 'Penny Groat Noble'
reads '13 14 23.5' bearings.csv --columns diameter=D
reads '5 6 10' bearings.csv --columns diameter=d
reads '2439.5 6052 6378' planets-sideways.csv --input-format sideways --columns 'diameter=Width (km)'

# Titles.
reads '0.25 0.2 0.15 0.12' two-head-lines.txt --columns -,-,radius
noted 'skipped the heading'
reads '0.25 0.2 0.15 0.12' two-head-lines.txt --columns radius=3 --head-lines 2 --separator spaces
reads '0.2 0.15 0.12' two-head-lines.txt --columns radius=3 --head-lines 3
reads '16 9.25 14' coins-titled.csv --columns diameter=Module
reads '0.6575 1.1875 2.25' pipes.txt --columns diameter=Outside
reads '0.43 0.45 0.35 0.25 0.2' packing.txt --columns radius=4
noted '--head-lines 2 makes it the header'
reads '0.45 0.35 0.25 0.2' packing.txt --columns radius=4 --head-lines 2

# Records in JSON.
reads '0.25 0.2 0.15' triples.json --columns -,-,radius
reads '0.2 0.3' packing.json --columns radius=extent
reads '0.7 0.6' two-lists.json --columns radius=end.3

# Rows without a radius.
reads '10.5 19' na-row.csv --skip-bad-rows
noted 3
reads '1821.6 1560.8' moons.csv --skip-bad-rows
holds label 'Io Europa'

# Numbers.
reads '475 5700 12375 1600' thousands.csv --decimal point
reads '475 5700 12375 1600' thousands.csv
noted --decimal
reads '2439.5 6378 71492' planets-thousands.tsv
noted --decimal
reads '4.2 7.95 21.3' plus-minus.csv

# Names.
reads '30 120 190' empty-corner.csv
holds label 'Lid Plate Tray'
reads '3 5 8 13|2.5 7 9' named-instances.txt --input-format contest
