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
        page->judged.allowed_depth = claim.check.allowed_depth;
        if (answer->has_span && answer->span > 0 && isfinite(answer->span))
            page->claim = (StatedSpan){answer->span, answer->span_rounding, claim.left};
    }
    claim_free(&claim);
    return made;
}
