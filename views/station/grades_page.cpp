#include "model/design/elements.h"
#include "model/files/route_file.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/file_dialogs.h"
#include "views/common/format.h"
#include "views/common/segmented_choice.h"
#include "views/design/cells.h"
#include "views/station/station_page.h"
#include "views/yard/side_view.h"

namespace hirka {
namespace {

class GradesPage : public StationPage {
public:
    explicit GradesPage(StationDraft& draft)
        : StationPage(draft, {StationPart::Profile}),
          m_table(editableTable(
              {tr("Element"), tr("Length, m"), tr("Gradient, ‰")}, 1,
              [this](int row, int column, const QString& text) { editCell(row, column, text); })),
          m_crests(named(new SegmentedChoice({tr("One crest"), tr("Two crests")}), "crests", tr("Crests"))),
          m_heights(paragraph({}, LabelRole::Muted)),
          m_lowRoute(
              button(tr("Low hump from a route file…"), "openLowRoute", [this] { openRoute(Hump::Low); }))
    {
        named(m_table, "gradeTable", tr("Profile"));
        connect(m_crests, &SegmentedChoice::changed, this, [&draft](int index) {
            draft.edit([index](Scenario& edited) { setTwoCrests(edited, index == 1); });
        });
        auto* profile = new Card(tr("From the crest down"));
        QToolButton* split = named(iconButton(Icon::Add, tr("Split this element in two")), "splitGrade");
        QToolButton* join = named(iconButton(Icon::Remove, tr("Remove this element")), "removeGrade");
        connect(split, &QToolButton::clicked, this, [this] { splitElement(); });
        connect(join, &QToolButton::clicked, this, [this] {
            change([this](std::vector<Grade>& grades) { grades.erase(grades.begin() + currentRow()); });
        });
        profile->addToHeader(split);
        profile->addToHeader(join);
        profile->body()->addWidget(m_table);

        auto* hump = new Card(tr("Hump"));
        hump->body()->addWidget(m_crests);
        hump->body()->addWidget(m_heights);
        hump->body()->addWidget(
            button(tr("Main hump from a route file…"), "openRoute", [this] { openRoute(Hump::Main); }));
        hump->body()->addWidget(m_lowRoute);
        hump->body()->addWidget(
            button(tr("Let Hirka choose the profile"), "layOutAnew", [&draft] { draft.edit(layOutAnew); }));
        hump->body()->addStretch();
        auto* row = new QHBoxLayout;
        row->addWidget(profile, 3);
        row->addWidget(hump, 2);
        column()->addWidget(drawingCard(tr("Side view of the hump"), new SideView), 2);
        column()->addLayout(row, 3);
    }

private:
    [[nodiscard]] int currentRow() const
    {
        return m_table->currentRow() < 0 ? m_table->rowCount() - 1 : m_table->currentRow();
    }

    void change(const std::function<void(std::vector<Grade>&)>& edit)
    {
        draft().edit([&](Scenario& edited) {
            std::vector<Grade> grades = gradesOf(*yard().routes.main);
            edit(grades);
            setGrades(edited, grades);
        });
    }

    void splitElement()
    {
        change([this](std::vector<Grade>& grades) {
            Grade& whole = grades[currentRow()];
            const Grade first{std::round(whole.lengthM / 2), whole.gradientPermille};
            whole.lengthM -= first.lengthM;
            grades.insert(grades.begin() + currentRow(), first);
        });
    }

    void editCell(int row, int column, const QString& text)
    {
        change([&](std::vector<Grade>& grades) {
            if (row < std::ssize(grades))
                (column == 1 ? grades[row].lengthM : grades[row].gradientPermille) = typedNumber(text);
        });
    }

    void openRoute(Hump hump)
    {
        const QString path =
            chooseFileToOpen(this, FileKind::Route, tr("Open"), tr("Route files (*.hump);;All files (*)"));
        if (!path.isEmpty())
            draft().edit([&](Scenario& edited) {
                namingFile(path, [&] { setRoute(edited, hump, readRoute(path)); });
            });
    }

    void refresh() override
    {
        const Route& route = *yard().routes.main;
        m_crests->setCurrentIndex(yard().hasLowHump() ? 1 : 0);
        m_lowRoute->setVisible(yard().hasLowHump());
        QStringList heights;
        for (const Hump hump : yard().humps())
            heights << toQString(humpName(hump)) + ": " +
                           tr("%1 high").arg(formatLength(yard().routes.over(hump).heightM(), 2));
        m_heights->setText(heights.join('\n'));

        m_table->setRowCount(static_cast<int>(gradesOf(route).size()));
        const std::vector<Grade> grades = gradesOf(route);
        const std::vector<ProfileElement> elements = profileElements(route);
        for (int row = 0; row < m_table->rowCount(); ++row) {
            const bool last = row + 1 == m_table->rowCount();
            setCell(m_table, row, 0,
                    toQString(zoneName(elements[elements.size() - grades.size() + row].zone)));
            setCell(m_table, row, 1, last ? tr("to the end") : cellNumber(grades[row].lengthM, 1), !last);
            setCell(m_table, row, 2, cellNumber(grades[row].gradientPermille, 2), true);
        }
    }

    QTableWidget* m_table;
    SegmentedChoice* m_crests;
    QLabel* m_heights;
    QPushButton* m_lowRoute;
};

} // namespace

StationPage* gradesPage(StationDraft& draft)
{
    return new GradesPage(draft);
}

} // namespace hirka
