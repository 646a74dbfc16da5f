# A programmer finds a fault with stress --show, mends it, and sees the verdict turn in the same window.
# shellcheck source=tests/window/common.bash
source "$(dirname -- "${BASH_SOURCE[0]}")/common.bash"

# write_solver FIRST: it tries every order, and keeps disk i clear of the disks from FIRST on.
write_solver() {
    cat >solver.awk <<SOLVER
function place(i, span,    k, j) {
    if (i > n && (!best || span < best)) best = span
    for (k = 1; k <= n && i <= n && (!best || span < best); k++) {
        if (used[k]) continue
        x[i] = r[i] = word[k]
        for (j = $1; j < i; j++)
            if (j && x[j] + 2 * sqrt(r[i] * r[j]) > x[i]) x[i] = x[j] + 2 * sqrt(r[i] * r[j])
        used[k] = 1
        place(i + 1, x[i] + r[i] > span ? x[i] + r[i] : span)
        used[k] = 0
    }
}
{ for (f = 1; f <= NF; f++) word[count++] = \$f + 0 }
END { n = word[0]; place(1, 0); printf "%.3f\\n", best }
SOLVER
}

write_solver 'i - 1'
launch stress --show --max-count 5 -- awk -f solver.awk >report
eventually title_has '— wrong —'
grep -q 'only neighbours are kept apart' report || fail "$(cat report)"
write_solver 1
press ctrl+l
eventually title_has '— right —'

# A change of radius asks the solver by itself.
write_solver 'i - 1'
press Home Up
eventually title_has '* — wrong —'
kill "$pid"
wait "$pid" && status=0 || status=$?
pid=
((status == 1)) || fail "exit status $status: $(cat said)"

echo '5 1 5' >radii.txt
echo 18.944 >out.txt
launch radii.txt --answer out.txt --watch
eventually title_has '— wrong —'
echo 20.000 >out.txt
eventually title_has '— right —'
echo '6 1 6' >radii.txt
eventually title_has '— wrong — span 24 '
finish
