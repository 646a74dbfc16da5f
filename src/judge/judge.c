#include "judge/judge.h"

#include "base/memory.h"
#include "judge/ties.h"

// More radii than this would bury the rest of a sentence.
enum { MOST_RADII_SHOWN = 20 };

// The paper proves that the greedy stays within this factor of the lower bound, however ties are broken.
static const double GREEDY_FACTOR = 4.0 / 3;

const char *verdict_name(Verdict verdict) {
    static const char *const names[] = {
        [VERDICT_RIGHT] = "right",           [VERDICT_UNDECIDED] = "undecided",
        [VERDICT_TOO_SHORT] = "too_short",   [VERDICT_TOO_LONG] = "too_long",
        [VERDICT_OVERLAP] = "overlap",       [VERDICT_WRONG_DISKS] = "wrong_disks",
        [VERDICT_WRONG_SPAN] = "wrong_span", [VERDICT_WRONG_STEP] = "wrong_step",
        [VERDICT_NO_ANSWER] = "no_answer",   [VERDICT_CRASH] = "crash",
        [VERDICT_TIMEOUT] = "timeout"};
    return names[verdict];
}

Ruling verdict_ruling(Verdict verdict) {
    return verdict_is_wrong(verdict)  ? RULING_WRONG
           : verdict == VERDICT_RIGHT ? RULING_RIGHT
                                      : RULING_UNDECIDED;
}

const char *verdict_word(Verdict verdict) {
    return verdict_is_wrong(verdict) ? "Wrong" : verdict == VERDICT_RIGHT ? "Right" : "Undecided";
}

Phrase radii_text(const Shelf *shelf, const uint32_t *order) {
    Phrase text = {{0}};
    for (size_t i = 0; i < cs_fewer(shelf->count, MOST_RADII_SHOWN); i++)
        phrase_append(&text, "%s%s", i ? " " : "",
                      phrase_number(shelf->radius[order ? order[i] : i], REPORTED_DIGITS).text);
    if (shelf->count > MOST_RADII_SHOWN)
        phrase_append(&text, " …");
    return text;
}

static Phrase span_text(double span) {
    return phrase_number(span, REPORTED_DIGITS);
}

// What the task comes to, and how the claimed span compares with it.
typedef struct {
    CsSolution solution;
    bool known; // the solution's span is the task's, and no mere bound
    Verdict verdict;
    Phrase text; // as "the shortest span is 20"
} Reference;

static void compare_with_optimum(const SolverClaim *claim, double within, Reference *reference) {
    CsSolution *const solution = &reference->solution;
    // A printed order is a placement too, and may be shorter than the search found.
    if (claim->order && claim->check.tight_span < solution->span) {
        solution->span = claim->check.tight_span;
        for (size_t i = 0; i < claim->shelf->count; i++)
            solution->order[i] = claim->order[i];
    }
    const coinshelf_result optimum = cs_verdict(solution->span, solution->lower_bound);
    const double factor = within > 0 ? within : 1;
    const Range meant = claim->meant;
    reference->known = optimum.optimal;
    if (meant.high < optimum.lower_bound)
        reference->verdict = VERDICT_TOO_SHORT;
    else if (meant.low > factor * optimum.span)
        reference->verdict = VERDICT_TOO_LONG;
    else if (meant.high >= optimum.span && meant.low <= factor * optimum.lower_bound)
        reference->verdict = VERDICT_RIGHT;
    else
        reference->verdict = VERDICT_UNDECIDED;
    reference->text = optimum.optimal
                          ? phrase("the shortest span is %s", span_text(optimum.span).text)
                          : phrase("the shortest span is between %s and %s",
                                   span_text(optimum.lower_bound).text, span_text(optimum.span).text);
    if (within > 0 && reference->verdict != VERDICT_TOO_SHORT)
        phrase_append(&reference->text, ", so at most %s is allowed", span_text(within * optimum.span).text);
}

static Phrase name_of_span(coinshelf_algorithm task) {
    static const char *const names[CS_ALGORITHM_COUNT] = {[COINSHELF_GIVEN] = "the span of the given order",
                                                          [COINSHELF_GREEDY] = "the greedy's span",
                                                          [COINSHELF_LINEAR] =
                                                              "the span of the linear order"};
    return names[task] ? phrase("%s", names[task]) : phrase("the span of %s", cs_algorithms[task].name);
}

