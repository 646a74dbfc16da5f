// The `columns` option, and the refusal that suggests one.
#include "io/read/columns.h"
#include "io/read/numbers.h"

#include <string.h>

// In bytes. The list of columns has to leave room in a Phrase for the error and the advice.
enum { LONGEST_LISTING = 380 };

void column_list_name(ColumnList *list, size_t column, Slice name) {
    list->width = column < list->width ? list->width : column + 1;
    if (column < MOST_LISTED_COLUMNS)
        list->column[column].name = slice_trim(name);
}

void column_list_see(ColumnList *list, size_t column, Slice cell) {
    list->width = column < list->width ? list->width : column + 1;
    if (column >= MOST_LISTED_COLUMNS)
        return;
    ColumnFacts *const facts = &list->column[column];
    const double rows_above = (double)(facts->positive + facts->unusable);
    double value = -1;
    facts->has_unit |= !slice_empty(number_take_unit(&cell));
    const bool numeric = number_parse_spaced(cell, DECIMAL_AUTO, &value);
    ++*(numeric && value > 0 ? &facts->positive : &facts->unusable);
    facts->words += !numeric && slice_has_word(cell);
    facts->unlike_row_numbers |= value != rows_above && value != rows_above + 1;
}

static Phrase short_name(Slice name) {
    return slice_empty(name) ? (Phrase){""}
                             : phrase_excerpt(name.start, slice_length(name), LONGEST_LISTED_NAME);
}

Phrase column_list_text(const ColumnList *list) {
    Phrase text = {""};
    size_t shown = 0;
    bool named = false;
    for (; shown < cs_fewer(list->width, MOST_LISTED_COLUMNS) && strlen(text.text) < LONGEST_LISTING;
         shown++) {
        named |= !slice_empty(list->column[shown].name);
        phrase_append(&text, "%s%zu \"%s\"", shown ? ", " : "", shown + 1,
                      short_name(list->column[shown].name).text);
    }
    if (!named)
        return phrase("it has %s with no name", phrase_counted(list->width, "column").text);
    return phrase("its columns are %s%s", text.text,
                  shown < list->width ? phrase(" and %zu more", list->width - shown).text : "");
}

static bool is_length(const ColumnFacts *facts) {
    Slice unit = column_named(facts->name).unit;
    return facts->has_unit || !slice_empty(take_unit(&unit));
}

// A name says most, and then a unit of length. Numbers that only count the rows say least.
static int likelihood(const ColumnFacts *facts) {
    if (facts->positive == 0)
        return 0;
    return 1 + 4 * (int)name_hint(facts->name) + 2 * is_length(facts) + facts->unlike_row_numbers;
}

// Of columns that are alike, the fullest wins, and then the last. Those that are `passed` do not compete.
static size_t likeliest_column(const ColumnList *list, const bool *passed) {
    size_t best = 0;
    int highest = -1;
    for (size_t i = 0; i < cs_fewer(list->width, MOST_LISTED_COLUMNS); i++) {
        const int rank = passed && passed[i] ? -1 : likelihood(&list->column[i]);
        if (rank > highest || (rank == highest && list->column[i].positive >= list->column[best].positive)) {
            best = i;
            highest = rank;
        }
    }
    return best;
}

NameHint column_list_hint(const ColumnList *list) {
    return name_hint(list->column[likeliest_column(list, NULL)].name);
}

static Phrase word_among(const ColumnList *list, size_t column, bool by_name) {
    const Slice name = list->column[column].name;
    for (size_t other = 0; other < cs_fewer(list->width, MOST_LISTED_COLUMNS); other++)
        by_name &= other == column || !same_name(list->column[other].name, name);
    return column_word(by_name ? name : slice_of(""), column);
}

static Suggestion suggest_column(const ColumnList *list, size_t column) {
    const ColumnFacts *const facts = &list->column[column];
    size_t label = column;
    for (size_t i = cs_fewer(list->width, MOST_LISTED_COLUMNS); i-- > 0;)
        label = list->column[i].words > list->column[i].positive && i != column ? i : label;
    // Catalogues, which give units, measure across. Programs give radii.
    const NameHint hint = name_hint(facts->name);
    const bool across =
        hint != HINT_RADIUS && (hint > HINT_NONE || !slice_empty(column_named(facts->name).unit));
    // With a number in this column, the header is itself a row.
    const bool by_name = !is_number(facts->name);
    Suggestion suggestion = {
        .columns = phrase("%s=%s", across ? "diameter" : "radius", word_among(list, column, by_name).text),
        .condition = phrase("if column %zu holds the %s", column + 1, across ? "diameters" : "radii")};
    if (label != column)
        phrase_append(&suggestion.columns, ",label=%s", word_among(list, label, by_name).text);
    return suggestion;
}

void columns_suggest(Builder *builder, const ColumnList *list) {
    // So many numbers in a row count the lines, and are no radii.
    enum { MOST_RADII_IN_A_ROW = 99 };
    bool passed[MOST_LISTED_COLUMNS] = {false};
    const int highest = likelihood(&list->column[likeliest_column(list, NULL)]);
    builder->suggestion_count = 0;
    while (builder->suggestion_count < cs_fewer(list->width, MOST_SUGGESTIONS)) {
        const size_t column = likeliest_column(list, passed);
        const ColumnFacts *const facts = &list->column[column];
        const bool first = builder->suggestion_count == 0;
        const NameHint hint = name_hint(facts->name);
        if (facts->positive == 0 ||
            (!facts->unlike_row_numbers && facts->positive > (first ? MOST_RADII_IN_A_ROW : 1)) ||
            (!first && hint == HINT_NO_LENGTH) || (list->width > MOST_LISTED_COLUMNS && hint <= HINT_NONE))
            return;
        passed[column] = true;
        Suggestion *const suggestion = &builder->suggestions[builder->suggestion_count++];
        *suggestion = suggest_column(list, column);
        suggestion->last_resort = likelihood(facts) < highest;
    }
}

