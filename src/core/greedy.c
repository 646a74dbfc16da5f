#include "core/greedy.h"

#include "base/memory.h"
#include "core/algorithms.h"

bool cs_greedy_init(CsGreedy *greedy, const double *ranked_radius, size_t count, double least_radius) {
    *greedy = (CsGreedy){.radius = ranked_radius,
                         .disks = NEW_ARRAY(CsGreedyDisk, count),
                         .put_after = NEW_ARRAY(uint32_t, count),
                         .least_room = sqrt(least_radius) * (1 - CS_ROUNDING)};
    return greedy->disks && greedy->put_after && cs_gap_queue_init(&greedy->queue, count);
}

void cs_greedy_free(CsGreedy *greedy) {
    free(greedy->disks);
    free(greedy->put_after);
    cs_gap_queue_free(&greedy->queue);
    *greedy = (CsGreedy){0};
}

// No disk still to come is larger than these two, so the neighbours alone decide what fits.
static inline CsGap join(CsGreedy *greedy, uint32_t left, uint32_t right, double distance) {
    greedy->disks[left].to_next = distance;
    return (CsGap){distance / (2 * (sqrt(greedy->radius[left]) + sqrt(greedy->radius[right]))), left, right};
}

static void remember(CsGreedy *greedy, CsGap gap) {
    if (gap.room >= greedy->least_room)
        cs_gap_queue_push(&greedy->queue, gap);
}

static CsSide put_in_gap(CsGreedy *greedy, uint32_t disk, CsGap gap) {
    const double *const radius = greedy->radius;
    CsGreedyDisk *const disks = greedy->disks;
    const CsSide side = radius[gap.left] <= radius[gap.right] ? CS_LEFT : CS_RIGHT;
    const double near = cs_reach(cs_min(radius[gap.left], radius[gap.right]), radius[disk]);
    // Either side is as likely, so looking it up is faster than a branch.
    const double x[2] = {disks[gap.left].x + near, disks[gap.right].x - near};
    const double distance[2] = {near, disks[gap.left].to_next - near};
    disks[disk].x = cs_clamp(x[side], disks[gap.left].x, disks[gap.right].x);
    greedy->put_after[disk] = gap.left;
    const CsGap before = join(greedy, gap.left, disk, distance[side != CS_LEFT]);
    const CsGap after = join(greedy, disk, gap.right, distance[side != CS_RIGHT]);
    cs_gap_queue_pop(&greedy->queue);
    // Successive gaps lie far apart in memory, so their disks are fetched two steps before they are needed.
    const CsGap soon = cs_gap_queue_runner_up(&greedy->queue);
    PREFETCH(&disks[soon.left]);
    PREFETCH(&disks[soon.right]);
    PREFETCH(&radius[soon.left]);
    PREFETCH(&radius[soon.right]);
    remember(greedy, before);
    remember(greedy, after);
    return side;
}

static void put_at_end(CsGreedy *greedy, uint32_t disk, CsGreedyStep *step) {
    const double own = greedy->radius[disk];
    double reach[2];
    for (CsSide side = CS_LEFT; side <= CS_RIGHT; side++) {
        const double outwards = side == CS_LEFT ? -1 : 1;
        step->end[side] = greedy->end[side];
        reach[side] = cs_reach(greedy->radius[step->end[side]], own);
        step->end_x[side] = greedy->disks[step->end[side]].x + outwards * reach[side];
        const double growth = outwards * (step->end_x[side] - greedy->wall[side]) + own;
        step->growth[side] = growth > CS_ROUNDING * fabs(greedy->wall[side]) ? growth : 0;
    }
    if (step->growth[CS_LEFT] == 0 || step->growth[CS_RIGHT] == 0) {
        step->rule = COINSHELF_RULE_FREE_END;
        step->side = step->growth[CS_LEFT] == 0 ? CS_LEFT : CS_RIGHT;
    } else {
        step->rule = COINSHELF_RULE_WIDENING_END;
        step->side =
            greedy->radius[step->end[CS_LEFT]] > greedy->radius[step->end[CS_RIGHT]] ? CS_LEFT : CS_RIGHT;
    }
    const double x = step->end_x[step->side];
    greedy->disks[disk] = (CsGreedyDisk){.x = x};
    greedy->put_after[disk] = step->side == CS_LEFT ? CS_NONE : step->end[CS_RIGHT];
    if (step->side == CS_LEFT)
        remember(greedy, join(greedy, disk, step->end[CS_LEFT], reach[CS_LEFT]));
    else
        remember(greedy, join(greedy, step->end[CS_RIGHT], disk, reach[CS_RIGHT]));
    greedy->end[step->side] = disk;
    greedy->wall[CS_LEFT] = cs_min(greedy->wall[CS_LEFT], x - own);
    greedy->wall[CS_RIGHT] = cs_max(greedy->wall[CS_RIGHT], x + own);
}

