// What was taken as what in the output for one shelf.
#ifndef COINSHELF_JUDGE_ANSWER_PARTS_H
#define COINSHELF_JUDGE_ANSWER_PARTS_H

#include "base/phrase.h"
#include "judge/answer_lists.h"

typedef struct {
    Lists lists;
    double largest_diameter, diameters;
    double expected; // NAN if not known
    const Token *span;
    const Reading *order, *placement;
    size_t stray_first, stray_end; // an order that is not of these disks
} Parts;

// For Answer.taken_as.
Phrase parts_text(const Parts *parts);

#endif
