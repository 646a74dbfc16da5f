// The file browser, for opening, saving and exporting.
#include "app/document/saving.h"
#include "app/workspace/timeline.h"
#include "base/memory.h"
#include "io/read/read.h"
#include "io/web_page.h"
#include "window/dialogs/dialogs.h"
#include "window/front_end.h"
#include "window/widgets/field.h"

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

// A front end with a picker of its own has no folders for the user to see, so only a name is asked for.
static bool shows_folders(const Ui *ui) {
    return !ui->front_end->request_file;
}

static void enter_folder(Ui *ui, Browser *browser, const char *path) {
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

static Phrase suggested_name(const Ui *ui, const Browser *browser, const Document *document) {
    if (browser->purpose == BROWSE_TO_EXPORT)
        return with_ending(document->name, ui->front_end->formats[browser->format].extension);
    if (saving_in_place(document))
        return phrase("%s", document->name);
    if (page_is_lesson(document_page(document)))
        return with_ending(document->name, ".json");
    return with_ending(document->name, document->more_in_file && document->path ? "-disks.csv" : ".csv");
}

// The number of formats if the name says none.
static size_t format_named(const Ui *ui, const char *name) {
    size_t format = 0;
    while (format < ui->front_end->format_count &&
           !path_ends_in(name, ui->front_end->formats[format].extension))
        format++;
    return format;
}

bool browser_offers_pages(const Ui *ui, const Browser *browser, const App *app) {
    return ui->front_end->formats[browser->format].has_pages &&
           (timeline_length(app->shown) > 1 || workspace_steps(app->shown)->of_page);
}

// A web page holds all the shelves, and its reader chooses how they look.
static bool exports_web_page(const Ui *ui, const Browser *browser) {
    return strcmp(ui->front_end->formats[browser->format].extension, WEB_PAGE_ENDING) == 0;
}

static bool offers_width(const Ui *ui, const Browser *browser) {
    return browser->purpose == BROWSE_TO_EXPORT && !exports_web_page(ui, browser);
}

static void choose_format(Ui *ui, Browser *browser, size_t format) {
    TextLine *const line = &ui->fields[FIELD_PATH].line;
    browser->format = format;
    browser->suggestion = with_ending(line->text, ui->front_end->formats[format].extension);
    line_set(line, browser->suggestion.text);
    field_focus(ui, FIELD_PATH);
}

static const double FORMATS_HEIGHT = 38;

static void build_formats(Ui *ui, const App *app, Browser *browser, Rect row) {
    const size_t typed = format_named(ui, ui->fields[FIELD_PATH].line.text);
    if (typed < ui->front_end->format_count)
        browser->format = typed;
    // On a narrow screen the formats have a row of their own, over the switches.
    const bool narrow = ui->screen == SCREEN_NARROW;
    const double share = narrow ? (row.width + 5) / (double)ui->front_end->format_count - 5 : row.width / 14;
    Rect place = {row.x, row.y - (narrow ? FORMATS_HEIGHT : 0), cs_min(54, share), row.height};
    for (size_t format = 0; format < ui->front_end->format_count; format++) {
        const char *const name = ui->front_end->formats[format].name;
        place.width = cs_max(cs_min(54, share), text_width(&ui->canvas, FONT_BODY, name) + 16);
        widget_button(
            ui, place,
            (Button){name, {CONTROL_CHOICE, format}, BUTTON_OUTLINED, browser->format == format, false});
        place.x += place.width + 5;
    }
    if (exports_web_page(ui, browser))
        return;
    place =
        narrow ? (Rect){row.x, row.y, 54, row.height} : (Rect){place.x + 8, row.y, place.width, row.height};
    if (app->settings.dark) {
        widget_button(ui, place,
                      (Button){"Dark", {CONTROL_DARK_FIGURE, 0}, BUTTON_OUTLINED, browser->dark, false});
        widget_tip(ui, place, "Keep the dark theme. Otherwise the figure is light, for paper.");
        place.x += place.width + 5;
    }
    if (app->shown->viewport.caption.text[0]) {
        place.width = 72;
        widget_button(
            ui, place,
            (Button){
                "Caption", {CONTROL_FIGURE_CAPTION, 0}, BUTTON_OUTLINED, !browser->without_caption, false});
        widget_tip(ui, place, "Switch it off to leave the caption out, as for a figure in a paper.");
        place.x += place.width + 5;
    }
    place.width = cs_min(130, rect_right(row) - place.x);
    place.x = rect_right(row) - place.width;
    if (browser_offers_pages(ui, browser, app))
        widget_button(ui, place,
                      (Button){browser->one_page ? "This page only" : "Every page",
                               {CONTROL_EVERY_PAGE, 0},
                               BUTTON_OUTLINED,
                               !browser->one_page,
                               false});
}

static void choose(Ui *ui, Browser *browser, size_t index) {
    const char *const name = browser->listing.entries[index].name;
    browser->chosen = index;
    ui->problem.text[0] = '\0';
    // A file may be called ~, which is not the home folder.
    line_set(&ui->fields[FIELD_PATH].line,
             name[0] == '~' ? path_in(".", phrase("./%s", name).text).text : name);
    field_focus(ui, FIELD_PATH);
}

void browser_begin(Ui *ui, Browser *browser, const Document *document, BrowserPurpose purpose) {
    browser->purpose = purpose;
    browser->suggestion = suggested_name(ui, browser, document);
    if (!browser->folder.text[0] || (document->path && purpose == BROWSE_TO_SAVE))
        browser->folder = path_folder(document->path ? document->path : "");
    if (shows_folders(ui))
        enter_folder(ui, browser, browser->folder.text);
    else
        line_set(&ui->fields[FIELD_PATH].line, browser->suggestion.text);
    field_focus(ui, FIELD_PATH);
}

void browser_choose_web_page(Ui *ui, Browser *browser) {
    choose_format(ui, browser, format_named(ui, "page" WEB_PAGE_ENDING));
}

void browser_return(Ui *ui, Dialogs *dialogs) {
    dialogs->open = DIALOG_BROWSER;
    field_focus(ui, FIELD_PATH);
}

static Outcome accept_for_writing(Ui *ui, Dialogs *dialogs, TextLine name) {
    Browser *const browser = &dialogs->browser;
    line_key(&name, KEY_END);
    if (browser->purpose == BROWSE_TO_SAVE)
        line_insert(&name, saving_knows_format(name.text)                    ? ""
                           : path_ends_in(browser->suggestion.text, ".json") ? ".json"
                                                                             : ".csv");
    else if (format_named(ui, name.text) == ui->front_end->format_count)
        line_insert(&name, ui->front_end->formats[browser->format].extension);
    else
        browser->format = format_named(ui, name.text);
    const char *const width = ui->fields[FIELD_WIDTH].line.text;
    browser->width = 0;
    if (offers_width(ui, browser) && width[0] && !read_typed_width(width, &browser->width)) {
        field_focus(ui, FIELD_WIDTH);
        ui->problem = phrase("Give a width " PRINTED_WIDTHS ".");
        return OUTCOME_STAY;
    }
    // Where there are no folders, a name that was typed as a path keeps its last part.
    browser->target =
        shows_folders(ui) ? path_in(browser->folder.text, name.text) : path_of(path_name(name.text));
    if (!shows_folders(ui) || file_facts(browser->target.text).kind == FILE_MISSING)
        return OUTCOME_WRITE;
    dialogs->open = DIALOG_OVERWRITE;
    ui->focus = (Control){0};
    return OUTCOME_STAY;
}

static Outcome accept(Ui *ui, Dialogs *dialogs) {
    Browser *const browser = &dialogs->browser;
    const TextLine *const name = &ui->fields[FIELD_PATH].line;
    browser->target = path_in(browser->folder.text, name->text);
    const FileFacts facts = file_facts(browser->target.text);
    if (!name->text[0]) {
        ui->problem = phrase("Choose a file, or type its name.");
    } else if (facts.kind == FILE_FOLDER && shows_folders(ui)) {
        enter_folder(ui, browser, browser->target.text);
    } else if (browser->purpose >= BROWSE_TO_SAVE) {
        return accept_for_writing(ui, dialogs, *name);
    } else if (facts.kind == FILE_MISSING) {
        ui->problem =
            phrase("There is no file called %s.", phrase_excerpt(name->text, strlen(name->text), 60).text);
    } else {
        dialogs->chosen = (Intent){.kind = INTENT_FILE, .name = browser->target};
        return browser->purpose == BROWSE_TO_OPEN ? OUTCOME_REPLACE : OUTCOME_COMPARE;
    }
    return OUTCOME_STAY;
}

Outcome browser_use(Ui *ui, Dialogs *dialogs, Control control) {
    Browser *const browser = &dialogs->browser;
    const bool again = control.kind == CONTROL_FOLDER_ENTRY && browser->chosen == control.argument;
    if (control.kind == CONTROL_FOLDER_ENTRY)
        choose(ui, browser, control.argument);
    else if (control.kind == CONTROL_FOLDER_UP || control.kind == CONTROL_FOLDER_HOME)
        enter_folder(ui, browser,
                     path_in(browser->folder.text, control.kind == CONTROL_FOLDER_UP ? ".." : "~").text);
    else if (control.kind == CONTROL_CHOICE)
        choose_format(ui, browser, control.argument);
    else if (control.kind == CONTROL_EVERY_PAGE)
        browser->one_page = !browser->one_page;
    else if (control.kind == CONTROL_FIGURE_CAPTION)
        browser->without_caption = !browser->without_caption;
    else if (control.kind == CONTROL_DARK_FIGURE)
        browser->dark = !browser->dark;
    return again || control.kind == CONTROL_ACCEPT ? accept(ui, dialogs) : OUTCOME_STAY;
}

void browser_key(Ui *ui, Browser *browser, Key key) {
    const size_t count = browser->listing.count, chosen = browser->chosen;
    if ((key != KEY_UP && key != KEY_DOWN) || count == 0 || !shows_folders(ui))
        return;
    choose(ui, browser, cs_fewer(key == KEY_DOWN ? chosen + 1 : chosen - (chosen > 0), count - 1));
    const double top = ROW_HEIGHT * (double)browser->chosen;
    ui->popup.offset = cs_clamp(ui->popup.offset, top + ROW_HEIGHT - ui->popup.area.height, top);
}

static Phrase size_text(size_t bytes) {
    if (bytes < 1000)
        return phrase_counted(bytes, "byte");
    return bytes < 999500 ? phrase("%.0f kB", (double)bytes / 1e3) : phrase("%.1f MB", (double)bytes / 1e6);
}

static void build_entry(Ui *ui, const Browser *browser, Rect row, size_t index) {
    const FolderEntry *const entry = &browser->listing.entries[index];
    const Theme *const theme = ui->theme;
    const bool folder = entry->facts.kind == FILE_FOLDER;
    const bool hovered = widget_hotspot(ui, row, HOTSPOT_POINTER, (Control){CONTROL_FOLDER_ENTRY, index});
    if (hovered || browser->chosen == index)
        canvas_box(&ui->canvas, row, 5, browser->chosen == index ? theme->accent_wash : theme->raised,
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

static void build_list(Ui *ui, const Browser *browser, Rect area) {
    const size_t count = browser->listing.count;
    canvas_box(&ui->canvas, area, 6, ui->theme->paper, solid(ui->theme->rule, 1));
    area = rect_inset(area, 3, 3);
    const double top = scroller_begin(ui, &ui->popup, area);
    for (size_t i = (size_t)(ui->popup.offset / ROW_HEIGHT);
         i < count && top + ROW_HEIGHT * (double)i < rect_bottom(area); i++)
        build_entry(ui, browser, (Rect){area.x, top + ROW_HEIGHT * (double)i, area.width, ROW_HEIGHT}, i);
    if (count == 0)
        canvas_text(&ui->canvas, rect_centre(area), ALIGN_CENTRE, FONT_BODY, ui->theme->soft_ink,
                    "This folder is empty.");
    scroller_end(ui, &ui->popup, top + ROW_HEIGHT * (double)count);
}

static void build_folder_row(Ui *ui, const Browser *browser, Rect row) {
    widget_button(ui, (Rect){row.x, row.y, 52, row.height},
                  (Button){.text = "↑ Up", .control = {CONTROL_FOLDER_UP, 0}, .style = BUTTON_OUTLINED});
    widget_button(ui, (Rect){row.x + 58, row.y, 58, row.height},
                  (Button){.text = "Home", .control = {CONTROL_FOLDER_HOME, 0}, .style = BUTTON_OUTLINED});
    // The end of a long path says the most.
    const char *const whole = browser->folder.text, *shown = whole;
    while (text_width(&ui->canvas, FONT_BODY, shown) > row.width - 145 && *shown && strchr(shown + 1, '/'))
        shown = strchr(shown + 1, '/');
    text_within(&ui->canvas, (Point){row.x + 128, rect_centre(row).y}, ALIGN_LEFT, FONT_BODY,
                ui->theme->soft_ink, phrase("%s%s", shown == whole ? "" : "…", shown).text, row.width - 128);
}

static void build_fields(Ui *ui, const Browser *browser, Rect row) {
    const Rect width = {rect_right(row) - 70, row.y, 70, row.height};
    row.width -= offers_width(ui, browser) ? width.width + 54 : 0;
    widget_field(ui, row, FIELD_PATH);
    if (!offers_width(ui, browser))
        return;
    const char *const typed = ui->fields[FIELD_WIDTH].line.text;
    canvas_text(&ui->canvas, (Point){width.x - 6, rect_centre(row).y}, ALIGN_RIGHT, FONT_BODY,
                ui->theme->soft_ink, "Width");
    widget_brief_field(ui, width, FIELD_WIDTH, typed[0] ? typed : "slide");
}

static const char *format_hint(const Ui *ui, const Browser *browser, const App *app) {
    if (field_focused(ui) == FIELD_WIDTH)
        return "For print, such as 12cm or 4.5in. Leave it empty for a slide.";
    if (exports_web_page(ui, browser))
        return "The live window with your shelves, as one file for any browser.";
    if (!ui->front_end->formats[browser->format].plays)
        return NULL;
    if (!browser_offers_pages(ui, browser, app))
        return "A still picture. For one that moves, first show the steps (Shift+G).";
    return browser->one_page ? NULL : "Plays every page in a loop, with time to read each.";
}

void build_browser(Ui *ui, const App *app, Browser *browser) {
    const Wording *const wording = &wordings[browser->purpose];
    const double formats =
        browser->purpose == BROWSE_TO_EXPORT ? FORMATS_HEIGHT * (ui->screen == SCREEN_NARROW ? 2 : 1) : 0;
    const Rect inside = widget_dialog(ui, 640, shows_folders(ui) ? 440 : 78 + formats, wording->title);
    const bool lists = shows_folders(ui) && inside.height > 170;
    if (lists) {
        build_folder_row(ui, browser, (Rect){inside.x, inside.y, inside.width, 28});
        build_list(ui, browser, (Rect){inside.x, inside.y + 36, inside.width, inside.height - 124 - formats});
    }
    if (formats > 0 && (lists || !shows_folders(ui)))
        build_formats(ui, app, browser, (Rect){inside.x, rect_bottom(inside) - 116, inside.width, 28});
    build_fields(ui, browser,
                 (Rect){inside.x, cs_max(inside.y - 8, rect_bottom(inside) - 78), inside.width, 28});
    const char *const warning = browser->purpose == BROWSE_TO_SAVE     ? saving_warning(&app->shown->document)
                                : browser->purpose == BROWSE_TO_EXPORT ? format_hint(ui, browser, app)
                                                                       : NULL;
    if (!ui->problem.text[0] && ui->screen == SCREEN_NARROW)
        paragraph_draw(&ui->canvas, (Rect){inside.x, rect_bottom(inside) - 45, inside.width - 172, 0},
                       ALIGN_LEFT, FONT_SMALL, ui->theme->soft_ink, warning ? warning : wording->hint);
    else if (!ui->problem.text[0])
        text_within(&ui->canvas, (Point){inside.x, rect_bottom(inside) - 15}, ALIGN_LEFT, FONT_SMALL,
                    ui->theme->soft_ink, warning ? warning : wording->hint, inside.width - 176);
    const Button buttons[] = {{.text = wording->verb, .control = {CONTROL_ACCEPT, 0}}, CANCEL_BUTTON};
    dialog_footer(ui, inside, buttons, COUNT_OF(buttons));
}
