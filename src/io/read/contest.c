#include "io/read/contest.h"

#include "io/read/numbers.h"

// How the numbers fall into cases, if they do.
typedef struct {
    bool fits;
    size_t cases, named;
    bool closed;          // by a 0
    bool wrapped;         // the radii of a case take more than one line
    bool count_apart;     // some radii do not follow their count on its line
    bool count_inline;    // some do
    bool ascends;         // the latest case, from its count on, as footpoints would
    size_t words, widest; // in all, and in one line
} Fit;

static bool next_count(Words *words, size_t *count) {
    Slice word;
    return next_word(words, &word) && slice_empty(words->unit) && number_parse_count(word, count);
}

static bool at_end(Words words) {
    Slice word;
    return !next_word(&words, &word);
}

static bool at_closing_zero(Words words) {
    size_t count = 0;
    return next_count(&words, &count) && count == 0 && at_end(words);
}

// A name starts its line. It runs to a semicolon, a colon or a tab, or else to the first number.
static Slice take_name(Words *words) {
    Words ahead = *words;
    Slice name, word;
    if (!next_word(&ahead, &name) || !ahead.starts_line || !slice_has_word(name) || is_number(name))
        return (Slice){0};
    for (const char *at = name.start; at < ahead.rest.end && *at != '\n' && *at != '#'; at++) {
        if (*at == ';' || *at == ':' || *at == '\t') {
            *words = ahead;
            words->rest.start = at + 1;
            return slice_trim((Slice){name.start, at});
        }
    }
    for (*words = ahead; next_word(&ahead, &word) && !ahead.starts_line && !is_number(word); *words = ahead)
        name.end = word.end;
    return name;
}

static bool fit_case(Words *words, bool by_lines, Fit *fit) {
    size_t count = 0, width = 1;
    const bool named = !slice_empty(take_name(words));
    fit->named += named;
    if (!next_count(words, &count) || (by_lines && !named && !words->starts_line))
        return false;
    Slice word;
    double previous = (double)count, value = 0;
    fit->ascends = true;
    fit->words += 1 + count;
    for (size_t i = 0; i < count; i++) {
        if (!next_word(words, &word) || (named && !is_number(word)))
            return false;
        fit->ascends = fit->ascends && number_parse(word, words->decimal_mark, &value) && value > previous;
        previous = value;
        fit->count_inline |= !words->starts_line && i == 0;
        fit->count_apart |= words->starts_line && i == 0;
        fit->wrapped |= words->starts_line && i > 0;
        width = words->starts_line ? 1 : width + 1;
        fit->widest = width > fit->widest ? width : fit->widest;
    }
    return true;
}

// `by_lines` wants each case to start a line.
static Fit fit_form(Words words, ContestForm form, bool by_lines) {
    Fit fit = {0};
    size_t cases = SIZE_MAX;
    if (form == CONTEST_COUNTED && (!next_count(&words, &cases) || cases == 0))
        return fit;
    for (; fit.cases < cases; fit.cases++) {
        if (form == CONTEST_OPEN && (at_end(words) || at_closing_zero(words)))
            break;
        if (!fit_case(&words, by_lines, &fit))
            return fit;
    }
    fit.closed = at_closing_zero(words);
    fit.fits = fit.cases > 0 && (fit.closed || at_end(words));
    return fit;
}

// A column of whole numbers fits by chance too often, and a long one should not pay for the test.
static bool is_plain_column(Slice text) {
    text = slice_trim(text);
    const bool ends_in_zero = slice_length(text) > 1 && text.end[-1] == '0' && text.end[-2] == '\n';
    return !ends_in_zero && !slice_has(text, ' ') && !slice_has(text, '\t') && !slice_has(text, ',') &&
           !slice_has(text, ';');
}

