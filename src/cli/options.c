// A new option is a function and a row here.
#include "base/memory.h"
#include "cli/arguments.h"
#include "core/algorithms.h"

#include <errno.h>
#include <string.h>

const coinshelf_algorithm default_algorithm = COINSHELF_BEST;

static bool add_radii(Arguments *arguments, OptionValue value) {
    arguments->sources[arguments->source_count++] = (Source){SOURCE_TEXT, value.text};
    return true;
}

static bool add_example(Arguments *arguments, OptionValue value) {
    arguments->sources[arguments->source_count++] = (Source){SOURCE_EXAMPLE, value.text};
    return true;
}

static const char *input_format_name(size_t index) {
    static const char *const names[] = {[INPUT_AUTO] = "auto",
                                        [INPUT_LIST] = "list",
                                        [INPUT_TABLE] = "table",
                                        [INPUT_JSON] = "json",
                                        [INPUT_CONTEST] = "contest"};
    return index < COUNT_OF(names) ? names[index] : NULL;
}

static bool set_input_format(Arguments *arguments, OptionValue value) {
    arguments->read.format = (InputFormat)value.choice;
    return true;
}

static bool set_columns(Arguments *arguments, OptionValue value) {
    arguments->read.columns = value.text;
    return true;
}

static const char *decimal_name(size_t index) {
    static const char *const names[] = {
        [DECIMAL_AUTO] = "auto", [DECIMAL_POINT] = "point", [DECIMAL_COMMA] = "comma"};
    return index < COUNT_OF(names) ? names[index] : NULL;
}

static bool set_decimal(Arguments *arguments, OptionValue value) {
    arguments->read.decimal = (DecimalMark)value.choice;
    return true;
}

static bool set_encoding(Arguments *arguments, OptionValue value) {
    arguments->read.encoding = value.text;
    return value.text[0] != '\0';
}

static const char *algorithm_name(size_t index) {
    return index < CS_ALGORITHM_COUNT ? cs_algorithms[index].name : NULL;
}

static bool set_algorithm(Arguments *arguments, OptionValue value) {
    arguments->algorithm = (coinshelf_algorithm)value.choice;
    return true;
}

static bool set_time_limit(Arguments *arguments, OptionValue value) {
    return read_typed_number(value.text, &arguments->search.time_limit) && arguments->search.time_limit > 0;
}

static bool set_seed(Arguments *arguments, OptionValue value) {
    errno = 0;
    arguments->search.seed = strtoull(value.text, NULL, 10);
    return errno == 0 && value.text[0] && value.text[strspn(value.text, "0123456789")] == '\0';
}

// A whole number from 1 to `most`, or else 0.
static size_t counting_number(OptionValue value, double most) {
    double number = 0;
    const bool good =
        read_typed_number(value.text, &number) && number >= 1 && number <= most && number == floor(number);
    return good ? (size_t)number : 0;
}

static bool set_work_limit(Arguments *arguments, OptionValue value) {
    arguments->search.work_limit = counting_number(value, 1e9);
    return arguments->search.work_limit > 0;
}

static bool set_threads(Arguments *arguments, OptionValue value) {
    arguments->search.threads = (unsigned)counting_number(value, 1024);
    return arguments->search.threads > 0;
}

static bool set_count(Arguments *arguments, OptionValue value) {
    arguments->recipe.count = counting_number(value, COINSHELF_MAX_DISKS);
    return arguments->recipe.count > 0;
}

static bool set_least(Arguments *arguments, OptionValue value) {
    return read_typed_number(value.text, &arguments->recipe.least) &&
           cs_radius_in_range(arguments->recipe.least);
}

static bool set_most(Arguments *arguments, OptionValue value) {
    return read_typed_number(value.text, &arguments->recipe.most) &&
           cs_radius_in_range(arguments->recipe.most);
}