static bool compare_with_algorithm(const SolverClaim *claim, const CsInstance *instance,
                                   Reference *reference) {
    const Phrase name = name_of_span(claim->task);
    const double span = reference->solution.span;
    TieOutcome outcome = range_holds(claim->meant, span) ? TIES_REACH_IT : TIES_MISS_IT;
    const bool other_span = outcome == TIES_MISS_IT && isfinite(claim->span) && instance->count > 0;
    if (other_span && claim->task == COINSHELF_LINEAR)
        outcome = linear_reaches(instance, claim->meant);
    if (other_span && claim->task == COINSHELF_GREEDY) {
        CsBounds bounds;
        if (!cs_find_bounds(instance, &bounds))
            return false;
        const double least = cs_lower_bound(&bounds);
        if (claim->meant.high >= least && claim->meant.low <= GREEDY_FACTOR * least)
            outcome = greedy_reaches(instance, claim->meant);
    }
    reference->known = true;
    reference->text = phrase("%s is %s", name.text, span_text(span).text);
    if (outcome == TIES_MISS_IT) {
        reference->verdict = claim->span < span ? VERDICT_TOO_SHORT : VERDICT_TOO_LONG;
    } else if (outcome == TIES_TOO_MANY) {
        reference->verdict = VERDICT_UNDECIDED;
        phrase_append(&reference->text, ", but the paper leaves more choices open than can be tried");
    } else if (other_span) {
        reference->solution.span = claim->span;
        reference->text = phrase("so is %s for one of the choices that the paper leaves open", name.text);
    }
    return outcome != TIES_OUT_OF_MEMORY;
}

static bool find_reference(const SolverClaim *claim, const JudgeOptions *options, Reference *reference) {
    CsInstance instance;
    bool done = cs_instance_init(&instance, claim->shelf->radius, claim->shelf->count) &&
                cs_solve(claim->task, &instance, &options->search, &reference->solution);
    if (done && claim->task == COINSHELF_BEST)
        compare_with_optimum(claim, options->within, reference);
    else if (done)
        done = compare_with_algorithm(claim, &instance, reference);
    cs_instance_free(&instance);
    return done;
}

// Without a printed span, a list may be read in several ways. If one that was not chosen is right, the solver
// may have meant that, so it cannot be called wrong.
static bool other_reading_is_right(const SolverClaim *claim, const Reference *reference) {
    const double slack = (claim->meant.high - claim->meant.low) / 2;
    const bool wrong = verdict_is_wrong(reference->verdict) || claim->check.disks_at_fault > 0;
    for (size_t i = 0; wrong && !claim->answer->has_span && i < OTHER_READINGS; i++)
        if (range_holds(range_around(claim->answer->other_spans[i], slack), reference->solution.span))
            return true;
    return false;
}

// Where several verdicts are true, this picks the one that says most.
static Verdict choose_verdict(const SolverClaim *claim, const Reference *reference) {
    const Verdict of_span = reference->verdict;
    if (claim->answer->doubt.text[0])
        return VERDICT_UNDECIDED;
    if (claim->answer->wrong_disks)
        return VERDICT_WRONG_DISKS;
    if (isnan(claim->span))
        return VERDICT_NO_ANSWER;
    if (claim->answer->sorted_copy)
        return verdict_is_wrong(of_span) ? of_span : VERDICT_UNDECIDED;
    if (other_reading_is_right(claim, reference))
        return VERDICT_UNDECIDED;
    if (claim->check.disks_at_fault > 0)
        return VERDICT_OVERLAP;
    return of_span == VERDICT_TOO_SHORT || claim_is_consistent(claim) ? of_span : VERDICT_WRONG_SPAN;
}

static Phrase describe_overlap(const SolverClaim *claim) {
    const Shelf *const printed = &claim->printed;
    const CsOverlap overlap = claim->check.overlaps[0];
    return phrase("its disks of radius %s at %s and of radius %s at %s overlap by %s.",
                  span_text(printed->radius[overlap.left]).text, span_text(printed->x[overlap.left]).text,
                  span_text(printed->radius[overlap.right]).text, span_text(printed->x[overlap.right]).text,
                  phrase_number(overlap.depth, DEPTH_DIGITS).text);
}

