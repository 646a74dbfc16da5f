#include "app/teach/page_setup.h"

#include "app/teach/caption.h"
#include "app/teach/page_marks.h"
#include "app/view/coverage.h"
#include "app/view/tracks.h"
#include "app/view/viewport.h"
#include "app/workspace/selection.h"
#include "base/memory.h"

#include <stddef.h>
#include <string.h>

// The disks that a page zooms to take this share of the width, which leaves their neighbours in sight.
static const double ZOOM_SHARE = 0.45;
// A page keeps the scale of the page before while its shelf is at least this share as long.
static const double SAME_SCALE_SHARE = 0.8;

static const Layers BARE_PAGE = {
    .on = {[LAYER_FOOTPOINTS] = true, [LAYER_WALLS] = true, [LAYER_SPAN] = true, [LAYER_LABELS] = true},
    .bars_when_drawn = true};

// The items that only switch something on in a PageSetup. Reading and writing both follow this table.
static const struct {
    const char *word;
    size_t offset;
} switches[] = {{"roles", offsetof(PageSetup, shows_roles)}, {"fit", offsetof(PageSetup, shows_fit)}};

static bool *switch_at(PageSetup *setup, size_t index) {
    return (bool *)((char *)setup + switches[index].offset);
}

// What follows a word and a space, or NULL.
static const char *after(const char *item, const char *word) {
    const size_t length = strlen(word);
    return strncmp(item, word, length) == 0 && item[length] == ' ' ? item + length + 1 : NULL;
}

static size_t find_disk(const Workspace *workspace, const char *name, size_t length) {
    const Facts facts = workspace_facts(workspace);
    return slot_named(&facts, name, length);
}

// Reads "A to D".
static bool find_ends(const Workspace *workspace, const char *text, size_t *first, size_t *last) {
    const char *const to = text ? strstr(text, " to ") : NULL;
    if (!to)
        return false;
    *first = find_disk(workspace, text, (size_t)(to - text));
    *last = find_disk(workspace, to + strlen(" to "), strlen(to) - strlen(" to "));
    return *first != SIZE_MAX && *last != SIZE_MAX;
}

static bool apply_to_stretch(Workspace *workspace, const char *item) {
    const Placement *const placed = &workspace->placed;
    size_t first, last;
    if (find_ends(workspace, after(item, "run"), &first, &last)) {
        select_slot(workspace, first);
        select_run_to(workspace, last);
        return true;
    }
    if (!find_ends(workspace, after(item, "zoom"), &first, &last))
        return false;
    const double width =
        fabs(placed->x[last] - placed->x[first]) + placed->radius[first] + placed->radius[last];
    viewport_fit(workspace);
    viewport_centre(workspace, (placed->x[first] + placed->x[last]) / 2,
                    ZOOM_SHARE * workspace->viewport.frame.width / width);
    return true;
}

static bool apply_to_disk(Workspace *workspace, const char *item) {
    const char *const space = strchr(item, ' ');
    const size_t slot = space ? find_disk(workspace, space + 1, strlen(space + 1)) : SIZE_MAX;
    if (slot != SIZE_MAX && after(item, "select"))
        select_slot(workspace, slot);
    else if (slot != SIZE_MAX && after(item, "unit"))
        select_unit(workspace, workspace->placed.id[slot]);
    else
        return false;
    return true;
}

// Reads "12.5 to 80", and perhaps " above 3": distances from the left wall, and a height over the shelf.
static bool read_view(const char *text, double *from, double *to, double *height) {
    static const char TO[] = " to ", ABOVE[] = " above ";
    const char *const second = text ? strstr(text, TO) : NULL;
    const char *const third = second ? strstr(second + strlen(TO), ABOVE) : NULL;
    if (!second)
        return false;
    const char *const end = third ? third : second + strlen(second);
    *height = 0;
    return read_typed_number(phrase("%.*s", (int)(second - text), text).text, from) &&
           read_typed_number(phrase("%.*s", (int)(end - (second + strlen(TO))), second + strlen(TO)).text,
                             to) &&
           (!third || read_typed_number(third + strlen(ABOVE), height)) && *to > *from && *height >= 0;
}

static bool apply_view(Workspace *workspace, const char *item) {
    // Beyond these ratios to the shelf, doubles no longer place a disk to the pixel.
    static const double EXTREME = 1e13;
    double from, to, height;
    const Extent extent = viewport_extent(workspace);
    if (!read_view(after(item, "view"), &from, &to, &height) || to - from < extent.width / EXTREME ||
        cs_max(cs_max(fabs(from), fabs(to)), height) > extent.width * EXTREME)
        return false;
    viewport_fit(workspace);
    const double width = cs_max(1, viewport_layout(workspace).stage.width), zoom = width / (to - from);
    workspace->camera.view = (View){from, zoom, height * zoom, 1};
    workspace->camera.zoomed = true;
    workspace->setup.zoomed_width = width;
    return true;
}

