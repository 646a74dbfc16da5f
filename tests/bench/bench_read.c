// Reading each form at two sizes, against strtod on a plain list of the same radii in the same run.
#include "base/memory.h"
#include "support/forms.h"

#include <time.h>

#if defined(__GLIBC__)
#include <malloc.h>
#endif

enum { FEW = 100000, MANY = 10 * FEW, DISKS_IN_A_CASE = 100, RUNS = 5 };

static double seconds_since(clock_t start) {
    return (double)(clock() - start) / CLOCKS_PER_SEC;
}

// These two return the least processor seconds, or a negative number after a failure or a wrong answer.

static double time_strtod(void) {
    const Sample sample = {1, 1, MANY, MANY};
    size_t size = 0;
    char *const text = write_form(&(Form){.pattern = "@(@r\n@)"}, sample, "\n", &size);
    double least = text ? HUGE_VAL : -1;
    for (size_t run = 0; text && least >= 0 && run < RUNS; run++) {
        const clock_t start = clock();
        double total = 0;
        char *at = text;
        for (size_t i = 0; i < MANY; i++)
            total += strtod(at, &at);
        least = cs_min(least, seconds_since(start));
        if (total != sample_total(sample, 0))
            least = -1;
    }
    free(text);
    return least;
}

static double time_form(const Form *form, size_t disks) {
    // A row with a quantity stands for two disks on average.
    const size_t rows = form_has(form, "@<") ? DISKS_IN_A_CASE : form_has(form, "@q") ? disks / 2 : disks;
    const Sample sample = {1, form_has(form, "@<") ? disks / rows : 1, rows, rows};
    size_t size = 0;
    char *const text = write_form(form, sample, "\n", &size);
    double least = text ? HUGE_VAL : -1;
    for (size_t run = 0; text && least >= 0 && run < RUNS; run++) {
        Reading reading;
        const clock_t start = clock();
        const bool accepted = read_bytes(text, size, form->name, &form->options, &reading);
        least = cs_min(least, seconds_since(start));
        if (!accepted || (run == 0 && form_difference(form, sample, &reading.list)))
            least = -1;
        page_list_free(&reading.list);
    }
    free(text);
    return least;
}

// A command reads its file once, into pages that the system must first hand out. Left to itself, glibc keeps
// the smaller size's pages for the next round and returns the larger's, so only the larger would pay for
// them.
static bool take_fresh_pages_in_every_round(void) {
#if defined(__GLIBC__)
    enum { THRESHOLD_AT_START = 128 << 10 }; // setting it stops it from rising
    return mallopt(M_MMAP_THRESHOLD, THRESHOLD_AT_START) == 1;
#else
    return true;
#endif
}

// With arguments, times only the forms of those names.
int main(int count, char **names) {
    if (!take_fresh_pages_in_every_round())
        (void)fputs("bench_read: the allocator may keep pages, which would overstate the growth\n", stderr);
    const double baseline = time_strtod();
    bool right = baseline > 0;
    printf("\nstrtod on %d radii: %.1f ms; least processor time of %d runs\n", MANY, 1e3 * baseline, RUNS);
    printf("%-28s %10d %10d %8s\n", "disks", FEW, MANY, "growth");
    for (size_t i = 0; baseline > 0 && i < COUNT_OF(forms); i++) {
        bool wanted = count == 1;
        for (int name = 1; name < count; name++)
            wanted = wanted || strcmp(names[name], forms[i].name) == 0;
        if (!wanted)
            continue;
        const double few = time_form(&forms[i], FEW), many = few < 0 ? few : time_form(&forms[i], MANY);
        if (many < 0)
            printf("%-28s out of memory, or a wrong answer\n", forms[i].name);
        else
            printf("%-28s %8.2f x %8.2f x %8.1f\n", forms[i].name, few / baseline, many / baseline,
                   many / few);
        right = fflush(stdout) == 0 && right && many >= 0;
    }
    return right ? EXIT_SUCCESS : EXIT_FAILURE;
}
