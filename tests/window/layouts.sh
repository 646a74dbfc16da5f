# Every shortcut is where its character is, in six keyboard layouts.
# shellcheck source=tests/window/layouts.bash
source "$(dirname -- "${BASH_SOURCE[0]}")/layouts.bash"

"$key_names" >>names 2>said &
pid=$!
window=$(timeout 60 xdotool search --sync --onlyvisible --name 'Key names')
xdotool windowfocus --sync "$window"
for layout in "${!signs[@]}"; do
    use_layout "$layout"
    check_layout "$layout"
done
finish

scale_is() {
    grep -qsx "scale=$1" config/coinshelf/settings
}

# When a key such as ß is released, SDL 2.26 reads past the end of a string from its own SDL_iconv_string.
echo 'interceptor_via_lib:libSDL2-2.0.so' >suppressions
ASAN_OPTIONS=$ASAN_OPTIONS:suppressions=$PWD/suppressions launch --radii "4 9 16"
for layout in "${!signs[@]}"; do
    use_layout "$layout"
    read -r plus minus _ question _ <<<"${signs[$layout]}"
    press "$control+$plus"
    eventually scale_is 125
    press "$control+$minus"
    eventually scale_is 100
    # The keypad selects the first disk. Delete must not pass the help, and Shift and the keypad move the disk.
    press 79 "$question" 91 Escape $shift+85
    shows 9 4 16
    press $shift+83
    shows 4 9 16
done

# Keys that come before the frame in which text input starts are typed once.
use_layout fr
kill -STOP "$pid"
press Return $shift+11 $num_lock 84 $num_lock Return
kill -CONT "$pid"
shows 25 9 16
finish
