// The data for the plot of span against the selected disk's radius: what each method's span would be if that
// one disk were larger or smaller. A job traces the curves. They do not depend on the disk's present radius,
// so they hold still while it is resized.
#ifndef COINSHELF_APP_SOLVE_WHAT_IF_H
#define COINSHELF_APP_SOLVE_WHAT_IF_H

#include "app/solve/solver_curve.h"
#include "scene/plot/plot.h"

// Among more disks, one makes too little difference to be seen.
enum { MOST_PLOTTED_DISKS = 1000 };

typedef struct WhatIfJob WhatIfJob;

// A "question" is a set of disks, one of them to vary, and a range of radii. {0} has none.
typedef struct {
    JobDisks disks; // that the latest question is about
    size_t slot;
    double most; // the largest radius of the range
    bool wanted; // its job has not begun
    WhatIfJob *job;
    CsCurves *curves; // the latest that have come in; or NULL
    bool outdated;    // they answer an earlier question about the same disk
    SolverCurve solver;
} WhatIf;

// Takes in what has been traced, and asks anew if the disks have changed or the radius has come near an end
// of the range; but never while `previewing`. A slot that the placement lacks drops the question. Returns
// false when out of memory.
bool what_if_update(WhatIf *what_if, const Placement *yours, size_t slot, bool previewing, Wake *wake);

// For a slot of the placement. It borrows the curves and the name.
Plot what_if_plot(const WhatIf *what_if, const Placement *yours, size_t slot, const char *name);

void what_if_free(WhatIf *what_if);

#endif
