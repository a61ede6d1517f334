#pragma once

#include "model/files/reading_notes.h"

#include <QString>

class QWidget;

namespace hirka {

/// Opens a window with a file's faults, its warnings and the account of its reading.
void showReading(QWidget* parent, const ReadingNotes& notes, const std::vector<Fault>& faults = {});
/// The first of them, and how many more there are.
QString firstFaultWords(const std::vector<Fault>& faults);

} // namespace hirka
