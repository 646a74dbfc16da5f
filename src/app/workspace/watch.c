#include "app/workspace/watch.h"

#include "app/teach/page_setup.h"
#include "app/view/viewport.h"
#include "app/workspace/refresh.h"
#include "app/workspace/timeline.h"

void watch_stop(Watch *watch) {
    reader_stop(watch->reader);
    *watch = (Watch){0};
}

void watch_start(Workspace *workspace, Source source) {
    workspace->watch.reader = reader_start(source, &workspace->document.read, READER_WATCHING,
                                           workspace->document.version, workspace->wake);
    notice_memory(&workspace->news, workspace->watch.reader);
}

// A file that is still being written comes back to the frame that was shown, or keeps up with its last.
static size_t page_after_reload(const Workspace *workspace) {
    const size_t page = workspace->document.page;
    if (page + 1 < workspace->document.list.count)
        return page;
    return workspace->watch.awaited_page ? workspace->watch.awaited_page : page > 0 ? SIZE_MAX : 0;
}

void watch_reload(Workspace *workspace, Delivery *delivery) {
    Document *const document = &workspace->document;
    const Shelf before = *document_shelf(document);
    const size_t page = page_after_reload(workspace);
    viewport_begin_glide(workspace);
    if (!notice_memory(&workspace->news, document_reload(document, &delivery->reading.list, page)))
        return;
    document->version = delivery->version;
    document->more_in_file = delivery->reading.more_in_file;
    workspace->watch.awaited_page = page > document->page ? page : 0;
    workspace->watch.outdated = false;
    notice_trouble(&workspace->news, &workspace->watch.trouble, "");
    workspace_refresh(workspace, CHANGE_LIST, &before);
}

static void take_file(Workspace *workspace, Delivery *delivery) {
    const char *const error = delivery->reading.error.text;
    if (delivery->version == workspace->document.version)
        return; // our own save
    workspace->watch.outdated = !*error;
    if (*error)
        notice_trouble(&workspace->news, &workspace->watch.trouble,
                       phrase("%s\nStill watching; this is the last good picture.", error).text);
    else if (document_changed(&workspace->document))
        notice_trouble(&workspace->news, &workspace->watch.trouble,
                       "The file has changed, and your edits are not saved. Reload shows the new version, "
                       "and Undo brings them back.");
    else
        watch_reload(workspace, delivery);
}

// The view stays with the newest frame until the user goes back or edits.
static void take_frames(Workspace *workspace, Delivery *delivery) {
    Document *const document = &workspace->document;
    Reading *const reading = &delivery->reading;
    const bool at_end = document->page + 1 == document->list.count && !document_page(document)->written;
    if (reading->list.count > 0 && !workspace->watch.received && document->edit_count == 0) {
        watch_reload(workspace, delivery);
        page_setup_first(workspace);
    } else {
        notice_memory(&workspace->news, document_append(document, &reading->list));
    }
    workspace->watch.received |= document->list.count > 1 || workspace->placed.count > 0;
    if (at_end && !workspace->playback.playing && !workspace_shows_steps(workspace))
        timeline_go(workspace, document->list.count - 1);
    notice_tell(&workspace->news, "%s", reading->notes.text);
    if (reading->error.text[0])
        notice_fail(&workspace->news, "%s", reading->error.text);
}

void watch_update(Workspace *workspace) {
    Delivery delivery;
    if (!reader_take(workspace->watch.reader, &delivery))
        return;
    (reader_is_pipe(workspace->watch.reader) ? take_frames : take_file)(workspace, &delivery);
    page_list_free(&delivery.reading.list);
}