static bool apply_switch(PageSetup *setup, const char *item) {
    for (size_t i = 0; i < COUNT_OF(switches); i++) {
        if (strcmp(item, switches[i].word) == 0) {
            *switch_at(setup, i) = true;
            return true;
        }
    }
    return false;
}

static bool apply_piece(PageSetup *setup, const char *name) {
    for (CsPieceKind kind = 0; name && kind < CS_PIECE_KIND_COUNT; kind++) {
        if (strcmp(name, piece_names[kind]) == 0) {
            setup->piece = kind;
            return setup->points_at_piece = true;
        }
    }
    return false;
}

static bool apply_item(Workspace *workspace, const char *item, bool from_page_before) {
    Layers *const layers = &workspace->layers;
    coinshelf_algorithm algorithm;
    const char *const refused = after(item, "no"), *const name = refused ? refused : item;
    bool *const on = layers_switch(layers, name) ? layers_switch(layers, name) : layers_overlay(layers, name);
    const Shelf *const shelf = workspace_shelf(workspace);
    if (on) {
        *on = !refused;
    } else if (strcmp(item, "front") == 0 || strcmp(item, "lanes") == 0 ||
               (after(item, "front") && cs_algorithm_named(after(item, "front"), &workspace->setup.front))) {
        workspace->setup.pins_result = true;
    } else if (strcmp(name, "wrap") == 0) {
        layers->rows = refused ? 1 : ROWS_AUTO;
    } else if (strcmp(item, "morph") == 0) {
        workspace->setup.morph_due = workspace->setup.keeps_view =
            from_page_before && !workspace_page(workspace)->written && !shelf->x &&
            workspace_page(workspace)[-1].shelf.count == workspace->placed.count;
    } else if (after(item, "steps") && cs_algorithm_named(after(item, "steps"), &algorithm) &&
               steps_exist(algorithm)) {
        select_steps(workspace, algorithm);
        if (workspace_shows_steps(workspace))
            workspace->stage.steps.of_page = true;
    } else {
        return !*item || apply_switch(&workspace->setup, item) || apply_view(workspace, item) ||
               apply_piece(&workspace->setup, after(item, "piece")) || page_marks_apply(workspace, item) ||
               apply_to_stretch(workspace, item) || apply_to_disk(workspace, item);
    }
    return true;
}

Phrase page_setup_apply(Workspace *workspace, bool from_page_before) {
    const char *items = workspace_page(workspace)->text[PAGE_SHOW];
    workspace->setup = (PageSetup){0};
    Phrase unknown = {""};
    if (!page_is_lesson(workspace_page(workspace)))
        return unknown;
    workspace->layers_preset = true;
    const Layers earlier = workspace->layers;
    workspace->layers = BARE_PAGE;
    workspace->layers.lead = earlier.lead;
    workspace->layers.rows = earlier.rows;
    workspace->camera.zoomed = false;
    select_unit(workspace, CS_NONE);
    select_slot(workspace, SIZE_MAX);
    while (items && *items) {
        const Phrase item = take_item(&items);
        if (!apply_item(workspace, item.text, from_page_before))
            phrase_append(&unknown, "%s“%s”", unknown.text[0] ? " and " : "", item.text);
    }
    for (size_t style = CS_ALGORITHM_COUNT; workspace->setup.pins_result && style-- > 0;)
        if (workspace->layers.drawn[style])
            workspace->layers.pinned = style;
    if (workspace->setup.front != COINSHELF_GIVEN)
        workspace->layers.pinned = workspace->setup.front;
    if (workspace->camera.zoomed && workspace->setup.zoomed_width == 0)
        workspace->setup.zoomed_width = cs_max(1, viewport_layout(workspace).stage.width);
    workspace->setup.shows_whole = !workspace->camera.zoomed;
    // At the same scale, a shorter shelf looks shorter.
    const Extent extent = viewport_extent(workspace), before = workspace->camera.fit;
    workspace->setup.keeps_view |= from_page_before && !workspace_shows_steps(workspace) &&
                                   extent.height == before.height && extent.width <= before.width &&
                                   extent.width > SAME_SCALE_SHARE * before.width;
    if (!workspace->camera.zoomed && !workspace->setup.keeps_view)
        viewport_fit(workspace);
    // Disks that grow must not grow out of a view that is kept.
    if (workspace->setup.keeps_view && (extent.width > before.width || extent.height > before.height))
        camera_refit(&workspace->camera,
                     (Extent){cs_max(extent.width, before.width), cs_max(extent.height, before.height)},
                     workspace->now);
    // At another scale, disks would glide in from places where they never were.
    if (workspace->camera.fit.height != before.height ||
        workspace->camera.fit.width < SAME_SCALE_SHARE * before.width)
        workspace->glide.remaining = 0;
    return unknown.text[0] ? phrase("asks to show %s, which is no layer, result or disk here.", unknown.text)
                           : unknown;
}

