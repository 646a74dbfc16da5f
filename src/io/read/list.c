// Lists of radii and contest input: the same numbers, told apart by how they fall into lines.
#include "io/read/columns.h"
#include "io/read/numbers.h"
#include "io/read/parsers.h"

typedef struct {
    Slice rest;
    char decimal_mark; // a comma that is not this separates words
    bool saw_comment, saw_semicolon;
    bool starts_line; // of the word taken last
    bool started;
    Slice unit; // of the word taken last; or empty
} Words;

static bool ends_word(char byte, char decimal_mark) {
    if (is_digit(byte) || byte == decimal_mark)
        return false;
    return byte == ' ' || byte == '\n' || byte == '\t' || byte == ',' || byte == ';' || byte == '#';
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
            (void)slice_take(rest, '\n');
            words->saw_comment = true;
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

// The word is empty where a number is missing.
static bool next_raw_word(Words *words, Slice *word) {
    Slice *const rest = &words->rest;
    for (;;) {
        const bool missing = skip_separators(words);
        if (slice_empty(*rest))
            return false;
        const char *end = rest->start;
        while (!missing && end < rest->end && !ends_word(*end, words->decimal_mark))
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

// The same without the unit of "23mm" or "23 mm".
static bool next_word(Words *words, Slice *word) {
    if (!next_raw_word(words, word))
        return false;
    words->unit = (Slice){0};
    if (slice_empty(*word))
        return true;
    if (!is_digit(word->end[-1])) {
        Slice number = *word;
        words->unit = take_unit(&number);
        *word = slice_empty(number) ? *word : number;
    } else if (slice_length(words->rest) > 1 && *words->rest.start == ' ' &&
               !is_digit(words->rest.start[1])) {
        const bool starts_line = words->starts_line;
        Words ahead = *words;
        Slice next;
        if (next_raw_word(&ahead, &next) && !ahead.starts_line && !slice_empty(next)) {
            ahead.unit = take_unit(&next);
            *words = slice_empty(next) ? ahead : *words;
            words->starts_line = starts_line;
        }
    }
    return true;
}

// Takes the rest of the line, and returns how many words that was.
static size_t skip_line(Words *words) {
    Slice word;
    size_t count = 0;
    for (Words ahead = *words; next_word(&ahead, &word) && !ahead.starts_line; count++)
        *words = ahead;
    return count;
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
    return (words.saw_semicolon && !saw_point) ||
           builder_fail(
               builder, doubtful.start,
               "%s could be one number or two; use --decimal comma for one, or --decimal point for two",
               slice_quoted(doubtful).text);
}

static bool add_radius(Builder *builder, const Words *words, Slice word) {
    double radius = 0;
    if (number_parse(word, words->decimal_mark, &radius))
        return builder_agree_on_unit(builder, words->unit) &&
               builder_add_disk(builder, MEASURE_RADIUS, radius, word, NULL);
    (void)builder_fail_number(builder, "radius", word);
    if (builder->disk_count < 2 && !slice_empty(word) && !is_digit(*word.start))
        phrase_append(&builder->reading->error,
                      "; a table needs a header with radius, diameter or size in it, or --columns");
    return false;
}

typedef enum { CONTEST_NONE, CONTEST_ONE_CASE, CONTEST_CASES } ContestForm;

static bool next_count(Words *words, size_t *count) {
    Slice word;
    return next_word(words, &word) && slice_empty(words->unit) && number_parse_count(word, count);
}

static bool has_counted_lines(Words words, size_t lines) {
    for (size_t count = 0; lines > 0; lines--)
        if (!next_count(&words, &count) || skip_line(&words) != count)
            return false;
    Slice word;
    return !next_word(&words, &word);
}

static ContestForm contest_form(Words words) {
    size_t first = 0;
    if (!next_count(&words, &first) || first == 0 || skip_line(&words) > 0)
        return CONTEST_NONE;
    if (has_counted_lines(words, first))
        return CONTEST_CASES;
    Slice word;
    const bool one_line =
        first > 1 && next_word(&words, &word) && 1 + skip_line(&words) == first && !next_word(&words, &word);
    return one_line ? CONTEST_ONE_CASE : CONTEST_NONE;
}

// Told that it is contest input, the counts decide, however the lines fall.
static ContestForm forced_contest_form(Words words) {
    const ContestForm form = contest_form(words);
    size_t first = 0, others = 0;
    if (form != CONTEST_NONE || !next_count(&words, &first))
        return form;
    for (Slice word; next_word(&words, &word);)
        others++;
    return others == first ? CONTEST_ONE_CASE : CONTEST_CASES;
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
    if (!read_count(builder, words, &count_word, &count) || !builder_begin_shelf(builder))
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

static bool read_contest(Builder *builder, Words *words, ContestForm form) {
    Slice word;
    size_t cases = 1;
    if (form != CONTEST_ONE_CASE && !read_count(builder, words, &word, &cases))
        return false;
    for (size_t i = 0; i < cases; i++)
        if (!read_case(builder, words))
            return false;
    if (next_word(words, &word))
        return builder_fail(builder, word.start, "%s comes after the last case", slice_quoted(word).text);
    if (builder->options->format == INPUT_AUTO)
        builder_note(builder, NULL,
                     "read as contest input with %s; --input-format list takes the counts as radii",
                     phrase_counted(cases, "case").text);
    return true;
}

typedef struct {
    Slice first_word, first_line;
    size_t lines;
    size_t first_width, width; // words in the first and the latest line
    bool ragged;
} ListShape;

static void extend_shape(ListShape *shape, Slice word, bool starts_line) {
    if (starts_line) {
        shape->ragged |= shape->width != shape->first_width;
        shape->width = 0;
        if (shape->lines++ == 0)
            shape->first_word = shape->first_line = word;
    }
    shape->width++;
    if (shape->lines == 1) {
        shape->first_width++;
        shape->first_line.end = word.end;
    }
}

static bool judge_shape(Builder *builder, const ListShape *shape) {
    const bool regular = !shape->ragged && shape->width == shape->first_width;
    const size_t columns = regular && shape->lines > 1 ? shape->width : 0;
    size_t count = 0;
    if (columns == 2)
        return builder_fail(builder, shape->first_line.start,
                            "%s starts two unnamed columns; name them, as with --columns radius,x, or use "
                            "--input-format list if all are radii",
                            slice_quoted(shape->first_line).text);
    if (columns > 2)
        builder_note(builder, NULL, "all %zu columns were read as radii; --columns names them otherwise",
                     columns);
    else if (shape->lines > (builder->options->typed ? 1U : 0U) && slice_empty(builder->unit) &&
             number_parse_count(shape->first_word, &count) &&
             (count + 1 == builder->disk_count || (shape->first_width == 1 && !regular)))
        builder_note(
            builder, shape->first_word.start,
            "%zu could be a count, but was read as a radius; --input-format contest takes it as a count",
            count);
    return true;
}

static bool read_radii(Builder *builder, Words *words) {
    ListShape shape = {0};
    for (Slice word; next_word(words, &word);) {
        if (!add_radius(builder, words, word))
            return false;
        extend_shape(&shape, word, words->starts_line);
    }
    return builder->options->format != INPUT_AUTO || judge_shape(builder, &shape);
}

bool parse_list(Builder *builder) {
    Words words = {.rest = builder->text};
    if (!choose_decimal_mark(builder, &words.decimal_mark))
        return false;
    const InputFormat format = builder->options->format;
    const ContestForm form = format == INPUT_AUTO ? contest_form(words) : CONTEST_NONE;
    bool parsed = false;
    if (format == INPUT_CONTEST)
        parsed = read_contest(builder, &words, forced_contest_form(words));
    else
        parsed = form == CONTEST_NONE ? read_radii(builder, &words) : read_contest(builder, &words, form);
    builder->reading->more_in_file |= words.saw_comment;
    return parsed;
}
