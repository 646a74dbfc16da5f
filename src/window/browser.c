// The file browser, for opening, saving and exporting.
#include "app/saving.h"
#include "base/memory.h"
#include "paint/figure.h"
#include "window/dialogs.h"
#include "window/export.h"
#include "window/field.h"
#include "window/replacing.h"

#include <string.h>

static const double ROW_HEIGHT = 26;

typedef struct {
    const char *title, *verb, *hint;
} Wording;

static const Wording wordings[] = {
    [BROWSE_TO_OPEN] = {"Open", "Open", "A list of radii, a table or JSON. You can type a path."},
    [BROWSE_TO_COMPARE] = {"Compare with", "Compare", "Another placement of the same disks."},
    [BROWSE_TO_SAVE] = {"Save as", "Save", "End the name in .csv or .json."},
    [BROWSE_TO_EXPORT] = {"Export a figure", "Export", "The picture as it is now, without the controls."},
};

static void enter_folder(Ui *ui, const char *path) {
    Browser *const browser = &ui->browser;
    const Path folder = path_resolved(path);
    Listing listing;
    const int error = folder_list(folder.text, &listing);
    if (error) {
        ui->problem = phrase("Cannot open %s: %s.", path_name(folder.text), strerror(error));
        return;
    }
    listing_free(&browser->listing);
    browser->listing = listing;
    browser->folder = folder;
    browser->chosen = SIZE_MAX;
    ui->popup.offset = 0;
    ui->problem.text[0] = '\0';
    line_set(&ui->fields[FIELD_PATH].line, browser->purpose < BROWSE_TO_SAVE ? "" : browser->suggestion.text);
    field_focus(ui, FIELD_PATH);
}

static Phrase with_ending(const char *name, const char *ending) {
    const char *const dot = strrchr(name, '.');
    const bool has_extension = dot && dot > name && !strpbrk(dot, " /");
    return phrase("%.*s%s", (int)(has_extension ? dot - name : (ptrdiff_t)strlen(name)), name, ending);
}

static Phrase suggested_name(const Browser *browser, const Document *document) {
    if (browser->purpose == BROWSE_TO_EXPORT)
        return with_ending(document->name, figure_kinds[browser->format].extension);
    if (saving_in_place(document))
        return phrase("%s", document->name);
    if (document_shelf(document)->show)
        return with_ending(document->name, ".json");
    return with_ending(document->name, document->more_in_file && document->path ? "-disks.csv" : ".csv");
}

// FIGURE_FORMAT_COUNT if the name says none.
static size_t format_named(const char *name) {
    size_t format = 0;
    while (format < FIGURE_FORMAT_COUNT && !path_ends_in(name, figure_kinds[format].extension))
        format++;
    return format;
}

static bool can_export_pages(const Ui *ui) {
    return figure_kinds[ui->browser.format].has_pages &&
           (timeline_length(ui->app) > 1 || ui->app->steps.of_page);
}

static void choose_format(Ui *ui, size_t format) {
    Line *const line = &ui->fields[FIELD_PATH].line;
    ui->browser.format = format;
    ui->browser.suggestion = with_ending(line->text, figure_kinds[format].extension);
    line_set(line, ui->browser.suggestion.text);
    field_focus(ui, FIELD_PATH);
}

static void toggle_pages(Ui *ui, size_t argument) {
    (void)argument;
    ui->browser.one_page = !ui->browser.one_page;
}

static void build_formats(Ui *ui, Rect row) {
    const size_t typed = format_named(ui->fields[FIELD_PATH].line.text);
    if (typed < FIGURE_FORMAT_COUNT)
        ui->browser.format = typed;
    Rect place = {row.x, row.y, cs_min(62, row.width / 8), row.height};
    for (size_t format = 0; format < FIGURE_FORMAT_COUNT; format++) {
        widget_button(ui, place,
                      (Button){figure_kinds[format].name,
                               {choose_format, format},
                               BUTTON_OUTLINED,
                               ui->browser.format == format,
                               false});
        place.x += place.width + 5;
    }
    place.width = cs_min(150, rect_right(row) - place.x);
    place.x = rect_right(row) - place.width;
    if (can_export_pages(ui))
        widget_button(ui, place,
                      (Button){ui->browser.one_page ? "This page only" : "Every page",
                               {toggle_pages, 0},
                               BUTTON_OUTLINED,
                               !ui->browser.one_page,
                               false});
}

void open_browser(Ui *ui, BrowserPurpose purpose) {
    Browser *const browser = &ui->browser;
    const Document *const document = &ui->app->document;
    const Intent intent = ui->intent;
    ui_open_dialog(ui, DIALOG_BROWSER);
    ui->intent = intent;
    browser->purpose = purpose;
    browser->suggestion = suggested_name(browser, document);
    if (!browser->folder.text[0] || (document->path && purpose == BROWSE_TO_SAVE))
        browser->folder = path_folder(document->path ? document->path : "");
    enter_folder(ui, browser->folder.text);
    field_focus(ui, FIELD_PATH);
}

