// Where each part of the window goes, and the order in which they are built.
#include "app/workspace/timeline.h"
#include "window/state.h"

static const double TIP_DELAY = 0.45, TOOLBAR_HEIGHT = 36, TIMELINE_HEIGHT = 40, FOOTER_HEIGHT = 28,
                    PANEL_WIDTH = 248, LEAST_SCENE_WIDTH = 350, ROOMY_WIDTH = 1000;

static bool tip_is_due(const Window *window) {
    return window->app->now >= window->ui.pointer_still_since + TIP_DELAY;
}

// A part that has no room has no width or no height.
typedef struct {
    Rect scene, timeline, panel, footer;
} Areas;

static bool shows_details(const App *app) {
    return app->details.shown && !app->presenting;
}

static Areas tile(const Window *window) {
    const Rect bounds = window->ui.bounds;
    if (window->app->presenting)
        return (Areas){.scene = {0, 0, bounds.width, cs_max(1, bounds.height - FOOTER_HEIGHT)},
                       .footer = {0, bounds.height - FOOTER_HEIGHT, bounds.width, FOOTER_HEIGHT}};
    const double panel =
        shows_details(window->app) && bounds.width >= PANEL_WIDTH + LEAST_SCENE_WIDTH ? PANEL_WIDTH : 0;
    const Rect body = {0, TOOLBAR_HEIGHT, bounds.width - panel, cs_max(1, bounds.height - TOOLBAR_HEIGHT)};
    const double timeline =
        timeline_length(window->app->shown) > 1 && body.height > 3 * TIMELINE_HEIGHT ? TIMELINE_HEIGHT : 0;
    return (Areas){.scene = {body.x, body.y, body.width, body.height - timeline},
                   .timeline = {body.x, rect_bottom(body) - timeline, body.width, timeline},
                   .panel = {rect_right(body), body.y, panel, body.height}};
}

// A panel that is wanted, and has no room of its own, lies over the scene.
static Areas divide(const Window *window) {
    Areas areas = tile(window);
    if (areas.panel.width == 0 && (window->panel_floats || shows_details(window->app))) {
        const double width = cs_min(PANEL_WIDTH, areas.scene.width);
        areas.panel = (Rect){areas.scene.width - width, areas.scene.y, width, areas.scene.height};
    }
    return areas;
}

static void build_controls(Window *window, const Areas *areas, const Scene *scene) {
    window->ui.panel.area = areas->panel;
    if (window->app->presenting)
        build_footer(&window->ui, window->app, areas->footer);
    else
        build_toolbar(&window->ui, window->app, (Rect){0, 0, window->ui.bounds.width, TOOLBAR_HEIGHT},
                      &window->menu, window_is_modal(window));
    if (areas->timeline.height > 0)
        build_timeline(&window->ui, window->app, areas->timeline);
    if (areas->panel.width > 0)
        build_side_panel(&window->ui, window->app, areas->panel, shows_details(window->app) ? scene : NULL);
}

void window_build(Window *window, bool with_scene) {
    App *const app = window->app;
    app_suggest_details(app, window->ui.bounds.width >= ROOMY_WIDTH);
    const Areas areas = divide(window);
    canvas_begin(&window->ui.canvas, window->ui.bounds, window->ui.ruler);
    Scene scene;
    app_compose(app, &window->ui.canvas, areas.scene, &scene);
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
    window->ui.inert = window_is_modal(window) || window->menu.open != MENU_NONE;

    bring_to_front(&window->ui, &scene);
    if (with_scene)
        scene_draw(&window->ui.canvas, &scene, &window->scratch);
    build_scene_controls(&window->ui, app, &scene, tip_is_due(window));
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
        build_tip(&window->ui);
}

double window_tick(Window *window, double now) {
    double wait = app_tick(window->app, now);
    wait = cs_min(wait, window_follow_tasks(window));
    window->panel_floats &=
        field_focused(&window->ui) <= FIELD_SIZE || window->ui.pressed.control.kind != CONTROL_NONE;
    if (window->app->recovery.orphan.lock.held && !window->offered_recovery && !window_is_modal(window) &&
        !window->app->presenting) {
        window->offered_recovery = true;
        window_open_dialog(window, DIALOG_RECOVERY);
    }
    if (window->app->presenting && pointer_fades_in(&window->ui, window->app) > 0)
        wait = cs_min(wait, pointer_fades_in(&window->ui, window->app));
    return tip_is_due(window) ? wait : cs_min(wait, window->ui.pointer_still_since + TIP_DELAY - now);
}
