#include "core/proof/fillings.h"

#include "base/memory.h"

#include <string.h>

enum { KEPT_MOST = 1 << 21, STEPS_PER_GAP = 3 };

void cs_fillings_free(CsFillings *fillings) {
    free(fillings->fronts);
    free(fillings->parts);
    free(fillings->kept);
}

bool cs_fillings_start(CsFillings *fillings, CsForest *forest, const double *price, CsThinning thinning) {
    fillings->forest = forest;
    memcpy(fillings->price, price, sizeof fillings->price);
    fillings->all_prices = 0;
    for (size_t rank = 0; rank < forest->disk_count; rank++)
        fillings->all_prices += price[forest->disks->kind[rank]];
    fillings->thinning = thinning;
    fillings->thinning.most = cs_fewer(thinning.most, KEPT_MOST / 2 / forest->gap_count);
    fillings->done = fillings->kept_count = 0;
    free(fillings->fronts);
    fillings->fronts = NEW_ZEROED(CsGapFronts, forest->gap_count + 1);
    return fillings->fronts != NULL;
}

static double net_length(const CsFilling *filling) {
    return filling->length - filling->earned;
}

// A filling takes the earnings of the longer ones that it replaces, so no cost rises.
static void thin_draft(CsFillings *fillings, size_t most) {
    CsFilling *const draft = fillings->draft;
    const size_t count = fillings->draft_count;
    const double spread = count > most ? (draft[count - 1].earned - draft[0].earned) / (double)most : 0;
    double limit = -INFINITY;
    size_t kept = 0;
    for (size_t at = 0; at < count; at++) {
        if (kept == 0 || (draft[at].earned >= limit && kept < most)) {
            limit = draft[at].earned + cs_max(fillings->thinning.grain, spread);
            draft[kept++] = draft[at];
        }
        if (fillings->thinning.rough)
            continue;
        draft[kept - 1].earned = draft[at].earned;
        for (; kept > 1 && net_length(&draft[kept - 1]) <= net_length(&draft[kept - 2]); kept--)
            draft[kept - 2] = draft[kept - 1];
    }
    fillings->draft_count = kept;
}

// A filling is needless beside a shorter one that earns as much, or a longer one of no greater net length.
// The first `from` are known to be shorter. Returns such a number for the next longer filling.
static inline size_t add_to_draft(CsFillings *fillings, CsFilling filling, size_t from) {
    CsFilling *const draft = fillings->draft;
    const size_t count = fillings->draft_count;
    const double net = net_length(&filling);
    for (size_t left = from ? 0 : count; left > 0; left /= 2)
        from += draft[from + left / 2].length < filling.length ? left - left / 2 : 0;
    while (from < count && draft[from].length < filling.length)
        from++;
    if ((from < count && net_length(&draft[from]) <= net) ||
        (from > 0 && draft[from - 1].earned >= filling.earned))
        return from;
    size_t to = from;
    while (to < count && draft[to].earned <= filling.earned)
        to++;
    while (from > 0 && net_length(&draft[from - 1]) >= net)
        from--;
    memmove(&draft[from + 1], &draft[to], (count - to) * sizeof *draft);
    draft[from] = filling;
    fillings->draft_count = count + from + 1 - to;
    if (fillings->draft_count < CS_FRONT_MOST)
        return from;
    thin_draft(fillings, CS_FRONT_MOST / 2);
    return 0;
}

static bool keep_draft(CsFillings *fillings, CsFront *front) {
    thin_draft(fillings, fillings->thinning.most);
    const size_t first = fillings->kept_count, end = first + fillings->draft_count;
    CsFilling *const kept = GROW_ARRAY(CsFilling, fillings->kept, &fillings->kept_capacity, end);
    if (!kept)
        return false;
    memcpy(kept + first, fillings->draft, fillings->draft_count * sizeof *kept);
    *front = (CsFront){(uint32_t)first, (uint32_t)end};
    fillings->kept = kept;
    fillings->kept_count = end;
    fillings->draft_count = 0;
    fillings->done++;
    return true;
}

// Length beyond `longest` is sure to count, so it comes off the earnings instead. That also keeps the numbers
// of any tree that matters near the span, and so their rounding small.
static CsFilling join(const CsFillings *fillings, uint32_t outer, uint32_t inner, uint8_t kind,
                      double longest) {
    const CsFilling *const one = &fillings->kept[outer], *const other = &fillings->kept[inner];
    const double length = one->length + other->length, fitting = cs_min(length, longest);
    const double earned = one->earned + other->earned + fillings->price[kind] - (length - fitting);
    return (CsFilling){fitting, earned, outer, inner, .kind = kind};
}

// Once a join fills the room, those with longer inner parts are needless.
static void fill_split(CsFillings *fillings, CsSplit split, int64_t *steps) {
    const CsForestGap gap = fillings->forest->gaps[split.gap];
    const CsFront outer = fillings->fronts[split.outer].inside, inner = fillings->fronts[split.inner].inside;
    const uint8_t kind = fillings->forest->gaps[split.outer].kind;
    for (uint32_t i = outer.first, end = inner.end; i < outer.end && end > inner.first; i++) {
        size_t shorter = 0;
        for (uint32_t j = inner.first; j < end; j++) {
            CsFilling filling = join(fillings, i, j, kind, gap.room);
            if (filling.length >= gap.room)
                end = j;
            filling.length = cs_max(filling.length, gap.least);
            shorter = add_to_draft(fillings, filling, shorter);
            --*steps;
        }
    }
}

