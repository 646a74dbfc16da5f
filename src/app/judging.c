#include "app/judging.h"

#include "app/picture.h"
#include "base/memory.h"

static const double SLICE_SECONDS = 0.006, LEAST_VISIBLE_DEPTH = 5;

bool judge_into_row(const Shelf *shelf, bool wanted, Placement *row, CsCheck *check) {
    cs_check_free(check);
    *check = (CsCheck){0};
    if (!placement_assign(row, shelf->count, shelf->radius, shelf->id, NULL, shelf->x) ||
        (wanted && !cs_check(shelf, -1, check)))
        return false;
    if (shelf->x && shelf->x_rounding > 0)
        placement_accept_positions(row, 2 * shelf->x_rounding);
    if (check->disks_at_fault > 0)
        placement_mark_overlapping(row);
    return true;
}

static void record(Judging *judging, size_t page, const CsCheck *check) {
    judging->verdicts[page] = check->disks_at_fault > 0         ? VERDICT_INVALID
                              : cs_claim_is_wrong(check->claim) ? VERDICT_WRONG_CLAIM
                                                                : VERDICT_SOUND;
    if (check->disks_at_fault > 0)
        judging->first_invalid = cs_fewer(judging->first_invalid, page);
    while (judging->first_invalid != SIZE_MAX && judging->verdicts[judging->first_invalid] != VERDICT_INVALID)
        judging->first_invalid =
            judging->first_invalid + 1 < judging->judged ? judging->first_invalid + 1 : SIZE_MAX;
}

void judging_refresh(App *app) {
    Judging *const judging = &app->judging;
    const Document *const document = &app->document;
    const Shelf *const shelf = document_shelf(document);
    judging->shown = SIZE_MAX;
    judging->active = shelf->x || (shelf->claimed_span > 0 && !document_page_edited(document));
    if (!judge_into_row(shelf, judging->active, &app->placed, &judging->check)) {
        judging->active = false;
        app_out_of_memory(app);
    }
    if (document->page < judging->judged)
        record(judging, document->page, &judging->check);
}

bool judging_continue(App *app) {
    Judging *const judging = &app->judging;
    const ShelfList *const list = &app->document.list;
    if (list->count == 1 || judging->judged >= list->count)
        return false;
    Verdict *const verdicts = GROW_ARRAY(Verdict, judging->verdicts, &judging->capacity, list->count);
    if (!verdicts)
        return false;
    judging->verdicts = verdicts;
    const double deadline = cs_seconds() + SLICE_SECONDS;
    while (judging->judged < list->count && cs_seconds() < deadline) {
        const Shelf *const shelf = &list->shelves[judging->judged];
        CsCheck check = {0};
        if (shelf->x && !cs_check(shelf, -1, &check))
            app_out_of_memory(app);
        record(judging, judging->judged++, &check);
        cs_check_free(&check);
    }
    return true;
}

void judging_restart(Judging *judging) {
    judging->judged = 0;
    judging->first_invalid = SIZE_MAX;
}

void judging_show(App *app, size_t overlap) {
    const CsOverlap pair = app->judging.check.overlaps[overlap];
    const Placement *const row = &app->placed;
    const Clash clash = scene_clash(row, pair);
    app->display.lanes = false;
    app->judging.shown = overlap;
    const SceneLayout layout = picture_layout(app);
    const double smaller = cs_min(row->radius[pair.left], row->radius[pair.right]);
    camera_centre(
        &app->camera, &layout, clash.x - row->geometry.left,
        cs_max(layout.stage.height / 2.2 / smaller, LEAST_VISIBLE_DEPTH / cs_max(clash.thickness, 1e-300)));
    camera_pan(&app->camera, &layout,
               (Point){0, cs_max(0, clash.height * app->camera.view.zoom - layout.stage.height / 2)});
}

void judging_free(Judging *judging) {
    cs_check_free(&judging->check);
    free(judging->verdicts);
}
