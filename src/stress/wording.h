// Which words come before a solver's span, as learnt from shelves so small that no search can miss it. They
// never overrule a number that a known word announces, or a wrong answer could hide behind a right log.
#ifndef COINSHELF_STRESS_WORDING_H
#define COINSHELF_STRESS_WORDING_H

#include "judge/answer.h"

// {0} knows nothing.
typedef struct {
    bool learnt;
    char span[CANDIDATE_WORDS_BYTES];
    char others[2 * MOST_CANDIDATES][CANDIDATE_WORDS_BYTES]; // those before numbers that are nothing like it
    size_t other_count;
} SpanWording;

bool candidate_is_right(const SpanCandidate *candidate, double span);

// From the answers to two shelves, whose right spans are given.
SpanWording wording_learn(const Answer *const answers[2], const double spans[2]);
// Whether the printout should be read again, with the learnt words as its `span_after`.
bool wording_settles(const SpanWording *wording, const Answer *answer);

#endif
