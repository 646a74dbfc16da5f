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
static bool is_pair_of_rows(Tokens tokens, size_t table, size_t stride) {
    const Token *const first = token_at(tokens, table), *const second = token_at(tokens, table + 1),
                       *const below = token_at(tokens, table + stride);
    const bool same_words = !below->wording || below->wording == first->wording;
    if (stride > 1)
        return same_words && (below->starts_line || (!second->starts_line && below->gap != second->gap));
    return same_words || (second->cues & first->cues);
}

static void visit_table(ColumnVisitor visitor, Tokens tokens, size_t rows, Repetition repetition,
                        size_t table) {
    const size_t stride = repetition.stride, size = rows * stride,
                 spare = repetition.end - repetition.first - size;
    const Token *const row = token_at(tokens, table);
    const bool own_lines =
        row->starts_line && (table + size == tokens.count || token_at(tokens, table + size)->starts_line);
    // Of two numbers on different lines, either may belong to a list within its line.
    const bool loose_pair = size == 2 && token_at(tokens, table + 1)->starts_line;
    const bool complete = repetition.regularity != REPEATS_WORDS &&
                          (spare == 0 ? !loose_pair || own_lines : spare < stride && own_lines);
    if ((complete && !loose_pair) != (repetition.regularity == REPEATS_EXACTLY) ||
        (rows == 2 && !is_pair_of_rows(tokens, table, stride)))
        return;
    for (size_t column = 0; column < stride; column++)
        visitor.visit(visitor.context, (TokenColumn){table + column, stride, table, complete});
}

// A table may stand at either end of the repetition, or behind a span, a count or one other list.
static void visit_repetition(ColumnVisitor visitor, Tokens tokens, size_t rows, Repetition repetition) {
    const size_t size = rows * repetition.stride;
    if (repetition.end - repetition.first < size)
        return;
    const size_t spare = repetition.end - repetition.first - size;
    const size_t skips[] = {0, 1, 2, rows, rows + 1, rows + 2};
    for (size_t i = 0; i < COUNT_OF(skips) && 2 * skips[i] <= spare; i++) {
        visit_table(visitor, tokens, rows, repetition, repetition.first + spare - skips[i]);
        if (2 * skips[i] != spare)
            visit_table(visitor, tokens, rows, repetition, repetition.first + skips[i]);
    }
}

static bool repeats(Tokens tokens, Repetition repetition) {
    const Token *const token = token_at(tokens, repetition.end), *const model =
                                                                     token_at(tokens, repetition.end -
                                                                                          repetition.stride);
    return repetition.regularity == REPEATS_WORDS ? token->wording == model->wording
                                                  : token->gap == model->gap;
}

void columns_visit(ColumnVisitor visitor, Tokens tokens, size_t rows) {
    for (Regularity regularity = REPEATS_EXACTLY; regularity <= REPEATS_WORDS; regularity++) {
        for (size_t stride = 1; stride <= (regularity == REPEATS_WORDS ? 1 : WIDEST_TABLE); stride++) {
            for (Repetition repetition = {0, stride + 1, stride, regularity}; repetition.end <= tokens.count;
                 repetition.end++) {
                if (repetition.end < tokens.count && repeats(tokens, repetition))
                    continue;
                visit_repetition(visitor, tokens, rows, repetition);
                repetition.first = repetition.end - stride;
            }
        }
    }
}
