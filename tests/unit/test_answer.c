#include "base/memory.h"
#include "base/random.h"
#include "judge/answer.h"
#include "judge/printout/printout.h"
#include "support/check.h"
#include "support/pages.h"
#include "support/printouts.h"

#include <string.h>

enum { MOST_SHELVES = 8 };

// Shelves are written as "5 1 5 | 2 3".
static PageList shelves_of(const char *text) {
    PageList list = {0};
    Shelf *shelf = shelf_of_page(page_list_add(&list));
    for (char *end; *text; text = end) {
        if (text[0] == ' ' && text[1] == '|') {
            shelf = shelf_of_page(page_list_add(&list));
            text += 2;
        }
        assert_non_null(shelf);
        assert_true(shelf_append(shelf, strtod(text, &end)));
    }
    return list;
}

// As "20 [5 1 5] @5 9.47 15": the span, the radii from left to right, and their footpoints. ! is wrong disks,
// and ? is undecided.
static Phrase summary_with(const char *shelves, const char *output, size_t size, AnswerOptions options) {
    PageList list = shelves_of(shelves);
    Answer answers[MOST_SHELVES];
    assert_true(answers_read(output, size, &list, &options, answers));
    Phrase text = {{0}};
    for (size_t i = 0; i < list.count; i++) {
        const Answer *const answer = &answers[i];
        const Shelf *const shelf = &list.pages[i].shelf;
        phrase_append(&text, "%s%s%s", i ? " | " : "",
                      answer->doubt.text[0] ? "?"
                      : answer->has_span    ? phrase("%g", answer->span).text
                                            : "-",
                      answer->wrong_disks ? " !" : "");
        for (size_t k = 0; answer->order && k < shelf->count; k++)
            phrase_append(&text, "%s%g%s", k ? " " : " [", shelf->radius[answer->order[k]],
                          k + 1 == shelf->count ? "]" : "");
        for (size_t k = 0; answer->order && answer->x && k < shelf->count; k++)
            phrase_append(&text, "%s%g", k ? " " : " @", answer->x[answer->order[k]]);
        answer_free(&answers[i]);
    }
    page_list_free(&list);
    return text;
}

static Phrase summary(const char *shelves, const char *output, size_t size) {
    return summary_with(shelves, output, size, (AnswerOptions){0});
}

TEST(reads_each_example) {
    size_t misread = 0;
    for (const PrintoutCase *example = printouts; example < printouts + COUNT_OF(printouts); example++) {
        const Phrase read = summary(example->shelves, example->output, strlen(example->output));
        if (strcmp(read.text, example->expected) != 0) {
            print_error("%s: read as %s, not as %s\n", example->name, read.text, example->expected);
            misread++;
        }
    }
    assert_int_equal(misread, 0);
}

static Phrase after(const char *words, const char *shelves, const char *output) {
    return summary_with(shelves, output, strlen(output), (AnswerOptions){.span_after = words});
}

TEST(the_users_words_settle_the_span) {
    assert_string_equal(after("foo", "5 1 5", "foo 21.5\nbar 18.9\n").text, "21.5");
    assert_string_equal(after("bar", "5 1 5", "bar 22.5\nfoo 21.5\nbar 18.9\n").text, "18.9");
    assert_string_equal(after("span:", "5 1 5", "span: 21.5\nother span: 18.9\n").text, "21.5");
    assert_string_equal(after("x", "1 3", "Box 6 x 7.464\nBox 9.5").text, "7.464");
    assert_string_equal(after("time", "5 1 5", "time 21 s\nspan 18.9\n").text, "21");
    assert_string_equal(after("Step 2:", "5 1 5", "Step 2:\n21.5\nStep 3:\n18.9\n").text, "21.5");
    assert_string_equal(after("长度：", "5 1 5", "长度：21.5\n结果：18.9").text, "21.5");
    assert_string_equal(after("", "5 1 5", "21.5\nfoo 18.9\n").text, "21.5");
    assert_string_equal(after("baz", "5 1 5", "foo 21.5\n").text, "-");
    assert_string_equal(after("foo", "5 1 5 | 2", "foo 21.5\nbar 9.5\nfoo 4.5\nbar 3.5\n").text,
                        "21.5 | 4.5");
}

// 0 for none, and -1 if it is undecided.
static double span_taken(const char *shelves, const char *output) {
    PageList list = shelves_of(shelves);
    Answer answer;
    assert_true(answers_read(output, strlen(output), &list, &(AnswerOptions){0}, &answer));
    const double span = answer.doubt.text[0] ? -1 : answer.has_span ? answer.span : 0;
    answer_free(&answer);
    page_list_free(&list);
    return span;
}

