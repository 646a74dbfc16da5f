#include "judge/answer_tokens.h"

#include "base/memory.h"
#include "base/random.h"

#include <stdio.h>
#include <string.h>

enum { DEFAULT_DIGITS = 6 }; // of %g and cout
enum { MOST_DIGITS = 40, MOST_WORDS_IN_NAME = 6 };

typedef struct {
    const char *text, *at;
    Notation notation;
    double *names; // of all disks, ascending
    size_t name_count, longest_name;
    Token next;     // what has been gathered for the coming token
    bool line_used; // by a word or a token
    bool cue_from_line_above;
    bool after_colon;
    Tokens *tokens;
    size_t capacity;
} Scanner;

static bool is_digit(char byte) {
    return byte >= '0' && byte <= '9';
}

static bool is_ascii_letter(char byte) {
    return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z';
}

static bool is_letter(char byte) {
    return is_ascii_letter(byte) || (byte & 0x80);
}

static uint32_t mixed(uint32_t hash, char byte) {
    return (hash ^ (unsigned char)byte) * 16777619U + 1;
}

double name_hash(const char *text, size_t length) {
    uint64_t hash = 0;
    for (size_t i = 0; i < length; i++)
        hash = cs_scramble(hash + (unsigned char)text[i]);
    return (double)(hash >> 12);
}

static int compare_doubles(const void *one, const void *other) {
    const double a = *(const double *)one, b = *(const double *)other;
    return (a > b) - (a < b);
}

static bool gather_names(Scanner *scanner, const ShelfList *list) {
    size_t total = 0;
    for (size_t i = 0; i < list->count; i++)
        total += list->shelves[i].count;
    scanner->names = NEW_ARRAY(double, total);
    if (!scanner->names)
        return false;
    for (size_t i = 0; i < list->count; i++) {
        const Shelf *const shelf = &list->shelves[i];
        for (size_t slot = 0; slot < shelf->count; slot++) {
            const Label label = labels_get(&shelf->labels, shelf->id[slot]);
            const size_t length = strlen(label.text);
            scanner->names[scanner->name_count++] = name_hash(label.text, length);
            if (length > scanner->longest_name)
                scanner->longest_name = length;
        }
    }
    qsort(scanner->names, total, sizeof(double), compare_doubles);
    return true;
}

// The length of the longest name that starts here, or 0.
static size_t name_length(const Scanner *scanner) {
    const char *const at = scanner->at;
    size_t found = 0, words = 0;
    for (size_t length = 1; length <= scanner->longest_name && at[length - 1]; length++) {
        if (is_letter(at[length]) || is_digit(at[length]))
            continue;
        const double hash = name_hash(at, length);
        if (bsearch(&hash, scanner->names, scanner->name_count, sizeof hash, compare_doubles))
            found = length;
        if (++words == MOST_WORDS_IN_NAME)
            break;
    }
    return found;
}

static bool starts_thousand(const char *at, Notation notation) {
    return *at && (*at == notation.thousands || *at == '\'' || *at == '_') && is_digit(at[1]) &&
           is_digit(at[2]) && is_digit(at[3]) && !is_digit(at[4]);
}

// The digits of a number without its point, so that strtod needs no locale.
typedef struct {
    char text[MOST_DIGITS + 16];
    int count, exponent;
} Digits;

static const char *take_digits(const char *at, Digits *digits, bool fraction) {
    for (; is_digit(*at); at++) {
        const bool room = digits->count < MOST_DIGITS;
        if (room && (digits->count > 0 || *at != '0'))
            digits->text[digits->count++] = *at;
        if (abs(digits->exponent) < 9999)
            digits->exponent += !room - fraction;
    }
    return at;
}

static const char *take_exponent(const char *at, Digits *digits) {
    if ((*at | 0x20) != 'e')
        return at;
    const char *end = at + 1 + (at[1] == '-' || at[1] == '+');
    if (!is_digit(*end))
        return at;
    int exponent = 0;
    for (; is_digit(*end); end++)
        exponent = exponent < 999 ? 10 * exponent + *end - '0' : exponent;
    digits->exponent += at[1] == '-' ? -exponent : exponent;
    return end;
}

// The length of this word if it stands here, in either case; or 0.
static size_t word_length(const char *at, const char *word) {
    size_t length = 0;
    while (word[length] && (at[length] | 0x20) == word[length])
        length++;
    return word[length] || is_letter(at[length]) ? 0 : length;
}

