// Fails each allocation of a call in turn. The call must say so, and the sanitizer checks what it left
// behind.
#include "base/memory.h"
#include "core/check.h"
#include "core/hardness/reduction.h"
#include "core/match.h"
#include "core/proof/proof.h"
#include "core/shelf.h"
#include "core/slots.h"
#include "io/read/read.h"
#include "io/write/write.h"
#include "support/check.h"
#include "support/pages.h"
#include "support/samples.h"
#include "system/files.h"
#include "system/threads.h"

#include <errno.h>
#include <string.h>

// The linker sends the core's allocations here: see --wrap in tests/CMakeLists.txt.
void *real_malloc(size_t size) __asm__("__real_malloc");
void *real_realloc(void *items, size_t size) __asm__("__real_realloc");
void *failing_malloc(size_t size) __asm__("__wrap_malloc");
void *failing_realloc(void *items, size_t size) __asm__("__wrap_realloc");
void *real_calloc(size_t count, size_t size) __asm__("__real_calloc");
void *failing_calloc(size_t count, size_t size) __asm__("__wrap_calloc");
int refusing_create(pthread_t *thread, const pthread_attr_t *attributes, CsThreadMain *run,
                    void *argument) __asm__("__wrap_pthread_create");

enum { MOST_SEARCHED = 1500 }; // enough for the search to use a pattern

static const char written_path[] = "allocation.out";
static size_t allocations, doomed = SIZE_MAX;

void *failing_malloc(size_t size) {
    return allocations++ == doomed ? NULL : real_malloc(size);
}

void *failing_realloc(void *items, size_t size) {
    return allocations++ == doomed ? NULL : real_realloc(items, size);
}

void *failing_calloc(size_t count, size_t size) {
    return allocations++ == doomed ? NULL : real_calloc(count, size);
}

static size_t refused_threads;

// NOLINTNEXTLINE(readability-non-const-parameter): the signature is pthread_create's
int refusing_create(pthread_t *thread, const pthread_attr_t *attributes, CsThreadMain *run, void *argument) {
    (void)thread, (void)attributes, (void)run, (void)argument;
    refused_threads++;
    return EAGAIN;
}

static void fail_each_allocation(bool (*call)(void)) {
    allocations = 0;
    assert_true(call());
    const size_t needed = allocations;
    assert_true(needed > 0);
    for (size_t i = 0; i < needed; i++) {
        allocations = 0;
        doomed = i;
        const bool succeeded = call();
        doomed = SIZE_MAX;
        assert_false(succeeded);
    }
}

static bool done(coinshelf_status status) {
    assert_true(status == COINSHELF_OK || status == COINSHELF_OUT_OF_MEMORY);
    return status == COINSHELF_OK;
}

static bool use_the_library(void) {
    Sample sample = SAMPLE(9, 1, 4, 16);
    const double *const radius = sample.radius;
    size_t order[4];
    coinshelf_contacts contacts[4];
    coinshelf_disk gaps[5];
    coinshelf_rule rules[4];
    coinshelf_facts facts;
    coinshelf_result result;
    return done(coinshelf_place(radius, 4, sample.x, &sample.span)) &&
           done(coinshelf_find_contacts(radius, sample.x, 4, contacts)) &&
           done(coinshelf_find_gaps(radius, sample.x, 4, gaps)) &&
           done(coinshelf_find_facts(radius, 4, &facts)) && done(coinshelf_greedy_rules(radius, 4, rules)) &&
           done(coinshelf_solve(COINSHELF_GIVEN, radius, 4, NULL, order, sample.x, &result)) &&
           done(coinshelf_solve(COINSHELF_GREEDY, radius, 4, NULL, order, sample.x, &result)) &&
           done(coinshelf_solve(COINSHELF_LINEAR, radius, 4, NULL, order, sample.x, &result));
}

// On one thread, so that the allocations come in the same order every time.
static bool search(size_t count) {
    static double radius[MOST_SEARCHED], x[MOST_SEARCHED];
    static size_t order[MOST_SEARCHED];
    const coinshelf_options options = {.work_limit = 1, .threads = 1};
    coinshelf_result result;
    fill_radii(1, SPREAD_UNIFORM, radius, count);
    return done(coinshelf_solve(COINSHELF_BEST, radius, count, &options, order, x, &result));
}

static bool search_few(void) {
    return search(11);
}

static bool search_many(void) {
    return search(MOST_SEARCHED);
}

// With limits that make few disks need prices and strides.
static bool prove(void) {
    static const double radius[] = {60, 30, 20, 15, 12, 10, 9, 8};
    CsProof *const proof =
        cs_proof_create_limited(radius, COUNT_OF(radius), (CsProofLimits){0, 10000, 2, 1e-3});
    CsProofNews news = {0};
    const bool ok = proof && cs_proof_advance(proof, INFINITY, 1000, &news);
    cs_proof_destroy(proof);
    return ok && news.finished;
}

static bool use_slots(void) {
    static const double radius[] = {9, 1, 4, 16};
    double spans[4], room;
    return cs_slot_spans(radius, 4, 1, spans) && cs_room_in_slot(radius, 4, 1, &room);
}

