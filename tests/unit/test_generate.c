#include "base/memory.h"
#include "base/phrase.h"
#include "base/random.h"
#include "core/generate.h"
#include "support/check.h"

static Shelf generated(CsRecipe recipe) {
    Shelf shelf = {0};
    assert_null(cs_recipe_fault(recipe));
    assert_true(cs_generate(recipe, &shelf));
    assert_int_equal(shelf.count, recipe.count);
    assert_int_equal(shelf.next_id, recipe.count);
    return shelf;
}

static void assert_follows_definition(CsRecipe recipe) {
    Shelf shelf = generated(recipe);
    CsRandom random = {recipe.seed};
    for (size_t i = 0; i < shelf.count; i++) {
        const double unit = cs_random_unit(&random), radius = shelf.radius[i];
        const double exact = recipe.family == CS_UNIFORM
                                 ? recipe.least + (recipe.most - recipe.least) * unit
                                 : recipe.least * pow(recipe.most / recipe.least, unit);
        const double last_digit = pow(10, floor(log10(exact)) - 5);
        assert_near(radius, exact, 0.55 * last_digit);
        assert_true(strtod(phrase("%.6g", radius).text, NULL) == radius);
        assert_int_equal(shelf.id[i], i);
    }
    shelf_free(&shelf);
}

TEST(random_radii_are_the_definition_to_six_digits) {
    static const double ranges[][2] = {{1, 100}, {1e-30, 1e30}, {1e-30, 1e-29}, {9e5, 2e6}, {3, 3}};
    for (size_t i = 0; i < COUNT_OF(ranges); i++)
        for (CsFamily family = CS_UNIFORM; family <= CS_LOG_UNIFORM; family++)
            assert_follows_definition((CsRecipe){family, 3000, ranges[i][0], ranges[i][1], i});
}

static double share_above(CsFamily family, double radius) {
    return family == CS_PARETO ? cs_min(1, 1 / radius) : erfc(log(radius) / 1.5 / sqrt(2)) / 2;
}

TEST(heavy_tails_follow_their_distributions_and_ignore_the_range) {
    enum { COUNT = 100000 };
    static const double marks[] = {0.02, 0.3, 1, 2, 10, 100, 1000};
    for (CsFamily family = CS_PARETO; family <= CS_LOG_NORMAL; family++) {
        Shelf shelf = generated((CsRecipe){family, COUNT, 3, 2, 1});
        for (size_t mark = 0; mark < COUNT_OF(marks); mark++) {
            double above = 0;
            for (size_t i = 0; i < COUNT; i++)
                above += shelf.radius[i] >= marks[mark];
            const double share = share_above(family, marks[mark]);
            assert_near(above, COUNT * share, 1 + 4 * sqrt(COUNT * share * (1 - share)));
        }
        shelf_free(&shelf);
    }
}

TEST(rounding_never_leaves_the_range) {
    const CsRecipe recipe = {CS_UNIFORM, 200, 1.0000004, 1.0000096, 1};
    Shelf shelf = generated(recipe);
    for (size_t i = 0; i < shelf.count; i++)
        assert_true(shelf.radius[i] >= recipe.least && shelf.radius[i] <= recipe.most);
    shelf_free(&shelf);
}

TEST(the_trap_works_at_any_count_and_scale) {
    static const double scales[] = {1e-29, 1, 99, 100, 1e30};
    for (size_t count = 1; count <= 12; count++) {
        const double most = scales[count % COUNT_OF(scales)];
        Shelf shelf = generated((CsRecipe){CS_GREEDY_TRAP, count, 0, most, 0});
        size_t small = 0;
        for (size_t i = 0; i < count; i++) {
            small += shelf.radius[i] != most;
            if (shelf.radius[i] != most)
                assert_near(shelf.radius[i] / most, 25.0 / 99, 2e-6);
        }
        assert_int_equal(small, count / 2);
        shelf_free(&shelf);
    }
}

TEST(bad_recipes_have_a_fault) {
    static const CsRecipe bad[] = {
        {CS_UNIFORM, 0, 1, 2, 0},        {CS_UNIFORM, COINSHELF_MAX_DISKS + 1, 1, 2, 0},
        {CS_UNIFORM, 1, 2, 1, 0},        {CS_LOG_UNIFORM, 1, 0, 1, 0},
        {CS_UNIFORM, 1, NAN, 1, 0},      {CS_UNIFORM, 1, 1, INFINITY, 0},
        {CS_GREEDY_TRAP, 3, 1, 2e-30, 0}};
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        assert_non_null(cs_recipe_fault(bad[i]));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_radii_are_the_definition_to_six_digits),
        cmocka_unit_test(heavy_tails_follow_their_distributions_and_ignore_the_range),
        cmocka_unit_test(rounding_never_leaves_the_range),
        cmocka_unit_test(the_trap_works_at_any_count_and_scale),
        cmocka_unit_test(bad_recipes_have_a_fault),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
