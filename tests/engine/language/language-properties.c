// SPDX-License-Identifier: GPL-3.0-or-later
// Random formulas against a plain evaluator, which is C's own complex arithmetic.
#include <math.h>

#include "engine/base/number.h"
#include "tests/support/evaluate.h"

// Each expression is worked out at the point, and at neighbours that tell how delicate it is there.
enum { NEIGHBOURS = 4, POINTS = 1 + NEIGHBOURS };
enum { COMPARISON, SUM, PRODUCT, SIGNED, POWER, ATOM }; // how tightly text binds

typedef struct {
    char *text;
    int binding;
    double complex values[POINTS];
} Expression;

static double complex part_floor(double complex z)
{
    return floor(creal(z)) + I * floor(cimag(z));
}

#define PLAIN(name, value)                       \
    static double complex name(double complex z) \
    {                                            \
        return value;                            \
    }
PLAIN(real_part, creal(z))
PLAIN(imaginary_part, cimag(z))
PLAIN(modulus, cabs(z))
PLAIN(angle, carg(z))
PLAIN(mirrored, conj(z))

// MinGW's cacosh() takes the wrong side of the cut from -1 to 1.
static double complex area_cosine(double complex z)
{
    double complex area = cacosh(z);
    return creal(area) + I * copysign(cimag(area), cimag(z));
}

static const struct {
    const char *name;
    double complex (*function)(double complex);
} functions[] = {
    {"re", real_part},  {"im", imaginary_part}, {"abs", modulus},  {"arg", angle},
    {"conj", mirrored}, {"floor", part_floor},  {"sqrt", csqrt},   {"exp", cexp},
    {"log", clog},      {"sin", csin},          {"cos", ccos},     {"tan", ctan},
    {"sinh", csinh},    {"cosh", ccosh},        {"tanh", ctanh},   {"asin", casin},
    {"acos", cacos},    {"atan", catan},        {"asinh", casinh}, {"acosh", area_cosine},
    {"atanh", catanh},
};

static const struct {
    const char *format;
    int binding, left, right; // the operands must bind at least so tightly
} operators[] = {
    {"%s + %s", SUM, SUM, PRODUCT},        {"%s-%s", SUM, SUM, PRODUCT},
    {"%s * %s", PRODUCT, PRODUCT, SIGNED}, {"%s/%s", PRODUCT, PRODUCT, SIGNED},
    {"%s^%s", POWER, ATOM, POWER},         {"%s < %s", COMPARISON, SUM, SUM},
    {"%s >= %s", COMPARISON, SUM, SUM},    {"min(%s, %s)", ATOM, 0, 0},
    {"max(%s, %s)", ATOM, 0, 0},           {"mod(%s, %s)", ATOM, 0, 0},
    {"if(%s > 0.1, %s, z)", ATOM, SUM, 0},
};

static double complex operate(size_t which, double complex a, double complex b, double complex z)
{
    const double complex results[] = {
        a + b,
        a - b,
        a * b,
        a / b,
        cpow(a, b),
        creal(a) < creal(b),
        creal(a) >= creal(b),
        fmin(creal(a), creal(b)) + I * fmin(cimag(a), cimag(b)),
        fmax(creal(a), creal(b)) + I * fmax(cimag(a), cimag(b)),
        // C's own division leaves a / a just off 1 on ARM, where it is fused.
        a - b * part_floor(a * conj(b) / creal(b * conj(b))),
        creal(a) > 0.1 ? b : z,
    };
    G_STATIC_ASSERT(G_N_ELEMENTS(results) == G_N_ELEMENTS(operators));
    return results[which];
}

static Expression leaf(GRand *random, double complex z)
{
    static const struct {
        const char *text;
        double complex value;
    } known[] = {{"c", -0.75 + 0.25 * I},
                 {"a", 3},
                 {"b", -0.4},
                 {"t", 0.7},
                 {"i", I},
                 {"pi", G_PI},
                 {"e", G_E},
                 {"2", 2},
                 {"3", 3},
                 {"0.5", 0.5},
                 {"1.5e-1", 0.15},
                 {"2i", 2 * I},
                 {"1", 1}};
    size_t which = (size_t)g_rand_int_range(random, 0, 2 * G_N_ELEMENTS(known));
    gboolean is_known = which < G_N_ELEMENTS(known);
    return (Expression){g_strdup(is_known    ? known[which].text
                                 : which % 3 ? "z"
                                             : "p"),
                        ATOM,
                        {is_known ? known[which].value : z}};
}

