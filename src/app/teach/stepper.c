#include "app/teach/stepper.h"

#include "app/view/wording.h"
#include "base/memory.h"
#include "core/greedy.h"

// The least room that the steps keep beside the finished result, as a share of its span.
static const double LEAST_MARGIN = 0.05;

// Before the first step the disks are sorted and solved. The greedy goes over them again for its margins.
enum { PREPARING_PASSES = 2 };
// The greedy places this many in about a millisecond.
enum { DISKS_PER_REPORT = 4096 };

static const char *const side_names[] = {[CS_LEFT] = "left", [CS_RIGHT] = "right"};

void stepper_free(Stepper *stepper) {
    cs_instance_free(&stepper->instance);
    cs_solution_free(&stepper->whole);
    placement_free(&stepper->step.placed);
    free(stepper->ranked_id);
    shelf_free(&stepper->shelf);
}

// These two return whether to go on.
static bool count_done(Stepper *stepper, size_t disks) {
    stepper->done += disks;
    return job_report(stepper->job, (double)stepper->done / (double)stepper->work);
}

static bool count_placed(Stepper *stepper, const CsGreedy *greedy) {
    return greedy->placed % DISKS_PER_REPORT != 0 || count_done(stepper, DISKS_PER_REPORT);
}

static Phrase name_of(const Stepper *stepper, size_t rank) {
    return disk_name(&stepper->shelf.labels, stepper->ranked_id[rank]);
}

static Phrase number(double value) {
    return phrase_number(value, PROSE_DIGITS);
}

static Phrase introduce(const Stepper *stepper, size_t rank) {
    return phrase("%s (radius %s)", name_of(stepper, rank).text,
                  number(stepper->instance.ranked_radius[rank]).text);
}

static Phrase explain_end(const Stepper *stepper, const CsGreedyStep *step) {
    const double *const radius = stepper->instance.ranked_radius;
    const uint32_t left = step->end[CS_LEFT], right = step->end[CS_RIGHT];
    if (step->rule == COINSHELF_RULE_FREE_END)
        return phrase("Rule 3: on the %s it does not widen the span, so it goes there.",
                      side_names[step->side]);
    if (left == right)
        return phrase("Rule 4: both ends have %s, and a tie goes %s.", name_of(stepper, left).text,
                      side_names[step->side]);
    return phrase("They widen the span by %s and %s. Rule 4: the first disk (%s, %s) is %slarger than the "
                  "last (%s, %s), so it goes %s.",
                  number(step->growth[CS_LEFT]).text, number(step->growth[CS_RIGHT]).text,
                  name_of(stepper, left).text, number(radius[left]).text, step->side == CS_LEFT ? "" : "not ",
                  name_of(stepper, right).text, number(radius[right]).text, side_names[step->side]);
}

static Phrase explain_greedy(const Stepper *stepper, const CsGreedyStep *step) {
    const size_t rank = stepper->position;
    const CsGap gap = step->roomiest;
    const Phrase disk = introduce(stepper, rank);
    if (step->rule == COINSHELF_RULE_FIRST)
        return phrase(
            "The greedy takes the disks from large to small. %s is the largest, and starts the shelf.",
            disk.text);
    if (step->rule == COINSHELF_RULE_GAP)
        return phrase("Rule 1: the roomiest gap, between %s and %s, takes radius %s. %s fits, and leans on "
                      "the smaller neighbour, %s.",
                      name_of(stepper, gap.left).text, name_of(stepper, gap.right).text,
                      number(gap.room * gap.room).text, disk.text,
                      name_of(stepper, step->side == CS_LEFT ? gap.left : gap.right).text);
    const Phrase misfit = rank == 1 ? phrase("There is no gap yet for %s.", disk.text)
                                    : phrase("The roomiest gap takes only %s, too little for %s.",
                                             number(gap.room * gap.room).text, disk.text);
    return phrase("%s Rule 2: try both ends. %s", misfit.text, explain_end(stepper, step).text);
}

// In the finished result. The greedy counts its own footpoints from there.
static double largest_footpoint(const Stepper *stepper) {
    size_t largest = 0;
    while (stepper->whole.order[largest] != stepper->instance.index[0])
        largest++;
    return stepper->whole.x[largest];
}

