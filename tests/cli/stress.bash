# Sourced by the tests of stress.
# shellcheck source=tests/cli/common.bash
source "$(dirname "$0")/common.bash"
# shellcheck disable=SC2034 # the tests use it
solver=$(dirname "$program")/tests/sample_solver

# ends STATUS PATTERN ARGUMENTS...: that exit status, and a report that matches.
ends() {
    local expected=$1 pattern=$2 status=0 report
    shift 2
    report=$(coinshelf stress "$@") || status=$?
    [[ $status == "$expected" && $report =~ $pattern ]] || fail "$*: exit status $status, and $report"
}

finds() {
    ends 1 "$@"
}

# says PART ARGUMENTS...: a pass.
says() {
    mentions "$1" stress --time-limit 0.5 --max-count 6 "${@:2}"
}

# passes FEED ARGUMENTS...
passes() {
    says "with --feed $1" "${@:2}"
}
