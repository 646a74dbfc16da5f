// The span against one radius, checked against the definition and against every order.
#include "core/curves.h"
#include "support/check.h"
#include "support/reference.h"
#include "support/samples.h"

enum { SEEDS = 60, MOST_DISKS = 6 };

static CsCurves curves;
static Sample shelf;
static size_t varied;

static void trace(double most) {
    const CsCurveQuestion question = {shelf.radius, shelf.count, varied,
                                      most / 250,   most,        CS_CURVE_PROOF_WORK};
    assert_true(cs_trace_curves(&question, (CsCurveWatcher){0}, &curves));
}

static void trace_seeded(uint64_t seed) {
    shelf = sample_seeded(seed, MOST_DISKS);
    varied = seed % shelf.count;
    trace(2 * shelf.radius[varied]);
}

static double span_by(coinshelf_algorithm algorithm, double radius) {
    shelf.radius[varied] = radius;
    if (algorithm == COINSHELF_BEST)
        return reference_optimum(shelf.radius, shelf.count);
    const Sample solved = sample_solved(&shelf, algorithm);
    return reference_span(solved.radius, solved.count);
}

static double span_of_order(const size_t *order, double radius) {
    double ordered[MOST_DISKS];
    for (size_t i = 0; i < shelf.count; i++)
        ordered[i] = order[i] == varied ? radius : shelf.radius[order[i]];
    return reference_span(ordered, shelf.count);
}

// Tries every way to finish the order.
static bool can_meet_both(size_t *order, size_t placed, unsigned used, const CsCurvePoint ends[2]) {
    if (placed == shelf.count)
        return span_of_order(order, ends[0].radius) <= ends[0].span * (1 + 1e-13) &&
               span_of_order(order, ends[1].radius) <= ends[1].span * (1 + 1e-13);
    for (size_t disk = 0; disk < shelf.count; disk++) {
        order[placed] = disk;
        if (!(used >> disk & 1) && can_meet_both(order, placed + 1, used | 1U << disk, ends))
            return true;
    }
    return false;
}

static bool one_order_is_best_at(double radius, double other) {
    size_t order[MOST_DISKS] = {0};
    const CsCurvePoint ends[] = {{.radius = radius, .span = span_by(COINSHELF_BEST, radius)},
                                 {.radius = other, .span = span_by(COINSHELF_BEST, other)}};
    return can_meet_both(order, 0, 0, ends);
}

static size_t count_events(coinshelf_algorithm algorithm, CsCurveEvent event) {
    size_t count = 0;
    for (size_t i = 0; i < curves.of[algorithm].count; i++)
        count += curves.of[algorithm].points[i].event == event;
    return count;
}

TEST(every_point_has_the_span_of_the_definition) {
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        trace_seeded(seed);
        assert_false(curves.unproved);
        for (coinshelf_algorithm algorithm = 0; algorithm <= COINSHELF_BEST; algorithm++) {
            const CsCurve *const curve = &curves.of[algorithm];
            assert_true(curve->count > CS_CURVE_STEPS && count_events(algorithm, CS_CURVE_BREAKS) == 1);
            for (size_t i = 0; i < curve->count; i++) {
                const CsCurvePoint point = curve->points[i];
                assert_near(point.span, span_by(algorithm, point.radius), 1e-9 * point.span);
                assert_true(i == 0 || point.radius >= curve->points[i - 1].radius);
            }
        }
    }
}

TEST(the_disk_adds_nothing_exactly_up_to_its_mark) {
    size_t hiding = 0;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        trace_seeded(seed);
        if (curves.hides_up_to == 0)
            continue;
        const double without = sample_without(&shelf, varied).span;
        assert_close(span_by(COINSHELF_GIVEN, curves.hides_up_to), without);
        assert_true(span_by(COINSHELF_GIVEN, curves.hides_up_to * 1.001) > without);
        hiding++;
    }
    assert_true(hiding > SEEDS / 2);
}

TEST(the_best_order_changes_just_where_no_order_is_best_on_both_sides) {
    size_t changes = 0;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        trace_seeded(seed);
        const CsCurve *const best = &curves.of[COINSHELF_BEST];
        for (const CsCurvePoint *point = best->points + 1; point < best->points + best->count; point++) {
            if (point->event == CS_CURVE_OVERTAKEN) {
                assert_false(one_order_is_best_at(point->radius * (1 - 1e-5), point->radius * (1 + 1e-5)));
                changes++;
            } else if (point[-1].event != CS_CURVE_OVERTAKEN) {
                assert_true(one_order_is_best_at(point[-1].radius, point->radius));
            }
        }
    }
    assert_true(changes > SEEDS / 2);
}

