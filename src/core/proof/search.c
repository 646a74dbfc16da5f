#include "core/proof/search.h"

#include "base/memory.h"

// Equal disks go in the order of their ranks. Of an order and its mirror image only one is tried, told by two
// disks that have no equals: a rule about any other disk could contradict the first.
static void break_symmetries(CsProofSearch *search) {
    const double *const size = search->disks->size;
    const size_t count = search->disks->count;
    CsRankSet first_unique = 0;
    bool mirrored = false;
    for (size_t rank = 0; rank < count; rank++) {
        if (rank > 0 && size[rank] == size[rank - 1]) {
            search->waits_for[rank] = cs_only_rank(rank - 1);
        } else if (!mirrored && (rank + 1 == count || size[rank] != size[rank + 1])) {
            search->waits_for[rank] = first_unique;
            mirrored = first_unique != 0;
            first_unique = cs_only_rank(rank);
        }
    }
}

bool cs_proof_search_init(CsProofSearch *search, const CsProofDisks *disks, size_t table_entries) {
    *search = (CsProofSearch){.disks = disks, .table.most = table_entries};
    break_symmetries(search);
    search->frames = NEW_ARRAY(CsProofFrame, disks->count + 1);
    return search->frames != NULL;
}

void cs_proof_search_free(CsProofSearch *search) {
    cs_proof_table_free(&search->table);
    free(search->frames);
}

// The state must have a disk left afterwards.
static void place_next(const CsProofDisks *disks, const CsProofState *state, size_t place,
                       CsProofState *next) {
    const uint8_t placed = state->rank[place];
    const double x = state->offer[place];
    next->set = state->set & ~cs_only_rank(placed);
    next->count = state->count - 1;
    size_t to = 0;
    do {
        const size_t from = to + (to >= place);
        const double touching = x + disks->reach[placed][state->rank[from]];
        next->rank[to] = state->rank[from];
        next->blocker[to] = touching >= state->offer[from] ? placed : state->blocker[from];
        next->offer[to] = cs_max(touching, state->offer[from]);
    } while (++to < next->count);
}

// A chain from a blocker through `chain` disks to the wall uses the blocker's size once and the others twice.
// No way to pair those sizes costs less than largest with smallest. `ends` lists them, falling.
static double pair_up(const double *ends, size_t chain, double blocker_size) {
    // A blocker that is smaller than all of the chain stands further down the list.
    double half = ends[0] * cs_min(ends[2 * chain], blocker_size);
    for (size_t i = 1; i < chain; i++)
        half += ends[i] * ends[2 * chain - i];
    return 2 * half + ends[chain] * ends[chain];
}

// Every length of chain gives a bound. This climbs from *chain to one that is better than its neighbours.
static double chain_to_wall(const CsProofDisks *disks, const CsProofState *state, uint8_t blocker,
                            size_t *chain, double enough) {
    double ends[2 * CS_PROOF_MOST + 1] = {0};
    const double size = disks->size[blocker];
    size_t blocker_at = 0;
    for (size_t i = 0; i < state->count; i++) {
        const bool larger = state->rank[i] < blocker;
        ends[2 * i + !larger] = ends[2 * i + 1 + !larger] = disks->size[state->rank[i]];
        blocker_at += larger ? 2 : 0;
    }
    ends[blocker_at] = size;
    const size_t start = *chain = cs_fewer(*chain, state->count);
    double best = pair_up(ends, start, size);
    for (size_t length = start; length-- > 1 && best < enough;) {
        const double total = pair_up(ends, length, size);
        if (total <= best)
            break;
        best = total;
        *chain = length;
    }
    for (size_t length = start + 1; *chain >= start && length <= state->count && best < enough; length++) {
        const double total = pair_up(ends, length, size);
        if (total <= best)
            break;
        best = total;
        *chain = length;
    }
    return best;
}

static double pairing_bound(const CsProofDisks *disks, const CsProofState *state, uint8_t *chain,
                            double enough) {
    double bound = state->offer[0] + disks->reach[CS_PROOF_WALL][state->rank[0]];
    for (size_t i = 0; i < state->count && bound < enough; i++) {
        const uint8_t blocker = state->blocker[i];
        if (blocker == CS_PROOF_WALL || (i > 0 && blocker == state->blocker[i - 1]))
            continue;
        size_t length = *chain;
        const double x = state->offer[i] - disks->reach[blocker][state->rank[i]];
        const double reached = x + chain_to_wall(disks, state, blocker, &length, enough - x);
        if (reached > bound) {
            bound = reached;
            *chain = (uint8_t)length;
        }
    }
    return bound;
}

// If the smallest disk fits in before this one without moving it, then putting it there is no worse.
static bool wastes_a_gap(const CsProofSearch *search, const CsProofState *state, size_t place) {
    const size_t last = state->count - 1;
    const uint8_t rank = state->rank[place], smallest = state->rank[last];
    const double *const size = search->disks->size;
    const CsRankSet waits_for = search->waits_for[smallest] & state->set;
    if (size[smallest] == size[rank] || (waits_for && size[smallest] != size[smallest - 1]))
        return false;
    return state->offer[last] + search->disks->reach[smallest][rank] <= state->offer[place];
}

