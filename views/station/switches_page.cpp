#include "model/design/switch_layout.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/design/cells.h"
#include "views/station/station_page.h"
#include "views/yard/plan_view.h"
#include "views/yard/wagon_look.h"

#include <QHeaderView>

namespace hirka {
namespace {

class SwitchesPage : public StationPage {
public:
    explicit SwitchesPage(StationDraft& draft)
        : StationPage(draft, {StationPart::Throat}),
          m_table(editableTable(
              {tr("Position"), tr("Leads to tracks"), tr("Parts them after")}, 3,
              [this](int row, int, const QString& text) { part(row, text.trimmed().toStdString()); })),
          m_plan(new PlanView)
    {
        named(m_table, "switchTable", tr("Switches"));
        m_table->horizontalHeader()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
        connect(m_table, &QTableWidget::currentCellChanged, this, [this] { highlight(); });
        auto* shapes = new QHBoxLayout;
        shapes->addWidget(button(tr("Symmetric bundles"), "symmetric", [this] { regrow({}); }));
        shapes->addWidget(
            button(tr("Ladders"), "ladders", [this] { regrow(ladderSwitches(yard().bundles)); }));
        shapes->addStretch();
        auto* card = new Card(tr("Switches"));
        card->body()->addLayout(shapes);
        card->body()->addWidget(
            paragraph(tr("Type the last track on one side of a switch. The switches past it follow."),
                      LabelRole::Muted));
        card->body()->addWidget(m_table, 1);
        auto* row = new QHBoxLayout;
        row->addWidget(card, 4);
        row->addWidget(drawingCard(tr("Plan of the yard"), m_plan), 5);
        column()->addLayout(row, 1);
    }

private:
    void regrow(const std::vector<YardSwitch>& wished)
    {
        draft().edit([&](Scenario& edited) { setSwitches(edited, wished); });
    }

    void part(int row, const std::string& name)
    {
        draft().edit([&](Scenario& edited) {
            std::vector<YardSwitch> wished = m_switches;
            if (row >= std::ssize(wished))
                return;
            YardSwitch& changed = wished[row];
            const std::vector<int> possible =
                possiblePartings(yard().bundles, {changed.left.first, changed.right.last});
            const int track = yard().trackNamed(name).value_or(0);
            if (std::ranges::count(possible, track) == 0) {
                std::string names;
                for (const int each : possible)
                    names += (names.empty() ? "" : ", ") + yard().trackName(each);
                throw InputError(Text::tr("This switch cannot part its tracks after “%1”.").arg(name),
                                 Text::tr("Choose one of: %1.").arg(names));
            }
            changed.left.last = track;
            changed.right.first = track + 1;
            setSwitches(edited, wished);
        });
    }

    void highlight()
    {
        const int row = m_table->currentRow();
        m_plan->setHighlight(-1, row >= 0 && row < std::ssize(m_switches) ? m_switches[row].left.last : 0);
    }

    void refresh() override
    {
        m_switches = switchesOf(yard());
        m_table->setRowCount(static_cast<int>(m_switches.size()));
        for (int row = 0; row < m_table->rowCount(); ++row) {
            const YardSwitch& listed = m_switches[row];
            setCell(m_table, row, 0, QString::number(listed.position + 1));
            setCell(m_table, row, 1,
                    trackName(yard(), listed.left.first) + " – " + trackName(yard(), listed.right.last));
            setCell(m_table, row, 2, trackName(yard(), listed.left.last), true);
        }
        highlight();
    }

    QTableWidget* m_table;
    PlanView* m_plan;
    std::vector<YardSwitch> m_switches;
};

} // namespace

StationPage* switchesPage(StationDraft& draft)
{
    return new SwitchesPage(draft);
}

} // namespace hirka
