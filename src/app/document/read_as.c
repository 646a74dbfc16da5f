#include "app/document/read_as.h"

#include "base/memory.h"

#include <string.h>

typedef struct {
    const char *title, *name;
} Named;

static const char *const layouts[] = {[INPUT_AUTO] = "Automatic",
                                      [INPUT_LIST] = "One list",
                                      [INPUT_TABLE] = "A table",
                                      [INPUT_JSON] = "JSON",
                                      [INPUT_CONTEST] = "Contest cases",
                                      [INPUT_LINES] = "A shelf on each line",
                                      [INPUT_SIDEWAYS] = "A sideways table",
                                      [INPUT_LOG] = "A program's log"};
static const char *const decimal_marks[] = {
    [DECIMAL_AUTO] = "Automatic", [DECIMAL_POINT] = "Point: 2.5", [DECIMAL_COMMA] = "Comma: 2,5"};
static const char *const separators[] = {[SEPARATOR_AUTO] = "Automatic",
                                         [SEPARATOR_NONE] = "None: one column",
                                         [SEPARATOR_TAB] = "Tabs",
                                         [SEPARATOR_SEMICOLON] = "Semicolons",
                                         [SEPARATOR_COMMA] = "Commas",
                                         [SEPARATOR_RULES] = "Rules: | a | b |",
                                         [SEPARATOR_BAR] = "Bars: a | b",
                                         [SEPARATOR_SPACES] = "Spaces",
                                         [SEPARATOR_GAPS] = "Two spaces or more"};
static const char *const bad_rows[] = {[false] = "Stop the reading", [true] = "Are left out"};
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
static const Named roles[] = {{"Radius", "radius"}, {"Diameter", "diameter"}, {"Size √r", "size"},
                              {"x", "x"},           {"Label", "label"},       {"Quantity", "quantity"},
                              {"Step", "step"},     {"Caption", "caption"},   {"Span", "span"},
                              {"Skip", "-"}};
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
    if (choice.setting == READ_AS_SEPARATOR)
        return value < COUNT_OF(separators) ? separators[value] : NULL;
    if (choice.setting == READ_AS_BAD_ROWS)
        return value < COUNT_OF(bad_rows) ? bad_rows[value] : NULL;
    if (choice.setting == READ_AS_ENCODING)
        return value < COUNT_OF(encodings) ? encodings[value].title : NULL;
    return value < COUNT_OF(roles) ? roles[value].title : NULL;
}

static const char *role_of(const ReadAs *read_as, size_t column) {
    return read_as->preview.roles[column] ? read_as->preview.roles[column] : "-";
}

static InputFormat layout_in_force(const ReadAs *read_as) {
    return read_as->options.format == INPUT_AUTO ? read_as->preview.format : read_as->options.format;
}

bool read_as_applies(const ReadAs *read_as, size_t setting) {
    const InputFormat layout = layout_in_force(read_as);
    // A file that was not understood at all is most likely a table.
    if (setting == READ_AS_SEPARATOR)
        return layout == INPUT_TABLE || layout == INPUT_SIDEWAYS || layout == INPUT_AUTO;
    if (setting == READ_AS_BAD_ROWS)
        return layout != INPUT_CONTEST;
    // Giving a role to a column is the short way to say that what looked like a list is a table.
    return setting < READ_AS_COLUMN ||
           (layout != INPUT_CONTEST && layout != INPUT_LINES && read_as->options.format != INPUT_LIST);
}

bool read_as_lacks_measure(const ReadAs *read_as) {
    for (size_t column = 0; column < read_as->preview.columns; column++)
        if (index_named(roles, MEASURES, role_of(read_as, column)) < MEASURES)
            return false;
    return read_as->preview.columns > 0 && read_as_applies(read_as, READ_AS_COLUMN);
}

// The first value of these lists is "Automatic".
static ReadAsState stated_or_guessed(size_t setting, size_t stated, size_t guess) {
    return (ReadAsState){stated,
                         phrase("%s", read_as_title((ReadAsChoice){setting, stated ? stated : guess})),
                         !stated && guess};
}

static ReadAsState named_state(const Named *table, size_t count, const char *name) {
    const size_t value = index_named(table, count, name);
    return (ReadAsState){value, phrase("%s", value < count ? table[value].title : name), false};
}

