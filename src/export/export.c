#include "export/export.h"

#include "app/view/compose.h"
#include "app/view/viewport.h"
#include "app/workspace/lifetime.h"
#include "app/workspace/selection.h"
#include "app/workspace/timeline.h"
#include "export/fonts.h"
#include "paint/figure.h"
#include "system/files.h"

#include <string.h>

enum { MOST_PAGES = 2000 };
static const double WIDTH = 960, SLIDE_HEIGHT = 540, MOST_HEIGHT = 900, MOST_SIDE = 4000;

typedef struct {
    Workspace *workspace; // of its own
    const Theme *theme;
    const RenderRequest *request; // or NULL
    bool every_page;
    Figure *figure;
    Canvas canvas;
    Rect page;
} Export;

static bool apply_names(const RenderRequest *request, Layers *layers, Phrase *error) {
    if (request->layers)
        memset(layers->on, 0, sizeof layers->on);
    if (request->overlays)
        memset(layers->drawn, 0, sizeof layers->drawn);
    return (!request->layers || layers_add(layers, request->layers, error)) &&
           (!request->overlays || layers_add_overlays(layers, request->overlays, error));
}

// Takes off the height that the disks leave empty. The layout shifts with the height, so this takes a few
// rounds.
static Rect cropped_page(Export *export) {
    Workspace *const workspace = export->workspace;
    Rect page = {0, 0, WIDTH, MOST_HEIGHT};
    for (int round = 0; round < 4; round++) {
        compose_areas(workspace, &export->canvas, page);
        const SceneLayout layout = viewport_layout(workspace);
        page.height =
            ceil(cs_min(MOST_HEIGHT, page.height - scene_spare_height(&layout, workspace->camera.fit)));
    }
    return page;
}

static Rect choose_page(Export *export) {
    const Workspace *const workspace = export->workspace;
    if (export->every_page && (workspace->document.list.count > 1 || !workspace->steps.active))
        return (Rect){0, 0, WIDTH, SLIDE_HEIGHT};
    if (workspace->camera.zoomed && !export->request)
        return (Rect){0, 0, cs_clamp(workspace->viewport.frame.width, 1, MOST_SIDE),
                      cs_clamp(rect_bottom(workspace->viewport.frame) - workspace->viewport.caption_area.y, 1,
                               MOST_SIDE)};
    return export->page.width > 0 ? export->page : cropped_page(export);
}

static bool add_page(Export *export, Phrase *error) {
    Workspace *const workspace = export->workspace;
    if (export->request && !apply_names(export->request, &workspace->layers, error))
        return false;
    workspace_await_results(workspace, export->request && (workspace->layers.drawn[COINSHELF_BEST] ||
                                                           workspace->layers.lead == COINSHELF_BEST));
    if (!workspace->camera.zoomed && !workspace->setup.keeps_view)
        viewport_fit(workspace);
    canvas_begin(&export->canvas, (Rect){0}, figure_ruler(export->figure));
    export->page = choose_page(export);
    canvas_begin(&export->canvas, export->page, figure_ruler(export->figure));
    compose_areas(workspace, &export->canvas, export->page);
    Scene scene;
    compose_scene(workspace, export->theme, &scene);
    scene.hovered = CS_NONE;
    scene.glide = NULL;
    scene.handle = false;
    scene.still = true;
    scene_draw(&export->canvas, &scene, &workspace->scratch);
    *error = phrase("out of memory");
    return !export->canvas.out_of_memory && figure_add_page(export->figure, &export->canvas, error);
}

static bool add_every_page(Export *export, Phrase *error) {
    Workspace *const workspace = export->workspace;
    const bool own_steps = workspace->steps.active && !workspace->steps.of_page;
    if (own_steps)
        timeline_go(workspace, 0);
    else
        timeline_turn_to(workspace, 0);
    for (size_t pages = 0; pages < MOST_PAGES && timeline_length(workspace) <= MOST_PAGES; pages++) {
        if (!add_page(export, error))
            return false;
        if (!timeline_can_advance(workspace, true))
            return true;
        timeline_advance(workspace, true);
    }
    *error = phrase("that is more than the limit of %s pages", phrase_count(MOST_PAGES).text);
    return false;
}

static bool choose_format(const char *path, bool every_page, FigureFormat *format, Phrase *error) {
    for (*format = 0; *format < FIGURE_FORMAT_COUNT; ++*format) {
        if (path_ends_in(path, figure_kinds[*format].extension)) {
            *error =
                phrase("%s holds one page; use .pdf, .tex or .ipe for several", figure_kinds[*format].name);
            return !every_page || figure_kinds[*format].has_pages;
        }
    }
    *error = phrase("the name must end in .png, .svg, .pdf, .tex or .ipe");
    return false;
}

