#include "base/phrase.h"

#include "base/decimal.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void write_at(Phrase *target, size_t start, const char *format, va_list arguments) PRINTF_LIKE(3, 0);

static void write_at(Phrase *target, size_t start, const char *format, va_list arguments) {
    const int length = vsnprintf(target->text + start, PHRASE_BYTES - start, format, arguments);
    if (length < 0) {
        target->text[start] = '\0';
    } else if (start + (size_t)length >= PHRASE_BYTES) {
        size_t last = PHRASE_BYTES - 2;
        while (last > 0 && utf8_continues(target->text[last]))
            last--;
        if (!utf8_decode(target->text + last, PHRASE_BYTES - 1 - last, NULL))
            target->text[last] = '\0';
    }
}

Phrase phrase_from_list(const char *format, va_list arguments) {
    Phrase result;
    write_at(&result, 0, format, arguments);
    return result;
}

Phrase phrase(const char *format, ...) {
    Phrase result;
    va_list arguments;
    va_start(arguments, format);
    write_at(&result, 0, format, arguments);
    va_end(arguments);
    return result;
}

void phrase_append(Phrase *target, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    write_at(target, strlen(target->text), format, arguments);
    va_end(arguments);
}

size_t utf8_decode(const char *text, size_t length, unsigned *code) {
    static const unsigned least[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned lead = length ? (unsigned char)text[0] : 0xFF;
    const size_t bytes = 1 + (size_t)(lead >= 0xC0) + (lead >= 0xE0) + (lead >= 0xF0);
    if ((lead >= 0x80 && lead < 0xC0) || lead > 0xF4 || bytes > length)
        return 0;
    unsigned value = bytes == 1 ? lead : lead & (0x7FU >> bytes);
    for (size_t i = 1; i < bytes; i++) {
        if (!utf8_continues(text[i]))
            return 0;
        value = value << 6 | ((unsigned char)text[i] & 0x3FU);
    }
    if (value < least[bytes] || value > 0x10FFFF || (value >= 0xD800 && value <= 0xDFFF))
        return 0;
    if (code)
        *code = value;
    return bytes;
}

Phrase phrase_excerpt(const char *text, size_t length, size_t most) {
    Phrase result;
    size_t read = 0, written = 0;
    while (read < length && read < most && written + 8 < PHRASE_BYTES) {
        unsigned code = 0;
        const size_t bytes = utf8_decode(text + read, length - read, &code);
        if (read + bytes > most)
            break;
        if (code < 0x20 || (code >= 0x7F && code < 0xA0) || code == 0xFFFE || code == 0xFFFF) {
            result.text[written++] = bytes ? ' ' : '?';
        } else {
            memcpy(result.text + written, text + read, bytes);
            written += bytes;
        }
        read += bytes ? bytes : 1;
    }
    result.text[written] = '\0';
    if (read < length)
        phrase_append(&result, "…");
    return result;
}

Phrase phrase_number(double value, int digits) {
    const double magnitude = fabs(value);
    if (magnitude >= pow(10, digits - 1) && magnitude < 1e12)
        return phrase("%.0f", value);
    return phrase("%.*g", digits, value + 0.0);
}

Phrase phrase_exact(double value) {
    Phrase result;
    if (decimal_write_exact(result.text, value))
        return result;
    for (int digits = 15;; digits++) {
        result = phrase("%.*g", digits, value);
        if (digits == 17 || strtod(result.text, NULL) == value)
            return result;
    }
}

Phrase phrase_count(size_t count) {
    size_t group = 1;
    while (count / group >= 1000)
        group *= 1000;
    Phrase result = phrase("%zu", count / group);
    for (group /= 1000; group > 0; group /= 1000)
        phrase_append(&result, ",%03zu", count / group % 1000);
    return result;
}

Phrase phrase_counted(size_t count, const char *noun) {
    return phrase("%s %s%s", phrase_count(count).text, noun, count == 1 ? "" : "s");
}

Phrase phrase_percent(double ratio) {
    const double percent = 100 * ratio + 0.0; // never −0
    if (percent == 0 || fabs(percent) >= 0.095)
        return phrase("%.1f %%", percent);
    return phrase("%.*f %%", (int)fmin(9, ceil(-log10(fabs(percent)))), percent);
}

Phrase phrase_percent_at_most(double ratio) {
    double step = 1e-3;
    while (step > ratio && step > 1e-9)
        step /= 10;
    return phrase_percent(ceil(ratio / step) * step);
}