static const char *format_name(size_t index) {
    static const char *const names[] = {
        [FORMAT_TEXT] = "text", [FORMAT_SPAN] = "span", [FORMAT_CSV] = "csv", [FORMAT_JSON] = "json"};
    return index < COUNT_OF(names) ? names[index] : NULL;
}

static bool set_format(Arguments *arguments, OptionValue value) {
    arguments->format = (OutputFormat)value.choice;
    return true;
}

static const char *file_format_name(size_t index) {
    return format_name(FORMAT_CSV + index);
}

static bool set_file_format(Arguments *arguments, OptionValue value) {
    arguments->format = (OutputFormat)(FORMAT_CSV + value.choice);
    return true;
}

static const char *check_format_name(size_t index) {
    return index < 2 ? format_name(index ? FORMAT_JSON : FORMAT_TEXT) : NULL;
}

static bool set_check_format(Arguments *arguments, OptionValue value) {
    arguments->format = value.choice ? FORMAT_JSON : FORMAT_TEXT;
    return true;
}

static bool set_tolerance(Arguments *arguments, OptionValue value) {
    return read_typed_number(value.text, &arguments->tolerance) && arguments->tolerance >= 0 &&
           isfinite(arguments->tolerance);
}

static bool set_drawn_algorithm(Arguments *arguments, OptionValue value) {
    arguments->drawn_algorithm = (coinshelf_algorithm)value.choice;
    return true;
}

static bool set_overlays(Arguments *arguments, OptionValue value) {
    arguments->overlays = value.text;
    return true;
}

static bool set_layers(Arguments *arguments, OptionValue value) {
    arguments->layers = value.text;
    return true;
}

static bool set_shelf(Arguments *arguments, OptionValue value) {
    arguments->shelf = counting_number(value, 1e9);
    return arguments->shelf > 0;
}

static bool ask_steps(Arguments *arguments, OptionValue value) {
    (void)value;
    arguments->steps = true;
    return true;
}

static bool ask_watch(Arguments *arguments, OptionValue value) {
    (void)value;
    arguments->watch = true;
    return true;
}

static bool ask_present(Arguments *arguments, OptionValue value) {
    (void)value;
    arguments->present = true;
    return true;
}

static bool set_output(Arguments *arguments, OptionValue value) {
    arguments->output = strcmp(value.text, "-") == 0 ? NULL : value.text;
    return value.text[0] != '\0';
}

static bool ask_help(Arguments *arguments, OptionValue value) {
    (void)value;
    arguments->help = true;
    return true;
}

static bool ask_version(Arguments *arguments, OptionValue value) {
    (void)value;
    arguments->version = true;
    return true;
}

