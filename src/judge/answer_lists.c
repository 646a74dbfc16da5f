#include "judge/answer_lists.h"

#include "base/memory.h"
#include "base/sort.h"
#include "core/placement.h"

#include <string.h>

enum { ORDERS_TO_PAIR = 4, MOST_DISKS_TO_FIT = 64 };

// A solver may hold the radii in single precision.
static const double SINGLE_PRECISION = 1e-6;

static const Token *entry(const Lists *lists, Column column, size_t row) {
    return &lists->tokens.items[column.first + row * column.stride];
}

static bool sort_into(Lists *lists, const double *values, uint32_t *order) {
    lists->out_of_memory |= !cs_sort(values, lists->shelf->count, CS_ASCENDING, order);
    return !lists->out_of_memory;
}

static bool is_radius(const Token *token, double radius) {
    return fabs(token->value - radius) <= token_rounding(token) + SINGLE_PRECISION * radius;
}

static bool is_index(const Token *token, double base, size_t count) {
    return token->whole && token->value >= base && token->value < base + (double)count;
}

static bool slots_by_index(Lists *lists, Column column, double base) {
    const size_t count = lists->shelf->count;
    for (size_t row = 0; row < count; row++)
        lists->sorted[row] = CS_NONE;
    for (size_t row = 0; row < count; row++) {
        const Token *const token = entry(lists, column, row);
        if (!is_index(token, base, count))
            return false;
        const uint32_t slot = (uint32_t)(token->value - base);
        if (lists->sorted[slot] != CS_NONE)
            return false;
        lists->sorted[slot] = lists->slots[row] = slot;
    }
    return true;
}

