#include "judge/answer_shelf.h"

#include "base/memory.h"
#include "judge/answer_parts.h"

// Up to this many disks the task is solved here, to tell a span from other numbers that look as good.
enum { MOST_DISKS_TO_SOLVE = 10 };

static const double SINGLE_PRECISION = 2e-6;

static bool agrees(const Token *span, double value, double rounding) {
    return fabs(span->value - value) <= token_rounding(span) + rounding + SINGLE_PRECISION * value;
}

static bool gives_span(const Reading *reading, const Token *span) {
    return span && agrees(span, reading->span, reading->has_positions ? 2 * reading->rounding : 0);
}

// 2 if some order could have this span, 1 if a usual mistake could print it, and otherwise 0.
static int plausibility(const Parts *parts, const Token *token) {
    const double slack = token->unit / 2 * !token->whole + SINGLE_PRECISION * 3 * parts->diameters;
    if (token->value >= parts->largest_diameter - slack && token->value <= parts->diameters + slack)
        return 2;
    return token->value > parts->largest_diameter / 2 && token->value <= 1.5 * parts->diameters;
}

static bool holds(const Parts *parts, Column column, const Token *token) {
    const size_t index = (size_t)(token - parts->lists.tokens.items);
    return index >= column.first && (index - column.first) % column.stride == 0 &&
           (index - column.first) / column.stride < parts->lists.shelf->count;
}

static bool is_confirmed(const Parts *parts, const Token *span) {
    const Readings *const orders = &parts->lists.orders, *const placements = &parts->lists.placements;
    for (size_t i = 0; i < orders->count; i++)
        if (!orders->items[i].doubtful && gives_span(&orders->items[i], span))
            return true;
    for (size_t i = 0; i < placements->count; i++) {
        const Reading *const reading = &placements->items[i];
        if (reading->at_wall && gives_span(reading, span) && !holds(parts, reading->positions, span))
            return true;
    }
    return false;
}

static bool follows_in_list(Tokens tokens, size_t i) {
    return i > 0 && i < tokens.count && !tokens.items[i].starts_line && !tokens.items[i].words &&
           !tokens.items[i - 1].heading;
}

static bool in_table(const Parts *parts, size_t i) {
    const Lists *const lists = &parts->lists;
    for (size_t k = 0; k < lists->placements.count; k++) {
        const Reading *const reading = &lists->placements.items[k];
        const Column column = reading->positions;
        if (column.complete && holds(parts, column, &lists->tokens.items[i]) &&
            (lists->tokens.items[column.first].cue == CUE_POSITION ||
             (column.stride > 1
                  ? reading->naming < BY_INPUT && reading->disks.table == column.table &&
                        lists->shelf->count > 2
                  : lists->shelf->count > 2 && follows_in_list(lists->tokens, column.first + 1))))
            return true;
    }
    return false;
}

// How much a token looks like the span. Negative if it is not.
static int span_rating(const Parts *parts, size_t i) {
    const Lists *const lists = &parts->lists;
    const Token *const token = &lists->tokens.items[i];
    const double count = (double)lists->shelf->count;
    const bool called_span = token->cue == CUE_SPAN && token->own_cue;
    if (token->is_name || (lists->listed[i] && !called_span))
        return -1;
    const int plausible = plausibility(parts, token);
    const bool numbering = token->heading && token->value <= count && !(called_span && plausible == 2);
    const bool other = token->own_cue && !called_span && token->cue != CUE_PROMPT;
    const bool in_list = follows_in_list(lists->tokens, i) || follows_in_list(lists->tokens, i + 1);
    const bool is_count = token->whole && token->value == count;
    if (numbering || (!called_span && in_table(parts, i)))
        return -1;
    const bool more_said = names_order(lists);
    if (!plausible && !called_span) {
        if (other || (is_count && lists->tokens.count > 1) || (token->whole && token->words && more_said))
            return -1;
        if (in_list && disks_named(lists, i, i + 1))
            return -1;
    }
    if (other && (token->cue == CUE_COUNT || token->cue == CUE_ASIDE || token->cue == CUE_POSITION) &&
        more_said && token->words && !token->final)
        return -1;
    int rating = 10 + (plausible ? 4 + 2 * plausible : 0) - 5 * other - is_count;
    if (called_span && (isfinite(token->value) || token->final))
        rating += plausible ? 6 : 9;
    else if (token->final && !other)
        rating += plausible ? 6 : 0;
    else if (in_list)
        rating -= 1;
    return rating + (token->final && !other && plausible);
}

