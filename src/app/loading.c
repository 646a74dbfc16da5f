#include "app/loading.h"

#include "app/editing.h"
#include "base/memory.h"
#include "system/folders.h"

#include <string.h>

static const double PARTITION_SECONDS = 5;

struct Loading {
    Job job;
    double began;
    SourceKind kind;
    char *text;
    ReadOptions options;
    LoadPurpose purpose;
    FileVersion version;
    atomic_uint thousandths;
    Reading reading;
    bool succeeded;
};

static bool note_progress(void *context, double fraction) {
    Loading *const loading = context;
    atomic_store(&loading->thousandths, (unsigned)(1000 * cs_clamp(fraction, 0, 1)));
    return !job_cancelled(&loading->job);
}

static bool is_pasted(const Loading *loading) {
    return loading->purpose == LOAD_REPLACE || loading->purpose == LOAD_APPEND;
}

static void read_it(Job *job) {
    Loading *const loading = (Loading *)job;
    const char *const text = loading->text;
    loading->succeeded =
        !is_pasted(loading)
            ? read_source((Source){loading->kind, text}, &loading->options, &loading->reading)
            : read_bytes(text, strlen(text), "The pasted text", &loading->options, &loading->reading);
}

static bool keep_searching(void *context) {
    return note_progress(context, (cs_seconds() - ((Loading *)context)->began) / PARTITION_SECONDS);
}

static void construct(Job *job) {
    Loading *const loading = (Loading *)job;
    Reading *const reading = &loading->reading;
    CsIntegers integers = {0};
    CsPartitionOutcome outcome;
    if (!cs_integers_add(&integers, loading->text, &reading->error) ||
        !cs_integers_valid(&integers, &reading->error))
        return;
    Shelf *const shelf = shelf_list_add(&reading->list);
    reading->error = phrase("There is not enough memory for the construction.");
    loading->succeeded =
        shelf && cs_reduce(&integers, PARTITION_SECONDS, keep_searching, loading, shelf, &outcome);
    if (loading->succeeded)
        reading->notes = phrase("%s", cs_outcome_text(outcome));
}

static const char *loading_name(const Loading *loading) {
    return loading->purpose == LOAD_REDUCTION ? "3-Partition"
                                              : source_name((Source){loading->kind, loading->text});
}

Phrase loading_activity(const Loading *loading) {
    return loading->purpose == LOAD_REDUCTION ? phrase("Searching for a partition")
                                              : phrase("Reading %s", loading_name(loading));
}

double loading_progress(Loading *loading) {
    return atomic_load(&loading->thousandths) / 1000.0;
}

void loading_cancel(App *app) {
    Loading *const loading = app->loading;
    if (!loading)
        return;
    job_end(&loading->job);
    shelf_list_free(&loading->reading.list);
    free(loading->text);
    free(loading);
    app->loading = NULL;
}

static void open_document(App *app, Loading *loading) {
    Document *const document = &app->document;
    if (!app_open(app, &loading->reading.list, loading_name(loading),
                  loading->kind == SOURCE_FILE ? loading->text : NULL))
        return;
    document->more_in_file = loading->reading.more_in_file || !loading->succeeded;
    document->version = loading->version;
    document->read = loading->options;
    if (loading->purpose == LOAD_WATCH && document->path)
        following_watch(app);
}

static void take_in(App *app, Loading *loading) {
    Reading *const reading = &loading->reading;
    if (loading->purpose == LOAD_APPEND) {
        edit_append(app, &reading->list.shelves[0]);
    } else if (loading->purpose == LOAD_REPLACE) {
        edit_replace(app, &reading->list);
    } else if (loading->purpose == LOAD_AGAIN) {
        following_reload(app, reading, loading->version);
    } else {
        open_document(app, loading);
    }
    if (reading->notes.text[0] && app->notice.kind != NOTICE_ERROR)
        app_tell(app, "%s", reading->notes.text);
}

void loading_update(App *app) {
    Loading *const loading = app->loading;
    if (!loading || !job_finished(&loading->job))
        return;
    if (!loading->succeeded && loading->purpose == LOAD_WATCH) {
        open_document(app, loading);
        app->following.troubled = true;
    }
    if (!loading->succeeded)
        app_fail(app, "%s", loading->reading.error.text);
    else if (is_pasted(loading) && loading->reading.list.count == 1 &&
             loading->reading.list.shelves[0].count == 0)
        app_fail(app, "The clipboard holds no radii.");
    else
        take_in(app, loading);
    loading_cancel(app);
}

void loading_start(App *app, Source source, const ReadOptions *options, LoadPurpose purpose) {
    loading_cancel(app);
    const ReadOptions chosen = options ? *options : (ReadOptions){0};
    if (source_is_pipe(source)) {
        if (purpose == LOAD_AGAIN)
            app_fail(app, "That is no longer a plain file.");
        else
            following_open_pipe(app, source, &chosen);
        return;
    }
    const char *const text = source.text ? source.text : "";
    const FileFacts facts = source.kind == SOURCE_FILE ? file_facts(text) : (FileFacts){.size = strlen(text)};
    Loading *const loading = app->loading = NEW_ZEROED(Loading, 1);
    if (loading)
        loading->text = copy_text(text, strlen(text));
    if (!loading || !loading->text) {
        loading_cancel(app);
        app_out_of_memory(app);
        return;
    }
    app->notice.kind = NOTICE_NONE;
    loading->job.run = purpose == LOAD_REDUCTION ? construct : read_it;
    loading->began = cs_seconds();
    loading->job.wake = app->wake;
    loading->kind = source.kind;
    loading->purpose = purpose;
    loading->version = facts.version;
    loading->options = chosen;
    loading->options.progress = note_progress;
    loading->options.context = loading;
    job_start(&loading->job, facts.size <= READ_QUICK_BYTES && purpose != LOAD_REDUCTION);
    loading_update(app);
}

void loading_generate(App *app, CsRecipe recipe) {
    ShelfList list = {0};
    Shelf *const shelf = shelf_list_add(&list);
    if (shelf && cs_generate(recipe, shelf))
        app_open(app, &list,
                 phrase("%s-%zu-seed-%llu", cs_family_names[recipe.family], recipe.count,
                        (unsigned long long)recipe.seed)
                     .text,
                 NULL);
    else
        app_out_of_memory(app);
    shelf_list_free(&list);
}
