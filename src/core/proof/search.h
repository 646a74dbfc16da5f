// Branch and bound over the orders of the largest few disks, from left to right. It can pause at any step.
#ifndef COINSHELF_CORE_PROOF_SEARCH_H
#define COINSHELF_CORE_PROOF_SEARCH_H

#include "core/proof/table.h"
#include "core/proof/walks.h"

typedef struct {
    double bound;
    uint8_t place; // among the state's disks
    uint8_t chain; // how many disks gave the pairing bound
} CsProofMove;

// Its bounds are on how far right the state's disks reach, whatever the disks before them do.
typedef struct {
    CsProofState state;
    CsProofMove moves[CS_PROOF_MOST]; // not yet tried, the most promising last
    size_t move_count;
    double bound;      // known beforehand
    double least;      // over the moves that are done with
    double right_edge; // of the disks placed
    uint8_t placed;    // the rank of the last of them
    size_t stop;       // where the same disks lead a walk
    double walked;     // its length, plus the prices of the disks left
} CsProofFrame;

typedef struct {
    const CsProofDisks *disks;
    const CsWalks *walks; // or NULL
    CsProofTable table;
    CsProofFrame *frames; // one more than there are disks
    size_t depth;
    CsRankSet waits_for[CS_PROOF_MOST]; // what must stand left of a disk, so that no order is tried twice
} CsProofSearch;

typedef enum { CS_SEARCH_PAUSED, CS_SEARCH_FOUND, CS_SEARCH_EXHAUSTED, CS_SEARCH_NO_MEMORY } CsSearchOutcome;

// Borrows the disks. Returns false when out of memory. Free the search either way.
bool cs_proof_search_init(CsProofSearch *search, const CsProofDisks *disks, size_t table_entries);
void cs_proof_search_free(CsProofSearch *search);

// Starts over with the `count` largest disks, and keeps the table. Borrows solved walks for them, or NULL.
void cs_proof_search_start(CsProofSearch *search, size_t count, const CsWalks *walks);

// Looks for an order shorter than `target`, which never rises after a start, and counts the steps down.
// When it is exhausted, no order is shorter than the target but those it has found.
CsSearchOutcome cs_proof_search_run(CsProofSearch *search, double target, int64_t *steps,
                                    CsProofOrder *found);

#endif
