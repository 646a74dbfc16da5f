#include "cli/findings.h"
#include "cli/summary.h"

#include <string.h>

static const char *truth(bool value) {
    return value ? "true" : "false";
}

// With a point or an exponent, as in the output of solve.
static Phrase real(double value) {
    Phrase digits = phrase_exact(value);
    phrase_append(&digits, "%s", strpbrk(digits.text, ".e") ? "" : ".0");
    return digits;
}

static bool write_quoted(FILE *file, const char *text) {
    const Phrase safe = printable(text);
    bool written = putc('"', file) != EOF;
    for (const char *at = safe.text; written && *at; at++)
        written = fprintf(file, "%s%c", strchr("\"\\", *at) ? "\\" : "", *at) > 0;
    return written && putc('"', file) != EOF;
}

static bool write_disk(FILE *file, const char *side, const Shelf *shelf, uint32_t slot) {
    return fprintf(file, "\"%s\":{\"label\":", side) > 0 &&
           write_quoted(file, labels_get(&shelf->labels, shelf->id[slot]).text) &&
           fprintf(file, ",\"radius\":%s,\"x\":%s},", real(shelf->radius[slot]).text,
                   real(shelf->x[slot]).text) > 0;
}

static bool write_lists(FILE *file, const Shelf *shelf, const CsCheck *check) {
    bool written = fputs(",\"overlaps\":[", file) != EOF;
    for (size_t i = 0; written && shelf->x && i < check->overlap_count; i++) {
        const CsOverlap overlap = check->overlaps[i];
        written = fputs(i ? ",{" : "{", file) != EOF && write_disk(file, "left", shelf, overlap.left) &&
                  write_disk(file, "right", shelf, overlap.right) &&
                  fprintf(file, "\"depth\":%s}", real(overlap.depth).text) > 0;
    }
    written = written && fputs("],\"waste\":[", file) != EOF;
    for (size_t i = 0; written && i < check->waste_count; i++)
        written = fprintf(file, "%s{\"x\":%s,\"width\":%s}", i ? "," : "", real(check->waste[i].x).text,
                          real(check->waste[i].width).text) > 0;
    return written && fputs("]}\n", file) != EOF;
}

static bool write_object(FILE *file, size_t number, const Shelf *shelf, const Finding *finding) {
    const CsCheck *const check = &finding->check;
    return fprintf(file, "{\"version\":%d,\"shelf\":%zu,\"valid\":%s,\"has_positions\":%s",
                   JSON_FORMAT_VERSION, number, truth(check->disks_at_fault == 0),
                   truth(shelf->x != NULL)) > 0 &&
           (!shelf->caption || (fputs(",\"caption\":", file) != EOF && write_quoted(file, shelf->caption))) &&
           fprintf(file, ",\"span\":%s,\"tight_span\":%s,\"lower_bound\":%s", real(check->span).text,
                   real(check->tight_span).text, real(finding->lower_bound).text) > 0 &&
           (check->claim == CS_CLAIM_NONE ||
            fprintf(file, ",\"claimed_span\":%s,\"claim_right\":%s", real(shelf->claimed_span).text,
                    truth(check->claim == CS_CLAIM_RIGHT)) > 0) &&
           fprintf(file,
                   ",\"tolerance\":%s,\"disks_at_fault\":%zu,\"rounded_disks\":%zu,\"more_overlaps\":%s",
                   real(check->allowed_depth).text, check->disks_at_fault, check->rounded_disks,
                   truth(check->more_overlaps)) > 0 &&
           write_lists(file, shelf, check);
}

bool write_findings_json(FILE *file, const Findings *findings) {
    for (size_t i = 0; i < findings->list.count; i++)
        if (!write_object(file, i + 1, &findings->list.shelves[i], &findings->of_shelf[i]))
            return false;
    return true;
}
