#include "app/document/read_as.h"

#include "base/memory.h"

#include <string.h>

typedef struct {
    const char *title, *name;
} Named;

static const char *const layouts[] = {
    [INPUT_AUTO] = "Automatic", [INPUT_LIST] = "One list",         [INPUT_TABLE] = "A table",
    [INPUT_JSON] = "JSON",      [INPUT_CONTEST] = "Contest cases", [INPUT_LINES] = "A shelf on each line"};
static const char *const decimal_marks[] = {
    [DECIMAL_AUTO] = "Automatic", [DECIMAL_POINT] = "Point: 2.5", [DECIMAL_COMMA] = "Comma: 2,5"};
static const Named encodings[] = {{"Automatic", NULL},
                                  {"Western", "cp1252"},
                                  {"Central European", "cp1250"},
                                  {"Cyrillic", "cp1251"},
                                  {"Greek", "cp1253"},
                                  {"Turkish", "cp1254"},
                                  {"Vietnamese", "cp1258"},
                                  {"Japanese", "cp932"},
                                  {"Chinese, simplified", "gb18030"},
                                  {"Chinese, traditional", "big5"},
                                  {"Korean", "cp949"}};
// The first three measure a disk, so only one column can be any of them.
static const Named roles[] = {{"Radius", "radius"}, {"Diameter", "diameter"}, {"Size √r", "size"}, {"x", "x"},
                              {"Label", "label"},   {"Quantity", "quantity"}, {"Skip", "-"}};
enum { MEASURES = 3 };

// `count` if there is none.
static size_t index_named(const Named *table, size_t count, const char *name) {
    size_t index = 0;
    while (index < count && table[index].name != name &&
           !(name && table[index].name && strcmp(table[index].name, name) == 0))
        index++;
    return index;
}

const char *read_as_title(ReadAsChoice choice) {
    const size_t value = choice.value;
    if (choice.setting == READ_AS_LAYOUT)
        return value < COUNT_OF(layouts) ? layouts[value] : NULL;
    if (choice.setting == READ_AS_DECIMAL)
        return value < COUNT_OF(decimal_marks) ? decimal_marks[value] : NULL;
    if (choice.setting == READ_AS_ENCODING)
        return value < COUNT_OF(encodings) ? encodings[value].title : NULL;
    return value < COUNT_OF(roles) ? roles[value].title : NULL;
}

static const char *role_of(const ReadAs *read_as, size_t column) {
    return read_as->preview.roles[column] ? read_as->preview.roles[column] : "-";
}

const char *read_as_current(const ReadAs *read_as, size_t setting) {
    const ReadOptions *const options = &read_as->options;
    if (setting < READ_AS_ENCODING)
        return setting == READ_AS_LAYOUT ? layouts[options->format] : decimal_marks[options->decimal];
    const bool encoding = setting == READ_AS_ENCODING;
    const char *const name = encoding ? options->encoding : role_of(read_as, setting - READ_AS_COLUMN);
    const size_t value = encoding ? index_named(encodings, COUNT_OF(encodings), name)
                                  : index_named(roles, COUNT_OF(roles), name);
    const char *const title = read_as_title((ReadAsChoice){setting, value});
    return title ? title : name;
}

void read_as_reword(Phrase *message) {
    for (char *clause = message->text; (clause = strstr(clause, "; "));) {
        const char *const end = clause + strcspn(clause, "\n"), *const option = strstr(clause, " --");
        if (option && option < end && !memchr(clause + 1, ';', (size_t)(option - clause - 1)))
            memmove(clause, end, strlen(end) + 1);
        else
            clause++;
    }
}

ReadTally read_tally(const ShelfList *list) {
    ReadTally tally = {list->count, 0, false};
    for (size_t i = 0; i < list->count; i++) {
        tally.disks += list->shelves[i].count;
        tally.positions |= list->shelves[i].x != NULL;
    }
    return tally;
}

static void take(ReadAs *read_as, const Delivery *delivery, ReadTally tally) {
    read_as->preview = delivery->preview;
    read_as->error = delivery->reading.error;
    read_as->notes = delivery->reading.notes;
    read_as_reword(&read_as->error);
    read_as_reword(&read_as->notes);
    read_as->tally = tally;
}

bool read_as_keep(ReadAs *read_as, const SourceReader *reader, const Delivery *delivery, ReadTally tally) {
    const Source source = reader_source(reader);
    read_as_forget(read_as);
    read_as->kind = source.kind;
    read_as->text = copy_text(source.text, strlen(source.text));
    read_as->options = *reader_options(reader);
    if (read_as->options.columns) {
        read_as->columns = phrase("%s", read_as->options.columns);
        read_as->options.columns = read_as->columns.text;
    }
    take(read_as, delivery, tally);
    return read_as->text;
}

// The column that had the role gives it up.
static void give_role(ReadAs *read_as, size_t column, size_t role) {
    read_as->columns = phrase("%s", "");
    for (size_t i = 0; i < read_as->preview.columns; i++) {
        const size_t had = index_named(roles, COUNT_OF(roles), role_of(read_as, i));
        if (i == column || had == role || (had < MEASURES && role < MEASURES))
            read_as->preview.roles[i] = i == column ? roles[role].name : "-";
        phrase_append(&read_as->columns, "%s%s", i ? "," : "", role_of(read_as, i));
    }
    read_as->options.columns = read_as->columns.text;
}

bool read_as_choose(ReadAs *read_as, ReadAsChoice choice, Wake *wake) {
    ReadOptions *const options = &read_as->options;
    if (choice.setting == READ_AS_LAYOUT) {
        options->format = (InputFormat)choice.value;
        options->columns = NULL;
    } else if (choice.setting == READ_AS_DECIMAL) {
        options->decimal = (DecimalMark)choice.value;
    } else if (choice.setting == READ_AS_ENCODING) {
        options->encoding = encodings[choice.value].name;
    } else {
        options->format =
            options->format == INPUT_TABLE || options->format == INPUT_JSON ? options->format : INPUT_AUTO;
        give_role(read_as, choice.setting - READ_AS_COLUMN, choice.value);
    }
    reader_stop(read_as->trial);
    read_as->trial = reader_start((Source){read_as->kind, read_as->text}, options,
                                  read_as->kind == SOURCE_TEXT ? READER_PASTED : READER_ONCE, 0, wake);
    const bool started = read_as->trial;
    read_as_update(read_as);
    return started;
}

void read_as_update(ReadAs *read_as) {
    Delivery delivery;
    if (!reader_take(read_as->trial, &delivery))
        return;
    const ReadPreview chosen = read_as->preview;
    take(read_as, &delivery, read_tally(&delivery.reading.list));
    // Roles that cannot be read yet, such as a label alone, stay on show for the next choice.
    if (read_as->error.text[0] && read_as->options.columns)
        read_as->preview = chosen;
    shelf_list_free(&delivery.reading.list);
    reader_stop(read_as->trial);
    read_as->trial = NULL;
}

void read_as_forget(ReadAs *read_as) {
    reader_stop(read_as->trial);
    free(read_as->text);
    *read_as = (ReadAs){0};
}
