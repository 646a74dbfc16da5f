// No two disks touch over one that has half the largest size (Lemma 2), nor does a disk touch a wall over it
// (Lemma 3). A change of order is therefore measured only as far as the nearest such barriers.
#include "core/search/anneal.h"

#include <stdlib.h>

enum {
    LEFT_END, // a disk's name within the stretch; those that move follow by decreasing size
    RIGHT_END,
    FIRST_DISK,
    SLOTS = CS_LONGEST_STRETCH + FIRST_DISK,
    MOST_RUNS = 5,
    PLACEMENTS_PER_WORK = 1400,
    PLACEMENTS_PER_MOVE = 8, // what it costs to choose one
    COPIES_PER_PLACEMENT = 8,
    TEMPERATURES = 32
};

typedef struct {
    double x, size;
} Placed;

typedef struct {
    int count;    // with both ends
    int barriers; // the names below this
    bool left_wall;
    uint16_t name[SLOTS], slot[SLOTS]; // each the inverse of the other
    uint32_t rank[SLOTS];              // by name, as is the size
    double size[SLOTS];
    Placed stack[SLOTS + 1];
    CsRandom random;
    size_t placements;
} Stretch;

// `length` slots, starting at `first` and going by a `step` of 1 or −1.
typedef struct {
    int first, length, step;
} Run;

// An order, as runs of the present one. The first and the last run stay where they are.
typedef struct {
    Run runs[MOST_RUNS];
    int count;
} Order;

typedef struct {
    Order from, to; // the same runs
} Move;

static bool is_barrier(const Stretch *stretch, int slot) {
    return stretch->name[slot] < stretch->barriers;
}

static Placed *place(Placed *top, double size, double wall) {
    double x = wall + size * size;
    for (; top->size <= size; top--)
        x = cs_max(x, top->x + 2 * size * top->size);
    top[1] = (Placed){cs_max(x, top->x + 2 * size * top->size), size};
    return top + 1;
}

// The span, less the distance from the first to the last barrier of each run, which no move changes.
static double measure(Stretch *stretch, const Order *order) {
    Placed *const bottom = stretch->stack, *top = bottom + 1;
    double wall = -HUGE_VAL;
    size_t placements = 0;
    *top = (Placed){0, 0};
    for (int i = 0; i < order->count; i++) {
        const Run run = order->runs[i];
        const int end = run.first + run.length * run.step;
        int slot = run.first;
        bool barred = i == 0;
        for (; !barred && slot != end; slot += run.step, placements++) {
            barred = is_barrier(stretch, slot);
            top = place(top, stretch->size[stretch->name[slot]], wall);
        }
        if (!barred || i == order->count - 1)
            continue;
        int last = end - run.step;
        while (!is_barrier(stretch, last))
            last -= run.step;
        bottom[1] = (Placed){top->x, stretch->size[stretch->name[last]]};
        top = bottom + 1;
        wall = last == 0 && stretch->left_wall ? 0 : -HUGE_VAL;
        for (slot = last + run.step; slot != end; slot += run.step, placements++)
            top = place(top, stretch->size[stretch->name[slot]], wall);
    }
    stretch->placements += placements;
    double length = top->x;
    if (top->size == 0) // the right wall
        for (; top != bottom; top--)
            length = cs_max(length, top->x + top->size * top->size);
    return length;
}

static void rearrange(Stretch *stretch, const Order *order) {
    uint16_t moved[SLOTS];
    int count = 0, at = 0;
    for (int i = 0; i < order->count; at += order->runs[i++].length) {
        const Run run = order->runs[i];
        if (run.first == at && run.step > 0)
            continue;
        for (int k = 0; k < run.length; k++) {
            moved[count] = stretch->name[run.first + k * run.step];
            stretch->slot[moved[count++]] = (uint16_t)(at + k);
        }
    }
    for (int i = 0; i < count; i++)
        stretch->name[stretch->slot[moved[i]]] = moved[i];
    stretch->placements += (size_t)count / COPIES_PER_PLACEMENT;
}

static Run between(int first, int end) {
    return (Run){first, end - first, 1};
}

static Run turned(Run run, bool turn) {
    return turn ? (Run){run.first + run.length - 1, run.length, -1} : run;
}

static bool reverse(const Stretch *stretch, int first, int end, Move *move) {
    if (end - first < 2 || end >= stretch->count)
        return false;
    move->from = (Order){{between(0, first), between(first, end), between(end, stretch->count)}, 3};
    move->to = move->from;
    move->to.runs[1] = turned(move->from.runs[1], true);
    return true;
}

static bool exchange(const Stretch *stretch, Run one, Run other, bool turn, Move *move) {
    const Run left = one.first < other.first ? one : other, right = one.first < other.first ? other : one;
    const int left_end = left.first + left.length, right_end = right.first + right.length;
    if (left.first < 1 || left_end > right.first || right_end >= stretch->count ||
        left.length + right.length == 0)
        return false;
    move->from = (Order){{between(0, left.first), left, between(left_end, right.first), right,
                          between(right_end, stretch->count)},
                         MOST_RUNS};
    move->to = move->from;
    move->to.runs[1] = turned(right, turn);
    move->to.runs[3] = turned(left, turn);
    return true;
}

