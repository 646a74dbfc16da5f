#!/usr/bin/env bash
# Asks the real shells what they would complete, and compares that with --help.
# shellcheck source=tests/cli/common.bash
source "$(dirname "$0")/../cli/common.bash"

for shell in zsh fish; do
    command -v "$shell" >/dev/null || exit 77
done
mkdir -p home/functions work/folder
cp "$(dirname "$program")"/completions.{bash,fish} home
cp "$(dirname "$program")/completions.zsh" home/functions/_coinshelf
export HOME=$PWD/home XDG_CONFIG_HOME=$PWD/home XDG_DATA_HOME=$PWD/home XDG_CACHE_HOME=$PWD/home TERM=dumb
mkdir -p home/fish/generated_completions # or fish would start on the man pages
cd work
touch radii.txt 'two words.csv'

# A line for each case: what is typed after "coinshelf ", a bar, and what Tab makes of it.
cat >~/cases <<'END'
sol|solve
rad|radii.txt
--pres|--present
solve two|solve two\ words.csv
mark two|mark two\ words.csv
mark --format c|mark --format csv
solve --algorithm gr|solve --algorithm greedy
solve --algorithm=li|solve --algorithm=linear
solve --format s|solve --format span
check --format s|check --format s
solve --seed rad|solve --seed rad
solve --pres|solve --pres
render -o rad|render -o radii.txt
render --example euro|render --example euro-coins
generate har|generate harmonic
generate rad|generate rad
stress --feed cou|stress --feed counted
stress -- cat rad|stress -- cat radii.txt
END
for subcommand in '' $(coinshelf --help | sed -n '/^Subcommands/,/^$/s/^  \([a-z]\+\) .*/\1/p'); do
    options=$(coinshelf ${subcommand:+"$subcommand"} --help | sed -nE 's/^  (-[a-z], )?(--[a-z-]+).*/\2/p')
    while read -r option; do
        # All but its last letter, unless that could become another option.
        [[ $(grep -c -- "^${option%?}" <<<"$options") != 1 ]] ||
            echo "${subcommand:+$subcommand }${option%?}|${subcommand:+$subcommand }$option"
    done <<<"$options"
done >>~/cases
(($(wc -l <~/cases) > 80)) || fail "found too few options in --help"

# Each shell presses Tab in a terminal. Ctrl+T then writes down the line, and clears it.
cat >~/start.bash <<'END'
source ~/completions.bash
bind -x '"\C-t": echo "$READLINE_LINE" >>~/lines; READLINE_LINE='
END
cat >~/start.zsh <<'END'
fpath=(~/functions $fpath)
autoload -U compinit && compinit -u -D
note() { print -r -- $BUFFER >>~/lines; BUFFER= }
zle -N note
bindkey -e '^T' note
END
cat >~/type.zsh <<'END'
zmodload zsh/zpty
zpty shell "$2"
await() {
    for _ in {1..6000}; do
        while zpty -rt shell _; do :; done
        [[ -e ~/lines ]] && (($(wc -l <~/lines) >= $1)) && return
        sleep 0.01
    done
    exit 1
}
zpty -w shell "source ~/start.$1; touch ~/lines"
await 0
count=0
while IFS='|' read -r typed _; do
    zpty -wn shell "coinshelf $typed"$'\t\C-t'
    await $((++count))
done <~/cases
zpty -d shell
END

# agrees SHELL: a finished word may end in a space, and an option in an = sign.
agrees() {
    sed -E 's/^coinshelf //; s/[ =]$//' ~/lines | diff <(cut -d '|' -f 2 ~/cases) - || fail "$1 completes otherwise"
    rm ~/lines
}

zsh -f ~/type.zsh bash 'bash --norc --noprofile -i'
agrees bash
zsh -f ~/type.zsh zsh 'zsh -f -i'
agrees zsh

# fish lists what it offers, even a word that only holds the typed letters somewhere.
cat >~/ask.fish <<'END'
source ~/completions.fish
function coinshelf; end
while read -d '|' typed expected
    set -l word (string split ' ' -- $typed)[-1]
    set -l offers (complete -C "coinshelf $typed" | string replace -r '\t.*' '' | string match -- "$word*")
    test (count $offers) = 1; or set offers $word
    echo (string replace -r -- '[^ ]*$' '' $typed)(string replace ' ' '\ ' -- $offers)
end <~/cases >~/lines
END
fish --no-config ~/ask.fish
agrees fish
