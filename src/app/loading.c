// Reading a file or pasted text, and what becomes of it.
#include "app/app.h"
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
    workspace->document.version = delivery->version;
    workspace->document.read = loading->options;
    workspace->comparisons = loading->comparisons;
    loading->comparisons.count = 0;
    if (loading->purpose == LOAD_WATCH && workspace->document.path)
        watch_start(workspace, source);
    notice_trouble(&workspace->news, &workspace->watch.trouble, delivery->reading.error.text);
}

void app_update_loading(App *app) {
    const LoadPurpose purpose = app->loading.purpose;
    Delivery delivery;
    if (!reader_take(app->loading.reader, &delivery))
        return;
    ShelfList *const list = &delivery.reading.list;
    app_end_interaction(app);
    if (delivery.reading.error.text[0] && purpose != LOAD_WATCH)
        notice_fail(&app->shown->news, "%s", delivery.reading.error.text);
    else if (purpose >= LOAD_REPLACE && list->count == 1 && list->shelves[0].count == 0)
        notice_fail(&app->shown->news, "The clipboard holds no radii.");
    else if (purpose == LOAD_APPEND)
        edit_append(app->shown, list);
    else if (purpose == LOAD_REPLACE)
        edit_replace(app->shown, list);
    else if (purpose == LOAD_AGAIN)
        watch_reload(app->shown, &delivery);
    else
        open_document(app, &delivery);
    if (app->notice.kind != NOTICE_ERROR)
        notice_tell(&app->shown->news, "%s", delivery.reading.notes.text);
    shelf_list_free(list);
    app_cancel_loading(app);
    app_settle(app);
}

void app_load(App *app, Source source, const ReadOptions *options, LoadPurpose purpose) {
    Loading *const loading = &app->loading;
    app_cancel_loading(app);
    app_dismiss_notice(app);
    loading->purpose = purpose;
    loading->options = options ? *options : (ReadOptions){0};
    if (!source_is_pipe(source)) {
        const ReaderMode mode = purpose == LOAD_REDUCTION ? READER_INTEGERS
                                : purpose >= LOAD_REPLACE ? READER_PASTED
                                                          : READER_ONCE;
        const FileVersion version = source.kind == SOURCE_FILE ? file_facts(source.text).version : 0;
        loading->reader = reader_start(source, &loading->options, mode, version, app->own->wake);
        app_memory(app, loading->reader);
        app_update_loading(app);
    } else if (purpose == LOAD_AGAIN) {
        app_fail(app, "That is no longer a plain file.");
    } else if (app_open(app, &(ShelfList){0}, source_name(source), NULL)) {
        app->own->document.read = loading->options;
        watch_start(app->own, source);
    }
}

void app_compare(App *app, Source source, const ReadOptions *options, bool watch) {
    Workspace *const workspace = app->shown;
    const bool opening = app->loading.reader && app->loading.purpose < LOAD_AGAIN;
    comparisons_add(opening ? &app->loading.comparisons : &workspace->comparisons, source, options, watch,
                    workspace->wake, &workspace->news);
    comparisons_update(&workspace->comparisons, &workspace->document, &workspace->news);
    app_settle(app);
}

// A lesson opens over the first example, as it would from the menu.
bool app_launch(App *app, const Launch *launch) {
    const Source first = {SOURCE_EXAMPLE, examples[0].name},
                 source = launch->source_count ? launch->sources[0] : first;
    size_t lesson = 0;
    while (lesson < lesson_count &&
           (source.kind != SOURCE_EXAMPLE || strcmp(source.text, lessons[lesson].name) != 0))
        lesson++;
    app_load(app, lesson < lesson_count ? first : source, &launch->read,
             launch->watch ? LOAD_WATCH : LOAD_OPEN);
    for (size_t i = 1; i < launch->source_count && (launch->watch || app->notice.kind != NOTICE_ERROR); i++)
        app_compare(app, launch->sources[i], &launch->read, launch->watch);
    if (app->notice.kind == NOTICE_ERROR && !launch->watch)
        return false;
    recovery_start(&app->recovery, app->own->wake);
    return lesson == lesson_count || app_begin_lesson(app, lesson);
}
