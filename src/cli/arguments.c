#include "cli/arguments.h"

#include "base/memory.h"
#include "io/encoding.h"
#include "scene/layout.h"

#include <errno.h>
#include <getopt.h>
#include <string.h>

// A whole number from 1 to `most`, or else 0.
static size_t counting_number(const char *text, double most) {
    double number = 0;
    const bool good =
        read_typed_number(text, &number) && number >= 1 && number <= most && number == floor(number);
    return good ? (size_t)number : 0;
}

// As 1.5 or 4/3.
static bool read_factor(const char *text, double *factor) {
    const size_t length = strcspn(text, "/");
    double divisor = 1;
    if (!read_typed_number(phrase_excerpt(text, length, PHRASE_BYTES / 2).text, factor) ||
        (text[length] && !read_typed_number(text + length + 1, &divisor)) || !(divisor > 0))
        return false;
    *factor /= divisor;
    return *factor >= 1 && isfinite(*factor);
}

static bool add_source(Arguments *arguments, SourceKind kind, const char *text) {
    arguments->sources[arguments->source_count++] = (Source){kind, text};
    return true;
}

static bool describe_file(ReadOptions *read, Setting setting, const char *text, size_t choice) {
    switch (setting) {
    case SET_INPUT_FORMAT:
        read->format = (InputFormat)choice;
        return true;
    case SET_COLUMNS:
        read->columns = text;
        return true;
    case SET_HEAD_LINES:
        read->head_lines_given = true;
        return (read->head_lines = counting_number(text, 1e9)) > 0 || strcmp(text, "0") == 0;
    case SET_SEPARATOR:
        read->separator = (Separator)choice;
        return true;
    case SET_SKIP_BAD_ROWS:
        return read->skip_bad_rows = true;
    case SET_DECIMAL:
        read->decimal = (DecimalMark)choice;
        return true;
    case SET_ENCODING:
        read->encoding = text;
        return *text;
    default:
        return false;
    }
}

// Returns false for a bad value.
static bool set_value(Arguments *arguments, const Option *option, const char *text) {
    const size_t choice = option->choices ? find_choice(option->choices, text) : 0;
    const bool chosen = choice != SIZE_MAX;
    coinshelf_options *const search = &arguments->search;
    CsRecipe *const recipe = &arguments->recipe;
    switch (option->setting) {
    case SET_RADII:
        return add_source(arguments, SOURCE_TEXT, text);
    case SET_EXAMPLE:
        return add_source(arguments, SOURCE_EXAMPLE, text);
    case SET_INPUT_FORMAT:
    case SET_COLUMNS:
    case SET_HEAD_LINES:
    case SET_SEPARATOR:
    case SET_SKIP_BAD_ROWS:
    case SET_DECIMAL:
    case SET_ENCODING:
        return chosen && describe_file(&arguments->read, option->setting, text, choice);
    case SET_ALGORITHM:
        arguments->algorithm = arguments->drawn_algorithm = (coinshelf_algorithm)choice;
        return chosen;
    case SET_TIME_LIMIT:
        return read_typed_number(text, &search->time_limit) && search->time_limit > 0;
    case SET_WORK_LIMIT:
        return (search->work_limit = counting_number(text, 1e9)) > 0;
    case SET_THREADS:
        return (search->threads = (unsigned)counting_number(text, 1024)) > 0;
    case SET_SEED:
        errno = 0;
        search->seed = strtoull(text, NULL, 10);
        return errno == 0 && *text && text[strspn(text, "0123456789")] == '\0';
    case SET_COUNT:
        return (recipe->count = counting_number(text, COINSHELF_MAX_DISKS)) > 0;
    case SET_LEAST:
        return read_typed_number(text, &recipe->least) && cs_radius_in_range(recipe->least);
    case SET_MOST:
        return read_typed_number(text, &recipe->most) && cs_radius_in_range(recipe->most);
    case SET_FORMAT:
        arguments->format = (OutputFormat)find_choice(format_names, text);
        return chosen;
    case SET_OUTPUT:
        arguments->output = strcmp(text, "-") == 0 ? NULL : text;
        return *text;
    case SET_TOLERANCE:
        return read_typed_number(text, &arguments->tolerance) && arguments->tolerance >= 0 &&
               isfinite(arguments->tolerance);
    case SET_ANSWER:
        arguments->answer = text;
        return *text;
    case SET_TASK:
        arguments->task = (coinshelf_algorithm)choice;
        return chosen;
    case SET_WITHIN:
        return read_factor(text, &arguments->within);
    case SET_SPAN_AFTER:
        arguments->span_after = text;
        return true;
    case SET_OUTPUT_ENCODING:
        arguments->read.encoding = text;
        return *text && encoding_is_known(text);
    case SET_FEED:
        arguments->feed = choice + 1;
        return chosen;
    case SET_DECIMALS:
        arguments->decimals = text[0] - '0';
        return is_digit(text[0]) && !text[1];
    case SET_TIMEOUT:
        return read_typed_number(text, &arguments->timeout) && arguments->timeout > 0;
    case SET_SHOW:
        return arguments->show = true;
    case SET_OVERLAYS:
        arguments->overlays = text;
        return true;
    case SET_LAYERS:
        arguments->layers = text;
        return true;
    case SET_SHELF:
        return (arguments->shelf = counting_number(text, 1e9)) > 0;
    case SET_ROWS:
        arguments->rows = counting_number(text, MAX_ROWS);
        return arguments->rows != ROWS_AUTO || strcmp(text, "auto") == 0;
    case SET_SCALE:
        return read_typed_number(text, &arguments->scale) && arguments->scale >= 0.25 &&
               arguments->scale <= 12;
    case SET_WIDTH:
        return read_typed_width(text, &arguments->width);
    case SET_NO_CAPTION:
        return arguments->no_caption = true;
    case SET_STEPS:
        return arguments->steps = true;
    case SET_WATCH:
        return arguments->watch = true;
    case SET_PRESENT:
        return arguments->present = true;
    case SET_HELP:
        return arguments->help = true;
    case SET_VERSION:
        return arguments->version = true;
    }
    return false;
}

