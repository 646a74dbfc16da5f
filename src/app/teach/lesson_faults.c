#include "app/teach/lesson_faults.h"

#include "app/teach/allow.h"
#include "app/teach/caption.h"
#include "app/teach/formula.h"
#include "app/teach/goal.h"
#include "app/teach/page_setup.h"
#include "app/workspace/lifetime.h"
#include "scene/maths.h"

static void add_fault(Phrase *faults, size_t number, const char *joint, Phrase fault, const char *end) {
    if (fault.text[0])
        phrase_append(faults, "%sPage %zu%s%s%s", faults->text[0] ? " " : "", number, joint, fault.text, end);
}

// The page is opened as the window would open it, so the two cannot disagree.
static bool add_show_faults(const Page *page, size_t number, Phrase *faults) {
    PageList list = {0};
    Page written = *page;
    written.shelf = *page_as_written(page);
    written.written = NULL;
    Workspace *const workspace =
        page_list_copy(&list, &(PageList){.pages = &written, .count = 1})
            ? workspace_open(&list, "", NULL, &(Surroundings){.layers = layers_default()})
            : NULL;
    if (!workspace)
        return false;
    add_fault(faults, number, " ", page_setup_apply(workspace, false), "");
    add_fault(faults, number, " ", page_setup_conflict(page->text[PAGE_SHOW]), "");
    const Facts facts = workspace_facts(workspace);
    for (size_t i = 0; i < workspace->setup.mark_count; i++)
        add_fault(faults, number,
                  ", in a mark: ", formula_report(&facts, workspace->setup.marks[i].words).faults, "");
    workspace_close(workspace);
    return true;
}

static Phrase holds_fault(const Facts *facts, const char *holds) {
    Phrase fault;
    const Truth truth = formula_truth(facts, holds, &fault);
    return fault.text[0] || truth != TRUTH_NO ? fault : phrase("it is false of the page as written");
}

static bool add_goal_fault(const Page *page, const Facts *facts, size_t number, Phrase *faults) {
    Phrase fault;
    GoalStatus status = GOAL_UNSOLVED;
    (void)formula_truth(facts, page->text[PAGE_GOAL], &fault);
    if (!fault.text[0] && !goal_judge(page, page_as_written(page), &(Optimum){0}, NULL, &status))
        return false;
    add_fault(faults, number, ", in the goal: ",
              status == GOAL_SOLVED      ? phrase("it is met before the first move")
              : status == GOAL_UNDECIDED ? phrase("the best order cannot be proved in time, so it stays "
                                                  "undecided; use fewer disks, or a number")
                                         : fault,
              ".");
    return true;
}

bool lesson_faults(const Page *page, size_t number, Phrase *faults) {
    const char *const caption = page->text[PAGE_CAPTION], *const holds = page->text[PAGE_HOLDS];
    *faults = (Phrase){""};
    if (!page_is_lesson(page)) {
        add_fault(faults, number, ", in the caption: ", math_fault(caption ? caption : ""), ".");
        return true;
    }
    Facts facts;
    Placement placed = {0};
    bool whole = (!page->text[PAGE_SHOW] || add_show_faults(page, number, faults)) &&
                 facts_work_out(&facts, page, page_as_written(page),
                                formula_needs_best(holds) ? SEARCH_SECONDS : 0, &placed);
    if (whole && caption)
        add_fault(faults, number, ", in the caption: ", formula_report(&facts, caption).faults, "");
    if (whole && holds)
        add_fault(faults, number, ", in holds: ", holds_fault(&facts, holds), ".");
    whole = whole && (!page->text[PAGE_GOAL] || add_goal_fault(page, &facts, number, faults));
    if (page->text[PAGE_ALLOW])
        add_fault(faults, number, ", in allow: ", allow_fault(page->text[PAGE_ALLOW], page_as_written(page)),
                  ".");
    placement_free(&placed);
    return whole;
}
