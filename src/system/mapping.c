#define _POSIX_C_SOURCE 200809L

#include "system/mapping.h"

#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

char *mapping_take_text(int descriptor, size_t size) {
    char *const shared = mmap(NULL, size, PROT_READ, MAP_PRIVATE, descriptor, 0);
    (void)close(descriptor);
    if (shared == MAP_FAILED)
        return NULL;
    char *const text = strndup(shared, size);
    (void)munmap(shared, size);
    return text;
}
