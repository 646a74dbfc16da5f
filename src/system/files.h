// The one place for what C11 does not say about files, terminals and signals.
// A function that returns int returns 0, or the errno of its failure.
#ifndef COINSHELF_SYSTEM_FILES_H
#define COINSHELF_SYSTEM_FILES_H

#include <stdbool.h>
#include <stdio.h>

// After a call that failed: errno, or EIO if the call left that at 0.
int last_error(void);

typedef struct {
    char *bytes; // release with free()
    size_t size;
} FileContent;

// A NULL path is standard input. Fails with EFBIG past `limit` bytes: at once, if the size can be known.
int file_read(const char *path, size_t limit, FileContent *content);

// A file being written. What it replaces stays whole until the new content is complete.
typedef struct {
    FILE *stream;
    char *path;           // NULL for standard output, a device or a pipe
    char *temporary_path; // also NULL while the new file has no name
    bool in_place;        // it is copied over the old one, which a rename would rob of its links or owner
    bool disturbed;       // The old content has been written over. This outlasts a commit that fails.
} OutputFile;

// A NULL path is standard output. After a success, call one of the two functions below.
int output_open(OutputFile *output, const char *path);
int output_commit(OutputFile *output);
void output_discard(OutputFile *output);

// What to call a file before the user, who in a web page has no folders.
const char *file_shown_name(const char *path);
// Whether a written file is handed to a browser, which does not say whether it has kept it.
bool output_is_download(void);

// A stream that writes to memory. It must stay where it is while open.
typedef struct {
    FILE *stream;
    char *text;
    size_t size;
} MemoryFile;

bool memory_file_open(MemoryFile *memory);
// Returns the text, to release with free(), if it is wanted and whole; otherwise NULL.
char *memory_file_close(MemoryFile *memory, bool wanted);

// Makes a closed pipe or a file size limit fail the write, where it would have ended the process.
void survive_failed_writes(void);

#endif