static void back_to_browser(Ui *ui, size_t argument) {
    (void)argument;
    ui->dialog = DIALOG_BROWSER;
    field_focus(ui, FIELD_PATH);
}

static bool export_target(Ui *ui) {
    const char *const path = ui->browser.target.text;
    ui->browser.format = format_named(path) % FIGURE_FORMAT_COUNT;
    if (!export_figure(ui->app, path, can_export_pages(ui) && !ui->browser.one_page, &ui->problem))
        return false;
    app_tell(ui->app, "Exported as %s", path);
    return true;
}

static void write_target(Ui *ui, size_t argument) {
    if (ui->browser.purpose == BROWSE_TO_EXPORT
            ? export_target(ui)
            : saving_write(ui->app, ui->browser.target.text, &ui->problem))
        go_ahead(ui, argument);
    else
        back_to_browser(ui, argument);
}

static void compare_with_target(Ui *ui) {
    ui_close_popup(ui, 0);
    comparing_add(ui->app, (Source){SOURCE_FILE, ui->browser.target.text}, &(ReadOptions){0},
                  action_is_on(ui->app, action_of(COMMAND_WATCH)));
}

static void accept(Ui *ui, size_t argument) {
    Browser *const browser = &ui->browser;
    Line name = ui->fields[FIELD_PATH].line;
    browser->target = path_in(browser->folder.text, name.text);
    if (!name.text[0]) {
        ui->problem = phrase("Choose a file, or type its name.");
    } else if (file_facts(browser->target.text).kind == FILE_FOLDER) {
        enter_folder(ui, browser->target.text);
    } else if (browser->purpose < BROWSE_TO_SAVE) {
        if (file_facts(browser->target.text).kind == FILE_MISSING)
            ui->problem =
                phrase("There is no file called %s.", phrase_excerpt(name.text, strlen(name.text), 60).text);
        else if (browser->purpose == BROWSE_TO_OPEN)
            replace_document(ui, (Intent){INTENT_FILE, browser->target});
        else
            compare_with_target(ui);
    } else {
        line_key(&name, KEY_END);
        if (browser->purpose == BROWSE_TO_EXPORT && format_named(name.text) == FIGURE_FORMAT_COUNT)
            line_insert(&name, figure_kinds[browser->format].extension);
        else if (browser->purpose == BROWSE_TO_SAVE && !saving_knows_format(name.text))
            line_insert(&name, ".csv");
        browser->target = path_in(browser->folder.text, name.text);
        if (file_facts(browser->target.text).kind == FILE_MISSING) {
            write_target(ui, argument);
        } else {
            ui->dialog = DIALOG_OVERWRITE;
            ui->focus = (Reaction){0};
        }
    }
}

static void choose(Ui *ui, size_t index) {
    const char *const name = ui->browser.listing.entries[index].name;
    ui->browser.chosen = index;
    ui->problem.text[0] = '\0';
    // A file may be called ~, which is not the home folder.
    line_set(&ui->fields[FIELD_PATH].line,
             name[0] == '~' ? path_in(".", phrase("./%s", name).text).text : name);
    field_focus(ui, FIELD_PATH);
}

static void click_entry(Ui *ui, size_t index) {
    const bool again = ui->browser.chosen == index;
    choose(ui, index);
    if (again)
        accept(ui, 0);
}

static void go_to(Ui *ui, size_t home) {
    enter_folder(ui, path_in(ui->browser.folder.text, home ? "~" : "..").text);
}

static bool browser_key(Ui *ui, Key key) {
    const size_t count = ui->browser.listing.count, chosen = ui->browser.chosen;
    if ((key != KEY_UP && key != KEY_DOWN) || count == 0)
        return false;
    choose(ui, cs_fewer(key == KEY_DOWN ? chosen + 1 : chosen - (chosen > 0), count - 1));
    const double top = ROW_HEIGHT * (double)ui->browser.chosen;
    ui->popup.offset = cs_clamp(ui->popup.offset, top + ROW_HEIGHT - ui->popup.area.height, top);
    return true;
}

static Phrase size_text(size_t bytes) {
    if (bytes < 1000)
        return phrase_counted(bytes, "byte");
    return bytes < 1000000 ? phrase("%zu kB", bytes / 1000) : phrase("%zu MB", bytes / 1000000);
}

