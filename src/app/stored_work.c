// The text has parts between form feeds, which JSON never holds: a line of numbers, the document's name, its
// pages, and then the name and the pages of each built-in lesson that has attempts.
#include "app/stored_work.h"

#include "app/workspace/timeline.h"
#include "io/read/numbers.h"
#include "io/write/write.h"
#include "system/files.h"

#include <stdlib.h>
#include <string.h>

enum { NEXT_PART = '\f' };

// The first part.
enum { OWN_PAGE, FOR_READING, UNSAVED, HANDED_OUT, LESSON_FROM_1, LESSON_PAGE, NUMBER_COUNT };

static void gather_numbers(const App *app, size_t numbers[NUMBER_COUNT]) {
    const Document *const own = &app->own->document;
    numbers[OWN_PAGE] = own->page;
    numbers[FOR_READING] = own->for_reading;
    numbers[UNSAVED] = document_changed(own);
    numbers[HANDED_OUT] = own->handed_out;
    numbers[LESSON_FROM_1] = app->lesson + 1;
    numbers[LESSON_PAGE] = app->shown->document.page;
}

uint64_t work_stamp(const App *app) {
    size_t numbers[NUMBER_COUNT];
    gather_numbers(app, numbers);
    uint64_t stamp = cs_scramble(app->own->document.stamp + cs_hash_text(app->own->document.name)) +
                     app->shown->document.stamp + (app->shown->document.list.student != NULL);
    for (size_t i = 0; i < NUMBER_COUNT; i++)
        stamp = cs_scramble(stamp + numbers[i]);
    return stamp;
}

// A later release may rewrite a lesson, and the old one must not come back in its place.
static Phrase lesson_edition(size_t index) {
    const Asset *const asset = asset_find(lessons[index].asset);
    uint64_t hash = 0;
    for (size_t i = 0; i < asset->size; i++)
        hash = cs_scramble(hash + asset->bytes[i]);
    return phrase("%s %llx", lessons[index].name, (unsigned long long)hash);
}

static bool write_document(FILE *file, const char *name, const PageList *list) {
    return fprintf(file, "%c%s%c", NEXT_PART, phrase_excerpt(name, strlen(name), LABEL_MAX_BYTES).text,
                   NEXT_PART) > 0 &&
           (list->count == 0 || write_watched(file, WRITE_LESSON, list, NULL));
}

char *work_text(const App *app, uint64_t launch_stamp) {
    const Document *const own = &app->own->document;
    MemoryFile memory;
    if (!memory_file_open(&memory))
        return NULL;
    size_t numbers[NUMBER_COUNT];
    gather_numbers(app, numbers);
    PageList pages = {0};
    bool written = (own->stamp == launch_stamp && !own->list.student) || document_copy_pages(own, &pages);
    for (size_t i = 0; written && i < NUMBER_COUNT; i++)
        written = fprintf(memory.stream, "%zu ", numbers[i]) > 0;
    written = written && write_document(memory.stream, own->name, &pages);
    page_list_free(&pages);
    for (size_t i = 0; written && i < LESSON_COUNT; i++) {
        const PageList *const lesson = i == app->lesson ? &app->shown->document.list : &app->left_lessons[i];
        written =
            !page_list_has_attempt(lesson) || write_document(memory.stream, lesson_edition(i).text, lesson);
    }
    return memory_file_close(&memory, written);
}

static bool read_pages(Slice json, PageList *list) {
    Reading reading;
    const bool read = read_bytes(json.start, slice_length(json), "the stored work", NULL, &reading);
    *list = reading.list;
    return read;
}

static void turn_to(Workspace *workspace, size_t page) {
    if (page != workspace->document.page && page < workspace->document.list.count)
        timeline_turn_to(workspace, page);
}

bool work_restore(App *app, const char *text) {
    Slice rest = slice_of(text), line = slice_take(&rest, NEXT_PART);
    size_t numbers[NUMBER_COUNT];
    for (size_t i = 0; i < NUMBER_COUNT; i++)
        if (!number_parse_count(slice_take(&line, ' '), &numbers[i]))
            return false;
    const Slice name = slice_take(&rest, NEXT_PART), own = slice_take(&rest, NEXT_PART);
    PageList pages;
    app_leave_lesson(app);
    if (!slice_empty(own)) {
        if (!read_pages(own, &pages) ||
            !app_open(app, &pages, phrase_excerpt(name.start, slice_length(name), slice_length(name)).text,
                      NULL))
            return false;
        app->own->document.saved_stamp ^= numbers[UNSAVED];
    }
    app->own->document.for_reading = numbers[FOR_READING];
    app->own->document.handed_out = numbers[HANDED_OUT];
    turn_to(app->own, numbers[OWN_PAGE]);
    bool whole = true;
    while (!slice_empty(rest)) {
        const Slice edition = slice_take(&rest, NEXT_PART), json = slice_take(&rest, NEXT_PART);
        for (size_t i = 0; i < LESSON_COUNT; i++) {
            if (slice_is(edition, lesson_edition(i).text)) {
                page_list_free(&app->left_lessons[i]);
                whole &= read_pages(json, &app->left_lessons[i]);
            }
        }
    }
    const size_t lesson = numbers[LESSON_FROM_1] - 1;
    if (lesson < LESSON_COUNT && app_begin_lesson(app, lesson))
        turn_to(app->shown, numbers[LESSON_PAGE]);
    return whole;
}
