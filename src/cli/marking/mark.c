// coinshelf mark
#include "app/teach/allow.h"
#include "app/teach/formula.h"
#include "base/memory.h"
#include "base/random.h"
#include "cli/marking/marks.h"
#include "cli/progress.h"
#include "cli/subcommands.h"
#include "io/web_page.h"
#include "system/folders.h"

#include <errno.h>
#include <string.h>

// This is all that is kept of a hand-in, to point out a second one of the same student.
typedef struct {
    uint64_t student; // the hash of the name
    char *file;
} Seen;

typedef struct {
    const Arguments *arguments;
    PageList sheet;
    FileVersion sheet_file;
    Marks marks;
    size_t files;
    Seen *seen;
    size_t seen_count, seen_capacity;
    FILE *output;
} Marking;

static bool page_fault(const Page *page, Phrase *fault) {
    Facts facts;
    Placement placed = {0};
    const bool whole = facts_work_out(&facts, page, &page->shelf, 0, &placed);
    if (whole)
        (void)formula_truth(&facts, page->text[PAGE_GOAL], fault);
    placement_free(&placed);
    if (whole && fault->text[0])
        *fault = phrase("in the goal: %s", fault->text);
    else if (page->text[PAGE_ALLOW] && (*fault = allow_fault(page->text[PAGE_ALLOW], &page->shelf)).text[0])
        *fault = phrase("in allow: %s", fault->text);
    return whole;
}

static int find_exercises(PageList *sheet, Marks *marks) {
    marks->exercises = NEW_ZEROED(Exercise, sheet->count);
    if (!marks->exercises)
        return console_fail("out of memory");
    for (size_t i = 0; i < sheet->count; i++) {
        Phrase fault = {""};
        page_drop_attempt(&sheet->pages[i]);
        if (!sheet->pages[i].text[PAGE_GOAL])
            continue;
        if (!page_fault(&sheet->pages[i], &fault))
            return console_fail("out of memory");
        if (fault.text[0])
            return console_fail("page %zu of the sheet, %s", i + 1, fault.text);
        marks->exercises[marks->count++].page = i;
    }
    return marks->count ? STATUS_DONE
                        : console_fail("no page of the sheet has a goal, so there is nothing to mark");
}

static bool shares_name(const Shelf *written, const Shelf *attempt) {
    for (size_t slot = 0; slot < written->count; slot++) {
        const Label name = labels_get(&written->labels, written->id[slot]);
        if (slot_of_name(&attempt->labels, attempt->id, attempt->count, name.text, strlen(name.text)) !=
            SIZE_MAX)
            return true;
    }
    return written->count == 0;
}

// Empty for a hand-in of this sheet.
static Phrase mismatch(const PageList *sheet, const PageList *handin) {
    if (handin->count != sheet->count)
        return phrase("of another sheet: it has %s, not %zu", phrase_counted(handin->count, "page").text,
                      sheet->count);
    size_t alike = 0;
    for (size_t i = 0; i < sheet->count; i++)
        alike += shares_name(&sheet->pages[i].shelf, &handin->pages[i].shelf);
    return 2 * alike < sheet->count ? phrase("of another sheet: its disks have other names") : (Phrase){""};
}

// Returns why the file cannot be marked, or nothing.
static Phrase read_handin(const Marking *marking, const char *path, int error, Reading *reading) {
    const FileFacts facts = file_facts(path);
    if (!error && facts.kind == FILE_STREAM)
        return phrase("not a regular file");
    if (facts.kind == FILE_PLAIN && facts.size == 0)
        return phrase("not a hand-in: the file is empty");
    FileContent content = {0};
    if (!error)
        error = facts.size > READ_MAX_JSON_BYTES ? EFBIG : web_page_read_head(path, &content);
    if (error)
        return phrase("%s", strerror(error));
    const ReadOptions as_json = {.format = INPUT_JSON, .without_advice = true};
    const bool parsed = read_bytes(content.bytes, content.size, "not a hand-in", &as_json, reading);
    free(content.bytes);
    return parsed ? mismatch(&marking->sheet, &reading->list) : reading->error;
}

