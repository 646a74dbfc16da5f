// What a solver printed, taken apart into spans, orders and positions.
#ifndef COINSHELF_JUDGE_ANSWER_H
#define COINSHELF_JUDGE_ANSWER_H

#include "base/phrase.h"
#include "core/algorithms.h"
#include "core/shelf.h"

// For one shelf. {0} is no answer.
typedef struct {
    double span;
    double span_rounding; // how far its printed digits may be from the solver's own value
    uint32_t *order;      // slots of the shelf from left to right, each once; or NULL
    double *x;            // footpoints by slot of the shelf; or NULL
    double x_rounding;
    bool has_span;
    bool whole_span;  // printed without a fraction
    bool sorted_copy; // the order or positions fit only if the solver numbers its disks by size
    bool wrong_disks; // it printed an order or positions, but not of these disks
    Phrase taken_as;  // as "18.944 as the span, and 2 0 1 as the order, by indices from 0"
} Answer;

// Fills answers[list->count], which the caller frees either way. `task` is what the solver is meant to
// compute. Returns false when out of memory.
bool answers_read(const char *bytes, size_t size, const ShelfList *list, coinshelf_algorithm task,
                  Answer *answers);
void answer_free(Answer *answer);

#endif
