#include "app/workspace/lesson_pages.h"

#include "app/teach/page_setup.h"
#include "app/workspace/editing.h"

#include <stdlib.h>
#include <string.h>

// Takes the list, which is `whole` unless memory ran out. Its pages are what a reset leads back to from now
// on.
static bool replace_pages(Workspace *workspace, ShelfList *list, bool whole, size_t page) {
    Document *const document = &workspace->document;
    const size_t revision = document->revision;
    const bool was_lesson = workspace_shelf(workspace)->show;
    if (!notice_memory(&workspace->news, whole)) {
        shelf_list_free(list);
        return false;
    }
    for (size_t i = 0; i < list->count; i++)
        list->shelves[i].edit_stamp = 0;
    workspace_edit(workspace, (Edit){.kind = EDIT_REPLACE, .list = *list, .other_slot = page});
    if (document->revision == revision)
        return false;
    document->example = false; // it is work now, which quitting asks about
    document->became_lesson |= !was_lesson && workspace_shelf(workspace)->show;
    return true;
}

static bool record(Shelf *page, Phrase show) {
    free(page->show);
    page->show = copy_text(show.text, strlen(show.text));
    return page->show;
}

static void move_page(ShelfList *list, size_t from, size_t to) {
    const Shelf moved = list->shelves[from];
    for (; from > to; from--)
        list->shelves[from] = list->shelves[from - 1];
    for (; from < to; from++)
        list->shelves[from] = list->shelves[from + 1];
    list->shelves[to] = moved;
}

// Puts a copy of the current page, as it was before its disks were changed, in front of it.
static bool insert_original(const Document *document, ShelfList *list) {
    Edit reset;
    if (!document_plan_reset(document, &reset))
        return false;
    const bool inserted = shelves_append(list, &reset.list);
    shelf_list_free(&reset.list);
    if (inserted)
        move_page(list, list->count - 1, document->page);
    return inserted;
}

void lesson_add_page(Workspace *workspace) {
    const Document *const document = &workspace->document;
    const bool first = document->list.count == 1 && !workspace_shelf(workspace)->show;
    const bool changed = !first && workspace_shelf(workspace)->edit_stamp;
    const size_t page = document->page + !first;
    ShelfList list = {0};
    const bool whole = shelf_list_copy(&list, &document->list) &&
                       (first || insert_original(document, &list)) &&
                       record(&list.shelves[page], page_setup_describe(workspace, false));
    if (replace_pages(workspace, &list, whole, page))
        notice_tell(&workspace->news, "Added page %zu.%s", page + 1,
                    first     ? " Arrange the next one, and add it too."
                    : changed ? " The page before it is as you recorded it."
                              : "");
}

void lesson_update_page(Workspace *workspace) {
    const size_t page = workspace->document.page;
    ShelfList list = {0};
    const bool whole = shelf_list_copy(&list, &workspace->document.list) &&
                       record(&list.shelves[page], page_setup_describe(workspace, true));
    if (replace_pages(workspace, &list, whole, page))
        notice_tell(&workspace->news, "Updated page %zu.", page + 1);
}

void lesson_move_page(Workspace *workspace, size_t other) {
    ShelfList list = {0};
    const bool whole = shelf_list_copy(&list, &workspace->document.list);
    if (whole)
        move_page(&list, workspace->document.page, other);
    if (replace_pages(workspace, &list, whole, other))
        notice_tell(&workspace->news, "This is page %zu now.", other + 1);
}

void lesson_delete_page(Workspace *workspace) {
    const size_t page = workspace->document.page, left = workspace->document.list.count - 1;
    ShelfList list = {0};
    const bool whole = shelf_list_copy(&list, &workspace->document.list);
    if (whole) {
        move_page(&list, page, left);
        shelf_free(&list.shelves[--list.count]);
    }
    if (replace_pages(workspace, &list, whole, cs_fewer(page, left - 1)))
        notice_tell(&workspace->news, "Deleted page %zu. Undo brings it back.", page + 1);
}

// Nothing is derived from a caption, so the selection and the result in front stay as they are.
void lesson_set_caption(Workspace *workspace, const char *caption) {
    const char *const before = workspace_shelf(workspace)->caption;
    if (strcmp(caption, before ? before : "") == 0)
        return;
    const Edit edit = {.kind = EDIT_CAPTION,
                       .caption = *caption ? copy_text(caption, strlen(caption)) : NULL};
    if (notice_memory(&workspace->news,
                      (edit.caption || !*caption) && document_edit(&workspace->document, edit)))
        workspace->document.example = false;
}