// Ratings this close are a tie, which the lists and the task break.
enum { CLOSE_RATINGS = 1 };
// The least ratings of a plausible number that nothing speaks against, and of one that words speak for.
enum { RATING_PLAIN = 16, RATING_ANNOUNCED = 24 };

// Whether the solver went on from `earlier` to a shorter span.
static bool improves_on(const Parts *parts, const Token *token, int rating, const Token *earlier) {
    if (!(token->value < earlier->value) || !plausibility(parts, token))
        return false;
    if (rating >= RATING_ANNOUNCED && !(earlier->final && earlier->cue == CUE_SPAN))
        return true;
    if (token->words)
        return token->words == earlier->words;
    return token == earlier + 1 && token->starts_line && !token->whole &&
           earlier > parts->lists.tokens.items && earlier[-1].value > earlier->value;
}

static const Token *choose_span(const Parts *parts) {
    const Tokens tokens = parts->lists.tokens;
    int top = 0;
    for (size_t i = 0; i < tokens.count; i++) {
        const int rating = span_rating(parts, i);
        top = rating > top ? rating : top;
    }
    const Token *best = NULL;
    int best_merit = 0;
    for (size_t i = 0; i < tokens.count; i++) {
        const Token *const token = &tokens.items[i];
        const int rating = span_rating(parts, i);
        const bool expected = agrees(token, parts->expected, 0);
        // After "best so far", the answer itself may come with no word that we know.
        const bool last_word = best && rating >= RATING_PLAIN && token->value < best->value &&
                               (expected || is_confirmed(parts, token));
        const bool improves = best && improves_on(parts, token, rating, best);
        if (rating < 0 || (rating < top - CLOSE_RATINGS && !last_word && !improves))
            continue;
        const int merit = rating + 16 * expected + 2 * is_confirmed(parts, token);
        if (!best || merit >= best_merit || improves || (last_word && !agrees(best, parts->expected, 0))) {
            best = token;
            best_merit = merit;
        }
    }
    // With no good choice, a number that was passed over as part of a list may be the span after all.
    const bool poor = !best || (!plausibility(parts, best) && best->cue != CUE_SPAN);
    for (size_t i = 0; poor && i < tokens.count; i++)
        if (agrees(&tokens.items[i], parts->expected, 0) && (best || !parts->lists.listed[i]))
            return &tokens.items[i];
    return best;
}

static const Token *first_of(const Parts *parts, Column column) {
    return &parts->lists.tokens.items[column.first];
}

static bool is_called(const Parts *parts, Column column, Cue cue) {
    return first_of(parts, column)->cue == cue || parts->lists.tokens.items[column.table].cue == cue;
}

// As an order has that the solver only tried.
static bool has_own_span(const Parts *parts, const Reading *reading) {
    const Tokens tokens = parts->lists.tokens;
    const size_t first = reading->disks.table,
                 end = first + reading->disks.stride * parts->lists.shelf->count;
    return (first > 0 && gives_span(reading, &tokens.items[first - 1])) ||
           (end < tokens.count && gives_span(reading, &tokens.items[end]));
}

