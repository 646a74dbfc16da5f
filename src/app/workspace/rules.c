#include "app/workspace/rules.h"

// A page with no rules of its own allows a change of order alone.
static void follow_welcome(Workspace *workspace) {
    Welcome *const welcome = &workspace->welcome;
    const Page *const page = workspace_page(workspace);
    welcome->is_task = false;
    welcome->revealed |= workspace->layers.pinned == COINSHELF_BEST;
    if (rules_welcome(workspace))
        notice_memory(&workspace->news, attempt_check(page, &page->shelf, &welcome->is_task));
}

bool rules_welcome(const Workspace *workspace) {
    return workspace->welcome.shown && workspace->document.example &&
           !page_is_lesson(workspace_page(workspace)) && !workspace_shows_steps(workspace) &&
           !workspace_shows_coverage(workspace);
}

bool rules_welcome_is_solved(const Workspace *workspace) {
    return workspace->welcome.is_task && !workspace->previewing &&
           workspace_is_optimal(workspace, &workspace->placed);
}

void rules_follow(Workspace *workspace) {
    follow_welcome(workspace);
    const Document *const document = &workspace->document;
    if (document->for_reading)
        notice_memory(&workspace->news, progress_update(&workspace->progress, &document->list, document->page,
                                                        workspace->wake));
    else
        progress_forget(&workspace->progress);
}

bool rules_bind(const Workspace *workspace) {
    return workspace->document.for_reading && page_has_rules(workspace_page(workspace));
}

bool rules_page_is_solved(const Workspace *workspace) {
    return progress_is_solved(&workspace->progress, &workspace->document.list, workspace->document.page);
}

bool rules_withhold(const Workspace *workspace) {
    return rules_bind(workspace) && workspace_page(workspace)->text[PAGE_GOAL] &&
           !rules_page_is_solved(workspace);
}

double rules_room(const Workspace *workspace) {
    return rules_withhold(workspace) && !workspace->setup.shows_fit ? 0 : workspace->selection.room;
}

bool rules_allow(const Workspace *workspace, May what) {
    if (!rules_bind(workspace))
        return true;
    const uint32_t disk = what == MAY_ADD ? CS_NONE : workspace->selection.disk;
    return page_allows(workspace_page(workspace), what,
                       disk == CS_NONE ? NULL : labels_get(&workspace_shelf(workspace)->labels, disk).text);
}

bool rules_admit(Workspace *workspace, May what) {
    const bool allowed = rules_allow(workspace, what);
    if (!allowed)
        notice_tell(&workspace->news, "%s", allow_in_words(workspace_page(workspace)).text);
    return allowed;
}
