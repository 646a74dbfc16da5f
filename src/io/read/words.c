#include "io/read/words.h"

#include "io/read/columns.h"
#include "io/read/numbers.h"

#include <string.h>

static bool ends_word(char byte, char decimal_mark) {
    if (is_digit(byte) || byte == decimal_mark)
        return false;
    return byte == ' ' || byte == '\n' || byte == '\t' || byte == ',' || byte == ';' || byte == '#';
}

// Takes the line if it claims a span.
static bool take_span(Words *words, const char *line_start) {
    Slice rest = {line_start, words->rest.end};
    const Slice span = span_in_line(slice_take(&rest, '\n'));
    if (!slice_empty(span)) {
        words->span = span;
        words->rest = rest;
    }
    return !slice_empty(span);
}

// Moves to the next word, and returns whether its line has an empty place before it, as in "1,,2".
static bool skip_separators(Words *words) {
    Slice *const rest = &words->rest;
    words->starts_line = !words->started;
    words->started = true;
    size_t separators = 0;
    while (!slice_empty(*rest) && ends_word(*rest->start, words->decimal_mark)) {
        const char byte = *rest->start++;
        if (byte == '#') {
            if (!take_span(words, rest->start - 1)) {
                (void)slice_take(rest, '\n');
                words->saw_comment = true;
            }
        }
        if (byte == '#' || byte == '\n') {
            words->starts_line = true;
            separators = 0;
        }
        separators += byte == ',' || byte == ';';
        words->saw_semicolon |= byte == ';';
    }
    return separators > (words->starts_line ? 0U : 1U);
}

// Spreadsheets and web pages leave quotation marks and no-break spaces around numbers.
static Slice tidy(Slice word) {
    word = slice_trim(word);
    if (!slice_empty(word) && word.end[-1] == ',')
        word.end--;
    if (slice_length(word) > 2 && *word.start == '"' && word.end[-1] == '"')
        return (Slice){word.start + 1, word.end - 1};
    return word;
}

static bool at_tolerance(Slice rest, char decimal_mark) {
    return could_start_tolerance(*rest.start) && !slice_empty(take_tolerance(&rest, decimal_mark));
}

// The word is empty where a number is missing.
static bool next_raw_word(Words *words, Slice *word) {
    Slice *const rest = &words->rest;
    for (;;) {
        const bool missing = skip_separators(words);
        if (slice_empty(*rest))
            return false;
        if (words->starts_line && (*rest->start == 's' || *rest->start == 'S') &&
            take_span(words, rest->start)) {
            words->started = false;
            continue;
        }
        const char *end = rest->start;
        while (!missing && end < rest->end && !ends_word(*end, words->decimal_mark) &&
               (end == rest->start || *rest->start == '"' ||
                !at_tolerance((Slice){end, rest->end}, words->decimal_mark)))
            end++;
        *word = (Slice){rest->start, end};
        rest->start = end;
        if (missing || (is_digit(*word->start) && is_digit(end[-1])))
            return true;
        *word = tidy(*word);
        if (!slice_empty(*word))
            return true;
        words->started = !words->starts_line;
    }
}

// Whether a whole number and the fraction after it are one: they have a unit, or stand alone between
// separators.
static void join_fraction(Words *words, Slice *word, bool starts_field) {
    enum { LONGEST_FRACTION = sizeof " 63/64" };
    if (!slice_starts_with(words->rest, ' '))
        return;
    const char *end = words->rest.start + 1;
    while (end < words->rest.end && !ends_word(*end, '.'))
        end++;
    const Slice joined = {word->start, end};
    Slice number = joined, after = {end, words->rest.end};
    const bool has_unit = !slice_empty(take_unit(&number));
    double value = 0;
    if (number.end <= word->end || number.end - word->end >= LONGEST_FRACTION ||
        !number_parse(number, '.', &value))
        return;
    while (slice_skip(&after, " ")) {
    }
    const bool ends_field = slice_empty(after) || strchr("\n\t,;#", *after.start);
    if (has_unit || number.end[-1] & 0x80 || (ends_field ? starts_field : is_letter(*after.start))) {
        *word = joined;
        words->rest.start = end;
    }
}

