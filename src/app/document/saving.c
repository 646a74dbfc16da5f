#include "app/document/saving.h"

#include "base/memory.h"
#include "system/folders.h"

#include <errno.h>
#include <stddef.h>
#include <string.h>

// Up to here writing takes less than a frame or two.
enum { QUICK_DISKS = 10000 };
// A longer name of a file would crowd the cause out of a message.
enum { NAME_BYTES = 80 };

static bool names_json(const char *path) {
    return path_ends_in(path, ".json") || path_ends_in(path, ".jsonl");
}

bool saving_knows_format(const char *path) {
    return names_json(path) || path_ends_in(path, ".csv");
}

const char *saving_warning(const Document *document) {
    if (!document->path)
        return NULL;
    if (document->more_in_file)
        return "The opened file holds more than disks, so choose a new name.";
    const FileFacts facts = file_facts(document->path);
    return facts.kind == FILE_MISSING || facts.version == document->version
               ? NULL
               : "Another program has changed the file, so choose a new name.";
}

bool saving_in_place(const Document *document) {
    if (document->became_lesson && page_is_lesson(document_page(document)))
        return false;
    return document->path && saving_knows_format(document->path) && !saving_warning(document);
}

static WriteFormat format_for(const PageList *list, const char *path) {
    if (path_ends_in(path, ".json") ? page_list_is_lesson(list) : !names_json(path) && !write_fits_csv(list))
        return WRITE_LESSON;
    return names_json(path) ? WRITE_JSON : WRITE_CSV;
}

int saving_write_list(const PageList *list, const char *path, WriteWatcher *watcher, OutputFile *output) {
    int error = output_open(output, path);
    if (error)
        return error;
    if (write_watched(output->stream, format_for(list, path), list, watcher))
        return output_commit(output);
    error = errno ? errno : EIO;
    output_discard(output);
    return error;
}

bool saving_rename(Document *document, const Saving *saved) {
    const char *const path = saved->task.path.text;
    char *const own_path = copy_text(path, strlen(path));
    char *const name = copy_text(path_name(path), strlen(path_name(path)));
    const bool copied = own_path && name;
    free(copied ? document->path : own_path);
    free(copied ? document->name : name);
    if (!copied)
        return false;
    document->path = own_path;
    document->name = name;
    document->version = saved->version;
    document->read = (ReadOptions){0};
    document->more_in_file = document->became_lesson = false;
    document->saved_stamp = saved->stamp;
    return true;
}

static bool report(WriteWatcher *watcher, size_t disks) {
    Saving *const saving = (Saving *)((char *)watcher - offsetof(Saving, watcher));
    saving->written += disks;
    return task_report(&saving->task, (double)saving->written / (double)saving->disks);
}

static Phrase short_name(const char *path) {
    return phrase_excerpt(path_name(path), strlen(path_name(path)), NAME_BYTES);
}

// What a failed save has done to the file that it was to replace.
static const char *fate_of_old_file(const char *path, const OutputFile *output) {
    if (output->disturbed)
        return " The old file may be damaged.";
    return file_facts(path).kind == FILE_MISSING ? "" : " The old file is as it was.";
}

static void save(Job *job) {
    Saving *const saving = (Saving *)job;
    const char *const path = saving->task.path.text;
    Notice *const outcome = &saving->task.outcome;
    OutputFile output = {0};
    if (!names_json(path) && !write_fits_csv(&saving->list)) {
        saving->error = EINVAL;
        page_list_free(&saving->list);
        notice_fail(outcome,
                    "%s was not saved: CSV has no place for a page's conditions or for an attempt. End the "
                    "name in .json.",
                    short_name(path).text);
        return;
    }
    saving->error = saving_write_list(&saving->list, path, &saving->watcher, &output);
    saving->version = file_facts(path).version;
    page_list_free(&saving->list);
    if (saving->error == ECANCELED)
        notice_tell(outcome, "%s was not saved: cancelled.", short_name(path).text);
    else if (saving->error)
        notice_fail(outcome, "%s was not saved: %s.%s", short_name(path).text, strerror(saving->error),
                    fate_of_old_file(path, &output));
    else if (saving->names_document)
        notice_tell(outcome, "%s", output_news("Saved", path).text);
    else
        notice_tell(outcome, "%s. Open that to go on working on it.",
                    output_news("Saved a copy of the lesson", path).text);
}

static void make_table(Job *job) {
    Saving *const copying = (Saving *)job;
    MemoryFile memory;
    if (memory_file_open(&memory))
        copying->task.text = memory_file_close(
            &memory, write_watched(memory.stream, WRITE_TABS, &copying->list, &copying->watcher));
    page_list_free(&copying->list);
    if (copying->task.text)
        notice_tell(&copying->task.outcome, "Copied %s as a table.",
                    phrase_counted(copying->disks, "disk").text);
    else
        notice_memory(&copying->task.outcome, job_cancelled(job));
}

// Takes the list, which is `whole` unless memory ran out.
static Saving *create(PageList *list, bool whole, TaskKind kind, Phrase label) {
    Saving *const saving = whole ? NEW_ZEROED(Saving, 1) : NULL;
    if (!saving) {
        page_list_free(list);
        return NULL;
    }
    saving->list = *list;
    for (size_t i = 0; i < list->count; i++)
        saving->disks += list->pages[i].shelf.count;
    saving->watcher.wrote = report;
    saving->task.job.run = kind == TASK_SAVE ? save : make_table;
    saving->task.kind = kind;
    saving->task.label = label;
    saving->task.quick = saving->disks <= QUICK_DISKS;
    return saving;
}

Task *saving_task(const Document *document, const char *path, bool names_document) {
    PageList list = {0};
    Saving *const saving = create(&list, document_copy_pages(document, &list), TASK_SAVE,
                                  phrase("Saving %s", short_name(path).text));
    if (!saving)
        return NULL;
    saving->task.path = path_of(path);
    saving->stamp = document->stamp;
    saving->names_document = names_document;
    return &saving->task;
}

Task *copying_task(const Shelf *shelf) {
    PageList list = {0};
    Page *const page = page_list_add(&list);
    Saving *const copying =
        create(&list, page && shelf_copy(&page->shelf, shelf), TASK_COPY, phrase("Copying the shelf"));
    return copying ? &copying->task : NULL;
}
