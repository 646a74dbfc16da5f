#include "app/document/saving.h"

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

bool saving_rename(Document *document, const char *path) {
    char *const own_path = copy_text(path, strlen(path));
    char *const name = copy_text(path_name(path), strlen(path_name(path)));
    const bool copied = own_path && name;
    free(copied ? document->path : own_path);
    free(copied ? document->name : name);
    if (!copied)
        return false;
    document->path = own_path;
    document->name = name;
    document->version = file_facts(own_path).version;
    document->read = (ReadOptions){0};
    document->more_in_file = false;
    document->saved_stamp = document->stamp;
    return true;
}

char *saving_table(const Shelf *shelf) {
    MemoryFile memory;
    return memory_file_open(&memory) ? memory_file_close(&memory, write_for_pasting(memory.stream, shelf))
                                     : NULL;
}
