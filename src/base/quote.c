#include "base/quote.h"

#include <string.h>

enum { MOST_WORD_BYTES = 300 };

Phrase shell_word(const char *word) {
    static const char plain[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789=,._/-+:";
    Phrase inner = {""};
    for (const char *at = word; *at; at++)
        phrase_append(&inner, "%s", *at == '\'' ? "'\\''" : (char[]){*at, '\0'});
    if (strlen(inner.text) > MOST_WORD_BYTES || strcmp(escaped(word).text, word) != 0)
        return phrase("'…'");
    return *word && !word[strspn(word, plain)] ? inner : phrase("'%s'", inner.text);
}

static bool acts_on_terminal(unsigned code) {
    return code < 0x20 || (code >= 0x7F && code < 0xA0) || code == 0x61C || code == 0x200E ||
           code == 0x200F || (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
}

Phrase escaped(const char *text) {
    Phrase shown = {""};
    for (const char *const end = text + strlen(text); text < end;) {
        unsigned code = 0;
        const size_t length = utf8_decode(text, (size_t)(end - text), &code);
        if (acts_on_terminal(code))
            phrase_append(&shown, "\\u%04x", code);
        else
            phrase_append(&shown, "%.*s", (int)length, text);
        text += length ? length : 1;
    }
    return shown;
}
