// What every subcommand shares: reading its input, writing its result, and reporting on standard error.
#ifndef COINSHELF_CLI_CONSOLE_H
#define COINSHELF_CLI_CONSOLE_H

#include "base/slice.h"
#include "io/read/read.h"

#include <stdio.h>

// The program's exit status.
enum {
    STATUS_DONE = 0,
    STATUS_FAULT_FOUND = 1, // What was checked is wrong in some way.
    STATUS_FAILED = 2       // The work could not be done.
};

// Returns STATUS_FAILED.
int console_fail(const char *format, ...) PRINTF_LIKE(1, 2);

void console_note(Slice note);
// One to a line.
void console_notes(const Phrase *notes);

// Prints the reader's notes, or its error.
bool console_read(Source source, const ReadOptions *read, Reading *reading);

// Returns false, with errno set, when a write fails.
typedef bool ConsoleWriter(FILE *file, const void *context);

// To a file, or to standard output if the path is NULL. Returns the exit status.
int console_write(const char *path, ConsoleWriter *writer, const void *context);

#endif
