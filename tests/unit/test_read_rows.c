// Known disks are written as tables of every plain kind. They must come back, at once or with the advice.
#define _POSIX_C_SOURCE 200809L
#include "support/check.h"

#include "base/memory.h"
#include "base/random.h"
#include "io/read/stream.h"
#include "io/write/write.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { MOST_ROWS = 9, TABLES = 200 };

typedef enum { TABS, COMMAS, SEMICOLONS, ONE_SPACE, ALIGNED, BARS, RULES, STYLE_COUNT } Style;
typedef enum { NO_HEADER, KNOWN_HEADER, UNKNOWN_HEADER, HEADER_COUNT } Header;

typedef struct {
    Style style;
    Header header;
    bool index, names, names_last, colours;
    size_t rows;
    double radius[MOST_ROWS];
    const char *name[MOST_ROWS];
    char text[2048];
} Table;

static void add_line(Table *table, const char *index, const char *name, const char *radius,
                     const char *colour) {
    static const char *const between[] = {"\t", ",", ";", " ", "  ", " | ", " | "};
    const char *const cells[] = {
        table->index ? index : NULL, table->names && !table->names_last ? name : NULL, radius,
        table->names && table->names_last ? name : NULL, table->colours ? colour : NULL};
    Phrase line = phrase("%s", table->style == RULES ? "| " : "");
    for (size_t i = 0, written = 0; i < COUNT_OF(cells); i++)
        if (cells[i])
            phrase_append(&line, "%s%-*s", written++ ? between[table->style] : "",
                          table->style == ALIGNED ? 7 : 0, cells[i]);
    const size_t used = strlen(table->text);
    assert_true(snprintf(table->text + used, sizeof table->text - used, "%s%s\n", line.text,
                         table->style == RULES ? " |" : "") > 0);
}

static Table random_table(CsRandom *random) {
    static const char *const names[] = {"lid", "cup", "jar", "tin",  "box", "A",
                                        "B",   "C",   "E",   "hub2", "rim", "pan"};
    static const char *const colours[] = {"red", "blue", "green", "n/a"};
    Table table = {.style = (Style)cs_random_below(random, STYLE_COUNT)};
    table.header = (Header)cs_random_below(random, HEADER_COUNT);
    table.index = cs_random_below(random, 2);
    table.names = cs_random_below(random, 3);
    table.names_last = cs_random_below(random, 2);
    table.colours = cs_random_below(random, 2);
    table.rows = 2 + cs_random_below(random, MOST_ROWS - 1);
    if (table.header != NO_HEADER)
        add_line(&table, "no", table.header == KNOWN_HEADER ? "name" : "thing",
                 table.header == KNOWN_HEADER ? "radius" : "extent", "colour");
    const size_t first = cs_random_below(random, COUNT_OF(names));
    for (size_t row = 0; row < table.rows; row++) {
        table.radius[row] = 20 + (double)cs_random_below(random, 160) / 2;
        table.name[row] = names[(first + row) % COUNT_OF(names)];
        add_line(&table, phrase("%zu", row + 1).text, table.name[row], phrase_exact(table.radius[row]).text,
                 colours[cs_random_below(random, COUNT_OF(colours))]);
    }
    return table;
}

typedef enum { BY_NAME, THROUGH_PIPE, BY_PASTE, WAY_COUNT } Way;

static bool read_by(Way way, const char *text, const ReadOptions *options, Reading *reading) {
    if (way == BY_PASTE)
        return read_bytes(text, strlen(text), "The pasted text", options, reading);
    char path[] = "/tmp/coinshelf-rows-XXXXXX";
    int ends[2] = {-1, -1};
    if (way == BY_NAME)
        ends[1] = mkstemp(path);
    else
        assert_int_equal(pipe(ends), 0);
    assert_int_equal(write(ends[1], text, strlen(text)), strlen(text));
    assert_int_equal(close(ends[1]), 0);
    if (way == BY_NAME) {
        const bool read = read_source((Source){SOURCE_FILE, path}, options, reading);
        assert_int_equal(unlink(path), 0);
        return read;
    }
    Stream *const stream = stream_open(phrase("/dev/fd/%d", ends[0]).text, options, &reading->error);
    assert_non_null(stream);
    while (stream_read(stream, 1, reading))
        assert_int_equal(reading->list.count, 0);
    stream_close(stream);
    assert_int_equal(close(ends[0]), 0);
    return !reading->error.text[0];
}

