// SPDX-License-Identifier: GPL-3.0-or-later
#include "properties.h"

#include <string.h>

typedef struct {
    const guint8 *next, *end;
} Span;

// 0 beyond the end.
static guint32 take(Span *span, int size)
{
    guint32 value = 0;
    for (int i = 0; i < size; i++)
        value = value << 8 | (span->next < span->end ? *span->next++ : 0);
    return value;
}

static void skip(Span *span, gsize size)
{
    span->next += MIN(size, (gsize)(span->end - span->next));
}

typedef struct {
    char type[5];
    Span contents;
} Box;

static Box take_box(Span *span)
{
    Box box = {0};
    gsize size = take(span, 4), head = 8;
    for (int i = 0; i < 4; i++)
        box.type[i] = (char)take(span, 1);
    if (size == 1) { // it follows, in 64 bits
        skip(span, 4);
        size = take(span, 4);
        head += 8;
    }
    box.contents.next = span->next;
    skip(span, size < head ? G_MAXSIZE : size - head);
    box.contents.end = span->next;
    return box;
}

static Span find_box(Span span, const char *type)
{
    while (span.next < span.end) {
        Box box = take_box(&span);
        if (g_str_equal(box.type, type))
            return box.contents;
    }
    return span;
}

// They count from 1.
static Box box_at(Span span, guint32 index)
{
    Box box = {0};
    while (index-- > 0)
        box = take_box(&span);
    return box;
}

static void apply(Box property, Properties *found)
{
    // What each orientation becomes by a quarter turn anticlockwise, and by the two mirrors.
    static const int turned[] = {0, 8, 5, 6, 7, 4, 1, 2, 3},
                     mirrored[][9] = {{0, 4, 3, 2, 1, 8, 7, 6, 5}, {0, 2, 1, 4, 3, 6, 5, 8, 7}};
    Span *contents = &property.contents;
    if (g_str_equal(property.type, "irot")) {
        found->angle = contents->next < contents->end ? contents->next : NULL;
        for (guint32 turns = take(contents, 1) % 4; turns > 0; turns--)
            found->orientation = turned[found->orientation];
    } else if (g_str_equal(property.type, "imir")) {
        found->orientation = mirrored[take(contents, 1) % 2][found->orientation];
    } else if (g_str_equal(property.type, "clap")) {
        found->is_cropped = TRUE;
    } else if (g_str_equal(property.type, "av1C")) {
        found->is_gray = (take(contents, 3) & 0x10) != 0;
    } else if (g_str_equal(property.type, "hvcC")) {
        skip(contents, 16);
        found->is_gray = take(contents, 1) % 4 == 0;
    }
}

Properties properties_of(const guint8 *data, gsize size, guint32 item)
{
    Span meta = find_box((Span){data, data + size}, "meta");
    skip(&meta, 4); // its version and flags
    Span both = find_box(meta, "iprp"), properties = find_box(both, "ipco"),
         links = find_box(both, "ipma");
    int item_size = take(&links, 1) ? 4 : 2, index_size = take(&links, 3) % 2 ? 2 : 1;
    skip(&links, 4); // their count
    Properties found = {.orientation = 1};
    while (links.next < links.end) {
        Properties other = {.orientation = 1},
                   *owner = take(&links, item_size) == item ? &found : &other;
        // An index's highest bit marks it as essential.
        for (guint32 count = take(&links, 1); count > 0; count--)
            apply(box_at(properties, take(&links, index_size) % (1U << (8 * index_size - 1))),
                  owner);
        found.are_others_turned |= other.orientation != 1;
    }
    return found;
}
