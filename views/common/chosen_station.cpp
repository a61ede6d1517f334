#include "views/common/chosen_station.h"

#include "model/files/built_in.h"
#include "model/files/language.h"
#include "model/files/scenario_file.h"
#include "model/files/wording.h"
#include "model/station/own_station.h"

#include <QDir>
#include <QRegularExpression>
#include <QSettings>
#include <QStandardPaths>

namespace hirka {
namespace {

const char* const kStationKey = "station";
const char* const kWorkingYardKey = "working-yard";

QString unusedStationPath(const std::string& name)
{
    const QString stem = QFileInfo(stationFileName(name)).completeBaseName();
    const QDir folder(stationsFolder());
    folder.mkpath(".");
    QString path = folder.filePath(stem + ".toml");
    for (int copy = 2; QFileInfo::exists(path); ++copy)
        path = folder.filePath(QString("%1-%2.toml").arg(stem).arg(copy));
    return path;
}

} // namespace

ChosenStation::ChosenStation() : m_station(workingYard()), m_source(kWorkingYardKey) {}

ChosenStation& ChosenStation::instance()
{
    static ChosenStation chosen;
    return chosen;
}

bool ChosenStation::isBuiltIn() const
{
    return builtInYardKeys().contains(m_source);
}

bool ChosenStation::isWorkingYard() const
{
    return m_source == kWorkingYardKey;
}

QString ChosenStation::title() const
{
    return isBuiltIn() ? scenarioWords(m_station.name) : QString::fromStdString(m_station.name);
}

Scenario ChosenStation::hosting(const Scenario& day) const
{
    return isWorkingYard() ? day : atStation(day, m_station);
}

void ChosenStation::recall()
{
    m_source = QSettings().value(kStationKey, kWorkingYardKey).toString();
    m_failure.clear();
    try {
        m_station = stationOf(isBuiltIn() ? builtInScenario(m_source) : readScenario(m_source));
    } catch (const InputError& error) {
        // The setting stays, since the file may be on a drive that comes back.
        m_failure = tr("Your station could not be opened, so the working yard stands in for it.") + '\n' +
                    toQString(error);
        m_source = kWorkingYardKey;
        m_station = workingYard();
    }
    emit changed();
}

void ChosenStation::choose(const Scenario& station, const QString& source)
{
    m_station = stationOf(station);
    m_source = source;
    m_failure.clear();
    QSettings().setValue(kStationKey, source);
    emit changed();
}

void ChosenStation::save(const Scenario& station, QString path)
{
    if (std::vector<Fault> faults = station.faults(); !faults.empty())
        throw InputError(std::move(faults));
    if (path.isEmpty())
        path = unusedStationPath(station.name);
    Scenario named = stationOf(station);
    named.station.name = station.name;
    writeScenario(path, named);
    choose(named, QFileInfo(path).absoluteFilePath());
}

QString stationFileName(const std::string& name)
{
    QString stem = QString::fromStdString(name).left(60);
    stem = stem.replace(QRegularExpression("[^\\p{L}\\p{N}]+"), " ").trimmed().replace(' ', '-');
    // Windows keeps these names for devices.
    if (stem.isEmpty() || stem.contains(QRegularExpression("(?i)^(con|prn|aux|nul|com\\d|lpt\\d)$")))
        stem.prepend("station");
    return stem + ".toml";
}

QString replaceableStation(const QString& source)
{
    if (source.isEmpty() || builtInYardKeys().contains(source))
        return {};
    try {
        const InputFile file = readFile(source);
        const Scenario held = parseScenario(file);
        const bool written =
            file.bytes.startsWith("# A Hirka scenario") && !file.bytes.contains("\nbased_on");
        return written && held.station.name == held.name && held == stationOf(held) ? source : QString();
    } catch (const InputError&) {
        return {};
    }
}

QString stationsFolder()
{
    return QDir(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation)).filePath("stations");
}

} // namespace hirka
