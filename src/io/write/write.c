#include "io/write/write.h"

#include "base/memory.h"
#include "core/placement.h"
#include "io/read/cells.h"
#include "io/read/rounding.h"
#include "io/write/json_write.h"

#include <errno.h>

typedef struct {
    Label label;
    double radius;
    const double *x; // or NULL
} WrittenDisk;

static WrittenDisk disk_at(const Shelf *shelf, const Solved *solved, size_t place) {
    const size_t slot = solved ? solved->solution.order[place] : place;
    const double *const x = solved ? solved->solution.x : shelf->x;
    return (WrittenDisk){labels_get(&shelf->labels, shelf->id[slot]), shelf->radius[slot],
                         x ? &x[place] : NULL};
}

static bool put(FILE *file, const char *text) {
    return fputs(text, file) != EOF;
}

static bool go_on(WriteWatcher *watcher, size_t place, size_t count) {
    enum { DISKS_PER_REPORT = 4096 };
    if (!watcher || place % DISKS_PER_REPORT ||
        watcher->wrote(watcher, cs_fewer(DISKS_PER_REPORT, count - place)))
        return true;
    errno = ECANCELED;
    return false;
}

static bool keeps_claim(const Page *page) {
    return page->shelf.x && page->shelf.count > 0 && page_claim(page).span > 0;
}

// A solver's printout may be coarser than a file is allowed to say.
static double stated_rounding(const Shelf *shelf) {
    return cs_min(shelf->x_rounding, MOST_X_ROUNDING);
}

// The shortest digits of the footpoints usually tell of the same rounding as the file's did.
static bool must_state_rounding(const Shelf *shelf) {
    if (!shelf->x)
        return false;
    Printing printing = {0};
    for (size_t slot = 0; slot < shelf->count; slot++) {
        const Phrase x = phrase_exact(shelf->x[slot]), radius = phrase_exact(shelf->radius[slot]);
        printing_add(&printing, shelf->x[slot], slice_of(x.text), shelf->radius[slot], slice_of(radius.text));
    }
    return printing_rounding(&printing) != stated_rounding(shelf);
}

static Phrase span_text(const Page *page) {
    return claim_text(page->claim.span, page->claim.rounding);
}

typedef struct {
    bool step, x, caption, show, span, rounding;
} CsvColumns;

static CsvColumns choose_columns(const Page *pages, bool solved, size_t count) {
    CsvColumns columns = {.step = count > 1, .x = solved};
    for (const Page *page = pages; page < pages + count; page++) {
        const bool caption = page->text[PAGE_CAPTION], show = !solved && page->text[PAGE_SHOW];
        columns.x |= page->shelf.x != NULL;
        columns.span |= !solved && keeps_claim(page);
        columns.rounding = columns.rounding || (!solved && must_state_rounding(&page->shelf));
        columns.caption |= caption;
        columns.show |= show;
        columns.step |= (caption || show) && page->shelf.count == 0;
    }
    return columns;
}

// The first row of a shelf, and no other, is given the page. The disk may be NULL.
static bool write_csv_row(FILE *file, CsvColumns columns, size_t step, const WrittenDisk *disk,
                          const Page *page) {
    const char *const caption = page ? page->text[PAGE_CAPTION] : NULL, *const show =
                                                                            page ? page->text[PAGE_SHOW]
                                                                                 : NULL;
    return (!columns.step || fprintf(file, "%zu,", step) > 0) &&
           (!disk || cell_write(file, disk->label.text)) && put(file, ",") &&
           (!disk || put(file, phrase_exact(disk->radius).text)) && (!columns.x || put(file, ",")) &&
           (!disk || !disk->x || put(file, phrase_exact(*disk->x).text)) &&
           (!columns.caption || put(file, ",")) && (!caption || cell_write(file, caption)) &&
           (!columns.show || (put(file, ",") && (!show || cell_write(file, show)))) &&
           (!columns.span ||
            (put(file, ",") && (!page || !keeps_claim(page) || put(file, span_text(page).text)))) &&
           (!columns.rounding ||
            (put(file, ",") && (!page || put(file, phrase_exact(stated_rounding(&page->shelf)).text)))) &&
           put(file, "\n");
}

static bool write_csv_shelf(FILE *file, CsvColumns columns, size_t step, const Page *page,
                            const Solved *solved, WriteWatcher *watcher) {
    const Shelf *const shelf = &page->shelf;
    if (shelf->count == 0 && columns.step)
        return write_csv_row(file, columns, step, NULL, page);
    for (size_t place = 0; place < shelf->count; place++) {
        const WrittenDisk disk = disk_at(shelf, solved, place);
        if (!go_on(watcher, place, shelf->count) ||
            !write_csv_row(file, columns, step, &disk, place == 0 ? page : NULL))
            return false;
    }
    return true;
}

static bool write_csv(FILE *file, const Page *pages, const Solved *solved, size_t count,
                      WriteWatcher *watcher) {
    const CsvColumns columns = choose_columns(pages, solved != NULL, count);
    bool written =
        fprintf(file, "%slabel,radius%s%s%s%s%s\n", columns.step ? "step," : "", columns.x ? ",x" : "",
                columns.caption ? ",caption" : "", columns.show ? ",show" : "", columns.span ? ",span" : "",
                columns.rounding ? ",x_rounding" : "") > 0;
    for (size_t i = 0; written && i < count; i++)
        written = write_csv_shelf(file, columns, i + 1, &pages[i], solved ? &solved[i] : NULL, watcher);
    return written;
}

