// Keeps the result Best as short as it can be made. A job searches for a shorter order and for a proof that
// there is none, and hands over improvements as it finds them. It starts afresh when a radius changes, and
// stops at a proof or a time limit. If the user finds a shorter order by hand, that becomes Best.
#ifndef COINSHELF_APP_SOLVE_SEARCH_H
#define COINSHELF_APP_SOLVE_SEARCH_H

#include "app/solve/results.h"

typedef struct SearchJob SearchJob;

// How long the first run may search: as long as the command line's default.
#define SEARCH_SECONDS 5.0

typedef struct {
    double lower_bound;   // what it has proved for these radii, or 0
    double first_seconds; // the limit of the first run for new radii
    double seconds;       // the limit of the latest run
    uint64_t runs;        // so far; it seeds the next, so that no run repeats another
    size_t revision;      // of the radii, as the results count it
    bool wanted;          // a run is due, and has not begun
    SearchJob *job;
} Search;

typedef enum { SEARCH_SAME, SEARCH_ADOPTED_YOURS, SEARCH_OUT_OF_MEMORY } SearchNews;

// Forgets what it has proved, and drops the work under way.
void search_restart(Search *search);
// Goes on from the best so far, for several times as long.
void search_longer(Search *search);
void search_stop(Search *search);
bool search_is_running(const Search *search);

// Keeps the result COINSHELF_BEST the shortest order known. `yours` is NULL while it is being dragged.
SearchNews search_update(Search *search, Results *results, const Placement *yours, Wake *wake);

void search_free(Search *search);

#endif
