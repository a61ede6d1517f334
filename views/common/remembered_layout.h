#pragma once

#include <QList>

class QSplitter;

namespace hirka {

/// Gives a filled splitter the house style, and keeps the user's sizes between runs under `name`.
/// `shares` are the proportions until the user moves it.
void rememberSplit(QSplitter* splitter, const QString& name, const QList<int>& shares);

} // namespace hirka
