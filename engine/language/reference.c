// SPDX-License-Identifier: GPL-3.0-or-later
// Users' files hold these names: add rows, and never take one away or change its meaning.
#include "reference.h"

#include <glib/gi18n-lib.h>

#include "library.h"

const char *const photorbit_topic_titles[] = {
    [PHOTORBIT_TOPIC_VARIABLE] = N_("Variables"),
    [PHOTORBIT_TOPIC_FUNCTION] = N_("Functions"),
    [PHOTORBIT_TOPIC_COLOR] = N_("In colour formulas"),
    [PHOTORBIT_TOPIC_ALGEBRA] = N_("Combining variations"),
    [PHOTORBIT_TOPIC_VARIATION] = N_("Flame variations"),
};

#define VARIABLE PHOTORBIT_TOPIC_VARIABLE
#define FUNCTION PHOTORBIT_TOPIC_FUNCTION
#define COLOR PHOTORBIT_TOPIC_COLOR
#define ALGEBRA PHOTORBIT_TOPIC_ALGEBRA

static const PhotorbitEntry described[] = {
    {"z", VARIABLE, "z", "z^2 + c",
     N_("The orbit's point. In a trap formula it is q, and in a warp m.")},
    {"c", VARIABLE, "c", "z^3 + c", N_("The constant, or in the Mandelbrot plane the pixel")},
    {"p", VARIABLE, "p", "z^2 + p/2", N_("The pixel's point, where the orbit began")},
    {"prev", VARIABLE, "prev", "z^2 + c + prev/4",
     N_("The orbit's point before this one, at first 0")},
    {"n", VARIABLE, "n", "z cis(n/10)", N_("The point's number in its orbit, from 0")},
    {"a", VARIABLE, "a", "z^2 + a z", N_("A slider")},
    {"b", VARIABLE, "b", "z^2 + b i", N_("A slider")},
    {"t", VARIABLE, "t", "z cis(t)", N_("A slider")},
    {"power", VARIABLE, "power", "z^power", N_("The setting of this name")},
    {"roots", VARIABLE, "roots", "z^roots - 1", N_("The setting of this name")},
    {"iterations", VARIABLE, "iterations", "n / iterations", N_("The setting of this name")},
    {"bailout", VARIABLE, "bailout", "abs(z) / bailout", N_("The setting of this name")},
    {"width", VARIABLE, "width", "abs(im(z)) - width", N_("The trap's width")},
    {"count", VARIABLE, "count", "sector(z, count)", N_("The trap's count")},
    {"m", VARIABLE, "m", "box(m) - 1",
     N_("The place in the photo, whose subject is the unit circle. For traps and colours.")},
    {"aspect", VARIABLE, "aspect", "box(vmul(z, aspect)) - 1",
     N_("The subject's size over the photo's width, and as the imaginary part over its height")},
    {"photo_center", VARIABLE, "photo_center", "abs(m - photo_center) - 1",
     N_("The m of the photo's centre")},
    {"outline", VARIABLE, "outline", "abs(outline) - 0.05",
     N_("How far m is from a cut-out's outline, and negative inside. For traps and colours.")},
    {"i", VARIABLE, "i", "i z", N_("The square root of -1")},
    {"pi", VARIABLE, "pi", "pi z", N_("Half a turn")},
    {"e", VARIABLE, "e", "e^z", N_("The base of natural logarithms")},

    {"re", FUNCTION, "re(z)", "re(z)", N_("The real part, to the right")},
    {"im", FUNCTION, "im(z)", "im(z)", N_("The imaginary part, upwards")},
    {"complex", FUNCTION, "complex(x, y)", "complex(im(z), re(z))", N_("The number x + iy")},
    {"abs", FUNCTION, "abs(z)", "abs(z) - 1", N_("The distance from 0")},
    {"norm", FUNCTION, "norm(z)", "z / norm(z)", N_("The distance from 0, squared")},
    {"box", FUNCTION, "box(z)", "box(z) - 1", N_("The larger of the distances from the two axes")},
    {"arg", FUNCTION, "arg(z)", "arg(z) / pi", N_("The angle, from -pi to pi")},
    {"cis", FUNCTION, "cis(angle)", "z cis(pi/6)",
     N_("The point at this real angle on the unit circle. Multiplying by it turns.")},
    {"conj", FUNCTION, "conj(z)", "conj(z)^2 + c", N_("The mirror image in the real axis")},
    {"sqrt", FUNCTION, "sqrt(z)", "sqrt(z)", N_("The square root")},
    {"exp", FUNCTION, "exp(z)", "c exp(z)", N_("The exponential function")},
    {"log", FUNCTION, "log(z)", "log(z)", N_("The natural logarithm")},
    {"ln", FUNCTION, "ln(z)", "ln(z)", N_("The natural logarithm")},
    {"sin", FUNCTION, "sin(z)", "c sin(z)", N_("A circular function")},
    {"cos", FUNCTION, "cos(z)", "c cos(z)", N_("A circular function")},
    {"tan", FUNCTION, "tan(z)", "c tan(z)", N_("A circular function")},
    {"sinh", FUNCTION, "sinh(z)", "c sinh(z)", N_("A hyperbolic function")},
    {"cosh", FUNCTION, "cosh(z)", "c cosh(z)", N_("A hyperbolic function")},
    {"tanh", FUNCTION, "tanh(z)", "c tanh(z)", N_("A hyperbolic function")},
    {"asin", FUNCTION, "asin(z)", "asin(z)", N_("An inverse function")},
    {"acos", FUNCTION, "acos(z)", "acos(z)", N_("An inverse function")},
    {"atan", FUNCTION, "atan(z)", "atan(z)", N_("An inverse function")},
    {"asinh", FUNCTION, "asinh(z)", "asinh(z)", N_("An inverse function")},
    {"acosh", FUNCTION, "acosh(z)", "acosh(z)", N_("An inverse function")},
    {"atanh", FUNCTION, "atanh(z)", "atanh(z)", N_("An inverse function")},
    {"sqr", FUNCTION, "sqr(z)", "sqr(z) + c", N_("The square")},
    {"pow", FUNCTION, "pow(z, w)", "pow(z, 3) + c", N_("The same as z^w")},
    {"recip", FUNCTION, "recip(z)", "z^2 + recip(z)", N_("The same as 1/z")},
    {"ident", FUNCTION, "ident(z)", "ident(z)", N_("The number itself")},
    {"flip", FUNCTION, "flip(z)", "flip(z)^2 + c", N_("The real and imaginary parts, swapped")},
    {"cotan", FUNCTION, "cotan(z)", "c cotan(z)", N_("A circular function")},
    {"sec", FUNCTION, "sec(z)", "c sec(z)", N_("A circular function")},
    {"csc", FUNCTION, "csc(z)", "c csc(z)", N_("A circular function")},
    {"cosxx", FUNCTION, "cosxx(z)", "c cosxx(z)", N_("Fractint's mirrored cosine")},
    {"cotanh", FUNCTION, "cotanh(z)", "c cotanh(z)", N_("A hyperbolic function")},
    {"sech", FUNCTION, "sech(z)", "c sech(z)", N_("A hyperbolic function")},
    {"csch", FUNCTION, "csch(z)", "c csch(z)", N_("A hyperbolic function")},
    {"log2", FUNCTION, "log2(z)", "log2(z)", N_("A logarithm to another base")},
    {"log10", FUNCTION, "log10(z)", "log10(z)", N_("A logarithm to another base")},
    {"ceil", FUNCTION, "ceil(z)", "ceil(3z) / 3", N_("Each part, rounded up")},
    {"trunc", FUNCTION, "trunc(z)", "trunc(3z) / 3", N_("Each part, rounded towards 0")},
    {"min", FUNCTION, "min(a, b)", "min(re(z), im(z))", N_("The smaller, of each part")},
    {"max", FUNCTION, "max(a, b)", "max(re(z), im(z))", N_("The larger, of each part")},
    {"clamp", FUNCTION, "clamp(z, low, high)", "clamp(z, -1 - i, 1 + i)",
     N_("Each part held between two limits")},
    {"floor", FUNCTION, "floor(z)", "floor(8z) / 8", N_("Each part rounded down")},
    {"round", FUNCTION, "round(z)", "z - round(z)",
     N_("Each part rounded to the nearest whole number")},
    {"mod", FUNCTION, "mod(z, by)", "mod(z, 0.5)", N_("The remainder, z - by floor(z / by)")},
    {"mix", FUNCTION, "mix(from, to, share)", "mix(z, z^2, 0.5)",
     N_("Part of the way from one number or colour to another")},
    {"if", FUNCTION, "if(test, then, else)", "if(re(z) > 0, z, -z)",
     N_("A choice. Compare real parts with < <= > >= == !=")},
    {"sector", FUNCTION, "sector(z, count)", "sector(z, 6)",
     N_("z turned into the first of so many slices of the plane")},
    {"discs", FUNCTION, "discs(z)", "discs(z) - width",
     N_("The distance to the nearest point of the circle of discs")},
    {"start", FUNCTION, "start(critical)", "c sin(start(pi/2))",
     N_("z, but this point on the first step in the Mandelbrot plane")},
    {"random", FUNCTION, "random()", "z + random() / 20",
     N_("A number from 0 to 1 that depends on the seed, the sample and n")},

    {"q", COLOR, "q", "palette(abs(q))", N_("The kept point, as the trap sees it")},
    {"d", COLOR, "d", "palette(-d)",
     N_("The kept point's distance from the trap's edge, negative inside")},
    {"depth", COLOR, "depth", "palette(-d / depth)", N_("How deep the trap is")},
    {"ended", COLOR, "ended", "if(ended, palette(0.5), transparent)",
     N_("Whether the orbit escaped or settled at the kept point")},
    {"smooth", COLOR, "smooth", "palette(smooth / 30)",
     N_("n without its steps, where the orbit ended")},
    {"photo", COLOR, "photo(m)", "photo(m)", N_("The photo's colour at a place")},
    {"palette", COLOR, "palette(position)", "palette(n / 12)",
     N_("The palette's colour, from 0 to 1 and round again")},
    {"rgb", COLOR, "rgb(red, green, blue)", "rgb(1, 0.5, 0)", N_("A colour from values of 0 to 1")},
    {"linear", COLOR, "linear(red, green, blue)", "linear(1, 0.2, 0)",
     N_("A colour from amounts of light")},
    {"hsv", COLOR, "hsv(hue, saturation, value)", "hsv(n / 12, 1, 1)",
     N_("A colour from values of 0 to 1")},
    {"transparent", COLOR, "transparent", "if(n > 0, photo(m), transparent)",
     N_("No colour at all")},
    {"red", COLOR, "red(colour)", "red(photo(m))", N_("One value of a colour, from 0 to 1")},
    {"green", COLOR, "green(colour)", "green(photo(m))", N_("One value of a colour, from 0 to 1")},
    {"blue", COLOR, "blue(colour)", "blue(photo(m))", N_("One value of a colour, from 0 to 1")},
    {"alpha", COLOR, "alpha(colour)", "alpha(photo(m))", N_("One value of a colour, from 0 to 1")},
    {"luma", COLOR, "luma(colour)", "palette(luma(photo(m)))",
     N_("How light a colour is, from 0 to 1")},
    {"fade", COLOR, "fade(colour, opacity)", "fade(photo(m), 0.9^n)",
     N_("A colour made more transparent")},
    {"over", COLOR, "over(front, back)", "over(photo(m), palette(0))",
     N_("One colour in front of another")},

    {"vmul", ALGEBRA, "vmul(a, b)", "vmul(v_swirl(z), v_polar(z))",
     N_("The product, part by part")},
    {"vdiv", ALGEBRA, "vdiv(a, b)", "vdiv(v_swirl(z), v_polar(z))",
     N_("The quotient, part by part; 0 where the divisor is")},
    {"compose", ALGEBRA, "compose(formula, count)", "compose(v_swirl(z), 3)",
     N_("A formula of z applied to its own result, so many times in all")},
    {"difference", ALGEBRA, "difference(formula, h)", "difference(v_swirl(z), 0.1)",
     N_("How a formula of z changes over the step h + ih, divided by sqrt(h)")},
};

