#include "judge/printout/numbers.h"

#include "base/slice.h"

#include <float.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { DEFAULT_DIGITS = 6 }; // This many are what %g and cout print.
// Further digits, or a larger exponent, make no difference to a span.
enum { MOST_DIGITS = 40, MOST_EXPONENT = 999 };

static size_t digits_at(const char *at) {
    size_t count = 0;
    while (is_digit(at[count]))
        count++;
    return count;
}

static bool is_mark(const char *at) {
    return (*at == ',' || *at == '.') && is_digit(at[1]);
}

// The end of digits that `mark` groups by thousands, or NULL if these are not.
static const char *thousands_end(const char *at, char mark) {
    const char *end = at + digits_at(at);
    if (end - at > 3 || *at == '0' || *end != mark)
        return NULL;
    while (*end == mark && digits_at(end + 1) == 3)
        end += 4;
    return *end == mark && (is_digit(end[1]) || end - at <= 3) ? NULL : end;
}

// Whether the digits are as in 1,234.5 or 1.234,5, where the two marks explain each other.
static bool has_both_marks(const char *at, char thousands) {
    const char *const end = thousands_end(at, thousands);
    return end && is_mark(end) && !is_mark(end + 1 + digits_at(end + 1));
}

// Commas separate if one does so beside a point or a word, or if each could stand between radii or indices.
// Otherwise they mark thousands if all numbers then have about the size of the shelf, and else they are
// decimal.
Comma comma_of(const char *text, const PageList *list) {
    double most_entry = 0, most_length = 0;
    for (const Page *page = list->pages; page < list->pages + list->count; page++) {
        const Shelf *const shelf = &page->shelf;
        double diameters = 0;
        for (size_t slot = 0; slot < shelf->count; slot++) {
            most_entry = cs_max(most_entry, cs_max(shelf->radius[slot], (double)shelf->count));
            diameters += 2 * shelf->radius[slot];
        }
        most_length = cs_max(most_length, 2 * diameters);
    }
    bool joins = false, all_thousands = true;
    for (const char *at = text, *end; *(at += strcspn(at, "0123456789")); at = end) {
        if (at - text > 1 && at[-1] == ',' && (at[-2] | 0x20) >= 'a' && (at[-2] | 0x20) <= 'z')
            return COMMA_SEPARATES;
        size_t commas = 0, points = 0;
        for (end = at + digits_at(at); is_mark(end); end += 1 + digits_at(end + 1))
            ++*(*end == ',' ? &commas : &points);
        if (commas == 0 || (at > text && at[-1] == '[' && *end == ']'))
            continue;
        const char *const second = at + digits_at(at) + 1;
        const double before = (double)strtoull(at, NULL, 10), after = (double)strtoull(second, NULL, 10);
        const bool fits_shelf = before * pow(1000, (double)(commas + points - (points > 0))) <= most_length;
        const bool thousands =
            fits_shelf && (points ? has_both_marks(at, ',') : thousands_end(at, ',') == end);
        if (points && !thousands && !(fits_shelf && has_both_marks(at, '.')))
            return COMMA_SEPARATES;
        if (commas > 1 && !thousands)
            continue;
        joins |= points || cs_max(before, after) > most_entry || (*second == '0' && is_digit(second[1]));
        all_thousands &= thousands;
    }
    return !joins ? COMMA_SEPARATES : all_thousands ? COMMA_THOUSANDS : COMMA_DECIMAL;
}

// The digits of a number without its point, so that strtod needs no locale.
typedef struct {
    char text[MOST_DIGITS + 16];
    int count, exponent;
} Digits;

static const char *take_digits(const char *at, Digits *digits, bool fraction) {
    for (; is_digit(*at); at++) {
        const bool room = digits->count < MOST_DIGITS;
        if (room && (digits->count > 0 || *at != '0'))
            digits->text[digits->count++] = *at;
        if (abs(digits->exponent) < MOST_EXPONENT)
            digits->exponent += !room - fraction;
    }
    return at;
}

static const char *take_exponent(const char *at, Digits *digits) {
    if ((*at | 0x20) != 'e')
        return at;
    const char *end = at + 1 + (at[1] == '-' || at[1] == '+');
    if (!is_digit(*end))
        return at;
    int exponent = 0;
    for (; is_digit(*end); end++)
        exponent = exponent < MOST_EXPONENT ? 10 * exponent + *end - '0' : exponent;
    digits->exponent += at[1] == '-' ? -exponent : exponent;
    return end;
}

