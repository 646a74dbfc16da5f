#include "app/teach/formula.h"

#include "app/view/tracks.h"
#include "app/view/wording.h"
#include "base/memory.h"
#include "core/slots.h"

#include <string.h>

// No caption nests brackets deeper, and the limit keeps a damaged file from overflowing the stack.
enum { DEEPEST = 32 };
// A message quotes this much of a name and of a formula, which is enough to find it in the caption.
enum { QUOTED_NAME_BYTES = 40, QUOTED_FORMULA_BYTES = 60 };

typedef struct {
    const Workspace *workspace;
    const char *at;
    int depth;
    Phrase fault; // the first
    bool waits;   // for a number that is still being worked out
} Reader;

// Returns NAN.
static double fail(Reader *reader, Phrase fault) {
    if (!reader->fault.text[0])
        reader->fault = fault;
    return NAN;
}

static Phrase quoted(const char *text, size_t length) {
    return phrase("“%s”", phrase_excerpt(text, length, QUOTED_NAME_BYTES).text);
}

size_t slot_named(const Workspace *workspace, const char *name, size_t length) {
    for (size_t slot = 0; slot < workspace->placed.count; slot++) {
        const Label label = labels_get(&workspace_shelf(workspace)->labels, workspace->placed.id[slot]);
        if (strlen(label.text) == length && memcmp(label.text, name, length) == 0)
            return slot;
    }
    size_t place = 0, at = 1;
    for (; at < length && name[at] >= '0' && name[at] <= '9' && place <= workspace->placed.count; at++)
        place = 10 * place + (size_t)(name[at] - '0');
    return at == length && name[0] == '#' && place <= workspace->placed.count ? place - 1 : SIZE_MAX;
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
    if (slot == SIZE_MAX)
        return fail(reader, phrase("no disk is named %s", quoted(reader->at, length).text));
    reader->at += length;
    if (!take(reader, ")"))
        return fail(reader, phrase("a “)” is missing"));
    if (property == OF_FIT)
        return cs_room_in_slot(placed->radius, placed->count, slot, &room) ? room : NAN;
    if (property == OF_FOOTPOINT)
        return placed->x[slot];
    return property == OF_SIZE ? sqrt(placed->radius[slot]) : placed->radius[slot];
}

static size_t word_length(const char *text) {
    return strcspn(text, " +-*/(){}");
}

static bool take_word(Reader *reader, const char *word) {
    return word_length(reader->at) == strlen(word) && take(reader, word);
}

static double awaited(Reader *reader, double value) {
    reader->waits |= isnan(value);
    return value;
}

static double read_name(Reader *reader) {
    const Workspace *const workspace = reader->workspace;
    for (size_t i = COINSHELF_GIVEN + 1; i < CS_ALGORITHM_COUNT; i++)
        if (take_word(reader, cs_algorithms[i].name))
            return awaited(reader,
                           tracks_result(workspace, i) ? placement_span(tracks_result(workspace, i)) : NAN);
    const coinshelf_facts facts =
        workspace->results.bounds_current ? workspace->results.bounds.facts : (coinshelf_facts){NAN, NAN, 0};
    const CsReduction *const reduction = &workspace->construction.reduction;
    if (!reduction->triples && (take_word(reader, "triples") || take_word(reader, "target")))
        return fail(reader, phrase("these disks are not the hardness construction"));
    const struct {
        const char *name;
        double value;
    } names[] = {{"span", placement_span(&workspace->placed)},
                 {"supports", workspace->supports.total},
                 {"support_bound", facts.support_bound},
                 {"chain_bound", facts.chain_bound},
                 {"count", (double)workspace->placed.count},
                 {"hidden", workspace->placed.marks_outdated ? NAN : (double)workspace->placed.hidden},
                 {"triples", (double)reduction->triples},
                 {"target", (double)reduction->target}};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (take_word(reader, names[i].name))
            return awaited(reader, names[i].value);
    const size_t length = word_length(reader->at);
    if (length == 0)
        return fail(reader, phrase("a number or a name is missing"));
    const Phrase word = quoted(reader->at, length);
    if (slot_named(workspace, reader->at, length) != SIZE_MAX)
        return fail(reader,
                    phrase("%s is a disk, and its radius is r(%.*s)", word.text, (int)length, reader->at));
    return fail(reader, phrase("%s is unknown; try span, best, count or r(A)", word.text));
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
        const double value =
            ++reader->depth < DEEPEST ? read_sum(reader) : fail(reader, phrase("it has too many brackets"));
        reader->depth--;
        if (!take(reader, ")"))
            return fail(reader, phrase("a “)” is missing"));
        if (root && value < 0)
            return fail(reader, phrase("it takes the root of a negative number"));
        return root ? sqrt(value) : absolute ? fabs(value) : value;
    }
    const size_t length = strspn(reader->at, "0123456789.");
    double number;
    if (length == 0)
        return read_name(reader);
    reader->at += length;
    return read_typed_number(phrase_excerpt(reader->at - length, length, length).text, &number)
               ? number
               : fail(reader, phrase("%s is no number", quoted(reader->at - length, length).text));
}

