#include "judge/printout/span.h"

#include <string.h>

// How strongly the printout presents a number as its span.
typedef enum {
    RANK_NEVER,   // a time, a bound, a label, or an entry of an order or of positions
    RANK_SMALL,   // a radius, an index or a count
    RANK_IN_LIST, // one of several numbers side by side
    RANK_ASIDE,   // a try, the input, another measure, or working that leads up to positions
    RANK_ODD,     // a radius or an index that a word announces all the same
    RANK_PLAIN,   // after words that are not known
    RANK_VAGUE,   // after a strong word that may be about something else, as in "final temperature"
    RANK_BARE,    // after no words
    RANK_SPAN,    // From here on, a word announces it.
    RANK_BEST,
    RANK_ANSWER
} Prominence;

static bool is_free_number(const Lists *lists, size_t i) {
    return !lists->facts[i].listed && !lists->facts[i].namings;
}

static bool is_in_list(const Lists *lists, size_t i) {
    return (continues_list(lists->tokens, i) && is_free_number(lists, i - 1)) ||
           (continues_list(lists->tokens, i + 1) && is_free_number(lists, i + 1));
}

// The words before a list hold for all of its entries, as in "bounds: [22, 20]".
static Prominence rank_of(const Lists *lists, size_t i, Cues list_cues) {
    const Token *const token = token_at(lists->tokens, i);
    const Cues cues = token->cues;
    if (token->is_label || lists->facts[i].listed || (list_cues & CUE_TIME && !(list_cues & CUE_PROMPT)) ||
        (list_cues & CUE_BOUND && !(list_cues & CUE_BRANCH)))
        return RANK_NEVER;
    const bool counts = token->heading || (cues & CUE_COUNT && token_number(lists->tokens, i).whole);
    const bool vague = token->wording && !(token->last_word & CUES_ANNOUNCING) && !(cues & CUE_SPAN);
    const bool called_span = cues & (CUE_SPAN | CUE_ANSWER) && !vague && !token->heading;
    if (lists->facts[i].namings)
        return called_span && token_number(lists->tokens, i).value != (double)lists->shelf->count
                   ? RANK_ODD
                   : RANK_SMALL;
    if (counts && !called_span)
        return RANK_SMALL;
    if (is_in_list(lists, i))
        return RANK_IN_LIST;
    if (cues & (CUE_TRY | CUE_OTHER) || (cues & CUE_POSITION && !(cues & CUE_SPAN)) ||
        (cues & CUE_INPUT && !(cues & (CUE_ANSWER | CUE_BEST | CUE_PROMPT))))
        return RANK_ASIDE;
    if (cues & CUES_ANNOUNCING &&
        (vague || (cues & CUE_COUNT && token_number(lists->tokens, i).whole && !(cues & CUE_SPAN))))
        return RANK_VAGUE;
    if (cues & CUES_ANNOUNCING)
        return cues & CUE_ANSWER ? RANK_ANSWER : cues & CUE_BEST ? RANK_BEST : RANK_SPAN;
    if (cues & CUE_PROMPT || (!token->wording && !token->words_follow && token->starts_line))
        return RANK_BARE;
    const DiskLists *const positions = &lists->positions;
    const bool working =
        token->wording && positions->count > 0 && i < positions->items[positions->count - 1].column.first;
    return working ? RANK_ASIDE : RANK_PLAIN;
}

typedef struct {
    size_t token;
    uint32_t wording;
    Prominence rank;
} Candidate;

// The last number of each wording, in the order of the printout.
typedef struct {
    Candidate items[MOST_CANDIDATES];
    size_t count;
} Candidates;

// A number replaces the earlier one of its wording or, if there is no room, the first of the lowest rank.
static void add_candidate(Candidates *all, Candidate candidate) {
    size_t same = 0, lowest = 0;
    for (; same < all->count; same++) {
        const Candidate old = all->items[same];
        if (old.rank == candidate.rank && old.wording == candidate.wording && old.rank != RANK_IN_LIST)
            break;
        lowest = old.rank < all->items[lowest].rank ? same : lowest;
    }
    if (same == MOST_CANDIDATES && all->items[lowest].rank > candidate.rank)
        return;
    const size_t dropped = same == MOST_CANDIDATES ? lowest : same;
    if (dropped < all->count)
        memmove(&all->items[dropped], &all->items[dropped + 1], (--all->count - dropped) * sizeof(Candidate));
    all->items[all->count++] = candidate;
}

