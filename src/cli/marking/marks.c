#include "cli/marking/marks.h"

#include "base/quote.h"
#include "cli/console.h"
#include "io/read/cells.h"
#include "io/write/json_write.h"

// Rows are written before the longest name is known, so the columns have fixed widths.
enum { NAME_WIDTH = 24, CELL_WIDTH = 4 };

// A name that is too long gets a line of its own, since cutting it could hide whose it is.
static bool write_name(FILE *file, const char *name) {
    const Phrase shown = escaped(name);
    int room = NAME_WIDTH;
    for (const char *at = shown.text; *at; at++)
        room -= !utf8_continues(*at);
    return fprintf(file, "%s%s%*s", shown.text, room < 0 ? "\n" : "", room < 0 ? NAME_WIDTH : room, "") > 0;
}

static Phrase namesake_note(const MarkRow *row) {
    return phrase("same name in %s and %s", escaped(row->namesake).text, escaped(row->file).text);
}

static bool write_table_row(FILE *file, const Marks *marks, const MarkRow *row) {
    static const char *const signs[GOAL_STATUS_COUNT] = {
        [GOAL_UNSOLVED] = "-", [GOAL_SOLVED] = "yes", [GOAL_NOT_ALLOWED] = "!", [GOAL_UNDECIDED] = "?"};
    bool written = write_name(file, row->student && !row->error ? row->student : row->file);
    if (row->error)
        return written && fprintf(file, "  error: %s\n", escaped(row->error).text) > 0;
    for (size_t i = 0; written && i < marks->count; i++)
        written = fprintf(file, " %*s", CELL_WIDTH, signs[marks->exercises[i].status]) > 0;
    return written && fprintf(file, " %7zu%s%s\n", row->solved, row->namesake ? "  " : "",
                              row->namesake ? namesake_note(row).text : "") > 0;
}

static bool write_csv_row(FILE *file, const Marks *marks, const MarkRow *row) {
    bool written = cell_write_name(file, row->file) && putc(',', file) != EOF &&
                   (!row->student || cell_write_name(file, row->student)) && putc(',', file) != EOF &&
                   (row->error || fprintf(file, "%zu", row->solved) > 0);
    for (size_t i = 0; written && i < marks->count; i++)
        written = fprintf(file, ",%s", row->error ? "" : goal_status_names[marks->exercises[i].status]) > 0;
    return written && putc(',', file) != EOF && (!row->error || cell_write(file, row->error)) &&
           putc('\n', file) != EOF;
}

static bool write_json_row(FILE *file, const Marks *marks, const MarkRow *row) {
    bool written = write_json_string(file, "{\"file\":", row->file) &&
                   (row->student ? write_json_string(file, ",\"student\":", row->student)
                                 : fputs(",\"student\":null", file) != EOF);
    if (row->error)
        return written && write_json_string(file, ",\"error\":", row->error) && fputs("}\n", file) != EOF;
    written = written && fprintf(file, ",\"solved\":%zu,\"pages\":[", row->solved) > 0;
    for (size_t i = 0; written && i < marks->count; i++)
        written = fprintf(file, "%s{\"page\":%zu,\"status\":\"%s\"}", i ? "," : "",
                          marks->exercises[i].page + 1, goal_status_names[marks->exercises[i].status]) > 0;
    return written && fputs("]}\n", file) != EOF;
}

bool marks_write_head(FILE *file, const Marks *marks) {
    if (marks->format == FORMAT_JSON)
        return true;
    const bool csv = marks->format == FORMAT_CSV;
    bool written = csv ? fputs("file,student,solved", file) != EOF : write_name(file, "Student");
    for (size_t i = 0; written && i < marks->count; i++)
        written = (csv ? fprintf(file, ",page_%zu", marks->exercises[i].page + 1)
                       : fprintf(file, " %*zu", CELL_WIDTH, marks->exercises[i].page + 1)) > 0;
    return written && fputs(csv ? ",error\n" : "  Solved\n", file) != EOF;
}

bool marks_write_row(FILE *file, const Marks *marks, const MarkRow *row) {
    if (marks->format == FORMAT_TEXT)
        return write_table_row(file, marks, row);
    if (row->namesake)
        console_note(slice_of(phrase("%s: %s", escaped(row->student).text, namesake_note(row).text).text));
    return (marks->format == FORMAT_CSV ? write_csv_row : write_json_row)(file, marks, row);
}

bool marks_write_totals(FILE *file, const Marks *marks) {
    if (marks->format != FORMAT_TEXT)
        return true;
    bool written = write_name(file, "Solved by");
    size_t total = 0;
    for (size_t i = 0; written && i < marks->count; i++) {
        written = fprintf(file, " %*zu", CELL_WIDTH, marks->exercises[i].solved_by) > 0;
        total += marks->exercises[i].solved_by;
    }
    return written &&
           fprintf(file, " %7zu\n\n%s marked, %s. Signs: - unsolved, ! not allowed, ? undecided.\n", total,
                   phrase_counted(marks->marked, "hand-in").text,
                   phrase_counted(marks->errors, "error").text) > 0;
}
