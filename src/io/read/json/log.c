// Names and values among other text: "placed r=2 x=5", or "radii: [2, 1]" above "x: [2, 5]".
#include "base/memory.h"
#include "base/random.h"
#include "io/read/cells.h"
#include "io/read/json/json.h"
#include "io/read/numbers.h"
#include "io/read/parsers.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    Slice key;
    ColumnName name;
    Slice rest; // of the line, from the value on
} Member;

typedef struct {
    Json json;
    Object object;
    Slice source;      // of the object, or empty before its first member
    Slice span;        // claimed in a line of its own; or empty
    Slice first_words; // before the first disk's members
} Log;

static bool is_name_byte(char byte) {
    return is_letter(byte) || is_digit(byte) || byte == '_';
}

// The name that ends here, with a second word or a unit in brackets if it is known so.
static ColumnName name_before(const char *start, const char *end) {
    while (end > start && strchr(" \t'\"", end[-1]))
        end--;
    ColumnName best = {.role = ROLE_OTHER, .text = {end, end}};
    const char *at = end;
    for (int words = 0; words < 3 && at > start; words++) {
        while (at > start && (is_name_byte(at[-1]) || (words == 0 && at == end && strchr(")]", at[-1]))))
            at--;
        const ColumnName name = column_named((Slice){at, end});
        if (words == 0 || name.role != ROLE_OTHER)
            best = name;
        while (at > start && strchr(" ([", at[-1]))
            at--;
    }
    return best;
}

// Finds the next "name = value" or "name: value" of the line.
static bool next_member(const Choice *choice, Slice line, Member *member) {
    const char *from = line.start;
    for (const char *at = line.start; at < line.end; at++) {
        if (*at != '=' && *at != ':')
            continue;
        member->name = name_before(from, at);
        member->key = member->name.text;
        if (choice->claims.width > 0 && !slice_empty(member->key))
            member->name = choice_name(choice, 0, member->key, 0);
        member->rest = slice_trim((Slice){at + 1, line.end});
        if (!slice_empty(member->key) && is_letter(*member->key.start))
            return true;
        from = at + 1;
    }
    return false;
}

static bool is_bracketed(Slice value) {
    while (!slice_empty(value) && (is_name_byte(*value.start) || *value.start == '.'))
        value.start++;
    return slice_starts_with(value, '[') || slice_starts_with(value, '(') || slice_starts_with(value, '{');
}

static bool is_enclosed(Slice value) {
    return is_bracketed(value) || slice_starts_with(value, '"') || slice_starts_with(value, '\'');
}

static bool gives_disks(const Member *member) {
    const Slice value = member->rest;
    if (slice_empty(value))
        return false;
    if (names_disks(member->key) && is_bracketed(value))
        return true;
    return member->name.role == ROLE_MEASURE &&
           (is_digit(*value.start) || strchr("-+.'\"", *value.start) || is_bracketed(value));
}

static bool line_has_disks(Slice line) {
    for (Member member; !is_comment(line) && next_member(&(Choice){0}, line, &member); line = member.rest)
        if (gives_disks(&member))
            return true;
    return false;
}

// Lines that differ only in their digits have one pattern.
static uint64_t pattern_of(Slice line) {
    uint64_t pattern = 0;
    for (const char *at = line.start; at < line.end; at++)
        if (!is_digit(*at) || at == line.start || !is_digit(at[-1]))
            pattern = cs_scramble(pattern + (is_digit(*at) ? '0' : (unsigned char)*at));
    return pattern;
}

bool is_log(Slice text) {
    // Looking up names is slow, and a long log repeats a few patterns, so each is tried once.
    uint64_t tried[1024] = {0};
    Slice line;
    // A list of numbers is told from a log by its first lines.
    for (size_t plain = 0; plain < MOST_TITLE_LINES && next_filled_line(&text, &line);) {
        if (!slice_has(line, '=') && !slice_has(line, ':')) {
            plain += !is_letter(*line.start);
            continue;
        }
        const uint64_t pattern = pattern_of(line);
        if (tried[pattern % COUNT_OF(tried)] != pattern && line_has_disks(line))
            return true;
        tried[pattern % COUNT_OF(tried)] = pattern;
    }
    return false;
}

