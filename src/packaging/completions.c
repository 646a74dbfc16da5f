// Run by the build: prints the completions for bash, zsh or fish, made from the tables of the command line.
#include "cli/subcommands.h"
#include "core/generate.h"
#include "io/examples.h"

#include <stdlib.h>
#include <string.h>

// A failed write shows in ferror, at the end.
#define PRINT(...) (void)printf(__VA_ARGS__)

static bool takes_file(const Option *option) {
    return option->setting == SET_OUTPUT || option->setting == SET_ANSWER;
}

static bool reads_files(const Subcommand *subcommand) {
    return subcommand->options & (OPTIONS_INPUT | OPTIONS_MARK);
}

static bool takes_word(const Option *option) {
    return option->choices || option->setting == SET_EXAMPLE;
}

static void print_words(const char *const *words) {
    for (size_t i = 0; words[i]; i++)
        PRINT("%s%s", i ? " " : "", words[i]);
}

static void print_values(const Option *option) {
    if (option->choices)
        print_words(option->choices);
    for (size_t i = 0; option->setting == SET_EXAMPLE && i < example_count; i++)
        PRINT("%s%s", i ? " " : "", examples[i].name);
}

static void print_subcommand_names(void) {
    for (size_t i = 1; i < subcommand_count; i++)
        PRINT("%s%s", i > 1 ? " " : "", subcommands[i].name);
}

// For a place between single quotes, with a backslash before each special character.
static void print_quoted(const char *text, const char *special) {
    for (; *text; text++)
        if (*text == '\'')
            PRINT("'\\''");
        else
            PRINT("%s%c", strchr(special, *text) ? "\\" : "", *text);
}

// Ends with the subcommand that has no name, which a shell's `case` must try last.
static void for_each_subcommand(void (*print)(const Subcommand *)) {
    for (size_t i = 1; i <= subcommand_count; i++)
        print(&subcommands[i % subcommand_count]);
}

static void for_each_option(const Subcommand *subcommand, void (*print)(const Subcommand *, const Option *)) {
    for (size_t i = 0; i < option_count; i++)
        if (options[i].group & subcommand->options)
            print(subcommand, &options[i]);
}

static void bash_name(const Subcommand *subcommand, const Option *option) {
    (void)subcommand;
    PRINT(" %s", option->name);
}

static void bash_value(const Subcommand *subcommand, const Option *option) {
    (void)subcommand;
    if (!option->value_name)
        return;
    PRINT("        %s%s%s) ", option->name, option->short_name ? " | " : "",
          option->short_name ? option->short_name : "");
    if (takes_file(option)) {
        PRINT("files=1 ;;\n");
        return;
    }
    PRINT("words='");
    print_values(option);
    PRINT("' ;;\n");
}

static void bash_subcommand(const Subcommand *subcommand) {
    PRINT("    %s)\n        case $previous in\n", subcommand->name ? subcommand->name : "*");
    for_each_option(subcommand, bash_value);
    PRINT("        *)\n            if [[ $current == -* ]]; then\n                words='");
    for_each_option(subcommand, bash_name);
    PRINT("'\n            else\n                ");
    if (subcommand->options & OPTIONS_RECIPE) {
        PRINT("words='");
        print_words(cs_family_names);
        PRINT("'");
    } else if (subcommand->options & OPTIONS_STRESS) {
        PRINT("files=1 commands=1");
    } else {
        PRINT("files=%s", reads_files(subcommand) ? "1" : "");
    }
    PRINT("\n            fi ;;\n        esac ;;\n");
}

static void print_bash(void) {
    PRINT("_coinshelf() {\n"
          "    local current=$2 previous=$3 words= files= commands= subcommand= i IFS=$' \\t\\n'\n"
          "    COMPREPLY=()\n"
          "    [[ $previous != = ]] || previous=${COMP_WORDS[COMP_CWORD - 2]}\n"
          "    for ((i = 1; i < COMP_CWORD - 1; i++)); do\n"
          "        [[ ${COMP_WORDS[i]} != -- ]] || { compopt -o default 2>/dev/null; return 0; }\n"
          "    done\n"
          "    ((COMP_CWORD == 1)) || subcommand=${COMP_WORDS[1]}\n"
          "    case $subcommand in\n");
    for_each_subcommand(bash_subcommand);
    PRINT("    esac\n    [[ $COMP_CWORD != 1 ]] || words+=' ");
    print_subcommand_names();
    PRINT("'\n"
          "    [[ -z $files ]] || compopt -o filenames 2>/dev/null\n"
          "    while IFS= read -r i; do COMPREPLY+=(\"$i\"); done < <(\n"
          "        compgen -W \"$words\" -- \"$current\"\n"
          "        [[ -z $files ]] || compgen -f -- \"$current\"\n"
          "        [[ -z $commands ]] || compgen -c -- \"$current\"\n"
          "    )\n"
          "}\n"
          "complete -F _coinshelf coinshelf\n");
}

