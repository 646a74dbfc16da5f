#include "app/inspect/comparisons.h"

#include "app/inspect/changes.h"
#include "app/inspect/checks.h"
#include "app/view/wording.h"
#include "base/memory.h"
#include "core/match.h"

#include <string.h>

// Roughly the shares of the time that reading takes in comparing, and placing in pairing.
static const double READING_SHARE = 0.4, PLACING_SHARE = 0.3;

struct MatchJob {
    Job job;
    Shelf own; // These two are copies.
    Page page;
    Comparison found; // only what pairing fills in
    bool succeeded;
    MatchJob *next; // among the abandoned
};

static const Page *comparison_page(const Comparison *comparison, const Document *document) {
    const PageList *const list = &comparison->list;
    return list->count ? &list->pages[cs_fewer(document->page, list->count - 1)] : NULL;
}

const Shelf *comparison_shelf(const Comparison *comparison, const Document *document) {
    const Page *const page = comparison_page(comparison, document);
    return page ? &page->shelf : NULL;
}

static Phrase disk_text(const Shelf *shelf, size_t slot) {
    return phrase("%s (radius %s)", disk_name(&shelf->labels, shelf->id[slot]).text,
                  phrase_number(shelf->radius[slot], COMPARED_DIGITS).text);
}

// The first disk on each side that the other lacks.
static bool name_strangers(const Shelf *own, const Shelf *shelf, const uint32_t *twin, Phrase *strangers) {
    bool *const paired = NEW_ZEROED(bool, own->count);
    if (!paired)
        return false;
    size_t extra = shelf->count, missing = 0;
    for (size_t slot = shelf->count; slot-- > 0;) {
        if (twin[slot] == CS_NONE)
            extra = slot;
        else
            paired[twin[slot]] = true;
    }
    while (missing < own->count && paired[missing])
        missing++;
    free(paired);
    *strangers = phrase("%s", "");
    if (missing < own->count)
        phrase_append(strangers, "It lacks %s. ", disk_text(own, missing).text);
    if (extra < shelf->count)
        phrase_append(strangers, "Only it has %s.", disk_text(shelf, extra).text);
    return true;
}

static void match(Job *base) {
    MatchJob *const job = (MatchJob *)base;
    const Shelf *const own = &job->own, *const shelf = &job->page.shelf;
    Placement *const placed = &job->found.placed;
    size_t pairs = 0;
    job->succeeded = place_and_check(&job->page, placed, &job->found.check) &&
                     job_report(base, PLACING_SHARE) && cs_match(own, shelf, placed->id, &pairs) &&
                     job_report(base, 1) && name_strangers(own, shelf, placed->id, &job->found.strangers);
    for (size_t i = 0; job->succeeded && i < placed->count; i++)
        placed->id[i] = placed->id[i] == CS_NONE ? shelf->id[i] | FOREIGN_ID : own->id[placed->id[i]];
    job->found.missing = own->count - pairs;
    job->found.extra = shelf->count - pairs;
}

static void unmatch(Comparison *comparison) {
    placement_free(&comparison->placed);
    cs_check_free(&comparison->check);
    comparison->check = (CsCheck){0};
    comparison->strangers = phrase("%s", "");
    comparison->missing = comparison->extra = 0;
    comparison->unmatched = true;
}

// Its result is dropped if the disks have changed again meanwhile. Returns false if it ran out of memory.
static bool end_match(Comparison *comparison) {
    MatchJob *const job = comparison->job;
    if (!job)
        return true;
    job_end(&job->job);
    const bool succeeded = job->succeeded;
    if (succeeded && !comparison->unmatched) {
        comparison->was_paired = true;
        comparison->placed = job->found.placed;
        comparison->check = job->found.check;
        comparison->missing = job->found.missing;
        comparison->extra = job->found.extra;
        comparison->strangers = job->found.strangers;
    } else {
        unmatch(&job->found);
    }
    shelf_free(&job->own);
    page_free(&job->page);
    free(job);
    comparison->job = NULL;
    return succeeded;
}

static bool update_match(Comparison *comparison, const Document *document, Wake *wake) {
    const Shelf *const own = document_shelf(document), *const shelf = comparison_shelf(comparison, document);
    if (comparison->job && !job_finished(&comparison->job->job))
        return true;
    const bool ended = end_match(comparison);
    if (!comparison->unmatched || !shelf)
        return ended;
    comparison->unmatched = false;
    MatchJob *const job = comparison->job = NEW_ZEROED(MatchJob, 1);
    if (!job)
        return false;
    if (!shelf_copy(&job->own, own) || !page_copy(&job->page, comparison_page(comparison, document)))
        return end_match(comparison);
    job->job.run = match;
    job->job.wake = wake;
    job_start(&job->job, own->count + shelf->count <= QUICKLY_MATCHED);
    return !job_finished(&job->job) || end_match(comparison);
}

bool comparison_awaited(const Comparison *comparison, double *share) {
    const double reading = comparison->was_paired ? 0 : READING_SHARE;
    if (comparison->job) {
        *share = reading + (1 - reading) * atomic_load(&comparison->job->job.share);
        return true;
    }
    *share = reading * reader_progress(comparison->reader);
    return comparison->list.count == 0 && !reader_is_pipe(comparison->reader) && !comparison->trouble.text[0];
}

