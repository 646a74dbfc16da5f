#include "scene/maths.h"

#include <string.h>

// Each command is followed by what it is set as.
static const char COMMANDS[] =
    " \\le≤ \\leq≤ \\ge≥ \\geq≥ \\ne≠ \\neq≠ \\approx≈ \\to→ \\cdot· \\times× \\pm± \\infty∞ \\sum∑ \\ell"
    "ℓ \\dots… \\ldots… \\alphaα \\betaβ \\gammaγ \\deltaδ \\epsilonε \\varepsilonε \\zetaζ \\etaη \\thetaθ"
    " \\iotaι \\kappaκ \\lambdaλ \\muμ \\nuν \\xiξ \\piπ \\rhoρ \\sigmaσ \\tauτ \\upsilonυ \\phiφ \\varphiφ"
    " \\chiχ \\psiψ \\omegaω \\GammaΓ \\DeltaΔ \\ThetaΘ \\LambdaΛ \\XiΞ \\PiΠ \\SigmaΣ \\UpsilonΥ \\PhiΦ"
    " \\PsiΨ \\OmegaΩ \\{{ \\}} \\%% \\,\u202F ";
static const char RELATIONS[] = "=<>≤≥≠≈→", SIGNS[] = "+−±", PRODUCTS[] = "·×";
enum { QUOTED_BYTES = 40 };

typedef struct {
    Slice rest;
    Phrase fault;
} Setter;

// What is counted here lies outside brackets and scripts, and decides whether the piece needs brackets.
typedef struct {
    Phrase set;
    size_t factors;
    bool compound; // it is a sum, a relation or a quotient
} Piece;

static void complain(Setter *setter, Phrase fault) {
    if (!setter->fault.text[0])
        setter->fault = fault;
}

// Gives a command or one character. Spaces mean nothing, as in TeX.
static Phrase take_token(Slice *rest) {
    *rest = slice_trim(*rest);
    const char *const start = rest->start;
    if (slice_skip(rest, "\\"))
        while (!slice_empty(*rest) && is_letter(*rest->start) && !(*rest->start & 0x80))
            rest->start++;
    if (!slice_empty(*rest) && rest->start <= start + (*start == '\\'))
        for (rest->start++; !slice_empty(*rest) && utf8_continues(*rest->start);)
            rest->start++;
    return phrase("%.*s", (int)(rest->start - start), start);
}

static Phrase symbol_of(Setter *setter, const char *token) {
    if (*token != '\\')
        return phrase("%s", *token == '-' ? "−" : *token == '\'' ? "′" : token);
    if (token[1] == ' ')
        return phrase("\u00A0");
    for (const char *at = COMMANDS; token[1] && (at = strstr(at, token));) {
        at += strlen(token);
        if (!is_letter(*at) || (*at & 0x80))
            return phrase("%.*s", (int)strcspn(at, " "), at);
    }
    complain(setter, token[1] == '(' ? phrase("A “\\(” lacks its “\\)”")
                                     : phrase("“%s” is not a known command",
                                              phrase_excerpt(token, strlen(token), QUOTED_BYTES).text));
    return phrase("%s", token);
}

// Whether what comes next would seem to belong to a denominator or to a root.
static bool factor_follows(Setter setter, bool after_root) {
    const Phrase token = take_token(&setter.rest), next = symbol_of(&setter, token.text);
    return !strstr(RELATIONS, next.text) && !strstr(SIGNS, next.text) && !strchr(")]},.;:", *next.text) &&
           !(after_root && (strcmp(token.text, "\\sqrt") == 0 || strstr("·×/", next.text)));
}

static Phrase bracketed(Phrase set, bool needed) {
    return needed ? phrase("(%s)", set.text) : set;
}

static Piece set_row(Setter *setter, size_t depth, bool single);

static Piece set_argument(Setter *setter, size_t depth, const char *of) {
    setter->rest = slice_trim(setter->rest);
    if (slice_empty(setter->rest) || *setter->rest.start == '}')
        complain(setter, phrase("Something is missing after “%s”", of));
    return set_row(setter, depth + 1, !slice_skip(&setter->rest, "{"));
}

// Gives a fraction, a root, a group or a symbol.
static Piece set_item(Setter *setter, const char *token, size_t depth, bool after_factor) {
    if (strcmp(token, "\\frac") == 0) {
        const Piece top = set_argument(setter, depth, token), bottom = set_argument(setter, depth, token);
        const bool closed = after_factor || factor_follows(*setter, false);
        const Phrase quotient = phrase("%s/%s", bracketed(top.set, top.compound).text,
                                       bracketed(bottom.set, bottom.compound || bottom.factors > 1).text);
        return (Piece){bracketed(quotient, closed), 1, !closed};
    }
    if (strcmp(token, "\\sqrt") == 0) {
        if (slice_starts_with(slice_trim(setter->rest), '['))
            complain(setter, phrase("“\\sqrt” gives only square roots"));
        const Piece under = set_argument(setter, depth, token);
        const bool closed = under.compound || under.factors > 1 || factor_follows(*setter, true);
        return (Piece){phrase("√%s", bracketed(under.set, closed).text), 1, false};
    }
    return *token == '{' ? set_row(setter, depth + 1, false) : (Piece){symbol_of(setter, token), 1, false};
}

