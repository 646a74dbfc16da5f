// What follows every change: the user is told, and the interaction and the workspace agree again.
#include "app/app.h"

#include <string.h>

static void show(App *app, Notice notice) {
    app->notice = notice;
    app->notice_offers_read_as = false;
    app->notice_until =
        notice.kind == NOTICE_NEWS ? app->now + 2.5 + (double)strlen(notice.text.text) / 18 : INFINITY;
}

void app_dismiss_notice(App *app) {
    show(app, (Notice){0});
}

void app_settle(App *app) {
    Workspace *const workspace = app->shown;
    if (workspace->setup.morph_due)
        interaction_begin_morph(&app->interaction, workspace);
    if (workspace->news.kind == NOTICE_MENDED &&
        strcmp(workspace->news.text.text, app->notice.text.text) == 0)
        app_dismiss_notice(app);
    else if (workspace->news.kind == NOTICE_NEWS || workspace->news.kind == NOTICE_ERROR)
        show(app, workspace->news);
    workspace->news.kind = NOTICE_NONE;
}

void app_end_interaction(App *app) {
    interaction_end(&app->interaction, app->shown);
}

void app_tell(App *app, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    show(app, (Notice){NOTICE_NEWS, phrase_from_list(format, arguments)});
    va_end(arguments);
}

void app_fail(App *app, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    show(app, (Notice){NOTICE_ERROR, phrase_from_list(format, arguments)});
    va_end(arguments);
}

bool app_memory(App *app, bool enough) {
    if (!notice_memory(&app->notice, enough))
        show(app, app->notice);
    return enough;
}
