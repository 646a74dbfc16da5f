#include "judge/page.h"

#include <stdlib.h>
#include <string.h>

// More would push the verdict's reason out of sight.
enum { MOST_RADII_IN_CAPTION = 12 };

static Phrase caption_of(const SolverClaim *claim, const JudgeOptions *options, const Judgement *judgement,
                         Mistakes mistakes) {
    const Phrase input = claim->shelf->count > MOST_RADII_IN_CAPTION
                             ? phrase_counted(claim->shelf->count, "disk")
                             : phrase("radii %s", radii_text(claim->shelf, NULL).text);
    return phrase("%s on %s: %s%s%s", verdict_word(judgement->verdict), input.text, judgement->text.text,
                  mistakes ? " " : "", mistakes_text(mistakes, claim->shelf, claim->answer, options).text);
}

static bool place_disks(SolverClaim *claim, const Judgement *judgement, Mistakes mistakes, PageShows *shows) {
    if (!mistakes_place(mistakes, claim))
        return false;
    *shows = claim->answer->x   ? SHOWS_PRINTED_POSITIONS
             : claim->printed.x ? SHOWS_MISTAKE
             : claim->order     ? SHOWS_PRINTED_ORDER
                                : SHOWS_EXPECTED;
    return *shows != SHOWS_EXPECTED || !judgement->better_order ||
           shelf_permute(&claim->printed, judgement->better_order);
}

bool judgement_page(const Shelf *shelf, const Answer *answer, const JudgeOptions *options,
                    const Judgement *judgement, Mistakes mistakes, Page *page) {
    const Ruling ruling = verdict_ruling(judgement->verdict);
    SolverClaim claim;
    bool made = claim_init(&claim, shelf, answer, options);
    // A span that its own order does not give is evidence enough, whatever the other shelves show.
    if (made && !mistakes && !claim_is_consistent(&claim))
        mistakes = judgement->mistakes;
    mistakes = ruling == RULING_WRONG ? mistakes : 0;
    const Phrase caption = made ? caption_of(&claim, options, judgement, mistakes) : (Phrase){""};
    made = made && place_disks(&claim, judgement, mistakes, &page->judged.shows) &&
           page_set_text(page, PAGE_CAPTION, caption.text, strlen(caption.text));
    if (made) {
        page->shelf = claim.printed;
        claim.printed = (Shelf){0};
        page->judged.ruling = ruling;
        page->judged.task = claim.task;
        page->judged.allowed_depth = claim.check.allowed_depth;
        if (answer->has_span && answer->span > 0 && isfinite(answer->span))
            page->claim = (StatedSpan){answer->span, answer->span_rounding, claim.left};
    }
    claim_free(&claim);
    return made;
}

// Sets *fault to the index of the first frame at fault, unless only the answer is.
static bool find_fault(const Answer *answer, const Judgement *judgement, double allowed_depth,
                       size_t *fault) {
    if (judgement->verdict == VERDICT_WRONG_STEP)
        *fault = judgement->wrong_step.step - 1;
    bool done = true;
    for (size_t i = 0; done && judgement->verdict == VERDICT_OVERLAP && i < *fault; i++) {
        CsCheck check = {0};
        done = cs_check(&answer->frames.pages[i].shelf, (StatedSpan){0}, allowed_depth, &check);
        *fault = check.disks_at_fault > 0 ? i : *fault;
        cs_check_free(&check);
    }
    return done;
}

// A frame before the fault is called right only if its step was judged.
static bool add_frame(const Page *frame, size_t index, size_t fault, const Judgement *judgement,
                      const Page *last, PageList *pages) {
    Page *const page = page_list_add(pages);
    if (!page || !shelf_copy(&page->shelf, &frame->shelf))
        return false;
    page->judged = last->judged;
    page->judged.shows = SHOWS_PRINTED_POSITIONS;
    page->judged.continues = index > 0;
    if (index == fault)
        page->judged.misplaced = judgement->wrong_step.disk;
    Phrase caption = phrase("%s", last->text[PAGE_CAPTION]);
    if (index < fault) {
        const bool allowed = judgement->wrong_step.judged;
        const char *const own = frame->text[PAGE_CAPTION];
        caption = phrase(allowed ? "Step %zu is allowed." : "Frame %zu of the trace.", index + 1);
        if (own)
            phrase_append(&caption, " It says “%s”.",
                          phrase_excerpt(own, strlen(own), PHRASE_BYTES / 2).text);
        if (last->judged.ruling == RULING_WRONG)
            page->judged.ruling = allowed ? RULING_RIGHT : RULING_UNDECIDED;
    }
    return page_set_text(page, PAGE_CAPTION, caption.text, strlen(caption.text));
}

bool judgement_pages(const Shelf *shelf, const Answer *answer, const JudgeOptions *options,
                     const Judgement *judgement, Mistakes mistakes, PageList *pages) {
    // The last page always has the whole shelf, which the window needs to run the solver again.
    const bool ends_whole = answer->frames.count > 0 && answer->x;
    const size_t count = answer->frames.count + !ends_whole;
    size_t fault = count - 1;
    Page last = {0};
    bool made = judgement_page(shelf, answer, options, judgement, mistakes, &last) &&
                find_fault(answer, judgement, last.judged.allowed_depth, &fault);
    for (size_t i = 0; made && i < answer->frames.count; i++)
        made = add_frame(&answer->frames.pages[i], i, fault, judgement, &last, pages);
    if (made && ends_whole)
        pages->pages[pages->count - 1].claim = last.claim;
    else if (made)
        made = page_list_append(pages, &(PageList){.pages = &last, .count = 1});
    if (!made || ends_whole)
        page_free(&last);
    return made;
}
