#include "io/read/preview.h"

#include "io/read/cells.h"

#include <string.h>

bool preview_has_room(const Builder *builder) {
    return builder->options->preview && builder->options->preview->rows < PREVIEW_ROWS;
}

void preview_cell(Builder *builder, size_t row, size_t column, Slice text) {
    ReadPreview *const preview = builder->options->preview;
    if (!preview || row >= PREVIEW_ROWS || column >= PREVIEW_COLUMNS)
        return;
    const Phrase excerpt = phrase_excerpt(text.start, slice_length(text), PREVIEW_CELL_BYTES - sizeof "…");
    memcpy(preview->cells[row][column], excerpt.text, PREVIEW_CELL_BYTES - 1);
    preview->rows = row < preview->rows ? preview->rows : row + 1;
    preview->columns = column < preview->columns ? preview->columns : column + 1;
}

void preview_roles(Builder *builder, const Claims *claims, bool named) {
    ReadPreview *const preview = builder->options->preview;
    if (!preview)
        return;
    preview->named = named;
    for (size_t column = 0; column < PREVIEW_COLUMNS; column++)
        preview->roles[column] = role_name(claims_role(claims, column), claims->name[ROLE_MEASURE].measure);
}

void preview_lines(Builder *builder, Slice lines, Separator separator) {
    for (Slice line; preview_has_room(builder) && next_filled_line(&lines, &line);) {
        if (is_comment(line))
            continue;
        const size_t number = builder->options->preview->rows;
        RowCursor row = {.rest = line, .separator = separator};
        Cell cell;
        for (size_t column = 0; column < PREVIEW_COLUMNS && row_next(&row, &cell); column++)
            preview_cell(builder, number, column, cell.text);
    }
}

static Separator likely_separator(Slice line, DecimalMark decimal) {
    if (slice_has(line, '\t'))
        return SEPARATOR_TAB;
    if (slice_has(line, ';'))
        return SEPARATOR_SEMICOLON;
    if (slice_has(line, '|'))
        return SEPARATOR_RULES;
    return slice_has(line, ',') && decimal != DECIMAL_COMMA ? SEPARATOR_COMMA : SEPARATOR_SPACES;
}

void preview_plain_text(Builder *builder, bool all_radii) {
    ReadPreview *const preview = builder->options->preview;
    if (!preview || preview->rows > 0)
        return;
    Slice rest = builder->text;
    for (Slice line; preview_has_room(builder) && next_filled_line(&rest, &line);)
        preview_lines(builder, line, likely_separator(line, builder->options->decimal));
    for (size_t column = 0; all_radii && column < preview->columns; column++)
        preview->roles[column] = role_name(ROLE_MEASURE, MEASURE_RADIUS);
}
