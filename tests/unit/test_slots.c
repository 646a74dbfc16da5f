#include "core/slots.h"
#include "support/check.h"
#include "support/samples.h"

TEST(slot_spans_agree_with_placing_again) {
    for (uint64_t seed = 0; seed < 1500; seed++) {
        const Sample sample = sample_seeded(seed, 24);
        const size_t taken = (size_t)(seed % sample.count);
        const Sample rest = sample_without(&sample, taken);
        double spans[SAMPLE_MOST];
        assert_true(cs_slot_spans(sample.radius, sample.count, taken, spans));
        for (size_t slot = 0; slot < sample.count; slot++)
            assert_close(spans[slot], sample_with(&rest, slot, sample.radius[taken]).span);
    }
}

TEST(the_room_in_a_slot_is_free_and_any_more_is_not) {
    for (uint64_t seed = 0; seed < 1500; seed++) {
        const Sample sample = sample_seeded(seed, 24);
        for (size_t slot = 0; sample.count > 1 && slot < sample.count; slot++) {
            const Sample rest = sample_without(&sample, slot);
            double room;
            assert_true(cs_room_in_slot(sample.radius, sample.count, slot, &room));
            assert_close(sample_with(&rest, slot, room).span, rest.span);
            assert_true(sample_with(&rest, slot, room * (1 + 1e-5)).span > rest.span * (1 + 1e-13));
        }
    }
}

TEST(a_lone_disk_has_no_room) {
    double room = 1;
    assert_true(cs_room_in_slot((const double[]){5}, 1, 0, &room));
    assert_close(room, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(slot_spans_agree_with_placing_again),
        cmocka_unit_test(the_room_in_a_slot_is_free_and_any_more_is_not),
        cmocka_unit_test(a_lone_disk_has_no_room),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
