#!/usr/bin/env bash
# Writing to files, and writes that fail, with every subcommand.
# shellcheck source=tests/cli/common.bash
source "$(dirname "$0")/common.bash"

echo 4 >radii
chmod 600 radii
ln -s radii link
prints "" solve radii --format span -o link
[[ -L link && $(cat radii) == 8 && $(stat -c %a radii) == 600 ]] || fail "writing through a link"
fails_with "No space left" --help >/dev/full

seq 2 200 >many
awk 'BEGIN { print "r,x"; for (i = 0; i < 50; i++) print "1," i }' >overlapping
mkdir folder folder.svg

# survives NAME ARGUMENTS...: they write more than 1 KiB to a file of that name.
survives() {
    local name=$1
    shift
    refuses "No such file" "$@" -o "absent/$name"
    ln -sf /dev/full "$name"
    refuses "No space left" "$@" -o "$name"
    echo old >"folder/$name"
    (ulimit -f 1 && refuses "File too large" "$@" -o "folder/$name")
    [[ $(cat "folder/$name") == old && $(ls -A folder) == "$name" ]] || fail "$*: a failed write left traces"
    rm "folder/$name"
}

# A pipe whose reader is gone.
mkfifo pipe
exec 4<>pipe
exec 5>pipe 4<&-

for command in "solve many --algorithm given --format csv" "check overlapping --format json" \
    "generate uniform -n 200" "reduce 3 3 3 3 3 3 --format json"; do
    read -ra words <<<"$command"
    survives out "${words[@]}"
    fails_with "No space left" "${words[@]}" >/dev/full
    fails_with "Broken pipe" "${words[@]}" >&5
    refuses "Is a directory" "${words[@]}" -o folder
done
for extension in png svg pdf tex ipe; do
    survives "out.$extension" render many
done
refuses "Is a directory" render many -o folder.svg
refuses "Is a directory" render folder -o figure.svg
refuses "Is a directory" solve folder
refuses "Is a directory" check folder