static bool differ(Tokens tokens, size_t one, size_t other) {
    const PrintedNumber a = token_number(tokens, one), b = token_number(tokens, other);
    return a.value != b.value && !(fabs(a.value - b.value) <= number_rounding(a) + number_rounding(b));
}

// The lowest rank that still counts, when the highest in the printout is `top`.
static Prominence least_rank(Prominence top) {
    return top >= RANK_SPAN ? RANK_VAGUE : top == RANK_BARE ? RANK_PLAIN : top;
}

// The last number that counts is the span, unless an earlier one of at least its rank differs.
static SpanChoice choose_among(Tokens tokens, const Candidates *all, bool has_list) {
    Prominence top = RANK_NEVER;
    for (size_t i = 0; i < all->count; i++)
        top = all->items[i].rank > top ? all->items[i].rank : top;
    SpanChoice choice = {0};
    if (top == RANK_NEVER)
        return choice;
    size_t last = all->count - 1;
    while (all->items[last].rank < least_rank(top))
        last--;
    const Candidate span = all->items[last];
    bool taken[MOST_CANDIDATES] = {false};
    choice.candidates[choice.count++] = span.token;
    taken[last] = true;
    for (size_t i = last; i-- > 0;) {
        taken[i] = all->items[i].rank >= span.rank && differ(tokens, all->items[i].token, span.token);
        if (taken[i])
            choice.candidates[choice.count++] = all->items[i].token;
    }
    // With an order or positions to judge, a doubtful number is not made into a span.
    const bool wanted = span.rank >= RANK_ODD || !has_list;
    choice.rival_count = wanted && choice.count > 1 ? choice.count : 0;
    choice.found = wanted && choice.count == 1;
    for (size_t i = all->count; i-- > 0;)
        if (!taken[i] && all->items[i].rank >= RANK_PLAIN)
            choice.candidates[choice.count++] = all->items[i].token;
    if (span.rank < RANK_ASIDE && !wanted)
        choice.count = 0;
    return choice;
}

static SpanChoice choose_asked(const Lists *lists, bool without_words) {
    const Token *span = NULL;
    size_t at = 0;
    for (size_t i = 0; i < lists->tokens.count; i++) {
        const Token *const token = token_at(lists->tokens, i);
        if (without_words ? rank_of(lists, i, token->cues) == RANK_BARE
                          : token->asked && (!span || token->asked >= span->asked)) {
            span = token;
            at = i;
        }
    }
    return (SpanChoice){.candidates = {at}, .count = span != NULL, .found = span != NULL};
}

// Radii that are only echoed leave nothing to judge.
static bool has_list(const Lists *lists) {
    for (size_t i = 0; i < lists->orders.count; i++)
        if (!(list_entry(lists, lists->orders.items[i].column, 0)->cues & (CUE_INPUT | CUE_TRY | CUE_DISK)))
            return true;
    return lists->positions.count > 0;
}

SpanChoice span_choose(const Lists *lists, const char *span_after) {
    if (span_after)
        return choose_asked(lists, !*span_after);
    Candidates all = {0};
    Cues list_cues = 0;
    for (size_t i = 0; i < lists->tokens.count; i++) {
        const bool continues = continues_list(lists->tokens, i);
        list_cues = token_at(lists->tokens, i)->cues | (continues ? list_cues : 0);
        const Prominence rank = rank_of(lists, i, list_cues);
        const bool alone = !continues && !continues_list(lists->tokens, i + 1);
        if (rank != RANK_NEVER && (alone || (rank != RANK_SMALL && rank != RANK_ODD)))
            add_candidate(&all, (Candidate){i, token_at(lists->tokens, i)->wording, rank});
    }
    return choose_among(lists->tokens, &all, has_list(lists));
}

// They stop at an apostrophe, so that they can stand between quotation marks in a command.
Slice words_before(Tokens tokens, size_t i) {
    const Token *const token = token_at(tokens, i);
    const char *const text = tokens.text, *end = token_text(tokens, i).start;
    while (token->wording && end > text && (end[-1] == ' ' || end[-1] == '\n'))
        end--;
    const char *start = end;
    while (token->wording && start > text && end - start < CANDIDATE_WORDS_BYTES - 1 &&
           !strchr("\n'", start[-1]) && !is_digit(start[-1]))
        start--;
    while (start < end && (!is_letter(*start) || utf8_continues(*start)))
        start++;
    return (Slice){start, end};
}
