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

static bool keeps_claim(const Shelf *shelf) {
    return shelf->x && shelf->count > 0 && shelf->claimed_span > 0;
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

static Phrase span_text(const Shelf *shelf) {
    return claim_text(shelf->claimed_span, shelf->claim_rounding);
}

typedef struct {
    bool step, x, caption, show, span, rounding;
} CsvColumns;

static CsvColumns choose_columns(const Shelf *shelves, bool solved, size_t count) {
    CsvColumns columns = {.step = count > 1, .x = solved};
    for (size_t i = 0; i < count; i++) {
        columns.x |= shelves[i].x != NULL;
        columns.span |= !solved && keeps_claim(&shelves[i]);
        columns.rounding = columns.rounding || (!solved && must_state_rounding(&shelves[i]));
        columns.caption |= shelves[i].caption != NULL;
        columns.show |= !solved && shelves[i].show;
        columns.step |= (shelves[i].caption || (!solved && shelves[i].show)) && shelves[i].count == 0;
    }
    return columns;
}

// The first row of a shelf, and no other, is given the shelf. The disk may be NULL.
static bool write_csv_row(FILE *file, CsvColumns columns, size_t step, const WrittenDisk *disk,
                          const Shelf *shelf) {
    const char *const caption = shelf ? shelf->caption : NULL;
    return (!columns.step || fprintf(file, "%zu,", step) > 0) &&
           (!disk || cell_write(file, disk->label.text)) && put(file, ",") &&
           (!disk || put(file, phrase_exact(disk->radius).text)) && (!columns.x || put(file, ",")) &&
           (!disk || !disk->x || put(file, phrase_exact(*disk->x).text)) &&
           (!columns.caption || put(file, ",")) && (!caption || cell_write(file, caption)) &&
           (!columns.show || (put(file, ",") && (!shelf || !shelf->show || cell_write(file, shelf->show)))) &&
           (!columns.span ||
            (put(file, ",") && (!shelf || !keeps_claim(shelf) || put(file, span_text(shelf).text)))) &&
           (!columns.rounding ||
            (put(file, ",") && (!shelf || put(file, phrase_exact(stated_rounding(shelf)).text)))) &&
           put(file, "\n");
}

static bool write_csv_shelf(FILE *file, CsvColumns columns, size_t step, const Shelf *shelf,
                            const Solved *solved, WriteWatcher *watcher) {
    if (shelf->count == 0 && columns.step)
        return write_csv_row(file, columns, step, NULL, shelf);
    for (size_t place = 0; place < shelf->count; place++) {
        const WrittenDisk disk = disk_at(shelf, solved, place);
        if (!go_on(watcher, place, shelf->count) ||
            !write_csv_row(file, columns, step, &disk, place == 0 ? shelf : NULL))
            return false;
    }
    return true;
}

static bool write_csv(FILE *file, const Shelf *shelves, const Solved *solved, size_t count,
                      WriteWatcher *watcher) {
    const CsvColumns columns = choose_columns(shelves, solved != NULL, count);
    bool written =
        fprintf(file, "%slabel,radius%s%s%s%s%s\n", columns.step ? "step," : "", columns.x ? ",x" : "",
                columns.caption ? ",caption" : "", columns.show ? ",show" : "", columns.span ? ",span" : "",
                columns.rounding ? ",x_rounding" : "") > 0;
    for (size_t i = 0; written && i < count; i++)
        written = write_csv_shelf(file, columns, i + 1, &shelves[i], solved ? &solved[i] : NULL, watcher);
    return written;
}

static bool write_json_results(FILE *file, const Solved *solved) {
    return write_json_string(file, ",\"algorithm\":", cs_algorithms[solved->algorithm].name) &&
           write_json_number(file, ",\"span\":", solved->result.span) &&
           write_json_number(file, ",\"lower_bound\":", solved->result.lower_bound) &&
           write_json_flag(file, ",\"optimal\":", solved->result.optimal) &&
           write_json_flag(file, ",\"linear_case\":", solved->linear_case);
}

static bool write_json_claims(FILE *file, const Shelf *shelf) {
    return (!keeps_claim(shelf) || fprintf(file, ",\"span\":%s", span_text(shelf).text) > 0) &&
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

static bool write_json_shelf(FILE *file, const Shelf *shelf, const Solved *solved, WriteWatcher *watcher) {
    CsMarks *const marks = solved ? find_marks(shelf, &solved->solution) : NULL;
    if (solved && !marks) {
        errno = ENOMEM;
        return false;
    }
    bool written = fprintf(file, "{\"version\":%d", JSON_FORMAT_VERSION) > 0 &&
                   (solved ? write_json_results(file, solved) : write_json_claims(file, shelf)) &&
                   (!shelf->caption || write_json_string(file, ",\"caption\":", shelf->caption)) &&
                   (solved || !shelf->show || write_json_string(file, ",\"show\":", shelf->show)) &&
                   put(file, ",\"disks\":[");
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
    return written && put(file, "]}");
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

static bool write_all(FILE *file, WriteFormat format, const Shelf *shelves, const Solved *solved,
                      size_t count, WriteWatcher *watcher) {
    if (format == WRITE_CSV || format == WRITE_TABS)
        return format == WRITE_CSV ? write_csv(file, shelves, solved, count, watcher)
                                   : write_tabs(file, shelves, watcher);
    const bool lesson = format == WRITE_LESSON;
    bool written = !lesson || put(file, "{\"shelves\":[\n");
    for (size_t i = 0; written && i < count; i++)
        written = write_json_shelf(file, &shelves[i], solved ? &solved[i] : NULL, watcher) &&
                  put(file, lesson && i + 1 < count ? ",\n" : "\n");
    return written && (!lesson || put(file, "]}\n"));
}

bool write_shelves(FILE *file, WriteFormat format, const Shelf *shelves, const Solved *solved, size_t count) {
    return write_all(file, format, shelves, solved, count, NULL);
}

bool write_watched(FILE *file, WriteFormat format, const ShelfList *list, WriteWatcher *watcher) {
    return write_all(file, format, list->shelves, NULL, list->count, watcher);
}
