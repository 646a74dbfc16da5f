#include "judge/trace.h"

#include "base/memory.h"
#include "base/slice.h"
#include "core/match.h"
#include "io/read/read.h"
#include "judge/printout/printout.h"

#include <string.h>

static bool holds(Slice text, const char *word) {
    const size_t length = strlen(word);
    for (const char *at = text.start; (size_t)(text.end - at) >= length; at++)
        if (*at == *word && memcmp(at, word, length) == 0)
            return true;
    return false;
}

static bool looks_like_frames(Slice text) {
    return !slice_empty(text) && (*text.start == '{' || *text.start == '[') && holds(text, "\"disks\"") &&
           holds(text, "\"radius\"") && holds(text, "\"x\"");
}

// A solver may print other lines between its frames. Returns the bytes of the frames; `kept` may be NULL.
static size_t keep_frames(Slice rest, char *kept) {
    size_t size = 0;
    while (!slice_empty(rest)) {
        const Slice line = slice_trim(slice_take(&rest, '\n'));
        if (!looks_like_frames(line) || *line.start != '{')
            continue;
        if (kept) {
            memcpy(kept + size, line.start, slice_length(line));
            kept[size + slice_length(line)] = '\n';
        }
        size += slice_length(line) + 1;
    }
    return size;
}

// The reader takes fewer than three decimals as exact, since people type them, but a solver has rounded them.
// Whole numbers count as having one decimal, since many languages print 100.995 to two as 101.0.
static double rounding_of(const PageList *frames) {
    double rounding = 0, scale = 10;
    for (const Page *page = frames->pages; page < frames->pages + frames->count; page++) {
        const Shelf *const frame = &page->shelf;
        rounding = cs_max(rounding, frame->x_rounding);
        for (size_t i = 0; i < frame->count; i++)
            while (scale < 1000 && round(frame->x[i] * scale) / scale != frame->x[i])
                scale *= 10;
    }
    return rounding > 0 ? rounding : 0.5 / scale;
}

// Gives the frame's disks the ids and the exact radii of their twins, if all have one. Fills
// twin[frame->count].
static bool adopt_frame(const Shelf *shelf, Shelf *frame, uint32_t *twin, bool *adopted) {
    size_t pairs = 0;
    if (!cs_match(shelf, frame, twin, &pairs))
        return false;
    *adopted = pairs == frame->count;
    if (!*adopted)
        return true;
    Labels labels = {0};
    bool named = true;
    for (size_t i = 0; named && i < frame->count; i++) {
        const bool own = frame->id[i] < frame->labels.count && frame->labels.offset[frame->id[i]];
        const uint32_t id = shelf->id[twin[i]];
        const Label label = own ? labels_get(&frame->labels, frame->id[i]) : labels_get(&shelf->labels, id);
        named = labels_set(&labels, id, label.text, strlen(label.text));
        frame->id[i] = id;
        frame->radius[i] = shelf->radius[twin[i]];
    }
    shelf_free(&(Shelf){.labels = frame->labels});
    frame->labels = labels;
    frame->next_id = shelf->next_id;
    return named;
}

// Takes the frames, and leaves out those with a disk that is not of the shelf.
static bool take_answer(const Shelf *shelf, Page *pages, size_t count, Answer *answer) {
    answer->x_rounding = rounding_of(&(PageList){.pages = pages, .count = count});
    bool done = true;
    for (size_t i = 0; done && i < count; i++) {
        const size_t disks = pages[i].shelf.count;
        uint32_t *const twin = NEW_ARRAY(uint32_t, disks);
        bool adopted = false;
        done = twin && adopt_frame(shelf, &pages[i].shelf, twin, &adopted);
        if (done && i + 1 == count && adopted && disks == shelf->count) {
            answer->x = NEW_ARRAY(double, disks);
            answer->order = COPY_ARRAY(uint32_t, twin, disks);
            done = answer->x && answer->order;
            for (size_t j = 0; done && j < disks; j++)
                answer->x[twin[j]] = pages[i].shelf.x[j];
            answer->has_span = answer->announced = pages[i].claim.span > 0;
            answer->span = pages[i].claim.span;
            answer->span_rounding = pages[i].claim.rounding;
        }
        free(twin);
        Page *const frame = done && adopted && disks > 0 ? page_list_add(&answer->frames) : NULL;
        done = done && (frame || !adopted || disks == 0);
        if (frame) {
            *frame = pages[i];
            frame->shelf.x_rounding = answer->x_rounding;
            pages[i] = (Page){0};
        }
    }
    answer->wrong_disks = count > 0 && !answer->x;
    if (count > 0)
        answer->taken_as =
            phrase("a trace of %s, with the last as the answer", phrase_counted(count, "frame").text);
    return done;
}

