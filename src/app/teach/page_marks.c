#include "app/teach/page_marks.h"

#include "app/teach/caption.h"

#include <string.h>

static const char *const verbs[] = {[MARK_STRETCH] = "measure ", [MARK_GHOST] = "ghost "};

bool mark_item_read(Slice item, MarkItem *read) {
    *read = (MarkItem){.kind = slice_skip(&item, verbs[MARK_GHOST]) ? MARK_GHOST : MARK_STRETCH,
                       .words = {item.end, item.end}};
    if ((read->kind == MARK_STRETCH && !slice_skip(&item, verbs[MARK_STRETCH])) ||
        !slice_take_until(&item, " to ", &read->ends[0]))
        return false;
    if (slice_take_until(&item, " as \"", &read->ends[1]))
        return slice_take_until(&item, "\"", &read->words) && slice_empty(item);
    read->ends[1] = item;
    return true;
}

bool page_marks_apply(Workspace *workspace, const char *item) {
    PageSetup *const setup = &workspace->setup;
    const Facts facts = workspace_facts(workspace);
    MarkItem read;
    if (!mark_item_read(slice_of(item), &read) || setup->mark_count == MOST_PAGE_MARKS ||
        slice_length(read.words) >= MARK_BYTES)
        return false;
    PageMark mark = {read.kind, {CS_NONE, CS_NONE}, ""};
    for (size_t end = 0; end < 2; end++) {
        const Slice name = slice_trim(read.ends[end]);
        const size_t slot = slot_named(&facts, name.start, slice_length(name));
        if (slot == SIZE_MAX && !slice_is(name, "wall"))
            return false;
        mark.ends[end] = slot == SIZE_MAX ? CS_NONE : workspace->placed.id[slot];
    }
    memcpy(mark.words, read.words.start, slice_length(read.words));
    setup->marks[setup->mark_count++] = mark;
    return true;
}

Phrase page_mark_item(const Shelf *shelf, const PageMark *mark) {
    Phrase item = phrase("%s", verbs[mark->kind]);
    for (size_t end = 0; end < 2; end++) {
        const size_t slot = slot_of_id(shelf->id, shelf->count, mark->ends[end]);
        if (slot == SIZE_MAX && mark->ends[end] != CS_NONE)
            return (Phrase){""};
        phrase_append(&item, "%s%s", end ? " to " : "",
                      slot == SIZE_MAX ? "wall" : name_for_texts(shelf, slot).text);
    }
    if (mark->words[0])
        phrase_append(&item, " as \"%s\"", mark->words);
    return item;
}

size_t page_mark_on_run(const Workspace *workspace, SceneMarkKind kind) {
    const DiskRun run = workspace->selection.run;
    for (size_t i = 0; i < workspace->setup.mark_count && run_is_marked(run); i++) {
        const PageMark *const mark = &workspace->setup.marks[i];
        const uint32_t first = workspace->placed.id[run.first], last = workspace->placed.id[run.last];
        if (mark->kind == kind && ((mark->ends[0] == first && mark->ends[1] == last) ||
                                   (mark->ends[0] == last && mark->ends[1] == first)))
            return i;
    }
    return SIZE_MAX;
}

void page_marks_toggle(Workspace *workspace, SceneMarkKind kind) {
    PageSetup *const setup = &workspace->setup;
    const DiskRun run = workspace->selection.run;
    const size_t found = page_mark_on_run(workspace, kind);
    if (found != SIZE_MAX)
        memmove(&setup->marks[found], &setup->marks[found + 1],
                (--setup->mark_count - found) * sizeof *setup->marks);
    else if (setup->mark_count == MOST_PAGE_MARKS)
        notice_tell(&workspace->news,
                    "A page holds %d marks. To take one away, mark its run and choose it again.",
                    MOST_PAGE_MARKS);
    else
        setup->marks[setup->mark_count++] =
            (PageMark){kind, {workspace->placed.id[run.first], workspace->placed.id[run.last]}, ""};
}
