// SPDX-License-Identifier: GPL-3.0-or-later
// libgimp 3 under the names and ids of 2.10, to which plugin/gimp/ is written. -1 is no object.
#ifndef PHOTORBIT_ADAPTER_H
#define PHOTORBIT_ADAPTER_H

#include <libgimp/gimp.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GimpParasite, gimp_parasite_free)

#define PHOTORBIT_THEME_PREFERENCE "theme-color-scheme"

#define GIMP_PRECISION_U8_GAMMA GIMP_PRECISION_U8_NON_LINEAR
#define GIMP_PRECISION_U16_GAMMA GIMP_PRECISION_U16_NON_LINEAR
#define GIMP_ROTATE_90 GIMP_ROTATE_DEGREES90
#define GIMP_ROTATE_180 GIMP_ROTATE_DEGREES180
#define GIMP_ROTATE_270 GIMP_ROTATE_DEGREES270

#define AS_IMAGE gimp_image_get_by_id
#define AS_ITEM gimp_item_get_by_id
#define AS_DRAWABLE gimp_drawable_get_by_id
#define AS_LAYER gimp_layer_get_by_id
#define ITEM_ID(item) gimp_item_get_id((GimpItem *)(item))

// Those whose results have another form, or whose address is taken.
gint32 *photorbit_ids_of(gpointer objects, int *count);
char **photorbit_image_parasites(gint32 image, int *count);
char **photorbit_item_parasites(gint32 item, int *count);
GimpParasite *photorbit_image_parasite(gint32 image, const char *name);
GimpParasite *photorbit_item_parasite(gint32 item, const char *name);
char *photorbit_image_uri(gint32 image);
char *photorbit_item_name(gint32 item);
gboolean photorbit_locks_content(gint32 item);
gboolean photorbit_locks_position(gint32 item);
guchar *photorbit_thumbnail(gint32 drawable, int *width, int *height, int *bytes);
guint32 photorbit_x11_window(gint32 display);
char **photorbit_gradient_names(int *count);
void photorbit_gradient_samples(const char *name, int wanted, int *count, double **samples);

#ifndef PHOTORBIT_ADAPTER_ITSELF
// clang-format off
#define gimp_default_display() gimp_display_get_id(gimp_default_display())
#define gimp_display_get_window_handle photorbit_x11_window
#define gimp_display_new(image) gimp_display_new(AS_IMAGE(image))
#define gimp_get_parasite_list(count) ((void)(count), gimp_get_parasite_list())
#define gimp_get_pdb_error() gimp_pdb_get_last_error(gimp_get_pdb())
#define gimp_gradient_get_uniform_samples(name, n, reverse, ...) photorbit_gradient_samples(name, n, __VA_ARGS__)
#define gimp_gradients_get_list(filter, count) photorbit_gradient_names(count)
#define gimp_selection_is_empty(id) gimp_selection_is_empty(AS_IMAGE(id))
#define gimp_selection_none(id) gimp_selection_none(AS_IMAGE(id))

#define gimp_drawable_bpp(id) gimp_drawable_get_bpp(AS_DRAWABLE(id))
#define gimp_drawable_get_buffer(id) gimp_drawable_get_buffer(AS_DRAWABLE(id))
#define gimp_drawable_get_format(id) gimp_drawable_get_format(AS_DRAWABLE(id))
#define gimp_drawable_get_shadow_buffer(id) gimp_drawable_get_shadow_buffer(AS_DRAWABLE(id))
#define gimp_drawable_get_thumbnail_data photorbit_thumbnail
#define gimp_drawable_has_alpha(id) gimp_drawable_has_alpha(AS_DRAWABLE(id))
#define gimp_drawable_height(id) gimp_drawable_get_height(AS_DRAWABLE(id))
#define gimp_drawable_is_indexed(id) gimp_drawable_is_indexed(AS_DRAWABLE(id))
#define gimp_drawable_is_rgb(id) gimp_drawable_is_rgb(AS_DRAWABLE(id))
#define gimp_drawable_mask_intersect(id, ...) gimp_drawable_mask_intersect(AS_DRAWABLE(id), __VA_ARGS__)
#define gimp_drawable_merge_shadow(id, undo) gimp_drawable_merge_shadow(AS_DRAWABLE(id), undo)
#define gimp_drawable_offsets(id, x, y) gimp_drawable_get_offsets(AS_DRAWABLE(id), x, y)
#define gimp_drawable_update(id, ...) gimp_drawable_update(AS_DRAWABLE(id), __VA_ARGS__)
#define gimp_drawable_width(id) gimp_drawable_get_width(AS_DRAWABLE(id))

