// Marking hand-ins that were saved as web pages, against `cat` of them, and the memory for ten times as many.
#define _DEFAULT_SOURCE

#include "base/random.h"
#include "io/read/read.h"
#include "io/web_page.h"
#include "system/folders.h"
#include "system/threads.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { HANDINS = 300, PAGE_BYTES = 1240000, RUNS = 9 };

// Each student swaps some disks on each page, so that no two hand in the same.
static bool hand_in(const PageList *sheet, Slice page, const char *path, size_t number) {
    PageList list = {0};
    const Phrase name = phrase("Student %zu", number);
    bool done = page_list_copy(&list, sheet) && (list.student = copy_text(name.text, strlen(name.text)));
    for (size_t i = 0; done && i < list.count; i++) {
        Shelf *const shelf = &list.pages[i].shelf;
        done = page_begin_attempt(&list.pages[i]);
        for (size_t slot = 1; done && slot < shelf->count; slot++) {
            const size_t other = cs_scramble(number * 1000000 + i * 1000 + slot) % (slot + 1);
            const double radius = shelf->radius[slot];
            const uint32_t id = shelf->id[slot];
            shelf->radius[slot] = shelf->radius[other];
            shelf->id[slot] = shelf->id[other];
            shelf->radius[other] = radius;
            shelf->id[other] = id;
        }
    }
    FILE *const file = done ? fopen(path, "w") : NULL;
    done = file && web_page_write(file, page, &list, "sheet", "") == 0;
    page_list_free(&list);
    return file && fclose(file) == 0 && done;
}

// The shortest of several runs, or NAN. The peak is in MB.
static double seconds_of(const char *command, double *peak) {
    double least = INFINITY;
    for (int run = 0; run < RUNS; run++) {
        const double began = cs_seconds();
        const pid_t child = fork();
        if (child == 0)
            _exit(execl("/bin/sh", "sh", "-c", command, (char *)NULL));
        int status = 1;
        struct rusage usage;
        if (child < 0 || wait4(child, &status, 0, &usage) != child || status != 0)
            return NAN;
        least = fmin(least, cs_seconds() - began);
        *peak = (double)usage.ru_maxrss / 1e3;
    }
    return least;
}

int main(int count, char **words) {
    static const char head[] =
        "<!doctype html><script type=\"application/json\" id=\"coinshelf-shelves\"></script>";
    static char bytes[PAGE_BYTES];
    memset(bytes, 'x', sizeof bytes);
    memcpy(bytes, head, sizeof head - 1);
    const Slice page = {bytes, bytes + sizeof bytes}, bare = slice_of(head);
    Reading sheet;
    const Source source = count > 1 ? (Source){SOURCE_FILE, words[1]} : (Source){SOURCE_EXAMPLE, "exercises"};
    bool done =
        read_source(source, NULL, &sheet) && folder_make("bench-mark") == 0 && folder_make("bench-more") == 0;
    // The further hand-ins lack the program, which is never read and would take gigabytes.
    for (size_t i = 0; done && i < (size_t)10 * HANDINS; i++)
        done = hand_in(&sheet.list, i < HANDINS ? page : bare,
                       phrase("bench-%s/%04zu.html", i < HANDINS ? "mark" : "more", i).text, i);
    double few = 0, many = 0;
    // A hand-in serves as the sheet, since it holds every page as written.
    const char *const mark = "exec \"$COINSHELF\" mark bench-more/0300.html >/dev/null bench-mark";
    const double copying = done ? seconds_of("exec cat bench-mark/* >/dev/null", &few) : NAN;
    const double marking = done ? seconds_of(mark, &few) : NAN;
    done = done && !isnan(copying + marking + seconds_of(phrase("%s bench-more", mark).text, &many));
    if (done)
        printf("Marking %d web pages: %.3f s, %.1f times the %.3f s of cat; %.1f MB at the peak, and %.1f MB "
               "for ten times as many\n",
               HANDINS, marking, marking / copying, copying, few, many);
    else
        (void)fprintf(stderr, "the benchmark failed. %s\n", sheet.error.text);
    folder_remove("bench-mark");
    folder_remove("bench-more");
    page_list_free(&sheet.list);
    return !done;
}
