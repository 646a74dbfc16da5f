#include "app/teach/formula.h"

#include "app/view/tracks.h"
#include "base/memory.h"
#include "core/slots.h"

#include <string.h>

enum { DEEPEST = 32 };

typedef struct {
    const Workspace *workspace;
    const char *at;
    int depth;
} Reader;

size_t slot_named(const Workspace *workspace, const char *name, size_t length) {
    for (size_t slot = 0; slot < workspace->placed.count; slot++) {
        const Label label = labels_get(&workspace_shelf(workspace)->labels, workspace->placed.id[slot]);
        if (strlen(label.text) == length && memcmp(label.text, name, length) == 0)
            return slot;
    }
    return SIZE_MAX;
}

static bool take(Reader *reader, const char *text) {
    reader->at += strspn(reader->at, " ");
    const bool found = strncmp(reader->at, text, strlen(text)) == 0;
    reader->at += found ? strlen(text) : 0;
    return found;
}

typedef enum { OF_RADIUS, OF_SIZE, OF_FOOTPOINT, OF_FIT } Property;

static double read_disk(Reader *reader, Property property) {
    const Placement *const placed = &reader->workspace->placed;
    const size_t length = strcspn(reader->at, ")}"), slot = slot_named(reader->workspace, reader->at, length);
    double room;
    reader->at += length;
    if (!take(reader, ")") || slot == SIZE_MAX)
        return NAN;
    if (property == OF_FIT)
        return cs_room_in_slot(placed->radius, placed->count, slot, &room) ? room : NAN;
    if (property == OF_FOOTPOINT)
        return placed->x[slot];
    return property == OF_SIZE ? sqrt(placed->radius[slot]) : placed->radius[slot];
}

static double read_name(Reader *reader) {
    const Workspace *const workspace = reader->workspace;
    for (size_t i = COINSHELF_GIVEN + 1; i < CS_ALGORITHM_COUNT; i++)
        if (take(reader, cs_algorithms[i].name))
            return tracks_result(workspace, i) ? placement_span(tracks_result(workspace, i)) : NAN;
    const coinshelf_facts facts =
        workspace->results.bounds_current ? workspace->results.bounds.facts : (coinshelf_facts){NAN, NAN, 0};
    const CsReduction *const reduction = &workspace->construction.reduction;
    const struct {
        const char *name;
        double value;
    } names[] = {{"span", placement_span(&workspace->placed)},
                 {"supports", workspace->supports.total},
                 {"support_bound", facts.support_bound},
                 {"chain_bound", facts.chain_bound},
                 {"count", (double)workspace->placed.count},
                 {"hidden", workspace->placed.marks_outdated ? NAN : (double)workspace->placed.hidden},
                 {"triples", reduction->triples ? (double)reduction->triples : NAN},
                 {"target", reduction->triples ? (double)reduction->target : NAN}};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (take(reader, names[i].name))
            return names[i].value;
    return NAN;
}

static double read_sum(Reader *reader);

static double read_factor(Reader *reader) {
    static const char *const properties[] = {
        [OF_RADIUS] = "r(", [OF_SIZE] = "s(", [OF_FOOTPOINT] = "x(", [OF_FIT] = "fit("};
    for (Property property = 0; property < COUNT_OF(properties); property++)
        if (take(reader, properties[property]))
            return read_disk(reader, property);
    const bool root = take(reader, "sqrt("), absolute = !root && take(reader, "abs(");
    if (root || absolute || take(reader, "(")) {
        const double value = ++reader->depth < DEEPEST ? read_sum(reader) : NAN;
        reader->depth--;
        if (!take(reader, ")"))
            return NAN;
        return root ? sqrt(value) : absolute ? fabs(value) : value;
    }
    const size_t length = strspn(reader->at, "0123456789.");
    double number;
    if (length == 0)
        return read_name(reader);
    reader->at += length;
    return read_typed_number(phrase_excerpt(reader->at - length, length, length).text, &number) ? number
                                                                                                : NAN;
}

static double read_product(Reader *reader) {
    double value = read_factor(reader);
    for (bool times; (times = take(reader, "*")) || take(reader, "/");)
        value = times ? value * read_factor(reader) : value / read_factor(reader);
    return value;
}

static double read_sum(Reader *reader) {
    double value = read_product(reader);
    for (bool plus; (plus = take(reader, "+")) || take(reader, "-");) {
        const double term = read_product(reader), sum = plus ? value + term : value - term;
        value = fabs(sum) < CS_PROOF_TOLERANCE / 1000 * fabs(term) ? 0 : sum;
    }
    return value;
}

// Numbers get as many digits as it takes to tell those of one caption apart.
Phrase formula_expand(const Workspace *workspace, const char *caption) {
    const Phrase source = phrase("%s", caption);
    double values[PHRASE_BYTES / 2];
    size_t count = 0;
    for (const char *open, *rest = source.text; (open = strchr(rest, '{')) && (rest = strchr(open, '}'));
         rest++) {
        Reader reader = {workspace, open + 1, 0};
        const double value = read_sum(&reader);
        values[count++] = take(&reader, "}") ? value : NAN;
    }
    Phrase text = {""};
    const char *rest = source.text;
    for (size_t i = 0; i < count; i++) {
        const char *const open = strchr(rest, '{');
        int digits = 4;
        for (size_t other = 0; other < count && isfinite(values[i]); other++)
            if (isfinite(values[other]) && digits_to_tell(values[i], values[other]) > digits)
                digits = digits_to_tell(values[i], values[other]);
        phrase_append(&text, "%.*s%s", (int)(open - rest), rest,
                      isfinite(values[i]) ? rounded_text(values[i], digits).text : "?");
        rest = strchr(open, '}') + 1;
    }
    phrase_append(&text, "%s", rest);
    return text;
}
