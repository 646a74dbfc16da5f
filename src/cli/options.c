#include "cli/options.h"

#include "base/memory.h"
#include "base/slice.h"
#include "core/algorithms.h"
#include "io/read/read.h"
#include "stress/layout.h"

#define NAME(name, ...) #name,
static const char *const algorithms[] = {CS_ALGORITHMS(NAME, NAME) NULL};
static const char *const algorithms_or_none[] = {CS_ALGORITHMS(NAME, NAME) "none", NULL};
static const char *const input_formats[] = {
    [INPUT_AUTO] = "auto",         [INPUT_LIST] = "list",       [INPUT_TABLE] = "table",
    [INPUT_JSON] = "json",         [INPUT_CONTEST] = "contest", [INPUT_LINES] = "lines",
    [INPUT_SIDEWAYS] = "sideways", [INPUT_LOG] = "log",         NULL};
static const char *const separators[] = {[SEPARATOR_AUTO] = "auto",   [SEPARATOR_NONE] = "none",
                                         [SEPARATOR_TAB] = "tab",     [SEPARATOR_SEMICOLON] = "semicolon",
                                         [SEPARATOR_COMMA] = "comma", [SEPARATOR_RULES] = "rules",
                                         [SEPARATOR_BAR] = "bar",     [SEPARATOR_SPACES] = "spaces",
                                         [SEPARATOR_GAPS] = "gaps",   NULL};
static const char *const decimal_marks[] = {
    [DECIMAL_AUTO] = "auto", [DECIMAL_POINT] = "point", [DECIMAL_COMMA] = "comma", NULL};
const char *const format_names[] = {
    [FORMAT_TEXT] = "text", [FORMAT_SPAN] = "span", [FORMAT_CSV] = "csv", [FORMAT_JSON] = "json", NULL};
static const char *const file_formats[] = {"csv", "json", NULL};
static const char *const check_formats[] = {"text", "json", NULL};
static const char *const mark_formats[] = {"text", "csv", "json", NULL};

