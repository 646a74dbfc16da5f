// A lock that a running program holds on a file, and that goes when it ends in any way.
#ifndef COINSHELF_SYSTEM_INSTANCE_H
#define COINSHELF_SYSTEM_INSTANCE_H

#include <stdbool.h>

typedef struct {
    bool held;
    int descriptor;
} InstanceLock;

// Creates the file if need be. Returns 0, or the errno of the failure; that includes a lock that is held
// already.
int instance_lock(InstanceLock *lock, const char *path);
void instance_unlock(InstanceLock *lock);

#endif
