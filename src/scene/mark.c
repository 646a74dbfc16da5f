#include "scene/mark.h"

#include <string.h>

// Words that are too long are cut before a whole character.
static void copy_words(char *to, const char *words) {
    size_t length = strlen(words);
    while (length >= MARK_BYTES || (words[length] & 0xC0) == 0x80)
        length--;
    memcpy(to, words, length);
    to[length] = '\0';
}

void marks_add(MarkList *list, SceneMark mark, const char *words, const char *brief) {
    if (list->count == MOST_MARKS)
        return;
    copy_words(mark.words, words);
    copy_words(mark.brief, brief);
    list->all[list->count++] = mark;
}
