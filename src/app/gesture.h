// The pointer on the shelf: hovering, and dragging a disk, its handle or the view.
#ifndef COINSHELF_APP_GESTURE_H
#define COINSHELF_APP_GESTURE_H

#include "app/app.h"

void gesture_hover(App *app, Point pointer);
void gesture_press(App *app, Point pointer);
// Marks the run from the selected disk to the one under the pointer.
void gesture_extend(App *app, Point pointer);
// Adds a disk, unless there is one.
void gesture_double_click(App *app, Point pointer);
bool gesture_on_handle(const App *app, Point pointer);
void gesture_move(App *app, Point pointer);
void gesture_release(App *app);
// Puts everything back. Does nothing when there is no gesture.
void gesture_cancel(App *app);
// Forgets the gesture without a thought for the row.
void gesture_end(App *app);

// Scrolls while a disk is held at the edge of the view, and returns whether it did.
bool gesture_scroll(App *app, double seconds);

Lift gesture_lift(const App *app);

static inline bool gesture_is_editing(const App *app) {
    return app->gesture.kind == GESTURE_MOVE || app->gesture.kind == GESTURE_RESIZE;
}

#endif
