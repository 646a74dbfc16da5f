// Short phrases that several notices and panels need, kept in one place so that the same thing is always said
// in the same way.
#ifndef COINSHELF_APP_VIEW_WORDING_H
#define COINSHELF_APP_VIEW_WORDING_H

#include "base/phrase.h"
#include "core/check.h"

// Significant digits: few for a number that is read in a sentence, more for one that tells two files apart,
// and for a tip nearly all that rounding leaves true.
enum { PROSE_DIGITS = 4, COMPARED_DIGITS = 6, TIP_DIGITS = 12 };

// A disk's name, cut short enough for a sentence.
Phrase disk_name(const Labels *labels, uint32_t id);
// "1.5 shorter", "2 longer" or "no change".
Phrase change_text(double before, double after);
// "1 overlap", or "over 1,000 overlaps".
Phrase overlaps_text(const CsCheck *check);

#endif
