#!/usr/bin/env bash
# A refusal ends with options for that very file. Pasted into a shell, they must give the right disks.
tables=$(realpath "$(dirname "$0")/../data/tables")
# shellcheck source=tests/cli/reading.bash
source "$(dirname "$0")/reading.bash"
cp "$tables"/* .

# advised RADII FILE
advised() {
    local said advice=()
    refuses 'add --' solve "$2"
    said=$(cat stderr)
    eval "advice=(--${said##*add --})"
    reads "$1" "$2" "${advice[@]}"
}

# text_advised RADII TEXT
text_advised() {
    printf %b "$2" >input
    advised "$1" input
}

# The radii are in a column that no header explains.
advised '10.5 13.25' unknown-header.csv
holds label 'North mint South mint'
advised '0.1 0.15' internal-diameter.csv
advised '0.6 0.45 0.9' no-header.csv
advised '0.25 0.2 0.15 0.12' two-head-lines.txt
advised '2439.5 6052 6378 3396' planets.csv
advised '8.125 9.875 12.875' coins.md
advised '13 14 23.5' bearings.csv
advised '8.5 13.5 17' catalogue.csv
advised '2439.5 6052 6378' planets-sideways.csv
text_advised '16 9' 'Piece,Year,Module,Weight\na,161,32,24.1\nb,170,18,3.2'
text_advised '1 2' 'Nominal Outside Wall\n1.5 2 0.1\n3.5 4 0.2'
advised '0.25 0.2 0.15' triples.json
advised '0.2 0.3' packing.json
advised '0.7 0.6' two-lists.json
text_advised '2 3' 'radius,diameter\n2,10\n3,12'

# The column's name would not survive the shell, or the commas of the option.
text_advised '1.5 2' "name,Maker's \$ width (mm)\na,3\nb,4"
text_advised '1.5 2' 'name,"Width, outer (mm)"\na,3\nb,4'

# Some rows or cells are bad.
advised '10.5 19' na-row.csv
advised '1821.6 1560.8' moons.csv
text_advised '1.5 2' 'name,Width (mm)\na,3\nb,N/A\nc,4'
text_advised '1 2' '1\n2\nthree'
text_advised 1 '1\n-1'
text_advised 1 '[{"r": 1}, {"r": null}]'
text_advised 1 'r,qty\n1,2.5'
text_advised 1 'r,qty\n1,-2'
advised '20 20' "$tables/../field/two-units.json"

# A comma could set off thousands.
text_advised '617 1172.5' 'name\td\na\t1,234\nb\t2,345'

# The radius round a list of records is a container's, and so is that of a lone record beside the list.
text_advised '2 3' '{"radius": 50, "circles": [{"r": 2}, {"r": 3}]}'
text_reads '2 3' '{"container": {"radius": 50}, "circles": [{"r": 2}, {"r": 3}]}'
noted '"container"'
text_reads '9.5 9' '{"penny": {"diameter": 19}, "year": "none", "d\\u00e9cime": {"diameter": 18}}'
holds label 'penny décime'
quietly
text_reads 2 '{"version": 2, "circles": [{"r": 2}]}' --columns radius=r

# Where no option gives the right disks, none is advised.
for hopeless in 'name,radius,unit\na,2,mm\nb,3,cm' 'name,diameter\na,0.75 in (19 mm)\nb,1 in (25 mm)'; do
    printf %b "$hopeless" >input
    refuses 'line' solve input
    ! grep -q 'add --' stderr || fail "$hopeless: $(cat stderr)"
done

# Without a header, the first row is a disk too.
cp "$tables"/../rows/* .
advised '40.5 35.5 28 33 12' tabs.tsv
holds label 'lid cup jar tin box'
refuses 'there is no column "lid"' solve tabs.tsv --columns radius=2,label=lid
advised '40 35 28 33' numbered.tsv
advised '40 35.5 52' aligned.txt
advised '83 26.4 62.8' bars.txt
text_reads '40 35 28' 'lid,40,big\ncup,35,3\njar,28,4' --columns radius=2
text_reads '35 28' 'lid,40,big\ncup,35,3\njar,28,4' --columns radius=2 --head-lines 1
text_advised '40 35 28' 'D\t40\nE\t35\nF\t28'

# The fullest column is advised, even against a better name.
advised '9.25 11 12.25 13.05' sparse.csv
text_advised '5 6 8 9' 'kind,a,Width\np,5,\nq,6,\nr,,7\ns,8,\nt,9,'
printf 'thing,extent,count of\na,2 mm,7\nb,3 cm,9\n' >input
refuses 'line 3: it has both "mm" and "cm"' solve input
! grep -q 'add --' stderr || fail "mixed units: $(cat stderr)"

# A size in a unit of length is no square root.
advised '25 27 30' size-in-mm.csv
text_advised '12 12 5' 'name,size,qty\npan,24 cm,2\ncup,10 cm,1'
holds label 'pan pan 2 cup'
text_advised '12 5' 'size,unit\n24,cm\n10,cm'
text_advised '12 5' '[{"size": "24 cm"}, {"size": "10 cm"}]'
text_reads '4 9' 'name,size\na,2\nb,3'

# One name has the word radius or diameter in it.
reads '32 19' average-diameter.csv
noted 'Average diameter'
text_reads '3 4' 'name\tmeanRadius\na\t3\nb\t4'
holds label 'a b'
text_advised '3 4' 'name,Min diameter,Max diameter\na,5,6\nb,7,8'

reads '1 2 3' own-total.json
text_reads '2 0.4 2' '2, 0.4, 2'
quietly
text_reads '2' 'r,qty\n1,0\n2,1'
noted 'quantity is 0'
