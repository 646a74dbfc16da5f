// The ways of writing a shelf that solvers read.
#ifndef COINSHELF_STRESS_LAYOUT_H
#define COINSHELF_STRESS_LAYOUT_H

#include "judge/answer.h"

#include <stdio.h>

typedef enum { FEED_COUNTED, FEED_CASES, FEED_LIST, FEED_JSON, FEED_COUNT } Feed;
// Up to a NULL.
extern const char *const feed_names[];

// One spelling of a feed.
typedef struct {
    Feed feed;
    bool ends_in_zero; // after the last case
    const char *description;
    const char *opening, *after_count; // the second is NULL if there is no count
    const char *between, *closing;
} FeedLayout;

// The first rows are the usual spelling of each feed, in the order of Feed. The next ends in a 0.
extern const FeedLayout layouts[];
extern const size_t layout_count;

// These return false when a write fails. A radius is written exactly, also if it has more decimals.
bool write_radii(FILE *file, const Shelf *shelf, int decimals, const char *between);
bool write_layout(FILE *file, const FeedLayout *layout, const PageList *cases, int decimals);

#endif
