#include "cli/console.h"

#include "system/files.h"

#include <errno.h>
#include <string.h>

int console_fail(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const Phrase message = phrase_from_list(format, arguments);
    va_end(arguments);
    (void)fprintf(stderr, "coinshelf: %s\n", message.text); // there is nowhere to report this one failing
    return STATUS_FAILED;
}

void console_note(Slice note) {
    (void)fprintf(stderr, "coinshelf: note: %.*s\n", (int)slice_length(note), note.start);
}

void console_notes(const Phrase *notes) {
    for (Slice rest = slice_of(notes->text); !slice_empty(rest);)
        console_note(slice_take(&rest, '\n'));
}

bool console_read(Source source, const ReadOptions *read, Reading *reading) {
    if (!read_source(source, read, reading)) {
        (void)console_fail("%s", reading->error.text);
        return false;
    }
    console_notes(&reading->notes);
    return true;
}

static int write_output(const char *path, ConsoleWriter *writer, const void *context) {
    OutputFile output;
    const int open_error = output_open(&output, path);
    if (open_error)
        return open_error;
    if (writer(output.stream, context))
        return output_commit(&output);
    const int write_error = errno;
    output_discard(&output);
    return write_error ? write_error : EIO;
}

int console_write(const char *path, ConsoleWriter *writer, const void *context) {
    const int error = write_output(path, writer, context);
    if (!error)
        return STATUS_DONE;
    const char *const name = path ? path : "standard output";
    return console_fail("cannot write to %s: %s", phrase_excerpt(name, strlen(name), PHRASE_BYTES / 2).text,
                        strerror(error));
}
