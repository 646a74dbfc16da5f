#include "judge/printout/lists.h"

#include "base/memory.h"
#include "base/sort.h"
#include "judge/allowances.h"

enum { INDEX_NAMINGS = 1 << BY_INDEX_FROM_0 | 1 << BY_INDEX_FROM_1 };

static bool sort_into(Lists *lists, const double *values, uint32_t *order) {
    lists->out_of_memory |= !cs_sort(values, lists->shelf->count, CS_ASCENDING, order);
    return !lists->out_of_memory;
}

static bool is_radius(PrintedNumber number, double radius) {
    const double distance = fabs(number.value - radius) - ECHOED_RADIUS_NOISE * radius;
    return distance <= number.unit && distance <= number_rounding(number);
}

// The first rank whose value is not below this one, or the last rank.
static size_t rank_of(const double *values, const uint32_t *by_rank, size_t count, double value) {
    size_t low = 0, high = count - 1;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (values[by_rank[middle]] < value)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static TokenFacts facts_of(const Lists *lists, size_t i) {
    const PrintedNumber number = token_number(lists->tokens, i);
    const size_t count = lists->shelf->count;
    const double *const radius = lists->shelf->radius, value = number.value;
    const size_t rank = rank_of(radius, lists->by_radius, count, value);
    const bool by_radius = is_radius(number, radius[lists->by_radius[rank]]) ||
                           (rank > 0 && is_radius(number, radius[lists->by_radius[rank - 1]]));
    const double hash = label_hash(token_text(lists->tokens, i));
    const bool by_label =
        lists->labels[lists->by_label[rank_of(lists->labels, lists->by_label, count, hash)]] == hash;
    const bool index = number.whole && value >= 0 && value <= (double)count;
    const int namings = by_radius << BY_RADII | (index && value < (double)count) << BY_INDEX_FROM_0 |
                        (index && value > 0) << BY_INDEX_FROM_1 | by_label << BY_LABELS;
    return (TokenFacts){
        .namings = (unsigned)namings & ((1U << BY_INPUT) - 1), .finite = isfinite(value), .zero = value == 0};
}

// Gives each footpoint, from the left, the disk that comes nearest to filling the room there.
static void fit_slots(Lists *lists, TokenColumn column) {
    const size_t count = lists->shelf->count;
    const double *const radius = lists->shelf->radius;
    uint32_t *const slots = lists->slots;
    for (size_t row = 0; row < count; row++) {
        const double x = list_number(lists, column, row).value;
        double room = x;
        for (size_t before = 0; before < row; before++) {
            const double distance = x - list_number(lists, column, before).value;
            room = cs_min(room, distance * distance / (4 * radius[slots[before]]));
        }
        for (size_t other = row + 1; other < count; other++) {
            const uint32_t slot = slots[other];
            if (fabs(radius[slot] - room) < fabs(radius[slots[row]] - room)) {
                slots[other] = slots[row];
                slots[row] = slot;
            }
        }
    }
}

// The entries are sorted, and must then match the disks rank by rank.
bool lists_find_slots(Lists *lists, DiskList list) {
    const size_t count = lists->shelf->count;
    for (size_t row = 0; row < count; row++) {
        lists->slots[row] = (uint32_t)row;
        if (list.naming >= BY_INPUT)
            continue;
        const size_t i = list.column.first + row * list.column.stride;
        if (!(lists->facts[i].namings & 1 << list.naming))
            return false;
        lists->values[row] = list.naming == BY_LABELS ? label_hash(token_text(lists->tokens, i))
                                                      : token_number(lists->tokens, i).value;
    }
    if (list.naming == BY_FIT)
        fit_slots(lists, list.column);
    if (list.naming >= BY_INPUT)
        return true;
    if (!sort_into(lists, lists->values, lists->sorted))
        return false;
    for (uint32_t rank = 0; rank < count; rank++) {
        const uint32_t row = lists->sorted[rank];
        const uint32_t slot = list.naming == BY_RADII    ? lists->by_radius[rank]
                              : list.naming == BY_LABELS ? lists->by_label[rank]
                                                         : rank;
        const double wanted =
            list.naming == BY_LABELS ? lists->labels[slot] : rank + (list.naming == BY_INDEX_FROM_1);
        if (list.naming == BY_RADII
                ? !is_radius(list_number(lists, list.column, row), lists->shelf->radius[slot])
                : lists->values[row] != wanted)
            return false;
        lists->slots[row] = slot;
    }
    return true;
}

static void keep(Lists *lists, DiskLists *kept, DiskList list) {
    for (size_t row = 0; row < lists->shelf->count; row++) {
        TokenFacts *const facts = &lists->facts[list.column.first + row * list.column.stride];
        facts->listed = true;
        facts->in_order |= list.naming < BY_INPUT;
    }
    DiskList *const items = kept->items;
    if (kept->count == MOST_LISTS) {
        if (list.column.first < items[0].column.first)
            return;
        kept->count--;
        for (size_t i = 0; i < kept->count; i++)
            items[i] = items[i + 1];
    }
    size_t at = kept->count++;
    for (; at > 0 && items[at - 1].column.first > list.column.first; at--)
        items[at] = items[at - 1];
    items[at] = list;
}

// A row of a table may look like a list by chance, and a column too. Neither must hide the other.
static bool is_taken(const Lists *lists, TokenColumn column) {
    size_t listed = 0, in_order = 0;
    for (size_t row = 0; row < lists->shelf->count; row++) {
        listed += lists->facts[column.first + row * column.stride].listed;
        in_order += lists->facts[column.first + row * column.stride].in_order;
    }
    return column.complete ? in_order == lists->shelf->count : listed > 0;
}

static void find_order(void *context, TokenColumn column) {
    Lists *const lists = context;
    if (is_taken(lists, column))
        return;
    for (Naming naming = BY_RADII; naming < BY_INPUT; naming++)
        if (lists_find_slots(lists, (DiskList){column, naming}))
            keep(lists, &lists->orders, (DiskList){column, naming});
}

// The disk at the left wall stands at its radius, or at 0. A number that may be the count does not show that.
static bool is_at_wall(const Lists *lists, size_t i, bool beside_others) {
    if (lists->facts[i].zero || !(lists->facts[i].namings & 1 << BY_RADII))
        return lists->facts[i].zero;
    const PrintedNumber number = token_number(lists->tokens, i);
    return beside_others || !number.whole || number.value != (double)lists->shelf->count;
}

// Positions are numbers that words call so, or one of which stands at the wall.
static bool are_positions(const Lists *lists, TokenColumn column, bool must_start_at_wall) {
    const size_t count = lists->shelf->count;
    const bool beside_others = column.stride > 1 || continues_list(lists->tokens, column.first + 1);
    if (column.stride > 1 && continues_list(lists->tokens, column.table + count * column.stride))
        return false;
    size_t at_wall = 0, indices = 0;
    for (size_t row = 0, i = column.first; row < count; row++, i += column.stride) {
        const Token *const token = token_at(lists->tokens, i);
        if (!lists->facts[i].finite || token->heading ||
            (token->cues & CUES_ANNOUNCING && !(token->cues & CUE_POSITION) && !column.complete) ||
            (row > 0 && token->cues & CUE_SPAN))
            return false;
        at_wall += is_at_wall(lists, i, beside_others);
        indices += (lists->facts[i].namings & INDEX_NAMINGS) != 0;
    }
    if (list_entry(lists, column, 0)->cues & CUE_POSITION && column.complete)
        return true;
    if (must_start_at_wall || (count == 2 && !beside_others))
        at_wall = is_at_wall(lists, column.first, beside_others);
    return at_wall > 0 && (indices <= 1 || (beside_others && column.complete && indices < count));
}

static void find_clear_positions(void *lists, TokenColumn column) {
    if (!is_taken(lists, column) && are_positions(lists, column, !column.complete))
        keep(lists, &((Lists *)lists)->positions, (DiskList){column, BY_INPUT});
}

static void find_other_positions(void *lists, TokenColumn column) {
    if (!column.complete && !is_taken(lists, column) && are_positions(lists, column, false))
        keep(lists, &((Lists *)lists)->positions, (DiskList){column, BY_INPUT});
}

static void find_columns(Lists *lists) {
    columns_visit((ColumnVisitor){find_order, lists}, lists->tokens, lists->shelf->count);
    // Where the layout leaves open at which number they start, the one at the wall comes first.
    columns_visit((ColumnVisitor){find_clear_positions, lists}, lists->tokens, lists->shelf->count);
    columns_visit((ColumnVisitor){find_other_positions, lists}, lists->tokens, lists->shelf->count);
}

void lists_find(Lists *lists, Tokens tokens, const Shelf *shelf) {
    const size_t count = shelf->count;
    *lists = (Lists){.tokens = tokens,
                     .shelf = shelf,
                     .facts = NEW_ZEROED(TokenFacts, tokens.count),
                     .by_radius = NEW_ARRAY(uint32_t, 4 * count),
                     .labels = NEW_ARRAY(double, 2 * count)};
    lists->out_of_memory = !lists->facts || !lists->by_radius || !lists->labels;
    if (lists->out_of_memory || count == 0)
        return;
    lists->by_label = lists->by_radius + count;
    lists->slots = lists->by_label + count;
    lists->sorted = lists->slots + count;
    lists->values = lists->labels + count;
    for (size_t slot = 0; slot < count; slot++) {
        const Label label = labels_get(&shelf->labels, shelf->id[slot]);
        lists->labels[slot] = label_hash(slice_of(label.text));
    }
    if (!sort_into(lists, shelf->radius, lists->by_radius) ||
        !sort_into(lists, lists->labels, lists->by_label))
        return;
    for (size_t i = 0; i < tokens.count; i++)
        lists->facts[i] = facts_of(lists, i);
    if (count > 1)
        find_columns(lists);
    for (size_t i = 0; count == 1 && i < tokens.count; i++)
        if (!(token_at(tokens, i)->cues & CUE_SPAN))
            find_order(lists, (TokenColumn){i, 1, i, true});
}

void lists_free(Lists *lists) {
    free(lists->facts);
    free(lists->by_radius);
    free(lists->labels);
}