static bool is_spelled(Slice word, const char *name) {
    return name && strlen(name) == slice_length(word) && strncmp(name, word.start, slice_length(word)) == 0;
}

// Of several options with one name, the one in these groups.
static const Option *find_option(Slice name, OptionGroups groups) {
    const Option *found = NULL;
    for (size_t i = 0; i < option_count && !(found && found->group & groups); i++)
        if (is_spelled(name, options[i].name) || is_spelled(name, options[i].short_name))
            found = &options[i];
    return found;
}

// Takes the option at words[*at], and its value. getopt_long is shown only the option of that exact name:
// otherwise it would accept abbreviations, which a later option could break, and read -output as -o utput.
static bool take_option(Arguments *arguments, char *const *words, int count, int *at, OptionGroups groups,
                        Phrase *error) {
    Slice rest = slice_of(words[*at]);
    const Slice name = slice_take(&rest, '=');
    const Option *const option = find_option(name, groups);
    if (!option || !(option->group & groups)) {
        *error = option ? phrase("%s belongs to another subcommand", option->name)
                        : phrase("there is no option %s", slice_quoted(name).text);
        return false;
    }
    const bool judges_positions = option->setting == SET_TOLERANCE && groups & OPTIONS_CHECK;
    if (option->group & (OPTIONS_JUDGE | OPTIONS_ANSWER) && groups & OPTIONS_ANSWER && !judges_positions)
        arguments->for_answer = option->name;
    const struct option long_form[] = {
        {option->name + 2, option->value_name ? required_argument : no_argument, NULL, 0}, {0}};
    const Phrase short_form =
        phrase("+:%s%s", option->short_name ? option->short_name + 1 : "", option->value_name ? ":" : "");
    optind = 0; // starts afresh, after the first word that it is given
    const int found = getopt_long(count - *at + 1, words + *at - 1, short_form.text, long_form, NULL);
    *at += optind - 1;
    // It would leave the = of -n=5 in the value.
    const bool attached = name.end != rest.end;
    const char *const text = attached || !optarg ? rest.start : optarg;
    if (found == ':')
        *error = phrase("%s needs a value", option->name);
    else if (attached && !option->value_name)
        *error = phrase("%s takes no value", option->name);
    else if (set_value(arguments, option, text))
        return true;
    else
        *error = phrase("%s takes %s, not %s", option->name,
                        option->choices ? list_choices(option->choices).text : option->expects,
                        slice_quoted(slice_of(text)).text);
    return false;
}

bool arguments_parse(Arguments *arguments, char *const *words, int count, OptionGroups groups,
                     Phrase *error) {
    *arguments = (Arguments){.sources = NEW_ARRAY(Source, (size_t)count),
                             .algorithm = DEFAULT_ALGORITHM,
                             .drawn_algorithm = COINSHELF_GIVEN,
                             .rows = 1,
                             .task = COINSHELF_BEST,
                             .tolerance = -1};
    bool good = arguments->sources != NULL, options_ended = false;
    if (!good)
        *error = phrase("out of memory");
    for (int at = 1; good && at < count;) {
        const char *const word = words[at];
        const bool is_stdin = strcmp(word, "-") == 0;
        if (groups & OPTIONS_STRESS && (options_ended || word[0] != '-')) {
            arguments->command = words + at;
            break;
        }
        if (is_stdin || options_ended || word[0] != '-' || is_digit(word[1])) {
            good = add_source(arguments, is_stdin ? SOURCE_STDIN : SOURCE_FILE, is_stdin ? NULL : word);
            at++;
        } else if (strcmp(word, "--") == 0) {
            options_ended = true;
            at++;
        } else {
            good = take_option(arguments, words, count, &at, groups, error);
        }
    }
    return good;
}

void arguments_free(Arguments *arguments) {
    free(arguments->sources);
    *arguments = (Arguments){0};
}

JudgeOptions judge_options(const Arguments *arguments) {
    return (JudgeOptions){.task = arguments->task,
                          .within = arguments->within,
                          .tolerance = arguments->tolerance,
                          .search = arguments->search,
                          .printout = {arguments->span_after, arguments->read.encoding}};
}
