#include "core/placement.h"

#include "base/memory.h"

bool cs_stack_init(CsStack *stack, size_t count) {
    stack->bottom = NEW_ARRAY(coinshelf_disk, count + CS_TESTED_AT_ONCE + 1);
    if (!stack->bottom)
        return false;
    for (size_t i = 0; i < CS_TESTED_AT_ONCE; i++)
        stack->bottom[i] = (coinshelf_disk){.x = -1e300, .radius = 1e200};
    cs_stack_clear(stack);
    return true;
}

bool cs_place(const double *radius, size_t count, double *x, double *span) {
    CsStack stack;
    if (!cs_stack_init(&stack, count))
        return false;
    double right = 0;
    for (size_t i = 0; i < count; i++) {
        const double own = radius[i];
        x[i] = cs_stack_place(&stack, own);
        right = cs_max(right, x[i] + own);
    }
    free(stack.bottom);
    *span = right;
    return true;
}

CsPlacement cs_placement(const double *radius, const double *x, size_t count) {
    double left = count ? x[0] : 0, right = left, largest = 0;
    for (size_t i = 0; i < count; i++) {
        left = cs_min(left, x[i] - radius[i]);
        right = cs_max(right, x[i] + radius[i]);
        largest = cs_max(largest, radius[i]);
    }
    return (CsPlacement){count, radius, x, left, right, largest};
}

void cs_link(const double *radius, size_t count, CsLinks *links) {
    uint32_t top = CS_NONE;
    for (uint32_t i = 0; i < count; i++) {
        while (top != CS_NONE && radius[top] <= radius[i]) {
            links[top].after = i;
            top = links[top].before;
        }
        links[i] = (CsLinks){.before = top, .after = CS_NONE};
        top = i;
    }
}
