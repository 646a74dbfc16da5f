#include "cli/progress.h"

#include "base/phrase.h"
#include "system/terminal.h"
#include "system/threads.h"

#include <stdio.h>

static const double SECONDS_BETWEEN = 0.2;
#define CLEAR_LINE "\r\033[K"

void progress_begin(Progress *progress, size_t shelves) {
    *progress = (Progress){.shelves = shelves, .began = cs_seconds(), .shown_at = cs_seconds()};
    interrupt_catch(true);
}

static bool is_due(Progress *progress) {
    if (cs_seconds() <= progress->shown_at + SECONDS_BETWEEN || !errors_go_to_terminal())
        return false;
    progress->shown_at = cs_seconds();
    progress->visible = true;
    return true;
}

bool progress_show_share(void *context, double share) {
    Progress *const progress = context;
    // Until now Ctrl+C has ended the program, as it should while that waits for input.
    if (!progress->catching)
        interrupt_catch(true);
    progress->catching = true;
    if (is_due(progress))
        (void)fprintf(stderr, CLEAR_LINE "drawing: %d %% (Ctrl+C cancels)", (int)(100 * share));
    return !interrupt_came();
}

bool progress_show(void *context, const coinshelf_result *so_far) {
    Progress *const progress = context;
    if (is_due(progress)) {
        (void)fprintf(stderr, CLEAR_LINE "%s%.1f s: span %s, within %s (Ctrl+C stops)",
                      progress->shelves > 1
                          ? phrase("shelf %zu of %zu, ", progress->shelf + 1, progress->shelves).text
                          : "",
                      progress->shown_at - progress->began, phrase_number(so_far->span, 9).text,
                      phrase_percent_at_most(so_far->span / so_far->lower_bound - 1).text);
    }
    return !interrupt_came();
}

void progress_clear(const Progress *progress) {
    interrupt_catch(false);
    if (progress->visible)
        (void)fputs(CLEAR_LINE, stderr);
}

void progress_end(const Progress *progress) {
    progress_clear(progress);
    if (interrupt_came())
        (void)fputs("coinshelf: note: interrupted; this is the best so far\n", stderr);
}

void progress_show_marking(size_t file, size_t files) {
    if (errors_go_to_terminal())
        (void)fprintf(stderr, CLEAR_LINE "marking %zu of %zu", file, files);
}

void progress_clear_marking(void) {
    if (errors_go_to_terminal())
        (void)fputs(CLEAR_LINE, stderr);
}
