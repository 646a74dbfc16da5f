// The public functions: they check their arguments and hand over to the rest of the core.
#include "base/memory.h"
#include "base/sort.h"
#include "core/algorithms.h"
#include "core/check.h"
#include "core/greedy.h"
#include "core/placement.h"

const char *coinshelf_status_text(coinshelf_status status) {
    switch (status) {
    case COINSHELF_OK:
        return "done";
    case COINSHELF_BAD_ARGUMENT:
        return "an argument is missing or out of range";
    case COINSHELF_BAD_RADIUS:
        return "a radius is not between 1e-30 and 1e30";
    case COINSHELF_OUT_OF_MEMORY:
        return "out of memory";
    }
    return "unknown status";
}

static bool all_in_range(const double *radii, size_t count) {
    bool in_range = true;
    for (size_t i = 0; i < count; i++)
        in_range &= cs_radius_in_range(radii[i]);
    return in_range;
}

static coinshelf_status check_radii(const double *radii, size_t count, bool outputs_given) {
    if (!outputs_given || count > COINSHELF_MAX_DISKS || (count > 0 && !radii))
        return COINSHELF_BAD_ARGUMENT;
    return all_in_range(radii, count) ? COINSHELF_OK : COINSHELF_BAD_RADIUS;
}

static bool ascending(const double *x, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (!isfinite(x[i]) || (i > 0 && x[i] < x[i - 1]))
            return false;
    return true;
}

static coinshelf_status check_placement(const double *radii, const double *x, size_t count,
                                        bool outputs_given) {
    const coinshelf_status status = check_radii(radii, count, outputs_given && (x || count == 0));
    return status == COINSHELF_OK && !ascending(x, count) ? COINSHELF_BAD_ARGUMENT : status;
}

static coinshelf_status memory_status(bool enough) {
    return enough ? COINSHELF_OK : COINSHELF_OUT_OF_MEMORY;
}

coinshelf_status coinshelf_place(const double *radii, size_t count, double *x, double *span) {
    const coinshelf_status status = check_radii(radii, count, span && (x || count == 0));
    return status != COINSHELF_OK ? status : memory_status(cs_place(radii, count, x, span));
}

static bool check_in_order(const Shelf *sorted, double tolerance, coinshelf_validity *validity) {
    CsCheck check;
    const bool checked = cs_check(sorted, (StatedSpan){0}, tolerance, &check);
    *validity = (coinshelf_validity){true, COINSHELF_NOTHING, COINSHELF_NOTHING, 0, check.span};
    if (checked && check.overlap_count > 0) {
        const CsOverlap first = check.overlaps[0];
        *validity = (coinshelf_validity){false, sorted->id[first.left], sorted->id[first.right], first.depth,
                                         check.span};
    }
    cs_check_free(&check);
    return checked;
}

coinshelf_status coinshelf_check(const double *radii, const double *x, size_t count, double tolerance,
                                 coinshelf_validity *validity) {
    const coinshelf_status status =
        check_radii(radii, count, validity && tolerance >= 0 && (x || count == 0));
    if (status != COINSHELF_OK)
        return status;
    for (size_t i = 0; i < count; i++)
        if (!isfinite(x[i]))
            return COINSHELF_BAD_ARGUMENT;
    Shelf sorted = {.count = count,
                    .radius = NEW_ARRAY(double, count),
                    .id = NEW_ARRAY(uint32_t, count),
                    .x = NEW_ARRAY(double, count)};
    bool checked = sorted.radius && sorted.id && sorted.x && cs_sort(x, count, CS_ASCENDING, sorted.id);
    for (size_t i = 0; checked && i < count; i++) {
        sorted.radius[i] = radii[sorted.id[i]];
        sorted.x[i] = x[sorted.id[i]];
    }
    checked = checked && check_in_order(&sorted, tolerance, validity);
    shelf_free(&sorted);
    return memory_status(checked);
}

static size_t touched(bool touches, uint32_t link) {
    if (!touches)
        return COINSHELF_NOTHING;
    return link == CS_NONE ? COINSHELF_WALL : link;
}

