#include "app/inspect/changes.h"

#include "base/memory.h"
#include "core/match.h"

#include <string.h>

// The changes must fit on one line, so more disks than this are counted and not named, and names are cut.
enum { MOST_NAMED = 3, NAME_BYTES = 16 };

typedef struct {
    size_t count;
    Phrase names;
} Tally;

static void tally(Tally *tally, const Shelf *shelf, size_t slot) {
    if (tally->count++ >= MOST_NAMED)
        return;
    const Label label = labels_get(&shelf->labels, shelf->id[slot]);
    phrase_append(&tally->names, "%s%s", tally->count > 1 ? ", " : "",
                  phrase_excerpt(label.text, strlen(label.text), NAME_BYTES).text);
}

static void report(Phrase *changes, const Tally *tally, const char *verb) {
    if (tally->count > 0)
        phrase_append(
            changes, "%s%s %s", changes->text[0] ? "; " : "",
            tally->count > MOST_NAMED ? phrase_counted(tally->count, "disk").text : tally->names.text, verb);
}

// Uses up `before_x`.
static void compare(Changes *changes, const Shelf *before, const Shelf *shelf, const Placement *placed,
                    double *before_x, const uint32_t *twin) {
    const double slack = before->x_rounding + shelf->x_rounding + CS_PROOF_TOLERANCE * placement_span(placed);
    Tally added = {0}, moved = {0}, removed = {0};
    for (size_t i = 0; i < shelf->count; i++) {
        changes->was_at[i] = twin[i] == CS_NONE ? NAN : before_x[twin[i]];
        if (twin[i] == CS_NONE) {
            tally(&added, shelf, i);
            continue;
        }
        before_x[twin[i]] = NAN;
        if (fabs(changes->was_at[i] - placed->x[i]) > slack)
            tally(&moved, shelf, i);
        else
            changes->was_at[i] = placed->x[i];
    }
    for (size_t i = 0; i < before->count; i++)
        if (!isnan(before_x[i]))
            tally(&removed, before, i);
    report(&changes->text, &added, "added");
    report(&changes->text, &moved, "moved");
    report(&changes->text, &removed, "removed");
    if (!changes->text.text[0])
        changes->text = phrase("no change");
    if (added.count == shelf->count) {
        changes->text = phrase("other disks");
        free(changes->was_at);
        changes->was_at = NULL;
    }
}

bool changes_find(Changes *changes, const PageList *list, size_t page, const Placement *placed) {
    const Shelf *const shelf = &list->pages[page].shelf;
    free(changes->was_at);
    *changes = (Changes){0};
    if (page == 0 || page_is_lesson(&list->pages[page]) || list->pages[page].written ||
        placed->count != shelf->count)
        return true;
    const Shelf *const before = &list->pages[page - 1].shelf;
    if (shelf->count > QUICKLY_MATCHED || before->count > QUICKLY_MATCHED)
        return true;
    double *const before_x = COPY_ARRAY(double, before->x ? before->x : before->radius, before->count), span;
    uint32_t *const twin = NEW_ARRAY(uint32_t, shelf->count);
    size_t pairs;
    if (before_x && twin && (before->x || cs_place(before_x, before->count, before_x, &span)) &&
        cs_match(before, shelf, twin, &pairs))
        changes->was_at = NEW_ARRAY(double, shelf->count);
    const bool allocated = changes->was_at;
    if (allocated)
        compare(changes, before, shelf, placed, before_x, twin);
    free(before_x);
    free(twin);
    return allocated;
}
