#include "app/workspace/attached.h"

#include "app/view/viewport.h"
#include "app/workspace/refresh.h"
#include "app/workspace/timeline.h"
#include "base/memory.h"

// A file is judged once it has stayed the same from one look to the next, so rarely while half written.
static const double LOOK_SECONDS = 0.15;

struct JudgingJob {
    Job job;
    const Referee *referee;
    PageList shelves, pages;
    Phrase error;
    bool succeeded;
};

// The preferred page, unless another is worse.
static size_t worst_page(const PageList *pages, size_t preferred) {
    size_t worst = cs_fewer(preferred, pages->count - 1);
    for (size_t page = 0; page < pages->count; page++)
        if (pages->pages[page].judged.ruling > pages->pages[worst].judged.ruling)
            worst = page;
    // A trace opens on its first frame at fault, or else on its answer.
    const Page *const all = pages->pages;
    if (all[worst].judged.ruling == RULING_WRONG)
        while (worst > 0 && all[worst].judged.continues && all[worst - 1].judged.ruling == RULING_WRONG)
            worst--;
    else
        while (worst + 1 < pages->count && all[worst + 1].judged.continues)
            worst++;
    return worst;
}

void attached_start(Workspace *workspace, const Referee *referee) {
    Attached *const attached = &workspace->attached;
    *attached = (Attached){.referee = referee, .revision = workspace->document.revision};
    for (size_t i = 0; i < ANSWER_FILES; i++)
        attached->judged[i] = attached->seen[i] = referee->watched[i].version;
    workspace->what_if.solver.referee = referee->measure ? referee : NULL;
    workspace->document.answers = workspace->layers_preset = true;
    Layers *const layers = &workspace->layers;
    layers_hide_algorithms(layers);
    const coinshelf_algorithm task = workspace_page(workspace)->judged.task;
    // The given order is the solver's own track, so that task has no strip beside it.
    layers->drawn[task] = layers->bars_when_drawn = true;
    layers->on[LAYER_SUPPORTS] = layers->on[LAYER_GAPS] = false;
    timeline_turn_to(workspace, worst_page(&workspace->document.list, 0));
    viewport_fit(workspace);
}

void attached_stop(Attached *attached) {
    JudgingJob *const job = attached->job;
    if (!job)
        return;
    job_end(&job->job);
    page_list_free(&job->shelves);
    page_list_free(&job->pages);
    free(job);
    attached->job = NULL;
}

// A page has the disks in the order of the answer. Their ids still tell the order of the input.
static bool restore_input_order(Shelf *shelf) {
    uint32_t *const order = NEW_ARRAY(uint32_t, shelf->next_id);
    if (!order)
        return false;
    for (uint32_t id = 0; id < shelf->next_id; id++)
        order[id] = CS_NONE;
    for (uint32_t slot = 0; slot < shelf->count; slot++)
        order[shelf->id[slot]] = slot;
    for (uint32_t id = 0, kept = 0; id < shelf->next_id; id++)
        if (order[id] != CS_NONE)
            order[kept++] = order[id];
    shelf_drop_positions(shelf);
    const bool restored = shelf_permute(shelf, order);
    free(order);
    return restored;
}

static void judge(Job *base) {
    JudgingJob *const job = (JudgingJob *)base;
    job->error = phrase("out of memory");
    for (size_t i = 0; i < job->shelves.count; i++)
        if (!restore_input_order(&job->shelves.pages[i].shelf))
            return;
    job->succeeded =
        job->referee->judge(job->referee, &job->shelves, &base->cancelled, &job->pages, &job->error);
}

// The solver's input is the shown page. A frame of a trace lacks the disks that come later, so those are
// added.
static bool copy_input(const Document *document, PageList *shelves) {
    const Shelf *const written = page_as_written(document_page(document)),
                       *const whole = page_as_written(&document->list.pages[document->list.count - 1]);
    Page *const page = page_list_add(shelves);
    if (!page || !shelf_copy(&page->shelf, document_shelf(document)))
        return false;
    Shelf *const shelf = &page->shelf;
    shelf_drop_positions(shelf);
    if (!shelf_reserve(shelf, shelf->count + whole->count))
        return false;
    for (size_t i = 0; whole != written && i < whole->count; i++) {
        if (slot_of_id(written->id, written->count, whole->id[i]) != SIZE_MAX)
            continue;
        shelf->radius[shelf->count] = whole->radius[i];
        shelf->id[shelf->count++] = whole->id[i];
    }
    return true;
}

static void start_judging(Workspace *workspace) {
    Attached *const attached = &workspace->attached;
    JudgingJob *const job = attached->job = NEW_ZEROED(JudgingJob, 1);
    attached->wanted = false;
    if (!job || (workspace_runs_solver(workspace) && !copy_input(&workspace->document, &job->shelves))) {
        attached_stop(attached);
        attached->trouble = phrase("out of memory");
        return;
    }
    job->job.run = judge;
    job->job.wake = workspace->wake;
    job->referee = attached->referee;
    job_start(&job->job, false);
}

static void show_pages(Workspace *workspace, PageList *pages) {
    Document *const document = &workspace->document;
    const Shelf before = *workspace_shelf(workspace);
    viewport_begin_glide(workspace);
    if (workspace_runs_solver(workspace) && pages->count == 1 && document->list.count == 1) {
        document_take_answers(document, pages);
        checks_restart(&workspace->checks);
        workspace_refresh(workspace, CHANGE_ORDER, NULL);
    } else if (document_reload(document, pages, worst_page(pages, document->page))) {
        // A new trace is undone together with the edit that led to it, and is no reason to run again.
        if (workspace_runs_solver(workspace) && document->done > 1)
            document->edits[document->done - 1].joined = true;
        workspace->attached.revision = document->revision;
        workspace_refresh(workspace, CHANGE_LIST, &before);
    } else {
        workspace->attached.trouble = phrase("out of memory");
    }
}

static void look_at_files(Attached *attached, double now) {
    attached->next_look = now + LOOK_SECONDS;
    for (size_t i = 0; i < ANSWER_FILES; i++) {
        const char *const path = attached->referee->watched[i].path;
        const FileVersion version = path ? file_facts(path).version : attached->seen[i];
        if (version == attached->seen[i] && version != attached->judged[i]) {
            attached->judged[i] = version;
            attached->wanted = true;
        }
        attached->seen[i] = version;
    }
}

double attached_update(Workspace *workspace, bool idle) {
    Attached *const attached = &workspace->attached;
    if (!attached->referee)
        return INFINITY;
    if (workspace->now >= attached->next_look)
        look_at_files(attached, workspace->now);
    JudgingJob *const job = attached->job;
    if (job && attached->wanted)
        job_cancel(&job->job);
    if (job && job_finished(&job->job) && (idle || attached->wanted)) {
        attached->trouble = job->succeeded ? phrase("%s", "") : job->error;
        if (job->succeeded && !attached->wanted)
            show_pages(workspace, &job->pages);
        attached_stop(attached);
    }
    if (attached->wanted && !attached->job)
        start_judging(workspace);
    return attached->referee->watched[0].path ? attached->next_look - workspace->now : INFINITY;
}