// A word, or a number with its unit, without the punctuation after it.
static Slice take_bare_value(Slice *rest) {
    Slice value = {rest->start, rest->start};
    while (!slice_empty(*rest) && slice_empty(take_tolerance(rest, slice_has(value, ',') ? ',' : '.')) &&
           !strchr(" \t;|)]}", *rest->start) &&
           (*rest->start != ',' || (slice_length(*rest) > 1 && is_digit(rest->start[1]))))
        value.end = ++rest->start;
    value.end = rest->start;
    if (slice_length(value) > 1 && strchr(".:", value.end[-1]))
        value.end--;
    Slice unit = {rest->start + slice_starts_with(*rest, ' '), NULL};
    for (unit.end = unit.start; unit.end < rest->end && is_letter(*unit.end);)
        unit.end++;
    const bool last = unit.end == rest->end || !strchr("=:", *unit.end);
    if (last && !slice_empty(unit) && !slice_is(unit, "in") && is_number((Slice){value.start, unit.end}))
        rest->start = value.end = unit.end;
    return value;
}

static bool has_disks(const Object *object) {
    return object->claims.taken[ROLE_MEASURE] || object->has_disks;
}

static bool end_object(Log *log) {
    Builder *const builder = log->json.builder;
    bool read = true;
    if (has_disks(&log->object)) {
        read = object_finish(&log->json, &log->object, log->source);
    } else if (!slice_empty(log->source)) {
        builder->reading->unused_positions |= log->object.claims.taken[ROLE_X];
        builder_leave_out_line(builder, log->source);
    }
    log->object = (Object){.place = AT_TOP};
    log->source = (Slice){0};
    return read;
}

// Moves `rest` past the value, which may take more lines if it has brackets.
static bool add_member(Log *log, Member *member, Slice *rest) {
    Builder *const builder = log->json.builder;
    Object *const object = &log->object;
    const Role role = member->name.role;
    const bool again =
        gives_disks(member)
            ? has_disks(object) &&
                  (object->has_disks || object->claims.name[ROLE_MEASURE].measure == member->name.measure)
            : role != ROLE_OTHER && object->claims.taken[role];
    if (again && !end_object(log))
        return false;
    if (!log->source.start)
        log->source.start = member->key.start;
    const bool known = role != ROLE_OTHER || gives_disks(member);
    if (known && is_enclosed(member->rest)) {
        JsonCursor cursor = {builder, {member->rest.start, builder->text.end}};
        if (!object_add_member(&log->json, object, &cursor, member->key, member->name))
            return false;
        rest->start = cursor.rest.start;
    } else {
        const Slice value = take_bare_value(&member->rest);
        if (known && claims_add(&object->claims, member->name))
            object->value[role] = (JsonValue){.source = value, .is_string = slice_has(value, ',')};
        else if (slice_has_digit(value) && !is_letter(*value.start) && !log->json.choice.by_pairs &&
                 (!builder->options->columns || column_named(member->key).role == ROLE_OTHER))
            builder_leave_out(builder, member->key);
        rest->start = member->rest.start;
    }
    log->source.end = rest->start;
    return true;
}

static Slice take_long_word(Slice *rest) {
    Slice word = {rest->start, rest->start};
    while (!slice_empty(*rest) && slice_length(word) < 3) {
        for (word = (Slice){rest->start, rest->start}; word.end < rest->end && is_letter(*word.end);)
            word.end++;
        rest->start = word.end + (word.end < rest->end);
    }
    return slice_length(word) < 3 ? (Slice){0} : word;
}

// "trying r=2" and "placed r=2" may not both be disks.
static void compare_first_words(Log *log, Slice words, Slice line) {
    Builder *const builder = log->json.builder;
    if (!log->first_words.start)
        log->first_words = words;
    Slice first = log->first_words;
    bool alike = true;
    while (alike && !builder->noted[ONCE_UNLIKE_LINES] && !(slice_empty(first) && slice_empty(words)))
        alike = slice_equal(take_long_word(&first), take_long_word(&words));
    if (!alike && builder_first_time(builder, ONCE_UNLIKE_LINES))
        builder_note(builder, line.start, "%s starts unlike the first line with a disk, but was read as well",
                     slice_quoted(line).text);
}

// As the 3 of "disk 3:".
static bool has_only_row_number(const Builder *builder, Slice text) {
    while (!slice_empty(text) && !is_digit(*text.start))
        text.start++;
    while (!slice_empty(text) && !is_digit(text.end[-1]))
        text.end--;
    const size_t above = builder->shelf ? builder->shelf->count : 0;
    size_t number = 0;
    return number_parse_count(text, &number) && (number == above || number == above + 1);
}

