#include "views/station/guided_start.h"

#include "model/files/built_in.h"
#include "model/files/wording.h"
#include "views/common/banner.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/number_fields.h"
#include "views/common/segmented_choice.h"
#include "views/common/table.h"
#include "views/station/track_source.h"

#include <QFormLayout>
#include <QLineEdit>

namespace hirka {

GuidedStart::GuidedStart(QWidget* parent)
    : QWidget(parent), m_name(named(new QLineEdit, "newName", tr("Name of the station"))),
      m_currency(
          named(new QLineEdit(QString::fromStdString(Rates().currency)), "newCurrency", tr("Currency"))),
      m_source(new TrackSource), m_error(named(new Banner, "guideError"))
{
    setObjectName("guidedStart");
    setFocusProxy(m_name);
    m_name->setMaxLength(100);
    m_name->setPlaceholderText(m_name->accessibleName());
    m_name->setFont(scaledFont(1.2));
    m_currency->setMaxLength(8);
    auto* cancel = named(new QPushButton(tr("Cancel")), "cancelStation");
    QPushButton* finish = named(primaryButton(tr("Make the station")), "makeStation");
    connect(cancel, &QPushButton::clicked, this, &GuidedStart::cancelled);
    connect(finish, &QPushButton::clicked, this, &GuidedStart::make);
    connect(m_source, &TrackSource::read, this, &GuidedStart::takeTracks);

    auto* content = new QWidget;
    content->setMaximumWidth(1080);
    auto* column = new QVBoxLayout(content);
    column->setSpacing(kCardGap);
    column->addWidget(plainLabel(tr("A new station"), LabelRole::Title));
    column->addWidget(
        paragraph(tr("Give what you know by heart. Hirka fills in the rest, marks it as assumed, and "
                     "tries the hump. Everything can be changed afterwards."),
                  LabelRole::Muted));
    column->addWidget(m_name);
    auto* cards = new QHBoxLayout;
    column->addLayout(cards);
    cards->addWidget(buildTracks(), 1);
    cards->addWidget(buildHump(), 1);
    column->addWidget(m_error);
    auto* buttons = new QHBoxLayout;
    column->addLayout(buttons);
    buttons->addStretch();
    buttons->addWidget(cancel);
    buttons->addWidget(finish);
    column->addStretch();
    auto* layout = new QHBoxLayout(this);
    layout->addStretch();
    layout->addWidget(content, 1);
    layout->addStretch();
}

QSpinBox* GuidedStart::addCount(QFormLayout* form, const char* name, const QString& label, int low, int high,
                                int value)
{
    QSpinBox* box = countField(name, low, high, value);
    box->setAccessibleName(label);
    form->addRow(label, box);
    return box;
}

SegmentedChoice* GuidedStart::addChoice(QFormLayout* form, const char* name, const QString& label,
                                        const QStringList& choices, int chosen)
{
    auto* choice = named(new SegmentedChoice(choices), name, label);
    choice->setCurrentIndex(chosen);
    form->addRow(label, choice);
    return choice;
}

QWidget* GuidedStart::buildTracks()
{
    auto* card = new Card(tr("Sorting tracks"));
    card->body()->addWidget(paragraph(
        tr("Copy your table in a spreadsheet: track, length, bundle, destination."), LabelRole::Muted));
    card->body()->addWidget(m_source);
    m_preview = named(readOnlyTable({tr("Track"), tr("Length, m"), tr("Bundle"), tr("Destination")}, 4, 3),
                      "pastedTracks", tr("Sorting tracks"));
    m_dropTable = named(new QPushButton(tr("Do without the table")), "dropTracks");
    connect(m_dropTable, &QPushButton::clicked, this, [this] {
        m_source->clear();
        takeTracks({});
    });
    m_numbers = new QWidget;
    auto* form = new QFormLayout(m_numbers);
    form->setContentsMargins(0, kCardGap, 0, 0);
    form->addRow(paragraph(tr("With no table at hand, these three will do:"), LabelRole::Muted));
    card->addToHeader(m_dropTable);
    card->body()->addWidget(m_preview, 1);
    card->body()->addWidget(m_numbers, 1);
    m_tracks = addCount(form, "newTracks", tr("Tracks"), 2, kMaxTracks, 24);
    m_bundles = addCount(form, "newBundles", tr("Bundles"), 1, kMaxTracks, 3);
    m_length = addCount(form, "newLength", tr("Track length, m"), qRound(kShortestTrackM),
                        qRound(kLongestTrackM), 900);
    takeTracks({});
    return card;
}

QWidget* GuidedStart::buildHump()
{
    const StationOutline usual;
    auto* card = new Card(tr("Hump and parks"));
    auto* form = new QFormLayout;
    card->body()->addLayout(form);
    card->body()->addStretch();
    m_crests = addChoice(form, "newCrests", tr("Crests"), {"1", "2"}, 0);
    m_positions =
        addChoice(form, "newPositions", tr("Braking positions"), {"1", "2", "3"}, usual.brakingPositions - 1);
    explain(m_positions, tr("Count the one on the sorting tracks too, also where it is worked with skates."));
    m_park = addChoice(form, "newPark", tr("On the sorting tracks"), {tr("Retarders"), tr("Skates")}, 0);
    m_arrivalTracks =
        addCount(form, "newArrivalTracks", tr("Arrival tracks"), 1, kMaxArrivalTracks, usual.arrivalTracks);
    m_locomotives = addCount(form, "newLocomotives", tr("Hump locomotives"), 1, 20, usual.humpLocomotives);
    m_trains = addCount(form, "newTrains", tr("Trains a day"), 1, 200, qRound(usual.trainsPerDay));
    form->addRow(m_currency->accessibleName(), m_currency);
    return card;
}

void GuidedStart::takeTracks(const std::vector<TrackRow>& rows)
{
    m_pasted = rows;
    m_preview->setRowCount(0);
    for (const TrackRow& row : rows)
        appendRow(m_preview, {QString::fromStdString(row.name), formatNumber(row.lengthM),
                              QString::number(row.bundle), QString::fromStdString(row.destination)});
    m_preview->setVisible(!rows.empty());
    m_dropTable->setVisible(!rows.empty());
    m_numbers->setVisible(rows.empty());
}

void GuidedStart::make()
{
    const StationOutline outline{
        .name = m_name->text().trimmed().toStdString(),
        .tracks = m_pasted.empty() ? evenTrackRows(m_tracks->value(), m_bundles->value(), m_length->value())
                                   : m_pasted,
        .tracksAssumed = m_pasted.empty(),
        .twoCrests = m_crests->currentIndex() == 1,
        .brakingPositions = m_positions->currentIndex() + 1,
        .skates = m_park->currentIndex() == 1,
        .arrivalTracks = m_arrivalTracks->value(),
        .humpLocomotives = m_locomotives->value(),
        .trainsPerDay = static_cast<double>(m_trains->value()),
        .currency = m_currency->text().trimmed().toStdString()};
    try {
        if (outline.name.empty()) {
            m_name->setFocus();
            throw InputError(Text::tr("The station needs a name."));
        }
        if (m_pasted.empty() && m_bundles->value() > m_tracks->value())
            throw InputError(
                Text::tr("A yard has from 2 to %1 tracks, and at least one in each bundle.").arg(kMaxTracks));
        const Scenario station = stationFrom(outline, workingYard());
        m_error->clear();
        emit made(station);
    } catch (const InputError& error) {
        m_error->showError(toQString(error));
    }
}

} // namespace hirka
