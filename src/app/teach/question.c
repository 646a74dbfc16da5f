#include "app/teach/question.h"

#include "app/view/wording.h"
#include "base/memory.h"
#include "core/choices.h"

// These two give the rule that the place breaks, or an empty text. This one gives NULL when out of memory.
static const char *greedy_objection(const Step *step, size_t slot) {
    const Placement *const placed = &step->placed;
    // The core forgives a solver whose rounding loses an exact fit, but here the fit is in plain sight.
    if (step->picture.rule == COINSHELF_RULE_GAP && (slot == 0 || slot == placed->count))
        return cs_breach_sentence(CS_BREACH_SKIPS_GAP);
    coinshelf_disk *const disks = NEW_ARRAY(coinshelf_disk, placed->count);
    if (!disks)
        return NULL;
    for (size_t i = 0; i < placed->count; i++)
        disks[i] = (coinshelf_disk){placed->x[i], placed->radius[i]};
    const CsRow row = {disks, placed->count};
    const CsBreach breach =
        cs_greedy_breach(row, step->picture.placed_radius, cs_leaning_spot(row, slot), CS_PROOF_TOLERANCE);
    free(disks);
    return cs_breach_sentence(breach);
}

static const char *linear_objection(const Step *step, size_t slot) {
    const size_t count = step->placed.count;
    if (slot != 0 && slot != count)
        return "The linear order grows only at its ends.";
    const double own = sqrt(step->picture.placed_radius);
    const double chosen = sqrt(step->placed.radius[slot ? count - 1 : 0]),
                 other = sqrt(step->placed.radius[slot ? 0 : count - 1]);
    if (count % 2 == 0 && step->picture.waiting_from == step->picture.waiting_to)
        return fabs(other - own) - fabs(chosen - own) <= CS_PROOF_TOLERANCE * own
                   ? ""
                   : "The median takes the end whose size differs more from its own.";
    if (chosen == other)
        return "";
    return other > chosen ? "A disk of the smaller half goes beside the larger end."
                          : "A disk of the larger half goes beside the smaller end.";
}

// The place is named, so that a second wrong answer changes the caption, and is spoken too.
static Phrase place_name(const Placement *placed, const Labels *labels, size_t slot) {
    if (slot == 0 || slot == placed->count)
        return phrase("at the %s end", slot ? "right" : "left");
    return phrase("between %s and %s", disk_name(labels, placed->id[slot - 1]).text,
                  disk_name(labels, placed->id[slot]).text);
}

bool question_judge(const Step *step, const Labels *labels, size_t slot, Reply *reply) {
    if (slot == step->taken_slot) {
        *reply = (Reply){true, phrase("Correct.")};
        return true;
    }
    const char *const objection = (step->picture.of_greedy ? greedy_objection : linear_objection)(step, slot);
    if (!objection)
        return false;
    const Phrase place = place_name(&step->placed, labels, slot);
    *reply = *objection ? (Reply){false, phrase("Not %s. %s", place.text, objection)}
                        : (Reply){true, phrase("Correct: it may go %s. Our %s takes another allowed place.",
                                               place.text, step->picture.of_greedy ? "greedy" : "order")};
    return true;
}
