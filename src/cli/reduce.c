// coinshelf reduce
#include "base/memory.h"
#include "cli/console.h"
#include "cli/subcommands.h"
#include "cli/summary.h"
#include "core/hardness/reduction.h"
#include "core/placement.h"
#include "io/write/json_write.h"
#include "system/terminal.h"

#include <inttypes.h>

static const double default_seconds = 5;

typedef struct {
    Shelf shelf;
    CsPartitionOutcome outcome;
    CsReduction reduction;
    CsGroup *groups;
    double span;
} Construction;

// No radius column: the reader takes one measure only, and the size is the exact one.
static bool write_csv(FILE *file, const void *context) {
    const Construction *const made = context;
    bool written = fputs("label,role,size\n", file) != EOF;
    for (size_t slot = 0; written && slot < made->shelf.count; slot++) {
        const uint32_t id = made->shelf.id[slot];
        written = fprintf(file, "%s,%s,%s\n", labels_get(&made->shelf.labels, id).text,
                          cs_roles[made->reduction.role[id]].name,
                          cs_reduction_size(&made->reduction, id).text) > 0;
    }
    return written;
}

static bool write_json(FILE *file, const void *context) {
    const Construction *const made = context;
    bool written = fprintf(file, "{\"version\":%d,\"disks\":[", JSON_FORMAT_VERSION) > 0;
    for (size_t slot = 0; written && slot < made->shelf.count; slot++) {
        const uint32_t id = made->shelf.id[slot];
        written = write_json_string(file, slot ? ",{\"label\":" : "{\"label\":",
                                    labels_get(&made->shelf.labels, id).text) &&
                  write_json_string(file, ",\"role\":", cs_roles[made->reduction.role[id]].name) &&
                  write_json_string(file, ",\"size\":", cs_reduction_size(&made->reduction, id).text) &&
                  putc('}', file) != EOF;
    }
    return written && fputs("]}\n", file) != EOF;
}

static void tell(const char *title, const char *text) {
    (void)write_line(stderr, title, text); // there is nowhere to report this one failing
}

static Phrase describe_gap(const CsGroup *group, uint64_t target) {
    Phrase text = cs_group_text(group);
    if (group->sum > target)
        phrase_append(&text, ", OVERFULL by %" PRIu64, group->sum - target);
    else if (group->sum < target)
        phrase_append(&text, ", %" PRIu64 " to spare", target - group->sum);
    return text;
}

static void report(const Construction *made) {
    const CsReduction *const reduction = &made->reduction;
    const size_t least = 2 * (reduction->triples + 1);
    tell("Instance", phrase("m = %zu, B = %" PRIu64 ", %s", reduction->triples, reduction->target,
                            phrase_counted(made->shelf.count, "disk").text)
                         .text);
    tell("Outcome", cs_outcome_text(made->outcome));
    for (size_t i = 0; i < reduction->triples; i++)
        tell(phrase("Gap %zu", i + 1).text, describe_gap(&made->groups[i], reduction->target).text);
    Phrase span = phrase_number(made->span, DIGITS + 3);
    if (made->outcome == CS_PARTITION_FOUND)
        phrase_append(&span, ", exactly 2(m + 1)");
    else
        phrase_append(&span, ", which is %s above 2(m + 1) = %zu",
                      phrase_number(made->span - (double)least, 3).text, least);
    tell("Span", span.text);
}

static bool until_interrupted(void *context) {
    (void)context;
    return !interrupt_came();
}

static bool construct(const CsIntegers *integers, double seconds, Construction *made) {
    Shelf *const shelf = &made->shelf;
    interrupt_catch(true);
    const bool reduced = cs_reduce(integers, seconds, until_interrupted, NULL, shelf, &made->outcome);
    interrupt_catch(false);
    if (!reduced || !cs_reduction_recognise(shelf, &made->reduction))
        return false;
    made->groups = NEW_ARRAY(CsGroup, made->reduction.triples);
    double *const x = NEW_ARRAY(double, shelf->count);
    const bool placed = made->groups && x && cs_place(shelf->radius, shelf->count, x, &made->span);
    free(x);
    if (placed)
        (void)cs_reduction_decode(&made->reduction, shelf->id, shelf->count, made->groups);
    return placed;
}

// The integers stand where other subcommands take a file.
static bool read_integers(const Arguments *arguments, CsIntegers *integers, Phrase *fault) {
    for (size_t i = 0; i < arguments->source_count; i++)
        if (!cs_integers_add(integers, arguments->sources[i].text ? arguments->sources[i].text : "-", fault))
            return false;
    return cs_integers_valid(integers, fault);
}

int run_reduce(const Arguments *arguments) {
    CsIntegers integers = {0};
    Phrase fault;
    if (!read_integers(arguments, &integers, &fault))
        return console_fail("%s", fault.text);
    const double seconds = arguments->search.time_limit > 0 ? arguments->search.time_limit : default_seconds;
    ConsoleWriter *const writer = arguments->format == FORMAT_JSON ? write_json : write_csv;
    Construction made = {0};
    const int status = construct(&integers, seconds, &made) ? console_write(arguments->output, writer, &made)
                                                            : console_fail("out of memory");
    if (status == STATUS_DONE)
        report(&made);
    free(made.groups);
    cs_reduction_free(&made.reduction);
    shelf_free(&made.shelf);
    return status;
}
