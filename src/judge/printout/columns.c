#include "judge/printout/columns.h"

#include "base/memory.h"

// Each number of columns costs a pass over the tokens, and solvers seldom print more for one disk.
enum { WIDEST_TABLE = 8 };

typedef enum {
    REPEATS_EXACTLY, // rows repeat their words and punctuation, and there is one for each disk
    REPEATS_FURTHER, // the same, but a span, a count or another list is laid out alike
    REPEATS_WORDS,   // only the words repeat
} Regularity;

// Tokens in which what stands between them repeats after `stride`.
typedef struct {
    size_t first, end, stride;
    Regularity regularity;
} Repetition;

// Any two numbers repeat something, so two rows need more than that.
static bool is_pair_of_rows(const Token *row, size_t stride) {
    const bool same_words = !row[stride].wording || row[stride].wording == row[0].wording;
    if (stride > 1)
        return same_words &&
               (row[stride].starts_line || (!row[1].starts_line && row[stride].gap != row[1].gap));
    return same_words || (row[1].cues & row[0].cues);
}

static bool add_table(TokenColumns *columns, Tokens tokens, size_t rows, Repetition repetition,
                      size_t table) {
    const size_t stride = repetition.stride, size = rows * stride,
                 spare = repetition.end - repetition.first - size;
    const Token *const row = &tokens.items[table];
    const bool own_lines = row->starts_line && (table + size == tokens.count || row[size].starts_line);
    // Of two numbers on different lines, either may belong to a list within its line.
    const bool loose_pair = size == 2 && row[1].starts_line;
    const bool complete = repetition.regularity != REPEATS_WORDS &&
                          (spare == 0 ? !loose_pair || own_lines : spare < stride && own_lines);
    if ((complete && !loose_pair) != (repetition.regularity == REPEATS_EXACTLY) ||
        (rows == 2 && !is_pair_of_rows(row, stride)))
        return true;
    TokenColumn *const items =
        GROW_ARRAY(TokenColumn, columns->items, &columns->capacity, columns->count + stride);
    if (!items)
        return false;
    columns->items = items;
    for (size_t column = 0; column < stride; column++)
        items[columns->count++] = (TokenColumn){table + column, stride, table, complete};
    return true;
}

// A table may stand at either end of the repetition, or behind a span, a count or one other list.
static bool add_repetition(TokenColumns *columns, Tokens tokens, size_t rows, Repetition repetition) {
    const size_t size = rows * repetition.stride;
    if (repetition.end - repetition.first < size)
        return true;
    const size_t spare = repetition.end - repetition.first - size;
    const size_t skips[] = {0, 1, 2, rows, rows + 1, rows + 2};
    bool ok = true;
    for (size_t i = 0; ok && i < COUNT_OF(skips) && 2 * skips[i] <= spare; i++)
        ok = add_table(columns, tokens, rows, repetition, repetition.first + spare - skips[i]) &&
             (2 * skips[i] == spare ||
              add_table(columns, tokens, rows, repetition, repetition.first + skips[i]));
    return ok;
}

static bool repeats(const Token *token, Repetition repetition) {
    const Token *const model = token - repetition.stride;
    return repetition.regularity == REPEATS_WORDS ? token->wording == model->wording
                                                  : token->gap == model->gap;
}

bool columns_find(TokenColumns *columns, Tokens tokens, size_t rows) {
    *columns = (TokenColumns){0};
    for (Regularity regularity = REPEATS_EXACTLY; regularity <= REPEATS_WORDS; regularity++) {
        for (size_t stride = 1; stride <= (regularity == REPEATS_WORDS ? 1 : WIDEST_TABLE); stride++) {
            for (Repetition repetition = {0, stride + 1, stride, regularity}; repetition.end <= tokens.count;
                 repetition.end++) {
                if (repetition.end < tokens.count && repeats(&tokens.items[repetition.end], repetition))
                    continue;
                if (!add_repetition(columns, tokens, rows, repetition))
                    return false;
                repetition.first = repetition.end - stride;
            }
        }
    }
    return true;
}
