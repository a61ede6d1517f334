#pragma once

#include "model/files/file_io.h"
#include "tests/support/source_tree.h"

#include <QStringEncoder>
#include <gtest/gtest.h>

namespace hirka::test {

inline InputFile fixture(const std::string& name)
{
    return readFile(QString::fromStdString(sourcePath("tests/model/files/data/" + name)));
}

/// Whether there is a fault on that line whose words hold `mention`.
inline testing::AssertionResult names(const std::vector<Fault>& faults, int line, const std::string& mention)
{
    for (const Fault& fault : faults) {
        if (fault.line == line && describe(fault).english().find(mention) != std::string::npos)
            return testing::AssertionSuccess();
    }
    return testing::AssertionFailure() << "The faults are:\n" << InputError(faults).what();
}

template <typename Read>
std::vector<Fault> faultsOf(const Read& read)
{
    try {
        read();
    } catch (const InputError& error) {
        return error.faults();
    }
    return {};
}

/// А to Я and then а to я, in Windows-1251, CP866 and KOI8.
inline QByteArray inCodePage(const QString& text, int page)
{
    constexpr QStringView kKoi8Order = u"юабцдефгхийклмнопярстужвьызшэщчъ";
    QByteArray bytes;
    for (const QChar letter : text) {
        const int index = letter.unicode() - u'А';
        const int koi8 = static_cast<int>(kKoi8Order.indexOf(letter.toLower())) + (index < 32 ? 0xE0 : 0xC0);
        const std::array<int, 3> codes{0xC0 + index, index < 48 ? 0x80 + index : 0xB0 + index, koi8};
        bytes += static_cast<char>(index >= 0 && index < 64 ? codes[page] : letter.toLatin1());
    }
    return bytes;
}

/// The same UTF-8 text in each encoding, and with each kind of line end.
inline std::vector<QByteArray> savedForms(const QByteArray& utf8)
{
    const QString text = QString::fromUtf8(utf8);
    std::vector<QByteArray> forms{"\xEF\xBB\xBF" + utf8,
                                  QByteArray(utf8).replace('\n', "\r\n") + '\x1A',
                                  QByteArray(utf8).replace('\n', '\r'),
                                  "\n\n" + utf8.trimmed(),
                                  inCodePage(text, 0),
                                  inCodePage(text, 1),
                                  inCodePage(text, 2)};
    for (const auto encoding : {QStringEncoder::Utf16LE, QStringEncoder::Utf16BE}) {
        forms.emplace_back(QStringEncoder(encoding)(text));
        forms.emplace_back(QStringEncoder(encoding, QStringEncoder::Flag::WriteBom)(text));
    }
    return forms;
}

} // namespace hirka::test
