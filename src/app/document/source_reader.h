// Reads a file, a pipe or pasted text without holding up the window. A thread reads it once, or again
// whenever the file changes, or piece by piece as a pipe delivers. Each result waits as a Delivery until the
// window's thread takes it. A small input is read at once.
#ifndef COINSHELF_APP_DOCUMENT_SOURCE_READER_H
#define COINSHELF_APP_DOCUMENT_SOURCE_READER_H

#include "app/job.h"
#include "io/read/read.h"
#include "system/folders.h"

typedef struct SourceReader SourceReader;

// A pipe is followed in every mode.
typedef enum {
    READER_ONCE,
    READER_WATCHING, // whenever the file is not the known version
    READER_PASTED,   // text from the clipboard
    READER_INTEGERS  // of a 3-Partition instance, which become its disks
} ReaderMode;

typedef struct {
    Reading reading; // has shelves, an error, or from a pipe both
    FileVersion version;
    ReadPreview preview; // not from a pipe
} Delivery;

// No file has this version, so that a missing one is reported too.
#define NO_VERSION ((FileVersion)-1)

bool source_is_pipe(Source source);
// The source's name, as the title and the bars show it.
const char *source_name(Source source);

// Copies the source's text and the options' columns. NULL when out of memory.
SourceReader *reader_start(Source source, const ReadOptions *options, ReaderMode mode, FileVersion known,
                           Wake *wake);
void reader_stop(SourceReader *reader);

// Returns whether there is a delivery. The caller frees its shelves.
bool reader_take(SourceReader *reader, Delivery *delivery);
Source reader_source(const SourceReader *reader);
const ReadOptions *reader_options(const SourceReader *reader);
// How much has been read, from 0 to 1.
double reader_progress(SourceReader *reader);
// A pipe's shelves come after its earlier ones, where a file's replace them.
bool reader_is_pipe(const SourceReader *reader);
// Whether nothing more will come.
bool reader_ended(SourceReader *reader);

#endif
