#include "views/common/workspace.h"

#include "views/common/chosen_station.h"

#include <QSettings>

namespace hirka {

Workspace::Workspace(QString historyPath, QObject* parent)
    : QObject(parent), m_historyPath(std::move(historyPath)),
      m_trainee(QSettings().value("trainee").toString())
{
    ChosenStation::instance().recall();
    connect(&ChosenStation::instance(), &ChosenStation::changed, this, &Workspace::stationChanged);
}

const Scenario& Workspace::station() const
{
    return ChosenStation::instance().station();
}

void Workspace::setHistoryPath(const QString& path)
{
    m_historyPath = path;
    emit historyChanged();
}

void Workspace::setTrainee(const QString& name)
{
    if (name == m_trainee)
        return;
    m_trainee = name;
    QSettings().setValue("trainee", name);
    emit traineeChanged();
}

} // namespace hirka
