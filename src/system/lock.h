// A lock that a running program holds on a file, and that goes when it ends in any way.
#ifndef COINSHELF_SYSTEM_LOCK_H
#define COINSHELF_SYSTEM_LOCK_H

#include <stdbool.h>

typedef struct {
    bool held;
    int descriptor;
} FileLock;

// Creates the file if need be. Returns 0, or the errno of the failure; that includes a lock that is held
// already.
int file_lock(FileLock *lock, const char *path);
void file_unlock(FileLock *lock);

#endif
