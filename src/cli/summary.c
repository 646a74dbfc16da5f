#include "cli/summary.h"

#include "base/memory.h"
#include "base/quote.h"
#include "core/hardness/reduction.h"

#include <string.h>

Phrase printable(const char *text) {
    return phrase_excerpt(text, strlen(text), PHRASE_BYTES);
}

bool write_line(FILE *file, const char *title, const char *text) {
    return fprintf(file, "%-12s %s\n", title, text) > 0;
}

Phrase label_at(const Shelf *shelf, uint32_t slot) {
    return escaped(labels_get(&shelf->labels, shelf->id[slot]).text);
}

static bool write_decoded(FILE *file, const Shelf *shelf, const uint32_t *order,
                          const CsReduction *reduction) {
    uint32_t *const ids = NEW_ARRAY(uint32_t, shelf->count);
    CsGroup *const groups = NEW_ARRAY(CsGroup, reduction->triples);
    bool written = ids && groups;
    for (size_t place = 0; written && place < shelf->count; place++)
        ids[place] = shelf->id[order ? order[place] : place];
    if (written && cs_reduction_decode(reduction, ids, shelf->count, groups))
        for (size_t i = 0; written && i < reduction->triples; i++)
            written = write_line(file, i ? "" : "Triples", cs_group_text(&groups[i]).text);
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

static Phrase verdict(const coinshelf_result *result) {
    if (result->optimal)
        return phrase("optimal");
    return phrase("at most %s above optimal",
                  phrase_percent_at_most(result->span / result->lower_bound - 1).text);
}

// The label comes last, where its width cannot push the numbers out of line.
static bool write_disks(FILE *file, const Shelf *shelf, const CsSolution *solution) {
    bool written = shelf->count == 0 || fprintf(file, "\n%15s %15s  label\n", "x", "radius") > 0;
    for (size_t place = 0; written && place < shelf->count; place++) {
        const uint32_t slot = solution->order[place];
        written = fprintf(file, "%15.*g %15.*g  %s\n", DIGITS, solution->x[place], DIGITS,
                          shelf->radius[slot], label_at(shelf, slot).text) > 0;
    }
    return written;
}

static bool write_summary(FILE *file, const Page *page, const Solved *solved) {
    const Shelf *const shelf = &page->shelf;
    const coinshelf_result *const result = &solved->result;
    const Phrase span = phrase("%s (%s)", phrase_number(result->span, DIGITS).text, verdict(result).text);
    return (!page->text[PAGE_CAPTION] ||
            write_line(file, "Caption", printable(page->text[PAGE_CAPTION]).text)) &&
           write_line(file, "Span", span.text) &&
           write_line(file, "Lower bound", phrase_number(result->lower_bound, DIGITS).text) &&
           write_line(file, "Algorithm", cs_algorithms[solved->algorithm].name) &&
           write_line(file, "Disks", phrase_count(shelf->count).text) &&
           write_line(file, "Linear case", solved->linear_case ? "yes" : "no") &&
           write_triples(file, shelf, solved->solution.order, result->span) &&
           write_disks(file, shelf, &solved->solution);
}

bool write_summaries(FILE *file, const PageList *list, const Solved *solved) {
    for (size_t i = 0; i < list->count; i++) {
        if (list->count > 1 &&
            fprintf(file, "%sShelf        %zu of %zu\n", i ? "\n" : "", i + 1, list->count) < 0)
            return false;
        if (!write_summary(file, &list->pages[i], &solved[i]))
            return false;
    }
    return true;
}
