#include "app/saving.h"

#include "io/write/write.h"
#include "system/files.h"
#include "system/folders.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static bool names_json(const char *path) {
    return path_ends_in(path, ".json") || path_ends_in(path, ".jsonl");
}

bool saving_knows_format(const char *path) {
    return names_json(path) || path_ends_in(path, ".csv");
}

const char *saving_warning(const Document *document) {
    if (!document->path)
        return NULL;
    if (document->more_in_file)
        return "The opened file holds more than disks, so choose a new name.";
    const FileFacts facts = file_facts(document->path);
    return facts.kind == FILE_MISSING || facts.version == document->version
               ? NULL
               : "Another program has changed the file, so choose a new name.";
}

bool saving_in_place(const Document *document) {
    return document->path && saving_knows_format(document->path) && !saving_warning(document);
}

int saving_write_list(const ShelfList *list, const char *path) {
    OutputFile output;
    int error = output_open(&output, path);
    if (error)
        return error;
    if (write_shelves(output.stream, names_json(path) ? WRITE_JSON : WRITE_CSV, list->shelves, NULL,
                      list->count))
        return output_commit(&output);
    error = errno ? errno : EIO;
    output_discard(&output);
    return error;
}

bool saving_write(App *app, const char *path, Phrase *error) {
    Document *const document = &app->document;
    char *const own_path = copy_text(path, strlen(path));
    char *const name = copy_text(path_name(path), strlen(path_name(path)));
    const int cause = own_path && name ? saving_write_list(&document->list, path) : ENOMEM;
    if (cause) {
        *error = phrase("%s was not saved: %s.",
                        phrase_excerpt(path_name(path), strlen(path_name(path)), 80).text, strerror(cause));
        free(own_path);
        free(name);
        return false;
    }
    if (app->lesson.active) {
        app_tell(app, "Saved a copy of the lesson as %s. Open that to go on working on it.", path);
        free(own_path);
        free(name);
        return true;
    }
    if (!document->path || strcmp(path_resolved(document->path).text, path_resolved(own_path).text) != 0)
        following_stop(app);
    app->following.outdated = false;
    document->version = file_facts(own_path).version;
    document->read = (ReadOptions){0};
    free(document->path);
    free(document->name);
    document->path = own_path;
    document->name = name;
    document->more_in_file = false;
    document->done_when_saved = document->done;
    app_tell(app, "Saved as %s", own_path);
    return true;
}

char *saving_table(const Shelf *shelf) {
    MemoryFile memory;
    return memory_file_open(&memory) ? memory_file_close(&memory, write_for_pasting(memory.stream, shelf))
                                     : NULL;
}
