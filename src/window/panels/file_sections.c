// The parts of the panel about a file: the verdict on its footpoints, how others differ, and how it is
// followed.
#include "app/view/describe.h"
#include "app/view/wording.h"
#include "window/panels/panels.h"

enum { OVERLAPS_SHOWN = 6 };

static void build_overlap(Column *column, const App *app, size_t index) {
    Ui *const ui = column->ui;
    const CsOverlap overlap = app->shown->checks.check.overlaps[index];
    const Rect row = column_row(column, 25), wide = rect_inset(row, -4, 0);
    const Control control = action_control((Action){COMMAND_SHOW_OVERLAP, index + 1});
    const bool shown = app->shown->checks.shown == index;
    if (widget_hotspot(ui, wide, HOTSPOT_BUTTON, control) || shown)
        canvas_box(&ui->canvas, wide, 5, shown ? ui->theme->fault_wash : ui->theme->raised, NO_PEN);
    widget_tip(ui, wide,
               phrase("%s\nHow much further apart the two footpoints should be. Click or tap to zoom there.",
                      phrase_exact(overlap.depth).text)
                   .text);
    widget_focus_ring(ui, wide, control);
    const double y = rect_centre(row).y;
    const double width = canvas_text(&ui->canvas, (Point){rect_right(row), y}, ALIGN_RIGHT, FONT_STRONG,
                                     ui->theme->fault, phrase_number(overlap.depth, 4).text);
    text_within(&ui->canvas, (Point){row.x, y}, ALIGN_LEFT, FONT_BODY, ui->theme->ink,
                phrase("%s and %s", describe_name(app->shown, overlap.left).text,
                       describe_name(app->shown, overlap.right).text)
                    .text,
                row.width - width - 8);
}

static void build_overlaps(Column *column, const App *app, const Checks *checks) {
    const CsCheck *const check = &checks->check;
    column_card(column, column->ui->theme->fault_wash,
                phrase("Not valid: %s", overlaps_text(check).text).text,
                phrase("%s disks are at fault.", phrase_count(check->disks_at_fault).text).text);
    column->y += 4;
    const size_t first = checks->shown == SIZE_MAX ? 0 : checks->shown / OVERLAPS_SHOWN * OVERLAPS_SHOWN;
    const size_t end = cs_fewer(first + OVERLAPS_SHOWN, check->overlap_count);
    for (size_t i = first; i < end; i++)
        build_overlap(column, app, i);
    if (check->overlap_count <= OVERLAPS_SHOWN)
        return;
    Rect row = column_row(column, 30);
    column_row_button(column, app, &row, (Action){COMMAND_SHOW_OVERLAP, end % check->overlap_count + 1},
                      "More");
    text_within(
        &column->ui->canvas, (Point){row.x, rect_centre(row).y}, ALIGN_LEFT, FONT_SMALL,
        column->ui->theme->soft_ink,
        phrase("%zu to %zu of %s listed", first + 1, end, phrase_count(check->overlap_count).text).text,
        row.width);
}

static void build_claim(Column *column, const CsCheck *check, double claimed) {
    if (check->claim == CS_CLAIM_RIGHT)
        column_value(column, "Claimed span", "right", "The span that the file states agrees with its disks.");
    else if (check->claim != CS_CLAIM_NONE)
        column_card(column, column->ui->theme->fault_wash,
                    phrase("The file claims %s", phrase_number(claimed, 9).text).text,
                    phrase("Its disks take %s, which is %s.", phrase_number(check->span, 9).text,
                           change_text(claimed, check->span).text)
                        .text);
}

