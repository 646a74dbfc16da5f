#include "app/workspace/lesson_pages.h"

#include "app/teach/page_setup.h"
#include "app/view/viewport.h"
#include "app/workspace/editing.h"
#include "app/workspace/refresh.h"
#include "app/workspace/timeline.h"

#include <stdlib.h>
#include <string.h>

// It is work from now on, which quitting asks about.
static bool finish_authoring(Workspace *workspace, Edit edit, bool whole) {
    Document *const document = &workspace->document;
    const bool was_lesson = page_is_lesson(workspace_page(workspace));
    if (!edit_finish_page(workspace, edit, whole))
        return false;
    document->example = false;
    document->became_lesson |= !was_lesson && page_is_lesson(workspace_page(workspace));
    return true;
}

// Makes the disks and the picture, as they are now, the page.
static bool record(Page *page, Phrase show) {
    page_adopt_attempt(page);
    return page_set_text(page, PAGE_SHOW, show.text, strlen(show.text));
}

// Puts the current page as it was written in front of itself.
static bool insert_original(Workspace *workspace) {
    Edit edit;
    Page *const original = edit_copy_page(workspace, &edit);
    if (!original)
        return false;
    page_drop_attempt(original);
    edit.kind = EDIT_INSERT_PAGE;
    if (!notice_memory(&workspace->news, document_edit(&workspace->document, edit)))
        return false;
    workspace->document.page++;
    return true;
}

bool lesson_add_page(Workspace *workspace) {
    const bool first = workspace->document.list.count == 1 && !page_is_lesson(workspace_page(workspace));
    const bool changed = workspace_page(workspace)->written;
    const Shelf before = *workspace_shelf(workspace);
    const Phrase show = page_setup_describe(workspace, false);
    Edit edit;
    Page *const page = edit_copy_page(workspace, &edit);
    if (!page)
        return false;
    // The conditions were about the page before. Its caption stays as a draft, if the editor can hold it.
    for (PageText which = 0; which < PAGE_TEXT_COUNT; which++)
        if (which != PAGE_CAPTION ||
            (page->text[which] && strlen(page->text[which]) > CAPTION_MOST_BYTES && !first))
            page_set_text(page, which, "", 0);
    edit.joined = !first;
    viewport_begin_glide(workspace);
    if (!finish_authoring(workspace, edit, record(page, show) && (first || insert_original(workspace)))) {
        workspace_refresh(workspace, CHANGE_LIST, &before);
        return false;
    }
    timeline_turn_to(workspace, workspace->document.page);
    notice_tell(&workspace->news, "Added page %zu.%s", workspace->document.page + 1,
                first     ? " Arrange the next one, and add it too."
                : changed ? " The page before it is as you recorded it."
                          : "");
    return true;
}

void lesson_update_page(Workspace *workspace) {
    Edit edit;
    Page *const page = edit_copy_page(workspace, &edit);
    if (!finish_authoring(workspace, edit, page && record(page, page_setup_describe(workspace, true))))
        return;
    timeline_turn_to(workspace, workspace->document.page);
    notice_tell(&workspace->news, "Updated page %zu.", workspace->document.page + 1);
}

void lesson_move_page(Workspace *workspace, size_t other) {
    if (finish_authoring(workspace, (Edit){.kind = EDIT_MOVE_PAGE, .other_slot = other}, true))
        notice_tell(&workspace->news, "This is page %zu now.", other + 1);
}

void lesson_delete_page(Workspace *workspace) {
    const size_t page = workspace->document.page;
    if (finish_authoring(workspace, (Edit){.kind = EDIT_REMOVE_PAGE}, true))
        notice_tell(&workspace->news, "Deleted page %zu. Undo brings it back.", page + 1);
}

// Nothing is derived from these texts, so the selection and the result in front stay as they are.
void lesson_set_text(Workspace *workspace, PageText which, const char *text) {
    const char *const before = workspace_page(workspace)->text[which];
    Edit edit;
    Page *const page = strcmp(text, before ? before : "") != 0 ? edit_copy_page(workspace, &edit) : NULL;
    if (!page)
        return;
    const bool whole = page_set_text(page, which, text, strlen(text));
    if (!whole)
        page_list_free(&edit.list);
    if (notice_memory(&workspace->news, whole && document_edit(&workspace->document, edit)))
        workspace->document.example = false;
    const bool *const drawn = workspace->layers.drawn;
    if (which == PAGE_GOAL && *text)
        notice_tell(&workspace->news, "The goal of this page is %s.%s", text,
                    drawn[COINSHELF_GREEDY] || drawn[COINSHELF_LINEAR] || drawn[COINSHELF_BEST]
                        ? " Its reader will see the results that are drawn. To withhold them, switch them "
                          "off and update the page."
                        : "");
}

void lesson_begin_reading(Workspace *workspace) {
    if (!workspace->document.for_reading)
        document_adopt_attempts(&workspace->document);
    workspace->document.for_reading = true;
}

// An attempt that stayed would become the page at the next save, and the page as written would be lost.
void lesson_begin_editing(Workspace *workspace) {
    Document *const document = &workspace->document;
    const Shelf before = *workspace_shelf(workspace);
    const size_t shown = document->page;
    size_t dropped = 0;
    viewport_begin_glide(workspace);
    for (size_t i = 0; i < document->list.count; i++) {
        Edit edit;
        document->page = i;
        Page *const page = document->list.pages[i].written ? edit_copy_page(workspace, &edit) : NULL;
        if (!page)
            continue;
        page_drop_attempt(page);
        edit.joined = dropped > 0;
        dropped += notice_memory(&workspace->news, document_edit(document, edit));
    }
    document->page = shown;
    document->for_reading = page_list_has_attempt(&document->list);
    document->handed_out = false;
    free(document->list.student);
    document->list.student = NULL;
    workspace_refresh(workspace, CHANGE_LIST, &before);
    if (dropped > 0)
        notice_tell(&workspace->news,
                    "The lesson is as it was written again. Undo brings back your changes to %s.",
                    phrase_counted(dropped, "page").text);
}
