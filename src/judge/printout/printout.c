#include "judge/printout/printout.h"

#include "base/memory.h"
#include "base/quote.h"
#include "judge/printout/arrangement.h"
#include "judge/printout/shares.h"
#include "judge/printout/span.h"
#include "judge/printout/text.h"

#include <string.h>

typedef struct {
    char *text, *span_after; // as plain text; the second may be NULL
    bool garbled;            // The text is not Unicode, and its encoding was not named.
    Tokens tokens;
    Tokens *shares;       // by shelf
    PrintedNumber *spans; // by shelf, for those that have one
} PrintoutReader;

static bool list_candidates(Tokens tokens, const SpanChoice *choice, Answer *answer) {
    answer->candidates = NEW_ZEROED(SpanCandidate, choice->count);
    if (!answer->candidates)
        return false;
    answer->candidate_count = choice->count;
    answer->rival_count = choice->rival_count;
    for (size_t i = 0; i < choice->count; i++) {
        const PrintedNumber number = token_number(tokens, choice->candidates[i]);
        const Slice words = words_before(tokens, choice->candidates[i]);
        answer->candidates[i] = (SpanCandidate){number.value, number_rounding(number), number.whole, {0}};
        memcpy(answer->candidates[i].words, words.start, slice_length(words));
    }
    return true;
}

static void describe_rivals(Answer *answer) {
    Phrase *const text = &answer->doubt;
    *text = phrase("its span could be ");
    for (size_t i = answer->rival_count; i-- > 0;) {
        const SpanCandidate *const rival = &answer->candidates[i];
        phrase_append(text, "%s", phrase_exact(rival->value).text);
        if (rival->words[0])
            phrase_append(text, " after \"%s\"", rival->words);
        phrase_append(text, "%s", i > 1 ? ", " : i == 1 ? " or " : ". ");
    }
    Phrase options = {""};
    for (size_t i = answer->rival_count; i-- > 0;) {
        const Phrase option = phrase("--span-after %s", shell_word(answer->candidates[i].words).text);
        if (!strstr(options.text, option.text))
            phrase_append(&options, "%s%s", options.text[0] ? " or " : "", option.text);
    }
    if (strcmp(options.text, "--span-after ''") != 0)
        phrase_append(text, "Say which, with %s.", options.text);
    else
        phrase_append(text, "Make it print a word such as \"span\" before the right one.");
}

// Says what was not used, where that could change the verdict.
static void describe_rest(const PrintoutReader *reader, const Lists *lists, Answer *answer) {
    const size_t count = lists->shelf->count;
    if (reader->span_after && !answer->has_span)
        phrase_append(&answer->taken_as, "%sno span, as no number follows \"%s\"",
                      answer->taken_as.text[0] ? ", and " : "", reader->span_after);
    if (!answer->has_span || answer->order || answer->wrong_disks || count < 2 ||
        lists->tokens.count <= count)
        return;
    phrase_append(&answer->taken_as,
                  "; the other numbers were left out, as they are not clearly an order or positions");
    if (reader->garbled)
        phrase_append(&answer->taken_as,
                      ". The output is not UTF-8, and --encoding would let its words be read");
}

static bool read_shelf(PrintoutReader *reader, size_t index, const Shelf *shelf, Answer *answer) {
    Lists lists;
    lists_find(&lists, reader->shares[index], shelf);
    const SpanChoice choice = lists.out_of_memory ? (SpanChoice){0} : span_choose(&lists, reader->span_after);
    lists.out_of_memory |= !list_candidates(lists.tokens, &choice, answer);
    const size_t at = choice.candidates[0];
    const SpanToken *const span = choice.found ? &(SpanToken){at, token_number(lists.tokens, at)} : NULL;
    if (span) {
        reader->spans[index] = span->number;
        answer->has_span = true;
        answer->announced = token_at(lists.tokens, at)->cues & CUES_ANNOUNCING;
        answer->span = span->number.value;
        answer->whole_span = span->number.whole && span->number.unit == 1;
        answer->taken_as = phrase("%s as the span", phrase_exact(answer->span).text);
    }
    if (answer->rival_count > 0) {
        describe_rivals(answer);
    } else if (!lists.out_of_memory) {
        arrangement_read(&lists, span, answer);
        describe_rest(reader, &lists, answer);
    }
    lists_free(&lists);
    return !lists.out_of_memory;
}

// One format printed all the spans, so together they show how many digits it keeps.
static void set_roundings(const PrintedNumber *spans, size_t count, Answer *answers) {
    Precision precision = {0};
    size_t printed = 0;
    for (size_t i = 0; i < count; i++) {
        if (answers[i].has_span)
            precision_add(&precision, spans[i]);
        printed += answers[i].has_span;
    }
    const bool may_round_to_whole = printed > 1 && !precision.any_fraction && precision.finest_unit == 1;
    for (size_t i = 0; i < count; i++)
        if (answers[i].has_span)
            answers[i].span_rounding = may_round_to_whole ? 0.5 : precision_rounding(&precision, spans[i]);
}

// A solver numbers its disks in the same way on every shelf.
static void rule_out_sorted_copy(size_t count, Answer *answers) {
    bool rising = true, falling = true;
    for (size_t i = 0; i < count; i++) {
        const bool tells = answers[i].has_span && answers[i].order;
        rising &= !tells || answers[i].fits_sorted[0];
        falling &= !tells || answers[i].fits_sorted[1];
    }
    for (size_t i = 0; i < count; i++)
        answers[i].sorted_copy &= rising || falling;
}

static bool read_shelves(PrintoutReader *reader, const PageList *list, Answer *answers) {
    const bool shared = tokens_share_out(reader->tokens, list, reader->shares);
    for (size_t i = 0; i < list->count; i++) {
        if (!shared)
            answers[i].doubt =
                phrase("it is not clear which lines are for which shelf. Make it print \"Case %zu:\" "
                       "before those for this one.",
                       i + 1);
        else if (!read_shelf(reader, i, &list->pages[i].shelf, &answers[i]))
            return false;
    }
    set_roundings(reader->spans, list->count, answers);
    rule_out_sorted_copy(list->count, answers);
    return true;
}

bool answers_read(const char *bytes, size_t size, const PageList *list, const AnswerOptions *options,
                  Answer *answers) {
    for (size_t i = 0; i < list->count; i++)
        answers[i] = (Answer){0};
    PrintoutReader reader = {.shares = NEW_ZEROED(Tokens, list->count),
                             .spans = NEW_ZEROED(PrintedNumber, list->count)};
    if (options->span_after)
        reader.span_after = plain_text(slice_of(options->span_after), options->encoding, &reader.garbled);
    reader.text =
        plain_text(size ? (Slice){bytes, bytes + size} : slice_of(""), options->encoding, &reader.garbled);
    const bool ok = reader.text && reader.shares && reader.spans &&
                    (reader.span_after || !options->span_after) &&
                    tokens_read(reader.text, list, reader.span_after, &reader.tokens) &&
                    read_shelves(&reader, list, answers);
    free(reader.tokens.items);
    free(reader.tokens.kinds);
    free(reader.shares);
    free(reader.spans);
    free(reader.span_after);
    free(reader.text);
    return ok;
}
