// Escapes in JSON strings, tolerances after numbers, and names before contest cases.
#include "io/read/numbers.h"
#include "io/read/read.h"
#include "support/check.h"

#include <string.h>

static bool read_text(const char *text, InputFormat format, Reading *reading) {
    return read_bytes(text, strlen(text), "in", &(ReadOptions){.format = format}, reading);
}

static bool read_caption(const char *string, Reading *reading) {
    return read_text(phrase("{\"caption\":\"%s\",\"disks\":[1]}", string).text, INPUT_AUTO, reading);
}

static void escapes_are_those_of_rfc_8259(void **state) {
    (void)state;
    static const char *const pairs[][2] = {{"\\\"\\\\\\/\\b\\f\\n\\r\\t", "\"\\/\b\f\n\r\t"},
                                           {"a\\u005Cn", "a\\n"},
                                           {"\\u00e9\\u00E9é1", "ééé1"},
                                           {"\\uD834\\uDD1E", "\U0001D11E"},
                                           {"\\udbff\\udfff", "\xF4\x8F\xBF\xBF"}};
    for (size_t i = 0; i < sizeof pairs / sizeof *pairs; i++) {
        Reading reading;
        assert_true(read_caption(pairs[i][0], &reading));
        assert_string_equal(reading.list.pages[0].text[PAGE_CAPTION], pairs[i][1]);
        page_list_free(&reading.list);
    }
}

static void every_code_unit_decodes_to_itself_or_is_refused(void **state) {
    (void)state;
    for (unsigned unit = 0; unit <= 0xFFFF; unit++) {
        Reading reading;
        const bool is_text = unit != 0 && (unit < 0xD800 || unit > 0xDFFF);
        assert_int_equal(read_caption(phrase("\\u%04x", unit).text, &reading), is_text);
        if (!is_text)
            continue;
        const char *const caption = reading.list.pages[0].text[PAGE_CAPTION];
        unsigned code = 0;
        assert_int_equal(utf8_decode(caption, strlen(caption), &code), strlen(caption));
        assert_int_equal(code, unit);
        page_list_free(&reading.list);
    }
}

static void bad_strings_are_refused_in_plain_words(void **state) {
    (void)state;
    static const char *const strings[] = {"\\x41",   "\\'",      "\\u12",          "\\u12g4",
                                          "\\u+123", "\\U0041",  "\\uD834\\u0041", "\\uDD1E\\uD834",
                                          "a\tb",    "\\uD834x", "\\uD834\\uD834", "\\u0000"};
    for (size_t i = 0; i < sizeof strings / sizeof *strings; i++) {
        Reading reading;
        assert_false(read_caption(strings[i], &reading));
        assert_non_null(strstr(reading.error.text, "stands for no text"));
    }
}

// As "caption: radius radius | radius".
static void assert_reads(const char *text, InputFormat format, const char *expected, bool noted) {
    Reading reading;
    if (!read_text(text, format, &reading))
        fail_msg("%s: %s", text, reading.error.text);
    Phrase found = {""};
    for (size_t i = 0; i < reading.list.count; i++) {
        const Shelf *const shelf = &reading.list.pages[i].shelf;
        phrase_append(&found, "%s%s:", i ? " | " : "",
                      reading.list.pages[i].text[PAGE_CAPTION] ? reading.list.pages[i].text[PAGE_CAPTION]
                                                               : "");
        for (size_t slot = 0; slot < shelf->count; slot++)
            phrase_append(&found, " %g", shelf->radius[slot]);
    }
    assert_string_equal(found.text, expected);
    if (!noted)
        assert_string_equal(reading.notes.text, "");
    page_list_free(&reading.list);
}

static void a_tolerance_is_passed_over(void **state) {
    (void)state;
    static const char *const numbers[] = {"4.2±0.1",  "4.2 ± 0.1",    "4.2 +/- 0.1", "4.2+/-0.1", "4.2 +-.1",
                                          "4.2± 2 %", "4.2 ± 0.1 mm", "4.2±1e-2mm",  "4,2 ± 0,1"};
    static const char *const forms[][2] = {
        {"", "; 7"}, {"name;radius\na;", "\nb;7"}, {"[\"", "\", 7]"}, {"put r=", "\nput r=7"}};
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
        assert_true(is_number(slice_of(numbers[i])));
        for (size_t form = 0; form < sizeof forms / sizeof *forms; form++)
            assert_reads(phrase("%s%s%s", forms[form][0], numbers[i], forms[form][1]).text, INPUT_AUTO,
                         ": 4.2 7", false);
    }
    assert_reads("4.2 ± 0.1", INPUT_AUTO, ": 4.2", false);
    assert_reads("4.2 mm ± 0.1 mm\n7mm±1mm", INPUT_AUTO, ": 4.2 7", false);
    assert_reads("4±0,5; 7±0,5", INPUT_AUTO, ": 4 7", false);
    assert_reads("4.2±0.1,7±0.1", INPUT_AUTO, ": 4.2 7", false);
    assert_true(number_could_be_thousands(slice_of("11,400 ± 50"), ','));
    static const char *const others[] = {"±0.1", "4.2±", "4.2±x", "4.2+0.1", "4.2±0.1.5", "(4.2±0.1)e3"};
    for (size_t i = 0; i < sizeof others / sizeof *others; i++) {
        Reading reading;
        assert_false(is_number(slice_of(others[i])));
        assert_false(read_text(others[i], INPUT_LIST, &reading));
    }
}

static void a_case_may_begin_with_a_name(void **state) {
    (void)state;
    static const char *const pairs[][2] = {
        {"setA; 4; 3, 5, 8, 13\nsetB; 3; 2.5, 7, 9\n", "setA: 3 5 8 13 | setB: 2.5 7 9"},
        {"Set 1;3;4;5;6", "Set 1: 4 5 6"},
        {"Case 1: 2 5 6\nCase 2: 3 7 8 9", "Case 1: 5 6 | Case 2: 7 8 9"},
        {"2\nbig one 2 5 6\n10b,1,7", "big one: 5 6 | 10b: 7"},
        {"first\n3\n4 5 6\nsecond\n1\n7\n", "first: 4 5 6 | second: 7"}};
    for (size_t i = 0; i < sizeof pairs / sizeof *pairs; i++) {
        assert_reads(pairs[i][0], INPUT_CONTEST, pairs[i][1], false);
        assert_reads(pairs[i][0], INPUT_AUTO, pairs[i][1], true);
    }
    Reading reading;
    assert_false(read_text("setA; 4; 3, 5, 8\nsetB; 2; 7, 9", INPUT_CONTEST, &reading));
    assert_false(read_text("nut 1 5\nbolt 1 7", INPUT_AUTO, &reading));
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(escapes_are_those_of_rfc_8259),
                                       cmocka_unit_test(every_code_unit_decodes_to_itself_or_is_refused),
                                       cmocka_unit_test(bad_strings_are_refused_in_plain_words),
                                       cmocka_unit_test(a_tolerance_is_passed_over),
                                       cmocka_unit_test(a_case_may_begin_with_a_name)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
