#include "tests/model/files/made_sheets.h"

#include <bit>

namespace hirka::test {
namespace {

class XlsMaker {
public:
    explicit XlsMaker(bool excel95) : m_excel95(excel95) {}

    QByteArray stream(const MadeSheets& sheets)
    {
        std::vector<QByteArray> bodies;
        for (const MadeSheet& sheet : sheets)
            bodies.push_back(sheetRecords(sheet));
        QByteArray all = globals(sheets, bodies, globals(sheets, bodies, 0).size());
        for (const QByteArray& body : bodies)
            all += body;
        return all;
    }

private:
    [[nodiscard]] QByteArray begin(int type) const
    {
        return xlsRecord(0x0809, bytesOf(m_excel95 ? 0x0500 : 0x0600, 2) + bytesOf(type, 6));
    }

    [[nodiscard]] QByteArray string(const std::string& text, int lengthBytes) const
    {
        const QString letters = QString::fromStdString(text);
        if (m_excel95)
            return bytesOf(letters.size(), lengthBytes) + inWindows1251(text);
        QByteArray bytes = bytesOf(letters.size(), lengthBytes) + '\1';
        for (const QChar letter : letters)
            bytes += bytesOf(letter.unicode(), 2);
        return bytes;
    }

    [[nodiscard]] QByteArray globals(const MadeSheets& sheets, const std::vector<QByteArray>& bodies,
                                     qsizetype offset) const
    {
        QByteArray records = begin(0x0005) + xlsRecord(0x0042, bytesOf(m_excel95 ? 1251 : 1200, 2)) +
                             xlsRecord(0x041E, bytesOf(164, 2) + string("dd/mm\\ hh:mm", m_excel95 ? 1 : 2)) +
                             xlsRecord(0x00E0, bytesOf(0, 4)) +
                             xlsRecord(0x00E0, bytesOf(0, 2) + bytesOf(164, 2)) +
                             xlsRecord(0x0085, bytesOf(0, 5) + '\2' + string("Chart", 1));
        for (std::size_t sheet = 0; sheet < sheets.size(); offset += bodies[sheet++].size())
            records += xlsRecord(0x0085, bytesOf(offset, 4) + bytesOf(sheets[sheet].hidden ? 1 : 0, 2) +
                                             string(sheets[sheet].name, 1));
        if (!m_excel95)
            records += xlsRecord(0x00FC, bytesOf(m_stringCount, 4).repeated(2)) + m_strings;
        return records + xlsRecord(0x000A);
    }

    QByteArray cellRecords(const MadeCell& cell, int line, int column)
    {
        const QByteArray place =
            bytesOf(line, 2) + bytesOf(column, 2) + bytesOf(cell.kind == ValueKind::Clock ? 1 : 0, 2);
        const QByteArray number = bytesOf(std::bit_cast<std::uint64_t>(cell.value), 8);
        if (cell.formula) {
            const QByteArray other =
                QByteArray::fromHex(cell.kind == ValueKind::Error ? "02002a000000ffff" : "000000000000ffff");
            return xlsRecord(0x0006, place + (cell.isNumeric() ? number : other) + bytesOf(0, 8)) +
                   (cell.kind == ValueKind::Text ? xlsRecord(0x0207, string(cell.text, 2)) : QByteArray());
        }
        if (cell.isNumeric())
            return xlsRecord(0x0203, place + number);
        if (m_excel95)
            return xlsRecord(0x0204, place + string(cell.text, 2));
        m_strings += xlsRecord(0x003C, string(cell.text, 2));
        return xlsRecord(0x00FD, place + bytesOf(m_stringCount++, 4));
    }

    /// From the last row up, and with a chart whose own numbers must not be read.
    QByteArray sheetRecords(const MadeSheet& sheet)
    {
        QByteArray records = begin(0x0010);
        for (int line = static_cast<int>(sheet.rows.size()) - 1; line >= 0; --line) {
            const MadeRow& row = sheet.rows[line];
            records += xlsRecord(0x0208,
                                 bytesOf(line, 6) + bytesOf(255, 6) + bytesOf(row.hidden ? 0x120 : 0x100, 4));
            for (int column = 0; column < std::ssize(row.cells); ++column) {
                const MadeCell& cell = row.cells[column];
                records += cellRecords(cell, line, column);
                if (cell.lines * cell.columns > 1)
                    records += xlsRecord(0x00E5, bytesOf(1, 2) + bytesOf(line, 2) +
                                                     bytesOf(line + cell.lines - 1, 2) + bytesOf(column, 2) +
                                                     bytesOf(column + cell.columns - 1, 2));
            }
        }
        return records + begin(0x0020) + cellRecords(999, 0, 0) + xlsRecord(0x000A) + xlsRecord(0x000A);
    }

