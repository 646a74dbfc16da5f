#include "app/link.h"

#include "io/examples.h"

#include <string.h>

// A plus sign may be read as a space in an address, and an exponent does not need it.
static bool append(Link *link, const char *text) {
    size_t length = strlen(link->fragment);
    for (; *text && length < LINK_CHARACTERS; text++)
        if (*text != '+')
            link->fragment[length++] = *text;
    return !*text;
}

static const Example *unchanged_example(const App *app) {
    const Document *const document = &app->shown->document;
    if (document_page(document)->written)
        return NULL;
    if (app->lesson != SIZE_MAX)
        return &lessons[app->lesson];
    return document->example && document->done == 0 ? example_find(document->name) : NULL;
}

bool link_to_shown(const App *app, Link *link) {
    const Example *const example = unchanged_example(app);
    const Shelf *const shelf = workspace_shelf(app->shown);
    if (example) {
        *link = (Link){"example=", app->lesson == SIZE_MAX ? "this example" : "the start of this lesson"};
        return append(link, example->name);
    }
    *link = (Link){"radii=", "these radii, in their order"};
    for (size_t i = 0; i < shelf->count; i++)
        if (!append(link, i ? "," : "") || !append(link, phrase_exact(shelf->radius[i]).text))
            return false;
    return true;
}
