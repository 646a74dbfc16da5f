// Runs the fuzz target once on each named file, with any compiler.
#include "fuzz/target.h"
#include "io/read/read.h"
#include "system/files.h"

#include <stdlib.h>

int main(int count, char **paths) {
    for (int i = 1; i < count; i++) {
        FileContent content;
        (void)fprintf(stderr, "%s\n", paths[i]);
        if (file_read(paths[i], READ_MAX_BYTES, &content) != 0)
            return EXIT_FAILURE;
        (void)LLVMFuzzerTestOneInput((const uint8_t *)content.bytes, content.size);
        free(content.bytes);
    }
    return count > 1 ? EXIT_SUCCESS : EXIT_FAILURE;
}