static void build_entry(Ui *ui, Rect row, size_t index) {
    const FolderEntry *const entry = &ui->browser.listing.entries[index];
    const Theme *const theme = ui->theme;
    const bool folder = entry->facts.kind == FILE_FOLDER;
    const bool hovered = widget_hotspot(ui, row, HOTSPOT_POINTER, (Reaction){click_entry, index});
    if (hovered || ui->browser.chosen == index)
        canvas_box(&ui->canvas, row, 5, ui->browser.chosen == index ? theme->accent_wash : theme->raised,
                   NO_PEN);
    const double y = rect_centre(row).y;
    if (folder) {
        canvas_box(&ui->canvas, (Rect){row.x + 8, y - 7, 7, 5}, 1.5, theme->plank, NO_PEN);
        canvas_box(&ui->canvas, (Rect){row.x + 8, y - 5, 16, 11}, 2, theme->plank, NO_PEN);
    } else {
        canvas_box(&ui->canvas, (Rect){row.x + 11, y - 6.5, 10, 13}, 2, NO_COLOUR,
                   solid(theme->faint_ink, 1.2));
        canvas_text(&ui->canvas, (Point){rect_right(row) - 12, y}, ALIGN_RIGHT, FONT_SMALL, theme->soft_ink,
                    size_text(entry->facts.size).text);
    }
    text_within(&ui->canvas, (Point){row.x + 32, y}, ALIGN_LEFT, FONT_BODY, theme->ink, entry->name,
                row.width - 120);
}

static void build_list(Ui *ui, Rect area) {
    const size_t count = ui->browser.listing.count;
    canvas_box(&ui->canvas, area, 6, ui->theme->paper, solid(ui->theme->rule, 1));
    area = rect_inset(area, 3, 3);
    const double top = scroller_begin(ui, &ui->popup, area);
    for (size_t i = (size_t)(ui->popup.offset / ROW_HEIGHT);
         i < count && top + ROW_HEIGHT * (double)i < rect_bottom(area); i++)
        build_entry(ui, (Rect){area.x, top + ROW_HEIGHT * (double)i, area.width, ROW_HEIGHT}, i);
    if (count == 0)
        canvas_text(&ui->canvas, rect_centre(area), ALIGN_CENTRE, FONT_BODY, ui->theme->soft_ink,
                    "This folder is empty.");
    scroller_end(ui, &ui->popup, top + ROW_HEIGHT * (double)count);
}

static void build_folder_row(Ui *ui, Rect row) {
    widget_button(ui, (Rect){row.x, row.y, 52, row.height},
                  (Button){.text = "↑ Up", .reaction = {go_to, 0}, .style = BUTTON_OUTLINED});
    widget_button(ui, (Rect){row.x + 58, row.y, 58, row.height},
                  (Button){.text = "Home", .reaction = {go_to, 1}, .style = BUTTON_OUTLINED});
    // The end of a long path says the most.
    const char *const whole = ui->browser.folder.text, *shown = whole;
    while (text_width(&ui->canvas, FONT_BODY, shown) > row.width - 145 && *shown && strchr(shown + 1, '/'))
        shown = strchr(shown + 1, '/');
    text_within(&ui->canvas, (Point){row.x + 128, rect_centre(row).y}, ALIGN_LEFT, FONT_BODY,
                ui->theme->soft_ink, phrase("%s%s", shown == whole ? "" : "…", shown).text, row.width - 128);
}

static void build_browser(Ui *ui) {
    const Wording *const wording = &wordings[ui->browser.purpose];
    const Rect inside = widget_dialog(ui, 640, 440, wording->title);
    if (inside.height > 170) {
        build_folder_row(ui, (Rect){inside.x, inside.y, inside.width, 28});
        const double formats = ui->browser.purpose == BROWSE_TO_EXPORT ? 38 : 0;
        build_list(ui, (Rect){inside.x, inside.y + 36, inside.width, inside.height - 124 - formats});
        if (formats > 0)
            build_formats(ui, (Rect){inside.x, rect_bottom(inside) - 116, inside.width, 28});
    }
    widget_field(ui, (Rect){inside.x, cs_max(inside.y - 8, rect_bottom(inside) - 78), inside.width, 28},
                 FIELD_PATH);
    const char *const warning =
        ui->browser.purpose == BROWSE_TO_SAVE ? saving_warning(&ui->app->document) : NULL;
    if (!ui->problem.text[0])
        text_within(&ui->canvas, (Point){inside.x, rect_bottom(inside) - 15}, ALIGN_LEFT, FONT_SMALL,
                    ui->theme->soft_ink, warning ? warning : wording->hint, inside.width - 176);
    const Button buttons[] = {{.text = wording->verb, .reaction = {accept, 0}}, CANCEL_BUTTON};
    dialog_footer(ui, inside, buttons, COUNT_OF(buttons));
}

const Dialog browser_dialog = {build_browser, accept, browser_key};

static void build_overwrite(Ui *ui) {
    const Button buttons[] = {{.text = "Replace", .reaction = {write_target, 0}},
                              {.text = "Back", .reaction = {back_to_browser, 0}}};
    dialog_question(ui, phrase("Replace %s?", path_name(ui->browser.target.text)).text,
                    "A file of this name is already there. Everything in it will be lost, any other columns "
                    "or notes too.",
                    buttons, COUNT_OF(buttons));
}

const Dialog overwrite_dialog = {build_overwrite, write_target, NULL};
