// Which workspaces there are: the user's own, opened and saved, and a lesson in front of it.
#include "app/app.h"
#include "app/document/saving.h"
#include "app/workspace/editing.h"
#include "app/workspace/lesson_pages.h"
#include "app/workspace/lifetime.h"
#include "app/workspace/selection.h"
#include "app/workspace/sorting.h"
#include "app/workspace/watch.h"
#include "base/keys.h"
#include "io/examples.h"

#include <stdlib.h>
#include <string.h>

static Workspace *open_beside(App *app, PageList *list, const char *name, const char *path) {
    const Workspace *const own = app->own;
    if (!workspace_admits_all(app->shown, list)) {
        page_list_free(list);
        app_settle(app);
        return NULL;
    }
    if (!own->layers_preset)
        app->layers = own->layers;
    app->layers.pinned = COINSHELF_GIVEN;
    const Surroundings surroundings = {app->layers, app->shown->viewport, own->search.first_seconds, app->now,
                                       own->wake};
    Workspace *const opened = workspace_open(list, name, path, &surroundings);
    if (app_memory(app, opened))
        opened->most_disks = own->most_disks;
    return opened;
}

void app_present(App *app, bool on) {
    Document *const document = &app->shown->document;
    if (on && !document->for_reading && page_list_is_lesson(&document->list)) {
        lesson_begin_reading(app->shown);
        document->edits_after_presenting = true;
    } else if (!on && document->edits_after_presenting) {
        document->for_reading = page_list_has_attempt(&document->list);
        document->edits_after_presenting = false;
        if (document->for_reading)
            app_tell(app, "What you changed while presenting is not part of the lesson. Lessons ▸ Edit this "
                          "lesson goes on with it as written.");
    }
    app->presenting = on;
    app->blank = false;
}

// Its pages are kept for the rest of the run if there are attempts on them.
static void close_lesson(App *app) {
    PageList *const kept = &app->left_lessons[app->lesson], *const pages = &app->shown->document.list;
    page_list_free(kept);
    if (page_list_has_attempt(pages)) {
        *kept = *pages;
        *pages = (PageList){0};
    }
    workspace_close(app->shown);
}

static void show_workspace(App *app, Workspace *workspace, size_t lesson) {
    app_end_interaction(app);
    app_dismiss_notice(app);
    app->shown->playback.playing = false;
    if (app->shown != app->own)
        close_lesson(app);
    app->shown = workspace;
    app->lesson = lesson;
    app->read_as_revision = SIZE_MAX;
    workspace->now = app->now;
    if (app->presenting)
        app_present(app, true);
    app_settle(app);
}

bool app_open(App *app, PageList *list, const char *name, const char *path) {
    Workspace *const opened = open_beside(app, list, name, path);
    if (!opened)
        return false;
    show_workspace(app, opened, SIZE_MAX);
    workspace_close(app->own);
    app->own = opened;
    app->recovery.revision = SIZE_MAX;
    return true;
}

void app_generate(App *app, CsRecipe recipe) {
    if (!workspace_admits(app->shown, recipe.count)) {
        app_settle(app);
        return;
    }
    PageList list = {0};
    Page *const page = page_list_add(&list);
    const Phrase name = phrase("%s-%zu-seed-%llu", cs_family_names[recipe.family], recipe.count,
                               (unsigned long long)recipe.seed);
    if (app_memory(app, page && cs_generate(recipe, &page->shelf)))
        app_open(app, &list, name.text, NULL);
    page_list_free(&list);
}

void app_recover(App *app) {
    Reading reading;
    if (!read_source((Source){SOURCE_FILE, recovery_orphan_file(&app->recovery).text}, NULL, &reading))
        app_fail(app, "%s", reading.error.text);
    else if (app_open(app, &reading.list, app->recovery.orphan_name.text, NULL))
        recovery_adopt(&app->recovery, &app->own->document);
}

bool app_begin_lesson(App *app, size_t index) {
    const PageList *const kept =
        index == app->lesson ? &app->shown->document.list : &app->left_lessons[index];
    Reading reading;
    if (!app_memory(app, kept->count > 0
                             ? page_list_copy(&reading.list, kept)
                             : read_source((Source){SOURCE_EXAMPLE, lessons[index].name}, NULL, &reading)))
        return false;
    Workspace *const lesson = open_beside(app, &reading.list, lessons[index].title, NULL);
    if (!lesson)
        return false;
    lesson->document.for_reading = true;
    show_workspace(app, lesson, index);
    return true;
}

void app_leave_lesson(App *app) {
    show_workspace(app, app->own, SIZE_MAX);
}

