#include "io/examples.h"

#include "core/memory.h"

#include <string.h>

const Example examples[] = {
    {"welcome", "Welcome", "Two disks hide, and every method finds a different span.",
     "examples/welcome.txt"},
    {"linear-case", "A linear case", "No disk can hide, so the linear order is optimal.",
     "examples/linear-case.txt"},
    {"hiding-between", "Hiding between disks", "A disk hides up to a quarter of its neighbours' radius.",
     "examples/hiding-between.txt"},
    {"hiding-at-wall", "Hiding at a wall", "Radius 17 hides between 100 and the wall; 18 does not.",
     "examples/hiding-at-wall.txt"},
    {"nested-hiding", "Nested hiding", "7 disks hide between two, and in each other's gaps.",
     "examples/nested-hiding.txt"},
    {"euro-coins", "Euro coins", "Real diameters: the best order is 1.3 mm shorter.",
     "examples/euro-coins.csv"},
    {"greedy-trap", "A trap for the greedy", "The greedy is 15 % longer than the linear order.",
     "examples/greedy-trap.txt"},
    {"linear-trap", "A trap for the linear order", "The linear order is 22 % longer than the greedy.",
     "examples/linear-trap.txt"},
    {"faulty-trace", "A faulty solver's trace", "It checks neighbours only, and goes wrong in frame 6.",
     "examples/faulty-trace.jsonl"},
};

const size_t example_count = COUNT_OF(examples);

const Example *example_find(const char *name) {
    for (size_t i = 0; i < example_count; i++)
        if (strcmp(examples[i].name, name) == 0)
            return &examples[i];
    return NULL;
}
