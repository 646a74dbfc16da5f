# Sourced by the tests of system fonts, after common.bash. Writes two settings for fontconfig.
# shellcheck shell=bash
font=$(fc-list --format '%{file}\n' 'WenQuanYi Micro Hei' | sed -n 1p)
[[ -n $font ]] || fail "WenQuanYi Micro Hei is not installed"
mkdir fonts
ln -s "$font" fonts/
echo "<fontconfig><dir>$PWD/fonts</dir><cachedir>$PWD/cache</cachedir></fontconfig>" >one-font.conf
echo "<fontconfig><cachedir>$PWD/cache</cachedir></fontconfig>" >no-fonts.conf
