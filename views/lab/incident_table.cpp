#include "views/lab/incident_table.h"

#include "model/files/track_wording.h"
#include "views/common/format.h"

#include <QTableWidget>

namespace hirka {

IncidentTable::IncidentTable(QWidget* parent) : ResultTable(parent)
{
    connect(table(), &QTableWidget::cellClicked, this, &IncidentTable::choose);
    connect(table(), &QTableWidget::itemSelectionChanged, this, [this] { choose(table()->currentRow()); });
}

void IncidentTable::setComparison(const HumpComparison& comparison, const HumpNames& names)
{
    m_moments.clear();
    for (const Hump hump : comparison.humps()) {
        const BreakupResult& breakup = comparison.over(hump).breakup;
        for (const Incident& incident : breakup.incidents)
            m_moments.push_back({incident.timeS, incident.cut, hump, describe(incident)});
        for (const Interruption& work : breakup.interruptions)
            m_moments.push_back({work.startS, work.cut, hump, describe(work)});
    }
    std::stable_sort(m_moments.begin(), m_moments.end(),
                     [](const Moment& one, const Moment& other) { return one.timeS < other.timeS; });

    ResultData shown{.title = tr("Incidents"),
                     .columns = {{tr("Time")}, {tr("Hump")}, {tr("What happened")}},
                     .textColumns = 3};
    for (const Moment& moment : m_moments) {
        shown.rows.push_back({{formatStopwatch(moment.timeS), names[static_cast<int>(moment.hump)],
                               toQString(moment.words, comparison.trial.scenario.equipment.yard)}});
    }
    // New results must not move the scrubber.
    const QSignalBlocker quiet(table());
    table()->setCurrentItem(nullptr);
    setData(std::move(shown));
    setNote(!m_moments.empty()              ? tr("Choose one to see that moment on the humps.")
            : comparison.humps().size() > 1 ? tr("Nothing went wrong on either hump.")
                                            : tr("Nothing went wrong."));
}

void IncidentTable::choose(int row)
{
    if (row >= 0 && row < std::ssize(m_moments))
        emit momentChosen(m_moments[row].timeS, m_moments[row].cut);
}

} // namespace hirka
