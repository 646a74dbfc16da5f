#include "base/memory.h"
#include "base/random.h"
#include "judge/answer.h"
#include "support/check.h"

#include <string.h>

enum { MOST_SHELVES = 8 };

// Shelves are written as "5 1 5 | 2 3".
static ShelfList shelves_of(const char *text) {
    ShelfList list = {0};
    Shelf *shelf = shelf_list_add(&list);
    for (char *end; *text; text = end) {
        if (text[0] == ' ' && text[1] == '|') {
            shelf = shelf_list_add(&list);
            text += 2;
        }
        assert_non_null(shelf);
        assert_true(shelf_append(shelf, strtod(text, &end)));
    }
    return list;
}

// As "20 [5 1 5] @5 9.47 15": the span, the radii from left to right, and their footpoints. ! is wrong disks.
static Phrase summary(const char *shelves, const char *output, size_t size) {
    ShelfList list = shelves_of(shelves);
    Answer answers[MOST_SHELVES];
    assert_true(answers_read(output, size, &list, &(AnswerOptions){0}, answers));
    Phrase text = {{0}};
    for (size_t i = 0; i < list.count; i++) {
        const Answer *const answer = &answers[i];
        const Shelf *const shelf = &list.shelves[i];
        phrase_append(&text, "%s%s%s", i ? " | " : "",
                      answer->has_span ? phrase("%g", answer->span).text : "-",
                      answer->wrong_disks ? " !" : "");
        for (size_t k = 0; answer->order && k < shelf->count; k++)
            phrase_append(&text, "%s%g%s", k ? " " : " [", shelf->radius[answer->order[k]],
                          k + 1 == shelf->count ? "]" : "");
        for (size_t k = 0; answer->order && answer->x && k < shelf->count; k++)
            phrase_append(&text, "%s%g", k ? " " : " @", answer->x[answer->order[k]]);
        answer_free(&answers[i]);
    }
    shelf_list_free(&list);
    return text;
}

typedef struct {
    const char *shelves, *output, *expected;
} Example;

static void check_examples(const Example *examples, size_t count) {
    size_t misread = 0;
    for (size_t i = 0; i < count; i++) {
        const Phrase read = summary(examples[i].shelves, examples[i].output, strlen(examples[i].output));
        if (strcmp(read.text, examples[i].expected) != 0) {
            print_error("%s\nis read as %s, not as %s\n", examples[i].output, read.text,
                        examples[i].expected);
            misread++;
        }
    }
    assert_int_equal(misread, 0);
}
#define assert_examples(...)                                                                                 \
    check_examples((const Example[]){__VA_ARGS__}, sizeof((const Example[]){__VA_ARGS__}) / sizeof(Example))

TEST(finds_the_span_in_prose) {
    assert_examples(
        {"5 1 5", "20", "20"}, {"5 1 5", "999\n", "999"}, {"5 1 5", "3\n", "3"}, {"5 1 5", "", "-"},
        {"5 1 5", "-nan\n", "nan"}, {"5 1 5", "Span: inf", "inf"}, {"5 1 5", "2.0e+01", "20"},
        {"5 1 5", "Enter n: Enter radius 1: Enter radius 2: Enter radius 3: 18.944\n", "18.944"},
        {"5 1 5", "Enter number of disks: Enter the radii: 20\n", "20"},
        {"5 1 5", "Minimum span for 3 disks is 18.944.\ntook 12.5 s, 12 permutations", "18.944"},
        {"5 1 5", "请输入圆的个数：最小长度为18.944，耗时15毫秒", "18.944"},
        {"5 1 5", "\x1b[1;32m18.944\x1b[0m\r\n", "18.944"}, {"5 1 5", "Pituus on 18,944", "18.944"},
        {"500 100 500", "2,000.50", "2000.5"}, {"500 100 500", "2.000,50", "2000.5"},
        {"500 100 500", "2,000", "2000"}, {"5 1 5", "best: inf\nbest: 22\nbest: 20\nbest: 18.9\n", "18.9"},
        {"5 1 5", "span 20\nsum of diameters 22\nlower bound 19.5", "20"},
        {"5 1 5", "lyhin 20\npisin 21.5\n", "20"}, {"5 1 5", "Case #1: 20\n", "20"},
        {"0.5 0.5 0.5", "3\n3\n", "3"}, {"5", "10", "10"}, {"5", "7", "7"}, {"0.5", "1", "1"},
        {"5 1 5", "no solution", "-"}, {"1 1", "4.00 wide (2 tried)", "4"},
        {"1 1", "4 is the span (2 looked at)", "4"}, {"6 1", "better: 12.5\nbetter: 11.899\n", "11.899"},
        {"0.1 1", "0.1\n1\n2\n", "2 [0.1 1]"}, {"5 1 5", "Enter the radii one at a time: 20", "20"},
        {"5 1 5", "best so far 21\n20\n", "20"}, {"5 1 5", "22\n20\n18.9\n", "18.9"},
        {"5 1 5", "new best 20\nAnswer: 18.9\n", "18.9"}, {"2 2", "8\n2\n", "8"},
        {"2 2", "n = 2, délka = 8, pokusů = 2", "8"}, {"1 3", "Box 6 x 7.464", "7.464"},
        {"0.5 0.5", "Box 1 x 6: 2.000", "2"}, {"2 1", "5.8284\n1.0000 3.8284\n", "5.8284 [1 2] @1 3.8284"});
}

