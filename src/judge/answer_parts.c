#include "judge/answer_parts.h"

#include <string.h>

enum { MOST_ENTRIES_SHOWN = 12 };

static Phrase short_label(const Shelf *shelf, size_t slot) {
    const Label label = labels_get(&shelf->labels, shelf->id[slot]);
    return phrase_excerpt(label.text, strlen(label.text), 16);
}

static Phrase entries(const Parts *parts, Column column, size_t count) {
    const Shelf *const shelf = parts->lists.shelf;
    Phrase text = {{0}};
    for (size_t row = 0; row < cs_fewer(count, MOST_ENTRIES_SHOWN); row++) {
        const Token *const token = &parts->lists.tokens.items[column.first + row * column.stride];
        Phrase shown = token->is_name ? phrase("?") : phrase_number(token->value, 10);
        for (size_t slot = 0; token->is_name && slot < shelf->count; slot++)
            if (parts->lists.names[slot] == token->name)
                shown = short_label(shelf, slot);
        phrase_append(&text, "%s%s", row ? " " : "", shown.text);
    }
    if (count > MOST_ENTRIES_SHOWN)
        phrase_append(&text, " …");
    return text;
}

Phrase parts_text(const Parts *parts) {
    static const char *const namings[] = {
        "by radii",  "by indices from 0",         "by indices from 1",
        "by labels", "in the order of the input", "each with the disk that fits there"};
    const size_t count = parts->lists.shelf->count;
    Phrase text = {{0}};
    if (parts->span)
        text = phrase("%s as the span", phrase_exact(parts->span->value).text);
    const char *const joiner = parts->span ? ", and " : "";
    const Reading *const placement = parts->placement;
    if (parts->stray_end) {
        const Column column = {.first = parts->stray_first, .stride = 1};
        phrase_append(&text, "%s%s as the order", joiner,
                      entries(parts, column, parts->stray_end - column.first).text);
    } else if (placement) {
        phrase_append(&text, "%s%s as the %s, ", joiner, entries(parts, placement->positions, count).text,
                      placement->left_edges ? "left edges" : "positions");
        if (placement->naming < BY_INPUT)
            phrase_append(&text, "of the disks %s, ", entries(parts, placement->disks, count).text);
        phrase_append(&text, "%s", namings[placement->naming]);
    } else if (parts->order) {
        phrase_append(&text, "%s%s as the order, %s", joiner, entries(parts, parts->order->disks, count).text,
                      namings[parts->order->naming]);
    } else if (parts->span && count > 1 && parts->lists.tokens.count > count) {
        phrase_append(&text,
                      "; the other numbers were left out, as they are not clearly an order or positions");
    }
    return text;
}
