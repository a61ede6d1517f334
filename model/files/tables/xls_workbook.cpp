#include "model/files/values.h"
#include "model/files/workbook.h"

#include <QTemporaryDir>
#include <freexl.h>

namespace hirka {
namespace {

std::string xlsCellText(const FreeXL_CellValue& cell)
{
    switch (cell.type) {
    case FREEXL_CELL_NULL:
        return {};
    case FREEXL_CELL_INT:
        return std::to_string(cell.value.int_value);
    case FREEXL_CELL_DOUBLE:
        return exactNumber(cell.value.double_value);
    default:
        return cell.value.text_value != nullptr ? std::string(trimmed(cell.value.text_value)) : "";
    }
}

void requireXlsOk(int status)
{
    if (status != FREEXL_OK)
        throw damagedWorkbook();
}

class XlsWorkbook final : public Workbook {
public:
    explicit XlsWorkbook(const QByteArray& bytes)
    {
        // FreeXL reads only from a file, and on Windows not from one with a Cyrillic name.
        const QString path = m_folder.filePath(QStringLiteral("table.xls"));
        saveAtomically(path, bytes);
        const void* handle = nullptr;
        const int status = freexl_open(QFile::encodeName(path).constData(), &handle);
        m_book.reset(handle);
        requireXlsOk(status);
        if (info(FREEXL_BIFF_PASSWORD) == FREEXL_BIFF_OBFUSCATED || info(FREEXL_BIFF_SHEET_COUNT) == 0)
            throw damagedWorkbook();
    }

    [[nodiscard]] std::vector<std::string> sheetNames() const override
    {
        std::vector<std::string> names(static_cast<unsigned short>(info(FREEXL_BIFF_SHEET_COUNT)));
        for (std::size_t sheet = 0; sheet < names.size(); ++sheet) {
            const char* name = nullptr;
            requireXlsOk(freexl_get_worksheet_name(m_book.get(), static_cast<unsigned short>(sheet), &name));
            names[sheet] = name != nullptr ? name : "";
        }
        return names;
    }

    [[nodiscard]] int serialShiftDays() const override
    {
        return info(FREEXL_BIFF_DATEMODE) == FREEXL_BIFF_DATEMODE_1904 ? 1462 : 0;
    }

    void forEachRow(int sheet, const RowVisitor& visit) const override
    {
        unsigned rows = 0;
        unsigned short columns = 0;
        requireXlsOk(freexl_select_active_worksheet(m_book.get(), static_cast<unsigned short>(sheet)));
        requireXlsOk(freexl_worksheet_dimensions(m_book.get(), &rows, &columns));
        if (rows > kMaxTableRows)
            throw tooManyRows();
        std::vector<std::string> cells(std::min<int>(columns, kMaxTableColumns));
        for (unsigned row = 0; row < rows; ++row) {
            for (std::size_t column = 0; column < cells.size(); ++column) {
                FreeXL_CellValue cell{};
                requireXlsOk(
                    freexl_get_cell_value(m_book.get(), row, static_cast<unsigned short>(column), &cell));
                cells[column] = xlsCellText(cell);
            }
            const std::vector<std::string_view> views(cells.begin(), cells.end());
            if (!visit({static_cast<int>(row) + 1, views, static_cast<double>(row) / rows}))
                return;
        }
    }

private:
    [[nodiscard]] unsigned info(unsigned short what) const
    {
        unsigned value = 0;
        requireXlsOk(freexl_get_info(m_book.get(), what, &value));
        return value;
    }

    QTemporaryDir m_folder;
    std::unique_ptr<const void, decltype(&freexl_close)> m_book{nullptr, freexl_close};
};

} // namespace

std::unique_ptr<Workbook> openXls(const QByteArray& bytes)
{
    return std::make_unique<XlsWorkbook>(bytes);
}

} // namespace hirka
