#!/usr/bin/env bash
# Contest files with published least spans, to three decimals.
cases=$(realpath -m "$(dirname "$0")/../../../shared/cases/public")
# shellcheck source=tests/cli/common.bash
source "$(dirname "$0")/common.bash"

[[ -d $cases ]] || exit 77

for input in "$cases"/*.in; do
    coinshelf solve "$input" --format span | paste - "${input%.in}.out" |
        LC_ALL=C awk 'NF != 2 || sprintf("%.3f", $1) != sprintf("%.3f", $2) { print; exit 1 }' ||
        fail "$input"
done

for input in "$cases"/*.in; do
    mentions 'Right on all' check "$input" --answer "${input%.in}.out"
done