TEST(reads_orders) {
    assert_examples(
        {"5 5 1", "20\n0 2 1\n", "20 [5 1 5]"}, {"5 5 1", "1 -> 3 -> 2\n20\n", "20 [5 1 5]"},
        {"5 5 1", "20 5 1 5", "20 [5 1 5]"}, {"5 5 1", "5\n1\n5\n20\n", "20 [5 1 5]"},
        {"5 5 1", "(20.0, [5.0, 1.0, 5.0])", "20 [5 1 5]"}, {"5 5 1", "A, C, B", "- [5 1 5]"},
        {"5 5 1", "{\"order\":[0,2,1],\"span\":20}", "20 [5 1 5]"},
        {"5 5 1", "3\n5 5 1\n20\n1-3-2", "20 [5 1 5]"}, {"5 5 1", "3\n0 2 1", "- [5 1 5]"},
        {"5 5 1", "Radii: 5 5 1\n20\n", "20"}, {"5 5 1", "20\n0 1 2", "20 [5 5 1]"},
        {"5 5 1", "20.47 0 1 2\n20 0 2 1\n", "20 [5 1 5]"}, {"3 1 2", "11.727\n1 3 2\n", "11.727 [3 2 1]"},
        {"2 3 1", "11.363\n1 3 2", "11.363 [1 3 2]"}, {"0.5 0.5", "2\n1 2\n", "2 [0.5 0.5]"},
        {"4 9", "25\n1\n0\n", "25 [9 4]"}, {"5", "10\n0\n", "10 [5]"},
        {"5 5 1", "0 1 2: 20.472\n2 0 1: 20.472\nmin 20\n", "20"},
        {"1.4 1.6 1.6", "For 1.4, 1.6, 1.6 it is 9.19", "9.19"},
        {"3 0.6", "2\n3 0.6\n6.28328\n", "6.28328 [3 0.6]"}, {"5", "1\n", "- [5]"},
        {"1 0.2 1 0.1", "0 3 1 2 4", "4 [1 0.1 0.2 1]"}, {"0.2 1 0.1 1", "4 1 3 2 4", "4 [1 0.2 0.1 1]"},
        {"0.2 1 0.1 1", "4 2 1 3 4", "4 [1 0.2 0.1 1]"}, {"2 1 3", "2 1 3", "- [2 1 3]"},
        {"5 5 1", "Span: 20\nShelf: 1 3 2", "20 [5 1 5]"});
}

TEST(notices_wrong_disks) {
    assert_examples({"5 5 1", "20\n0 2 2\n", "20 !"}, {"5 5 1", "20\norder: 5 5\n", "20 !"},
                    {"5 5 1", "20\n5 7 5\n", "20 !"}, {"5 5 1", "order: 0 2 1 1\nspan: 20", "20 !"},
                    {"5 5 1", "20\norder: 0 2 ...\n", "20"});
}

TEST(reads_positions) {
    const char *const placed = "20 [5 1 5] @5 9.5 15";
    assert_examples({"5 5 1", "20\n5 15 9.5\n", placed}, {"5 5 1", "20\n0 2 1\n5 9.5 15\n", placed},
                    {"5 5 1", "20\n0 2 1\n5 15 9.5\n", placed}, {"5 5 1", "20\n5 5\n1 9.5\n5 15\n", placed},
                    {"5 5 1", "5 5 5\n9.5 1 1\n15 5 5\n20\n", placed}, {"5 5 1", "20\n0 10 8.5\n", placed},
                    {"5 5 1", "disk 1: r=5 x=5\ndisk 2: r=1 x=9.5\ndisk 3: r=5 x=15\nspan=20\n", placed},
                    {"5 5 1",
                     "{\"span\":20,\"disks\":[{\"r\":5,\"x\":5},{\"r\":1,\"x\":9.5},{\"r\":5,\"x\":15}]}",
                     placed},
                    {"5 5 1", "5\n15\n9.5\n", "- [5 1 5] @5 9.5 15"},
                    {"5 1 5", "18.944\n5 9.472 13.944\n", "18.944 [5 1 5] @5 9.472 13.944"},
                    {"5 1 5", "5 5\n1 9.472\n5 13.944\n", "- [5 1 5] @5 9.472 13.944"},
                    {"2 2 2", "2 2 2\n6 2 2\n10 2 2\n12\n", "12 [2 2 2] @2 6 10"});
}

