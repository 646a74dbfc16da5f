#include "window/widgets/text_line.h"

#include "core/geometry.h"

#include <string.h>

static size_t selection_start(const TextLine *line) {
    return cs_fewer(line->caret, line->anchor);
}

static size_t selection_end(const TextLine *line) {
    return line->caret + line->anchor - selection_start(line);
}

void line_set(TextLine *line, const char *text) {
    *line = (TextLine){0};
    line_insert(line, text);
    line->anchor = 0;
}

bool line_insert(TextLine *line, const char *text) {
    const size_t start = selection_start(line), end = selection_end(line), after = strlen(line->text + end);
    size_t length = strlen(text);
    while (length > 0 && (text[length - 1] == '\n' || text[length - 1] == '\r'))
        length--;
    if (start + length + after >= TEXT_LINE_BYTES)
        return false;
    memmove(line->text + start + length, line->text + end, after + 1);
    for (size_t i = 0; i < length; i++)
        line->text[start + i] = (char)((unsigned char)text[i] < ' ' ? ' ' : text[i]);
    line->caret = line->anchor = start + length;
    return true;
}

TextLine line_selection(const TextLine *line) {
    TextLine part = {0};
    memcpy(part.text, line->text + selection_start(line), selection_end(line) - selection_start(line));
    return part;
}

size_t line_step(const TextLine *line, size_t at, bool forwards) {
    if (forwards ? !line->text[at] : at == 0)
        return at;
    do
        at = forwards ? at + 1 : at - 1;
    while (at > 0 && utf8_continues(line->text[at]));
    return at;
}

static bool starts_word(const TextLine *line, size_t at) {
    return at == 0 || !line->text[at] || (strchr(" /.", line->text[at - 1]) && line->text[at] != ' ');
}

static size_t step_by(const TextLine *line, bool forwards, bool word) {
    size_t at = line_step(line, line->caret, forwards);
    while (word && !starts_word(line, at))
        at = line_step(line, at, forwards);
    return at;
}

bool line_key(TextLine *line, Key key) {
    const Key code = key & KEY_CODE;
    const bool selected = line->caret != line->anchor, word = key & WITH_CTRL;
    if (key == (WITH_CTRL | 'a')) {
        line->anchor = 0;
        line->caret = strlen(line->text);
        return true;
    }
    if (code == KEY_BACKSPACE || code == KEY_DELETE) {
        if (!selected)
            line->caret = step_by(line, code == KEY_DELETE, word);
        return line_insert(line, "");
    }
    if (code == KEY_HOME || code == KEY_END)
        line->caret = code == KEY_END ? strlen(line->text) : 0;
    else if (code != KEY_LEFT && code != KEY_RIGHT)
        return false;
    else if (selected && key == code)
        line->caret = code == KEY_RIGHT ? selection_end(line) : selection_start(line);
    else
        line->caret = step_by(line, code == KEY_RIGHT, word);
    if (!(key & WITH_SHIFT))
        line->anchor = line->caret;
    return true;
}
