// The side panel: the page, a file's faults, the selected disk and the bounds.
#include "app/view/describe.h"
#include "app/view/tracks.h"
#include "app/workspace/rules.h"
#include "base/memory.h"
#include "io/examples.h"
#include "window/panels/panels.h"

static void build_greedy_rules(Column *column) {
    for (size_t i = 0; i < GREEDY_RULES; i++) {
        Column indented = {column->ui, column->x + 18, column->y, column->width - 18};
        column_note(column, phrase("%zu.", i + 1).text);
        column_note(&indented, greedy_rules[i]);
        column->y = indented.y + 3;
    }
}

static void build_lesson(Column *column, const App *app) {
    if (app->lesson != SIZE_MAX) {
        column_section(column, phrase("LESSON %s", lessons[app->lesson].title).text);
        column_note(column, rules_bind(app->shown)
                                ? allow_in_words(workspace_page(app->shown)).text
                                : "Drag any disk. The caption follows for as long as it is true.");
        column_buttons(column, app, (CommandId[]){COMMAND_PRESENT}, (const char *[]){NULL}, 1);
    }
    if (!workspace_shows_steps(app->shown))
        return;
    column_section(column, "STEP BY STEP");
    if (workspace_steps(app->shown)->algorithm == COINSHELF_GREEDY &&
        app->shown->viewport.rules_area.height == 0)
        build_greedy_rules(column);
    else
        column_note(column, cs_algorithms[workspace_steps(app->shown)->algorithm].help);
}

static void build_page(Column *column, const App *app) {
    const Document *const document = &app->shown->document;
    if (!action_is_on(app, action_of(COMMAND_EDIT_LESSON)))
        return;
    column_section(column, phrase("PAGE %zu OF %zu", document->page + 1, document->list.count).text);
    column_buttons(column, app, (CommandId[]){COMMAND_ADD_PAGE, COMMAND_UPDATE_PAGE, COMMAND_PRESENT},
                   (const char *[]){"Add", "Update", NULL}, 3);
    column_buttons(column, app, (CommandId[]){COMMAND_GOAL, COMMAND_ALLOW}, (const char *[]){"Goal", "Allow"},
                   2);
    if (page_has_rules(document_page(document)))
        column_note(column,
                    phrase("Goal: %s\n%s",
                           document_page(document)->text[PAGE_GOAL] ? document_page(document)->text[PAGE_GOAL]
                                                                    : "none",
                           allow_in_words(document_page(document)).text)
                        .text);
}

static void build_instance(Column *column, const App *app) {
    const CsBounds *const bounds = &app->shown->results.bounds;
    if (rules_withhold(app->shown) || !column_fold(column, "BOUNDS AND FACTS"))
        return;
    Phrase disks = phrase_count(app->shown->placed.count);
    if (!workspace_shows_steps(app->shown) && !app->shown->placed.marks_outdated)
        phrase_append(&disks, ", %s hidden", phrase_count(app->shown->placed.hidden).text);
    column_value(
        column, "Disks", disks.text,
        "A hidden disk lies in a gap under other disks, so taking it away leaves the span as it is.");
    if (app->shown->placed.count == 0)
        return;
    if (!app->shown->results.bounds_current) {
        column_note(column, "Updating the bounds…");
        return;
    }
    column_value(column, "Largest : smallest", phrase_number(bounds->largest / bounds->smallest, 3).text,
                 "The ratio of the radii. Below 4, no disk can hide.");
    column_number(column, "Support bound", bounds->facts.support_bound,
                  phrase("No order is shorter than the total of the supports. That total is greatest with "
                         "radius %s as the unit, "
                         "and the greedy is never more than 4/3 of it.",
                         phrase_number(bounds->support_unit, 6).text)
                      .text);
    column_number(column, "Chain bound", bounds->facts.chain_bound,
                  phrase("No order is shorter than the shortest chain of some of its disks. Here the "
                         "strongest such bound comes "
                         "from the %s largest.",
                         phrase_count(bounds->chain_length).text)
                      .text);
    column_value(column, "Linear case", bounds->facts.kind == COINSHELF_LINEAR_CASE ? "yes" : "no",
                 "In a linear case no disk can hide, whatever the order, and the linear order is optimal.");
    column_note(column, describe_case(bounds).text);
}

static void build_sections(Column *column, const App *app, const Scene *scene) {
    // A phone shows little of the panel at a time, so the disk that was just tapped comes first.
    const bool selection_first = column->ui->screen != SCREEN_ROOMY &&
                                 app->shown->selection.slot != SIZE_MAX && !workspace_shows_steps(app->shown);
    if (selection_first)
        build_selection(column, app);
    build_page(column, app);
    build_lesson(column, app);
    if (!workspace_shows_steps(app->shown)) {
        build_watch(column, app);
        build_check(column, app);
        build_comparisons(column, app);
        build_construction(column, scene);
        if (!selection_first)
            build_selection(column, app);
    }
    build_instance(column, app);
}

void build_side_panel(Ui *ui, const App *app, Rect area, const Scene *scene) {
    canvas_fill(&ui->canvas, area, ui->theme->panel);
    canvas_fill(&ui->canvas,
                ui->screen == SCREEN_NARROW ? (Rect){area.x, area.y, area.width, 1}
                                            : (Rect){area.x, area.y, 1, area.height},
                ui->theme->rule);
    widget_hotspot(ui, area, HOTSPOT_POINTER, (Control){0});
    const double margin = 15;
    Column column = {ui, area.x + margin, scroller_begin(ui, &ui->panel, area), area.width - 2 * margin};
    if (scene)
        build_sections(&column, app, scene);
    else
        build_selection(&column, app);
    scroller_end(ui, &ui->panel, column.y + 12);
}