bool columns_refuse(Builder *builder, const char *at, const ColumnList *list, const char *problem) {
    columns_suggest(builder, list);
    builder->listing = column_list_text(list);
    builder->columns_needed = true;
    if (list->width > MOST_LISTED_COLUMNS)
        return builder_fail(builder, at,
                            "%s, and its %s columns are more than the limit of %d to choose from", problem,
                            phrase_count(list->width).text, MOST_LISTED_COLUMNS);
    return builder_fail(builder, at, "%s", problem);
}

bool columns_are_pairs(const ReadOptions *options) {
    return options->columns && strchr(options->columns, '=');
}

static bool take_role(Builder *builder, Claims *claims, Slice word) {
    ColumnName name = column_named(word);
    name.rank = RANK_FULL;
    name.unit = (Slice){0};
    claims->size_is_meant = true;
    return claims_add(claims, name) || slice_is(name.text, "-") ||
           builder_fail(builder, NULL,
                        "--columns cannot take %s; it takes one each of radius (or diameter or size), "
                        "label, x, quantity, step, caption, show and span, and - for a column to skip",
                        slice_quoted(name.text).text);
}

static bool require_measure(Builder *builder, const Claims *claims) {
    const Phrase option = phrase("--columns %s", slice_quoted(slice_of(builder->options->columns)).text);
    return claims->taken[ROLE_MEASURE] ||
           builder_fail(builder, NULL, "%s names no radius, diameter or size",
                        builder->options->without_advice ? "this choice of columns" : option.text);
}

bool claims_from_option(Builder *builder, Claims *claims) {
    *claims = (Claims){0};
    if (!builder->options->columns || columns_are_pairs(builder->options))
        return true;
    for (Slice rest = slice_of(builder->options->columns); !slice_empty(rest);)
        if (!take_role(builder, claims, slice_take(&rest, ',')))
            return false;
    return require_measure(builder, claims);
}

// Returns the column's part of the pair. A name may hold commas, so it runs on to the next "role=".
static Slice take_pair(Slice *rest, Slice *role) {
    *role = slice_trim(slice_take(rest, '='));
    Slice column = slice_take(rest, ',');
    while (!slice_empty(*rest)) {
        Slice ahead = *rest, part = slice_take(&ahead, ',');
        const char *const end = part.end;
        if (slice_has(part, '=') && !slice_has(slice_trim(slice_take(&part, '=')), ' '))
            break;
        column.end = end;
        *rest = ahead;
    }
    return slice_trim(column);
}

bool columns_mention(const ReadOptions *options, Slice name, Role except) {
    Slice role;
    for (Slice rest = slice_of(columns_are_pairs(options) ? options->columns : ""); !slice_empty(rest);)
        if (same_name(take_pair(&rest, &role), name) && slice_has_word(name) &&
            column_named(role).role != except)
            return true;
    return false;
}

size_t columns_highest_number(const ReadOptions *options) {
    size_t highest = 0, number = 0;
    for (Slice rest = slice_of(columns_are_pairs(options) ? options->columns : ""), role; !slice_empty(rest);)
        if (number_parse_count(take_pair(&rest, &role), &number) && number > highest &&
            number <= MOST_LISTED_COLUMNS)
            highest = number;
    return highest;
}

// Letter case decides only between names such as d and D.
static bool find_column(Builder *builder, const ColumnList *list, Slice wanted, size_t *column) {
    size_t number = 0, alike = 0, equal = 0;
    if (number_parse_count(wanted, &number) && number >= 1 && number <= list->width) {
        *column = number - 1;
        return true;
    }
    for (size_t i = 0; !slice_empty(wanted) && i < cs_fewer(list->width, MOST_LISTED_COLUMNS); i++) {
        const Slice name = list->column[i].name;
        const bool exact = slice_length(name) == slice_length(wanted) &&
                           memcmp(name.start, wanted.start, slice_length(name)) == 0;
        if (exact || (equal == 0 && same_name(name, wanted)))
            *column = i;
        equal += exact;
        alike += same_name(name, wanted);
    }
    return equal == 1 || alike == 1 ||
           columns_refuse(builder, NULL, list,
                          phrase("%s %s", alike ? "more than one column is called" : "there is no column",
                                 slice_quoted(wanted).text)
                              .text);
}

bool claims_from_columns(Builder *builder, const ColumnList *list, Claims *claims) {
    if (!columns_are_pairs(builder->options))
        return claims_from_option(builder, claims);
    *claims = (Claims){.loses_something = true};
    for (Slice rest = slice_of(builder->options->columns), role; !slice_empty(rest);) {
        const Slice wanted = take_pair(&rest, &role);
        // The next role goes to the column at the claims' width.
        if (!find_column(builder, list, wanted, &claims->width))
            return false;
        if (claims_role(claims, claims->width) != ROLE_OTHER)
            return builder_fail(builder, NULL, "--columns gives two roles to %s", slice_quoted(wanted).text);
        if (!take_role(builder, claims, role))
            return false;
    }
    claims->width = list->width;
    return require_measure(builder, claims);
}
