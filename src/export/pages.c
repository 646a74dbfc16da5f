#include "export/pages.h"

#include "app/interaction/interaction.h"
#include "app/view/compose.h"
#include "app/view/viewport.h"
#include "app/workspace/refresh.h"
#include "app/workspace/timeline.h"
#include "scene/text.h"

#include <string.h>

enum { MOST_PAGES = 2000 };
static const double MOST_HEIGHT = 900, MOST_SIDE = 4000;

// In print the body type has this size in points, and all else is in proportion.
static const double PRINTED_TYPE = 9;
// A page narrower than this has no room for captions beside its strips, and is laid out as on a phone.
static const double NARROW_PAGE = 700;
// The frames of a GIF share one height, which has to hold a lesson's longest caption.
static const double NARROW_FILM_HEIGHT = 720;
// The steps share the height of the first, and later ones have about two more lines to say.
static const double LONGER_CAPTION = 48;
static const double LEAST_PRINTED_STAGE = 60, HEIGHT_STEP = 4;

// A GIF counts in hundredths of a second. A morph is slow, and looks as smooth with half the frames.
static const double GLIDE_FRAME = 0.02, MORPH_FRAME = 0.04;
static const double HOP_SECONDS = 1.2;
// In seconds. A movement of a whole number of frames must not gain one from the way the clock is rounded.
static const double CLOCK_ROUNDING = 1e-6;
static const double LEAST_REST = 1, LAST_REST = 3, LETTERS_PER_SECOND = 18;
// Nobody reads more pages than this, so a longer timeline runs through in about this time.
enum { MOST_PAGES_READ = 50 };
static const double RUN_SECONDS = 40;

bool request_apply_names(const RenderRequest *request, Layers *layers, Phrase *error) {
    if (request->layers)
        memset(layers->on, 0, sizeof layers->on);
    if (request->overlays)
        memset(layers->drawn, 0, sizeof layers->drawn);
    return (!request->layers || layers_add(layers, request->layers, error)) &&
           (!request->overlays || layers_add_overlays(layers, request->overlays, error));
}

static void share_out(Export *export, Rect page) {
    Viewport *const viewport = &export->workspace->viewport;
    compose_areas(export->workspace, &export->canvas, page);
    if (!export->style.without_caption)
        return;
    const double freed = viewport->caption_area.height;
    viewport->caption = (Phrase){""};
    viewport->caption_state = CAPTION_AS_WRITTEN;
    viewport->caption_area.height = 0;
    viewport->rules_area.y -= freed;
    viewport->queue_area.y -= freed;
    viewport->plot_area.y -= freed;
    viewport->plot_area.height += freed;
    viewport->frame.y -= freed;
    viewport->frame.height += freed;
}

// Takes off the height that the disks leave empty. The layout shifts with the height, so this takes a few
// rounds.
static Rect cropped_page(Export *export) {
    Workspace *const workspace = export->workspace;
    Rect page = {0, 0, PAGE_WIDTH, MOST_HEIGHT};
    for (int round = 0; round < 4; round++) {
        share_out(export, page);
        const SceneLayout layout = viewport_layout(workspace);
        page.height =
            ceil(cs_min(MOST_HEIGHT, page.height - scene_spare_height(&layout, workspace->camera.fit)));
    }
    return page;
}

// The lowest page that shows all that a tall one does, with a stage of at least this height.
static Rect lowest_page(Export *export, double width, double stage) {
    const Workspace *const workspace = export->workspace;
    const Viewport *const viewport = &workspace->viewport;
    Rect page = {0, 0, width, MOST_HEIGHT};
    share_out(export, page);
    const SceneLayout tall = viewport_layout(workspace);
    const double zoom = view_fitted(&tall, workspace->camera.fit).zoom, top = viewport->frame.y;
    const bool plot = viewport->plot_area.width > 0;
    for (bool whole = true; whole;) {
        page.height -= HEIGHT_STEP;
        share_out(export, page);
        const SceneLayout low = viewport_layout(workspace);
        whole = low.stage.height >= stage && low.rows == tall.rows && low.strips == tall.strips &&
                (low.bars.height > 0) == (tall.bars.height > 0) && viewport->frame.y == top &&
                (viewport->plot_area.width > 0) == plot &&
                (workspace->camera.zoomed || view_fitted(&low, workspace->camera.fit).zoom >= zoom);
    }
    page.height += HEIGHT_STEP;
    return page;
}

