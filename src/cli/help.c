// The text of --help, made from the tables.
#include "cli/subcommands.h"
#include "core/algorithms.h"
#include "io/examples.h"

#include <string.h>

enum { TERM_WIDTH = 22, TEXT_WIDTH = 54 };

// A term, and beside it a text wrapped at its spaces.
static bool write_entry(FILE *file, const char *term, const char *text) {
    do {
        size_t length = strlen(text);
        if (length > TEXT_WIDTH)
            for (length = TEXT_WIDTH; length > 1 && text[length] != ' ';)
                length--;
        if (fprintf(file, "  %-*s %.*s\n", TERM_WIDTH, term, (int)length, text) < 0)
            return false;
        text += length + (text[length] == ' ');
        term = "";
    } while (*text);
    return true;
}

static bool write_heading(FILE *file, const char *heading) {
    return fprintf(file, "\n%s:\n", heading) > 0;
}

static bool write_option(FILE *file, const Option *option) {
    Phrase term =
        option->short_name ? phrase("%s, %s", option->short_name, option->name) : phrase("%s", option->name);
    Phrase text = phrase("%s", option->help);
    if (option->value_name)
        phrase_append(&term, " %s", option->value_name);
    if (option->choices)
        phrase_append(&text, ": %s", list_choices(option->choices).text);
    return write_entry(file, term.text, text.text);
}

static bool write_options(FILE *file, OptionGroups groups) {
    bool written = write_heading(file, "Options");
    for (size_t i = 0; written && i < option_count; i++)
        written = !(options[i].group & groups) || write_option(file, &options[i]);
    return written;
}

static bool write_subcommands(FILE *file) {
    bool written = write_heading(file, "Subcommands, each with its own --help");
    for (size_t i = 1; written && i < subcommand_count; i++)
        written = write_entry(file, subcommands[i].name, subcommands[i].summary);
    return written;
}

static bool write_algorithms(FILE *file) {
    bool written = write_heading(file, "Algorithms");
    for (size_t i = 0; written && i < CS_ALGORITHM_COUNT; i++) {
        const Phrase term = phrase("%s%s", cs_algorithms[i].name, i == DEFAULT_ALGORITHM ? " (default)" : "");
        written = write_entry(file, term.text, cs_algorithms[i].help);
    }
    return written;
}

static bool write_input(FILE *file) {
    bool written = fputs("\nFILE is a list of radii, a table, JSON, a log or contest input;\n"
                         "- is standard input.\n",
                         file) != EOF &&
                   write_heading(file, "Built-in examples");
    for (size_t i = 0; written && i < example_count; i++)
        written = write_entry(file, examples[i].name, examples[i].reason);
    return written;
}

bool write_help(FILE *file, const void *context) {
    const Subcommand *const subcommand = context;
    const OptionGroups groups = subcommand->options;
    return fprintf(file, "Usage: coinshelf %s\n%s\n", subcommand->usage, subcommand->summary) > 0 &&
           (subcommand->name || write_subcommands(file)) && write_options(file, groups) &&
           (!(groups & OPTIONS_SOLVER) || write_algorithms(file)) &&
           (!(groups & OPTIONS_INPUT) || write_input(file)) &&
           fprintf(file, "\nExample:\n  coinshelf %s\n", subcommand->example) > 0;
}
