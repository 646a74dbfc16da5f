#include "io/read/marks.h"

#include "io/read/names.h"
#include "io/read/numbers.h"

static void watch_mark(MarkUse *use, Slice text, char mark) {
    double value = 0;
    const bool three_decimals = slice_length(text) > 4 && text.end[-4] == mark;
    if (three_decimals ? use->decimal && use->doubtful.start : use->decimal || !slice_has(text, mark))
        return;
    if (number_could_be_thousands(text, mark))
        use->doubtful = use->doubtful.start ? use->doubtful : text;
    else if (!use->decimal)
        use->decimal = number_parse_cell(text, mark == ',' ? DECIMAL_COMMA : DECIMAL_POINT, &value);
}

void marks_see(MarksSeen *marks, Slice cell) {
    if (!slice_empty(cell) && !is_digit(cell.end[-1]))
        (void)number_take_unit(&cell);
    watch_mark(&marks->point, cell, '.');
    watch_mark(&marks->comma, cell, ',');
}

MarkVerdict marks_judge(MarksSeen read, MarksSeen others, bool semicolons) {
    const Slice point = read.point.doubtful, comma = read.comma.doubtful;
    if (point.start && read.comma.decimal)
        return (MarkVerdict){MARK_UNDECIDED, DECIMAL_AUTO, point};
    if (comma.start && (read.point.decimal || (point.start && others.point.decimal == others.comma.decimal)))
        return (MarkVerdict){MARK_UNDECIDED, DECIMAL_AUTO, comma};
    if (read.point.decimal || read.comma.decimal)
        return (MarkVerdict){MARK_CLEAR, DECIMAL_AUTO, {0}};
    if (comma.start && others.point.decimal)
        return (MarkVerdict){others.comma.decimal ? MARK_UNDECIDED : MARK_ASSUMED, DECIMAL_POINT, comma};
    if (point.start && others.comma.decimal && !others.point.decimal)
        return (MarkVerdict){MARK_ASSUMED, DECIMAL_COMMA, point};
    if (comma.start && !others.comma.decimal)
        return (MarkVerdict){semicolons ? MARK_ASSUMED : MARK_UNDECIDED, DECIMAL_COMMA, comma};
    if (point.start && semicolons && !others.point.decimal)
        return (MarkVerdict){MARK_ASSUMED, DECIMAL_POINT, point};
    return (MarkVerdict){MARK_CLEAR, DECIMAL_AUTO, {0}};
}
