#include "app/link.h"

#include "app/workspace/editing.h"
#include "app/workspace/timeline.h"
#include "base/memory.h"
#include "io/read/numbers.h"
#include "io/write/json_write.h"
#include "system/files.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

// A longer quotation would crowd the advice out of a message.
enum { QUOTED_BYTES = 40 };

static bool append(Link *link, const char *text) {
    const size_t used = strlen(link->fragment), length = strlen(text);
    if (used + length > LINK_CHARACTERS)
        return false;
    memcpy(link->fragment + used, text, length + 1);
    return true;
}

// A plus sign may be read as a space in an address, and an exponent does not need it.
static bool append_number(Link *link, const char *lead, double number) {
    Phrase text = phrase_exact(number);
    char *const plus = strchr(text.text, '+');
    if (plus)
        memmove(plus, plus + 1, strlen(plus));
    return append(link, lead) && append(link, text.text);
}

static bool append_name(Link *link, const char *name) {
    bool fits = true;
    for (const unsigned char *at = (const unsigned char *)name; fits && *at; at++)
        fits = append(link, phrase(*at < 0x80 && isalnum(*at) ? "%c" : "%%%02X", *at).text);
    return fits;
}

static bool append_disks(Link *link, const Shelf *shelf) {
    bool plain = !shelf->x && shelf->labels.count == 0;
    for (size_t slot = 0; plain && slot < shelf->count; slot++)
        plain = shelf->id[slot] == slot;
    bool fits = append(link, link->fragment[0] ? "&" : "") && append(link, plain ? "radii=" : "disks=");
    for (size_t slot = 0; fits && slot < shelf->count; slot++)
        fits = append(link, slot ? "," : "") &&
               (plain || append_name(link, labels_get(&shelf->labels, shelf->id[slot]).text)) &&
               append_number(link, plain ? "" : ":", shelf->radius[slot]) &&
               (!shelf->x || append_number(link, "@", shelf->x[slot]));
    return fits;
}

bool link_to_shown(const App *app, Link *link) {
    const Document *const document = &app->shown->document;
    const Example *const example = app->lesson != SIZE_MAX ? &lessons[app->lesson]
                                   : document->example && !document_changed(document)
                                       ? example_find(document->name)
                                       : NULL;
    const bool names_pages = example || document->handed_out;
    *link = (Link){"", names_pages && document->list.count > 1 ? "this page" : "this shelf"};
    if (example)
        (void)append(link, phrase("example=%s", example->name).text);
    if (names_pages && (document->list.count > 1 || !example))
        (void)append(link, phrase("%spage=%zu", example ? "&" : "", document->page + 1).text);
    return (names_pages && !document_page(document)->written) || append_disks(link, document_shelf(document));
}

static Phrase quoted(Slice text) {
    return phrase("“%s”", phrase_excerpt(text.start, slice_length(text), QUOTED_BYTES).text);
}

// Undoes the escapes of an address, such as %20. Returns the end of what it has written, which is never
// longer.
static char *unescape(Slice text, char *out) {
    for (; !slice_empty(text); out++) {
        const bool escaped = slice_length(text) > 2 && *text.start == '%' &&
                             isxdigit((unsigned char)text.start[1]) && isxdigit((unsigned char)text.start[2]);
        *out = (char)(escaped ? strtol((char[]){text.start[1], text.start[2], '\0'}, NULL, 16) : *text.start);
        text.start += escaped ? 3 : 1;
    }
    return out;
}