ReadAsState read_as_state(const ReadAs *read_as, size_t setting) {
    const ReadOptions *const options = &read_as->options;
    const ReadPreview *const guess = &read_as->preview;
    const size_t lines = options->head_lines_given ? options->head_lines : guess->head_lines;
    switch (setting) {
    case READ_AS_LAYOUT:
        return stated_or_guessed(setting, options->format, guess->format);
    case READ_AS_DECIMAL:
        return stated_or_guessed(setting, options->decimal, DECIMAL_AUTO);
    case READ_AS_ENCODING:
        return named_state(encodings, COUNT_OF(encodings), options->encoding);
    case READ_AS_HEAD_LINES:
        return (ReadAsState){lines, phrase_counted(lines, "line"), !options->head_lines_given};
    case READ_AS_SEPARATOR:
        return stated_or_guessed(setting, options->separator, guess->separator);
    case READ_AS_BAD_ROWS:
        return (ReadAsState){options->skip_bad_rows, phrase("%s", bad_rows[options->skip_bad_rows]), false};
    default:
        return named_state(roles, COUNT_OF(roles), role_of(read_as, setting - READ_AS_COLUMN));
    }
}

ReadTally read_tally(const PageList *list) {
    ReadTally tally = {list->count, 0, false};
    for (size_t i = 0; i < list->count; i++) {
        tally.disks += list->pages[i].shelf.count;
        tally.positions |= list->pages[i].shelf.x != NULL;
    }
    return tally;
}

static void take(ReadAs *read_as, const Delivery *delivery, ReadTally tally) {
    read_as->preview = delivery->preview;
    read_as->error = delivery->reading.error;
    read_as->notes = delivery->reading.notes;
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

static bool roles_clash(const char *one, const char *other) {
    return strcmp(one, other) == 0 ||
           (index_named(roles, MEASURES, one) < MEASURES && index_named(roles, MEASURES, other) < MEASURES);
}

// The column that had the role gives it up. So do all but the first of a list's columns of radii.
static void give_role(ReadAs *read_as, size_t column, const char *role) {
    Phrase *const pairs = &read_as->columns;
    *pairs = phrase("%s", "");
    read_as->preview.roles[column] = role;
    for (size_t i = 0; i < read_as->preview.columns; i++) {
        for (size_t other = 0; i != column && other < read_as->preview.columns; other++)
            if ((other < i || other == column) && roles_clash(role_of(read_as, i), role_of(read_as, other)))
                read_as->preview.roles[i] = "-";
        if (strcmp(role_of(read_as, i), "-") != 0)
            phrase_append(pairs, "%s%s=%zu", pairs->text[0] ? "," : "", role_of(read_as, i), i + 1);
    }
    // Without any option the guess would come back, and undo the choice to skip the last column.
    read_as->options.columns = pairs->text[0] ? pairs->text : "-";
}

// Another layout or separator cuts other columns, so what was said of the old ones is dropped.
static void state_choice(ReadAs *read_as, ReadAsChoice choice) {
    ReadOptions *const options = &read_as->options;
    switch (choice.setting) {
    case READ_AS_LAYOUT:
        *options = (ReadOptions){.format = (InputFormat)choice.value,
                                 .decimal = options->decimal,
                                 .encoding = options->encoding,
                                 .without_advice = true};
        break;
    case READ_AS_DECIMAL:
        options->decimal = (DecimalMark)choice.value;
        break;
    case READ_AS_ENCODING:
        options->encoding = encodings[choice.value].name;
        break;
    case READ_AS_HEAD_LINES:
        options->head_lines_given = true;
        options->head_lines = choice.value;
        break;
    case READ_AS_SEPARATOR:
        options->separator = (Separator)choice.value;
        options->columns = NULL;
        break;
    case READ_AS_BAD_ROWS:
        options->skip_bad_rows = choice.value;
        break;
    default:
        give_role(read_as, choice.setting - READ_AS_COLUMN, roles[choice.value].name);
    }
}

bool read_as_choose(ReadAs *read_as, ReadAsChoice choice, Wake *wake) {
    state_choice(read_as, choice);
    reader_stop(read_as->trial);
    read_as->trial = reader_start((Source){read_as->kind, read_as->text}, &read_as->options,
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
    if (read_as->error.text[0] && read_as->options.columns) {
        if (read_as->preview.columns < chosen.columns)
            read_as->preview = chosen;
        memcpy(read_as->preview.roles, chosen.roles, sizeof chosen.roles);
    }
    page_list_free(&delivery.reading.list);
    reader_stop(read_as->trial);
    read_as->trial = NULL;
}

void read_as_forget(ReadAs *read_as) {
    reader_stop(read_as->trial);
    free(read_as->text);
    *read_as = (ReadAs){0};
}
