// The state behind the Read as… dialog, where the user corrects a wrong guess about a file's format. The
// latest path or pasted text is kept here. Each choice in the dialog reads it again in the background, only
// to preview the result; the document changes when the user accepts.
#ifndef COINSHELF_APP_DOCUMENT_READ_AS_H
#define COINSHELF_APP_DOCUMENT_READ_AS_H

#include "app/document/source_reader.h"

typedef enum {
    READ_AS_LAYOUT,
    READ_AS_DECIMAL,
    READ_AS_ENCODING,
    READ_AS_HEAD_LINES,
    READ_AS_SEPARATOR,
    READ_AS_BAD_ROWS,
    READ_AS_COLUMN
} ReadAsSetting;

// A setting and its value. Those from READ_AS_COLUMN on are the columns, from the left. The value of
// READ_AS_HEAD_LINES is their number, and any other is a place in the setting's list.
typedef struct {
    size_t setting, value;
} ReadAsChoice;

typedef struct {
    size_t shelves, disks;
    bool positions;
} ReadTally;

ReadTally read_tally(const PageList *list);

typedef struct {
    SourceKind kind;
    char *text;          // the path or the pasted text; NULL if there is nothing to read again
    ReadOptions options; // what the user has chosen so far
    Phrase columns;      // holds the text that options.columns points to
    SourceReader *trial; // reads the text with these options; NULL once it has ended
    // What the text gives when it is read with these options.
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

// Whether the setting means anything for the layout in force.
bool read_as_applies(const ReadAs *read_as, size_t setting);
// Whether there are columns to choose from, and none is yet a radius, a diameter or a size.
bool read_as_lacks_measure(const ReadAs *read_as);
// A value of a setting's list as a person calls it; NULL past the last.
const char *read_as_title(ReadAsChoice choice);

typedef struct {
    size_t value; // as in ReadAsChoice; past the list's end if only the command line or a header can name it
    Phrase title; // of what is in force, so not "Automatic" where the guess is known
    bool guessed;
} ReadAsState;

ReadAsState read_as_state(const ReadAs *read_as, size_t setting);

#endif
