// The hardness construction: an instance of 3-Partition as 12m + 11 disks (Section 4).
#ifndef COINSHELF_CORE_HARDNESS_REDUCTION_H
#define COINSHELF_CORE_HARDNESS_REDUCTION_H

#include "base/phrase.h"
#include "core/shelf.h"

typedef enum {
    CS_OUTER_FRAME,
    CS_INNER_FRAME,
    CS_LARGE_FILLER,
    CS_SMALL_FILLER,
    CS_END_DISK,
    CS_PARTITION_DISK,
    CS_ROLE_COUNT
} CsRole;

typedef struct {
    const char *name;                // "outer frame"
    const char *label;               // of its disks; a partition disk is labelled with its integer
    uint64_t numerator, denominator; // of its size; 0 for a partition disk
} CsRoleFacts;

extern const CsRoleFacts cs_roles[CS_ROLE_COUNT];

enum { CS_MOST_INTEGERS = 3000 };

typedef struct {
    uint32_t values[CS_MOST_INTEGERS];
    size_t count;
} CsIntegers;

// Reads integers between spaces or commas, and adds them. On failure says why.
bool cs_integers_add(CsIntegers *integers, const char *text, Phrase *fault);
// Whether they are an instance of 3-Partition. If not, names the condition that they break.
bool cs_integers_valid(const CsIntegers *integers, Phrase *fault);

typedef enum { CS_PARTITION_FOUND, CS_PARTITION_NONE, CS_PARTITION_GAVE_UP } CsPartitionOutcome;

// Return false to give up.
typedef bool CsKeepGoing(void *context);

// Looks for a partition of valid integers, and fills an empty shelf with the disks in the paper's pattern: by
// that partition, or else by the best grouping that it met. keep_going may be NULL. Returns false when out of
// memory.
bool cs_reduce(const CsIntegers *integers, double seconds, CsKeepGoing *keep_going, void *context,
               Shelf *shelf, CsPartitionOutcome *outcome);
// One sentence.
const char *cs_outcome_text(CsPartitionOutcome outcome);

// What a shelf of such disks stands for, in whatever order they are.
typedef struct {
    size_t triples;   // m; 0 for any other shelf
    uint64_t target;  // B
    CsRole *role;     // by disk id
    uint32_t *number; // by disk id; 0 unless it is a partition disk
} CsReduction;

// Goes by the radii and the partition disks' labels. Any other shelf is turned down at once, with no
// allocation. Returns false when out of memory.
bool cs_reduction_recognise(const Shelf *shelf, CsReduction *reduction);
void cs_reduction_free(CsReduction *reduction);

// A disk's size as a fraction in lowest terms.
Phrase cs_reduction_size(const CsReduction *reduction, uint32_t id);

// The partition disks between two neighbouring outer frame disks.
typedef struct {
    size_t left, right; // the slots of those two
    size_t count;
    uint64_t sum;
    uint32_t first_numbers[3];
} CsGroup;

// Fills groups[reduction->triples] for an order of the disks, and returns whether each is a triple of sum B.
bool cs_reduction_decode(const CsReduction *reduction, const uint32_t *ids, size_t count, CsGroup *groups);
// "30 + 33 + 37 = 100", or for more than three, "4 disks: 130".
Phrase cs_group_text(const CsGroup *group);

#endif