// The reader would take a word for a heading or a name, so each number is checked before it gets there.
static bool write_disk(FILE *json, Slice item, bool named, Phrase *trouble) {
    const Slice name = named ? slice_take(&item, ':') : (Slice){item.start, item.start};
    const bool placed = named && slice_has(item, '@');
    const Slice radius = slice_trim(placed ? slice_take(&item, '@') : item);
    double number = 0;
    Phrase label = {""};
    if (!number_parse(radius, '.', &number) || !(number > 0) ||
        (placed && !number_parse(item, '.', &number)) || slice_length(name) >= PHRASE_BYTES) {
        *trouble =
            phrase("%s is not a radius. Give numbers above 0 between commas, as in #radii=5,1,5.",
                   slice_empty(radius) ? "an empty place" : quoted((Slice){radius.start, item.end}).text);
        return false;
    }
    *unescape(name, label.text) = '\0';
    return write_json_string(json, "{\"label\":", label.text) &&
           fprintf(json, ",\"radius\":\"%.*s\"", (int)slice_length(radius), radius.start) > 0 &&
           (!placed || fprintf(json, ",\"x\":\"%.*s\"", (int)slice_length(item), item.start) > 0) &&
           fputs("},", json) != EOF;
}

// The disks go through the one reader, which knows the limits.
static bool read_disks(Slice list, bool named, Reading *reading) {
    MemoryFile memory;
    *reading = (Reading){.error = phrase("there is not enough memory.")};
    if (!memory_file_open(&memory))
        return false;
    bool written = fputs("{\"version\":1,\"disks\":[", memory.stream) != EOF;
    for (bool more = true; written && more;) {
        more = slice_has(list, ',');
        written = write_disk(memory.stream, slice_take(&list, ','), named, &reading->error);
    }
    char *const json = memory_file_close(&memory, written && fputs("]}", memory.stream) != EOF);
    const bool read =
        json && read_bytes(json, strlen(json), "its disks",
                           &(ReadOptions){.decimal = DECIMAL_POINT, .without_advice = true}, reading);
    free(json);
    return read;
}

static bool open_disks(App *app, Slice list, bool named, bool onto_page, Phrase *trouble) {
    // A mail program may have escaped the commas of a list of radii.
    char *const plain = NEW_ARRAY(char, slice_length(list) + 1);
    Reading reading = {.error = phrase("there is not enough memory.")};
    const bool read =
        plain && read_disks(named ? list : (Slice){plain, unescape(list, plain)}, named, &reading);
    free(plain);
    *trouble = reading.error;
    if (read && onto_page)
        edit_replace(app->shown, &reading.list);
    else if (read)
        app_open(app, &reading.list, "Untitled", NULL);
    page_list_free(&reading.list);
    return read;
}

static bool open_example(App *app, Slice name, Phrase *trouble) {
    const Example *const example =
        example_find(phrase_excerpt(name.start, slice_length(name), QUOTED_BYTES).text);
    *trouble = phrase("there is no example %s. The Examples and Lessons menus list them.", quoted(name).text);
    return example && app_launch(app, &(Launch){&(Source){SOURCE_EXAMPLE, example->name}, .source_count = 1,
                                                .in_web_page = true});
}

static bool open_page(App *app, Slice number, Phrase *trouble) {
    size_t page = 0;
    *trouble =
        phrase("there is no page %s; the last is %zu.", quoted(number).text, app->shown->document.list.count);
    if (!number_parse_count(number, &page) || page == 0 || page > app->shown->document.list.count)
        return false;
    timeline_turn_to(app->shown, page - 1);
    return true;
}

bool link_follow(App *app, const char *fragment, Phrase *trouble) {
    bool followed = true, onto_page = false;
    for (Slice rest = slice_of(fragment); followed && !slice_empty(rest); onto_page = true) {
        Slice part = slice_take(&rest, '&');
        const bool named = slice_skip(&part, "disks=");
        *trouble = phrase("it ends in %s, and not in something like #radii=5,1,5 or #example=lesson-2.",
                          quoted(part).text);
        followed = named || slice_skip(&part, "radii=") ? open_disks(app, part, named, onto_page, trouble)
                   : slice_skip(&part, "example=")
                       ? open_example(app, part, trouble)
                       : slice_skip(&part, "page=") && open_page(app, part, trouble);
    }
    app_settle(app);
    return followed;
}
