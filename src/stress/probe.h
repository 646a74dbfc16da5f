// Finds out how a solver wants its input, and how it words its answer.
#ifndef COINSHELF_STRESS_PROBE_H
#define COINSHELF_STRESS_PROBE_H

#include "stress/trial.h"

// Sets the solver's layouts, among the spellings of `feed`, or of every feed for FEED_COUNT. A feed that is
// named is used even if the solver gets nothing right, unless it says only yes or no. Otherwise returns false
// if none is understood.
bool probe_layouts(Solver *solver, Feed feed);
// Sets the solver's wording, once it has a layout.
void probe_wording(Solver *solver);

#endif
