#include "app/view/coverage.h"

#include "app/view/wording.h"

// In points. With less width for each piece, the shares are drawn as a line.
static const double LEAST_BRACKET_PITCH = 44;
enum { MOST_BRACKETS = 40 };

const char *const piece_names[CS_PIECE_KIND_COUNT] = {[CS_PIECE_ENDS] = "ends",
                                                      [CS_PIECE_UNDER_TWO] = "under two",
                                                      [CS_PIECE_APART] = "apart",
                                                      [CS_PIECE_TOUCHING] = "touching"};

// It is rounded down, so that "at least" is true of it.
static Phrase share_text(double share) {
    return phrase("%.0f %%", floor(100 * share * (1 + CS_PROOF_TOLERANCE)));
}

// The weakest piece of the kind that the page points at, or SIZE_MAX.
static size_t piece_of_page(const PageSetup *setup, const CsCoverage *coverage) {
    size_t found = SIZE_MAX;
    for (size_t i = 0; setup->points_at_piece && i < coverage->count; i++)
        if (coverage->pieces[i].kind == setup->piece &&
            (found == SIZE_MAX || coverage->pieces[i].share < coverage->pieces[found].share))
            found = i;
    return found;
}

void coverage_describe(const Workspace *workspace, Scene *scene) {
    static const Layer left_out[] = {LAYER_GAPS, LAYER_CONTACTS, LAYER_TRIANGLE, LAYER_JOINTS, LAYER_ROLLED};
    const CsCoverage *const coverage = &workspace->results.coverage;
    const Placement *const placed = scene->tracks[0].placed;
    for (size_t i = 0; i < sizeof left_out / sizeof *left_out; i++)
        scene->layers[left_out[i]] = false;
    scene->layers[LAYER_SUPPORTS] = coverage->count > 0 && coverage->disks == placed->count;
    if (!scene->layers[LAYER_SUPPORTS])
        return;
    scene->tracks[0].stale = false;
    scene->selected_slot = slot_of_id(placed->id, placed->count, workspace->selection.disk);
    scene->supports = (SupportPicture){.drawn.unit = placed->radius[coverage->unit_slot]};
    scene->coverage =
        (CoveragePicture){.found = coverage, .pointed = piece_of_page(&workspace->setup, coverage)};
}

static Phrase case_in_words(const CsPiece *piece, const char *unit) {
    static const struct {
        const char *name, *place, *bound;
    } cases[] = {[CS_PIECE_ENDS] = {"The two ends together", "at the far wall", "3/4"},
                 [CS_PIECE_UNDER_TWO] = {"Under two touching disks", "in any gap here", "7/9"},
                 [CS_PIECE_APART] = {"Neighbours apart", "between them", "3/4"},
                 [CS_PIECE_TOUCHING] = {"Touching neighbours", "between them", "3/4"}};
    return phrase("%s: the unit disk %s does not fit %s, so supports cover at least %s. Here they cover %s.",
                  cases[piece->kind].name, unit, cases[piece->kind].place, cases[piece->kind].bound,
                  share_text(piece->share).text);
}

// The two ends are one piece.
static bool is_same_piece(const CsCoverage *coverage, size_t one, size_t other) {
    return one == other || (other < coverage->count && coverage->pieces[one].kind == CS_PIECE_ENDS &&
                            coverage->pieces[other].kind == CS_PIECE_ENDS);
}

void coverage_add_marks(const Workspace *workspace, Scene *scene) {
    CoveragePicture *const picture = &scene->coverage;
    const CsCoverage *const coverage = picture->found;
    const Placement *const placed = scene->tracks[0].placed;
    const Rect stage = scene->layout.stage;
    const Phrase unit = disk_name(&workspace_shelf(workspace)->labels, placed->id[coverage->unit_slot]);
    const size_t first = scene_piece_at(scene, stage.x), last = scene_piece_at(scene, rect_right(stage));
    picture->charted =
        last - first >= MOST_BRACKETS || (double)(last - first) * LEAST_BRACKET_PITCH > stage.width;
    for (size_t i = first; i <= last && !picture->charted; i++) {
        const CsPiece *const piece = &coverage->pieces[i];
        const MarkTone tone = is_same_piece(coverage, i, picture->pointed)    ? TONE_POINTED
                              : is_same_piece(coverage, i, coverage->weakest) ? TONE_ALARM
                                                                              : TONE_PLAIN;
        const Phrase share = share_text(piece->share);
        marks_add(&scene->marks,
                  (SceneMark){MARK_STRETCH, piece->from, piece->to, .tone = tone,
                              .needs_words = tone != TONE_PLAIN},
                  piece->kind == CS_PIECE_ENDS ? phrase("ends %s", share.text).text : share.text, share.text);
    }
    scene->tracks[0].meaning = phrase("%s widened it last, and is the unit of the supports", unit.text);
    // A lone disk has no gap to show.
    if (picture->pointed == SIZE_MAX || placement_span(placed) <= 2 * scene->supports.drawn.unit) {
        picture->sentence = phrase("Supports cover at least %s of every piece, and no order is shorter than "
                                   "their total, so the greedy is within 4/3 of optimal.",
                                   share_text(coverage->pieces[coverage->weakest].share).text);
        return;
    }
    const CsPiece *const pointed = &coverage->pieces[picture->pointed];
    marks_add(&scene->marks, imagined_disk(pointed->gap_x, scene->supports.drawn.unit, TONE_POINTED),
              unit.text, "");
    picture->sentence = case_in_words(pointed, unit.text);
}
