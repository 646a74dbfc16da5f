// Finds the lists with an entry for each disk in the output for one shelf. An order is known by its entries,
// which name each disk once. Positions are known by their layout, whether or not they are right.
#ifndef COINSHELF_JUDGE_PRINTOUT_LISTS_H
#define COINSHELF_JUDGE_PRINTOUT_LISTS_H

#include "judge/printout/columns.h"

// How a list says which disk is meant. The last two are for positions that come without their disks.
typedef enum { BY_RADII, BY_INDEX_FROM_0, BY_INDEX_FROM_1, BY_LABELS, BY_INPUT, BY_FIT } Naming;

typedef struct {
    TokenColumn column;
    Naming naming;
} DiskList;

// Only the last lists are kept, since the answer comes last and the time must stay linear.
enum { MOST_LISTS = 32 };

typedef struct {
    DiskList items[MOST_LISTS]; // by where they start
    size_t count;
} DiskLists;

// It takes one byte, as there is one for every token.
typedef struct {
    unsigned char namings : BY_INPUT; // a bit for each Naming by which it could be a disk
    bool listed : 1;                  // It is an entry of an order or of positions.
    bool in_order : 1;
    bool finite : 1, zero : 1;
} TokenFacts;

typedef struct {
    Tokens tokens;
    const Shelf *shelf;
    TokenFacts *facts; // by token
    DiskLists orders, positions;
    uint32_t *by_radius, *by_label; // slots by rank
    double *labels;                 // their hashes by slot
    uint32_t *slots, *sorted;       // The results of lists_find_slots, and scratch.
    double *values;                 // scratch
    bool out_of_memory;
} Lists;

// Sets out_of_memory if need be. Free the lists either way.
void lists_find(Lists *lists, Tokens tokens, const Shelf *shelf);
void lists_free(Lists *lists);

static inline const Token *list_entry(const Lists *lists, TokenColumn column, size_t row) {
    return token_at(lists->tokens, column.first + row * column.stride);
}

static inline PrintedNumber list_number(const Lists *lists, TokenColumn column, size_t row) {
    return token_number(lists->tokens, column.first + row * column.stride);
}

// Fills lists->slots with the disk of each row, and returns whether the list names each disk once.
bool lists_find_slots(Lists *lists, DiskList list);

#endif
