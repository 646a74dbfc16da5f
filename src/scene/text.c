#include "scene/text.h"

#include "base/memory.h"
#include "core/geometry.h"
#include "scene/maths.h"

#include <string.h>

double text_width(const Canvas *canvas, Font font, const char *text) {
    return *text ? canvas_measure(canvas, font, text) : 0;
}

static double excerpt_width(const Canvas *canvas, Font font, const char *text, size_t length, size_t most) {
    return text_width(canvas, font, phrase_excerpt(text, length, most).text);
}

// The most bytes whose excerpt fits.
static size_t bytes_that_fit(const Canvas *canvas, Font font, const char *text, size_t length, double room) {
    size_t fits = 0, too_many = cs_fewer(length, PHRASE_BYTES);
    while (too_many - fits > 1) {
        const size_t middle = (fits + too_many) / 2;
        if (excerpt_width(canvas, font, text, length, middle) <= room)
            fits = middle;
        else
            too_many = middle;
    }
    return fits;
}

Phrase text_fitted(const Canvas *canvas, Font font, const char *text, double room) {
    const size_t length = strlen(text);
    const Phrase whole = phrase_excerpt(text, length, length);
    if (text_width(canvas, font, whole.text) <= room)
        return whole;
    const size_t fits = bytes_that_fit(canvas, font, text, length, room);
    return phrase_excerpt(text, fits < 2 ? 0 : length, fits);
}

double text_within(Canvas *canvas, Point at, Align align, Font font, Colour colour, const char *text,
                   double room) {
    return canvas_text(canvas, at, align, font, colour, text_fitted(canvas, font, text, room).text);
}

double line_height(Font font) {
    return round(font.size * 1.42);
}

// Whether a break at this space would split a formula: beside an operator, or inside brackets.
static bool splits_formula(const char *text, size_t space) {
    static const char *const operators[] = {" = ", " + ", " − "};
    for (size_t i = 0; i < COUNT_OF(operators); i++) {
        const size_t length = strlen(operators[i]);
        if (strncmp(text + space, operators[i], length) == 0 ||
            (space >= length && strncmp(text + space + 1 - length, operators[i], length) == 0))
            return true;
    }
    size_t bracket = space;
    while (bracket > 0 && text[bracket] != '(' && text[bracket] != ')')
        bracket--;
    return text[bracket] == '(';
}

// Chinese and Japanese, with their punctuation. Korean has spaces.
static bool is_written_without_spaces(unsigned code) {
    return (code >= 0x2E80 && code < 0x3130) || (code >= 0x3190 && code < 0xA000) ||
           (code >= 0xF900 && code < 0xFB00) || (code >= 0xFF00 && code < 0xFFA0) ||
           (code >= 0x20000 && code < 0x40000);
}

static bool is_among(unsigned code, const char *characters) {
    unsigned other = 0;
    while (*characters && other != code)
        characters += utf8_decode(characters, strlen(characters), &other);
    return other == code;
}

static bool may_break_between(unsigned before, unsigned after) {
    return (is_written_without_spaces(before) || is_written_without_spaces(after)) &&
           !is_among(before, "([{‘“（［｛〈《「『【〔") &&
           !is_among(after, ")]},.:;!?%"
                            "’”…、。，．：；！？％）］｝〉》」』】〕・ー々ぁぃぅぇぉっゃゅょァィゥェォッャュ"
                            "ョ\u3099\u309A");
}

// Up to the first place where a line may end.
static size_t word_length(const char *text) {
    const size_t most = strcspn(text, " \n");
    size_t length = 0;
    for (unsigned before = 0; length < most;) {
        unsigned code = '?';
        const size_t bytes = utf8_decode(text + length, most - length, &code);
        if (length > 0 && may_break_between(before, code))
            break;
        before = code;
        length += bytes ? bytes : 1;
    }
    return length;
}

static size_t line_length(const Canvas *canvas, Font font, const char *text, double room) {
    size_t length = 0, tidy = 0;
    do {
        const size_t spaces = strspn(text + length, " ");
        const size_t longer = length + spaces + word_length(text + length + spaces);
        if (longer >= PHRASE_BYTES / 2 || excerpt_width(canvas, font, text, longer, longer) > room) {
            if (length > 0)
                return 2 * tidy > length ? tidy : length;
            // One word wider than the line, such as a path, is broken anywhere.
            length = bytes_that_fit(canvas, font, text, longer, room);
            for (length += length == 0 && longer > 0; utf8_continues(text[length]);)
                length++;
            return length;
        }
        length = longer;
        tidy = text[length] == ' ' && splits_formula(text, length) ? tidy : length;
    } while (text[length] && text[length] != '\n');
    return length;
}

static Point flow(Canvas *canvas, Rect area, Align align, Font font, Colour colour, const char *text) {
    Point size = {0, 0};
    while (*text) {
        const size_t length = math_line_end(text, line_length(canvas, font, text, area.width));
        const Phrase line = phrase_excerpt(text, length, length);
        const Point at = {area.x + area.width * (double)align / 2, area.y + size.y + line_height(font) / 2};
        if (colour.alpha)
            canvas_text(canvas, at, align, font, colour, line.text);
        size = (Point){cs_max(size.x, text_width(canvas, font, line.text)), size.y + line_height(font)};
        text += length + (text[length] == ' ' || text[length] == '\n');
    }
    return size;
}

Point paragraph_size(Canvas *canvas, Font font, const char *text, double width) {
    return flow(canvas, (Rect){.width = width}, ALIGN_LEFT, font, NO_COLOUR, text);
}

double paragraph_draw(Canvas *canvas, Rect area, Align align, Font font, Colour colour, const char *text) {
    return flow(canvas, area, align, font, colour, text).y;
}
