#include "views/import/destinations_page.h"

#include "model/station/track_rows.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/table.h"

#include <QComboBox>

namespace hirka {
namespace {

/// More come only from a column that holds something else.
constexpr int kMostListedDestinations = 300;

} // namespace

NewDestinationsPage::NewDestinationsPage(QWidget* parent)
    : QWidget(parent), m_table(named(readOnlyTable({tr("Destination"), tr("Wagons"), tr("Track")}, 3, -1),
                                     "newDestinations", tr("New destinations"))),
      m_keep(named(new QPushButton(tr("Keep them in the station")), "keepDestinations"))
{
    auto* top = new QHBoxLayout;
    top->addWidget(
        paragraph(tr("The formation plan lacks these destinations, so each got the track with the least "
                     "traffic. Choose another where that is wrong."),
                  LabelRole::Muted),
        1);
    top->addWidget(m_keep);
    explain(m_keep,
            tr("Adds them to the station's formation plan, so that later files find the same tracks."));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, kCardGap, 0, 0);
    layout->addLayout(top);
    layout->addWidget(m_table, 1);
    connect(m_keep, &QPushButton::clicked, this, &NewDestinationsPage::keepWanted);
}

void NewDestinationsPage::showDestinations(const std::vector<UnplannedDestination>& destinations,
                                           const Scenario& station, bool keepable)
{
    m_keep->setVisible(keepable);
    QStringList tracks;
    for (const TrackRow& row : trackRowsOf(station))
        tracks << QString::fromStdString(row.destination.empty() ? row.name
                                                                 : row.name + " · " + row.destination);
    // The list in which the user has just chosen keeps the keyboard.
    const auto shown = [](const UnplannedDestination& each) {
        return std::tie(each.name, each.wagons, each.track);
    };
    if (tracks == m_tracks && std::ranges::equal(destinations, m_destinations, {}, shown, shown))
        return;
    m_tracks = tracks;
    m_destinations = destinations;
    m_table->setRowCount(0);
    for (int row = 0; row < std::min<int>(kMostListedDestinations, static_cast<int>(destinations.size()));
         ++row) {
        const QString name = QString::fromStdString(destinations[row].name);
        appendRow(m_table, {name, formatNumber(destinations[row].wagons)});
        auto* list = named(new QComboBox, "destinationTrack", tr("Track for %1").arg(name));
        list->addItems(tracks);
        list->setCurrentIndex(destinations[row].track - 1);
        m_table->setCellWidget(row, 2, list);
        m_table->setRowHeight(row, list->sizeHint().height() + 2);
        connect(list, &QComboBox::activated, this, [this, row](int index) {
            m_destinations[row].track = index + 1;
            emit trackChosen();
        });
    }
}

} // namespace hirka
