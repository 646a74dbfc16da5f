// The fuzz target for the readers. An input is five bytes that choose options, then the text.
#define _XOPEN_SOURCE 700

#include "fuzz/target.h"

#include "base/memory.h"
#include "core/check.h"
#include "io/read/stream.h"
#include "io/write/write.h"
#include "system/files.h"

#include <string.h>
#include <unistd.h>

enum { FORMAT_BYTE, DECIMAL_BYTE, COLUMNS_BYTE, ENCODING_BYTE, PIECE_BYTE, OPTION_BYTES };
enum { LONGEST_PIECE = 64, MOST_PIECES = 32, MOST_DISKS = 5000 };

static ReadOptions choose_options(const uint8_t *data) {
    static const char *const columns[] = {NULL,
                                          "radius,x",
                                          "label,-,d",
                                          "step,label,size,x,caption",
                                          "x,,?",
                                          "quantity,diameter",
                                          "label,radius,quantity,x",
                                          "radius=2",
                                          "diameter=Bore,label=1"};
    static const char *const encodings[] = {NULL,        "cp1251",  "utf-16le", "utf-8",
                                            "shift_jis", "unknown", "cp1258"};
    return (ReadOptions){
        .format = (InputFormat)choice(data[FORMAT_BYTE], INPUT_LOG + 1),
        .separator = (Separator)choice((uint8_t)(data[DECIMAL_BYTE] / 3 + '0' - '0' / 3), SEPARATOR_COUNT),
        .head_lines_given = data[FORMAT_BYTE] >= 'a',
        .head_lines = data[FORMAT_BYTE] / 64U,
        .skip_bad_rows = data[ENCODING_BYTE] >= 'a',
        .decimal = (DecimalMark)choice(data[DECIMAL_BYTE], DECIMAL_COMMA + 1),
        .columns = columns[choice(data[COLUMNS_BYTE], COUNT_OF(columns))],
        .encoding = encodings[choice(data[ENCODING_BYTE], COUNT_OF(encodings))]};
}

static void require_printable(const char *text) {
    const size_t length = strlen(text);
    for (size_t at = 0, step = 0; at < length; at += step) {
        unsigned code = 0;
        step = utf8_decode(text + at, length - at, &code);
        REQUIRE(step > 0 && (code == '\n' || (code >= 0x20 && code < 0x7F) || code >= 0xA0));
    }
}

static void require_limits(const Shelf *shelf) {
    for (size_t slot = 0; slot < shelf->count; slot++) {
        REQUIRE(shelf->radius[slot] >= COINSHELF_MIN_RADIUS && shelf->radius[slot] <= COINSHELF_MAX_RADIUS);
        REQUIRE(shelf->id[slot] < shelf->next_id);
        REQUIRE(!shelf->x || isfinite(shelf->x[slot]));
        REQUIRE(!shelf->x || slot == 0 || shelf->x[slot - 1] <= shelf->x[slot]);
    }
}

static void require_verdicts(const Shelf *shelf) {
    CsCheck check;
    CsInstance instance;
    CsSolution greedy;
    CsBounds bounds;
    REQUIRE(cs_check(shelf, (StatedSpan){0}, -1, &check) &&
            cs_instance_init(&instance, shelf->radius, shelf->count));
    REQUIRE(cs_find_bounds(&instance, &bounds));
    REQUIRE(cs_solve(COINSHELF_GREEDY, &instance, &(coinshelf_options){0}, &greedy));
    const double least = cs_lower_bound(&bounds), leeway = 1 + 1e-9;
    REQUIRE(isfinite(check.span) && (shelf->x || check.overlap_count == 0));
    REQUIRE(least <= check.tight_span * leeway && least <= greedy.span * leeway);
    REQUIRE(greedy.span <= check.tight_span * leeway * 4 / 3);
    cs_solution_free(&greedy);
    cs_instance_free(&instance);
    cs_check_free(&check);
}

static bool same_text(const char *a, const char *b) {
    return a && b ? strcmp(a, b) == 0 : a == b;
}

static void require_same(const PageList *expected, const PageList *actual) {
    REQUIRE(expected->count == actual->count);
    for (size_t i = 0; i < expected->count; i++) {
        const Shelf *const a = &expected->pages[i].shelf, *const b = &actual->pages[i].shelf;
        REQUIRE(a->count == b->count && !a->x == !b->x);
        for (PageText which = 0; which <= PAGE_SHOW; which++)
            REQUIRE(same_text(expected->pages[i].text[which], actual->pages[i].text[which]));
        REQUIRE(!a->x || (a->x_rounding == b->x_rounding &&
                          page_claim(&expected->pages[i]).span == page_claim(&actual->pages[i]).span));
        for (size_t slot = 0; slot < a->count; slot++) {
            REQUIRE(a->radius[slot] == b->radius[slot] && (!a->x || a->x[slot] == b->x[slot]));
            REQUIRE(same_text(labels_get(&a->labels, a->id[slot]).text,
                              labels_get(&b->labels, b->id[slot]).text));
        }
    }
}

