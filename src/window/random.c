// The dialog for a random instance.
#include "base/memory.h"
#include "window/dialogs.h"
#include "window/field.h"
#include "window/replacing.h"

#include <errno.h>
#include <string.h>

static const char *const family_titles[CS_FAMILY_COUNT] = {"Uniform", "Log-uniform", "Greedy trap"};

void open_random(Ui *ui, size_t argument) {
    (void)argument;
    if (ui->recipe.most == 0)
        ui->recipe = (CsRecipe){CS_LOG_UNIFORM, 12, 1, 100, 0};
    ui_open_dialog(ui, DIALOG_RANDOM);
    field_show(ui, FIELD_DISKS, phrase("%zu", ui->recipe.count).text);
    field_show(ui, FIELD_LEAST, phrase_exact(ui->recipe.least).text);
    field_show(ui, FIELD_MOST, phrase_exact(ui->recipe.most).text);
    field_show(ui, FIELD_SEED, phrase("%llu", (unsigned long long)ui->recipe.seed + 1).text);
    field_focus(ui, FIELD_DISKS);
}

static bool read_seed(const char *text, uint64_t *seed) {
    errno = 0;
    *seed = strtoull(text, NULL, 10);
    return *text && strspn(text, "0123456789") == strlen(text) && errno == 0;
}

static const char *read_recipe(const Ui *ui, CsRecipe *recipe) {
    double count;
    if (!field_number(ui, FIELD_DISKS, &count) || count < 0 || count != floor(count))
        return "The number of disks must be a whole number.";
    recipe->count = (size_t)cs_min(count, COINSHELF_MAX_DISKS + 1.0);
    if (!field_number(ui, FIELD_LEAST, &recipe->least) || !field_number(ui, FIELD_MOST, &recipe->most))
        return "Both radii must be numbers.";
    if (!read_seed(ui->fields[FIELD_SEED].line.text, &recipe->seed))
        return "The seed must be a whole number below 2⁶⁴.";
    return cs_recipe_fault(*recipe);
}

static void create(Ui *ui, size_t argument) {
    (void)argument;
    CsRecipe recipe = ui->recipe;
    const char *const fault = read_recipe(ui, &recipe);
    if (fault) {
        ui->problem = phrase("%s", fault);
        return;
    }
    ui->recipe = recipe;
    replace_document(ui, (Intent){.kind = INTENT_RANDOM});
}

static void choose_family(Ui *ui, size_t family) {
    ui->recipe.family = (CsFamily)family;
}

static void build_random(Ui *ui) {
    const Rect inside = widget_dialog(ui, 480, 230, "Random disks");
    Rect area = inside;
    Rect row = dialog_row(ui, &area, "Radii");
    row.width = (row.width + 6) / CS_FAMILY_COUNT - 6;
    for (CsFamily family = 0; family < CS_FAMILY_COUNT; family++) {
        widget_button(ui, row,
                      (Button){family_titles[family],
                               {choose_family, family},
                               BUTTON_OUTLINED,
                               ui->recipe.family == family,
                               false});
        row.x += row.width + 6;
    }
    widget_field(ui, dialog_row(ui, &area, "Disks"), FIELD_DISKS);
    widget_field(ui, dialog_row(ui, &area, "Smallest radius"), FIELD_LEAST);
    widget_field(ui, dialog_row(ui, &area, "Largest radius"), FIELD_MOST);
    widget_field(ui, dialog_row(ui, &area, "Seed"), FIELD_SEED);
    const Button buttons[] = {{.text = "Create", .reaction = {create, 0}}, CANCEL_BUTTON};
    dialog_footer(ui, inside, buttons, COUNT_OF(buttons));
}

const Dialog random_dialog = {build_random, create, NULL};
