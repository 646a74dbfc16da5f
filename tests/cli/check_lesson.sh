# check names a lesson's misspelt items and its formulas without a value, with their pages.
# shellcheck source=tests/cli/common.bash
source "$(dirname -- "${BASH_SOURCE[0]}")/common.bash"

cat >lesson.json <<'END'
{"shelves": [
  {"caption": "{best} and {r(A)}", "show": "gaps, select B", "disks": [{"radius": 4}, {"radius": 9}]},
  {"caption": "{span}", "show": "gpas, select Z", "disks": [{"radius": 4}, {"radius": 9}]},
  {"caption": "{r(Z)} and {1 / 0}", "show": "gaps", "disks": [{"radius": 4}, {"radius": 9}]}
]}
END
"$program" check lesson.json >text
! grep '^Page 1' text || fail "a sound page is blamed"
grep -q '^Page 2 .*“gpas” and “select Z”' text || fail "the items are not named"
grep -q '^Page 3.*{r(Z)}: no disk is named “Z”.*{1 / 0}: it divides by zero' text || fail "the formulas are not named"
[[ $("$program" check lesson.json --format json | grep -c lesson_faults) == 2 ]] || fail "JSON lacks the faults"

for number in 1 2 3 4 5 6; do
    "$program" check --example "lesson-$number" >text
    ! grep '^Page' text || fail "lesson $number has a fault"
done

printf '%s\n' '{"show":"run A to B, select C","holds":"hides(B)","disks":[1,2,3]}' \
    '{"holds":"hides(Z)","disks":[1]}' >faulty.jsonl
mentions 'Page 1 asks to show “select C”, which cancels “run A to B”.' check faulty.jsonl
mentions 'Page 1, in holds: it is false of the page as written.' check faulty.jsonl
mentions 'Page 2, in holds: no disk is named “Z”.' check faulty.jsonl

# Mathematics is checked on a page with only a caption too, and its TeX never reaches an export.
# shellcheck disable=SC2016 # The dollar is part of the caption.
printf '%s\n' '{"caption":"\\(D_{k+1} \\input{x}\\) costs $2","disks":[1]}' \
    '{"caption":"\\(a_{i}\\) {r(Z)} \\(b","show":"gaps","disks":[1]}' >maths.jsonl
mentions 'Page 1, in the caption: “\input” is not a known command.' check maths.jsonl
mentions 'Page 2, in the caption: {r(Z)}: no disk is named “Z”. A “\(” lacks its “\)”.' check maths.jsonl
for ending in tex ipe; do
    "$program" render maths.jsonl -o "maths.$ending"
    ! grep -F -e '\input' -e 'D_{' "maths.$ending" || fail "TeX is passed through to .$ending"
done
