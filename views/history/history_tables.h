#pragma once

#include <QVariant>

#include <vector>

/// How the history's tables are shown, on the screen and in print.
namespace hirka {

struct ColumnLook {
    int decimals = -1; ///< below zero for a column of words
    QString help{};

    [[nodiscard]] bool words() const { return decimals < 0; }
};

/// One for each column of sessionsTable(), standingsTable(), deskRunsTable() and attemptsTable().
std::vector<ColumnLook> sessionLooks();
std::vector<ColumnLook> standingLooks();
std::vector<ColumnLook> deskRunLooks();
std::vector<ColumnLook> attemptLooks();

/// What a cell of a Table reads as; a number that is not whole gets `decimals`.
QString shownCell(const QVariant& cell, int decimals);

} // namespace hirka