static Rect printed_page(Export *export) {
    Workspace *const workspace = export->workspace;
    const double width = round(export->style.width * FONT_BODY.size / PRINTED_TYPE);
    const bool shelves =
        export->style.every_page && (workspace->document.list.count > 1 || !workspace_shows_steps(workspace));
    if (export->page.width > 0 && !shelves)
        return export->page;
    double stage = LEAST_PRINTED_STAGE;
    // A view that is zoomed in keeps the same stretch of the shelf.
    if (workspace->camera.zoomed) {
        const double ratio = width / cs_max(1, workspace->viewport.frame.width);
        stage = cs_max(stage, viewport_layout(workspace).stage.height * ratio);
        workspace->camera.view.zoom *= ratio;
        workspace->camera.view.lift *= ratio;
    }
    workspace->screen = width < NARROW_PAGE ? SCREEN_NARROW : SCREEN_ROOMY;
    if (shelves && export->format == FIGURE_GIF)
        return (Rect){0, 0, width, width < NARROW_PAGE ? NARROW_FILM_HEIGHT : SLIDE_HEIGHT};
    Rect page = lowest_page(export, width, stage);
    if (export->style.every_page && !shelves && !export->style.without_caption && width < NARROW_PAGE)
        page.height += LONGER_CAPTION;
    return page;
}

static Rect choose_page(Export *export) {
    const Workspace *const workspace = export->workspace;
    if (export->style.width > 0)
        return printed_page(export);
    if (export->style.every_page && (workspace->document.list.count > 1 || !workspace_shows_steps(workspace)))
        return (Rect){0, 0, PAGE_WIDTH, SLIDE_HEIGHT};
    if (workspace->camera.zoomed && !export->request)
        return (Rect){0, 0, cs_clamp(workspace->viewport.frame.width, 1, MOST_SIDE),
                      cs_clamp(rect_bottom(workspace->viewport.frame) - workspace->viewport.caption_area.y, 1,
                               MOST_SIDE)};
    return export->page.width > 0 ? export->page : cropped_page(export);
}

static double share_done(const Export *export) {
    const Workspace *const workspace = export->workspace;
    if (!export->style.every_page)
        return 0.5;
    const double share = (double)timeline_position(workspace) / (double)timeline_length(workspace);
    return workspace_steps(workspace)->of_page
               ? ((double)workspace->document.page + share) / (double)workspace->document.list.count
               : share;
}

static bool goes_on(const Export *export, Phrase *error) {
    *error = phrase("cancelled");
    return export->watcher.report(export->watcher.context, share_done(export));
}

// The window's copy has the best order that the window had, so it waits for a search only in a lesson.
static bool await_results(Export *export, Phrase *error) {
    Workspace *const workspace = export->workspace;
    const bool search =
        (export->request || (export->style.every_page && page_is_lesson(workspace_page(workspace)))) &&
        (workspace->layers.drawn[COINSHELF_BEST] || workspace->layers.lead == COINSHELF_BEST);
    if (workspace->placed.marks_outdated)
        placement_tighten(&workspace->placed);
    for (; goes_on(export, error); cs_sleep(0.002)) {
        workspace_update_results(workspace);
        if (!workspace_is_working(workspace) && !(search && workspace->search.job))
            return true;
    }
    return false;
}

static bool prepare_page(Export *export, Phrase *error) {
    Workspace *const workspace = export->workspace;
    if ((export->request && !request_apply_names(export->request, &workspace->layers, error)) ||
        !await_results(export, error))
        return false;
    // After its first frame, a GIF keeps its size, and its view eases.
    if (export->format == FIGURE_GIF && export->page.width > 0)
        return true;
    if (!workspace->camera.zoomed)
        camera_fit(&workspace->camera,
                   workspace->setup.keeps_view ? workspace->camera.wanted : viewport_extent(workspace));
    canvas_begin(&export->canvas, (Rect){0}, figure_ruler(export->figure));
    export->page = choose_page(export);
    return true;
}

static void lay_out(Export *export) {
    canvas_begin(&export->canvas, export->page, figure_ruler(export->figure));
    share_out(export, export->page);
}

// The view draws back, about the left wall, so that hopping disks stay in the picture.
static void make_room_for_hops(Scene *scene) {
    const double height = scene->glide->hop_reach * scene->view.zoom;
    const double shrunk = 1 + glide_rise(scene->glide) * cs_max(0, height / scene->layout.stage.height - 1);
    scene->view.zoom /= shrunk;
    scene->view.start *= shrunk;
    scene->whole.zoom /= shrunk;
    scene->whole.start *= shrunk;
    // What is said of a placement is not true of disks in the air.
    scene->layers[LAYER_GAPS] = scene->layers[LAYER_CONTACTS] = scene->layers[LAYER_SUPPORTS] = false;
    for (size_t track = 1; track < scene->track_count; track++)
        scene->tracks[track].drawn = false;
}

