# A lesson of three pages is made with mouse and keyboard, saved, presented and exported as PDF.
# shellcheck source=tests/window/common.bash
source "$(dirname -- "${BASH_SOURCE[0]}")/common.bash"

click_at() {
    xdotool mousemove "$1" "$2" click 1
}

echo 36 9 25 >coins.txt
launch coins.txt
shows 36 9 25
press ctrl+m
enter 'Three disks take {span}.'
press o ctrl+m
enter 'Sorted, they take'
shows 36 25 9
click_at 500 60
enter ' {span}.'
press Home Return
enter 49
press ctrl+m
enter 'A has radius {r(A)}.'
shows 49 25 9
press ctrl+s
enter mine.json
eventually title_has 'mine.json — '
finish

"$program" check mine.json >checked
! grep '^Page' checked || fail "check finds fault with the lesson"
launch mine.json
press F5
shows 36 9 25
press Next
shows 36 25 9
press Next
shows 49 25 9
press Escape ctrl+e
enter mine.pdf
eventually test -s mine.pdf
finish

page_says() {
    [[ $(pdftotext -f "$1" -l "$1" mine.pdf -) == *"$2"* ]] || fail "page $1 of the PDF lacks: $2"
}
pdfinfo mine.pdf | grep -q '^Pages: *3$' || fail "the PDF does not have three pages"
page_says 1 "Three disks take $(span_of 36 9 25)."
page_says 2 "Sorted, they take $(span_of 36 25 9)."
page_says 3 'A has radius 49.'
