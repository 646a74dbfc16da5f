#include "web/link.h"

#include "base/slice.h"
#include "io/examples.h"

#include <stdlib.h>
#include <string.h>

// A longer quotation would crowd the advice out of a message.
enum { QUOTED_BYTES = 40 };

static Phrase quoted(const char *text, size_t length) {
    return phrase("“%s”", phrase_excerpt(text, length, QUOTED_BYTES).text);
}

static bool launch(App *app, Source source, Phrase *trouble) {
    const bool launched = app_launch(app, &(Launch){&source, .source_count = 1});
    *trouble = app->notice.text;
    return launched;
}

static bool launch_example(App *app, const char *name, Phrase *trouble) {
    if (example_find(name))
        return launch(app, (Source){SOURCE_EXAMPLE, name}, trouble);
    *trouble = phrase("there is no example %s. The Examples and Lessons menus list them.",
                      quoted(name, strlen(name)).text);
    return false;
}

// The reader would take a word for a heading or a name, and so open something that the link does not say.
static bool holds_only_numbers(const char *radii, Phrase *trouble) {
    for (const char *item = radii;; item++) {
        const size_t length = strcspn(item, ",");
        char *end;
        if (!(strtod(item, &end) > 0) || end != item + length) {
            *trouble = phrase("%s is not a radius. Give numbers above 0 between commas, as in #radii=5,1,5.",
                              length ? quoted(item, length).text : "an empty place");
            return false;
        }
        item = end;
        if (!*item)
            return true;
    }
}

static bool launch_radii(App *app, const char *radii, Phrase *trouble) {
    *trouble = phrase("there is not enough memory.");
    char *const spaced = holds_only_numbers(radii, trouble) ? strdup(radii) : NULL;
    // In a link, a comma is never a decimal comma.
    for (char *comma = spaced; comma && (comma = strchr(comma, ','));)
        *comma = ' ';
    const bool launched = spaced && launch(app, (Source){SOURCE_TEXT, spaced}, trouble);
    free(spaced);
    return launched;
}

bool link_launch(App *app, const char *fragment, Phrase *trouble) {
    Slice rest = slice_of(fragment);
    if (slice_skip(&rest, "radii="))
        return launch_radii(app, rest.start, trouble);
    if (slice_skip(&rest, "example="))
        return launch_example(app, rest.start, trouble);
    *trouble = phrase("it ends in %s, and not in something like #radii=5,1,5 or #example=lesson-2.",
                      quoted(fragment, strlen(fragment)).text);
    return false;
}
