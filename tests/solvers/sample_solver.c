// Solvers for stress to try, sharing no code with the program: sample_solver METHOD READING PRINTING
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_DISKS = 10 };

typedef struct {
    int count;
    double radius[MOST_DISKS], x[MOST_DISKS], span;
} Row;

static bool is(const char *word, const char *other) {
    return strcmp(word, other) == 0;
}

static Row placed(Row row, const char *method) {
    const bool neighbours_only = is(method, "neighbours_only"), walls_ignored = is(method, "walls_ignored");
    const bool diameters_summed = is(method, "diameters_summed");
    row.span = 0;
    for (int i = 0; i < row.count; i++) {
        const double radius = row.radius[i];
        double x = diameters_summed ? row.span + radius : walls_ignored && i > 0 ? 0 : radius;
        for (int j = neighbours_only && i > 0 ? i - 1 : 0; j < i; j++)
            x = fmax(x, row.x[j] + 2 * sqrt(row.radius[j] * radius));
        row.x[i] = x;
        row.span = fmax(walls_ignored ? 0 : row.span, x + radius);
    }
    return row;
}

static void swap(double *one, double *other) {
    const double kept = *one;
    *one = *other;
    *other = kept;
}

static void try_orders(Row row, int fixed, const char *method, Row *best) {
    if (fixed == row.count) {
        row = placed(row, method);
        if (row.span < best->span)
            *best = row;
    }
    for (int i = fixed; i < row.count; i++) {
        swap(&row.radius[fixed], &row.radius[i]);
        try_orders(row, fixed + 1, method, best);
    }
}

// Large and small disks take turns, from the middle outwards.
static Row in_linear_order(Row row) {
    for (int i = 0; i < row.count; i++)
        for (int j = 0; j < i; j++)
            if (row.radius[j] < row.radius[i])
                swap(&row.radius[i], &row.radius[j]);
    double line[2 * MOST_DISKS] = {0};
    int left = MOST_DISKS, right = MOST_DISKS, large = 0, small = row.count - 1;
    for (int turn = 0; large < small; turn++) {
        line[--left] = row.radius[turn % 2 ? small-- : large++];
        line[right++] = row.radius[turn % 2 ? large++ : small--];
    }
    // A last, odd disk goes to the end whose size differs from its own the most.
    const double size = sqrt(row.radius[large]);
    if (large == small && fabs(sqrt(line[left]) - size) > fabs(sqrt(line[right - 1]) - size))
        line[--left] = row.radius[large];
    else if (large == small)
        line[right++] = row.radius[large];
    memcpy(row.radius, line + left, (size_t)row.count * sizeof *line);
    return row;
}

static Row solve(Row row, const char *method) {
    if ((is(method, "crash") && row.count >= 4) || (is(method, "crash_on_one") && row.count == 1) ||
        (is(method, "crash_on_two") && row.count == 2)) {
        (void)fputs("index out of range\n", stderr);
        abort();
    }
    for (volatile bool hangs = is(method, "hang") && row.count >= 3; hangs;)
        continue;
    Row best = placed(is(method, "linear_order_assumed") ? in_linear_order(row) : row, method);
    if (!is(method, "order_not_searched") && !is(method, "linear_order_assumed"))
        try_orders(row, 0, method, &best);
    if (is(method, "odd_error") && row.count >= 3)
        best.span *= 1.01;
    if (is(method, "doubled"))
        best.span *= 2;
    static double least = HUGE_VAL;
    if (is(method, "best_kept"))
        best.span = least = fmin(least, best.span);
    return best;
}

static void print(const Row *row, const char *printing, int number) {
    if (is(printing, "prose"))
        printf("Case #%d: the shelf needs %.2f cm\n", number, row->span);
    else if (is(printing, "float"))
        printf("%g\n", (double)(float)row->span);
    else if (is(printing, "positions"))
        puts("radius,x");
    else
        printf("%.3f\n", row->span);
    for (int i = 0; i < row->count; i++)
        if (is(printing, "order"))
            printf("%g%c", row->radius[i], i + 1 < row->count ? ' ' : '\n');
        else if (is(printing, "positions"))
            printf("%g,%.6f\n", row->radius[i], row->x[i]);
}

// Skips whatever is no number. Leaves the number as it is at the end of the input.
static bool read_number(double *number) {
    char digits[64];
    if (scanf("%*[^0-9]") == EOF || scanf("%63[0-9.]", digits) != 1)
        return false;
    *number = strtod(digits, NULL);
    return true;
}

static bool read_row(const char *reading, Row *row) {
    static double count; // a solver that waits for a closing 0 sees the last count again and again
    const bool counted = !is(reading, "list") && !is(reading, "json");
    if (is(reading, "json") && getchar() != '[')
        return false;
    if (counted && ((!read_number(&count) && !is(reading, "zero")) || count == 0 || count > MOST_DISKS))
        return false;
    const bool stops = counted && !is(reading, "rest"); // "rest" takes all that follows the count for radii
    int got = 0;
    while (got < (stops ? count : MOST_DISKS) && read_number(&row->radius[got]))
        got++;
    row->count = stops ? (int)count : got;
    return row->count > 0;
}

int main(int count, char **words) {
    if (count != 4)
        return EXIT_FAILURE;
    const char *const method = words[1], *const reading = words[2], *const printing = words[3];
    double cases = is(reading, "zero") || is(reading, "end") ? HUGE_VAL : 1;
    if (is(reading, "cases") && !read_number(&cases))
        return EXIT_FAILURE;
    Row row = {0};
    for (int number = 1; number <= cases && read_row(reading, &row); number++) {
        const Row answer = solve(row, method);
        print(&answer, printing, number);
    }
    return is(method, "right_with_status") ? 7 : EXIT_SUCCESS;
}
