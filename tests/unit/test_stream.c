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
        phrase_append(log, "%zu ", reading->list.pages[i].shelf.count);
    page_list_free(&reading->list);
}

// Feeds it in pieces. The log has the size of each shelf, the line of each error, and | for the end.
static Phrase follow(const char *text, size_t piece) {
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    assert_int_equal(dup2(ends[0], STDIN_FILENO), STDIN_FILENO);
    assert_int_equal(close(ends[0]), 0);
    Phrase log = {""};
    Stream *const stream = stream_open(NULL, NULL, &log);
    assert_non_null(stream);
    Reading reading;
    for (size_t at = 0, length = strlen(text); at < length; at += piece) {
        const size_t size = cs_fewer(piece, length - at);
        assert_int_equal(write(ends[1], text + at, size), size);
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
        assert_string_equal(follow(rows[i][0], 1).text, rows[i][1]);
}

TEST(a_pipe_gives_the_shelves_of_a_file_however_it_is_cut) {
    static const char *const texts[] = {
        "{\"radii\": [5, // the 5\" one\n2]}\n",
        "[1, // ] or }\n2]\n[3 // [ or {\n]\n",
        "[ // the shelves\n[1], // \"first\"\n[2, 3]]\n",
        "{\"radii\": [1]} // a \"{\" here\n// \"\n{\"radii\": [1, 2]}\n",
        "{\"caption\": \"// ] \\\" \\\\\", \"radii\": [1/2,\n3]}\n[1]\n",
        "\xEF\xBB\xBF// [\r\n[1, // \"\r2]\r\n",
        "```json\n{\"radii\":\n[1, 2]}\n```\n",
    };
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        Reading reading;
        Phrase expected = {""};
        assert_true(read_bytes(texts[i], strlen(texts[i]), "file", NULL, &reading));
        log_reading(&reading, &expected);
        phrase_append(&expected, "|");
        for (size_t piece = 1; piece <= strlen(texts[i]); piece++)
            assert_string_equal(follow(texts[i], piece).text, expected.text);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(frames_come_as_they_arrive_and_other_forms_at_the_end),
        cmocka_unit_test(a_pipe_gives_the_shelves_of_a_file_however_it_is_cut)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
