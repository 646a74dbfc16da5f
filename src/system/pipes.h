// Input that may be slow to come. A function that returns int returns 0, or the errno of its failure.
#ifndef COINSHELF_SYSTEM_PIPES_H
#define COINSHELF_SYSTEM_PIPES_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    int descriptor;
    bool owned, ended;
} Pipe;

// A NULL path is standard input. Does not wait for a writer.
int pipe_open(Pipe *source, const char *path);
// Waits at most this long. *got is 0 when nothing came, and at the end.
int pipe_read(Pipe *source, double seconds, char *bytes, size_t room, size_t *got);
void pipe_close(Pipe *source);

#endif
