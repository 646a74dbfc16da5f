#include "judge/printout/arrangement.h"

#include "base/memory.h"
#include "base/quote.h"
#include "base/sort.h"
#include "core/placement.h"
#include "judge/allowances.h"

// Every pairing of positions with disks has to be measured, so these keep the time linear in the printout.
enum { MOST_DISKS_TO_FIT = 64, MOST_ORDERS_PAIRED = 4 };
// So many entries of a list are enough for the user to recognise it.
enum { MOST_ENTRIES_SHOWN = 12 };

// Whether indices count the disks as the input has them, or as a copy that the solver has sorted.
typedef enum { AS_GIVEN, BY_RISING_SIZE, BY_FALLING_SIZE } Numbering;

// One way to read a list as an order, or two lists as disks and their positions.
typedef struct {
    DiskList disks;
    const TokenColumn *positions; // or NULL
    bool left_edges;              // The positions are not those of the centres.
    Numbering numbering;
    // The rest follows from that.
    double span, slack; // what it comes to, and how far the printed digits may have moved that
    double x_rounding;
    bool echo; // The disks stand as in the input, or sorted.
    bool overlaps, at_wall, tight;
    bool unsorted; // The positions are not printed from left to right.
} Arrangement;

typedef struct {
    Lists *lists;
    const SpanToken *span;
    uint32_t *order, *stack; // The first holds the slots of the latest arrangement from left to right,
    double *x;               // and this its footpoints by slot.
} Arranger;

static void measure_positions(Arranger *arranger, Arrangement *arrangement) {
    Lists *const lists = arranger->lists;
    const size_t count = lists->shelf->count;
    const double *const radius = lists->shelf->radius;
    double *const x = arranger->x, left = INFINITY, right = -INFINITY;
    Precision precision = {0};
    for (size_t row = 0; row < count; row++)
        precision_add(&precision, list_number(lists, *arrangement->positions, row));
    for (size_t row = 0; row < count; row++) {
        const PrintedNumber number = list_number(lists, *arrangement->positions, row);
        const uint32_t slot = lists->slots[row];
        x[slot] = number.value + (arrangement->left_edges ? radius[slot] : 0);
        arrangement->unsorted |=
            row > 0 && number.value < list_number(lists, *arrangement->positions, row - 1).value;
        left = cs_min(left, x[slot] - radius[slot]);
        right = cs_max(right, x[slot] + radius[slot]);
        arrangement->x_rounding = cs_max(arrangement->x_rounding, precision_rounding(&precision, number));
    }
    arrangement->span = right - left;
    arrangement->slack = 2 * arrangement->x_rounding + SUMMED_SPAN_NOISE * arrangement->span;
    arrangement->at_wall = fabs(left) <= arrangement->slack;
    lists->out_of_memory |= !cs_sort(x, count, CS_ASCENDING, arranger->order);
    for (size_t i = 0, height = 0; i < count && !lists->out_of_memory; i++) {
        const uint32_t slot = arranger->order[i];
        for (; height > 0; height--) {
            const uint32_t top = arranger->stack[height - 1];
            arrangement->overlaps |=
                x[slot] - x[top] < cs_reach(radius[top], radius[slot]) - arrangement->slack;
            if (radius[top] > radius[slot])
                break;
        }
        arranger->stack[height++] = slot;
    }
}

// Works out what follows from a way to read the lists, and leaves its order and footpoints in the arranger.
static Arrangement measure(Arranger *arranger, Arrangement way) {
    Lists *const lists = arranger->lists;
    const size_t count = lists->shelf->count;
    const double *const radius = lists->shelf->radius;
    Arrangement made = {way.disks, way.positions, way.left_edges, way.numbering, .span = NAN};
    if (!lists_find_slots(lists, way.disks))
        return made;
    for (size_t row = 0; row < count; row++) {
        const size_t number = lists->slots[row];
        if (way.numbering != AS_GIVEN)
            lists->slots[row] =
                lists->by_radius[way.numbering == BY_RISING_SIZE ? number : count - 1 - number];
        arranger->order[row] = lists->slots[row];
        // Radii that are cut to few digits may not tell the disks apart.
        if (way.disks.naming == BY_RADII)
            made.slack += 4 * fabs(list_number(lists, way.disks.column, row).value - radius[number]);
    }
    if (way.positions)
        measure_positions(arranger, &made);
    bool as_given = true, rising = true, falling = true;
    double *const placed = lists->values, least = 0;
    for (size_t i = 0; i < count; i++) {
        placed[i] = radius[arranger->order[i]];
        as_given &= placed[i] == radius[i];
        rising &= i == 0 || placed[i] >= placed[i - 1];
        falling &= i == 0 || placed[i] <= placed[i - 1];
    }
    lists->out_of_memory |= !cs_place(placed, count, placed, &least);
    made.echo = as_given || rising || falling;
    made.span = way.positions ? made.span : least;
    made.tight = made.span <= least + made.slack;
    return made;
}

