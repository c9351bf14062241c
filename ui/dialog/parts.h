// SPDX-License-Identifier: GPL-3.0-or-later
// The dialog's parts. Each edits or shows the document, and catches up with it on its "changed".
#ifndef PHOTORBIT_PARTS_H
#define PHOTORBIT_PARTS_H

#include <gtk/gtk.h>

#include "engine/language/reference.h"
#include "engine/scene/editing.h"
#include "ui/document.h"

GtkWidget *photorbit_presets_page_new(PhotorbitDocument *document, GtkAccelGroup *shortcuts);
GtkWidget *photorbit_breeding_page_new(PhotorbitDocument *document);
GtkWidget *photorbit_expert_page_new(PhotorbitDocument *document);

// Shows the formula in force. Typing in it makes that the user's own. `view` gets its text view.
GtkWidget *photorbit_formula_editor_new(PhotorbitDocument *document,
                                        const PhotorbitSetting *setting, GtkTextView **view);
// A searchable list of the language's names.
GtkWidget *photorbit_function_list_new(const PhotorbitTable *table,
                                       void (*insert)(gpointer data, const PhotorbitEntry *entry),
                                       gpointer data);

// The canvas, with its tool bar and its notices.
GtkWidget *photorbit_stage_new(PhotorbitDocument *document, GtkAccelGroup *shortcuts);
GtkWidget *photorbit_notices_new(PhotorbitDocument *document);
// Show the Whole Fractal, and an offer of it that shows only while the view is empty.
GtkWidget *photorbit_whole_button_new(PhotorbitDocument *document);
GtkWidget *photorbit_empty_view_offer_new(PhotorbitDocument *document);
GtkWidget *photorbit_favorite_button_new(PhotorbitDocument *document, GtkAccelGroup *shortcuts);
// A button with a menu that copies, pastes, opens and exports settings.
GtkWidget *photorbit_exchange_menu_new(PhotorbitDocument *document, GtkAccelGroup *shortcuts);

// Every setting's control, in its group.
GtkWidget *photorbit_panel_new(PhotorbitDocument *document);
// `lead`, which may be NULL, comes before its controls.
GtkWidget *photorbit_group_new(PhotorbitDocument *document, const PhotorbitTable *table,
                               const char *name, GtkSizeGroup *labels, GtkWidget *lead);
// A label and an editor, which hide when the setting has no effect.
GtkWidget *photorbit_control_new(PhotorbitDocument *document, const PhotorbitSetting *setting,
                                 GtkSizeGroup *labels);
// Editors that open a popover, whose choices show in the preview at once.
GtkWidget *photorbit_color_button_new(PhotorbitDocument *document, const PhotorbitSetting *setting);
GtkWidget *photorbit_palette_button_new(PhotorbitDocument *document,
                                        const PhotorbitSetting *setting);
// The photo with its subject's ring, and a Droste picture's hole.
GtkWidget *photorbit_subject_group_new(PhotorbitDocument *document);
GtkWidget *photorbit_selection_switch_new(PhotorbitDocument *document);
// The Mandelbrot set, on which c is picked.
GtkWidget *photorbit_c_map_new(PhotorbitDocument *document);

// For a host whose layer was made of another photo.
GtkWidget *photorbit_original_photo_new(PhotorbitDocument *document);
GtkWidget *photorbit_inventor_new(PhotorbitDocument *document);

// The parts of an animation. The playhead only asks to be moved.
GtkWidget *photorbit_transport_new(PhotorbitDocument *document);
GtkWidget *photorbit_playhead_new(PhotorbitDocument *document,
                                  void (*seek)(gpointer data, double moment), gpointer data);
GtkWidget *photorbit_sweep_buttons_new(PhotorbitDocument *document);
GtkWidget *photorbit_frames_target_new(PhotorbitDocument *document);

GtkWidget *photorbit_help_button_new(PhotorbitDocument *document, GtkAccelGroup *shortcuts);
GtkWidget *photorbit_destination_bar_new(PhotorbitDocument *document);
// The size and resolution of a new image.
GtkWidget *photorbit_print_size_new(PhotorbitDocument *document);

#endif
