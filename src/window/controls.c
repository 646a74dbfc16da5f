// What each control does, and the commands that need the window: for a dialog, a field or the clipboard.
#include "app/link.h"
#include "app/workspace/timeline.h"
#include "io/examples.h"
#include "window/offers.h"
#include "window/state.h"

static void edit_field(Window *window, FieldId field) {
    window->panel_visits = true;
    app_begin_typing(window->app); // so that the panel has the disk's fields, and not those of a run
    window_build(window, false);
    field_focus(&window->ui, field);
    scroller_reveal_focus(&window->ui, &window->ui.panel);
    window_follow_focus(window);
}

// A new page starts with the caption of the one before, which typing replaces.
static void edit_caption(Window *window, bool replacing) {
    const App *const app = window->app;
    if (app->interaction.kind != INTERACTION_CAPTION)
        return;
    const char *const caption = workspace_page(app->shown)->text[app->interaction.page_text];
    window->ui.focus = (Control){0};
    field_show(&window->ui, FIELD_CAPTION, caption ? caption : "");
    field_focus(&window->ui, FIELD_CAPTION);
    if (!replacing)
        field_key(&window->ui, KEY_END);
}

static void choose_file(Window *window, BrowserPurpose purpose) {
    if (window->ui.front_end->request_file) {
        window->dialogs.browser.purpose = purpose;
        window->ui.front_end->request_file(window);
    } else {
        window_browse(window, purpose);
    }
}

static void copy_link(Window *window) {
    App *const app = window->app;
    Link link;
    const bool fits = link_to_shown(app, &link);
    if (fits && window->ui.front_end->copy_link(link.fragment)) {
        app_tell(app, "Copied a link to %s.", link.holds);
        return;
    }
    window_browse(window, BROWSE_TO_EXPORT);
    browser_choose_web_page(&window->ui, &window->dialogs.browser);
    if (fits)
        app_tell(app, "No link was copied: this page is a file on your disk, which nobody else can open. "
                      "Send it as a file.");
    else
        app_tell(app, "This shelf is too large for a link, which holds %s characters. Send it as a file.",
                 phrase_count(LINK_CHARACTERS).text);
}

void window_command(Window *window, Action action) {
    if (!is_offered(window->ui.front_end, action.id))
        return;
    // A bar with the focus holds its result in front of what the command does.
    const bool on_bar =
        window->ui.focus.kind == CONTROL_COMMAND && control_action(window->ui.focus).id == COMMAND_PIN;
    if (field_focused(&window->ui) != FIELD_COUNT || (on_bar && action.id != COMMAND_PIN))
        window_drop_focus(window);
    if (!action_run(window->app, action))
        return;
    switch (action.id) {
    case COMMAND_NEW:
    case COMMAND_QUIT:
        window_replace_document(window,
                                (Intent){.kind = action.id == COMMAND_NEW ? INTENT_NEW : INTENT_QUIT});
        break;
    case COMMAND_EXAMPLE:
        window_replace_document(
            window, (Intent){.kind = INTENT_EXAMPLE, .name = path_of(examples[action.argument].name)});
        break;
    case COMMAND_OPEN:
    case COMMAND_COMPARE:
        choose_file(window, action.id == COMMAND_OPEN ? BROWSE_TO_OPEN : BROWSE_TO_COMPARE);
        break;
    case COMMAND_SAVE_AS:
    case COMMAND_EXPORT:
        window_browse(window, action.id == COMMAND_SAVE_AS ? BROWSE_TO_SAVE : BROWSE_TO_EXPORT);
        break;
    case COMMAND_SAVE:
        window_save(window);
        break;
    case COMMAND_HAND_IN:
        window_hand_in(window);
        break;
    case COMMAND_COPY:
        app_copy(window->app);
        window_follow_tasks(window);
        break;
    case COMMAND_COPY_LINK:
        copy_link(window);
        break;
    case COMMAND_PASTE:
    case COMMAND_PASTE_MORE:
        window->paste_appends = action.id == COMMAND_PASTE_MORE;
        window->ui.front_end->request_paste(window);
        break;
    case COMMAND_RENAME:
    case COMMAND_TYPE_RADIUS:
        edit_field(window, action.id == COMMAND_RENAME ? FIELD_NAME : FIELD_RADIUS);
        break;
    case COMMAND_EDIT_LESSON:
        window_show_stage(window);
        break;
    case COMMAND_ADD_PAGE:
    case COMMAND_CAPTION:
    case COMMAND_HOLDS:
    case COMMAND_GOAL:
    case COMMAND_ALLOW:
        edit_caption(window, action.id == COMMAND_ADD_PAGE);
        break;
    case COMMAND_LESSON_LAYERS:
        window_toggle_menu(window, MENU_LESSON_LAYERS);
        break;
    case COMMAND_RANDOM:
        window_open_dialog(window, DIALOG_RANDOM);
        random_disks_begin(&window->ui, &window->dialogs.recipe);
        break;
    case COMMAND_REDUCTION:
        window_open_dialog(window, DIALOG_REDUCTION);
        three_partition_begin(&window->ui);
        break;
    case COMMAND_READ_AS:
        app_dismiss_notice(window->app);
        window_open_dialog(window, DIALOG_READ_AS);
        window->dialogs.read_as.dropped_down = false;
        break;
    case COMMAND_START_AGAIN:
        window_open_dialog(window, DIALOG_START_AGAIN);
        break;
    case COMMAND_HELP:
        window_open_dialog(window, DIALOG_HELP);
        window->dialogs.help = HELP_START;
        break;
    default:
        break;
    }
}

