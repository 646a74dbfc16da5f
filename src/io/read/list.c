// Bare numbers, and the doubts that a list leaves by how it falls into lines.
#include "io/read/contest.h"
#include "io/read/numbers.h"
#include "io/read/parsers.h"
#include "io/read/preview.h"
#include "io/read/record.h"

typedef struct {
    const char *roles_of_pairs; // for --columns; NULL unless each line has two words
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
    if (shape->roles_of_pairs)
        return builder_fail(builder, shape->first_line.start, "%s starts two unnamed columns",
                            slice_quoted(shape->first_line).text) ||
               builder_advise(builder,
                              "use --input-format list if all are radii, or lines if each line is a "
                              "shelf; to name them, add --columns %s",
                              shape->roles_of_pairs);
    builder->reading->unused_positions = shape->lines == 2 || shape->width <= WIDEST_CENTRE_ROW;
    builder_note(builder, NULL, "all %zu columns were read as radii of one shelf", shape->width);
    builder_advise(builder, "%s, and --input-format lines makes each line a shelf",
                   shape->lines == 2 ? "--columns radius,x takes the second line as positions"
                                     : "--columns names them otherwise");
    return true;
}

static bool judge_shape(Builder *builder, const ListShape *shape) {
    const bool regular = !shape->ragged && shape->width == shape->first_width;
    if (regular && shape->lines > 1 && shape->width > 1)
        return judge_columns(builder, shape);
    size_t count = 0;
    // A line such as "2, 0.4, 2" is a list as people write one, and no program's count with its radii.
    const bool by_hand = builder->options->typed || (shape->first_width > 1 && *shape->first_word.end == ',');
    const bool counts = shape->lines > (by_hand ? 1U : 0U) && slice_empty(builder->unit) &&
                        number_parse_count(shape->first_word, &count);
    const bool wrapped =
        shape->continued || (!shape->ragged && shape->lines > 2 && shape->width < shape->first_width);
    if (counts && (count + 1 == builder->disk_count || (shape->first_width == 1 && !regular) ||
                   (shape->lines > 1 && could_be_contest(builder->shelf->radius, builder->disk_count)))) {
        // A count above rows of r and x, or above a line of each.
        builder->reading->unused_positions =
            !regular && (builder->disk_count == 2 * count + 1 || builder->disk_count == 3 * count + 1);
        builder_note(builder, shape->first_word.start, "%zu could be a count, but was read as a radius",
                     count);
        builder_advise(builder, "--input-format contest takes it as a count%s",
                       regular ? "" : ", and --input-format lines makes each line a shelf");
    } else if (!regular && !wrapped) {
        builder_note(builder, NULL, "all %zu lines were read as one shelf", shape->lines);
        builder_advise(builder, "--input-format lines makes each a shelf");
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
    ListShape shape = {.roles_of_pairs = words_roles_of_pairs(*words)};
    for (Slice word, before = {0}; next_word(words, &word); before = word) {
        if (format == INPUT_LINES && words->starts_line && !builder_begin_shelf(builder))
            return false;
        double radius = 0;
        const bool skipped = builder->options->skip_bad_rows &&
                             !(number_parse(word, words->decimal_mark, &radius) && radius > 0) &&
                             builder_skips_row(builder, word.start);
        if (!skipped && !add_radius(builder, words, word))
            return false;
        if (words->joins_fractions)
            note_parted_fraction(builder, before, word);
        extend_shape(&shape, word, words);
    }
    return format != INPUT_AUTO || !builder->shelf || judge_shape(builder, &shape);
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

bool parse_list(Builder *builder, const Description *list) {
    Words words = list->words;
    const bool parsed = list->format == INPUT_CONTEST ? read_contest(builder, &words, list->contest)
                        : list->claims.width > 0      ? read_rows(builder, &words, &list->claims)
                                                      : read_radii(builder, &words);
    builder->reading->more_in_file |= words.saw_comment;
    preview_plain_text(builder, parsed || builder->disk_count > 0);
    return parsed && builder_claim_span_of_file(builder, words.span);
}
