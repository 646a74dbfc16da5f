// The orders that a search begins with.
#ifndef COINSHELF_CORE_SEARCH_BEST_START_H
#define COINSHELF_CORE_SEARCH_BEST_START_H

#include "core/search/best_record.h"

// Offers every quick algorithm's order whatever the limits, then two orders of large disks, filled up.
void cs_offer_starts(CsRecord *record, size_t chain_length);

#endif