static bool find_namesake(Marking *marking, MarkRow *row) {
    const uint64_t student = cs_hash_text(row->student);
    for (size_t i = 0; i < marking->seen_count; i++)
        if (marking->seen[i].student == student) {
            row->namesake = marking->seen[i].file;
            return true;
        }
    Seen *const seen = GROW_ARRAY(Seen, marking->seen, &marking->seen_capacity, marking->seen_count + 1);
    if (!seen)
        return false;
    marking->seen = seen;
    seen[marking->seen_count] = (Seen){student, copy_text(row->file, strlen(row->file))};
    return seen[marking->seen_count++].file != NULL;
}

static bool judge_handin(Marking *marking, const PageList *handin, MarkRow *row) {
    for (size_t i = 0; i < marking->marks.count; i++) {
        Exercise *const exercise = &marking->marks.exercises[i];
        if (!goal_judge(&marking->sheet.pages[exercise->page], &handin->pages[exercise->page].shelf,
                        &exercise->optimum, NULL, &exercise->status))
            return false;
        exercise->solved_by += exercise->status == GOAL_SOLVED;
        row->solved += exercise->status == GOAL_SOLVED;
    }
    return !row->student || find_namesake(marking, row);
}

// An old archive may unpack to names that are not UTF-8, and JSON cannot hold those.
static Path well_formed(const char *path) {
    Path shown = path_of(path);
    for (size_t at = 0, end = strlen(shown.text); at < end;) {
        const size_t length = utf8_decode(shown.text + at, end - at, NULL);
        if (length == 0)
            shown.text[at] = '?';
        at += length ? length : 1;
    }
    return shown;
}

static bool mark_file(void *context, const char *path, int error) {
    Marking *const marking = context;
    Marks *const marks = &marking->marks;
    progress_show_marking(marks->marked + marks->errors + 1, marking->files);
    Reading reading = {0};
    const Phrase problem = read_handin(marking, path, error, &reading);
    const Path shown = well_formed(path);
    const char *const student = reading.list.student;
    MarkRow row = {.file = shown.text,
                   .student = student && *student ? student : NULL,
                   .error = problem.text[0] ? problem.text : NULL};
    const bool judged = row.error || judge_handin(marking, &reading.list, &row);
    ++*(row.error ? &marks->errors : &marks->marked);
    progress_clear_marking();
    errno = ENOMEM;
    const bool written = judged && marks_write_row(marking->output, marks, &row);
    page_list_free(&reading.list);
    return written;
}

static bool count_file(void *context, const char *path, int error) {
    (void)path;
    (void)error;
    ((Marking *)context)->files++;
    return true;
}

static bool visit_handins(Marking *marking, FileVisitor *visit) {
    for (size_t i = 1; i < marking->arguments->source_count; i++)
        if (!folder_walk(marking->arguments->sources[i].text, marking->sheet_file, visit, marking))
            return false;
    return true;
}

static bool write_marks(FILE *file, const void *context) {
    Marking *const marking = *(Marking *const *)context;
    marking->output = file;
    return marks_write_head(file, &marking->marks) && visit_handins(marking, mark_file) &&
           marks_write_totals(file, &marking->marks);
}

int run_mark(const Arguments *arguments) {
    if (arguments->source_count < 2)
        return console_fail("give the sheet, and then the files or folders that were handed in\n"
                            "Try 'coinshelf mark --help'.");
    for (size_t i = 1; i < arguments->source_count; i++)
        if (arguments->sources[i].kind != SOURCE_FILE)
            return console_fail("only the sheet can come from standard input");
    const Source sheet = arguments->sources[0];
    Reading reading;
    if (!console_read(sheet, &arguments->read, &reading))
        return STATUS_FAILED;
    Marking marking = {.arguments = arguments,
                       .sheet = reading.list,
                       .sheet_file = sheet.text ? file_facts(sheet.text).version : 0,
                       .marks.format = arguments->format};
    int status = find_exercises(&marking.sheet, &marking.marks);
    if (status == STATUS_DONE)
        status = visit_handins(&marking, count_file) && marking.files > 0
                     ? console_write(arguments->output, write_marks, &(Marking *){&marking})
                     : console_fail("there are no files to mark");
    for (size_t i = 0; i < marking.seen_count; i++)
        free(marking.seen[i].file);
    free(marking.seen);
    free(marking.marks.exercises);
    page_list_free(&marking.sheet);
    return status == STATUS_DONE && marking.marks.errors > 0 ? STATUS_FAULT_FOUND : status;
}