const Option options[] = {
    {"--algorithm", NULL, "NAME", "how to order the disks", OPTIONS_SOLVER, SET_ALGORITHM, algorithms, NULL},
    {"--time-limit", NULL, "SECONDS", "how long best searches each shelf; 5 by default", OPTIONS_SOLVER,
     SET_TIME_LIMIT, NULL, "a positive number of seconds"},
    {"--work-limit", NULL, "ROUNDS", "a limit that gives the same result in every run", OPTIONS_SOLVER,
     SET_WORK_LIMIT, NULL, "a whole number from 1 to 1e9"},
    {"--threads", NULL, "N", "one for each core by default", OPTIONS_SOLVER, SET_THREADS, NULL,
     "a whole number from 1 to 1024"},
    {"--seed", NULL, "N", "for the random choices of best", OPTIONS_SOLVER, SET_SEED, NULL,
     "a whole number from 0 to 2^64 - 1"},
    {"--format", NULL, "NAME", "what to print", OPTIONS_REPORT, SET_FORMAT, format_names, NULL},
    {"--count", "-n", "N", "the number of disks", OPTIONS_RECIPE, SET_COUNT, NULL,
     "a whole number from 1 to 10000000"},
    {"--min", NULL, "R", "the smallest radius; 1 by default", OPTIONS_RECIPE, SET_LEAST, NULL,
     "a radius from 1e-30 to 1e30"},
    {"--max", NULL, "R", "the largest radius; 100 by default", OPTIONS_RECIPE, SET_MOST, NULL,
     "a radius from 1e-30 to 1e30"},
    {"--seed", NULL, "N", "gives the same radii on every machine; 0 by default", OPTIONS_RECIPE, SET_SEED,
     NULL, "a whole number from 0 to 2^64 - 1"},
    {"--format", NULL, "NAME", "what to print", OPTIONS_RECIPE, SET_FORMAT, file_formats, NULL},
    {"--time-limit", NULL, "SECONDS", "how long to search for a partition; 5 by default", OPTIONS_REDUCE,
     SET_TIME_LIMIT, NULL, "a positive number of seconds"},
    {"--format", NULL, "NAME", "what to print", OPTIONS_REDUCE, SET_FORMAT, file_formats, NULL},
    {"--answer", NULL, "OUTPUT", "judge what a solver printed for FILE; - is standard input", OPTIONS_ANSWER,
     SET_ANSWER, NULL, "the name of a file"},
    {"--task", NULL, "NAME", "what the solver is meant to compute, best by default", OPTIONS_JUDGE, SET_TASK,
     algorithms, NULL},
    {"--within", NULL, "FACTOR", "how much longer a heuristic's span may be, as 4/3", OPTIONS_JUDGE,
     SET_WITHIN, NULL, "a factor of 1 or more, as 1.5 or 4/3"},
    {"--span-after", NULL, "TEXT", "the span is the number after this text in the solver's output",
     OPTIONS_JUDGE, SET_SPAN_AFTER, NULL, NULL},
    {"--tolerance", NULL, "DEPTH",
     "the deepest overlap, or error in a span, that passes; by default, what rounding explains",
     OPTIONS_JUDGE, SET_TOLERANCE, NULL, "a depth of 0 or more"},
    {"--work-limit", NULL, "ROUNDS", "a limit on each search that gives the same verdict in every run",
     OPTIONS_JUDGE, SET_WORK_LIMIT, NULL, "a whole number from 1 to 1e9"},
    {"--threads", NULL, "N", "for that search; one for each core by default", OPTIONS_JUDGE, SET_THREADS,
     NULL, "a whole number from 1 to 1024"},
    {"--time-limit", NULL, "SECONDS", "how long to search for each shelf's shortest span", OPTIONS_ANSWER,
     SET_TIME_LIMIT, NULL, "a positive number of seconds"},
    {"--seed", NULL, "N", "for the random choices of that search", OPTIONS_ANSWER, SET_SEED, NULL,
     "a whole number from 0 to 2^64 - 1"},
    {"--feed", NULL, "LAYOUT", "the input that the solver reads, found by trial by default", OPTIONS_STRESS,
     SET_FEED, feed_names, NULL},
    {"--min", NULL, "R", "the smallest radius; 1 by default", OPTIONS_STRESS, SET_LEAST, NULL,
     "a radius from 1e-30 to 1e30"},
    {"--max", NULL, "R", "the largest radius; 100 by default", OPTIONS_STRESS, SET_MOST, NULL,
     "a radius from 1e-30 to 1e30"},
    {"--decimals", NULL, "N", "the most decimals of a radius; 0 by default", OPTIONS_STRESS, SET_DECIMALS,
     NULL, "a whole number from 0 to 9"},
    {"--max-count", NULL, "N", "the most disks on a shelf; 8 by default", OPTIONS_STRESS, SET_COUNT, NULL,
     "a whole number from 1 to 10000000"},
    {"--seed", NULL, "N", "chooses other shelves; 0 by default", OPTIONS_STRESS, SET_SEED, NULL,
     "a whole number from 0 to 2^64 - 1"},
    {"--time-limit", NULL, "SECONDS", "how long to look for a fault; 10 by default", OPTIONS_STRESS,
     SET_TIME_LIMIT, NULL, "a positive number of seconds"},
    {"--timeout", NULL, "SECONDS", "how long one run may take; 5 by default", OPTIONS_STRESS, SET_TIMEOUT,
     NULL, "a positive number of seconds"},
    {"--encoding", NULL, "NAME", "the encoding of the solver's output, as gbk", OPTIONS_STRESS,
     SET_OUTPUT_ENCODING, NULL, "the name of an encoding that iconv knows"},
    {"--show", NULL, NULL, "open the window on the failing or worst shelf", OPTIONS_STRESS, SET_SHOW, NULL,
     NULL},
    {"--output", "-o", "FILE", "save the failing input as it was fed", OPTIONS_STRESS, SET_OUTPUT, NULL,
     "the name of a file"},
    {"--format", NULL, "NAME", "what to print", OPTIONS_STRESS, SET_FORMAT, check_formats, NULL},
    {"--format", NULL, "NAME", "what to print", OPTIONS_CHECK, SET_FORMAT, check_formats, NULL},
    {"--format", NULL, "NAME", "what to print", OPTIONS_MARK, SET_FORMAT, mark_formats, NULL},
    {"--output", "-o", "FILE",
     "the figure: .png, .svg, .pdf, .tex (TikZ), .ipe or .gif; or a live web page, .html", OPTIONS_FIGURE,
     SET_OUTPUT, NULL, "the name of a file"},
    {"--algorithm", NULL, "NAME", "the order to draw; given by default", OPTIONS_FIGURE, SET_ALGORITHM,
     algorithms, NULL},
    {"--overlay", NULL, "NAMES", "orders to compare with, between commas", OPTIONS_FIGURE, SET_OVERLAYS,
     algorithms_or_none + COINSHELF_GIVEN + 1, NULL},
    {"--layers", NULL, "NAMES",
     "what to draw, between commas: footpoints, supports, gaps, contacts, walls, span, labels, triangle, "
     "sizes, joints, rolled, end-to-end, plot, coverage",
     OPTIONS_FIGURE, SET_LAYERS, NULL, NULL},
    {"--shelf", NULL, "N", "only this frame, case or page of the file", OPTIONS_FIGURE, SET_SHELF, NULL,
     "a whole number from 1"},
    {"--rows", NULL, "N|auto", "cut a long shelf into rows; 1 by default", OPTIONS_FIGURE, SET_ROWS, NULL,
     "auto, or a whole number from 1 to 100"},
    {"--width", NULL, "LENGTH", "lay it out for print at this width, such as 12cm", OPTIONS_FIGURE, SET_WIDTH,
     NULL, "a width " PRINTED_WIDTHS},
    {"--no-caption", NULL, NULL, "leave the caption out", OPTIONS_FIGURE, SET_NO_CAPTION, NULL, NULL},
    {"--scale", NULL, "N", "a PNG's pixels for each point; 2 by default", OPTIONS_FIGURE, SET_SCALE, NULL,
     "a number from 0.25 to 12"},
    {"--steps", NULL, NULL, "a page for each step of the algorithm; a GIF plays them", OPTIONS_FIGURE,
     SET_STEPS, NULL, NULL},
    {"--time-limit", NULL, "SECONDS", "how long best searches", OPTIONS_FIGURE, SET_TIME_LIMIT, NULL,
     "a positive number of seconds"},
    {"--watch", NULL, NULL, "reload the files when they change", OPTIONS_WINDOW, SET_WATCH, NULL, NULL},
    {"--present", NULL, NULL, "start in full screen, for a projector", OPTIONS_WINDOW, SET_PRESENT, NULL,
     NULL},
    {"--output", "-o", "FILE", "write to a file", OPTIONS_OUTPUT, SET_OUTPUT, NULL, "the name of a file"},
    {"--radii", NULL, "LIST", "radii in place of FILE, as \"2 1 2\"", OPTIONS_INPUT, SET_RADII, NULL, NULL},
    {"--example", NULL, "NAME", "a built-in example in place of FILE", OPTIONS_INPUT, SET_EXAMPLE, NULL,
     NULL},
    {"--input-format", NULL, "NAME", "what FILE is", OPTIONS_INPUT, SET_INPUT_FORMAT, input_formats, NULL},
    {"--columns", NULL, "ROLES",
     "the columns to read, by name or number, as diameter=Width,label=1; or all in order, as label,-,radius",
     OPTIONS_INPUT, SET_COLUMNS, NULL, NULL},
    {"--head-lines", NULL, "N", "how many lines stand above the first disk, a header included", OPTIONS_INPUT,
     SET_HEAD_LINES, NULL, "a whole number from 0 to 1e9"},
    {"--separator", NULL, "NAME", "what divides a table's cells", OPTIONS_INPUT, SET_SEPARATOR, separators,
     NULL},
    {"--skip-bad-rows", NULL, NULL, "leave out rows with no usable radius", OPTIONS_INPUT, SET_SKIP_BAD_ROWS,
     NULL, NULL},
    {"--decimal", NULL, "MARK", "the decimal mark", OPTIONS_INPUT, SET_DECIMAL, decimal_marks, NULL},
    {"--encoding", NULL, "NAME", "the encoding of FILE, as cp1251", OPTIONS_INPUT, SET_ENCODING, NULL,
     "the name of an encoding"},
    {"--help", "-h", NULL, "show this help", OPTIONS_GENERAL, SET_HELP, NULL, NULL},
    {"--version", NULL, NULL, "show the version", OPTIONS_GENERAL, SET_VERSION, NULL, NULL},
};

const size_t option_count = COUNT_OF(options);

Phrase list_choices(const char *const *choices) {
    Phrase list = phrase("%s", choices[0]);
    for (size_t i = 1; choices[i]; i++)
        phrase_append(&list, "%s%s", choices[i + 1] ? ", " : " or ", choices[i]);
    return list;
}

size_t find_choice(const char *const *choices, const char *text) {
    for (size_t i = 0; choices[i]; i++)
        if (slice_is(slice_of(text), choices[i]))
            return i;
    return SIZE_MAX;
}
