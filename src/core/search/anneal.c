// A move is first judged by the two disks behind each place that it changes. The few moves that pass are
// made, measured exactly, and taken back if they cost too much.
#include "core/search/anneal.h"

#include "system/threads.h"

#include <stdlib.h>

enum {
    MOST_CUTS = 4,
    LONGEST_TURN = 5,   // disks
    PARTNER_RANGES = 8, // each half as wide as the last
    ANNEALING_STEPS_PER_WORK = 1700,
    STEPS_PER_MOVE = 20, // what it costs to choose and judge one
    TEMPERATURES = 32
};

typedef struct {
    CsDiskSide *sides;
    int disks;
    double length;
    double allowance; // by which the present move may lengthen it
    size_t steps;
    CsRandom random;
} Stretch;

// A disk, and the next larger one at a distance behind it.
typedef struct {
    double near, far, distance;
} Flank;

// The room between two sides, were it empty.
typedef struct {
    Flank one, other;
    double width;
    bool walled; // too rare to be worth judging
} Site;

static inline Flank flank_of(const CsDiskSide *sides, uint32_t side) {
    const CsDiskSide *const back = &sides[cs_back(side)];
    return (Flank){back->size, sides[back->larger == CS_NONE ? side : back->larger].size, back->width};
}

static inline double clearance(Flank flank, double size) {
    return cs_max(2 * size * flank.near, 2 * size * flank.far - flank.distance);
}

static inline Site site_between(const CsDiskSide *sides, uint32_t one_side, uint32_t other_side) {
    const Flank one = flank_of(sides, one_side), other = flank_of(sides, other_side);
    return (Site){one, other, cs_max(clearance(one, other.near), clearance(one, other.far) - other.distance),
                  one.far * other.far == 0};
}

static inline double width_with(const Site *site, const double *size, int count) {
    double x[LONGEST_TURN], width = site->width;
    for (int i = 0; i < count; i++) {
        x[i] = clearance(site->one, size[i]);
        for (int k = 0; k < i; k++)
            x[i] = cs_max(x[i], x[k] + 2 * size[k] * size[i]);
        width = cs_max(width, x[i] + clearance(site->other, size[i]));
    }
    return width;
}

// Cuts at some sides, and joins the pieces by as many pairs of sides.
static void attempt(Stretch *stretch, int count, const uint32_t *cuts, const uint32_t *pairs) {
    CsDiskSide *const sides = stretch->sides;
    uint32_t parted[MOST_CUTS];
    double growth = 0;
    size_t steps = 0;
    for (int i = 0; i < count; i++) {
        parted[i] = sides[cuts[i]].neighbour;
        growth -= cs_cut(sides, cuts[i], &steps);
    }
    for (int i = 0; i < 2 * count; i += 2)
        growth += cs_join(sides, pairs[i], pairs[i + 1], &steps);
    if (growth <= stretch->allowance) {
        stretch->length += growth;
    } else {
        for (int i = 0; i < 2 * count; i += 2)
            cs_cut(sides, pairs[i], &steps);
        for (int i = 0; i < count; i++)
            cs_join(sides, cuts[i], parted[i], &steps);
    }
    stretch->steps += steps;
}

static void swap_disks(Stretch *stretch, uint32_t one, uint32_t other) {
    const CsDiskSide *const sides = stretch->sides;
    const uint32_t a = sides[one].neighbour, b = sides[cs_back(one)].neighbour;
    const uint32_t c = sides[other].neighbour, d = sides[cs_back(other)].neighbour;
    if (c / 2 == one / 2 || d / 2 == one / 2)
        return;
    const Site here = site_between(sides, a, b), there = site_between(sides, c, d);
    const double growth = width_with(&here, &sides[other].size, 1) - width_with(&here, &sides[one].size, 1) +
                          width_with(&there, &sides[one].size, 1) - width_with(&there, &sides[other].size, 1);
    if (growth <= stretch->allowance || here.walled || there.walled)
        attempt(stretch, 4, (uint32_t[]){a, b, c, d},
                (uint32_t[]){a, other, b, cs_back(other), c, one, d, cs_back(one)});
}

static void move_beside(Stretch *stretch, uint32_t one, uint32_t other) {
    const CsDiskSide *const sides = stretch->sides;
    const uint32_t a = sides[one].neighbour, b = sides[cs_back(one)].neighbour, c = sides[other].neighbour;
    if (c / 2 == one / 2)
        return;
    const Site here = site_between(sides, a, b), there = site_between(sides, other, c);
    const double growth = here.width - width_with(&here, &sides[one].size, 1) +
                          width_with(&there, &sides[one].size, 1) - there.width;
    if (growth <= stretch->allowance || here.walled || there.walled)
        attempt(stretch, 3, (uint32_t[]){a, b, c}, (uint32_t[]){a, b, other, one, c, cs_back(one)});
}

// The two sides trade neighbours, by turning round all that lies between them.
static void trade_neighbours(Stretch *stretch, uint32_t one, uint32_t other) {
    const CsDiskSide *const sides = stretch->sides;
    const uint32_t a = sides[one].neighbour, b = sides[other].neighbour;
    const Site here = site_between(sides, one, a), there = site_between(sides, other, b);
    const double growth =
        site_between(sides, one, b).width + site_between(sides, other, a).width - here.width - there.width;
    if ((growth <= stretch->allowance || here.walled || there.walled) && a != other &&
        cs_faces_right(sides, one) != cs_faces_right(sides, other))
        attempt(stretch, 2, (uint32_t[]){one, other}, (uint32_t[]){one, b, other, a});
}

