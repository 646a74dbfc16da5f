#include "judge/mistakes.h"

#include "base/memory.h"
#include "judge/shortcuts.h"
#include "judge/ties.h"

#include <limits.h>
#include <string.h>

// Room to act as a solver with a mistake would. After a shortcut has fitted, it holds the order, footpoints
// and walls that such a solver believes in.
typedef struct {
    const SolverClaim *claim;
    CsInstance instance;
    uint32_t *order;
    double *radius, *x; // in that order
    CsLinks *links;
    Range walls;
    bool too_short;  // The claimed span is proved to be below that of the task.
    bool unsearched; // The solver is taken to keep the given order, whatever its task.
    bool out_of_memory;
} Reenactment;

// Returns whether there is a span to explain, and memory to do it. Call reenactment_end either way.
static bool reenactment_init(Reenactment *reenactment, const SolverClaim *claim) {
    const size_t count = claim->shelf->count;
    *reenactment = (Reenactment){.claim = claim,
                                 .order = NEW_ARRAY(uint32_t, count),
                                 .radius = NEW_ARRAY(double, count),
                                 .x = NEW_ARRAY(double, count),
                                 .links = NEW_ARRAY(CsLinks, count)};
    reenactment->out_of_memory = !cs_instance_init(&reenactment->instance, claim->shelf->radius, count) ||
                                 !reenactment->order || !reenactment->radius || !reenactment->x ||
                                 !reenactment->links;
    return !reenactment->out_of_memory && count > 0 && isfinite(claim->span) && !claim->answer->wrong_disks;
}

// Returns false if memory ran out at any time.
static bool reenactment_end(Reenactment *reenactment) {
    cs_instance_free(&reenactment->instance);
    free(reenactment->order);
    free(reenactment->radius);
    free(reenactment->x);
    free(reenactment->links);
    return !reenactment->out_of_memory;
}

static bool succeeded(Reenactment *reenactment, bool enough_memory) {
    reenactment->out_of_memory |= !enough_memory;
    return enough_memory;
}

static double place_order(Reenactment *reenactment, Shortcut shortcut) {
    const size_t count = reenactment->instance.count;
    for (size_t i = 0; i < count; i++)
        reenactment->radius[i] = reenactment->instance.radius[reenactment->order[i]];
    reenactment->walls =
        shortcut_place(shortcut, reenactment->radius, count, reenactment->x, reenactment->links);
    return reenactment->walls.high - reenactment->walls.low;
}

static double place_printed(Reenactment *reenactment, Shortcut shortcut) {
    memcpy(reenactment->order, reenactment->claim->order,
           reenactment->instance.count * sizeof *reenactment->order);
    return place_order(reenactment, shortcut);
}

static bool algorithm_gives(Reenactment *reenactment, coinshelf_algorithm algorithm, Shortcut shortcut,
                            Range range) {
    const size_t count = reenactment->instance.count;
    CsSolution solution;
    bool gives = false;
    if (succeeded(reenactment, cs_solve(algorithm, &reenactment->instance, NULL, &solution))) {
        for (unsigned mirrored = 0; !gives && mirrored <= (algorithm != COINSHELF_GIVEN); mirrored++) {
            for (size_t i = 0; i < count; i++)
                reenactment->order[i] = solution.order[mirrored ? count - 1 - i : i];
            gives = range_holds(range, place_order(reenactment, shortcut));
        }
    }
    cs_solution_free(&solution);
    return gives;
}

// Whether a solver that does its task with this formula comes to a span in the range.
static bool task_gives(Reenactment *reenactment, Shortcut shortcut, Range range) {
    static const Shortcut chain = {true, LEFT_AT_FIRST_DISK, true};
    if (reenactment->unsearched)
        return algorithm_gives(reenactment, COINSHELF_GIVEN, shortcut, range);
    if (reenactment->claim->task != COINSHELF_BEST)
        return algorithm_gives(reenactment, reenactment->claim->task, shortcut, range);
    // The linear order is the shortest chain, and no formula gives less than the chain.
    if (algorithm_gives(reenactment, COINSHELF_LINEAR, chain, range) &&
        algorithm_gives(reenactment, COINSHELF_LINEAR, shortcut, range))
        return true;
    bool found = false;
    return reenactment->instance.count <= MOST_SEARCHED_DISKS &&
           succeeded(reenactment,
                     shortcut_search(shortcut, &reenactment->instance, range, reenactment->order, &found)) &&
           found && range_holds(range, place_order(reenactment, shortcut));
}

