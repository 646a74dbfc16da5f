// What `check` found, for a person or for a script.
#ifndef COINSHELF_CLI_FINDINGS_H
#define COINSHELF_CLI_FINDINGS_H

#include "core/check.h"

#include <stdio.h>

typedef struct {
    CsCheck check;
    double lower_bound;
} Finding;

typedef struct {
    ShelfList list;
    Finding *of_shelf;
    size_t invalid_count;
    size_t first_invalid; // counted from 1; 0 if none is
    bool tolerance_given;
} Findings;

// Each returns false, with errno set, when a write fails.
bool write_findings_text(FILE *file, const Findings *findings);
bool write_findings_json(FILE *file, const Findings *findings);

#endif
