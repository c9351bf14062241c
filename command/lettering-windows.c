// SPDX-License-Identifier: GPL-3.0-or-later
#include <windows.h>

#include "lettering.h"

static void show_text(HDC context, const char *text, Line line)
{
    LOGFONTW face = {.lfHeight = -line.size,
                     .lfCharSet = DEFAULT_CHARSET,
                     .lfQuality = ANTIALIASED_QUALITY,
                     .lfPitchAndFamily = FF_SWISS,
                     .lfFaceName = L"Segoe UI"};
    HFONT font = CreateFontIndirectW(&face);
    HGDIOBJ former = SelectObject(context, font);
    SetTextColor(context, RGB(255, 255, 255));
    SetBkMode(context, TRANSPARENT);
    g_autofree gunichar2 *wide = g_utf8_to_utf16(text, -1, NULL, NULL, NULL);
    DrawTextW(context, wide, -1, &(RECT){0, 0, line.width, line.height},
              DT_SINGLELINE | DT_NOPREFIX | DT_END_ELLIPSIS);
    GdiFlush();
    SelectObject(context, former);
    DeleteObject(font);
}

gboolean draw_letters(const char *text, Line line, guint8 *coverage)
{
    // A negative height puts the top row first.
    BITMAPINFO format = {.bmiHeader = {.biSize = sizeof(BITMAPINFOHEADER),
                                       .biWidth = line.width,
                                       .biHeight = -line.height,
                                       .biPlanes = 1,
                                       .biBitCount = 32}};
    void *drawn = NULL; // it begins black
    HBITMAP bitmap = CreateDIBSection(NULL, &format, DIB_RGB_COLORS, &drawn, NULL, 0);
    HDC context = CreateCompatibleDC(NULL);
    gboolean has_room = bitmap && context;
    if (has_room) {
        SelectObject(context, bitmap);
        show_text(context, text, line);
        for (int i = 0; i < line.width * line.height; i++)
            coverage[i] = ((const RGBQUAD *)drawn)[i].rgbGreen;
    }
    DeleteDC(context);
    DeleteObject(bitmap);
    return has_room;
}
