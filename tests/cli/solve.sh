#!/usr/bin/env bash
# What solve prints, for each algorithm and format.
# shellcheck source=tests/cli/common.bash
source "$(dirname "$0")/common.bash"

for algorithm in given greedy linear best; do
    prints 0 solve --radii "" --algorithm $algorithm --format span
    prints 5 solve --radii 2.5 --algorithm $algorithm --format span
    prints 24 solve --radii "3 3 3 3 " --input-format list --algorithm $algorithm --format span
    mentions '"span":0.0,"lower_bound":0.0,"optimal":true' solve --radii "" --algorithm $algorithm --format json
    mentions '"optimal":true,"linear_case":true' solve --radii "7 7 7" --algorithm $algorithm --format json
    for format in csv json; do
        coinshelf solve --example welcome --algorithm $algorithm --format $format -o saved
        prints "$(coinshelf solve --example welcome --algorithm $algorithm --format span)" \
            solve saved --algorithm given --format span
    done
done

prints 9.65685424949 solve --radii "2 1 2" --algorithm=given --format=span
prints 400 solve - --algorithm given --format span <<<"100 1 1 100"
prints $'label,radius,x\nA,1,1\nB,4,5' solve --radii "1 4" --algorithm given --format csv
prints '{"version":1,"algorithm":"greedy","span":8.0,"lower_bound":8.0,"optimal":true,"linear_case":false,'\
'"disks":[{"label":"A","radius":2.0,"x":2.0,"hidden":false,"on_chain":true},{"label":"B","radius":0.4,"x":3.7888543819998315,"hidden":true,"on_chain":false},'\
'{"label":"C","radius":2.0,"x":6.0,"hidden":false,"on_chain":true}]}' solve --radii "2 0.4 2" --algorithm greedy --format json
mentions '"optimal":false' solve --radii "1 3 5 5" --algorithm given --format json
mentions "above optimal" solve --radii "1 3 5 5" --algorithm given
mentions "Span         8 (optimal)" solve --radii "2 0.4 2"
mentions 'a\u001b[2Jb' solve --radii '[{"r":1,"label":"a\u001b[2Jb"}]'

printf '2\n1 5\n2 1 1\n' >contest
prints $'10\n4' solve contest --format span 2>notes
grep -q "note: contest: read as contest input" notes || fail "no note on contest input"
mentions "Shelf        2 of 2" solve contest
