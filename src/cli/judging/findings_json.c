#include "cli/judging/findings.h"
#include "cli/summary.h"
#include "io/write/json_write.h"

static bool write_disk(FILE *file, const char *lead, const Shelf *shelf, uint32_t slot) {
    return fputs(lead, file) != EOF &&
           write_json_string(
               file, "{\"label\":", printable(labels_get(&shelf->labels, shelf->id[slot]).text).text) &&
           write_json_number(file, ",\"radius\":", shelf->radius[slot]) &&
           write_json_number(file, ",\"x\":", shelf->x[slot]) && putc('}', file) != EOF;
}

static bool write_lists(FILE *file, const Shelf *shelf, const CsCheck *check) {
    bool written = fputs(",\"overlaps\":[", file) != EOF;
    for (size_t i = 0; written && shelf->x && i < check->overlap_count; i++) {
        const CsOverlap overlap = check->overlaps[i];
        written = write_disk(file, i ? ",{\"left\":" : "{\"left\":", shelf, overlap.left) &&
                  write_disk(file, ",\"right\":", shelf, overlap.right) &&
                  write_json_number(file, ",\"depth\":", overlap.depth) && putc('}', file) != EOF;
    }
    written = written && fputs("],\"waste\":[", file) != EOF;
    for (size_t i = 0; written && i < check->waste_count; i++)
        written = write_json_number(file, i ? ",{\"x\":" : "{\"x\":", check->waste[i].x) &&
                  write_json_number(file, ",\"width\":", check->waste[i].width) && putc('}', file) != EOF;
    return written && fputs("]}\n", file) != EOF;
}

static bool write_span_or_null(FILE *file, const char *lead, double span) {
    return isfinite(span) ? write_json_number(file, lead, span) : fprintf(file, "%snull", lead) > 0;
}

static bool write_rivals(FILE *file, const Answer *answer) {
    bool written = true;
    for (size_t i = answer->rival_count; written && i-- > 0;)
        written = fputs(i + 1 == answer->rival_count ? ",\"candidates\":[" : ",", file) != EOF &&
                  write_span_or_null(file, "{\"span\":", answer->candidates[i].value) &&
                  write_json_string(file, ",\"after\":", answer->candidates[i].words) &&
                  fputs(i ? "}" : "}]", file) != EOF;
    return written;
}

static bool write_judgement(FILE *file, const JudgedAnswers *judged, size_t index) {
    const Judgement *const judgement = &judged->judgements[index];
    const char *const fault = mistake_name(likely_mistakes(judged, index));
    return write_json_string(file, ",\"verdict\":", verdict_name(judgement->verdict)) &&
           (judgement->verdict != VERDICT_WRONG_STEP ||
            fprintf(file, ",\"first_wrong_step\":%zu", judgement->wrong_step.step) > 0) &&
           write_span_or_null(file, ",\"claimed\":", judgement->claimed) &&
           write_rivals(file, &judged->answers[index]) &&
           write_span_or_null(file, ",\"expected\":", judgement->expected) &&
           (fault ? write_json_string(file, ",\"likely_fault\":", fault)
                  : fputs(",\"likely_fault\":null", file) != EOF);
}

// Every line stays a shelf, so the last one carries the summary.
static bool write_ratio(FILE *file, const JudgedAnswers *judged, size_t index) {
    const Judgement *const judgement = &judged->judgements[index];
    const bool written = write_span_or_null(file, ",\"ratio\":", answer_ratio(judgement)) &&
                         write_json_flag(file, ",\"optimum_proved\":", !isnan(judgement->expected));
    if (!written || index + 1 < judged->list->count)
        return written;
    const Ratios ratios = answer_ratios(judged);
    return write_span_or_null(file, ",\"worst_ratio\":", ratios.worst) &&
           write_span_or_null(file, ",\"mean_ratio\":", ratios.mean) &&
           fprintf(file, ",\"unproved_ratios\":%zu", ratios.unproved) > 0;
}

static bool write_object(FILE *file, const Findings *findings, size_t index) {
    const Page *const page = &findings->list.pages[index];
    const Shelf *const shelf = &page->shelf;
    const Finding *const finding = &findings->of_shelf[index];
    const CsCheck *const check = &finding->check;
    return fprintf(file, "{\"version\":%d,\"shelf\":%zu", JSON_FORMAT_VERSION, index + 1) > 0 &&
           (!findings->judged || write_judgement(file, findings->judged, index)) &&
           (!findings->judged || findings->judged->options.within == 0 ||
            write_ratio(file, findings->judged, index)) &&
           write_json_flag(file, ",\"valid\":", check->disks_at_fault == 0) &&
           write_json_flag(file, ",\"has_positions\":", shelf->x != NULL) &&
           (shelf->x || !findings->unused_positions ||
            write_json_flag(file, ",\"unused_positions\":", true)) &&
           (!page->text[PAGE_CAPTION] ||
            write_json_string(file, ",\"caption\":", printable(page->text[PAGE_CAPTION]).text)) &&
           (!finding->lesson_faults ||
            write_json_string(file, ",\"lesson_faults\":", finding->lesson_faults)) &&
           write_json_number(file, ",\"span\":", check->span) &&
           write_json_number(file, ",\"tight_span\":", check->tight_span) &&
           write_json_number(file, ",\"lower_bound\":", finding->lower_bound) &&
           (check->claim == CS_CLAIM_NONE ||
            (write_json_number(file, ",\"claimed_span\":", page->claim.span) &&
             write_json_flag(file, ",\"claim_right\":", check->claim == CS_CLAIM_RIGHT))) &&
           write_json_number(file, ",\"tolerance\":", check->allowed_depth) &&
           fprintf(file, ",\"disks_at_fault\":%zu,\"rounded_disks\":%zu", check->disks_at_fault,
                   check->rounded_disks) > 0 &&
           write_json_flag(file, ",\"more_overlaps\":", check->more_overlaps) &&
           write_lists(file, shelf, check);
}

bool write_findings_json(FILE *file, const void *context) {
    const Findings *const findings = context;
    for (size_t i = 0; i < findings->list.count; i++)
        if (!write_object(file, findings, i))
            return false;
    return true;
}
