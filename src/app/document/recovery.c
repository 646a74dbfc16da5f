#include "app/document/recovery.h"

#include "app/document/saving.h"
#include "base/memory.h"
#include "base/random.h"
#include "system/files.h"

#include <errno.h>
#include <string.h>
#include <time.h>

// Copying rests this many times as long as it took, so that a large shelf does not keep a core busy.
static const double REST = 4;
// The copy starts this long after an edit, so that the frame which shows the edit is drawn first.
static const double PAUSE_SECONDS = 0.05;
// It is CSV where that holds everything, because the largest shelves are past the limit for JSON.
static const char disks_file[] = "disks.csv", name_file[] = "name", lock_file[] = "lock";

struct BackupJob {
    Job job;
    Path folder;
    Phrase name;
    PageList list;
    int error;
    double seconds;
};

static void backup_remove(Backup *backup) {
    if (backup->lock.held)
        folder_remove(backup->folder.text);
    file_unlock(&backup->lock);
}

static int backup_create(Backup *own) {
    const unsigned long long tag = cs_scramble((uintptr_t)own ^ (uint64_t)(cs_seconds() * 1e9));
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
        job->error =
            saving_write_list(&job->list, path_in(job->folder.text, disks_file).text, NULL, &(OutputFile){0});
    job->seconds = cs_seconds() - began;
}

static void end_job(Recovery *recovery) {
    BackupJob *const job = recovery->job;
    if (!job)
        return;
    job_end(&job->job);
    recovery->error = job->error;
    page_list_free(&job->list);
    free(job);
    recovery->job = NULL;
}

static int start_job(Recovery *recovery, const Document *document) {
    const int error = recovery->own.lock.held ? 0 : backup_create(&recovery->own);
    BackupJob *const job = error ? NULL : NEW_ZEROED(BackupJob, 1);
    if (!job || !document_copy_pages(document, &job->list)) {
        free(job);
        return error ? error : ENOMEM;
    }
    job->job.run = write_backup;
    job->job.wake = recovery->wake;
    job->folder = recovery->own.folder;
    job->name = phrase("%s", document->name);
    recovery->job = job;
    job_start(&job->job, false);
    return 0;
}

double recovery_update(Recovery *recovery, const Document *document, double now, Notice *news) {
    if (!recovery->enabled || (recovery->job && !job_finished(&recovery->job->job)))
        return INFINITY;
    if (recovery->job)
        recovery->not_before = now + REST * recovery->job->seconds;
    end_job(recovery);
    const bool behind = document_changed(document) && recovery->revision != document->revision;
    // Not in the frame of the edit itself, which has enough to do.
    if (behind && !recovery->was_behind)
        recovery->not_before = cs_max(recovery->not_before, now + PAUSE_SECONDS);
    recovery->was_behind = behind && now < recovery->not_before;
    if (!document_changed(document)) {
        backup_remove(&recovery->own);
        recovery->revision = SIZE_MAX;
    } else if (behind && now >= recovery->not_before) {
        recovery->revision = document->revision;
        const int error = start_job(recovery, document);
        recovery->error = error ? error : recovery->error;
    }
    if (recovery->error && !recovery->reported_error)
        notice_fail(news, "Unsaved work would not survive a crash: no copy can be kept in %s: %s.",
                    own_folder(OWN_STATE).text, strerror(recovery->error));
    recovery->reported_error = recovery->error;
    return behind && now < recovery->not_before ? recovery->not_before - now : INFINITY;
}

void recovery_finish(Recovery *recovery, const Document *document) {
    end_job(recovery);
    recovery_update(recovery, document, INFINITY, &(Notice){0});
    end_job(recovery);
    file_unlock(&recovery->own.lock);
    file_unlock(&recovery->orphan.lock);
}

static bool find_orphan(Recovery *recovery, Path folder) {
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

void recovery_start(Recovery *recovery, Wake *wake) {
    const Path state = own_folder(OWN_STATE);
    Listing listing;
    recovery->enabled = true;
    recovery->wake = wake;
    recovery->revision = SIZE_MAX;
    if (folder_list(state.text, &listing) != 0)
        return;
    // The names sort by age.
    for (size_t i = listing.count; i-- > 0;)
        if (find_orphan(recovery, path_in(state.text, listing.entries[i].name)))
            break;
    listing_free(&listing);
}

Path recovery_orphan_file(const Recovery *recovery) {
    return path_in(recovery->orphan.folder.text, disks_file);
}

void recovery_adopt(Recovery *recovery, Document *document) {
    end_job(recovery);
    backup_remove(&recovery->own);
    recovery->own = recovery->orphan;
    recovery->orphan.lock.held = false;
    recovery->revision = document->revision;
    document->saved_stamp = ~document->stamp;
}

void recovery_discard(Recovery *recovery) {
    backup_remove(&recovery->orphan);
}
