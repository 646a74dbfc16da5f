#include "cli/summary.h"

#include "cli/triples.h"

#include <string.h>

Phrase printable(const char *text) {
    return phrase_excerpt(text, strlen(text), PHRASE_BYTES);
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
        written =
            fprintf(file, "%15.*g %15.*g  %s\n", DIGITS, solution->x[place], DIGITS, shelf->radius[slot],
                    printable(labels_get(&shelf->labels, shelf->id[slot]).text).text) > 0;
    }
    return written;
}

static bool write_summary(FILE *file, const Shelf *shelf, const Solved *solved) {
    const coinshelf_result *const result = &solved->result;
    return (!shelf->caption || fprintf(file, "Caption      %s\n", printable(shelf->caption).text) > 0) &&
           fprintf(file,
                   "Span         %s (%s)\n"
                   "Lower bound  %s\n"
                   "Algorithm    %s\n"
                   "Disks        %s\n"
                   "Linear case  %s\n",
                   phrase_number(result->span, DIGITS).text, verdict(result).text,
                   phrase_number(result->lower_bound, DIGITS).text, cs_algorithms[solved->algorithm].name,
                   phrase_count(shelf->count).text, solved->linear_case ? "yes" : "no") > 0 &&
           write_triples(file, shelf, solved->solution.order, result->span) &&
           write_disks(file, shelf, &solved->solution);
}

bool write_summaries(FILE *file, const ShelfList *list, const Solved *solved) {
    for (size_t i = 0; i < list->count; i++) {
        if (list->count > 1 &&
            fprintf(file, "%sShelf        %zu of %zu\n", i ? "\n" : "", i + 1, list->count) < 0)
            return false;
        if (!write_summary(file, &list->shelves[i], &solved[i]))
            return false;
    }
    return true;
}