static bool use_shelves(void) {
    PageList list = {0};
    Shelf *const shelf = shelf_of_page(page_list_add(&list)), copy = {0};
    bool ok = shelf != NULL;
    for (size_t i = 0; ok && i < 6; i++) {
        ok = shelf_append(shelf, 1);
        assert_int_equal(shelf->count, i + ok);
    }
    ok = ok && labels_set(&shelf->labels, 2, "name", 4) &&
         shelf_permute(shelf, (const uint32_t[]){5, 4, 3, 2, 1, 0}) && shelf_copy(&copy, shelf);
    shelf_free(&copy);
    page_list_free(&list);
    return ok;
}

static bool use_the_construction(void) {
    static const CsIntegers integers = {{26, 30, 31, 33, 37, 43}, 6};
    Shelf shelf = {0};
    CsPartitionOutcome outcome;
    CsReduction reduction = {0};
    const bool ok = cs_reduce(&integers, INFINITY, NULL, NULL, &shelf, &outcome) &&
                    cs_reduction_recognise(&shelf, &reduction);
    cs_reduction_free(&reduction);
    shelf_free(&shelf);
    return ok;
}

static bool read_text(const char *text, Reading *reading) {
    const bool accepted = read_bytes(text, strlen(text), "in", NULL, reading);
    assert_true(accepted || strstr(reading->error.text, "out of memory"));
    return accepted;
}

static bool use_the_reader(void) {
    static const char *const texts[] = {
        "2 1 2 5 6 7",
        "2\n1 5\n2 6 7",
        "step,label,r,x,caption\r\n2,\xE9,1,9,b\r\n1,a,2,2,a\r\n2,c,1,1,\r\n",
        "{\"caption\":\"a\\nb\",\"disks\":[{\"label\":\"a\",\"r\":1,\"x\":5},{\"r\":1,\"x\":1}]}",
        "{\"radius\":[1,2],\"label\":[\"a\",\"b\"]}",
    };
    bool ok = true;
    for (size_t i = 0; ok && i < COUNT_OF(texts); i++) {
        Reading reading;
        ok = read_text(texts[i], &reading);
        page_list_free(&reading.list);
    }
    return ok;
}

// With an overlap and some waste.
static bool check_and_match(void) {
    Reading reading;
    if (!read_text("step,label,r,x\n1,a,2,2\n1,b,1,3\n1,c,2,20\n2,c,2,2\n2,d,1,9\n2,a,2,20", &reading))
        return false;
    const Page *const pages = reading.list.pages;
    CsCheck check;
    uint32_t twin[3];
    size_t pairs = 0;
    const bool ok = cs_check(&pages[0].shelf, pages[0].claim, -1, &check) &&
                    cs_match(&pages[0].shelf, &pages[1].shelf, twin, &pairs);
    cs_check_free(&check);
    page_list_free(&reading.list);
    return ok;
}

static bool use_the_writer(void) {
    Reading reading;
    OutputFile output;
    if (!read_text("label,r\na,2", &reading))
        return false;
    bool ok = output_open(&output, written_path) == 0;
    if (ok) {
        assert_true(write_pages(output.stream, WRITE_CSV, reading.list.pages, NULL, 1) &&
                    write_pages(output.stream, WRITE_JSON, reading.list.pages, NULL, 1));
        ok = output_commit(&output) == 0;
    }
    assert_true(ok == (remove(written_path) == 0));
    page_list_free(&reading.list);
    return ok;
}

TEST(files_report_every_failure) {
    fail_each_allocation(use_the_reader);
    fail_each_allocation(use_the_writer);
}

TEST(checking_and_matching_report_every_failure) {
    fail_each_allocation(check_and_match);
}

TEST(the_search_does_the_work_of_threads_that_cannot_start) {
    enum { COUNT = 300 };
    double radius[COUNT], x[COUNT];
    size_t order[2][COUNT];
    coinshelf_result result;
    fill_radii(1, SPREAD_UNIFORM, radius, COUNT);
    for (unsigned run = 0; run < 2; run++) {
        const coinshelf_options options = {.work_limit = 2, .threads = run ? 4 : 1};
        assert_true(done(coinshelf_solve(COINSHELF_BEST, radius, COUNT, &options, order[run], x, &result)));
    }
    assert_true(refused_threads > 0);
    assert_memory_equal(order[0], order[1], sizeof order[0]);
}

TEST(the_library_reports_every_failure) {
    fail_each_allocation(use_the_library);
}

TEST(the_search_reports_every_failure) {
    fail_each_allocation(search_few);
    fail_each_allocation(prove);
    fail_each_allocation(search_many);
}

TEST(slots_report_every_failure) {
    fail_each_allocation(use_slots);
}

TEST(shelves_report_every_failure) {
    fail_each_allocation(use_shelves);
}

TEST(the_construction_reports_every_failure) {
    fail_each_allocation(use_the_construction);
}

TEST(sizes_that_overflow_are_refused) {
    size_t capacity = 0;
    assert_null(NEW_ARRAY(double, SIZE_MAX / sizeof(double) + 2));
    assert_null(GROW_ARRAY(double, NULL, &capacity, SIZE_MAX / sizeof(double) + 2));
    assert_int_equal(capacity, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_library_reports_every_failure),
        cmocka_unit_test(the_search_reports_every_failure),
        cmocka_unit_test(slots_report_every_failure),
        cmocka_unit_test(shelves_report_every_failure),
        cmocka_unit_test(the_construction_reports_every_failure),
        cmocka_unit_test(files_report_every_failure),
        cmocka_unit_test(checking_and_matching_report_every_failure),
        cmocka_unit_test(the_search_does_the_work_of_threads_that_cannot_start),
        cmocka_unit_test(sizes_that_overflow_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
