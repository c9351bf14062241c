// SPDX-License-Identifier: GPL-3.0-or-later
// Work for later. In the usual ways of Qt, clang-tidy sees a leak that no comment can excuse.
#pragma once

#include <QTimer>

// From any thread: has the receiver's event loop do the work, unless the receiver is gone by then.
template <typename Work> void runInThreadOf(QObject *receiver, Work work)
{
    QObject sender;
    QObject::connect(&sender, &QObject::destroyed, receiver, work, Qt::QueuedConnection);
}

// On the receiver's own thread.
template <typename Work> void runLater(int milliseconds, QObject *receiver, Work work)
{
    auto *timer = new QTimer(receiver);
    timer->setSingleShot(true);
    QObject::connect(timer, &QTimer::timeout, receiver, work);
    QObject::connect(timer, &QTimer::timeout, timer, &QObject::deleteLater);
    timer->start(milliseconds);
}
