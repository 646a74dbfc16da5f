#include "app/document/source_reader.h"

#include "base/memory.h"
#include "core/hardness/reduction.h"
#include "io/read/stream.h"

#include <string.h>

// A watched file is looked at this often, so that a change seems to show at once.
static const double LOOK_SECONDS = 0.1;
// The thread sleeps for a part of a frame at a time, until the window has taken the delivery before.
static const double HANDOVER_SECONDS = 0.004;
// The search for a 3-Partition may never end, and a dialog holds the user up meanwhile.
static const double PARTITION_SECONDS = 5;
// This much is read within a frame or two.
enum { QUICK_BYTES = 1 << 18 };

struct SourceReader {
    Job job;
    SourceKind kind;
    char *text, *columns;
    ReadOptions options;
    ReaderMode mode;
    bool pipe;
    double began;
    atomic_uint thousandths;
    FileVersion known;
    // The window's thread owns the delivery while this is set.
    atomic_bool offered;
    Delivery delivery;
};

bool source_is_pipe(Source source) {
    return source.kind == SOURCE_STDIN ||
           (source.kind == SOURCE_FILE && file_facts(source.text).kind == FILE_STREAM);
}

const char *source_name(Source source) {
    if (source.kind == SOURCE_FILE)
        return path_name(source.text);
    if (source.kind == SOURCE_STDIN)
        return "Standard input";
    return source.kind == SOURCE_EXAMPLE ? source.text : "Untitled";
}

static bool note_progress(void *context, double fraction) {
    SourceReader *const reader = context;
    atomic_store(&reader->thousandths, (unsigned)(1000 * cs_clamp(fraction, 0, 1)));
    return !job_cancelled(&reader->job);
}

static void offer(SourceReader *reader, Delivery *delivery) {
    while (atomic_load(&reader->offered) && !job_cancelled(&reader->job))
        cs_sleep(HANDOVER_SECONDS);
    if (job_cancelled(&reader->job)) {
        page_list_free(&delivery->reading.list);
        return;
    }
    reader->delivery = *delivery;
    atomic_store(&reader->offered, true);
    job_wake(&reader->job);
}

static void follow_pipe(Job *job) {
    SourceReader *const reader = (SourceReader *)job;
    Delivery delivery = {0};
    const Reading *const reading = &delivery.reading;
    Stream *const stream = stream_open(reader->kind == SOURCE_FILE ? reader->text : NULL, &reader->options,
                                       &delivery.reading.error);
    for (bool flowing = true; flowing && !job_cancelled(job);) {
        flowing = stream && stream_read(stream, LOOK_SECONDS, &delivery.reading);
        if (reading->list.count > 0 || reading->error.text[0] || reading->notes.text[0])
            offer(reader, &delivery);
    }
    if (stream)
        stream_close(stream);
}

static bool keep_searching(void *context) {
    return note_progress(context, (cs_seconds() - ((SourceReader *)context)->began) / PARTITION_SECONDS);
}

static bool construct(SourceReader *reader, Reading *reading) {
    CsIntegers integers = {0};
    CsPartitionOutcome outcome;
    if (!cs_integers_add(&integers, reader->text, &reading->error) ||
        !cs_integers_valid(&integers, &reading->error))
        return false;
    Page *const page = page_list_add(&reading->list);
    reading->error = phrase("There is not enough memory for the construction.");
    if (!page || !cs_reduce(&integers, PARTITION_SECONDS, keep_searching, reader, &page->shelf, &outcome))
        return false;
    reading->notes = phrase("%s", cs_outcome_text(outcome));
    return true;
}

static bool read_whole(SourceReader *reader, const ReadOptions *options, Reading *reading) {
    if (reader->mode == READER_INTEGERS)
        return construct(reader, reading);
    if (reader->mode == READER_PASTED)
        return read_bytes(reader->text, strlen(reader->text), "The pasted text", options, reading);
    return read_source(reader_source(reader), options, reading);
}

static void read_once(Job *job) {
    SourceReader *const reader = (SourceReader *)job;
    Delivery delivery = {.version = reader->known};
    Reading *const reading = &delivery.reading;
    ReadOptions options = reader->options;
    options.preview = &delivery.preview;
    // A watched file that was emptied counts as half written.
    if (read_whole(reader, &options, reading))
        reading->error = phrase("%s", job->run != read_once && reading->list.count == 1 &&
                                              reading->list.pages[0].shelf.count == 0
                                          ? "The file is empty"
                                          : "");
    offer(reader, &delivery);
}

// A change is read once it has stood still for one look, or after a second of changes.
static void watch_file(Job *job) {
    enum { MOST_RESTLESS_LOOKS = 10 };
    SourceReader *const reader = (SourceReader *)job;
    FileVersion last = file_facts(reader->text).version;
    for (int restless = 0; !job_cancelled(job); cs_sleep(LOOK_SECONDS)) {
        const FileVersion now = file_facts(reader->text).version;
        if (now != reader->known && (now == last || ++restless == MOST_RESTLESS_LOOKS)) {
            restless = 0;
            reader->known = now;
            read_once(job);
        }
        last = now;
    }
}

SourceReader *reader_start(Source source, const ReadOptions *options, ReaderMode mode, FileVersion known,
                           Wake *wake) {
    const char *const text = source.text ? source.text : "";
    SourceReader *const reader = NEW_ARRAY(SourceReader, 1);
    if (!reader)
        return NULL;
    const bool file = source.kind == SOURCE_FILE, pipe = source_is_pipe(source);
    *reader = (SourceReader){.job = {.run = pipe                              ? follow_pipe
                                            : file && mode == READER_WATCHING ? watch_file
                                                                              : read_once,
                                     .wake = wake},
                             .kind = source.kind,
                             .text = copy_text(text, strlen(text)),
                             .options = *options,
                             .mode = mode,
                             .pipe = pipe,
                             .began = cs_seconds(),
                             .known = known};
    reader->options.progress = note_progress;
    reader->options.context = reader;
    if (options->columns)
        reader->options.columns = reader->columns = copy_text(options->columns, strlen(options->columns));
    const bool copied = reader->text && (reader->columns || !options->columns);
    if (copied && reader->job.run == read_once) {
        job_start(&reader->job,
                  (file ? file_facts(text).size : strlen(text)) <= QUICK_BYTES && mode != READER_INTEGERS);
    } else if (!copied || !job_start_apart(&reader->job)) {
        reader_stop(reader);
        return NULL;
    }
    return reader;
}

Source reader_source(const SourceReader *reader) {
    return (Source){reader->kind, reader->text};
}

const ReadOptions *reader_options(const SourceReader *reader) {
    return &reader->options;
}

double reader_progress(SourceReader *reader) {
    return atomic_load(&reader->thousandths) / 1000.0;
}

void reader_stop(SourceReader *reader) {
    if (!reader)
        return;
    job_end(&reader->job);
    if (atomic_load(&reader->offered))
        page_list_free(&reader->delivery.reading.list);
    free(reader->text);
    free(reader->columns);
    free(reader);
}

bool reader_take(SourceReader *reader, Delivery *delivery) {
    if (!reader || !atomic_load(&reader->offered))
        return false;
    *delivery = reader->delivery;
    atomic_store(&reader->offered, false);
    return true;
}

bool reader_is_pipe(const SourceReader *reader) {
    return reader && reader->pipe;
}

bool reader_ended(SourceReader *reader) {
    return !reader || (job_finished(&reader->job) && !atomic_load(&reader->offered));
}
