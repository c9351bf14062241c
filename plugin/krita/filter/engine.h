// SPDX-License-Identifier: GPL-3.0-or-later
// photorbit.h with C++'s ownership, and its failures as exceptions.
#pragma once

#include <memory>
#include <stdexcept>

#include <QString>

#include "engine/api/photorbit.h"

#define _(message) photorbit_translate(message)

// Something that the user can put right. The message names the cause, in UTF-8.
struct Failure : std::runtime_error {
    using std::runtime_error::runtime_error;
};

struct Cancelled {
};

using Text = std::unique_ptr<char, decltype(&photorbit_free)>;
using Image = std::shared_ptr<PhotorbitImage>;
using Picture = std::unique_ptr<PhotorbitPicture, decltype(&photorbit_picture_free)>;

// Calls a function whose last parameter is `error`.
template <typename Function, typename... Arguments>
auto call(Function function, Arguments... arguments)
{
    char *error = nullptr;
    if (auto result = function(arguments..., &error))
        return result;
    if (!error)
        throw Cancelled();
    throw Failure(Text(error, photorbit_free).get());
}

// The same for one that returns text.
template <typename Function, typename... Arguments>
QByteArray textOf(Function function, Arguments... arguments)
{
    return Text(call(function, arguments...), photorbit_free).get();
}

// C would take a NUL for the end, and drop the rest in silence.
inline QByteArray forEngine(QString text)
{
    return text.replace(QChar(0), QChar(u'\u2400')).toUtf8();
}