    bool m_excel95;
    QByteArray m_strings;
    int m_stringCount = 0;
};

constexpr qsizetype kSectorBytes = 512;
constexpr std::uint32_t kEndOfChain = 0xFFFFFFFE;
constexpr std::uint32_t kNoSector = 0xFFFFFFFF;

QByteArray directoryEntry(const QString& name, int type, std::uint32_t child, std::uint32_t start,
                          qsizetype size)
{
    QByteArray letters;
    for (const QChar letter : name)
        letters += bytesOf(letter.unicode(), 2);
    return (letters.leftJustified(64, '\0') + bytesOf(letters.size() + 2, 2) + bytesOf(type, 2) +
            bytesOf(kNoSector, 4).repeated(2) + bytesOf(child, 4))
               .leftJustified(116, '\0') +
           bytesOf(start, 4) + bytesOf(size, 8);
}

} // namespace

QByteArray bytesOf(std::uint64_t value, int size)
{
    QByteArray bytes;
    for (; size > 0; --size, value >>= 8U)
        bytes += static_cast<char>(value & 0xFFU);
    return bytes;
}

QByteArray xlsRecord(int id, const QByteArray& body)
{
    return bytesOf(id, 2) + bytesOf(body.size(), 2) + body;
}

QByteArray xlsStream(const MadeSheets& sheets, bool excel95)
{
    return XlsMaker(excel95).stream(sheets);
}

/// The stream, the directory, the tables of small sectors and of sectors, and the lists of the latter's own.
QByteArray compoundFileOf(const QString& streamName, QByteArray stream)
{

    constexpr qsizetype kInHeader = 109;
    const auto sectorsOf = [](qsizetype bytes, qsizetype each = kSectorBytes) {
        return (bytes + each - 1) / each;
    };
    const auto chain = [](qsizetype count) {
        QByteArray table;
        for (qsizetype sector = 1; sector <= count; ++sector)
            table += bytesOf(sector < count ? sector : kEndOfChain, 4);
        return table;
    };
    const qsizetype size = stream.size();
    const bool mini = size < 4096;
    const qsizetype data = sectorsOf(size);
    const qsizetype tables = data / 120 + 1;
    const qsizetype firstList = data + 2 + tables;
    QByteArray places;
    for (qsizetype table = 0; table < tables; ++table)
        places += bytesOf(data + 2 + table, 4);
    QByteArray lists;
    for (qsizetype at = 4 * kInHeader, next = firstList + 1; at < places.size();
         at += kSectorBytes - 4, ++next)
        lists += places.mid(at, kSectorBytes - 4).leftJustified(kSectorBytes - 4, '\xFF') +
                 bytesOf(at + kSectorBytes - 4 < places.size() ? next : kEndOfChain, 4);

    const QByteArray header = QByteArray::fromHex("d0cf11e0a1b11ae1").leftJustified(24, '\0') +
                              QByteArray::fromHex("3e000300feff09000600").leftJustified(20, '\0') +
                              bytesOf(tables, 4) + bytesOf(data, 8) + bytesOf(4096, 4) +
                              bytesOf(mini ? data + 1 : kEndOfChain, 4) + bytesOf(mini ? 1 : 0, 4) +
                              bytesOf(lists.isEmpty() ? kEndOfChain : firstList, 4) +
                              bytesOf(lists.size() / kSectorBytes, 4) + places.left(4 * kInHeader);
    const QByteArray directory =
        directoryEntry("Root Entry", 5, 1, mini ? 0 : kEndOfChain, mini ? data * kSectorBytes : 0) +
        directoryEntry(streamName, 2, kNoSector, 0, size);
    return header.leftJustified(kSectorBytes, '\xFF') + stream.append(data * kSectorBytes - size, '\0') +
           directory.leftJustified(kSectorBytes, '\0') +
           chain(mini ? sectorsOf(size, 64) : 0).leftJustified(kSectorBytes, '\xFF') +
           (chain(data) + bytesOf(kEndOfChain, 4).repeated(2)).leftJustified(tables * kSectorBytes, '\xFF') +
           lists;
}

} // namespace hirka::test
