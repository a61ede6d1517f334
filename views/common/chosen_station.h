#pragma once

#include "model/station/scenario.h"

#include <QObject>

namespace hirka {

/// The station that every screen works on. It is remembered between runs.
class ChosenStation : public QObject {
    Q_OBJECT

public:
    static ChosenStation& instance();

    [[nodiscard]] const Scenario& station() const { return m_station; }
    /// The key of a built-in station or the path of a file, as `based_on` takes them.
    [[nodiscard]] QString source() const { return m_source; }
    [[nodiscard]] bool isBuiltIn() const;
    /// Whether it is the one that Hirka starts with.
    [[nodiscard]] bool isWorkingYard() const;
    /// In the reader's language, if it is built in.
    [[nodiscard]] QString title() const;
    /// Why the remembered station could not be opened; empty if it could.
    [[nodiscard]] QString failure() const { return m_failure; }

    /// A built-in day, which is written for the working yard, moved to this station.
    [[nodiscard]] Scenario hosting(const Scenario& day) const;

    /// Takes the remembered station, or else the working yard.
    void recall();
    /// `station` is what `source` holds.
    void choose(const Scenario& station, const QString& source);
    /// Saves `station` and chooses it. With an empty `path` it gets a new file among the user's stations.
    /// Throws InputError.
    void save(const Scenario& station, QString path);

signals:
    void changed();

private:
    ChosenStation();

    Scenario m_station;
    QString m_source;
    QString m_failure;
};

/// Where the user's stations and the draft of one are kept.
QString stationsFolder();
/// With only such signs as every system takes.
QString stationFileName(const std::string& name);
/// `source` if a station may be saved over it with nothing lost, and otherwise empty: a built-in station, a
/// file written by hand and one that holds a day of its own may not.
QString replaceableStation(const QString& source);

} // namespace hirka