void app_adopt_lesson(App *app) {
    workspace_close(app->own);
    app->own = app->shown;
    app->lesson = app->recovery.revision = SIZE_MAX;
    notice_tell(&app->own->news, "This is your own copy of the lesson now. %s saves it.",
                key_text(WITH_CTRL | 's').text);
    lesson_begin_editing(app->own);
    app_settle(app);
}

bool app_set_student(App *app, const char *name) {
    return app_memory(app, document_set_student(&app->shown->document, name));
}

static void follow_save(App *app, Saving *saved) {
    Workspace *const workspace = app->own;
    const char *const path = saved->task.path.text, *const before = workspace->document.path;
    const bool same_file = before && strcmp(path_resolved(before).text, path_resolved(path).text) == 0;
    if (app->read_as.text && strcmp(app->read_as.text, path) == 0)
        read_as_forget(&app->read_as);
    if (!saved->names_document ||
        !notice_memory(&saved->task.outcome, saving_rename(&workspace->document, saved)))
        return;
    if (!same_file)
        watch_stop(&workspace->watch);
    workspace->watch.outdated = false;
}

static Attempt attempt_of(const Task *task) {
    return task->kind == TASK_SAVE     ? ATTEMPT_SAVE
           : task->kind == TASK_EXPORT ? ATTEMPT_EXPORT
                                       : ATTEMPT_OTHER;
}

bool app_collect_tasks(App *app) {
    bool succeeded = true;
    for (Task *task; (task = tasks_take_finished(&app->tasks)); task_free(task)) {
        if (task->kind == TASK_SAVE && !((Saving *)task)->error)
            follow_save(app, (Saving *)task);
        if (task->kind == TASK_SORT) {
            app_end_interaction(app);
            sorting_apply(app->shown, task);
        }
        if (task->text) {
            free(app->copied);
            app->copied = task->text;
            task->text = NULL;
        }
        if (task->outcome.kind == NOTICE_ERROR) {
            app_fail(app, "%s", task->outcome.text.text);
            app->failed_attempt = attempt_of(task);
        } else if (task->outcome.kind == NOTICE_NEWS) {
            app_tell(app, "%s", task->outcome.text.text);
        }
        succeeded &= task->outcome.kind != NOTICE_ERROR;
    }
    return succeeded;
}

void app_start_task(App *app, Task *task) {
    if (!app_memory(app, task))
        return;
    app_begin_attempt(app, attempt_of(task));
    task->job.wake = app->own->wake;
    tasks_start(&app->tasks, task, app->now);
}

void app_copy(App *app) {
    app_start_task(app, copying_task(workspace_shelf(app->shown)));
}

char *app_take_copied(App *app) {
    char *const text = app->copied;
    app->copied = NULL;
    return text;
}

void app_follow_workspace(App *app) {
    const Workspace *const workspace = app->shown;
    const Steps *const steps = workspace_steps(workspace);
    double share = 0;
    const bool stepping = steps_awaited(steps, workspace->steps_job, &share);
    tasks_follow(&app->tasks, TASK_STEP, 0,
                 stepping ? phrase("Working out step %s", phrase_count(steps->position + 1).text).text : NULL,
                 share, app->now);
    for (size_t i = 0; i < MOST_COMPARISONS; i++) {
        const Comparison *const file = &workspace->comparisons.files[i];
        const bool awaited = i < workspace->comparisons.count && comparison_awaited(file, &share);
        tasks_follow(&app->tasks, TASK_COMPARE, i,
                     awaited ? phrase("Comparing with %s", file->name.text).text : NULL, share, app->now);
    }
}

void app_cancel_task(App *app, size_t number) {
    app_follow_workspace(app);
    Task *const task = tasks_find(&app->tasks, number);
    if (task && task->kind == TASK_STEP)
        select_cancel_step(app->shown);
    else if (task && task->kind == TASK_COMPARE)
        comparisons_remove(&app->shown->comparisons, task->file);
    else if (task)
        job_cancel(&task->job);
    app_follow_workspace(app);
}

bool app_work_is_unsaved(const App *app) {
    const Saving *const saving = (const Saving *)tasks_latest(&app->tasks, TASK_SAVE);
    const Document *const document = &app->own->document;
    return saving && saving->names_document ? saving->stamp != document->stamp : document_changed(document);
}

bool app_work_is_play(const App *app) {
    const Document *const document = &app->own->document;
    return (document->example || document->answers) && !document->path && !app->recovery.error;
}

void app_abandon_changes(App *app) {
    if (!app_work_is_play(app))
        app->own->document.saved_stamp = app->own->document.stamp;
}
