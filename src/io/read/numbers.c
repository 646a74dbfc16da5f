#include "io/read/numbers.h"

#include "base/memory.h"
#include "io/read/names.h"

#include <string.h>

// A number is copied to the stack, so it has a longest length. Any larger exponent gives infinity or 0 as
// well.
enum { LONGEST_NUMBER = 512, LARGEST_EXPONENT = 100000 };
// So many digits always fit 64 bits, and 32 bits.
enum { EXACT_DIGITS = 19, LONGEST_COUNT = 9 };

static const double exact_powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10, 1e11,
                                      1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
enum { POWER_COUNT = COUNT_OF(exact_powers) };

// Appends to *digits, which wraps around past EXACT_DIGITS. Returns how many it took.
static int take_digits(Slice *rest, uint64_t *digits) {
    const char *const start = rest->start, *at = start;
    uint64_t value = *digits;
    for (; at < rest->end && is_digit(*at); at++)
        value = value * 10 + (uint64_t)(*at - '0');
    *digits = value;
    rest->start = at;
    return (int)(at - start);
}

static bool take_byte(Slice *rest, char byte) {
    const bool found = rest->start < rest->end && *rest->start == byte;
    rest->start += found;
    return found;
}

static int take_sign(Slice *rest) {
    if (take_byte(rest, '-'))
        return -1;
    (void)take_byte(rest, '+');
    return 1;
}

static double convert_slowly(Slice text, char mark) {
    char copy[LONGEST_NUMBER + 1];
    size_t length = 0;
    for (const char *at = text.start; at < text.end; at++)
        copy[length++] = (char)(*at == mark ? '.' : *at);
    copy[length] = '\0';
    return strtod(copy, NULL);
}

static bool take_decimal(Slice *rest, char mark, double *value) {
    const char *const start = rest->start;
    const int sign = take_sign(rest);
    uint64_t digits = 0;
    const int whole = take_digits(rest, &digits);
    const int decimals = take_byte(rest, mark) ? take_digits(rest, &digits) : 0;
    if (whole + decimals == 0)
        return false;
    int power = -decimals;
    if (take_byte(rest, 'e') || take_byte(rest, 'E')) {
        const int exponent_sign = take_sign(rest);
        uint64_t exponent = 0;
        const int length = take_digits(rest, &exponent);
        if (length == 0)
            return false;
        const bool huge = length > EXACT_DIGITS || exponent > LARGEST_EXPONENT;
        power += exponent_sign * (huge ? LARGEST_EXPONENT : (int)exponent);
    }
    // With both operands exact, the one operation rounds as strtod would.
    if (whole + decimals > EXACT_DIGITS || digits > UINT64_C(1) << 53 || power <= -POWER_COUNT ||
        power >= POWER_COUNT)
        *value = convert_slowly((Slice){start, rest->start}, mark);
    else if (power < 0)
        *value = sign * (double)digits / exact_powers[-power];
    else
        *value = sign * (double)digits * exact_powers[power];
    return true;
}

static void skip_spaces(Slice *rest) {
    while (take_byte(rest, ' ') || slice_skip(rest, "\u00A0") || slice_skip(rest, "\u2009") ||
           slice_skip(rest, "\u202F")) {
    }
}

Slice take_tolerance(Slice *rest, char decimal_mark) {
    Slice ahead = *rest;
    double ignored = 0;
    skip_spaces(&ahead);
    if (!slice_skip(&ahead, "±") && !slice_skip(&ahead, "+/-") && !slice_skip(&ahead, "+-"))
        return (Slice){0};
    skip_spaces(&ahead);
    Slice amount = ahead;
    if (slice_length(ahead) > LONGEST_NUMBER)
        ahead.end = ahead.start + LONGEST_NUMBER;
    if (!take_decimal(&ahead, decimal_mark, &ignored) || slice_starts_with(ahead, '.'))
        return (Slice){0};
    amount.end = rest->start = ahead.start;
    (void)(slice_skip(rest, "%") || slice_skip(rest, " %"));
    return amount;
}

// The whole text as 3/4, ¾ or 3⁄4, which has to be less than 1.
static bool parse_proper_fraction(Slice text, double *above, double *below) {
    static const struct {
        const char *sign;
        double above, below;
    } signs[] = {{"½", 1, 2}, {"¼", 1, 4}, {"¾", 3, 4}, {"⅓", 1, 3}, {"⅔", 2, 3}, {"⅕", 1, 5},
                 {"⅖", 2, 5}, {"⅗", 3, 5}, {"⅘", 4, 5}, {"⅙", 1, 6}, {"⅚", 5, 6}, {"⅐", 1, 7},
                 {"⅛", 1, 8}, {"⅜", 3, 8}, {"⅝", 5, 8}, {"⅞", 7, 8}, {"⅑", 1, 9}, {"⅒", 1, 10}};
    for (size_t i = 0; !slice_empty(text) && *text.start & 0x80 && i < COUNT_OF(signs); i++) {
        *above = signs[i].above;
        *below = signs[i].below;
        if (slice_is(text, signs[i].sign))
            return true;
    }
    uint64_t top = 0, bottom = 0;
    if (slice_length(text) > EXACT_DIGITS || take_digits(&text, &top) == 0 ||
        !(take_byte(&text, '/') || slice_skip(&text, "⁄")) || take_digits(&text, &bottom) == 0)
        return false;
    *above = (double)top;
    *below = (double)bottom;
    return slice_empty(text) && top > 0 && top < bottom;
}

