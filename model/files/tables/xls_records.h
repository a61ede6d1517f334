#pragma once

#include "model/files/tables/serial_dates.h"
#include "model/files/tables/sheet_rows.h"

/// The records of an XLS file: BIFF8 as [MS-XLS] gives it, and the older BIFF2 to BIFF5.
namespace hirka::xls {

enum class RecordId : std::uint16_t {
    Integer2 = 0x0002,
    Number2 = 0x0003,
    Label2 = 0x0004,
    BoolErr2 = 0x0005,
    Formula = 0x0006,
    String2 = 0x0007,
    Begin2 = 0x0009,
    End = 0x000A,
    Format2 = 0x001E,
    Date1904 = 0x0022,
    FilePass = 0x002F,
    Continue = 0x003C,
    CodePage = 0x0042,
    BoundSheet = 0x0085,
    MulRk = 0x00BD,
    RichLabel = 0x00D6,
    Style = 0x00E0,
    MergeCells = 0x00E5,
    SharedStrings = 0x00FC,
    LabelSst = 0x00FD,
    Number = 0x0203,
    Label = 0x0204,
    BoolErr = 0x0205,
    Formula3 = 0x0206,
    String = 0x0207,
    Row = 0x0208,
    Begin3 = 0x0209,
    Style3 = 0x0243,
    Rk = 0x027E,
    Formula4 = 0x0406,
    Begin4 = 0x0409,
    Format = 0x041E,
    Style4 = 0x0443,
    Begin = 0x0809,
};

/// Gives the letters of text that has one byte for each.
using NarrowDecoder = std::function<QString(QByteArrayView)>;

/// Walks through one substream: the workbook's globals, or a sheet. Reading runs on into CONTINUE records.
/// Everything here throws InputError.
class Records {
public:
    /// `stream` starts with a BOF record. Sheets often misstate their `version`, so the workbook's is given.
    Records(QByteArrayView stream, const NarrowDecoder& decoder, int version = 0);

    /// 2, 3, 4, 5 or 8.
    [[nodiscard]] int version() const { return m_version; }
    [[nodiscard]] bool isSheet() const { return m_isSheet; }
    /// Nothing at the substream's end. A chart within a sheet, which has cells of its own, is passed over.
    std::optional<RecordId> next();

    [[nodiscard]] bool hasMore();
    [[nodiscard]] qint64 bytesLeft() const { return m_body.size(); }
    void skip(qint64 bytes);
    int byte();
    int word();
    std::uint32_t doubleWord();
    std::uint64_t quadWord();
    /// A string of this version's kind, whose `length` has been read.
    std::string text(int length);

private:
    RecordId take();
    QString letters(int count, bool wide);

    QByteArrayView m_rest;
    QByteArrayView m_body;
    const NarrowDecoder& m_decoder;
    int m_version;
    bool m_isSheet = false;
};

bool startsWithBegin(QByteArrayView stream);

/// What the sheets of a workbook share.
struct Commons {
    SharedStrings strings{};
    ClockStyles styles{};
};

void visitSheet(Records records, const Commons& commons, const RowVisitor& visit);

} // namespace hirka::xls
