// Reading long printouts, against strtod on the same text in the same run.
#include "base/memory.h"
#include "base/random.h"
#include "judge/answer.h"
#include "judge/printout/printout.h"
#include "support/pages.h"

#include <stdio.h>
#include <time.h>

enum { SHORT_MIB = 4, LONG_MIB = 40, LONGEST_LINE = 64 };

static char *log_of(const char *before, const char *after, size_t *size) {
    char *const text = NEW_ARRAY(char, *size + 2 * (size_t)LONGEST_LINE);
    CsRandom random = {1};
    size_t length = 0;
    while (text && length < *size)
        length += (size_t)snprintf(text + length, LONGEST_LINE, "%s%.3f%s\n", before,
                                   21 + cs_random_unit(&random), after);
    if (text)
        *size = length + (size_t)snprintf(text + length, LONGEST_LINE, "answer: 20.000\n");
    return text;
}

static double seconds_since(clock_t start) {
    return (double)(clock() - start) / CLOCKS_PER_SEC;
}

// Returns the processor seconds, or a negative number after a failure or a wrong reading.
static double time_reading(const PageList *list, const char *before, const char *after, size_t size,
                           double *baseline) {
    char *const text = log_of(before, after, &size);
    if (!text)
        return -1;
    clock_t start = clock();
    double sum = 0;
    for (char *at = text, *end; *at; at = end + (end == at))
        sum += strtod(at, &end);
    *baseline = seconds_since(start);
    Answer answer;
    start = clock();
    const bool right =
        answers_read(text, size, list, &(AnswerOptions){0}, &answer) && answer.span == 20 && sum > 0;
    const double seconds = seconds_since(start);
    answer_free(&answer);
    free(text);
    return right ? seconds : -1;
}

int main(void) {
    static const char *const logs[][3] = {{"bare numbers", "", ""},
                                          {"tries with orders", "try ", " order 0 2 1"},
                                          {"prose", "the shelf looked at just now takes ", " in all"}};
    PageList list = {0};
    Shelf *const shelf = shelf_of_page(page_list_add(&list));
    bool done = shelf && shelf_append(shelf, 5) && shelf_append(shelf, 1) && shelf_append(shelf, 5);
    printf("\n%-20s %9s %9s %7s %9s\n", "Log", "4 MiB", "40 MiB", "Growth", "x strtod");
    for (size_t i = 0; done && i < COUNT_OF(logs); i++) {
        double baseline = 0;
        const double brief = time_reading(&list, logs[i][1], logs[i][2], (size_t)SHORT_MIB << 20, &baseline);
        const double lengthy = time_reading(&list, logs[i][1], logs[i][2], (size_t)LONG_MIB << 20, &baseline);
        done = brief > 0 && lengthy > 0;
        printf("%-20s %7.2f s %7.2f s %7.1f %9.1f\n", logs[i][0], brief, lengthy, lengthy / brief,
               lengthy / baseline);
    }
    page_list_free(&list);
    if (!done)
        (void)fputs("bench_printout: out of memory, or a wrong reading\n", stderr);
    return done ? EXIT_SUCCESS : EXIT_FAILURE;
}