// Returns whether every frame is known to be sound.
static bool build_whole_file(Column *column, const Workspace *workspace) {
    const Checks *const checks = &workspace->checks;
    size_t count[PAGE_VERDICT_COUNT] = {0}, first[PAGE_VERDICT_COUNT] = {0};
    for (size_t page = checks->checked; page-- > 0;) {
        count[checks->verdicts[page]]++;
        first[checks->verdicts[page]] = page + 1;
    }
    const bool pending = checks_pending(checks, &workspace->document.list);
    if (count[PAGE_INVALID] > 0 && checks->check.disks_at_fault > 0)
        column_note(column, phrase("Invalid frames: %s of %s. The first is %s.",
                                   phrase_count(count[PAGE_INVALID]).text, phrase_count(checks->checked).text,
                                   phrase_count(first[PAGE_INVALID]).text)
                                .text);
    else if (count[PAGE_INVALID] > 0)
        column_card(column, column->ui->theme->fault_wash,
                    phrase("Frame %s is not valid", phrase_count(first[PAGE_INVALID]).text).text,
                    phrase("Frames with an overlap: %s of %s.", phrase_count(count[PAGE_INVALID]).text,
                           phrase_count(checks->checked).text)
                        .text);
    else if (workspace->document.list.count > 1)
        column_note(column, pending ? "Checking the other frames…" : "No frame has an overlap.");
    if (count[PAGE_DOUBTFUL] > 0)
        column_note(column,
                    phrase("Frame %s claims a wrong span.", phrase_count(first[PAGE_DOUBTFUL]).text).text);
    return !pending && count[PAGE_SOUND] == checks->checked;
}

void build_check(Column *column, const App *app) {
    const CsCheck *const check = &app->shown->checks.check;
    const Shelf *const shelf = workspace_shelf(app->shown);
    if (app->shown->document.answers) {
        if (check->disks_at_fault > 0 && workspace_shows_answer(app->shown)) {
            column_section(column, "CHECK");
            build_overlaps(column, app, &app->shown->checks);
        }
        return;
    }
    if (!page_is_checked(workspace_page(app->shown)) || (shelf->x && app->shown->placed.tight))
        return;
    column_section(column, "CHECK");
    const bool all_sound = build_whole_file(column, app->shown) && !cs_claim_is_wrong(check->claim);
    if (check->disks_at_fault > 0)
        build_overlaps(column, app, &app->shown->checks);
    else if (shelf->x)
        column_card(column, all_sound ? column->ui->theme->good_wash : column->ui->theme->raised,
                    all_sound ? "Valid" : "These positions are valid",
                    check->rounded_disks ? phrase("%s overlap only by the rounding of the printed digits.",
                                                  phrase_counted(check->rounded_disks, "disk").text)
                                               .text
                                         : "No two disks overlap.");
    build_claim(column, check, workspace_page(app->shown)->claim.span);
    if (!shelf->x)
        return;
    column_number(column, "Tightened", check->tight_span,
                  "The span of the same order, with each disk as far left as it goes without an overlap.");
    if (check->waste_count > 0 && check->disks_at_fault == 0)
        column_number(column, "Wasted", check->span - check->tight_span,
                      "The hatched stretches of shelf, which tightening takes out.");
    column_buttons(column, app, (CommandId[]){COMMAND_TIGHTEN, COMMAND_SHOW_OVERLAP},
                   (const char *[]){NULL, NULL}, check->overlap_count ? 2 : 1);
}

void build_comparisons(Column *column, const App *app) {
    for (size_t i = 0; i < app->shown->comparisons.count; i++) {
        const Comparison *const file = &app->shown->comparisons.files[i];
        if (i == 0)
            column_section(column, "COMPARED");
        const Rect row = column_row(column, 24);
        text_within(&column->ui->canvas, (Point){row.x, rect_centre(row).y}, ALIGN_LEFT, FONT_STRONG,
                    column->ui->theme->track[CS_ALGORITHM_COUNT + i], file->name.text, row.width);
        column_note(column, comparison_difference(file, &app->shown->document, &app->shown->placed).text);
    }
}

void build_watch(Column *column, const App *app) {
    const Watch *const watch = &app->shown->watch;
    if (!watch->reader)
        return;
    const bool pipe = reader_is_pipe(watch->reader), edited = document_changed(&app->shown->document);
    column_section(column, pipe ? "PIPE" : "WATCHING");
    if (pipe)
        column_note(column,
                    reader_ended(watch->reader) ? "It has ended." : "Frames are shown as they arrive.");
    else
        column_note(column, watch->outdated ? "The file is newer than what you are editing."
                            : edited        ? "Your edits differ from the file, and hold reloading back."
                                            : "The picture follows the file.");
    if (watch->outdated || (edited && !pipe))
        column_buttons(column, app, (CommandId[]){COMMAND_RELOAD}, (const char *[]){NULL}, 1);
}
