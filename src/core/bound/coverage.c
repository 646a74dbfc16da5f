#include "core/bound/coverage.h"

#include "base/memory.h"

// In units. Below the first sum of sizes, the bound for a joint of disks apart is weaker than 3/4. Below the
// second size, the end disk's own support is too short to make up for the wall.
static const double LEAST_APART_SIZES = 4, LEAST_END_SIZE = 1.5;

// The disks up to the unit, from left to right. Joint i lies between disks i and i + 1.
typedef struct {
    size_t count;
    double *x, *size;
    size_t *piece_end; // for each joint, the disk at which a piece that starts there ends
    double unit, span; // a size, and a length
    bool unit_on_right;
} Row;

static bool touch(const Row *row, size_t one, size_t other) {
    const double reach = 2 * row->size[one] * row->size[other];
    return fabs(row->x[other] - row->x[one]) <= reach * (1 + CS_PROOF_TOLERANCE) + CS_ROUNDING * row->span;
}

// Half the length of a disk's support.
static double support_reach(const Row *row, size_t disk) {
    return (2 * row->size[disk] - row->unit) * row->unit;
}

static double covered_between(const Row *row, size_t first, size_t last) {
    double covered = 0;
    for (size_t joint = first; joint < last; joint++)
        covered += support_reach(row, joint) + support_reach(row, joint + 1);
    return covered;
}

// The larger of the two is below size 3, so the disk that touches it is only a few places away.
static void join_under_two(Row *row, size_t joint) {
    const bool rightwards = row->size[joint] >= row->size[joint + 1];
    const size_t larger = rightwards ? joint : joint + 1, end = rightwards ? row->count - 1 : 0;
    size_t other = rightwards ? joint + 1 : joint;
    while (other != end && !touch(row, larger, other))
        other = rightwards ? other + 1 : other - 1;
    row->piece_end[cs_fewer(larger, other)] = rightwards ? other : larger;
}

static CsPiece inner_piece(const Row *row, size_t first, size_t last) {
    CsPiece piece = {last > first + 1          ? CS_PIECE_UNDER_TWO
                     : touch(row, first, last) ? CS_PIECE_TOUCHING
                                               : CS_PIECE_APART,
                     row->x[first], row->x[last],
                     covered_between(row, first, last) / (row->x[last] - row->x[first]), 0};
    double most_room = -1;
    for (size_t joint = first; joint < last; joint++) {
        const double room =
            (row->x[joint + 1] - row->x[joint]) / (2 * (row->size[joint] + row->size[joint + 1]));
        if (room > most_room)
            piece.gap_x = row->x[joint] + 2 * row->size[joint] * room;
        most_room = cs_max(most_room, room);
    }
    return piece;
}

static void cut_into_pieces(Row *row, CsCoverage *coverage) {
    const size_t last = row->count - 1;
    const size_t far_joints =
        last > 1 && row->size[row->unit_on_right ? 0 : last] < LEAST_END_SIZE * row->unit;
    const size_t unit_joints = last > 0;
    // The left end reaches to the first of these disks, and the right end begins at the second.
    const size_t inner_first = row->unit_on_right ? far_joints : unit_joints,
                 inner_last = last - (row->unit_on_right ? unit_joints : far_joints);
    const double covered = support_reach(row, 0) + covered_between(row, 0, inner_first) +
                           covered_between(row, inner_last, last) + support_reach(row, last);
    const double unit_radius = row->unit * row->unit;
    CsPiece end = {CS_PIECE_ENDS, 0, inner_first == inner_last ? row->span : row->x[inner_first],
                   covered / (row->span - (row->x[inner_last] - row->x[inner_first])),
                   row->unit_on_right ? unit_radius : row->span - unit_radius};
    coverage->pieces[coverage->count++] = end;
    if (inner_first == inner_last)
        return;
    for (size_t joint = 0; joint < last; joint++)
        row->piece_end[joint] = joint + 1;
    for (size_t joint = inner_first; joint < inner_last; joint++)
        if (!touch(row, joint, joint + 1) &&
            row->size[joint] + row->size[joint + 1] < LEAST_APART_SIZES * row->unit)
            join_under_two(row, joint);
    for (size_t joint = inner_first; joint < inner_last; joint = row->piece_end[joint])
        coverage->pieces[coverage->count++] = inner_piece(row, joint, row->piece_end[joint]);
    end.from = row->x[inner_last];
    end.to = row->span;
    coverage->pieces[coverage->count++] = end;
}

bool cs_find_coverage(const CsInstance *instance, const CsSolution *greedy, CsCoverage *coverage) {
    const size_t count = instance->count;
    const uint32_t unit = greedy->last_widening;
    const double unit_radius = instance->radius[unit];
    *coverage = (CsCoverage){
        .pieces = NEW_ARRAY(CsPiece, count + 1), .disks = count, .later = NEW_ARRAY(bool, count)};
    Row row = {.x = NEW_ARRAY(double, count),
               .size = NEW_ARRAY(double, count),
               .piece_end = NEW_ARRAY(size_t, count),
               .unit = sqrt(unit_radius),
               .span = greedy->span};
    const bool whole = coverage->pieces && coverage->later && row.x && row.size && row.piece_end;
    for (size_t slot = 0; whole && slot < count; slot++) {
        // The greedy takes equal disks in the order of the input.
        const uint32_t index = greedy->order[slot];
        const double radius = instance->radius[index];
        coverage->later[slot] = radius < unit_radius || (radius == unit_radius && index > unit);
        if (coverage->later[slot])
            continue;
        if (index == unit) {
            coverage->unit_slot = slot;
            row.unit_on_right = row.count > 0;
        }
        row.x[row.count] = greedy->x[slot];
        row.size[row.count++] = sqrt(radius);
    }
    if (whole && row.count > 0)
        cut_into_pieces(&row, coverage);
    for (size_t i = 1; i < coverage->count; i++)
        if (coverage->pieces[i].share < coverage->pieces[coverage->weakest].share)
            coverage->weakest = i;
    free(row.x);
    free(row.size);
    free(row.piece_end);
    return whole;
}

void cs_coverage_free(CsCoverage *coverage) {
    free(coverage->pieces);
    free(coverage->later);
    *coverage = (CsCoverage){0};
}
