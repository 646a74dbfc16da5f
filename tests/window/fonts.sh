# The window works while fontconfig is stuck, and then draws with its font, or says that there is none.
# shellcheck source=tests/window/common.bash
source "$(dirname -- "${BASH_SOURCE[0]}")/common.bash"
# shellcheck source=tests/cli/fonts.bash
source "$(dirname -- "${BASH_SOURCE[0]}")/../cli/fonts.bash"

# Of the pixels, without the header.
picture() {
    xwd -silent -id "$window" | tail -c 4000000 | cksum
}

settled() {
    before=$(picture)
    sleep 0.5
    [[ $(picture) == "$before" ]]
}

# has_looked COUNT: whether the window has had that many different looks.
has_looked() {
    picture >>looks
    (($(sort -u looks | wc -l) >= $1))
}

printf '%s\n' label,radius 圆の원,4 B,1 C,3 >disks.csv
mkfifo stuck.conf
FONTCONFIG_FILE=$PWD/stuck.conf launch disks.csv
press Home shift+Right
shows 1 4 3
finish

# The label is blank, and then drawn. Without a font, a notice comes and goes as well.
for case in one-font:2 no-fonts:3; do
    FONTCONFIG_FILE=$PWD/stuck.conf XDG_STATE_HOME=$PWD/$case launch disks.csv
    eventually settled
    picture >looks
    cat "${case%:*}.conf" >stuck.conf
    eventually has_looked "${case#*:}"
    finish
done