static double read_product(Reader *reader) {
    double value = read_factor(reader);
    for (bool times; (times = take(reader, "*")) || take(reader, "/");) {
        const double factor = read_factor(reader);
        if (!times && factor == 0)
            return fail(reader, phrase("it divides by zero"));
        value = times ? value * factor : value / factor;
    }
    return value;
}

static double read_sum(Reader *reader) {
    double value = read_product(reader);
    for (bool plus; (plus = take(reader, "+")) || take(reader, "-");) {
        const double term = read_product(reader), sum = plus ? value + term : value - term;
        value = fabs(sum) < ROUNDING_NOISE * fabs(term) ? 0 : sum;
    }
    return value;
}

// From its opening brace to its closing one.
static double read_formula(Reader *reader) {
    reader->at++;
    const double value = read_sum(reader);
    if (!take(reader, "}"))
        fail(reader,
             phrase("+, -, * or / must come before %s", quoted(reader->at, strcspn(reader->at, "}")).text));
    if (!isfinite(value) && !reader->waits)
        fail(reader, phrase("its value is too large"));
    return reader->fault.text[0] ? NAN : value;
}

FormulaReport formula_report(const Workspace *workspace, const char *caption) {
    const Phrase source = phrase("%s", caption);
    FormulaReport report = {0};
    const char *open, *rest = source.text;
    for (; (open = strchr(rest, '{')) && (rest = strchr(open, '}')); rest++) {
        Reader reader = {.workspace = workspace, .at = open};
        const double value = read_formula(&reader);
        const Phrase formula = phrase_excerpt(open, (size_t)(rest - open) + 1, QUOTED_FORMULA_BYTES);
        if (reader.fault.text[0])
            phrase_append(&report.faults, "%s%s: %s.", report.faults.text[0] ? " " : "", formula.text,
                          reader.fault.text);
        else
            phrase_append(&report.values, "%s%s = %s", report.values.text[0] ? "  ·  " : "", formula.text,
                          isnan(value) ? "…" : rounded_text(value, PROSE_DIGITS).text);
    }
    const char *const gap = report.faults.text[0] ? " " : "";
    if (strlen(caption) >= PHRASE_BYTES)
        phrase_append(&report.faults, "%sOnly the first %d bytes of the caption are shown.", gap,
                      PHRASE_BYTES - 1);
    else if (open)
        phrase_append(&report.faults, "%sA formula lacks its “}”.", gap);
    return report;
}

// Numbers get as many digits as it takes to tell those of one caption apart.
Phrase formula_expand(const Workspace *workspace, const char *caption) {
    const Phrase source = phrase("%s", caption);
    double values[PHRASE_BYTES / 2];
    size_t count = 0;
    for (const char *open, *rest = source.text; (open = strchr(rest, '{')) && (rest = strchr(open, '}'));
         rest++) {
        Reader reader = {.workspace = workspace, .at = open};
        values[count++] = read_formula(&reader);
    }
    Phrase text = {""};
    const char *rest = source.text;
    for (size_t i = 0; i < count; i++) {
        const char *const open = strchr(rest, '{');
        int digits = PROSE_DIGITS;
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
