#include "core/proof/walks.h"

#include "base/memory.h"

#include <string.h>

enum { STOPS_MOST = 16000, RESTS_MOST = 1 << 21, THOROUGH_EXTRA = 4, MOVES_PER_STEP = 64 };

// Two stops are merged if they differ by less than this share of the largest radius.
#define NEAR 2e-4

typedef struct {
    uint8_t rank;
    double x; // from the anchor
} Placed;

// The anchor is the disk or wall that sticks out furthest past the last disk, and the middle one sticks out
// past both. Where there is no such disk, the last disk is the anchor too, or the anchor the middle one too.
typedef enum { ANCHOR, MIDDLE, LAST, REMEMBERED } Role;

typedef struct {
    Placed placed[REMEMBERED];
    uint32_t same_pair; // the next stop with the same anchor and last disk
} Stop;

typedef struct {
    const CsProofDisks *disks;
    size_t disk_count;
    Stop *stops;
    size_t count, most;
    uint32_t of_pair[CS_PROOF_MOST + 1][CS_PROOF_MOST];
} Stops;

static double right_edge(const CsProofDisks *disks, Placed placed) {
    return placed.rank == CS_PROOF_WALL ? placed.x : placed.x + disks->reach[CS_PROOF_WALL][placed.rank];
}

static double offer(const CsProofDisks *disks, Placed placed, size_t rank) {
    return placed.x + disks->reach[placed.rank][rank];
}

static bool remembers(const Stop *stop, size_t rank) {
    return rank == stop->placed[ANCHOR].rank || rank == stop->placed[MIDDLE].rank ||
           rank == stop->placed[LAST].rank;
}

static size_t add_stop(Stops *stops, Stop stop) {
    uint32_t *const first = &stops->of_pair[stop.placed[ANCHOR].rank][stop.placed[LAST].rank];
    stop.same_pair = *first;
    stops->stops[stops->count] = stop;
    *first = (uint32_t)stops->count;
    return stops->count++;
}

// To match a known stop, a disk may be forgotten or moved left. Moving one right could overstate a length.
static size_t find_stop(Stops *stops, Stop wanted, double middle_sticks_out) {
    const Placed anchor = wanted.placed[ANCHOR], middle = wanted.placed[MIDDLE], last = wanted.placed[LAST];
    const double touching = anchor.rank == last.rank ? 0 : stops->disks->reach[anchor.rank][last.rank];
    if (stops->of_pair[anchor.rank][last.rank] == CS_NONE)
        add_stop(stops, (Stop){.placed = {anchor, anchor, {last.rank, touching}}});
    size_t nearest = 0;
    double least_loss = INFINITY;
    for (uint32_t at = stops->of_pair[anchor.rank][last.rank]; at != CS_NONE;
         at = stops->stops[at].same_pair) {
        const Placed *const known = stops->stops[at].placed;
        const double last_shift = cs_max(last.x, touching) - known[LAST].x;
        const double middle_shift = known[MIDDLE].rank == middle.rank   ? middle.x - known[MIDDLE].x
                                    : known[MIDDLE].rank == anchor.rank ? middle_sticks_out
                                                                        : -1;
        if (last_shift >= 0 && middle_shift >= 0 && last_shift + middle_shift < least_loss) {
            least_loss = last_shift + middle_shift;
            nearest = at;
        }
    }
    if (least_loss <= NEAR * stops->disks->reach[CS_PROOF_WALL][0] || stops->count >= stops->most)
        return nearest;
    return add_stop(stops, wanted);
}

static Placed choose_anchor(const Stops *stops, const Stop *from, Placed last) {
    const CsProofDisks *const disks = stops->disks;
    size_t largest_other = 0;
    while (largest_other == last.rank || remembers(from, largest_other))
        largest_other++;
    Placed anchor = last;
    double furthest = 0;
    for (Role role = ANCHOR; role < REMEMBERED; role++) {
        const Placed placed = from->placed[role];
        const double sticks_out =
            cs_max(offer(disks, placed, largest_other) - offer(disks, last, largest_other),
                   right_edge(disks, placed) - right_edge(disks, last));
        if (sticks_out > furthest) {
            furthest = sticks_out;
            anchor = placed;
        }
    }
    return anchor;
}

static Placed choose_middle(const Stops *stops, const Stop *from, Placed anchor, Placed last,
                            double *furthest) {
    const CsProofDisks *const disks = stops->disks;
    Placed middle = anchor;
    for (Role role = ANCHOR; anchor.rank != last.rank && role < REMEMBERED; role++) {
        const Placed placed = from->placed[role];
        for (size_t rank = 0; placed.rank != anchor.rank && rank < stops->disk_count; rank++) {
            const double sticks_out =
                offer(disks, placed, rank) - cs_max(offer(disks, anchor, rank), offer(disks, last, rank));
            if (sticks_out > *furthest) {
                *furthest = sticks_out;
                middle = placed;
            }
        }
    }
    return middle;
}

// Places a disk, and forgets at least one before it. Whichever it forgets, the shelf can only get shorter.
static size_t step_from(Stops *stops, const Stop *from, uint8_t rank, double *advance) {
    Placed last = {rank, 0};
    for (Role role = ANCHOR; role < REMEMBERED; role++)
        last.x = cs_max(last.x, offer(stops->disks, from->placed[role], rank));
    double middle_sticks_out = 0;
    const Placed anchor = choose_anchor(stops, from, last);
    Stop to = {.placed = {anchor, choose_middle(stops, from, anchor, last, &middle_sticks_out), last}};
    for (Role role = ANCHOR; role < REMEMBERED; role++)
        to.placed[role].x -= anchor.x;
    *advance = anchor.x;
    return find_stop(stops, to, middle_sticks_out);
}

