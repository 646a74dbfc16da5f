#include "export/export.h"

#include "app/workspace/lifetime.h"
#include "app/workspace/selection.h"
#include "app/workspace/timeline.h"
#include "base/memory.h"
#include "export/fonts.h"
#include "export/html.h"
#include "export/pages.h"
#include "system/files.h"

#include <string.h>

// Pixels to the inch, for a figure of a given width. A GIF is only ever seen on a screen.
static const double PRINT_DPI = 300, GIF_DPI = 192;

static bool choose_format(Export *export, const char *path, Phrase *error) {
    for (export->format = 0; export->format < FIGURE_FORMAT_COUNT; export->format++) {
        const FigureKind *const kind = &figure_kinds[export->format];
        if (path_ends_in(path, kind->extension)) {
            *error = phrase("%s holds one page; use .pdf, .tex, .ipe or .gif for several", kind->name);
            return !export->style.every_page || kind->has_pages;
        }
    }
    *error = phrase("the name must end in " FIGURE_ENDINGS);
    return false;
}

static bool is_web_page(const char *path) {
    return path_ends_in(path, WEB_PAGE_ENDING);
}

static bool open_output(Export *export, const PageList *list, const char *path, OutputFile *output,
                        Phrase *error) {
    if (!(is_web_page(path) ? html_is_possible(list, error) : choose_format(export, path, error)))
        return false;
    const int cause = output_open(output, path);
    *error = phrase("%s", strerror(cause));
    return !cause;
}

// Commits the output if it is whole, and otherwise discards it.
static bool close_output(OutputFile *output, bool whole, Phrase *error) {
    if (!whole) {
        output_discard(output);
        return false;
    }
    const int cause = output_commit(output);
    *error = phrase("%s", strerror(cause));
    return !cause;
}

static bool write_web_page(const Export *export, const PageList *list, const char *path, OutputFile *output,
                           Phrase *error) {
    const char *const name = path_name(path);
    const Phrase title = phrase("%.*s", (int)(strlen(name) - strlen(WEB_PAGE_ENDING)), name);
    const bool written = html_write(output->stream, list, title.text, error);
    if (written)
        *error = phrase("cancelled");
    return close_output(output, written && export->watcher.report(export->watcher.context, 1), error);
}

static bool write_figure(Export *export, OutputFile *output, Phrase *error) {
    export->figure = figure_open(output->stream, export->format, builtin_fonts(), error);
    if (export->figure && export->style.width > 0) {
        figure_set_width(export->figure, export->style.width);
        figure_set_scale(export->figure, (export->format == FIGURE_GIF ? GIF_DPI : PRINT_DPI) / 72);
    }
    if (export->figure && export->request && export->request->scale > 0)
        figure_set_scale(export->figure, export->request->scale);
    Phrase later;
    const bool added = export->figure && pages_add(export, error);
    export->missing = added ? figure_missing_character(export->figure) : 0;
    const bool closed = export->figure && figure_close(export->figure, added ? error : &later);
    canvas_free(&export->canvas);
    return close_output(output, added && closed, error);
}

static Phrase not_written(const char *name, const Phrase *cause) {
    return phrase("%s was not written: %s", phrase_excerpt(name, strlen(name), 160).text, cause->text);
}

typedef struct {
    Task task;
    Snapshot snapshot;
    Export export;
    OutputFile output;
} ExportTask;

static void run_task(Job *job) {
    ExportTask *const own = (ExportTask *)job;
    Task *const task = &own->task;
    Phrase cause = phrase("out of memory");
    own->export.workspace = snapshot_develop(&own->snapshot);
    if (!own->export.workspace)
        output_discard(&own->output);
    if (own->export.workspace &&
        (is_web_page(task->path.text) ? write_web_page(&own->export, &own->export.workspace->document.list,
                                                       task->path.text, &own->output, &cause)
                                      : write_figure(&own->export, &own->output, &cause)))
        notice_tell(&task->outcome, "%s%s%s", output_news("Exported", task->path.text).text,
                    own->export.missing ? ". " : "",
                    own->export.missing ? missing_font_note(own->export.missing).text : "");
    else
        task->outcome = (Notice){.kind = job_cancelled(job) ? NOTICE_NEWS : NOTICE_ERROR,
                                 .text = not_written(path_name(task->path.text), &cause)};
    workspace_close(own->export.workspace);
}

Task *export_task(const Workspace *workspace, ExportStyle style, const char *path, Phrase *error) {
    ExportTask *const own = NEW_ZEROED(ExportTask, 1);
    Phrase cause = phrase("out of memory");
    if (own) {
        own->task.job.run = run_task;
        own->task.job.wake = workspace->wake;
        own->task.path = path_of(path);
        own->task.label = phrase("Exporting %s", path_name(path));
        own->export = (Export){.style = style, .watcher = {task_report, &own->task}};
    }
    if (own && open_output(&own->export, &workspace->document.list, path, &own->output, &cause)) {
        if (snapshot_take(&own->snapshot, workspace))
            return &own->task;
        cause = phrase("out of memory");
        output_discard(&own->output);
    }
    free(own);
    *error = not_written(path_name(path), &cause);
    return NULL;
}