static void turn_run_beside(Stretch *stretch, uint32_t side, int count) {
    const CsDiskSide *const sides = stretch->sides;
    double forwards[LONGEST_TURN], backwards[LONGEST_TURN];
    uint32_t last = side;
    for (int i = 0; i < count; i++) {
        last = cs_back(sides[last].neighbour);
        if (last < CS_FIRST_SIDE)
            return;
        forwards[i] = backwards[count - 1 - i] = sides[last].size;
    }
    const uint32_t first = sides[side].neighbour, beyond = sides[last].neighbour;
    const Site site = site_between(sides, side, beyond);
    if (width_with(&site, backwards, count) - width_with(&site, forwards, count) <= stretch->allowance ||
        site.walled)
        attempt(stretch, 2, (uint32_t[]){side, last}, (uint32_t[]){side, last, first, beyond});
}

// Takes a number below `limit` from the bits, which serve for a few small ones.
static int draw(uint32_t *bits, int limit) {
    const uint64_t scaled = (uint64_t)*bits * (uint64_t)limit;
    *bits = (uint32_t)scaled;
    return (int)(scaled >> 32);
}

// Most moves are between two disks of near rank, because little else can pay.
static void try_move(Stretch *stretch, double temperature) {
    const uint64_t bits = cs_random_bits(&stretch->random);
    uint32_t which = (uint32_t)bits, how = (uint32_t)(bits >> 32);
    const int disk = draw(&which, stretch->disks);
    const int distance = 1 + draw(&which, 2 + (stretch->disks >> draw(&how, PARTNER_RANGES)));
    const int partner = draw(&how, 2) ? disk + distance : disk - distance;
    if (partner < 0 || partner >= stretch->disks)
        return;
    const uint32_t one = (uint32_t)(CS_FIRST_SIDE + 2 * disk + draw(&how, 2));
    const uint32_t other = (uint32_t)(CS_FIRST_SIDE + 2 * partner + draw(&how, 2));
    // Close to −temperature · log u, and quicker.
    stretch->allowance = 8 * temperature * (1 - sqrt(sqrt(sqrt(cs_random_unit(&stretch->random)))));
    const int kind = draw(&how, 6);
    if (kind < 2)
        swap_disks(stretch, one, other);
    else if (kind < 4)
        trade_neighbours(stretch, one, other);
    else if (kind < 5)
        move_beside(stretch, one, other);
    else
        turn_run_beside(stretch, one, 2 + draw(&how, LONGEST_TURN - 1));
}

static int compare_keys(const void *one, const void *other) {
    const uint64_t a = *(const uint64_t *)one, b = *(const uint64_t *)other;
    return (a > b) - (a < b);
}

static void set_disk(const CsAnnealing *annealing, size_t side, uint32_t rank) {
    annealing->sides[side] = annealing->sides[side + 1] =
        (CsDiskSide){.size = rank == CS_NONE ? 0 : sqrt(annealing->ranked_radius[rank]), .larger = CS_NONE};
}

// Leaves each disk's rank in the upper half of its key.
static Stretch load(const CsAnnealing *annealing) {
    Stretch stretch = {
        .sides = annealing->sides, .disks = (int)annealing->count, .random = {annealing->seed}};
    uint64_t *const keys = annealing->keys;
    uint32_t *const slots = annealing->ranks;
    const bool whole = annealing->before == CS_NONE && annealing->after == CS_NONE;
    for (size_t i = 0; i < annealing->count; i++)
        keys[whole ? slots[i] : i] = (uint64_t)slots[i] << 32 | i;
    if (!whole)
        qsort(keys, annealing->count, sizeof *keys, compare_keys);
    set_disk(annealing, CS_LEFT_END, annealing->before);
    set_disk(annealing, CS_RIGHT_END, annealing->after);
    for (uint32_t disk = 0; disk < annealing->count; disk++) {
        set_disk(annealing, CS_FIRST_SIDE + 2 * disk, (uint32_t)(keys[disk] >> 32));
        slots[(uint32_t)keys[disk]] = CS_FIRST_SIDE + 2 * disk;
    }
    uint32_t last = CS_LEFT_END;
    size_t steps = 0;
    for (size_t i = 0; i < annealing->count; last = cs_back(slots[i++]))
        stretch.length += cs_join(stretch.sides, last, slots[i], &steps);
    stretch.length += cs_join(stretch.sides, last, CS_RIGHT_END, &steps);
    return stretch;
}

void cs_anneal(const CsAnnealing *annealing) {
    Stretch stretch = load(annealing);
    const size_t steps = (size_t)annealing->work * ANNEALING_STEPS_PER_WORK;
    for (size_t stage = 1; stage <= TEMPERATURES; stage++) {
        const double temperature = cs_temperature(annealing->cooling, (double)stage / TEMPERATURES);
        for (; stretch.steps < steps * stage / TEMPERATURES; stretch.steps += STEPS_PER_MOVE)
            try_move(&stretch, temperature);
        cs_yield();
    }
    uint32_t side = CS_LEFT_END;
    for (size_t i = 0; i < annealing->count; i++) {
        side = cs_back(stretch.sides[side].neighbour);
        annealing->ranks[i] = (uint32_t)(annealing->keys[(side - CS_FIRST_SIDE) / 2] >> 32);
    }
    *annealing->length = stretch.length;
}
