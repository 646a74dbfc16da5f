// The part of the panel about the disks made from 3-Partition.
#include "window/panels/panels.h"

enum { GROUPS_SHOWN = 12 };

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
