// Random shelves, written in every form, read back as they were: from a file and from a pipe.
#define _XOPEN_SOURCE 700

#include "base/memory.h"
#include "io/read/stream.h"
#include "support/check.h"
#include "support/forms.h"

#include <unistd.h>

enum { ROUNDS = 40, LONGEST_PIECE = 48 };

// Returns whether the stream goes on.
static bool gather(Stream *stream, Reading *all) {
    Reading part;
    const bool open = stream_read(stream, 0, &part);
    phrase_append(&all->error, "%s", part.error.text);
    phrase_append(&all->notes, "%s", part.notes.text);
    assert_true(page_list_append(&all->list, &part.list));
    page_list_free(&part.list);
    return open;
}

static Reading read_in_pieces(const char *text, size_t size, const ReadOptions *options, CsRandom *random) {
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    assert_int_equal(dup2(ends[0], STDIN_FILENO), STDIN_FILENO);
    assert_int_equal(close(ends[0]), 0);
    Reading all = {0};
    Stream *const stream = stream_open(NULL, options, &all.error);
    assert_non_null(stream);
    bool open = true;
    for (size_t at = 0, piece = 0; open && at < size; at += piece) {
        piece = cs_fewer(1 + cs_random_below(random, LONGEST_PIECE), size - at);
        assert_int_equal(write(ends[1], text + at, piece), piece);
        open = gather(stream, &all);
    }
    assert_int_equal(close(ends[1]), 0);
    while (open)
        open = gather(stream, &all);
    stream_close(stream);
    return all;
}

static const char *find_fault(const Form *form, Sample sample, const Reading *reading) {
    if (reading->error.text[0])
        return reading->error.text;
    if (form->note && !strstr(reading->notes.text, form->note))
        return "the note is missing";
    if (!form->note && !form->may_note && reading->notes.text[0])
        return "a clean file got a note";
    return form_difference(form, sample, &reading->list);
}

static bool reads_back(const Form *form, bool piped, CsRandom *random) {
    const size_t shelves = form_has(form, "@<") ? 2 + cs_random_below(random, 4) : 1;
    const Sample sample = {cs_random_bits(random), shelves, 3, 12};
    size_t size = 0;
    char *const text = write_form(form, sample, cs_random_below(random, 2) ? "\n" : "\r\n", &size);
    assert_non_null(text);
    while (cs_random_below(random, 3) == 0 && (text[size - 1] == '\n' || text[size - 1] == '\r'))
        text[--size] = '\0';
    Reading reading;
    if (piped)
        reading = read_in_pieces(text, size, &form->options, random);
    else
        (void)read_bytes(text, size, "file", &form->options, &reading);
    const char *const fault = find_fault(form, sample, &reading);
    if (fault)
        print_error("%s: %s\n%s\nnotes: %s\n", form->name, fault, text, reading.notes.text);
    page_list_free(&reading.list);
    free(text);
    return !fault;
}

static size_t count_faulty_forms(bool piped) {
    size_t faulty = 0;
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        CsRandom random = {2 * i + piped};
        bool right = true;
        for (size_t round = 0; right && round < ROUNDS; round++)
            right = reads_back(&forms[i], piped, &random);
        faulty += !right;
    }
    return faulty;
}

TEST(every_form_reads_back_from_a_file) {
    assert_int_equal(count_faulty_forms(false), 0);
}

TEST(every_form_reads_back_from_a_pipe_however_it_is_cut) {
    assert_int_equal(count_faulty_forms(true), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_form_reads_back_from_a_file),
        cmocka_unit_test(every_form_reads_back_from_a_pipe_however_it_is_cut),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
