// The built-in lessons. One takes the document's place, and gives it back untouched.
#ifndef COINSHELF_APP_LESSON_H
#define COINSHELF_APP_LESSON_H

#include "app/camera.h"
#include "app/comparing.h"
#include "app/display.h"
#include "app/document.h"
#include "app/following.h"

typedef struct {
    bool active;
    size_t index; // in `lessons`
    // The user's own, set aside.
    Document document;
    Display display, own_display;
    bool staged_display;
    Camera camera;
    Following following;
    Comparing comparing;
} Lesson;

// Returns whether it did.
bool lesson_begin(App *app, size_t index);
// The user's document, also while a lesson has set it aside.
const Document *own_document(const App *app);
// Does nothing outside a lesson.
void lesson_leave(App *app);

#endif
