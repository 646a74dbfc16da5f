// Numbered cases settle it. Otherwise each regular layout is tried, and the one that makes most sense wins.
#include "judge/answer_split.h"

#include "base/memory.h"
#include "judge/answer_shelf.h"

#include <string.h>

enum { MOST_OPENING = 3, MOST_CLOSING = 3, MOST_FIXED = 8, MOST_PER_DISK = 3, LINES_TO_CUT_AT = 5 };
// A layout is rated on the first shelves only.
enum { SHELVES_RATED = 12, TOKENS_RATED = 4000 };

typedef struct {
    Tokens tokens;
    const ShelfList *list;
    size_t *line_start; // the first token of each line, and then the end
    size_t line_count;
    bool opens_with_banner; // the words before the first token never come again
    Tokens *trial, *best;
    double best_sense;
    bool out_of_memory;
} Splitter;

static Tokens between(Tokens tokens, size_t first, size_t end) {
    return (Tokens){tokens.items + first, end - first};
}

static void clear(Tokens *shares, size_t count) {
    for (size_t i = 0; i < count; i++)
        shares[i] = (Tokens){0};
}

// With no `model` the known words for a case count, and otherwise what is laid out as the model is.
static bool is_case_number(Tokens tokens, size_t i, const Token *model) {
    const Token *const token = &tokens.items[i];
    const bool starts_list = i + 1 < tokens.count && !token[1].starts_line && !token[1].words;
    if (!token->whole || token->value < 0)
        return false;
    if (!model)
        return token->own_cue && token->cue == CUE_CASE &&
               (token->heading || (token->starts_line && !starts_list));
    return token->starts_line && token->heading && token->cue == model->cue &&
           (token->words != 0) == (model->words != 0);
}

// Returns how many cases there are, or 0 if the numbers are not those of cases.
static size_t split_at_cases(Tokens tokens, size_t count, const Token *model, Tokens *shares) {
    clear(shares, count);
    Tokens *share = NULL;
    size_t found = 0;
    double base = 1, last = -1;
    for (size_t i = 0; i < tokens.count; i++) {
        const Token *const token = &tokens.items[i];
        const bool numbers_case = is_case_number(tokens, i, model);
        if (numbers_case && token->value != last) {
            if (found++ == 0 && token->value == 0)
                base = 0;
            if (token->value < last || token->value - base >= (double)count)
                return 0;
            last = token->value;
            share = &shares[(size_t)(last - base)];
            *share = between(tokens, i + 1, i + 1);
        } else if (share) {
            share->count++;
            tokens.items[i].heading |= numbers_case;
        }
    }
    return found;
}

// `bonus` is for how well the layout accounts for the whole output.
static void rate_trial(Splitter *splitter, double bonus) {
    const ShelfList *const list = splitter->list;
    double sense = 0;
    size_t rated = 0;
    for (size_t seen = 0; rated < cs_fewer(list->count, SHELVES_RATED) && seen < TOKENS_RATED; rated++) {
        Understanding understanding;
        splitter->out_of_memory |= !shelf_answer_read(splitter->trial[rated], &list->shelves[rated],
                                                      COINSHELF_GIVEN, NULL, &understanding);
        sense += understanding.sense;
        seen += list->shelves[rated].count;
    }
    sense = sense / (double)rated + bonus;
    if (sense > splitter->best_sense) {
        splitter->best_sense = sense;
        memcpy(splitter->best, splitter->trial, list->count * sizeof(Tokens));
    }
}

static size_t unit_start(const Splitter *splitter, bool by_lines, size_t unit) {
    return by_lines ? splitter->line_start[unit] : unit;
}

// After an opening, each shelf takes a fixed number of lines or tokens, and some more for each disk.
static void try_regular(Splitter *splitter, bool by_lines, size_t opening, size_t fixed, size_t per_disk) {
    const ShelfList *const list = splitter->list;
    const size_t units = by_lines ? splitter->line_count : splitter->tokens.count;
    size_t at = opening, served = 0;
    clear(splitter->trial, list->count);
    for (; served < list->count; served++) {
        const size_t end = at + fixed + per_disk * list->shelves[served].count;
        if (end > units)
            break;
        splitter->trial[served] = between(splitter->tokens, unit_start(splitter, by_lines, at),
                                          unit_start(splitter, by_lines, end));
        at = end;
    }
    if (served == 0 || units - at > MOST_CLOSING)
        return;
    // An opening that looks like an answer is more likely a wrong answer than a banner.
    const Token *const first = splitter->tokens.items;
    const bool banner =
        first->value == (double)list->count ||
        first->words != first[unit_start(splitter, by_lines, cs_fewer(opening, units - 1))].words;
    const double waste = (banner ? 0.1 : 1.5) * (double)opening + 0.3 * (double)(units - at);
    rate_trial(splitter, (served == list->count) - waste - (by_lines ? 0 : 0.5));
}

