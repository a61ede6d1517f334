#include "model/files/decoding.h"

#include "model/base/fault.h"
#include "model/files/vocabulary.h"

#include <QRegularExpression>
#include <QStringDecoder>
#include <QStringList>
#include <algorithm>
#include <memory>
#include <uchardet/uchardet.h>

namespace hirka {
namespace {

constexpr std::array<const char*, kEncodings> kEncodingNames{"UTF-8",    "UTF-16LE", "UTF-16BE",
                                                             "UTF-32LE", "UTF-32BE", "Windows-1251",
                                                             "CP866",    "KOI8-U",   "Windows-1252"};
constexpr qsizetype kDetectionBytes = 16384;

// The upper halves of the code pages. Qt has them only where it is built with ICU, so not on Windows.
constexpr std::u16string_view kWindows1251 = u"ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ‘’“”•–—\uFFFD™љ›њќћџ"
                                             u"\u00A0ЎўЈ¤Ґ¦§Ё©Є«¬\u00AD®Ї°±Ііґµ¶·ё№є»јЅѕї"
                                             u"АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ"
                                             u"абвгдежзийклмнопрстуфхцчшщъыьэюя";
constexpr std::u16string_view kCp866 = u"АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ"
                                       u"абвгдежзийклмноп░▒▓│┤╡╢╖╕╣║╗╝╜╛┐"
                                       u"└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀"
                                       u"рстуфхцчшщъыьэюяЁёЄєЇїЎў°∙·√№¤■\u00A0";
constexpr std::u16string_view kKoi8 = u"─│┌┐└┘├┤┬┴┼▀▄█▌▐░▒▓⌠■∙√≈≤≥\u00A0⌡°²·÷"
                                      u"═║╒ёє╔ії╗╘╙╚╛ґ╝╞╟╠╡ЁЄ╣ІЇ╦╧╨╩╪Ґ╬©"
                                      u"юабцдефгхийклмнопярстужвьызшэщчъ"
                                      u"ЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗШЭЩЧЪ";
constexpr std::u16string_view kWindows1252 = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ"
                                             u"\u00A0¡¢£¤¥¦§¨©ª«¬\u00AD®¯°±²³´µ¶·¸¹º»¼½¾¿"
                                             u"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß"
                                             u"àáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ";

QString fromCodePage(QByteArrayView bytes, std::u16string_view upperHalf)
{
    QString text(bytes.size(), Qt::Uninitialized);
    std::transform(bytes.begin(), bytes.end(), text.begin(), [&](char byte) {
        const auto code = static_cast<unsigned char>(byte);
        return QChar(code < 128 ? char16_t{code} : upperHalf[code - 128]);
    });
    return text;
}

std::optional<Encoding> markedEncoding(const QByteArray& bytes)
{
    if (bytes.startsWith(QByteArrayView("\xFF\xFE\0\0", 4)))
        return Encoding::Utf32Le;
    if (bytes.startsWith(QByteArrayView("\0\0\xFE\xFF", 4)))
        return Encoding::Utf32Be;
    if (bytes.startsWith("\xFF\xFE"))
        return Encoding::Utf16Le;
    if (bytes.startsWith("\xFE\xFF"))
        return Encoding::Utf16Be;
    if (bytes.startsWith("\xEF\xBB\xBF"))
        return Encoding::Utf8;
    return {};
}

/// In UTF-16 every other byte of Latin or Cyrillic text is 0 or 4.
std::optional<Encoding> unmarkedUtf16(const QByteArray& bytes)
{
    const qsizetype units = std::min(bytes.size(), kDetectionBytes) / 2;
    std::array<qsizetype, 2> high{};
    for (qsizetype at = 0; at < 2 * units; ++at)
        high[at % 2] += bytes[at] == 0 || bytes[at] == 4 ? 1 : 0;
    if (2 * high[1] > units && high[1] > 4 * high[0])
        return Encoding::Utf16Le;
    if (2 * high[0] > units && high[0] > 4 * high[1])
        return Encoding::Utf16Be;
    return {};
}

/// The start of the file's words that hold bytes outside ASCII.
QByteArray foreignWords(const QByteArray& bytes)
{
    QByteArray sample;
    qsizetype start = 0;
    bool foreign = false;
    for (qsizetype at = 0; at <= bytes.size() && sample.size() < kDetectionBytes; ++at) {
        const auto code = static_cast<unsigned char>(at < bytes.size() ? bytes[at] : ' ');
        foreign = foreign || code >= 128;
        if (code >= 128 || ((code | 32U) >= 'a' && (code | 32U) <= 'z'))
            continue;
        if (foreign)
            sample += bytes.mid(start, std::min(at - start, kDetectionBytes)) + ' ';
        start = at + 1;
        foreign = false;
    }
    return sample;
}

std::optional<Encoding> guessByLetters(const QByteArray& sample)
{
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), sample.constData(), sample.size());
    uchardet_data_end(detector.get());
    return encodingNamed(uchardet_get_charset(detector.get()));
}

