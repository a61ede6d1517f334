#include "views/design/design_panel.h"

#include "views/common/banner.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/lazy_page.h"
#include "views/common/segmented_choice.h"
#include "views/design/brief_dialog.h"
#include "views/design/crests_page.h"
#include "views/design/editor_page.h"
#include "views/design/optimiser_page.h"

#include <QComboBox>
#include <QStackedWidget>

namespace hirka {

DesignPanel::DesignPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_document(new DesignDocument(this)),
      m_choice(named(new SegmentedChoice({tr("Editor"), tr("Optimiser"), tr("Two crests")}), "designPage",
                     tr("Design"))),
      m_pages(new QStackedWidget), m_routes(named(new QComboBox, "routeChoice", tr("Route"))),
      m_conditions(named(new QPushButton, "conditions", tr("Conditions and limits"))),
      m_useButtons(buildUseButtons(workspace)), m_banner(named(new Banner, "designBanner"))
{
    addPages();
    m_routes->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(m_routes, &QComboBox::activated, this,
            [this](int index) { m_document->select(m_listedRoutes[index]); });
    m_conditions->setIcon(icon(Icon::Wind));
    m_conditions->setMinimumWidth(90);
    explain(m_conditions,
            tr("Conditions and limits: the weather, speeds and norms that the hump is designed for."));
    explain(m_routes, tr("The route that is being edited: the way from a crest to a sorting track."));
    connect(m_conditions, &QPushButton::clicked, this, &DesignPanel::showConditions);

    auto* bar = new QHBoxLayout;
    bar->addWidget(m_choice);
    bar->addWidget(m_routes);
    bar->addWidget(buildUndoButton(false));
    bar->addWidget(buildUndoButton(true));
    bar->addWidget(m_conditions);
    bar->addStretch();
    bar->addWidget(m_useButtons);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(kCardGap);
    layout->addLayout(bar);
    layout->addWidget(m_pages, 1);
    layout->addWidget(m_banner);

    m_banner->addCloseButton();
    connect(m_document, &DesignDocument::changed, this, &DesignPanel::showDocument);
    connect(m_document, &DesignDocument::refused, m_banner, &Banner::showError);
    connect(m_document, &DesignDocument::noted, this,
            [this](const QString& note) { m_banner->showMessage(note); });
    showDocument();
}

void DesignPanel::addPages()
{
    const auto leadingToEditor = [this]<typename Page>(Page* page) {
        connect(page, &Page::adopted, this, [this] { showPage(0); });
        return page;
    };
    m_pages->addWidget(new EditorPage(*m_document));
    m_pages->addWidget(new LazyPage([=, this] { return leadingToEditor(new OptimiserPage(*m_document)); }));
    m_pages->addWidget(new LazyPage([=, this] { return leadingToEditor(new CrestsPage(*m_document)); }));
    m_choice->setCurrentIndex(0);
    connect(m_choice, &SegmentedChoice::changed, this, &DesignPanel::showPage);
}

void DesignPanel::showPage(int page)
{
    m_choice->setCurrentIndex(page);
    m_pages->setCurrentIndex(page);
    // They take the editor's hump, so they stand only beside it.
    m_useButtons->setVisible(page == 0);
}

bool DesignPanel::mayDiscard()
{
    if (m_document->keep())
        return true;
    QString question = tr("The latest changes under Hump design cannot be kept for next time. Save the route "
                          "“%1” as a file?")
                           .arg(slotName(m_document->slot(), m_document->equipment().yard));
    if (const std::vector<Fault> faults = m_document->equipment().faults(); !faults.empty())
        question += "\n\n" + toQString(faults.front().cause);
    return saveOrDiscard(this, question, [this] { return askAndSaveRoute(this, *m_document); });
}

QWidget* DesignPanel::buildUndoButton(bool redo)
{
    QToolButton* button = named(iconButton(redo ? Icon::Redo : Icon::Rewind, redo ? tr("Redo") : tr("Undo")),
                                redo ? "redo" : "undo");
    const QKeySequence keys(redo ? QKeySequence::Redo : QKeySequence::Undo);
    explain(button,
            QStringLiteral("%1 (%2)").arg(button->accessibleName(), keys.toString(QKeySequence::NativeText)));
    button->setShortcut(keys);
    connect(button, &QToolButton::clicked, m_document, redo ? &DesignDocument::redo : &DesignDocument::undo);
    const auto follow = [=, this] {
        button->setEnabled(redo ? m_document->canRedo() : m_document->canUndo());
    };
    connect(m_document, &DesignDocument::changed, button, follow);
    follow();
    return button;
}

QWidget* DesignPanel::buildUseButtons(Workspace& workspace)
{
    auto* buttons = new QWidget;
    auto* layout = new QHBoxLayout(buttons);
    layout->setContentsMargins({});
    const auto add = [&](QAbstractButton* button, const char* name, const std::function<void()>& order) {
        layout->addWidget(named(button, name));
        connect(button, &QAbstractButton::clicked, this, [=, this] {
            if (fitForTrains())
                order();
        });
    };
    add(iconButton(Icon::Edit, tr("Make a scenario with this yard")), "makeScenario",
        [this, &workspace] { emit workspace.scenarioEditorOrdered(m_document->scenario()); });
    add(iconButton(Icon::Station, tr("Make this the station's hump")), "useAtStation",
        [this, &workspace] { emit workspace.stationOrdered(m_document->scenario()); });
    add(new QPushButton(tr("Try in the lab")), "tryInLab",
        [this] { emit tryOrdered(m_document->study().route, m_document->equipment().yard); });
    add(primaryButton(tr("Use in a shift")), "useInShift",
        [this, &workspace] { emit workspace.shiftOrdered({.scenario = m_document->scenario()}); });
    return buttons;
}

void DesignPanel::showDocument()
{
    if (const std::vector<RouteSlot> routes = routeSlotsOf(m_document->equipment().yard);
        routes != m_listedRoutes) {
        m_listedRoutes = routes;
        m_routes->clear();
        for (const RouteSlot slot : routes)
            m_routes->addItem(slotName(slot, m_document->equipment().yard));
    }
    m_routes->setCurrentText(slotName(m_document->slot(), m_document->equipment().yard));
    m_conditions->setText(formatWeather(m_document->brief().weather));

    QStringList faults;
    for (const Fault& fault : m_document->rowFaults()) {
        const QString words = toQString(fault.cause) + ' ' + toQString(fault.remedy);
        faults << (fault.line > 0 ? tr("Row %1 of the plan: %2").arg(fault.line).arg(words) : words);
    }
    m_banner->showError(faults.mid(0, 2).join('\n'));
}

void DesignPanel::showConditions()
{
    auto* dialog = findChild<BriefDialog*>();
    if (dialog == nullptr)
        dialog = new BriefDialog(*m_document, this);
    dialog->show();
    dialog->raise();
}

bool DesignPanel::fitForTrains()
{
    if (!m_document->rowFaults().empty()) {
        showDocument();
        return false;
    }
    const std::vector<Fault> faults = m_document->equipment().faults();
    if (!faults.empty())
        m_banner->showError(toQString(InputError(faults)));
    return faults.empty();
}

} // namespace hirka
