// Finds the lists with an entry for each disk, and the ways to read them as an order or as positions.
#ifndef COINSHELF_JUDGE_ANSWER_LISTS_H
#define COINSHELF_JUDGE_ANSWER_LISTS_H

#include "judge/answer_columns.h"

// The last two are for positions that come without their disks.
typedef enum { BY_RADII, BY_INDEX_FROM_0, BY_INDEX_FROM_1, BY_NAMES, BY_INPUT, BY_FIT } Naming;

typedef struct {
    Column disks; // for BY_FIT the positions; unused for BY_INPUT
    Naming naming;
    bool has_positions;
    Column positions;
    bool left_edges;
    double span, rounding; // what it comes to, and how far a position may be off
    bool as_input;         // the disks stand as in the input
    bool doubtful;         // an order that may be an echo, or the numbers of rows
    bool ascending, overlaps, at_wall;
    bool tight; // no longer than its order needs
} Reading;

// Only the last readings are kept, since the answer comes last and the time must stay linear.
enum { MOST_READINGS = 48 };

typedef struct {
    Reading items[MOST_READINGS];
    size_t count;
} Readings;

typedef struct {
    Tokens tokens;
    const Shelf *shelf;
    Readings orders, placements;
    bool *listed; // by token: it is part of an order or of a sound placement
    bool out_of_memory;
    // By rank, or scratch.
    uint32_t *by_radius, *by_name, *slots, *sorted, *stack;
    double *names, *values, *x;
} Lists;

// Returns false when out of memory. Free the lists either way.
bool lists_find(Lists *lists, Tokens tokens, const Shelf *shelf);
void lists_free(Lists *lists);

// Fills the slots from left to right and, for positions, the footpoints by slot. False when out of memory.
bool reading_apply(Lists *lists, const Reading *reading, uint32_t *order, double *x);

// What a reading comes to if the solver numbers its disks by size, and not as in the input. The span is NAN
// if the reading does not go by numbers, or if disks overlap.
double span_in_sorted_copy(Lists *lists, Reading reading, bool descending);

// Whether the last order found is more than an echo.
bool names_order(const Lists *lists);

// How many of these tokens name a disk, under the naming that suits them best.
size_t disks_named(const Lists *lists, size_t first, size_t end);

#endif
