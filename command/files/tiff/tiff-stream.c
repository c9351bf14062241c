// SPDX-License-Identifier: GPL-3.0-or-later
#include "tiff-stream.h"

#include <errno.h>
#include <string.h>

#ifdef G_OS_WIN32
#define fseek _fseeki64 // a long has 32 bits there
#endif

static tmsize_t read_bytes(thandle_t handle, void *bytes, tmsize_t wanted)
{
    TiffStream *stream = handle;
    if (!stream->data || stream->position >= stream->size)
        return 0;
    gsize count = MIN((guint64)wanted, stream->size - stream->position);
    memcpy(bytes, stream->data + stream->position, count);
    stream->position += count;
    return (tmsize_t)count;
}

static tmsize_t write_bytes(thandle_t handle, void *bytes, tmsize_t count)
{
    TiffStream *stream = handle;
    if (fseek(stream->file, (gint64)stream->position, SEEK_SET) != 0 ||
        fwrite(bytes, 1, count, stream->file) != (gsize)count) {
        stream->write_errno = errno;
        return -1;
    }
    stream->position += count;
    stream->size = MAX(stream->size, stream->position);
    return count;
}

static toff_t seek(thandle_t handle, toff_t offset, int whence)
{
    TiffStream *stream = handle;
    guint64 origin = whence == SEEK_END ? stream->size : whence == SEEK_CUR ? stream->position : 0;
    return stream->position = origin + offset;
}

static int leave_open(G_GNUC_UNUSED thandle_t handle)
{
    return 0;
}

static toff_t size_of(thandle_t handle)
{
    return ((TiffStream *)handle)->size;
}

static void keep_error(thandle_t handle, G_GNUC_UNUSED const char *module, const char *format,
                       va_list arguments)
{
    TiffStream *stream = handle;
    if (stream && !stream->complaint[0])
        g_vsnprintf(stream->complaint, sizeof stream->complaint, format, arguments);
}

// These decoders only warn of corrupt pixels. Other warnings are about unknown tags and the like.
static void keep_warning(thandle_t handle, const char *module, const char *format,
                         va_list arguments)
{
    if (module && (g_str_equal(module, "JPEGLib") || g_str_has_prefix(module, "Fax") ||
                   g_str_has_prefix(module, "PackBits")))
        keep_error(handle, module, format, arguments);
}

TIFF *tiff_stream_open(TiffStream *stream, const char *mode)
{
    TIFFSetErrorHandler(NULL);
    TIFFSetWarningHandler(NULL);
    TIFFSetErrorHandlerExt(keep_error);
    TIFFSetWarningHandlerExt(keep_warning);
    return TIFFClientOpen("TIFF", mode, stream, read_bytes, write_bytes, seek, leave_open, size_of,
                          NULL, NULL);
}
