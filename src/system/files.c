#define _GNU_SOURCE

#include "system/files.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { FIRST_READ_BYTES = 1 << 16, TEMPORARY_NAME_BYTES = 64, TEMPORARY_NAME_TRIES = 100 };

static int last_error(void) {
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

static size_t folder_length(const char *path) {
    const char *const slash = strrchr(path, '/');
    return slash ? (size_t)(slash + 1 - path) : 0;
}

typedef struct {
    char text[TEMPORARY_NAME_BYTES];
} Link;

// The only way to reach a file that has no name.
static Link link_to(int descriptor) {
    Link path;
    (void)snprintf(path.text, sizeof path.text, "/proc/self/fd/%d", descriptor);
    return path;
}

// A file without a name leaves nothing behind when the process is killed. NULL if the system has none.
static FILE *open_nameless(const char *beside) {
    int descriptor = -1;
#ifdef O_TMPFILE
    const size_t length = folder_length(beside);
    char *const folder = length ? strndup(beside, length) : strdup(".");
    if (folder)
        descriptor = open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
    free(folder);
#else
    (void)beside;
#endif
    if (descriptor < 0)
        return NULL;
    FILE *const stream = access(link_to(descriptor).text, F_OK) == 0 ? fdopen(descriptor, "wb") : NULL;
    if (!stream)
        (void)close(descriptor);
    return stream;
}

// Gives the name to the nameless file if one is open, and otherwise to a new file.
static bool take_name(OutputFile *output, const char *path) {
    if (output->stream)
        return linkat(AT_FDCWD, link_to(fileno(output->stream)).text, AT_FDCWD, path, AT_SYMLINK_FOLLOW) == 0;
    output->stream = fopen(path, "wbx");
    return output->stream != NULL;
}

// In the same folder, because a rename cannot cross file systems.
static int take_temporary_name(OutputFile *output) {
    const size_t length = folder_length(output->path);
    char *const path = malloc(length + TEMPORARY_NAME_BYTES);
    if (!path)
        return ENOMEM;
    memcpy(path, output->path, length);
    int error = EEXIST;
    for (int attempt = 0; error == EEXIST && attempt < TEMPORARY_NAME_TRIES; attempt++) {
        (void)snprintf(path + length, TEMPORARY_NAME_BYTES, ".coinshelf-%ld-%d.tmp", (long)getpid(), attempt);
        error = take_name(output, path) ? 0 : last_error();
    }
    if (error)
        free(path);
    else
        output->temporary_path = path;
    return error;
}

static int open_temporary(OutputFile *output) {
    output->stream = open_nameless(output->path);
    return output->stream ? 0 : take_temporary_name(output);
}

static bool is_standard_output(const struct stat *file) {
    struct stat standard;
    return fstat(STDOUT_FILENO, &standard) == 0 && standard.st_dev == file->st_dev &&
           standard.st_ino == file->st_ino;
}

int output_open(OutputFile *output, const char *path) {
    *output = (OutputFile){0};
    struct stat old;
    const bool exists = path && stat(path, &old) == 0;
    if (!path || (exists && is_standard_output(&old))) {
        output->stream = stdout;
        return 0;
    }
    if (exists && !S_ISREG(old.st_mode)) {
        output->stream = fopen(path, "wb");
        return output->stream ? 0 : last_error();
    }
    if (exists && access(path, W_OK) != 0)
        return last_error();
    // Renaming over a symbolic link would replace the link, not its file.
    output->path = exists ? realpath(path, NULL) : strdup(path);
    const int error = output->path ? open_temporary(output) : last_error();
    if (error)
        output_discard(output);
    else if (exists)
        (void)fchmod(fileno(output->stream), old.st_mode & 0777); // some file systems have no modes
    return error;
}

int output_commit(OutputFile *output) {
    FILE *const stream = output->stream;
    int error = 0;
    if (fflush(stream) != 0 || ferror(stream) || (output->path && fsync(fileno(stream)) != 0))
        error = last_error();
    if (!error && output->path && !output->temporary_path)
        error = take_temporary_name(output);
    output->stream = NULL;
    if (stream != stdout && fclose(stream) != 0 && !error)
        error = last_error();
    if (!error && output->temporary_path && rename(output->temporary_path, output->path) != 0)
        error = last_error();
    if (!error) {
        free(output->temporary_path);
        output->temporary_path = NULL;
    }
    output_discard(output);
    return error;
}

void output_discard(OutputFile *output) {
    if (output->stream && output->stream != stdout)
        (void)fclose(output->stream);
    if (output->temporary_path)
        (void)unlink(output->temporary_path);
    free(output->path);
    free(output->temporary_path);
    *output = (OutputFile){0};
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
