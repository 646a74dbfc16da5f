#include "stress/layout.h"

#include "base/decimal.h"
#include "base/memory.h"
#include "base/phrase.h"

const char *const feed_names[] = {
    [FEED_COUNTED] = "counted", [FEED_CASES] = "cases", [FEED_LIST] = "list", [FEED_JSON] = "json", NULL};

const FeedLayout layouts[] = {
    {FEED_COUNTED, false, "the count, then a line of radii", "", "\n", " ", "\n"},
    {FEED_CASES, false, "the number of cases, the count, then a line of radii", "", "\n", " ", "\n"},
    {FEED_LIST, false, "a line of radii", "", NULL, " ", "\n"},
    {FEED_JSON, false, "an object with an array \"radii\"", "{\"radii\": [", NULL, ", ", "]}\n"},
    {FEED_COUNTED, true, "the count, a line of radii, then a closing 0", "", "\n", " ", "\n"},
    {FEED_COUNTED, false, "the count, then a radius to a line", "", "\n", "\n", "\n"},
    {FEED_COUNTED, true, "the count, a radius to a line, then a closing 0", "", "\n", "\n", "\n"},
    {FEED_COUNTED, false, "the count and the radii on one line", "", " ", " ", "\n"},
    {FEED_CASES, false, "the number of cases, then the count and the radii on one line", "", " ", " ", "\n"},
    {FEED_CASES, false, "the number of cases, the count, then a radius to a line", "", "\n", "\n", "\n"},
    {FEED_LIST, false, "a radius to a line", "", NULL, "\n", "\n"},
    {FEED_LIST, false, "a line of radii between commas", "", NULL, ", ", "\n"},
    {FEED_JSON, false, "an array of radii", "[", NULL, ", ", "]\n"},
    {FEED_JSON, false, "an object with an array \"disks\", each with a \"radius\"",
     "{\"disks\": [{\"radius\": ", NULL, "}, {\"radius\": ", "}]}\n"},
};

const size_t layout_count = COUNT_OF(layouts);

bool write_radii(FILE *file, const Shelf *shelf, int decimals, const char *between) {
    const double one = pow(10, decimals);
    for (size_t i = 0; i < shelf->count; i++) {
        const double radius = shelf->radius[i], steps = round(radius * one);
        Phrase digits;
        if (steps <= 0x1p53 && steps / one == radius)
            decimal_write(digits.text, (uint64_t)steps, decimals);
        else
            digits = phrase_exact(radius);
        if (fprintf(file, "%s%s", i ? between : "", digits.text) < 0)
            return false;
    }
    return true;
}

static bool write_case(FILE *file, const FeedLayout *layout, const Shelf *shelf, int decimals) {
    return fputs(layout->opening, file) != EOF &&
           (!layout->after_count || fprintf(file, "%zu%s", shelf->count, layout->after_count) > 0) &&
           write_radii(file, shelf, decimals, layout->between) && fputs(layout->closing, file) != EOF;
}

bool write_layout(FILE *file, const FeedLayout *layout, const PageList *cases, int decimals) {
    bool written = layout->feed != FEED_CASES || fprintf(file, "%zu\n", cases->count) > 0;
    for (size_t i = 0; written && i < cases->count; i++)
        written = write_case(file, layout, &cases->pages[i].shelf, decimals);
    return written && (!layout->ends_in_zero || fputs("0\n", file) != EOF);
}
