#include "cli/arguments.h"

#include "base/memory.h"
#include "io/read/slice.h"

#include <string.h>

Phrase list_choices(const char *(*choice)(size_t index)) {
    Phrase list = phrase("%s", choice(0));
    for (size_t i = 1; choice(i); i++)
        phrase_append(&list, "%s%s", choice(i + 1) ? ", " : " or ", choice(i));
    return list;
}

static bool is_spelled(Slice word, const char *name) {
    return name && strlen(name) == slice_length(word) && strncmp(name, word.start, slice_length(word)) == 0;
}

// Of several options with one name, the one in these groups.
static const Option *find_option(Slice name, OptionGroups groups) {
    const Option *found = NULL;
    for (size_t i = 0; i < option_count && !(found && found->group & groups); i++)
        if (is_spelled(name, options[i].name) || is_spelled(name, options[i].short_name))
            found = &options[i];
    return found;
}

static bool apply_option(Arguments *arguments, const Option *option, const char *text, Phrase *error) {
    OptionValue value = {text, 0};
    while (option->choice && option->choice(value.choice) &&
           !slice_is(slice_of(text), option->choice(value.choice)))
        value.choice++;
    if ((!option->choice || option->choice(value.choice)) && option->apply(arguments, value))
        return true;
    const Phrase expected = option->choice ? list_choices(option->choice) : phrase("%s", option->expects);
    *error = phrase("%s takes %s, not %s", option->name, expected.text, slice_quoted(slice_of(text)).text);
    return false;
}

// Takes "--name", "--name=value" or "--name value", and returns how many words that was: 0 after an error.
static size_t take_option(Arguments *arguments, char *const *words, size_t count, OptionGroups groups,
                          Phrase *error) {
    Slice rest = slice_of(words[0]);
    const Slice name = slice_take(&rest, '=');
    const bool attached = name.end != rest.end;
    const Option *const option = find_option(name, groups);
    if (!option)
        *error = phrase("there is no option %s", slice_quoted(name).text);
    else if (!(option->group & groups))
        *error = phrase("%s belongs to another subcommand", option->name);
    else if (attached && !option->value_name)
        *error = phrase("%s takes no value", option->name);
    else if (attached || !option->value_name)
        return apply_option(arguments, option, rest.start, error) ? 1 : 0;
    else if (count < 2)
        *error = phrase("%s needs a value", option->name);
    else
        return apply_option(arguments, option, words[1], error) ? 2 : 0;
    return 0;
}

bool arguments_parse(Arguments *arguments, char *const *words, size_t count, OptionGroups groups,
                     Phrase *error) {
    *arguments = (Arguments){.sources = NEW_ARRAY(Source, count),
                             .algorithm = default_algorithm,
                             .drawn_algorithm = COINSHELF_GIVEN,
                             .tolerance = -1};
    if (!arguments->sources) {
        *error = phrase("out of memory");
        return false;
    }
    bool options_ended = false;
    for (size_t at = 0, taken = 1; at < count; at += taken) {
        const char *const word = words[at];
        taken = 1;
        if (strcmp(word, "-") == 0)
            arguments->sources[arguments->source_count++] = (Source){SOURCE_STDIN, NULL};
        else if (options_ended || word[0] != '-' || is_digit(word[1]))
            arguments->sources[arguments->source_count++] = (Source){SOURCE_FILE, word};
        else if (strcmp(word, "--") == 0)
            options_ended = true;
        else
            taken = take_option(arguments, words + at, count - at, groups, error);
        if (taken == 0)
            return false;
    }
    return true;
}

void arguments_free(Arguments *arguments) {
    free(arguments->sources);
    *arguments = (Arguments){0};
}
