#include "views/common/track_box.h"

#include "model/hump/yard.h"

namespace hirka {

QStringList trackNames(const Yard& yard)
{
    QStringList names;
    for (int track = 1; track <= yard.trackCount(); ++track)
        names << QString::fromStdString(yard.trackName(track));
    return names;
}

TrackBox::TrackBox(const QStringList& names, QWidget* parent) : CountBox(parent)
{
    setNames(names);
}

void TrackBox::setNames(const QStringList& names)
{
    m_names = names;
    setRange(1, std::max(1, static_cast<int>(names.size())));
    // The box writes its text anew when it is given its value.
    setValue(value());
}

QValidator::State TrackBox::validate(QString& text, int& /*position*/) const
{
    return m_names.contains(text.trimmed()) ? QValidator::Acceptable : QValidator::Intermediate;
}

int TrackBox::valueFromText(const QString& text) const
{
    const auto index = static_cast<int>(m_names.indexOf(text.trimmed()));
    return index < 0 ? value() : index + 1;
}

QString TrackBox::textFromValue(int track) const
{
    return m_names.value(track - 1, QString::number(track));
}

} // namespace hirka
