# The window answers keys while its pipe is quiet, and follows a watched file.
# shellcheck source=tests/window/common.bash
source "$(dirname -- "${BASH_SOURCE[0]}")/common.bash"

mkfifo pipe
exec 4<>pipe
input=pipe launch -
echo '{"disks": [9, 4]}' >&4
shows 9 4
echo '{"disks": [9, 4, 16]}' >&4
shows 9 4 16
press Prior
shows 9 4
finish

echo '5 6 7' >out.txt
launch out.txt --watch
shows 5 6 7
echo '8 3 8' >new && mv new out.txt
shows 8 3 8
finish
