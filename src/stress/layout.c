#include "stress/layout.h"

#include "base/decimal.h"
#include "base/memory.h"

const char *const feed_names[] = {
    [FEED_COUNTED] = "counted", [FEED_CASES] = "cases", [FEED_LIST] = "list", [FEED_JSON] = "json", NULL};

const Layout layouts[] = {
    {FEED_COUNTED, "the count, then a line of radii", "", "\n", " ", "\n"},
    {FEED_CASES, "1 for the number of cases, the count, then a line of radii", "1\n", "\n", " ", "\n"},
    {FEED_LIST, "a line of radii", "", NULL, " ", "\n"},
    {FEED_JSON, "an object with an array \"radii\"", "{\"radii\": [", NULL, ", ", "]}\n"},
    {FEED_COUNTED, "the count, a line of radii, then a closing 0", "", "\n", " ", "\n0\n"},
    {FEED_COUNTED, "the count, then a radius to a line", "", "\n", "\n", "\n"},
    {FEED_COUNTED, "the count, a radius to a line, then a closing 0", "", "\n", "\n", "\n0\n"},
    {FEED_COUNTED, "the count and the radii on one line", "", " ", " ", "\n"},
    {FEED_CASES, "1 for the number of cases, then the count and the radii on one line", "1\n", " ", " ",
     "\n"},
    {FEED_CASES, "1 for the number of cases, the count, then a radius to a line", "1\n", "\n", "\n", "\n"},
    {FEED_LIST, "a radius to a line", "", NULL, "\n", "\n"},
    {FEED_LIST, "a line of radii between commas", "", NULL, ", ", "\n"},
    {FEED_JSON, "an array of radii", "[", NULL, ", ", "]\n"},
    {FEED_JSON, "an object with an array \"disks\", each with a \"radius\"",
     "{\"disks\": [{\"radius\": ", NULL, "}, {\"radius\": ", "}]}\n"},
};

const size_t layout_count = COUNT_OF(layouts);

bool write_radii(FILE *file, const Disks *disks, int decimals, const char *between) {
    for (size_t i = 0; i < disks->count; i++) {
        char digits[DECIMAL_BYTES];
        decimal_write(digits, (uint64_t)disks->steps[i], decimals);
        if (fprintf(file, "%s%s", i ? between : "", digits) < 0)
            return false;
    }
    return true;
}

bool write_layout(FILE *file, const Layout *layout, const Disks *disks, int decimals) {
    return fputs(layout->opening, file) != EOF &&
           (!layout->after_count || fprintf(file, "%zu%s", disks->count, layout->after_count) > 0) &&
           write_radii(file, disks, decimals, layout->between) && fputs(layout->closing, file) != EOF;
}
