// What --columns means in JSON and in logs, and the way on from records that are not understood.
#include "io/read/read.h"
#include "support/check.h"

#include <string.h>

// As "label=radius radius | radius", or the error.
static Phrase outcome(const char *text, const ReadOptions *options) {
    Reading reading;
    if (!read_bytes(text, strlen(text), "in", options, &reading))
        return reading.error;
    Phrase found = {""};
    for (size_t i = 0; i < reading.list.count; i++) {
        const Shelf *const shelf = &reading.list.pages[i].shelf;
        phrase_append(&found, "%s", i ? " | " : "");
        for (size_t slot = 0; slot < shelf->count; slot++) {
            const uint32_t id = shelf->id[slot];
            phrase_append(&found, "%s", slot ? " " : "");
            if (id < shelf->labels.count && shelf->labels.offset[id])
                phrase_append(&found, "%s=", labels_get(&shelf->labels, id).text);
            phrase_append(&found, "%g", shelf->radius[slot]);
        }
    }
    page_list_free(&reading.list);
    return found;
}

static const char triples[] = "{'n': 2, 'total': 9, 'seconds': 12, 'circles': [[1, 2, 5], [3, 1, 4]]}";
static const char two_lists[] =
    "{'start': [[1, 2, 7], [3, 1, 6]], 'best': {'circles': [[1, 2, 5], [3, 1, 4]]}}";
static const char coins[] =
    "{'n': 2, 'a': {'coins': [{'Name': 'p', 'Across': 10}, {'Across': 8, 'Name': 'q'}]}}";

static void columns_apply_to_the_records(void **state) {
    (void)state;
    static const char *const cases[][3] = {
        {triples, "-,-,radius", "5 4"},
        {triples, "radius=3", "5 4"},
        {triples, "radius=circles.3", "5 4"},
        {two_lists, "radius=best.circles.3", "5 4"},
        {two_lists, "radius=3", "7 6"},
        {two_lists, "-,-,-,-,-,radius", "5 4"},
        {coins, "diameter=across,label=Name", "p=5 q=4"},
        {coins, "label,diameter", "p=5 q=4"},
        {"{'radius': 9, 'box': [1, 1, 1], 'c': [[1, 2, 5], [3, 1, 4]]}", "-,-,radius", "5 4"},
        {"{'edges': [[0, 1]], 'c': [[1, 2, 5], [3, 1, 4]]}", "-,-,radius", "5 4"},
        {"[{'a': 1, 'b': 1, 'c': [[1, 2, 5]]}, {'a': 2, 'b': 1, 'c': [[3, 1, 4]]}]", "-,-,radius", "5 | 4"},
        {"[{'km': 5, 'moons': [{'km': 1}]}, {'km': 4, 'moons': null}]", "radius=2", "5 4"},
        {"{'columns': ['n', 'w'], 'data': [['p', 5], ['q', 4], ['s', 3]]}", "label=1,radius=2",
         "p=5 q=4 s=3"},
        {"{'n': 2, 'w': [10, 8]}", "diameter=w", "5 4"},
        {"{'w': [5, 4], 'at': [[5, 5], [20, 4]]}", "radius=w,x=at", "5 4"},
        {"{'w': [5, 4, 3, 2, 1], 'at': [(5, 5), (20, 4), (30, 3), (40, 2), (50, 1)]}", "radius,x",
         "5 4 3 2 1"},
        {"{'shelves': [{'disks': [10, 8]}, {'disks': [6]}]}", "diameter", "5 4 | 3"},
        {"{'d': 1, 'D': 10}\n{'D': 8, 'd': 1}", "diameter=D", "5 4"},
        {"[{\"Ma\\u00df\": 5}]", "radius=Maß", "5"},
        {"[1, 2, 5]\n[3, 1, 4]", "radius=3", "5 4"},
        {"put id=p r=1 outer=10\nput id=q r=1 outer=8", "diameter=outer,label=id", "p=5 q=4"},
        {"put t=1 r=10\nput t=2 r=8", "diameter=r", "5 4"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_string_equal(outcome(cases[i][0], &(ReadOptions){.columns = cases[i][1]}).text, cases[i][2]);
}

static void a_refusal_lists_the_columns_and_its_advice_works(void **state) {
    (void)state;
    static const struct {
        const char *text, *columns, *listed, *disks;
        InputFormat format;
    } cases[] = {{triples, NULL, "3 columns", "5 4", INPUT_AUTO},
                 {two_lists, NULL, "\"start.1\"", "5 4", INPUT_AUTO},
                 {two_lists, "-,-,radius", "\"best.circles.3\"", "5 4", INPUT_AUTO},
                 {coins, NULL, "\"Across\"", "p=10 q=8", INPUT_AUTO},
                 {"{'radius': 9, 'c': [[1, 2, 5], [3, 1, 4]]}", NULL, "3 columns", "5 4", INPUT_AUTO},
                 {"{'n': 2, 'w': [5, 4]}", "radius", "\"w\"", "5 4", INPUT_AUTO},
                 {"put w=5\nput w=4", NULL, "\"w\"", "5 4", INPUT_LOG}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        ReadOptions options = {.columns = cases[i].columns, .format = cases[i].format};
        const Phrase error = outcome(cases[i].text, &options);
        const char *const advice = strstr(error.text, "add --columns ");
        if (!advice || !strstr(error.text, cases[i].listed))
            fail_msg("%s", error.text);
        options.columns = advice + strlen("add --columns ");
        assert_string_equal(outcome(cases[i].text, &options).text, cases[i].disks);
    }
}

static void the_preview_shows_the_lists_side_by_side(void **state) {
    (void)state;
    static ReadPreview preview;
    (void)outcome(triples, &(ReadOptions){.preview = &preview});
    assert_true(!preview.named && preview.rows == 2 && preview.columns == 3);
    assert_string_equal(preview.cells[1][2], "4");
    (void)outcome(two_lists, &(ReadOptions){.preview = &preview, .columns = "radius=6"});
    assert_true(preview.named && preview.rows == 3 && preview.columns == 6);
    assert_string_equal(preview.cells[0][5], "best.circles.3");
    assert_string_equal(preview.cells[2][5], "4");
    assert_string_equal(preview.roles[5], "radius");
}

static void bad_rows_can_be_skipped(void **state) {
    (void)state;
    static const char *const texts[] = {"[5, null, \"N/A\", 4]", "{'radius': [5, None, 4]}",
                                        "[{'r': null}, {'r': 5}, {'name': 'a'}, {'r': 4}]",
                                        "put r=5\nput r=N/A\nput r=4"};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        assert_string_equal(outcome(texts[i], &(ReadOptions){.skip_bad_rows = true}).text, "5 4");
        if (*texts[i] != 'p') // A log's other lines are left out anyway.
            assert_non_null(strstr(outcome(texts[i], NULL).text, "add --skip-bad-rows"));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(columns_apply_to_the_records),
                                       cmocka_unit_test(a_refusal_lists_the_columns_and_its_advice_works),
                                       cmocka_unit_test(the_preview_shows_the_lists_side_by_side),
                                       cmocka_unit_test(bad_rows_can_be_skipped)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
