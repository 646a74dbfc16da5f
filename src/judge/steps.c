#include "judge/steps.h"

#include "base/memory.h"
#include "base/sort.h"
#include "core/choices.h"
#include "judge/allowances.h"

#include <string.h>

// Equal radii make the time cubic, so a longer trace is judged by its last frame alone.
enum { MOST_STEPS = 1000 };

typedef struct {
    CsRow row;          // the disks before this step, at their exact places
    const Shelf *frame; // with one disk more
    double largest;     // of the radii that are still to come
    double tolerance, near_tie;
} Step;

// One way to take a frame as the row and a new disk. Equal radii and symmetry may leave several.
typedef struct {
    int merit; // 0 if the frame is not the row and a disk, 1 for a disk out of turn, 2 for a wrong place, or
               // 3
    const char *rule;
    size_t slot; // in the row
    bool mirrored;
    double printed, x; // the new disk's footpoint in the row, as printed and exactly
    double doubt;      // how far off the other allowed place is, if the digits fit that too
} Move;

static size_t frame_slot(const Step *step, size_t slot, bool mirrored) {
    return mirrored ? step->row.count - slot : slot;
}

static bool others_stay(const Step *step, Move *move) {
    const double sign = move->mirrored ? -1 : 1, *const x = step->frame->x;
    const double shift = step->row.disks[0].x - sign * x[frame_slot(step, move->slot == 0, move->mirrored)];
    for (size_t i = 0; i < step->row.count; i++) {
        const size_t at = frame_slot(step, i + (i >= move->slot), move->mirrored);
        if (step->frame->radius[at] != step->row.disks[i].radius ||
            fabs(sign * x[at] + shift - step->row.disks[i].x) > step->tolerance)
            return false;
    }
    move->printed = sign * x[frame_slot(step, move->slot, move->mirrored)] + shift;
    return true;
}

static Move try_move(const Step *step, size_t slot, bool mirrored) {
    Move move = {.slot = slot, .mirrored = mirrored, .rule = "A disk stays where it was put."};
    if (!others_stay(step, &move))
        return move;
    move.merit = step->frame->radius[frame_slot(step, slot, mirrored)] == step->largest ? 2 : 1;
    move.rule = move.merit == 2 ? cs_breach_sentence(CS_BREACH_TOUCHES_NOTHING) : NULL;
    for (int side = 0; side < 2 && move.merit > 1; side++) {
        const CsSpot spot = {slot, side ? CS_RIGHT : CS_LEFT};
        if (slot == (side ? step->row.count : 0))
            continue;
        const double x = cs_spot_x(step->row, step->largest, spot);
        if (fabs(x - move.printed) > step->tolerance)
            continue;
        const CsBreach breach = cs_greedy_breach(step->row, step->largest, spot, step->near_tie);
        if (breach != CS_ALLOWED) {
            move.rule = cs_breach_sentence(breach);
            continue;
        }
        move.doubt = move.merit == 3 ? fabs(x - move.x) : 0;
        if (move.merit < 3 || fabs(x - move.printed) < fabs(move.x - move.printed))
            move.x = x;
        move.merit = 3;
    }
    return move;
}

static Move kindest_move(const Step *step) {
    Move best = try_move(step, 0, false);
    for (size_t i = 1; i < 2 * step->frame->count && best.merit < 3; i++) {
        const Move move = try_move(step, i % step->frame->count, i >= step->frame->count);
        best = move.merit > best.merit ? move : best;
    }
    return best;
}

static Misplaced misplaced(const Step *step, Move move) {
    Misplaced disk = {.known = move.merit > 0, .slot = frame_slot(step, move.slot, move.mirrored)};
    for (size_t slot = 0; move.merit == 2 && slot <= step->row.count && disk.count < MOST_PLACES; slot++) {
        const CsSpot spot = cs_leaning_spot(step->row, slot);
        if (cs_greedy_breach(step->row, step->largest, spot, NEAR_TIE) == CS_ALLOWED)
            disk.offsets[disk.count++] =
                (move.mirrored ? -1 : 1) * (cs_spot_x(step->row, step->largest, spot) - move.printed);
    }
    return disk;
}

static WrongStep follow(const Shelf *shelf, const Answer *answer, const uint32_t *ranks,
                        coinshelf_disk *row) {
    static const char *const largest_first = "The disks are placed from the largest to the smallest.";
    row[0] = (coinshelf_disk){0, shelf->radius[ranks[0]]};
    if (answer->frames.pages[0].shelf.radius[0] != row[0].radius)
        return (WrongStep){true, 1, largest_first, {.known = true}};
    double doubt = 0;
    for (size_t placed = 1; placed < shelf->count; placed++) {
        const Shelf *const frame = &answer->frames.pages[placed].shelf;
        const double radius = shelf->radius[ranks[placed]];
        const double noise =
            doubt + cs_float_noise(fabs(frame->x[0]) + fabs(frame->x[placed]) + row[0].radius, placed);
        // A distance has two printed ends, and each may have been cut off instead of rounded.
        const Step step = {
            {row, placed}, frame, radius, 4 * answer->x_rounding + noise, NEAR_TIE + noise / (2 * radius)};
        const Move move = kindest_move(&step);
        if (move.merit < 3)
            return (WrongStep){true, placed + 1, move.merit == 1 ? largest_first : move.rule,
                               misplaced(&step, move)};
        memmove(row + move.slot + 1, row + move.slot, (placed - move.slot) * sizeof *row);
        row[move.slot] = (coinshelf_disk){move.x, radius};
        doubt += move.doubt;
    }
    return (WrongStep){.judged = true};
}

bool find_wrong_step(const Shelf *shelf, const Answer *answer, WrongStep *wrong) {
    *wrong = (WrongStep){0};
    if (!answer->x || shelf->count == 0 || shelf->count > MOST_STEPS || answer->frames.count < shelf->count)
        return true;
    for (size_t i = 0; i < answer->frames.count; i++)
        if (answer->frames.pages[i].shelf.count != cs_fewer(i + 1, shelf->count))
            return true;
    uint32_t *const ranks = NEW_ARRAY(uint32_t, shelf->count);
    coinshelf_disk *const row = NEW_ARRAY(coinshelf_disk, shelf->count);
    const bool done = ranks && row && cs_sort(shelf->radius, shelf->count, CS_DESCENDING, ranks);
    if (done)
        *wrong = follow(shelf, answer, ranks, row);
    free(ranks);
    free(row);
    return done;
}