static bool lines_alike(const Splitter *splitter, size_t one, size_t other) {
    const Token *const a = &splitter->tokens.items[splitter->line_start[one]];
    const Token *const b = &splitter->tokens.items[splitter->line_start[other]];
    if (splitter->opens_with_banner && (one == 0 || other == 0))
        return a->own_cue && b->own_cue && a->cue == b->cue && a->final == b->final;
    return a->words == b->words;
}

typedef enum { CUT_BEFORE_ALIKE, CUT_AFTER_ALIKE, CUT_AT_BLANK } Cut;

// For shelves with any number of lines, such as running improvements.
static void try_cuts(Splitter *splitter, Cut cut, size_t model) {
    const size_t count = splitter->list->count;
    size_t served = 0, start = cut == CUT_BEFORE_ALIKE ? model : 0;
    clear(splitter->trial, count);
    for (size_t line = start + 1; line <= splitter->line_count; line++) {
        const bool cuts = cut == CUT_AFTER_ALIKE         ? lines_alike(splitter, line - 1, model)
                          : line == splitter->line_count ? true
                          : cut == CUT_BEFORE_ALIKE
                              ? lines_alike(splitter, line, model)
                              : splitter->tokens.items[splitter->line_start[line]].after_blank;
        if (!cuts)
            continue;
        if (served == count)
            return;
        splitter->trial[served++] =
            between(splitter->tokens, splitter->line_start[start], splitter->line_start[line]);
        start = line;
    }
    const size_t unused = cut == CUT_BEFORE_ALIKE ? model : splitter->line_count - start;
    // Words that come just once for each shelf are hardly chance, as a number of lines that adds up may be.
    const bool worded = cut != CUT_AT_BLANK && splitter->tokens.items[splitter->line_start[model]].words;
    rate_trial(splitter, (served == count) * (worded && unused == 0 ? 2 : 1) - 0.3 * (double)unused - 0.05);
}

static void try_layouts(Splitter *splitter) {
    const size_t count = splitter->list->count;
    for (size_t line = 0; line < cs_fewer(splitter->line_count, LINES_TO_CUT_AT); line++) {
        const Token *const model = &splitter->tokens.items[splitter->line_start[line]];
        const size_t cases =
            model->heading ? split_at_cases(splitter->tokens, count, model, splitter->trial) : 0;
        if (cases > 0)
            rate_trial(splitter, 0.5 + (cases == count));
        try_cuts(splitter, CUT_BEFORE_ALIKE, line);
        try_cuts(splitter, CUT_AFTER_ALIKE, splitter->line_count - 1 - line);
    }
    try_cuts(splitter, CUT_AT_BLANK, 0);
    for (int by_lines = 1; by_lines >= 0; by_lines--)
        for (size_t opening = 0; opening <= MOST_OPENING; opening++)
            for (size_t per_disk = 0; per_disk <= MOST_PER_DISK; per_disk++)
                for (size_t fixed = per_disk == 0; fixed <= MOST_FIXED; fixed++)
                    try_regular(splitter, by_lines, opening, fixed, per_disk);
}

bool tokens_split(Tokens tokens, const ShelfList *list, Tokens *shares) {
    if (split_at_cases(tokens, list->count, NULL, shares) > 0 && (list->count > 1 || shares[0].count > 0))
        return true;
    clear(shares, list->count);
    if (list->count == 1)
        shares[0] = tokens;
    if (list->count <= 1 || tokens.count == 0)
        return true;
    Splitter splitter = {.tokens = tokens, .list = list, .best = shares, .best_sense = -INFINITY};
    splitter.line_start = NEW_ARRAY(size_t, tokens.count + 1);
    splitter.trial = NEW_ARRAY(Tokens, list->count);
    splitter.out_of_memory = !splitter.line_start || !splitter.trial;
    if (!splitter.out_of_memory) {
        for (size_t i = 0; i < tokens.count; i++)
            if (i == 0 || tokens.items[i].starts_line)
                splitter.line_start[splitter.line_count++] = i;
        splitter.line_start[splitter.line_count] = tokens.count;
        splitter.opens_with_banner = true;
        for (size_t i = 1; i < tokens.count; i++)
            splitter.opens_with_banner &= tokens.items[i].words != tokens.items[0].words;
        try_layouts(&splitter);
    }
    free(splitter.line_start);
    free(splitter.trial);
    return !splitter.out_of_memory;
}
