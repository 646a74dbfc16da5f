#!/usr/bin/env bash
# Marks hand-ins whose verdicts are worked out by hand. Between two disks of radius 4, one of up to 1 hides.
# shellcheck source=tests/cli/common.bash
source "$(dirname "$0")/common.bash"

jq -n '[{label: "G", radius: 0.5}, {label: "P", radius: 4}, {label: "Q", radius: 4}] as $disks | {version: 1, shelves: [
    {caption: "Welcome", disks: $disks},
    {goal: "span <= best", disks: ($disks | .[0].radius = 1)},
    {goal: "r(G) >= 0.9 and hides(G)", allow: "resize G", disks: [$disks[1, 0, 2]]}]}' >sheet.json
order='.shelves[1].disks |= [.[1, 0, 2]]'
grow='.shelves[2].disks[1].radius = 0.95'

# hand_in FILE STUDENT CHANGE
hand_in() {
    mkdir -p "$(dirname "$1")"
    jq --arg name "$2" "{student: \$name} + . | $3" sheet.json >"$1"
}

# Prints what mark does, which must end with status 1.
with_errors() {
    local status=0
    coinshelf mark "$@" 2>stderr || status=$?
    [[ $status == 1 ]] || fail "$*: exit status $status, not 1"
}

hand_in class/a/deep/ann.json Ann "$order | $grow"
hand_in class/b.json Bob "$grow | .shelves[1].goal = \"span > 0\""
hand_in class/c.json Cyd '.shelves[1].disks |= .[1:] | .shelves[1].allow = "remove"'
hand_in class/d.json '' "$order | del(.student)"
cp sheet.json class/sheet.json
mkdir class/__MACOSX
touch class/.DS_Store class/__MACOSX/ann.json
ln -s .. class/a/loop
ln -s ../.. class/a/above
prints 'Student                     2    3  Solved
Ann                       yes  yes       2
Bob                         -  yes       1
Cyd                         !    -       0
class/d.json              yes    -       1
Solved by                   2    2       4

4 hand-ins marked, 0 errors. Signs: - unsolved, ! not allowed, ? undecided.' mark class/sheet.json class/
prints 'file,student,solved,page_2,page_3,error
class/c.json,Cyd,0,not_allowed,unsolved,' mark - class/c.json --format csv <sheet.json
prints '{"file":"class/d.json","student":null,"solved":1,"pages":[{"page":2,"status":"solved"},{"page":3,"status":"unsolved"}]}' \
    mark sheet.json class/d.json --format json

# A sheet counts as written, even if its author saved it with an attempt.
jq ".shelves[2].written = .shelves[2].disks | .shelves[2].disks[0].radius = 9" sheet.json >tried.json
prints "$(coinshelf mark sheet.json class/b.json)" mark tried.json class/b.json

# The shelves of this web page lie beyond the first read, and what follows them is not even text.
{
    printf '<!doctype html>%70000s<script type="application/json" id="coinshelf-shelves">' ''
    cat class/a/deep/ann.json
    printf '</script>\0\xff'
} >ann.html
COINSHELF_PAGE=ann.html coinshelf render sheet.json -o whole.html
head -c -2 whole.html >sheet.html
mentions 'ann.html,Ann,2,solved,solved,' mark sheet.html ann.html --format csv

mentions 'same name in class/a/deep/ann.json and ann.html' mark sheet.json class/a/deep ann.html
[[ $(coinshelf mark sheet.json class/a/deep ann.html --format json 2>stderr | jq -r .student) == $'Ann\nAnn' ]] ||
    fail "a namesake is missing"
grep -q 'Ann: same name' stderr || fail "namesakes are not pointed out"

for name in 007 =cmd 1e5 TRUE; do
    hand_in name.json "$name" .
    mentions "name.json,'$name,0" mark sheet.json name.json --format csv
done
hand_in name.json $'E\e[2Jve' .
mentions 'E\u001b[2Jve' mark sheet.json name.json

hand_in bad/fewer.json Fay '.shelves |= .[1:]'
hand_in bad/names.json Ned '.shelves[0, 1].disks[].label += "x"'
hand_in bad/one.json Ola '.shelves[1].disks[].label += "x"'
hand_in bad/$'z\xff.json' Zoe "$order"
head -c 100 sheet.json >bad/cut.json
touch bad/empty
echo 'Sorry, 3 days late.' >bad/note.txt
mkfifo bad/pipe
ln -s nowhere bad/link
with_errors sheet.json bad absent --format json >rows
[[ $(jq -r '"\(.file) \(.solved // (.error | split(":")[0] | split(",")[0]))"' rows) == 'bad/cut.json not a hand-in
bad/empty not a hand-in
bad/fewer.json of another sheet
bad/link No such file or directory
bad/names.json of another sheet
bad/note.txt not a hand-in
bad/one.json 0
bad/pipe not a regular file
bad/z?.json 1
absent No such file or directory' ]] || fail "rows: $(cat rows)"
with_errors sheet.json bad >table
grep -q '2 hand-ins marked, 7 errors' table || fail "table: $(cat table)"

mkdir none
jq 'del(.shelves[].goal)' sheet.json >aimless.json
jq '.shelves[2].goal = "hides(Z)"' sheet.json >faulty.json
jq '.shelves[2].allow = "paint"' sheet.json >lawless.json
refuses 'give the sheet' mark sheet.json
refuses 'no files to mark' mark sheet.json none
refuses 'only the sheet' mark sheet.json -
refuses 'has a goal' mark aimless.json class
refuses 'page 3 of the sheet, in the goal' mark faulty.json class
refuses 'page 3 of the sheet, in allow' mark lawless.json class
fails_with 'No space left' mark sheet.json class >/dev/full
