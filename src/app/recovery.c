#include "app/recovery.h"

#include "app/saving.h"
#include "base/memory.h"
#include "system/files.h"

#include <errno.h>
#include <string.h>
#include <time.h>

// Copying rests this many times as long as it took, so that a large shelf does not keep a core busy.
static const double REST = 4;
// CSV, because the largest shelves are past the limit for JSON.
static const char disks_file[] = "disks.csv", name_file[] = "name", lock_file[] = "lock";

struct BackupJob {
    Job job;
    Path folder;
    Phrase name;
    ShelfList list;
    int error;
    double seconds;
};

static void backup_remove(Backup *backup) {
    if (backup->lock.held)
        folder_remove(backup->folder.text);
    file_unlock(&backup->lock);
}

static int backup_create(App *app) {
    Backup *const own = &app->recovery.own;
    const unsigned long long tag = cs_scramble(cs_random_bits(&app->random) ^ (uint64_t)(cs_seconds() * 1e9));
    own->folder =
        path_in(own_folder(OWN_STATE).text, phrase("unsaved-%lld-%llx", (long long)time(NULL), tag).text);
    const int error = folder_make(own->folder.text);
    return error ? error : file_lock(&own->lock, path_in(own->folder.text, lock_file).text);
}

static void write_backup(Job *base) {
    BackupJob *const job = (BackupJob *)base;
    const double began = cs_seconds();
    OutputFile output;
    job->error = output_open(&output, path_in(job->folder.text, name_file).text);
    if (!job->error) {
        (void)fputs(job->name.text, output.stream); // committing reports a failure
        job->error = output_commit(&output);
    }
    if (!job->error)
        job->error = saving_write_list(&job->list, path_in(job->folder.text, disks_file).text);
    job->seconds = cs_seconds() - began;
}

static void complain(App *app, int error) {
    if (error && !app->recovery.failed)
        app_fail(app, "Unsaved work would not survive a crash: no copy can be kept in %s: %s.",
                 own_folder(OWN_STATE).text, strerror(error));
    app->recovery.failed = error != 0;
}

static void end_job(App *app) {
    Recovery *const recovery = &app->recovery;
    BackupJob *const job = recovery->job;
    if (!job)
        return;
    job_end(&job->job);
    complain(app, job->error);
    recovery->not_before = app->now + REST * job->seconds;
    shelf_list_free(&job->list);
    free(job);
    recovery->job = NULL;
}

static int start_job(App *app, const Document *document) {
    Recovery *const recovery = &app->recovery;
    const int error = recovery->own.lock.held ? 0 : backup_create(app);
    BackupJob *const job = error ? NULL : NEW_ZEROED(BackupJob, 1);
    if (!job || !shelf_list_copy(&job->list, &document->list)) {
        free(job);
        return error ? error : ENOMEM;
    }
    job->job.run = write_backup;
    job->job.wake = app->wake;
    job->folder = recovery->own.folder;
    job->name = phrase("%s", document->name);
    recovery->job = job;
    job_start(&job->job, false);
    return 0;
}

double recovery_update(App *app) {
    Recovery *const recovery = &app->recovery;
    const Document *const document = own_document(app);
    if (!recovery->enabled || (recovery->job && !job_finished(&recovery->job->job)))
        return INFINITY;
    end_job(app);
    if (!document_changed(document)) {
        backup_remove(&recovery->own);
        recovery->revision = SIZE_MAX;
    } else if (recovery->revision != document->revision) {
        if (app->now < recovery->not_before)
            return recovery->not_before - app->now;
        recovery->revision = document->revision;
        const int error = start_job(app, document);
        if (error)
            complain(app, error);
    }
    return INFINITY;
}

void recovery_finish(App *app) {
    end_job(app);
    app->recovery.not_before = -INFINITY;
    recovery_update(app);
    end_job(app);
    file_unlock(&app->recovery.own.lock);
    file_unlock(&app->recovery.orphan.lock);
}

static bool adopt_orphan(Recovery *recovery, Path folder) {
    Backup *const orphan = &recovery->orphan;
    FileContent name;
    orphan->folder = folder;
    // Without disks it may belong to a program that has yet to take its lock.
    if (file_facts(path_in(folder.text, disks_file).text).kind != FILE_PLAIN ||
        file_lock(&orphan->lock, path_in(folder.text, lock_file).text))
        return false;
    const bool named =
        file_read(path_in(folder.text, name_file).text, PHRASE_BYTES, &name) == 0 && name.size > 0;
    recovery->orphan_name = named ? phrase_excerpt(name.bytes, name.size, name.size) : phrase("Untitled");
    free(name.bytes);
    return true;
}

void recovery_start(App *app) {
    const Path state = own_folder(OWN_STATE);
    Listing listing;
    app->recovery.enabled = true;
    app->recovery.revision = SIZE_MAX;
    if (folder_list(state.text, &listing) != 0)
        return;
    // The names sort by age.
    for (size_t i = listing.count; i-- > 0;)
        if (adopt_orphan(&app->recovery, path_in(state.text, listing.entries[i].name)))
            break;
    listing_free(&listing);
}

void recovery_restore(App *app) {
    Recovery *const recovery = &app->recovery;
    Reading reading;
    if (!read_source((Source){SOURCE_FILE, path_in(recovery->orphan.folder.text, disks_file).text}, NULL,
                     &reading)) {
        app_fail(app, "%s", reading.error.text);
    } else if (app_open(app, &reading.list, recovery->orphan_name.text, NULL)) {
        app->document.done_when_saved = SIZE_MAX;
        end_job(app);
        backup_remove(&recovery->own);
        recovery->own = recovery->orphan;
        recovery->orphan.lock.held = false;
        recovery->revision = app->document.revision;
    }
}

void recovery_discard(App *app) {
    backup_remove(&app->recovery.orphan);
}
