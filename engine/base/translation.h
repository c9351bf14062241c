// SPDX-License-Identifier: GPL-3.0-or-later
// Finding the translations of Photorbit's messages.
#ifndef PHOTORBIT_TRANSLATION_H
#define PHOTORBIT_TRANSLATION_H

// Call before any message is made. Returns the catalogues' folder. If that is given as NULL, it is
// where they were installed, unless the environment's PHOTORBIT_LOCALEDIR names another.
const char *photorbit_bind_translations(const char *folder);

#endif
