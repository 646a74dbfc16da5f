// Reading an instance of 3-Partition, and its conditions.
#include "core/hardness/reduction.h"

#include <inttypes.h>
#include <string.h>

// A triple that is one too heavy adds 0.0068 / B to a span of 2(m + 1). With B(m + 1) up to this, that is
// over ten times CS_PROOF_TOLERANCE of the span.
enum { MOST_TARGET_TIMES_FRAMES = 300000 };

enum { LONGEST_QUOTE = 40 };

#define WHY_LIMITED "or a near miss would come too close to the 1e-9 within which spans count as equal"

static bool add_word(CsIntegers *integers, const char *word, size_t length, Phrase *fault) {
    uint32_t value = 0;
    const bool digits = strspn(word, "0123456789") == length;
    for (size_t i = 0; digits && i < length && value <= MOST_TARGET_TIMES_FRAMES; i++)
        value = 10 * value + (uint32_t)(word[i] - '0');
    const Phrase quote = phrase_excerpt(word, length, LONGEST_QUOTE);
    if (value == 0) {
        *fault = phrase("\"%s\" is not a positive whole number", quote.text);
    } else if (value > MOST_TARGET_TIMES_FRAMES) {
        *fault = phrase("%s is too large: B(m + 1) must be at most %s, " WHY_LIMITED, quote.text,
                        phrase_count(MOST_TARGET_TIMES_FRAMES).text);
    } else if (integers->count == CS_MOST_INTEGERS) {
        *fault = phrase("more than the limit of %s integers", phrase_count(CS_MOST_INTEGERS).text);
    } else {
        integers->values[integers->count++] = value;
        return true;
    }
    return false;
}

bool cs_integers_add(CsIntegers *integers, const char *text, Phrase *fault) {
    static const char separators[] = " ,\t\r\n";
    for (text += strspn(text, separators); *text; text += strspn(text, separators)) {
        const size_t length = strcspn(text, separators);
        if (!add_word(integers, text, length, fault))
            return false;
        text += length;
    }
    return true;
}

bool cs_integers_valid(const CsIntegers *integers, Phrase *fault) {
    const size_t triples = integers->count / 3;
    if (triples == 0 || integers->count % 3 != 0) {
        *fault = phrase("3-Partition needs 3m integers (3, 6, 9 …), not %zu", integers->count);
        return false;
    }
    uint64_t sum = 0;
    for (size_t i = 0; i < integers->count; i++)
        sum += integers->values[i];
    if (sum % triples != 0) {
        *fault = phrase("the sum must be m·B, but %" PRIu64 " is not a multiple of m = %zu", sum, triples);
        return false;
    }
    const uint64_t target = sum / triples;
    for (size_t i = 0; i < integers->count; i++) {
        const uint64_t value = integers->values[i];
        const bool small = 4 * value <= target;
        if (small || 2 * value >= target) {
            *fault = phrase("every integer must lie strictly between B/4 and B/2, but with B = %" PRIu64
                            ", %" PRIu64 " is not %s = %s",
                            target, value, small ? "above B/4" : "below B/2",
                            phrase_exact((double)target / (small ? 4 : 2)).text);
            return false;
        }
    }
    if (target * (triples + 1) <= MOST_TARGET_TIMES_FRAMES)
        return true;
    *fault = phrase("B = %" PRIu64 " is too large: with m = %zu it must be at most %zu, " WHY_LIMITED, target,
                    triples, MOST_TARGET_TIMES_FRAMES / (triples + 1));
    return false;
}
