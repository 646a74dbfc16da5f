#include "base/memory.h"
#include "base/phrase.h"
#include "base/random.h"
#include "support/check.h"

#include <math.h>
#include <string.h>

#define assert_phrase(actual, expected) assert_string_equal((actual).text, expected)

static void assert_well_formed(const char *text) {
    for (size_t left = strlen(text), bytes; left > 0; text += bytes, left -= bytes) {
        bytes = utf8_decode(text, left, NULL);
        assert_true(bytes > 0);
    }
}

static Phrase excerpt(const char *text, size_t most) {
    return phrase_excerpt(text, strlen(text), most);
}

TEST(formats_and_appends) {
    Phrase text = phrase("%d %s", 3, "disks");
    phrase_append(&text, ", span %g", 1.5);
    assert_phrase(text, "3 disks, span 1.5");
}

TEST(cuts_between_characters) {
    for (int padding = 0; padding < 4; padding++) {
        Phrase text = phrase("%*s", padding, "");
        for (int i = 0; i < PHRASE_BYTES; i++) {
            phrase_append(&text, "𝄞");
            assert_well_formed(text.text);
        }
        assert_in_range(strlen(text.text), PHRASE_BYTES - 4, PHRASE_BYTES - 1);
    }
}

TEST(appending_to_a_full_phrase_keeps_it) {
    Phrase text = phrase("%*s", PHRASE_BYTES - 1, "end");
    phrase_append(&text, "more");
    assert_string_equal(text.text + PHRASE_BYTES - 4, "end");
}

TEST(decodes_only_well_formed_characters) {
    static const char *const bad[] = {"",
                                      "\x80",
                                      "\xC0\x80",
                                      "\xC3",
                                      "\xC3(",
                                      "\xE0\x9F\xBF",
                                      "\xED\xA0\x80",
                                      "\xF0\x8F\xBF\xBF",
                                      "\xF4\x90\x80\x80",
                                      "\xFF"};
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        assert_int_equal(utf8_decode(bad[i], strlen(bad[i]), NULL), 0);
    unsigned code;
    assert_true(utf8_decode("ab", 2, &code) == 1 && code == 'a');
    assert_true(utf8_decode("é", 2, &code) == 2 && code == 0xE9);
    assert_true(utf8_decode("√", 3, &code) == 3 && code == 0x221A);
    assert_true(utf8_decode("\xF4\x8F\xBF\xBF", 4, &code) == 4 && code == 0x10FFFF);
}

TEST(an_excerpt_has_no_control_characters) {
    assert_phrase(excerpt("a\tb\x1B[0m\x7F\xC2\x9B√", 99), "a b [0m  √");
    assert_phrase(excerpt("a\xFF\xC3z", 99), "a??z");
    assert_phrase(phrase_excerpt("a\0b", 3, 99), "a b");
}

TEST(an_excerpt_keeps_to_its_length) {
    assert_phrase(excerpt("abcd", 4), "abcd");
    assert_phrase(excerpt("abcde", 4), "abcd…");
    assert_phrase(excerpt("a√√", 4), "a√…");
    assert_phrase(excerpt("ab√", 4), "ab…");
    char long_text[2 * PHRASE_BYTES];
    memset(long_text, 'x', sizeof long_text);
    const Phrase cut = phrase_excerpt(long_text, sizeof long_text, SIZE_MAX);
    assert_string_equal(cut.text + strlen(cut.text) - strlen("x…"), "x…");
}

TEST(everyday_numbers_have_no_exponent) {
    assert_phrase(phrase_number(3.14159265, 4), "3.142");
    assert_phrase(phrase_number(-2.5, 4), "-2.5");
    assert_phrase(phrase_number(999.96, 4), "1000");
    assert_phrase(phrase_number(1234567.8, 4), "1234568");
    assert_phrase(phrase_number(-0.0, 4), "0");
    assert_phrase(phrase_number(1.5e20, 4), "1.5e+20");
    assert_phrase(phrase_number(1.5e-9, 4), "1.5e-09");
}

TEST(exact_numbers_are_short_and_read_back) {
    assert_phrase(phrase_exact(0.1), "0.1");
    assert_phrase(phrase_exact(0.1 + 0.2), "0.30000000000000004");
    CsRandom random = {1};
    for (int i = 0; i < 2000; i++) {
        const double value = ldexp(cs_random_unit(&random), i % 200 - 100);
        assert_true(strtod(phrase_exact(value).text, NULL) == value);
    }
}

static void assert_exact_as_libc(double value) {
    Phrase expected = phrase("%.15g", value);
    for (int digits = 16; strtod(expected.text, NULL) != value; digits++)
        expected = phrase("%.*g", digits, value);
    assert_phrase(phrase_exact(value), expected.text);
}

static void assert_exact_around(double value) {
    assert_exact_as_libc(nextafter(value, 0));
    assert_exact_as_libc(value);
    assert_exact_as_libc(nextafter(value, INFINITY));
}

TEST(exact_numbers_have_the_digits_of_libc) {
    for (int power = -20; power < 60; power++) {
        assert_exact_around(ldexp(1, power));
        assert_exact_around(pow(10, power));
    }
    CsRandom random = {2};
    for (int i = 0; i < 20000; i++) {
        // Few bits make ties in the last digit, and few digits make short numbers.
        const double whole = (double)(cs_random_bits(&random) >> (11 + cs_random_below(&random, 45)));
        assert_exact_around(ldexp(whole, -(int)cs_random_below(&random, 70)));
        assert_exact_as_libc(whole / pow(10, i % 20));
    }
}

TEST(counts_are_grouped) {
    assert_phrase(phrase_count(999), "999");
    assert_phrase(phrase_count(1000), "1,000");
    assert_phrase(phrase_count(4000000007), "4,000,000,007");
    assert_phrase(phrase_counted(0, "disk"), "0 disks");
    assert_phrase(phrase_counted(1, "disk"), "1 disk");
}

TEST(small_percentages_keep_a_digit) {
    assert_phrase(phrase_percent(0.1234), "12.3 %");
    assert_phrase(phrase_percent(0), "0.0 %");
    assert_phrase(phrase_percent(-0.0), "0.0 %");
    assert_phrase(phrase_percent(0.0004), "0.04 %");
    assert_phrase(phrase_percent(-3e-7), "-0.00003 %");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(formats_and_appends),
        cmocka_unit_test(cuts_between_characters),
        cmocka_unit_test(appending_to_a_full_phrase_keeps_it),
        cmocka_unit_test(decodes_only_well_formed_characters),
        cmocka_unit_test(an_excerpt_has_no_control_characters),
        cmocka_unit_test(an_excerpt_keeps_to_its_length),
        cmocka_unit_test(everyday_numbers_have_no_exponent),
        cmocka_unit_test(exact_numbers_are_short_and_read_back),
        cmocka_unit_test(exact_numbers_have_the_digits_of_libc),
        cmocka_unit_test(counts_are_grouped),
        cmocka_unit_test(small_percentages_keep_a_digit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
