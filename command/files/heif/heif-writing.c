// SPDX-License-Identifier: GPL-3.0-or-later
// Writing AVIF and HEIC, through libheif.
#include <glib/gi18n-lib.h>
#include <stdatomic.h>
#include <string.h>

#include "../exif.h"
#include "../failure.h"
#include "../format.h"
#include "objects.h"

enum { POLL_TIME = 10000 }; // microseconds

typedef struct {
    const char *name;
    enum heif_compression_format compression;
    int quality, deep_bits;
    const char *hints[4][2]; // an encoder that does not know one goes without it
} Codec;

// Slower speeds take many times as long to save a few percent. libheif 1.15 aborts on AV1 of 10
// bits whose colour is not subsampled.
// clang-format off
static const Codec av1 = {"AVIF", heif_compression_AV1, .quality = 95, .deep_bits = 12,
                          {{"speed", "9"}, {"tune", "psnr"}, {"lossless-alpha", "true"}}};
static const Codec hevc = {"HEIC", heif_compression_HEVC, .quality = 80, .deep_bits = 10,
                           {{"preset", "superfast"}, {"tune", "psnr"}}};
// clang-format on

static gboolean check(HeifResult result, GError **error)
{
    if (result.code == heif_error_Ok)
        return TRUE;
    g_autofree char *cause = printable(result.message);
    return fail(error, _("This libheif cannot write the picture (%s)."), cause);
}

// The encoding, which has a thread because libheif cannot cancel it.
typedef struct {
    HeifContext *context;
    HeifEncoder *encoder;
    HeifImage *image;
    HeifHandle *handle;
    HeifResult result;
    atomic_bool is_done;
} Job;

static void job_clear(gpointer data)
{
    Job *job = data;
    g_clear_pointer(&job->handle, heif_image_handle_release);
    g_clear_pointer(&job->image, heif_image_release);
    g_clear_pointer(&job->encoder, heif_encoder_release);
    heif_context_free(job->context);
}

static void job_release(Job *job)
{
    g_atomic_rc_box_release_full(job, job_clear);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Job, job_release)

static gboolean find_encoder(Job *job, const Codec *codec, GError **error)
{
    if (heif_context_get_encoder_for_format(job->context, codec->compression, &job->encoder).code !=
        heif_error_Ok)
        return fail(error, _("This libheif has no encoder for %s. Install its plug-in for that."),
                    codec->name);
    for (int i = 0; codec->hints[i][0]; i++)
        heif_encoder_set_parameter(job->encoder, codec->hints[i][0], codec->hints[i][1]);
    // Subsampled colour would smear a fractal's fine lines.
    return check(heif_encoder_set_lossy_quality(job->encoder, codec->quality), error) &&
           check(heif_encoder_set_parameter(job->encoder, "chroma", "444"), error);
}

static void store_deep(const guint8 *row, gsize count, int bits, guint16 *stored)
{
    for (gsize i = 0; i < count; i++)
        stored[i] = (guint16)(0.5F + sample_get(row, DEPTH_16, i) * (float)((1 << bits) - 1));
}

static gboolean gather(Job *job, const Output *output, int deep_bits, GError **error)
{
    const Header *header = &output->header;
    gboolean is_deep = header->depth == DEPTH_16;
    if (!check(heif_image_create(header->width, header->height, heif_colorspace_RGB,
                                 interleaving_of(is_deep, header->has_alpha), &job->image),
               error) ||
        !check(heif_image_add_plane(job->image, heif_channel_interleaved, header->width,
                                    header->height, is_deep ? deep_bits : 8),
               error))
        return FALSE;
    int stride = 0;
    guint8 *stored = heif_image_get_plane(job->image, heif_channel_interleaved, &stride);
    for (int y = 0; y < header->height; y++, stored += stride) {
        const guint8 *row = output->get_row(y, output->data, error);
        if (!row)
            return FALSE;
        if (is_deep)
            store_deep(row, header_row_size(header) / DEPTH_16, deep_bits, (guint16 *)stored);
        else
            memcpy(stored, row, header_row_size(header));
    }
    return !header->profile ||
           check(heif_image_set_raw_color_profile(job->image, "prof",
                                                  g_bytes_get_data(header->profile, NULL),
                                                  g_bytes_get_size(header->profile)),
                 error);
}

static gpointer encode(gpointer data)
{
    g_autoptr(Job) job = data;
    g_autoptr(HeifNclx) nclx = heif_nclx_color_profile_alloc();
    nclx->matrix_coefficients = heif_matrix_coefficients_ITU_R_BT_601_6;
    nclx->full_range_flag = TRUE;
    gboolean is_srgb = heif_image_get_raw_color_profile_size(job->image) == 0;
    nclx->color_primaries =
        is_srgb ? heif_color_primaries_ITU_R_BT_709_5 : heif_color_primaries_unspecified;
    nclx->transfer_characteristics = is_srgb ? heif_transfer_characteristic_IEC_61966_2_1
                                             : heif_transfer_characteristic_unspecified;
    heif_image_set_nclx_color_profile(job->image, nclx);
    g_autoptr(HeifOptions) options = heif_encoding_options_alloc();
    options->output_nclx_profile = nclx;
    options->macOS_compatibility_workaround_no_nclx_profile = FALSE;
    job->result =
        heif_context_encode_image(job->context, job->image, job->encoder, options, &job->handle);
    job->is_done = TRUE;
    return NULL;
}

static gboolean await_encoding(Job *job, const Output *output, GError **error)
{
    GThread *thread = g_thread_try_new("encoder", encode, g_atomic_rc_box_acquire(job), error);
    if (!thread) {
        job_release(job);
        return FALSE;
    }
    while (!job->is_done && !output->is_cancelled())
        g_usleep(POLL_TIME);
    if (!job->is_done) {
        g_thread_unref(thread);
        return fail_as_cancelled(error);
    }
    g_thread_join(thread);
    return check(job->result, error);
}

static gboolean add_resolution(Job *job, Resolution resolution, GError **error)
{
    g_autoptr(GBytes) exif = resolution.x > 0 ? exif_of_resolution(resolution) : NULL;
    return !exif || check(heif_context_add_exif_metadata(job->context, job->handle,
                                                         g_bytes_get_data(exif, NULL),
                                                         (int)g_bytes_get_size(exif)),
                          error);
}

static HeifResult append(G_GNUC_UNUSED HeifContext *context, const void *data, size_t size,
                         void *bytes)
{
    g_string_append_len(bytes, data, (gssize)size);
    return (HeifResult){.message = ""};
}

static gboolean write_with(const Codec *codec, FILE *file, const Output *output, GError **error)
{
    g_autoptr(Job) job = g_atomic_rc_box_new0(Job);
    job->context = context_new();
    g_autoptr(GString) whole = g_string_new(NULL);
    return find_encoder(job, codec, error) && gather(job, output, codec->deep_bits, error) &&
           await_encoding(job, output, error) &&
           add_resolution(job, output->header.resolution, error) &&
           check(heif_context_write(job->context, &(struct heif_writer){1, append}, whole),
                 error) &&
           (fwrite(whole->str, 1, whole->len, file) == whole->len || fail_with_errno(error));
}

gboolean write_avif(FILE *file, const Output *output, GError **error)
{
    return write_with(&av1, file, output, error);
}

gboolean write_heic(FILE *file, const Output *output, GError **error)
{
    return write_with(&hevc, file, output, error);
}