// An echo comes before the answer, or with words that say what it is. So the only list, bare and after the
// span, is the order even if it is sorted or stands as in the input.
static bool is_bare_order(const Parts *parts, const Reading *reading) {
    const Readings *const orders = &parts->lists.orders;
    const Token *const first = first_of(parts, reading->disks);
    if (!parts->span || reading->naming != BY_RADII || first != parts->span + 1 ||
        reading->disks.stride > 1 || first->words || first->cue == CUE_ASIDE || first->cue == CUE_RADIUS ||
        first[parts->lists.shelf->count - 1].words_follow)
        return false;
    return reading->disks.first + parts->lists.shelf->count == parts->lists.tokens.count &&
           orders->items[0].disks.first == reading->disks.first;
}

// 0 for one that had better be left out.
static int order_rating(const Parts *parts, const Reading *reading) {
    const bool called = is_called(parts, reading->disks, CUE_ORDER);
    const bool aside = is_called(parts, reading->disks, CUE_ASIDE);
    const bool bare = is_bare_order(parts, reading);
    const bool evident = !aside && (called || !reading->doubtful);
    if (gives_span(reading, parts->span)) {
        // An echo that is only nearly as short must not spoil a right span.
        const bool spoils =
            agrees(parts->span, parts->expected, 0) && !cs_meets_bound(reading->span, parts->expected);
        return evident || (bare && !spoils) ? 6 : 2 * !spoils;
    }
    if (parts->span) {
        if (!called && has_own_span(parts, reading))
            return 0;
        // Radii cut to few digits may not tell the disks apart.
        const bool blurred = agrees(parts->span, reading->span, 4 * reading->rounding);
        const bool stands_out = called || reading->disks.complete || parts->lists.shelf->count > 2;
        if (bare && !blurred && stands_out)
            return 4;
        return evident && !blurred && stands_out && (called || !reading->as_input || reading->disks.complete)
                   ? 3 + called
                   : 0;
    }
    if (aside || (first_of(parts, reading->disks)->heading && reading->as_input && !called))
        return 0;
    return evident ? 3 + called + first_of(parts, reading->disks)->final : 1;
}

static const Reading *choose_order(const Parts *parts) {
    const Reading *best = NULL;
    int best_rating = 1;
    for (size_t i = 0; i < parts->lists.orders.count; i++) {
        const Reading *const reading = &parts->lists.orders.items[i];
        const int rating = order_rating(parts, reading);
        const bool same_list = best && best->disks.table == reading->disks.table;
        if (rating < best_rating && !(same_list && !parts->span))
            continue;
        // Of two ways to read one list, the solver gets the kinder.
        const double goal = isnan(parts->expected) ? 0 : parts->expected;
        if (same_list && (rating == best_rating || !parts->span) &&
            fabs(best->span - goal) <= fabs(reading->span - goal))
            continue;
        best = reading;
        best_rating = rating;
    }
    // A list that may be the radii echoed says nothing against the span, however else it reads.
    for (size_t i = 0; best && parts->span && best_rating == 3 && i < parts->lists.orders.count; i++) {
        const Reading *const reading = &parts->lists.orders.items[i];
        if (reading->disks.first == best->disks.first && reading->doubtful)
            return NULL;
    }
    return best;
}

static int placement_rating(const Parts *parts, const Reading *reading) {
    const Column column = reading->positions;
    if (parts->span && holds(parts, column, parts->span))
        return 0;
    const bool called = first_of(parts, column)->cue == CUE_POSITION;
    const bool paired = reading->naming < BY_INPUT;
    const bool in_rows = paired && column.stride > 1 && reading->disks.table == column.table;
    const bool fits = gives_span(reading, parts->span);
    const int detail =
        4 * reading->at_wall + 2 * (in_rows || (paired && reading->ascending)) + !reading->left_edges;
    if (!reading->overlaps && (fits || (!parts->span && reading->at_wall && reading->tight)))
        return reading->at_wall || called || column.complete ? 64 + 8 * called + detail : 0;
    if (!column.complete && !(fits && reading->at_wall && parts->lists.shelf->count > 2))
        return 0;
    // From here on the positions accuse the solver, so they must be beyond doubt.
    const bool bare_line = column.stride == 1 && follows_in_list(parts->lists.tokens, column.first + 1);
    const bool many = parts->lists.shelf->count > 2;
    const bool from_wall = reading->at_wall && (many || in_rows || bare_line) &&
                           (paired || !reading->ascending || !parts->order);
    if (fits)
        return called || (in_rows && many) || from_wall ? 32 + 8 * called + detail : 0;
    if (parts->span && !paired && reading->ascending && reading->overlaps)
        return 0;
    if (called || (in_rows && (reading->at_wall || !parts->span) && many) ||
        (bare_line && reading->at_wall && many && (!parts->span || !reading->overlaps)))
        return 1 + 16 * !reading->overlaps + 8 * called + detail;
    return 0;
}