static void illustrate_greedy(Stepper *stepper, const CsGreedy *greedy, const CsGreedyStep *step) {
    StepPicture *const picture = &stepper->step.picture;
    const CsGap gap = step->roomiest;
    picture->of_greedy = true;
    picture->rule = step->rule;
    picture->waiting_from = stepper->position + 1;
    picture->waiting_to = stepper->instance.count;
    picture->placed = stepper->ranked_id[stepper->position];
    picture->placed_radius = greedy->radius[stepper->position];
    if (gap.room > 0)
        picture->gap = (coinshelf_disk){greedy->disks[gap.left].x +
                                            cs_reach(greedy->radius[gap.left], gap.room * gap.room),
                                        gap.room * gap.room};
    for (CsSide side = CS_LEFT; side <= CS_RIGHT && step->rule > COINSHELF_RULE_GAP; side++) {
        picture->ends[side] = (coinshelf_disk){step->end_x[side], greedy->radius[stepper->position]};
        picture->growth[side] = step->growth[side];
    }
    stepper->step.caption = explain_greedy(stepper, step);
    stepper->step.offset = largest_footpoint(stepper) + stepper->step.placed.geometry.left;
}

static bool run_greedy(Stepper *stepper) {
    const size_t so_far = stepper->position + 1;
    CsGreedy greedy;
    bool ready = cs_greedy_init(&greedy, stepper->instance.ranked_radius, so_far, 0) &&
                 placement_resize(&stepper->step.placed, so_far);
    CsGreedyStep step = {0};
    while (ready && greedy.placed < so_far) {
        step = cs_greedy_step(&greedy);
        ready = count_placed(stepper, &greedy);
    }
    if (ready) {
        Placement *const placed = &stepper->step.placed;
        cs_greedy_read(&greedy, placed->id, placed->x);
        for (size_t i = 0; i < so_far; i++) {
            placed->radius[i] = greedy.radius[placed->id[i]];
            placed->id[i] = stepper->ranked_id[placed->id[i]];
        }
        placement_accept_positions(placed, 0);
        illustrate_greedy(stepper, &greedy, &step);
    }
    cs_greedy_free(&greedy);
    return ready;
}

static Phrase explain_linear(const Stepper *stepper, uint32_t rank, uint32_t neighbour) {
    const size_t count = stepper->instance.count;
    const Phrase disk = introduce(stepper, rank);
    if (stepper->position == 0)
        return phrase("The linear order grows outwards from the largest disk, %s.", disk.text);
    if (count % 2 && stepper->position + 1 == count)
        return phrase(
            "The median, %s, is left over. It takes the end whose size differs more from its own, beside %s.",
            disk.text, name_of(stepper, neighbour).text);
    const bool large = rank < count / 2;
    return phrase("Beside the %s end, %s, goes the %s disk still waiting: %s.", large ? "small" : "large",
                  name_of(stepper, neighbour).text, large ? "largest" : "smallest", disk.text);
}

// The first disks of the linear order to be placed are a stretch around its largest, which grows right and
// left by turns.
static bool run_linear(Stepper *stepper) {
    const size_t count = stepper->instance.count, so_far = stepper->position + 1;
    uint32_t *const ranks = NEW_ARRAY(uint32_t, count);
    if (!ranks)
        return false;
    cs_linear_ranks(stepper->instance.ranked_radius, count, ranks);
    size_t largest = 0;
    while (ranks[largest] != 0)
        largest++;
    const size_t first = so_far == count ? 0 : largest - (so_far - 1) / 2;
    const bool on_left = so_far == count && count % 2 ? ranks[0] == count / 2 : so_far % 2;
    const size_t newest = on_left ? first : first + so_far - 1;
    const bool laid = placement_assign(&stepper->step.placed, so_far, stepper->instance.ranked_radius,
                                       stepper->ranked_id, ranks + first, NULL);
    if (laid) {
        for (size_t i = first; i < first + so_far; i++)
            stepper->step.picture.waiting_from += ranks[i] < count / 2;
        stepper->step.picture.waiting_to = stepper->step.picture.waiting_from + count - so_far;
        stepper->step.picture.placed = stepper->ranked_id[ranks[newest]];
        stepper->step.picture.placed_radius = stepper->instance.ranked_radius[ranks[newest]];
        stepper->step.offset = stepper->whole.x[largest] - stepper->step.placed.x[largest - first];
        stepper->step.caption = explain_linear(stepper, ranks[newest],
                                               so_far == 1 ? 0 : ranks[on_left ? newest + 1 : newest - 1]);
    }
    free(ranks);
    return laid;
}

// Lays out the disks that the algorithm has placed by stepper->position, and explains the last.
typedef bool StepRule(Stepper *stepper);

static StepRule *const rules[CS_ALGORITHM_COUNT] = {
    [COINSHELF_GREEDY] = run_greedy, [COINSHELF_LINEAR] = run_linear};

bool steps_exist(coinshelf_algorithm algorithm) {
    return rules[algorithm];
}

