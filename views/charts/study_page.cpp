#include "views/charts/study_page.h"

#include "model/files/wording.h"
#include "views/charts/pdf_report.h"
#include "views/charts/section_panel.h"
#include "views/common/banner.h"
#include "views/common/controls.h"
#include "views/common/empty_state.h"
#include "views/common/lazy_page.h"
#include "views/common/progress_strip.h"
#include "views/common/side_column.h"

#include <QFileInfo>
#include <QStackedWidget>
#include <QTabWidget>

namespace hirka {
namespace {

void saveStudyPdf(const QString& path, const QString& title, const QString& conditions,
                  const std::vector<StudySection>& sections, Progress& progress)
{
    constexpr double kChartPx = 260;
    PdfReport pdf(title, conditions, progress);
    for (const StudySection& section : sections) {
        pdf.heading(section.title, section.tables.empty() ? kChartPx + 60 : 140);
        for (const StudyFigure& figure : section.figures) {
            pdf.paragraph(figure.caption + ": " + figure.value, true);
            pdf.paragraph(figure.note);
        }
        pdf.paragraph(section.explanation);
        for (const ResultData& table : section.tables)
            pdf.table(table);
        for (const ChartData& chart : section.charts) {
            if (!chart.series.empty())
                pdf.chart(chart, kChartPx);
        }
    }
    pdf.save(path);
}

std::vector<Table> studyTables(const QString& title, const QString& conditions,
                               const std::vector<StudySection>& sections)
{
    std::vector<Table> tables{{title, {conditions, {}, {}}}};
    for (const StudySection& section : sections) {
        for (const StudyFigure& figure : section.figures)
            tables.front().rows.push_back({figure.caption, figure.value, figure.note});
        for (const ResultData& table : section.tables)
            tables.push_back(table.exported());
    }
    return tables;
}

} // namespace

StudyPage::StudyPage(const QString& title, const QString& hint, const QString& runText, QWidget* parent)
    : QWidget(parent), m_title(title), m_settings(new QHBoxLayout),
      m_export(named(new QPushButton(icon(Icon::Export), tr("Export…")), "exportStudy")),
      m_message(named(new Banner, "studyMessage")), m_stack(new QStackedWidget),
      m_conditions(plainLabel({}, LabelRole::Caption))
{
    QPushButton* runButton = named(primaryButton(runText), "runStudy");
    m_export->setEnabled(false);
    m_conditions->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_stack->addWidget(new EmptyState(Icon::Studies, title, hint));
    auto* row = new QHBoxLayout;
    row->addLayout(m_settings);
    row->addWidget(runButton, 0, Qt::AlignBottom);
    row->addStretch();
    row->addWidget(m_export, 0, Qt::AlignBottom);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, kCardGap, 0, 0);
    layout->addLayout(row);
    layout->addWidget(new ProgressStrip(m_runner, title));
    layout->addWidget(m_message);
    layout->addWidget(m_stack, 1);
    layout->addWidget(m_conditions);

    connect(runButton, &QPushButton::clicked, this, &StudyPage::run);
    connect(m_export, &QPushButton::clicked, this, &StudyPage::exportAll);
    connect(&m_runner, &TaskRunner::failed, m_message, &Banner::showError);
    connect(&m_saver, &TaskRunner::failed, m_message, &Banner::showError);
    connect(&m_runner, &TaskRunner::cancelled, this,
            [this] { m_message->showMessage(tr("The study was cancelled.")); });
}

void StudyPage::addSetting(const QString& caption, QWidget* control, const QString& help)
{
    auto* setting = new QVBoxLayout;
    setting->setSpacing(2);
    setting->setContentsMargins(0, 0, kCardGap, 0);
    m_settings->addLayout(setting);
    addCaptioned(setting, caption, control, help)->setWordWrap(false);
    // Tab reaches the settings before the button that runs them.
    auto* runButton = findChild<QPushButton*>("runStudy");
    setTabOrder(runButton, control);
    setTabOrder(control, runButton);
}

void StudyPage::run()
{
    m_message->clear();
    try {
        start();
    } catch (const InputError& error) {
        m_message->showError(toQString(error));
    }
}

void StudyPage::showSections(std::vector<StudySection> sections, const QString& conditions)
{
    m_sections = std::move(sections);
    auto* tabs = named(new QTabWidget, "studySections", tr("Results"));
    tabs->setTabBarAutoHide(true);
    for (const StudySection& section : m_sections)
        tabs->addTab(new LazyPage([section] { return new SectionPanel(section); }), section.title);
    delete m_stack->widget(1);
    m_stack->setCurrentIndex(m_stack->addWidget(tabs));
    m_conditions->setText(conditions);
    m_export->setEnabled(true);
    emit finished();
}

void StudyPage::exportAll()
{
    if (const QString path = chooseReportFile(this, m_title); !path.isEmpty())
        save(path);
}

void StudyPage::save(const QString& path)
{
    m_saver.run(
        [path, title = m_title, conditions = m_conditions->text(),
         sections = m_sections](Progress& progress) {
            if (isPdf(path))
                saveStudyPdf(path, title, conditions, sections, progress);
            else
                exportTables(path, studyTables(title, conditions, sections));
            return QFileInfo(path).fileName();
        },
        [this](const QString& name) { m_message->showMessage(tr("Saved as %1.").arg(name), Tone::Good); });
}

} // namespace hirka
