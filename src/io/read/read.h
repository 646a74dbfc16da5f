// The one reader: files, standard input, pasted text and examples all become shelves here.
#ifndef COINSHELF_IO_READ_READ_H
#define COINSHELF_IO_READ_READ_H

#include "base/phrase.h"
#include "core/shelf.h"

// Told the fraction done now and then. Return false to cancel.
typedef bool ReadProgress(void *context, double fraction);

enum { READ_MAX_BYTES = 1 << 30, READ_MAX_JSON_BYTES = 1 << 28 };

typedef enum { INPUT_AUTO, INPUT_LIST, INPUT_TABLE, INPUT_JSON, INPUT_CONTEST, INPUT_LINES } InputFormat;
typedef enum { DECIMAL_AUTO, DECIMAL_POINT, DECIMAL_COMMA } DecimalMark;

enum { PREVIEW_ROWS = 5, PREVIEW_COLUMNS = 12, PREVIEW_CELL_BYTES = 48 };

// The first records as the reader cut them, whether or not it then accepted them.
typedef struct {
    size_t rows, columns;
    bool named; // the first row holds the columns' names
    char cells[PREVIEW_ROWS][PREVIEW_COLUMNS][PREVIEW_CELL_BYTES];
    const char *roles[PREVIEW_COLUMNS]; // static, as --columns spells them; "-" for a column that is skipped
} ReadPreview;

// {0} lets the content decide everything.
typedef struct {
    ReadProgress *progress;
    void *context;
    InputFormat format;
    DecimalMark decimal;
    const char *columns;  // what a table's columns hold, as "label,-,radius"; or NULL
    const char *encoding; // of a file with no byte-order mark, as iconv names it; or NULL
    ReadPreview *preview; // filled in unless NULL
    bool typed; // not a file, so one line is not taken for a count and its radii; read_source sets it
} ReadOptions;

typedef enum { SOURCE_FILE, SOURCE_STDIN, SOURCE_TEXT, SOURCE_EXAMPLE } SourceKind;

typedef struct {
    SourceKind kind;
    const char *text; // the path, nothing, the content itself, or the example's name
} Source;

// At least one shelf after a success, none after a failure.
typedef struct {
    ShelfList list;
    Phrase notes; // what was assumed, a line each; empty if nothing
    Phrase error; // names the source, the line and the text
    // It holds something that saving would not write back: other columns, comments, a title.
    bool more_in_file;
    bool unused_positions; // it seems to hold footpoints that were not read as such
    bool doubtful;         // a note or the error names an option that would read it another way
} Reading;

// `name` is what errors call these bytes.
bool read_bytes(const char *bytes, size_t size, const char *name, const ReadOptions *options,
                Reading *reading);
bool read_source(Source source, const ReadOptions *options, Reading *reading);

// One number as a user types it: 2.5, 1e3 or 33/100, with spaces around it allowed.
bool read_typed_number(const char *text, double *value);

#endif