static void place_next(CsGreedy *greedy, CsGreedyStep *step) {
    const uint32_t disk = (uint32_t)greedy->placed++;
    *step = (CsGreedyStep){.rule = COINSHELF_RULE_FIRST};
    if (disk == 0) {
        greedy->disks[0] = (CsGreedyDisk){0};
        greedy->put_after[0] = CS_NONE;
        greedy->wall[CS_LEFT] = -greedy->radius[0];
        greedy->wall[CS_RIGHT] = greedy->radius[0];
        return;
    }
    if (greedy->queue.count > 0)
        step->roomiest = greedy->queue.gaps[0];
    if (step->roomiest.room >= sqrt(greedy->radius[disk]) * (1 - CS_ROUNDING)) {
        step->rule = COINSHELF_RULE_GAP;
        step->side = put_in_gap(greedy, disk, step->roomiest);
    } else {
        put_at_end(greedy, disk, step);
    }
}

CsGreedyStep cs_greedy_step(CsGreedy *greedy) {
    CsGreedyStep step;
    place_next(greedy, &step);
    return step;
}

// A disk's run is itself, and then the runs of the disks put after it, latest first. Counting runs is faster
// than walking from neighbour to neighbour, where each step waits for memory.
static void find_slots(const uint32_t *put_after, size_t count, uint32_t *slot) {
    // An entry holds first the length of the disk's run, and then the last slot of it that is still free.
    for (size_t disk = 0; disk < count; disk++)
        slot[disk] = 1;
    for (size_t disk = count; disk-- > 0;)
        if (put_after[disk] != CS_NONE)
            slot[put_after[disk]] += slot[disk];
    uint32_t last_of_shelf = (uint32_t)count - 1;
    for (size_t disk = 0; disk < count; disk++) {
        uint32_t *const last_free = put_after[disk] == CS_NONE ? &last_of_shelf : &slot[put_after[disk]];
        const uint32_t length = slot[disk];
        slot[disk] = *last_free;
        *last_free -= length;
    }
}

void cs_greedy_read(const CsGreedy *greedy, uint32_t *ranks, double *x) {
    uint32_t *const slot = ranks;
    find_slots(greedy->put_after, greedy->placed, slot);
    // The ranks wait in x until the slots are no longer needed.
    for (uint32_t disk = 0; disk < greedy->placed; disk++)
        x[slot[disk]] = disk;
    for (size_t i = 0; i < greedy->placed; i++) {
        ranks[i] = (uint32_t)x[i];
        x[i] = greedy->disks[ranks[i]].x;
    }
}

bool cs_solve_greedy(const CsInstance *instance, const coinshelf_options *options, CsSolution *solution) {
    (void)options;
    const size_t count = instance->count;
    CsGreedy greedy;
    const bool ready =
        cs_greedy_init(&greedy, instance->ranked_radius, count, instance->ranked_radius[count - 1]);
    if (ready) {
        CsGreedyStep step;
        size_t widening = 0;
        while (greedy.placed < count) {
            place_next(&greedy, &step);
            widening = step.rule == COINSHELF_RULE_WIDENING_END ? greedy.placed - 1 : widening;
        }
        solution->last_widening = instance->index[widening];
        cs_greedy_read(&greedy, solution->order, solution->x);
        for (size_t i = 0; i < count; i++) {
            solution->order[i] = instance->index[solution->order[i]];
            solution->x[i] -= greedy.wall[CS_LEFT];
        }
        solution->span = greedy.wall[CS_RIGHT] - greedy.wall[CS_LEFT];
    }
    cs_greedy_free(&greedy);
    return ready;
}
