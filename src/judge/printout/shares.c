#include "judge/printout/shares.h"

// A share has at most so many lines of its own and for each disk, and so many lines at either end of the
// output may belong to no shelf.
enum { MOST_FIXED = 8, MOST_PER_DISK = 3, MOST_SPARE = 3, LINES_TO_CUT_AT = 5 };

typedef struct {
    Tokens tokens;
    const PageList *list;
    Tokens *shares;
    size_t served; // the shelves that have a share so far
    size_t start;  // the first token that is in none
} Sharer;

static void start_over(Sharer *sharer, size_t start) {
    for (size_t i = 0; i < sharer->served && i < sharer->list->count; i++)
        sharer->shares[i] = (Tokens){0};
    sharer->served = 0;
    sharer->start = start;
}

static void cut_at(Sharer *sharer, size_t end) {
    if (sharer->served < sharer->list->count) {
        Tokens *const share = &sharer->shares[sharer->served];
        *share = sharer->tokens;
        share->items += sharer->start;
        share->count = end - sharer->start;
    }
    sharer->served++;
    sharer->start = end;
}

static size_t next_line(Tokens tokens, size_t i) {
    do
        i++;
    while (i < tokens.count && !token_at(tokens, i)->starts_line);
    return i;
}

// Without a `model` the known words for a case count, and otherwise what is laid out as the model is.
static bool is_case_number(Tokens tokens, size_t i, const Token *model) {
    const Token *const token = token_at(tokens, i);
    if (!model && !(token->cues & CUE_CASE))
        return false;
    const PrintedNumber number = token_number(tokens, i);
    if (!number.whole || number.unit != 1 || number.value < 0)
        return false;
    if (!model)
        return !(token->cues & (CUES_ANNOUNCING | CUE_COUNT) && !token->heading) &&
               (token->heading || (token->starts_line && !continues_list(tokens, i + 1)));
    return token->starts_line && token->heading && token->cues == model->cues &&
           !token->wording == !model->wording;
}

static bool share_by_cases(Sharer *sharer, const Token *model) {
    const Tokens tokens = sharer->tokens;
    double base = 1, last = -1;
    start_over(sharer, 0);
    for (size_t i = 0; i < tokens.count; i++) {
        const double number = is_case_number(tokens, i, model) ? token_number(tokens, i).value : last;
        if (number == last)
            continue;
        base = last < 0 && number == 0 ? 0 : base;
        if (number < last || number - base >= (double)sharer->list->count)
            return false;
        if (last >= 0)
            cut_at(sharer, i);
        sharer->served = (size_t)(number - base);
        sharer->start = i + 1;
        last = number;
    }
    if (last >= 0)
        cut_at(sharer, tokens.count);
    return last >= 0 && (!model || sharer->served == sharer->list->count);
}

typedef enum { CUT_BEFORE, CUT_AFTER, CUT_AT_BLANK } Cut;

// Cuts at the lines that are worded as the one that starts at `model`, or at empty lines.
static bool share_by_lines(Sharer *sharer, Cut cut, size_t model) {
    const Tokens tokens = sharer->tokens;
    const uint32_t wording = token_at(tokens, model)->wording;
    start_over(sharer, cut == CUT_BEFORE ? model : 0);
    for (size_t line = sharer->start, next; line < tokens.count; line = next) {
        next = next_line(tokens, line);
        const Token *const following = next < tokens.count ? token_at(tokens, next) : NULL;
        if (cut == CUT_AFTER
                ? token_at(tokens, line)->wording == wording
                : !following || (cut == CUT_BEFORE ? following->wording == wording : following->after_blank))
            cut_at(sharer, next);
    }
    return sharer->served == sharer->list->count && (wording || cut == CUT_AT_BLANK);
}

// A line at either end belongs to no shelf if it has words that never come again, or counts the shelves.
static bool is_spare(const Sharer *sharer, size_t line) {
    const Token *const token = token_at(sharer->tokens, line);
    for (size_t i = 0; token->wording && i < sharer->tokens.count; i++)
        if (i != line && token_at(sharer->tokens, i)->wording == token->wording)
            return false;
    return token->wording || (line == 0 && token_number(sharer->tokens, 0).whole &&
                              token_number(sharer->tokens, 0).value == (double)sharer->list->count);
}

static bool share_by_wording(Sharer *sharer) {
    const Tokens tokens = sharer->tokens;
    size_t first = 0, last = tokens.count;
    bool from_start = true, from_end = true;
    for (size_t tried = 0; tried < LINES_TO_CUT_AT && first < tokens.count; tried++) {
        do
            last--;
        while (!token_at(tokens, last)->starts_line);
        if ((token_at(tokens, first)->heading && share_by_cases(sharer, token_at(tokens, first))) ||
            (from_end && share_by_lines(sharer, CUT_AFTER, last)) ||
            (from_start && share_by_lines(sharer, CUT_BEFORE, first)))
            return true;
        from_start = from_start && is_spare(sharer, first);
        from_end = from_end && is_spare(sharer, last);
        first = next_line(tokens, first);
    }
    return false;
}

