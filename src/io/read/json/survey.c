#include "io/read/json/survey.h"

#include "io/read/preview.h"

#include <string.h>

bool names_disks(Slice key) {
    return slice_is(key, "disks") || slice_is(key, "radii");
}

// Letter case counts, as a bearing has a d and a D.
static bool same_key(Slice a, Slice b) {
    return slice_length(a) == slice_length(b) &&
           (slice_empty(a) || !memcmp(a.start, b.start, slice_length(a)));
}

static bool same_path(const JsonPath *a, const JsonPath *b) {
    bool same = a->length == b->length;
    for (size_t i = 0; same && i < a->length; i++)
        same = same_key(a->key[i], b->key[i]);
    return same;
}

bool choice_leads_on(const Choice *choice, size_t depth, Slice key) {
    return depth < choice->path.length && same_key(key, choice->path.key[depth]);
}

ColumnName choice_name(const Choice *choice, size_t depth, Slice key, size_t place) {
    const Claims *const claims = &choice->claims;
    const ColumnName none = {.role = ROLE_OTHER, .text = key};
    if (claims->width == 0 || depth < choice->path.length) {
        const ColumnName own = json_key_name(key);
        return claims->width > 0 && own.role == ROLE_MEASURE ? none : own;
    }
    for (size_t role = 0; role < ROLE_OTHER; role++)
        if (claims->taken[role] &&
            (slice_empty(key) ? place == claims->column[role] : same_key(key, choice->key[role])))
            return claims->name[role];
    return none;
}

// A value with no key goes by its place. A row of 0 is the column's next.
static SurveyColumn *add_cell(Survey *survey, const JsonPath *path, Slice key, size_t place, size_t row,
                              Slice text) {
    size_t number = 0, before = 0;
    for (; number < survey->count; number++) {
        const SurveyColumn *const column = &survey->column[number];
        if (same_path(&column->path, path) && same_key(column->key, key) &&
            (!slice_empty(key) || before == place))
            break;
        before += same_path(&column->path, path);
    }
    SurveyColumn *const column = &survey->column[number];
    if (number == MOST_LISTED_COLUMNS)
        return column;
    if (number == survey->count)
        survey->column[survey->count++] = (SurveyColumn){.path = *path, .key = key, .place = before};
    column->rows = row > column->rows ? row : column->rows + 1;
    if (column->rows < PREVIEW_ROWS)
        column->cell[column->rows] = text;
    column_list_see(&survey->table, number, text);
    survey->cells++;
    return column;
}

// A list that stands in no row is a whole column.
static SurveyColumn *add_member(Survey *survey, const JsonPath *path, Slice key, size_t place, size_t row,
                                JsonValue value) {
    JsonGroup list = group_of(survey->builder, value);
    SurveyColumn *column = NULL;
    for (JsonValue cell; row == 0 && list.count < MOST_SURVEYED && group_take(&list, &cell);)
        column = add_cell(survey, path, key, place, 0, cell.source);
    return column ? column : add_cell(survey, path, key, place, row, value.source);
}

bool holds_records(Builder *builder, JsonValue value) {
    return value.shape == SHAPE_LIST &&
           cursor_first_shape((JsonCursor){builder, value.source}) != SHAPE_SCALAR;
}

static void survey_list(Survey *survey, JsonPath path, JsonValue list, bool shelves);

