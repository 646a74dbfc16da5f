#include "base/memory.h"
#include "base/random.h"
#include "io/read/read.h"
#include "io/write/write.h"
#include "support/check.h"

#include <string.h>

static const WriteFormat formats[] = {WRITE_CSV, WRITE_JSON};

typedef struct {
    char text[1 << 14];
} Written;

static Written write_text(WriteFormat format, const Page *pages, const Solved *solved, size_t count) {
    Written written = {""};
    FILE *const file = tmpfile();
    assert_non_null(file);
    assert_true(write_pages(file, format, pages, solved, count));
    assert_int_equal(fseek(file, 0, SEEK_SET), 0);
    assert_true(fread(written.text, 1, sizeof written.text - 1, file) < sizeof written.text - 1);
    assert_int_equal(fclose(file), 0);
    return written;
}

static void add_disk(Shelf *shelf, double radius, const char *label) {
    assert_true(shelf_append(shelf, radius));
    assert_true(labels_set(&shelf->labels, shelf->next_id - 1, label, strlen(label)));
}

static void assert_same_page(const Page *read, const Page *written) {
    const Shelf *const actual = &read->shelf, *const expected = &written->shelf;
    assert_int_equal(actual->count, expected->count);
    for (PageText which = 0; which < PAGE_TEXT_COUNT; which++)
        assert_string_equal(read->text[which] ? read->text[which] : "",
                            written->text[which] ? written->text[which] : "");
    assert_true(!actual->x == !expected->x);
    for (size_t slot = 0; slot < expected->count; slot++) {
        assert_true(actual->radius[slot] == expected->radius[slot]);
        assert_true(!expected->x || actual->x[slot] == expected->x[slot]);
        assert_string_equal(labels_get(&actual->labels, actual->id[slot]).text,
                            labels_get(&expected->labels, expected->id[slot]).text);
    }
}

static void assert_reads_back(const Page *pages, size_t count) {
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        const Written written = write_text(formats[i], pages, NULL, count);
        for (const char *at = written.text; *at; at++)
            assert_true((unsigned char)*at >= ' ' || *at == '\n');
        Reading reading;
        if (!read_source((Source){SOURCE_TEXT, written.text}, NULL, &reading))
            fail_msg("%s\n%s", written.text, reading.error.text);
        assert_false(reading.more_in_file);
        assert_int_equal(reading.list.count, count);
        for (size_t shelf = 0; shelf < count; shelf++)
            assert_same_page(&reading.list.pages[shelf], &pages[shelf]);
        page_list_free(&reading.list);
    }
}

TEST(any_label_and_radius_read_back_exactly) {
    static const char *const pieces[] = {"a",        "r",        "1", " ",       "\"",   "'",  ",",
                                         ";",        "#",        "=", "\\",      "\n",   "\r", "\x1B",
                                         "\xC2\x9B", "\xC2\xA0", "€", "\\u001b", "null", "\t"};
    CsRandom random = {1};
    for (int round = 0; round < 1000; round++) {
        Shelf shelf = {0};
        for (int disk = 0; disk < 8; disk++) {
            Phrase label = {""};
            for (size_t left = cs_random_below(&random, 5); left > 0; left--)
                phrase_append(&label, "%s", pieces[cs_random_below(&random, COUNT_OF(pieces))]);
            add_disk(&shelf, pow(10, 60 * cs_random_unit(&random) - 30), label.text);
        }
        assert_reads_back(&(Page){.shelf = shelf}, 1);
        shelf_free(&shelf);
    }
}

TEST(several_shelves_read_back_with_positions_and_captions) {
    Reading reading;
    const char *const input = "{\"caption\":\"=a,\\nb\",\"disks\":[{\"r\":1,\"x\":0.1},{\"r\":2,\"x\":-7}]}"
                              "{\"caption\":\"none\",\"disks\":[]} [] [3,4]";
    assert_true(read_source((Source){SOURCE_TEXT, input}, NULL, &reading));
    assert_int_equal(reading.list.count, 4);
    assert_reads_back(reading.list.pages, 4);
    for (size_t i = 0; i < 4; i++)
        assert_reads_back(&reading.list.pages[i], 1);
    page_list_free(&reading.list);
}

TEST(a_page_keeps_its_settings_until_it_is_solved) {
    static const char settings[] = "layers=gaps,span select=\"A\"";
    Page pages[2] = {0};
    add_disk(&pages[1].shelf, 1, "A");
    for (size_t i = 0; i < COUNT_OF(pages); i++)
        pages[i].text[PAGE_SHOW] = copy_text(settings + i, strlen(settings + i));
    assert_reads_back(pages, 1);
    assert_reads_back(pages, 2);
    const Solved solved = {.solution = {.order = (uint32_t[]){0}, .x = (double[]){1}}};
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        assert_null(strstr(write_text(formats[i], &pages[1], &solved, 1).text, "show"));
    for (size_t i = 0; i < COUNT_OF(pages); i++)
        page_free(&pages[i]);
}

TEST(a_formula_stays_text) {
    Shelf shelf = {0};
    add_disk(&shelf, 0.1, "=1+1");
    add_disk(&shelf, 2, "@a,b");
    assert_string_equal(write_text(WRITE_CSV, &(Page){.shelf = shelf}, NULL, 1).text,
                        "label,radius\n'=1+1,0.1\n\"'@a,b\",2\n");
    shelf_free(&shelf);
}

TEST(a_solution_is_written_in_its_own_order) {
    Shelf shelf = {0};
    add_disk(&shelf, 1, "");
    add_disk(&shelf, 4, "");
    const Solved solved = {
        COINSHELF_LINEAR, {(uint32_t[]){1, 0}, (double[]){4, 8}, 9, 0, 0}, {9, 8.5, false}, true};
    assert_string_equal(write_text(WRITE_CSV, &(Page){.shelf = shelf}, &solved, 1).text,
                        "label,radius,x\nB,4,4\nA,1,8\n");
    assert_string_equal(write_text(WRITE_JSON, &(Page){.shelf = shelf}, &solved, 1).text,
                        "{\"version\":1,\"algorithm\":\"linear\",\"span\":9.0,\"lower_bound\":8.5,"
                        "\"optimal\":false,\"linear_case\":true,\"disks\":[{\"label\":\"B\",\"radius\":4.0,"
                        "\"x\":4.0,\"hidden\":false,\"on_chain\":true},{\"label\":\"A\",\"radius\":1.0,\"x\":"
                        "8.0,\"hidden\":false,\"on_chain\":true}]}\n");
    shelf_free(&shelf);
}

TEST(a_failed_write_is_reported) {
    FILE *const read_only = fopen("/dev/null", "r");
    assert_non_null(read_only);
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        assert_false(write_pages(read_only, formats[i], &(Page){0}, NULL, 1));
    assert_int_equal(fclose(read_only), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_label_and_radius_read_back_exactly),
        cmocka_unit_test(several_shelves_read_back_with_positions_and_captions),
        cmocka_unit_test(a_page_keeps_its_settings_until_it_is_solved),
        cmocka_unit_test(a_formula_stays_text),
        cmocka_unit_test(a_solution_is_written_in_its_own_order),
        cmocka_unit_test(a_failed_write_is_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
