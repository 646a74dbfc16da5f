#!/usr/bin/env bash
# Figures from the command line, opened in their readers.
# shellcheck source=tests/cli/common.bash
source "$(dirname "$0")/common.bash"

pages_in() {
    pdfinfo "$1" | sed -n 's/^Pages: *//p'
}

printf '%s\n' 'label,radius' '50% <b> #1_{,9' 'middle,4' 'small,1' 'large,8' >disks.csv
span=$(coinshelf solve disks.csv --algorithm greedy --format span)

for extension in png svg pdf tex ipe; do
    prints '' render disks.csv --algorithm greedy -o "figure.$extension"
    coinshelf render disks.csv --algorithm greedy -o "again.$extension"
    cmp "figure.$extension" "again.$extension" || fail "$extension: other bytes the second time"
    ln -s /dev/full "full.$extension"
    refuses 'No space left' render disks.csv --algorithm greedy -o "full.$extension"
done

[[ $(head -c 4 figure.png | tail -c 3) == PNG ]] || fail "the PNG is not one"
coinshelf render --radii '2 1 2' -o large.png --scale 3
read -r high low < <(od -An -j18 -N2 -tu1 large.png)
((256 * high + low == 3 * 960)) || fail "--scale 3 gives a width of $((256 * high + low))"
refuses 'pixels of a PNG' render --radii '2 1 2' -o large.svg --scale 3
refuses 'from 0.25 to 12' render --radii '2 1 2' -o large.png --scale 0

# 12 cm are 340.157 points, or 1417 pixels at 300 to the inch.
for extension in png svg pdf tex ipe; do
    prints '' render disks.csv --width 12cm -o "print.$extension"
done
pdfinfo print.pdf | grep -q 'Page size: *340\.15' || fail "the PDF is not 12 cm wide"
grep -q '<svg .*width="340\.15[0-9]*pt"' print.svg || fail "the SVG is not 12 cm wide"
grep -qF 'rectangle (340.15' print.tex || fail "the TikZ picture is not 12 cm wide"
grep -qF 'paper="340.15' print.ipe || fail "the Ipe page is not 12 cm wide"
read -r high low < <(od -An -j18 -N2 -tu1 print.png)
((256 * high + low == 1417)) || fail "12 cm are $((256 * high + low)) pixels"
for width in 8cm 4.5in 425pt; do
    coinshelf render disks.csv --width "$width" -o print.svg
    grep -qE 'font-size="(9|9\.0[0-9]*|8\.9[0-9]*)".*>Greedy' print.svg || fail "$width: no title of 9 points"
done
for width in 12 12px cm 6cm 41cm -12cm nancm 12cmx; do
    refuses 'from 7cm to 40cm' render disks.csv --width "$width" -o print.pdf
done
refuses 'is for figures' render disks.csv --width 12cm -o print.html
echo '{"radii": [2, 1], "caption": "Two coins"}' >captioned.json
coinshelf render captioned.json --width 8cm -o with.svg
coinshelf render captioned.json --width 8cm --no-caption -o without.svg
grep -q 'Two coins' with.svg || fail "the caption is missing"
! grep -q 'Two coins' without.svg || fail "--no-caption leaves the caption in"

rsvg-convert -o shown.png figure.svg || fail "the SVG does not open"
grep -qF '>50% &lt;b&gt; #1_{</text>' figure.svg || fail "the SVG has lost the label"
pdftotext figure.pdf text
grep -qF '50% <b> #1_{' text || fail "the PDF has lost the label"
grep -qF "span ${span:0:4}" text || fail "the PDF does not show the span $span"
[[ $(pages_in figure.pdf) == 1 ]] || fail "one shelf took $(pages_in figure.pdf) pages"

# Each disk is a step, and each step a page in every format that has pages.
for extension in pdf tex ipe; do
    coinshelf render disks.csv --algorithm greedy --steps -o "steps.$extension"
