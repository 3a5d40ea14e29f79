/* Tries every way through the program from each start, and keeps the first that reaches furthest. A split is never
 * taken twice at one position, so the time is linear in the text, unless back references make the past matter. */
#include "internal/characters.h"
#include "regex/program.h"
#include <stdlib.h>
#include <string.h>
#include <wctype.h>

#define NOWHERE (-1)

/* A way that is still to be tried; or, with a negative `next`, an old value for slot ~next. */
struct choice {
    int next;
    int position;
};

struct machine {
    const struct __regex_program *program;
    const char *text;
    int length;
    int compile_flags, flags;
    int *slots, *best;
    unsigned char *taken;
    struct choice *choices;
    int choice_count, choice_capacity;
    int is_exhausted;
};

static void push(struct machine *machine, int next, int position) {
    if (machine->choice_count == machine->choice_capacity) {
        int capacity = 2 * machine->choice_capacity + 32;
        struct choice *choices = reallocarray(machine->choices, capacity, sizeof *choices);
        if (!choices) {
            machine->is_exhausted = 1;
            return;
        }
        machine->choices = choices;
        machine->choice_capacity = capacity;
    }
    machine->choices[machine->choice_count++] = (struct choice){next, position};
}

static int read_character(const struct machine *machine, int *position) {
    const char *text = machine->text + *position;
    int character = __next_character(&text, machine->program->is_utf8);
    *position = text - machine->text;
    return character;
}

static int read_folded(const struct machine *machine, int *position) {
    int character = read_character(machine, position);
    return machine->compile_flags & REG_ICASE ? __fold_case(character, machine->program->is_utf8) : character;
}

static int is_word_at(const struct machine *machine, int position) {
    if (position < 0 || position >= machine->length)
        return 0;
    while (machine->program->is_utf8 && position > 0 && IS_CONTINUATION(machine->text[position]))
        position--;
    int character = read_character(machine, &position);
    return character == '_' || ((character < ASCII_SIZE || machine->program->is_utf8) && iswalnum(character));
}

static int holds(const struct machine *machine, int assertion, int position) {
    int has_lines = machine->compile_flags & REG_NEWLINE;
    switch (assertion) {
    case '^':
        return position == 0 ? !(machine->flags & REG_NOTBOL) : has_lines && machine->text[position - 1] == '\n';
    case '$':
        if (position == machine->length)
            return !(machine->flags & REG_NOTEOL);
        return has_lines && machine->text[position] == '\n';
    case '`':
        return position == 0;
    case '\'':
        return position == machine->length;
    }
    int change = is_word_at(machine, position) - is_word_at(machine, position - 1);
    return assertion == '<' ? change > 0 : assertion == '>' ? change < 0 : (change != 0) == (assertion == 'b');
}

static int consumes(const struct machine *machine, const struct instruction *instruction, int *position) {
    if (*position >= machine->length)
        return 0;
    if (instruction->operation == CHARACTER)
        return read_folded(machine, position) == instruction->value;
    int character = read_character(machine, position);
    if (instruction->operation == ANY)
        return character < STRAY_BYTE(0) && (character != '\n' || !(machine->compile_flags & REG_NEWLINE));
    const struct character_set *set = &machine->program->sets[instruction->value];
    const char *list = set->list;
    if (character < ASCII_SIZE)
        return set->has_ascii[character];
    return __bracket_matches(&list, character, machine->program->bracket_flags);
}

static int repeats_group(const struct machine *machine, int group, int *position) {
    int from = machine->slots[2 * group], end = machine->slots[2 * group + 1];
    while (from < end)
        if (*position >= machine->length || read_folded(machine, &from) != read_folded(machine, position))
            return 0;
    return end != NOWHERE;
}

static int is_new_split(struct machine *machine, int split, int position) {
    long bit = (long)position * machine->program->split_count + split;
    if (!machine->taken)
        return 1;
    if (machine->taken[bit / 8] & 1 << bit % 8)
        return 0;
    machine->taken[bit / 8] |= 1 << bit % 8;
    return 1;
}

/* Follows one way until it fails or is accepted. */
static void follow(struct machine *machine, int next, int position) {
    for (int is_alive = 1; is_alive;) {
        const struct instruction *instruction = &machine->program->code[next++];
        int value = instruction->value, target = next - 1 + instruction->jump;
        switch (instruction->operation) {
        case ASSERT:
            is_alive = holds(machine, value, position);
            break;
        case BACK_REFERENCE:
            is_alive = repeats_group(machine, value, &position);
            break;
        case SAVE:
            push(machine, ~value, machine->slots[value]);
            machine->slots[value] = position;
            break;
        case SPLIT:
            if ((is_alive = is_new_split(machine, value, position)))
                push(machine, target, position);
            break;
        case JUMP:
            next = target;
            break;
        case PROGRESS: /* a turn that matched nothing may only be the loop's sole turn */
            if (position == machine->slots[value + 1]) {
                is_alive = position == machine->slots[value];
                next = target;
            }
            break;
        case ACCEPT:
            if (position > machine->best[1]) {
                memcpy(machine->best, machine->slots, machine->program->slot_count * sizeof(int));
                machine->best[1] = position;
            }
            return;
        default:
            is_alive = consumes(machine, instruction, &position);
        }
    }
}

static int matches_from(struct machine *machine, int start) {
    machine->slots[0] = start;
    follow(machine, 0, start);
    while (machine->choice_count > 0 && machine->best[1] < machine->length && !machine->is_exhausted) {
        struct choice choice = machine->choices[--machine->choice_count];
        if (choice.next < 0)
            machine->slots[~choice.next] = choice.position;
        else
            follow(machine, choice.next, choice.position);
    }
    return machine->best[1] != NOWHERE;
}

static int search(struct machine *machine, int start) {
    const struct instruction *first = machine->program->code;
    int starts_with_byte =
        first->operation == CHARACTER && first->value < ASCII_SIZE && !(machine->compile_flags & REG_ICASE);
    for (;; read_character(machine, &start)) {
        if (starts_with_byte) {
            const char *found = memchr(machine->text + start, first->value, machine->length - start);
            start = found ? found - machine->text : machine->length;
        }
        int is_found = matches_from(machine, start);
        if (is_found || machine->is_exhausted || start >= machine->length)
            return machine->is_exhausted ? REG_ESPACE : is_found ? 0 : REG_NOMATCH;
    }
}

int regexec(const regex_t *regex, const char *text, size_t count, regmatch_t matches[], int flags) {
    const struct __regex_program *program = regex->__program;
    if (!program || (flags & ~(REG_NOTBOL | REG_NOTEOL | REG_STARTEND)))
        return REG_BADPAT;
    int slots[program->slot_count], best[program->slot_count];
    int length = flags & REG_STARTEND ? matches[0].rm_eo : (int)strlen(text);
    struct machine machine = {program, text, length, regex->__flags, flags, slots, best};
    memset(slots, NOWHERE, sizeof slots);
    best[1] = NOWHERE;
    if (program->split_count && !program->has_back_references) {
        machine.taken = calloc((length + 1L) * program->split_count / 8 + 1, 1);
        if (!machine.taken)
            return REG_ESPACE;
    }
    int result = search(&machine, flags & REG_STARTEND ? matches[0].rm_so : 0);
    free(machine.taken);
    free(machine.choices);
    for (size_t i = 0; result == 0 && !(regex->__flags & REG_NOSUB) && i < count; i++)
        matches[i] = i <= regex->re_nsub ? (regmatch_t){best[2 * i], best[2 * i + 1]} : (regmatch_t){NOWHERE, NOWHERE};
    return result;
}