// The last digit may be cut off, and not rounded.
static bool gives(const Arrangement *arrangement, const SpanToken *span) {
    return span && fabs(span->number.value - arrangement->span) <= 2 * number_rounding(span->number) +
                                                                       arrangement->slack +
                                                                       SUMMED_SPAN_NOISE * arrangement->span;
}

static bool token_gives(const Arrangement *arrangement, Tokens tokens, size_t i) {
    return gives(arrangement, &(SpanToken){i, token_number(tokens, i)});
}

static Cues cues_of_list(const Lists *lists, TokenColumn column) {
    return list_entry(lists, column, 0)->cues | token_at(lists->tokens, column.table)->cues;
}

// UVa 915 asks for the span, a count on a line of its own, and then only the disks that touch.
static bool ends_in_chain(const Arranger *arranger) {
    const Tokens tokens = arranger->lists->tokens;
    const size_t at = arranger->span ? arranger->span->index + 1 : tokens.count;
    return at + 1 < tokens.count && token_number(tokens, at).whole && !continues_list(tokens, at + 1) &&
           token_number(tokens, at).value == (double)(tokens.count - at - 1) &&
           tokens.count - at - 1 < arranger->lists->shelf->count;
}

// The words before a list on its own may say that it is the worst order, the diameters, or each disk's place.
static bool is_something_else(const Lists *lists, TokenColumn column) {
    const Cues cues = cues_of_list(lists, column);
    return column.stride == 1 && (cues & CUE_OTHER || (cues & CUE_POSITION && !(cues & CUE_ORDER)));
}

// Orders that follow the same words, ahead of the span, are a log of tries.
static bool is_logged(const Arranger *arranger, TokenColumn column) {
    const Lists *const lists = arranger->lists;
    const Token *const first = token_at(lists->tokens, column.table);
    for (size_t i = 0; arranger->span && column.table < arranger->span->index && i < lists->orders.count;
         i++) {
        const size_t other = lists->orders.items[i].column.table;
        if (other != column.table && first->wording &&
            token_at(lists->tokens, other)->wording == first->wording)
            return true;
    }
    return false;
}

// Whether the solver means this list as its order, even if it does not give the span.
static bool is_meant(const Arranger *arranger, const Arrangement *order) {
    const Lists *const lists = arranger->lists;
    const TokenColumn column = order->disks.column;
    const size_t count = lists->shelf->count, end = column.table + column.stride * count;
    const Token *const first = list_entry(lists, column, 0);
    const Tokens tokens = lists->tokens;
    const Cues cues = cues_of_list(lists, column);
    if (cues & CUE_TRY || (cues & CUE_INPUT && !(cues & CUE_BEST)) || ends_in_chain(arranger) ||
        (first->last_word & CUE_ABOUT && order->echo) || is_something_else(lists, column) ||
        is_logged(arranger, column))
        return false;
    if (cues & CUE_ORDER && !(cues & CUE_PROMPT))
        return true;
    // A list with a span of its own beside it was only tried.
    if (arranger->span && ((column.table > 0 && token_gives(order, tokens, column.table - 1)) ||
                           (end < lists->tokens.count && token_gives(order, tokens, end))))
        return false;
    if (arranger->span && count <= 2 && !column.complete)
        return false;
    if (order->disks.naming != BY_RADII && column.stride == 1)
        return !first->heading && (column.complete || !order->echo);
    // An echo of the input comes before the span, or with words that say what it is.
    const bool bare_after_span = arranger->span && column.first == arranger->span->index + 1 &&
                                 column.stride == 1 && !first->wording && end == lists->tokens.count &&
                                 !token_at(tokens, end - 1)->words_follow;
    return !order->echo || bare_after_span;
}

