// Cuts a printout into tokens: its numbers and disk labels, each with what the text round it says.
// The wording of a token is the clause that leads up to it, such as "best span".
#ifndef COINSHELF_JUDGE_PRINTOUT_TOKENS_H
#define COINSHELF_JUDGE_PRINTOUT_TOKENS_H

#include "base/slice.h"
#include "io/page.h"
#include "judge/printout/numbers.h"
#include "judge/printout/words.h"

// Whether a token is the first number after the text that the user named.
typedef enum { NOT_ASKED_FOR, ASKED_WITHIN_LINE, ASKED_AT_LINE_START } Asked;

// Tokens that differ only in their place and their digits share one of these.
typedef struct {
    uint32_t length;
    uint32_t wording; // a hash of the words since the token before; 0 for none
    uint32_t gap;     // the same with the punctuation and line ends
    Cues cues;        // what those words say
    Cues last_word;   // what the last of them says, fillers aside
    uint8_t asked;    // an Asked
    bool is_label;
    bool starts_line;   // as its first token
    bool after_blank;   // an empty line comes before it
    bool after_bracket; // a bracket stands between it and the token before
    bool heading;       // it numbers something, as in "radius 2:", "x[2]" or "r2"
    bool words_follow;  // on its line, before the next token
    bool near_ellipsis; // so its list may be cut short
} Token;

// A printout may have a token in every second byte, so this is all that is kept for each.
typedef struct {
    uint32_t start, kind;
} TokenPlace;

typedef struct {
    TokenPlace *items;
    size_t count;
    Token *kinds;
    const char *text;
    Comma comma;
} Tokens;

static inline const Token *token_at(Tokens tokens, size_t i) {
    return &tokens.kinds[tokens.items[i].kind];
}

Slice token_text(Tokens tokens, size_t i);
// Reads it from the text again. The value is NAN for a label.
PrintedNumber token_number(Tokens tokens, size_t i);

// Leaves out numbers with a unit, as in "12 ms" or "3 disks". `span_after` may be NULL. The tokens point into
// the text. Returns false when out of memory. Free the items and the kinds either way.
bool tokens_read(const char *text, const PageList *list, const char *span_after, Tokens *tokens);

// Whether a token goes on a list in its line: only a separator stands between it and the one before.
static inline bool continues_list(Tokens tokens, size_t i) {
    const Token *const token = i > 0 && i < tokens.count ? token_at(tokens, i) : NULL;
    return token && !token->starts_line && !token->wording && !token->after_bracket &&
           !token_at(tokens, i - 1)->heading;
}

// A whole number, so that labels can be sorted and matched as radii are.
double label_hash(Slice label);

#endif
