// The one table of subcommands. A new subcommand is a file, and a row in subcommands.c.
#ifndef COINSHELF_CLI_SUBCOMMANDS_H
#define COINSHELF_CLI_SUBCOMMANDS_H

#include "cli/arguments.h"
#include "cli/console.h"

// Reports its own errors, and returns the exit status.
typedef int SubcommandRun(const Arguments *arguments);

typedef struct {
    const char *name;
    const char *usage;   // what follows "coinshelf"
    const char *summary; // one line
    const char *example; // the same
    OptionGroups options;
    size_t least_sources, most_sources;
    SubcommandRun *run;
} Subcommand;

// The first has no name: it opens the window.
extern const Subcommand subcommands[];
extern const size_t subcommand_count;

SubcommandRun run_solve, run_check, run_stress, run_render, run_mark, run_generate, run_reduce;

// Of the Subcommand that it is given.
ConsoleWriter write_help;

#endif
