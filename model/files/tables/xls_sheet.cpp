#include "model/files/tables/xls_records.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace hirka::xls {
namespace {

const char* errorName(int code)
{
    switch (code) {
    case 0x00:
        return "#NULL!";
    case 0x07:
        return "#DIV/0!";
    case 0x0F:
        return "#VALUE!";
    case 0x17:
        return "#REF!";
    case 0x1D:
        return "#NAME?";
    case 0x24:
        return "#NUM!";
    default:
        return "#N/A";
    }
}

/// An RK number is an integer or the top of a double, and perhaps a hundred times too large.
double rkValue(std::uint32_t rk)
{
    const double value = (rk & 2U) != 0 ? static_cast<std::int32_t>(rk) >> 2
                                        : std::bit_cast<double>(std::uint64_t{rk & ~3U} << 32U);
    return (rk & 1U) != 0 ? value / 100 : value;
}

/// Cells may stand in any order, and merges and hidden rows anywhere, so the whole sheet is read first.
class SheetCells {
public:
    SheetCells(Records records, const Commons& commons) : m_records(records), m_commons(commons)
    {
        while (const auto id = m_records.next())
            readRecord(*id);
        std::stable_sort(m_cells.begin(), m_cells.end(),
                         [](const Cell& one, const Cell& other) { return one.row < other.row; });
    }

    void visit(const RowVisitor& visitor) const
    {
        SheetRows rows(visitor, m_merges);
        for (std::size_t index = 0; index < m_cells.size(); ++index) {
            const Cell& cell = m_cells[index];
            if (cell.kind == ValueKind::Number || cell.kind == ValueKind::Clock)
                rows.setNumber(cell.column, cell.value, cell.kind == ValueKind::Clock);
            else
                rows.set(
                    cell.column,
                    (cell.shared ? m_commons.strings : m_texts).at(static_cast<std::int64_t>(cell.value)),
                    cell.kind);
            const bool last = index + 1 == m_cells.size() || m_cells[index + 1].row != cell.row;
            const double fractionRead = static_cast<double>(index) / static_cast<double>(m_cells.size());
            if (last && !rows.endRow(cell.row + 1, m_hidden[cell.row], fractionRead))
                return;
        }
    }

private:
    struct Cell {
        std::uint16_t row = 0;
        std::uint16_t column = 0;
        ValueKind kind = ValueKind::Number;
        bool shared = false;
        double value = 0; ///< the number, or the index of the text
    };

    void readRecord(RecordId id)
    {
        const bool oldest = id <= RecordId::BoolErr2 || (id == RecordId::Formula && m_records.version() == 2);
        switch (id) {
        case RecordId::Integer2:
            readPlace(oldest);
            return addNumber(m_records.word());
        case RecordId::Number2:
        case RecordId::Number:
            readPlace(oldest);
            return addNumber(std::bit_cast<double>(m_records.quadWord()));
        case RecordId::Rk:
            readPlace(oldest);
            return addNumber(rkValue(m_records.doubleWord()));
        case RecordId::MulRk:
            return readRunOfNumbers();
        case RecordId::LabelSst:
            readPlace(oldest);
            return m_cells.push_back(
                {m_place.row, m_place.column, ValueKind::Text, true, 1.0 * m_records.doubleWord()});
        case RecordId::Label2:
        case RecordId::Label:
        case RecordId::RichLabel:
            readPlace(oldest);
            return addText(m_records.text(oldest ? m_records.byte() : m_records.word()));
        case RecordId::BoolErr2:
        case RecordId::BoolErr: {
            readPlace(oldest);
            const int value = m_records.byte();
            return m_records.byte() != 0 ? addText(errorName(value), ValueKind::Error) : addTruth(value);
        }
        case RecordId::Formula:
        case RecordId::Formula3:
        case RecordId::Formula4:
            readPlace(oldest);
            return readFormulaResult();
        case RecordId::String2:
        case RecordId::String:
            return readFormulaText(id == RecordId::String2);
        case RecordId::Row:
            return readRow();
        case RecordId::MergeCells:
            return readMerges();
        default:
            return;
        }
    }

    /// BIFF2 names a number format in the cell itself, and later versions a style.
    void readPlace(bool oldest)
    {
        m_awaitsText = false;
        m_place.row = static_cast<std::uint16_t>(m_records.word());
        m_place.column = static_cast<std::uint16_t>(m_records.word());
        const int style = m_records.word();
        const bool ofClock =
            oldest ? m_commons.styles.isClockFormat(style >> 8 & 0x3F) : m_commons.styles.isClockStyle(style);
        m_place.kind = ofClock ? ValueKind::Clock : ValueKind::Number;
        m_records.skip(oldest ? 1 : 0);
    }

    void addNumber(double value)
    {
        m_cells.push_back({m_place.row, m_place.column, m_place.kind, false, value});
    }
    void addTruth(int value) { addText(value != 0 ? "TRUE" : "FALSE"); }

    void addText(std::string_view text, ValueKind kind = ValueKind::Text)
    {
        m_texts.add(text);
        m_cells.push_back({m_place.row, m_place.column, kind, false, 1.0 * m_textCount++});
    }

    void readRunOfNumbers()
    {
        constexpr int kNumberBytes = 6;
        readPlace(false);
        addNumber(rkValue(m_records.doubleWord()));
        while (m_records.bytesLeft() >= kNumberBytes && ++m_place.column < kMaxTableColumns) {
            m_place.kind =
                m_commons.styles.isClockStyle(m_records.word()) ? ValueKind::Clock : ValueKind::Number;
            addNumber(rkValue(m_records.doubleWord()));
        }
    }

    /// A result that is no number has all ones in its top two bytes, and its kind in the lowest.
    void readFormulaResult()
    {
        const std::uint64_t result = m_records.quadWord();
        if (result >> 48U != 0xFFFF)
            return addNumber(std::bit_cast<double>(result));
        const auto value = static_cast<int>(result >> 16U & 0xFFU);
        switch (result & 0xFFU) {
        case 0:
            m_awaitsText = true;
            return addText("=?", ValueKind::Uncalculated);
        case 1:
            return addTruth(value);
        case 2:
            return addText(errorName(value), ValueKind::Error);
        default:
            return;
        }
    }

    void readFormulaText(bool oldest)
    {
        if (!std::exchange(m_awaitsText, false))
            return;
        m_cells.pop_back();
        addText(m_records.text(oldest ? m_records.byte() : m_records.word()));
    }

    void readRow()
    {
        constexpr int kHiddenFlag = 0x20;
        const int row = m_records.word();
        m_records.skip(10);
        m_hidden[row] = m_records.bytesLeft() > 0 && (m_records.byte() & kHiddenFlag) != 0;
    }

    void readMerges()
    {
        for (int left = m_records.word(); left > 0 && m_records.hasMore(); --left) {
            // The elements of a braced list are read in order.
            m_merges.push_back(
                {m_records.word() + 1, m_records.word() + 1, m_records.word(), m_records.word()});
        }
    }

    Records m_records;
    const Commons& m_commons;
    Cell m_place;
    bool m_awaitsText = false;
    std::vector<Cell> m_cells;
    SharedStrings m_texts;
    int m_textCount = 0;
    std::vector<bool> m_hidden = std::vector<bool>(1 << 16);
    std::vector<MergedRange> m_merges;
};

} // namespace

void visitSheet(Records records, const Commons& commons, const RowVisitor& visit)
{
    SheetCells(records, commons).visit(visit);
}

} // namespace hirka::xls
