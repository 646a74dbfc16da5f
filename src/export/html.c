#include "export/html.h"

#include "export/still.h"
#include "io/read/reading.h"
#include "system/files.h"
#include "system/folders.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static Path template_path(void) {
    const char *const named = getenv("COINSHELF_PAGE");
    if (named && *named)
        return path_of(named);
    return path_in(path_folder(path_folder(own_program().text).text).text, "share/coinshelf/page.html");
}

bool html_is_possible(const PageList *list, Phrase *error) {
    size_t disks = 0;
    for (size_t i = 0; i < list->count; i++)
        disks = list->pages[i].shelf.count > disks ? list->pages[i].shelf.count : disks;
    if (disks > WEB_PAGE_MOST_DISKS) {
        *error = phrase("a web page holds at most %s disks on a shelf, and this has %s",
                        phrase_count(WEB_PAGE_MOST_DISKS).text, phrase_count(disks).text);
        return false;
    }
    const Path template = template_path();
    *error = phrase("the page is not built. Run src/packaging/build-page in Coinshelf's source, then install "
                    "again or use ./run. It belongs at %s",
                    template.text);
    return file_facts(template.text).kind != FILE_MISSING;
}

bool html_write(FILE *file, const PageList *list, const char *name, Phrase *error) {
    const Path template = template_path();
    FileContent page;
    int cause = file_read(template.text, READ_MAX_JSON_BYTES, &page);
    if (cause) {
        *error = phrase("%s: %s", template.text, strerror(cause));
        return false;
    }
    char *const still = still_copy(list);
    cause =
        still ? web_page_write(file, (Slice){page.bytes, page.bytes + page.size}, list, name, still) : ENOMEM;
    free(still);
    free(page.bytes);
    *error =
        cause == EINVAL ? phrase("%s is not Coinshelf's page", template.text) : phrase("%s", strerror(cause));
    return !cause;
}