// `row` counts from 1 in a list of records, and is 0 elsewhere.
static void survey_object(Survey *survey, JsonPath path, JsonValue object, size_t row) {
    Builder *const builder = survey->builder;
    const JsonGroup members = group_of(builder, object);
    JsonValue value, flat = {0}, records = {0};
    bool wraps = false, has_radii = false;
    for (JsonGroup group = members; group_take(&group, &value);) {
        wraps |= slice_is(group.key, "disks") || slice_is(group.key, "shelves");
        if (holds_records(builder, value))
            records = value;
        else if (value.shape == SHAPE_LIST)
            flat = value;
        has_radii |= flat.source.start == value.source.start && json_key_name(group.key).role == ROLE_MEASURE;
    }
    const size_t cells = survey->cells;
    // Lists side by side are columns, as {"w": [2, 1], "centre": [[2, 2], [5, 1]]}.
    const bool parallel = records.source.start ? flat.source.start && value_count(builder, flat) ==
                                                                          value_count(builder, records)
                                               : has_radii;
    const bool is_last = !members.named || path.length == DEEPEST_NEST || (parallel && has_radii && !wraps) ||
                         (path.length > 0 && slice_is(path.key[path.length - 1], "disks"));
    for (JsonGroup group = members; !is_last && group_take(&group, &value);) {
        JsonPath inner = path;
        inner.key[inner.length++] = group.key;
        if (slice_is(group.key, "schema") ||
            (wraps && !slice_is(group.key, "disks") && !slice_is(group.key, "shelves")))
            continue;
        if (value.shape == SHAPE_OBJECT)
            survey_object(survey, inner, value, 0);
        else if (wraps || holds_records(builder, value))
            survey_list(survey, inner, value, slice_is(group.key, "shelves"));
    }
    const bool around = survey->cells > cells && !parallel;
    if (wraps || !(row > 0 || parallel || (path.length == 0 && !around)))
        return;
    for (JsonGroup group = members; group_take(&group, &value);)
        if (!around || !holds_records(builder, value))
            add_member(survey, &path, group.key, group.count - 1, has_radii ? 0 : row, value)->around =
                around || (row == 0 && flat.source.start && value.shape == SHAPE_SCALAR);
}

static void survey_list(Survey *survey, JsonPath path, JsonValue list, bool shelves) {
    JsonGroup group = group_of(survey->builder, list);
    for (JsonValue value; group.count < MOST_SURVEYED && group_take(&group, &value);) {
        if (value.shape == SHAPE_SCALAR)
            (void)add_cell(survey, &path, group.key, 0, 0, value.source);
        else if (shelves && value.shape == SHAPE_LIST)
            survey_list(survey, path, value, false);
        else
            survey_object(survey, path, value, group.count);
    }
}

void survey_member(Survey *survey, Slice key, JsonValue value) {
    if (names_disks(key) && holds_records(survey->builder, value))
        survey_list(survey, (JsonPath){{key}, 1}, value, false);
    else
        (void)add_member(survey, &(JsonPath){0}, key, 0, 0, value);
}

// As "circles.3" or "result.coins.Name" if there are several lists, or if --columns spells it so.
static void name_column(Survey *survey, size_t number, bool several) {
    SurveyColumn *const column = &survey->column[number];
    const ReadOptions *const options = survey->builder->options;
    const Phrase key = json_key_text(column->key);
    Phrase full = {""};
    for (size_t i = 0; i < column->path.length; i++)
        phrase_append(&full, "%s.", json_key_text(column->path.key[i]).text);
    phrase_append(&full, "%s", *key.text ? key.text : phrase("%zu", column->place + 1).text);
    const bool in_full = columns_mention(options, slice_of(full.text), ROLE_OTHER) ||
                         (several && !columns_mention(options, slice_of(key.text), ROLE_OTHER));
    const char *const name = in_full ? full.text : key.text;
    memcpy(column->name, phrase_excerpt(name, strlen(name), sizeof column->name - sizeof "…").text,
           sizeof column->name);
    column_list_name(&survey->table, number, column->cell[0] = slice_of(column->name));
}

// Returns the names' roles.
static Claims show_columns(Survey *survey, bool *named) {
    Claims claims = {0};
    size_t lists = 0;
    for (size_t i = 0; i < survey->count; i++) {
        lists += survey->column[i].place == 0;
        *named |= lists > 1 || !slice_empty(survey->column[i].key);
    }
    for (size_t i = 0; i < survey->count; i++) {
        const SurveyColumn *const column = &survey->column[i];
        name_column(survey, i, lists > 1);
        (void)claims_add(&claims, survey->count > 1 || *named ? json_key_name(column->key) : (ColumnName){0});
        for (size_t row = !*named; row < PREVIEW_ROWS; row++)
            if (column->cell[row].start)
                preview_cell(survey->builder, row - !*named, i, column->cell[row]);
    }
    return claims;
}

// The number of the column at this place in the list of another column, or the count of columns.
static size_t column_beside(const Survey *survey, size_t other, size_t place) {
    size_t i = 0;
    while (i < survey->count && !(survey->column[i].place == place &&
                                  same_path(&survey->column[i].path, &survey->column[other].path)))
        i++;
    return i;
}