// Each # becomes a number that is no radius and no index, and no two are equal.
static Phrase filled(const char *pattern, const double *values) {
    Phrase text = {{0}};
    for (const char *at = pattern; *at; at++)
        if (*at == '#')
            phrase_append(&text, "%.3f", *values++);
        else
            phrase_append(&text, "%c", *at);
    return text;
}

TEST(changing_one_number_does_not_move_the_choice) {
    static const char *const lines[] = {
        "#\n",         "# #\n",    "try #\n",         "foo #\n",        "bar = #, baz = #\n",
        "span: #\n",   "best #\n", "answer: #\n",     "time # ms\n",    "lower bound #\n",
        "[#, #, #]\n", "5 # #\n",  "# 0 2 1\n",       "order: 5 1 5\n", "5 5\n1 #\n5 #\n",
        "x: 5 # #\n",  "3\n",      "# is the span\n", "1 5 5 -> #\n",   "5\n#\n#\n"};
    // The first four are the optimum of 5 1 5, what usual mistakes print, and the sum of the diameters.
    static const double telling[] = {20, 18.944, 20.472, 22, 9.472, 15, 0.004, 1e6, 3.5};
    enum { ROUNDS = 2000, MOST_LINES = 5, MOST_NUMBERS = 3 * MOST_LINES };
    CsRandom random = {1};
    size_t decided = 0;
    for (int round = 0; round < ROUNDS; round++) {
        Phrase pattern = {{0}};
        for (size_t count = 1 + cs_random_below(&random, MOST_LINES); count > 0; count--)
            phrase_append(&pattern, "%s", lines[cs_random_below(&random, COUNT_OF(lines))]);
        double values[MOST_NUMBERS];
        for (size_t i = 0; i < MOST_NUMBERS; i++)
            values[i] = 10.25 + (double)i + 16 * (double)cs_random_below(&random, 2);
        const double before = span_taken("5 1 5", filled(pattern.text, values).text);
        double *const changed = &values[cs_random_below(&random, MOST_LINES)];
        const bool was_span = *changed == before;
        *changed = telling[cs_random_below(&random, COUNT_OF(telling))];
        const double now = span_taken("5 1 5", filled(pattern.text, values).text);
        if (now != (was_span ? *changed : before))
            fail_msg("%g was the span, and then %g, in:\n%s", before, now, filled(pattern.text, values).text);
        decided += before > 0;
    }
    assert_true(decided > ROUNDS / 3);
}

TEST(the_encoding_applies_to_the_printout) {
    static const char gbk[] = "1 1 2\n\xCB\xB3\xD0\xF2\xA3\xBA\n2 1 1\n\xBF\xED\xB6\xC8\xA3\xBA"
                              "7.657\n\xFF";
    assert_string_equal(summary_with("1 1 2", gbk, strlen(gbk), (AnswerOptions){.encoding = "gbk"}).text,
                        "7.657 [2 1 1]");
    static const char unicode[] = "顺序：2 1 1\n宽度：7.657\n";
    assert_string_equal(
        summary_with("1 1 2", unicode, strlen(unicode), (AnswerOptions){.encoding = "gbk"}).text,
        "7.657 [2 1 1]");
}

static double first_rounding(const char *shelves, const char *output) {
    PageList list = shelves_of(shelves);
    Answer answers[MOST_SHELVES];
    assert_true(answers_read(output, strlen(output), &list, &(AnswerOptions){0}, answers));
    const double rounding = answers[0].span_rounding;
    for (size_t i = 0; i < list.count; i++)
        answer_free(&answers[i]);
    page_list_free(&list);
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
    PageList list = shelves_of("1 2 3 | 5 1 | 2");
    for (int round = 0; round < 300; round++) {
        char bytes[60];
        const size_t size = cs_random_below(&random, sizeof bytes);
        for (size_t i = 0; i < size; i++)
            bytes[i] = alphabet[cs_random_below(&random, sizeof alphabet)];
        PageList some = list;
        some.count = round % 4 ? 1 : list.count;
        Answer answers[MOST_SHELVES];
        assert_true(answers_read(bytes, size, &some, &(AnswerOptions){0}, answers));
        for (size_t i = 0; i < some.count; i++) {
            unsigned seen = 0;
            for (size_t k = 0; answers[i].order && k < some.pages[i].shelf.count; k++)
                seen |= 1U << answers[i].order[k];
            assert_int_equal(seen, answers[i].order ? (1U << some.pages[i].shelf.count) - 1 : 0);
            answer_free(&answers[i]);
        }
    }
    page_list_free(&list);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_each_example),
        cmocka_unit_test(the_users_words_settle_the_span),
        cmocka_unit_test(changing_one_number_does_not_move_the_choice),
        cmocka_unit_test(the_encoding_applies_to_the_printout),
        cmocka_unit_test(rounding_follows_the_digits),
        cmocka_unit_test(reads_utf16),
        cmocka_unit_test(any_bytes_give_each_disk_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
