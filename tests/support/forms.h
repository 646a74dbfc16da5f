// The forms in which people and programs write shelves, as patterns that any shelves can be written in.
// The writer shares no code with the reader. It is all here because a test and a benchmark both use it.
#ifndef COINSHELF_SUPPORT_FORMS_H
#define COINSHELF_SUPPORT_FORMS_H

#include "base/random.h"
#include "io/read/read.h"
#include "system/files.h"

#include <stdio.h>
#include <string.h>

// In a pattern, @< … @> repeats for each shelf, @( … @) for each disk, and @, ends the last disk early.
//   @r radius     @d diameter    @s size    @x footpoint    @l label    @q quantity    @i the disk's number
//   @f radius as 1 1/4    @g diameter as 1-1/4    @c radius with a decimal comma
//   @n number of disks    @t sum of the radii     @w the span claimed    @m number of shelves
typedef struct {
    const char *name, *pattern;
    const char *note; // part of the note that it must get; NULL if it must get none
    bool may_note;    // it holds numbers that a note may name as left out
    ReadOptions options;
} Form;

static const Form forms[] = {
    {"list", "@(@r\n@)", .note = NULL},
    {"list on one line", "@(@r@, @)\n", .note = NULL},
    {"list under a span", "# span = @w\n@(@r@, @)\n", .note = NULL},
    {"mixed fractions", "@(@f\n@)", .may_note = true},
    {"contest, cases counted", "@m\n@<@n@( @r@)\n@>", .may_note = true},
    {"contest, to the end", "@<@n@( @r@)\n@>", .may_note = true},
    {"contest, closing zero", "@<@n\n@(@r@, @)\n@>0\n", .may_note = true},
    {"contest, two lines", "@<@n\n@(@r@, @)\n@>", .may_note = true},
    {"contest, one to a line", "@<@n\n@(@r\n@)@>", .options.format = INPUT_CONTEST},
    {"contest, counted, two lines", "@m\n@<@n\n@(@r@, @)\n@>", .options.format = INPUT_CONTEST},
    {"a shelf to a line", "@<@(@r@, @)\n@>", .options.format = INPUT_LINES},
    {"CSV", "label,radius\n@(@l,@r\n@)", .note = NULL},
    {"decimal commas", "Name;Radius\n@(@l;@c\n@)", .note = NULL},
    {"Qty", "Part,Diameter (mm),Qty\n@(p@i,@d,@q\n@)", .note = NULL},
    {"count", "count\tradius\n@(@q\t@r\n@)", .note = NULL},
    {"quantity by option", "@(@q,@d\n@)",
     .options = {.columns = "quantity,diameter", .decimal = DECIMAL_POINT}},
    {"Total row", "label,radius\n@(@l,@r\n@)Total,@t\n", .note = "Total"},
    {"Size", "Name,Size\n@(@l,@s\n@)", .note = "square"},
    {"center_x", "radius,center_x\n@(@r,@x\n@)", .note = NULL},
    {"cx", "cx r\n@(@x @r\n@)", .note = NULL},
    {"position", "name,position,diameter\n@(@l,@x,@d\n@)", .note = NULL},
    {"x y r", "@(@x @r @r\n@)", .may_note = true},
    {"radii above positions", "radii: [@(@r@,, @)]\nx: [@(@x@,, @)]\n", .note = NULL},
    {"Markdown", "| Name | Diameter |\n|:---|---:|\n@(| @l | @d |\n@)", .note = NULL},
    {"ruled table", "+---+---+\n| name | r |\n+===+===+\n@(| @l | @r |\n+---+---+\n@)", .note = NULL},
    {"sideways", "Name@(,@l@)\nRadius@(,@r@)\n", .note = NULL},
    {"Outer Diameter", "Name,Outer Diameter (mm)\n@(@l,@d\n@)", .note = NULL},
    {"OD in inches", "Name,OD\n@(@l,\"@g\"\"\"\n@)", .note = NULL},
    {"German", "Name,Durchmesser\n@(@l,@d\n@)", .note = NULL},
    {"French", "name;Rayon\n@(@l;@c\n@)", .note = NULL},
    {"Russian", "name,Радиус\n@(@l,@r\n@)", .note = NULL},
    {"JSON list", "[@(@r@,, @)]\n", .note = NULL},
    {"JSON disks", "[@({\"label\": \"@l\", \"radius\": @r, \"cx\": @x}@,,\n@)]\n", .note = NULL},
    {"JSON positions", "@<{\"radii\": [@(@r@,, @)], \"positions\": [@(@x@,, @)]}\n@>", .note = NULL},
    {"JSON pairs", "[@([@r, @x]@,, @)]\n", .options.columns = "radius,x"},
    {"JSON with NaN", "{\"radii\": [@(@r@,, @)], \"best\": NaN, \"gap\": -Infinity}\n", .may_note = true},
    {"Python dicts", "[@({'name': '@l', 'r': @r, 'x': np.float64(@x)}@,, @)]\n", .note = NULL},
    {"Python tuples", "[@((@r, @x)@,, @)]\n", .options.columns = "radius,x"},
    {"Python dataclasses", "[@(Disk(radius=@r, x=@x)@,, @)]\n", .note = NULL},
    {"numpy scalars", "[@(np.float64(@r)@,, @)]\n", .note = NULL},
    {"numpy matrix", "[@([@r @x]@,\n @)]\n", .options.columns = "radius,x"},
    {"log lines", "@(disk @i: r=@r x=@x\n@)", .may_note = true},
};

// Shelves that follow from a seed, so that a million disks need no array.
typedef struct {
    uint64_t seed;
    size_t shelves, fewest_disks, most_disks;
} Sample;

