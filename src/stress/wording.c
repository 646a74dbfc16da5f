#include "stress/wording.h"

#include "judge/allowances.h"

#include <string.h>

// A number within this share of the span may be the solver's wrong answer, so it is not ruled out.
static const double near_share = 0.25;

static bool is_other(const SpanWording *wording, const char *words) {
    for (size_t i = 0; i < wording->other_count; i++)
        if (strcmp(wording->others[i], words) == 0)
            return true;
    return false;
}

// The one number that may still be the span, or NULL. Equal numbers after different words are two.
static const SpanCandidate *sole_candidate(const SpanWording *wording, const Answer *answer) {
    const SpanCandidate *sole = NULL;
    for (size_t i = 0; i < answer->candidate_count; i++) {
        const SpanCandidate *const candidate = &answer->candidates[i];
        const bool left_by_rules = answer->rival_count
                                       ? i < answer->rival_count
                                       : !answer->announced || candidate->value == answer->span;
        if (!left_by_rules || is_other(wording, candidate->words))
            continue;
        if (sole)
            return NULL;
        sole = candidate;
    }
    return sole;
}

bool candidate_is_right(const SpanCandidate *candidate, double span) {
    const double rounding = candidate->whole ? 0.5 : candidate->rounding;
    return fabs(candidate->value - span) <= rounding + RECOGNISED_SPAN_NOISE * span;
}

SpanWording wording_learn(const Answer *const answers[2], const double spans[2]) {
    SpanWording wording = {0};
    for (size_t i = 0; i < 2; i++)
        for (size_t j = 0; j < cs_fewer(answers[i]->candidate_count, MOST_CANDIDATES); j++) {
            const SpanCandidate *const candidate = &answers[i]->candidates[j];
            if (fabs(candidate->value - spans[i]) > near_share * spans[i])
                memcpy(wording.others[wording.other_count++], candidate->words, sizeof candidate->words);
        }
    const SpanCandidate *const one = sole_candidate(&wording, answers[0]);
    const SpanCandidate *const other = sole_candidate(&wording, answers[1]);
    wording.learnt = one && other && strcmp(one->words, other->words) == 0 &&
                     candidate_is_right(one, spans[0]) && candidate_is_right(other, spans[1]);
    if (wording.learnt)
        memcpy(wording.span, one->words, sizeof one->words);
    return wording;
}

bool wording_settles(const SpanWording *wording, const Answer *answer) {
    if (!wording->learnt || (answer->announced && answer->rival_count == 0))
        return false;
    for (size_t i = 0; i < answer->candidate_count; i++) {
        const char *const words = answer->candidates[i].words;
        if (strcmp(words, wording->span) == 0)
            return i > 0 || !answer->has_span;
        // New words that the rules prefer, such as "improved to", may announce a better span.
        if (i < answer->rival_count && !is_other(wording, words))
            return false;
    }
    return false;
}