static char *bracketed(Expression expression, int binding)
{
    g_autofree char *text = expression.text;
    return g_strdup_printf(expression.binding < binding ? "(%s)" : "%s", text);
}

// Every result on the way is nudged for the neighbours, so a cut or a pole at any step shows.
static Expression nudged(Expression expression, gboolean is_leaf)
{
    double complex own = expression.values[0];
    gboolean is_tame = isfinite(cabs(own)) && cabs(own) < 100 && (own == 0 || cabs(own) > 1e-4);
    for (int i = 1; i < POINTS; i++)
        expression.values[i] =
            is_tame ? (is_leaf ? own : expression.values[i]) +
                          1e-9 * cexp(I * (g_str_hash(expression.text) % 7 + 0.6 + i * G_PI / 2))
                    : NAN;
    return expression;
}

static Expression random_expression(GRand *random, int depth, double complex z)
{
    int kind = depth == 0 ? 0 : g_rand_int_range(random, 0, 12);
    if (kind == 0)
        return nudged(leaf(random, z), TRUE);
    Expression a = random_expression(random, depth - 1, z), result = {.binding = ATOM};
    if (kind < 6) {
        size_t which = (size_t)g_rand_int_range(random, 0, G_N_ELEMENTS(functions));
        g_autofree char *inner = bracketed(a, kind == 1 ? POWER : 0);
        result.text = kind == 1 ? g_strconcat("-", inner, NULL)
                                : g_strdup_printf("%s(%s)", functions[which].name, inner);
        result.binding = kind == 1 ? SIGNED : ATOM;
        for (int i = 0; i < POINTS; i++)
            result.values[i] = kind == 1 ? -a.values[i] : functions[which].function(a.values[i]);
    } else {
        size_t which = (size_t)g_rand_int_range(random, 0, G_N_ELEMENTS(operators));
        Expression b = random_expression(random, depth - 1, z);
        g_autofree char *left = bracketed(a, operators[which].left),
                        *right = bracketed(b, operators[which].right);
        result = (Expression){
            g_strdup_printf(operators[which].format, left, right), operators[which].binding, {0}};
        for (int i = 0; i < POINTS; i++)
            result.values[i] = isnan(cabs(a.values[i] + b.values[i]))
                                   ? NAN
                                   : operate(which, a.values[i], b.values[i], z);
    }
    for (int i = 1; i < POINTS; i++)
        result.values[i] =
            cabs(result.values[i] - result.values[0]) < 1e-5 ? result.values[i] : NAN;
    return nudged(result, FALSE);
}

static void test_random_formulas(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(41);
    int compared = 0;
    for (int round = 0; round < 6000; round++) {
        double complex z =
            g_rand_double_range(random, -2, 2) + I * g_rand_double_range(random, -2, 2);
        Expression expression = random_expression(random, 1 + round % 5, z);
        g_autofree char *text = expression.text;
        double complex got = evaluate(text, z, "param-a=3 param-b=-0.4 time=0.7"),
                       plain = expression.values[0];
        if (isnan(cabs(expression.values[1] + expression.values[2] + expression.values[3] +
                       expression.values[4])))
            continue;
        compared++;
        if (!(cabs(got - plain) < 1e-8))
            g_test_fail_printf("%s at %.17g%+.17gi gives %g%+gi for %g%+gi", text, creal(z),
                               cimag(z), creal(got), cimag(got), creal(plain), cimag(plain));
    }
    g_test_message("%d were compared", compared);
    g_assert_cmpint(compared, >, 3500);
}

static void test_real_numbers_lie_on_the_cuts_as_in_c(void)
{
    for (size_t i = 0; i < G_N_ELEMENTS(functions); i++) {
        for (int step = -5; step <= 5; step += 2) {
            double x = step / 2.0;
            g_autofree char *fixed =
                g_strdup_printf("%s(%s)", functions[i].name, photorbit_format_real(x).text);
            g_autofree char *varying = g_strdup_printf("%s(re(z))", functions[i].name);
            g_assert_cmpfloat(cabs(evaluate(fixed, 0, "") - functions[i].function(x)), <, 1e-12);
            g_assert_cmpfloat(cabs(evaluate(varying, x + I, "") - functions[i].function(x)), <,
                              1e-12);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/language-properties/random-formulas", test_random_formulas);
    g_test_add_func("/language-properties/real-numbers-lie-on-the-cuts-as-in-c",
                    test_real_numbers_lie_on_the_cuts_as_in_c);
    return g_test_run();
}
