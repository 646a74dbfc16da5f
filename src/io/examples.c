#include "io/examples.h"

#include "core/memory.h"

#include <string.h>

const Example examples[] = {
    {"welcome", "Welcome", "Two disks hide, and every method finds a different span.",
     "examples/welcome.txt"},
};

const size_t example_count = COUNT_OF(examples);

const Example *example_find(const char *name) {
    for (size_t i = 0; i < example_count; i++)
        if (strcmp(examples[i].name, name) == 0)
            return &examples[i];
    return NULL;
}
