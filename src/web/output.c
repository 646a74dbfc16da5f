// The page's way to write a file, in place of system/output.c. Its files are in memory, so they have no links
// or owners to keep, and the browser is told of each one that is complete.
#include "system/files.h"
#include "web/host.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

int output_open(OutputFile *output, const char *path) {
    static unsigned opened;
    *output = (OutputFile){.path = strdup(path)};
    if (!output->path || asprintf(&output->temporary_path, "/tmp/output-%u", opened++) < 0) {
        free(output->path);
        *output = (OutputFile){0};
        return ENOMEM;
    }
    output->stream = fopen(output->temporary_path, "w+b");
    const int error = output->stream ? 0 : last_error();
    if (error)
        output_discard(output);
    return error;
}

int output_commit(OutputFile *output) {
    const bool whole = fflush(output->stream) == 0 && !ferror(output->stream) &&
                       rename(output->temporary_path, output->path) == 0;
    const int error = whole ? 0 : last_error();
    if (whole)
        host_written(output->path);
    output_discard(output);
    return error;
}

void output_discard(OutputFile *output) {
    if (output->stream)
        (void)fclose(output->stream);
    if (output->temporary_path)
        (void)remove(output->temporary_path);
    free(output->path);
    free(output->temporary_path);
    *output = (OutputFile){0};
}
