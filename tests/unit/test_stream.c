#define _XOPEN_SOURCE 700

#include "base/memory.h"
#include "io/read/stream.h"
#include "support/check.h"

#include <string.h>
#include <unistd.h>

static void log_reading(Reading *reading, Phrase *log) {
    if (reading->error.text[0])
        phrase_append(log, "(%.6s)", strstr(reading->error.text, "line"));
    for (size_t i = 0; i < reading->list.count; i++)
        phrase_append(log, "%zu ", reading->list.shelves[i].count);
    shelf_list_free(&reading->list);
}

// Feeds it a byte at a time. The log has the size of each shelf, the line of each error, and | for the end.
static Phrase follow(const char *text) {
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    assert_int_equal(dup2(ends[0], STDIN_FILENO), STDIN_FILENO);
    assert_int_equal(close(ends[0]), 0);
    Phrase log = {""};
    Stream *const stream = stream_open(NULL, NULL, &log);
    assert_non_null(stream);
    Reading reading;
    for (const char *at = text; *at; at++) {
        assert_int_equal(write(ends[1], at, 1), 1);
        assert_true(stream_read(stream, 0, &reading));
        log_reading(&reading, &log);
    }
    assert_int_equal(close(ends[1]), 0);
    phrase_append(&log, "|");
    assert_false(stream_read(stream, 1, &reading));
    log_reading(&reading, &log);
    stream_close(stream);
    return log;
}

TEST(frames_come_as_they_arrive_and_other_forms_at_the_end) {
    static const char *const rows[][2] = {
        {"[1]\r\n\n{\"caption\":\"]\\\"\",\n\"disks\":[1,2]}", "1 2 |"},
        {"[1]\n[1,2]", "1 |2 "},
        {"starting\n[1]\n[debug] i=\"\n[1] 5\n[1,2]\n", "(line 1)1 (line 3)(line 4)2 |"},
        {"[1]\n{\"disks\":[1\n[1,2,3]\n", "1 (line 2)3 |"},
        {"{\"r\":1}\n{\"r\":2}\n", "|2 "},
        {"label,r\n[a],1\nb,2\n", "|2 "},
        {"1\n2\nthree\n", "|(line 3)"},
        {"", "|0 "},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        assert_string_equal(follow(rows[i][0]).text, rows[i][1]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(frames_come_as_they_arrive_and_other_forms_at_the_end)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
