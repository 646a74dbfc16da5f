#include "app/teach/formula.h"

#include "app/view/wording.h"
#include "base/memory.h"
#include "base/random.h"
#include "core/slots.h"
#include "io/read/read.h"
#include "scene/digits.h"
#include "scene/maths.h"

#include <string.h>

// No caption nests brackets deeper, and the limit keeps a damaged file from overflowing the stack.
enum { DEEPEST = 32 };
// A message quotes this much of a name and of a formula, which is enough to find it in the caption.
enum { QUOTED_NAME_BYTES = 40, QUOTED_FORMULA_BYTES = 60 };

// A condition is 1 if it is true, and 0 if it is false. Either kind is NAN while it is not known.
typedef struct {
    double number;
    bool is_condition;
} Term;

typedef struct {
    const Facts *facts;
    const char *at;
    int depth;
    Phrase fault; // the first
    bool waits;   // for a number that is still being worked out
} Reader;

static Term number_term(double number) {
    return (Term){number, false};
}

static Term condition_term(bool holds) {
    return (Term){holds, true};
}

static Term fail(Reader *reader, Phrase fault) {
    if (!reader->fault.text[0])
        reader->fault = fault;
    return number_term(NAN);
}

static double as_number(Reader *reader, Term term) {
    return term.is_condition ? fail(reader, phrase("a condition stands where a number should")).number
                             : term.number;
}

static double as_condition(Reader *reader, Term term) {
    return term.is_condition
               ? term.number
               : fail(reader, phrase("a number stands where a condition should; compare it, as in span < 10"))
                     .number;
}

static Phrase quoted(const char *text, size_t length) {
    return phrase("“%s”", phrase_excerpt(text, length, QUOTED_NAME_BYTES).text);
}

static bool take(Reader *reader, const char *text) {
    reader->at += strspn(reader->at, " ");
    const bool found = strncmp(reader->at, text, strlen(text)) == 0;
    reader->at += found ? strlen(text) : 0;
    return found;
}

static size_t word_length(const char *text) {
    return strcspn(text, " +-*/(){}<=>,");
}

static bool take_word(Reader *reader, const char *word) {
    reader->at += strspn(reader->at, " ");
    return word_length(reader->at) == strlen(word) && take(reader, word);
}

static Term awaited(Reader *reader, double value) {
    reader->waits |= isnan(value);
    return number_term(value);
}

static bool is_at_most(double one, double other) {
    return one <= other + CS_PROOF_TOLERANCE * cs_max(fabs(one), fabs(other));
}

// Those from TOUCHES on take two disks.
typedef enum { OF_RADIUS, OF_SIZE, OF_FOOTPOINT, OF_FIT, HIDES, TOUCHES, BEFORE } DiskFunction;

static const char *const disk_functions[] = {
    [OF_RADIUS] = "r(", [OF_SIZE] = "s(",       [OF_FOOTPOINT] = "x(", [OF_FIT] = "fit(",
    [HIDES] = "hides(", [TOUCHES] = "touches(", [BEFORE] = "before("};

size_t formula_take_disk_function(Slice *rest) {
    for (DiskFunction function = 0; function < COUNT_OF(disk_functions); function++)
        if (slice_skip(rest, disk_functions[function]))
            return function >= TOUCHES ? 2 : 1;
    return 0;
}

// Takes a name and the comma or the bracket that closes it. Returns SIZE_MAX after a fault.
static size_t read_disk(Reader *reader, bool last) {
    const Slice whole = {reader->at, reader->at + strcspn(reader->at, last ? ")}" : ",)}")},
                name = slice_trim(whole);
    size_t slot = slot_named(reader->facts, whole.start, slice_length(whole));
    if (slot == SIZE_MAX)
        slot = slot_named(reader->facts, name.start, slice_length(name));
    reader->at = whole.end;
    if (slot == SIZE_MAX)
        fail(reader, phrase("no disk is named %s", quoted(name.start, slice_length(name)).text));
    if (!take(reader, last ? ")" : ","))
        fail(reader, phrase(last ? "a “)” is missing" : "it needs two disks, as in touches(A, B)"));
    return reader->fault.text[0] ? SIZE_MAX : slot;
}

