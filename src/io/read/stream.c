#include "io/read/stream.h"

#include "base/memory.h"
#include "io/read/json/json_cursor.h"
#include "io/read/part.h"
#include "system/pipes.h"

#include <errno.h>
#include <string.h>

// A piece is what a pipe holds. After a few of them the caller gets its shelves, however fast the writer is.
enum { PIECE_BYTES = 1 << 16, MOST_PIECES_AT_ONCE = 16 };
// A text with no JSON frame in so many lines is taken to be of another form.
enum { MOST_LINES_BEFORE_FRAMES = 100 };

typedef enum { FORM_UNKNOWN, FORM_FRAMES, FORM_WHOLE } Form;

// The search for the end of a frame: a line, or as many as its brackets hold together.
typedef struct {
    size_t depth, lines;
    size_t tokens;    // from the first on; the second opens a call, as in array([1, 2])
    char first, last; // how its first token and its last, remarks aside, begin; or 0
    JsonToken token;  // the next, as far as it has come
} Scan;

struct Stream {
    Pipe source;
    ReadOptions options;
    Phrase name;
    char *bytes;
    size_t size, capacity, total;
    size_t frame_start, scanned;
    Scan scan;
    Form form;
    Earlier earlier;   // than frame_start
    Phrase held_error; // about a line that may yet turn out to belong to a table
    bool ended;
};

Stream *stream_open(const char *path, const ReadOptions *options, Phrase *error) {
    const char *const name = path ? path : "standard input";
    const Phrase safe_name = phrase_excerpt(name, strlen(name), LONGEST_SOURCE_NAME);
    Pipe source;
    const int failure = pipe_open(&source, path);
    Stream *const stream = failure ? NULL : NEW_ARRAY(Stream, 1);
    if (!stream) {
        if (!failure)
            pipe_close(&source);
        *error = phrase("%s: %s", safe_name.text, strerror(failure ? failure : ENOMEM));
        return NULL;
    }
    *stream = (Stream){.source = source, .name = safe_name, .options = options ? *options : (ReadOptions){0}};
    // Head lines count from the start of the whole text, which a single frame does not know.
    if ((stream->options.format != INPUT_AUTO && stream->options.format != INPUT_JSON) ||
        (stream->options.head_lines_given && stream->options.head_lines > 0))
        stream->form = FORM_WHOLE;
    return stream;
}

void stream_close(Stream *stream) {
    if (!stream)
        return;
    pipe_close(&stream->source);
    free(stream->bytes);
    free(stream);
}

static bool is_opener(char byte) {
    return byte == '{' || byte == '[' || byte == '(';
}

static void count_token(Scan *scan, JsonToken token, char byte) {
    scan->lines += byte == '\n';
    if (!scan->first && token.kind != TOKEN_BLANK)
        scan->first = byte;
    if (token.kind != TOKEN_BLANK && token.kind != TOKEN_REMARK)
        scan->last = byte;
    scan->tokens += scan->first != '\0';
    if (token.unclosed)
        scan->depth = 0;
    else if (is_opener(byte) &&
             (is_opener(scan->first) || scan->depth > 0 || (byte == '(' && scan->tokens == 2)))
        scan->depth++;
    else if ((byte == '}' || byte == ']' || byte == ')') && scan->depth > 0)
        scan->depth--;
}

// Goes by the reader's own tokens, and measures each once, however the input is cut into pieces.
static bool find_frame_end(Stream *stream) {
    Scan *const scan = &stream->scan;
    while (stream->scanned < stream->size) {
        const Slice rest = {stream->bytes + stream->scanned, stream->bytes + stream->size};
        const char byte = *rest.start;
        if (!scan->first && slice_has(slice_of("\xEF\xBB\xBF"), byte)) { // a byte-order mark
            stream->scanned++;
            continue;
        }
        // No value can begin here, so the frame before was broken off.
        if (is_opener(byte) && scan->depth > 0 && rest.start[-1] == '\n' && !strchr("[(,:=", scan->last))
            return true;
        json_scan(rest, &scan->token);
        if (!scan->token.whole && !stream->source.ended)
            return false;
        stream->scanned += scan->token.whole ? scan->token.length : slice_length(rest);
        count_token(scan, scan->token, byte);
        scan->token = (JsonToken){0};
        if (byte == '\n' && scan->first && scan->depth == 0)
            return true;
    }
    return scan->first && (stream->source.ended || (scan->first == '{' && scan->depth == 0));
}

