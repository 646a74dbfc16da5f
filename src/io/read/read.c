#include "io/read/read.h"

#include "io/examples.h"
#include "io/read/decode.h"
#include "io/read/json/json_cursor.h"
#include "io/read/parsers.h"
#include "io/read/part.h"
#include "io/read/preview.h"
#include "io/read/record.h"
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
                     .name = phrase_excerpt(name, strlen(name), LONGEST_SOURCE_NAME)};
}

static bool fail_too_large(Builder *builder) {
    return builder_fail(builder, NULL, PAST_BYTE_LIMIT);
}

// The rest of its first line names a language.
static void drop_markdown_fence(Builder *builder) {
    static const char fence[] = "```";
    const size_t length = sizeof fence - 1;
    const Slice content = slice_trim(builder->text);
    if (!slice_starts_with(content, '`') || slice_length(content) <= 2 * length)
        return;
    const Slice inside = {content.start + length, content.end - length};
    if (memcmp(content.start, fence, length) != 0 || memcmp(inside.end, fence, length) != 0)
        return;
    const char *const line_end = memchr(inside.start, '\n', slice_length(inside));
    builder_narrow(builder, (Slice){line_end ? line_end : inside.start, inside.end});
    builder->reading->more_in_file = true;
}

// "[INFO] placed r=2" and "[12:00:01] …" are no arrays.
static bool starts_with_tag(Slice content) {
    Slice line = slice_take(&content, '\n');
    const Slice tag = slice_take(&line, ']');
    line = slice_trim(line);
    return slice_starts_with(tag, '[') && !slice_has(tag, '{') && !slice_has(tag, '(') &&
           !slice_has(tag, '"') &&
           (slice_has_word(line) && !slice_starts_with(line, '/') && !slice_starts_with(line, ','));
}

static bool parse_json_of_size(Builder *builder, size_t file_size) {
    return file_size <= READ_MAX_JSON_BYTES ? parse_json(builder)
                                            : builder_fail(builder, NULL, PAST_JSON_LIMIT);
}

static bool parse_by_content(Builder *builder, size_t file_size) {
    drop_markdown_fence(builder);
    const InputFormat format = builder->options->format;
    const Slice content = slice_trim(builder->text);
    if (format == INPUT_LIST || format == INPUT_CONTEST || format == INPUT_LINES)
        return parse_list(builder);
    JsonCursor cursor = {builder, content};
    const char first = cursor_peek(&cursor);
    const bool bracketed = (first == '[' || first == '{') && !(starts_with_tag(content) && is_log(content));
    if (format == INPUT_JSON || (format == INPUT_AUTO && bracketed))
        return parse_json_of_size(builder, file_size);
    bool sideways = false;
    if (!parse_sideways(builder, &sideways) || sideways)
        return !builder->reading->error.text[0];
    if (format == INPUT_AUTO && !has_header(builder->text)) {
        if (first != '[' && cursor_shape(&cursor) != SHAPE_SCALAR)
            return parse_json_of_size(builder, file_size);
        if (is_log(content))
            return parse_log(builder);
    }
    TableLayout layout;
    if (!find_table(builder, &layout))
        return false;
    if (layout.claims.width > 0)
        return parse_table(builder, &layout);
    if (format == INPUT_TABLE && !slice_empty(content))
        return builder_fail(builder, NULL,
                            "no header names a radius, diameter or size; add one, or use --columns");
    return parse_list(builder);
}

static bool names_an_option(const Phrase *message) {
    return strstr(message->text, "--columns") || strstr(message->text, "--input-format") ||
           strstr(message->text, "--decimal") || strstr(message->text, "--encoding");
}

// While the decoded text is still there.
static bool end_reading(Builder *builder, bool parsed) {
    Reading *const reading = builder->reading;
    parsed = parsed && records_judge_marks(builder) && builder_finish(builder);
    reading->doubtful = names_an_option(&reading->notes) || names_an_option(&reading->error);
    return parsed;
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
    const bool parsed = end_reading(&builder, decode_text(&builder, &copy) && parse_json(&builder));
    free(copy);
    if (parsed && !builder.loose_disks)
        return PART_READ;
    shelf_list_free(&reading->list);
    if (builder.past_limit)
        return PART_PAST_LIMIT;
    return parsed ? PART_LOOSE_DISKS : PART_REFUSED;
}

bool read_last_part(Slice text, Earlier earlier, const char *name, const ReadOptions *options,
                    Reading *reading) {
    Builder builder = begin_reading(name, options, reading);
    const size_t size = slice_length(text);
    if (size > READ_MAX_BYTES)
        return fail_too_large(&builder);
    builder.text = text;
    builder.earlier = earlier;
    char *copy = NULL;
    const bool decoded = decode_text(&builder, &copy);
    const bool parsed =
        end_reading(&builder, decoded && parse_by_content(&builder, size) && ensure_shelf(&builder));
    if (decoded)
        preview_plain_text(&builder, false);
    free(copy);
    if (!parsed)
        shelf_list_free(&reading->list);
    return parsed;
}

bool read_bytes(const char *bytes, size_t size, const char *name, const ReadOptions *options,
                Reading *reading) {
    return read_last_part(size ? (Slice){bytes, bytes + size} : slice_of(""), (Earlier){0}, name, options,
                          reading);
}

static bool read_file(const char *path, const ReadOptions *options, Reading *reading) {
    const char *const name = path ? path : "standard input";
    FileContent content;
    const int error = file_read(path, READ_MAX_BYTES, &content);
    if (error) {
        Builder builder = begin_reading(name, options, reading);
        return error == EFBIG ? fail_too_large(&builder)
                              : builder_fail(&builder, NULL, "%s", strerror(error));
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
