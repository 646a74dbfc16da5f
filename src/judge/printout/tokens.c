#include "judge/printout/tokens.h"

#include "base/memory.h"
#include "base/random.h"

#include <string.h>

// A label may have spaces in it. Each further word is another look-up, so only a few are tried.
enum { MOST_WORDS_IN_LABEL = 6 };
// A kind that has dropped out of a table of this size is merely stored again.
enum { RECENT_KINDS = 1 << 16 };

_Static_assert(sizeof(Token) == 5 * sizeof(uint32_t) + 8,
               "Tokens are compared as bytes, so none may be padding");

typedef struct {
    const char *text, *at;
    double *labels; // the hashes of all disks' labels, ascending
    size_t label_count, longest_label;
    const char *span_after, *next_asked; // the user's text, and where it next stands; or NULL
    Token next;                          // what has been gathered for the coming token
    bool line_used;                      // by a word or a token
    bool clause_ended;                   // so the next word starts a new wording
    bool after_colon;
    Tokens *tokens;
    Token last;       // Words after it may still change it, so it has no kind yet.
    uint32_t *recent; // kinds by their hash
    size_t recent_count, capacity, kind_count, kind_capacity;
} Scanner;

static bool is_ascii_letter(char byte) {
    return is_letter(byte) && !(byte & 0x80);
}

static uint32_t mixed(uint32_t hash, char byte) {
    return (hash ^ (unsigned char)byte) * 16777619U + 1;
}

double label_hash(Slice label) {
    uint64_t hash = 0;
    for (const char *at = label.start; at < label.end; at++)
        hash = cs_scramble(hash + (unsigned char)*at);
    return (double)(hash >> 12);
}

static int compare_doubles(const void *one, const void *other) {
    const double a = *(const double *)one, b = *(const double *)other;
    return (a > b) - (a < b);
}

static bool gather_labels(Scanner *scanner, const PageList *list) {
    size_t total = 0;
    for (size_t i = 0; i < list->count; i++)
        total += list->pages[i].shelf.count;
    scanner->labels = NEW_ARRAY(double, total);
    if (!scanner->labels)
        return false;
    for (const Page *page = list->pages; page < list->pages + list->count; page++) {
        const Shelf *const shelf = &page->shelf;
        for (size_t slot = 0; slot < shelf->count; slot++) {
            const Label label = labels_get(&shelf->labels, shelf->id[slot]);
            scanner->labels[scanner->label_count++] = label_hash(slice_of(label.text));
            if (strlen(label.text) > scanner->longest_label)
                scanner->longest_label = strlen(label.text);
        }
    }
    qsort(scanner->labels, total, sizeof(double), compare_doubles);
    return true;
}

// The length of the longest label that starts here, or 0.
static size_t label_length(const Scanner *scanner) {
    const char *const at = scanner->at;
    size_t found = 0, words = 0;
    for (size_t length = 1; length <= scanner->longest_label && at[length - 1]; length++) {
        if (is_letter(at[length]) || is_digit(at[length]))
            continue;
        const double hash = label_hash((Slice){at, at + length});
        if (bsearch(&hash, scanner->labels, scanner->label_count, sizeof hash, compare_doubles))
            found = length;
        if (++words == MOST_WORDS_IN_LABEL)
            break;
    }
    return found;
}

// The last token, if it stands on the line that is being read.
static Token *token_on_line(Scanner *scanner) {
    return scanner->next.starts_line ? NULL : &scanner->last;
}

static void take_word(Scanner *scanner) {
    const char *const word = scanner->at;
    Token *const next = &scanner->next, *const last = token_on_line(scanner);
    if (scanner->clause_ended)
        next->wording = next->cues = 0;
    // The x of "6 x 7.5" names no position, as that of "disk 6 x 7.5" does.
    const bool times_sign = last && !next->wording && !(last->cues & (CUE_DISK | CUE_POSITION)) &&
                            word[0] == 'x' && is_digit(word[1 + (word[1] == ' ')]);
    // A capital after a small letter starts a new word, as in "bestOrder".
    do {
        next->wording = mixed(next->wording, *scanner->at);
        next->gap = mixed(next->gap, *scanner->at++);
    } while (is_letter(*scanner->at) &&
             !(scanner->at[-1] >= 'a' && *scanner->at >= 'A' && *scanner->at <= 'Z'));
    const Cues own = times_sign ? 0 : cues_of_word(word, (size_t)(scanner->at - word));
    next->cues |= own & ~(Cues)(CUE_FILLER | CUE_ABOUT);
    if (own != CUE_FILLER)
        next->last_word = own;
    if (last)
        last->words_follow = true;
    scanner->line_used = true;
    scanner->clause_ended = scanner->after_colon = false;
}

