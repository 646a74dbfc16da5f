// Keeps unsaved work from being lost in a crash or a kill. While the document has unsaved changes, a
// background job writes it to a folder that this program holds a lock on. A folder whose lock is free at the
// next start is an orphan: its program has ended, and its work is offered to the user.
#ifndef COINSHELF_APP_DOCUMENT_RECOVERY_H
#define COINSHELF_APP_DOCUMENT_RECOVERY_H

#include "app/document/document.h"
#include "app/job.h"
#include "app/notice.h"
#include "system/lock.h"

typedef struct BackupJob BackupJob;

// A folder with the disks, the document's name, and the lock of the program that it belongs to.
typedef struct {
    Path folder;
    FileLock lock;
} Backup;

typedef struct {
    bool enabled;
    int error, reported_error; // the errno of the latest copy, and the last one that the user was told of
    Wake *wake;
    Backup own, orphan; // each in use while its lock is held
    Phrase orphan_name;
    size_t revision;   // of the document, when it was last copied; SIZE_MAX for never
    double not_before; // the earliest time for the next copy
    bool was_behind;   // a change is already waiting for that time, so further ones do not put it off
    BackupJob *job;
} Recovery;

// Starts keeping copies, and looks for one that an ended program has left.
void recovery_start(Recovery *recovery, Wake *wake);
// Returns the seconds until it is next needed, or INFINITY.
double recovery_update(Recovery *recovery, const Document *document, double now, Notice *news);
// Leaves a copy behind if there is unsaved work.
void recovery_finish(Recovery *recovery, const Document *document);

Path recovery_orphan_file(const Recovery *recovery);
// The orphan has been opened, and is the document's copy from now on.
void recovery_adopt(Recovery *recovery, Document *document);
void recovery_discard(Recovery *recovery);

#endif
