#include "app/teach/caption.h"

#include "base/random.h"
#include "scene/maths.h"

Facts workspace_facts(const Workspace *workspace) {
    const Results *const results = &workspace->results;

    Facts facts = {.placed = &workspace->placed,
                   .labels = &workspace_shelf(workspace)->labels,
                   .written = page_as_written(workspace_page(workspace)),

                   .bounds = results->bounds_current ? results->bounds.facts : (coinshelf_facts){NAN, NAN, 0},
                   .unit_radius = workspace->supports.unit_radius,
                   .supports = workspace->supports.total,
                   .triples = (double)workspace->construction.reduction.triples,
                   .target = (double)workspace->construction.reduction.target};
    for (size_t i = COINSHELF_GIVEN + 1; i < CS_ALGORITHM_COUNT; i++)
        facts.result[i] = results->of[i].current ? placement_span(&results->of[i].placed) : NAN;
    return facts;
}

static Phrase written_caption(Workspace *workspace) {
    const Page *const page = workspace_page(workspace);
    const char *const caption = page->text[PAGE_CAPTION];
    WrittenCaption *const kept = &workspace->written_caption;
    const uint64_t wanted =
        cs_hash_text(caption) + page_fingerprint(&(Page){.shelf = *page_as_written(page)});
    if (kept->fingerprint == wanted)
        return kept->text;
    Facts facts;
    Placement placed = {0};
    const double seconds = formula_needs_best(caption) ? CAPTION_SEARCH_SECONDS : 0;
    if (notice_memory(&workspace->news,
                      facts_work_out(&facts, page, page_as_written(page), seconds, &placed)))
        *kept = (WrittenCaption){wanted, formula_expand(&facts, caption)};
    placement_free(&placed);
    return kept->fingerprint == wanted ? kept->text : (Phrase){""};
}

Phrase caption_of_lesson(Workspace *workspace, CaptionState *state) {
    const Page *const page = workspace_page(workspace);
    const char *const caption = page->text[PAGE_CAPTION], *const holds = page->text[PAGE_HOLDS];
    const Facts facts = workspace_facts(workspace);
    const bool changed = !workspace->setup.morphing && (page->written || workspace->previewing);
    const bool holding = !caption || !holds || !(changed || workspace->setup.morphing) ||
                         formula_truth(&facts, holds, NULL) == TRUTH_YES;
    *state = !changed ? CAPTION_AS_WRITTEN : holding ? CAPTION_CHANGED : CAPTION_OUTDATED;
    const Phrase expanded =
        holding ? formula_expand(&facts, caption ? caption : "") : written_caption(workspace);
    return math_set(expanded.text);
}
