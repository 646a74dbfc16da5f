// The one table of options, and the parser that reads it.
#ifndef COINSHELF_CLI_ARGUMENTS_H
#define COINSHELF_CLI_ARGUMENTS_H

#include "core/generate.h"
#include "io/read/read.h"

typedef enum { FORMAT_TEXT, FORMAT_SPAN, FORMAT_CSV, FORMAT_JSON } OutputFormat;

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

// A subcommand takes the options of some groups.
typedef enum {
    OPTIONS_GENERAL = 1,
    OPTIONS_INPUT = 2,
    OPTIONS_SOLVER = 4,
    OPTIONS_OUTPUT = 8,
    OPTIONS_REPORT = 16,
    OPTIONS_RECIPE = 32,
    OPTIONS_CHECK = 64,
    OPTIONS_WINDOW = 128,
    OPTIONS_REDUCE = 256,
    OPTIONS_FIGURE = 512
} OptionGroup;

// A set of OptionGroup.
typedef unsigned OptionGroups;

// An option's value as typed, and its place among the choices if the option has any.
typedef struct {
    const char *text;
    size_t choice;
} OptionValue;

typedef struct {
    const char *name;
    const char *short_name; // or NULL
    const char *value_name; // NULL if it takes none
    const char *help;
    OptionGroup group;
    bool (*apply)(Arguments *arguments, OptionValue value); // false for a bad value
    const char *(*choice)(size_t index);                    // NULL past the last; or NULL for a free value
    const char *expects;                                    // describes a free value that can be bad
} Option;

extern const Option options[];
extern const size_t option_count;

// As "text, span, csv or json".
Phrase list_choices(const char *(*choice)(size_t index));

// Free the arguments whether or not this succeeds.
bool arguments_parse(Arguments *arguments, char *const *words, size_t count, OptionGroups groups,
                     Phrase *error);
void arguments_free(Arguments *arguments);

extern const coinshelf_algorithm default_algorithm;

#endif
