// The numbers and disk names in a solver's output, each with what the words round it say.
#ifndef COINSHELF_JUDGE_ANSWER_TOKENS_H
#define COINSHELF_JUDGE_ANSWER_TOKENS_H

#include "core/shelf.h"
#include "judge/answer_words.h"

typedef struct {
    double value;       // NAN for a name
    double name;        // the hash of its text, see name_hash
    double unit;        // the worth of its last digit
    uint32_t words;     // a hash of the words since the token before; 0 for none
    uint32_t gap;       // the same with the punctuation and line ends
    int digits;         // significant ones
    Cue cue;            // from the words before it, which hold to the end of the line
    bool own_cue;       // no other token stands between it and those words
    bool final;         // its line says "shortest", "final" or the like
    bool is_name;       // and so no number
    bool whole;         // printed without a fraction
    bool starts_line;   // as the first token
    bool after_blank;   // a line without words or tokens comes before it
    bool heading;       // as in "radius 2:", "x[2]" or "r2"
    bool words_follow;  // on its line, before the next token
    bool near_ellipsis; // its list may be cut short
} Token;

typedef struct {
    Token *items;
    size_t count;
} Tokens;

// How numbers are written. `thousands` is 0 for no mark.
typedef struct {
    char point, thousands;
} Notation;

// UTF-8 with a zero at its end, without colours and with \n for line ends. NULL when out of memory.
char *plain_text(const char *bytes, size_t size);

// A whole number, so that names can be sorted and matched as radii are.
double name_hash(const char *text, size_t length);

// Leaves out timings and counters. Returns false when out of memory. Free the items either way.
bool tokens_read(const char *text, Notation notation, const ShelfList *list, Tokens *tokens);

// The most digits seen among numbers that one format printed. Starts as {0}.
typedef struct {
    double finest_unit;
    int digits;
    bool any_fraction;
} Precision;

void precision_add(Precision *precision, const Token *token);
// How far printing may have moved this one of them.
double precision_rounding(const Precision *precision, const Token *token);
// The same for a number with none to compare it with.
double token_rounding(const Token *token);

#endif