static void leave_out_between(Builder *builder, Slice text, bool after_radius) {
    if (!slice_has_digit(text) || (!after_radius && has_only_row_number(builder, text)))
        return;
    builder->reading->unused_positions |= after_radius;
    if (builder_first_time(builder, ONCE_UNNAMED_NUMBER))
        builder_note(builder, text.start, "left out the number in %s, and any other that has no name",
                     slice_quoted(slice_trim(text)).text);
}

// A line of one member, as in YAML, belongs with its neighbours. Any other line stands for itself.
static bool read_line(Log *log, Slice line, Slice *rest) {
    Builder *const builder = log->json.builder;
    Member member, first = {0};
    size_t members = 0;
    bool disks = false;
    for (Slice ahead = line; !disks && next_member(&log->json.choice, ahead, &member); ahead = member.rest) {
        first = members++ ? first : member;
        disks = gives_disks(&member);
    }
    const Slice lead = members ? (Slice){line.start, first.key.start} : line;
    const bool lists = members > 0 && is_bracketed(member.rest);
    const bool alone =
        members == 1 && first.name.role != ROLE_OTHER && !slice_empty(first.rest) &&
        (lists || (!slice_has_word(lead) && !next_member(&log->json.choice, first.rest, &member)));
    if (!disks && !alone) {
        builder->reading->unused_positions |=
            members > 0 && suggests_position(member.key) && slice_has_digit(member.rest);
        builder_leave_out_line(builder, line);
        return true;
    }
    if ((!alone || slice_starts_with(slice_trim(lead), '-')) && !end_object(log))
        return false;
    if (disks && !lists)
        compare_first_words(log, lead, line);
    Slice left = line;
    while (next_member(&log->json.choice, left, &member)) {
        leave_out_between(builder, (Slice){left.start, member.key.start}, has_disks(&log->object) && !alone);
        if (!add_member(log, &member, &left))
            return false;
        if (left.start > left.end) {
            rest->start = left.start;
            left = slice_take(rest, '\n');
        }
    }
    leave_out_between(builder, left, true);
    return alone || lists || end_object(log);
}

// The members with a role that stand with the disks come first, so that --columns need name no others.
static bool survey_log(Builder *builder, Choice *choice) {
    Survey survey = {.builder = builder};
    bool any_disks = false, shares_line = false;
    Member member;
    Slice line, rest = builder->text;
    while (!any_disks && next_filled_line(&rest, &line))
        any_disks = line_has_disks(line);
    if (any_disks && next_member(choice, line, &member))
        shares_line = !is_bracketed(member.rest) && (slice_has_word((Slice){line.start, member.key.start}) ||
                                                     next_member(choice, member.rest, &member));
    for (int pass = 0; pass < 2; pass++) {
        rest = builder->text;
        for (size_t lines = 0; lines < MOST_SURVEYED && next_filled_line(&rest, &line);) {
            if (is_comment(line) || !slice_empty(span_in_line(line)) ||
                (shares_line && !line_has_disks(line)))
                continue;
            lines += next_member(choice, line, &member);
            while (next_member(choice, line, &member)) {
                JsonCursor cursor = {builder, {member.rest.start, builder->text.end}};
                JsonValue value;
                if (!is_enclosed(member.rest) || !cursor_value(&cursor, &value))
                    value = (JsonValue){.source = take_bare_value(&member.rest)};
                line.start = value.source.end < line.end ? value.source.end : line.end;
                if (!slice_empty(value.source) && (member.name.role == ROLE_OTHER) == pass)
                    survey_member(&survey, member.key, value);
            }
        }
    }
    return survey_finish(&survey, choice) &&
           (any_disks || choice->claims.width > 0 || survey.count == 0 ||
            columns_refuse(builder, NULL, &survey.table,
                           "nothing in the log is called radius, diameter or size"));
}

bool parse_log(Builder *builder) {
    Log log = {.json.builder = builder, .object.place = AT_TOP};
    bool read = survey_log(builder, &log.json.choice);
    Slice rest = builder->text;
    builder->reading->more_in_file = true;
    for (Slice line; read && next_filled_line(&rest, &line);) {
        const Slice span = span_in_line(line);
        if (!slice_empty(span))
            log.span = span;
        else if (!is_comment(line))
            read = read_line(&log, line, &rest);
    }
    read = read && end_object(&log) && builder_claim_span_of_file(builder, log.span);
    free(log.json.unescaped);
    return read;
}
