#!/usr/bin/env bash
# Help, the version and mistakes on the command line.
# shellcheck source=tests/cli/common.bash
source "$(dirname "$0")/common.bash"

[[ $(coinshelf --version) =~ ^coinshelf\ [0-9]+\.[0-9]+\.[0-9]+$ ]] || fail "--version"
mentions "solve" --help
mentions "--algorithm" solve -h
example=$(coinshelf solve --help | tail -n 1)
[[ $(eval "$example") == *'"span":8.0'* ]] || fail "the example in --help: $example"

refuses "no input" solve
refuses "too many" solve a b
refuses "in quotes" solve --radii 2 1 2
refuses '"slove" is not a subcommand' slove a
refuses 'no option "--fast"' solve --radii 1 --fast
refuses "--format needs a value" solve --radii 1 --format
refuses 'text, span, csv or json, not "xml"' solve --radii 1 --format xml
refuses "greedy" solve --radii 1 --algorithm quick
refuses "positive" solve --radii 1 --time-limit 0
refuses "whole number" solve --radii 1 --seed -1
refuses "whole number from 0" solve --radii 1 --head-lines 1.5
refuses "spaces or gaps" solve --radii 1 --separator colon
refuses "takes no value" --help=all
refuses "another subcommand" --format span

# Where getopt_long would decide otherwise.
refuses 'no option "--alg"' solve --radii 1 --alg greedy
refuses 'no option "-output"' solve --radii 1 -output
refuses "--help takes no value" -h=all
refuses "--count needs a value" generate uniform -n
prints "$(coinshelf generate uniform --count 2)" generate -n=2 uniform
printf '3\n' | tee ./-1 >./--format
prints 6 solve -1 --format span
prints 6 solve --format=span -- --format
POSIXLY_CORRECT=1 prints 6 solve - --format SPAN <./-1
refuses '"-1" is not positive' solve --radii -1
