// Changes to a tight row that cost what they disturb.
//
// No contact is longer than the largest diameter. So a joint that far before a change is still a joint, and
// once the disks after it have all moved alike for that far, the rest move alike too.
#include "scene/row.h"

#include <string.h>

// A little more than the longest contact, for rounding.
static double horizon(double largest) {
    return 2.001 * largest;
}

// The last joint that nothing from `slot` on can reach past, or SIZE_MAX.
static size_t joint_before(const Row *row, size_t slot, double reach) {
    size_t joint = slot ? count_below(row->x, slot, row->x[slot - 1] - reach) : 0;
    while (joint > 0 && !cs_is_joint(row->marks[joint - 1]))
        joint--;
    return joint - 1;
}

// Places the disks from `slot` on, which are the same as before, up to a joint beyond which they would only
// shift. Returns that joint, or SIZE_MAX at the end of the row.
static size_t place_until_settled(Row *row, size_t slot, double reach, double *shift) {
    double alike_since = 0;
    for (size_t i = slot; i < row->count; i++) {
        const double was = row->x[i], last_shift = *shift;
        cs_place_next(row->radius, (uint32_t)i, row->x, row->links);
        *shift = row->x[i] - was;
        if (i == slot || fabs(*shift - last_shift) > CS_ROUNDING / 8 * cs_max(was, row->x[i])) {
            alike_since = was;
        } else if (was - alike_since > reach && cs_is_joint(row->marks[i])) {
            return i;
        }
    }
    return SIZE_MAX;
}

// Mends the links that pass over `slot`, up to which the row is linked anew. Those between disks larger than
// `changed_radius` are still right.
static void link_across(Row *row, size_t slot, double changed_radius) {
    CsLinks *const links = row->links;
    uint32_t left = (uint32_t)slot;
    for (uint32_t right = left + 1 < row->count ? left + 1 : CS_NONE; right != CS_NONE;
         right = links[right].after) {
        for (; left != CS_NONE && row->radius[left] <= row->radius[right]; left = links[left].before)
            links[left].after = right;
        links[right].before = left;
        if (row->radius[right] >= changed_radius)
            return;
    }
    for (; left != CS_NONE; left = links[left].before)
        links[left].after = CS_NONE;
}

static CsPlacement placement_of(const Row *row, CsStretch stretch) {
    return cs_placement(row->radius + stretch.first, row->x + stretch.first, stretch.end - stretch.first);
}

static void mark_between(Row *row, size_t left_joint, size_t right_joint) {
    const CsStretch inside = {left_joint + 1, cs_fewer(right_joint, row->count)};
    const CsStretch whole = {inside.first - (left_joint != SIZE_MAX), inside.end + (right_joint != SIZE_MAX)};
    size_t were_hidden = 0;
    for (size_t i = inside.first; i < inside.end; i++)
        were_hidden += (row->marks[i] & CS_HIDDEN) != 0;
    memset(row->marks + inside.first, 0, (inside.end - inside.first) * sizeof *row->marks);
    row->hidden += cs_mark_stretch(&row->placement, row->links, 0, whole, row->marks) - were_hidden;
}

// The radii of `changed` are new, and all else is as it was. `lost_radius` is the largest that may be gone.
static void follow_change(Row *row, CsStretch changed, double lost_radius) {
    CsPlacement *const placement = &row->placement;
    const double reach = horizon(placement->largest);
    const size_t left_joint = joint_before(row, changed.first, reach);
    // Starting at the joint, and not at the change, keeps the rounding of earlier shifts out of the contacts.
    for (size_t i = left_joint + 1; i < changed.end; i++)
        cs_place_next(row->radius, (uint32_t)i, row->x, row->links);
    double shift = 0;
    const size_t right_joint = place_until_settled(row, changed.end, reach, &shift);
    const CsStretch redone = {left_joint + 1, right_joint == SIZE_MAX ? row->count : right_joint + 1};
    const CsPlacement part = placement_of(row, redone);
    link_across(row, redone.end - 1, cs_max(part.largest, lost_radius));
    double *const x = row->x;
    for (size_t i = redone.end, count = row->count; i < count; i++)
        x[i] += shift;
    placement->right = right_joint == SIZE_MAX ? part.right : placement->right + shift;
    row_measure_blocks(row, changed);
    mark_between(row, left_joint, right_joint);
}

bool row_move(Row *row, size_t from, size_t to) {
    move_disk(row->radius, row->id, from, to);
    if (!row->tight)
        return row_place_tightly(row);
    follow_change(row, from < to ? (CsStretch){from, to + 1} : (CsStretch){to, from + 1}, 0);
    return true;
}

// The disks with nothing larger on their left lead from the first disk to the largest.
static double largest_radius(const Row *row) {
    uint32_t slot = 0;
    while (row->links[slot].after != CS_NONE)
        slot = row->links[slot].after;
    return row->radius[slot];
}

bool row_set_radius(Row *row, size_t slot, double radius) {
    const double was = row->radius[slot];
    row->radius[slot] = radius;
    if (!row->tight)
        return row_place_tightly(row);
    row->placement.largest = cs_max(row->placement.largest, radius);
    follow_change(row, (CsStretch){slot, slot + 1}, was);
    if (was == row->placement.largest)
        row->placement.largest = largest_radius(row);
    return true;
}