// A role for each column in turn goes to the only list, or else to the only one of that width.
static size_t find_list(const Survey *survey, const Claims *claims, bool must_fit) {
    const size_t width = claims->width;
    size_t found = 0, list = 0;
    for (size_t i = 0; i < survey->count; i++) {
        const bool fits = column_beside(survey, i, width - 1) < survey->count &&
                          column_beside(survey, i, width) == survey->count;
        // Beside a list of centres, more numbers than a box or a point has are the radii.
        if (fits && survey->column[i].path.length == 0 && !survey->column[i].around &&
            survey->column[i].place == claims->column[ROLE_MEASURE] &&
            survey->table.column[i].positive > WIDEST_CENTRE_ROW)
            return i;
        if (!survey->column[i].around && (fits || !must_fit) &&
            (found == 0 || !same_path(&survey->column[i].path, &survey->column[list].path))) {
            list = i;
            found++;
        }
    }
    return found == 1 ? list : must_fit ? survey->count : find_list(survey, claims, true);
}

bool survey_finish(Survey *survey, Choice *choice) {
    Builder *const builder = survey->builder;
    (void)cursor_forgive(&(JsonCursor){.builder = builder});
    bool named = false;
    Claims all = show_columns(survey, &named);
    preview_roles(builder, &all, named);
    if (!builder->options->columns || survey->count == 0)
        return true;
    if (!claims_from_columns(builder, &survey->table, &all))
        return false;
    *choice = (Choice){.claims = all, .by_pairs = columns_are_pairs(builder->options)};
    const bool numbered = choice->by_pairs || all.width == survey->count;
    const size_t list = numbered ? all.column[ROLE_MEASURE] : find_list(survey, &all, false);
    const size_t radius =
        numbered || list == survey->count ? list : column_beside(survey, list, all.column[ROLE_MEASURE]);
    if (list >= survey->count || (!numbered && radius < survey->count && survey->column[radius].around))
        return columns_refuse(builder, NULL, &survey->table,
                              "it is not clear which list the columns are for");
    choice->path = survey->column[list].path;
    choice->by_pairs |= numbered && column_beside(survey, list, all.width - 1) == survey->count;
    for (size_t role = 0; role < ROLE_OTHER; role++) {
        if (!numbered)
            all.column[role] = column_beside(survey, list, all.column[role]);
        if (!all.taken[role] || all.column[role] >= survey->count)
            continue;
        const SurveyColumn *const column = &survey->column[all.column[role]];
        choice->key[role] = column->key;
        choice->claims.column[role] = column->place;
        choice->claims.taken[role] = same_path(&column->path, &choice->path);
        if (!choice->claims.taken[role])
            builder_note(builder, NULL, "left out \"%s\", which is not in the list of the disks",
                         column->name);
    }
    preview_roles(builder, &all, named);
    return true;
}

// The values at the top are rows if there are several, as in JSON Lines.
static bool survey_text(Survey *survey) {
    JsonCursor cursor = {survey->builder, survey->builder->text};
    JsonValue value;
    for (size_t row = 0; row < MOST_SURVEYED && cursor_shape(&cursor) != SHAPE_SCALAR;) {
        if (!cursor_value(&cursor, &value))
            return row > 0;
        row += row > 0 || cursor_peek(&cursor);
        if (value.shape == SHAPE_OBJECT || (row > 0 && !holds_records(survey->builder, value)))
            survey_object(survey, (JsonPath){0}, value, row);
        else
            survey_list(survey, (JsonPath){0}, value, false);
        (void)cursor_forgive(&cursor);
    }
    return true;
}

bool survey_json(Builder *builder, Choice *choice) {
    if (!builder->options->columns && !builder->options->preview)
        return true;
    Survey survey = {.builder = builder};
    return (survey_text(&survey) || !builder->options->columns) && survey_finish(&survey, choice);
}

bool survey_refuse_as(Builder *builder, Slice source, const char *problem) {
    Survey survey = {.builder = builder};
    bool named = false;
    (void)survey_text(&survey);
    (void)show_columns(&survey, &named);
    return survey.count > 0 ? columns_refuse(builder, source.start, &survey.table, problem)
                            : builder_fail(builder, source.start, "%s", problem);
}

bool survey_refuse(Builder *builder, Slice source) {
    return survey_refuse_as(
        builder, source,
        phrase("no column of %s is called radius, diameter or size", slice_quoted(source).text).text);
}