done
pages=$(pages_in steps.pdf)
((pages >= 4)) || fail "the steps of four disks took $pages pages"
[[ $(grep -cF '\begin{tikzpicture}' steps.tex) == "$pages" ]] || fail "TikZ has other pages than the PDF"
[[ $(grep -cF '<page>' steps.ipe) == "$pages" ]] || fail "Ipe has other pages than the PDF"

for lesson in 1 2 3 4 5 6; do
    coinshelf render --example "lesson-$lesson" -o lesson.pdf
    (($(pages_in lesson.pdf) > 1)) || fail "lesson $lesson has no page for each shelf"
done

coinshelf render --example faulty-trace --shelf 6 -o frame.pdf
[[ $(pages_in frame.pdf) == 1 && $(pdftotext frame.pdf -) == *"D and F overlap by 6.649"* ]] || fail "--shelf 6"
refuses "the last is 8" render --example faulty-trace --shelf 9 -o frame.pdf

coinshelf generate uniform -n 5000 | coinshelf render - -o flat.pdf
[[ $(pdftotext flat.pdf -) == *Greedy* ]] || fail "cropping a flat shelf cost its bars"

# TeX's lengths end at 16,383 points, whatever the radii.
for radii in '1e-9 2e-9 3e-9' '1e12 1 1e12 1e6'; do
    tr ' ' '\n' <<<"$radii" >radii.txt
    coinshelf render radii.txt --algorithm greedy -o scale.tex
    grep -oE '\(-?[0-9.]+,-?[0-9.]+\)|radius=[0-9.]+' scale.tex | grep -oE '[0-9.]+' |
        awk '$1 > 16000 { beyond = 1 } END { exit beyond || !NR }' || fail "$radii: out of TeX's range"
done

coinshelf render disks.csv --steps -o steps.gif
[[ $(head -c 6 steps.gif) == GIF89a ]] || fail "the GIF is not one"
coinshelf render disks.csv -o still.gif 2>said
grep -qF -- --steps said || fail "a GIF that does not move gave no hint"
# This lesson moves the most.
coinshelf render --example lesson-2 -o hiding.gif
(($(wc -c <hiding.gif) < 5000000)) || fail "lesson 2 takes $(wc -c <hiding.gif) bytes"
ln -s /dev/full full.gif
refuses 'No space left' render disks.csv --steps -o full.gif

# On a terminal a GIF shows its progress. Ctrl+C, typed once that is seen, leaves the folder as it was.
mkdir film
echo old >film/old.gif
: >terminal
status=0
{
    timeout 60 bash -c 'until grep -qF "Ctrl+C cancels" terminal; do sleep 0.1; done'
    printf '\3'
} | SHELL=/bin/sh script -qefc "exec '$program' render --example lesson-2 -o film/old.gif" /dev/null >>terminal || status=$?
[[ $status == 2 && $(<terminal) == *"not written: cancelled"* ]] || fail "Ctrl+C: status $status, $(<terminal)"
[[ $(ls -A film) == old.gif && $(<film/old.gif) == old ]] || fail "Ctrl+C left $(ls -A film)"

# One row is the default. In more rows, disks are large enough for their labels.
coinshelf generate uniform -n 120 --min 5 --max 100 -o long.csv
for rows in 1 4 auto; do coinshelf render long.csv --rows "$rows" -o "rows-$rows.svg"; done
coinshelf render long.csv -o rows.svg
cmp rows.svg rows-1.svg || fail "the default is not one row"
texts() { grep -c '^<text' "rows-$1.svg"; }
(($(texts 1) < 30 && $(texts 4) > 60 && $(texts auto) > $(texts 4))) || fail "labels: $(texts 1), $(texts 4), $(texts auto)"
refuses --rows render long.csv --rows 0 -o rows.svg

refuses .pdf render disks.csv -o figure.bmp
[[ ! -e figure.bmp ]] || fail "a file of an unknown format was made"
refuses missing/figure.pdf render disks.csv -o missing/figure.pdf
printf 'nonsense\n' >bad.txt
refuses nonsense render bad.txt -o figure.pdf
cmp figure.pdf again.pdf || fail "bad input cost the figure that was there"
