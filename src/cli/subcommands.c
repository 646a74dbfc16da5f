#include "cli/subcommands.h"

#include "base/memory.h"
#include "cli/judging/answers.h"
#include "desktop/window.h"
#include "scene/theme.h"

static int run_window(const Arguments *arguments) {
    if (arguments->answer)
        return run_answer_window(arguments);
    const Launch launch = {.sources = arguments->sources,
                           .source_count = arguments->source_count,
                           .read = arguments->read,
                           .watch = arguments->watch,
                           .present = arguments->present};
    return window_run(&launch);
}

const Subcommand subcommands[] = {
    {.usage = "[FILE [MORE...]] [OPTIONS]",
     .summary = "Opens a window in which to arrange disks on a shelf.\nUp to four more files are laid over "
                "the first.",
     .example = "--radii \"2 0.4 2\"",
     .options = OPTIONS_GENERAL | OPTIONS_WINDOW | OPTIONS_INPUT | OPTIONS_ANSWER | OPTIONS_JUDGE,
     .most_sources = 1 + FILE_TRACKS,
     .run = run_window},
    {.name = "solve",
     .usage = "solve FILE [OPTIONS]",
     .summary = "Places the disks, and prints their span and positions.",
     .example = "solve --radii \"2 0.4 2\" --format json",
     .options = OPTIONS_GENERAL | OPTIONS_INPUT | OPTIONS_SOLVER | OPTIONS_REPORT | OPTIONS_OUTPUT,
     .least_sources = 1,
     .most_sources = 1,
     .run = run_solve},
    {.name = "check",
     .usage = "check FILE [OPTIONS]",
     .summary = "Judges another program's positions or answers. Exits with 1 if they are wrong.",
     .example = "check --example faulty-trace",
     .options =
         OPTIONS_GENERAL | OPTIONS_INPUT | OPTIONS_CHECK | OPTIONS_ANSWER | OPTIONS_JUDGE | OPTIONS_OUTPUT,
     .least_sources = 1,
     .most_sources = 1,
     .run = run_check},
    {.name = "stress",
     .usage = "stress [OPTIONS] -- COMMAND [ARGUMENTS]",
     .summary = "Finds a small shelf on which a solver fails. Exits with 1 if there is one.",
     .example = "stress --show -- python3 mysolver.py",
     .options = OPTIONS_GENERAL | OPTIONS_JUDGE | OPTIONS_STRESS,
     .run = run_stress},
    {.name = "render",
     .usage = "render FILE -o FIGURE [OPTIONS]",
     .summary = "Draws the disks as a figure, or makes a live web page of them, with no display.",
     .example = "render --example greedy-trap --algorithm greedy -o trap.svg",
     .options = OPTIONS_GENERAL | OPTIONS_INPUT | OPTIONS_FIGURE,
     .least_sources = 1,
     .most_sources = 1,
     .run = run_render},
    {.name = "mark",
     .usage = "mark SHEET FILE|FOLDER... [OPTIONS]",
     .summary = "Marks the hand-ins of a sheet of exercises. Exits with 1 if a file cannot be marked.",
     .example = "mark sheet.json handins/ --format csv",
     .options = OPTIONS_GENERAL | OPTIONS_MARK | OPTIONS_OUTPUT,
     .most_sources = SIZE_MAX,
     .run = run_mark},
    {.name = "generate",
     .usage = "generate uniform|log-uniform|greedy-trap|harmonic|pareto|log-normal|worst-greedy|worst-linear "
              "-n N [OPTIONS]",
     .summary = "Prints random disks, or disks that a quick method does badly on.",
     .example = "generate log-uniform -n 20 --max 50 --seed 7",
     .options = OPTIONS_GENERAL | OPTIONS_RECIPE | OPTIONS_OUTPUT,
     .most_sources = SIZE_MAX,
     .run = run_generate},
    {.name = "reduce",
     .usage = "reduce A1 A2 A3 ... [OPTIONS]",
     .summary = "Turns 3m integers into the disks of the NP-hardness proof.",
     .example = "reduce 26 30 31 33 37 43",
     .options = OPTIONS_GENERAL | OPTIONS_REDUCE | OPTIONS_OUTPUT,
     .most_sources = SIZE_MAX,
     .run = run_reduce},
};

const size_t subcommand_count = COUNT_OF(subcommands);
