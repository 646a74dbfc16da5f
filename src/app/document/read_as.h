// The latest file or paste, kept so that the user can try other ways of reading it.
#ifndef COINSHELF_APP_DOCUMENT_READ_AS_H
#define COINSHELF_APP_DOCUMENT_READ_AS_H

#include "app/document/source_reader.h"

typedef enum { READ_AS_LAYOUT, READ_AS_DECIMAL, READ_AS_ENCODING, READ_AS_COLUMN } ReadAsSetting;

// A setting and its value. Those from READ_AS_COLUMN on are the columns, from the left.
typedef struct {
    size_t setting, value;
} ReadAsChoice;

typedef struct {
    size_t shelves, disks;
    bool positions;
} ReadTally;

ReadTally read_tally(const ShelfList *list);

typedef struct {
    SourceKind kind;
    char *text;          // the path or the pasted text; NULL if there is nothing to read again
    ReadOptions options; // as chosen
    Phrase columns;      // for those
    SourceReader *trial; // while they are being tried
    // What they give.
    ReadPreview preview;
    ReadTally tally;
    Phrase error, notes;
} ReadAs;

// Those that return bool return false when out of memory.
bool read_as_keep(ReadAs *read_as, const SourceReader *reader, const Delivery *delivery, ReadTally tally);
bool read_as_choose(ReadAs *read_as, ReadAsChoice choice, Wake *wake);
// Takes in a trial that has ended.
void read_as_update(ReadAs *read_as);
void read_as_forget(ReadAs *read_as);

// Takes the advice about command-line options off each line, since the dialog stands in for them.
void read_as_reword(Phrase *message);

// As a person calls it; NULL past the setting's last value.
const char *read_as_title(ReadAsChoice choice);
// The same for the value in force.
const char *read_as_current(const ReadAs *read_as, size_t setting);

#endif
