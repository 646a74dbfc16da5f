#include "io/read/guess/guess.h"

#include "io/read/guess/grid.h"
#include "io/read/guess/header.h"
#include "io/read/json/json_cursor.h"
#include "io/read/numbers.h"
#include "io/read/parsers.h"

#include <string.h>

// The rest of its first line names a language.
static void drop_markdown_fence(Builder *builder) {
    static const char fence[] = "```";
    const size_t length = sizeof fence - 1;
    const Slice content = slice_trim(builder->text);
    if (!slice_starts_with(content, '`') || slice_length(content) <= 2 * length)
        return;
    const Slice inside = {content.start + length, content.end - length};
    if (memcmp(content.start, fence, length) != 0 || memcmp(inside.end, fence, length) != 0)
        return;
    const char *const line_end = memchr(inside.start, '\n', slice_length(inside));
    builder_narrow(builder, (Slice){line_end ? line_end : inside.start, inside.end});
    builder->reading->more_in_file = true;
}

// "[INFO] placed r=2" and "[12:00:01] …" are no arrays.
static bool starts_with_tag(Slice content) {
    Slice line = slice_take(&content, '\n');
    const Slice tag = slice_take(&line, ']');
    line = slice_trim(line);
    return slice_starts_with(tag, '[') && !slice_has(tag, '{') && !slice_has(tag, '(') &&
           !slice_has(tag, '"') &&
           (slice_has_word(line) && !slice_starts_with(line, '/') && !slice_starts_with(line, ','));
}

// Leaves `words` at the first row, past the number of rows if that stands above them.
static bool find_centre_rows(Builder *builder, Words *words, Claims *claims) {
    Words ahead = *words, first_row = *words;
    CentreRows rows = {0};
    double values[WIDEST_CENTRE_ROW], count = 0;
    size_t width = 0;
    for (Slice word; next_word(&ahead, &word);) {
        if (width == WIDEST_CENTRE_ROW || !number_parse(word, ahead.decimal_mark, &values[width++]))
            return false;
        if (!words_at_line_end(ahead))
            continue;
        if (width == 1 && rows.rows == 0 && count == 0) {
            count = values[0];
            first_row = ahead;
        } else if (!centre_rows_add(&rows, values, width)) {
            return false;
        }
        width = 0;
    }
    if ((count != 0 && count != (double)rows.rows) || !centre_rows_claim(&rows, builder, claims))
        return false;
    *words = first_row;
    return true;
}

static bool guess_list(Builder *builder, Description *list) {
    const InputFormat format = builder->options->format;
    Words *const words = &list->words;
    list->format = format == INPUT_LINES ? INPUT_LINES : INPUT_LIST;
    if (!words_begin(builder, words))
        return false;
    list->contest = format == INPUT_CONTEST ? forced_contest_form(builder, *words)
                    : format == INPUT_AUTO  ? contest_form(*words)
                                            : CONTEST_NONE;
    Words joined = *words;
    // ½ and ⅛ start with these bytes.
    joined.joins_fractions =
        slice_has(words->rest, '/') || slice_has(words->rest, '\xC2') || slice_has(words->rest, '\xE2');
    Slice first;
    const bool starts_mixed = joined.joins_fractions && next_word(&joined, &first) && slice_has(first, ' ');
    if (list->contest != CONTEST_NONE && (format == INPUT_CONTEST || !starts_mixed)) {
        list->format = INPUT_CONTEST;
        return true;
    }
    words->joins_fractions = joined.joins_fractions;
    if (format == INPUT_AUTO && find_centre_rows(builder, words, &list->claims))
        return true;
    if (starts_mixed && slice_empty(slice_trim(joined.rest)) && slice_empty(joined.unit))
        builder_note(builder, first.start, "%s was read as one radius; for two, put a comma between them",
                     slice_quoted(first).text);
    return true;
}

