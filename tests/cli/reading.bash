# Sourced by the tests of input forms. Each check reads its file both by name and through a pipe.
# shellcheck source=tests/cli/common.bash
source "$(dirname "$0")/common.bash"

# both_ways SUBCOMMAND FILE OPTIONS...: leaves JSON in out, the notes in notes, and sets status.
both_ways() {
    local piped_status=0
    status=0
    coinshelf "$@" --format json >out 2>notes || status=$?
    coinshelf "$1" - "${@:3}" --format json < <(cat "$2") >piped 2>piped-notes || piped_status=$?
    { [[ $status == "$piped_status" ]] && cmp -s out piped; } || fail "$*: a pipe gave $(cat piped piped-notes)"
    [[ $(wc -l <notes) == $(wc -l <piped-notes) ]] || fail "$*: a pipe said $(cat piped-notes)"
    subject="$* ($(head -c 200 "$2"))"
}

# values MEMBER: those in out, with | between shelves.
values() {
    local line
    while IFS= read -r line; do
        grep -oE "\"$1\": ?[^,}]+" <<<"$line" | sed -E 's/^[^:]*: ?//; s/"//g; s/\.0$//' | paste -sd ' '
    done <out | paste -sd '|'
}

# holds MEMBER EXPECTED
holds() {
    [[ $(values "$1") == "$2" ]] || fail "$subject: $1 is $(values "$1"), not $2; $(cat notes)"
}

# reads RADII FILE OPTIONS...
reads() {
    both_ways solve "${@:2}" --algorithm given
    holds radius "$1"
}

# text_reads RADII TEXT OPTIONS...: the text may hold escapes such as \n.
text_reads() {
    printf %b "$2" >input
    reads "$1" input "${@:3}"
}

# overlaps FILE OPTIONS...: radii 2, 0.4 and 2, of which the outer two overlap, at 2 and 5.578.
overlaps() {
    reads '2 0.4 2' "$@"
    both_ways check "$@"
    [[ $status == 1 ]] || fail "$subject: exit status $status, not 1"
    [[ $(values x) == '2 5.578'* ]] || fail "$subject: the overlap is at $(values x)"
}

# These two judge the notes of the check before them.

noted() {
    grep -qF -- "$1" notes || fail "$subject: said $(cat notes), without $1"
}

quietly() {
    [[ ! -s notes ]] || fail "$subject: a clean file got the note $(cat notes)"
}
