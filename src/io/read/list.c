// Bare numbers. How they fall into lines tells a list from contest input, and from rows of x, y and r.
#include "io/read/contest.h"
#include "io/read/numbers.h"
#include "io/read/parsers.h"
#include "io/read/preview.h"
#include "io/read/record.h"

typedef struct {
    Slice first_word, first_line;
    size_t lines;
    size_t first_width, width; // words in the first and the latest line
    bool ragged;               // before the latest line
    bool continued;            // a line ends in a comma
} ListShape;

static void extend_shape(ListShape *shape, Slice word, const Words *words) {
    if (words->starts_line) {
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
    shape->continued |=
        slice_length(words->rest) > 1 && words->rest.start[0] == ',' && words->rest.start[1] == '\n';
}

static bool judge_columns(Builder *builder, const ListShape *shape) {
    if (shape->width == 2)
        return builder_fail(builder, shape->first_line.start,
                            "%s starts two unnamed columns; name them, as with --columns radius,x, or use "
                            "--input-format list if all are radii, or lines if each line is a shelf",
                            slice_quoted(shape->first_line).text);
    builder->reading->unused_positions = shape->lines == 2 || shape->width <= WIDEST_CENTRE_ROW;
    builder_note(builder, NULL,
                 "all %zu columns were read as radii of one shelf; %s, and --input-format lines makes each "
                 "line a shelf",
                 shape->width,
                 shape->lines == 2 ? "--columns radius,x takes the second line as positions"
                                   : "--columns names them otherwise");
    return true;
}

static bool judge_shape(Builder *builder, const ListShape *shape) {
    const bool regular = !shape->ragged && shape->width == shape->first_width;
    if (regular && shape->lines > 1 && shape->width > 1)
        return judge_columns(builder, shape);
    size_t count = 0;
    const bool counts = shape->lines > (builder->options->typed ? 1U : 0U) && slice_empty(builder->unit) &&
                        number_parse_count(shape->first_word, &count);
    const bool wrapped =
        shape->continued || (!shape->ragged && shape->lines > 2 && shape->width < shape->first_width);
    if (counts && (count + 1 == builder->disk_count || (shape->first_width == 1 && !regular) ||
                   (shape->lines > 1 && could_be_contest(builder->shelf->radius, builder->disk_count)))) {
        // A count above rows of r and x, or above a line of each.
        builder->reading->unused_positions =
            !regular && (builder->disk_count == 2 * count + 1 || builder->disk_count == 3 * count + 1);
        builder_note(
            builder, shape->first_word.start,
            "%zu could be a count, but was read as a radius; --input-format contest takes it as a count%s",
            count, regular ? "" : ", and --input-format lines makes each line a shelf");
    } else if (!regular && !wrapped) {
        builder_note(builder, NULL,
                     "all %zu lines were read as one shelf; --input-format lines makes each a shelf",
                     shape->lines);
    }
    return true;
}

static void note_parted_fraction(Builder *builder, Slice before, Slice word) {
    const Slice both = {before.start, word.end};
    double value = 0;
    if (before.start && before.end + 1 == word.start && *before.end == ' ' &&
        number_parse(both, '.', &value) && builder_first_time(builder, ONCE_FRACTION))
        builder_note(builder, both.start,
                     "%s was read as two radii; for one, write a hyphen in place of the space",
                     slice_quoted(both).text);
}

static bool read_radii(Builder *builder, Words *words) {
    const InputFormat format = builder->options->format;
    ListShape shape = {0};
    for (Slice word, before = {0}; next_word(words, &word); before = word) {
        if (format == INPUT_LINES && words->starts_line && !builder_begin_shelf(builder))
            return false;
        if (!add_radius(builder, words, word))
            return false;
        if (words->joins_fractions)
            note_parted_fraction(builder, before, word);
        extend_shape(&shape, word, words);
    }
    return format != INPUT_AUTO || judge_shape(builder, &shape);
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

static bool read_rows(Builder *builder, Words *words, const Claims *claims) {
    Record record = {0};
    Slice word;
    for (size_t index = 0; next_word(words, &word); index++) {
        const size_t column = index % claims->width;
        const Role role = claims_role(claims, column);
        preview_cell(builder, index / claims->width, column, word);
        if (role != ROLE_OTHER)
            record.value[role] = (Value){word, word, words->decimal_mark == '.'};
        if (!builder_agree_on_unit(builder, words->unit) ||
            (column + 1 == claims->width && !record_add_disks(builder, claims, &record)))
            return false;
    }
    preview_roles(builder, claims, false);
    return true;
}

static bool read_words(Builder *builder, Words *words) {
    const InputFormat format = builder->options->format;
    if (format == INPUT_CONTEST)
        return read_contest(builder, words, forced_contest_form(builder, *words));
    const ContestForm form = format == INPUT_AUTO ? contest_form(*words) : CONTEST_NONE;
    // ½ and ⅛ start with these bytes.
    words->joins_fractions =
        slice_has(words->rest, '/') || slice_has(words->rest, '\xC2') || slice_has(words->rest, '\xE2');
    Words joined = *words;
    Slice first;
    const bool starts_mixed = words->joins_fractions && next_word(&joined, &first) && slice_has(first, ' ');
    if (form != CONTEST_NONE && !starts_mixed) {
        words->joins_fractions = false;
        return read_contest(builder, words, form);
    }
    Claims claims;
    if (format == INPUT_AUTO && find_centre_rows(builder, words, &claims))
        return read_rows(builder, words, &claims);
    if (starts_mixed && slice_empty(slice_trim(joined.rest)) && slice_empty(joined.unit))
        builder_note(builder, first.start, "%s was read as one radius; for two, put a comma between them",
                     slice_quoted(first).text);
    return read_radii(builder, words);
}

bool parse_list(Builder *builder) {
    Words words;
    const bool parsed = words_begin(builder, &words) && read_words(builder, &words);
    builder->reading->more_in_file |= words.saw_comment;
    preview_plain_text(builder, parsed || builder->disk_count > 0);
    return parsed && builder_claim_span_of_file(builder, words.span);
}
