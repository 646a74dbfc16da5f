// The page's way to write a file, in place of system/output.c. The bytes gather in memory, and go to the
// browser's downloads under the file's name.
#include "system/files.h"
#include "system/folders.h"
#include "web/host.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

int output_open(OutputFile *output, const char *path) {
    *output = (OutputFile){.path = strdup(path_name(path))};
    output->stream = output->path ? tmpfile() : NULL;
    if (output->stream)
        return 0;
    output_discard(output);
    return ENOMEM;
}

int output_commit(OutputFile *output) {
    const long size = fflush(output->stream) == 0 && !ferror(output->stream) ? ftell(output->stream) : -1;
    unsigned char *const bytes = size >= 0 ? malloc((size_t)size + 1) : NULL;
    const bool whole = bytes && fseek(output->stream, 0, SEEK_SET) == 0 &&
                       fread(bytes, 1, (size_t)size, output->stream) == (size_t)size;
    if (whole)
        host_download(output->path, bytes, (size_t)size);
    free(bytes);
    output_discard(output);
    return whole ? 0 : ENOMEM;
}

void output_discard(OutputFile *output) {
    if (output->stream)
        (void)fclose(output->stream);
    free(output->path);
    *output = (OutputFile){0};
}

const char *file_shown_name(const char *path) {
    return path_name(path);
}

// The page is not told whether the browser has kept the file.
bool output_is_download(void) {
    return true;
}
