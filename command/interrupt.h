// SPDX-License-Identifier: GPL-3.0-or-later
// Ctrl+C and its kin end the command at once, except while it has files to remove.
#ifndef INTERRUPT_H
#define INTERRUPT_H

#include "library.h"

// From now on a signal only cancels `picture`, which may be NULL, and is noted.
void interrupts_defer(PhotorbitPicture *picture);
gboolean is_interrupted(void);
// Ends the command by the signal that was noted, if any, so that a calling script stops too.
void interrupts_resume(void);

#endif