// In "20 is the span (6 tries)" the words are about the number before them.
static void close_trailing_words(Scanner *scanner) {
    Token *const next = &scanner->next, *const last = token_on_line(scanner);
    if (!last || scanner->after_colon)
        return;
    if (last->starts_line && !last->wording && !(next->cues & CUE_PROMPT))
        last->cues |= next->cues;
    next->wording = next->cues = 0;
}

// Words announce a number on the next line only if they end in a colon.
static void end_line(Scanner *scanner) {
    Token *const next = &scanner->next;
    close_trailing_words(scanner);
    if (!scanner->after_colon || !next->wording)
        next->cues &= next->wording ? ~(Cues)CUES_ANNOUNCING : 0;
    next->after_blank |= !scanner->line_used;
    next->starts_line = scanner->clause_ended = true;
    next->near_ellipsis = scanner->line_used = false;
}

static void take_mark(Scanner *scanner) {
    Token *const next = &scanner->next, *const last = token_on_line(scanner);
    const char mark = *scanner->at++;
    if (mark == '~' || (mark == '.' && *scanner->at == '.')) {
        next->near_ellipsis = true;
        if (last && !next->wording)
            last->near_ellipsis = true;
    }
    next->after_bracket |= strchr("()[]{}", mark) != NULL;
    scanner->clause_ended |= strchr(",;.!?", mark) || (mark == ':' && next->cues & (CUE_PROMPT | CUE_INPUT));
    if (mark == '(' && last && last->starts_line && !last->wording)
        close_trailing_words(scanner);
    if (mark == '\n')
        end_line(scanner);
    else if (mark != ' ')
        scanner->after_colon = mark == ':' || mark == '=';
    if (mark != ' ' && mark != '-')
        next->gap = mixed(next->gap, mark);
}

// Passes the places where the user's text ends before this number, and says whether there was one.
static Asked take_asked(Scanner *scanner) {
    Asked asked = NOT_ASKED_FOR;
    for (const char *found;
         (found = scanner->next_asked) && found + strlen(scanner->span_after) <= scanner->at;) {
        const char *start = found;
        while (start > scanner->text && start[-1] == ' ')
            start--;
        if (start == scanner->text || start[-1] == '\n')
            asked = ASKED_AT_LINE_START;
        else if (!asked && !(is_ascii_letter(found[-1]) && is_ascii_letter(*found)))
            asked = ASKED_WITHIN_LINE;
        scanner->next_asked = strstr(found + 1, scanner->span_after);
    }
    return asked;
}

static bool is_heading(const Scanner *scanner, const Token *token, bool whole) {
    const char *const start = scanner->at, *const after = start + token->length;
    const bool subscript = start > scanner->text && start[-1] == '[' && *after == ']';
    const char before = *(start - subscript > scanner->text ? start - subscript - 1 : " ");
    return whole && (is_ascii_letter(before) || before == '#' || *after == ':' ||
                     (token->starts_line && *after == '.' && after[1] == ' '));
}

static bool store_last(Scanner *scanner) {
    Tokens *const tokens = scanner->tokens;
    const Token *const last = &scanner->last;
    if (tokens->count == 0)
        return true;
    uint32_t hash = 0;
    for (size_t i = 0; i < sizeof *last; i++)
        hash = mixed(hash, ((const char *)last)[i]);
    uint32_t *const kind = &scanner->recent[hash % scanner->recent_count];
    if (scanner->kind_count == 0 || memcmp(&tokens->kinds[*kind], last, sizeof *last) != 0) {
        Token *const kinds =
            GROW_ARRAY(Token, tokens->kinds, &scanner->kind_capacity, scanner->kind_count + 1);
        if (!kinds)
            return false;
        tokens->kinds = kinds;
        *kind = (uint32_t)scanner->kind_count++;
        kinds[*kind] = *last;
    }
    tokens->items[tokens->count - 1].kind = *kind;
    return true;
}