static bool write_figure(Export *export, const char *path, Phrase *error) {
    FigureFormat format;
    OutputFile output;
    if (!choose_format(path, export->every_page, &format, error))
        return false;
    int cause = output_open(&output, path);
    if (!cause) {
        export->figure = figure_open(output.stream, format, builtin_fonts(), error);
        Phrase later;
        const bool added = export->figure && (export->every_page ? add_every_page : add_page)(export, error);
        const bool closed = export->figure && figure_close(export->figure, added ? error : &later);
        canvas_free(&export->canvas);
        if (!added || !closed) {
            output_discard(&output);
            return false;
        }
        cause = output_commit(&output);
    }
    *error = phrase("%s", strerror(cause));
    return !cause;
}

static bool export_to(Export *export, const char *path, Phrase *error) {
    Phrase cause;
    const bool written = write_figure(export, path, &cause);
    // The window's dialog shows the folder already.
    const char *const name = export->request ? path : path_name(path);
    if (!written)
        *error = phrase("%s was not written: %s", phrase_excerpt(name, strlen(name), 160).text, cause.text);
    return written;
}

bool export_figure(const Workspace *workspace, const Theme *theme, const char *path, bool every_page,
                   Phrase *error) {
    Export export = {.workspace = workspace_copy(workspace), .theme = theme, .every_page = every_page};
    *error = phrase("There is not enough memory for that.");
    const bool exported = export.workspace && export_to(&export, path, error);
    workspace_close(export.workspace);
    return exported;
}

static Workspace *open_request(const RenderRequest *request, Phrase *error, Phrase *notes) {
    Surroundings surroundings = {layers_default(),
                                 {.frame = {0, 0, WIDTH, SLIDE_HEIGHT}},
                                 request->time_limit > 0 ? request->time_limit : SEARCH_SECONDS,
                                 0,
                                 NULL};
    Reading reading;
    if (!apply_names(request, &(Layers){0}, error))
        return NULL;
    if (request->steps && request->algorithm != COINSHELF_GIVEN && !steps_exist(request->algorithm)) {
        *error = phrase("--steps shows the greedy or the linear order, not %s",
                        cs_algorithms[request->algorithm].name);
        return NULL;
    }
    if (!read_source(request->source, &request->read, &reading)) {
        *error = reading.error;
        return NULL;
    }
    *notes = reading.notes;
    *error = phrase("out of memory");
    surroundings.layers.bars_when_drawn = true;
    surroundings.layers.lead = request->algorithm;
    if (request->algorithm != COINSHELF_GIVEN)
        layers_hide_algorithms(&surroundings.layers);
    return workspace_open(&reading.list, source_name(request->source), NULL, &surroundings);
}

static bool render(Workspace *workspace, const RenderRequest *request, Phrase *error, Phrase *notes) {
    const size_t shelves = request->shelf ? 1 : workspace->document.list.count;
    if (request->shelf > workspace->document.list.count) {
        *error =
            phrase("there is no shelf %zu; the last is %zu", request->shelf, workspace->document.list.count);
        return false;
    }
    if (request->shelf)
        timeline_turn_to(workspace, request->shelf - 1);
    const bool steps = request->steps && (shelves == 1 || request->algorithm != COINSHELF_GIVEN);
    if (steps)
        select_steps(workspace,
                     request->algorithm == COINSHELF_GIVEN ? COINSHELF_GREEDY : request->algorithm);
    const bool paged = !path_ends_in(request->output, ".png") && !path_ends_in(request->output, ".svg");
    if (shelves > 1 && (!paged || steps))
        phrase_append(notes, "%sonly the first of %zu shelves is drawn; --shelf picks another",
                      notes->text[0] ? "\n" : "", shelves);
    *error = workspace->news.text;
    Export export = {.workspace = workspace,
                     .theme = &light_theme,
                     .request = request,
                     .every_page = request->steps || (shelves > 1 && paged)};
    return workspace->news.kind != NOTICE_ERROR && export_to(&export, request->output, error);
}

bool export_render(const RenderRequest *request, Phrase *error, Phrase *notes) {
    *notes = phrase("%s", "");
    Workspace *const workspace = open_request(request, error, notes);
    const bool rendered = workspace && render(workspace, request, error, notes);
    workspace_close(workspace);
    return rendered;
}
