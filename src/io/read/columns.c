#include "io/read/columns.h"

#include "io/read/numbers.h"

#include <string.h>

// People write "Size" for all sorts of things, so "OD" beside it is the better guide.
static int precedence(ColumnName name, ColumnName rival) {
    const bool vague_size = name.measure == MEASURE_SIZE && rival.rank == RANK_SYNONYM;
    return vague_size ? RANK_VAGUE : (int)name.rank;
}

bool claims_add(Claims *claims, ColumnName name) {
    const Role role = name.role;
    const size_t column = claims->width++;
    if (role == ROLE_OTHER) {
        claims->size_is_meant |= slice_is(name.text, "role"); // as `reduce` writes it
        return false;
    }
    claims->loses_something |= claims->taken[role] || name.measure != MEASURE_RADIUS ||
                               !slice_empty(name.unit) || role == ROLE_QUANTITY || role == ROLE_Y ||
                               role == ROLE_UNIT;
    if (claims->taken[role]) {
        const int order = precedence(name, claims->name[role]) - precedence(claims->name[role], name);
        claims->contested[role] |= order == 0 && (role == ROLE_MEASURE || name.rank < RANK_SYNONYM);
        if (order >= 0)
            return false;
    }
    claims->taken[role] = true;
    claims->contested[role] = false;
    claims->name[role] = name;
    claims->column[role] = column;
    return true;
}

Role claims_role(const Claims *claims, size_t column) {
    for (unsigned role = 0; role < ROLE_OTHER; role++)
        if (claims->taken[role] && claims->column[role] == column)
            return (Role)role;
    return ROLE_OTHER;
}

Phrase column_word(Slice name, size_t column) {
    const Phrase text = phrase_excerpt(name.start, slice_length(name), LONGEST_LISTED_NAME);
    const bool plain = slice_has_word(name) && slice_is(name, text.text) && !strpbrk(text.text, "'\",=;");
    return plain ? text : phrase("%zu", column + 1);
}

bool claims_allow_unit(const Claims *claims, Builder *builder, Slice unit) {
    if (claims->name[ROLE_MEASURE].measure != MEASURE_SIZE || claims->size_is_meant || slice_empty(unit))
        return true;
    Suggestion across = {.condition = {"if it is measured across the disk"}};
    for (unsigned role = 0; role < ROLE_OTHER; role++) {
        const char *const word = role_name((Role)role, MEASURE_DIAMETER);
        if (claims->taken[role] && *word != '-')
            phrase_append(&across.columns, "%s%s=%s", role == ROLE_MEASURE ? "" : ",", word,
                          column_word(claims->name[role].text, claims->column[role]).text);
    }
    builder->suggestions[0] = across;
    builder->suggestion_count = 1;
    builder->columns_needed = true;
    return builder_fail(builder, unit.start, "a size is the square root of a radius, so it cannot be in %s",
                        slice_quoted(unit).text);
}

bool claims_check(const Claims *claims, Builder *builder, Slice source) {
    // If anything is refused from here on, the advice tries the measure without the other columns.
    if (builder->suggestion_count == 0 && !builder->options->columns && claims->taken[ROLE_MEASURE])
        builder->suggestions[builder->suggestion_count++] = (Suggestion){
            phrase("%s=%zu", role_name(ROLE_MEASURE, claims->name[ROLE_MEASURE].measure),
                   claims->column[ROLE_MEASURE] + 1),
            phrase("to read only %s", slice_quoted(claims->name[ROLE_MEASURE].text).text), false};
    for (unsigned role = 0; role < ROLE_OTHER; role++)
        if (claims->contested[role])
            return builder_fail(builder, source.start, "%s has more than one %s", slice_quoted(source).text,
                                role == ROLE_MEASURE ? "radius, diameter or size"
                                                     : role_name((Role)role, MEASURE_RADIUS));
    builder->reading->more_in_file |= claims->loses_something;
    const bool is_size = claims->name[ROLE_MEASURE].measure == MEASURE_SIZE;
    const Slice unit = claims->name[ROLE_MEASURE].unit, x_unit = claims->name[ROLE_X].unit;
    Slice length = unit;
    if (!claims_allow_unit(claims, builder, take_unit(&length)))
        return false;
    if (is_size || slice_empty(unit) || slice_empty(x_unit) || same_unit(unit, x_unit))
        return builder_agree_on_unit(builder, slice_empty(unit) ? x_unit : unit);
    return builder_fail(builder, source.start,
                        "the disks are in %s but x is in %s, and units are not converted",
                        slice_quoted(unit).text, slice_quoted(x_unit).text);
}

bool centre_rows_add(CentreRows *rows, const double *values, size_t width) {
    if (width < 3 || width > WIDEST_CENTRE_ROW || (rows->rows > 0 && width != rows->width))
        return false;
    const size_t first = width - 3;
    if (first > 0 && (rows->rows > 0 ? values[0] != rows->previous[0] + 1 : values[0] != 0 && values[0] != 1))
        return false;
    for (size_t x = 0; x < 3; x++) {
        const double y = values[first + (x + 1) % 3], radius = values[first + (x + 2) % 3];
        rows->cannot_be_x[x] |= !(radius > 0) || fabs(y - radius) > 1e-5 * radius ||
                                (rows->rows > 0 && values[first + x] == rows->previous[first + x]);
    }
    memcpy(rows->previous, values, width * sizeof *values);
    rows->width = width;
    rows->rows++;
    return !(rows->cannot_be_x[0] && rows->cannot_be_x[1] && rows->cannot_be_x[2]);
}

bool centre_rows_claim(const CentreRows *rows, Builder *builder, Claims *claims) {
    if (rows->rows < 2 || rows->cannot_be_x[0] + rows->cannot_be_x[1] + rows->cannot_be_x[2] != 2)
        return false;
    const size_t x = rows->cannot_be_x[0] ? 1U + rows->cannot_be_x[1] : 0, radius = x == 2 ? 1 : 2;
    Phrase names = phrase("%s", rows->width > 3 ? "a row number, " : "");
    *claims = (Claims){.width = rows->width - 3};
    for (size_t i = 0; i < 3; i++) {
        const char *const other = i == radius ? "radius" : "y", *const name = i == x ? "x" : other;
        (void)claims_add(claims, column_named(slice_of(name)));
        phrase_append(&names, "%s%s", i ? ", " : "", name);
    }
    builder->reading->more_in_file = true;
    if (builder_first_time(builder, ONCE_CENTRE_ROWS)) {
        builder_note(builder, NULL, "two columns are equal, so the rows were read as %s", names.text);
        builder_advise(builder, "--columns names them otherwise");
    }
    return true;
}