static bool parse_mixed(Slice text, double *value) {
    const int sign = take_sign(&text);
    uint64_t whole = 0;
    double above = 0, below = 1;
    if (!parse_proper_fraction(text, &above, &below)) {
        const int digits = take_digits(&text, &whole);
        (void)take_byte(&text, '-');
        if (digits == 0 || digits > LONGEST_COUNT || !parse_proper_fraction(slice_trim(text), &above, &below))
            return false;
    }
    *value = sign * ((double)whole * below + above) / below;
    return true;
}

static bool parse_exact(Slice text, char decimal_mark, double *value) {
    const Slice all = text;
    if (slice_empty(text) || slice_length(text) > LONGEST_NUMBER)
        return false;
    if (!take_decimal(&text, decimal_mark, value) || (!slice_empty(text) && *text.start != '/'))
        return parse_mixed(all, value);
    if (take_byte(&text, '/')) {
        double divisor = 0;
        if (!take_decimal(&text, decimal_mark, &divisor) || divisor == 0 || isinf(divisor))
            return false;
        *value /= divisor;
    }
    return slice_empty(text);
}

static Slice without_tolerance(Slice text) {
    for (const char *at = text.start; at < text.end; at++) {
        for (const char *mark = ".,"; *mark && could_start_tolerance(*at); mark++) {
            Slice rest = {at, text.end};
            if (!slice_empty(take_tolerance(&rest, *mark)) && slice_empty(rest))
                return slice_trim((Slice){text.start, at});
        }
    }
    return text;
}

bool number_parse(Slice text, char decimal_mark, double *value) {
    return parse_exact(text, decimal_mark, value) ||
           parse_exact(without_tolerance(text), decimal_mark, value);
}

Slice number_take_unit(Slice *text) {
    const Slice last = take_unit(text);
    *text = without_tolerance(*text);
    const Slice own = take_unit(text);
    return slice_empty(own) ? last : own;
}

// Takes 1,234,567 off the front, and returns the number of marks in it: 0 if it is not grouped so.
static int take_thousands(Slice *rest, char mark) {
    uint64_t ignored = 0;
    (void)take_sign(rest);
    if (take_byte(rest, '0'))
        return 0;
    const int leading = take_digits(rest, &ignored);
    if (leading < 1 || leading > 3)
        return 0;
    int marks = 0;
    for (; take_byte(rest, mark); marks++)
        if (take_digits(rest, &ignored) != 3)
            return 0;
    return marks;
}

static bool parse_grouped(Slice text, char decimal_mark, double *value) {
    const char group_mark = decimal_mark == '.' ? ',' : '.';
    Slice rest = text;
    if (slice_length(text) > LONGEST_NUMBER || take_thousands(&rest, group_mark) == 0)
        return false;
    char plain[LONGEST_NUMBER] = "";
    size_t length = 0;
    for (const char *at = text.start; at < text.end; at++)
        if (*at != group_mark || at >= rest.start)
            plain[length++] = *at;
    return number_parse((Slice){plain, plain + length}, decimal_mark, value);
}

bool number_parse_cell(Slice text, DecimalMark decimal, double *value) {
    if (slice_empty(text))
        return false;
    const bool point = decimal != DECIMAL_COMMA, comma = decimal != DECIMAL_POINT;
    return (point && number_parse(text, '.', value)) || (comma && number_parse(text, ',', value)) ||
           (point && parse_grouped(text, '.', value)) || (comma && parse_grouped(text, ',', value));
}

static bool take_spacer(Slice *rest) {
    static const char *const spacers[] = {" ", "'", "\u2019", "\u00A0", "\u2009", "\u202F"};
    for (size_t i = 0; i < COUNT_OF(spacers); i++)
        if (slice_skip(rest, spacers[i]))
            return true;
    return false;
}

bool number_parse_spaced(Slice text, DecimalMark decimal, double *value) {
    if (number_parse_cell(text, decimal, value))
        return true;
    if (slice_empty(text))
        return false;
    text = without_tolerance(text);
    Slice rest = text;
    uint64_t ignored = 0;
    (void)take_sign(&rest);
    if (slice_length(text) > LONGEST_NUMBER || slice_starts_with(rest, '0'))
        return false;
    const int leading = take_digits(&rest, &ignored);
    bool grouped = false;
    while (take_spacer(&rest)) {
        grouped = take_digits(&rest, &ignored) == 3;
        if (!grouped)
            return false;
    }
    if (!grouped || leading < 1 || leading > 3 || slice_has(rest, '/'))
        return false;
    char plain[LONGEST_NUMBER] = "";
    size_t length = 0;
    for (const char *at = text.start; at < text.end; at++)
        if (is_digit(*at) || at == text.start || at >= rest.start)
            plain[length++] = *at;
    return number_parse_cell((Slice){plain, plain + length}, decimal, value);
}

bool is_number(Slice text) {
    double value = 0;
    text = slice_trim(text);
    if (number_parse_cell(text, DECIMAL_AUTO, &value))
        return true;
    return !slice_empty(number_take_unit(&text)) && number_parse_cell(text, DECIMAL_AUTO, &value);
}

bool number_could_be_thousands(Slice text, char mark) {
    text = without_tolerance(text);
    return take_thousands(&text, mark) == 1 && slice_empty(text);
}

bool number_parse_count(Slice text, size_t *count) {
    uint64_t digits = 0;
    if (slice_empty(text) || slice_length(text) > LONGEST_COUNT || take_digits(&text, &digits) == 0)
        return false;
    *count = (size_t)digits;
    return slice_empty(text);
}
