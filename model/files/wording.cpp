#include "model/files/wording.h"

#include "model/files/track_wording.h"

#include <QCoreApplication>
#include <QLocale>
#include <QRegularExpression>
#include <QStringList>

namespace hirka {
namespace {

QString translatedPhrase(const char* source, const char* disambiguation, int count)
{
    return QCoreApplication::translate("Text", source, disambiguation, count);
}

std::string localNumber(double value, int decimals)
{
    const QLocale locale;
    return (decimals < 0 ? locale.toString(value, 'g', 10) : locale.toString(value, 'f', decimals))
        .toStdString();
}

} // namespace

QString toQString(const Text& text)
{
    const auto translate = [](const char* source, const char* disambiguation, int count) {
        return translatedPhrase(source, disambiguation, count).toStdString();
    };
    return QString::fromStdString(text.render(translate, localNumber));
}

Text withTrackNames(const Text& words, const Yard& yard)
{
    if (!yard.namesTracks())
        return words;
    // Two code points that are no characters fence each number until it is in its place.
    static const QRegularExpression place("(?<![Aa]rrival |[Dd]eparture )\\b[Tt]rack (%\\d)");
    static const QRegularExpression fenced(QStringLiteral("\uFDD0([^\uFDD1]*)\uFDD1"));
    const auto translate = [](const char* source, const char* disambiguation, int count) {
        QString phrase = translatedPhrase(source, disambiguation, count);
        for (const QRegularExpressionMatch& match : place.globalMatch(QString::fromUtf8(source)))
            phrase.replace(match.captured(1), u'\uFDD0' + match.captured(1) + u'\uFDD1');
        return phrase.toStdString();
    };
    const QString marked = QString::fromStdString(words.render(translate, localNumber));
    std::string named;
    qsizetype from = 0;
    for (const QRegularExpressionMatch& match : fenced.globalMatch(marked)) {
        const int track = match.captured(1).toInt();
        named += marked.mid(from, match.capturedStart() - from).toStdString();
        named += track >= 1 && track <= yard.trackCount() ? yard.trackName(track)
                                                          : match.captured(1).toStdString();
        from = match.capturedEnd();
    }
    return Text::raw(named + marked.mid(from).toStdString());
}

QString toQString(const Text& words, const Yard& yard)
{
    return toQString(withTrackNames(words, yard));
}

QString toQString(const InputError& error)
{
    QStringList lines;
    for (const Fault& fault : error.faults())
        lines << toQString(describe(fault));
    return lines.join(u'\n');
}

} // namespace hirka