static bool has_printed_positions(const Reenactment *reenactment) {
    const SolverClaim *const claim = reenactment->claim;
    const double *const x = claim->printed.x;
    for (size_t i = 1; i < claim->printed.count; i++)
        if (fabs(x[i] - x[i - 1] - (reenactment->x[i] - reenactment->x[i - 1])) >
            claim->check.allowed_depth + claim->noise)
            return false;
    return true;
}

static bool shortcut_fits(Reenactment *reenactment, Shortcut shortcut) {
    const SolverClaim *const claim = reenactment->claim;
    if (!claim->order)
        return task_gives(reenactment, shortcut, claim->meant);
    const double span = place_printed(reenactment, shortcut);
    const Range range = claim->answer->has_span ? claim->meant : range_around(span, claim->noise);
    const bool overlaps = claim->check.disks_at_fault > 0;
    if (!range_holds(range, span) ||
        (shortcut.neighbours_only ? claim->printed.x && !has_printed_positions(reenactment) : overlaps))
        return false;
    // Where the formula is right for the printed order, it can only explain why that order was chosen.
    const bool fits = overlaps || !claim_is_consistent(claim) || task_gives(reenactment, shortcut, range);
    place_printed(reenactment, shortcut);
    return fits;
}

static bool any_shortcut_fits(Reenactment *reenactment, const Shortcut *shortcuts, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (shortcut_fits(reenactment, shortcuts[i]))
            return true;
    return false;
}

static bool ignores_walls(Reenactment *reenactment) {
    static const Shortcut ways[] = {
        {false, LEFT_AT_FIRST_DISK, true}, {false, LEFT_PUSHES, true}, {false, LEFT_AT_FIRST_DISK, false}};
    return any_shortcut_fits(reenactment, ways, COUNT_OF(ways));
}

static bool keeps_only_neighbours_apart(Reenactment *reenactment) {
    static const Shortcut ways[] = {{true, LEFT_MEASURED, false},
                                    {true, LEFT_PUSHES, false},
                                    {true, LEFT_AT_FIRST_DISK, true},
                                    {true, LEFT_PUSHES, true},
                                    {true, LEFT_AT_FIRST_DISK, false}};
    return any_shortcut_fits(reenactment, ways, COUNT_OF(ways));
}

static bool sums_diameters(Reenactment *reenactment) {
    const SolverClaim *const claim = reenactment->claim;
    double sum = 0;
    for (size_t i = 0; i < claim->shelf->count; i++)
        sum += 2 * claim->shelf->radius[i];
    return (claim->answer->has_span || claim->printed.x) && claim->check.disks_at_fault == 0 &&
           range_holds(claim->meant, sum);
}

// Whether the answer is these radii placed correctly, or their mirror image.
static bool places_rightly(Reenactment *reenactment, const double *radius) {
    const SolverClaim *const claim = reenactment->claim;
    const size_t count = claim->shelf->count;
    bool same = true, mirrored = true;
    for (size_t i = 0; claim->order && i < count; i++) {
        same &= claim->printed.radius[i] == radius[i];
        mirrored &= claim->printed.radius[i] == radius[count - 1 - i];
    }
    double span = 0;
    return (same || mirrored) && claim->check.disks_at_fault == 0 &&
           succeeded(reenactment, cs_place(radius, count, reenactment->x, &span)) &&
           range_holds(claim->meant, span);
}

static bool keeps_given_order(Reenactment *reenactment) {
    return reenactment->claim->task != COINSHELF_GIVEN &&
           places_rightly(reenactment, reenactment->instance.radius);
}

