// Reads a pipe while its writer is still at work, so that the window can show a solver's frames as they come.
// It keeps the bytes that have arrived, and hands each complete JSON shelf to the reader. Other forms cannot
// be guessed from a part, so they wait for the end.
#ifndef COINSHELF_IO_READ_STREAM_H
#define COINSHELF_IO_READ_STREAM_H

#include "io/read/read.h"

typedef struct Stream Stream;

// A NULL path is standard input. Does not wait for a writer. The options' texts must outlive the stream.
// NULL on failure, with the cause in *error.
Stream *stream_open(const char *path, const ReadOptions *options, Phrase *error);
void stream_close(Stream *stream);

// Waits at most this long, and fills the reading with the shelves that have become complete: often none. JSON
// shelves come as they arrive, and every other form at the end. A frame that cannot be read sets the error,
// beside any shelves, and later frames still come. Returns false once the stream has ended; that last reading
// counts too.
bool stream_read(Stream *stream, double seconds, Reading *reading);

#endif