static const Reading *choose_placement(const Parts *parts) {
    const Reading *best = NULL;
    int best_rating = 1;
    for (size_t i = 0; i < parts->lists.placements.count; i++) {
        const Reading *const reading = &parts->lists.placements.items[i];
        const int rating = placement_rating(parts, reading);
        if (rating > best_rating ||
            (rating == best_rating &&
             (!best || best->positions.first != reading->positions.first || reading->span < best->span))) {
            best = reading;
            best_rating = rating;
        }
    }
    return best;
}

// Looks for a list within a line that is plainly meant as the order, and is none.
static void find_stray_order(Parts *parts) {
    const Lists *const lists = &parts->lists;
    const size_t count = lists->shelf->count;
    const Token *const tokens = lists->tokens.items;
    for (size_t first = 0, end; first < lists->tokens.count; first = end) {
        end = first + 1;
        if (&tokens[first] == parts->span)
            continue;
        const bool by_lines =
            end < lists->tokens.count && tokens[first].starts_line && tokens[end].starts_line;
        while (end < lists->tokens.count && &tokens[end] != parts->span && !tokens[end].words &&
               tokens[end].starts_line == by_lines && tokens[end].gap == tokens[first + 1].gap &&
               !(by_lines && follows_in_list(lists->tokens, end + 1)))
            end++;
        const size_t length = end - first, named = disks_named(lists, first, end);
        size_t listed = 0;
        bool cut_short = false;
        for (size_t i = first; i < end; i++) {
            listed += lists->listed[i];
            cut_short |= tokens[i].near_ellipsis || tokens[i].heading;
        }
        const bool called = tokens[first].cue == CUE_ORDER && tokens[first].own_cue;
        const bool one_more = length == count + 1 && listed == count && !by_lines && count > 1 &&
                              tokens[first].value != (double)count && named == length;
        if (cut_short || length < 2 || (listed > 0 && !one_more))
            continue;
        const bool near_count = length + 1 >= count && length <= count + 1;
        const bool unexplained =
            !tokens[first].words && count > 2 && near_count && named + 1 >= length && named > 1;
        if ((called ? 2 * named >= length : unexplained) &&
            (!parts->order || parts->order->doubtful || one_more)) {
            parts->stray_first = first;
            parts->stray_end = end;
        }
    }
}

static double sense_of(const Parts *parts) {
    const Lists *const lists = &parts->lists;
    const Reading *const reading = parts->placement ? parts->placement : parts->order;
    double sense = parts->span ? 1 + 2 * plausibility(parts, parts->span) : 0;
    if (parts->span && parts->span->own_cue && parts->span->cue == CUE_SPAN)
        sense += 0.5;
    if (reading && lists->shelf->count == 1)
        sense += parts->span ? 1 : 4;
    else if (reading && !parts->span)
        sense += parts->placement && !reading->overlaps ? 7 : 5;
    else if (reading)
        sense += gives_span(reading, parts->span) ? 4 : 1;
    size_t unexplained = 0;
    for (size_t i = 0; i < lists->tokens.count; i++)
        unexplained += !lists->listed[i] && &lists->tokens.items[i] != parts->span;
    return sense - 2 * (double)unexplained / ((double)unexplained + 2);
}

