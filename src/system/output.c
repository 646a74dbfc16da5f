// Replacing a file so that nothing of it is lost: not its content on a failure, nor its links or its owner.
#define _GNU_SOURCE
#define _DARWIN_C_SOURCE

#include "system/files.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

enum { TEMPORARY_NAME_BYTES = 64, TEMPORARY_NAME_TRIES = 100, MOST_LINKS = 40, COPY_BYTES = 1 << 16 };

static size_t folder_length(const char *path) {
    const char *const slash = strrchr(path, '/');
    return slash ? (size_t)(slash + 1 - path) : 0;
}

// With errno set, -1 if it cannot be opened.
static int open_folder_of(const char *path, int flags) {
    const size_t length = folder_length(path);
    char *const folder = length ? strndup(path, length) : strdup(".");
    const int descriptor = folder ? open(folder, flags | O_CLOEXEC, 0666) : -1;
    free(folder);
    return descriptor;
}

// Renaming over a symbolic link would replace the link, and its file need not exist yet. NULL on failure.
static char *follow_links(const char *path) {
    char *end = strdup(path), target[PATH_MAX];
    for (int links = 0; end; links++) {
        const ssize_t length = readlink(end, target, sizeof target);
        if (length <= 0)
            return end;
        const size_t kept = target[0] == '/' ? 0 : folder_length(end);
        char *const next = links < MOST_LINKS ? malloc(kept + (size_t)length + 1) : NULL;
        if (next) {
            memcpy(next, end, kept);
            memcpy(next + kept, target, (size_t)length);
            next[kept + (size_t)length] = '\0';
        }
        free(end);
        end = next;
        errno = links < MOST_LINKS ? ENOMEM : ELOOP;
    }
    return NULL;
}

// On macOS, fsync goes only as far as the drive's cache.
static bool reach_the_disk(int descriptor) {
#ifdef F_FULLFSYNC
    if (fcntl(descriptor, F_FULLFSYNC) == 0)
        return true;
#endif
    return fsync(descriptor) == 0;
}

// A rename is not safe until its folder is. Not every folder can be read, or synced.
static int sync_folder_of(const char *path) {
    const int descriptor = open_folder_of(path, O_RDONLY);
    if (descriptor < 0)
        return 0;
    const int error = reach_the_disk(descriptor) ? 0 : errno;
    (void)close(descriptor);
    return error == EIO || error == ENOSPC ? error : 0;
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
#ifdef O_TMPFILE
    const int descriptor = open_folder_of(beside, O_TMPFILE | O_RDWR);
#else
    const int descriptor = -1;
    (void)beside;
#endif
    if (descriptor < 0)
        return NULL;
    FILE *const stream = access(link_to(descriptor).text, F_OK) == 0 ? fdopen(descriptor, "w+b") : NULL;
    if (!stream)
        (void)close(descriptor);
    return stream;
}

// Gives the name to the nameless file if one is open, and otherwise to a new file.
static bool take_name(OutputFile *output, const char *path) {
    if (output->stream)
        return linkat(AT_FDCWD, link_to(fileno(output->stream)).text, AT_FDCWD, path, AT_SYMLINK_FOLLOW) == 0;
    output->stream = fopen(path, "w+bx");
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

// Such as an access list. Security labels are the system's to give.
static bool has_attributes(const char *path) {
#ifdef __linux__
    char names[1024];
    const ssize_t size = listxattr(path, names, sizeof names);
    for (ssize_t at = 0; at < size; at += (ssize_t)strlen(names + at) + 1)
        if (strncmp(names + at, "security.", strlen("security.")) != 0)
            return true;
    return size < 0 && errno == ERANGE;
#else
    (void)path;
    return false;
#endif
}

// Returns whether the new file can stand in for the old one in every way.
static bool take_after(const OutputFile *output, const struct stat *old) {
    const int descriptor = fileno(output->stream);
    struct stat made;
    (void)fchmod(descriptor, old->st_mode & 0777); // some file systems have no modes
    if (old->st_nlink > 1 || has_attributes(output->path) || fstat(descriptor, &made) != 0)
        return false;
    return (made.st_uid == old->st_uid && made.st_gid == old->st_gid) ||
           fchown(descriptor, old->st_uid, old->st_gid) == 0;
}

static bool is_refusal(int error) {
    return error == EACCES || error == EPERM || error == EROFS || error == EBUSY || error == EXDEV;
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
    output->path = follow_links(path);
    int error = output->path ? open_temporary(output) : last_error();
    if (exists && output->path && is_refusal(error)) {
        output->stream = tmpfile();
        output->in_place = true;
        error = output->stream ? 0 : error;
    } else if (exists && !error) {
        output->in_place = !take_after(output, &old);
    }
    if (error)
        output_discard(output);
    return error;
}

static bool copy_bytes(int from, int to, off_t start, off_t end) {
    char bytes[COPY_BYTES];
    while (start < end) {
        const ssize_t got =
            pread(from, bytes, end - start < COPY_BYTES ? (size_t)(end - start) : COPY_BYTES, start);
        const ssize_t put = got > 0 ? pwrite(to, bytes, (size_t)got, start) : got;
        if (put == 0 || (put < 0 && errno != EINTR))
            return false;
        start += put > 0 ? put : 0;
    }
    return true;
}

// What lies past the old end goes first, so that a full disk is found before anything is overwritten.
static int overwrite(OutputFile *output) {
    const int from = fileno(output->stream), to = open(output->path, O_WRONLY | O_CLOEXEC);
    if (to < 0)
        return last_error();
    const off_t size = lseek(from, 0, SEEK_END), old_size = lseek(to, 0, SEEK_END);
    int error = size < 0 || old_size < 0 ? last_error() : 0;
    if (!error && size > old_size && !(copy_bytes(from, to, old_size, size) && reach_the_disk(to))) {
        error = last_error();
        (void)!ftruncate(to, old_size);
    }
    output->disturbed = !error;
    if (!error && !(copy_bytes(from, to, 0, size < old_size ? size : old_size) && ftruncate(to, size) == 0 &&
                    reach_the_disk(to)))
        error = last_error();
    return close(to) != 0 && !error ? last_error() : error;
}

static int replace(OutputFile *output) {
    int error = reach_the_disk(fileno(output->stream)) ? 0 : last_error();
    if (!error && !output->temporary_path)
        error = take_temporary_name(output);
    if (error)
        return error;
    if (rename(output->temporary_path, output->path) != 0) {
        // A file that is mounted by itself, as in a container, cannot be renamed over.
        error = last_error();
        return is_refusal(error) && access(output->path, W_OK) == 0 ? overwrite(output) : error;
    }
    free(output->temporary_path);
    output->temporary_path = NULL;
    output->disturbed = true;
    return sync_folder_of(output->path);
}

int output_commit(OutputFile *output) {
    FILE *const stream = output->stream;
    int error = fflush(stream) != 0 || ferror(stream) ? last_error() : 0;
    if (!error && output->path)
        error = output->in_place ? overwrite(output) : replace(output);
    output->stream = NULL;
    if (stream != stdout && fclose(stream) != 0 && !error)
        error = last_error();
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
    *output = (OutputFile){.disturbed = output->disturbed};
}

const char *file_shown_name(const char *path) {
    return path;
}

bool output_is_download(void) {
    return false;
}