ContestForm contest_form(Words words) {
    if (is_plain_column(words.rest))
        return CONTEST_NONE;
    const Fit counted = fit_form(words, CONTEST_COUNTED, true);
    if (counted.fits && (counted.widest > 1 || (counted.closed && counted.cases > 1)) && !counted.wrapped)
        return CONTEST_COUNTED;
    const Fit open = fit_form(words, CONTEST_OPEN, true);
    const bool one_plain_case =
        open.fits && open.cases == 1 && open.count_apart && !open.wrapped && open.widest > 1;
    if (counted.fits && (counted.widest > 1 || (counted.closed && counted.cases > 1)) && !one_plain_case)
        return CONTEST_COUNTED;
    // A lone "Coins 2 5 6" is a list with a title, and "nut 1 5" a row with a quantity.
    if (open.named > 0)
        return open.fits && open.named == open.cases && open.widest > 2 &&
                       (open.cases > 1 || slice_has(words.rest, ';'))
                   ? CONTEST_OPEN
                   : CONTEST_NONE;
    // Lines of two numbers are more likely two columns, and one line is a list.
    const bool like_positions = open.cases == 2 && open.words == 2 * open.widest && open.ascends;
    const bool telling = open.count_apart ? open.widest > 1 && !open.count_inline
                                          : open.cases > 1 && open.widest > 2 && !like_positions;
    return open.fits && ((open.closed && (open.widest > 1 || open.cases > 1)) || telling) ? CONTEST_OPEN
                                                                                          : CONTEST_NONE;
}

ContestForm forced_contest_form(Builder *builder, Words words) {
    const ContestForm form = contest_form(words);
    if (form != CONTEST_NONE)
        return form;
    const Fit open = fit_form(words, CONTEST_OPEN, false);
    if (open.fits && open.cases == 1 && !open.closed)
        return CONTEST_OPEN;
    const bool open_by_lines = fit_form(words, CONTEST_OPEN, true).fits;
    if (fit_form(words, CONTEST_COUNTED, open_by_lines).fits) {
        if (open_by_lines)
            builder_note(builder, NULL,
                         "the first number was read as the number of cases; if it counts radii, "
                         "put the number of cases above it");
        return CONTEST_COUNTED;
    }
    Words ahead = words;
    Slice first;
    const bool first_alone = next_word(&ahead, &first) && is_number(first) && words_at_line_end(ahead);
    return open_by_lines || !first_alone ? CONTEST_OPEN : CONTEST_COUNTED;
}

static bool read_count(Builder *builder, Words *words, Slice *word, size_t *count) {
    if (!next_word(words, word))
        return builder_fail(builder, slice_trim(builder->text).end, "the input ends where a count is due");
    return number_parse_count(*word, count) ||
           builder_fail(builder, word->start, "%s is not a count", slice_quoted(*word).text);
}

static bool read_case(Builder *builder, Words *words) {
    Slice count_word, word;
    size_t count = 0;
    const Slice name = take_name(words);
    if (!read_count(builder, words, &count_word, &count) || !builder_begin_shelf(builder) ||
        !builder_set_text(builder, PAGE_CAPTION, name))
        return false;
    for (size_t i = 0; i < count; i++) {
        if (!next_word(words, &word))
            return builder_fail(builder, count_word.start, "the count is %zu, but the input ends after %zu",
                                count, i);
        if (!add_radius(builder, words, word))
            return false;
    }
    return true;
}

bool read_contest(Builder *builder, Words *words, ContestForm form) {
    Slice word;
    size_t cases = SIZE_MAX, done = 0;
    if (form == CONTEST_COUNTED && !read_count(builder, words, &word, &cases))
        return false;
    for (; done < cases && (form == CONTEST_COUNTED || !(at_end(*words) || at_closing_zero(*words))); done++)
        if (!read_case(builder, words))
            return false;
    if (at_closing_zero(*words))
        (void)next_word(words, &word);
    if (next_word(words, &word))
        return builder_fail(builder, word.start, "%s comes after the last case", slice_quoted(word).text);
    if (builder->options->format == INPUT_AUTO) {
        builder_note(builder, NULL, "read as contest input with %s", phrase_counted(done, "case").text);
        builder_advise(builder, "--input-format list takes the counts as radii");
    }
    return true;
}

// The number of cases from this number to the very end, or 0.
static size_t cases_from(const double *numbers, size_t count, size_t at) {
    size_t cases = 0;
    for (; at < count; at += 1 + (size_t)numbers[at], cases++)
        if (numbers[at] != floor(numbers[at]) || numbers[at] >= (double)(count - at))
            return 0;
    return cases;
}

bool could_be_contest(const double *numbers, size_t count) {
    const size_t open = cases_from(numbers, count, 0);
    // Cases of hardly more than one disk are what any list of small numbers falls into.
    return open == 1 || (open > 1 && count >= 3 * open) ||
           (count > 2 && (double)cases_from(numbers, count, 1) == numbers[0]);
}
