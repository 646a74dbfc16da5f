#!/usr/bin/env bash
# stress, on commands that do not start, do not listen or do not end.
# shellcheck source=tests/cli/stress.bash
source "$(dirname "$0")/stress.bash"

printf '#!/bin/sh\r\necho 1\r\n' >windows
printf '#!/usr/bin/env sh\r\necho 1\r\n' >windows_env
printf '#!/no/such/shell\n' >orphan
printf 'echo 1\n' >bare
printf '#!/bin/sh\n' | tee here >locked
chmod +x windows windows_env orphan bare here
refuses CRLF stress -- ./windows
refuses CRLF stress -- ./windows_env
refuses "is missing: #!/no/such/shell" stress -- ./orphan
refuses "starts with #!" stress -- ./bare
refuses "chmod +x ./locked" stress -- ./locked
refuses "-- ./here" stress -- here
refuses "in quotes" stress -- "$solver right counted span"
refuses "sh -c 'cat > input.txt; true'" stress -- true
refuses "echo 18.944 | coinshelf check" stress -- echo 18.944
# shellcheck disable=SC2016 # the solver's shell expands it
refuses "no answers that follow its input" stress -- sh -c 'echo "span $$.5"'

# Pasted into a shell, the advice must work for any name.
advised=()
for name in './my solver.sh' './a;touch ran' "./it's"; do
    printf '#!/bin/sh\n"%s" right counted span <input.txt >"my answer"\n' "$solver" >"$name"
    refuses 'chmod +x' stress -- "$name"
    eval "$(sed -n 's/.*executable with: //p' stderr)"
    : >input.txt
    refuses "my answer" stress -- "$name"
    eval "advised=($(sed -n 's/^    coinshelf stress //p' stderr))"
    refuses 'cat > input.txt' stress "${advised[@]}"
    eval "advised=($(sed -n 's/^    coinshelf stress //p' stderr))"
    passes counted "${advised[@]}"
done
[[ ! -e ran ]] || fail "the advice ran a part of a name"
refuses 'It seems to say only whether' stress --feed counted -- echo YES
finds 'standard error ends with:.*my note' --feed counted -- sh -c 'echo my note >&2; echo 1'
printf 'label,radius\na\xe2\x80\xaeb,1\n' >turned.csv
mentions 'a\u202eb' solve turned.csv

none_left() {
    local id
    [[ -s children ]] || fail "$1: the solver did not start"
    while read -r id; do
        [[ ! -e /proc/$id ]] || fail "$1: process $id is left"
    done <children
    rm children
}

# shellcheck disable=SC2016 # the solver's shell expands these
parent='sleep 60 & echo $! >>children; setsid sleep 60 & echo $! >>children; echo $$ >>children; exec "$@"'
passes counted -- sh -c "$parent" sh "$solver" right counted span
none_left "after a pass"
for signal in INT TERM; do
    "$program" stress --timeout 60 -- sh -c "$parent" sh sleep 60 &
    until [[ -s children && $(wc -l <children) == 3 ]]; do sleep 0.05; done
    kill -"$signal" $!
    ! wait $! || fail "SIG$signal gave a pass"
    none_left "after SIG$signal"
done

# A report that was cut short says so.
# shellcheck disable=SC2016 # for the solver's shell
stalling='echo >>runs; [ "$(wc -l <runs)" -le 60 ] || { touch stalled; sleep 60; }; exec "$@"'
rm -f runs
"$program" stress --feed counted --timeout 60 --time-limit 200 -- sh -c "$stalling" sh "$solver" right counted span >report &
until [[ -e stalled ]]; do sleep 0.05; done
kill -TERM $!
wait $! || true
grep -q 'was interrupted' report || fail "an interrupted run said: $(<report)"

# reaches STATE ID: waits until the process is in that state, or gone for "".
reaches() {
    for _ in {1..200}; do
        [[ $(cut -d ' ' -f 3 "/proc/$2/stat" 2>/dev/null) != "$1" ]] || return 0
        sleep 0.05
    done
    fail "process $2 did not reach the state '$1'"
}

# Ctrl+Z stops the solver too, and it does not outlive a killed stress. Only a job can be stopped so.
set -m
"$program" stress --timeout 60 -- sh -c "$parent" sh sleep 60 &
set +m
until [[ -s children && $(wc -l <children) == 3 ]]; do sleep 0.05; done
running=$(tail -1 children)
kill -TSTP $!
reaches T $!
reaches T "$running"
kill -CONT $!
reaches S "$running"
kill -KILL -- -$!
while read -r id; do reaches "" "$id"; done <children
