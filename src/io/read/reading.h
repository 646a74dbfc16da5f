// What goes into the reader and what comes out of it: where the text is from, what the user has said about
// it, and the shelves with their notes or the error. The functions are in read.h; the reader's own parts need
// only these types.
#ifndef COINSHELF_IO_READ_READING_H
#define COINSHELF_IO_READ_READING_H

#include "base/phrase.h"
#include "io/page.h"

// Told the fraction done now and then. Return false to cancel.
typedef bool ReadProgress(void *context, double fraction);

enum { READ_MAX_BYTES = 1 << 30, READ_MAX_JSON_BYTES = 1 << 28 };

typedef enum {
    INPUT_AUTO,
    INPUT_LIST,
    INPUT_TABLE,
    INPUT_JSON,
    INPUT_CONTEST,
    INPUT_LINES,
    INPUT_SIDEWAYS, // a table with a line for each column
    INPUT_LOG       // names and values among other text
} InputFormat;
typedef enum { DECIMAL_AUTO, DECIMAL_POINT, DECIMAL_COMMA } DecimalMark;

// What divides the cells of a table. Of two that explain a line equally well, the earlier wins.
typedef enum {
    SEPARATOR_AUTO,
    SEPARATOR_NONE, // The table has one column.
    SEPARATOR_TAB,
    SEPARATOR_SEMICOLON,
    SEPARATOR_COMMA,
    SEPARATOR_RULES,  // upright bars, also around the row
    SEPARATOR_BAR,    // | between the cells only
    SEPARATOR_SPACES, // any run of them
    SEPARATOR_GAPS,   // two spaces or more
    SEPARATOR_COUNT
} Separator;

enum { PREVIEW_ROWS = 5, PREVIEW_COLUMNS = 64, PREVIEW_CELL_BYTES = 48 };

// The first records as the reader cut them, whether or not it then accepted them.
typedef struct {
    InputFormat format;  // These three are as stated or guessed,
    Separator separator; // and the last two only mean something for a table.
    size_t head_lines;
    size_t rows, columns;
    bool named; // the first row holds the columns' names
    char cells[PREVIEW_ROWS][PREVIEW_COLUMNS][PREVIEW_CELL_BYTES];
    const char *roles[PREVIEW_COLUMNS]; // static, as --columns spells them; "-" for a column that is skipped
} ReadPreview;

// What the user has said about a file. The rest is guessed, so {0} lets the content decide everything.
typedef struct {
    ReadProgress *progress;
    void *context;
    InputFormat format;
    DecimalMark decimal;
    Separator separator;
    bool head_lines_given;
    size_t head_lines;    // those above the first disk, a header included
    const char *columns;  // as "label,-,radius" or "radius=3,label=Name"; or NULL
    const char *encoding; // of a file with no byte-order mark, as iconv names it; or NULL
    bool skip_bad_rows;   // those with no usable radius
    bool without_advice;  // Messages name no options of the command line, as a dialog stands in for them.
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
    PageList list;
    Phrase notes; // what was assumed, a line each; empty if nothing
    Phrase error; // names the source, the line and the text
    // It holds something that saving would not write back: other columns, comments, a title.
    bool more_in_file;
    bool from_web_page;
    bool unused_positions; // it seems to hold footpoints that were not read as such
    bool doubtful;         // other options would read it another way
} Reading;

#endif
