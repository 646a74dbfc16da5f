#include "cli/cli.h"

#include "base/slice.h"
#include "cli/console.h"
#include "cli/subcommands.h"
#include "system/files.h"
#include "system/folders.h"

#include <string.h>

static const Subcommand *find_subcommand(const char *word) {
    for (size_t i = 1; i < subcommand_count; i++)
        if (strcmp(word, subcommands[i].name) == 0)
            return &subcommands[i];
    return &subcommands[0];
}

static bool print_version(FILE *file, const void *context) {
    (void)context;
    return fputs("coinshelf " COINSHELF_VERSION "\n", file) != EOF;
}

static int fail_usage(const Subcommand *subcommand, const char *problem) {
    return console_fail("%s\nTry 'coinshelf %s%s--help'.", problem, subcommand->name ? subcommand->name : "",
                        subcommand->name ? " " : "");
}

// As "slove" in `coinshelf slove disks.csv`: a bare word before more input, and no file's name.
static bool starts_with_typo(const Arguments *arguments) {
    if (arguments->source_count < 2 || arguments->sources[0].kind != SOURCE_FILE)
        return false;
    const char *const word = arguments->sources[0].text;
    return !strpbrk(word, "./") && file_facts(word).kind == FILE_MISSING;
}

static bool has_file(const Arguments *arguments) {
    for (size_t i = 0; i < arguments->source_count; i++)
        if (arguments->sources[i].kind == SOURCE_FILE)
            return true;
    return false;
}

// Or NULL.
static const char *answer_problem(const Arguments *arguments) {
    if (arguments->source_count != 1)
        return "--answer needs one FILE, with the shelves that the solver was given";
    if (arguments->sources[0].kind == SOURCE_STDIN && strcmp(arguments->answer, "-") == 0)
        return "FILE and --answer cannot both be standard input";
    return arguments->watch && strcmp(arguments->answer, "-") == 0
               ? "--watch needs --answer to name a file, and not standard input"
               : NULL;
}

static int dispatch(const Subcommand *subcommand, const Arguments *arguments) {
    if (arguments->help)
        return console_write(NULL, write_help, subcommand);
    if (arguments->version)
        return console_write(NULL, print_version, NULL);
    if (arguments->source_count < subcommand->least_sources)
        return fail_usage(subcommand, "no input: give a file, - for standard input, --radii or --example");
    if (!subcommand->name && starts_with_typo(arguments))
        return fail_usage(subcommand, phrase("%s is not a subcommand or a file",
                                             slice_quoted(slice_of(arguments->sources[0].text)).text)
                                          .text);
    if (arguments->watch && !arguments->answer && !has_file(arguments))
        return fail_usage(subcommand, "--watch needs a file to watch");
    if (arguments->for_answer && !arguments->answer)
        return fail_usage(
            subcommand, phrase("%s needs --answer, with what a solver printed", arguments->for_answer).text);
    if (arguments->answer && answer_problem(arguments))
        return fail_usage(subcommand, answer_problem(arguments));
    if (arguments->source_count <= subcommand->most_sources)
        return subcommand->run(arguments);
    Phrase problem = phrase("%zu inputs are too many", arguments->source_count);
    if (arguments->sources[0].kind == SOURCE_TEXT)
        phrase_append(&problem, "; put the radii in quotes, as --radii \"2 1 2\"");
    else
        phrase_append(&problem, "; the limit is %zu", subcommand->most_sources);
    return fail_usage(subcommand, problem.text);
}

int cli_run(int count, char **words) {
    survive_failed_writes();
    const Subcommand *const subcommand = find_subcommand(count > 1 ? words[1] : "");
    const int skipped = subcommand->name ? 1 : 0;
    Arguments arguments;
    Phrase error;
    const int status =
        arguments_parse(&arguments, words + skipped, count - skipped, subcommand->options, &error)
            ? dispatch(subcommand, &arguments)
            : fail_usage(subcommand, error.text);
    arguments_free(&arguments);
    return status;
}
