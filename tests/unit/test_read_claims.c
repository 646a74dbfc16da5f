#include "base/memory.h"
#include "io/read/read.h"
#include "io/write/write.h"
#include "support/check.h"
#include "system/files.h"

#include <string.h>

static const struct {
    const char *input;
    double x_rounding, span, claim_rounding;
} rows[] = {
    {"r,x\n1,1\n1,3.25\nspan: 4.25", 0, 4.25, 0.005},
    {"# span = 4.460\nr,x\n1,1.000\n1,3.460", 0.5e-3, 4.46, 0.5e-3},
    {"r,x,span\n1,1,4.5\n1,3.4641,4.5", 0.5e-4, 4.5, 0.05},
    {"r,x\n1,1\nspan: 2", 0, 2, 0.5e-5},
    {"r,x\n1,1\nspan: 2.0", 0, 2, 0.05},
    {"r,x\n1,1\nspan: 1.23457e+06", 0, 1234570, 5},
    {"r,x\n1,1.41421\n1,123.456", 0.5e-3, 0, 0},
    {"r,x\n1,1.41421\n1,12.3456", 0.5e-4, 0, 0},
    {"r,x\n1,1.41421\n1,12345.6", 0.5e-3, 0, 0},
    {"r,x\n1,1.2340e+00", 0.5e-4, 0, 0},
    {"r,x\n1e-5,1e-5\n1e-5,2e-5", 0, 0, 0},
    {"r,x\n1,3.464101552963257", 0x1p-23 * 3.464101552963257, 0, 0},
    {"r,x\n1.4142,1.4142\n1.4142,4.2426", 1e-4, 0, 0},
    {"{\"span\":4.46400,\"disks\":[{\"r\":1,\"x\":1.0000},{\"r\":1,\"x\":3.4600}]}", 0.5e-4, 4.464, 0.5e-5},
};

static void assert_reads_as_row(const char *text, size_t row, Reading *reading) {
    assert_true(read_bytes(text, strlen(text), "in", NULL, reading));
    const Shelf *const shelf = &reading->list.pages[0].shelf;
    const StatedSpan claim = reading->list.pages[0].claim;
    if (fabs(shelf->x_rounding - rows[row].x_rounding) > 1e-6 * rows[row].x_rounding ||
        fabs(claim.rounding - rows[row].claim_rounding) > 1e-6 * rows[row].claim_rounding ||
        claim.span != rows[row].span || reading->more_in_file)
        fail_msg("%s\ngave %g %g %g", text, shelf->x_rounding, claim.span, claim.rounding);
}

TEST(claims_and_rounding_are_read_and_survive_saving) {
    static const WriteFormat formats[] = {WRITE_CSV, WRITE_JSON};
    for (size_t row = 0; row < COUNT_OF(rows); row++) {
        Reading first, second;
        assert_reads_as_row(rows[row].input, row, &first);
        for (size_t i = 0; i < COUNT_OF(formats); i++) {
            MemoryFile memory;
            assert_true(memory_file_open(&memory));
            assert_true(write_pages(memory.stream, formats[i], first.list.pages, NULL, 1));
            char *const saved = memory_file_close(&memory, true);
            assert_reads_as_row(saved, row, &second);
            free(saved);
            page_list_free(&second.list);
        }
        page_list_free(&first.list);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(claims_and_rounding_are_read_and_survive_saving)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
