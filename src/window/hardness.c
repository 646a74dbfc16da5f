// The hardness construction in the window: its dialog, and its part of the panel.
#include "base/memory.h"
#include "window/dialogs.h"
#include "window/field.h"
#include "window/parts.h"
#include "window/replacing.h"

static const char explanation[] =
    "Give 3m whole numbers with sum m·B, each between B/4 and B/2.\n"
    "They become 12m + 11 disks. These fit in a span of 2(m + 1) exactly when the "
    "numbers split into triples of sum B. For numbers that do not, try 33 33 33 33 33 35.";

enum { GROUPS_SHOWN = 12 };

void open_reduction(Ui *ui, size_t argument) {
    (void)argument;
    ui_open_dialog(ui, DIALOG_REDUCTION);
    if (!ui->fields[FIELD_INTEGERS].line.text[0])
        field_show(ui, FIELD_INTEGERS, "26 30 33 35 37 39");
    field_focus(ui, FIELD_INTEGERS);
}

static void construct(Ui *ui, size_t argument) {
    (void)argument;
    const char *const text = ui->fields[FIELD_INTEGERS].line.text;
    CsIntegers integers = {0};
    if (cs_integers_add(&integers, text, &ui->problem) && cs_integers_valid(&integers, &ui->problem))
        replace_document(ui, (Intent){INTENT_REDUCTION, path_of(text)});
}

static void build_reduction(Ui *ui) {
    const Rect inside = widget_dialog(ui, 580, 150, "From 3-Partition to disks");
    if (inside.height > 110)
        paragraph_draw(&ui->canvas, inside, ALIGN_LEFT, FONT_BODY, ui->theme->ink, explanation);
    widget_field(ui, (Rect){inside.x, cs_max(inside.y - 8, rect_bottom(inside) - 86), inside.width, 28},
                 FIELD_INTEGERS);
    const Button buttons[] = {{.text = "Construct", .reaction = {construct, 0}}, CANCEL_BUTTON};
    dialog_footer(ui, inside, buttons, COUNT_OF(buttons));
}

const Dialog reduction_dialog = {build_reduction, construct, NULL};

static void build_legend(Column *column) {
    for (CsRole role = 0; role < CS_ROLE_COUNT; role++) {
        const CsRoleFacts *const facts = &cs_roles[role];
        const Colour colour = role_colour(column->ui->theme, role);
        canvas_circle(&column->ui->canvas, (Point){column->x + 6, column->y + 13.5}, 6, faded(colour, 0.45),
                      solid(colour, 1.4));
        Column indented = {column->ui, column->x + 20, column->y, column->width - 20};
        Phrase size = phrase("%llu", (unsigned long long)facts->numerator);
        if (facts->denominator > 1)
            phrase_append(&size, "/%llu", (unsigned long long)facts->denominator);
        column_value(&indented, facts->name, facts->numerator ? size.text : "by its number",
                     facts->numerator ? "Its size: the square root of its radius."
                                      : "For the number a, its size is 17(a + 33B) / (3300B).");
        column->y = indented.y;
    }
}

void build_construction(Column *column, const Scene *scene) {
    const CsReduction *const reduction = scene->reduction;
    if (!scene->groups)
        return;
    const double aim = 2.0 * (double)(reduction->triples + 1), span = placement_span(scene->tracks[0].placed);
    const bool fits = cs_meets_bound(span, aim) && !scene->tracks[0].placed->overlapping;
    column_section(column, "3-PARTITION");
    column_card(column, fits ? column->ui->theme->good_wash : column->ui->theme->fault_wash,
                fits ? phrase("Span exactly %g", aim).text
                     : phrase("Span %g + %s", aim, phrase_number(span - aim, 3).text).text,
                fits ? phrase("So each triple sums to %llu.", (unsigned long long)reduction->target).text
                     : phrase("Drag one number onto another to swap them. Each gap should sum to B = %llu.",
                              (unsigned long long)reduction->target)
                           .text);
    for (size_t i = 0; i < cs_fewer(reduction->triples, GROUPS_SHOWN); i++)
        column_value(column, phrase("Gap %zu", i + 1).text, cs_group_text(&scene->groups[i]).text,
                     "The partition disks between two outer frame disks.");
    if (reduction->triples > GROUPS_SHOWN)
        column_note(column, "Zoom in to read the others under the shelf.");
    column->y += 6;
    build_legend(column);
}
