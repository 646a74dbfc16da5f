// Stepping through the shelves of a document or an algorithm's steps, and what changed from one to the next.
#ifndef COINSHELF_APP_TIMELINE_H
#define COINSHELF_APP_TIMELINE_H

#include "base/phrase.h"
#include "core/shelf.h"

typedef struct App App;

typedef struct {
    bool playing;
    double next_at;
    double *was_at; // by slot: the footpoint on the page before, or NAN for a new disk. NULL if there is
                    // nothing to compare
    Phrase changes;
} Timeline;

size_t timeline_length(const App *app);
size_t timeline_position(const App *app);
void timeline_go(App *app, size_t position);
// To a page of the document, whatever steps are being shown, and even if it is the current one.
void timeline_turn_to(App *app, size_t page);
// The same, to its last step if it has any.
void timeline_back_to(App *app, size_t page);
// By one step or page; from the steps that a page asks for, on to the next page.
bool timeline_can_advance(const App *app, bool forwards);
void timeline_advance(App *app, bool forwards);
void timeline_play(App *app, bool playing);
// Returns the seconds until it is next needed, or INFINITY.
double timeline_tick(App *app);

// The document now shows another shelf: carries the selection, the glide and the results over to it where it
// can.
void timeline_arrive(App *app, const Shelf *before);
// Compares the page with the one before it.
void timeline_refresh(App *app);

#endif