// Takes the newest disk off again, and offers it both ends. A question that left them out whenever a gap
// will do would give its answer away.
static void ask(Stepper *stepper) {
    Step *const step = &stepper->step;
    Placement *const placed = &step->placed;
    const double radius = step->picture.placed_radius, wall = placed->geometry.left;
    const size_t slot = slot_of_id(placed->id, placed->count, step->picture.placed);
    step->taken_slot = slot;
    placed->count--;
    for (size_t i = slot; i < placed->count; i++) {
        placed->radius[i] = placed->radius[i + 1];
        placed->id[i] = placed->id[i + 1];
        placed->x[i] = placed->x[i + 1];
    }
    placement_accept_positions(placed, 0);
    step->offset += placed->geometry.left - wall;
    double left = INFINITY, right = -INFINITY;
    for (size_t i = 0; i < placed->count; i++) {
        left = cs_min(left, placed->x[i] - cs_reach(placed->radius[i], radius));
        right = cs_max(right, placed->x[i] + cs_reach(placed->radius[i], radius));
    }
    const double beyond[] = {placed->geometry.left - left + radius, right + radius - placed->geometry.right};
    for (CsSide side = CS_LEFT; side <= CS_RIGHT; side++) {
        step->picture.ends[side] = (coinshelf_disk){side == CS_LEFT ? left : right, radius};
        step->picture.growth[side] = cs_meets_bound(radius + beyond[side], radius) ? 0 : beyond[side];
    }
    step->picture.asking = true;
    step->caption = phrase("Next is %s (radius %s). Where does it go?",
                           disk_name(&stepper->shelf.labels, step->picture.placed).text, number(radius).text);
    // The greedy has its rules in the picture.
    if (!step->picture.of_greedy)
        phrase_append(&step->caption, " Large and small belong side by side.");
}

// Each disk is offered both ends, and the end that the greedy refuses may lie outside the finished shelf.
static bool make_room_for_candidates(Stepper *stepper) {
    CsGreedy greedy;
    bool ready = cs_greedy_init(&greedy, stepper->instance.ranked_radius, stepper->instance.count, 0);
    const double origin = largest_footpoint(stepper);
    while (ready && greedy.placed < stepper->instance.count) {
        const double radius = greedy.radius[greedy.placed];
        for (CsSide side = CS_LEFT; side <= CS_RIGHT && greedy.placed > 0; side++) {
            const double foot = origin + greedy.disks[greedy.end[side]].x;
            const double to_wall = side == CS_LEFT ? foot : stepper->whole.span - foot;
            const double needed = cs_reach(greedy.radius[greedy.end[side]], radius) + radius;
            stepper->margin[side] = cs_max(stepper->margin[side], needed - to_wall);
        }
        cs_greedy_step(&greedy);
        ready = count_placed(stepper, &greedy);
    }
    cs_greedy_free(&greedy);
    return ready;
}

static bool prepare(Stepper *stepper) {
    const Shelf *const shelf = &stepper->shelf;
    stepper->ranked_id = NEW_ARRAY(uint32_t, shelf->count);
    if (!stepper->ranked_id || !cs_instance_init(&stepper->instance, shelf->radius, shelf->count) ||
        !count_done(stepper, shelf->count) ||
        !cs_solve(stepper->algorithm, &stepper->instance, NULL, &stepper->whole) ||
        !count_done(stepper, shelf->count))
        return false;
    for (size_t rank = 0; rank < shelf->count; rank++)
        stepper->ranked_id[rank] = shelf->id[stepper->instance.index[rank]];
    stepper->margin[CS_LEFT] = stepper->margin[CS_RIGHT] = LEAST_MARGIN * stepper->whole.span;
    if (stepper->algorithm == COINSHELF_GREEDY)
        return make_room_for_candidates(stepper);
    // The linear order ends with a disk of middle size, which is offered the other end too.
    for (CsSide side = CS_LEFT; side <= CS_RIGHT; side++)
        stepper->margin[side] =
            cs_max(stepper->margin[side], 2 * stepper->instance.ranked_radius[shelf->count / 2]);
    return true;
}

bool stepper_run(Stepper *stepper) {
    const size_t passes =
        stepper->ranked_id ? 0 : PREPARING_PASSES + (stepper->algorithm == COINSHELF_GREEDY);
    stepper->done = 0;
    stepper->work = passes * stepper->shelf.count + stepper->position + 1;
    if (!stepper->ranked_id && !prepare(stepper))
        return false;
    stepper->step.picture =
        (StepPicture){.radius = stepper->instance.ranked_radius, .id = stepper->ranked_id};
    for (CsSide side = CS_LEFT; side <= CS_RIGHT; side++)
        stepper->step.margin[side] = stepper->margin[side];
    if (!rules[stepper->algorithm](stepper))
        return false;
    if (stepper->asking)
        ask(stepper);
    return true;
}