static bool assumes_linear_order(Reenactment *reenactment) {
    for (unsigned which = 0; reenactment->claim->task != COINSHELF_LINEAR && which < MOST_LINEAR_ORDERS;
         which++)
        if (succeeded(reenactment, linear_radii(&reenactment->instance, which, reenactment->radius)) &&
            places_rightly(reenactment, reenactment->radius))
            return true;
    return false;
}

// Whether the solver keeps the given order, and places it with this other mistake.
static bool fits_unsearched(Reenactment *reenactment, bool (*fits)(Reenactment *reenactment)) {
    const SolverClaim *const claim = reenactment->claim;
    for (size_t i = 0; claim->order && i < claim->shelf->count; i++)
        if (claim->printed.radius[i] != claim->shelf->radius[i])
            return false;
    reenactment->unsearched = true;
    const bool fitted = claim->task != COINSHELF_GIVEN && fits(reenactment);
    reenactment->unsearched = false;
    return fitted;
}

static bool ignores_order_and_walls(Reenactment *reenactment) {
    return fits_unsearched(reenactment, ignores_walls);
}

static bool chains_given_order(Reenactment *reenactment) {
    return fits_unsearched(reenactment, keeps_only_neighbours_apart);
}

// Only values that people write for "very large" count. One below 999 is too often a span by chance.
static bool keeps_starting_value(Reenactment *reenactment) {
    const SolverClaim *const claim = reenactment->claim;
    const double span = claim->span, power = pow(10, round(log10(cs_max(span, 1000))));
    const bool usual =
        span == power || span == power - 1 || span == INT16_MAX || span == UINT16_MAX || span == INT32_MAX;
    return usual && reenactment->too_short && claim->task == COINSHELF_BEST && claim->answer->has_span &&
           claim->check.disks_at_fault == 0;
}

typedef struct {
    const char *name;
    const char *clause; // follows "if"
    bool (*fits)(Reenactment *reenactment);
    bool misplaces; // so that a fit leaves the solver's belief in the reenactment
    bool twofold;   // It joins two other rows, so it is left unsaid where one mistake is enough.
} Mistake;

// Of several that fit, the first is named. A chain of neighbours ignores the walls too, so the walls come
// first: where they explain everything, no overlap has been seen.
static const Mistake table[] = {
    {"walls_ignored", "the walls are put at the first and last disks", ignores_walls, true, false},
    {"neighbours_only", "only neighbours are kept apart", keeps_only_neighbours_apart, true, false},
    {"diameters_summed", "the diameters are added up", sums_diameters, false, false},
    {"order_not_searched", "the given order is placed, and no other is tried", keeps_given_order, false,
     false},
    {"linear_order_assumed", "the linear order is used, though disks can hide", assumes_linear_order, false,
     false},
    {"starting_value_kept", "the best span so far starts at this value, and no order is shorter",
     keeps_starting_value, false, false},
    {"order_not_searched_and_walls_ignored",
     "only the given order is tried, and the walls are put at its first and last disks",
     ignores_order_and_walls, true, true},
    {"order_not_searched_and_neighbours_only",
     "only the given order is tried, and only neighbours are kept apart", chains_given_order, true, true},
};

_Static_assert(COUNT_OF(table) <= CHAR_BIT * sizeof(Mistakes), "Mistakes needs a bit for each row");

static const Mistake *first_of(Mistakes mistakes) {
    for (size_t row = 0; row < COUNT_OF(table); row++)
        if (mistakes >> row & 1)
            return &table[row];
    return NULL;
}

const char *mistake_name(Mistakes mistakes) {
    const Mistake *const first = first_of(mistakes);
    return first ? first->name : NULL;
}

bool mistakes_find(const SolverClaim *claim, bool too_short, Mistakes *mistakes) {
    Reenactment reenactment;
    *mistakes = 0;
    const bool ready = reenactment_init(&reenactment, claim);
    reenactment.too_short = too_short;
    if (ready)
        for (size_t row = 0; row < COUNT_OF(table); row++)
            *mistakes |= (Mistakes)table[row].fits(&reenactment) << row;
    return reenactment_end(&reenactment);
}

