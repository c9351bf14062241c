// SPDX-License-Identifier: GPL-3.0-or-later
#include "parser.h"

static PhotorbitValue part_of(PhotorbitParser *parser, int part, const PhotorbitValue *arguments)
{
    return photorbit_real_value(parser->graph, arguments[0].parts[part]);
}

static PhotorbitValue assemble(G_GNUC_UNUSED PhotorbitParser *parser, int count,
                               const PhotorbitValue *arguments)
{
    PhotorbitValue value = {.parts = {0}};
    for (int i = 0; i < count; i++)
        value.parts[i] = arguments[i].re;
    return value;
}

static PhotorbitValue modulus(PhotorbitParser *parser, G_GNUC_UNUSED int detail,
                              const PhotorbitValue *arguments)
{
    return photorbit_real_value(parser->graph, photorbit_modulus(parser->graph, arguments[0]));
}

static PhotorbitValue value_of(PhotorbitGraph *graph, int operation, PhotorbitReal a,
                               PhotorbitReal b)
{
    PhotorbitReal node = photorbit_node(graph, operation, a, b, NULL, NULL);
    return PHOTORBIT_RESULTS_OF(operation) > 1 ? photorbit_results(graph, node)
                                               : photorbit_real_value(graph, node);
}

static PhotorbitValue on_real(PhotorbitParser *parser, int operation,
                              const PhotorbitValue *arguments)
{
    return value_of(parser->graph, operation, arguments[0].re, NULL);
}

static PhotorbitValue on_reals(PhotorbitParser *parser, int operation,
                               const PhotorbitValue *arguments)
{
    PhotorbitReal a = arguments[0].re, b = arguments[1].re;
    // The angle of a positive number, which keeps its logarithm real.
    if (operation == OP_ATAN2 && photorbit_is_literal(a, 0) && b->is_never_negative)
        return photorbit_real_value(parser->graph, a);
    return value_of(parser->graph, operation, a, b);
}

static PhotorbitValue on_point(PhotorbitParser *parser, int operation,
                               const PhotorbitValue *arguments)
{
    return value_of(parser->graph, operation, arguments[0].re, arguments[0].im);
}

static PhotorbitValue choose(PhotorbitParser *parser, G_GNUC_UNUSED int detail,
                             const PhotorbitValue *arguments)
{
    PhotorbitValue value = arguments[1];
    for (int i = 0; i < 4 && value.parts[i]; i++)
        value.parts[i] =
            photorbit_choose(parser->graph, arguments[0].re, value.parts[i], arguments[2].parts[i]);
    return value;
}

static PhotorbitValue mix(PhotorbitParser *parser, G_GNUC_UNUSED int detail,
                          const PhotorbitValue *arguments)
{
    PhotorbitGraph *graph = parser->graph;
    PhotorbitValue value = arguments[0];
    for (int i = 0; i < 4 && value.parts[i]; i++) {
        PhotorbitReal way = photorbit_subtract(graph, arguments[1].parts[i], value.parts[i]);
        value.parts[i] =
            photorbit_add(graph, value.parts[i], photorbit_multiply(graph, way, arguments[2].re));
    }
    return value;
}

static PhotorbitValue draw(PhotorbitParser *parser, G_GNUC_UNUSED int detail,
                           G_GNUC_UNUSED const PhotorbitValue *arguments)
{
    PhotorbitGraph *graph = parser->graph;
    PhotorbitReal which =
        photorbit_add(graph, photorbit_find_binding(parser->given, "first_draw")->value.re,
                      photorbit_literal(graph, parser->compiler->draws++));
    return photorbit_real_value(
        graph,
        photorbit_node(graph, OP_RANDOM, photorbit_input(graph, INPUT_SAMPLE, PHOTORBIT_VARYING),
                       photorbit_input(graph, INPUT_SAMPLE + 1, PHOTORBIT_VARYING),
                       photorbit_input(graph, INPUT_N, PHOTORBIT_VARYING), which));
}

static const PhotorbitPrimitive primitives[] = {
    {"re", "n", part_of, 0},
    {"im", "n", part_of, 1},
    {"complex", "nn", assemble, 2},
    {"abs", "n", modulus, 0},
    {"if", "nss", choose, 0},
    {"mix", "ssn", mix, 0},
    {"random", "", draw, 0},
    {"discs", "n", on_point, OP_DISCS},
    {"real_silhouette", "n", on_point, OP_SILHOUETTE},
    {"real_floor", "n", on_real, OP_FLOOR},
    {"real_sqrt", "n", on_real, OP_SQRT},
    {"real_exp", "n", on_real, OP_EXP},
    {"real_log", "n", on_real, OP_LOG},
    {"real_sinh", "n", on_real, OP_SINH},
    {"real_cosh", "n", on_real, OP_COSH},
    {"real_half_turns", "n", on_real, OP_TURN},
    {"real_min", "nn", on_reals, OP_MIN},
    {"real_max", "nn", on_reals, OP_MAX},
    {"real_copysign", "nn", on_reals, OP_COPYSIGN},
    {"real_atan2", "nn", on_reals, OP_ATAN2},
    {"premultiplied", "nnnn", assemble, 4},
    {"red_light", "c", part_of, 0},
    {"green_light", "c", part_of, 1},
    {"blue_light", "c", part_of, 2},
    {"alpha", "c", part_of, PHOTORBIT_ALPHA},
    {"photo", "n", on_point, OP_PHOTO},
    {"palette_at", "n", on_real, OP_PALETTE},
};

const PhotorbitPrimitive *photorbit_find_primitive(const char *name)
{
    for (size_t i = 0; i < G_N_ELEMENTS(primitives); i++)
        if (*name == *primitives[i].name && g_str_equal(name, primitives[i].name))
            return &primitives[i];
    return NULL;
}
