// A table that runs sideways: each line is a column.
#include "io/read/parsers.h"
#include "io/read/record.h"

// A line without a role is named also under --columns, since it could be a row of an upright table.
static void name_spare_lines(Builder *builder, const Description *table) {
    for (size_t i = 0; i < table->claims.width; i++) {
        Slice name;
        const RowCursor values = sideways_line(table, i, &name);
        if (claims_role(&table->claims, i) < ROLE_STEP)
            continue;
        if (slice_has_digit(values.rest) && !builder->options->columns)
            builder_leave_out(builder, name);
        else
            builder_leave_out_line(builder, table->lines[i]);
    }
}

static bool add_records(Builder *builder, const Description *table) {
    const Claims *const claims = &table->claims;
    RowCursor rows[ROLE_STEP]; // the roles before it are those of a disk
    Slice name;
    for (size_t role = 0; role < ROLE_STEP; role++)
        rows[role] = claims->taken[role] ? sideways_line(table, claims->column[role], &name)
                                         : (RowCursor){.ended = true};
    Record record = {.source = table->lines[claims->column[ROLE_MEASURE]]};
    for (;;) {
        bool ended = true, blank = true;
        for (size_t role = 0; role < ROLE_STEP; role++) {
            Cell cell = {{record.source.end, record.source.end}, false};
            ended &= !row_next(&rows[role], &cell);
            blank &= slice_empty(cell.text);
            record.value[role] = (Value){cell.text, cell.text, false};
        }
        if (ended)
            return true;
        record.summary = names_summary(record.value[ROLE_LABEL].text);
        if (record.summary)
            record.source = record.value[ROLE_LABEL].source;
        if (!blank && !record_add_disks(builder, claims, &record))
            return false;
    }
}

bool parse_sideways(Builder *builder, const Description *table) {
    builder->reading->more_in_file = true;
    name_spare_lines(builder, table);
    return add_records(builder, table) && builder_claim_span_of_file(builder, table->span);
}
