// SPDX-License-Identifier: GPL-3.0-or-later
// What the command says on standard error: lines of text, and on a terminal a progress bar.
#ifndef CONSOLE_H
#define CONSOLE_H

#include <glib.h>

// Call before anything is printed.
void console_init(void);

// `path` is the file that the line is about, or NULL.
void console_say(const char *path, const char *format, ...) G_GNUC_PRINTF(2, 3);

// The work from now on is part `index` of `count`, from 0: a frame, a photo or a preset.
void console_begin_part(int index, int count);
// A PhotorbitReport, for the present part. No two threads may use the console at once.
void console_report(double done, void *unused);
void console_clear_bar(void);

#endif
