#include "app/teach/facts.h"

#include "base/slice.h"
#include "core/hardness/reduction.h"

#include <string.h>

static size_t slot_as_written(const Shelf *written, const char *name, size_t length) {
    return slot_of_name(&written->labels, written->id, written->count, name, length);
}

static size_t slot_renamed(const Facts *facts, const char *name, size_t length) {
    const Placement *const placed = facts->placed;
    const size_t original = facts->exact_names ? SIZE_MAX : slot_as_written(facts->written, name, length);
    const size_t slot =
        original == SIZE_MAX ? SIZE_MAX : slot_of_id(placed->id, placed->count, facts->written->id[original]);
    if (slot == SIZE_MAX)
        return SIZE_MAX;
    // In a file that was saved and opened again, the id may have gone to another of the page's disks.
    const Label now = labels_get(facts->labels, placed->id[slot]);
    return slot_as_written(facts->written, now.text, strlen(now.text)) == SIZE_MAX ? slot : SIZE_MAX;
}

size_t slot_named(const Facts *facts, const char *name, size_t length) {
    const size_t count = facts->placed->count,
                 slot = slot_of_name(facts->labels, facts->placed->id, count, name, length);
    if (slot != SIZE_MAX)
        return slot;
    size_t place = 0, at = 1;
    for (; at < length && is_digit(name[at]) && place <= count; at++)
        place = 10 * place + (size_t)(name[at] - '0');
    return at == length && name[0] == '#' && place <= count ? place - 1 : slot_renamed(facts, name, length);
}

Phrase name_for_texts(const Shelf *shelf, size_t slot) {
    enum { LONGEST = 60 };
    const Label label = labels_get(&shelf->labels, shelf->id[slot]);
    const size_t length = strlen(label.text);
    const bool plain = length <= LONGEST && slice_length(slice_trim(slice_of(label.text))) == length &&
                       strcmp(phrase_excerpt(label.text, length, length).text, label.text) == 0 &&
                       !strpbrk(label.text, ",)}\"") && !strstr(label.text, " to") &&
                       !strstr(label.text, " as") &&
                       slot_of_name(&shelf->labels, shelf->id, shelf->count, label.text, length) == slot;
    return plain ? phrase("%s", label.text) : phrase("#%zu", slot + 1);
}

static double unit_radius_of(const Facts *facts, const char *show) {
    const Placement *const placed = facts->placed;
    double unit = INFINITY;
    for (size_t slot = 0; slot < placed->count; slot++)
        unit = cs_min(unit, placed->radius[slot]);
    for (Slice rest = slice_of(show ? show : ""); !slice_empty(rest);) {
        Slice item = slice_trim(slice_take(&rest, ','));
        const size_t slot =
            slice_skip(&item, "unit ") ? slot_named(facts, item.start, slice_length(item)) : SIZE_MAX;
        unit = slot == SIZE_MAX ? unit : placed->radius[slot];
    }
    return unit;
}

static bool solve_all(Facts *facts, const Shelf *shelf, double search_seconds) {
    CsInstance instance;
    CsBounds bounds = {0};
    bool whole =
        cs_instance_init(&instance, shelf->radius, shelf->count) && cs_find_bounds(&instance, &bounds);
    facts->bounds = bounds.facts;
    for (coinshelf_algorithm method = COINSHELF_GIVEN + 1; whole && (size_t)method < CS_ALGORITHM_COUNT;
         method++) {
        CsSolution solution = {0};
        const bool wanted = !cs_algorithms[method].searches || search_seconds > 0;
        whole = !wanted ||
                cs_solve(method, &instance, &(coinshelf_options){.time_limit = search_seconds}, &solution);
        facts->result[method] = wanted ? solution.span : NAN;
        cs_solution_free(&solution);
    }
    cs_instance_free(&instance);
    return whole;
}

bool facts_work_out(Facts *facts, const Page *page, const Shelf *shelf, double search_seconds,
                    Placement *placed) {
    *facts = (Facts){.placed = placed, .labels = &shelf->labels, .written = page_as_written(page)};
    CsReduction reduction = {0};
    const bool whole = placement_assign(placed, shelf->count, shelf->radius, shelf->id, NULL, shelf->x) &&
                       solve_all(facts, shelf, search_seconds) && cs_reduction_recognise(shelf, &reduction);
    facts->triples = (double)reduction.triples;
    facts->target = (double)reduction.target;
    cs_reduction_free(&reduction);
    facts->unit_radius = unit_radius_of(facts, page->text[PAGE_SHOW]);
    facts->supports = cs_support_total(placed->radius, placed->count, facts->unit_radius);
    return whole;
}