static bool add_picture(Export *export, Phrase *error) {
    Workspace *const workspace = export->workspace;
    lay_out(export);
    workspace->layers.supports_slide = 0;
    Scene scene;
    compose_scene(workspace, export->style.theme, &scene);
    scene.hovered = CS_NONE;
    if (export->format != FIGURE_GIF)
        scene.glide = NULL;
    else if (scene.glide && scene.glide->hop_reach > 0 && scene.glide->remaining > 0)
        make_room_for_hops(&scene);
    scene.handle = false;
    scene.still = true;
    scene_draw(&export->canvas, &scene, &workspace->scratch);
    *error = phrase("out of memory");
    return !export->canvas.out_of_memory && figure_add_page(export->figure, &export->canvas, error) &&
           goes_on(export, error);
}

static bool add_frame(Export *export, double seconds, Phrase *error) {
    figure_set_pace(export->figure, seconds);
    export->workspace->now += seconds + CLOCK_ROUNDING;
    return add_picture(export, error);
}

// Brings all that moves to the workspace's time, as app_tick does. Returns whether it still moves.
static bool move_on(Workspace *workspace, Interaction *morph) {
    const double gliding = workspace->now - workspace->glide_since;
    if (workspace->glide.remaining > 0)
        workspace->glide.remaining =
            workspace->glide.hop_reach > 0 ? cs_max(0, 1 - gliding / HOP_SECONDS) : easing_remaining(gliding);
    interaction_tick(morph, workspace, 0);
    if (!workspace->setup.keeps_view)
        camera_follow(&workspace->camera, viewport_extent(workspace), workspace->now);
    return camera_ease(&workspace->camera, workspace->now) || workspace->glide.remaining > 0 ||
           morph->kind == INTERACTION_MORPH;
}

static double reading_time(Export *export) {
    lay_out(export);
    size_t letters = 0;
    for (const char *at = export->workspace->viewport.caption.text; *at; at++)
        letters += !utf8_continues(*at);
    return (timeline_can_advance(export->workspace, true) ? LEAST_REST : LAST_REST) +
           (double)letters / LETTERS_PER_SECOND;
}

// The frames of one page: the movement into it, and then a rest.
static bool film_page(Export *export, bool first, Phrase *error) {
    Workspace *const workspace = export->workspace;
    const size_t length = timeline_length(workspace);
    const bool hurried = length > MOST_PAGES_READ && !first && timeline_can_advance(workspace, true) &&
                         (workspace_shows_steps(workspace) || !page_is_lesson(workspace_page(workspace)));
    const double leave_at = hurried ? workspace->now + RUN_SECONDS / (double)length : INFINITY;
    Interaction morph = {0};
    if (first)
        workspace->glide.remaining = 0;
    else if (workspace->setup.morph_due)
        interaction_begin_morph(&morph, workspace);
    else if (!hurried && workspace->glide.remaining > 0 && !workspace_shows_steps(workspace) &&
             workspace->camera.view.rows <= 1)
        glide_plan_hops(&workspace->glide, &workspace->placed);
    while (!first && move_on(workspace, &morph)) {
        const double seconds = morph.kind == INTERACTION_MORPH || hurried || workspace->glide.hop_reach > 0
                                   ? MORPH_FRAME
                                   : GLIDE_FRAME;
        if (workspace->now + 2 * seconds > leave_at)
            break;
        if (!add_frame(export, seconds, error))
            return false;
    }
    return await_results(export, error) &&
           add_frame(export, hurried ? cs_max(leave_at - workspace->now, GLIDE_FRAME) : reading_time(export),
                     error);
}

static bool add_page(Export *export, bool first, Phrase *error) {
    return prepare_page(export, error) &&
           (export->format == FIGURE_GIF ? film_page(export, first, error) : add_picture(export, error));
}

bool pages_add(Export *export, Phrase *error) {
    Workspace *const workspace = export->workspace;
    if (!export->style.every_page)
        return add_page(export, true, error);
    if (workspace_shows_steps(workspace) && !workspace_steps(workspace)->of_page)
        timeline_go(workspace, 0);
    else
        timeline_turn_to(workspace, 0);
    for (size_t pages = 0; pages < MOST_PAGES && timeline_length(workspace) <= MOST_PAGES; pages++) {
        if (!add_page(export, pages == 0, error))
            return false;
        if (!timeline_can_advance(workspace, true))
            return true;
        timeline_advance(workspace, true);
    }
    *error = phrase("that is more than the limit of %s pages", phrase_count(MOST_PAGES).text);
    return false;
}