static bool take_token(Scanner *scanner, Token token, bool whole) {
    const uint32_t start = (uint32_t)(scanner->at - scanner->text);
    token.asked = (uint8_t)(token.is_label ? NOT_ASKED_FOR : take_asked(scanner));
    token.heading = is_heading(scanner, &token, whole);
    scanner->at += token.length;
    scanner->line_used = true;
    scanner->clause_ended = scanner->after_colon = false;
    const Cues after = token.is_label || token.asked ? 0 : cues_after_number(scanner->at);
    if (after == CUE_TIME || (after == CUE_COUNT && whole)) {
        scanner->at += *scanner->at == ' ';
        while (is_ascii_letter(*scanner->at))
            scanner->at++;
        // What announced "the span for 3 disks" still waits for its number.
        scanner->next.cues &= token.cues & (CUE_TIME | CUE_COUNT) ? 0 : CUES_ANNOUNCING | CUE_ORDER | CUE_TRY;
        return true;
    }
    token.cues |= after & CUE_CASE;
    Tokens *const tokens = scanner->tokens;
    if (!store_last(scanner))
        return false;
    TokenPlace *const items = GROW_ARRAY(TokenPlace, tokens->items, &scanner->capacity, tokens->count + 1);
    if (!items)
        return false;
    tokens->items = items;
    items[tokens->count++] = (TokenPlace){.start = start};
    scanner->last = token;
    scanner->next = (Token){.cues = token.cues & (token.heading ? CUES_ANNOUNCING | CUE_TRY : CUE_TRY)};
    return true;
}

// The length of a date such as 2024-05-01, or of a time such as 0:00:01.5; or 0.
static size_t stamp_length(const char *at) {
    static const char digits[] = "0123456789";
    const size_t first = strspn(at, digits);
    const char mark = at[first];
    if (!(mark == ':' ? first == 1 || first == 2 : mark == '-' && first == 4) ||
        strspn(at + first + 1, digits) != 2 || at[first + 3] != mark || strspn(at + first + 4, digits) != 2)
        return 0;
    const char *const end = at + first + sizeof ":00:00" - 1;
    return (size_t)(end - at) + (*end == '.' || *end == ',' ? 1 + strspn(end + 1, digits) : 0);
}

bool tokens_read(const char *text, const PageList *list, const char *span_after, Tokens *tokens) {
    *tokens = (Tokens){.text = text, .comma = comma_of(text, list)};
    const size_t size = strlen(text), recent_count = cs_fewer(size + 1, RECENT_KINDS);
    Scanner scanner = {.text = text,
                       .at = text,
                       .recent = NEW_ZEROED(uint32_t, recent_count),
                       .recent_count = recent_count,
                       .span_after = span_after,
                       .next_asked = span_after && *span_after ? strstr(text, span_after) : NULL,
                       .next = {.starts_line = true, .gap = mixed(0, '\n')},
                       .tokens = tokens};
    bool ok = size <= UINT32_MAX && scanner.recent && gather_labels(&scanner, list);
    while (ok && *scanner.at) {
        PrintedNumber number;
        const size_t digits = number_scan(text, scanner.at, tokens->comma, &number);
        const size_t label = is_letter(*scanner.at) || is_digit(*scanner.at) ? label_length(&scanner) : 0;
        if (digits && stamp_length(scanner.at)) {
            scanner.at += stamp_length(scanner.at);
            scanner.next.cues = 0;
        } else if (digits || label) {
            Token token = scanner.next;
            token.is_label = label > digits;
            token.length = (uint32_t)(token.is_label ? label : digits);
            ok = take_token(&scanner, token, !token.is_label && number.whole);
        } else if (is_letter(*scanner.at)) {
            take_word(&scanner);
        } else {
            take_mark(&scanner);
        }
    }
    if (ok)
        end_line(&scanner);
    ok = ok && store_last(&scanner);
    free(scanner.labels);
    free(scanner.recent);
    return ok;
}

Slice token_text(Tokens tokens, size_t i) {
    const char *const start = tokens.text + tokens.items[i].start;
    return (Slice){start, start + token_at(tokens, i)->length};
}

PrintedNumber token_number(Tokens tokens, size_t i) {
    PrintedNumber number = {.value = NAN};
    if (!token_at(tokens, i)->is_label)
        number_scan(tokens.text, tokens.text + tokens.items[i].start, tokens.comma, &number);
    return number;
}
