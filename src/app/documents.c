// Which workspaces there are: the user's own, opened and saved, and a lesson in front of it.
#include "app/app.h"
#include "app/document/saving.h"
#include "app/workspace/editing.h"
#include "app/workspace/lifetime.h"
#include "app/workspace/sorting.h"
#include "app/workspace/waits.h"
#include "app/workspace/watch.h"
#include "io/examples.h"

#include <stdlib.h>
#include <string.h>

static Workspace *open_beside(App *app, ShelfList *list, const char *name, const char *path) {
    const Workspace *const own = app->own;
    if (!workspace_admits_all(app->shown, list)) {
        shelf_list_free(list);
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

static void show_workspace(App *app, Workspace *workspace, size_t lesson) {
    app_end_interaction(app);
    app_dismiss_notice(app);
    app->shown->playback.playing = false;
    if (app->shown != app->own)
        workspace_close(app->shown);
    app->shown = workspace;
    app->lesson = lesson;
    app->read_as_revision = SIZE_MAX;
    workspace->now = app->now;
    app_settle(app);
}

bool app_open(App *app, ShelfList *list, const char *name, const char *path) {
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
    ShelfList list = {0};
    Shelf *const shelf = shelf_list_add(&list);
    const Phrase name = phrase("%s-%zu-seed-%llu", cs_family_names[recipe.family], recipe.count,
                               (unsigned long long)recipe.seed);
    if (app_memory(app, shelf && cs_generate(recipe, shelf)))
        app_open(app, &list, name.text, NULL);
    shelf_list_free(&list);
}

void app_recover(App *app) {
    Reading reading;
    if (!read_source((Source){SOURCE_FILE, recovery_orphan_file(&app->recovery).text}, NULL, &reading))
        app_fail(app, "%s", reading.error.text);
    else if (app_open(app, &reading.list, app->recovery.orphan_name.text, NULL))
        recovery_adopt(&app->recovery, &app->own->document);
}

bool app_begin_lesson(App *app, size_t index) {
    Reading reading;
    if (!app_memory(app, read_source((Source){SOURCE_EXAMPLE, lessons[index].name}, NULL, &reading)))
        return false;
    Workspace *const lesson = open_beside(app, &reading.list, lessons[index].title, NULL);
    if (lesson)
        show_workspace(app, lesson, index);
    return lesson;
}

void app_leave_lesson(App *app) {
    show_workspace(app, app->own, SIZE_MAX);
}

void app_adopt_lesson(App *app) {
    workspace_close(app->own);
    app->own = app->shown;
    app->lesson = app->recovery.revision = SIZE_MAX;
    app_tell(app, "This is your own copy of the lesson now. Ctrl+S saves it.");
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

void app_cancel_task(App *app, size_t number) {
    tasks_cancel(&app->tasks, number);
}

void app_cancel_wait(App *app, size_t index) {
    wait_cancel(app->shown, index);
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