static bool could_be_disk(Tokens tokens, size_t i, const Shelf *shelf, double largest) {
    const PrintedNumber number = token_number(tokens, i);
    return token_at(tokens, i)->is_label || number.value <= largest ||
           (number.whole && number.value <= (double)shelf->count);
}

static double largest_radius(const Shelf *shelf) {
    double largest = 0;
    for (size_t slot = 0; slot < shelf->count; slot++)
        largest = cs_max(largest, shelf->radius[slot]);
    return largest;
}

// Each shelf takes `fixed` lines or tokens and some more for each disk. To rule out chance, all shares must
// open alike, with a disk or without, and close alike.
static bool share_evenly(Sharer *sharer, size_t opening, bool by_lines, size_t fixed, size_t per_disk) {
    const Tokens tokens = sharer->tokens;
    size_t opened_by_disk = 0;
    bool closed_by[2] = {false}; // a lone number, and a list
    start_over(sharer, opening);
    for (const Page *page = sharer->list->pages; sharer->served < sharer->list->count; page++) {
        const Shelf *const shelf = &page->shelf;
        size_t last = sharer->start, end = last;
        for (size_t units = fixed + per_disk * shelf->count; units > 0; units--) {
            if (end == tokens.count)
                return false;
            last = end;
            end = by_lines ? next_line(tokens, end) : end + 1;
        }
        opened_by_disk += end > last && could_be_disk(tokens, sharer->start, shelf, largest_radius(shelf));
        if (shelf->count > 1)
            closed_by[end - last > 1] = true;
        cut_at(sharer, end);
    }
    for (size_t line = sharer->start, spare = 0; line < tokens.count; line = next_line(tokens, line))
        if (spare++ == MOST_SPARE || !is_spare(sharer, line))
            return false;
    return (fixed == 1 && per_disk == 0) ||
           (opened_by_disk % sharer->served == 0 && !(closed_by[0] && closed_by[1]));
}

// Lines for each disk are tried first, since they hardly ever add up by chance.
static bool share_regularly(Sharer *sharer, size_t opening) {
    const bool by_lines = next_line(sharer->tokens, opening) < sharer->tokens.count;
    for (size_t per_disk = MOST_PER_DISK + 1; per_disk-- > 0;)
        for (size_t fixed = per_disk == 0; fixed <= MOST_FIXED; fixed++)
            if (share_evenly(sharer, opening, by_lines, fixed, per_disk))
                return true;
    return false;
}

// This also serves output that ends early. A share has one line that opens with what may be a span.
static bool share_by_spans(Sharer *sharer, size_t opening) {
    const Tokens tokens = sharer->tokens;
    const Shelf *shelf = &sharer->list->pages[0].shelf;
    double largest = largest_radius(shelf);
    const bool span_first = !could_be_disk(tokens, opening, shelf, largest);
    start_over(sharer, opening);
    for (size_t line = opening + span_first; line < tokens.count; line++) {
        const Token *const token = token_at(tokens, line);
        const bool alone = !continues_list(tokens, line + 1);
        if (!token->starts_line || (could_be_disk(tokens, line, shelf, largest) &&
                                    (token_number(tokens, line).whole || token->is_label || !alone)))
            continue;
        cut_at(sharer, span_first ? line : next_line(tokens, line));
        if (sharer->served == sharer->list->count)
            return sharer->start == tokens.count;
        shelf = &sharer->list->pages[sharer->served].shelf;
        largest = largest_radius(shelf);
    }
    cut_at(sharer, tokens.count);
    return true;
}

bool tokens_share_out(Tokens tokens, const PageList *list, Tokens *shares) {
    Sharer sharer = {.tokens = tokens, .list = list, .shares = shares, .served = list->count};
    if (share_by_cases(&sharer, NULL) && (list->count > 1 || shares[0].count > 0))
        return true;
    start_over(&sharer, 0);
    if (list->count == 1)
        shares[0] = tokens;
    if (list->count <= 1 || tokens.count == 0 || share_by_wording(&sharer) ||
        share_by_lines(&sharer, CUT_AT_BLANK, 0))
        return true;
    size_t opening = 0;
    for (size_t spare = 0; !share_regularly(&sharer, opening); spare++) {
        if (spare == MOST_SPARE || !is_spare(&sharer, opening) || next_line(tokens, opening) == tokens.count)
            return share_by_spans(&sharer, token_at(tokens, 0)->wording ? 0 : opening);
        opening = next_line(tokens, opening);
    }
    return true;
}