// A word in the first lines, or a number below zero in rows, shows a table. A later bad word is a list's
// fault.
static bool may_be_list(const Builder *builder, Slice text) {
    Words words = {
        .rest = text, .decimal_mark = builder->decimal == DECIMAL_COMMA ? ',' : '.', .joins_fractions = true};
    size_t lines = 0, count = 0;
    bool word_first = false, unusable = false;
    for (Slice word; count < MOST_LISTED_COLUMNS && next_word(&words, &word); count++) {
        double value = 0;
        const bool numeric = number_parse(word, words.decimal_mark, &value);
        lines += words.starts_line;
        word_first |= !numeric && (lines == 1 || (lines == 2 && words.starts_line));
        unusable |= numeric && value <= 0;
    }
    if ((lines < 2 && count < MOST_LISTED_COLUMNS) || !(word_first || unusable))
        return true;
    words = (Words){.rest = text, .decimal_mark = words.decimal_mark};
    Description grid = {0};
    Claims centre;
    Reading unused = {0};
    Builder quiet = {.reading = &unused, .options = builder->options};
    if (contest_form(words) != CONTEST_NONE || find_centre_rows(&quiet, &words, &centre))
        return true;
    const size_t rows = grid_find(text, (GridHints){0}, &grid);
    return rows > 0 && !grid.header.start && (rows < 2 || grid.claims.width < 2);
}

static bool is_json(Builder *builder, Slice content) {
    JsonCursor cursor = {builder, content};
    const char first = cursor_peek(&cursor);
    return (first == '[' || first == '{') && !(starts_with_tag(content) && is_log(content));
}

static bool is_printed_object(Builder *builder, Slice content) {
    JsonCursor cursor = {builder, content};
    return cursor_peek(&cursor) != '[' && cursor_shape(&cursor) != SHAPE_SCALAR;
}

static bool guess_among_tables(Builder *builder, Description *description) {
    const ReadOptions *const options = builder->options;
    const Slice content = slice_trim(description->rows);
    if (!guess_sideways(builder, description))
        return false;
    if (description->format == INPUT_AUTO && options->format == INPUT_AUTO && !has_header(description->rows))
        description->format = is_printed_object(builder, content) ? INPUT_JSON
                              : is_log(content)                   ? INPUT_LOG
                                                                  : INPUT_AUTO;
    if (description->format != INPUT_AUTO)
        return true;
    const bool stated = options->format == INPUT_TABLE || options->separator != SEPARATOR_AUTO;
    return guess_table(builder, !stated && may_be_list(builder, description->rows), description);
}

// Leaves INPUT_AUTO for bare numbers, whose forms guess_list tells apart.
static bool choose_format(Builder *builder, Description *description) {
    switch (builder->options->format) {
    case INPUT_AUTO:
        if (!is_json(builder, slice_trim(description->rows)))
            return guess_among_tables(builder, description);
        description->format = INPUT_JSON;
        break;
    case INPUT_TABLE:
    case INPUT_SIDEWAYS:
        return guess_among_tables(builder, description);
    case INPUT_JSON:
    case INPUT_LOG:
        description->format = builder->options->format;
        break;
    case INPUT_LIST:
    case INPUT_LINES:
    case INPUT_CONTEST:
        break;
    }
    return true;
}

bool guess_description(Builder *builder, Description *description) {
    const ReadOptions *const options = builder->options;
    if (!options->head_lines_given)
        drop_markdown_fence(builder);
    *description = (Description){.rows = builder->text};
    for (size_t i = 0;
         options->head_lines_given && i < options->head_lines && !slice_empty(description->rows); i++)
        (void)slice_take(&description->rows, '\n');
    builder->reading->more_in_file |= description->rows.start != builder->text.start;
    const Slice rows = description->rows;
    if (!choose_format(builder, description))
        return false;
    if (description->format == INPUT_TABLE || description->format == INPUT_SIDEWAYS)
        return true;
    builder_narrow(builder, rows);
    return description->format != INPUT_AUTO || guess_list(builder, description);
}