// Few digits and a small power of ten are exact, so one division rounds as the slower strtod would.
static double value_of(Digits *digits) {
    if (digits->count <= DBL_DIG && digits->exponent <= 0 && digits->exponent >= -DBL_DIG) {
        double whole = 0, power = 1;
        for (int i = 0; i < digits->count; i++)
            whole = 10 * whole + (digits->text[i] - '0');
        for (int i = digits->exponent; i < 0; i++)
            power *= 10;
        return whole / power;
    }
    (void)snprintf(digits->text + digits->count, sizeof digits->text - (size_t)digits->count, "%se%d",
                   digits->count ? "" : "0", digits->exponent);
    return strtod(digits->text, NULL);
}

// The length of this word if it stands here, in either case; or 0.
static size_t word_length(const char *at, const char *word) {
    size_t length = 0;
    while (word[length] && (at[length] | 0x20) == word[length])
        length++;
    return word[length] || is_letter(at[length]) ? 0 : length;
}

// Digits that follow a mark are an entry of a list such as 1,3,2, and have no marks of their own.
static const char *take_number(const char *at, Comma comma, bool in_list, Digits *digits, bool *whole) {
    const bool german = !in_list && comma == COMMA_DECIMAL && has_both_marks(at, '.');
    const bool english = !in_list && comma == COMMA_THOUSANDS && thousands_end(at, ',');
    at = take_digits(at, digits, false);
    const bool may_group = digits->count >= 1 && digits->count <= 3;
    while (may_group && (*at == '\'' || *at == '_' || (english && *at == ',') || (german && *at == '.')) &&
           digits_at(at + 1) == 3)
        at = take_digits(at + 1, digits, false);
    *whole = !is_mark(at) || (*at == ',' && !german &&
                              (comma != COMMA_DECIMAL || in_list || is_mark(at + 1 + digits_at(at + 1))));
    return take_exponent(*whole ? at : take_digits(at + 1, digits, true), digits);
}

size_t number_scan(const char *text, const char *start, Comma comma, PrintedNumber *number) {
    const char before = *(start > text ? start - 1 : " ");
    const bool joined =
        is_digit(before) || (is_letter(before) && !(before & 0x80)) || before == '-' || before == '.';
    const bool negative = *start == '-' && !joined;
    const char *at = start + negative;
    *number = (PrintedNumber){0};
    const size_t special = word_length(at, "infinity") + word_length(at, "inf") + word_length(at, "nan");
    if (special) {
        number->value = (*at | 0x20) == 'n' ? NAN : negative ? -INFINITY : INFINITY;
        return negative + special;
    }
    if (!is_digit(*at) && (*at != '.' || !is_digit(at[1]) || joined || (before & 0x80)))
        return 0;
    Digits digits = {0};
    at = take_number(at, comma, before == ',' && start - text > 1 && is_digit(start[-2]), &digits,
                     &number->whole);
    number->digits = digits.count;
    number->unit = digits.exponent ? pow(10, digits.exponent) : 1;
    number->value = (negative ? -1 : 1) * value_of(&digits);
    return (size_t)(at - start);
}

void precision_add(Precision *precision, PrintedNumber number) {
    if (!isfinite(number.value))
        return;
    if (precision->finest_unit == 0 || number.unit < precision->finest_unit)
        precision->finest_unit = number.unit;
    if (number.digits > precision->digits)
        precision->digits = number.digits;
    precision->any_fraction |= !number.whole;
}

// A format keeps either so many decimals or so many significant digits, and may drop zeros from the end.
double precision_rounding(const Precision *precision, PrintedNumber number) {
    if (!isfinite(number.value) || !isfinite(number.unit))
        return 0;
    const int digits =
        precision->any_fraction || precision->digits > DEFAULT_DIGITS ? precision->digits : DEFAULT_DIGITS;
    const double by_digits = number.digits ? number.unit * pow(10, number.digits - digits) : 0;
    const double by_decimals = precision->any_fraction ? precision->finest_unit : 0;
    return cs_min(number.unit, cs_max(by_digits, by_decimals)) / 2;
}

double number_rounding(PrintedNumber number) {
    Precision precision = {0};
    precision_add(&precision, number);
    return precision_rounding(&precision, number);
}
