# A tiny window, a German locale and SDL's software renderer change nothing; a folder is refused.
# shellcheck source=tests/window/common.bash
source "$(dirname -- "${BASH_SOURCE[0]}")/common.bash"

mkdir locales
localedef -i de_DE -f UTF-8 locales/de_DE.UTF-8 || exit 77
printf '#!/bin/sh\nLOCPATH=%q LC_ALL=de_DE.UTF-8 exec %q "$@"\n' "$PWD/locales" "$program" >german
chmod +x german
program=./german SDL_RENDER_DRIVER=software SDL_FRAMEBUFFER_ACCELERATION=software launch --radii "2.5 1 4"
xdotool windowsize --sync "$window" 200 150
press Home shift+Right
shows 1 2.5 4
press ctrl+s
enter tiny
eventually grep -qsx A,2.5 tiny.csv
finish

fails_with "Is a directory" locales
