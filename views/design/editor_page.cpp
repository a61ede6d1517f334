#include "views/design/editor_page.h"

#include "model/design/two_crests.h"
#include "model/files/built_in.h"
#include "views/charts/chart_export.h"
#include "views/common/background_writing.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/file_dialogs.h"
#include "views/common/format.h"
#include "views/common/lazy_page.h"
#include "views/common/remembered_layout.h"
#include "views/common/segmented_choice.h"
#include "views/common/table.h"
#include "views/design/cells.h"
#include "views/design/drawing_export.h"
#include "views/design/profile_canvas.h"
#include "views/design/route_tables.h"
#include "views/design/yard_form.h"

#include <QHeaderView>
#include <QSplitter>
#include <QStackedWidget>

namespace hirka {

EditorPage::EditorPage(DesignDocument& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_drawingCard(new Card(tr("Profile"))),
      m_canvas(new ProfileCanvas(document)), m_normsCard(new Card(tr("Norms"))),
      m_height(named(new StatTile(tr("Height")), "height")),
      m_concavity(named(new StatTile(tr("Concavity")), "concavity")),
      m_checklist(named(readOnlyTable({tr("Rule"), tr("Value")}), "checklist", tr("Norms"))),
      m_lowHumpNote(named(
          paragraph(
              tr("The two humps no longer share their throat. Derive the low one anew under Two crests."),
              LabelRole::Caption),
          "lowHumpNote"))
{
    m_drawingCard->setNote(tr("Drag a point; with Shift the height stays. Double-click to add one."));
    m_drawingCard->body()->addWidget(m_canvas);
    addTools();
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(m_drawingCard);
    splitter->addWidget(buildTables());
    rememberSplit(splitter, "designEditor", {640, 360});
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(kCardGap);
    layout->addWidget(splitter, 1);
    layout->addWidget(buildChecklist());
    connect(&document, &DesignDocument::changed, this, &EditorPage::showStudy);
    showStudy();
}

void EditorPage::addTools()
{
    const auto tool = [this](Icon sign, const char* name, const QString& words,
                             const std::function<void()>& action) {
        QToolButton* button = named(iconButton(sign, words), name);
        connect(button, &QToolButton::clicked, this, action);
        m_drawingCard->addToHeader(button);
        return button;
    };
    tool(Icon::ResetZoom, "wholeProfile", tr("Show everything"), [this] { m_canvas->resetZoom(); });
    const QString openWords = tr("Open a route file, or the yard of a scenario");
    tool(Icon::Open, "openRoute", openWords, [this, openWords] {
        const QString path =
            chooseFileToOpen(this, FileKind::Route, openWords,
                             tr("Routes and scenarios (*.hump *.toml)") + ";;" + tr("All files (*)"));
        if (!path.isEmpty())
            m_document.open(path);
    });
    QToolButton* save = tool(Icon::Save, "saveRoute", tr("Save as a route file"),
                             [this] { askAndSaveRoute(this, m_document); });
    tool(Icon::Export, "exportDrawing", tr("Export the drawing"), [this] {
        askAndExport(this, slotName(m_document.slot(), m_document.equipment().yard),
                     "PDF (*.pdf);;SVG (*.svg)", [this](const QString& path) { exportDrawing(path); });
    });
    auto* reset = named(new QPushButton(tr("Reset")), "publishedYard");
    explain(reset, tr("Start again from the station's own hump. Undo brings the design back."));
    m_drawingCard->addToHeader(reset);
    connect(reset, &QPushButton::clicked, &m_document, &DesignDocument::takeStation);
    m_needSoundRows << save;
}

QWidget* EditorPage::buildTables()
{
    auto* profile = new ProfileTable(m_document);
    connect(profile, &ProfileTable::selectedChanged, m_canvas, &ProfileCanvas::setSelected);
    connect(m_canvas, &ProfileCanvas::selectedChanged, profile, &ProfileTable::setSelected);
    m_needSoundRows << m_canvas << profile;
    m_canvas->setSelected(firstElement(m_document.route().profile()) + 2);

    auto* pages = new QStackedWidget;
    pages->addWidget(profile);
    pages->addWidget(new LazyPage([this] { return new RouteRowTable(m_document); }));
    pages->addWidget(new LazyPage([this] { return intervalTable(m_document); }));
    pages->addWidget(new LazyPage([this] { return new YardForm(m_document); }));
    auto* choice = named(new SegmentedChoice({tr("Profile"), tr("Plan"), tr("Intervals"), tr("Yard")}),
                         "tableChoice", tr("Table"));
    choice->setCurrentIndex(0);
    connect(choice, &SegmentedChoice::changed, pages, &QStackedWidget::setCurrentIndex);
    auto* card = new Card(tr("Tables"));
    card->addToHeader(choice);
    card->body()->addWidget(pages);
    return card;
}

QWidget* EditorPage::buildChecklist()
{
    explain(m_height,
            tr("The drop from the crest to the design point, which lies 50 m into the sorting track."));
    explain(m_concavity, tr("0 for one even slope, and nearer to 1 the more hollow the profile is."));
    m_checklist->horizontalHeader()->hide();
    m_normsCard->body()->addWidget(m_checklist, 1);
    m_normsCard->body()->addWidget(m_lowHumpNote);
    setTone(m_lowHumpNote, Tone::Warning);
    auto* tiles = new QHBoxLayout;
    tiles->addWidget(m_height);
    tiles->addWidget(m_concavity);
    auto* column = new QWidget;
    column->setFixedWidth(340);
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins({});
    layout->setSpacing(kCardGap);
    layout->addLayout(tiles);
    layout->addWidget(m_normsCard, 1);
    return column;
}

void EditorPage::showStudy()
{
    const Route& route = m_document.route();
    const std::vector<RuleCheck>& checks = m_document.study().checks;
    for (QWidget* widget : m_needSoundRows)
        widget->setEnabled(m_document.rowFaults().empty());
    m_height->setValue(formatLength(route.heightM(), 3));
    m_concavity->setValue(formatNumber(route.concavity(), 3));
    m_checklist->setRowCount(static_cast<int>(checks.size()));
    int broken = 0;
    for (int row = 0; row < m_checklist->rowCount(); ++row) {
        const RuleCheck& check = checks[row];
        broken += check.met() ? 0 : 1;
        QTableWidgetItem* name = setCell(m_checklist, row, 0, toQString(ruleName(check.rule)));
        name->setIcon(check.met() ? icon(Icon::Check, Tone::Good) : icon(Icon::Warning, Tone::Danger));
        QString help = toQString(ruleMeaning(check.rule));
        for (const Span& breach : check.breaches)
            help +=
                '\n' +
                tr("Broken from %1 to %2.").arg(formatLength(breach.fromM, 1), formatLength(breach.toM, 1));
        name->setToolTip(plainToolTip(help));
        QTableWidgetItem* value = setCell(
            m_checklist, row, 1, check.met() && check.limit == 0 ? QString() : toQString(describe(check)));
        value->setFont(scaledFont(1, check.met() ? QFont::Normal : QFont::Bold));
        value->setToolTip(name->toolTip());
    }
    m_normsCard->setNote(broken == 0 ? tr("all kept") : tr("%n rule(s) broken", nullptr, broken));
    const RoutePair& pair = m_document.routePair();
    m_lowHumpNote->setVisible(pair.low && !shareThroat(*pair.main, *pair.low));
}

void EditorPage::exportDrawing(const QString& path)
{
    const QString title =
        tr("%1: height %2, concavity %3. Runners released at %4; %5")
            .arg(slotName(m_document.slot(), m_document.equipment().yard), m_height->value(),
                 m_concavity->value(), formatSpeed(m_document.brief().releaseMps),
                 formatWeather(m_document.brief().weather));
    writeInBackground(this, [path, study = m_document.study(), title] { saveDrawing(path, study, title); });
}

bool askAndSaveRoute(QWidget* parent, DesignDocument& document)
{
    const QString path =
        chooseFileToSave(parent, FileKind::Route, EditorPage::tr("Save as a route file"),
                         EditorPage::tr("Route files (*.hump);;All files (*)"), document.fileName());
    return !path.isEmpty() && document.save(path);
}

} // namespace hirka
