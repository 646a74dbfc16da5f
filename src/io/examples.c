#include "io/examples.h"

#include "base/memory.h"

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

const Example lessons[] = {
    {"lesson-1", "1. Order matters", "Touching disks, and the triangle behind 2ab.", "lessons/1-order.json"},
    {"lesson-2", "2. Hiding", "Between disks, at a wall, and nested.", "lessons/2-hiding.json"},
    {"lesson-3", "3. The linear case", "Reversals lead to the order of Theorem 6.", "lessons/3-linear.json"},
    {"lesson-4", "4. The greedy", "Four rules, and a trap for them.", "lessons/4-greedy.json"},
    {"lesson-5", "5. Supports", "A lower bound, and why 4/3.", "lessons/5-supports.json"},
    {"lesson-6", "6. Why it is NP-hard", "From the frame to the partition disks.", "lessons/6-hardness.json"},
    {"exercises", "Exercises", "From three disks to a 3-Partition. Each says when it is solved.",
     "lessons/exercises.json"},
};

const Example *example_find(const char *name) {
    for (size_t i = 0; i < LESSON_COUNT; i++)
        if (strcmp(lessons[i].name, name) == 0)
            return &lessons[i];
    for (size_t i = 0; i < example_count; i++)
        if (strcmp(examples[i].name, name) == 0)
            return &examples[i];
    return NULL;
}