// Sets the token's value and digits, and returns its length: 0 if no number starts here.
static size_t number_length(const Scanner *scanner, Token *token) {
    const char *const start = scanner->at;
    const char before = *(start > scanner->text ? start - 1 : " ");
    const bool joined = is_digit(before) || is_ascii_letter(before) || before == '-' || before == '.';
    const bool negative = *start == '-' && !joined;
    const char *at = start + negative;
    const size_t special = word_length(at, "infinity") + word_length(at, "inf") + word_length(at, "nan");
    if (special) {
        token->value = (*at | 0x20) == 'n' ? NAN : negative ? -INFINITY : INFINITY;
        return negative + special;
    }
    if (!is_digit(*at) && (*at != '.' || !is_digit(at[1]) || joined || (before & 0x80)))
        return 0;
    Digits digits = {0};
    at = take_digits(at, &digits, false);
    if (digits.count >= 1 && digits.count <= 3)
        while (starts_thousand(at, scanner->notation))
            at = take_digits(at + 1, &digits, false);
    // A point is one in every notation: a list of radii may be echoed beside a span with a comma.
    token->whole = (*at != scanner->notation.point && *at != '.') || !is_digit(at[1]);
    if (!token->whole)
        at = take_digits(at + 1, &digits, true);
    at = take_exponent(at, &digits);
    token->digits = digits.count;
    token->unit = pow(10, digits.exponent);
    (void)snprintf(digits.text + digits.count, sizeof digits.text - (size_t)digits.count, "%se%d",
                   digits.count ? "" : "0", digits.exponent);
    token->value = (negative ? -1 : 1) * strtod(digits.text, NULL);
    token->heading = token->whole && (is_ascii_letter(before) || before == '#' || *at == ':' ||
                                      (before == '[' && *at == ']') || (*at == '.' && at[1] == ' '));
    return (size_t)(at - start);
}

// The x of "Box 6 x 7.5" names no position, as that of "disk 6 x 7.5" does.
static bool is_times_sign(const Scanner *scanner) {
    const Token *const next = &scanner->next;
    const char *const at = scanner->at;
    return !next->starts_line && !next->words && next->cue != CUE_DISK && next->cue != CUE_RADIUS &&
           next->cue != CUE_POSITION && *at == 'x' && is_digit(at[1 + (at[1] == ' ')]) &&
           is_digit(at[-1 - (at[-1] == ' ' && at[1] == ' ')]);
}

static void take_word(Scanner *scanner) {
    const char *const word = scanner->at;
    Token *const next = &scanner->next;
    const bool times_sign = is_times_sign(scanner);
    if (scanner->tokens->count > 0 && !next->starts_line)
        scanner->tokens->items[scanner->tokens->count - 1].words_follow = true;
    // A capital after a small letter starts a new word, as in "bestOrder".
    do {
        next->words = mixed(next->words, *scanner->at);
        next->gap = mixed(next->gap, *scanner->at++);
    } while (is_letter(*scanner->at) &&
             !(scanner->at[-1] >= 'a' && *scanner->at >= 'A' && *scanner->at <= 'Z'));
    if (scanner->cue_from_line_above) {
        next->cue = CUE_NONE;
        next->final = next->own_cue = scanner->cue_from_line_above = false;
    }
    scanner->line_used = true;
    scanner->after_colon = false;
    const Cue cue = times_sign ? CUE_NONE : cue_of_word(word, (size_t)(scanner->at - word));
    const Cue held = next->own_cue ? next->cue : CUE_NONE;
    if (cue == CUE_NONE)
        return;
    if (cue == CUE_FINAL) {
        next->final = true;
        if (held == CUE_PROMPT || held == CUE_ASIDE || !next->own_cue)
            next->cue = CUE_NONE;
        return;
    }
    // "Length of the shelf" is a length, and "input order" is input.
    const bool mere_noun = cue == CUE_DISK || cue == CUE_RADIUS || cue == CUE_CASE;
    const bool asks = held == CUE_PROMPT && cue != CUE_SPAN && cue != CUE_ORDER;
    const bool qualifies = cue == CUE_ASIDE && next->final && (held == CUE_SPAN || held == CUE_ORDER);
    if (asks || qualifies || (held == CUE_ASIDE && cue != CUE_PROMPT) ||
        (mere_noun && (held == CUE_SPAN || held == CUE_ORDER || held == CUE_POSITION || held == CUE_COUNT)))
        return;
    next->cue = cue;
    next->own_cue = true;
}

