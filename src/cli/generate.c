// coinshelf generate
#include "base/slice.h"
#include "cli/console.h"
#include "cli/subcommands.h"
#include "core/climb.h"
#include "io/write/write.h"

static const double default_least = 1, default_most = 100;

typedef struct {
    Shelf shelf;
    WriteFormat format;
} Generated;

static bool write_generated(FILE *file, const void *context) {
    const Generated *const generated = context;
    return write_pages(file, generated->format, &(Page){.shelf = generated->shelf}, NULL, 1);
}

// The family stands where other subcommands take a file.
static bool find_family(const Arguments *arguments, CsFamily *family) {
    const Phrase families = list_choices(cs_family_names);
    if (arguments->source_count != 1) {
        (void)console_fail("give one of %s, and the number of disks with -n", families.text);
        return false;
    }
    const char *const word = arguments->sources[0].text ? arguments->sources[0].text : "-";
    const size_t choice = find_choice(cs_family_names, word);
    if (choice == SIZE_MAX)
        (void)console_fail("generate takes %s, not %s", families.text, slice_quoted(slice_of(word)).text);
    *family = (CsFamily)choice;
    return choice != SIZE_MAX;
}

// Rounded down, so that it stays proved.
static void note_ratio(coinshelf_algorithm method, const Shelf *shelf) {
    const double ratio =
        floor(1e4 * cs_climb_measure(method, shelf->radius, shelf->count) + CS_PROOF_TOLERANCE) / 1e4;
    if (!isnan(ratio))
        console_note(slice_of(phrase("on these disks %s takes at least %.4f times the shortest span",
                                     method == COINSHELF_GREEDY ? "the greedy" : "the linear order", ratio)
                                  .text));
}

int run_generate(const Arguments *arguments) {
    CsRecipe recipe = arguments->recipe;
    if (!find_family(arguments, &recipe.family))
        return STATUS_FAILED;
    if (recipe.count == 0)
        return console_fail("give the number of disks, as -n 100");
    if (recipe.family == CS_GREEDY_TRAP && recipe.least > 0)
        console_note(slice_of("greedy-trap ignores --min: its small disks are 25/99 of --max"));
    if (cs_heavy_tailed(recipe.family) && (recipe.least > 0 || recipe.most > 0))
        console_note(slice_of(
            phrase("%s ignores --min and --max, which would cut off its tail", cs_family_names[recipe.family])
                .text));
    recipe.least = recipe.least > 0 ? recipe.least : default_least;
    recipe.most = recipe.most > 0 ? recipe.most : default_most;
    recipe.seed = arguments->search.seed;
    const char *const fault = cs_recipe_fault(recipe);
    if (fault)
        return console_fail("-n is %zu, --min is %s and --max is %s. %s", recipe.count,
                            phrase_exact(recipe.least).text, phrase_exact(recipe.most).text, fault);
    Generated generated = {.format = arguments->format == FORMAT_JSON ? WRITE_JSON : WRITE_CSV};
    const bool made = cs_generate(recipe, &generated.shelf);
    if (made && cs_family_victim(recipe.family) != COINSHELF_GIVEN)
        note_ratio(cs_family_victim(recipe.family), &generated.shelf);
    const int status =
        made ? console_write(arguments->output, write_generated, &generated) : console_fail("out of memory");
    shelf_free(&generated.shelf);
    return status;
}
