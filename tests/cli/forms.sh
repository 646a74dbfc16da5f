#!/usr/bin/env bash
# Near relations of the field files, and ordinary files that only resemble them.
# shellcheck source=tests/cli/reading.bash
source "$(dirname "$0")/reading.bash"

text_reads '2 1 2|5 5 1 9' '2\n\n3\n2 1 2\n\n4\n5 5 1 9\n'
text_reads '5|2 1 2|4 4' '1 5\n3 2 1 2\n2 4 4\n'
text_reads '1.5 2.5 3.5|7.5 8.5' '3\n1.5 2.5\n3.5\n2\n7.5 8.5\n' --input-format contest
text_reads '2 2' 'name,r,qty\na,1,0\nb,2,2\n'
text_reads '10 10 25' 'Part,Diameter,Qty\na,20,2\nb,50,1\nTotal,,3\n'
noted Total
text_reads '2 3 7' 'name,radius\na,2\nb,3\nTotal,7\n'
noted Total
text_reads '2 3' 'Name,A,B,Total\nRadius,2,3,5\n'
noted 'left out'
text_reads '4 5' 'name,Inner Diameter,Outer Diameter\na,6,8\nb,8,10\n'
noted Inner
text_reads '2 3 5' 'name,r\nmin,2\ntyp,3\nmax,5\n'
text_reads '1 2' 'name,r\na,1\na,2\n'
noted label

for text in 'r,qty\n1,2.5' 'r,qty\n1,-2' 'r,qty\n1,9000000\n2,9000000' '[{"radius_mm":20},{"radius_cm":2}]' \
    'name,d\na,20 mm\nb,2"' '{"radii":[2,1,2],"positions":[2,5]}' '[1. 2. ... 8. 9.]' '[1, NaN, 2]'; do
    printf %b "$text" >input
    refuses input solve input
done

for text in 'radius,centerX\n2,2\n0.4,3.789\n2,5.578' '# x y r\n2 2 2\n3.789 0.4 0.4\n5.578 2 2' \
    'r = [2.  0.4 2. ]\nx = [2.    3.789 5.578]' 'radius\t2\t0.4\t2\nx\t2\t3.789\t5.578' \
    '[INFO] placed r=2 x=2\n[INFO] placed r=0.4 x=3.789\n[INFO] placed r=2 x=5.578'; do
    printf %b "$text" >input
    overlaps input
done

for text in 'label,radius\nr,2\nx,3' 'name,r\nx=1,2\nr=2,3' 'name,r\nSummer,2\nTotally,3' 'name,r\n---,2\nb,3' \
    'name,radius,position\na,2,left\nb,3,right' 'name,diameter\n1 euro,4\n2 euro,6'; do
    text_reads '2 3' "$text"
    quietly
done
