#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/design/cells.h"
#include "views/station/station_page.h"
#include "views/station/track_source.h"
#include "views/yard/plan_view.h"

#include <QHeaderView>
#include <QShortcut>

namespace hirka {
namespace {

/// Bundles lie in order, so the tracks between this one and that bundle go with it.
void moveToBundle(std::vector<TrackRow>& rows, int row, const QString& text)
{
    const double typed = typedNumber(text);
    if (typed != std::round(typed) || typed < 1 || typed > kMaxTracks)
        throw InputError(Text::tr("Bundles are numbered from 1, in the order in which they lie."));
    const auto bundle = static_cast<int>(typed);
    for (int index = 0; index < std::ssize(rows); ++index) {
        if (index <= row)
            rows[index].bundle = std::min(rows[index].bundle, bundle);
        if (index >= row)
            rows[index].bundle = std::max(rows[index].bundle, bundle);
    }
}

/// A new name for a destination's only track renames it, and its codes and paths stay.
void giveToDestination(Scenario& station, TrackRow& row, const std::string& name)
{
    std::vector<Destination>& destinations = station.formation.destinations;
    const auto old = std::ranges::find(destinations, row.destination, &Destination::name);
    if (old != destinations.end() && old->tracks.size() == 1 && !name.empty() &&
        std::ranges::count(destinations, name, &Destination::name) == 0)
        old->name = name;
    row.destination = name;
}

class TracksPage : public StationPage {
public:
    explicit TracksPage(StationDraft& draft)
        : StationPage(draft, {StationPart::Tracks}),
          m_table(editableTable(
              {tr("Track"), tr("Length, m"), tr("Bundle"), tr("Destination")}, 4,
              [this](int row, int column, const QString& text) { editCell(row, column, text.trimmed()); })),
          m_card(new Card(tr("Sorting tracks"))), m_plan(new PlanView)
    {
        named(m_table, "trackTable", tr("Sorting tracks"));
        explainColumn(m_table, Length, tr("From the park braking position to the far end."));
        explainColumn(m_table, Target, tr("Tracks with the same destination gather its trains in turn."));
        for (const int column : {Name, Length, Bundle})
            m_table->horizontalHeader()->setSectionResizeMode(column, QHeaderView::ResizeToContents);
        auto* source = new TrackSource;
        connect(source, &TrackSource::read, this, [this](const std::vector<TrackRow>& rows) {
            change([&](Scenario&, std::vector<TrackRow>& all) { all = rows; });
        });
        connect(new QShortcut(QKeySequence::Paste, this), &QShortcut::activated, source, &TrackSource::paste);
        connect(m_table, &QTableWidget::currentCellChanged, this,
                [this](int row) { m_plan->setHighlight(-1, row + 1); });
        addTool(Icon::Add, "addTrack", tr("Add a track after this one"), [this] { addTrack(); });
        addTool(Icon::Remove, "removeTrack", tr("Remove this track"), [this] {
            change(
                [this](Scenario&, std::vector<TrackRow>& rows) { rows.erase(rows.begin() + currentRow()); });
        });
        m_card->body()->addWidget(source);
        m_card->body()->addWidget(m_table, 1);
        auto* row = new QHBoxLayout;
        row->addWidget(m_card, 4);
        row->addWidget(drawingCard(tr("Plan of the yard"), m_plan), 5);
        column()->addLayout(row, 1);
    }

private:
    enum Column : std::uint8_t { Name, Length, Bundle, Target };

    void addTool(Icon sign, const char* name, const QString& words, const std::function<void()>& action)
    {
        QToolButton* tool = named(iconButton(sign, words), name);
        connect(tool, &QToolButton::clicked, this, action);
        m_card->addToHeader(tool);
    }

    [[nodiscard]] int currentRow() const
    {
        return m_table->currentRow() < 0 ? m_table->rowCount() - 1 : m_table->currentRow();
    }

    void change(const std::function<void(Scenario&, std::vector<TrackRow>&)>& edit)
    {
        draft().edit([&](Scenario& edited) {
            std::vector<TrackRow> rows = trackRowsOf(edited);
            edit(edited, rows);
            setTracks(edited, rows);
            if (std::ranges::count(rows, rows.front().lengthM, &TrackRow::lengthM) < std::ssize(rows))
                setAssumed(edited, StationPart::Tracks, false);
        });
    }

    void addTrack()
    {
        change([this](Scenario& edited, std::vector<TrackRow>& rows) {
            const TrackRow before = rows[currentRow()];
            int number = QString::fromStdString(before.name).toInt() + 1;
            while (edited.equipment.yard.trackNamed(std::to_string(number)))
                ++number;
            rows.insert(rows.begin() + currentRow() + 1,
                        {std::to_string(number), before.lengthM, before.bundle});
        });
    }

    void editCell(int row, int column, const QString& text)
    {
        change([&](Scenario& edited, std::vector<TrackRow>& rows) {
            if (row >= std::ssize(rows))
                return;
            if (column == Name)
                rows[row].name = text.toStdString();
            else if (column == Length)
                rows[row].lengthM = typedNumber(text);
            else if (column == Bundle)
                moveToBundle(rows, row, text);
            else
                giveToDestination(edited, rows[row], text.toStdString());
        });
    }

    void refresh() override
    {
        const std::vector<TrackRow> rows = trackRowsOf(station());
        m_table->setRowCount(static_cast<int>(rows.size()));
        for (int row = 0; row < m_table->rowCount(); ++row) {
            const TrackRow& track = rows[row];
            setCell(m_table, row, Name, QString::fromStdString(track.name), true);
            setCell(m_table, row, Length,
                    cellNumber(track.lengthM, track.lengthM == std::round(track.lengthM) ? 0 : 1), true);
            setCell(m_table, row, Bundle, QString::number(track.bundle), true);
            setCell(m_table, row, Target, QString::fromStdString(track.destination), true);
        }
        m_plan->setHighlight(-1, m_table->currentRow() + 1);
        QStringList bundles;
        for (const int tracks : yard().bundles)
            bundles << QString::number(tracks);
        m_card->setNote(bundles.join(" + "));
    }

    QTableWidget* m_table;
    Card* m_card;
    PlanView* m_plan;
};

} // namespace

StationPage* tracksPage(StationDraft& draft)
{
    return new TracksPage(draft);
}

} // namespace hirka