TEST(shares_the_output_among_shelves) {
    const char *const shelves = "5 5 1 | 4 9 | 2";
    assert_examples({shelves, "20\n25\n4\n", "20 | 25 | 4"}, {shelves, "20 25 4", "20 | 25 | 4"},
                    {shelves, "99\n25\n4\n", "99 | 25 | 4"}, {shelves, "3\n20\n25\n4\n", "20 | 25 | 4"},
                    {shelves, "20\n25\n", "20 | 25 | -"},
                    {shelves, "Case #1: 20\nCase #3: 4\n", "20 | - | 4"},
                    {shelves, "Hylly 1: 20\nHylly 2: 25\nHylly 3: 4\n", "20 | 25 | 4"},
                    {shelves, "20\n0 2 1\n25\n1 0\n4\n0\n", "20 [5 1 5] | 25 [9 4] | 4 [2]"},
                    {shelves, "20\n0 2 1\n25\n1 0\n", "20 [5 1 5] | 25 [9 4] | -"},
                    {shelves, "5\n1\n5\n20\n9\n4\n25\n2\n4\n", "20 [5 1 5] | 25 [9 4] | 4 [2]"},
                    {shelves, "try 22\ntry 20\nspan 20\nspan 25\ntry 4\nspan 4\n", "20 | 25 | 4"});
}

static double first_rounding(const char *shelves, const char *output) {
    ShelfList list = shelves_of(shelves);
    Answer answers[MOST_SHELVES];
    assert_true(answers_read(output, strlen(output), &list, &(AnswerOptions){0}, answers));
    const double rounding = answers[0].span_rounding;
    for (size_t i = 0; i < list.count; i++)
        answer_free(&answers[i]);
    shelf_list_free(&list);
    return rounding;
}

TEST(rounding_follows_the_digits) {
    assert_close(first_rounding("5 1 5", "20.000"), 0.0005);
    assert_close(first_rounding("5 1 5", "20"), 0.00005);
    assert_close(first_rounding("5 1 5", "2.00e1"), 0.05);
    assert_close(first_rounding("5 1 5 | 5 1 5", "20\n18.9443"), 0.00005);
    assert_close(first_rounding("5 1 5 | 5 1 5", "20.0\n18.94427191"), 0.000000005);
    assert_close(first_rounding("5 1 5 | 5 1 5", "20\n19"), 0.5);
}

TEST(reads_utf16) {
    assert_string_equal(summary("5 1 5",
                                "\xFF\xFE"
                                "2\0"
                                "0\0\r\0\n\0",
                                10)
                            .text,
                        "20");
    assert_string_equal(summary("5 1 5",
                                "\0"
                                "2\0"
                                "0",
                                4)
                            .text,
                        "20");
}

TEST(any_bytes_give_each_disk_once) {
    static const char alphabet[] = "0112235  \n\n.,-e:#[AB\x1b\xE3\xFF";
    CsRandom random = {1};
    ShelfList list = shelves_of("1 2 3 | 5 1 | 2");
    for (int round = 0; round < 300; round++) {
        char bytes[60];
        const size_t size = cs_random_below(&random, sizeof bytes);
        for (size_t i = 0; i < size; i++)
            bytes[i] = alphabet[cs_random_below(&random, sizeof alphabet)];
        ShelfList some = list;
        some.count = round % 4 ? 1 : list.count;
        Answer answers[MOST_SHELVES];
        assert_true(answers_read(bytes, size, &some, &(AnswerOptions){0}, answers));
        for (size_t i = 0; i < some.count; i++) {
            unsigned seen = 0;
            for (size_t k = 0; answers[i].order && k < some.shelves[i].count; k++)
                seen |= 1U << answers[i].order[k];
            assert_int_equal(seen, answers[i].order ? (1U << some.shelves[i].count) - 1 : 0);
            answer_free(&answers[i]);
        }
    }
    shelf_list_free(&list);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(finds_the_span_in_prose),
        cmocka_unit_test(reads_orders),
        cmocka_unit_test(notices_wrong_disks),
        cmocka_unit_test(reads_positions),
        cmocka_unit_test(shares_the_output_among_shelves),
        cmocka_unit_test(rounding_follows_the_digits),
        cmocka_unit_test(reads_utf16),
        cmocka_unit_test(any_bytes_give_each_disk_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
