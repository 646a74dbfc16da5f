#!/usr/bin/env bash
# Makes web pages from a stand-in for the built page, and reads them back. tests/page drives real ones.
# shellcheck source=tests/cli/common.bash
source "$(dirname "$0")/common.bash"

element='<script type="application/json" id="coinshelf-shelves"'
printf '<!doctype html>\n<title></title><p>7 before</p>%s></script><script>after(9)</script>\n' "$element" >template.html
export COINSHELF_PAGE=$PWD/template.html

shelves() {
    coinshelf solve "$@" --algorithm given --format json
}

for example in welcome euro-coins faulty-trace lesson-2 lesson-6; do
    coinshelf render --example "$example" -o page.html
    prints "$(shelves --example "$example")" solve page.html --algorithm given --format json
done
[[ $(shelves - <page.html) == "$(shelves page.html)" ]] || fail "a page reads otherwise from a pipe"
coinshelf render --example lesson-2 --shelf 2 -o page.html
[[ $(shelves page.html) == "$(shelves --example lesson-2 | sed -n 2p)" ]] || fail "--shelf took another shelf"

name='a"><b>&.json'
jq -n --arg element "$element></script>" '{caption: "</script><!--", show: "gaps", disks:
    [("</script>", "<!--<script>", "a\u2028b\u2029c", "\\u003c", $element) | {label: ., radius: 1}]}' >"$name"
coinshelf render "$name" -o "${name%.json}.html"
mv "${name%.json}.html" hostile.html
[[ $(tr -cd '<' <hostile.html) == "$(tr -cd '<' <template.html)" ]] || fail "a label became markup"
! grep -q $'\xe2\x80[\xa8\xa9]' hostile.html || fail "a line separator is not escaped"
grep -qF 'data-name="a&quot;&gt;&lt;b&gt;&amp;">' hostile.html || fail "the name is not escaped"
[[ $(shelves hostile.html | jq -c '[.disks[].label]') == "$(jq -c '[.disks[].label]' "$name")" ]] || fail "labels changed"

# A table that only quotes the element is still a table, and a page with shelves serves as a template.
printf 'label\tradius\na %s>[5]</script>\t3\n' "$element" >quoting.tsv
prints 6 solve quoting.tsv --format span
COINSHELF_PAGE=hostile.html coinshelf render --radii 4 -o second.html
prints 8 solve second.html --format span

coinshelf generate uniform -n 100001 >many.csv
echo old >kept.html
refuses 'at most 100,000 disks on a shelf, and this has 100,001' render many.csv -o kept.html
refuses '--steps is for figures' render --radii 1 --steps -o kept.html
COINSHELF_PAGE=absent.html refuses 'src/packaging/build-page' render --radii 1 -o kept.html
COINSHELF_PAGE=many.csv refuses "many.csv is not Coinshelf's page" render --radii 1 -o kept.html
[[ $(cat kept.html) == old ]] || fail "a refusal changed the old file"

# An installed program finds the page from its own path.
mkdir -p prefix/{bin,share/coinshelf}
cp "$program" prefix/bin/coinshelf
cp template.html prefix/share/coinshelf/page.html
ln -s prefix/bin/coinshelf link
COINSHELF_PAGE='' ./link render --radii 2 -o installed.html
prints 4 solve installed.html --format span
