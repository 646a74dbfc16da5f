// The fuzz target for the reader of printouts. An input is three bytes that choose the shelves and the
// options, then the text.
#include "fuzz/target.h"

#include "base/memory.h"
#include "judge/answer.h"
#include "judge/printout/printout.h"
#include "support/pages.h"

#include <string.h>

enum { SHELVES_BYTE, WORDS_BYTE, ENCODING_BYTE, OPTION_BYTES };
enum { MOST_SHELVES = 3, MOST_DISKS = 5 };

static PageList choose_shelves(uint8_t byte) {
    static const double radii[][MOST_SHELVES][MOST_DISKS + 1] = {
        {{5, 1, 5}}, {{2}}, {{1, 2}}, {{5, 5, 1}, {4, 9}, {2}}, {{500, 0.5, 2, 3, 1}}, {{1, 1}, {1, 1}}};
    const double(*const chosen)[MOST_DISKS + 1] = radii[choice(byte, COUNT_OF(radii))];
    PageList list = {0};
    for (size_t i = 0; i < MOST_SHELVES && chosen[i][0] > 0; i++) {
        Shelf *const shelf = shelf_of_page(page_list_add(&list));
        for (const double *radius = chosen[i]; *radius > 0; radius++)
            REQUIRE(shelf && shelf_append(shelf, *radius));
    }
    return list;
}

static void require_sound(const Answer *answer, size_t count) {
    unsigned seen = 0;
    for (size_t i = 0; answer->order && i < count; i++) {
        seen |= 1U << answer->order[i];
        REQUIRE(!answer->x || isfinite(answer->x[i]));
    }
    REQUIRE(seen == (answer->order ? (1U << count) - 1 : 0));
    REQUIRE(answer->order || !answer->x);
    REQUIRE(answer->rival_count != 1 && answer->rival_count <= answer->candidate_count);
    REQUIRE(answer->rival_count == 0 || (answer->doubt.text[0] && !answer->has_span));
    REQUIRE(!answer->has_span || answer->span == answer->candidates[0].value || isnan(answer->span));
    for (size_t i = 0; i < answer->candidate_count; i++)
        REQUIRE(memchr(answer->candidates[i].words, 0, CANDIDATE_WORDS_BYTES));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const words[] = {NULL, "span", "", "1:"}, *const encodings[] = {NULL, "gbk", "cp1258"};
    if (size < OPTION_BYTES)
        return 0;
    PageList list = choose_shelves(data[SHELVES_BYTE]);
    const AnswerOptions options = {words[choice(data[WORDS_BYTE], COUNT_OF(words))],
                                   encodings[choice(data[ENCODING_BYTE], COUNT_OF(encodings))]};
    Answer answers[MOST_SHELVES];
    REQUIRE(answers_read((const char *)data + OPTION_BYTES, size - OPTION_BYTES, &list, &options, answers));
    for (size_t i = 0; i < list.count; i++) {
        require_sound(&answers[i], list.pages[i].shelf.count);
        answer_free(&answers[i]);
    }
    page_list_free(&list);
    return 0;
}