#define gimp_image_attach_parasite(id, parasite) gimp_image_attach_parasite(AS_IMAGE(id), parasite)
#define gimp_image_base_type(id) gimp_image_get_base_type(AS_IMAGE(id))
#define gimp_image_convert_grayscale(id) gimp_image_convert_grayscale(AS_IMAGE(id))
#define gimp_image_convert_indexed(id, ...) gimp_image_convert_indexed(AS_IMAGE(id), __VA_ARGS__)
#define gimp_image_convert_rgb(id) gimp_image_convert_rgb(AS_IMAGE(id))
#define gimp_image_delete(id) gimp_image_delete(AS_IMAGE(id))
#define gimp_image_flip(id, axis) gimp_image_flip(AS_IMAGE(id), axis)
#define gimp_image_get_channels(id, count) photorbit_ids_of(gimp_image_get_channels(AS_IMAGE(id)), count)
#define gimp_image_get_color_profile(id) gimp_image_get_color_profile(AS_IMAGE(id))
#define gimp_image_get_default_new_layer_mode(id) gimp_image_get_default_new_layer_mode(AS_IMAGE(id))
#define gimp_image_get_floating_sel(id) ITEM_ID(gimp_image_get_floating_sel(AS_IMAGE(id)))
#define gimp_image_get_item_position(id, item) gimp_image_get_item_position(AS_IMAGE(id), AS_ITEM(item))
#define gimp_image_get_layers(id, count) photorbit_ids_of(gimp_image_get_layers(AS_IMAGE(id)), count)
#define gimp_image_get_metadata(id) gimp_image_get_metadata(AS_IMAGE(id))
#define gimp_image_get_name(id) gimp_image_get_name(AS_IMAGE(id))
#define gimp_image_get_parasite photorbit_image_parasite
#define gimp_image_get_parasite_list photorbit_image_parasites
#define gimp_image_get_precision(id) gimp_image_get_precision(AS_IMAGE(id))
#define gimp_image_get_resolution(id, x, y) gimp_image_get_resolution(AS_IMAGE(id), x, y)
#define gimp_image_get_selection(id) ITEM_ID(gimp_image_get_selection(AS_IMAGE(id)))
#define gimp_image_get_uri photorbit_image_uri
#define gimp_image_height(id) gimp_image_get_height(AS_IMAGE(id))
#define gimp_image_insert_layer(id, layer, parent, at) gimp_image_insert_layer(AS_IMAGE(id), AS_LAYER(layer), AS_LAYER(parent), at)
#define gimp_image_list(count) photorbit_ids_of(gimp_get_images(), count)
#define gimp_image_merge_visible_layers(id, type) ITEM_ID(gimp_image_merge_visible_layers(AS_IMAGE(id), type))
#define gimp_image_new_with_precision(...) gimp_image_get_id(gimp_image_new_with_precision(__VA_ARGS__))
#define gimp_image_remove_layer(id, layer) gimp_image_remove_layer(AS_IMAGE(id), AS_LAYER(layer))
#define gimp_image_resize(id, ...) gimp_image_resize(AS_IMAGE(id), __VA_ARGS__)
#define gimp_image_rotate(id, angle) gimp_image_rotate(AS_IMAGE(id), angle)
#define gimp_image_set_color_profile(id, profile) gimp_image_set_color_profile(AS_IMAGE(id), profile)
#define gimp_image_set_metadata(id, metadata) gimp_image_set_metadata(AS_IMAGE(id), metadata)
#define gimp_image_set_resolution(id, x, y) gimp_image_set_resolution(AS_IMAGE(id), x, y)
#define gimp_image_undo_disable(id) gimp_image_undo_disable(AS_IMAGE(id))
#define gimp_image_undo_enable(id) gimp_image_undo_enable(AS_IMAGE(id))
#define gimp_image_undo_group_end(id) gimp_image_undo_group_end(AS_IMAGE(id))
#define gimp_image_undo_group_start(id) gimp_image_undo_group_start(AS_IMAGE(id))
#define gimp_image_width(id) gimp_image_get_width(AS_IMAGE(id))

