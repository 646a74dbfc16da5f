#include "io/read/guess/grid.h"

#include "base/memory.h"
#include "io/read/guess/header.h"
#include "io/read/numbers.h"

typedef struct {
    Slice text;
    size_t width, numbers;
    size_t names; // Cells with words count once, and twice if they are known names.
    bool lacks_value;
} GridLine;

typedef struct {
    GridLine lines[SAMPLED_LINES];
    size_t count;
    Separator separator;
} Sample;

static bool stands_for_nothing(Slice cell) {
    static const char *const marks[] = {"n/a", "na", "nan", "null", "none", "unknown", "?", "-", "–", "—"};
    for (size_t i = 0; i < COUNT_OF(marks); i++)
        if (slice_is(cell, marks[i]))
            return true;
    return false;
}

static GridLine cut_line(Slice text, Separator separator) {
    GridLine line = {.text = text};
    RowCursor row = {.rest = text, .separator = separator};
    for (Cell cell; row_next(&row, &cell); line.width++) {
        Slice unit = cell.text;
        if (is_number(cell.text))
            line.numbers++;
        else if (stands_for_nothing(cell.text))
            line.lacks_value = true;
        else if (slice_has_word(cell.text) && slice_empty(take_unit(&unit)))
            line.names += column_named(cell.text).role == ROLE_OTHER ? 1 : 2;
    }
    line.numbers = row.broken ? 0 : line.numbers;
    return line;
}

// A header may hold numbers, such as years, but then fewer than the row under it, and more words.
static bool is_row(const Sample *sample, size_t i) {
    const GridLine *const line = &sample->lines[i], *const next = i + 1 < sample->count ? line + 1 : line;
    return line->numbers > 0 && (line->lacks_value || next->width != line->width ||
                                 line->numbers >= next->numbers || line->names <= next->names);
}

// Among the lines of the table's width just above its first row, the one with most names is the header.
// Those under it are rows, however bad. Where the names matter, the upper of two wins, as units stand below.
static void find_head(const Sample *sample, size_t first_row, Slice text, bool by_names, Description *table) {
    const size_t width = table->claims.width;
    size_t names = 0;
    table->header = (Slice){0};
    table->rows = (Slice){sample->lines[first_row].text.start, text.end};
    for (size_t i = first_row; i-- > 0 && sample->lines[i].width == width;) {
        const GridLine *const line = &sample->lines[i];
        if (line->lacks_value && names == 0) {
            table->rows.start = line->text.start;
        } else if (!line->lacks_value && line->names > 0 &&
                   (line->names > names || (line->names == names && by_names))) {
            names = line->names;
            table->header = line->text;
            table->rows.start = sample->lines[i + 1].text.start;
        }
    }
    // numpy writes its header as a comment.
    Slice above = {text.start, table->rows.start}, comment = {0};
    for (Slice line; names == 0 && next_filled_line(&above, &line);)
        comment = slice_trim(line);
    if (slice_skip(&comment, "#") && cut_line(comment, sample->separator).width == width)
        table->header = comment;
}

// Each row counts by its share of numbers, so that a title with a number in it counts for little.
static double weigh_rows(const Sample *sample, size_t first, size_t *rows) {
    const size_t width = sample->lines[first].width;
    const bool headed = first > 0 && sample->lines[first - 1].width == width &&
                        sample->lines[first - 1].names > 0 && !is_row(sample, first - 1);
    double weight = headed ? (width > 1 ? 1 : 0.5) : 0;
    for (const GridLine *line = sample->lines + first; line < sample->lines + sample->count; line++) {
        if (line->width == width && line->numbers > 0) {
            ++*rows;
            weight += (double)line->numbers / (double)width;
        }
    }
    return weight;
}

size_t grid_find(Slice text, GridHints hints, Description *table) {
    const Separator only = hints.separator;
    double best = 0;
    size_t best_rows = 0;
    for (Sample sample = {.separator = SEPARATOR_NONE}; sample.separator < SEPARATOR_COUNT;
         sample.separator++) {
        if (only != SEPARATOR_AUTO && sample.separator != only)
            continue;
        sample.count = 0;
        for (Slice rest = text, line; sample.count < SAMPLED_LINES && next_row_line(&rest, &line) &&
                                      slice_length(line) <= LONGEST_HEADER;)
            sample.lines[sample.count++] = cut_line(line, sample.separator);
        for (size_t first = 0; first < sample.count; first++) {
            const size_t cells = sample.lines[first].width;
            const bool known =
                best_rows > 0 && table->separator == sample.separator && table->claims.width == cells;
            if (known || (hints.width && cells != hints.width) || cells < hints.least_width ||
                !is_row(&sample, first) ||
                (cells == 1 && sample.separator != SEPARATOR_NONE && only == SEPARATOR_AUTO))
                continue;
            size_t rows = 0;
            const double weight = weigh_rows(&sample, first, &rows);
            if (weight > best) {
                best = weight;
                best_rows = rows;
                table->separator = sample.separator;
                table->claims = (Claims){.width = cells};
                table->row_names = false;
                find_head(&sample, first, text, hints.width == 0 && cells > 1, table);
            }
        }
    }
    return best_rows;
}