static Phrase describe(const SolverClaim *claim, const Reference *reference, Verdict verdict) {
    const char *const placement = claim->printed.x ? "its positions give" : "its order gives";
    if (claim->answer->doubt.text[0])
        return claim->answer->doubt;
    if (verdict == VERDICT_WRONG_DISKS)
        return phrase("the order that it prints is not made of these disks.");
    if (verdict == VERDICT_NO_ANSWER)
        return phrase("it prints %s, and %s.", claim->answer->has_span ? "NaN" : "no answer",
                      reference->text.text);
    if (verdict == VERDICT_OVERLAP && claim->printed.x)
        return describe_overlap(claim);
    if (verdict == VERDICT_UNDECIDED && claim->answer->sorted_copy)
        return phrase("its answer holds only if it numbers the disks by size, and not as in the input; %s.",
                      reference->text.text);
    if (verdict == VERDICT_UNDECIDED && other_reading_is_right(claim, reference))
        return phrase("its answer holds only if its numbers mean other disks than was assumed; %s. Make it "
                      "print the span too.",
                      reference->text.text);
    Phrase text = claim->answer->has_span ? phrase("it prints %s", phrase_exact(claim->span).text)
                                          : phrase("%s %s", placement, span_text(claim->span).text);
    if (verdict == VERDICT_WRONG_SPAN)
        phrase_append(&text, ", but %s %s", placement, span_text(claim->check.span).text);
    phrase_append(&text, ", and %s.", reference->text.text);
    if (verdict == VERDICT_TOO_LONG)
        phrase_append(&text, " The order %s gives %s.",
                      radii_text(claim->shelf, reference->solution.order).text,
                      span_text(reference->solution.span).text);
    if (verdict_is_wrong(verdict) && claim->answer->whole_span &&
        !range_holds(claim->meant, reference->solution.span) &&
        claim->span == round(reference->solution.span))
        phrase_append(&text, " If it rounds to whole numbers, add --tolerance 0.5.");
    return text;
}

static Phrase describe_step(const Answer *answer, const WrongStep *wrong) {
    const double radius = answer->frames.pages[wrong->step - 1].shelf.radius[wrong->disk.slot];
    const Phrase which = wrong->disk.known
                             ? phrase(", which places a disk of radius %s,", span_text(radius).text)
                             : (Phrase){""};
    return phrase("step %zu%s breaks a rule of the greedy. %s", wrong->step, which.text, wrong->rule);
}

bool judge_answer(const Shelf *shelf, const Answer *answer, const JudgeOptions *options,
                  Judgement *judgement) {
    *judgement = (Judgement){.verdict = VERDICT_UNDECIDED, .claimed = NAN, .expected = NAN};
    SolverClaim claim;
    Reference reference = {.verdict = VERDICT_RIGHT};
    const bool done =
        claim_init(&claim, shelf, answer, options) && find_reference(&claim, options, &reference) &&
        mistakes_find(&claim, reference.verdict == VERDICT_TOO_SHORT, &judgement->mistakes) &&
        (claim.task != COINSHELF_GREEDY || find_wrong_step(shelf, answer, &judgement->wrong_step));
    if (done) {
        judgement->verdict = choose_verdict(&claim, &reference);
        judgement->claimed = claim.span;
        judgement->expected = reference.known ? reference.solution.span : NAN;
        judgement->shortest_found = reference.solution.span;
        judgement->text = describe(&claim, &reference, judgement->verdict);
        judgement->better_order = reference.solution.order;
        reference.solution.order = NULL;
    }
    if (done && judgement->wrong_step.step > 0) {
        judgement->verdict = VERDICT_WRONG_STEP;
        judgement->mistakes = 0;
        judgement->text = describe_step(answer, &judgement->wrong_step);
    }
    cs_solution_free(&reference.solution);
    claim_free(&claim);
    return done;
}

void judgement_free(Judgement *judgement) {
    free(judgement->better_order);
    judgement->better_order = NULL;
}