// The usual case in a long list, which needs none of the care below.
static bool take_line_of_digits(Words *words, Slice *word) {
    const Slice rest = words->rest;
    if (!slice_starts_with(rest, '\n'))
        return false;
    const char *end = rest.start + 1;
    while (end < rest.end && (is_digit(*end) || *end == '.'))
        end++;
    if (end == rest.end || *end != '\n' || !is_digit(end[-1]))
        return false;
    *word = (Slice){rest.start + 1, end};
    words->rest.start = end;
    words->starts_line = words->started = true;
    return true;
}

// Takes the next word of the line if it is a unit. The first unit of a number stands.
static void take_unit_word(Words *words) {
    if (slice_empty(words->rest) || !(is_letter(*words->rest.start) || *words->rest.start == ' '))
        return;
    Words ahead = *words;
    Slice next;
    if (!next_raw_word(&ahead, &next) || ahead.starts_line || slice_empty(next))
        return;
    const Slice unit = take_unit(&next);
    if (slice_empty(next)) {
        words->rest = ahead.rest;
        words->unit = slice_empty(words->unit) ? unit : words->unit;
    }
}

bool next_word(Words *words, Slice *word) {
    words->unit = words->tolerance = (Slice){0};
    if (take_line_of_digits(words, word))
        return true;
    const char *const before = words->rest.start;
    if (!next_raw_word(words, word))
        return false;
    if (slice_empty(*word))
        return true;
    if (words->joins_fractions) {
        const Slice gap = slice_trim((Slice){before, word->start});
        join_fraction(words, word, words->starts_line || !slice_empty(gap) || word->start[-1] == '\t');
    }
    if (!is_digit(word->end[-1])) {
        Slice number = *word;
        words->unit = number_take_unit(&number);
        *word = slice_empty(number) ? *word : number;
    }
    if (slice_length(words->rest) > 1 && is_digit(words->rest.start[1]))
        return true;
    if (slice_empty(words->unit))
        take_unit_word(words);
    words->tolerance = take_tolerance(&words->rest, words->decimal_mark);
    if (!slice_empty(words->tolerance))
        take_unit_word(words);
    return true;
}

bool words_at_line_end(Words words) {
    (void)skip_separators(&words);
    return words.starts_line || slice_empty(words.rest);
}

const char *words_roles_of_pairs(Words words) {
    size_t count = 0, first = 0, number = 0;
    bool numbered = true;
    for (Slice word; next_word(&words, &word); count++) {
        if (words.starts_line != (count % 2 == 0))
            return NULL;
        if (!words.starts_line)
            continue;
        numbered = numbered && number_parse_count(word, &number);
        first = count == 0 ? number : first;
        numbered &= first <= 1 && number == first + count / 2;
    }
    return count < 4 || count % 2 ? NULL : numbered ? "-,radius" : "radius,x";
}

static bool choose_decimal_mark(Builder *builder, char *mark) {
    *mark = builder->options->decimal == DECIMAL_COMMA ? ',' : '.';
    if (builder->options->decimal != DECIMAL_AUTO || !slice_has(builder->text, ','))
        return true;
    Words words = {.rest = builder->text, .decimal_mark = ','};
    Slice word, doubtful = {0};
    bool saw_point = false;
    while (next_word(&words, &word)) {
        double value = 0;
        saw_point |= slice_has(word, '.');
        if (!slice_empty(words.tolerance) && !slice_has(word, ','))
            word = words.tolerance;
        if (!slice_has(word, ',') || slice_starts_with(word, ','))
            continue;
        if (!number_parse(word, ',', &value))
            return true; // as in 2,1,2
        if (!doubtful.start)
            doubtful = word;
    }
    if (!doubtful.start)
        return true;
    *mark = ',';
    if (words.saw_semicolon && !saw_point)
        return true;
    const char *const roles = words_roles_of_pairs((Words){.rest = builder->text, .decimal_mark = '.'});
    return builder_fail(builder, doubtful.start, "%s could be one number or two",
                        slice_quoted(doubtful).text) ||
           builder_advise(builder, "use --decimal comma for one, or for two add --decimal point%s%s",
                          roles ? " --columns " : "", roles ? roles : "");
}

bool words_begin(Builder *builder, Words *words) {
    *words = (Words){.rest = builder->text};
    return choose_decimal_mark(builder, &words->decimal_mark);
}

bool add_radius(Builder *builder, const Words *words, Slice word) {
    double radius = 0;
    if (number_parse(word, words->decimal_mark, &radius))
        return builder_agree_on_unit(builder, words->unit) &&
               builder_add_disk(builder, MEASURE_RADIUS, radius, word, NULL);
    return builder_fail_number(builder, "radius", word);
}