static void keep_first(Phrase *kept, const Phrase *next) {
    if (!kept->text[0])
        *kept = *next;
}

static void fail(Stream *stream, Reading *reading, const char *cause) {
    reading->error = phrase("%s: %s", stream->name.text, cause);
    stream->ended = true;
}

static void hand_over(Stream *stream, Reading *part, Reading *reading) {
    stream->earlier.shelves += part->list.count;
    for (size_t i = 0; i < part->list.count; i++)
        stream->earlier.disks += part->list.pages[i].shelf.count;
    keep_first(&reading->error, &part->error);
    keep_first(&reading->notes, &part->notes);
    reading->more_in_file |= part->more_in_file;
    reading->unused_positions |= part->unused_positions;
    reading->doubtful |= part->doubtful;
    if (!page_list_append(&reading->list, &part->list))
        fail(stream, reading, "out of memory");
    page_list_free(&part->list);
}

static void read_at_end(Stream *stream) {
    if (stream->form == FORM_UNKNOWN) {
        stream->frame_start = 0;
        stream->earlier = (Earlier){0};
    }
    stream->form = FORM_WHOLE;
}

static void take_frame(Stream *stream, Reading *reading) {
    const Slice text = {stream->bytes + stream->frame_start, stream->bytes + stream->scanned};
    if (stream->form == FORM_UNKNOWN &&
        (slice_has(text, '\0') || stream->earlier.lines > MOST_LINES_BEFORE_FRAMES)) {
        read_at_end(stream);
        return;
    }
    Reading part;
    const PartResult result =
        read_json_part(text, stream->earlier, stream->name.text, &stream->options, &part);
    if (result == PART_LOOSE_DISKS) {
        read_at_end(stream);
        return;
    }
    if (stream->form == FORM_UNKNOWN && (part.list.count > 0 || result == PART_PAST_LIMIT)) {
        stream->form = FORM_FRAMES;
        reading->error = stream->held_error;
    }
    if (result == PART_PAST_LIMIT) {
        reading->error = part.error;
        stream->ended = true;
    }
    if (stream->form == FORM_FRAMES)
        hand_over(stream, &part, reading);
    else
        keep_first(&stream->held_error, &part.error);
    stream->earlier.lines += stream->scan.lines;
    stream->frame_start = stream->scanned;
    stream->scan = (Scan){0};
}

static void drop_read_frames(Stream *stream) {
    if (stream->form != FORM_FRAMES || stream->frame_start == 0)
        return;
    stream->size -= stream->frame_start;
    stream->scanned -= stream->frame_start;
    memmove(stream->bytes, stream->bytes + stream->frame_start, stream->size);
    stream->frame_start = 0;
}

// Returns whether anything came.
static bool receive(Stream *stream, double seconds, Reading *reading) {
    drop_read_frames(stream);
    char *const bytes = GROW_ARRAY(char, stream->bytes, &stream->capacity, stream->size + PIECE_BYTES);
    size_t got = 0;
    if (bytes)
        stream->bytes = bytes;
    const int error =
        bytes ? pipe_read(&stream->source, seconds, bytes + stream->size, PIECE_BYTES, &got) : ENOMEM;
    stream->size += got;
    stream->total += got;
    if (error)
        fail(stream, reading, strerror(error));
    else if (stream->total > READ_MAX_JSON_BYTES && (stream->form == FORM_FRAMES || stream->scan.depth > 0))
        fail(stream, reading, PAST_JSON_LIMIT);
    else if (stream->total > READ_MAX_BYTES)
        fail(stream, reading, PAST_BYTE_LIMIT);
    return got > 0;
}

static void finish(Stream *stream, Reading *reading) {
    stream->ended = true;
    if (stream->form == FORM_FRAMES)
        return;
    read_at_end(stream);
    Reading part;
    (void)read_last_part((Slice){stream->bytes + stream->frame_start, stream->bytes + stream->size},
                         stream->earlier, stream->name.text, &stream->options, &part);
    hand_over(stream, &part, reading);
}

bool stream_read(Stream *stream, double seconds, Reading *reading) {
    *reading = (Reading){0};
    bool flowing = true;
    for (size_t piece = 0; flowing && !stream->ended && piece < MOST_PIECES_AT_ONCE; piece++) {
        flowing = receive(stream, piece == 0 ? seconds : 0, reading);
        while (!stream->ended && stream->form != FORM_WHOLE && find_frame_end(stream))
            take_frame(stream, reading);
        if (!stream->ended && stream->source.ended)
            finish(stream, reading);
    }
    return !stream->ended;
}
