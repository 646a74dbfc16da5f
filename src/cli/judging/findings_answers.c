#include "cli/judging/findings.h"

enum { MOST_SHOWN = 20 };

static Phrase describe_counts(const JudgedAnswers *judged) {
    const size_t count = judged->list->count;
    return phrase("%zu wrong, %zu undecided and %zu right, of %zu shelves.", judged->wrong_count,
                  judged->undecided_count, count - judged->wrong_count - judged->undecided_count, count);
}

static bool write_reading(FILE *file, const char *lead, const Answer *answer) {
    return !answer->taken_as.text[0] || fprintf(file, "%s %s.\n", lead, answer->taken_as.text) > 0;
}

static bool write_shelf(FILE *file, const JudgedAnswers *judged, size_t index) {
    const Shelf *const shelf = &judged->list->pages[index].shelf;
    const Answer *const answer = &judged->answers[index];
    const Judgement *const judgement = &judged->judgements[index];
    const Phrase where = judged->list->count > 1 ? phrase("shelf %zu, with ", index + 1) : phrase("%s", "");
    const Phrase cause = mistakes_text(likely_mistakes(judged, index), shelf, answer, &judged->options);
    return fprintf(file, "%s on %s%s, %s %s: %s\n", verdict_word(judgement->verdict), where.text,
                   phrase_counted(shelf->count, "disk").text, shelf->count == 1 ? "radius" : "radii",
                   radii_text(shelf, NULL).text, judgement->text.text) > 0 &&
           (!cause.text[0] || fprintf(file, "%s\n", cause.text) > 0) && write_reading(file, "Took", answer);
}

static bool write_wrong_shelves(FILE *file, const JudgedAnswers *judged) {
    size_t shown = 0;
    for (size_t i = 0; i < judged->list->count && shown < MOST_SHOWN; i++) {
        if (!verdict_is_wrong(judged->judgements[i].verdict))
            continue;
        shown++;
        if (putc('\n', file) == EOF || !write_shelf(file, judged, i))
            return false;
    }
    return (shown == judged->wrong_count || fprintf(file, "\nAnd %zu more; --format json lists them all.\n",
                                                    judged->wrong_count - shown) > 0) &&
           (judged->mistakes || fputs("\nNo usual mistake fits every wrong answer.\n", file) != EOF);
}

static bool write_first_undecided(FILE *file, const JudgedAnswers *judged) {
    for (size_t i = 0; i < judged->list->count; i++)
        if (judged->judgements[i].verdict == VERDICT_UNDECIDED)
            return putc('\n', file) != EOF && write_shelf(file, judged, i);
    return true;
}

bool write_answers_text(FILE *file, const void *context) {
    const JudgedAnswers *const judged = ((const Findings *)context)->judged;
    const size_t count = judged->list->count;
    if (count == 1)
        return write_shelf(file, judged, 0);
    if (judged->wrong_count + judged->undecided_count == 0)
        return fprintf(file, "Right on all %zu shelves.\n", count) > 0 &&
               (count == 0 || write_reading(file, "For the first, took", &judged->answers[0]));
    return fprintf(file, "%s\n", describe_counts(judged).text) > 0 &&
           (judged->wrong_count == 0 || write_wrong_shelves(file, judged)) &&
           write_first_undecided(file, judged);
}
