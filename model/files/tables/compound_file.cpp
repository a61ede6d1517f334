#include "model/files/tables/compound_file.h"

#include "model/files/workbook.h"

#include <QtEndian>

namespace hirka {
namespace {

namespace cfb {
// Places in the header.
constexpr int kSectorShift = 30;
constexpr int kDirectoryStart = 48;
constexpr int kMiniCutoff = 56;
constexpr int kMiniTableStart = 60;
constexpr int kMoreTableSectors = 68;
constexpr int kTableSectors = 76;
constexpr int kHeaderBytes = 512;
// Places in an entry of the directory.
constexpr int kNameBytes = 64;
constexpr int kType = 66;
constexpr int kLeft = 68;
constexpr int kRight = 72;
constexpr int kChild = 76;
constexpr int kStart = 116;
constexpr int kSize = 120;
constexpr int kEntryBytes = 128;

constexpr char kStreamType = 2;
constexpr int kMiniSectorBytes = 64;
/// Higher numbers mark the end of a chain, or a free or special sector.
constexpr quint32 kLastSector = 0xFFFFFFFA;

template <typename Number = quint32>
Number at(QByteArrayView bytes, qint64 offset)
{
    if (offset + qint64{sizeof(Number)} > bytes.size())
        throw damagedWorkbook();
    return qFromLittleEndian<Number>(bytes.data() + offset);
}

/// Sectors of one size, and the table that gives the next of each.
struct Sectors {
    QByteArrayView data{};
    qint64 sectorBytes = 0;
    QByteArray table{};

    /// Some programs leave the last one short.
    [[nodiscard]] QByteArrayView sector(quint32 index) const
    {
        const qint64 start = index * sectorBytes;
        if (start >= data.size())
            throw damagedWorkbook();
        return data.sliced(start, std::min(sectorBytes, data.size() - start));
    }

    /// To the chain's end, or until there are `wantedBytes`.
    [[nodiscard]] QByteArray chain(quint32 index, qint64 wantedBytes = kMaxFileBytes) const
    {
        QByteArray bytes;
        while (index <= kLastSector) {
            bytes.append(sector(index));
            // A chain that is longer than the file runs in a circle.
            if (bytes.size() > data.size())
                throw damagedWorkbook();
            if (bytes.size() >= wantedBytes)
                return bytes.first(wantedBytes);
            index = at(table, qint64{index} * 4);
        }
        return bytes;
    }
};

Sectors mainSectors(QByteArrayView file)
{
    const int shift = at<quint16>(file, kSectorShift);
    if ((shift != 9 && shift != 12) || file.size() <= 1 << shift)
        throw damagedWorkbook();
    Sectors sectors{file.sliced(1 << shift), 1 << shift};
    const qint64 count = (sectors.data.size() + sectors.sectorBytes - 1) / sectors.sectorBytes;
    QByteArrayView list = file.sliced(kTableSectors, kHeaderBytes - kTableSectors);
    for (quint32 more = at(file, kMoreTableSectors);;) {
        for (qint64 offset = 0; offset < list.size(); offset += 4) {
            if (at(list, offset) > kLastSector || sectors.table.size() >= 4 * count)
                return sectors;
            sectors.table.append(sectors.sector(at(list, offset)));
        }
        if (more > kLastSector)
            return sectors;
        list = sectors.sector(more);
        more = at(list, sectors.sectorBytes - 4);
        list.chop(4);
    }
}

/// Only the root's own entries: an embedded workbook has a stream of the same name.
QByteArrayView findStream(QByteArrayView directory, const QString& name)
{
    std::vector<bool> seen(directory.size() / kEntryBytes);
    for (std::vector<quint32> waiting{at(directory, kChild)}; !waiting.empty();) {
        const quint32 index = waiting.back();
        waiting.pop_back();
        if (index >= seen.size() || seen[index])
            continue;
        seen[index] = true;
        const QByteArrayView entry = directory.sliced(qint64{index} * kEntryBytes, kEntryBytes);
        QString own;
        for (int offset = 0; offset < kNameBytes && at<quint16>(entry, offset) != 0; offset += 2)
            own += QChar(at<quint16>(entry, offset));
        if (entry[kType] == kStreamType && own.compare(name, Qt::CaseInsensitive) == 0)
            return entry;
        waiting.insert(waiting.end(), {at(entry, kLeft), at(entry, kRight)});
    }
    return {};
}

} // namespace cfb
} // namespace

bool isCompoundFile(const QByteArray& bytes)
{
    return bytes.startsWith("\xD0\xCF\x11\xE0");
}

QByteArray compoundStream(const QByteArray& bytes, const QStringList& names)
{
    using cfb::at;
    const cfb::Sectors sectors = cfb::mainSectors(bytes);
    const QByteArray directory = sectors.chain(at(bytes, cfb::kDirectoryStart));
    for (const QString& name : names) {
        const QByteArrayView entry = cfb::findStream(directory, name);
        if (entry.empty())
            continue;
        const quint32 size = at(entry, cfb::kSize);
        if (size >= at(bytes, cfb::kMiniCutoff))
            return sectors.chain(at(entry, cfb::kStart), size);
        // Short streams lie in small sectors, inside the root's own stream.
        const QByteArray rootStream = sectors.chain(at(directory, cfb::kStart));
        return cfb::Sectors{rootStream, cfb::kMiniSectorBytes, sectors.chain(at(bytes, cfb::kMiniTableStart))}
            .chain(at(entry, cfb::kStart), size);
    }
    throw damagedWorkbook();
}

} // namespace hirka
