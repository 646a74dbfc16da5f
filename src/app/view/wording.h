// Words that several parts of the window share.
#ifndef COINSHELF_APP_VIEW_WORDING_H
#define COINSHELF_APP_VIEW_WORDING_H

#include "base/phrase.h"
#include "core/check.h"

// Short enough for a sentence.
Phrase disk_name(const Labels *labels, uint32_t id);
// "1.5 shorter", "2 longer" or "no change".
Phrase change_text(double before, double after);
// "1 overlap", or "over 1,000 overlaps".
Phrase overlaps_text(const CsCheck *check);

#endif
