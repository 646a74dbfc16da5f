#define _POSIX_C_SOURCE 200809L

#include "system/files.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { FIRST_READ_BYTES = 1 << 16 };

int last_error(void) {
    const int error = errno;
    return error ? error : EIO;
}

static int read_to_end(int descriptor, size_t limit, FileContent *content) {
    struct stat status;
    if (fstat(descriptor, &status) != 0)
        return last_error();
    const bool sized = S_ISREG(status.st_mode);
    if (sized && (uintmax_t)status.st_size > limit)
        return EFBIG;
    const size_t expected = sized ? (size_t)status.st_size : FIRST_READ_BYTES;
    size_t capacity = 0;
    while (content->size <= limit) {
        if (content->size == capacity) {
            capacity += (capacity ? capacity / 2 : expected) + 1;
            char *const bytes = capacity > content->size ? realloc(content->bytes, capacity) : NULL;
            if (!bytes)
                return ENOMEM;
            content->bytes = bytes;
        }
        const ssize_t got = read(descriptor, content->bytes + content->size, capacity - content->size);
        if (got == 0)
            return 0;
        if (got > 0)
            content->size += (size_t)got;
        else if (errno != EINTR)
            return last_error();
    }
    return EFBIG;
}

int file_read(const char *path, size_t limit, FileContent *content) {
    *content = (FileContent){0};
    const int descriptor = path ? open(path, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;
    if (descriptor < 0)
        return last_error();
    const int error = read_to_end(descriptor, limit, content);
    if (path)
        (void)close(descriptor);
    if (error) {
        free(content->bytes);
        *content = (FileContent){0};
    }
    return error;
}

bool memory_file_open(MemoryFile *memory) {
    *memory = (MemoryFile){0};
    memory->stream = open_memstream(&memory->text, &memory->size);
    return memory->stream != NULL;
}

char *memory_file_close(MemoryFile *memory, bool wanted) {
    if (fclose(memory->stream) == 0 && wanted)
        return memory->text;
    free(memory->text);
    return NULL;
}

void survive_failed_writes(void) {
    (void)signal(SIGPIPE, SIG_IGN);
    (void)signal(SIGXFSZ, SIG_IGN);
}
