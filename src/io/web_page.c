#include "io/web_page.h"

#include "base/memory.h"
#include "io/write/write.h"
#include "system/files.h"

#include <errno.h>
#include <string.h>

typedef struct {
    const char *plain, *escaped;
} Escape;

// Without a "<", no label can end the element or begin a comment. The other two are U+2028 and U+2029.
static const Escape json_escapes[] = {
    {"<", "\\u003c"}, {"\xE2\x80\xA8", "\\u2028"}, {"\xE2\x80\xA9", "\\u2029"}, {NULL, NULL}};
static const Escape attribute_escapes[] = {
    {"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}, {NULL, NULL}};

bool web_page_find_shelves(Slice page, PageShelves *found) {
    Slice head;
    return slice_starts_with(slice_trim(page), '<') &&
           slice_take_until(&page, "<script type=\"application/json\" id=\"coinshelf-shelves\"", &head) &&
           slice_take_until(&page, ">", &found->attributes) &&
           slice_take_until(&page, "</script>", &found->json);
}

static bool put_slice(FILE *file, Slice text) {
    return fwrite(text.start, 1, slice_length(text), file) == slice_length(text);
}

static bool put_escaped(FILE *file, Slice text, const Escape *escapes) {
    bool written = true;
    while (written && !slice_empty(text)) {
        const Escape *escape = escapes;
        while (escape->plain && !(*text.start == *escape->plain && slice_skip(&text, escape->plain)))
            escape++;
        written = (escape->plain ? fputs(escape->escaped, file) : putc(*text.start++, file)) != EOF;
    }
    return written;
}

int web_page_write(FILE *file, Slice page, const PageList *list, const char *name) {
    PageShelves old;
    if (!web_page_find_shelves(page, &old))
        return EINVAL;
    MemoryFile memory;
    if (!memory_file_open(&memory))
        return ENOMEM;
    char *const json = memory_file_close(&memory, write_watched(memory.stream, WRITE_LESSON, list, NULL));
    if (!json)
        return ENOMEM;
    const bool written =
        put_slice(file, (Slice){page.start, old.attributes.start}) && fputs(" data-name=\"", file) != EOF &&
        put_escaped(file, slice_of(name), attribute_escapes) && fputs("\">", file) != EOF &&
        put_escaped(file, slice_of(json), json_escapes) && put_slice(file, (Slice){old.json.end, page.end});
    const int error = written ? 0 : last_error();
    free(json);
    return error;
}