const Option options[] = {
    {"--algorithm", NULL, "NAME", "how to order the disks", OPTIONS_SOLVER, set_algorithm, algorithm_name,
     NULL},
    {"--time-limit", NULL, "SECONDS", "how long best searches each shelf; 5 by default", OPTIONS_SOLVER,
     set_time_limit, NULL, "a positive number of seconds"},
    {"--work-limit", NULL, "ROUNDS", "a limit that gives the same result in every run", OPTIONS_SOLVER,
     set_work_limit, NULL, "a whole number from 1 to 1e9"},
    {"--threads", NULL, "N", "one for each core by default", OPTIONS_SOLVER, set_threads, NULL,
     "a whole number from 1 to 1024"},
    {"--seed", NULL, "N", "for the random choices of best", OPTIONS_SOLVER, set_seed, NULL,
     "a whole number from 0 to 2^64 - 1"},
    {"--format", NULL, "NAME", "what to print", OPTIONS_REPORT, set_format, format_name, NULL},
    {"--count", "-n", "N", "the number of disks", OPTIONS_RECIPE, set_count, NULL,
     "a whole number from 1 to 10000000"},
    {"--min", NULL, "R", "the smallest radius; 1 by default", OPTIONS_RECIPE, set_least, NULL,
     "a radius from 1e-30 to 1e30"},
    {"--max", NULL, "R", "the largest radius; 100 by default", OPTIONS_RECIPE, set_most, NULL,
     "a radius from 1e-30 to 1e30"},
    {"--seed", NULL, "N", "gives the same radii on every machine; 0 by default", OPTIONS_RECIPE, set_seed,
     NULL, "a whole number from 0 to 2^64 - 1"},
    {"--format", NULL, "NAME", "what to print", OPTIONS_RECIPE, set_file_format, file_format_name, NULL},
    {"--time-limit", NULL, "SECONDS", "how long to search for a partition; 5 by default", OPTIONS_REDUCE,
     set_time_limit, NULL, "a positive number of seconds"},
    {"--format", NULL, "NAME", "what to print", OPTIONS_REDUCE, set_file_format, file_format_name, NULL},
    {"--tolerance", NULL, "DEPTH",
     "the deepest overlap that passes; by default, what the rounding of x explains", OPTIONS_CHECK,
     set_tolerance, NULL, "a depth of 0 or more"},
    {"--format", NULL, "NAME", "what to print", OPTIONS_CHECK, set_check_format, check_format_name, NULL},
    {"--output", "-o", "FILE", "the figure: .png, .svg, .pdf, .tex (TikZ) or .ipe", OPTIONS_FIGURE,
     set_output, NULL, "the name of a file"},
    {"--algorithm", NULL, "NAME", "the order to draw; given by default", OPTIONS_FIGURE, set_drawn_algorithm,
     algorithm_name, NULL},
    {"--overlay", NULL, "NAMES", "orders to compare with, between commas: greedy, linear, best or none",
     OPTIONS_FIGURE, set_overlays, NULL, NULL},
    {"--layers", NULL, "NAMES",
     "what to draw, between commas: footpoints, supports, gaps, contacts, walls, span, labels, triangle",
     OPTIONS_FIGURE, set_layers, NULL, NULL},
    {"--shelf", NULL, "N", "only this frame, case or page of the file", OPTIONS_FIGURE, set_shelf, NULL,
     "a whole number from 1"},
    {"--steps", NULL, NULL, "a PDF with a page for each step of the algorithm", OPTIONS_FIGURE, ask_steps,
     NULL, NULL},
    {"--time-limit", NULL, "SECONDS", "how long best searches", OPTIONS_FIGURE, set_time_limit, NULL,
     "a positive number of seconds"},
    {"--watch", NULL, NULL, "reload the files when they change", OPTIONS_WINDOW, ask_watch, NULL, NULL},
    {"--present", NULL, NULL, "start in full screen, for a projector", OPTIONS_WINDOW, ask_present, NULL,
     NULL},
    {"--output", "-o", "FILE", "write to a file", OPTIONS_OUTPUT, set_output, NULL, "the name of a file"},
    {"--radii", NULL, "LIST", "radii in place of FILE, as \"2 1 2\"", OPTIONS_INPUT, add_radii, NULL, NULL},
    {"--example", NULL, "NAME", "a built-in example in place of FILE", OPTIONS_INPUT, add_example, NULL,
     NULL},
    {"--input-format", NULL, "NAME", "what FILE is", OPTIONS_INPUT, set_input_format, input_format_name,
     NULL},
    {"--columns", NULL, "NAMES", "what each column holds, as label,-,radius", OPTIONS_INPUT, set_columns,
     NULL, NULL},
    {"--decimal", NULL, "MARK", "the decimal mark", OPTIONS_INPUT, set_decimal, decimal_name, NULL},
    {"--encoding", NULL, "NAME", "the encoding of FILE, as cp1251", OPTIONS_INPUT, set_encoding, NULL,
     "the name of an encoding"},
    {"--help", "-h", NULL, "show this help", OPTIONS_GENERAL, ask_help, NULL, NULL},
    {"--version", NULL, NULL, "show the version", OPTIONS_GENERAL, ask_version, NULL, NULL},
};

const size_t option_count = COUNT_OF(options);
