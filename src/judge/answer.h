// What a solver said about one shelf: a span, an order or positions, as far as it printed them, and how they
// were told apart. This is all that passes from reading a printout (`printout/printout.h`) to judging it
// (`judge.h`), which never sees the text.
#ifndef COINSHELF_JUDGE_ANSWER_H
#define COINSHELF_JUDGE_ANSWER_H

#include "base/phrase.h"
#include "io/page.h"

// A message can list only a few numbers that could be the span, each with a short clause.
enum { MOST_CANDIDATES = 8, CANDIDATE_WORDS_BYTES = 64 };
// Indices may count the disks as given, by rising size or by falling size.
enum { OTHER_READINGS = 3 };

// What the user has said about the printout. {0} leaves everything to the rules.
typedef struct {
    const char *span_after; // the span is the number after the last place where this text stands
    const char *encoding;   // that of a printout which is not Unicode
} AnswerOptions;

// A number that could be the span: the last one that follows these words.
typedef struct {
    double value, rounding;
    bool whole;
    char words[CANDIDATE_WORDS_BYTES]; // fit to be `span_after`; empty if no words come before it
} SpanCandidate;

// For one shelf. {0} is no answer.
typedef struct {
    double span;
    double span_rounding; // how far its printed digits may be from the solver's own value
    uint32_t *order;      // slots of the shelf from left to right, each once; or NULL
    double *x;            // footpoints by slot of the shelf; or NULL
    double x_rounding;
    PageList frames; // of a trace, with the ids of the shelf; or none
    // The one that the rules prefer comes first. Times, bounds and counts are never among them.
    SpanCandidate *candidates;
    size_t candidate_count;
    // Above 0 if the rules left different numbers: they are the first candidates, and there is no span.
    size_t rival_count;
    // What the order or positions come to if they are read as indices: into the input, or into a copy of it
    // that is sorted by rising or by falling size. 0 where they cannot be read so.
    double other_spans[OTHER_READINGS];
    bool fits_sorted[2]; // whether the rising and the falling copy give the printed span
    bool has_span;
    bool announced;   // A known word, such as "span", stands before the span.
    bool whole_span;  // The span was printed without a fraction.
    bool sorted_copy; // the order or positions fit only if the solver numbers its disks by size
    bool wrong_disks; // it printed an order or positions, but not of these disks
    Phrase doubt;     // Why the printout cannot be judged, and the way on; or empty.
    Phrase taken_as;  // as "18.944 as the span, and 2 0 1 as the order, by indices from 0"
} Answer;

void answer_free(Answer *answer);

#endif
