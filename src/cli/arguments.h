// What the command line asks for.
#ifndef COINSHELF_CLI_ARGUMENTS_H
#define COINSHELF_CLI_ARGUMENTS_H

#include "cli/options.h"
#include "core/generate.h"
#include "io/read/read.h"

typedef struct {
    Source *sources;
    size_t source_count;
    ReadOptions read;
    coinshelf_algorithm algorithm;
    coinshelf_algorithm drawn_algorithm; // that of a figure, which has another default
    coinshelf_options search;
    CsRecipe recipe; // its count and radii, each 0 unless given
    OutputFormat format;
    const char *output;            // NULL for standard output
    double tolerance;              // negative unless given
    const char *overlays, *layers; // as typed, or NULL
    size_t shelf;                  // from 1; 0 unless given
    bool steps, watch, present, help, version;
} Arguments;

// words[0] is the name of the program or of the subcommand. Free the arguments whether or not this succeeds.
bool arguments_parse(Arguments *arguments, char *const *words, int count, OptionGroups groups, Phrase *error);
void arguments_free(Arguments *arguments);

#define DEFAULT_ALGORITHM COINSHELF_BEST

#endif
