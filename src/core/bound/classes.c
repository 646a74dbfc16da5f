#include "core/bound/classes.h"

#include <string.h>

enum { GIANTS = 16, DISKS_PER_GIANT = 8 };

// The part of its width that a class still loses: of large disks with a good partner, and of hidden disks.
static const double UNPAID_SHARE = 0.2, HIDDEN_SHARE = 0.03;

// More than the relative rounding of a sum of COINSHELF_MAX_DISKS terms.
static const double SUM_ROUNDING = 1e-8;

// The best unit for support intervals, with the giants cut down so that they do not decide it alone.
static double find_unit(const double *radius, size_t count) {
    const double largest = radius[cs_fewer(count / DISKS_PER_GIANT, GIANTS)];
    double sum = 0, longest = 0, unit = 0;
    for (size_t rank = 0; rank < count; rank++) {
        const double size = sqrt(cs_min(radius[rank], largest));
        sum += size;
        const double total = size * (2 * sum - (double)(rank + 1) * size);
        if (total > longest) {
            longest = total;
            unit = size;
        }
    }
    return cs_max(unit, 1.2 * sqrt(radius[count - 1]));
}

static void set_ranks(CsClass *group, const double *radius, size_t first, size_t count) {
    group->first = first;
    group->count = count;
    group->size = sqrt(radius[first + count - 1]);
    group->width = sqrt(radius[first]) - group->size;
}

void cs_classes_init(CsClasses *classes, const double *ranked_radius, size_t count) {
    *classes = (CsClasses){.radius = ranked_radius, .unit = find_unit(ranked_radius, count), .count = 1};
    set_ranks(&classes->at[1], ranked_radius, 0, count);
}

// A guess at what the bound loses by the width of a class. Disks well below the unit matter little.
static double rounding_loss(const CsClass *group, double unit) {
    const double ratio = (group->size + group->width) / unit, square = ratio * ratio;
    const double weight =
        ratio < 1 ? cs_max(square * square * square, HIDDEN_SHARE * ratio) : cs_max(UNPAID_SHARE, 1 / square);
    return weight * group->width * (double)(group->count - 1);
}

static void split(CsClasses *classes, size_t index) {
    CsClass *const upper = &classes->at[index], *const lower = upper + 1;
    memmove(lower, upper, (++classes->count - index) * sizeof *upper);
    const double middle = upper->size * (upper->size + upper->width);
    const size_t first = upper->first, end = first + upper->count;
    size_t cut = first + 1;
    for (size_t last = end - 1; cut < last;) {
        const size_t rank = (cut + last) / 2;
        if (classes->radius[rank] > middle)
            cut = rank + 1;
        else
            last = rank;
    }
    set_ranks(upper, classes->radius, first, cut - first);
    set_ranks(lower, classes->radius, cut, end - cut);
    if (index > 1) {
        const CsClass *const above = upper - 1;
        const double share = (upper->size - lower->size) / (above->size - lower->size);
        upper->discount += cs_clamp(share, 0, 1) * (above->discount - lower->discount);
    }
}

void cs_classes_split(CsClasses *classes, size_t count) {
    while (classes->count < cs_fewer(count, CS_MOST_CLASSES)) {
        size_t worst = 0;
        double most = 0;
        for (size_t index = 1; index <= classes->count; index++) {
            const double loss = rounding_loss(&classes->at[index], classes->unit);
            if (loss > most) {
                most = loss;
                worst = index;
            }
        }
        if (worst == 0)
            break;
        split(classes, worst);
    }
    for (CsClass *group = &classes->at[1]; group <= &classes->at[classes->count]; group++) {
        double excess = 0;
        for (size_t rank = group->first; rank < group->first + group->count; rank++)
            excess += sqrt(classes->radius[rank]) - group->size;
        group->excess = excess * (1 - SUM_ROUNDING);
    }
}
