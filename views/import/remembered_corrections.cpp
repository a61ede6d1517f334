#include "views/import/remembered_corrections.h"

#include <QCryptographicHash>
#include <QSettings>

#include <algorithm>

namespace hirka {
namespace {

constexpr auto kCorrectionsSetting = "import/corrections";

QString keyOfHeaders(const std::vector<std::string>& headers)
{
    QCryptographicHash hash(QCryptographicHash::Sha1);
    for (const std::string& header : headers)
        hash.addData(QByteArray::fromStdString(header + '\0'));
    return QString::fromLatin1(hash.result().toHex());
}

/// By name, so that they outlast a change in the lists of encodings and columns.
QVariantMap storedCorrections(const TrafficOptions& options)
{
    QVariantMap stored;
    if (options.encoding)
        stored["encoding"] = QString::fromLatin1(encodingName(*options.encoding));
    if (options.dateOrder)
        stored["monthFirst"] = options.dateOrder == DateOrder::MonthFirst;
    for (const auto& [column, role] : options.columns)
        stored[QString::number(column)] = QString::fromLatin1(trafficColumnKey(role));
    return stored;
}

} // namespace

RememberedCorrections RememberedCorrections::load()
{
    RememberedCorrections corrections;
    corrections.m_byHeader = QSettings().value(kCorrectionsSetting).toMap();
    return corrections;
}

void RememberedCorrections::keep(const std::vector<std::string>& headers, const TrafficOptions& options)
{
    if (std::all_of(headers.begin(), headers.end(), [](const std::string& header) { return header.empty(); }))
        return;
    QVariantMap byHeader = load().m_byHeader;
    if (const QVariantMap stored = storedCorrections(options); stored.empty())
        byHeader.remove(keyOfHeaders(headers));
    else
        byHeader[keyOfHeaders(headers)] = stored;
    QSettings().setValue(kCorrectionsSetting, byHeader);
}

std::optional<TrafficOptions> RememberedCorrections::find(const TrafficLayout& layout) const
{
    const QVariantMap stored = m_byHeader.value(keyOfHeaders(layout.headers)).toMap();
    TrafficOptions options;
    // Only a code page is a guess. A file in Unicode shows that by itself.
    if (layout.encoding >= Encoding::Windows1251)
        options.encoding = encodingNamed(stored.value("encoding").toString().toStdString());
    if (stored.contains("monthFirst"))
        options.dateOrder = stored["monthFirst"].toBool() ? DateOrder::MonthFirst : DateOrder::DayFirst;
    for (int column = 0; column < std::ssize(layout.headers); ++column) {
        const QString key = stored.value(QString::number(column)).toString();
        for (int role = 0; role < kTrafficColumns && !key.isEmpty(); ++role) {
            if (key == QLatin1String(trafficColumnKey(static_cast<TrafficColumn>(role))))
                options.columns[column] = static_cast<TrafficColumn>(role);
        }
    }
    return options == TrafficOptions{} ? std::nullopt : std::optional(options);
}

} // namespace hirka
