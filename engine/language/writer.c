// SPDX-License-Identifier: GPL-3.0-or-later
#include "writer.h"

#define OPERATION_ROW(constant, function, count) [constant] = {#function, count},
static const struct {
    const char *function;
    int operands;
} operations[] = {PHOTORBIT_OPERATIONS(OPERATION_ROW)};

// Registers are reused, but each value gets a name of its own.
typedef struct {
    GString *source;
    GStringChunk *texts;
    const char *names[PHOTORBIT_REGISTERS];
} Writer;

G_GNUC_PRINTF(3, 4) static void name_register(Writer *writer, int place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *name = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    writer->names[place] = g_string_chunk_insert(writer->texts, name);
}

static void write_instruction(Writer *writer, PhotorbitInstruction instruction, int line)
{
    static const char *const complex_parts[] = {"re", "im"}, *const color_parts[] = {"x", "y", "z",
                                                                                     "w"};
    int operation = instruction.operation, results = PHOTORBIT_RESULTS_OF(operation);
    g_string_append_printf(writer->source, "    %s v%d = %s(%s",
                           results == 1   ? "real"
                           : results == 2 ? "Complex"
                                          : "rgba",
                           line, operations[operation].function,
                           operation == OP_DISCS  ? "choices, geometry, "
                           : operation > OP_DISCS ? "paints, "
                                                  : "");
    for (int i = 0; i < operations[operation].operands; i++)
        g_string_append_printf(writer->source, "%s%s", i ? ", " : "",
                               writer->names[instruction.operands[i]]);
    g_string_append(writer->source, ");\n");

    for (int i = 0; i < results; i++) {
        if (results == 1)
            name_register(writer, instruction.results[i], "v%d", line);
        else
            name_register(writer, instruction.results[i], "(real)v%d.%s", line,
                          results == 2 ? complex_parts[i] : color_parts[i]);
    }
}

void photorbit_write_program(GString *source, const PhotorbitProgram *program,
                             const char *const *inputs, const char *numbers)
{
    g_autoptr(GStringChunk) texts = g_string_chunk_new(1024);
    Writer writer = {source, texts, {0}};
    for (int place = 0; place < PHOTORBIT_INPUTS; place++) {
        if (inputs)
            writer.names[place] = inputs[place];
        else
            name_register(&writer, place, "in[%d]", place);
    }
    for (int i = 0; i < program->number_count; i++) {
        char digits[G_ASCII_DTOSTR_BUF_SIZE];
        if (numbers)
            name_register(&writer, photorbit_number_register(i), "%s[%d]", numbers, i);
        else
            name_register(&writer, photorbit_number_register(i), "splat(SCALAR(%s))",
                          g_ascii_formatd(digits, sizeof digits, "%.17e", program->numbers[i]));
    }
    for (int line = 0; line < program->length; line++)
        write_instruction(&writer, program->code[line], line);
    for (int i = 0; i < program->result_count; i++)
        g_string_append_printf(source, "    out[%d] = %s;\n", i, writer.names[program->results[i]]);
}
