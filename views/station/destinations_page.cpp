#include "model/station/station_codes.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/number_fields.h"
#include "views/design/cells.h"
#include "views/station/station_page.h"
#include "views/yard/wagon_look.h"

#include <QHeaderView>
#include <QRegularExpression>
#include <QTime>

namespace hirka {
namespace {

std::vector<double> typedDepartures(const QString& text)
{
    static const QRegularExpression separators("[\\s,;]+");
    std::vector<double> minutes;
    for (const QString& word : text.split(separators, Qt::SkipEmptyParts)) {
        const QTime time = QTime::fromString(QString(word).replace('.', ':'), "H:mm");
        if (!time.isValid())
            throw InputError(Text::tr("“%1” is not a time of day.").arg(word.toStdString()),
                             Text::tr("Give times such as 06:40 18:15."));
        minutes.push_back(60 * time.hour() + time.minute());
    }
    std::ranges::sort(minutes);
    return minutes;
}

int typedTrainWagons(const QString& text)
{
    if (text.isEmpty())
        return 0;
    const double wagons = typedNumber(text);
    if (wagons != std::round(wagons) || wagons < 5 || wagons > kMaxTrainWagons)
        throw InputError(Text::tr("A train cannot have %1 wagons.").arg(wagons),
                         Text::tr("Give a value from %1 to %2.").arg(5).arg(kMaxTrainWagons));
    return static_cast<int>(wagons);
}

class DestinationsPage : public StationPage {
public:
    explicit DestinationsPage(StationDraft& draft)
        : StationPage(draft, {StationPart::Destinations}),
          m_table(editableTable(
              {tr("Destination"), tr("Tracks"), tr("Wagons"), tr("Station codes and other names"),
               tr("Departures")},
              5,
              [this](int row, int column, const QString& text) { editCell(row, column, text.trimmed()); })),
          m_help(paragraph({}, LabelRole::Muted)), m_wagons(countField("trainWagons", 5, kMaxTrainWagons, 5)),
          m_interval(numberField("pathInterval", {0, 1440, 5, 0}, 0, tr("min")))
    {
        named(m_table, "destinationTable", tr("Formation plan"));
        for (const int column : {Name, Tracks, Wagons})
            m_table->horizontalHeader()->setSectionResizeMode(column, QHeaderView::ResizeToContents);
        explainColumn(m_table, Wagons, tr("In a finished train. With none, the station's number holds."));
        auto* usual = new QHBoxLayout;
        const auto add = [usual](const QString& label, QAbstractSpinBox* box) {
            box->setAccessibleName(label);
            box->setKeyboardTracking(false);
            usual->addWidget(plainLabel(label));
            usual->addWidget(box);
            usual->addSpacing(16);
        };
        add(tr("Wagons in a finished train"), m_wagons);
        add(tr("Time between departure paths"), m_interval);
        usual->addStretch();
        explain(m_interval, tr("With 0 a train leaves when it is ready."));
        connect(m_wagons, &QSpinBox::valueChanged, this, [&draft](int wagons) {
            draft.edit([wagons](Scenario& edited) { edited.equipment.shunting.trainWagons = wagons; });
        });
        connect(m_interval, &QDoubleSpinBox::valueChanged, this, [&draft](double minutes) {
            draft.edit([minutes](Scenario& edited) { edited.formation.pathIntervalMin = minutes; });
        });
        auto* card = new Card(tr("Formation plan"));
        card->body()->addLayout(usual);
        card->body()->addWidget(m_help);
        card->body()->addWidget(m_table, 1);
        column()->addWidget(card, 1);
    }

private:
    enum Column : std::uint8_t { Name, Tracks, Wagons, Codes, Departures };

    void editCell(int row, int column, const QString& text)
    {
        draft().edit([&](Scenario& edited) {
            std::vector<Destination>& destinations = edited.formation.destinations;
            if (row >= std::ssize(destinations))
                return;
            Destination& destination = destinations[row];
            if (column == Wagons) {
                destination.trainWagons = typedTrainWagons(text);
            } else if (column == Codes) {
                destination.takes = splitCodeList(text.toStdString());
            } else if (column == Departures) {
                destination.departuresMin = typedDepartures(text);
            } else if (text.toStdString() != destination.name) {
                if (text.isEmpty() ||
                    std::ranges::count(destinations, text.toStdString(), &Destination::name) > 0)
                    throw InputError(Text::tr("Each destination needs a name of its own."));
                destination.name = text.toStdString();
            }
        });
    }

    void refresh() override
    {
        const std::vector<Destination>& destinations = station().formation.destinations;
        const QSignalBlocker quietWagons(m_wagons);
        const QSignalBlocker quietInterval(m_interval);
        m_wagons->setValue(station().equipment.shunting.trainWagons);
        m_interval->setValue(station().formation.pathIntervalMin);
        m_help->setText(
            destinations.empty()
                ? tr("No destination is named yet, so made-up ones stand in. Name them on the Tracks page.")
                : tr("Imported wagons find their track by a destination's name or codes, such as "
                     "4500-4599, 4612. Departures, such as 06:40 18:15, are its own daily paths."));
        m_table->setRowCount(static_cast<int>(destinations.size()));
        for (int row = 0; row < m_table->rowCount(); ++row) {
            const Destination& destination = destinations[row];
            QStringList tracks;
            QStringList codes;
            QStringList times;
            for (const int track : destination.tracks)
                tracks << trackName(yard(), track);
            for (const std::string& words : destination.takes)
                codes << QString::fromStdString(words);
            for (const double minutes : destination.departuresMin)
                times << QTime(0, 0).addSecs(qRound(60 * minutes)).toString("HH:mm");
            setCell(m_table, row, Name, QString::fromStdString(destination.name), true);
            setCell(m_table, row, Tracks, tracks.join(", "));
            setCell(m_table, row, Wagons,
                    destination.trainWagons == 0 ? QString() : QString::number(destination.trainWagons),
                    true);
            setCell(m_table, row, Codes, codes.join(", "), true);
            setCell(m_table, row, Departures, times.join(' '), true);
        }
    }

    QTableWidget* m_table;
    QLabel* m_help;
    QSpinBox* m_wagons;
    QDoubleSpinBox* m_interval;
};

} // namespace

StationPage* destinationsPage(StationDraft& draft)
{
    return new DestinationsPage(draft);
}

} // namespace hirka
