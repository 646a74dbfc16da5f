// Where each part of the window goes, and the order in which they are built.
#include "app/view/compose.h"
#include "app/workspace/timeline.h"
#include "window/state.h"

#include "scene/maths.h"

static const double TIP_DELAY = 0.45, TOOLBAR_HEIGHT = 36, TIMELINE_HEIGHT = 40, FOOTER_HEIGHT = 28,
                    PANEL_WIDTH = 248, LEAST_SCENE_WIDTH = 350;
// A narrower screen has no room for the menus' names. A phone on its side is lower, and about twice as wide.
static const double NARROW_WIDTH = 460, LOW_HEIGHT = 440, LOW_ASPECT = 1.75;
// An upright phone stays narrow while its keyboard takes half of the height.
static const double LEAST_NARROW_ASPECT = 0.8;
// On a narrow screen the rows of buttons are as high as a fingertip, and the panel lies under the scene.
static const double FINGER_ROW = 46, PANEL_SHARE = 0.52;

static bool tip_is_due(const Window *window) {
    return window->app->now >= window->ui.pointer_still_since + TIP_DELAY;
}

// A part that has no room has no width or no height.
typedef struct {
    Rect toolbar, scene, timeline, panel, footer;
} Areas;

static bool shows_details(const App *app) {
    return app->shows_details && !app->presenting;
}

static Areas divide_narrow(const Window *window) {
    const Rect bounds = window->ui.bounds;
    const bool presenting = window->app->presenting;
    const double top = presenting ? 0 : FINGER_ROW, footer = presenting ? FINGER_ROW : 0;
    const double body = cs_max(1, bounds.height - FINGER_ROW);
    const double panel = window->panel_visits || shows_details(window->app) ? floor(body * PANEL_SHARE) : 0;
    const bool has_timeline =
        !presenting && timeline_length(window->app->shown) > 1 && body - panel > 3 * FINGER_ROW;
    const double timeline = has_timeline ? FINGER_ROW : 0;
    const Rect scene = {0, top, bounds.width, body - panel - timeline};
    return (Areas){.toolbar = {0, 0, bounds.width, top},
                   .scene = scene,
                   .timeline = {0, rect_bottom(scene), bounds.width, timeline},
                   .panel = {0, top + body - panel, panel > 0 ? bounds.width : 0, panel},
                   .footer = {0, bounds.height - footer, bounds.width, footer}};
}

// The panel lies over the scene only where the window is too narrow for both.
static Areas divide(const Window *window) {
    if (window->ui.screen == SCREEN_NARROW)
        return divide_narrow(window);
    const Rect bounds = window->ui.bounds;
    const bool presenting = window->app->presenting;
    const double top = presenting ? 0 : TOOLBAR_HEIGHT, footer = presenting ? FOOTER_HEIGHT : 0;
    const double panel =
        window->panel_visits || shows_details(window->app) ? cs_min(PANEL_WIDTH, bounds.width) : 0;
    const bool beside = bounds.width >= PANEL_WIDTH + LEAST_SCENE_WIDTH;
    const Rect body = {0, top, bounds.width - (beside ? panel : 0), cs_max(1, bounds.height - top - footer)};
    const bool has_timeline =
        !presenting && timeline_length(window->app->shown) > 1 && body.height > 3 * TIMELINE_HEIGHT;
    const double timeline = has_timeline ? TIMELINE_HEIGHT : 0;
    const Rect scene = {body.x, body.y, body.width, body.height - timeline};
    return (Areas){.toolbar = {0, 0, bounds.width, top},
                   .scene = scene,
                   .timeline = {body.x, rect_bottom(scene), body.width, timeline},
                   .panel = {bounds.width - panel, body.y, panel, beside ? body.height : scene.height},
                   .footer = {0, bounds.height - footer, bounds.width, footer}};
}

static void build_controls(Window *window, const Areas *areas, const Scene *scene) {
    window->ui.panel.area = areas->panel;
    if (window->app->presenting)
        build_footer(&window->ui, window->app, areas->footer);
    else
        build_toolbar(&window->ui, window->app, areas->toolbar, &window->menu, window_is_modal(window));
    if (areas->timeline.height > 0)
        build_timeline(&window->ui, window->app, areas->timeline);
    if (areas->panel.width > 0)
        build_side_panel(&window->ui, window->app, areas->panel, shows_details(window->app) ? scene : NULL);
}

