#include "window/export.h"

#include "app/gesture.h"
#include "app/picture.h"
#include "paint/figure.h"
#include "system/files.h"
#include "window/fonts.h"

#include <string.h>

enum { MOST_PAGES = 2000, STATUS_BAD = 2 };
static const double WIDTH = 960, SLIDE_HEIGHT = 540, MOST_HEIGHT = 900, MOST_SIDE = 4000;

typedef struct {
    App *app;
    const RenderRequest *request; // or NULL
    bool every_page;
    Figure *figure;
    Canvas canvas;
    Rect page;
} Export;

static bool apply_names(const RenderRequest *request, Display *display, Phrase *error) {
    if (request->layers)
        memset(display->layers, 0, sizeof display->layers);
    if (request->overlays)
        memset(display->drawn, 0, sizeof display->drawn);
    return (!request->layers || display_add_layers(display, request->layers, error)) &&
           (!request->overlays || display_add_overlays(display, request->overlays, error));
}

// Takes off the height that the disks leave empty. The layout shifts with the height, so this takes a few
// rounds.
static Rect cropped_page(Export *export) {
    App *const app = export->app;
    Rect page = {0, 0, WIDTH, MOST_HEIGHT};
    for (int round = 0; round < 4; round++) {
        picture_arrange(app, &export->canvas, page);
        const SceneLayout layout = picture_layout(app);
        page.height = ceil(cs_min(MOST_HEIGHT, page.height - scene_spare_height(&layout, app->camera.fit)));
    }
    return page;
}

static Rect choose_page(Export *export) {
    const App *const app = export->app;
    if (export->every_page && (app->document.list.count > 1 || !app->steps.active))
        return (Rect){0, 0, WIDTH, SLIDE_HEIGHT};
    if (app->camera.zoomed && !export->request)
        return (Rect){0, 0, cs_clamp(app->frame.width, 1, MOST_SIDE),
                      cs_clamp(rect_bottom(app->frame) - app->caption_area.y, 1, MOST_SIDE)};
    return export->page.width > 0 ? export->page : cropped_page(export);
}

static bool add_page(Export *export, Phrase *error) {
    App *const app = export->app;
    staging_finish(app);
    if (export->request && !apply_names(export->request, &app->display, error))
        return false;
    app_await_results(app, export->request &&
                               (app->display.drawn[COINSHELF_BEST] || app->display.lead == COINSHELF_BEST));
    if (!app->camera.zoomed && !app->staging.keeps_view)
        camera_fit(&app->camera, picture_extent(app));
    canvas_begin(&export->canvas, (Rect){0}, figure_ruler(export->figure));
    export->page = choose_page(export);
    canvas_begin(&export->canvas, export->page, figure_ruler(export->figure));
    picture_arrange(app, &export->canvas, export->page);
    Scene scene;
    picture_describe(app, &scene);
    scene.hovered = CS_NONE;
    scene.hovered_gap = SIZE_MAX;
    scene.glide = NULL;
    scene.handle = false;
    scene.still = true;
    scene_draw(&export->canvas, &scene, &app->visible);
    *error = phrase("out of memory");
    return !export->canvas.out_of_memory && figure_add_page(export->figure, &export->canvas, error);
}

static bool add_every_page(Export *export, Phrase *error) {
    App *const app = export->app;
    const bool own_steps = app->steps.active && !app->steps.of_page;
    if (own_steps)
        timeline_go(app, 0);
    else
        timeline_turn_to(app, 0);
    for (size_t pages = 0; pages < MOST_PAGES && timeline_length(app) <= MOST_PAGES; pages++) {
        if (!add_page(export, error))
            return false;
        if (!timeline_can_advance(app, true))
            return true;
        timeline_advance(app, true);
    }
    *error = phrase("that is more than the limit of %s pages", phrase_count(MOST_PAGES).text);
    return false;
}

// Afterwards the window shows what it showed before.
static bool add_pages(Export *export, Phrase *error) {
    App *const app = export->app;
    if (!export->every_page)
        return add_page(export, error);
    const size_t page = app->document.page, position = timeline_position(app);
    const Steps steps = app->steps;
    const Display display = app->display;
    const Camera camera = app->camera;
    const bool added = add_every_page(export, error);
    if (!steps.active || steps.of_page)
        timeline_turn_to(app, page);
    if (steps.active && app->steps.active)
        timeline_go(app, position);
    else
        steps_end(app);
    app->display = display;
    app->camera = camera;
    return added;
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
        const bool added = export->figure && add_pages(export, error);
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

bool export_figure(App *app, const char *path, bool every_page, Phrase *error) {
    gesture_cancel(app);
    return export_to(&(Export){.app = app, .every_page = every_page}, path, error);
}

static bool render(App *app, const RenderRequest *request, Phrase *error, Phrase *notes) {
    Reading reading;
    Display display = app->display;
    if (!apply_names(request, &display, error))
        return false;
    if (request->steps && request->algorithm == COINSHELF_BEST) {
        *error = phrase("--steps shows the greedy or the linear order, not best");
        return false;
    }
    if (!read_source(request->source, &request->read, &reading)) {
        *error = reading.error;
        return false;
    }
    *notes = reading.notes;
    if (request->shelf > reading.list.count) {
        *error = phrase("there is no shelf %zu; the last is %zu", request->shelf, reading.list.count);
        shelf_list_free(&reading.list);
        return false;
    }
    const size_t shelves = request->shelf ? 1 : reading.list.count;
    app->display.bars_when_drawn = true;
    app->display.lead = request->algorithm;
    app->frame = (Rect){0, 0, WIDTH, SLIDE_HEIGHT};
    app->search.first_seconds = request->time_limit > 0 ? request->time_limit : app->search.first_seconds;
    if (request->algorithm != COINSHELF_GIVEN)
        memset(app->display.drawn, 0, sizeof app->display.drawn);
    app_open(app, &reading.list, source_name(request->source), NULL);
    if (request->shelf)
        timeline_turn_to(app, request->shelf - 1);
    const bool steps = request->steps && (shelves == 1 || request->algorithm != COINSHELF_GIVEN);
    if (steps)
        steps_begin(app, request->algorithm == COINSHELF_LINEAR ? COINSHELF_LINEAR : COINSHELF_GREEDY);
    const bool paged = !path_ends_in(request->output, ".png") && !path_ends_in(request->output, ".svg");
    if (shelves > 1 && (!paged || steps))
        phrase_append(notes, "%sonly the first of %zu shelves is drawn; --shelf picks another",
                      notes->text[0] ? "\n" : "", shelves);
    *error = app->notice.text;
    return app->notice.kind != NOTICE_ERROR &&
           export_to(&(Export){.app = app,
                               .request = request,
                               .every_page = request->steps || (shelves > 1 && paged)},
                     request->output, error);
}

int export_render(const RenderRequest *request, Phrase *error, Phrase *notes) {
    App *const app = app_create(NULL);
    *error = phrase("out of memory");
    *notes = phrase("%s", "");
    const bool rendered = app && render(app, request, error, notes);
    app_destroy(app);
    return rendered ? 0 : STATUS_BAD;
}
