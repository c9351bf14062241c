// SPDX-License-Identifier: GPL-3.0-or-later
// What a call with IN can ask for.
#ifndef JOBS_H
#define JOBS_H

#include "call.h"

gboolean make_picture(const Call *call, GError **error);
// Goes on after a file that fails, and then fails itself.
gboolean convert_folder(const Call *call, GError **error);
gboolean make_frames(const Call *call, GError **error);
gboolean make_sheet(const Call *call, GError **error);
// As settings text, on standard output.
gboolean print_subject(const Call *call, GError **error);

#endif
