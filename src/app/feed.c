#include "app/feed.h"

#include "base/memory.h"
#include "io/read/stream.h"

#include <string.h>

static const double LOOK_SECONDS = 0.1, HANDOVER_SECONDS = 0.004;

struct Feed {
    Job job;
    SourceKind kind;
    char *text;
    ReadOptions options;
    bool pipe, watch;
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

static bool go_on(void *context, double fraction) {
    (void)fraction;
    return !job_cancelled(context);
}

static void offer(Feed *feed, Delivery *delivery) {
    while (atomic_load(&feed->offered) && !job_cancelled(&feed->job))
        cs_sleep(HANDOVER_SECONDS);
    if (job_cancelled(&feed->job)) {
        shelf_list_free(&delivery->reading.list);
        return;
    }
    feed->delivery = *delivery;
    atomic_store(&feed->offered, true);
    job_wake(&feed->job);
}

static void follow_pipe(Job *job) {
    Feed *const feed = (Feed *)job;
    Delivery delivery = {0};
    const Reading *const reading = &delivery.reading;
    Stream *const stream =
        stream_open(feed->kind == SOURCE_FILE ? feed->text : NULL, &feed->options, &delivery.reading.error);
    for (bool flowing = true; flowing && !job_cancelled(job);) {
        flowing = stream && stream_read(stream, LOOK_SECONDS, &delivery.reading);
        if (reading->list.count > 0 || reading->error.text[0] || reading->notes.text[0])
            offer(feed, &delivery);
    }
    if (stream)
        stream_close(stream);
}

static void read_once(Job *job) {
    Feed *const feed = (Feed *)job;
    Delivery delivery = {.version = feed->known};
    if (read_source((Source){feed->kind, feed->text}, &feed->options, &delivery.reading))
        delivery.reading.error.text[0] = '\0';
    offer(feed, &delivery);
}

// A change is read once it has stood still for one look, or after a second of changes.
static void watch_file(Job *job) {
    enum { MOST_RESTLESS_LOOKS = 10 };
    Feed *const feed = (Feed *)job;
    FileVersion last = file_facts(feed->text).version;
    for (int restless = 0; !job_cancelled(job); cs_sleep(LOOK_SECONDS)) {
        const FileVersion now = file_facts(feed->text).version;
        if (now != feed->known && (now == last || ++restless == MOST_RESTLESS_LOOKS)) {
            restless = 0;
            feed->known = now;
            read_once(job);
        }
        last = now;
    }
}

Feed *feed_start(Source source, const ReadOptions *options, bool watch, FileVersion known, Wake *wake) {
    const char *const text = source.text ? source.text : "";
    Feed *const feed = NEW_ZEROED(Feed, 1);
    if (feed)
        feed->text = copy_text(text, strlen(text));
    if (!feed || !feed->text) {
        free(feed);
        return NULL;
    }
    feed->kind = source.kind;
    feed->options = *options;
    feed->options.progress = go_on;
    feed->options.context = &feed->job;
    feed->pipe = source_is_pipe(source);
    feed->watch = watch && source.kind == SOURCE_FILE;
    feed->known = known;
    feed->job.wake = wake;
    feed->job.run = feed->pipe ? follow_pipe : feed->watch ? watch_file : read_once;
    if (feed->job.run == read_once) {
        job_start(&feed->job, source.kind != SOURCE_FILE || file_facts(text).size <= READ_QUICK_BYTES);
    } else if (!job_start_apart(&feed->job)) {
        feed_stop(feed);
        return NULL;
    }
    return feed;
}

void feed_stop(Feed *feed) {
    if (!feed)
        return;
    job_end(&feed->job);
    if (atomic_load(&feed->offered))
        shelf_list_free(&feed->delivery.reading.list);
    free(feed->text);
    free(feed);
}

bool feed_take(Feed *feed, Delivery *delivery) {
    if (!feed || !atomic_load(&feed->offered))
        return false;
    *delivery = feed->delivery;
    atomic_store(&feed->offered, false);
    return true;
}

bool feed_is_pipe(const Feed *feed) {
    return feed && feed->pipe;
}

bool feed_ended(Feed *feed) {
    return !feed || (job_finished(&feed->job) && !atomic_load(&feed->offered));
}
