// What follows every change: the user is told, and the interaction and the workspace agree again.
#include "app/app.h"
#include "app/workspace/rules.h"

#include <string.h>

// News stays long enough to be noticed, and then to be read at an unhurried pace.
static const double NOTICING_SECONDS = 2.5, BYTES_READ_PER_SECOND = 18;

// An error stays until the user has dealt with it, so news that comes meanwhile is shown under it.
static void show(App *app, NoticeKind kind, Phrase text) {
    const bool under_error = kind == NOTICE_NEWS && app->notice.kind == NOTICE_ERROR;
    app->news_under_error = under_error ? text : phrase("%s", "");
    app->news_until = kind == NOTICE_NEWS
                          ? app->now + NOTICING_SECONDS + (double)strlen(text.text) / BYTES_READ_PER_SECOND
                          : INFINITY;
    if (under_error)
        return;
    app->notice = (Notice){.kind = kind, .text = text};
    app->notice_offers_read_as = false;
    app->failed_attempt = ATTEMPT_OTHER;
}

void app_dismiss_notice(App *app) {
    show(app, NOTICE_NONE, phrase("%s", ""));
}

void app_dismiss_news(App *app) {
    if (app->notice.kind == NOTICE_NEWS)
        app_dismiss_notice(app);
    app->news_under_error.text[0] = '\0';
    app->news_until = INFINITY;
}

void app_begin_attempt(App *app, Attempt attempt) {
    if (attempt != ATTEMPT_OTHER && attempt == app->failed_attempt)
        app_dismiss_notice(app);
    app_dismiss_news(app);
}

void app_settle(App *app) {
    Workspace *const workspace = app->shown;
    Notice *const news = &workspace->news;
    rules_follow(workspace);
    if (workspace->setup.morph_due)
        interaction_begin_morph(&app->interaction, workspace);
    if (news->mended.text[0] && strcmp(news->mended.text, app->notice.text.text) == 0)
        app_dismiss_notice(app);
    if (news->kind != NOTICE_NONE)
        show(app, news->kind, news->text);
    news->kind = NOTICE_NONE;
    news->mended.text[0] = '\0';
}

void app_end_interaction(App *app) {
    interaction_end(&app->interaction, app->shown);
}

void app_tell(App *app, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    show(app, NOTICE_NEWS, phrase_from_list(format, arguments));
    va_end(arguments);
}

void app_fail(App *app, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    show(app, NOTICE_ERROR, phrase_from_list(format, arguments));
    va_end(arguments);
}

void app_extend_error(App *app, const char *advice) {
    phrase_append(&app->notice.text, " %s", advice);
}

bool app_memory(App *app, bool enough) {
    if (!notice_memory(&app->notice, enough))
        show(app, NOTICE_ERROR, app->notice.text);
    return enough;
}