static double walk_on(const CsWalks *walks, const CsProofFrame *frame, uint8_t rank, size_t *stop) {
    const size_t move = frame->stop * walks->disk_count + rank;
    *stop = walks->next[move];
    return frame->walked + walks->advance[move] - walks->price[rank];
}

// A walk's bound is on the whole span, so it tells of the disks left only where it is beyond those placed.
static double walk_bound(const CsWalks *walks, const CsProofFrame *frame, uint8_t rank) {
    size_t stop = 0;
    const CsRankSet left = frame->state.set & ~cs_only_rank(rank);
    const double walked = walk_on(walks, frame, rank, &stop);
    const double bound = walked + cs_walks_rest(walks, left, frame->state.count - 1)[stop];
    return bound > frame->right_edge * (1 + CS_PROOF_TOLERANCE) ? bound : 0;
}

static void list_moves(const CsProofSearch *search, CsProofFrame *frame, uint8_t chain, double target,
                       int64_t *steps) {
    const CsProofState *const state = &frame->state;
    frame->move_count = 0;
    frame->least = INFINITY;
    for (size_t place = 0; place < state->count; place++) {
        const uint8_t rank = state->rank[place];
        if ((search->waits_for[rank] & state->set) || wastes_a_gap(search, state, place))
            continue;
        CsProofMove move = {state->offer[place] + search->disks->reach[CS_PROOF_WALL][rank], (uint8_t)place,
                            chain};
        if (search->walks)
            move.bound = cs_max(move.bound, walk_bound(search->walks, frame, rank));
        if (move.bound < target && state->count > 1) {
            --*steps;
            CsProofState next;
            place_next(search->disks, state, place, &next);
            move.bound = cs_max(move.bound, pairing_bound(search->disks, &next, &move.chain, target));
        }
        if (move.bound >= target) {
            frame->least = cs_min(frame->least, move.bound);
            continue;
        }
        size_t at = frame->move_count++;
        for (; at > 0 && frame->moves[at - 1].bound < move.bound; at--)
            frame->moves[at] = frame->moves[at - 1];
        frame->moves[at] = move;
    }
}

void cs_proof_search_start(CsProofSearch *search, size_t count, const CsWalks *walks) {
    CsProofFrame *const root = search->frames;
    *root = (CsProofFrame){.state.count = count};
    for (size_t rank = 0; rank < count; rank++) {
        root->state.set |= cs_only_rank(rank);
        root->state.rank[rank] = (uint8_t)rank;
        root->state.blocker[rank] = CS_PROOF_WALL;
        root->state.offer[rank] = search->disks->reach[CS_PROOF_WALL][rank];
        root->walked += walks ? walks->price[rank] : 0;
    }
    search->walks = walks;
    search->depth = 0;
    int64_t steps = 0;
    list_moves(search, root, (uint8_t)count, INFINITY, &steps);
}

// Returns true if the move completes an order that is shorter than the target.
static bool try_move(CsProofSearch *search, double target, int64_t *steps) {
    const CsProofDisks *const disks = search->disks;
    CsProofFrame *const frame = &search->frames[search->depth], *const next = frame + 1;
    const CsProofMove move = frame->moves[--frame->move_count];
    next->placed = frame->state.rank[move.place];
    next->right_edge =
        cs_max(frame->right_edge, frame->state.offer[move.place] + disks->reach[CS_PROOF_WALL][next->placed]);
    next->bound = move.bound;
    const bool promising = move.bound < target && next->right_edge < target;
    if (promising && frame->state.count > 1) {
        place_next(disks, &frame->state, move.place, &next->state);
        next->bound = cs_max(move.bound, cs_proof_table_bound(&search->table, disks, &next->state, target));
        *steps -= 2;
        if (next->bound < target) {
            if (search->walks)
                next->walked = walk_on(search->walks, frame, next->placed, &next->stop);
            list_moves(search, next, move.chain, target, steps);
            search->depth++;
            return false;
        }
    }
    frame->least = cs_min(frame->least, next->bound);
    return promising && frame->state.count == 1;
}

CsSearchOutcome cs_proof_search_run(CsProofSearch *search, double target, int64_t *steps,
                                    CsProofOrder *found) {
    for (; *steps > 0; --*steps) {
        CsProofFrame *const frame = &search->frames[search->depth];
        if (frame->move_count > 0) {
            if (!try_move(search, target, steps))
                continue;
            found->count = search->depth + 1;
            found->span = frame[1].right_edge;
            for (size_t i = 0; i < found->count; i++)
                found->rank[i] = search->frames[i + 1].placed;
            return CS_SEARCH_FOUND;
        }
        if (search->depth == 0)
            return CS_SEARCH_EXHAUSTED;
        if (!cs_proof_table_learn(&search->table, search->disks, &frame->state, frame->least))
            return CS_SEARCH_NO_MEMORY;
        frame[-1].least = cs_min(frame[-1].least, cs_max(frame->bound, frame->least));
        search->depth--;
    }
    return CS_SEARCH_PAUSED;
}