Phrase comparison_difference(const Comparison *comparison, const Document *document, const Placement *here) {
    const Shelf *const own = document_shelf(document), *const shelf = comparison_shelf(comparison, document);
    const Placement *const there = &comparison->placed;
    if (!shelf || comparison->strangers.text[0] || there->count != here->count)
        return comparison->strangers;
    const double slack =
        2 * (own->x_rounding + shelf->x_rounding) + CS_PROOF_TOLERANCE * placement_span(here);
    for (size_t slot = 0; slot < here->count; slot++) {
        const double shift = (there->x[slot] - there->geometry.left) - (here->x[slot] - here->geometry.left);
        if (there->id[slot] != here->id[slot] && there->radius[slot] != here->radius[slot])
            return phrase("The orders part at disk %s from the left, where it has %s in place of %s.",
                          phrase_count(slot + 1).text, disk_name(&own->labels, there->id[slot]).text,
                          disk_name(&own->labels, here->id[slot]).text);
        if (fabs(shift) > slack)
            return phrase("The first disk to differ is %s, which it puts %s further %s.",
                          disk_name(&own->labels, here->id[slot]).text,
                          phrase_number(fabs(shift), COMPARED_DIGITS).text, shift > 0 ? "right" : "left");
    }
    return phrase("Every disk stands in the same place.");
}

void comparisons_unmatch(Comparisons *comparisons) {
    for (size_t i = 0; i < comparisons->count; i++)
        unmatch(&comparisons->files[i]);
}

bool comparisons_busy(const Comparisons *comparisons) {
    for (size_t i = 0; i < comparisons->count; i++)
        if (comparisons->files[i].job)
            return true;
    return false;
}

bool comparisons_shown(const Comparisons *comparisons) {
    for (size_t i = 0; i < comparisons->count; i++)
        if (comparisons->files[i].list.count > 0)
            return true;
    return false;
}

void comparisons_remove(Comparisons *comparisons, size_t index) {
    Comparison *const comparison = &comparisons->files[index];
    reader_stop(comparison->reader);
    page_list_free(&comparison->list);
    unmatch(comparison);
    if (comparison->job) {
        job_cancel(&comparison->job->job);
        comparison->job->next = comparisons->abandoned;
        comparisons->abandoned = comparison->job;
    }
    const size_t later = --comparisons->count - index;
    bool *const drawn = &comparisons->drawn[CS_ALGORITHM_COUNT + index];
    memmove(comparison, comparison + 1, later * sizeof *comparison);
    memmove(drawn, drawn + 1, later * sizeof *drawn);
    if (comparisons->count == 0)
        memset(comparisons->drawn, 0, sizeof comparisons->drawn);
}

static void end_abandoned(Comparisons *comparisons, bool wait) {
    for (MatchJob *job; (job = comparisons->abandoned) && (wait || job_finished(&job->job));) {
        comparisons->abandoned = job->next;
        end_match(&(Comparison){.unmatched = true, .job = job});
    }
}

static void take(Comparison *comparison, Reading *reading, Notice *news) {
    const bool pipe = reader_is_pipe(comparison->reader);
    notice_trouble(news, &comparison->trouble, reading->error.text);
    if (reading->error.text[0] && !pipe)
        return;
    if (comparison->list.count == 0)
        notice_tell(news, "%s", reading->notes.text);
    if (!pipe)
        page_list_free(&comparison->list);
    notice_memory(news, page_list_append(&comparison->list, &reading->list));
    unmatch(comparison);
}

void comparisons_update(Comparisons *comparisons, const Document *document, Wake *wake, Notice *news) {
    end_abandoned(comparisons, false);
    for (size_t i = comparisons->count; i-- > 0;) {
        Comparison *const comparison = &comparisons->files[i];
        Delivery delivery;
        if (reader_take(comparison->reader, &delivery)) {
            take(comparison, &delivery.reading, news);
            page_list_free(&delivery.reading.list);
        }
        notice_memory(news, update_match(comparison, document, wake));
        if (comparison->list.count == 0 && reader_ended(comparison->reader))
            comparisons_remove(comparisons, i);
    }
}

void comparisons_add(Comparisons *comparisons, Source source, const ReadOptions *options, bool watch,
                     Wake *wake, Notice *news) {
    if (comparisons->count == MOST_COMPARISONS) {
        notice_fail(news, "At most %d further files can be compared.", MOST_COMPARISONS);
        return;
    }
    SourceReader *const reader =
        reader_start(source, options, watch ? READER_WATCHING : READER_ONCE, NO_VERSION, wake);
    if (!notice_memory(news, reader))
        return;
    comparisons->drawn[CS_ALGORITHM_COUNT + comparisons->count] = true;
    comparisons->files[comparisons->count++] =
        (Comparison){.name = phrase("%s", source_name(source)), .reader = reader};
}

void comparisons_close(Comparisons *comparisons) {
    while (comparisons->count > 0)
        comparisons_remove(comparisons, comparisons->count - 1);
    end_abandoned(comparisons, true);
}
