#include "model/files/toml_text.h"

#include "model/files/values.h"

#include <QRegularExpression>
#include <QStringList>
#include <algorithm>

namespace hirka {
namespace {

/// Just past the string or comment that starts at `at`; `at` itself if none does.
std::size_t skipTomlWords(std::string_view text, std::size_t at)
{
    const char quote = text[at];
    if (quote == '#')
        return std::min(text.find('\n', at), text.size());
    if (quote != '"' && quote != '\'')
        return at;
    const std::string triple(3, quote);
    const bool block = text.substr(at).starts_with(triple);
    for (at += block ? 3 : 1; at < text.size(); ++at) {
        if (quote == '"' && text[at] == '\\')
            ++at;
        else if (block && text[at] == quote && text.substr(at).starts_with(triple))
            return std::min(text.find_first_not_of(quote, at), text.size());
        else if (!block && (text[at] == quote || text[at] == '\n'))
            return text[at] == quote ? at + 1 : at;
    }
    return text.size();
}

/// The end of the line at `at`, or of the block string that starts on it.
std::size_t statementEnd(std::string_view text, std::size_t at)
{
    while (at < text.size() && text[at] != '\n')
        at = std::max(at + 1, skipTomlWords(text, at));
    return at;
}

QString mendTomlValue(const QString& value)
{
    if (const auto number = parseNumber(value.toStdString());
        number && !value.contains(QRegularExpression(R"(^\d+$)")))
        return QString::fromStdString(exactNumber(*number));
    static const QRegularExpression quoted(QStringLiteral("^[“”„«]([^\"]*)[“”»]$"));
    if (const auto match = quoted.match(value); match.hasMatch())
        return u'"' + match.captured(1) + u'"';
    static const QRegularExpression windowsPath(QStringLiteral(R"re(^"([^"']*\\[^"']*\.\w{3,4})"$)re"));
    if (const auto match = windowsPath.match(value); match.hasMatch() && !value.contains(u"\\\\"))
        return u'\'' + match.captured(1) + u'\'';
    static const QRegularExpression semicolonList(QStringLiteral(R"(^\[[-\d.,\s]+;[-\d.,;\s]+\]$)"));
    if (value.contains(semicolonList))
        return QString(value).replace(u',', u'.').replace(u';', u',');
    for (const QString& flag : {QStringLiteral("true"), QStringLiteral("false")}) {
        if (value.compare(flag, Qt::CaseInsensitive) == 0)
            return flag;
    }
    return value;
}

/// A name in another alphabet, such as a destination's, needs quotes.
std::string mendTomlKey(std::string_view key)
{
    const bool foreign = std::any_of(key.begin(), key.end(),
                                     [](char byte) { return static_cast<unsigned char>(byte) >= 0x80; });
    return foreign && key.find_first_of("\"\\") == std::string_view::npos && !key.starts_with('\'')
               ? '"' + std::string(key) + '"'
               : std::string(key);
}

std::string mendTomlLine(std::string_view line)
{
    constexpr std::size_t kLongestMended = 1000;
    const std::size_t equals = line.find('=');
    if (line.size() > kLongestMended || equals == std::string_view::npos ||
        line.find_first_of("#\n") < equals)
        return std::string(line);
    std::size_t end = equals + 1;
    while (end < line.size() && line[end] != '#')
        end = std::max(end + 1, skipTomlWords(line, end));
    const std::string value(trimmed(line.substr(equals + 1, end - equals - 1)));
    if (value.find('\n') != std::string::npos)
        return std::string(line);
    return mendTomlKey(trimmed(line.substr(0, equals))) + " = " +
           mendTomlValue(QString::fromStdString(value)).toStdString();
}

/// Keys are in lower case, so a line such as "hours 8" is a mistake and no title.
bool isTomlTitle(std::string_view line)
{
    return line.find_first_of("=[\n") == std::string_view::npos && (line.front() < 'a' || line.front() > 'z');
}

} // namespace

void checkTomlDepth(std::string_view text)
{
    int depth = 0;
    int dots = 0;
    for (std::size_t at = 0; at < text.size(); at = std::max(at + 1, skipTomlWords(text, at))) {
        const char letter = text[at];
        depth = std::max(0, depth + (letter == '[' || letter == '{') - (letter == ']' || letter == '}'));
        dots = letter == '\n' || letter == ',' || letter == ';' || letter == '=' ? 0 : dots + (letter == '.');
        if (depth > kMaxTomlDepth || dots > kMaxTomlDepth)
            throw InputError(
                {{.cause = Text::tr("The nesting is deeper than the limit of %1.").arg(kMaxTomlDepth),
                  .remedy = Text::tr("Check that it is the right file."),
                  .line = 1 + static_cast<int>(std::count(text.begin(), text.begin() + at, '\n'))}});
    }
}

std::string mendToml(std::string_view text)
{
    std::string mended;
    bool begun = false;
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t end = statementEnd(text, at);
        const std::string_view line = trimmed(text.substr(at, end - at));
        if (!line.empty() && line.front() != '#' && (begun || !isTomlTitle(line))) {
            mended += mendTomlLine(line);
            begun = true;
        }
        mended += '\n';
        at = end + 1;
    }
    return mended;
}

} // namespace hirka