static bool solve_task(const Shelf *shelf, coinshelf_algorithm task, double *span) {
    CsInstance instance;
    CsSolution solution = {0};
    const bool ok = cs_instance_init(&instance, shelf->radius, shelf->count) &&
                    cs_solve(task, &instance, &(coinshelf_options){.threads = 1, .time_limit = 1}, &solution);
    *span = solution.span;
    cs_solution_free(&solution);
    cs_instance_free(&instance);
    return ok;
}

// Whether the order or positions bear out the printed span or, without one, the task's.
static bool bears_out(const Parts *parts, const Reading *reading, double span) {
    const double rounding = reading->has_positions ? 2 * reading->rounding : 0;
    return parts->span ? agrees(parts->span, span, rounding)
                       : fabs(span - parts->expected) <= rounding + SINGLE_PRECISION * span;
}

static void try_sorted_copies(Parts *parts, Answer *answer, Understanding *understanding) {
    const Reading *const chosen = parts->placement ? parts->placement : parts->order;
    if (!chosen)
        return;
    const Readings *const readings = parts->placement ? &parts->lists.placements : &parts->lists.orders;
    for (int descending = 0; descending < 2; descending++) {
        bool fits = false;
        for (const Reading *reading = readings->items; reading < readings->items + readings->count; reading++)
            if (parts->placement ? reading->positions.first == chosen->positions.first
                                 : reading->disks.first == chosen->disks.first)
                fits |= bears_out(parts, reading, span_in_sorted_copy(&parts->lists, *reading, descending));
        understanding->refutes_sorted_copy[descending] = !fits && (parts->span || !isnan(parts->expected));
        answer->sorted_copy |= fits && (chosen->overlaps || !bears_out(parts, chosen, chosen->span));
    }
}

static bool fill_answer(Parts *parts, Answer *answer) {
    const size_t count = parts->lists.shelf->count;
    answer->has_span = parts->span;
    answer->span = parts->span ? parts->span->value : 0;
    answer->whole_span = parts->span && parts->span->whole && parts->span->unit == 1;
    answer->wrong_disks = parts->stray_end > 0;
    answer->taken_as = parts_text(parts);
    const Reading *const reading = parts->placement ? parts->placement : parts->order;
    if (!reading || answer->wrong_disks)
        return true;
    answer->order = NEW_ARRAY(uint32_t, count);
    if (parts->placement) {
        answer->x = NEW_ARRAY(double, count);
        answer->x_rounding = reading->rounding;
    }
    return answer->order && (answer->x || !parts->placement) &&
           reading_apply(&parts->lists, reading, answer->order, answer->x);
}

bool shelf_answer_read(Tokens tokens, const Shelf *shelf, coinshelf_algorithm task, Answer *answer,
                       Understanding *understanding) {
    *understanding = (Understanding){0};
    if (tokens.count == 0)
        return true;
    Parts parts = {.expected = NAN};
    for (size_t slot = 0; slot < shelf->count; slot++) {
        parts.largest_diameter = cs_max(parts.largest_diameter, 2 * shelf->radius[slot]);
        parts.diameters += 2 * shelf->radius[slot];
    }
    bool ok = lists_find(&parts.lists, tokens, shelf);
    if (ok && answer && tokens.count > 1 && shelf->count > 0 && shelf->count <= MOST_DISKS_TO_SOLVE)
        ok = solve_task(shelf, task, &parts.expected);
    if (ok) {
        parts.span = choose_span(&parts);
        parts.order = choose_order(&parts);
        parts.placement = choose_placement(&parts);
        if (!parts.placement && shelf->count > 0)
            find_stray_order(&parts);
        *understanding = (Understanding){.span = parts.span, .sense = sense_of(&parts)};
        if (answer)
            try_sorted_copies(&parts, answer, understanding);
        ok = !parts.lists.out_of_memory && (!answer || fill_answer(&parts, answer));
    }
    lists_free(&parts.lists);
    return ok;
}
