#!/usr/bin/env bash
# Contest files with published least spans: no span may be below one, and no bound above.
cases=$(realpath -m "$(dirname "$0")/../../../shared/cases/public")
# shellcheck source=tests/cli/common.bash
source "$(dirname "$0")/common.bash"

[[ -d $cases ]] || exit 77

for input in "$cases"/*.in; do
    coinshelf solve "$input" --algorithm greedy --format json |
        sed -E 's/.*"span":([^,]*),"lower_bound":([^,]*),.*/\1 \2/' |
        paste - "${input%.in}.out" |
        awk 'NF != 3 || $1 < $3 - 0.0005 || $2 > $3 + 0.0005 || $1 > $3 * 4 / 3 { print; exit 1 }' ||
        fail "$input"
done
