#include "io/web_page.h"

#include "base/memory.h"
#include "io/write/write.h"

#include <errno.h>
#include <string.h>

enum { FIRST_READ_BYTES = 1 << 15 };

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

static int read_head(FILE *file, FileContent *content) {
    for (size_t capacity = FIRST_READ_BYTES; !feof(file); capacity *= 2) {
        char *const bytes = capacity > content->size ? realloc(content->bytes, capacity) : NULL;
        if (!bytes)
            return ENOMEM;
        content->bytes = bytes;
        content->size += fread(bytes + content->size, 1, capacity - content->size, file);
        if (ferror(file))
            return last_error();
        PageShelves shelves;
        if (web_page_find_shelves((Slice){bytes, bytes + content->size}, &shelves)) {
            // What was read beyond the element may end inside a character.
            content->size = (size_t)(shelves.json.end - bytes) + strlen("</script>");
            break;
        }
    }
    return 0;
}

int web_page_read_head(const char *path, FileContent *content) {
    *content = (FileContent){0};
    FILE *const file = fopen(path, "rb");
    if (!file)
        return last_error();
    const int error = read_head(file, content);
    (void)fclose(file);
    if (error) {
        free(content->bytes);
        *content = (FileContent){0};
    }
    return error;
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

bool web_page_write_text(FILE *file, const char *text) {
    return put_escaped(file, slice_of(text), attribute_escapes);
}

// Writes up to the element's content, then `content` in place of that, and leaves `rest` at the closing tag.
// A page of an earlier release may lack the element, and then nothing is written.
static bool put_element(FILE *file, Slice *rest, const char *opening, const char *closing,
                        const char *content, const Escape *escapes) {
    Slice after = *rest, before, old;
    if (!slice_take_until(&after, opening, &before) || !slice_take_until(&after, closing, &old))
        return true;
    rest->start = old.end;
    return put_slice(file, (Slice){before.start, old.start}) && put_escaped(file, slice_of(content), escapes);
}

int web_page_write(FILE *file, Slice page, const PageList *list, const char *name, const char *still) {
    PageShelves old;
    if (!web_page_find_shelves(page, &old))
        return EINVAL;
    MemoryFile memory;
    if (!memory_file_open(&memory))
        return ENOMEM;
    char *const json = memory_file_close(&memory, write_watched(memory.stream, WRITE_LESSON, list, NULL));
    if (!json)
        return ENOMEM;
    Slice head = {page.start, old.attributes.start};
    const bool written =
        put_element(file, &head, "<title>", "</title>", name, attribute_escapes) &&
        put_element(file, &head, "<main id=\"still\">", "</main>", still, &(Escape){NULL, NULL}) &&
        put_slice(file, head) && fputs(" data-name=\"", file) != EOF && web_page_write_text(file, name) &&
        fputs("\">", file) != EOF && put_escaped(file, slice_of(json), json_escapes) &&
        put_slice(file, (Slice){old.json.end, page.end});
    const int error = written ? 0 : last_error();
    free(json);
    return error;
}
