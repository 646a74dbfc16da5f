// A copy of unsaved work that outlives a crash or a kill, and is offered at the next start.
#ifndef COINSHELF_APP_RECOVERY_H
#define COINSHELF_APP_RECOVERY_H

#include "app/job.h"
#include "base/phrase.h"
#include "system/folders.h"
#include "system/lock.h"

typedef struct App App;
typedef struct BackupJob BackupJob;

// A folder with the disks, the document's name, and the lock of the program that it belongs to.
typedef struct {
    Path folder;
    FileLock lock;
} Backup;

typedef struct {
    bool enabled, failed;
    Backup own, orphan; // each in use while its lock is held
    Phrase orphan_name;
    size_t revision; // of the document, when it was last copied
    double not_before;
    BackupJob *job;
} Recovery;

// Starts keeping copies, and looks for one that an ended program has left.
void recovery_start(App *app);
// Returns the seconds until it is next needed, or INFINITY.
double recovery_update(App *app);
// Leaves a copy behind if there is unsaved work.
void recovery_finish(App *app);

void recovery_restore(App *app);
void recovery_discard(App *app);

#endif
