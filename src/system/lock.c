#define _DEFAULT_SOURCE

#include "system/lock.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

int file_lock(FileLock *lock, const char *path) {
    const int descriptor = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    if (descriptor < 0)
        return errno;
    if (flock(descriptor, LOCK_EX | LOCK_NB) != 0) {
        const int error = errno;
        (void)close(descriptor);
        return error;
    }
    *lock = (FileLock){true, descriptor};
    return 0;
}

void file_unlock(FileLock *lock) {
    if (lock->held)
        (void)close(lock->descriptor);
    lock->held = false;
}