coinshelf_status coinshelf_find_contacts(const double *radii, const double *x, size_t count,
                                         coinshelf_contacts *contacts) {
    const coinshelf_status status = check_placement(radii, x, count, contacts || count == 0);
    if (status != COINSHELF_OK)
        return status;
    CsLinks *const links = NEW_ARRAY(CsLinks, count);
    CsMarks *const marks = NEW_ARRAY(CsMarks, count);
    const bool allocated = links && marks;
    if (allocated) {
        const CsPlacement placement = cs_placement(radii, x, count);
        cs_link(radii, count, links);
        cs_mark_contacts(&placement, links, cs_shift_slack(&placement), marks);
        for (size_t i = 0; i < count; i++)
            contacts[i] = (coinshelf_contacts){touched(marks[i] & CS_TOUCHES_BEFORE, links[i].before),
                                               touched(marks[i] & CS_TOUCHES_AFTER, links[i].after),
                                               cs_on_chain(marks[i]), marks[i] & CS_HIDDEN};
    }
    free(links);
    free(marks);
    return memory_status(allocated);
}

coinshelf_status coinshelf_find_gaps(const double *radii, const double *x, size_t count,
                                     coinshelf_disk *largest) {
    const coinshelf_status status = check_placement(radii, x, count, largest != NULL);
    if (status != COINSHELF_OK)
        return status;
    CsLinks *const links = NEW_ARRAY(CsLinks, count);
    if (!links)
        return COINSHELF_OUT_OF_MEMORY;
    const CsPlacement placement = cs_placement(radii, x, count);
    cs_link(radii, count, links);
    // A disk behind an equal one never binds, and a gap would otherwise look at the whole run of them.
    for (size_t slot = count; slot-- > 0;) {
        const uint32_t after = links[slot].after;
        if (after != CS_NONE && radii[after] == radii[slot])
            links[slot].after = links[after].after;
    }
    for (size_t slot = 0; slot <= count; slot++)
        largest[slot] = cs_largest_in_gap(&placement, links, slot);
    free(links);
    return COINSHELF_OK;
}

coinshelf_status coinshelf_find_facts(const double *radii, size_t count, coinshelf_facts *facts) {
    const coinshelf_status status = check_radii(radii, count, facts != NULL);
    if (status != COINSHELF_OK)
        return status;
    CsInstance instance;
    CsBounds bounds;
    const bool found = cs_instance_init(&instance, radii, count) && cs_find_bounds(&instance, &bounds);
    if (found)
        *facts = bounds.facts;
    cs_instance_free(&instance);
    return memory_status(found);
}

coinshelf_status coinshelf_solve(coinshelf_algorithm algorithm, const double *radii, size_t count,
                                 const coinshelf_options *options, size_t *order, double *x,
                                 coinshelf_result *result) {
    if ((unsigned)algorithm >= CS_ALGORITHM_COUNT || (options && !(options->time_limit >= 0)))
        return COINSHELF_BAD_ARGUMENT;
    const coinshelf_status status = check_radii(radii, count, result && ((order && x) || count == 0));
    if (status != COINSHELF_OK)
        return status;
    CsInstance instance;
    CsBounds bounds = {0}; // a search finds them itself
    CsSolution solution = {0};
    const bool solved = cs_instance_init(&instance, radii, count) &&
                        (cs_algorithms[algorithm].searches || cs_find_bounds(&instance, &bounds)) &&
                        cs_solve(algorithm, &instance, options, &solution);
    if (solved) {
        for (size_t i = 0; i < count; i++) {
            order[i] = solution.order[i];
            x[i] = solution.x[i];
        }
        *result = cs_verdict(solution.span, cs_max(solution.lower_bound, cs_lower_bound(&bounds)));
    }
    cs_solution_free(&solution);
    cs_instance_free(&instance);
    return memory_status(solved);
}

coinshelf_status coinshelf_greedy_rules(const double *radii, size_t count, coinshelf_rule *rules) {
    const coinshelf_status status = check_radii(radii, count, rules || count == 0);
    if (status != COINSHELF_OK || count == 0)
        return status;
    CsInstance instance;
    CsGreedy greedy = {0};
    const bool ready =
        cs_instance_init(&instance, radii, count) &&
        cs_greedy_init(&greedy, instance.ranked_radius, count, instance.ranked_radius[count - 1]);
    for (size_t rank = 0; ready && rank < count; rank++)
        rules[instance.index[rank]] = cs_greedy_step(&greedy).rule;
    cs_greedy_free(&greedy);
    cs_instance_free(&instance);
    return memory_status(ready);
}
