#include "io/read/columns.h"

#include "base/memory.h"
#include "io/read/numbers.h"

#include <string.h>

typedef struct {
    const char *word;
    Role role;
    Measure measure;
    bool alias;
} KnownName;

static const KnownName known_names[] = {
    {"radius", ROLE_MEASURE, MEASURE_RADIUS, false},
    {"radii", ROLE_MEASURE, MEASURE_RADIUS, false},
    {"r", ROLE_MEASURE, MEASURE_RADIUS, true},
    {"diameter", ROLE_MEASURE, MEASURE_DIAMETER, false},
    {"diameters", ROLE_MEASURE, MEASURE_DIAMETER, false},
    {"d", ROLE_MEASURE, MEASURE_DIAMETER, true},
    {"size", ROLE_MEASURE, MEASURE_SIZE, false},
    {.word = "label", .role = ROLE_LABEL},
    {.word = "name", .role = ROLE_LABEL, .alias = true},
    {.word = "x", .role = ROLE_X},
    {.word = "step", .role = ROLE_STEP},
    {.word = "caption", .role = ROLE_CAPTION},
    {.word = "show", .role = ROLE_SHOW},
    {.word = "span", .role = ROLE_SPAN},
};

// Without brackets only these count as units, so that "radius_error" is another column.
static const char *const bare_units[] = {"nm", "um",   "µm",     "mm", "cm", "m", "km",
                                         "in", "inch", "inches", "ft", "px", "pt"};

static bool is_letter(char byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
}

// "(mm)", "[mm]", "_mm", ", mm", "in mm", and the "..mm." that R makes of the first.
static bool parse_unit(Slice text, Slice *unit) {
    *unit = text = slice_trim(text);
    if (slice_empty(text))
        return true;
    if (slice_starts_with(text, '(') || slice_starts_with(text, '[')) {
        const char closer = *text.start++ == '(' ? ')' : ']';
        *unit = slice_trim(slice_take(&text, closer));
        return slice_empty(text);
    }
    if (slice_length(text) > 3 && (memcmp(text.start, ", ", 2) == 0 || memcmp(text.start, "in ", 3) == 0))
        text.start += 2;
    while (!slice_empty(text) && strchr(" _./", *text.start))
        text.start++;
    *unit = slice_take(&text, '.');
    for (size_t i = 0; slice_empty(text) && i < COUNT_OF(bare_units); i++)
        if (slice_is(*unit, bare_units[i]))
            return true;
    return false;
}

ColumnName column_named(Slice name) {
    name = slice_trim(name);
    if (slice_is(name, "x_rounding"))
        return (ColumnName){.role = ROLE_ROUNDING};
    Slice word = {name.start, name.start}, unit;
    while (word.end < name.end && is_letter(*word.end))
        word.end++;
    for (size_t i = 0; i < COUNT_OF(known_names); i++) {
        const KnownName *const known = &known_names[i];
        if (slice_is(word, known->word) && parse_unit((Slice){word.end, name.end}, &unit))
            return (ColumnName){known->role, known->measure, known->alias, unit};
    }
    return (ColumnName){.role = ROLE_OTHER};
}

Slice take_unit(Slice *text) {
    Slice inner = *text;
    if (slice_length(inner) > 2 && strchr("([", *inner.start) && strchr(")]", inner.end[-1]))
        inner = (Slice){inner.start + 1, inner.end - 1};
    Slice unit = {inner.end, inner.end};
    while (unit.start > inner.start && !is_digit(unit.start[-1]))
        unit.start--;
    const Slice word = slice_trim(unit);
    for (size_t i = 0; !slice_empty(word) && i < COUNT_OF(bare_units); i++) {
        if (slice_is(word, bare_units[i]) && (inner.start == text->start || unit.start == inner.start)) {
            *text = (Slice){inner.start, unit.start};
            return word;
        }
    }
    return (Slice){0};
}

Slice span_in_line(Slice line) {
    static const char word[] = "span";
    const size_t length = sizeof word - 1;
    line = slice_trim(line);
    line.start += slice_starts_with(line, '#');
    line = slice_trim(line);
    if (slice_length(line) <= length || !slice_is((Slice){line.start, line.start + length}, word) ||
        !strchr(":= \t", line.start[length]))
        return (Slice){0};
    line.start += length;
    while (!slice_empty(line) && strchr(":= \t", *line.start))
        line.start++;
    while (!slice_empty(line) && strchr(",;", line.end[-1]))
        line.end--;
    double span = 0;
    return number_parse_cell(line, DECIMAL_AUTO, &span) ? line : (Slice){0};
}

bool claims_add(Claims *claims, ColumnName name) {
    const Role role = name.role;
    if (role == ROLE_OTHER)
        return false;
    claims->loses_something |=
        claims->taken[role] || name.measure != MEASURE_RADIUS || !slice_empty(name.unit);
    if (claims->taken[role] && (name.alias || !claims->name[role].alias)) {
        claims->contested[role] |= name.alias == claims->name[role].alias;
        return false;
    }
    claims->taken[role] = true;
    claims->contested[role] = false;
    claims->name[role] = name;
    return true;
}

bool claims_check(const Claims *claims, Builder *builder, Slice source, const char *advice) {
    static const char *const subjects[ROLE_OTHER] = {[ROLE_MEASURE] = "radius, diameter or size",
                                                     [ROLE_LABEL] = "label",
                                                     [ROLE_X] = "x",
                                                     [ROLE_STEP] = "step",
                                                     [ROLE_CAPTION] = "caption",
                                                     [ROLE_SHOW] = "show",
                                                     [ROLE_SPAN] = "span",
                                                     [ROLE_ROUNDING] = "x_rounding"};
    for (size_t role = 0; role < ROLE_OTHER; role++)
        if (claims->contested[role])
            return builder_fail(builder, source.start, "%s has more than one %s%s", slice_quoted(source).text,
                                subjects[role], advice);
    const Slice unit = claims->name[ROLE_MEASURE].unit, x_unit = claims->name[ROLE_X].unit;
    if (claims->name[ROLE_MEASURE].measure == MEASURE_SIZE || slice_empty(unit) || slice_empty(x_unit) ||
        slice_equal(unit, x_unit))
        return true;
    return builder_fail(builder, source.start,
                        "the disks are in %s but x is in %s, and units are not converted",
                        slice_quoted(unit).text, slice_quoted(x_unit).text);
}