// The last order that gives the span, or else the last that is meant. Without a span, an echo will do.
static bool choose_order(Arranger *arranger, Arrangement *chosen) {
    typedef enum { UNFIT, ECHOED, MEANT, FITTING, MEANT_AND_FITTING } Fitness;
    const Lists *const lists = arranger->lists;
    Fitness best = UNFIT;
    size_t echoed_at = SIZE_MAX;
    for (const DiskList *list = lists->orders.items; list < lists->orders.items + lists->orders.count;
         list++) {
        const Arrangement order = measure(arranger, (Arrangement){.disks = *list});
        // A list that may be the radii echoed is no order, however else it reads.
        const bool meant = list->column.first != echoed_at && is_meant(arranger, &order);
        echoed_at = meant ? echoed_at : list->column.first;
        const bool will_do = !arranger->span &&
                             !(cues_of_list(lists, list->column) & (CUE_INPUT | CUE_TRY)) &&
                             !list_entry(lists, list->column, 0)->heading;
        const Fitness fitness = gives(&order, arranger->span) ? (meant ? MEANT_AND_FITTING : FITTING)
                                : meant                       ? MEANT
                                : will_do                     ? ECHOED
                                                              : UNFIT;
        // A fitting echo does not excuse a later order that words announce.
        const bool overrules = best == FITTING && meant && cues_of_list(lists, list->column) & CUE_ORDER;
        if (overrules || fitness > best ||
            (fitness == best && best != UNFIT && chosen->disks.column.table != list->column.table)) {
            best = fitness;
            *chosen = order;
        }
    }
    return best != UNFIT;
}

static bool share_table(const Arrangement *arrangement) {
    const TokenColumn disks = arrangement->disks.column, *const positions = arrangement->positions;
    return arrangement->disks.naming < BY_INPUT && disks.stride > 1 && disks.stride == positions->stride &&
           disks.first + disks.stride > positions->first && positions->first + disks.stride > disks.first;
}

// How well a way to read positions holds together.
typedef enum { UNFIT_POSITIONS, FAULTY, APART, GIVING_SPAN, SOUND, SOUND_AT_WALL } Soundness;

static Soundness soundness_of(const Arranger *arranger, const Arrangement *way, bool has_order) {
    const Lists *const lists = arranger->lists;
    const TokenColumn column = *way->positions;
    const bool fits = gives(way, arranger->span), many = lists->shelf->count > 2;
    if (!way->overlaps && (fits || (!arranger->span && way->tight)) && (way->at_wall || column.complete))
        return way->at_wall ? SOUND_AT_WALL : SOUND;
    // From here on the positions accuse the solver, so they must be beyond doubt.
    if (way->disks.naming == BY_FIT || (way->left_edges && !way->at_wall) ||
        (!column.complete && !(fits && way->at_wall && many)))
        return UNFIT_POSITIONS;
    const Token *const first = list_entry(lists, column, 0);
    const bool evident = first->cues & CUE_POSITION || share_table(way);
    // Words that are not known may call them distances, or anything else.
    if (!evident && arranger->span && column.stride == 1 && first->wording && !(first->cues & CUE_PROMPT))
        return UNFIT_POSITIONS;
    // Positions from left to right do not say whose they are, unless they start at the wall and fit the
    // input.
    const bool of_known_disks =
        share_table(way) || (way->disks.naming < BY_INPUT ? has_order : way->unsorted);
    const bool as_in_input = way->at_wall && !way->left_edges && !has_order;
    if (fits)
        return (of_known_disks && (evident || way->at_wall)) || as_in_input ? GIVING_SPAN : UNFIT_POSITIONS;
    if (arranger->span && (way->overlaps ? !evident || !of_known_disks : !of_known_disks && !as_in_input))
        return UNFIT_POSITIONS;
    return !evident && !(way->at_wall && many) ? UNFIT_POSITIONS : way->overlaps ? FAULTY : APART;
}