static void connect_stops(CsWalks *walks, Stops *stops) {
    const Placed wall = {CS_PROOF_WALL, 0};
    memset(stops->of_pair, 0xff, sizeof stops->of_pair);
    stops->stops[stops->count++] = (Stop){.placed = {wall, wall, wall}};
    for (size_t at = 0; at < stops->count; at++) {
        const Stop *const stop = &stops->stops[at];
        walks->to_wall[at] = 0;
        for (Role role = ANCHOR; role < REMEMBERED; role++)
            walks->to_wall[at] = cs_max(walks->to_wall[at], right_edge(stops->disks, stop->placed[role]));
        for (size_t rank = 0; rank < walks->disk_count; rank++) {
            const size_t move = at * walks->disk_count + rank;
            walks->advance[move] = INFINITY;
            walks->next[move] = 0;
            if (!remembers(stop, rank))
                walks->next[move] = (uint16_t)step_from(stops, stop, (uint8_t)rank, &walks->advance[move]);
        }
    }
    walks->stop_count = stops->count;
}

// Each disk that is tracked doubles the work and the memory.
static size_t disks_to_track(const CsWalks *walks, size_t detail) {
    const size_t most = cs_fewer(detail, RESTS_MOST / (walks->disk_count + 1));
    size_t tracked = 0;
    while (tracked < walks->disk_count / 2 && walks->stop_count << (tracked + 1) <= most)
        tracked++;
    return tracked;
}

bool cs_walks_init(CsWalks *walks, const CsProofDisks *disks, size_t count, size_t detail) {
    // Beyond its limit, a stop is added only for a pair of disks that has none.
    const size_t most = cs_fewer(detail, STOPS_MOST), room = most + (count + 1) * count;
    Stops stops = {.disks = disks, .disk_count = count, .stops = NEW_ARRAY(Stop, room), .most = most};
    *walks = (CsWalks){.disk_count = count,
                       .next = NEW_ARRAY(uint16_t, room * count),
                       .advance = NEW_ARRAY(double, room *count),
                       .to_wall = NEW_ARRAY(double, room)};
    if (stops.stops && walks->next && walks->advance && walks->to_wall) {
        connect_stops(walks, &stops);
        walks->tracked_quickly = disks_to_track(walks, detail >> THOROUGH_EXTRA);
        walks->tracked_thoroughly = disks_to_track(walks, detail << THOROUGH_EXTRA);
        walks->rest = NEW_ARRAY(double, ((count + 1) * walks->stop_count) << walks->tracked_thoroughly);
    }
    free(stops.stops);
    return walks->rest != NULL;
}

void cs_walks_free(CsWalks *walks) {
    free(walks->next);
    free(walks->advance);
    free(walks->to_wall);
    free(walks->rest);
    *walks = (CsWalks){0};
}

static void solve_layer(CsWalks *walks, CsRankSet tracked_left, size_t count) {
    const size_t disks = walks->disk_count;
    double *const rest = cs_walks_rest(walks, tracked_left, count);
    const double *const after = cs_walks_rest(walks, tracked_left, count - 1), *const price = walks->price;
    for (size_t at = 0; at < walks->stop_count; at++) {
        const uint16_t *const next = &walks->next[at * disks];
        const double *const advance = &walks->advance[at * disks];
        double least = INFINITY;
        for (size_t rank = walks->tracked; rank < disks; rank++)
            least = cs_min(least, advance[rank] - price[rank] + after[next[rank]]);
        for (size_t rank = 0; rank < walks->tracked; rank++)
            if (tracked_left & cs_only_rank(rank))
                least = cs_min(least, advance[rank] - price[rank] +
                                          cs_walks_rest(walks, tracked_left ^ cs_only_rank(rank),
                                                        count - 1)[next[rank]]);
        rest[at] = least;
    }
}

double cs_walks_solve(CsWalks *walks, const double *price, bool thorough, int64_t *steps) {
    const size_t disks = walks->disk_count;
    memcpy(walks->price, price, disks * sizeof *price);
    walks->tracked = thorough ? walks->tracked_thoroughly : walks->tracked_quickly;
    for (CsRankSet left = 0; left < cs_only_rank(walks->tracked); left++) {
        double *const at_the_end = cs_walks_rest(walks, left, 0);
        for (size_t at = 0; at < walks->stop_count; at++)
            at_the_end[at] = left ? INFINITY : walks->to_wall[at];
        for (size_t count = 1; count <= disks; count++)
            solve_layer(walks, left, count);
    }
    *steps -= (int64_t)((disks * disks * walks->stop_count << walks->tracked) / MOVES_PER_STEP);
    double bound = cs_walks_rest(walks, ~(CsRankSet)0, disks)[0];
    for (size_t rank = 0; rank < disks; rank++)
        bound += price[rank];
    return bound;
}

CsWalk cs_walks_best(const CsWalks *walks) {
    CsWalk walk = {0};
    CsRankSet left = ~(CsRankSet)0;
    size_t at = 0;
    for (size_t count = walks->disk_count; count > 0; count--) {
        const size_t moves = at * walks->disk_count;
        size_t best = 0;
        double least = INFINITY;
        for (size_t rank = 0; rank < walks->disk_count; rank++) {
            const double total =
                walks->advance[moves + rank] - walks->price[rank] +
                cs_walks_rest(walks, left & ~cs_only_rank(rank), count - 1)[walks->next[moves + rank]];
            if (total < least && (rank >= walks->tracked || !walk.uses[rank])) {
                least = total;
                best = rank;
            }
        }
        walk.uses[best]++;
        walk.length += walks->advance[moves + best];
        left &= ~cs_only_rank(best);
        at = walks->next[moves + best];
    }
    walk.length += walks->to_wall[at];
    return walk;
}