Phrase page_setup_conflict(const char *show) {
    Phrase first = {""};
    while (*show) {
        const Phrase item = take_item(&show);
        if (!after(item.text, "select") && !after(item.text, "run") && !after(item.text, "steps"))
            continue;
        if (first.text[0])
            return phrase("asks to show “%s”, which cancels “%s”.", item.text, first.text);
        first = item;
    }
    return (Phrase){""};
}

void page_setup_follow_frame(Workspace *workspace) {
    if (workspace->setup.zoomed_width == 0)
        return;
    const double width = cs_max(1, viewport_layout(workspace).stage.width);
    workspace->camera.view.zoom *= width / workspace->setup.zoomed_width;
    workspace->camera.view.lift *= width / workspace->setup.zoomed_width;
    workspace->setup.zoomed_width = width;
}

static void add_item(Phrase *show, Phrase item) {
    phrase_append(show, "%s%s", show->text[0] && item.text[0] ? ", " : "", item.text);
}

static void describe_layers(const Workspace *workspace, Phrase *show) {
    const Layers *const layers = &workspace->layers;
    for (Layer layer = 0; layer < LAYER_COUNT; layer++)
        if (layers->on[layer] != BARE_PAGE.on[layer])
            add_item(show, phrase("%s%s", layers->on[layer] ? "" : "no ", layer_name(layer)));
    for (size_t style = COINSHELF_GIVEN + 1; style < CS_ALGORITHM_COUNT; style++) {
        if (tracks_drawn(workspace, style))
            add_item(show, phrase("%s", cs_algorithms[style].name));
        if (layers->pinned == style)
            add_item(show, phrase("front %s", cs_algorithms[style].name));
    }
    if (viewport_can_wrap(workspace))
        add_item(show, phrase(layers->rows == 1 ? "no wrap" : "wrap"));
}

static void describe_selection(const Workspace *workspace, Phrase *show) {
    const size_t slot = workspace->selection.slot;
    const size_t unit = slot_of_id(workspace->placed.id, workspace->placed.count, workspace->supports.chosen);
    const DiskRun run = workspace->selection.run;
    if (unit != SIZE_MAX)
        add_item(show, phrase("unit %s", name_for_texts(workspace_shelf(workspace), unit).text));
    if (workspace_shows_steps(workspace))
        add_item(show, phrase("steps %s", cs_algorithms[workspace_steps(workspace)->algorithm].name));
    else if (run_is_marked(run))
        add_item(show, phrase("run %s to %s", name_for_texts(workspace_shelf(workspace), slot).text,
                              name_for_texts(workspace_shelf(workspace), run.first + run.last - slot).text));
    else if (slot != SIZE_MAX)
        add_item(show, phrase("select %s", name_for_texts(workspace_shelf(workspace), slot).text));
}

static Phrase describe_view(const Workspace *workspace) {
    const SceneLayout layout = viewport_layout(workspace);
    const View view = camera_view(&workspace->camera, &layout);
    const double shown = cs_max(1, layout.stage.width) / view.zoom;
    // Five digits of what is shown are finer than a pixel.
    const int digits = (int)cs_min(17, 5 + ceil(log10(1 + fabs(view.start) / shown)));
    Phrase item = phrase("view %.*g to %.*g", digits, view.start, digits, view.start + shown);
    if (view.lift > 0)
        phrase_append(&item, " above %.*g", digits, view.lift / view.zoom);
    return item;
}

Phrase page_setup_describe(const Workspace *workspace, bool same_page) {
    Phrase show = {""};
    PageSetup setup = workspace->setup;
    describe_layers(workspace, &show);
    describe_selection(workspace, &show);
    for (size_t i = 0; i < COUNT_OF(switches); i++)
        if (*switch_at(&setup, i))
            add_item(&show, phrase("%s", switches[i].word));
    if (setup.points_at_piece)
        add_item(&show, phrase("piece %s", piece_names[setup.piece]));
    for (size_t i = 0; i < setup.mark_count; i++)
        add_item(&show, page_mark_item(workspace_shelf(workspace), &setup.marks[i]));
    for (const char *items = workspace_page(workspace)->text[PAGE_SHOW]; same_page && items && *items;)
        if (strcmp(take_item(&items).text, "morph") == 0)
            add_item(&show, phrase("morph"));
    if (workspace->camera.zoomed)
        add_item(&show, describe_view(workspace));
    // An empty `show` is read as none, so a bare page names a layer that it has anyway.
    return show.text[0] ? show : phrase("%s", layer_name(LAYER_LABELS));
}

void page_setup_first(Workspace *workspace) {
    const bool construction = workspace->construction.groups;
    if (page_is_lesson(workspace_page(workspace)))
        return;
    if (construction || workspace_shelf(workspace)->x) {
        workspace->layers_preset = true;
        layers_hide_algorithms(&workspace->layers);
    }
    if (construction) {
        // The sums stand where the supports would, and a long bar would shrink the disks.
        bool *const on = workspace->layers.on;
        on[LAYER_SUPPORTS] = on[LAYER_GAPS] = on[LAYER_FOOTPOINTS] = false;
        workspace->layers.bars_when_drawn = true;
    }
    viewport_fit(workspace);
}
