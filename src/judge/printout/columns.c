#include "judge/printout/columns.h"

#include "base/memory.h"

enum { MOST_COLUMNS = 8 };

typedef enum {
    LAYOUT_EXACT,   // rows repeat their words and punctuation, and there is one for each disk
    LAYOUT_WITHIN,  // the same, but a span, a count or another list is laid out alike
    LAYOUT_WRAPPED, // only the words repeat
} Layout;

// Tokens in which what stands between them repeats after `stride`.
typedef struct {
    size_t first, end, stride;
    Layout layout;
} Stretch;

// Any two numbers repeat something, so two rows need more than that.
static bool is_pair_of_rows(const Token *row, size_t stride) {
    if (stride > 1)
        return row[stride].starts_line || (!row[1].starts_line && row[stride].gap != row[1].gap);
    return !row[1].wording || row[1].wording == row[0].wording || (row[1].cues & row[0].cues);
}

static bool add_table(Columns *columns, Tokens tokens, size_t rows, Stretch stretch, size_t table) {
    const size_t stride = stretch.stride, size = rows * stride, spare = stretch.end - stretch.first - size;
    const Token *const row = &tokens.items[table];
    const bool own_lines = row->starts_line && (table + size == tokens.count || row[size].starts_line);
    // Of two numbers on different lines, either may belong to a list within its line.
    const bool loose_pair = size == 2 && row[1].starts_line;
    const bool complete = stretch.layout != LAYOUT_WRAPPED &&
                          (spare == 0 ? !loose_pair || own_lines : spare < stride && own_lines);
    if ((complete && !loose_pair) != (stretch.layout == LAYOUT_EXACT) ||
        (rows == 2 && !is_pair_of_rows(row, stride)))
        return true;
    Column *const items = GROW_ARRAY(Column, columns->items, &columns->capacity, columns->count + stride);
    if (!items)
        return false;
    columns->items = items;
    for (size_t column = 0; column < stride; column++)
        items[columns->count++] = (Column){table + column, stride, table, complete};
    return true;
}

// A table may stand at either end of the stretch, or behind a span, a count or one other list.
static bool add_stretch(Columns *columns, Tokens tokens, size_t rows, Stretch stretch) {
    const size_t size = rows * stretch.stride;
    if (stretch.end - stretch.first < size)
        return true;
    const size_t spare = stretch.end - stretch.first - size;
    const size_t skips[] = {0, 1, 2, rows, rows + 1, rows + 2};
    bool ok = true;
    for (size_t i = 0; ok && i < COUNT_OF(skips) && 2 * skips[i] <= spare; i++)
        ok = add_table(columns, tokens, rows, stretch, stretch.first + spare - skips[i]) &&
             (2 * skips[i] == spare || add_table(columns, tokens, rows, stretch, stretch.first + skips[i]));
    return ok;
}

static bool repeats(const Token *token, Stretch stretch) {
    const Token *const model = token - stretch.stride;
    return stretch.layout == LAYOUT_WRAPPED ? token->wording == model->wording : token->gap == model->gap;
}

bool columns_find(Columns *columns, Tokens tokens, size_t rows) {
    *columns = (Columns){0};
    for (Layout layout = LAYOUT_EXACT; layout <= LAYOUT_WRAPPED; layout++) {
        for (size_t stride = 1; stride <= (layout == LAYOUT_WRAPPED ? 1 : MOST_COLUMNS); stride++) {
            for (Stretch stretch = {0, stride + 1, stride, layout}; stretch.end <= tokens.count;
                 stretch.end++) {
                if (stretch.end < tokens.count && repeats(&tokens.items[stretch.end], stretch))
                    continue;
                if (!add_stretch(columns, tokens, rows, stretch))
                    return false;
                stretch.first = stretch.end - stride;
            }
        }
    }
    return true;
}
