#include "export/still.h"

#include "app/teach/formula.h"
#include "io/web_page.h"
#include "scene/maths.h"
#include "system/files.h"

#include <string.h>

// These keep the copy under a few megabytes, and quick to show.
enum { MOST_STILL_PAGES = 50, MOST_STILL_DISKS = 300 };
// In the picture's own units. A name is written in a disk that has room for it.
static const double WIDTH = 500, MOST_HEIGHT = 220, MARGIN = 4, LEAST_NAMED_RADIUS = 10, LETTER_WIDTH = 9;

static bool write_disk(FILE *file, const Facts *facts, size_t slot, double scale, double floor) {
    const Placement *const placed = facts->placed;
    const double radius = placed->radius[slot] * scale,
                 x = MARGIN + (placed->x[slot] - placed->geometry.left) * scale;
    const Label label = labels_get(facts->labels, placed->id[slot]);
    const bool named = radius >= LEAST_NAMED_RADIUS &&
                       (double)slice_length(slice_of(label.text)) * LETTER_WIDTH < 2 * radius;
    return fprintf(file, "<circle cx=\"%.2f\" cy=\"%.2f\" r=\"%.2f\" fill=\"%s\" stroke=\"#0072b2\"/>", x,
                   floor - radius, radius, placed->marks[slot] & CS_HIDDEN ? "#fbdf8c" : "#cfe5f7") > 0 &&
           (!named || (fprintf(file, "<text x=\"%.2f\" y=\"%.2f\">", x, floor - radius + 5) > 0 &&
                       web_page_write_text(file, label.text) && fputs("</text>", file) != EOF));
}

static bool write_picture(FILE *file, const Facts *facts) {
    const Placement *const placed = facts->placed;
    const double span = placement_span(placed), height = 2 * placed->geometry.largest;
    const double scale = cs_min((WIDTH - 2 * MARGIN) / span, MOST_HEIGHT / height),
                 floor = MARGIN + height * scale;
    bool written = fprintf(file,
                           "<svg viewBox=\"0 0 %g %.0f\" role=\"img\" aria-label=\"%s, span %s\" "
                           "font-size=\"15\" text-anchor=\"middle\">",
                           WIDTH, floor + 2 * MARGIN, phrase_counted(placed->count, "disk").text,
                           phrase_number(span, 6).text) > 0;
    for (size_t slot = 0; written && slot < placed->count; slot++)
        written = write_disk(file, facts, slot, scale, floor);
    return written && fprintf(file, "<rect y=\"%.2f\" width=\"%.2f\" height=\"6\" fill=\"#c9b285\"/></svg>",
                              floor, span * scale + 2 * MARGIN) > 0;
}

static Phrase plain_caption(const Facts *facts, const Page *page, const char *caption) {
    return math_plain(math_set(page_is_lesson(page) ? formula_expand(facts, caption).text : caption).text);
}

// A caption is about the disks as written, so those are shown.
static bool write_page(FILE *file, const Page *page) {
    const char *const caption = page->text[PAGE_CAPTION] ? page->text[PAGE_CAPTION] : "";
    const Shelf *const shelf = page_is_lesson(page) ? page_as_written(page) : &page->shelf;
    Facts facts;
    Placement placed = {0};
    bool written = facts_work_out(&facts, page, shelf,
                                  formula_needs_best(caption) ? CAPTION_SEARCH_SECONDS : 0, &placed) &&
                   fputs("\n<section><p>", file) != EOF &&
                   web_page_write_text(file, !page_is_lesson(page) && !strstr(caption, "\\(")
                                                 ? caption
                                                 : plain_caption(&facts, page, caption).text) &&
                   fputs("</p>", file) != EOF;
    if (written && shelf->count > MOST_STILL_DISKS)
        written = fprintf(file, "<p>%s take a span of %s. They are too many to draw here.</p>",
                          phrase_counted(shelf->count, "disk").text,
                          phrase_number(placement_span(&placed), 6).text) > 0;
    else if (written && shelf->count > 0)
        written = write_picture(file, &facts);
    placement_free(&placed);
    return written && fputs("</section>", file) != EOF;
}

char *still_copy(const PageList *list) {
    MemoryFile memory;
    if (!memory_file_open(&memory))
        return NULL;
    bool written = true;
    for (size_t i = 0; written && i < cs_fewer(list->count, MOST_STILL_PAGES); i++)
        written = write_page(memory.stream, &list->pages[i]);
    if (written && list->count > MOST_STILL_PAGES)
        written = fprintf(memory.stream, "<p>These are the first %d of %s pages.</p>", MOST_STILL_PAGES,
                          phrase_count(list->count).text) > 0;
    return memory_file_close(&memory, written);
}
