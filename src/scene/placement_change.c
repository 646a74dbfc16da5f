// Changes to a tight placement that cost what they disturb.
//
// No contact is longer than the largest diameter. So a joint that far before a change is still a joint, and
// once the disks after it have all moved alike for that far, the rest move alike too.
#include "scene/placement.h"

#include <string.h>

// A little more than the longest contact, for rounding.
static double horizon(double largest) {
    return 2.001 * largest;
}

// The last joint that nothing from `slot` on can reach past, or SIZE_MAX.
static size_t joint_before(const Placement *placed, size_t slot, double reach) {
    size_t joint = slot ? count_below(placed->x, slot, placed->x[slot - 1] - reach) : 0;
    while (joint > 0 && !cs_is_joint(placed->marks[joint - 1]))
        joint--;
    return joint - 1;
}

// Places the disks from `slot` on, which are the same as before, up to a joint beyond which they would only
// shift. Returns that joint, or SIZE_MAX at the end of the placement.
static size_t place_until_settled(Placement *placed, size_t slot, double reach, double *shift) {
    double alike_since = 0;
    for (size_t i = slot; i < placed->count; i++) {
        const double was = placed->x[i], last_shift = *shift;
        cs_place_next(placed->radius, (uint32_t)i, placed->x, placed->links);
        *shift = placed->x[i] - was;
        if (i == slot || fabs(*shift - last_shift) > CS_ROUNDING / 8 * cs_max(was, placed->x[i])) {
            alike_since = was;
        } else if (was - alike_since > reach && cs_is_joint(placed->marks[i])) {
            return i;
        }
    }
    return SIZE_MAX;
}

// Mends the links that pass over `slot`, up to which the placement is linked anew. Those between disks larger
// than `changed_radius` are still right.
static void link_across(Placement *placed, size_t slot, double changed_radius) {
    CsLinks *const links = placed->links;
    uint32_t left = (uint32_t)slot;
    for (uint32_t right = left + 1 < placed->count ? left + 1 : CS_NONE; right != CS_NONE;
         right = links[right].after) {
        for (; left != CS_NONE && placed->radius[left] <= placed->radius[right]; left = links[left].before)
            links[left].after = right;
        links[right].before = left;
        if (placed->radius[right] >= changed_radius)
            return;
    }
    for (; left != CS_NONE; left = links[left].before)
        links[left].after = CS_NONE;
}

static CsPlacement placement_of(const Placement *placed, CsStretch stretch) {
    return cs_placement(placed->radius + stretch.first, placed->x + stretch.first,
                        stretch.end - stretch.first);
}

static void mark_between(Placement *placed, size_t left_joint, size_t right_joint) {
    const CsStretch inside = {left_joint + 1, cs_fewer(right_joint, placed->count)};
    const CsStretch whole = {inside.first - (left_joint != SIZE_MAX), inside.end + (right_joint != SIZE_MAX)};
    size_t were_hidden = 0;
    for (size_t i = inside.first; i < inside.end; i++)
        were_hidden += (placed->marks[i] & CS_HIDDEN) != 0;
    memset(placed->marks + inside.first, 0, (inside.end - inside.first) * sizeof *placed->marks);
    placed->hidden +=
        cs_mark_stretch(&placed->geometry, placed->links, 0, whole, placed->marks) - were_hidden;
}

// Whether both joints that bound the work lie near the change.
static bool joints_are_near(const Placement *placed, CsStretch changed, double reach) {
    const size_t low = changed.first > QUICKLY_PLACED ? changed.first - QUICKLY_PLACED : 0,
                 high = cs_fewer(changed.end + QUICKLY_PLACED, placed->count);
    bool left = low == 0, right = high == placed->count;
    for (size_t i = low; !left && placed->x[i] < placed->x[changed.first - 1] - reach; i++)
        left = cs_is_joint(placed->marks[i]);
    for (size_t i = high - 1; !right && placed->x[i] > placed->x[changed.end] + reach; i--)
        right = cs_is_joint(placed->marks[i]);
    return left && right && !placed->marks_outdated;
}

