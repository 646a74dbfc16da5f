#include "app/editing.h"

#include "core/memory.h"

// Takes `order`. An order that changes nothing is no step of undo.
static void permute(App *app, uint32_t *order) {
    const Shelf *const shelf = document_shelf(&app->document);
    if (!order) {
        app_out_of_memory(app);
        return;
    }
    size_t unmoved = 0;
    while (unmoved < shelf->count && order[unmoved] == unmoved)
        unmoved++;
    if (unmoved < shelf->count || shelf->x)
        app_edit(app, (Edit){.kind = EDIT_PERMUTE, .order = order});
    else
        free(order);
}

void edit_use_order(App *app, const Row *result) {
    const Shelf *const shelf = document_shelf(&app->document);
    uint32_t *const slot_of = NEW_ARRAY(uint32_t, shelf->next_id);
    uint32_t *const order = slot_of ? NEW_ARRAY(uint32_t, shelf->count) : NULL;
    for (uint32_t slot = 0; order && slot < shelf->count; slot++)
        slot_of[shelf->id[slot]] = slot;
    for (size_t i = 0; order && i < shelf->count; i++)
        order[i] = slot_of[result->id[i]];
    free(slot_of);
    permute(app, order);
}

void edit_move_selected(App *app, size_t to) {
    app_edit(app, (Edit){.kind = EDIT_MOVE, .slot = app->selected, .other_slot = to});
}
