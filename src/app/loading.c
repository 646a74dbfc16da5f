// Reading a file or pasted text, and what becomes of it.
#include "app/app.h"
#include "app/workspace/attached.h"
#include "app/workspace/editing.h"
#include "app/workspace/watch.h"
#include "io/examples.h"

#include <string.h>

void app_cancel_loading(App *app) {
    reader_stop(app->loading.reader);
    app->loading.reader = NULL;
    comparisons_close(&app->loading.comparisons);
}

static void open_document(App *app, Delivery *delivery) {
    Loading *const loading = &app->loading;
    const Source source = reader_source(loading->reader);
    const char *const name = loading->purpose == LOAD_REDUCTION ? "3-Partition" : source_name(source);
    if (!app_open(app, &delivery->reading.list, name, source.kind == SOURCE_FILE ? source.text : NULL))
        return;
    Workspace *const workspace = app->own;
    workspace->document.more_in_file = delivery->reading.more_in_file || delivery->reading.error.text[0];
    workspace->document.example = source.kind == SOURCE_EXAMPLE;
    workspace->welcome.shown = source.kind == SOURCE_EXAMPLE && strcmp(source.text, examples[0].name) == 0;
    workspace->document.for_reading |=
        page_list_has_goal(&workspace->document.list) ||
        (delivery->reading.from_web_page && page_list_is_lesson(&workspace->document.list));
    workspace->document.version = delivery->version;
    notice_memory(&workspace->news,
                  document_set_options(&workspace->document, reader_options(loading->reader)));
    workspace->comparisons = loading->comparisons;
    loading->comparisons.count = 0;
    if (loading->purpose == LOAD_WATCH && workspace->document.path)
        watch_start(workspace, source);
    notice_trouble(&workspace->news, &workspace->watch.trouble, delivery->reading.error.text);
}

static void reload(Workspace *workspace, const SourceReader *reader, Delivery *delivery) {
    watch_reload(workspace, delivery);
    notice_memory(&workspace->news, document_set_options(&workspace->document, reader_options(reader)));
    // The watcher reads with the options that it was started with.
    if (workspace->watch.reader && !reader_is_pipe(workspace->watch.reader)) {
        reader_stop(workspace->watch.reader);
        watch_start(workspace, reader_source(reader));
    }
}

// A doubt stays on the screen, since a choice has to be made.
static void offer_read_as(App *app, const Delivery *delivery, ReadTally tally) {
    const Loading *const loading = &app->loading;
    if (reader_source(loading->reader).kind != SOURCE_FILE && loading->purpose < LOAD_REPLACE)
        return;
    app->read_as_purpose = loading->purpose;
    app->read_as_revision = delivery->reading.error.text[0] ? SIZE_MAX : app->shown->document.revision;
    if (app_memory(app, read_as_keep(&app->read_as, loading->reader, delivery, tally)) &&
        (delivery->reading.doubtful || delivery->reading.notes.text[0])) {
        app->notice_offers_read_as = true;
        app->news_until = delivery->reading.doubtful ? INFINITY : app->news_until;
    }
}

void app_update_loading(App *app) {
    const LoadPurpose purpose = app->loading.purpose;
    Delivery delivery;
    if (!reader_take(app->loading.reader, &delivery))
        return;
    PageList *const list = &delivery.reading.list;
    const ReadTally tally = read_tally(list);
    app_end_interaction(app);
    if (delivery.reading.error.text[0] && purpose != LOAD_WATCH)
        notice_fail(&app->shown->news, "%s", delivery.reading.error.text);
    else if (purpose >= LOAD_REPLACE && list->count == 1 && list->pages[0].shelf.count == 0)
        notice_fail(&app->shown->news, "The clipboard holds no radii.");
    else if (purpose == LOAD_APPEND)
        edit_append(app->shown, list);
    else if (purpose == LOAD_REPLACE)
        edit_replace(app->shown, list);
    else if (purpose == LOAD_AGAIN)
        reload(app->shown, app->loading.reader, &delivery);
    else
        open_document(app, &delivery);
    if (purpose >= LOAD_REPLACE && app->shown->news.kind != NOTICE_ERROR)
        app->shown->document.example = false;
    if (app->notice.kind != NOTICE_ERROR)
        notice_tell(&app->shown->news, "%s", delivery.reading.notes.text);
    app_settle(app);
    offer_read_as(app, &delivery, tally);
    page_list_free(list);
    app_cancel_loading(app);
}

