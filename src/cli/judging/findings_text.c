#include "cli/judging/findings.h"
#include "cli/summary.h"

enum { MOST_SHOWN = 20 };

// With every digit, so that it can be searched for in the file.
static Phrase describe_disk(const Shelf *shelf, uint32_t slot) {
    return phrase("%s (radius %s, x %s)", label_at(shelf, slot).text, phrase_exact(shelf->radius[slot]).text,
                  phrase_exact(shelf->x[slot]).text);
}

static Phrase describe_overlap(const Shelf *shelf, CsOverlap overlap) {
    Phrase text =
        phrase("%s and %s by %s", describe_disk(shelf, overlap.left).text,
               describe_disk(shelf, overlap.right).text, phrase_number(overlap.depth, DEPTH_DIGITS).text);
    if (overlap.right - overlap.left > 1)
        phrase_append(&text, ", across %s", phrase_counted(overlap.right - overlap.left - 1, "disk").text);
    return text;
}

static Phrase describe_verdict(const Shelf *shelf, const CsCheck *check, bool unused_positions) {
    if (!shelf->x && shelf->count > 0 && unused_positions)
        return phrase(
            "NOT JUDGED: the file seems to hold positions that were not used; name them with --columns");
    if (!shelf->x && shelf->count > 0)
        return phrase("no positions to judge: there is no x, so the disks were placed tightly");
    if (check->disks_at_fault == 0)
        return phrase("valid: no overlap among %s", phrase_counted(shelf->count, "disk").text);
    return phrase("INVALID: %s%s, with %s of %s at fault", check->more_overlaps ? "more than " : "",
                  phrase_counted(check->overlap_count, "overlap").text,
                  phrase_count(check->disks_at_fault).text, phrase_counted(shelf->count, "disk").text);
}

static bool write_overlaps(FILE *file, const Shelf *shelf, const CsCheck *check, bool tolerance_given) {
    for (size_t i = 0; i < cs_fewer(check->overlap_count, MOST_SHOWN); i++)
        if (!write_line(file, "Overlap", describe_overlap(shelf, check->overlaps[i]).text))
            return false;
    if (check->overlap_count > MOST_SHOWN &&
        !write_line(file, "", phrase("and more; --format json lists up to %d", CS_MOST_LISTED).text))
        return false;
    const Phrase passed =
        phrase("%s in overlaps of at most %s, which pass", phrase_counted(check->rounded_disks, "disk").text,
               phrase_number(check->allowed_depth, 3).text);
    return check->rounded_disks == 0 ||
           write_line(file, tolerance_given ? "Tolerated" : "Rounding", passed.text);
}

static Phrase describe_claim(const Page *page, const CsCheck *check) {
    const Phrase claim = phrase_exact(page->claim.span);
    if (check->claim == CS_CLAIM_RIGHT)
        return phrase("%s, which agrees with the span", claim.text);
    return phrase("%s, WRONG: %s %s than the span", claim.text,
                  phrase_number(fabs(page->claim.span - check->span), DEPTH_DIGITS).text,
                  check->claim == CS_CLAIM_TOO_SHORT ? "less" : "more");
}

static Phrase describe_tight_span(const CsCheck *check) {
    Phrase text = phrase("%s for the same order", phrase_number(check->tight_span, DIGITS).text);
    if (check->tight_span - check->span > check->allowed_depth && check->disks_at_fault > 0)
        phrase_append(&text, ", which needs %s more",
                      phrase_number(check->tight_span - check->span, DEPTH_DIGITS).text);
    return text;
}

static bool write_waste(FILE *file, const CsCheck *check) {
    if (check->waste_count == 0)
        return true;
    CsWaste widest = check->waste[0];
    double total = 0;
    for (size_t i = 0; i < check->waste_count; i++) {
        total += check->waste[i].width;
        widest = check->waste[i].width > widest.width ? check->waste[i] : widest;
    }
    const bool capped = check->waste_count == CS_MOST_LISTED;
    const Phrase text =
        phrase("%s in %s%s; the widest is %s at x %s", phrase_number(total, DEPTH_DIGITS).text,
               capped ? "the first " : "", phrase_counted(check->waste_count, "gap").text,
               phrase_number(widest.width, DEPTH_DIGITS).text, phrase("%.12g", widest.x).text);
    return write_line(file, "Wasted", text.text);
}