// The options point into `advice`.
static ReadOptions options_from(char *advice) {
    ReadOptions options = {.skip_bad_rows = strstr(advice, "--skip-bad-rows"),
                           .decimal = strstr(advice, "--decimal point") ? DECIMAL_POINT : DECIMAL_AUTO};
    char *const columns = strstr(advice, "--columns ");
    if (columns)
        options.columns = strtok(columns + strlen("--columns "), " '");
    return options;
}

static bool has_disks_of(const Table *table, const Reading *reading) {
    if (reading->list.count != 1)
        return false;
    const Shelf *const shelf = &reading->list.pages[0].shelf;
    bool same = shelf->count == table->rows;
    for (size_t row = 0; same && row < table->rows; row++)
        same =
            shelf->radius[row] == table->radius[row] &&
            (!table->names || strcmp(labels_get(&shelf->labels, shelf->id[row]).text, table->name[row]) == 0);
    return same && !strstr(reading->notes.text, "accounted");
}

TEST(every_table_comes_back) {
    CsRandom random = {27};
    size_t advised = 0;
    for (size_t i = 0; i < TABLES; i++) {
        const Table table = random_table(&random);
        for (Way way = BY_NAME; way < WAY_COUNT; way++) {
            Reading reading = {0};
            Phrase refusal = {""};
            if (!read_by(way, table.text, &(ReadOptions){0}, &reading) &&
                strstr(reading.error.text, "add --")) {
                refusal = reading.error;
                Phrase advice = phrase("%s", strstr(refusal.text, "add --"));
                const ReadOptions options = options_from(advice.text);
                reading = (Reading){0};
                (void)read_by(way, table.text, &options, &reading);
                advised++;
            }
            if (!has_disks_of(&table, &reading))
                fail_msg("%s%s\n%s\n%s", table.text, refusal.text, reading.error.text, reading.notes.text);
            page_list_free(&reading.list);
        }
    }
    assert_in_range(advised, TABLES, WAY_COUNT * TABLES - TABLES / 2);
}

TEST(what_was_saved_is_read_literally) {
    static const char *const labels[] = {"Total", "Sum",     "mean",   "合计",
                                         "# a",   "span: 3", "radius", "(2 rows)"};
    for (WriteFormat format = WRITE_CSV; format <= WRITE_TABS; format++) {
        for (size_t i = 0; i < COUNT_OF(labels); i++) {
            Shelf shelf = {0};
            assert_true(shelf_append(&shelf, 1) && shelf_append(&shelf, 2) && shelf_append(&shelf, 3) &&
                        labels_set(&shelf.labels, 2, labels[i], strlen(labels[i])));
            char text[512] = "";
            FILE *const file = fmemopen(text, sizeof text, "w");
            assert_non_null(file);
            assert_true(write_pages(file, format, &(Page){.shelf = shelf}, NULL, 1) && fclose(file) == 0);
            Reading reading;
            assert_true(read_bytes(text, strlen(text), "saved", NULL, &reading));
            assert_int_equal(reading.list.pages[0].shelf.count, 3);
            assert_string_equal(labels_get(&reading.list.pages[0].shelf.labels, 2).text, labels[i]);
            assert_string_equal(reading.notes.text, "");
            page_list_free(&reading.list);
            shelf_free(&shelf);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_table_comes_back),
                                       cmocka_unit_test(what_was_saved_is_read_literally)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
