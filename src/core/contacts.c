// Contacts, the chains that fix the span, and the disks hidden under them.
// The loops use bit arithmetic where a branch would be as good as random.
#include "core/placement.h"

#include <string.h>

static bool touching(double from, double to, double distance, double slack) {
    return fabs(to - from - distance) <= slack + CS_ROUNDING * cs_max(fabs(from), fabs(to));
}

static CsMarks only_if(bool condition, unsigned marks) {
    return (CsMarks)(marks & -(unsigned)condition);
}

static void mark_from_left(const CsPlacement *placement, const CsLinks *links, double slack,
                           CsStretch stretch, CsMarks *marks) {
    const double *const x = placement->x, *const radius = placement->radius;
    for (size_t i = stretch.first; i < stretch.end; i++) {
        const uint32_t before = links[i].before, after = links[i].after;
        CsMarks own = marks[i];
        if (before == CS_NONE)
            own |= only_if(touching(placement->left, x[i], radius[i], slack),
                           CS_TOUCHES_BEFORE | CS_HELD_FROM_LEFT);
        else
            own |= only_if(touching(x[before], x[i], cs_reach(radius[before], radius[i]), slack),
                           CS_TOUCHES_BEFORE | (marks[before] & CS_HELD_FROM_LEFT));
        if (after == CS_NONE) {
            own |= only_if(touching(x[i], placement->right, radius[i], slack),
                           CS_TOUCHES_AFTER | CS_HELD_FROM_RIGHT);
        } else {
            const bool touches = touching(x[i], x[after], cs_reach(radius[i], radius[after]), slack);
            own |= only_if(touches, CS_TOUCHES_AFTER);
            marks[after] |= only_if(touches, own & CS_HELD_FROM_LEFT);
        }
        marks[i] = own;
    }
}

// Also hides the disks under contacts that are listed at their right end.
static void mark_from_right(CsStretch stretch, const CsLinks *links, CsMarks *marks) {
    size_t first_covered = stretch.end;
    for (size_t i = stretch.end; i-- > stretch.first;) {
        const uint32_t before = links[i].before, after = links[i].after;
        CsMarks own = marks[i] | only_if(i >= first_covered, CS_HIDDEN);
        if (after != CS_NONE)
            own |= only_if(own & CS_TOUCHES_AFTER, marks[after] & CS_HELD_FROM_RIGHT);
        marks[i] = own;
        const CsMarks passed_on = only_if(own & CS_TOUCHES_BEFORE, own & CS_HELD_FROM_RIGHT);
        if (before == CS_NONE) {
            first_covered = passed_on ? 0 : first_covered;
        } else {
            const bool on_chain = cs_on_chain(passed_on | (marks[before] & CS_HELD_FROM_LEFT));
            marks[before] |= passed_on;
            first_covered = cs_fewer(first_covered, (before + 1) | ((size_t)on_chain - 1));
        }
    }
}

static size_t hide_from_left(CsStretch stretch, const CsLinks *links, CsMarks *marks) {
    size_t covered_until = 0, hidden = 0;
    for (size_t i = stretch.first; i < stretch.end; i++) {
        const uint32_t after = links[i].after;
        const CsMarks own = marks[i] | only_if(i < covered_until, CS_HIDDEN);
        const unsigned far_end = after == CS_NONE ? CS_HELD_FROM_RIGHT : marks[after] & CS_HELD_FROM_RIGHT;
        const bool on_chain =
            cs_on_chain(only_if(own & CS_TOUCHES_AFTER, (own & CS_HELD_FROM_LEFT) | far_end));
        const size_t until = after & -(uint32_t)on_chain;
        covered_until = until > covered_until ? until : covered_until;
        marks[i] = own;
        hidden += (own & CS_HIDDEN) != 0;
    }
    return hidden;
}

size_t cs_mark_stretch(const CsPlacement *placement, const CsLinks *links, double slack, CsStretch stretch,
                       CsMarks *marks) {
    mark_from_left(placement, links, slack, stretch, marks);
    mark_from_right(stretch, links, marks);
    return hide_from_left(stretch, links, marks);
}

size_t cs_mark_contacts(const CsPlacement *placement, const CsLinks *links, double slack, CsMarks *marks) {
    memset(marks, 0, placement->count * sizeof *marks);
    return cs_mark_stretch(placement, links, slack, (CsStretch){0, placement->count}, marks);
}
