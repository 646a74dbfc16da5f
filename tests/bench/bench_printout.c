// Reading long printouts, against strtod on the same text in the same run.
#include "base/memory.h"
#include "base/random.h"
#include "judge/answer.h"
#include "judge/printout/printout.h"
#include "support/pages.h"

#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { SHORT_MIB = 4, LONG_MIB = 40, LONGEST_LINE = 64, PEAK_BYTES = 30000000, MOST_PEAK_RATIO = 8 };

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

// The peak counts the whole process, with the printout itself.
static bool write_peak(const PageList *list, const char *name, const char *before, const char *after) {
    size_t size = PEAK_BYTES;
    char *const text = before ? log_of(before, after, &size) : NEW_ARRAY(char, size);
    for (size_t i = 0; text && !before && i < size; i++)
        text[i] = i % 2 ? ' ' : '1';
    Answer answer = {0};
    struct rusage usage = {0};
    const bool read = text && answers_read(text, size, list, &(AnswerOptions){0}, &answer) &&
                      getrusage(RUSAGE_SELF, &usage) == 0;
    answer_free(&answer);
    free(text);
    const double peak = 1024.0 * (double)usage.ru_maxrss, ratio = peak / (double)size;
    return read && printf("%-20s %6.0f MB %7.1f\n", name, peak / 1e6, ratio) > 0 && fflush(stdout) == 0 &&
           ratio <= MOST_PEAK_RATIO;
}

// A peak never falls, so each log has a process of its own. Without `before` the log is "1 1 1 …".
static bool measure_peak(const PageList *list, const char *name, const char *before, const char *after) {
    const pid_t child = fflush(stdout) == 0 ? fork() : -1;
    if (child == 0)
        _exit(write_peak(list, name, before, after) ? EXIT_SUCCESS : EXIT_FAILURE);
    int status = 0;
    return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

int main(void) {
    static const char *const logs[][3] = {{"bare numbers", "", ""},
                                          {"tries with orders", "try ", " order 0 2 1"},
                                          {"prose", "the shelf looked at just now takes ", " in all"}};
    PageList list = {0};
    Shelf *const shelf = shelf_of_page(page_list_add(&list));
    bool done = shelf && shelf_append(shelf, 5) && shelf_append(shelf, 1) && shelf_append(shelf, 5);
    printf("\n%-20s %9s %7s\n", "Log of 30 MB", "Peak", "x size");
    done = done && measure_peak(&list, "dense numbers", NULL, NULL);
    for (size_t i = 0; done && i < COUNT_OF(logs); i++)
        done = measure_peak(&list, logs[i][0], logs[i][1], logs[i][2]);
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
        (void)fputs("bench_printout: out of memory, too high a peak, or a wrong reading\n", stderr);
    return done ? EXIT_SUCCESS : EXIT_FAILURE;
}
