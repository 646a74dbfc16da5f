#include "judge/page.h"

#include <stdlib.h>
#include <string.h>

static Phrase caption_of(const Shelf *shelf, const Answer *answer, const JudgeOptions *options,
                         const Judgement *judgement, Mistakes mistakes) {
    if (!verdict_is_wrong(judgement->verdict))
        return phrase("%s: %s", judgement->verdict == VERDICT_RIGHT ? "Right" : "Undecided",
                      judgement->text.text);
    return phrase("Wrong: %s%s%s", judgement->text.text, mistakes ? " " : "",
                  mistakes_text(mistakes, shelf, answer, options).text);
}

bool judgement_page(const Shelf *shelf, const Answer *answer, const JudgeOptions *options,
                    const Judgement *judgement, Mistakes mistakes, Shelf *page) {
    const bool wrong = verdict_is_wrong(judgement->verdict);
    const Phrase text = caption_of(shelf, answer, options, judgement, mistakes);
    char *const caption = copy_text(text.text, strlen(text.text));
    SolverClaim claim = {0};
    const bool made =
        caption && claim_init(&claim, shelf, answer, options) && mistakes_place(wrong ? mistakes : 0, &claim);
    if (made) {
        *page = claim.printed;
        claim.printed = (Shelf){0};
        free(page->caption);
        page->caption = caption;
        page->answered_wrongly = wrong;
        if (wrong && answer->has_span && answer->span > 0 && isfinite(answer->span)) {
            page->claimed_span = answer->span;
            page->claim_rounding = answer->span_rounding;
        } else {
            page->claimed_left = 0;
        }
    } else {
        free(caption);
    }
    claim_free(&claim);
    return made;
}
