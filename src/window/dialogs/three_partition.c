// The dialog that turns a 3-Partition instance into disks.
#include "base/memory.h"
#include "window/dialogs/dialogs.h"
#include "window/widgets/field.h"

static const char explanation[] =
    "Give 3m whole numbers with sum m·B, each between B/4 and B/2.\n"
    "They become 12m + 11 disks. These fit in a span of 2(m + 1) exactly when the "
    "numbers split into triples of sum B. For numbers that do not, try 33 33 33 33 33 35.";

void three_partition_begin(Ui *ui) {
    if (!ui->fields[FIELD_INTEGERS].line.text[0])
        field_show(ui, FIELD_INTEGERS, "26 30 33 35 37 39");
    field_focus(ui, FIELD_INTEGERS);
}

Outcome three_partition_accept(Ui *ui, Intent *intent) {
    const char *const text = ui->fields[FIELD_INTEGERS].line.text;
    CsIntegers integers = {0};
    if (!cs_integers_add(&integers, text, &ui->problem) || !cs_integers_valid(&integers, &ui->problem))
        return OUTCOME_STAY;
    *intent = (Intent){.kind = INTENT_REDUCTION, .name = path_of(text)};
    return OUTCOME_REPLACE;
}

void build_three_partition(Ui *ui) {
    const Rect inside =
        widget_dialog(ui, 580, ui->screen == SCREEN_NARROW ? 200 : 150, "From 3-Partition to disks");
    if (inside.height > 110)
        paragraph_draw(&ui->canvas, inside, ALIGN_LEFT, FONT_BODY, ui->theme->ink, explanation);
    widget_field(ui, (Rect){inside.x, cs_max(inside.y - 8, rect_bottom(inside) - 86), inside.width, 28},
                 FIELD_INTEGERS);
    const Button buttons[] = {{.text = "Construct", .control = {CONTROL_ACCEPT, 0}}, CANCEL_BUTTON};
    dialog_footer(ui, inside, buttons, COUNT_OF(buttons));
}
