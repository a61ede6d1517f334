#include "model/files/built_in.h"
#include "views/common/scrolling.h"
#include "views/lessons/scenario_pages.h"
#include "views/station/station_page.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QScopedValueRollback>

namespace hirka {
namespace {

/// Plain settings, with the controls that the scenario editor has for them.
class StationSettingsPage : public StationPage {
public:
    StationSettingsPage(StationDraft& draft, StationPart part,
                        const std::function<void(ScenarioPage&)>& build)
        : StationPage(draft, {part}), m_page(new ScenarioPage(draft.writable(), build))
    {
        column()->addWidget(scrolling(m_page), 1);
        connect(m_page, &ScenarioPage::changed, this, [this, &draft] {
            const QScopedValueRollback typing(m_typing, true);
            draft.noteEdit();
        });
    }

private:
    void refresh() override
    {
        if (!m_typing)
            m_page->rebuild();
        m_page->clearFaults();
        for (const Fault& fault : station().faults())
            m_page->showFault(fault);
    }

    ScenarioPage* m_page;
    bool m_typing = false;
};

void addLocomotiveChoice(ScenarioPage& page, QFormLayout* form)
{
    Locomotive& locomotive = page.scenario().equipment.pushing.locomotive;
    std::vector<Locomotive> known{builtInLocomotive("chme3"), builtInLocomotive("tem2")};
    if (std::ranges::count(known, locomotive) == 0)
        known.push_back(locomotive);
    auto* list = new QComboBox;
    for (const Locomotive& each : known)
        list->addItem(QString::fromStdString(each.name));
    list->setCurrentIndex(static_cast<int>(std::ranges::find(known, locomotive) - known.begin()));
    list->setFixedWidth(190);
    QObject::connect(list, &QComboBox::activated, &page, [&page, &locomotive, known](int index) {
        page.change([&] { locomotive = known[index]; });
    });
    page.addField(form, StationPage::tr("Locomotive"), list, "pushing.locomotive");
}

} // namespace

StationPage* staffPage(StationDraft& draft)
{
    return new StationSettingsPage(draft, StationPart::Work, [](ScenarioPage& page) {
        addLocomotiveChoice(page, addSettingGroup(page, "work"));
        buildSettingsPage(page, {"formation", "traffic"});
    });
}

StationPage* signalPage(StationDraft& draft)
{
    return new StationSettingsPage(draft, StationPart::Signal, [](ScenarioPage& page) {
        buildSettingsPage(page, {"signal", "safety", "uncoupler", "instruments"});
    });
}

StationPage* ratesPage(StationDraft& draft)
{
    return new StationSettingsPage(draft, StationPart::Rates, addRates);
}

} // namespace hirka
