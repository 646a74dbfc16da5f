# Sourced by the command-line tests. They run in a scratch folder, with no display.
set -euo pipefail

program=$(realpath "$1")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit 1
unset DISPLAY WAYLAND_DISPLAY

coinshelf() {
    "$program" "$@"
}

fail() {
    printf 'FAILED: %s\n' "$*" >&2
    exit 1
}

# prints EXPECTED ARGUMENTS...
prints() {
    local expected=$1 actual
    shift
    actual=$(coinshelf "$@") || fail "$*: exit status $?"
    [[ $actual == "$expected" ]] || fail "$*: printed ${actual:0:2000}, not $expected"
}

# mentions PART ARGUMENTS...
mentions() {
    local part=$1 actual
    shift
    actual=$(coinshelf "$@") || fail "$*: exit status $?"
    [[ $actual == *"$part"* ]] || fail "$*: printed ${actual:0:2000}, without $part"
}

# fails_with PART ARGUMENTS...: exit status 2, and that on standard error.
fails_with() {
    local part=$1 status=0
    shift
    coinshelf "$@" 2>stderr || status=$?
    [[ $status == 2 ]] || fail "$*: exit status $status, not 2"
    grep -qF -- "$part" stderr || fail "$*: said $(cat stderr), without $part"
}

# refuses PART ARGUMENTS...: the same, with nothing on standard output.
refuses() {
    fails_with "$@" >stdout
    [[ ! -s stdout ]] || fail "$*: printed $(cat stdout)"
}
