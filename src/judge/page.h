// A judged answer becomes a page for the window.
#ifndef COINSHELF_JUDGE_PAGE_H
#define COINSHELF_JUDGE_PAGE_H

#include "judge/judge.h"

// Makes a page for the window: the disks as the solver believes they stand, its claimed span, and the
// verdict as the caption. Returns false when out of memory.
bool judgement_page(const Shelf *shelf, const Answer *answer, const JudgeOptions *options,
                    const Judgement *judgement, Mistakes mistakes, Shelf *page);

#endif