static Phrase describe_bound(const Finding *finding) {
    const double bound = finding->lower_bound, span = finding->check.span;
    Phrase text = phrase_number(bound, DIGITS);
    if (fabs(span - bound) <= finding->check.allowed_depth + CS_PROOF_TOLERANCE * bound)
        phrase_append(&text, "; the span meets it");
    else
        phrase_append(&text, "; the span is %s (%s) %s it",
                      phrase_number(fabs(span - bound), DEPTH_DIGITS).text,
                      phrase_percent(fabs(span / bound - 1)).text, span > bound ? "above" : "below");
    return text;
}

static bool write_finding(FILE *file, const Findings *findings, size_t index) {
    const Page *const page = &findings->list.pages[index];
    const Shelf *const shelf = &page->shelf;
    const CsCheck *const check = &findings->of_shelf[index].check;
    const Phrase verdict = describe_verdict(shelf, check, findings->unused_positions);
    const bool verdict_first = findings->list.count == 1; // it is the conclusion then
    return (!verdict_first || write_line(file, "Verdict", verdict.text)) &&
           (!page->text[PAGE_CAPTION] ||
            write_line(file, "Caption", printable(page->text[PAGE_CAPTION]).text)) &&
           (verdict_first || write_line(file, "Verdict", verdict.text)) &&
           write_overlaps(file, shelf, check, findings->tolerance_given) &&
           write_line(file, "Span", phrase_number(check->span, DIGITS).text) &&
           (check->claim == CS_CLAIM_NONE || write_line(file, "Claimed", describe_claim(page, check).text)) &&
           write_line(file, "Tight span", describe_tight_span(check).text) && write_waste(file, check) &&
           write_line(file, "Lower bound", describe_bound(&findings->of_shelf[index]).text) &&
           (check->disks_at_fault > 0 ||
            write_triples(file, shelf, NULL, check->span - check->allowed_depth));
}

static bool write_lesson_faults(FILE *file, const Findings *findings) {
    for (size_t i = 0; i < findings->list.count; i++)
        if (findings->of_shelf[i].lesson_faults &&
            fprintf(file, "%s\n", findings->of_shelf[i].lesson_faults) < 0)
            return false;
    return true;
}

// First, and again last, where it stays in sight after a long trace.
static bool write_conclusion(FILE *file, const Findings *findings) {
    const size_t count = findings->list.count, first = findings->first_invalid;
    size_t wrong_claims = 0, first_claim = 0;
    for (size_t i = 0; i < count; i++) {
        if (cs_claim_is_wrong(findings->of_shelf[i].check.claim) && wrong_claims++ == 0)
            first_claim = i + 1;
    }
    if (wrong_claims > 0 && fprintf(file, "Wrong claimed spans: %zu of %zu. The first is on shelf %zu.\n",
                                    wrong_claims, count, first_claim) < 0)
        return false;
    if (findings->unused_positions &&
        fputs("The file seems to hold positions that were not used, and so were not judged.\n", file) == EOF)
        return false;
    if (!write_lesson_faults(file, findings))
        return false;
    if (first == 0)
        return fprintf(file, "None of the %zu shelves has an overlap.\n", count) > 0;
    const CsOverlap overlap = findings->of_shelf[first - 1].check.overlaps[0];
    return fprintf(file, "Invalid shelves: %zu of %zu. The first is shelf %zu:\n%s\n",
                   findings->invalid_count, count, first,
                   describe_overlap(&findings->list.pages[first - 1].shelf, overlap).text) > 0;
}

bool write_findings_text(FILE *file, const void *context) {
    const Findings *const findings = context;
    const size_t count = findings->list.count;
    if (count == 1)
        return write_finding(file, findings, 0) && write_lesson_faults(file, findings);
    if (!write_conclusion(file, findings) || putc('\n', file) == EOF)
        return false;
    for (size_t i = 0; i < count; i++)
        if (!write_line(file, "Shelf", phrase("%zu of %zu", i + 1, count).text) ||
            !write_finding(file, findings, i) || putc('\n', file) == EOF)
            return false;
    return write_conclusion(file, findings);
}
