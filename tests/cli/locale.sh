#!/usr/bin/env bash
# A locale with a decimal comma changes nothing that is read or written.
# shellcheck source=tests/cli/common.bash
source "$(dirname "$0")/common.bash"

localedef -i de_DE -f UTF-8 "$scratch/de_DE.UTF-8" || exit 77
export LOCPATH=$scratch
[[ $(LC_ALL=de_DE.UTF-8 env printf %.1f 1) == 1,0 ]] || exit 77

printf 'r,x\n1234.5,0\n0.12345678901234567891,90.25\n' >disks
for locale in C de_DE.UTF-8; do
    mkdir "in-$locale"
    for command in "solve disks" "solve disks --format json" "check disks" "generate uniform -n 3 --min 0.5" \
        "reduce 33 33 33 33 33 35" "render disks -o in-$locale/f."{svg,tex,ipe,png}; do
        read -ra words <<<"$command"
        LC_ALL=$locale coinshelf "${words[@]}" >>"in-$locale/printed" 2>&1
    done
done
diff -r in-C in-de_DE.UTF-8
