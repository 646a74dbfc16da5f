// The state of one reading, which every parser shares. Parsers hand it disks, labels and claimed spans. It
// gathers them into shelves, enforces the limits, and words errors and notes with the file's name and line,
// so that all forms of file behave alike.
//
// Unless its comment says otherwise, a function that returns bool returns false after setting the reading's
// error.
#ifndef COINSHELF_IO_READ_BUILDER_H
#define COINSHELF_IO_READ_BUILDER_H

#include "base/slice.h"
#include "io/read/marks.h"
#include "io/read/names.h"
#include "io/read/reading.h"
#include "io/read/rounding.h"

enum { MAX_SHELVES = 1000000 };
// A message has to stay readable, so it takes only so many bytes of a file's name, columns and rows.
enum { LONGEST_SOURCE_NAME = 200, MOST_NAMED_LEFT_OUT = 8, MOST_NAMED_ROWS = 10 };

#define PAST_BYTE_LIMIT "larger than the limit of 1 GiB"
#define PAST_JSON_LIMIT "larger than the limit of 256 MiB for JSON"

// What a stream held before the text at hand.
typedef struct {
    size_t lines, disks, shelves;
} Earlier;

// A value for --columns that may read a refused file, and what it assumes.
typedef struct {
    Phrase columns, condition;
    bool last_resort; // An earlier one has a better name, or a unit of length.
} Suggestion;

// Each suggestion costs a reading of the whole text.
enum { MOST_SUGGESTIONS = 4, MOST_COPIES_AT_FIRST = 1 << 16 };

// What a "Total" row could be the total of.
typedef struct {
    double plain, by_quantity, rows;
} Sums;

// Notes that are given once, however often their cause comes up.
typedef enum {
    ONCE_SIZE,
    ONCE_SUMMARY_LEFT_OUT,
    ONCE_SUMMARY_READ,
    ONCE_NO_QUANTITY,
    ONCE_ZERO_QUANTITY,
    ONCE_SAME_LABEL,
    ONCE_PLACE_NUMBERS,
    ONCE_COMMENT,
    ONCE_LINE_LEFT_OUT,
    ONCE_FRACTION,
    ONCE_CENTRE_ROWS,
    ONCE_INNER_ARRAYS,
    ONCE_UNLIKE_LINES,
    ONCE_UNNAMED_NUMBER,
    ONCE_COUNT
} Once;

typedef struct {
    Reading *reading;
    const ReadOptions *options;
    Phrase name;  // of the source, as messages give it
    Slice text;   // the whole input; a pointer into it, named `at`, stands for its line
    Shelf *shelf; // the one being filled, or NULL
    size_t x_capacity;
    size_t disk_count;       // on all shelves
    double step;             // of the shelf being filled, or NAN
    Printing printing;       // how the numbers of that shelf were printed
    Slice unit;              // the first that a header or a number gave
    DecimalMark decimal;     // Under DECIMAL_AUTO, a lone mark of either kind is the decimal one.
    bool rounding_stated;    // The file gives the shelf's x_rounding, so it is not judged from the digits.
    MarksSeen *string_marks; // for the numbers in JSON's strings, which only parsing comes across; or NULL
    Sums all, since_summary; // of the rows so far, and of those since the last "Total"
    Slice vague_x; // the name of the x of the shelf being filled, if it could as well number the disks
    Slice left_out[MOST_NAMED_LEFT_OUT]; // names that have unused numbers
    size_t left_out_count;
    bool more_left_out;
    bool noted[ONCE_COUNT];
    const char *bad_rows[MOST_NAMED_ROWS];
    size_t bad_row_count;
    size_t lines_explained; // of a table: those that are a disk, a comment or a header, or that a note names
    // A quantity can ask for millions of disks in a few bytes, so a first pass makes only the first copies.
    bool makes_all_copies;
    size_t copies;
    // For the advice after a refusal.
    Suggestion suggestions[MOST_SUGGESTIONS]; // the likeliest first
    size_t suggestion_count;
    Phrase listing;      // of the table's columns; or empty
    bool columns_needed; // No other option would do.
    bool advised;        // The error already names a way on.
    bool broken_off;     // by the user, or for lack of memory
    Earlier earlier;
    bool past_limit;
    bool loose_disks; // JSON disks that stand in no array
} Builder;

// Reads only this part of the text from now on. Its lines keep their numbers.
void builder_narrow(Builder *builder, Slice part);

// The line that this byte stands in, counted from 1.
size_t builder_line_of(const Builder *builder, const char *at);
// These two set the error, or add a note, for the line of `at`. With NULL they name no line.
bool builder_fail(Builder *builder, const char *at, const char *format, ...) PRINTF_LIKE(3, 4);
void builder_note(Builder *builder, const char *at, const char *format, ...) PRINTF_LIKE(3, 4);
// Adds the options that would read it another way to the note or error just made, and marks the reading as
// doubtful. After an error the advice ends in "add OPTIONS". Returns false.
bool builder_advise(Builder *builder, const char *format, ...) PRINTF_LIKE(2, 3);
// For a row with no usable radius. Returns whether the options leave it out.
bool builder_skips_row(Builder *builder, const char *at);
// As builder_fail, where no option would get past the limit, so none is tried.
bool builder_fail_limit(Builder *builder, const char *at, const char *format, ...) PRINTF_LIKE(3, 4);
bool builder_fail_memory(Builder *builder);
bool builder_fail_disk_limit(Builder *builder, const char *at);
// For a text that is empty or no number. `what` is "radius", "x" …
bool builder_fail_number(Builder *builder, const char *what, Slice text);

// Returns true only the first time that it is asked about this cause.
bool builder_first_time(Builder *builder, Once cause);
// The name, which has to stand in the input, has numbers that are not used.
void builder_leave_out(Builder *builder, Slice name);
// The same for a line.
void builder_leave_out_line(Builder *builder, Slice line);
// Counts these lines of a table as explained. Whoever takes lines off the text says so once.
void builder_explain(Builder *builder, Slice lines);
// Compares that count with the lines of the whole text, so that none can be lost in silence.
void builder_check_lines(Builder *builder);
// Ends the last shelf, and names what was left out.
bool builder_finish(Builder *builder);

bool builder_begin_shelf(Builder *builder);
// Ends the shelf being filled, and sorts it by x if it has any. Does nothing when no shelf is being filled.
bool builder_end_shelf(Builder *builder);
// Begins a shelf unless the one being filled has this step.
bool builder_enter_step(Builder *builder, double step, Slice text);

typedef struct {
    double value;
    Slice text;
} Footpoint;

// `text` is where the value stands in the input; x may be NULL. Begins a shelf if none is being filled.
bool builder_add_disk(Builder *builder, Measure measure, double value, Slice text, const Footpoint *x);
// Names the disk that was added last.
bool builder_set_label(Builder *builder, Slice label, const char *at);
Page *builder_latest_page(const Builder *builder);
// These three apply to the latest page, and do nothing for an empty text. The last claim stands.
bool builder_set_text(Builder *builder, PageText which, Slice text);
bool builder_claim_span(Builder *builder, Slice text);
bool builder_state_rounding(Builder *builder, Slice text);
// For a span in a line of its own, once all shelves are read.
bool builder_claim_span_of_file(Builder *builder, Slice text);

// Refuses a unit other than the first. An empty one always agrees.
bool builder_agree_on_unit(Builder *builder, Slice unit);

#endif
