# Where six keyboards have each shortcut. A number is XKB's for a key: 10 to 21 are the top row, 24, 38 and 52
# start the rows of letters, and 94 is the key beside the left Shift.
# shellcheck source=tests/window/common.bash
source "$(dirname -- "${BASH_SOURCE[0]}")/common.bash"

# shellcheck disable=SC2034 # read by the scripts that source this one
key_names=$(dirname -- "$program")/tests/key_names
shift=50 control=37 alt=64 alt_gr=108 num_lock=77 f1=67

# The keys for + - = ? . < >
declare -A signs=(
    [us]="$shift+21 20 21 $shift+61 60 $shift+59 $shift+60"
    [de]="35 61 $shift+19 $shift+20 60 94 $shift+94"
    [fr]="$shift+21 15 21 $shift+58 $shift+59 94 $shift+94"
    [ch]="$shift+10 61 $shift+19 $shift+20 60 94 $shift+94"
    [cz]="10 61 20 $shift+59 60 $alt_gr+59 $alt_gr+60"
    [ru]="$shift+21 20 21 $shift+16 61 $shift+59 $shift+60"
)
declare -A letters=(
    [us]=QWERTYUIOPASDFGHJKLZXCVBNM [de]=QWERTZUIOPASDFGHJKLYXCVBNM [fr]=AZERTYUIOPQSDFGHJKLMWXCVBN
    [ch]=QWERTZUIOPASDFGHJKLYXCVBNM [cz]=QWERTZUIOPASDFGHJKLYXCVBNM [ru]=QWERTYUIOPASDFGHJKLZXCVBNM
)
# What the top row means without Shift and with it.
declare -A top_row=(
    [us]="1 2 3 4 5 6 7 8 9 0" [de]="1 2 3 4 5 6 7 8 9 0 =" [fr]="1 2 3 4 5 - 7 8 9 0 1 2 3 4 5 6 7 8 9 0"
    [ch]="1 2 3 4 5 6 7 8 9 0 + =" [cz]="+ 2 3 4 5 6 7 8 9 0 1 2 3 4 5 6 7 8 9 0" [ru]="1 2 3 4 5 6 7 8 9 0 ?"
)

use_layout() {
    # The first key from xdotool replaces the server's layout by that of its own keyboard.
    xdotool key $shift
    setxkbmap "$@"
}

# means "NAMES" KEYS...: key_names, which writes to the file `names`, prints these.
means() {
    local expected="$1 F1 "
    shift
    : >names
    xdotool key --delay 2 "$@" $f1
    eventually grep -q 'F1 $' names
    [[ $(<names) == "$expected" ]] || fail "$layout: $* gave $(<names), not $expected"
}

# also_with_control "NAMES" KEYS...
also_with_control() {
    local names
    read -ra names <<<"$1"
    shift
    means "${names[*]}" "$@"
    means "${names[*]/#/Ctrl+}" "${@/#/$control+}"
}

check_layout() {
    local layout=$1 keys names top=({10..19}) keypad=(79 80 81 83 85 87 88 89 91)
    read -ra keys <<<"${signs[$layout]}"
    also_with_control '+ - = ? . < >' "${keys[@]}"
    also_with_control "${top_row[$layout]}" "${top[@]}" "${top[@]/#/$shift+}"

    keys=({24..33} {38..46} {52..58})
    [[ $layout != fr ]] || keys=({24..33} {38..47} {52..57})
    mapfile -t names < <(fold -w 1 <<<"${letters[$layout]}")
    also_with_control "${names[*]}" "${keys[@]}"
    means "${names[*]/#/Shift+}" "${keys[@]/#/$shift+}"
    means Space $alt+53 $alt_gr+40 65

    also_with_control 'Home ↑ PageUp ← → End ↓ PageDown Delete + -' "${keypad[@]}" 86 82
    means '7 8 9 4 6 1 2 3' $num_lock "${keypad[@]:0:8}" $num_lock
}
