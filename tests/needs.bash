# shellcheck shell=bash
# The tools that the tests need, in the form that src/setup.bash describes.
# shellcheck disable=SC2034 # read by the scripts that source this one
test_needs=(
    "libcmocka-dev cmocka.pc"
    "musl-tools musl-gcc"
    "zsh zsh"
    "fish fish"
    "jq jq"
    "bsdutils script"
    "xvfb Xvfb"
    "xauth xauth"
    "xdotool xdotool"
    "xclip xclip"
    "x11-apps xwd"
    "x11-utils xprop"
    "x11-xkb-utils setxkbmap"
    "weston weston"
    "libegl-mesa0 /usr/share/glvnd/egl_vendor.d/50_mesa.json"
    "dbus-daemon dbus-daemon"
    "ibus-hangul /usr/share/ibus/component/hangul.xml"
    "librsvg2-bin rsvg-convert"
    "locales /usr/share/i18n/locales/de_DE"
    "man-db man"
    "desktop-file-utils desktop-file-validate"
    "poppler-utils pdfinfo pdftoppm pdftotext pdffonts"
    "fontconfig fc-list"
    "fonts-wqy-microhei /usr/share/fonts/truetype/wqy/wqy-microhei.ttc"
)
