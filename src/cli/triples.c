#include "cli/triples.h"

#include "base/memory.h"
#include "core/hardness/reduction.h"

static bool write_decoded(FILE *file, const Shelf *shelf, const uint32_t *order,
                          const CsReduction *reduction) {
    uint32_t *const ids = NEW_ARRAY(uint32_t, shelf->count);
    CsGroup *const groups = NEW_ARRAY(CsGroup, reduction->triples);
    bool written = ids && groups;
    for (size_t place = 0; written && place < shelf->count; place++)
        ids[place] = shelf->id[order ? order[place] : place];
    if (written && cs_reduction_decode(reduction, ids, shelf->count, groups))
        for (size_t i = 0; written && i < reduction->triples; i++)
            written = fprintf(file, "%-12s %s\n", i ? "" : "Triples", cs_group_text(&groups[i]).text) > 0;
    free(ids);
    free(groups);
    return written;
}

bool write_triples(FILE *file, const Shelf *shelf, const uint32_t *order, double span) {
    CsReduction reduction;
    const bool written =
        cs_reduction_recognise(shelf, &reduction) &&
        (reduction.triples == 0 || !cs_meets_bound(span, 2 * (double)(reduction.triples + 1)) ||
         write_decoded(file, shelf, order, &reduction));
    cs_reduction_free(&reduction);
    return written;
}
