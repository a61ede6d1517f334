#pragma once

#include <map>
#include <optional>
#include <string_view>
#include <vector>

/// Spreadsheets keep a moment as days since 30 December 1899, and only its format tells it from a number.
namespace hirka {

constexpr int kShiftOf1904Days = 1462;

/// The cell styles of an Excel workbook, as far as they tell dates and times from other numbers.
class ClockStyles {
public:
    void defineFormat(int id, std::string_view code);
    /// Styles are numbered from 0, in the order of these calls.
    void addStyle(int formatId);
    [[nodiscard]] bool isClockFormat(int id) const;
    [[nodiscard]] bool isClockStyle(int style) const;

private:
    std::map<int, bool> m_formats;
    std::vector<int> m_formatByStyle;
};

/// "2026-03-14T08:35:00", "2026-03-14" or "08:35:00".
std::optional<double> serialOfIsoMoment(std::string_view text);
/// "PT30H15M00S".
std::optional<double> serialOfIsoDuration(std::string_view text);

} // namespace hirka