// Asking for a preview changes no shelf and no note, and the preview is safe to draw.
static void require_preview(const char *text, size_t size, ReadOptions options, const Reading *plain) {
    ReadPreview preview = {0};
    Reading reading;
    options.preview = &preview;
    (void)read_bytes(text, size, "input", &options, &reading);
    REQUIRE(!plain->error.text[0] == !reading.error.text[0] &&
            same_text(plain->notes.text, reading.notes.text));
    require_same(&plain->list, &reading.list);
    page_list_free(&reading.list);
    REQUIRE(preview.rows <= PREVIEW_ROWS && preview.columns <= PREVIEW_COLUMNS);
    for (size_t column = 0; column < preview.columns; column++) {
        REQUIRE(preview.roles[column]);
        for (size_t row = 0; row < preview.rows; row++) {
            REQUIRE(memchr(preview.cells[row][column], '\0', PREVIEW_CELL_BYTES));
            require_printable(preview.cells[row][column]);
        }
    }
}

static size_t count_disks(const PageList *list) {
    size_t disks = 0;
    for (size_t i = 0; i < list->count; i++)
        disks += list->pages[i].shelf.count;
    return disks;
}

// Returns whether the stream goes on.
static bool gather(Stream *stream, Reading *all) {
    Reading part;
    const bool open = stream_read(stream, 0, &part);
    require_printable(part.error.text);
    if (part.error.text[0])
        all->error = part.error;
    for (size_t i = 0; i < part.list.count; i++)
        require_limits(&part.list.pages[i].shelf);
    REQUIRE(page_list_append(&all->list, &part.list));
    page_list_free(&part.list);
    return open;
}

// Through a pipe on standard input.
static Reading read_in_pieces(const char *text, size_t size, const ReadOptions *options, size_t piece) {
    int ends[2];
    REQUIRE(pipe(ends) == 0 && dup2(ends[0], STDIN_FILENO) == STDIN_FILENO && close(ends[0]) == 0);
    Reading all = {0};
    Stream *const stream = stream_open(NULL, options, &all.error);
    REQUIRE(stream);
    piece += size / MOST_PIECES;
    bool open = true;
    for (size_t at = 0; open && at < size; at += piece) {
        REQUIRE(write(ends[1], text + at, cs_fewer(piece, size - at)) > 0);
        open = gather(stream, &all);
    }
    REQUIRE(close(ends[1]) == 0);
    while (open)
        open = gather(stream, &all);
    stream_close(stream);
    return all;
}

static void require_round_trip(const PageList *list, WriteFormat format, size_t piece) {
    MemoryFile memory;
    REQUIRE(memory_file_open(&memory));
    char *const text =
        memory_file_close(&memory, write_pages(memory.stream, format, list->pages, NULL, list->count));
    Reading whole;
    REQUIRE(text && read_bytes(text, memory.size, "written", NULL, &whole));
    require_same(list, &whole.list);
    Reading streamed = read_in_pieces(text, memory.size, NULL, piece);
    REQUIRE(!streamed.error.text[0]);
    require_same(list, &streamed.list);
    page_list_free(&streamed.list);
    page_list_free(&whole.list);
    free(text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    if (size < OPTION_BYTES)
        return 0;
    const ReadOptions options = choose_options(data);
    const size_t piece = LONGEST_PIECE - choice(data[PIECE_BYTE], LONGEST_PIECE),
                 length = size - OPTION_BYTES;
    const char *const text = (const char *)data + OPTION_BYTES;
    Reading whole;
    const bool accepted = read_bytes(text, length, "input", &options, &whole);
    REQUIRE(accepted == (whole.list.count > 0) && accepted == !whole.error.text[0]);
    require_printable(whole.error.text);
    require_printable(whole.notes.text);
    // A quantity makes millions of disks from a few bytes, and the checks below would take minutes on them.
    if (count_disks(&whole.list) > MOST_DISKS) {
        page_list_free(&whole.list);
        return 0;
    }
    require_preview(text, length, options, &whole);
    Reading streamed = read_in_pieces(text, length, &options, piece);
    for (size_t i = 0; i < whole.list.count; i++) {
        require_limits(&whole.list.pages[i].shelf);
        require_verdicts(&whole.list.pages[i].shelf);
    }
    if (accepted) {
        require_round_trip(&whole.list, WRITE_CSV, piece);
        require_round_trip(&whole.list, WRITE_JSON, piece);
        // A stream cannot look ahead, so it may refuse a frame. It may not read one differently.
        if (!streamed.error.text[0])
            require_same(&whole.list, &streamed.list);
    }
    page_list_free(&streamed.list);
    page_list_free(&whole.list);
    return 0;
}
