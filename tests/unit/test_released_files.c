// Files that a release wrote keep opening. Those under data/release-* are never written again.
#include "base/memory.h"
#include "io/read/read.h"
#include "support/check.h"

static void assert_disk(const Shelf *shelf, size_t slot, const char *label, double radius, double x) {
    assert_string_equal(labels_get(&shelf->labels, shelf->id[slot]).text, label);
    assert_near(shelf->radius[slot], radius, 0);
    assert_non_null(shelf->x);
    assert_near(shelf->x[slot], x, 0);
}

// They all hold the same three shelves, but for the footpoints of two disks.
static ShelfList open_whole(const char *name, double second_x, double third_x) {
    const Phrase path = phrase(TEST_DATA "/release-1.0/%s", name);
    Reading reading;
    assert_true(read_source((Source){SOURCE_FILE, path.text}, NULL, &reading));
    assert_string_equal(reading.notes.text, "");
    assert_false(reading.more_in_file);
    assert_int_equal(reading.list.count, 3);
    const Shelf *const shelves = reading.list.shelves;
    assert_int_equal(shelves[0].count, 3);
    assert_string_equal(shelves[0].caption, "Two, \"large\"");
    assert_disk(&shelves[0], 0, "=A1", 2, 2);
    assert_disk(&shelves[0], 1, "é", 0.4, second_x);
    assert_disk(&shelves[0], 2, "b, \"c\"", 2, third_x);
    assert_int_equal(shelves[1].count, 0);
    assert_string_equal(shelves[1].caption, "Empty");
    assert_int_equal(shelves[2].count, 2);
    assert_disk(&shelves[2], 0, "A", 1, 1);
    assert_disk(&shelves[2], 1, "B", 4, 5);
    return reading.list;
}

TEST(what_was_saved_opens_whole) {
    static const char *const names[] = {"saved.csv", "saved.json"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        ShelfList list = open_whole(names[i], 4, 6.5);
        assert_string_equal(list.shelves[0].show, "gaps, select é");
        assert_near(list.shelves[0].claimed_span, 8.5, 0);
        assert_near(list.shelves[0].x_rounding, 0.0005, 0);
        shelf_list_free(&list);
    }
}

TEST(what_solve_printed_opens_whole) {
    static const char *const names[] = {"solved.csv", "solved.json"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        ShelfList list = open_whole(names[i], 3.7888543819998315, 6);
        shelf_list_free(&list);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(what_was_saved_opens_whole),
                                       cmocka_unit_test(what_solve_printed_opens_whole)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
