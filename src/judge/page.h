// Turns a judged answer into a page for the window, so that the user sees the fault and does not only read of
// it. It is an ordinary Page with a caption, so the window needs to know nothing of judging.
#ifndef COINSHELF_JUDGE_PAGE_H
#define COINSHELF_JUDGE_PAGE_H

#include "judge/judge.h"

// The page has the disks as the solver printed them or seems to believe them, or else as they should stand.
// Its caption is the verdict. `mistakes` fit every wrong answer seen. Returns false when out of memory.
bool judgement_page(const Shelf *shelf, const Answer *answer, const JudgeOptions *options,
                    const Judgement *judgement, Mistakes mistakes, Page *page);
// Appends that page, or a page for each frame of a trace. Those from the first at fault on are wrong.
bool judgement_pages(const Shelf *shelf, const Answer *answer, const JudgeOptions *options,
                     const Judgement *judgement, Mistakes mistakes, PageList *pages);

#endif
