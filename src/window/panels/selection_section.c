// The part of the panel about the selected disk or run.
#include "app/view/describe.h"
#include "app/view/wording.h"
#include "base/memory.h"
#include "window/panels/panels.h"
#include "window/widgets/field.h"

#include <string.h>

enum { TYPED_LENGTH = 7 };

static void build_field(Column *column, FieldId id, const char *name, const char *value, const char *brief,
                        const char *meaning) {
    const Rect row = column_name(column, name, meaning);
    const double width = column->width - 76;
    const Rect box = {rect_right(row) - width, row.y + 1, width, row.height - 3};
    field_show(column->ui, id, value);
    widget_brief_field(column->ui, box, id, brief);
    if (field_focused(column->ui) != id)
        widget_tip(column->ui, box, meaning);
}

// A number that is short enough to have been typed is not rounded.
static void build_number_field(Column *column, FieldId id, const char *name, double value,
                               const char *meaning) {
    const Phrase full = phrase_number(value, 12), rounded = phrase_number(value, READ_DIGITS);
    build_field(column, id, name, full.text, strlen(full.text) <= TYPED_LENGTH ? full.text : rounded.text,
                phrase("%s\n%s", phrase_exact(value).text, meaning).text);
}

static void build_run(Column *column, const App *app) {
    const DiskRun run = app->shown->selection.run;
    const double span = placement_span(&app->shown->placed);
    column_section(column, "SELECTED RUN");
    column_value(column, "Disks",
                 phrase("%s to %s", describe_name(app->shown, run.first).text,
                        describe_name(app->shown, run.last).text)
                     .text,
                 "Neighbours that can be turned around as one.");
    column_number(column, "Span if reversed", run.reversed_span, "Placed tightly.");
    column_card(column,
                cs_meets_bound(span, run.reversed_span) ? column->ui->theme->raised
                                                        : column->ui->theme->good_wash,
                phrase("Reversed: %s", change_text(span, run.reversed_span).text).text,
                describe_run(app->shown).text);
    column_buttons(column, app, (CommandId[]){COMMAND_REVERSE}, (const char *[]){NULL}, 1);
    column_buttons(column, app, (CommandId[]){COMMAND_MEASURE, COMMAND_GHOST},
                   (const char *[]){"Measure", "Ghost"}, 2);
}

void build_selection(Column *column, const App *app) {
    Ui *const ui = column->ui;
    const size_t slot = app->shown->selection.slot;
    if (run_is_marked(app->shown->selection.run)) {
        build_run(column, app);
        return;
    }
    column_section(column, "SELECTED DISK");
    if (slot == SIZE_MAX) {
        column_note(column, phrase("%s a disk to change it, and to see what it does to the span.",
                                   ui->finger ? "Tap" : "Click")
                                .text);
        return;
    }
    const double radius = app->shown->placed.radius[slot];
    const uint32_t id = app->shown->placed.id[slot];
    const Label label = labels_get(&workspace_shelf(app->shown)->labels, id);
    build_field(column, FIELD_NAME, "Name", label.text, label.text, "What the disk is called.");
    build_number_field(column, FIELD_RADIUS, "Radius", radius, "A number, or a fraction such as 33/100.");
    build_number_field(column, FIELD_DIAMETER, "Diameter", 2 * radius, "Twice the radius.");
    const char *const size_meaning =
        "The square root of the radius. Touching disks of sizes a and b stand 2ab apart.";
    if (app->shown->construction.groups && !app->shown->previewing) {
        const Phrase fraction = phrase("%s", cs_reduction_size(&app->shown->construction.reduction, id).text);
        build_field(column, FIELD_SIZE, "Size √r", fraction.text, fraction.text, size_meaning);
    } else {
        build_number_field(column, FIELD_SIZE, "Size √r", sqrt(radius), size_meaning);
    }
    build_plot(column, app);
    column_number(column, "Footpoint", app->shown->placed.x[slot], "Where the disk touches the shelf.");
    column_value(column, "Touches", describe_contacts(app->shown, slot).text,
                 "The disks and walls that it leans on.");
    const Standing standing = describe_standing(app->shown);
    column_card(column, standing.hidden ? ui->theme->hidden_wash : ui->theme->raised, standing.headline.text,
                standing.detail.text);
    static const CommandId buttons[] = {COMMAND_DUPLICATE, COMMAND_REMOVE};
    column_buttons(column, app, buttons, (const char *[]){NULL, NULL}, COUNT_OF(buttons));
}
