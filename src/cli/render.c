// coinshelf render
#include "cli/console.h"
#include "cli/progress.h"
#include "cli/subcommands.h"
#include "export/export.h"

int run_render(const Arguments *arguments) {
    if (!arguments->output)
        return console_fail("give the figure's file with -o; it must end in " FIGURE_ENDINGS);
    Progress progress = {.shown_at = cs_seconds()};
    const RenderRequest request = {.source = arguments->sources[0],
                                   .read = arguments->read,
                                   .output = arguments->output,
                                   .algorithm = arguments->drawn_algorithm,
                                   .overlays = arguments->overlays,
                                   .layers = arguments->layers,
                                   .shelf = arguments->shelf,
                                   .rows = arguments->rows,
                                   .steps = arguments->steps,
                                   .scale = arguments->scale,
                                   .width = arguments->width,
                                   .without_caption = arguments->no_caption,
                                   .time_limit = arguments->search.time_limit,
                                   .watcher = {progress_show_share, &progress}};
    Phrase error = {""}, notes = {""};
    const bool rendered = export_render(&request, &error, &notes);
    progress_clear(&progress);
    console_notes(&notes);
    return rendered ? STATUS_DONE : console_fail("%s", error.text);
}