// The first option of the request that only says how to draw a figure, or NULL.
static const char *drawing_option(const RenderRequest *request) {
    const struct {
        const char *name;
        bool given;
    } options[] = {{"--algorithm", request->algorithm != COINSHELF_GIVEN},
                   {"--overlay", request->overlays},
                   {"--layers", request->layers},
                   {"--rows", request->rows != 1},
                   {"--steps", request->steps},
                   {"--width", request->width > 0},
                   {"--no-caption", request->without_caption},
                   {"--time-limit", request->time_limit > 0}};
    for (size_t i = 0; i < COUNT_OF(options); i++)
        if (options[i].given)
            return options[i].name;
    return NULL;
}

static Workspace *open_request(const RenderRequest *request, Phrase *error, Phrase *notes) {
    Surroundings surroundings = {layers_default(),
                                 {.frame = {0, 0, PAGE_WIDTH, SLIDE_HEIGHT}},
                                 request->time_limit > 0 ? request->time_limit : SEARCH_SECONDS,
                                 0,
                                 NULL};
    Reading reading;
    if (!request_apply_names(request, &(Layers){0}, error))
        return NULL;
    if (is_web_page(request->output) && drawing_option(request)) {
        *error = phrase("%s is for figures. A web page opens as the window does; to choose what it shows, "
                        "make it a lesson",
                        drawing_option(request));
        return NULL;
    }
    if (request->steps && request->algorithm != COINSHELF_GIVEN && !steps_exist(request->algorithm)) {
        *error = phrase("--steps shows the greedy or the linear order, not %s",
                        cs_algorithms[request->algorithm].name);
        return NULL;
    }
    if (request->scale > 0 && !path_ends_in(request->output, ".png")) {
        *error = phrase("--scale sets the pixels of a PNG, and no other format takes it");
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
    surroundings.layers.rows = request->rows;
    if (request->algorithm != COINSHELF_GIVEN)
        layers_hide_algorithms(&surroundings.layers);
    return workspace_open(&reading.list, source_name(request->source), NULL, &surroundings);
}

static bool render_web_page(Workspace *workspace, const RenderRequest *request, Phrase *error) {
    const PageList *const all = &workspace->document.list;
    const PageList list =
        request->shelf ? (PageList){.pages = &all->pages[request->shelf - 1], .count = 1} : *all;
    Export export = {.workspace = workspace, .watcher = request->watcher};
    OutputFile output;
    Phrase cause;
    if (open_output(&export, &list, request->output, &output, &cause) &&
        write_web_page(&export, &list, request->output, &output, &cause))
        return true;
    *error = not_written(request->output, &cause);
    return false;
}

static bool render(Workspace *workspace, const RenderRequest *request, Phrase *error, Phrase *notes) {
    const size_t shelves = request->shelf ? 1 : workspace->document.list.count;
    if (request->shelf > workspace->document.list.count) {
        *error =
            phrase("there is no shelf %zu; the last is %zu", request->shelf, workspace->document.list.count);
        return false;
    }
    if (is_web_page(request->output))
        return render_web_page(workspace, request, error);
    if (request->shelf)
        timeline_turn_to(workspace, request->shelf - 1);
    const bool steps = request->steps && (shelves == 1 || request->algorithm != COINSHELF_GIVEN);
    if (steps)
        select_steps(workspace,
                     request->algorithm == COINSHELF_GIVEN ? COINSHELF_GREEDY : request->algorithm);
    const bool paged = !path_ends_in(request->output, ".png") && !path_ends_in(request->output, ".svg");
    const bool film = path_ends_in(request->output, ".gif");
    if (shelves > 1 && (!paged || steps))
        phrase_append(notes, "%sonly the first of %zu shelves is drawn; --shelf picks another",
                      notes->text[0] ? "\n" : "", shelves);
    *error = workspace->news.text;
    Export export = {.workspace = workspace,
                     .style.theme = &light_theme,
                     .style.width = request->width,
                     .style.without_caption = request->without_caption,
                     .request = request,
                     .style.every_page = request->steps || (shelves > 1 && paged) ||
                                         (film && workspace_steps(workspace)->of_page && !request->shelf),
                     .watcher = request->watcher};
    if (workspace->news.kind == NOTICE_ERROR)
        return false;
    if (film && !export.style.every_page && !request->shelf)
        phrase_append(notes, "%sone shelf makes a still picture; --steps shows the greedy at work",
                      notes->text[0] ? "\n" : "");
    OutputFile output;
    Phrase cause;
    if (open_output(&export, &workspace->document.list, request->output, &output, &cause) &&
        write_figure(&export, &output, &cause)) {
        if (export.missing)
            phrase_append(notes, "%s%s", notes->text[0] ? "\n" : "", missing_font_note(export.missing).text);
        return true;
    }
    *error = not_written(request->output, &cause);
    return false;
}

bool export_render(const RenderRequest *request, Phrase *error, Phrase *notes) {
    *notes = phrase("%s", "");
    Workspace *const workspace = open_request(request, error, notes);
    const bool rendered = workspace && render(workspace, request, error, notes);
    workspace_close(workspace);
    return rendered;
}