static const char *call_text(const PhotorbitDefinition *variation, gboolean with_values)
{
    g_autoptr(GString) text = g_string_new(variation->name);
    for (int i = 0; i < variation->count; i++)
        g_string_append_printf(text, "%s%s", i ? ", " : "(",
                               with_values && variation->defaults[i] ? variation->defaults[i]
                                                                     : variation->parameters[i]);
    return g_intern_string(g_string_append_c(text, ')')->str);
}

static gpointer list_entries(G_GNUC_UNUSED gpointer data)
{
    GArray *entries = g_array_new(TRUE, TRUE, sizeof(PhotorbitEntry));
    g_array_append_vals(entries, described, G_N_ELEMENTS(described));
    const GPtrArray *definitions = photorbit_library_list("variations");
    for (guint i = 0; i < definitions->len; i++) {
        const PhotorbitDefinition *variation = definitions->pdata[i];
        if (!g_str_has_prefix(variation->name, "v_"))
            continue;
        PhotorbitEntry entry = {variation->name, PHOTORBIT_TOPIC_VARIATION,
                                call_text(variation, FALSE), call_text(variation, TRUE), NULL};
        g_array_append_val(entries, entry);
    }
    return g_array_free(entries, FALSE);
}

const PhotorbitEntry *photorbit_reference(void)
{
    static GOnce once = G_ONCE_INIT;
    return g_once(&once, list_entries, NULL);
}

const PhotorbitEntry *photorbit_find_entry(const char *name)
{
    for (const PhotorbitEntry *entry = photorbit_reference(); entry->name; entry++)
        if (*name == *entry->name && g_str_equal(name, entry->name))
            return entry;
    return NULL;
}

const char *photorbit_usual_name(const char *name)
{
    static const char *const others[][2] = {
        {"pixel", "p"},          {"z0", "p"},
        {"zprev", "prev"},       {"z_prev", "prev"},
        {"zold", "prev"},        {"j", "i"},
        {"maxit", "iterations"}, {"maxiter", "iterations"},
        {"cabs", "abs"},         {"real", "re"},
        {"imag", "im"},          {"conjugate", "conj"},
        {"atan2", "arg"},        {"cot", "cotan"},
        {"coth", "cotanh"},      {"cosec", "csc"},
        {"arcsin", "asin"},      {"arccos", "acos"},
        {"arctan", "atan"},      {"arcsinh", "asinh"},
        {"arccosh", "acosh"},    {"arctanh", "atanh"},
        {"arsinh", "asinh"},     {"arcosh", "acosh"},
        {"artanh", "atanh"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(others); i++)
        if (g_str_equal(name, others[i][0]))
            return others[i][1];
    return NULL;
}
