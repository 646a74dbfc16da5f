#define _XOPEN_SOURCE 700

#include "system/pipes.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <sys/select.h>
#include <unistd.h>

static const double longest_wait = 3600;

int pipe_open(Pipe *source, const char *path) {
    *source = (Pipe){.descriptor = path ? open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK) : STDIN_FILENO,
                     .owned = path != NULL};
    return source->descriptor < 0 ? errno : 0;
}

static int lasting_error(void) {
    return errno == EINTR || errno == EAGAIN ? 0 : errno;
}

int pipe_read(Pipe *source, double seconds, char *bytes, size_t room, size_t *got) {
    *got = 0;
    if (source->descriptor >= FD_SETSIZE)
        return EMFILE;
    // Not poll, which on macOS cannot wait for a terminal.
    fd_set readable;
    FD_ZERO(&readable);
    FD_SET(source->descriptor, &readable);
    const long milliseconds = (long)ceil(1000 * fmin(fmax(seconds, 0), longest_wait));
    const struct timespec wait = {milliseconds / 1000, milliseconds % 1000 * 1000000};
    const int ready = pselect(source->descriptor + 1, &readable, NULL, NULL, &wait, NULL);
    if (ready <= 0)
        return ready < 0 ? lasting_error() : 0;
    const ssize_t count = read(source->descriptor, bytes, room);
    if (count < 0)
        return lasting_error();
    *got = (size_t)count;
    source->ended = count == 0;
    return 0;
}

void pipe_close(Pipe *source) {
    if (source->owned)
        (void)close(source->descriptor);
}
