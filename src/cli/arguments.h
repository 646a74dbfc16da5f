// What the command line asks for.
#ifndef COINSHELF_CLI_ARGUMENTS_H
#define COINSHELF_CLI_ARGUMENTS_H

#include "cli/options.h"
#include "core/generate.h"
#include "io/read/read.h"
#include "judge/claim.h"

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
    size_t rows;                   // or ROWS_AUTO
    size_t shelf;                  // from 1; 0 unless given
    const char *answer;            // the path of a solver's output, "-" for standard input; or NULL
    const char *span_after;        // or NULL
    coinshelf_algorithm task;
    double within;          // 0 unless given
    const char *for_answer; // an option that was given and means nothing without an answer; or NULL
    char *const *command;   // the solver and its arguments, up to a NULL; or NULL
    size_t feed;            // its place among the choices, from 1; 0 unless given
    double scale;           // of a PNG; 0 unless given
    double width;           // of a figure, in points; 0 unless given
    int decimals;
    double timeout; // 0 unless given
    bool show, steps, no_caption, watch, present, help, version;
} Arguments;

// words[0] is the name of the program or of the subcommand, and words[count] is NULL. Free the arguments
// whether or not this succeeds.
bool arguments_parse(Arguments *arguments, char *const *words, int count, OptionGroups groups, Phrase *error);
void arguments_free(Arguments *arguments);

JudgeOptions judge_options(const Arguments *arguments);

#define DEFAULT_ALGORITHM COINSHELF_BEST

#endif
