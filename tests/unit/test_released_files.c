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
static PageList open_whole(const char *name, double second_x, double third_x) {
    const Phrase path = phrase(TEST_DATA "/release-1.0/%s", name);
    Reading reading;
    assert_true(read_source((Source){SOURCE_FILE, path.text}, NULL, &reading));
    assert_string_equal(reading.notes.text, "");
    assert_false(reading.more_in_file);
    assert_int_equal(reading.list.count, 3);
    const Page *const pages = reading.list.pages;
    assert_int_equal(pages[0].shelf.count, 3);
    assert_string_equal(pages[0].text[PAGE_CAPTION], "Two, \"large\"");
    assert_disk(&pages[0].shelf, 0, "=A1", 2, 2);
    assert_disk(&pages[0].shelf, 1, "é", 0.4, second_x);
    assert_disk(&pages[0].shelf, 2, "b, \"c\"", 2, third_x);
    assert_int_equal(pages[1].shelf.count, 0);
    assert_string_equal(pages[1].text[PAGE_CAPTION], "Empty");
    assert_int_equal(pages[2].shelf.count, 2);
    assert_disk(&pages[2].shelf, 0, "A", 1, 1);
    assert_disk(&pages[2].shelf, 1, "B", 4, 5);
    return reading.list;
}

TEST(what_was_saved_opens_whole) {
    static const char *const names[] = {"saved.csv", "saved.json"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        PageList list = open_whole(names[i], 4, 6.5);
        assert_string_equal(list.pages[0].text[PAGE_SHOW], "gaps, select é");
        assert_near(list.pages[0].claim.span, 8.5, 0);
        assert_near(list.pages[0].shelf.x_rounding, 0.0005, 0);
        page_list_free(&list);
    }
}

TEST(what_solve_printed_opens_whole) {
    static const char *const names[] = {"solved.csv", "solved.json"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        PageList list = open_whole(names[i], 3.7888543819998315, 6);
        page_list_free(&list);
    }
}

// The page has lost its program, its scripts and the font's licence, which the reader passes over.
TEST(a_web_page_opens_whole) {
    Reading reading;
    assert_true(read_source((Source){SOURCE_FILE, TEST_DATA "/release-page/lesson.html"}, NULL, &reading));
    assert_string_equal(reading.notes.text, "");
    assert_int_equal(reading.list.count, 2);
    const Page *const pages = reading.list.pages;
    assert_string_equal(pages[0].text[PAGE_CAPTION], "Which is <b>shorter</b>? Not </script> & \"this\".");
    assert_string_equal(pages[0].text[PAGE_SHOW], "gaps, select é");
    const Shelf *const unplaced = &pages[0].shelf;
    static const char *const labels[] = {"A", "é", "<C>"};
    static const double radii[] = {4, 0.5, 4};
    assert_int_equal(unplaced->count, COUNT_OF(labels));
    assert_null(unplaced->x);
    for (size_t slot = 0; slot < COUNT_OF(labels); slot++) {
        assert_string_equal(labels_get(&unplaced->labels, unplaced->id[slot]).text, labels[slot]);
        assert_near(unplaced->radius[slot], radii[slot], 0);
    }
    assert_string_equal(pages[1].text[PAGE_CAPTION], "The span is {span}.");
    assert_string_equal(pages[1].text[PAGE_SHOW], "supports");
    assert_int_equal(pages[1].shelf.count, 2);
    assert_disk(&pages[1].shelf, 0, "A", 1, 1);
    assert_disk(&pages[1].shelf, 1, "B", 4, 5.5);
    page_list_free(&reading.list);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(what_was_saved_opens_whole),
                                       cmocka_unit_test(what_solve_printed_opens_whole),
                                       cmocka_unit_test(a_web_page_opens_whole)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
