// cmocka with the headers it needs first, and comparisons of doubles that fail on NaN.
#ifndef COINSHELF_SUPPORT_CHECK_H
#define COINSHELF_SUPPORT_CHECK_H

#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

#include <cmocka.h>

// A failed assertion does not return, which cmocka's header keeps from the analyzer.
#ifdef __clang_analyzer__
#undef assert_true
#undef assert_false
#undef assert_non_null
#define assert_true(condition) ((condition) ? (void)0 : abort())
#define assert_false(condition) assert_true(!(condition))
#define assert_non_null(pointer) assert_true((pointer) != NULL)
#endif

// cmocka 2 deprecates this for two assertions that cmocka 1 lacks.
#ifdef assert_int_in_range
#undef assert_in_range
#define assert_in_range(value, least, most)                                                                  \
    assert_int_in_range((intmax_t)(value), (intmax_t)(least), (intmax_t)(most))
#endif

// cmocka 2 takes this word for a macro, and tests use it as a name.
#undef stop

// Opens a test that needs no fixture.
#define TEST(name) static void name(void **state __attribute__((unused)))

// Equal to a relative 1e-12.
#define assert_close(actual, expected) check_close(actual, expected, #actual, __FILE__, __LINE__)
// Equal to an absolute tolerance.
#define assert_near(actual, expected, tolerance)                                                             \
    check_near(actual, expected, tolerance, #actual, __FILE__, __LINE__)
// No larger, to a relative 1e-12.
#define assert_at_most(actual, limit) check_at_most(actual, limit, #actual, __FILE__, __LINE__)

void check_close(double actual, double expected, const char *text, const char *file, int line);
void check_near(double actual, double expected, double tolerance, const char *text, const char *file,
                int line);
void check_at_most(double actual, double limit, const char *text, const char *file, int line);

#endif
