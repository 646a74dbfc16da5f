#include "core/proof/order.h"

#include <string.h>

void cs_proof_disks_init(CsProofDisks *disks, const double *ranked_radius, size_t count) {
    disks->count = cs_fewer(count, CS_PROOF_MOST);
    for (size_t rank = 0; rank < disks->count; rank++) {
        const double radius = disks->reach[CS_PROOF_WALL][rank] = ranked_radius[rank];
        disks->kind[rank] =
            rank > 0 && radius == ranked_radius[rank - 1] ? disks->kind[rank - 1] : (uint8_t)rank;
        for (size_t other = 0; other <= rank; other++)
            disks->reach[rank][other] = disks->reach[other][rank] = cs_reach(radius, ranked_radius[other]);
    }
}

// The least distance from a wall to a disk that follows the first `count` of a row, placed at x.
static double offer_after(const CsProofDisks *disks, const uint8_t *row, const double *x, size_t count,
                          size_t rank) {
    double offer = disks->reach[CS_PROOF_WALL][rank];
    for (size_t i = count; i-- > 0;) {
        offer = cs_max(offer, x[i] + disks->reach[rank][row[i]]);
        if (row[i] < rank)
            break;
    }
    return offer;
}

static double place(const CsProofDisks *disks, const uint8_t *row, size_t count, double *x) {
    double span = 0;
    for (size_t i = 0; i < count; i++) {
        x[i] = offer_after(disks, row, x, i, row[i]);
        span = cs_max(span, x[i] + disks->reach[CS_PROOF_WALL][row[i]]);
    }
    return span;
}

void cs_proof_insert(const CsProofDisks *disks, CsProofOrder *order, size_t rank) {
    const size_t count = order->count;
    uint8_t mirror[CS_PROOF_MOST] = {0};
    double from_left[CS_PROOF_MOST], from_right[CS_PROOF_MOST];
    for (size_t i = 0; i < count; i++)
        mirror[i] = order->rank[count - 1 - i];
    place(disks, order->rank, count, from_left);
    place(disks, mirror, count, from_right);
    size_t best_slot = 0;
    double best = INFINITY;
    for (size_t slot = 0; slot <= count; slot++) {
        const double through = offer_after(disks, order->rank, from_left, slot, rank) +
                               offer_after(disks, mirror, from_right, count - slot, rank);
        if (best > order->span ? through < best : through > best && through <= order->span) {
            best = through;
            best_slot = slot;
        }
    }
    memmove(&order->rank[best_slot + 1], &order->rank[best_slot], order->count++ - best_slot);
    order->rank[best_slot] = (uint8_t)rank;
    order->span = cs_max(order->span, best);
}

// Where a disk is one too many, the next smaller one that is missing takes its place at no cost.
CsProofOrder cs_proof_repair(const CsProofDisks *disks, size_t count, const uint8_t *row, size_t length) {
    size_t uses[CS_PROOF_MOST] = {0};
    bool placed[CS_PROOF_MOST] = {0};
    for (size_t i = 0; i < length; i++)
        uses[row[i]]++;
    CsProofOrder order = {0};
    for (size_t i = 0; i < length; i++) {
        size_t rank = row[i];
        while (rank < count && (placed[rank] || (disks->kind[rank] != row[i] && uses[disks->kind[rank]] > 0)))
            rank++;
        if (rank < count) {
            placed[rank] = true;
            order.rank[order.count++] = (uint8_t)rank;
        }
    }
    double x[CS_PROOF_MOST];
    order.span = place(disks, order.rank, order.count, x);
    for (size_t rank = 0; rank < count; rank++)
        if (!placed[rank])
            cs_proof_insert(disks, &order, rank);
    return order;
}