// Positions go with the disks of their own table, or else with an order, the input, or what fits there.
static size_t list_pairings(const Lists *lists, const TokenColumn *column, DiskList *pairings) {
    size_t count = 0;
    for (size_t i = lists->orders.count; i-- > 0 && count < MOST_ORDERS_PAIRED;)
        if (share_table(&(Arrangement){.disks = lists->orders.items[i], .positions = column}))
            pairings[count++] = lists->orders.items[i];
    const bool in_table = count > 0;
    for (size_t i = lists->orders.count; !in_table && i-- > 0 && count < MOST_ORDERS_PAIRED;)
        pairings[count++] = lists->orders.items[i];
    if (!in_table || pairings[0].naming != BY_RADII)
        pairings[count++] = (DiskList){*column, BY_INPUT};
    if (!in_table && lists->shelf->count <= MOST_DISKS_TO_FIT)
        pairings[count++] = (DiskList){*column, BY_FIT};
    return count;
}

static bool choose_positions(Arranger *arranger, bool has_order, Arrangement *chosen) {
    const Lists *const lists = arranger->lists;
    Soundness best = UNFIT_POSITIONS;
    for (size_t back = 1; back <= lists->positions.count; back++) {
        const TokenColumn *const column = &lists->positions.items[lists->positions.count - back].column;
        DiskList pairings[MOST_ORDERS_PAIRED + 2];
        const size_t ways = 2 * list_pairings(lists, column, pairings);
        for (size_t i = 0; i < ways; i++) {
            const Arrangement way =
                measure(arranger, (Arrangement){pairings[i / 2], column, .left_edges = i % 2});
            const bool guessed = way.disks.naming == BY_FIT && (has_order || !way.tight || !way.at_wall);
            const Soundness soundness = guessed ? UNFIT_POSITIONS : soundness_of(arranger, &way, has_order);
            if (soundness > best) {
                best = soundness;
                *chosen = way;
            }
        }
    }
    return best != UNFIT_POSITIONS;
}

static void append_entries(Phrase *text, const Lists *lists, TokenColumn column, size_t count) {
    for (size_t row = 0; row < cs_fewer(count, MOST_ENTRIES_SHOWN); row++) {
        const Token *const token = list_entry(lists, column, row);
        const char *const start = token_text(lists->tokens, column.first + row * column.stride).start;
        phrase_append(text, "%s%s", row ? " " : "",
                      token->is_label ? escaped(phrase_excerpt(start, token->length, 16).text).text
                                      : phrase_number(list_number(lists, column, row).value, 10).text);
    }
    if (count > MOST_ENTRIES_SHOWN)
        phrase_append(text, " …");
}

// Whether these tokens are plainly meant as the order, though they are not these disks.
static bool is_stray_order(const Lists *lists, size_t first, size_t end, bool has_order) {
    const size_t count = lists->shelf->count, length = end - first;
    const Tokens tokens = lists->tokens;
    size_t listed = 0, named[BY_INPUT] = {0}, most_named = 0;
    for (size_t i = first; i < end; i++) {
        if (token_at(tokens, i)->near_ellipsis || token_at(tokens, i)->heading)
            return false;
        listed += lists->facts[i].in_order;
        for (Naming naming = BY_RADII; naming < BY_INPUT; naming++) {
            named[naming] += lists->facts[i].namings >> naming & 1;
            most_named = named[naming] > most_named ? named[naming] : most_named;
        }
    }
    const bool one_more = length == count + 1 && listed == count && count > 1 && most_named == length &&
                          token_number(tokens, first).value != (double)count &&
                          !token_at(tokens, first + 1)->starts_line;
    if (length < 2 || (!one_more && (listed > 0 || has_order)) || token_at(tokens, first)->cues & CUE_OTHER)
        return false;
    if (token_at(tokens, first)->cues & CUE_ORDER && !(token_at(tokens, first)->cues & CUE_TRY))
        return 2 * most_named >= length;
    return !token_at(tokens, first)->wording && count > 2 && length + 1 >= count && length <= count + 1 &&
           most_named + 1 >= length && most_named > 1;
}

