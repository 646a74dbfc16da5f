#include "core/choices.h"

static double spare_room(const coinshelf_disk *disks, size_t slot, double own) {
    const double distance = disks[slot].x - disks[slot - 1].x;
    return 1 - (cs_reach(disks[slot - 1].radius, own) + cs_reach(disks[slot].radius, own)) / distance;
}

static bool has_whole_size(double radius) {
    return sqrt(radius) == floor(sqrt(radius));
}

// An exact fit is a fit, but rounding may lose it unless the sizes are whole numbers.
static bool surely_fits(const coinshelf_disk *disks, size_t slot, double own, double near_tie) {
    const bool exact =
        has_whole_size(disks[slot - 1].radius) && has_whole_size(disks[slot].radius) && has_whole_size(own);
    return spare_room(disks, slot, own) >= (exact ? 0 : near_tie);
}

double cs_row_wall(CsRow row, CsSide side) {
    double wall = row.disks[0].x;
    for (size_t i = 0; i < row.count; i++)
        wall = side == CS_LEFT ? cs_min(wall, row.disks[i].x - row.disks[i].radius)
                               : cs_max(wall, row.disks[i].x + row.disks[i].radius);
    return wall;
}

static CsBreach breach_at_end(CsRow row, double own, bool left, double near_tie) {
    for (size_t slot = 1; slot < row.count; slot++)
        if (surely_fits(row.disks, slot, own, near_tie))
            return CS_BREACH_SKIPS_GAP;
    const double low = cs_row_wall(row, CS_LEFT), high = cs_row_wall(row, CS_RIGHT);
    const coinshelf_disk first = row.disks[0], last = row.disks[row.count - 1];
    const double near = near_tie * (high - low);
    const double growth[] = {last.x + cs_reach(last.radius, own) + own - high,
                             low - (first.x - cs_reach(first.radius, own) - own)};
    if (growth[left] <= near)
        return CS_ALLOWED;
    if (growth[!left] < -near)
        return CS_BREACH_SKIPS_FREE_END;
    const bool beside_larger = left ? first.radius >= last.radius : last.radius >= first.radius;
    return beside_larger ? CS_ALLOWED : CS_BREACH_SMALLER_END;
}

CsBreach cs_greedy_breach(CsRow row, double radius, CsSpot spot, double near_tie) {
    if (spot.slot == (spot.touches == CS_LEFT ? 0 : row.count))
        return CS_BREACH_TOUCHES_NOTHING;
    if (spot.slot == 0 || spot.slot == row.count)
        return breach_at_end(row, radius, spot.slot == 0, near_tie);
    if (!(spare_room(row.disks, spot.slot, radius) >= -near_tie))
        return CS_BREACH_GAP_TOO_SMALL;
    const double left = row.disks[spot.slot - 1].radius, right = row.disks[spot.slot].radius;
    return (spot.touches == CS_LEFT ? left <= right : right <= left) ? CS_ALLOWED
                                                                     : CS_BREACH_LARGER_NEIGHBOUR;
}

const char *cs_breach_sentence(CsBreach breach) {
    static const char *const sentences[] = {
        [CS_ALLOWED] = "",
        [CS_BREACH_TOUCHES_NOTHING] = "A new disk must touch a neighbour.",
        [CS_BREACH_GAP_TOO_SMALL] = "A disk goes into a gap only if it fits, and that gap is too small.",
        [CS_BREACH_LARGER_NEIGHBOUR] = "In a gap, a disk leans on the smaller neighbour.",
        [CS_BREACH_SKIPS_GAP] = "A disk goes to an end only if no gap takes it, and one does.",
        [CS_BREACH_SKIPS_FREE_END] = "An end that does not widen the span comes before one that does.",
        [CS_BREACH_SMALLER_END] = "When both ends widen the span, a disk goes beside the larger end disk."};
    return sentences[breach];
}

CsSpot cs_leaning_spot(CsRow row, size_t slot) {
    const bool left = slot == row.count || (slot > 0 && row.disks[slot - 1].radius <= row.disks[slot].radius);
    return (CsSpot){slot, left ? CS_LEFT : CS_RIGHT};
}

double cs_spot_x(CsRow row, double radius, CsSpot spot) {
    const coinshelf_disk touched = row.disks[spot.slot - (spot.touches == CS_LEFT)];
    return touched.x + (spot.touches == CS_LEFT ? 1 : -1) * cs_reach(touched.radius, radius);
}