static bool is_whole(const Shelf *shelf, const Shelf *frame, bool *out_of_memory) {
    if (frame->count != shelf->count)
        return false;
    uint32_t *const twin = NEW_ARRAY(uint32_t, frame->count);
    size_t pairs = 0;
    *out_of_memory |= !twin || !cs_match(shelf, frame, twin, &pairs);
    free(twin);
    return pairs == shelf->count;
}

// A shelf's frames end with those that have all its disks. The last shelf takes the rest.
static bool share_out(PageList *frames, const PageList *list, Answer *answers) {
    bool failed = false, lost = false;
    for (size_t i = 0, first = 0, end = 0; i < list->count && !failed; i++, first = end) {
        const Shelf *const shelf = &list->pages[i].shelf;
        if (i + 1 < list->count && first < frames->count && !lost) {
            while (end < frames->count && !is_whole(shelf, &frames->pages[end].shelf, &failed))
                end++;
            lost = end++ == frames->count;
            while (end < frames->count && is_whole(shelf, &frames->pages[end].shelf, &failed) &&
                   !is_whole(&list->pages[i + 1].shelf, &frames->pages[end].shelf, &failed))
                end++;
        } else {
            end = frames->count;
        }
        if (lost)
            answers[i].doubt =
                phrase("it is not clear which frames are for this shelf. End the trace of each "
                       "shelf with a frame that has all its disks.");
        else
            failed |= !take_answer(shelf, frames->pages + first, end - first, &answers[i]);
    }
    return !failed;
}

static bool all_have_positions(const PageList *frames) {
    for (size_t i = 0; i < frames->count; i++)
        if (frames->pages[i].shelf.count > 0 && !frames->pages[i].shelf.x)
            return false;
    return true;
}

bool answers_or_trace_read(const char *bytes, size_t size, const PageList *list, const AnswerOptions *options,
                           Answer *answers) {
    const Slice text = size ? slice_trim((Slice){bytes, bytes + size}) : slice_of("");
    const size_t kept_size = keep_frames(text, NULL);
    const ReadOptions as_json = {.format = INPUT_JSON, .encoding = options->encoding, .without_advice = true};
    Reading reading = {0};
    bool read = looks_like_frames(text) && read_bytes(bytes, size, "the trace", &as_json, &reading);
    if (!read && kept_size == 0)
        return answers_read(bytes, size, list, options, answers);
    for (size_t i = 0; i < list->count; i++)
        answers[i] = (Answer){0};
    if (!read) {
        char *const kept = NEW_ARRAY(char, kept_size);
        if (!kept)
            return false;
        read = read_bytes(kept, keep_frames(text, kept), "the trace", &as_json, &reading);
        free(kept);
    }
    const bool usable = read && all_have_positions(&reading.list);
    for (size_t i = 0; !usable && i < list->count; i++)
        answers[i].doubt = read ? phrase("a frame of its trace has no positions. Give every disk an \"x\".")
                                : phrase("its JSON cannot be read: %s", reading.error.text);
    const bool done = !usable || share_out(&reading.list, list, answers);
    page_list_free(&reading.list);
    return done;
}
