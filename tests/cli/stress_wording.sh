#!/usr/bin/env bash
# How stress tells the span from the other numbers that a solver prints.
# shellcheck source=tests/cli/stress.bash
source "$(dirname "$0")/stress.bash"

# ./two WORDS METHOD WORDS METHOD prints the spans of two methods, each after its words.
cat >two <<END
#!/bin/sh
input=\$(cat)
while [ \$# -gt 0 ]; do
    echo "\$1 \$(echo "\$input" | "$solver" "\$2" counted span)"
    shift 2
done
END
chmod +x two

says 'its span follows "foo' --feed counted -- ./two foo right bar doubled
says 'its span follows "bar' --feed counted -- ./two foo doubled bar right
finds 'only neighbours.*its span follows "foo' --feed counted -- ./two foo neighbours_only bar doubled
says 'its span follows "foo' --feed counted -- ./two foo right '' doubled

# A right number in the log does not save a wrong answer.
for wrong in neighbours_only diameters_summed; do
    ends 2 '^Undecided.*--span-after' --feed counted -- ./two foo right bar $wrong
    ends 2 '^Undecided.*--span-after' --feed counted -- ./two foo $wrong bar right
done
finds '^Wrong' --feed counted -- ./two foo right answer: doubled
finds 'diameters' --feed counted --span-after bar -- ./two foo right bar diameters_summed
passes counted --span-after foo -- ./two foo right bar diameters_summed
