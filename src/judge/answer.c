#include "judge/answer.h"

#include "base/memory.h"
#include "judge/answer_shelf.h"
#include "judge/answer_split.h"

// "1,234" is two numbers, a thousand or a fraction. The output is read each way, and the first wins a tie.
static const Notation notations[] = {{'.', 0}, {',', 0}, {'.', ','}, {',', '.'}, {',', ' '}, {'.', ' '}};

typedef struct {
    Tokens tokens;
    Tokens *shares; // by shelf
    double sense;
} Attempt;

static void attempt_free(Attempt *attempt) {
    free(attempt->tokens.items);
    free(attempt->shares);
}

static bool stands_in_number(const char *text, char mark, size_t digits_after) {
    for (const char *at = text; *at; at++) {
        if (at[0] < '0' || at[0] > '9' || at[1] != mark)
            continue;
        size_t digits = 0;
        while (digits < digits_after && at[2 + digits] >= '0' && at[2 + digits] <= '9')
            digits++;
        if (digits == digits_after)
            return true;
    }
    return false;
}

static bool may_be_in(const char *text, Notation notation) {
    return (notation.point == '.' || stands_in_number(text, notation.point, 1)) &&
           (!notation.thousands || stands_in_number(text, notation.thousands, 3));
}

static bool rate(Attempt *attempt, const ShelfList *list, coinshelf_algorithm task) {
    for (size_t i = 0; i < list->count; i++) {
        Understanding understanding;
        if (!shelf_answer_read(attempt->shares[i], &list->shelves[i], task, NULL, &understanding))
            return false;
        attempt->sense += understanding.sense;
    }
    return true;
}

static bool choose_notation(const char *text, const ShelfList *list, coinshelf_algorithm task,
                            Attempt *best) {
    bool ok = true;
    for (size_t i = 0; ok && i < COUNT_OF(notations); i++) {
        if (!may_be_in(text, notations[i]))
            continue;
        Attempt attempt = {.shares = NEW_ZEROED(Tokens, list->count)};
        ok = attempt.shares && tokens_read(text, notations[i], list, &attempt.tokens) &&
             tokens_split(attempt.tokens, list, attempt.shares) && rate(&attempt, list, task);
        if (ok && (i == 0 || attempt.sense > best->sense)) {
            attempt_free(best);
            *best = attempt;
        } else {
            attempt_free(&attempt);
        }
    }
    return ok;
}

// One format printed all the spans, so together they show how many digits it keeps.
static void set_roundings(const Understanding *read, size_t count, Answer *answers) {
    Precision precision = {0};
    size_t spans = 0;
    for (size_t i = 0; i < count; i++) {
        if (read[i].span) {
            precision_add(&precision, read[i].span);
            spans++;
        }
    }
    const bool may_round_to_whole = spans > 1 && !precision.any_fraction && precision.finest_unit == 1;
    for (size_t i = 0; i < count; i++)
        if (read[i].span)
            answers[i].span_rounding =
                may_round_to_whole ? 0.5 : precision_rounding(&precision, read[i].span);
}

// A solver numbers its disks in the same way on every shelf.
static void rule_out_sorted_copy(const Understanding *read, size_t count, Answer *answers) {
    bool rising = true, falling = true;
    for (size_t i = 0; i < count; i++) {
        rising &= !read[i].refutes_sorted_copy[0];
        falling &= !read[i].refutes_sorted_copy[1];
    }
    for (size_t i = 0; i < count; i++)
        answers[i].sorted_copy &= rising || falling;
}

bool answers_read(const char *bytes, size_t size, const ShelfList *list, const AnswerOptions *options,
                  Answer *answers) {
    (void)options;
    const coinshelf_algorithm task = COINSHELF_BEST;
    for (size_t i = 0; i < list->count; i++)
        answers[i] = (Answer){0};
    char *const text = plain_text(bytes, size);
    Understanding *const read = NEW_ZEROED(Understanding, list->count);
    Attempt best = {0};
    bool ok = text && read && choose_notation(text, list, task, &best) && best.shares;
    for (size_t i = 0; ok && i < list->count; i++)
        ok = shelf_answer_read(best.shares[i], &list->shelves[i], task, &answers[i], &read[i]);
    if (ok) {
        set_roundings(read, list->count, answers);
        rule_out_sorted_copy(read, list->count, answers);
    }
    attempt_free(&best);
    free(read);
    free(text);
    return ok;
}

void answer_free(Answer *answer) {
    free(answer->order);
    free(answer->x);
    *answer = (Answer){0};
}