bool cs_fillings_weigh(CsFillings *fillings, int64_t *steps) {
    const CsForest *const forest = fillings->forest;
    for (; fillings->done<forest->gap_count && * steps> 0; *steps -= STEPS_PER_GAP) {
        const CsForestGap *const gap = &forest->gaps[fillings->done];
        if (gap->may_be_empty)
            add_to_draft(fillings, (CsFilling){.length = gap->least, .outer = CS_NONE}, 0);
        for (size_t at = gap->first_split; at < gap[1].first_split; at++)
            fill_split(fillings, forest->splits[at], steps);
        if (!keep_draft(fillings, &fillings->fronts[fillings->done].inside))
            return false;
    }
    return true;
}

static void write_row(const CsFilling *kept, uint32_t at, bool mirrored, CsTree *tree) {
    if (kept[at].outer == CS_NONE)
        return;
    write_row(kept, mirrored ? kept[at].inner : kept[at].outer, false, tree);
    tree->row[tree->length++] = kept[at].kind;
    write_row(kept, mirrored ? kept[at].outer : kept[at].inner, true, tree);
}

void cs_fillings_best(CsFillings *fillings, CsTree *tree) {
    const CsForest *const forest = fillings->forest;
    CsFilling *const kept = fillings->kept;
    const uint32_t best = fillings->fronts[forest->gap_count - 1].inside.first;
    *tree = (CsTree){.value = net_length(&kept[best]) + fillings->all_prices};
    kept[best].uses = 1;
    for (size_t at = best + 1; at-- > 0;) {
        if (kept[at].uses == 0 || kept[at].outer == CS_NONE)
            continue;
        kept[kept[at].outer].uses += kept[at].uses;
        kept[kept[at].inner].uses += kept[at].uses;
        tree->surplus[kept[at].kind] += (double)kept[at].uses;
        tree->size += (double)kept[at].uses;
    }
    for (size_t rank = 0; rank < forest->disk_count; rank++)
        tree->surplus[forest->disks->kind[rank]]--;
    if (tree->size <= CS_TREE_MOST)
        write_row(kept, best, false, tree);
}

static bool list_parts(CsFillings *fillings) {
    const CsForest *const forest = fillings->forest;
    CsGapFronts *const fronts = fillings->fronts;
    free(fillings->parts);
    fillings->parts = NEW_ARRAY(uint32_t, 2 * forest->split_count);
    if (!fillings->parts)
        return false;
    for (size_t at = 0; at < forest->split_count; at++) {
        fronts[forest->splits[at].outer].first_part++;
        fronts[forest->splits[at].inner].first_part++;
    }
    for (size_t gap = 0; gap < forest->gap_count; gap++)
        fronts[gap + 1].first_part += fronts[gap].first_part;
    for (uint32_t at = 0; at < forest->split_count; at++) {
        fillings->parts[--fronts[forest->splits[at].outer].first_part] = 2 * at;
        fillings->parts[--fronts[forest->splits[at].inner].first_part] = 2 * at + 1;
    }
    return true;
}

// Whether some filling of a gap, with this rest of a tree, has a value below the aim.
static bool is_promising(const CsFilling *kept, CsFront inside, CsFilling rest, double aim) {
    for (const CsFilling *filling = kept + inside.first; filling < kept + inside.end; filling++) {
        const double excess = cs_max(0, filling->length + rest.length);
        if (excess - filling->earned - rest.earned < aim)
            return true;
        if (excess > 0)
            break;
    }
    return false;
}

// Around one part of a split lie the other part and what is around the whole gap.
static void surround_part(CsFillings *fillings, size_t gap, uint32_t part, double aim, int64_t *steps) {
    CsSplit *const split = &fillings->forest->splits[part / 2];
    if (split->gap == CS_NONE)
        return;
    const CsForestGap own = fillings->forest->gaps[gap];
    const CsFront around = fillings->fronts[split->gap].outside;
    const CsFront beside = fillings->fronts[part % 2 ? split->outer : split->inner].inside;
    bool promising = false;
    for (uint32_t i = around.first, end = beside.end; i < around.end && end > beside.first; i++) {
        for (uint32_t j = beside.first; j < end; j++) {
            const CsFilling rest = join(fillings, i, j, own.kind, -own.least);
            if (rest.length >= -own.least)
                end = j;
            if (is_promising(fillings->kept, fillings->fronts[gap].inside, rest, aim)) {
                promising = true;
                add_to_draft(fillings, rest, 0);
            }
            --*steps;
        }
    }
    *steps -= 2;
    if (!promising)
        split->gap = CS_NONE;
}

bool cs_fillings_prune(CsFillings *fillings, double aim, int64_t *steps) {
    const size_t count = fillings->forest->gap_count;
    for (; fillings->done<2 * count && * steps> 0; *steps -= STEPS_PER_GAP) {
        const size_t at = 2 * count - 1 - fillings->done;
        CsForestGap *const gap = &fillings->forest->gaps[at];
        CsGapFronts *const fronts = &fillings->fronts[at];
        if (at + 1 == count) {
            if (!list_parts(fillings))
                return false;
            add_to_draft(fillings,
                         (CsFilling){.length = -gap->least, .earned = -gap->least - fillings->all_prices}, 0);
        }
        for (size_t part = fronts->first_part; part < fronts[1].first_part; part++)
            surround_part(fillings, at, fillings->parts[part], aim, steps);
        // An empty gap fits in any room, so it does best with the rest that earns most.
        const size_t rests = fillings->draft_count;
        gap->may_be_empty &= rests > 0 && -fillings->draft[rests - 1].earned < aim;
        if (!keep_draft(fillings, &fronts->outside))
            return false;
    }
    return true;
}
