// The marks of a class, which are written a row at a time: as a table, as CSV or as JSON.
#ifndef COINSHELF_CLI_MARKING_MARKS_H
#define COINSHELF_CLI_MARKING_MARKS_H

#include "app/teach/goal.h"
#include "cli/options.h"

#include <stdio.h>

// A page of the sheet that has a goal.
typedef struct {
    size_t page; // from 0
    Optimum optimum;
    GoalStatus status; // in the latest hand-in
    size_t solved_by;
} Exercise;

typedef struct {
    OutputFormat format;
    Exercise *exercises;
    size_t count;
    size_t marked, errors; // files so far
} Marks;

// All its texts are well-formed UTF-8.
typedef struct {
    const char *file;
    const char *student;  // or NULL
    const char *error;    // or NULL
    const char *namesake; // an earlier file of the same student, or NULL
    size_t solved;
} MarkRow;

// Each returns false, with errno set, when a write fails.
bool marks_write_head(FILE *file, const Marks *marks);
bool marks_write_row(FILE *file, const Marks *marks, const MarkRow *row);
bool marks_write_totals(FILE *file, const Marks *marks);

#endif
