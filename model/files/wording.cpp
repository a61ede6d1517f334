#include "model/files/wording.h"

#include <QCoreApplication>
#include <QLocale>
#include <QStringList>

namespace hirka {

QString toQString(const Text& text)
{
    const auto translate = [](const char* source, int count) {
        const QString phrase = QCoreApplication::translate("Text", source, nullptr, count);
        // With no translator Qt hands back "2 wagon(s)"; Text knows how to put that into English.
        return count >= 0 && phrase.contains(u"(s)") ? std::string() : phrase.toStdString();
    };
    const auto formatNumber = [](double value, int decimals) {
        const QLocale locale;
        return (decimals < 0 ? locale.toString(value, 'g', 10) : locale.toString(value, 'f', decimals))
            .toStdString();
    };
    return QString::fromStdString(text.render(translate, formatNumber));
}

QString toQString(const InputError& error)
{
    QStringList lines;
    for (const Fault& fault : error.faults())
        lines << toQString(describe(fault));
    return lines.join(u'\n');
}

} // namespace hirka
