#!/usr/bin/env bash
# Figures with characters that the typeface lacks, with and without a font that has them.
# shellcheck source=tests/cli/common.bash
source "$(dirname "$0")/common.bash"
# shellcheck source=tests/cli/fonts.bash
source "$(dirname "$0")/fonts.bash"

# draw SETTINGS LABEL FORMAT: prints a checksum of the picture, without the text that lies hidden in it.
draw() {
    printf '%s\n' label,radius "$2,4" B,3 >disks.csv
    FONTCONFIG_FILE=$PWD/$1.conf coinshelf render disks.csv --shelf 1 -o "figure.$3" 2>said
    case $3 in
    svg) rsvg-convert figure.svg ;;
    pdf) pdftoppm -r 50 figure.pdf ;;
    tex | ipe) sed 's/shelfglyph{[0-9A-F]*}//g' "figure.$3" ;;
    *) cat "figure.$3" ;;
    esac | cksum
}

# Boxes look alike in any order, and characters do not.
for format in png svg pdf gif tex ipe; do
    [[ $(draw one-font 圆の원 $format) != "$(draw one-font 원の圆 $format)" ]] || fail "$format shows boxes"
    [[ ! -s said ]] || fail "$format: said $(cat said)"
    [[ $(draw no-fonts 圆の원 $format) == "$(draw no-fonts 원の圆 $format)" ]] || fail "$format found a font"
    [[ $(wc -l <said) == 1 && $(cat said) == *U+C6D0* ]] || fail "$format without a font: said $(cat said)"
done

draw one-font 'A圆の원z' pdf >/dev/null
[[ $(pdftotext -raw figure.pdf - | tr -d ' ') == *A圆の원z* ]] || fail "the PDF has lost the label"
pdffonts figure.pdf | grep 'WenQuanYi.* yes  *yes  *yes ' >/dev/null || fail "the PDF does not embed the font"

# Settings that never arrive hold up only a figure that needs them.
mkfifo stuck.conf
FONTCONFIG_FILE=$PWD/stuck.conf timeout 60 "$program" render --radii '1 2' -o plain.png || fail "waited for fonts"
