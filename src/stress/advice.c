#include "stress/advice.h"

#include "base/quote.h"

#include <errno.h>
#include <string.h>

enum { FIRST_LINE_BYTES = 128, NAME_BYTES = 120 };

typedef struct {
    bool exists;
    char line[FIRST_LINE_BYTES]; // its first, with the line end
} Script;

static Script open_script(const char *path) {
    Script script = {0};
    FILE *const file = fopen(path, "rb");
    if (!file)
        return script;
    script.exists = true;
    if (!fgets(script.line, sizeof script.line, file))
        script.line[0] = '\0';
    (void)fclose(file);
    return script;
}

static Phrase shown(const char *word) {
    return phrase_excerpt(word, strlen(word), NAME_BYTES);
}

static bool ends_with(const char *text, const char *end) {
    const size_t length = strlen(text), end_length = strlen(end);
    return length >= end_length && strcmp(text + length - end_length, end) == 0;
}

static bool names_interpreter(const Script *script) {
    return strncmp(script->line, "#!", 2) == 0;
}

static Phrase advice_on_line_ends(const char *path) {
    const Phrase name = shown(path);
    return phrase("%s has Windows line ends (CRLF). Mend them with: sed -i 's/\\r$//' %s", name.text,
                  shell_word(path).text);
}

static Phrase advice_on_file(const char *path, const Script *script, int error) {
    const Phrase name = shown(path);
    if (ends_with(path, ".c") || ends_with(path, ".cpp") || ends_with(path, ".cc") || ends_with(path, ".rs"))
        return phrase("%s is source code. Compile it, and give the program.", name.text);
    if (names_interpreter(script) && ends_with(script->line, "\r\n"))
        return advice_on_line_ends(path);
    if (!names_interpreter(script) && (error == ENOEXEC || ends_with(path, ".py")))
        return phrase(
            "A script needs a first line that starts with #!, or its interpreter before it, as in: -- %s %s",
            ends_with(path, ".py") ? "python3" : "sh", shell_word(path).text);
    if (error == EACCES && *script->line)
        return phrase("Make it executable with: chmod +x %s", shell_word(path).text);
    if (error == ENOENT && names_interpreter(script))
        return phrase("The interpreter that its first line names is missing: %s",
                      phrase_excerpt(script->line, strcspn(script->line, "\n"), NAME_BYTES).text);
    return (Phrase){{0}};
}

Phrase advice_on_starting(const Solver *solver) {
    const char *const path = solver->command[0];
    const Script script = open_script(path);
    if (!script.exists && solver->error == ENOENT && strchr(path, ' '))
        return phrase(
            "The whole command seems to be in quotes. Leave them out, or hand it to a shell: -- sh -c %s",
            shell_word(path).text);
    if (!script.exists)
        return (Phrase){{0}};
    if (strchr(path, '/'))
        return advice_on_file(path, &script, solver->error);
    return phrase("A program in this folder needs ./ before its name: -- %s%s",
                  ends_with(path, ".py") && !names_interpreter(&script) ? "python3 " : "",
                  shell_word(phrase("./%s", path).text).text);
}

// The script of `sh -c SCRIPT`, which advice extends so that it need not wrap a second shell around it.
static const char *shell_script(char *const *command) {
    const bool wrapped =
        command[0] && strcmp(command[0], "sh") == 0 && command[1] && strcmp(command[1], "-c") == 0;
    return wrapped && command[2] && !command[3] ? command[2] : NULL;
}

static Phrase advice_on_files(const Solver *solver, const char *command, bool silent) {
    const char *const script = shell_script(solver->command), *const body = script ? script : command;
    const bool seen = *solver->written_file.text;
    const Phrase after = phrase("; cat %s", shell_word(seen ? solver->written_file.text : "output.txt").text);
    const bool feed = !strstr(body, "cat >"),
               print = (seen || (silent && !feed)) && !strstr(body, after.text);
    if (!feed && !print)
        return (Phrase){""};
    const Phrase whole =
        phrase("%s%s%s", feed && !print ? "cat > input.txt; " : "", body, print ? after.text : "");
    return phrase("%s:\n    coinshelf stress -- sh -c %s\n",
                  print ? "If it writes its answer to a file, print that afterwards"
                        : "If it reads a file, write the input there first",
                  shell_word(whole.text).text);
}

Phrase advice_on_reading(const Solver *solver, const Trial *sample) {
    if (solver->says_yes_or_no)
        return phrase("It seems to say only whether the disks fit a width, which cannot be judged. Make it "
                      "print the span.");
    Phrase command = {{0}};
    for (char *const *word = solver->command; *word; word++) {
        const bool is_script = ends_with(*word, ".sh") || (word == solver->command && strchr(*word, '/'));
        const Script script = is_script ? open_script(*word) : (Script){0};
        if (ends_with(script.line, "\r\n"))
            return advice_on_line_ends(*word);
        phrase_append(&command, word == solver->command ? "%s" : " %s", shell_word(*word).text);
    }
    const Phrase name = strlen(command.text) < NAME_BYTES ? command : phrase("./solver");
    const Phrase fixed = phrase("If its radii are fixed in its code, judge it on those:\n"
                                "    %s | coinshelf check --radii \"5 1 5\" --answer -\n",
                                name.text);
    const bool answers =
        !isnan(sample->judgement.claimed) || sample->answer.wrong_disks || sample->answer.rival_count;
    return phrase("%s%sIf it takes the radii as arguments, put xargs before it.\n%s"
                  "If it only says whether the disks fit a width, it cannot be judged.\n"
                  "If it prints a span for standard input, name its layout with --feed to have it judged.",
                  answers ? fixed.text : "",
                  advice_on_files(solver, name.text, sample->process.output.size == 0).text,
                  answers ? "" : fixed.text);
}
