// Looks over JSON or a log before it is read: where the lists of records lie, and which columns they have.
// The columns of all lists count as those of one table, so that choosing a column also chooses its list.
#ifndef COINSHELF_IO_READ_JSON_SURVEY_H
#define COINSHELF_IO_READ_JSON_SURVEY_H

#include "io/read/columns.h"
#include "io/read/json/json_cursor.h"

enum { DEEPEST_NEST = 8, MOST_SURVEYED = 100 };

// The members that lead to a list. The elements of an array share its path.
typedef struct {
    Slice key[DEEPEST_NEST];
    size_t length;
} JsonPath;

// What --columns means in this file. Without the option the width of the claims is 0.
typedef struct {
    JsonPath path;
    Claims claims;         // by the places of the values in a record
    Slice key[ROLE_OTHER]; // by their names, if they have any
    bool by_pairs;
} Choice;

// These two are of a member that lies `depth` members deep.
ColumnName choice_name(const Choice *choice, size_t depth, Slice key, size_t place);
bool choice_leads_on(const Choice *choice, size_t depth, Slice key);

typedef struct {
    JsonPath path;
    Slice key;
    size_t place, rows;
    bool around; // its records hold lists, which are more likely to be meant
    char name[2 * PREVIEW_CELL_BYTES];
    Slice cell[PREVIEW_ROWS]; // after its name
} SurveyColumn;

// Start from {builder}.
typedef struct {
    Builder *builder;
    SurveyColumn column[MOST_LISTED_COLUMNS + 1]; // The last takes what finds no room.
    size_t count, cells;
    ColumnList table;
} Survey;

bool names_disks(Slice key);
bool holds_records(Builder *builder, JsonValue value);
void survey_member(Survey *survey, Slice key, JsonValue value);
// Fills the preview, and follows --columns.
bool survey_finish(Survey *survey, Choice *choice);
bool survey_json(Builder *builder, Choice *choice);
// Fails, listing the columns. `source` is what was not understood.
bool survey_refuse_as(Builder *builder, Slice source, const char *problem);
// The same, for the lack of a named radius.
bool survey_refuse(Builder *builder, Slice source);

#endif
