// Writing the document to a file, or the shelf to the clipboard's text.
#ifndef COINSHELF_APP_DOCUMENT_SAVING_H
#define COINSHELF_APP_DOCUMENT_SAVING_H

#include "app/document/document.h"

// Whether a file of this name can be saved: CSV or JSON.
bool saving_knows_format(const char *path);
// Whether the document can go back to its own file, with nothing lost that the file holds by now.
bool saving_in_place(const Document *document);
// What writing over the document's file would lose, or NULL.
const char *saving_warning(const Document *document);

// In the format of its name. Returns 0, or the errno of the failure.
int saving_write_list(const ShelfList *list, const char *path);
// The document has been written there, and is that file from now on. Returns false when out of memory.
bool saving_rename(Document *document, const char *path);

// The shelf with tabs between its columns, as spreadsheets paste it. Release with free(). NULL when out of
// memory.
char *saving_table(const Shelf *shelf);

#endif
