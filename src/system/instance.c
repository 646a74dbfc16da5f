#define _DEFAULT_SOURCE

#include "system/instance.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

int instance_lock(InstanceLock *lock, const char *path) {
    const int descriptor = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    if (descriptor < 0)
        return errno;
    if (flock(descriptor, LOCK_EX | LOCK_NB) != 0) {
        const int error = errno;
        (void)close(descriptor);
        return error;
    }
    *lock = (InstanceLock){true, descriptor};
    return 0;
}

void instance_unlock(InstanceLock *lock) {
    if (lock->held)
        (void)close(lock->descriptor);
    lock->held = false;
}