static Term read_disk_function(Reader *reader, DiskFunction function) {
    const Placement *const placed = reader->facts->placed;
    const size_t slot = read_disk(reader, function < TOUCHES),
                 other = function < TOUCHES ? slot : read_disk(reader, true);
    if (slot == SIZE_MAX || other == SIZE_MAX)
        return number_term(NAN);
    const double radius = placed->radius[slot];
    double room;
    switch (function) {
    case OF_RADIUS:
        return number_term(radius);
    case OF_SIZE:
        return number_term(sqrt(radius));
    case OF_FOOTPOINT:
        return number_term(placed->x[slot]);
    case OF_FIT:
        return awaited(reader, cs_room_in_slot(placed->radius, placed->count, slot, &room) ? room : NAN);
    case HIDES:
        return placed->marks_outdated ? (Term){awaited(reader, NAN).number, true}
                                      : condition_term(placed->marks[slot] & CS_HIDDEN);
    case TOUCHES:
        return condition_term(slot != other && is_at_most(fabs(placed->x[other] - placed->x[slot]),
                                                          cs_reach(radius, placed->radius[other])));
    case BEFORE:
        break;
    }
    return condition_term(slot < other);
}

static bool has_same_order(const Facts *facts) {
    const Shelf *const written = facts->written;
    bool same = facts->placed->count == written->count;
    for (size_t slot = 0; same && slot < written->count; slot++)
        same = strcmp(labels_get(facts->labels, facts->placed->id[slot]).text,
                      labels_get(&written->labels, written->id[slot]).text) == 0;
    return same;
}

// The same for the same names and radii, in any order.
static uint64_t hash_disks(const Labels *labels, const uint32_t *id, const double *radius, size_t count) {
    uint64_t sum = 0;
    for (size_t slot = 0; slot < count; slot++)
        sum += cs_scramble(cs_hash_text(labels_get(labels, id[slot]).text) + cs_hash_number(radius[slot]));
    return sum;
}

static bool has_same_radii(const Facts *facts) {
    const Shelf *const written = facts->written;
    const Placement *const placed = facts->placed;
    return hash_disks(facts->labels, placed->id, placed->radius, placed->count) ==
           hash_disks(&written->labels, written->id, written->radius, written->count);
}

static Term read_name(Reader *reader) {
    const Facts *const facts = reader->facts;
    const Placement *const placed = facts->placed;
    for (size_t i = COINSHELF_GIVEN + 1; i < CS_ALGORITHM_COUNT; i++)
        if (take_word(reader, cs_algorithms[i].name))
            return awaited(reader, facts->result[i]);
    if (take_word(reader, "same_order"))
        return condition_term(has_same_order(facts));
    if (take_word(reader, "same_radii"))
        return condition_term(has_same_radii(facts));
    if (take_word(reader, "linear_case"))
        return isnan(facts->bounds.chain_bound) ? (Term){awaited(reader, NAN).number, true}
                                                : condition_term(facts->bounds.kind == COINSHELF_LINEAR_CASE);
    if (facts->triples == 0 && (take_word(reader, "triples") || take_word(reader, "target")))
        return fail(reader, phrase("these disks are not the hardness construction"));
    const struct {
        const char *name;
        double value;
    } names[] = {{"span", placement_span(placed)},
                 {"supports", facts->supports},
                 {"unit", sqrt(facts->unit_radius)},
                 {"support_bound", facts->bounds.support_bound},
                 {"chain_bound", facts->bounds.chain_bound},
                 {"count", (double)placed->count},
                 {"hidden", placed->marks_outdated ? NAN : (double)placed->hidden},
                 {"triples", facts->triples},
                 {"target", facts->target}};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (take_word(reader, names[i].name))
            return awaited(reader, names[i].value);
    const size_t length = word_length(reader->at);
    if (length == 0)
        return fail(reader, phrase("a number or a name is missing"));
    const Phrase word = quoted(reader->at, length);
    if (slot_named(facts, reader->at, length) != SIZE_MAX)
        return fail(reader,
                    phrase("%s is a disk, and its radius is r(%.*s)", word.text, (int)length, reader->at));
    return fail(reader, phrase("%s is unknown; try span, best, count or r(A)", word.text));
}

