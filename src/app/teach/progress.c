#include "app/teach/progress.h"

#include "base/memory.h"

struct GoalJob {
    Job job;
    Page page;
    size_t number;
    JudgedGoal judged;
    bool whole;
};

static bool judge(const Page *page, JudgedGoal *judged, atomic_bool *cancelled) {
    judged->fingerprint = page->fingerprint;
    judged->status = GOAL_UNDECIDED;
    return goal_judge(page, &page->shelf, &judged->optimum, cancelled, &judged->status);
}

static void judge_apart(Job *base) {
    GoalJob *const job = (GoalJob *)base;
    job->whole = judge(&job->page, &job->judged, &base->cancelled);
}

static void end_job(GoalProgress *progress) {
    GoalJob *const job = progress->job;
    progress->job = NULL;
    if (!job)
        return;
    job_end(&job->job);
    page_free(&job->page);
    free(job);
}

static bool start_job(GoalProgress *progress, const Page *page, size_t number, Wake *wake) {
    GoalJob *const job = NEW_ZEROED(GoalJob, 1);
    if (!job || !page_copy(&job->page, page)) {
        free(job);
        return false;
    }
    job->job.run = judge_apart;
    job->job.wake = wake;
    job->number = number;
    job->judged = progress->pages[number];
    progress->job = job;
    job_start(&job->job, false);
    return true;
}

static bool collect_job(GoalProgress *progress) {
    if (!progress->job || !job_finished(&progress->job->job))
        return true;
    const bool whole = progress->job->whole;
    progress->pages[progress->job->number] = progress->job->judged;
    end_job(progress);
    return whole;
}

const JudgedGoal *progress_of(const GoalProgress *progress, const PageList *list, size_t page) {
    const bool known = page < progress->count && list->pages[page].text[PAGE_GOAL] &&
                       progress->pages[page].fingerprint == list->pages[page].fingerprint;
    return known ? &progress->pages[page] : NULL;
}

bool progress_is_solved(const GoalProgress *progress, const PageList *list, size_t page) {
    const JudgedGoal *const judged = progress_of(progress, list, page);
    return judged && judged->status == GOAL_SOLVED;
}

bool progress_update(GoalProgress *progress, const PageList *list, size_t shown, Wake *wake) {
    if (progress->count != list->count) {
        progress_forget(progress);
        progress->pages = NEW_ZEROED(JudgedGoal, list->count);
        if (!progress->pages)
            return false;
        progress->count = list->count;
    }
    bool whole = collect_job(progress);
    progress->goals = progress->solved = 0;
    for (size_t i = 0; i < list->count; i++) {
        const size_t number = (shown + i) % list->count;
        const Page *const page = &list->pages[number];
        const bool due = page->text[PAGE_GOAL] && !progress_of(progress, list, number);
        if (due && goal_is_quick(page, &page->shelf, &progress->pages[number].optimum))
            whole &= judge(page, &progress->pages[number], NULL);
        else if (due && !progress->job)
            whole &= start_job(progress, page, number, wake);
        progress->goals += page->text[PAGE_GOAL] != NULL;
        progress->solved += progress_is_solved(progress, list, number);
    }
    return whole;
}

void progress_forget(GoalProgress *progress) {
    end_job(progress);
    free(progress->pages);
    progress->pages = NULL;
    progress->count = progress->goals = progress->solved = 0;
}