static bool adopt_belief(const Reenactment *reenactment, SolverClaim *claim) {
    Shelf *const believed = &claim->printed;
    const CsPlacement placement = cs_placement(reenactment->radius, reenactment->x, believed->count);
    claim->left = reenactment->walls.low - placement.left;
    if (believed->x)
        return true;
    if (!reenactment->claim->order && !shelf_permute(believed, reenactment->order))
        return false;
    believed->x = NEW_ARRAY(double, believed->count);
    for (size_t i = 0; believed->x && i < believed->count; i++)
        believed->x[i] = reenactment->x[i] - placement.left;
    return believed->x != NULL;
}

bool mistakes_place(Mistakes mistakes, SolverClaim *claim) {
    const Mistake *const first = first_of(mistakes);
    if (!first || !first->misplaces)
        return true;
    Reenactment reenactment;
    if (reenactment_init(&reenactment, claim) && first->fits(&reenactment))
        succeeded(&reenactment, adopt_belief(&reenactment, claim));
    return reenactment_end(&reenactment);
}

static Phrase radius_at(const Shelf *shelf, size_t slot) {
    return phrase_number(shelf->radius[slot], REPORTED_DIGITS);
}

static void append_overlap(Phrase *text, const Shelf *shelf, CsOverlap overlap) {
    if (shelf->radius[overlap.left] == shelf->radius[overlap.right])
        phrase_append(text, " The two disks of radius %s then overlap.", radius_at(shelf, overlap.left).text);
    else
        phrase_append(text, " The disks of radius %s and %s then overlap.",
                      radius_at(shelf, overlap.left).text, radius_at(shelf, overlap.right).text);
}

static void append_crossing(Phrase *text, const SolverClaim *claim) {
    const Shelf *const shelf = &claim->printed;
    const double left = cs_placement(shelf->radius, shelf->x, shelf->count).left + claim->left;
    double furthest = claim->check.allowed_depth + claim->noise;
    size_t crossing = SIZE_MAX;
    for (size_t i = 0; i < shelf->count; i++) {
        const double out =
            cs_max(left - shelf->x[i], shelf->x[i] - left - claim->meant.high) + shelf->radius[i];
        if (out > furthest) {
            furthest = out;
            crossing = i;
        }
    }
    if (crossing != SIZE_MAX)
        phrase_append(text, " The disk of radius %s then goes through a wall.",
                      radius_at(shelf, crossing).text);
}

// Without memory the text only goes without this sentence.
static void append_consequence(Phrase *text, Mistakes mistakes, SolverClaim *claim) {
    CsCheck check = {0};
    if (mistakes_place(mistakes, claim) && claim->printed.x &&
        cs_check(&claim->printed, (StatedSpan){0}, claim->check.allowed_depth, &check)) {
        if (check.overlap_count > 0)
            append_overlap(text, &claim->printed, check.overlaps[0]);
        else
            append_crossing(text, claim);
    }
    cs_check_free(&check);
}

Phrase mistakes_text(Mistakes mistakes, const Shelf *shelf, const Answer *answer,
                     const JudgeOptions *options) {
    const Mistake *const first = first_of(mistakes);
    if (!first)
        return phrase("%s", "");
    Phrase text =
        phrase("That is the %s if %s.", answer->has_span && !answer->x ? "span" : "answer", first->clause);
    SolverClaim claim;
    if (claim_init(&claim, shelf, answer, options))
        append_consequence(&text, mistakes, &claim);
    claim_free(&claim);
    for (size_t row = 0; !first->twofold && row < COUNT_OF(table); row++)
        mistakes &= ~((Mistakes)table[row].twofold << row);
    const char *lead = " Several mistakes fit: it is also what comes out if";
    for (size_t row = (size_t)(first - table) + 1; row < COUNT_OF(table); row++) {
        if (mistakes >> row & 1) {
            phrase_append(&text, "%s %s%s", lead, table[row].clause, mistakes >> row > 1 ? ";" : ".");
            lead = " or if";
        }
    }
    return text;
}
