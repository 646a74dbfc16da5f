// Tells an author what is wrong with a page of a lesson: its `show`, the formulas of its caption, and its
// conditions.
#ifndef COINSHELF_APP_TEACH_LESSON_FAULTS_H
#define COINSHELF_APP_TEACH_LESSON_FAULTS_H

#include "io/page.h"

// Judges the page as written, and leaves `faults` empty if there are none. Its number counts from 1. Returns
// false when out of memory.
bool lesson_faults(const Page *page, size_t number, Phrase *faults);

#endif