/// The code page that a web page or an XML document names.
std::optional<Encoding> declaredEncoding(const QByteArray& bytes)
{
    static const QRegularExpression declaration(
        QStringLiteral(R"(<[^<>]*(?:charset|encoding)=["']?([\w-]+))"),
        QRegularExpression::CaseInsensitiveOption);
    const auto named =
        encodingNamed(declaration.match(QString::fromLatin1(bytes.left(2048))).captured(1).toStdString());
    return named >= Encoding::Windows1251 ? named : std::nullopt;
}

/// UTF-8 with a few broken bytes is still UTF-8: text in a code page is broken nearly throughout.
bool isMostlyUtf8(const QByteArray& bytes)
{
    const QString text = QString::fromUtf8(foreignWords(bytes));
    const auto foreign = std::count_if(text.begin(), text.end(), [](QChar c) { return c.unicode() >= 128; });
    return 5 * text.count(QChar::ReplacementCharacter) < foreign;
}

/// Also drops byte-order marks, which joined files carry in the middle, and DOS's end-of-file mark.
void unifyLineEnds(std::string& text)
{
    text.erase(text.find_last_not_of(std::string_view("\x1A\0", 2)) + 1);
    std::size_t kept = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] == '\xEF' && text.compare(at, 3, "\xEF\xBB\xBF") == 0) {
            at += 2;
        } else if (text[at] == '\r') {
            // "\r\r\n" is what Windows makes of a text that already had its line ends.
            at += text.compare(at, 3, "\r\r\n") == 0 ? 2 : (text[at + 1] == '\n' ? 1 : 0);
            text[kept++] = '\n';
        } else {
            text[kept++] = text[at];
        }
    }
    text.resize(kept);
}

} // namespace

const char* encodingName(Encoding encoding)
{
    return kEncodingNames[static_cast<int>(encoding)];
}

std::optional<Encoding> encodingNamed(std::string_view name)
{
    const QByteArray wanted = QByteArray(name.data(), std::ssize(name)).toLower().replace('-', "");
    for (int index = 0; index < kEncodings; ++index) {
        if (QByteArray(kEncodingNames[index]).toLower().replace('-', "") == wanted)
            return static_cast<Encoding>(index);
    }
    if (wanted == "koi8" || wanted == "koi8r")
        return Encoding::Koi8;
    if (wanted == "ibm866")
        return Encoding::Cp866;
    if (wanted == "cp1251")
        return Encoding::Windows1251;
    if (wanted == "cp1252" || wanted == "iso88591" || wanted == "iso885915")
        return Encoding::Windows1252;
    return {};
}

QString toUnicode(QByteArrayView bytes, Encoding encoding)
{
    switch (encoding) {
    case Encoding::Utf8:
        break;
    case Encoding::Utf16Le:
        return QStringDecoder(QStringDecoder::Utf16LE)(bytes);
    case Encoding::Utf16Be:
        return QStringDecoder(QStringDecoder::Utf16BE)(bytes);
    case Encoding::Utf32Le:
        return QStringDecoder(QStringDecoder::Utf32LE)(bytes);
    case Encoding::Utf32Be:
        return QStringDecoder(QStringDecoder::Utf32BE)(bytes);
    case Encoding::Windows1251:
        return fromCodePage(bytes, kWindows1251);
    case Encoding::Cp866:
        return fromCodePage(bytes, kCp866);
    case Encoding::Koi8:
        return fromCodePage(bytes, kKoi8);
    case Encoding::Windows1252:
        return fromCodePage(bytes, kWindows1252);
    }
    return QString::fromUtf8(bytes);
}

std::optional<Encoding> cyrillicByTradeWords(const QByteArray& bytes)
{
    const QByteArray sample = foreignWords(bytes);
    const auto isCyrillic = [](QChar letter) { return letter.script() == QChar::Script_Cyrillic; };
    std::optional<Encoding> best;
    qsizetype bestScore = 0;
    for (const Encoding encoding : {Encoding::Windows1251, Encoding::Cp866, Encoding::Koi8}) {
        qsizetype score = 0;
        for (const QString& word : toUnicode(sample, encoding).split(u' '))
            score +=
                isTradeWord(word.toStdString()) ? std::count_if(word.begin(), word.end(), isCyrillic) : 0;
        if (score > bestScore) {
            best = encoding;
            bestScore = score;
        }
    }
    return best;
}

Encoding detectEncoding(const QByteArray& bytes)
{
    if (const auto marked = markedEncoding(bytes))
        return *marked;
    if (const auto wide = unmarkedUtf16(bytes))
        return *wide;
    if (bytes.isValidUtf8() || isMostlyUtf8(bytes))
        return Encoding::Utf8;
    // "пв 4р" is too little for letter statistics, so the trade's own words decide where there are any.
    if (const auto cyrillic = cyrillicByTradeWords(bytes))
        return *cyrillic;
    if (const auto declared = declaredEncoding(bytes))
        return *declared;
    return guessByLetters(foreignWords(bytes)).value_or(Encoding::Windows1251);
}

DecodedText decode(const QByteArray& bytes, std::optional<Encoding> encoding)
{
    DecodedText decoded{.encoding = encoding ? *encoding : detectEncoding(bytes)};
    decoded.text = decoded.encoding == Encoding::Utf8 && bytes.isValidUtf8()
                       ? bytes.toStdString()
                       : toUnicode(bytes, decoded.encoding).toStdString();
    unifyLineEnds(decoded.text);
    if (decoded.text.find('\0') != std::string::npos)
        throw InputError(Text::tr("This is not a text file in any known encoding."),
                         Text::tr("Check that it is the right file, or save it as UTF-8 text."));
    return decoded;
}

std::vector<std::string_view> splitLines(std::string_view text)
{
    std::vector<std::string_view> lines;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find('\n'), text.size());
        lines.push_back(text.substr(0, end));
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return lines;
}

} // namespace hirka
