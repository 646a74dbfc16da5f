#include "io/read/read.h"

#include "base/quote.h"
#include "io/examples.h"
#include "io/read/decode.h"
#include "io/read/guess/guess.h"
#include "io/read/numbers.h"
#include "io/read/parsers.h"
#include "io/read/part.h"
#include "io/read/preview.h"
#include "io/read/record.h"
#include "io/web_page.h"
#include "system/files.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static Builder begin_reading(const char *name, const ReadOptions *options, Reading *reading) {
    static const ReadOptions defaults = {0};
    *reading = (Reading){0};
    if (options && options->preview) {
        *options->preview = (ReadPreview){0};
        for (size_t column = 0; column < PREVIEW_COLUMNS; column++)
            options->preview->roles[column] = role_name(ROLE_OTHER, MEASURE_RADIUS);
    }
    return (Builder){.reading = reading,
                     .options = options ? options : &defaults,
                     .decimal = options ? options->decimal : DECIMAL_AUTO,
                     .name = phrase_excerpt(name, strlen(name), LONGEST_SOURCE_NAME)};
}

static bool parse_values(Builder *builder, InputFormat format) {
    MarksSeen marks = {0};
    builder->string_marks = builder->decimal == DECIMAL_AUTO ? &marks : NULL;
    const bool parsed = format == INPUT_LOG ? parse_log(builder) : parse_json(builder);
    builder->string_marks = NULL;
    return parsed && record_use_marks(builder, marks_judge(marks, (MarksSeen){0}, false));
}

static bool guess_and_parse(Builder *builder) {
    Description description;
    const bool described = guess_description(builder, &description);
    ReadPreview *const preview = builder->options->preview;
    if (preview) {
        preview->format = description.format;
        preview->separator = description.separator;
        preview->head_lines = builder_line_of(builder, description.rows.start) - 1;
    }
    if (!described)
        return false;
    switch (description.format) {
    case INPUT_TABLE:
        return parse_table(builder, &description);
    case INPUT_SIDEWAYS:
        return parse_sideways(builder, &description);
    case INPUT_JSON:
    case INPUT_LOG:
        if (description.format == INPUT_JSON && slice_length(builder->text) > READ_MAX_JSON_BYTES)
            return builder_fail(builder, NULL, PAST_JSON_LIMIT);
        return parse_values(builder, description.format);
    case INPUT_AUTO:
    case INPUT_LIST:
    case INPUT_LINES:
    case INPUT_CONTEST:
        break;
    }
    return parse_list(builder, &description);
}

// What a text would give under other options.
typedef struct {
    size_t rows, bad_rows;
    Phrase error; // empty if it was read
} Trial;

// `fresh` is a builder that has not begun to read.
static Trial try_options(const Builder *fresh, const char *columns) {
    ReadOptions options = *fresh->options;
    options.columns = columns ? columns : options.columns;
    options.skip_bad_rows = options.without_advice = true;
    options.preview = NULL;
    Reading reading = {0};
    Builder builder = *fresh;
    builder.options = &options;
    builder.reading = &reading;
    const bool parsed = guess_and_parse(&builder) && builder_finish(&builder);
    page_list_free(&reading.list);
    const size_t rows = builder.all.rows > 0 ? (size_t)builder.all.rows : builder.disk_count;
    return (Trial){parsed ? rows : 0, builder.bad_row_count, reading.error};
}

static void advise_columns(Builder *builder, const Suggestion *suggestion, bool skipping) {
    builder_advise(builder, "%s, add --columns %s%s", suggestion->condition.text,
                   shell_word(suggestion->columns.text).text, skipping ? " --skip-bad-rows" : "");
}

// The error of a trial starts with the source's name, which the refusal has already given.
static void name_obstacle(Builder *builder, const Suggestion *suggestion, const Trial *trial) {
    Slice cause = slice_of(trial->error.text);
    (void)(slice_skip(&cause, builder->name.text) && (slice_skip(&cause, ", ") || slice_skip(&cause, ": ")));
    builder->reading->doubtful = true;
    phrase_append(&builder->reading->error, "; even %s, it cannot be read: %s", suggestion->condition.text,
                  cause.start);
}

// Options are tried on this very text, and those that read the most rows are advised.
static void find_way_on(Builder *builder, const Builder *fresh) {
    if (builder->advised || builder->broken_off || builder->past_limit)
        return;
    const bool needed = builder->columns_needed;
    Trial best = needed || fresh->options->skip_bad_rows ? (Trial){0} : try_options(fresh, NULL);
    const Suggestion *chosen = NULL;
    for (size_t i = 0; i < builder->suggestion_count && (best.rows == 0 || best.bad_rows > 0); i++) {
        const Suggestion *const suggestion = &builder->suggestions[i];
        const Trial trial = try_options(fresh, suggestion->columns.text);
        // Another column would be read, but it is this one that the user needs mended.
        if (i == 0 && needed && trial.error.text[0]) {
            name_obstacle(builder, suggestion, &trial);
            return;
        }
        if (trial.rows > (suggestion->last_resort ? 2 * best.rows : best.rows)) {
            best = trial;
            chosen = suggestion;
        }
    }
    if (builder->listing.text[0] && !builder->options->without_advice)
        phrase_append(&builder->reading->error, "; %s", builder->listing.text);
    if (best.rows == 0 || (!needed && best.rows < best.bad_rows))
        return;
    if (chosen)
        advise_columns(builder, chosen, best.bad_rows > 0);
    else
        builder_advise(builder, "to leave out such rows, add --skip-bad-rows");
}