TEST(mirror_images_are_no_change) {
    shelf = SAMPLE(4, 9);
    varied = 0;
    trace(20);
    assert_int_equal(count_events(COINSHELF_BEST, CS_CURVE_OVERTAKEN), 0);
}

TEST(the_greedy_jumps_where_a_disk_outgrows_a_gap_and_nowhere_else) {
    shelf = SAMPLE(13, 100, 11, 68, 8, 45, 24, 13);
    varied = 0;
    trace(30);
    const CsCurve *const greedy = &curves.of[COINSHELF_GREEDY];
    assert_true(count_events(COINSHELF_GREEDY, CS_CURVE_JUMPS) >= 2);
    assert_int_equal(count_events(COINSHELF_GIVEN, CS_CURVE_JUMPS), 0);
    for (const CsCurvePoint *point = greedy->points + 1; point < greedy->points + greedy->count; point++) {
        const double width = point->radius - point[-1].radius, rise = point->span - point[-1].span;
        // Each of the disk's two contacts grows at most as fast as one with the largest disk.
        const double steepest = 2 * sqrt(100 / point[-1].radius);
        if (point->event == CS_CURVE_JUMPS)
            assert_true(width < 1e-9 && fabs(rise) > 0.01);
        else
            assert_true(rise > -1e-9 && rise <= steepest * width + 1e-9);
    }
}

typedef struct {
    size_t showings, best_points, cancel_after;
} Watching;

static void note_showing(void *context, const CsCurves *so_far) {
    Watching *const watching = context;
    assert_true(so_far->of[COINSHELF_BEST].count >= watching->best_points);
    watching->best_points = so_far->of[COINSHELF_BEST].count;
    watching->showings++;
}

static bool has_seen_enough(void *context) {
    const Watching *const watching = context;
    return watching->showings >= watching->cancel_after;
}

TEST(it_fills_in_from_coarse_to_fine_and_can_be_cancelled) {
    const CsCurveQuestion question = {(const double[]){4, 9, 1, 16}, 4, 2, 0.1, 8, CS_CURVE_PROOF_WORK};
    Watching watching = {.cancel_after = 3};
    assert_false(
        cs_trace_curves(&question, (CsCurveWatcher){note_showing, has_seen_enough, &watching}, &curves));
    assert_int_equal(watching.showings, 3);
    assert_int_equal(watching.best_points, 17);
}

TEST(what_is_not_proved_is_left_out) {
    double radius[CS_CURVE_MOST_SEARCHED + 1];
    for (size_t count = CS_CURVE_MOST_SEARCHED; count <= CS_CURVE_MOST_SEARCHED + 1; count++) {
        fill_radii(1, SPREAD_UNIFORM, radius, count);
        assert_true(cs_trace_curves(&(CsCurveQuestion){radius, count, 0, 1, 50, .proof_work = 1},
                                    (CsCurveWatcher){0}, &curves));
        assert_true(curves.unproved && curves.of[COINSHELF_BEST].count == 0);
        assert_true(curves.of[COINSHELF_GREEDY].count > CS_CURVE_STEPS);
    }
}

TEST(a_jump_is_found_though_the_slope_cancels_it) {
    shelf = SAMPLE(11, 1, 5);
    varied = 0;
    // Some of these ranges have a step over which the curve rises by as much as it falls.
    for (int tenths = 200; tenths <= 300; tenths++) {
        trace(tenths / 10.0);
        const CsCurve *const greedy = &curves.of[COINSHELF_GREEDY];
        size_t found = 0;
        for (const CsCurvePoint *point = greedy->points + 1; point < greedy->points + greedy->count; point++)
            found += point->event == CS_CURVE_JUMPS && fabs(point[-1].span - 16.835) < 1e-3 &&
                     fabs(point->span - 16.363) < 1e-3;
        assert_int_equal(found, 1);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_point_has_the_span_of_the_definition),
        cmocka_unit_test(the_disk_adds_nothing_exactly_up_to_its_mark),
        cmocka_unit_test(the_best_order_changes_just_where_no_order_is_best_on_both_sides),
        cmocka_unit_test(mirror_images_are_no_change),
        cmocka_unit_test(the_greedy_jumps_where_a_disk_outgrows_a_gap_and_nowhere_else),
        cmocka_unit_test(it_fills_in_from_coarse_to_fine_and_can_be_cancelled),
        cmocka_unit_test(what_is_not_proved_is_left_out),
        cmocka_unit_test(a_jump_is_found_though_the_slope_cancels_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
