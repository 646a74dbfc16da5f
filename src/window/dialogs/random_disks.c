// The dialog for a random instance.
#include "base/memory.h"
#include "window/dialogs/dialogs.h"
#include "window/front_end.h"
#include "window/widgets/field.h"

#include <errno.h>
#include <string.h>

enum { FAMILIES_PER_ROW = 3 };

static const char *const family_titles[CS_FAMILY_COUNT] = {"Uniform",  "Log-uniform", "Greedy trap",
                                                           "Harmonic", "Pareto",      "Log-normal"};

void random_disks_begin(Ui *ui, CsRecipe *recipe) {
    if (recipe->most == 0)
        *recipe = (CsRecipe){CS_LOG_UNIFORM, 12, 1, 100, 0};
    field_show(ui, FIELD_DISKS, phrase("%zu", recipe->count).text);
    field_show(ui, FIELD_LEAST, phrase_exact(recipe->least).text);
    field_show(ui, FIELD_MOST, phrase_exact(recipe->most).text);
    field_show(ui, FIELD_SEED, phrase("%llu", (unsigned long long)recipe->seed + 1).text);
    field_focus(ui, FIELD_DISKS);
}

static bool read_seed(const char *text, uint64_t *seed) {
    errno = 0;
    *seed = strtoull(text, NULL, 10);
    return *text && strspn(text, "0123456789") == strlen(text) && errno == 0;
}

// Returns what is wrong, or nothing.
static Phrase read_recipe(const Ui *ui, CsRecipe *recipe) {
    double count;
    if (!field_number(ui, FIELD_DISKS, &count) || count < 0 || count != floor(count))
        return phrase("The number of disks must be a whole number.");
    if (ui->front_end->most_disks > 0 && count > (double)ui->front_end->most_disks)
        return phrase("A shelf here holds at most %s disks.", phrase_count(ui->front_end->most_disks).text);
    recipe->count = (size_t)cs_min(count, COINSHELF_MAX_DISKS + 1.0);
    if (!cs_heavy_tailed(recipe->family) &&
        (!field_number(ui, FIELD_LEAST, &recipe->least) || !field_number(ui, FIELD_MOST, &recipe->most)))
        return phrase("Both radii must be numbers.");
    if (!read_seed(ui->fields[FIELD_SEED].line.text, &recipe->seed))
        return phrase("The seed must be a whole number below 2⁶⁴.");
    const char *const fault = cs_recipe_fault(*recipe);
    return phrase("%s", fault ? fault : "");
}

Outcome random_disks_use(Ui *ui, Dialogs *dialogs, Control control) {
    if (control.kind == CONTROL_CHOICE) {
        dialogs->recipe.family = (CsFamily)control.argument;
        if (cs_heavy_tailed(dialogs->recipe.family))
            field_focus(ui, FIELD_DISKS);
        return OUTCOME_STAY;
    }
    CsRecipe recipe = dialogs->recipe;
    ui->problem = read_recipe(ui, &recipe);
    if (ui->problem.text[0])
        return OUTCOME_STAY;
    dialogs->recipe = recipe;
    dialogs->chosen = (Intent){.kind = INTENT_RANDOM, .recipe = recipe};
    return OUTCOME_REPLACE;
}

static void show_fixed(Ui *ui, Rect *area, const char *name, const char *value) {
    const Rect row = dialog_row(ui, area, name);
    text_within(&ui->canvas, (Point){row.x + 8, rect_centre(row).y}, ALIGN_LEFT, FONT_BODY,
                ui->theme->soft_ink, value, row.width - 8);
}

void build_random_disks(Ui *ui, CsFamily chosen) {
    const Rect inside = widget_dialog(ui, 480, 266, "Random disks");
    Rect area = inside;
    Rect row = {0};
    for (CsFamily family = 0; family < CS_FAMILY_COUNT; family++) {
        if (family % FAMILIES_PER_ROW == 0) {
            row = dialog_row(ui, &area, ui->screen == SCREEN_NARROW ? "" : family ? "Heavy tails" : "Radii");
            if (ui->screen == SCREEN_NARROW)
                row = (Rect){area.x, row.y, area.width, row.height};
            row.width = (row.width + 6) / FAMILIES_PER_ROW - 6;
        }
        widget_button(
            ui, row,
            (Button){
                family_titles[family], {CONTROL_CHOICE, family}, BUTTON_OUTLINED, chosen == family, false});
        row.x += row.width + 6;
    }
    widget_field(ui, dialog_row(ui, &area, "Disks"), FIELD_DISKS);
    if (cs_heavy_tailed(chosen)) {
        static const char *const limits[][2] = {
            {"1 / disks", "1"}, {"1", "No limit"}, {"No limit", "No limit"}};
        show_fixed(ui, &area, "Smallest radius", limits[chosen - CS_HARMONIC][0]);
        show_fixed(ui, &area, "Largest radius", limits[chosen - CS_HARMONIC][1]);
    } else {
        widget_field(ui, dialog_row(ui, &area, "Smallest radius"), FIELD_LEAST);
        widget_field(ui, dialog_row(ui, &area, "Largest radius"), FIELD_MOST);
    }
    widget_field(ui, dialog_row(ui, &area, "Seed"), FIELD_SEED);
    const Button buttons[] = {{.text = "Create", .control = {CONTROL_ACCEPT, 0}}, CANCEL_BUTTON};
    dialog_footer(ui, inside, buttons, COUNT_OF(buttons));
}
