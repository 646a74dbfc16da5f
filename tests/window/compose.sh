# With IBus set to Korean, letters are shortcuts on the shelf, and syllables in a field.
# shellcheck source=tests/window/common.bash
source "$(dirname -- "${BASH_SOURCE[0]}")/common.bash"

export XDG_CACHE_HOME=$scratch/cache XMODIFIERS=@im=ibus GSETTINGS_BACKEND=keyfile GIO_USE_VFS=local
unset IBUS_ADDRESS SDL_IM_MODULE
mkdir -p config/glib-2.0/settings
# SDL does not take back the keys that the engine forwards, such as Enter.
printf '%s\n' '[org/freedesktop/ibus/engine/hangul]' "initial-input-mode='hangul'" use-event-forwarding=false \
    >config/glib-2.0/settings/keyfile
bus='' input_method=''
trap 'kill $pid $input_method $bus $server 2>/dev/null || true; wait; rm -rf "$scratch"' EXIT
export DBUS_SESSION_BUS_ADDRESS=unix:path=$scratch/bus
dbus-daemon --session --nofork --address="$DBUS_SESSION_BUS_ADDRESS" >bus.log 2>&1 &
bus=$!
eventually test -S bus
# SDL 2 reaches IBus through D-Bus, and SDL 3 through X11's own protocol for input methods, XIM.
ibus-daemon --xim --panel=disable --emoji-extension=disable >ibus.log 2>&1 &
input_method=$!

is_korean() {
    ibus engine hangul 2>/dev/null || true
    [[ $(ibus engine 2>/dev/null) == hangul ]]
}

eventually is_korean
printf 'name,radius\nA,1\nB,9\nC,4\n' >shelf.csv
launch shelf.csv
press o
shows 9 4 1

# Letters that come before the field's first frame stay Latin, so a slow machine needs another try.
names_in_korean() {
    press Home F2
    sleep 1
    press g k s r m f Return
    sleep 0.5
    press Return
    sleep 0.5
    press ctrl+s
    sleep 0.5
    grep -qx '한글,9' shelf.csv || { press Escape Escape && false; }
}

starts_with_the_smallest() {
    [[ $(sed -n 2p shelf.csv) == A,1 ]]
}

eventually names_in_korean
press Escape Escape
sleep 0.5
press shift+o ctrl+s
eventually starts_with_the_smallest
finish