#define gimp_item_attach_parasite(id, parasite) gimp_item_attach_parasite(AS_ITEM(id), parasite)
#define gimp_item_detach_parasite(id, name) gimp_item_detach_parasite(AS_ITEM(id), name)
#define gimp_item_get_children(id, count) photorbit_ids_of(gimp_item_get_children(AS_ITEM(id)), count)
#define gimp_item_get_image(id) gimp_image_get_id(gimp_item_get_image(AS_ITEM(id)))
#define gimp_item_get_lock_content photorbit_locks_content
#define gimp_item_get_lock_position photorbit_locks_position
#define gimp_item_get_name photorbit_item_name
#define gimp_item_get_parasite photorbit_item_parasite
#define gimp_item_get_parasite_list photorbit_item_parasites
#define gimp_item_get_parent(id) ITEM_ID(gimp_item_get_parent(AS_ITEM(id)))
#define gimp_item_get_tattoo(id) (int)gimp_item_get_tattoo(AS_ITEM(id))
#define gimp_item_get_visible(id) gimp_item_get_visible(AS_ITEM(id))
#define gimp_item_is_group(id) gimp_item_is_group(AS_ITEM(id))
#define gimp_item_is_layer gimp_item_id_is_layer
#define gimp_item_is_layer_mask gimp_item_id_is_layer_mask
#define gimp_item_is_valid gimp_item_id_is_valid
#define gimp_item_set_visible(id, visible) gimp_item_set_visible(AS_ITEM(id), visible)

#define gimp_layer_add_alpha(id) gimp_layer_add_alpha(AS_LAYER(id))
#define gimp_layer_add_mask(id, mask) gimp_layer_add_mask(AS_LAYER(id), gimp_layer_mask_get_by_id(mask))
#define gimp_layer_create_mask(id, type) ITEM_ID(gimp_layer_create_mask(AS_LAYER(id), type))
#define gimp_layer_from_mask(id) ITEM_ID(gimp_layer_from_mask(gimp_layer_mask_get_by_id(id)))
#define gimp_layer_get_lock_alpha(id) gimp_layer_get_lock_alpha(AS_LAYER(id))
#define gimp_layer_get_mask(id) ITEM_ID(gimp_layer_get_mask(AS_LAYER(id)))
#define gimp_layer_get_opacity(id) gimp_layer_get_opacity(AS_LAYER(id))
#define gimp_layer_new(image, name, ...) ITEM_ID(gimp_layer_new(AS_IMAGE(image), name, __VA_ARGS__))
#define gimp_layer_resize(id, ...) gimp_layer_resize(AS_LAYER(id), __VA_ARGS__)
#define gimp_layer_resize_to_image_size(id) gimp_layer_resize_to_image_size(AS_LAYER(id))
#define gimp_layer_set_edit_mask(id, edits) gimp_layer_set_edit_mask(AS_LAYER(id), edits)
#define gimp_layer_set_offsets(id, x, y) gimp_layer_set_offsets(AS_LAYER(id), x, y)
// clang-format on
#endif

#endif