// Parses once more if the first pass has put off copies of disks, and found no fault.
static bool parse_whole(Builder *builder, bool (*parse)(Builder *)) {
    const Builder fresh = *builder;
    const Reading before = *builder->reading;
    if (!parse(builder))
        return false;
    if (builder->copies <= MOST_COPIES_AT_FIRST)
        return true;
    page_list_free(&builder->reading->list);
    *builder = fresh;
    *builder->reading = before;
    builder->makes_all_copies = true;
    return parse(builder);
}

static bool parse_as_json(Builder *builder) {
    return parse_values(builder, INPUT_JSON);
}

static bool ensure_shelf(Builder *builder) {
    if (builder->disk_count == 0)
        builder_note(builder, NULL, "there are no disks in it");
    return builder->reading->list.count > 0 || builder_begin_shelf(builder);
}

PartResult read_json_part(Slice text, Earlier earlier, const char *name, const ReadOptions *options,
                          Reading *reading) {
    Builder builder = begin_reading(name, options, reading);
    builder.text = text;
    builder.earlier = earlier;
    char *copy = NULL;
    const bool parsed =
        decode_text(&builder, &copy) && parse_whole(&builder, parse_as_json) && builder_finish(&builder);
    free(copy);
    if (parsed && !builder.loose_disks)
        return PART_READ;
    page_list_free(&reading->list);
    if (builder.past_limit)
        return PART_PAST_LIMIT;
    return parsed ? PART_LOOSE_DISKS : PART_REFUSED;
}

// Of a web page only the shelves are read. What the user said about the format concerns other files.
static void narrow_to_page_shelves(Builder *builder, ReadOptions *options) {
    PageShelves shelves;
    if (!web_page_find_shelves(builder->text, &shelves))
        return;
    const ReadOptions *const given = builder->options;
    *options = (ReadOptions){.progress = given->progress,
                             .context = given->context,
                             .without_advice = given->without_advice,
                             .preview = given->preview};
    builder->options = options;
    builder_narrow(builder, shelves.json);
    builder->reading->more_in_file = builder->reading->from_web_page = true;
}

bool read_last_part(Slice text, Earlier earlier, const char *name, const ReadOptions *options,
                    Reading *reading) {
    Builder builder = begin_reading(name, options, reading);
    const size_t size = slice_length(text);
    if (size > READ_MAX_BYTES)
        return builder_fail(&builder, NULL, PAST_BYTE_LIMIT);
    builder.text = text;
    builder.earlier = earlier;
    char *copy = NULL;
    const bool decoded = decode_text(&builder, &copy);
    ReadOptions page_options;
    if (decoded)
        narrow_to_page_shelves(&builder, &page_options);
    const Builder fresh = builder;
    const bool parsed = decoded && parse_whole(&builder, guess_and_parse) && ensure_shelf(&builder) &&
                        builder_finish(&builder);
    if (decoded)
        preview_plain_text(&builder, false);
    if (decoded && !parsed) {
        page_list_free(&reading->list);
        find_way_on(&builder, &fresh);
    }
    free(copy);
    return parsed;
}

bool read_bytes(const char *bytes, size_t size, const char *name, const ReadOptions *options,
                Reading *reading) {
    return read_last_part(size ? (Slice){bytes, bytes + size} : slice_of(""), (Earlier){0}, name, options,
                          reading);
}

static bool read_file(const char *path, const ReadOptions *options, Reading *reading) {
    const char *const name = path ? file_shown_name(path) : "standard input";
    FileContent content;
    const int error = file_read(path, READ_MAX_BYTES, &content);
    if (error) {
        Builder builder = begin_reading(name, options, reading);
        return builder_fail(&builder, NULL, "%s", error == EFBIG ? PAST_BYTE_LIMIT : strerror(error));
    }
    const bool parsed = read_bytes(content.bytes, content.size, name, options, reading);
    free(content.bytes);
    return parsed;
}

static bool read_example(const char *name, const ReadOptions *options, Reading *reading) {
    const Example *const example = example_find(name);
    const Asset *const asset = example ? asset_find(example->asset) : NULL;
    if (!asset) {
        Builder builder = begin_reading(name, options, reading);
        (void)builder_fail(&builder, NULL, "no such example; choose from");
        for (size_t i = 0; i < example_count; i++)
            phrase_append(&reading->error, "%s %s", i ? "," : "", examples[i].name);
        return false;
    }
    // What the user said about the format concerns their own files.
    const ReadOptions own = {0};
    return read_bytes((const char *)asset->bytes, asset->size, name, &own, reading);
}

bool read_source(Source source, const ReadOptions *options, Reading *reading) {
    if (source.kind == SOURCE_TEXT) {
        ReadOptions as_typed = options ? *options : (ReadOptions){0};
        as_typed.typed = true;
        return read_bytes(source.text, strlen(source.text), "the radii given", &as_typed, reading);
    }
    if (source.kind == SOURCE_EXAMPLE)
        return read_example(source.text, options, reading);
    return read_file(source.kind == SOURCE_FILE ? source.text : NULL, options, reading);
}

bool read_typed_number(const char *text, double *value) {
    return number_parse(slice_trim(slice_of(text)), '.', value) && isfinite(*value);
}

bool read_typed_width(const char *text, double *points) {
    static const struct {
        const char *name;
        double points;
    } units[] = {{"cm", 72 / 2.54}, {"mm", 72 / 25.4}, {"in", 72}, {"pt", 1}};
    for (size_t i = 0; i < sizeof units / sizeof *units; i++) {
        const char *const unit = strstr(text, units[i].name);
        if (unit && !unit[2 + strspn(unit + 2, " ")] &&
            read_typed_number(phrase("%.*s", (int)(unit - text), text).text, points)) {
            *points *= units[i].points;
            // The limits are rounded outwards, so that they hold in every unit.
            return *points >= 198 && *points <= 1134;
        }
    }
    return false;
}