static void take_mark(Scanner *scanner) {
    Token *const next = &scanner->next;
    const char mark = *scanner->at++;
    if (mark == '~' || (mark == '.' && *scanner->at == '.')) {
        next->near_ellipsis = true;
        if (scanner->tokens->count > 0 && !next->words && !next->starts_line)
            scanner->tokens->items[scanner->tokens->count - 1].near_ellipsis = true;
    }
    // In "20 is the span (6 tries)" the words are about the number before them.
    if ((mark == '(' || mark == '\n') && !next->starts_line && next->cue == CUE_SPAN && !scanner->after_colon)
        next->own_cue = false;
    if (mark != ' ')
        scanner->after_colon = mark == ':' || mark == '=';
    // A prompt or an aside ends with its colon, for the answer may follow on the same line.
    if (mark == ':' && (next->cue == CUE_PROMPT || next->cue == CUE_ASIDE))
        scanner->cue_from_line_above = true;
    if (mark == '\n') {
        next->after_blank |= !scanner->line_used;
        next->starts_line = scanner->cue_from_line_above = true;
        next->near_ellipsis = scanner->line_used = false;
        if (!next->own_cue) {
            next->cue = CUE_NONE;
            next->final = false;
        }
    }
    if (mark != ' ' && mark != '-')
        next->gap = mixed(next->gap, mark);
}

static bool take_token(Scanner *scanner, Token token, size_t length) {
    token.name = name_hash(scanner->at, length);
    scanner->at += length;
    scanner->line_used = true;
    scanner->cue_from_line_above = false;
    const Cue after = token.is_name ? CUE_NONE : cue_after_number(scanner->at);
    const bool counts = token.whole && (after == CUE_COUNT || after == CUE_DISK);
    const bool spent = token.own_cue && token.cue == CUE_TIME;
    if (after == CUE_UNIT || spent || counts) {
        while (!spent && *scanner->at == ' ')
            scanner->at++;
        while (!spent && is_ascii_letter(*scanner->at))
            scanner->at++;
        while (spent && (is_digit(*scanner->at) || *scanner->at == ':' || *scanner->at == '.'))
            scanner->at++;
        if (token.cue != CUE_SPAN && token.cue != CUE_ORDER) {
            scanner->next.cue = CUE_NONE;
            scanner->next.own_cue = false;
        }
        return true;
    }
    if (after == CUE_CASE) {
        token.cue = CUE_CASE;
        token.own_cue = true;
    }
    Tokens *const tokens = scanner->tokens;
    Token *const items = GROW_ARRAY(Token, tokens->items, &scanner->capacity, tokens->count + 1);
    if (!items)
        return false;
    tokens->items = items;
    items[tokens->count++] = token;
    scanner->next = (Token){.cue = token.cue == CUE_CASE ? CUE_NONE : token.cue, .final = token.final};
    return true;
}

bool tokens_read(const char *text, Notation notation, const ShelfList *list, Tokens *tokens) {
    *tokens = (Tokens){0};
    Scanner scanner = {.text = text, .at = text, .notation = notation, .tokens = tokens};
    scanner.next = (Token){.starts_line = true, .gap = mixed(0, '\n')};
    bool ok = gather_names(&scanner, list);
    while (ok && *scanner.at) {
        Token token = scanner.next;
        const size_t number = number_length(&scanner, &token);
        const size_t name = is_letter(*scanner.at) || is_digit(*scanner.at) ? name_length(&scanner) : 0;
        if (name > number) {
            token = scanner.next;
            token.is_name = true;
            token.value = NAN;
        }
        if (name || number)
            ok = take_token(&scanner, token, token.is_name ? name : number);
        else if (is_letter(*scanner.at))
            take_word(&scanner);
        else
            take_mark(&scanner);
    }
    free(scanner.names);
    return ok;
}

void precision_add(Precision *precision, const Token *token) {
    if (!isfinite(token->value))
        return;
    if (precision->finest_unit == 0 || token->unit < precision->finest_unit)
        precision->finest_unit = token->unit;
    if (token->digits > precision->digits)
        precision->digits = token->digits;
    precision->any_fraction |= !token->whole;
}

// A format keeps either so many decimals or so many significant digits, and may drop zeros from the end.
double precision_rounding(const Precision *precision, const Token *token) {
    if (!isfinite(token->value) || !isfinite(token->unit))
        return 0;
    const int digits =
        precision->any_fraction || precision->digits > DEFAULT_DIGITS ? precision->digits : DEFAULT_DIGITS;
    const double by_digits = token->digits ? token->unit * pow(10, token->digits - digits) : 0;
    const double by_decimals = precision->any_fraction ? precision->finest_unit : 0;
    return cs_min(token->unit, cs_max(by_digits, by_decimals)) / 2;
}

double token_rounding(const Token *token) {
    Precision precision = {0};
    precision_add(&precision, token);
    return precision_rounding(&precision, token);
}