void window_use(Window *window, Control control) {
    App *const app = window->app;
    Ui *const ui = &window->ui;
    switch (control.kind) {
    case CONTROL_NONE:
        break;
    case CONTROL_COMMAND:
        if (window->menu.at_pointer)
            app_point(app, (Point){window->menu.anchor.x, window->menu.anchor.y});
        if (window->menu.open != MENU_NONE)
            window_close_popup(window);
        window_command(window, control_action(control));
        break;
    case CONTROL_MENU:
        window_toggle_menu(window, (Menu)control.argument);
        break;
    case CONTROL_FIELD:
        field_point(ui, (FieldId)control.argument);
        window_follow_focus(window);
        break;
    case CONTROL_PANEL_SCROLLBAR:
    case CONTROL_POPUP_SCROLLBAR:
        scroller_drag(control.kind == CONTROL_PANEL_SCROLLBAR ? &ui->panel : &ui->popup, ui->pointer);
        break;
    case CONTROL_OVERVIEW:
        app_point_at_overview(app, ui->pointer);
        break;
    case CONTROL_TIMELINE:
        if (timeline_dragged_to(ui, app) != timeline_position(app->shown) || app->shown->playback.playing)
            window_command(window, (Action){COMMAND_GO_TO, timeline_dragged_to(ui, app)});
        break;
    case CONTROL_PLOT:
        // Only a press begins a resize, so one that Esc has ended stays ended.
        if (app->shown->selection.slot != SIZE_MAX &&
            (ui->clicks > 0 || interaction_holds_pointer(&app->interaction)))
            app_hold_radius(app, plot_dragged_to(ui, app));
        break;
    case CONTROL_FOLD:
        ui->unfolded ^= true;
        break;
    case CONTROL_NOTICE:
        if (control.argument == NOTICE_NEWS)
            app_dismiss_news(app);
        else
            app_dismiss_notice(app);
        break;
    case CONTROL_CANCEL_TASK:
        app_cancel_task(app, control.argument);
        break;
    case CONTROL_CLOSE:
        window_close_popup(window);
        break;
    default:
        window_follow_outcome(window, dialog_use(ui, &window->dialogs, control));
    }
}