void window_build(Window *window, bool with_scene) {
    App *const app = window->app;

    const Areas areas = divide(window);
    canvas_begin(&window->ui.canvas, window->ui.bounds, window->ui.ruler);
    // The caption's field has the keyboard exactly while the app is typing one.
    const bool captioning = app->interaction.kind == INTERACTION_CAPTION;
    if (captioning && field_focused(&window->ui) != FIELD_CAPTION)
        app_end_interaction(app);
    if (!captioning && field_focused(&window->ui) == FIELD_CAPTION)
        window->ui.focus = (Control){0};
    Scene scene;
    app_compose(app, &window->ui.canvas, areas.scene, &scene);
    const Rect caption = caption_editor_area(&window->ui, app, areas.scene);
    const double lacking = caption.height - scene.caption_area.height;
    if (lacking > 0)
        app_compose(
            app, &window->ui.canvas,
            (Rect){areas.scene.x, areas.scene.y + lacking, areas.scene.width, areas.scene.height - lacking},
            &scene);
    if (app->interaction.kind == INTERACTION_CAPTION)
        scene.caption_state = CAPTION_AS_WRITTEN;
    window->ui.theme = scene.theme;
    window->ui.hotspot_count = 0;
    window->ui.pointer_taken = interaction_holds_pointer(&app->interaction);
    window->ui.tip.text[0] = '\0';
    window->ui.cursor = CURSOR_ARROW;
    // A field of the panel has the keyboard exactly while the app is typing about a disk.
    const bool typing = app->interaction.kind == INTERACTION_TYPING;
    if (field_focused(&window->ui) <= FIELD_SIZE && (areas.panel.width == 0 || !typing))
        window->ui.focus = (Control){0};
    if (typing && field_focused(&window->ui) > FIELD_SIZE)
        app_end_interaction(app);
    window->ui.inert = window_has_popup(window);

    if (window->ui.finger && scene.empty_note == EMPTY_SHELF_NOTE)
        scene.empty_note = "The shelf is empty. Double-tap to add a disk.";
    bring_to_front(&window->ui, &scene);
    if (with_scene) {
        scene_draw(&window->ui.canvas, &scene, &window->scratch);
        window->headline = scene_headline(&scene);
    }
    build_scene_controls(&window->ui, app, &scene, tip_is_due(window));
    build_caption_editor(&window->ui, app, caption);
    build_page_status(&window->ui, app, &scene);
    build_controls(window, &areas, &scene);
    build_tasks(&window->ui, window->app);
    build_notice(&window->ui, window->app);

    window->ui.inert = false;
    if (window->menu.open != MENU_NONE)
        build_menu(&window->ui, window->app, &window->menu);
    else
        dialog_build(&window->ui, window->app, &window->dialogs);
    if (app->presenting)
        build_projection(&window->ui, window->app);
    else if (tip_is_due(window))
        build_tip(&window->ui, app);
}

void window_resize(Window *window, double width, double height, TextRuler *ruler) {
    const bool first = !window->ui.ruler;
    window->ui.bounds = (Rect){0, 0, width, height};
    window->ui.ruler = ruler;
    window->ui.screen = width < NARROW_WIDTH && height > LEAST_NARROW_ASPECT * width ? SCREEN_NARROW
                        : height < LOW_HEIGHT && width > LOW_ASPECT * height         ? SCREEN_LOW
                                                                                     : SCREEN_ROOMY;
    app_set_screen(window->app, window->ui.screen);
    // Input may come before the first frame.
    if (first)
        window_build(window, false);
}

WindowFrame window_draw(Window *window) {
    const Ui *const ui = &window->ui;
    window_build(window, true);
    if (ui->canvas.out_of_memory)
        app_memory(window->app, false);
    const Notice *const notice = &window->app->notice;
    return (WindowFrame){.canvas = &ui->canvas,
                         .cursor = ui->cursor,
                         .title = app_title(window->app),
                         .headline = window->headline,
                         .caption = math_plain(window->app->shown->viewport.caption.text),
                         .notice = notice->kind == NOTICE_NONE ? (Phrase){""} : notice->text,
                         .field = field_focused(ui) == FIELD_COUNT ? 0 : field_focused(ui) + 1U,
                         .caret = ui->caret};
}

// A panel that left now would go from under the pointer, or move the shelf under a disk that is held.
static bool panel_is_in_use(const Window *window) {
    const Ui *const ui = &window->ui;
    return field_focused(ui) <= FIELD_SIZE || ui->pressed.control.kind != CONTROL_NONE ||
           interaction_holds_pointer(&window->app->interaction) ||
           (window->app->shown->selection.slot != SIZE_MAX && rect_contains(ui->panel.area, ui->pointer));
}

double window_tick(Window *window, double now) {
    double wait = app_tick(window->app, now);
    wait = cs_min(wait, window_follow_tasks(window));
    window->panel_visits &= panel_is_in_use(window);
    app_update_plot(window->app, divide(window).panel.width > 0);
    if (window->app->recovery.orphan.lock.held && !window->offered_recovery && !window_is_modal(window) &&
        !window->app->presenting) {
        window->offered_recovery = true;
        window_open_dialog(window, DIALOG_RECOVERY);
    }
    if (window->app->presenting && pointer_fades_in(&window->ui, window->app) > 0)
        wait = cs_min(wait, pointer_fades_in(&window->ui, window->app));
    return tip_is_due(window) ? wait : cs_min(wait, window->ui.pointer_still_since + TIP_DELAY - now);
}
