// The one table of options, which the parser, the help and the shells' completions all read. A new option is
// a row of it, a Setting, and a case in set_value of arguments.c.
#ifndef COINSHELF_CLI_OPTIONS_H
#define COINSHELF_CLI_OPTIONS_H

#include "base/phrase.h"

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
    OPTIONS_FIGURE = 512,
    OPTIONS_JUDGE = 1024,
    OPTIONS_ANSWER = 2048,
    OPTIONS_STRESS = 4096,
    OPTIONS_MARK = 8192
} OptionGroup;

// A set of OptionGroup.
typedef unsigned OptionGroups;

// What an option sets. Subcommands may have different options for one setting.
typedef enum {
    SET_RADII,
    SET_EXAMPLE,
    SET_INPUT_FORMAT,
    SET_COLUMNS,
    SET_HEAD_LINES,
    SET_SEPARATOR,
    SET_SKIP_BAD_ROWS,
    SET_DECIMAL,
    SET_ENCODING,
    SET_ALGORITHM,
    SET_TIME_LIMIT,
    SET_WORK_LIMIT,
    SET_THREADS,
    SET_SEED,
    SET_COUNT,
    SET_LEAST,
    SET_MOST,
    SET_FORMAT,
    SET_OUTPUT,
    SET_TOLERANCE,
    SET_ANSWER,
    SET_TASK,
    SET_WITHIN,
    SET_SPAN_AFTER,
    SET_OUTPUT_ENCODING,
    SET_FEED,
    SET_DECIMALS,
    SET_TIMEOUT,
    SET_SHOW,
    SET_OVERLAYS,
    SET_LAYERS,
    SET_SHELF,
    SET_ROWS,
    SET_SCALE,
    SET_WIDTH,
    SET_NO_CAPTION,
    SET_STEPS,
    SET_WATCH,
    SET_PRESENT,
    SET_HELP,
    SET_VERSION
} Setting;

typedef struct {
    const char *name;
    const char *short_name; // or NULL
    const char *value_name; // NULL if it takes none
    const char *help;
    OptionGroup group;
    Setting setting;
    const char *const *choices; // up to a NULL; or NULL for a free value
    const char *expects;        // describes a free value that can be bad
} Option;

extern const Option options[];
extern const size_t option_count;

// As "text, span, csv or json".
Phrase list_choices(const char *const *choices);
// Its place among the choices, in any letter case; or SIZE_MAX.
size_t find_choice(const char *const *choices, const char *text);

typedef enum { FORMAT_TEXT, FORMAT_SPAN, FORMAT_CSV, FORMAT_JSON } OutputFormat;
extern const char *const format_names[];

#endif