static Term read_number(Reader *reader) {
    const char *const start = reader->at;
    reader->at += strspn(start, "0123456789.");
    if (*reader->at == 'e' || *reader->at == 'E') {
        reader->at += 1 + (reader->at[1] == '-' || reader->at[1] == '+');
        reader->at += strspn(reader->at, "0123456789");
    }
    const size_t length = (size_t)(reader->at - start);
    double number;
    return read_typed_number(phrase_excerpt(start, length, length).text, &number)
               ? number_term(number)
               : fail(reader, phrase("%s is no number", quoted(start, length).text));
}

static Term read_either(Reader *reader);

static Term read_factor(Reader *reader) {
    for (DiskFunction function = 0; function < COUNT_OF(disk_functions); function++)
        if (take(reader, disk_functions[function]))
            return read_disk_function(reader, function);
    const bool root = take(reader, "sqrt("), absolute = !root && take(reader, "abs(");
    if (!root && !absolute && !take(reader, "("))
        return is_digit(*reader->at) || *reader->at == '.' ? read_number(reader) : read_name(reader);
    const Term inner =
        ++reader->depth < DEEPEST ? read_either(reader) : fail(reader, phrase("it has too many brackets"));
    reader->depth--;
    if (!take(reader, ")"))
        return fail(reader, phrase("a “)” is missing"));
    if (!root && !absolute)
        return inner;
    const double value = as_number(reader, inner);
    if (root && value < 0)
        return fail(reader, phrase("it takes the root of a negative number"));
    return number_term(root ? sqrt(value) : fabs(value));
}

static Term read_signed(Reader *reader) {
    return take(reader, "-") ? number_term(0 - as_number(reader, read_factor(reader))) : read_factor(reader);
}

static Term read_product(Reader *reader) {
    Term term = read_signed(reader);
    for (bool times; (times = take(reader, "*")) || take(reader, "/");) {
        const double value = as_number(reader, term), factor = as_number(reader, read_signed(reader));
        if (!times && factor == 0)
            return fail(reader, phrase("it divides by zero"));
        term = number_term(times ? value * factor : value / factor);
    }
    return term;
}

static Term read_sum(Reader *reader) {
    Term term = read_product(reader);
    for (bool plus; (plus = take(reader, "+")) || take(reader, "-");) {
        const double value = as_number(reader, term), more = as_number(reader, read_product(reader));
        const double sum = plus ? value + more : value - more;
        term = number_term(fabs(sum) < ROUNDING_NOISE * fabs(more) ? 0 : sum);
    }
    return term;
}

static Term read_comparison(Reader *reader) {
    static const struct {
        const char *sign;
        bool if_less, if_equal, if_more;
    } comparisons[] = {{"<=", true, true, false},
                       {">=", false, true, true},
                       {"<", true, false, false},
                       {">", false, false, true},
                       {"=", false, true, false}};
    const Term term = read_sum(reader);
    for (size_t i = 0; i < COUNT_OF(comparisons); i++) {
        if (!take(reader, comparisons[i].sign))
            continue;
        const double left = as_number(reader, term), right = as_number(reader, read_sum(reader));
        if (isnan(left) || isnan(right))
            return (Term){NAN, true};
        return condition_term(!is_at_most(left, right)   ? comparisons[i].if_more
                              : !is_at_most(right, left) ? comparisons[i].if_less
                                                         : comparisons[i].if_equal);
    }
    return term;
}

static Term read_negation(Reader *reader) {
    size_t negations = 0;
    while (take_word(reader, "not"))
        negations++;
    const Term term = read_comparison(reader);
    if (negations == 0)
        return term;
    const double truth = as_condition(reader, term);
    return (Term){negations % 2 ? 1 - truth : truth, true};
}

// One side can settle it even if the other is not known: a false one for `and`, and a true one for `or`.
static Term read_joined(Reader *reader, const char *word, double settling, Term (*read_side)(Reader *)) {
    Term term = read_side(reader);
    while (take_word(reader, word)) {
        const double left = as_condition(reader, term), right = as_condition(reader, read_side(reader));
        term = (Term){left == settling || right == settling ? settling : left * right, true};
    }
    return term;
}

static Term read_both(Reader *reader) {
    return read_joined(reader, "and", 0, read_negation);
}

static Term read_either(Reader *reader) {
    return read_joined(reader, "or", 1, read_both);
}