static void zsh_spelling(const Option *option, const char *name) {
    // A * lets an option be given again. After a long name, its value may follow an = sign.
    PRINT(" \\\n        '%s%s%s[", option->setting == SET_RADII || option->setting == SET_EXAMPLE ? "*" : "",
          name, option->value_name && name == option->name ? "=" : "");
    print_quoted(option->help, "\\[]:");
    PRINT("]");
    if (option->value_name)
        PRINT(":%s:%s", option->value_name, takes_file(option) ? "_files" : takes_word(option) ? "(" : " ");
    print_values(option);
    PRINT("%s'", takes_word(option) ? ")" : "");
}

static void zsh_option(const Subcommand *subcommand, const Option *option) {
    (void)subcommand;
    zsh_spelling(option, option->name);
    if (option->short_name)
        zsh_spelling(option, option->short_name);
}

static void zsh_subcommand(const Subcommand *subcommand) {
    if (subcommand->name)
        PRINT("%s)\n    shift words\n    ((CURRENT--))\n", subcommand->name);
    else
        PRINT("*)\n");
    PRINT("    _arguments -S");
    for_each_option(subcommand, zsh_option);
    if (subcommand->options & OPTIONS_RECIPE) {
        PRINT(" \\\n        ':FAMILY:(");
        print_words(cs_family_names);
        PRINT(")'");
    } else if (subcommand->options & OPTIONS_STRESS) {
        PRINT(" \\\n        '(-):COMMAND:_command_names -e' '*:FILE:_files'");
    } else if (reads_files(subcommand)) {
        PRINT(" \\\n        '*:FILE:_files'");
    }
    PRINT(" && result=0 ;;\n");
}

static void print_zsh(void) {
    PRINT("#compdef coinshelf\nlocal result=1 subcommand=$words[2]\nlocal -a subcommands=(");
    for (size_t i = 1; i < subcommand_count; i++) {
        PRINT("\n    '%s:", subcommands[i].name);
        print_quoted(subcommands[i].summary, "\\");
        PRINT("'");
    }
    PRINT("\n)\n"
          "if ((CURRENT == 2)); then\n"
          "    subcommand=\n"
          "    _describe subcommand subcommands && result=0\n"
          "fi\n"
          "case $subcommand in\n");
    for_each_subcommand(zsh_subcommand);
    PRINT("esac\nreturn result\n");
}

static void fish_start(const Subcommand *subcommand) {
    PRINT("complete -c coinshelf -n '__coinshelf_takes %s'", subcommand->name ? subcommand->name : "window");
}

static void fish_end(const char *description) {
    PRINT(" -d '");
    print_quoted(description, "\\");
    PRINT("'\n");
}

static void fish_option(const Subcommand *subcommand, const Option *option) {
    fish_start(subcommand);
    PRINT(" -l %s", option->name + 2);
    if (option->short_name)
        PRINT(" -s %s", option->short_name + 1);
    if (option->value_name)
        PRINT(" %s", takes_file(option) ? "-r -F" : "-x");
    if (takes_word(option)) {
        PRINT(" -a '");
        print_values(option);
        PRINT("'");
    }
    fish_end(option->help);
}

static void fish_subcommand(const Subcommand *subcommand) {
    if (subcommand->name) {
        PRINT("complete -c coinshelf -n 'test (count (commandline -opc)) = 1' -a %s", subcommand->name);
        fish_end(subcommand->summary);
    }
    for_each_option(subcommand, fish_option);
    if (reads_files(subcommand))
        return;
    fish_start(subcommand);
    if (subcommand->options & OPTIONS_RECIPE) {
        PRINT(" -f -a '");
        print_words(cs_family_names);
        PRINT("'\n");
    } else {
        PRINT(" %s\n", subcommand->options & OPTIONS_STRESS ? "-a '(__fish_complete_command)'" : "-f");
    }
}

static void print_fish(void) {
    PRINT("function __coinshelf_takes\n"
          "    set -l words (commandline -opc) ''\n"
          "    contains -- $words[2] ");
    print_subcommand_names();
    PRINT("; or set words[2] window\n"
          "    test $words[2] = $argv[1]\n"
          "end\n");
    for_each_subcommand(fish_subcommand);
}

int main(int argc, char **argv) {
    static const char *const shells[] = {"bash", "zsh", "fish", NULL};
    static void (*const printers[])(void) = {print_bash, print_zsh, print_fish};
    const size_t shell = argc == 2 ? find_choice(shells, argv[1]) : SIZE_MAX;
    if (shell >= sizeof printers / sizeof *printers) {
        (void)fprintf(stderr, "name a shell: %s\n", list_choices(shells).text);
        return EXIT_FAILURE;
    }
    printers[shell]();
    return fflush(stdout) == 0 && !ferror(stdout) ? EXIT_SUCCESS : EXIT_FAILURE;
}
