#pragma once

#include <QByteArray>
#include <QString>
#include <array>
#include <optional>
#include <string>
#include <vector>

namespace hirka {

enum class Encoding : std::uint8_t {
    Utf8,
    Utf16Le,
    Utf16Be,
    Utf32Le,
    Utf32Be,
    Windows1251,
    Cp866,
    Koi8,
    Windows1252,
};
constexpr int kEncodings = 9;

/// "UTF-8", "Windows-1251" and so on.
const char* encodingName(Encoding encoding);
std::optional<Encoding> encodingNamed(std::string_view name);

Encoding detectEncoding(const QByteArray& bytes);
/// The Cyrillic code page in which the text has the most words of the railway trade, if it has any.
std::optional<Encoding> cyrillicByTradeWords(const QByteArray& bytes);
/// For a piece of a binary file. Whole text files go through decode().
QString toUnicode(QByteArrayView bytes, Encoding encoding);

struct DecodedText {
    std::string text{}; ///< UTF-8, with "\n" for every line end and no byte-order mark
    Encoding encoding = Encoding::Utf8;
};

/// The one place where bytes become text. Finds the encoding unless it is given. Throws InputError
/// for what is not text.
DecodedText decode(const QByteArray& bytes, std::optional<Encoding> encoding = {});

/// The lines of decoded text, without their ends.
std::vector<std::string_view> splitLines(std::string_view text);

} // namespace hirka
