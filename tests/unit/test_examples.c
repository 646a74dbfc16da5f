// Each example's reason is rebuilt from the slow definitions.
#include "io/examples.h"
#include "io/read/read.h"
#include "support/check.h"
#include "support/reference.h"
#include "support/samples.h"

#include <string.h>

static Sample load(const char *name) {
    Reading reading;
    assert_true(read_source((Source){SOURCE_EXAMPLE, name}, NULL, &reading));
    const Shelf *const shelf = &reading.list.pages[reading.list.count - 1].shelf;
    assert_in_range(shelf->count, 3, 12);
    const Sample sample = sample_of(shelf->radius, shelf->count);
    page_list_free(&reading.list);
    return sample;
}

static void assert_says(const char *name, Phrase part) {
    const Example *const example = example_find(name);
    assert_non_null(example);
    if (!strstr(example->reason, part.text))
        fail_msg("\"%s\" lacks \"%s\"", example->reason, part.text);
}

static double span_by(const Sample *sample, coinshelf_algorithm algorithm) {
    return sample_solved(sample, algorithm).span;
}

static bool hides(const Sample *sample, size_t slot) {
    return cs_meets_bound(sample->span, sample_without(sample, slot).span);
}

static size_t count_hidden(const Sample *sample) {
    size_t hidden = 0;
    for (size_t slot = 0; slot < sample->count; slot++)
        hidden += hides(sample, slot);
    return hidden;
}

TEST(all_are_small_and_fit_a_menu) {
    assert_string_equal(examples[0].name, "welcome");
    for (size_t i = 0; i < example_count; i++) {
        (void)load(examples[i].name);
        assert_in_range(strlen(examples[i].reason), 1, 60);
        assert_ptr_equal(example_find(examples[i].name), &examples[i]);
    }
}

TEST(welcome_tells_the_methods_apart) {
    const Sample sample = load("welcome");
    const double greedy = span_by(&sample, COINSHELF_GREEDY), linear = span_by(&sample, COINSHELF_LINEAR);
    assert_int_equal(count_hidden(&sample), 2);
    assert_true(fabs(greedy - linear) > 1 && fabs(greedy - sample.span) > 1 &&
                fabs(linear - sample.span) > 1);
}

TEST(nothing_hides_in_the_linear_case) {
    const Sample sample = load("linear-case");
    coinshelf_facts facts;
    assert_int_equal(coinshelf_find_facts(sample.radius, sample.count, &facts), COINSHELF_OK);
    assert_int_equal(facts.kind, COINSHELF_LINEAR_CASE);
    assert_close(span_by(&sample, COINSHELF_LINEAR), reference_optimum(sample.radius, sample.count));
}

TEST(a_quarter_hides_between) {
    const Sample sample = load("hiding-between");
    assert_true(hides(&sample, 1) && hides(&sample, 3) && !hides(&sample, 5));
    assert_close(sample.radius[3], sample.radius[2] / 4);
    const Sample larger = SAMPLE(sample.radius[2], sample.radius[3] * 1.001, sample.radius[4]);
    assert_false(hides(&larger, 1));
}

TEST(one_wall_hides_a_disk) {
    const Sample sample = load("hiding-at-wall");
    assert_true(hides(&sample, 0) && !hides(&sample, 2));
    assert_says("hiding-at-wall", phrase("%g hides between %g and the wall; %g does not", sample.radius[0],
                                         sample.radius[1], sample.radius[2]));
}

TEST(nested_disks_hide_under_hidden_ones) {
    const Sample sample = load("nested-hiding");
    assert_says("nested-hiding", phrase("%zu disks hide between two", count_hidden(&sample)));
    assert_close(sample.span, SAMPLE(sample.radius[0], sample.radius[sample.count - 1]).span);
    const Sample inner = sample_of(sample.radius + 2, 3);
    assert_true(hides(&inner, 1));
}

TEST(euro_coins_gain_from_their_order) {
    const Sample sample = load("euro-coins");
    assert_close(2 * sample.radius[sample.count - 1], 25.75);
    assert_says("euro-coins",
                phrase(" %.1f mm", sample.span - reference_optimum(sample.radius, sample.count)));
}

static void assert_loses(const char *name, coinshelf_algorithm loser, coinshelf_algorithm winner) {
    const Sample sample = load(name);
    assert_says(name, phrase(" %.0f %% ", 100 * (span_by(&sample, loser) / span_by(&sample, winner) - 1)));
}

TEST(each_trap_catches_its_algorithm) {
    assert_loses("greedy-trap", COINSHELF_GREEDY, COINSHELF_LINEAR);
    assert_loses("linear-trap", COINSHELF_LINEAR, COINSHELF_GREEDY);
}

TEST(the_trace_goes_wrong_between_disks_that_are_not_neighbours) {
    Reading reading;
    assert_true(read_source((Source){SOURCE_EXAMPLE, "faulty-trace"}, NULL, &reading));
    size_t first_wrong = 0;
    for (size_t frame = reading.list.count; frame > 0; frame--) {
        const Shelf *const shelf = &reading.list.pages[frame - 1].shelf;
        for (size_t j = 0; j < shelf->count; j++)
            for (size_t i = 0; i < j; i++)
                if (cs_reach(shelf->radius[i], shelf->radius[j]) > shelf->x[j] - shelf->x[i] + 0.001) {
                    assert_true(j - i > 1);
                    first_wrong = frame;
                }
    }
    assert_says("faulty-trace", phrase("frame %zu.", first_wrong));
    page_list_free(&reading.list);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(all_are_small_and_fit_a_menu),
        cmocka_unit_test(welcome_tells_the_methods_apart),
        cmocka_unit_test(nothing_hides_in_the_linear_case),
        cmocka_unit_test(a_quarter_hides_between),
        cmocka_unit_test(one_wall_hides_a_disk),
        cmocka_unit_test(nested_disks_hide_under_hidden_ones),
        cmocka_unit_test(euro_coins_gain_from_their_order),
        cmocka_unit_test(each_trap_catches_its_algorithm),
        cmocka_unit_test(the_trace_goes_wrong_between_disks_that_are_not_neighbours),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
