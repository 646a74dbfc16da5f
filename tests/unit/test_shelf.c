#include "base/memory.h"
#include "core/shelf.h"
#include "support/check.h"
#include "support/pages.h"

#include <string.h>

// Disk i has radius i + 1.
static Shelf shelf_of(size_t count) {
    Shelf shelf = {0};
    for (size_t i = 0; i < count; i++)
        assert_true(shelf_append(&shelf, (double)i + 1));
    return shelf;
}

static void set_label(Labels *labels, uint32_t id, const char *text) {
    assert_true(labels_set(labels, id, text, strlen(text)));
}

TEST(appended_disks_get_fresh_ids) {
    Shelf shelf = shelf_of(1000);
    for (uint32_t i = 0; i < 1000; i++)
        assert_true(shelf.id[i] == i && shelf.radius[i] == i + 1);
    shelf.count--;
    assert_true(shelf_append(&shelf, 5));
    assert_int_equal(shelf.id[999], 1000);
    shelf_free(&shelf);
    assert_true(shelf.count == 0 && !shelf.radius);
}

TEST(permuting_moves_radii_ids_and_footpoints_together) {
    static const double x[] = {30, 50, 10};
    Shelf shelf = shelf_of(3);
    shelf.x = COPY_ARRAY(double, x, 3);
    assert_true(shelf_permute(&shelf, (const uint32_t[]){2, 0, 1}));
    assert_memory_equal(shelf.radius, ((const double[]){3, 1, 2}), sizeof x);
    assert_memory_equal(shelf.x, ((const double[]){10, 30, 50}), sizeof x);
    assert_int_equal(slot_of_id(shelf.id, 3, 2), 0);
    assert_int_equal(slot_of_id(shelf.id, 3, 1), 2);
    assert_int_equal(slot_of_id(shelf.id, 3, 3), SIZE_MAX);
    assert_int_equal(slot_of_id(shelf.id, 3, CS_NONE), SIZE_MAX);
    shelf_free(&shelf);
}

TEST(a_copy_outlives_its_original) {
    Shelf shelf = shelf_of(2), copy;
    shelf.x = COPY_ARRAY(double, shelf.radius, 2);
    set_label(&shelf.labels, 1, "euro");
    assert_true(shelf_copy(&copy, &shelf));
    shelf_free(&shelf);
    set_label(&copy.labels, 0, "cent");
    assert_true(copy.count == 2 && copy.next_id == 2 && copy.radius[1] == 2 && copy.id[1] == 1 &&
                copy.x[1] == 2);
    assert_string_equal(labels_get(&copy.labels, 0).text, "cent");
    assert_string_equal(labels_get(&copy.labels, 1).text, "euro");
    shelf_free(&copy);
}

TEST(a_copy_of_the_empty_shelf_can_grow) {
    Shelf copy;
    assert_true(shelf_copy(&copy, &(Shelf){0}));
    assert_true(shelf_permute(&copy, NULL) && !copy.x);
    assert_true(shelf_append(&copy, 1) && shelf_append(&copy, 2));
    set_label(&copy.labels, 1, "second");
    assert_string_equal(labels_get(&copy.labels, 1).text, "second");
    shelf_free(&copy);
}

TEST(automatic_names_go_through_the_alphabet) {
    const Labels none = {0};
    assert_string_equal(labels_get(&none, 0).text, "A");
    assert_string_equal(labels_get(&none, 25).text, "Z");
    assert_string_equal(labels_get(&none, 26).text, "A2");
    assert_string_equal(labels_get(&none, 53).text, "B3");
}

TEST(names_can_be_set_and_restored) {
    Shelf shelf = {0};
    char longest[LABEL_MAX_BYTES + 1] = {0};
    memset(longest, 'x', LABEL_MAX_BYTES);
    set_label(&shelf.labels, 30, "first");
    const uint32_t first_offset = shelf.labels.offset[30];
    set_label(&shelf.labels, 30, longest);
    assert_string_equal(labels_get(&shelf.labels, 30).text, longest);
    assert_string_equal(labels_get(&shelf.labels, 2).text, "C");
    set_label(&shelf.labels, 30, "");
    assert_string_equal(labels_get(&shelf.labels, 30).text, "E2");
    shelf.labels.offset[30] = first_offset;
    assert_string_equal(labels_get(&shelf.labels, 30).text, "first");
    shelf_free(&shelf);
}

TEST(a_list_keeps_its_shelves_as_it_grows) {
    PageList list = {0};
    for (size_t i = 0; i < 50; i++) {
        Shelf *const shelf = shelf_of_page(page_list_add(&list));
        assert_true(shelf && shelf->count == 0);
        *shelf = shelf_of(i);
    }
    assert_int_equal(list.count, 50);
    for (size_t i = 0; i < list.count; i++)
        assert_int_equal(list.pages[i].shelf.count, i);
    page_list_free(&list);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(appended_disks_get_fresh_ids),
        cmocka_unit_test(permuting_moves_radii_ids_and_footpoints_together),
        cmocka_unit_test(a_copy_outlives_its_original),
        cmocka_unit_test(a_copy_of_the_empty_shelf_can_grow),
        cmocka_unit_test(automatic_names_go_through_the_alphabet),
        cmocka_unit_test(names_can_be_set_and_restored),
        cmocka_unit_test(a_list_keeps_its_shelves_as_it_grows),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