// A disk shields all that follows it, up to the next that is as large. So after the change only those
// record disks are placed again, and each takes the disks behind it along. The marks are left as they are.
static void follow_by_records(Placement *placed, CsStretch changed) {
    double *const x = placed->x;
    for (size_t i = changed.first; i < changed.end; i++)
        cs_place_next(placed->radius, (uint32_t)i, x, placed->links);
    for (size_t next = changed.end; next < placed->count;) {
        const size_t record = next;
        next = cs_fewer(placed->links[record].after, placed->count);
        const double was = x[record];
        cs_place_next(placed->radius, (uint32_t)record, x, placed->links);
        const double shift = x[record] - was;
        for (size_t i = record + 1; shift != 0 && i < next; i++)
            x[i] += shift;
    }
    placed->geometry.right = 0;
    for (uint32_t i = (uint32_t)placed->count - 1; i != CS_NONE; i = placed->links[i].before) {
        placed->links[i].after = CS_NONE;
        placed->geometry.right = cs_max(placed->geometry.right, x[i] + placed->radius[i]);
    }
    placement_measure_blocks(placed, changed);
    placed->marks_outdated = true;
}

// The radii of `changed` are new, and all else is as it was. `lost_radius` is the largest that may be gone.
static void follow_change(Placement *placed, CsStretch changed, double lost_radius) {
    CsPlacement *const placement = &placed->geometry;
    const double reach = horizon(placement->largest);
    if (!joints_are_near(placed, changed, reach)) {
        follow_by_records(placed, changed);
        return;
    }
    const size_t left_joint = joint_before(placed, changed.first, reach);
    // Starting at the joint, and not at the change, keeps the rounding of earlier shifts out of the contacts.
    for (size_t i = left_joint + 1; i < changed.end; i++)
        cs_place_next(placed->radius, (uint32_t)i, placed->x, placed->links);
    double shift = 0;
    const size_t right_joint = place_until_settled(placed, changed.end, reach, &shift);
    const CsStretch redone = {left_joint + 1, right_joint == SIZE_MAX ? placed->count : right_joint + 1};
    const CsPlacement part = placement_of(placed, redone);
    link_across(placed, redone.end - 1, cs_max(part.largest, lost_radius));
    double *const x = placed->x;
    for (size_t i = redone.end, count = placed->count; i < count; i++)
        x[i] += shift;
    placement->right = right_joint == SIZE_MAX ? part.right : placement->right + shift;
    placement_measure_blocks(placed, changed);
    mark_between(placed, left_joint, right_joint);
}

bool placement_move(Placement *placed, size_t from, size_t to) {
    move_disk(placed->radius, placed->id, from, to);
    if (!placed->tight)
        return placement_tighten(placed);
    follow_change(placed, from < to ? (CsStretch){from, to + 1} : (CsStretch){to, from + 1}, 0);
    return true;
}

// The disks with nothing larger on their left lead from the first disk to the largest.
static double largest_radius(const Placement *placed) {
    uint32_t slot = 0;
    while (placed->links[slot].after != CS_NONE)
        slot = placed->links[slot].after;
    return placed->radius[slot];
}

bool placement_set_radius(Placement *placed, size_t slot, double radius) {
    const double was = placed->radius[slot];
    placed->radius[slot] = radius;
    if (!placed->tight)
        return placement_tighten(placed);
    placed->geometry.largest = cs_max(placed->geometry.largest, radius);
    follow_change(placed, (CsStretch){slot, slot + 1}, was);
    if (was == placed->geometry.largest)
        placed->geometry.largest = largest_radius(placed);
    return true;
}

bool placement_follow(Placement *placed, size_t count, const double *radius, const uint32_t *id) {
    if (count != placed->count || !placed->tight)
        return placement_assign_unmarked(placed, count, radius, id);
    CsStretch changed = {0, count};
    while (changed.first < changed.end && radius[changed.first] == placed->radius[changed.first])
        changed.first++;
    while (changed.first < changed.end && radius[changed.end - 1] == placed->radius[changed.end - 1])
        changed.end--;
    if (changed.end - changed.first > cs_fewer(count / 2, QUICKLY_PLACED))
        return placement_assign_unmarked(placed, count, radius, id);
    memcpy(placed->id, id, count * sizeof *id);
    if (changed.first == changed.end)
        return true;
    double lost = 0;
    for (size_t i = changed.first; i < changed.end; i++) {
        lost = cs_max(lost, placed->radius[i]);
        placed->radius[i] = radius[i];
        placed->geometry.largest = cs_max(placed->geometry.largest, radius[i]);
    }
    follow_change(placed, changed, lost);
    if (lost == placed->geometry.largest)
        placed->geometry.largest = largest_radius(placed);
    return true;
}
