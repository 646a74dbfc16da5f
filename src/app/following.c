#include "app/following.h"

#include "app/gesture.h"
#include "app/picture.h"

void following_stop(App *app) {
    feed_stop(app->following.feed);
    app->following = (Following){0};
}

static void follow(App *app, Source source) {
    following_stop(app);
    app->following.feed = feed_start(source, &app->document.read, true, app->document.version, app->wake);
    if (!app->following.feed)
        app_out_of_memory(app);
}

void following_open_pipe(App *app, Source source, const ReadOptions *options) {
    if (!app_open(app, &(ShelfList){0}, source_name(source), NULL))
        return;
    app->document.read = *options;
    follow(app, source);
}

void following_watch(App *app) {
    follow(app, (Source){SOURCE_FILE, app->document.path});
}

// A file that is still being written comes back to the frame that was shown, or keeps up with its last.
static size_t page_after_reload(const App *app) {
    const size_t page = app->document.page;
    if (page + 1 < app->document.list.count)
        return page;
    return app->following.awaited_page ? app->following.awaited_page : page > 0 ? SIZE_MAX : 0;
}

void following_reload(App *app, Reading *reading, FileVersion version) {
    Document *const document = &app->document;
    gesture_cancel(app);
    staging_finish(app);
    app_begin_glide(app);
    const Shelf before = *document_shelf(document);
    const size_t page = page_after_reload(app);
    if (document_reload(document, &reading->list, page)) {
        app->following.awaited_page = page > document->page ? page : 0;
        document->version = version;
        document->more_in_file = reading->more_in_file;
        if (app->following.troubled)
            app->notice.kind = NOTICE_NONE;
        app->following.outdated = app->following.troubled = false;
        judging_restart(&app->judging);
        timeline_arrive(app, &before);
        staging_apply(app, false);
    } else {
        app_out_of_memory(app);
    }
    shelf_list_free(&reading->list);
}

const char *delivery_trouble(const Delivery *delivery, bool watched) {
    const ShelfList *const list = &delivery->reading.list;
    if (delivery->reading.error.text[0])
        return delivery->reading.error.text;
    return watched && list->count == 1 && list->shelves[0].count == 0 ? "The file is empty" : NULL;
}

static void take_file(App *app, Delivery *delivery) {
    const char *const trouble = delivery_trouble(delivery, true);
    if (delivery->version == app->document.version)
        return; // our own save
    if (!trouble && !document_changed(&app->document)) {
        following_reload(app, &delivery->reading, delivery->version);
        return;
    }
    app->following.troubled = true;
    app->following.outdated = !trouble;
    if (trouble)
        app_fail(app, "%s\nStill watching; this is the last good picture.", trouble);
    else
        app_fail(app, "The file has changed, and your edits are not saved. Reload shows the new version, and "
                      "Undo brings them back.");
}

// The view stays with the newest frame until the user goes back or edits.
static void take_frames(App *app, Reading *reading) {
    Document *const document = &app->document;
    const bool at_end = document->page + 1 == document->list.count && !document_page_edited(document);
    const bool first = !app->following.received && document->edit_count == 0;
    if (reading->list.count > 0 && first) {
        following_reload(app, reading, 0);
        app_suit_display(app);
        camera_fit(&app->camera, picture_extent(app));
    } else if (!shelves_append(&document->list, &reading->list)) {
        app_out_of_memory(app);
    }
    app->following.received |= document->list.count > 1 || app->placed.count > 0;
    if (at_end && !app->timeline.playing && !app->steps.active)
        timeline_go(app, document->list.count - 1);
    if (reading->error.text[0])
        app_fail(app, "%s", reading->error.text);
    else if (reading->notes.text[0])
        app_tell(app, "%s", reading->notes.text);
}

void following_update(App *app) {
    Delivery delivery;
    if (app->gesture.kind != GESTURE_NONE || app->typing || !feed_take(app->following.feed, &delivery))
        return;
    if (feed_is_pipe(app->following.feed))
        take_frames(app, &delivery.reading);
    else
        take_file(app, &delivery);
    shelf_list_free(&delivery.reading.list);
}
