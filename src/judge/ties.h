// The paper leaves choices open in the linear order and in the greedy algorithm, such as which of two equal
// gaps to fill. A solver that chooses otherwise than we do is still right. So before its span is called
// wrong, this tries the other choices, to see whether one of them gives it.
#ifndef COINSHELF_JUDGE_TIES_H
#define COINSHELF_JUDGE_TIES_H

#include "judge/claim.h"

enum { MOST_LINEAR_ORDERS = 2 };

// Fills radius[count] for one of the linear orders, mirror images aside. The second differs from the first
// only where the median suits both ends. Returns false when out of memory.
bool linear_radii(const CsInstance *instance, unsigned which, double *radius);

typedef enum { TIES_REACH_IT, TIES_MISS_IT, TIES_TOO_MANY, TIES_OUT_OF_MEMORY } TieOutcome;

// Whether some way to make the choices gives a span in the range.
TieOutcome linear_reaches(const CsInstance *instance, Range range);
TieOutcome greedy_reaches(const CsInstance *instance, Range range);

#endif