typedef struct {
    double size, radius, x;
    size_t quantity;
    char label[24];
} SampleDisk;

static inline size_t sample_count(Sample sample, size_t shelf) {
    CsRandom random = {cs_scramble(sample.seed) + shelf};
    return sample.fewest_disks + cs_random_below(&random, sample.most_disks - sample.fewest_disks + 1);
}

// A size is an odd number of quarters: every value prints exactly, and none could be a count.
static inline SampleDisk sample_disk(Sample sample, size_t shelf, size_t index) {
    CsRandom random = {cs_scramble(cs_scramble(sample.seed + 1) + shelf) + index};
    SampleDisk disk = {.size = (double)(2 * cs_random_below(&random, 20) + 1) / 4};
    disk.radius = disk.size * disk.size;
    disk.x = 400 * (double)index + 100.5 + (double)cs_random_below(&random, 100);
    disk.quantity = 1 + cs_random_below(&random, 3);
    (void)snprintf(disk.label, sizeof disk.label, "jar%zu", index);
    return disk;
}

static inline double sample_total(Sample sample, size_t shelf) {
    double total = 0;
    for (size_t i = 0; i < sample_count(sample, shelf); i++)
        total += sample_disk(sample, shelf, i).radius;
    return total;
}

static inline bool form_has(const Form *form, const char *code) {
    return strstr(form->pattern, code) != NULL;
}

static inline int write_mixed_fraction(FILE *file, double value, int denominator, char joint) {
    const int whole = (int)value, numerator = (int)((value - whole) * denominator);
    return whole ? fprintf(file, "%d%c%d/%d", whole, joint, numerator, denominator)
                 : fprintf(file, "%d/%d", numerator, denominator);
}

static inline int write_form_value(FILE *file, char code, Sample sample, size_t shelf, size_t index) {
    const SampleDisk disk = sample_disk(sample, shelf, index);
    switch (code) {
    case 'r':
        return fprintf(file, "%.15g", disk.radius);
    case 'd':
        return fprintf(file, "%.15g", 2 * disk.radius);
    case 's':
        return fprintf(file, "%.15g", disk.size);
    case 'x':
        return fprintf(file, "%.15g", disk.x);
    case 'l':
        return fputs(disk.label, file);
    case 'q':
        return fprintf(file, "%zu", disk.quantity);
    case 'i':
        return fprintf(file, "%zu", index + 1);
    case 'f':
        return write_mixed_fraction(file, disk.radius, 16, ' ');
    case 'g':
        return write_mixed_fraction(file, 2 * disk.radius, 8, '-');
    case 'c':
        return fprintf(file, "%d,%04d", (int)disk.radius, (int)(disk.radius * 10000) % 10000);
    case 'n':
        return fprintf(file, "%zu", sample_count(sample, shelf));
    case 't':
        return fprintf(file, "%.15g", sample_total(sample, shelf));
    case 'w':
        return fprintf(file, "%.15g", 2 * sample_total(sample, shelf));
    case 'm':
        return fprintf(file, "%zu", sample.shelves);
    default:
        return -1;
    }
}

// Returns the text, to release with free(), or NULL.
static inline char *write_form(const Form *form, Sample sample, const char *line_end, size_t *size) {
    MemoryFile memory;
    if (!memory_file_open(&memory))
        return NULL;
    const char *shelf_start = form->pattern, *disk_start = form->pattern;
    size_t shelf = 0, index = 0;
    bool written = true;
    for (const char *at = form->pattern; written && *at; at++) {
        if (*at != '@') {
            written = (*at == '\n' ? fputs(line_end, memory.stream) : fputc(*at, memory.stream)) >= 0;
            continue;
        }
        const bool last_disk = index + 1 == sample_count(sample, shelf);
        switch (*++at) {
        case '<':
            shelf_start = at;
            break;
        case '>':
            at = ++shelf < sample.shelves ? shelf_start : at;
            break;
        case '(':
            disk_start = at;
            break;
        case ',':
            at = last_disk ? strstr(at, "@)") - 1 : at;
            break;
        case ')':
            at = last_disk ? at : disk_start;
            index = last_disk ? 0 : index + 1;
            break;
        default:
            written = write_form_value(memory.stream, *at, sample, shelf, index) >= 0;
        }
    }
    char *const text = memory_file_close(&memory, written);
    *size = memory.size;
    return text;
}

// The first thing in which the shelves differ from the sample as this form writes it, or NULL.
static inline const char *form_difference(const Form *form, Sample sample, const PageList *list) {
    const bool placed = form_has(form, "@x"), labelled = form_has(form, "@l"),
               repeated = form_has(form, "@q");
    if (list->count != sample.shelves)
        return "the number of shelves";
    for (size_t i = 0; i < list->count; i++) {
        const Shelf *const shelf = &list->pages[i].shelf;
        size_t slot = 0;
        if (placed != (shelf->x != NULL))
            return "whether there are positions";
        if (list->pages[i].claim.span != (form_has(form, "@w") ? 2 * sample_total(sample, i) : 0))
            return "the claimed span";
        for (size_t index = 0; index < sample_count(sample, i); index++) {
            const SampleDisk disk = sample_disk(sample, i, index);
            for (size_t copies = repeated ? disk.quantity : 1; copies > 0; copies--, slot++) {
                if (slot == shelf->count || shelf->radius[slot] != disk.radius)
                    return "a radius";
                if (placed && shelf->x[slot] != disk.x)
                    return "a position";
                if (labelled && strcmp(labels_get(&shelf->labels, shelf->id[slot]).text, disk.label) != 0)
                    return "a label";
            }
        }
        if (slot != shelf->count)
            return "the number of disks";
    }
    return NULL;
}

#endif
