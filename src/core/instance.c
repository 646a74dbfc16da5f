#include "core/instance.h"

#include "base/memory.h"
#include "base/sort.h"

bool cs_instance_init(CsInstance *instance, const double *radius, size_t count) {
    *instance = (CsInstance){count, radius, NEW_ARRAY(uint32_t, count), NEW_ARRAY(double, count)};
    if (!instance->index || !instance->ranked_radius ||
        !cs_sort(radius, count, CS_DESCENDING, instance->index))
        return false;
    for (size_t rank = 0; rank < count; rank++)
        instance->ranked_radius[rank] = radius[instance->index[rank]];
    return true;
}

void cs_instance_free(CsInstance *instance) {
    free(instance->index);
    free(instance->ranked_radius);
    *instance = (CsInstance){0};
}

coinshelf_case cs_classify(const CsInstance *instance) {
    if (instance->count < 2)
        return COINSHELF_LINEAR_CASE;
    const double a = sqrt(instance->ranked_radius[0]), b = sqrt(instance->ranked_radius[1]);
    const double z = sqrt(instance->ranked_radius[instance->count - 1]) * (1 - CS_ROUNDING);
    if (instance->count > 2 && z <= a * b / (a + b))
        return COINSHELF_HIDES_BETWEEN;
    return z <= (sqrt(2) - 1) * a ? COINSHELF_HIDES_AT_WALL : COINSHELF_LINEAR_CASE;
}