void app_load(App *app, Source source, const ReadOptions *options, LoadPurpose purpose) {
    Loading *const loading = &app->loading;
    app_cancel_loading(app);
    app_dismiss_notice(app);
    loading->purpose = purpose;
    ReadOptions chosen = options ? *options : (ReadOptions){0};
    // Read as… stands in for the options, but a pipe cannot be read twice.
    chosen.without_advice = !source_is_pipe(source);
    if (!source_is_pipe(source)) {
        const ReaderMode mode = purpose == LOAD_REDUCTION ? READER_INTEGERS
                                : purpose >= LOAD_REPLACE ? READER_PASTED
                                                          : READER_ONCE;
        const FileVersion version = source.kind == SOURCE_FILE ? file_facts(source.text).version : 0;
        loading->reader = reader_start(source, &chosen, mode, version, app->own->wake);
        app_memory(app, loading->reader);
        app_update_loading(app);
    } else if (purpose == LOAD_AGAIN) {
        app_fail(app, "That is no longer a plain file.");
    } else if (app_open(app, &(PageList){0}, source_name(source), NULL)) {
        app_memory(app, document_set_options(&app->own->document, &chosen));
        watch_start(app->own, source);
    }
}

void app_try_reading(App *app, ReadAsChoice choice) {
    app_memory(app, read_as_choose(&app->read_as, choice, app->own->wake));
}

bool app_read_as_replaces(const App *app) {
    const char *const path = app->shown->document.path;
    return app->read_as.text && app->read_as.kind == SOURCE_FILE &&
           !(path && strcmp(path, app->read_as.text) == 0);
}

void app_read_as(App *app) {
    const ReadAs *const read_as = &app->read_as;
    const bool pasted = read_as->kind == SOURCE_TEXT;
    if (!read_as->text)
        return;
    if (pasted && app->shown->document.done > 0 && app->read_as_revision == app->shown->document.revision)
        edit_undo(app->shown);
    app_load(app, (Source){read_as->kind, read_as->text}, &read_as->options,
             pasted                      ? app->read_as_purpose
             : app_read_as_replaces(app) ? LOAD_OPEN
                                         : LOAD_AGAIN);
}

void app_compare(App *app, Source source, const ReadOptions *options, bool watch) {
    Workspace *const workspace = app->shown;
    const bool opening = app->loading.reader && app->loading.purpose < LOAD_AGAIN;
    comparisons_add(opening ? &app->loading.comparisons : &workspace->comparisons, source, options, watch,
                    workspace->wake, &workspace->news);
    comparisons_update(&workspace->comparisons, &workspace->document, workspace->wake, &workspace->news);
    app_settle(app);
}

// A refusal at the start goes to the terminal, where there is no dialog and options are the way on.
static void refuse_with_advice(App *app, Source source, const ReadOptions *options) {
    Reading reading;
    if (!read_source(source, options, &reading))
        app_fail(app, "%s", reading.error.text);
    page_list_free(&reading.list);
}

// A lesson opens over the first example, as it would from the menu.
bool app_launch(App *app, const Launch *launch) {
    const Source first = {SOURCE_EXAMPLE, examples[0].name},
                 source = launch->source_count ? launch->sources[0] : first;
    size_t lesson = 0;
    while (lesson < LESSON_COUNT &&
           (source.kind != SOURCE_EXAMPLE || strcmp(source.text, lessons[lesson].name) != 0))
        lesson++;
    if (!launch->answers)
        app_load(app, lesson < LESSON_COUNT ? first : source, &launch->read,
                 launch->watch ? LOAD_WATCH : LOAD_OPEN);
    else if (app_open(app, launch->answers, launch->referee->name, NULL))
        attached_start(app->own, launch->referee);
    if (app->notice.kind == NOTICE_ERROR && !launch->watch && !launch->answers && !source_is_pipe(source))
        refuse_with_advice(app, source, &launch->read);
    for (size_t i = 1; i < launch->source_count && (launch->watch || app->notice.kind != NOTICE_ERROR); i++)
        app_compare(app, launch->sources[i], &launch->read, launch->watch);
    if (app->notice.kind == NOTICE_ERROR && !launch->watch)
        return false;
    Document *const document = &app->own->document;
    if (launch->in_web_page && page_list_is_lesson(&document->list))
        document->for_reading = true;
    if (!launch->in_web_page)
        recovery_start(&app->recovery, app->own->wake);
    return lesson == LESSON_COUNT || app_begin_lesson(app, lesson);
}
