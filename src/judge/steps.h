// Judges a greedy's trace step by step, as a wrong step may still end in the right span. It follows the
// solver's choices on an exact row of its own, so printed digits only have to tell which place was chosen.
#ifndef COINSHELF_JUDGE_STEPS_H
#define COINSHELF_JUDGE_STEPS_H

#include "judge/answer.h"

typedef struct {
    bool judged;      // The trace adds one disk in each frame.
    size_t step;      // the first that the paper does not allow, from 1; or 0
    const char *rule; // the sentence that it breaks
    Misplaced disk;
} WrongStep;

// Returns false when out of memory.
bool find_wrong_step(const Shelf *shelf, const Answer *answer, WrongStep *wrong);

#endif
