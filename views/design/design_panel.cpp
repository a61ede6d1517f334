#include "views/design/design_panel.h"

#include "views/common/banner.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/format.h"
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
      m_routes(named(new QComboBox, "routeChoice", tr("Route"))),
      m_conditions(named(new QPushButton, "conditions", tr("Conditions and limits"))),
      m_banner(named(new Banner, "designBanner"))
{
    auto* pages = new QStackedWidget(this);
    auto* optimiser = new OptimiserPage(*m_document, pages);
    auto* crests = new CrestsPage(*m_document, pages);
    pages->addWidget(new EditorPage(*m_document, pages));
    pages->addWidget(optimiser);
    pages->addWidget(crests);
    auto* choice = named(new SegmentedChoice({tr("Editor"), tr("Optimiser"), tr("Two crests")}), "designPage",
                         tr("Design"));
    connect(choice, &SegmentedChoice::changed, pages, &QStackedWidget::setCurrentIndex);
    const auto showEditor = [=] {
        choice->setCurrentIndex(0);
        pages->setCurrentIndex(0);
    };
    showEditor();
    connect(optimiser, &OptimiserPage::adopted, this, showEditor);
    connect(crests, &CrestsPage::adopted, this, showEditor);

    m_routes->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(m_routes, &QComboBox::activated, this,
            [this](int index) { m_document->select(m_document->routeSlots()[index]); });
    m_conditions->setIcon(icon(Icon::Wind));
    m_conditions->setMinimumWidth(90);
    connect(m_conditions, &QPushButton::clicked, this, &DesignPanel::showConditions);

    auto* bar = new QHBoxLayout;
    bar->addWidget(choice);
    bar->addWidget(m_routes);
    bar->addWidget(buildUndoButton(false));
    bar->addWidget(buildUndoButton(true));
    bar->addWidget(m_conditions);
    bar->addStretch();
    // They take the editor's hump, so they stand only beside it.
    QWidget* useButtons = buildUseButtons(workspace);
    connect(pages, &QStackedWidget::currentChanged, useButtons,
            [=](int page) { useButtons->setVisible(page == 0); });
    bar->addWidget(useButtons);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(kCardGap);
    layout->addLayout(bar);
    layout->addWidget(pages, 1);
    layout->addWidget(m_banner);

    m_banner->addCloseButton();
    connect(m_document, &DesignDocument::changed, this, &DesignPanel::showDocument);
    connect(m_document, &DesignDocument::refused, m_banner, &Banner::showError);
    connect(m_document, &DesignDocument::noted, this,
            [this](const QString& note) { m_banner->showMessage(note); });
    showDocument();
}

void DesignPanel::open(const QString& path)
{
    m_document->open(path);
}

QWidget* DesignPanel::buildUndoButton(bool redo)
{
    auto* button = named(new QToolButton, redo ? "redo" : "undo", redo ? tr("Redo") : tr("Undo"));
    const QKeySequence keys(redo ? QKeySequence::Redo : QKeySequence::Undo);
    button->setText(redo ? "↷" : "↶");
    button->setFont(scaledFont(1.4));
    button->setAutoRaise(true);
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
    add(new QPushButton(tr("Try in the lab")), "tryInLab",
        [this] { emit tryOrdered(m_document->study().route, m_document->equipment().yard); });
    add(primaryButton(tr("Use in a shift")), "useInShift",
        [this, &workspace] { emit workspace.shiftOrdered({.scenario = m_document->scenario()}); });
    return buttons;
}

void DesignPanel::showDocument()
{
    const std::vector<RouteSlot> routeSlots = m_document->routeSlots();
    QStringList names;
    for (const RouteSlot slot : routeSlots)
        names << slotName(slot);
    if (m_routes->property("names") != names) {
        m_routes->setProperty("names", names);
        m_routes->clear();
        m_routes->addItems(names);
    }
    m_routes->setCurrentText(slotName(m_document->slot()));
    m_conditions->setText(formatWeather(m_document->brief().weather));
    explain(m_conditions, tr("Conditions and limits"));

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
