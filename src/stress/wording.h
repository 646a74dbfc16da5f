// Which words come before a solver's span, as learnt from shelves so small that no search can miss it. They
// only choose among numbers that the reader's rules leave, and never overrule those.
#ifndef COINSHELF_STRESS_WORDING_H
#define COINSHELF_STRESS_WORDING_H

#include "judge/answer.h"

// {0} knows nothing.
typedef struct {
    bool learnt;
    char span[CANDIDATE_WORDS_BYTES];
    char others[2 * MOST_CANDIDATES][CANDIDATE_WORDS_BYTES]; // those before numbers that are nothing like it
    size_t other_count;
} Wording;

bool candidate_is_right(const SpanCandidate *candidate, double span);

// From the answers to two shelves, whose right spans are given.
Wording wording_learn(const Answer *const answers[2], const double spans[2]);
// Gives a span to an answer that has rivals, if the wording tells which.
void wording_settle(const Wording *wording, Answer *answer);

#endif