// Returns the length of the last such list, or 0.
static size_t find_stray_order(const Arranger *arranger, bool has_order, TokenColumn *stray) {
    const Tokens tokens = arranger->lists->tokens;
    const size_t span = arranger->span ? arranger->span->index : SIZE_MAX;
    if (ends_in_chain(arranger))
        return 0;
    size_t length = 0;
    for (size_t first = 0, end; first < tokens.count; first = end) {
        end = first + 1;
        if (first == span)
            continue;
        const bool by_lines =
            end < tokens.count && token_at(tokens, first)->starts_line && token_at(tokens, end)->starts_line;
        while (end < tokens.count && end != span && !token_at(tokens, end)->wording &&
               token_at(tokens, end)->starts_line == by_lines &&
               token_at(tokens, end)->gap == token_at(tokens, first + 1)->gap &&
               !(by_lines && continues_list(tokens, end + 1)))
            end++;
        if (is_stray_order(arranger->lists, first, end, has_order)) {
            *stray = (TokenColumn){.first = first, .stride = 1};
            length = end - first;
        }
    }
    return length;
}

// The same list may also be meant as indices, or count the disks of a sorted copy.
static void note_other_readings(Arranger *arranger, const Arrangement *chosen, Answer *answer) {
    const bool holds = !chosen->overlaps && gives(chosen, arranger->span);
    for (Naming naming = BY_INDEX_FROM_0; naming <= BY_INPUT; naming++) {
        if (naming == BY_LABELS || (naming == BY_INPUT) != (chosen->disks.naming >= BY_INPUT))
            continue;
        for (Numbering numbering = AS_GIVEN; numbering <= BY_FALLING_SIZE; numbering++) {
            Arrangement other = *chosen;
            other.disks.naming = naming;
            other.numbering = numbering;
            other = measure(arranger, other);
            if (other.overlaps || isnan(other.span))
                continue;
            answer->other_spans[numbering] = other.span;
            if (numbering != AS_GIVEN && gives(&other, arranger->span)) {
                answer->sorted_copy |= !holds;
                answer->fits_sorted[numbering == BY_FALLING_SIZE] = true;
            }
        }
    }
}

static void describe(const Lists *lists, const Arrangement *chosen, Phrase *text) {
    static const char *const namings[] = {
        "by radii",  "by indices from 0",         "by indices from 1",
        "by labels", "in the order of the input", "each with the disk that fits there"};
    const size_t count = lists->shelf->count;
    append_entries(text, lists, chosen->positions ? *chosen->positions : chosen->disks.column, count);
    phrase_append(text, " as the %s, ",
                  !chosen->positions   ? "order"
                  : chosen->left_edges ? "left edges"
                                       : "positions");
    if (chosen->positions && chosen->disks.naming < BY_INPUT) {
        phrase_append(text, "of the disks ");
        append_entries(text, lists, chosen->disks.column, count);
        phrase_append(text, ", ");
    }
    phrase_append(text, "%s", namings[chosen->disks.naming]);
}

static void arrange(Arranger *arranger, Answer *answer) {
    Lists *const lists = arranger->lists;
    Arrangement chosen = {0};
    const bool ordered = choose_order(arranger, &chosen), meant = ordered && is_meant(arranger, &chosen);
    const bool placed = choose_positions(arranger, meant, &chosen);
    TokenColumn stray = {0};
    const size_t stray_length = placed ? 0 : find_stray_order(arranger, meant, &stray);
    if (!ordered && !placed && stray_length == 0)
        return;
    if (arranger->span)
        phrase_append(&answer->taken_as, ", and ");
    if (stray_length > 0) {
        answer->wrong_disks = true;
        append_entries(&answer->taken_as, lists, stray, stray_length);
        phrase_append(&answer->taken_as, " as the order");
        return;
    }
    describe(lists, &chosen, &answer->taken_as);
    note_other_readings(arranger, &chosen, answer);
    answer->x_rounding = measure(arranger, chosen).x_rounding;
    answer->order = COPY_ARRAY(uint32_t, arranger->order, lists->shelf->count);
    answer->x = placed ? COPY_ARRAY(double, arranger->x, lists->shelf->count) : NULL;
    lists->out_of_memory |= !answer->order || (placed && !answer->x);
}

void arrangement_read(Lists *lists, const SpanToken *span, Answer *answer) {
    const size_t count = lists->shelf->count;
    Arranger arranger = {lists, span, NEW_ZEROED(uint32_t, count), NEW_ARRAY(uint32_t, count),
                         NEW_ARRAY(double, count)};
    lists->out_of_memory |= !arranger.order || !arranger.stack || !arranger.x;
    if (count > 0 && !lists->out_of_memory)
        arrange(&arranger, answer);
    free(arranger.order);
    free(arranger.stack);
    free(arranger.x);
}
