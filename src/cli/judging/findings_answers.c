#include "cli/judging/findings.h"

enum { MOST_SHOWN = 20, RATIO_DIGITS = 5 };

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

static bool write_verdicts(FILE *file, const JudgedAnswers *judged) {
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

double answer_ratio(const Judgement *judgement) {
    const bool valid = !verdict_is_wrong(judgement->verdict) || judgement->verdict == VERDICT_TOO_LONG;
    const double ratio = judgement->claimed / judgement->shortest_found;
    // Rounding, or a span that our search did not reach, must not read as better than optimal.
    return valid && isfinite(ratio) ? cs_max(1, ratio) : NAN;
}

Ratios answer_ratios(const JudgedAnswers *judged) {
    Ratios ratios = {.worst = NAN, .mean = NAN};
    double sum = 0;
    for (size_t i = 0; i < judged->list->count; i++) {
        const double ratio = answer_ratio(&judged->judgements[i]);
        if (isnan(ratio))
            continue;
        if (ratios.count++ == 0 || ratio > ratios.worst) {
            ratios.worst = ratio;
            ratios.worst_index = i;
        }
        if (isnan(judged->judgements[i].expected))
            ratios.unproved++;
        sum += ratio;
        ratios.mean = sum / (double)ratios.count;
    }
    return ratios;
}

static Phrase ratio_text(double ratio, bool unproved) {
    return phrase("%s%s", unproved ? "at least " : "", phrase_number(ratio, RATIO_DIGITS).text);
}

static bool write_ratios(FILE *file, const JudgedAnswers *judged) {
    bool written = putc('\n', file) != EOF;
    for (size_t i = 0; written && i < judged->list->count; i++) {
        const double ratio = answer_ratio(&judged->judgements[i]);
        const bool unproved = isnan(judged->judgements[i].expected);
        written =
            (isnan(ratio) ? fprintf(file, "Shelf %zu: no ratio, for want of a valid answer.\n", i + 1)
                          : fprintf(file, "Shelf %zu: ratio %s%s.\n", i + 1, ratio_text(ratio, unproved).text,
                                    unproved ? "; the shortest span is not proved" : "")) > 0;
    }
    const Ratios ratios = answer_ratios(judged);
    return written && (ratios.count == 0 || judged->list->count == 1 ||
                       fprintf(file, "The worst ratio is %s, on shelf %zu. The mean of %zu is %s.\n",
                               ratio_text(ratios.worst, ratios.unproved > 0).text, ratios.worst_index + 1,
                               ratios.count, ratio_text(ratios.mean, ratios.unproved > 0).text) > 0);
}

bool write_answers_text(FILE *file, const void *context) {
    const JudgedAnswers *const judged = ((const Findings *)context)->judged;
    return write_verdicts(file, judged) && (judged->options.within == 0 || write_ratios(file, judged));
}
