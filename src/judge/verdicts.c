#include "judge/verdicts.h"

#include "base/memory.h"
#include "judge/page.h"
#include "judge/trace.h"

bool judged_answers_init(JudgedAnswers *judged, const PageList *list, Slice printout,
                         const JudgeOptions *options) {
    *judged = (JudgedAnswers){.list = list,
                              .options = *options,
                              .answers = NEW_ZEROED(Answer, list->count),
                              .judgements = NEW_ZEROED(Judgement, list->count)};
    return judged->answers && judged->judgements &&
           answers_or_trace_read(printout.start, slice_length(printout), list, &options->printout,
                                 judged->answers);
}

bool judge_next_answer(JudgedAnswers *judged, const coinshelf_options *search) {
    const size_t index = judged->judged_count++;
    Judgement *const judgement = &judged->judgements[index];
    JudgeOptions options = judged->options;
    options.search = *search;
    if (!judge_answer(&judged->list->pages[index].shelf, &judged->answers[index], &options, judgement))
        return false;
    judged->undecided_count += judgement->verdict == VERDICT_UNDECIDED;
    if (verdict_is_wrong(judgement->verdict)) {
        judged->mistakes = judged->wrong_count ? judged->mistakes & judgement->mistakes : judgement->mistakes;
        judged->wrong_count++;
    }
    return true;
}

void judged_answers_free(JudgedAnswers *judged) {
    for (size_t i = 0; judged->answers && judged->judgements && i < judged->list->count; i++) {
        answer_free(&judged->answers[i]);
        judgement_free(&judged->judgements[i]);
    }
    free(judged->answers);
    free(judged->judgements);
    *judged = (JudgedAnswers){0};
}

Mistakes likely_mistakes(const JudgedAnswers *judged, size_t index) {
    return verdict_is_wrong(judged->judgements[index].verdict) ? judged->mistakes : 0;
}

bool judged_answers_pages(const JudgedAnswers *judged, PageList *pages) {
    for (size_t i = 0; i < judged->list->count; i++) {
        if (!judgement_pages(&judged->list->pages[i].shelf, &judged->answers[i], &judged->options,
                             &judged->judgements[i], likely_mistakes(judged, i), pages))
            return false;
    }
    return true;
}