// Reads one item, or all up to the closing brace. Only the outermost row has spaces, so only it can break.
static Piece set_row(Setter *setter, size_t depth, bool single) {
    Piece row = {0};
    if (depth >= MATH_MOST_DEPTH) {
        complain(setter, phrase("The mathematics is nested too deeply"));
        setter->rest.start = setter->rest.end;
        return row;
    }
    bool after_factor = false, in_number = false, after_slash = false;
    int brackets = 0;
    do {
        const Phrase token = take_token(&setter->rest);
        const char first = *token.text;
        if (!first || first == '}') {
            if ((first == '}') != (depth > 0))
                complain(setter, phrase("The braces of the mathematics do not match"));
            if (!first || depth > 0)
                break;
        } else if (first == '_' || first == '^') {
            phrase_append(&row.set, "%s%s" SCRIPT_END, first == '_' ? SCRIPT_LOWER : SCRIPT_RAISE,
                          set_argument(setter, depth, token.text).set.text);
        } else {
            const Piece item = set_item(setter, token.text, depth, after_factor || after_slash);
            const char *const set = item.set.text;
            const bool relation = *set && strstr(RELATIONS, set), sign = *set && strstr(SIGNS, set),
                       joins = relation || sign || (*set && strstr(PRODUCTS, set)),
                       spaced = depth == 0 && (relation || (joins && after_factor)),
                       digit = is_digit(first) || first == '.';
            phrase_append(&row.set, "%s%s%s", spaced && row.set.text[0] ? " " : "", set,
                          spaced || (depth == 0 && first == ',') ? " " : "");
            if (brackets <= 0) {
                row.factors += (digit && in_number) || first == '\'' ? 0 : item.factors;
                row.compound |= item.compound || relation || (sign && after_factor) || first == '/';
            }
            brackets += (first == '(' || first == '[') - (first == ')' || first == ']');
            after_factor = !joins && !strchr("([,/", first);
            after_slash = first == '/';
            in_number = digit;
        }
    } while (!single);
    return row;
}

bool math_next(Slice *rest, Slice *before, Slice *inside) {
    Slice after = *rest;
    if (!slice_take_until(&after, "\\(", before) || !slice_take_until(&after, "\\)", inside))
        return false;
    *rest = after;
    return true;
}

static Phrase set_text(Setter *setter, const char *text) {
    Phrase set = {""};
    Slice rest = slice_of(text), before;
    while (math_next(&rest, &before, &setter->rest))
        phrase_append(&set, "%.*s%s", (int)slice_length(before), before.start,
                      set_row(setter, 0, false).set.text);
    if (strstr(rest.start, "\\("))
        complain(setter, phrase("A “\\(” lacks its “\\)”"));
    if (rest.start != text && strlen(set.text) + slice_length(rest) >= PHRASE_BYTES - SCRIPT_SIGN_BYTES)
        complain(setter, phrase("With its mathematics set, the text is too long to be shown whole"));
    phrase_append(&set, "%s", rest.start);
    return set;
}

Phrase math_set(const char *text) {
    return set_text(&(Setter){0}, text);
}

Phrase math_fault(const char *text) {
    Setter setter = {0};
    (void)set_text(&setter, text);
    return setter.fault;
}

static bool is_sign(const char *set) {
    return set[0] == SCRIPT_END[0] && set[1] == SCRIPT_END[1] &&
           (set[2] == SCRIPT_LOWER[2] || set[2] == SCRIPT_RAISE[2] || set[2] == SCRIPT_END[2]);
}

size_t math_run_length(const char *set) {
    size_t length = 0;
    while (set[length] && !is_sign(set + length))
        length++;
    return length;
}

Phrase math_plain(const char *set) {
    Phrase plain = {""};
    for (;;) {
        const size_t length = math_run_length(set);
        phrase_append(&plain, "%.*s", (int)length, set);
        if (!set[length])
            return plain;
        const char kind = set[length + 2];
        set += length + SCRIPT_SIGN_BYTES;
        const size_t bytes = utf8_decode(set, strlen(set), NULL);
        if (kind == SCRIPT_END[2]) {
            phrase_append(&plain, ")");
        } else if (strncmp(set + bytes, SCRIPT_END, SCRIPT_SIGN_BYTES) == 0) {
            // The space keeps the next factor from being read as a part of the script.
            const char *const next = set + bytes + SCRIPT_SIGN_BYTES;
            phrase_append(&plain, "%c%.*s%s", kind == SCRIPT_LOWER[2] ? '_' : '^', (int)bytes, set,
                          (is_letter(*next) || is_digit(*next)) && !is_sign(next) ? " " : "");
            set = next;
        } else {
            phrase_append(&plain, "%c(", kind == SCRIPT_LOWER[2] ? '_' : '^');
        }
    }
}

size_t math_line_end(const char *set, size_t length) {
    size_t end = 0, depth = 0, at = 0;
    for (; set[at] && (at <= length || end == 0); at++) {
        if (is_sign(set + at))
            depth = set[at + 2] != SCRIPT_END[2] ? depth + 1 : depth - (depth > 0);
        else if (depth == 0 && !utf8_continues(set[at]))
            end = at;
        if (at == length && end == length)
            return length;
    }
    return at <= length || end == 0 ? at : end;
}
