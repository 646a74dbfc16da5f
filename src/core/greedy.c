#include "core/greedy.h"

#include "base/memory.h"
#include "core/algorithms.h"

bool cs_greedy_init(CsGreedy *greedy, const double *ranked_radius, size_t count, double least_radius) {
    *greedy = (CsGreedy){.radius = ranked_radius,
                         .disks = NEW_ARRAY(CsGreedyDisk, count),
                         .queue.gaps = NEW_ARRAY(CsGap, count),
                         .least_room = sqrt(least_radius) * (1 - CS_ROUNDING)};
    return greedy->disks && greedy->queue.gaps;
}

void cs_greedy_free(CsGreedy *greedy) {
    free(greedy->disks);
    free(greedy->queue.gaps);
    *greedy = (CsGreedy){0};
}

// No disk still to come is larger than these two, so the neighbours alone decide what fits.
static void join(CsGreedy *greedy, uint32_t left, uint32_t right, double distance) {
    greedy->disks[left].next = right;
    greedy->disks[left].to_next = distance;
    const double room = distance / (2 * (sqrt(greedy->radius[left]) + sqrt(greedy->radius[right])));
    if (room >= greedy->least_room)
        cs_gap_queue_push(&greedy->queue, (CsGap){room, left, right});
}

static CsSide put_in_gap(CsGreedy *greedy, uint32_t disk, CsGap gap) {
    const double *const radius = greedy->radius;
    CsGreedyDisk *const disks = greedy->disks;
    const CsSide side = radius[gap.left] <= radius[gap.right] ? CS_LEFT : CS_RIGHT;
    const double near = cs_reach(radius[side == CS_LEFT ? gap.left : gap.right], radius[disk]);
    const double far = disks[gap.left].to_next - near;
    const double x = side == CS_LEFT ? disks[gap.left].x + near : disks[gap.right].x - near;
    disks[disk].x = cs_clamp(x, disks[gap.left].x, disks[gap.right].x);
    cs_gap_queue_pop(&greedy->queue);
    join(greedy, gap.left, disk, side == CS_LEFT ? near : far);
    join(greedy, disk, gap.right, side == CS_LEFT ? far : near);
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
    greedy->disks[disk] = (CsGreedyDisk){.x = x, .next = CS_NONE};
    if (step->side == CS_LEFT)
        join(greedy, disk, step->end[CS_LEFT], reach[CS_LEFT]);
    else
        join(greedy, step->end[CS_RIGHT], disk, reach[CS_RIGHT]);
    greedy->end[step->side] = disk;
    greedy->wall[CS_LEFT] = cs_min(greedy->wall[CS_LEFT], x - own);
    greedy->wall[CS_RIGHT] = cs_max(greedy->wall[CS_RIGHT], x + own);
}

CsGreedyStep cs_greedy_step(CsGreedy *greedy) {
    const uint32_t disk = (uint32_t)greedy->placed++;
    CsGreedyStep step = {.rule = COINSHELF_RULE_FIRST};
    if (disk == 0) {
        greedy->disks[0] = (CsGreedyDisk){.next = CS_NONE};
        greedy->wall[CS_LEFT] = -greedy->radius[0];
        greedy->wall[CS_RIGHT] = greedy->radius[0];
        return step;
    }
    if (greedy->queue.count > 0)
        step.roomiest = greedy->queue.gaps[0];
    if (step.roomiest.room >= sqrt(greedy->radius[disk]) * (1 - CS_ROUNDING)) {
        step.rule = COINSHELF_RULE_GAP;
        step.side = put_in_gap(greedy, disk, step.roomiest);
    } else {
        put_at_end(greedy, disk, &step);
    }
    return step;
}

void cs_greedy_read(const CsGreedy *greedy, uint32_t *ranks, double *x) {
    uint32_t disk = greedy->end[CS_LEFT];
    for (size_t i = 0; i < greedy->placed; i++, disk = greedy->disks[disk].next) {
        ranks[i] = disk;
        x[i] = greedy->disks[disk].x;
    }
}

bool cs_solve_greedy(const CsInstance *instance, const coinshelf_options *options, CsSolution *solution) {
    (void)options;
    const size_t count = instance->count;
    CsGreedy greedy;
    const bool ready =
        cs_greedy_init(&greedy, instance->ranked_radius, count, instance->ranked_radius[count - 1]);
    if (ready) {
        while (greedy.placed < count)
            cs_greedy_step(&greedy);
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
