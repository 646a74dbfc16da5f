#include "app/teach/renaming.h"

#include "app/teach/formula.h"
#include "app/teach/page_marks.h"
#include "base/memory.h"
#include "system/files.h"

#include <string.h>

typedef struct {
    FILE *out;
    const char *copied; // The text before this has been written.
    Label old_name;
    Phrase new_name;
} Rewriter;

// A failed write shows when the text is closed.
static void rewrite_name(Rewriter *rewriter, Slice name) {
    name = slice_trim(name);
    if (slice_length(name) != strlen(rewriter->old_name.text) ||
        memcmp(name.start, rewriter->old_name.text, slice_length(name)) != 0)
        return;
    (void)fprintf(rewriter->out, "%.*s%s", (int)(name.start - rewriter->copied), rewriter->copied,
                  rewriter->new_name.text);
    rewriter->copied = name.end;
}

static void rewrite_formula(Rewriter *rewriter, Slice rest) {
    for (const char *word = rest.start; !slice_empty(rest);) {
        const size_t disks = word == rest.start ? formula_take_disk_function(&rest) : 0;
        Slice names = disks > 0 ? slice_take(&rest, ')') : (Slice){0};
        if (disks == 2)
            rewrite_name(rewriter, slice_take(&names, ','));
        if (disks > 0)
            rewrite_name(rewriter, names);
        if (disks > 0 || !is_letter(*rest.start++))
            word = rest.start;
    }
}

static void rewrite_item(Rewriter *rewriter, Slice item) {
    Slice first;
    MarkItem mark;
    if (mark_item_read(item, &mark)) {
        rewrite_name(rewriter, mark.ends[0]);
        rewrite_name(rewriter, mark.ends[1]);
        while (caption_next_formula(&mark.words, &first))
            rewrite_formula(rewriter, first);
    } else if (slice_skip(&item, "select ") || slice_skip(&item, "unit ") || slice_skip(&item, "resize ")) {
        rewrite_name(rewriter, item);
    } else if ((slice_skip(&item, "run ") || slice_skip(&item, "zoom ")) &&
               slice_take_until(&item, " to ", &first)) {
        rewrite_name(rewriter, first);
        rewrite_name(rewriter, item);
    }
}

static bool rewrite_text(Page *page, PageText which, Rewriter rewriter) {
    MemoryFile memory;
    if (!memory_file_open(&memory))
        return false;
    rewriter.out = memory.stream;
    rewriter.copied = page->text[which];
    Slice rest = slice_of(page->text[which]), formula;
    if (which == PAGE_CAPTION)
        while (caption_next_formula(&rest, &formula))
            rewrite_formula(&rewriter, formula);
    else if (which == PAGE_SHOW || which == PAGE_ALLOW)
        for (size_t length; rest.start < rest.end; rest.start += length + (rest.start[length] == ',')) {
            length = item_length(rest.start);
            rewrite_item(&rewriter, slice_trim((Slice){rest.start, rest.start + length}));
        }
    else
        rewrite_formula(&rewriter, rest);
    char *const text =
        memory_file_close(&memory, fputs(rewriter.copied, memory.stream) != EOF && !ferror(memory.stream));
    if (text) {
        free(page->text[which]);
        page->text[which] = text;
    }
    return text;
}

bool page_rename_disk(Page *page, size_t slot, const char *name) {
    Shelf *const shelf = &page->shelf, *const written = page->written;
    const Label before = labels_get(&shelf->labels, shelf->id[slot]);
    const size_t length = strlen(before.text);
    const bool was_meant = slot_of_name(&shelf->labels, shelf->id, shelf->count, before.text, length) == slot;
    const size_t original = written && was_meant ? slot_of_name(&written->labels, written->id, written->count,
                                                                before.text, length)
                                                 : SIZE_MAX;
    if (!labels_set(&shelf->labels, shelf->id[slot], name, strlen(name)) ||
        (original != SIZE_MAX && !labels_set(&written->labels, written->id[original], name, strlen(name))))
        return false;
    const Rewriter rewriter = {.old_name = before, .new_name = name_for_texts(shelf, slot)};
    for (PageText which = 0; which < PAGE_TEXT_COUNT && was_meant; which++)
        if (page->text[which] && !rewrite_text(page, which, rewriter))
            return false;
    return true;
}
