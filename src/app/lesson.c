#include "app/lesson.h"

#include "app/gesture.h"
#include "app/picture.h"
#include "io/examples.h"

bool lesson_begin(App *app, size_t index) {
    Reading reading;
    if (!read_source((Source){SOURCE_EXAMPLE, lessons[index].name}, NULL, &reading)) {
        app_fail(app, "%s", reading.error.text);
        return false;
    }
    gesture_cancel(app);
    if (!app->lesson.active) {
        app->lesson = (Lesson){
            true,        index,          app->document, app->display, app->own_display, app->staged_display,
            app->camera, app->following, app->comparing};
        app->document = (Document){0};
        app->following = (Following){0};
        app->comparing = (Comparing){0};
    }
    app->lesson.index = index;
    if (app_open(app, &reading.list, lessons[index].title, NULL))
        return true;
    lesson_leave(app);
    return false;
}

const Document *own_document(const App *app) {
    return app->lesson.active ? &app->lesson.document : &app->document;
}

void lesson_leave(App *app) {
    Lesson *const lesson = &app->lesson;
    if (!lesson->active)
        return;
    gesture_end(app);
    following_stop(app);
    comparing_close(app);
    document_free(&app->document);
    app->document = lesson->document;
    app->following = lesson->following;
    app->comparing = lesson->comparing;
    app->display = lesson->display;
    app->own_display = lesson->own_display;
    app->staged_display = lesson->staged_display;
    lesson->active = false;
    app_show_document(app);
    app->camera = lesson->camera;
}