// Takes a number below `limit` from the bits, which serve for a few small ones.
static int draw(uint32_t *bits, int limit) {
    const uint64_t scaled = (uint64_t)*bits * (uint64_t)limit;
    *bits = (uint32_t)scaled;
    return (int)(scaled >> 32);
}

static Run beside(int slot, bool leftwards, int length) {
    return (Run){leftwards ? slot - length : slot + 1, length, 1};
}

// Most moves trade something between two disks of near rank, because little else can pay.
static bool choose(Stretch *stretch, Move *move) {
    const uint64_t bits = cs_random_bits(&stretch->random);
    uint32_t which = (uint32_t)bits, how = (uint32_t)(bits >> 32);
    const int disks = stretch->count - FIRST_DISK, name = FIRST_DISK + draw(&which, disks);
    const int distance = 1 + draw(&which, 2 + (disks >> draw(&how, 8)));
    const int partner = draw(&how, 2) ? name + distance : name - distance;
    if (partner < FIRST_DISK || partner >= stretch->count)
        return false;
    const int one = stretch->slot[name], other = stretch->slot[partner];
    const int left = one < other ? one : other, right = one < other ? other : one;
    const bool leftwards = draw(&how, 2), turn = draw(&how, 2);
    switch (draw(&how, 8)) {
    case 0:
    case 1:
        return exchange(stretch, between(one, one + 1), between(other, other + 1), false, move);
    case 2:
    case 3:
        return reverse(stretch, left + turn, right + !turn, move);
    case 4:
        return reverse(stretch, one, one + 2 + draw(&how, 3), move);
    case 5:
        return exchange(stretch, between(one, one + 1), beside(other, leftwards, 0), false, move);
    default: {
        const Run run = beside(one, leftwards, 1 + draw(&how, 4));
        return exchange(stretch, run, beside(other, leftwards != turn, draw(&how, 4)), turn, move);
    }
    }
}

static int compare_keys(const void *one, const void *other) {
    const uint64_t a = *(const uint64_t *)one, b = *(const uint64_t *)other;
    return (a > b) - (a < b);
}

static void name_disk(Stretch *stretch, const CsAnnealing *annealing, int name, int slot, uint32_t rank) {
    stretch->name[slot] = (uint16_t)name;
    stretch->slot[name] = (uint16_t)slot;
    stretch->rank[name] = rank;
    stretch->size[name] = rank == CS_NONE ? 0 : sqrt(annealing->ranked_radius[rank]);
}

static void load(Stretch *stretch, const CsAnnealing *annealing) {
    const int disks = (int)annealing->count;
    uint64_t keys[CS_LONGEST_STRETCH];
    for (int i = 0; i < disks; i++)
        keys[i] = (uint64_t)annealing->ranks[i] << 32 | (uint32_t)(i + 1);
    qsort(keys, annealing->count, sizeof *keys, compare_keys);
    name_disk(stretch, annealing, LEFT_END, 0, annealing->before);
    name_disk(stretch, annealing, RIGHT_END, disks + 1, annealing->after);
    double largest = cs_max(stretch->size[LEFT_END], stretch->size[RIGHT_END]);
    stretch->barriers = FIRST_DISK;
    for (int i = 0; i < disks; i++) {
        name_disk(stretch, annealing, FIRST_DISK + i, (int)(uint32_t)keys[i], (uint32_t)(keys[i] >> 32));
        largest = cs_max(largest, stretch->size[FIRST_DISK + i]);
        stretch->barriers += 2 * stretch->size[FIRST_DISK + i] >= largest;
    }
    stretch->count = disks + FIRST_DISK;
    stretch->left_wall = annealing->before == CS_NONE;
    stretch->stack[0] = (Placed){-1e300, 1e100};
    stretch->random = (CsRandom){annealing->seed};
    stretch->placements = 0;
}

// Accepts with a chance close to exp(−growth / temperature), but needs no logarithm.
static bool accepts(Stretch *stretch, double growth, double temperature) {
    const double root = 1 - growth / (8 * temperature), square = root * root, fourth = square * square;
    return growth <= 0 || (root > 0 && cs_random_unit(&stretch->random) < fourth * fourth);
}

void cs_anneal(const CsAnnealing *annealing) {
    Stretch stretch;
    load(&stretch, annealing);
    const size_t placements = (size_t)annealing->work * PLACEMENTS_PER_WORK;
    for (size_t stage = 1; stage <= TEMPERATURES; stage++) {
        const double temperature = cs_temperature(annealing->cooling, (double)stage / TEMPERATURES);
        while (stretch.placements < placements * stage / TEMPERATURES) {
            Move move;
            stretch.placements += PLACEMENTS_PER_MOVE;
            if (choose(&stretch, &move) &&
                accepts(&stretch, measure(&stretch, &move.to) - measure(&stretch, &move.from), temperature))
                rearrange(&stretch, &move.to);
        }
    }
    for (size_t i = 0; i < annealing->count; i++)
        annealing->ranks[i] = stretch.rank[stretch.name[i + 1]];
}