static bool write_json_results(FILE *file, const Solved *solved) {
    return write_json_string(file, ",\"algorithm\":", cs_algorithms[solved->algorithm].name) &&
           write_json_number(file, ",\"span\":", solved->result.span) &&
           write_json_number(file, ",\"lower_bound\":", solved->result.lower_bound) &&
           write_json_flag(file, ",\"optimal\":", solved->result.optimal) &&
           write_json_flag(file, ",\"linear_case\":", solved->linear_case);
}

static bool write_json_claims(FILE *file, const Page *page) {
    const Shelf *const shelf = &page->shelf;
    return (!keeps_claim(page) || fprintf(file, ",\"span\":%s", span_text(page).text) > 0) &&
           (!must_state_rounding(shelf) ||
            write_json_number(file, ",\"x_rounding\":", stated_rounding(shelf)));
}

// By place from the left. NULL when out of memory.
static CsMarks *find_marks(const Shelf *shelf, const CsSolution *solution) {
    double *const radius = NEW_ARRAY(double, shelf->count);
    CsLinks *const links = radius ? NEW_ARRAY(CsLinks, shelf->count) : NULL;
    CsMarks *const marks = links ? NEW_ARRAY(CsMarks, shelf->count) : NULL;
    if (marks) {
        for (size_t place = 0; place < shelf->count; place++)
            radius[place] = shelf->radius[solution->order[place]];
        const CsPlacement placement = cs_placement(radius, solution->x, shelf->count);
        cs_link(radius, shelf->count, links);
        cs_mark_contacts(&placement, links, cs_shift_slack(&placement), marks);
    }
    free(radius);
    free(links);
    return marks;
}

static bool write_json_disks(FILE *file, const Shelf *shelf, const Solved *solved, WriteWatcher *watcher) {
    CsMarks *const marks = solved ? find_marks(shelf, &solved->solution) : NULL;
    if (solved && !marks) {
        errno = ENOMEM;
        return false;
    }
    bool written = put(file, "[");
    for (size_t place = 0; written && place < shelf->count; place++) {
        const WrittenDisk disk = disk_at(shelf, solved, place);
        written = go_on(watcher, place, shelf->count) &&
                  write_json_string(file, place ? ",{\"label\":" : "{\"label\":", disk.label.text) &&
                  write_json_number(file, ",\"radius\":", disk.radius) &&
                  (!disk.x || write_json_number(file, ",\"x\":", *disk.x)) &&
                  (!marks || (write_json_flag(file, ",\"hidden\":", marks[place] & CS_HIDDEN) &&
                              write_json_flag(file, ",\"on_chain\":", cs_on_chain(marks[place])))) &&
                  put(file, "}");
    }
    free(marks);
    return written && put(file, "]");
}

// A solved shelf keeps only the caption, since the rest is about the page as it was.
static bool write_json_page(FILE *file, const Page *page, const Solved *solved, WriteWatcher *watcher) {
    bool written = fprintf(file, "{\"version\":%d", JSON_FORMAT_VERSION) > 0 &&
                   (solved ? write_json_results(file, solved) : write_json_claims(file, page));
    for (PageText which = 0; written && which < (solved ? PAGE_SHOW : PAGE_TEXT_COUNT); which++)
        written = !page->text[which] ||
                  write_json_string(file, phrase(",\"%s\":", page_text_names[which]).text, page->text[which]);
    const bool keeps_both = !solved && page->written && page_is_lesson(page);
    return written && put(file, ",\"disks\":") && write_json_disks(file, &page->shelf, solved, watcher) &&
           (!keeps_both ||
            (put(file, ",\"written\":") && write_json_disks(file, page->written, NULL, watcher))) &&
           put(file, "}");
}

static bool write_tabs(FILE *file, const Shelf *shelf, WriteWatcher *watcher) {
    bool written = put(file, shelf->x ? "label\tradius\tx\n" : "label\tradius\n");
    for (size_t place = 0; written && place < shelf->count; place++) {
        const WrittenDisk disk = disk_at(shelf, NULL, place);
        written = go_on(watcher, place, shelf->count) && cell_write(file, disk.label.text) &&
                  put(file, "\t") && put(file, phrase_exact(disk.radius).text) &&
                  (!disk.x || (put(file, "\t") && put(file, phrase_exact(*disk.x).text))) && put(file, "\n");
    }
    return written;
}

static bool write_all(FILE *file, WriteFormat format, const Page *pages, const Solved *solved, size_t count,
                      const char *student, WriteWatcher *watcher) {
    if (format == WRITE_CSV || format == WRITE_TABS)
        return format == WRITE_CSV ? write_csv(file, pages, solved, count, watcher)
                                   : write_tabs(file, &pages->shelf, watcher);
    const bool lesson = format == WRITE_LESSON;
    bool written =
        !lesson || (put(file, "{") &&
                    (!student || (write_json_string(file, "\"student\":", student) && put(file, ","))) &&
                    put(file, "\"shelves\":[\n"));
    for (size_t i = 0; written && i < count; i++)
        written = write_json_page(file, &pages[i], solved ? &solved[i] : NULL, watcher) &&
                  put(file, lesson && i + 1 < count ? ",\n" : "\n");
    return written && (!lesson || put(file, "]}\n"));
}

bool write_fits_csv(const PageList *list) {
    for (size_t i = 0; i < list->count; i++)
        for (PageText which = PAGE_HOLDS; which < PAGE_TEXT_COUNT; which++)
            if (list->pages[i].text[which])
                return false;
    return !page_list_has_attempt(list) && !list->student;
}

bool write_pages(FILE *file, WriteFormat format, const Page *pages, const Solved *solved, size_t count) {
    return write_all(file, format, pages, solved, count, NULL, NULL);
}

bool write_watched(FILE *file, WriteFormat format, const PageList *list, WriteWatcher *watcher) {
    return write_all(file, format, list->pages, NULL, list->count, list->student, watcher);
}
