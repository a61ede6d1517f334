#include "model/files/tables/stored_workbook.h"

namespace hirka {
namespace {

/// A year of traffic takes about 60 MB.
constexpr std::size_t kMaxStoredBytes = std::size_t{256} << 20;

} // namespace

SheetRows StoredWorkbook::addSheet(std::string_view name, bool hidden)
{
    if (m_sheets.size() == kMaxSheets)
        throw InputError(Text::tr("The workbook has more than the limit of %1 sheets.").arg(kMaxSheets),
                         Text::tr("Check that it is the right file, or split it."));
    m_sheets.push_back({.name = std::string(name), .hidden = hidden});
    return SheetRows([this](const TableRow& row) {
        store(row);
        return true;
    });
}

void StoredWorkbook::store(const TableRow& row)
{
    Sheet& sheet = m_sheets.back();
    sheet.rows.push_back({row.line, static_cast<std::uint16_t>(row.cells.size()), row.hidden});
    m_storedBytes += sizeof(Row);
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
        sheet.cells.push_back({static_cast<std::uint32_t>(row.cells[column].size()), row.natures[column]});
        sheet.letters += row.cells[column];
        m_storedBytes += sizeof(Cell) + row.cells[column].size();
    }
    if (m_storedBytes > kMaxStoredBytes)
        throw InputError(Text::tr("The cells take more than the limit of %1 MB.").arg(kMaxStoredBytes >> 20),
                         Text::tr("Check that it is the right file, or split it."));
}

std::vector<std::string> StoredWorkbook::sheetNames() const
{
    std::vector<std::string> names;
    names.reserve(m_sheets.size());
    for (const Sheet& sheet : m_sheets)
        names.push_back(sheet.name);
    return names;
}

void StoredWorkbook::forEachRow(int sheet, const RowVisitor& visit) const
{
    const Sheet& stored = m_sheets[sheet];
    std::string_view letters = stored.letters;
    auto cell = stored.cells.begin();
    std::vector<std::string_view> cells;
    std::vector<CellNature> natures;
    for (const Row& row : stored.rows) {
        cells.clear();
        natures.clear();
        for (int column = 0; column < row.width; ++column, ++cell) {
            cells.push_back(letters.substr(0, cell->bytes));
            natures.push_back(cell->nature);
            letters.remove_prefix(cell->bytes);
        }
        const double left = static_cast<double>(letters.size()) / static_cast<double>(stored.letters.size());
        if (!visit({row.line, cells, 1 - left, natures, row.hidden}))
            return;
    }
}

} // namespace hirka