// Gives each footpoint, from the left, the disk that comes nearest to filling the room there.
static bool slots_by_fit(Lists *lists, Column column) {
    const size_t count = lists->shelf->count;
    const double *const radius = lists->shelf->radius;
    uint32_t *const slots = lists->slots;
    for (size_t row = 0; row < count; row++)
        slots[row] = (uint32_t)row;
    for (size_t row = 0; row < count; row++) {
        const double x = entry(lists, column, row)->value;
        double room = x;
        for (size_t before = 0; before < row; before++) {
            const double distance = x - entry(lists, column, before)->value;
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
    return true;
}

// Fills lists->slots with the disk of each row, if the column names each disk once.
static bool find_slots(Lists *lists, Column column, Naming naming) {
    const size_t count = lists->shelf->count;
    if (naming == BY_FIT)
        return slots_by_fit(lists, column);
    if (naming == BY_INDEX_FROM_0 || naming == BY_INDEX_FROM_1)
        return slots_by_index(lists, column, naming == BY_INDEX_FROM_1);
    for (size_t row = 0; row < count; row++) {
        lists->slots[row] = (uint32_t)row;
        if (naming == BY_INPUT)
            continue;
        const Token *const token = entry(lists, column, row);
        lists->values[row] = naming == BY_NAMES ? token->name : token->value;
        if (!isfinite(lists->values[row]))
            return false;
    }
    if (naming == BY_INPUT)
        return true;
    if (!sort_into(lists, lists->values, lists->sorted))
        return false;
    for (size_t rank = 0; rank < count; rank++) {
        const Token *const token = entry(lists, column, lists->sorted[rank]);
        const uint32_t slot = (naming == BY_NAMES ? lists->by_name : lists->by_radius)[rank];
        if (naming == BY_NAMES ? token->name != lists->names[slot]
                               : !is_radius(token, lists->shelf->radius[slot]))
            return false;
        lists->slots[lists->sorted[rank]] = slot;
    }
    return true;
}

static size_t reading_start(const Reading *reading) {
    return reading->has_positions ? reading->positions.first : reading->disks.first;
}

// Keeps them by where they start.
static void keep(Readings *readings, const Reading *reading) {
    Reading *const items = readings->items;
    if (readings->count == MOST_READINGS) {
        if (reading_start(reading) < reading_start(&items[0]))
            return;
        readings->count--;
        for (size_t i = 0; i < readings->count; i++)
            items[i] = items[i + 1];
    }
    size_t at = readings->count++;
    for (; at > 0 && reading_start(&items[at - 1]) > reading_start(reading); at--)
        items[at] = items[at - 1];
    items[at] = *reading;
}

// A row of a table may look like a list by chance, and a column too. Neither must hide the other.
static bool is_taken(const Lists *lists, Column column) {
    size_t listed = 0;
    for (size_t row = 0; row < lists->shelf->count; row++)
        listed += lists->listed[column.first + row * column.stride];
    return column.complete ? listed == lists->shelf->count : listed > 0;
}

static void mark_listed(Lists *lists, Column column) {
    for (size_t row = 0; row < lists->shelf->count; row++)
        lists->listed[column.first + row * column.stride] = true;
}

// In "4 1 3 2 4" the span may stand at either end, so a list may start one before another on its line.
static bool is_one_earlier(const Lists *lists, Column column) {
    const size_t end = column.first + lists->shelf->count;
    if (column.stride > 1 || end >= lists->tokens.count || lists->listed[column.first])
        return false;
    for (size_t i = column.first + 1; i <= end; i++)
        if (!lists->listed[i] || lists->tokens.items[i].starts_line || lists->tokens.items[i].words)
            return false;
    return true;
}

static void read_order(Lists *lists, Column column) {
    const Shelf *const shelf = lists->shelf;
    const bool one_earlier = is_one_earlier(lists, column);
    if (!one_earlier && is_taken(lists, column))
        return;
    for (Naming naming = BY_RADII; naming < BY_INPUT; naming++) {
        if (!find_slots(lists, column, naming))
            continue;
        Reading reading = {.disks = column, .naming = naming, .as_input = true};
        bool rising = true, falling = true;
        for (size_t row = 0; row < shelf->count; row++) {
            lists->values[row] = shelf->radius[lists->slots[row]];
            reading.as_input &= lists->values[row] == shelf->radius[row];
            rising &= row == 0 || lists->values[row] >= lists->values[row - 1];
            falling &= row == 0 || lists->values[row] <= lists->values[row - 1];
            if (naming == BY_RADII)
                reading.rounding += fabs(entry(lists, column, row)->value - lists->values[row]);
        }
        reading.doubtful = naming == BY_RADII || column.stride > 1 ? reading.as_input || rising || falling
                                                                   : entry(lists, column, 0)->heading;
        lists->out_of_memory |= !cs_place(lists->values, shelf->count, lists->x, &reading.span);
        keep(&lists->orders, &reading);
        if (one_earlier)
            lists->listed[column.first + shelf->count] = false;
        mark_listed(lists, column);
    }
}

// From lists->slots, fills lists->x by slot, and lists->sorted with the slots from left to right.
static bool set_footpoints(Lists *lists, const Reading *reading) {
    for (size_t row = 0; row < lists->shelf->count; row++) {
        const uint32_t slot = lists->slots[row];
        lists->x[slot] = entry(lists, reading->positions, row)->value +
                         (reading->left_edges ? lists->shelf->radius[slot] : 0);
    }
    return sort_into(lists, lists->x, lists->sorted);
}

static bool find_footpoints(Lists *lists, const Reading *reading) {
    return find_slots(lists, reading->disks, reading->naming) && set_footpoints(lists, reading);
}

static void measure(Lists *lists, Reading *reading) {
    const double *const radius = lists->shelf->radius, *const x = lists->x;
    double left = INFINITY, right = -INFINITY;
    for (size_t slot = 0; slot < lists->shelf->count; slot++) {
        left = cs_min(left, x[slot] - radius[slot]);
        right = cs_max(right, x[slot] + radius[slot]);
    }
    reading->span = right - left;
    const double slack = 2 * reading->rounding + SINGLE_PRECISION * reading->span;
    reading->at_wall = fabs(left) <= slack;
    size_t height = 0;
    for (size_t i = 0; i < lists->shelf->count; i++) {
        const uint32_t slot = lists->sorted[i];
        for (; height > 0; height--) {
            const uint32_t top = lists->stack[height - 1];
            reading->overlaps |= x[slot] - x[top] < cs_reach(radius[top], radius[slot]) - slack;
            if (radius[top] > radius[slot])
                break;
        }
        lists->stack[height++] = slot;
        lists->values[i] = radius[slot];
    }
    double least = 0;
    lists->out_of_memory |= !cs_place(lists->values, lists->shelf->count, lists->values, &least);
    reading->tight = reading->span <= least + slack;
}

// Returns whether they are a tight placement without overlaps, from a wall at 0.
static bool read_positions_of(Lists *lists, Reading reading) {
    bool sound = false;
    for (int edges = 0; edges < 2; edges++) {
        Reading measured = reading;
        measured.left_edges = edges;
        if (!find_footpoints(lists, &measured))
            return false;
        measure(lists, &measured);
        const bool is_sound = measured.at_wall && !measured.overlaps && measured.tight;
        if (reading.naming == BY_FIT ? is_sound : !edges || measured.at_wall)
            keep(&lists->placements, &measured);
        sound |= is_sound;
    }
    return sound;
}

double span_in_sorted_copy(Lists *lists, Reading reading, bool descending) {
    const size_t count = lists->shelf->count;
    const bool numbered =
        reading.naming == BY_INDEX_FROM_0 || reading.naming == BY_INDEX_FROM_1 || reading.naming == BY_INPUT;
    if (!numbered || !find_slots(lists, reading.disks, reading.naming))
        return NAN;
    for (size_t row = 0; row < count; row++) {
        const size_t number = lists->slots[row];
        lists->slots[row] = lists->by_radius[descending ? count - 1 - number : number];
        lists->values[row] = lists->shelf->radius[lists->slots[row]];
    }
    reading.overlaps = false;
    if (!reading.has_positions)
        lists->out_of_memory |= !cs_place(lists->values, count, lists->x, &reading.span);
    else if (set_footpoints(lists, &reading))
        measure(lists, &reading);
    return reading.overlaps ? NAN : reading.span;
}

bool names_order(const Lists *lists) {
    return lists->orders.count > 0 && !lists->orders.items[lists->orders.count - 1].doubtful;
}

static void read_positions(Lists *lists, Column column) {
    const size_t count = lists->shelf->count;
    Reading reading = {.naming = BY_INPUT, .has_positions = true, .positions = column, .ascending = true};
    Precision precision = {0};
    if (is_taken(lists, column))
        return;
    for (size_t row = 0; row < count; row++) {
        const Token *const token = entry(lists, column, row);
        if (!isfinite(token->value) || (token->own_cue && token->cue == CUE_SPAN))
            return;
        precision_add(&precision, token);
        reading.ascending &= row == 0 || token->value >= entry(lists, column, row - 1)->value;
    }
    for (size_t row = 0; row < count; row++)
        reading.rounding =
            cs_max(reading.rounding, precision_rounding(&precision, entry(lists, column, row)));
    bool sound = read_positions_of(lists, reading), any_in_table = false;
    for (size_t i = lists->orders.count, paired = 0; i-- > 0 && paired < ORDERS_TO_PAIR;) {
        const Reading *const order = &lists->orders.items[i];
        const bool in_table = column.stride > 1 && order->disks.stride == column.stride &&
                              order->disks.first + column.stride > column.first &&
                              column.first + column.stride > order->disks.first;
        if (any_in_table && !in_table)
            continue;
        any_in_table |= in_table;
        paired++;
        reading.disks = order->disks;
        reading.naming = order->naming;
        sound |= read_positions_of(lists, reading);
    }
    if (!sound && !any_in_table && reading.ascending && count <= MOST_DISKS_TO_FIT && !names_order(lists)) {
        reading.disks = column;
        reading.naming = BY_FIT;
        sound = read_positions_of(lists, reading);
    }
    if (sound && (column.complete || entry(lists, column, 0)->gap == entry(lists, column, 1)->gap))
        mark_listed(lists, column);
}

bool lists_find(Lists *lists, Tokens tokens, const Shelf *shelf) {
    const size_t count = shelf->count;
    *lists = (Lists){.tokens = tokens, .shelf = shelf};
    lists->listed = NEW_ZEROED(bool, tokens.count);
    lists->by_radius = NEW_ARRAY(uint32_t, 5 * count);
    lists->names = NEW_ARRAY(double, 3 * count);
    if (!lists->listed || !lists->by_radius || !lists->names)
        return false;
    lists->by_name = lists->by_radius + count;
    lists->slots = lists->by_name + count;
    lists->sorted = lists->slots + count;
    lists->stack = lists->sorted + count;
    lists->values = lists->names + count;
    lists->x = lists->values + count;
    for (size_t slot = 0; slot < count; slot++) {
        const Label label = labels_get(&shelf->labels, shelf->id[slot]);
        lists->names[slot] = name_hash(label.text, strlen(label.text));
    }
    if (!sort_into(lists, shelf->radius, lists->by_radius) || !sort_into(lists, lists->names, lists->by_name))
        return false;
    if (count == 1) {
        for (size_t i = 0; i < tokens.count; i++)
            if (!(tokens.items[i].own_cue && tokens.items[i].cue == CUE_SPAN) &&
                !(tokens.items[i].value == 2 * shelf->radius[0]))
                read_order(lists, (Column){i, 1, i, true});
    } else if (count > 1) {
        Columns columns;
        lists->out_of_memory |= !columns_find(&columns, tokens, count);
        for (size_t i = 0; i < columns.count; i++)
            read_order(lists, columns.items[i]);
        for (size_t i = 0; i < columns.count; i++)
            read_positions(lists, columns.items[i]);
        free(columns.items);
    }
    return !lists->out_of_memory;
}

void lists_free(Lists *lists) {
    free(lists->listed);
    free(lists->by_radius);
    free(lists->names);
}

bool reading_apply(Lists *lists, const Reading *reading, uint32_t *order, double *x) {
    if (reading->has_positions ? !find_footpoints(lists, reading)
                               : !find_slots(lists, reading->disks, reading->naming))
        return false;
    const size_t count = lists->shelf->count;
    memcpy(order, reading->has_positions ? lists->sorted : lists->slots, count * sizeof *order);
    if (reading->has_positions)
        memcpy(x, lists->x, count * sizeof *x);
    return true;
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

size_t disks_named(const Lists *lists, size_t first, size_t end) {
    const size_t count = lists->shelf->count;
    const double *const radius = lists->shelf->radius;
    size_t named[BY_INPUT] = {0}, most = 0;
    for (size_t i = first; i < end; i++) {
        const Token *const token = &lists->tokens.items[i];
        const size_t rank = rank_of(radius, lists->by_radius, count, token->value);
        named[BY_RADII] += is_radius(token, radius[lists->by_radius[rank]]) ||
                           (rank > 0 && is_radius(token, radius[lists->by_radius[rank - 1]]));
        named[BY_INDEX_FROM_0] += is_index(token, 0, count);
        named[BY_INDEX_FROM_1] += is_index(token, 1, count);
        named[BY_NAMES] +=
            lists->names[lists->by_name[rank_of(lists->names, lists->by_name, count, token->name)]] ==
            token->name;
    }
    for (Naming naming = BY_RADII; naming < BY_INPUT; naming++)
        most = named[naming] > most ? named[naming] : most;
    return most;
}