// The formula starts at the reader's place, and ends with the byte `closer`.
static Term read_formula(Reader *reader, char closer) {
    const Term term = read_either(reader);
    if (*reader->at != closer)
        fail(reader, phrase("%s must come before %s", term.is_condition ? "“and” or “or”" : "+, -, * or /",
                            quoted(reader->at, strcspn(reader->at, (char[]){closer, '\0'})).text));
    if (!isfinite(term.number) && !reader->waits)
        fail(reader, phrase("its value is too large"));
    return reader->fault.text[0] ? number_term(NAN) : term;
}

Truth formula_truth(const Facts *facts, const char *condition, Phrase *fault) {
    Reader reader = {.facts = facts, .at = condition};
    const double truth = as_condition(&reader, read_formula(&reader, '\0'));
    if (fault)
        *fault = reader.fault;
    return reader.fault.text[0] || truth == 0 ? TRUTH_NO : truth == 1 ? TRUTH_YES : TRUTH_UNDECIDED;
}

bool formula_needs_best(const char *text) {
    return text && strstr(text, cs_algorithms[COINSHELF_BEST].name);
}

// Braces inside mathematics only group, so they are passed over.
static bool take_opening_brace(Slice *rest) {
    Slice before, inside;
    for (Slice after = *rest; math_next(&after, &before, &inside) && !slice_has(before, '{');)
        *rest = after;
    return slice_take_until(rest, "{", &before);
}

bool caption_next_formula(Slice *rest, Slice *formula) {
    Slice after = *rest;
    if (!take_opening_brace(&after) || !slice_take_until(&after, "}", formula))
        return false;
    *rest = after;
    return true;
}

static Phrase term_text(Term term, int digits, const char *unknown) {
    if (!isfinite(term.number))
        return phrase("%s", unknown);
    return term.is_condition ? phrase(term.number == 1 ? "yes" : "no") : rounded_text(term.number, digits);
}

FormulaReport formula_report(const Facts *facts, const char *caption) {
    const Phrase source = phrase("%s", caption);
    FormulaReport report = {0};
    Slice rest = slice_of(source.text);
    for (Slice formula; caption_next_formula(&rest, &formula);) {
        Reader reader = {.facts = facts, .at = formula.start};
        const Term term = read_formula(&reader, '}');
        const Phrase shown =
            phrase_excerpt(formula.start - 1, slice_length(formula) + 2, QUOTED_FORMULA_BYTES);
        if (reader.fault.text[0])
            phrase_append(&report.faults, "%s%s: %s.", report.faults.text[0] ? " " : "", shown.text,
                          reader.fault.text);
        else
            phrase_append(&report.values, "%s%s = %s", report.values.text[0] ? "  ·  " : "", shown.text,
                          term_text(term, PROSE_DIGITS, "…").text);
    }
    const Phrase fault = math_fault(source.text);
    if (fault.text[0])
        phrase_append(&report.faults, "%s%s.", report.faults.text[0] ? " " : "", fault.text);
    const char *const gap = report.faults.text[0] ? " " : "";
    if (strlen(caption) > CAPTION_MOST_BYTES)
        phrase_append(&report.faults, "%sOnly the first %d bytes of the caption are shown.", gap,
                      CAPTION_MOST_BYTES);
    else if (take_opening_brace(&rest))
        phrase_append(&report.faults, "%sA formula lacks its “}”.", gap);
    return report;
}

// Numbers get as many digits as it takes to tell those of one caption apart.
Phrase formula_expand(const Facts *facts, const char *caption) {
    const Phrase source = phrase("%s", caption);
    Term terms[PHRASE_BYTES / 2];
    size_t count = 0;
    Slice rest = slice_of(source.text), formula;
    while (caption_next_formula(&rest, &formula))
        terms[count++] = read_formula(&(Reader){.facts = facts, .at = formula.start}, '}');
    Phrase text = {""};
    rest = slice_of(source.text);
    for (size_t i = 0; i < count; i++) {
        const char *const words = rest.start;
        (void)caption_next_formula(&rest, &formula);
        int digits = PROSE_DIGITS;
        for (size_t other = 0; other < count && isfinite(terms[i].number); other++)
            if (isfinite(terms[other].number) &&
                digits_to_tell(terms[i].number, terms[other].number) > digits)
                digits = digits_to_tell(terms[i].number, terms[other].number);
        phrase_append(&text, "%.*s%s", (int)(formula.start - 1 - words), words,
                      term_text(terms[i], digits, "?").text);
    }
    phrase_append(&text, "%s", rest.start);
    return text;
}
