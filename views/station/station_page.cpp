#include "views/station/station_page.h"

#include "model/files/wording.h"
#include "views/common/banner.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/yard/scene_view.h"

namespace hirka {

StationPage::StationPage(StationDraft& draft, const std::vector<StationPart>& parts)
    : m_draft(draft), m_column(new QVBoxLayout(this))
{
    m_column->setContentsMargins({});
    m_column->setSpacing(kCardGap);
    for (const StationPart part : parts) {
        auto* note = named(new Banner, "assumed");
        QPushButton* confirm = named(note->addButton(tr("It is right")), "confirm");
        explain(confirm, tr("Takes this as the station's own, so that Hirka no longer changes or marks it."));
        connect(confirm, &QPushButton::clicked, this, [this, part] {
            m_draft.edit([part](Scenario& edited) { setAssumed(edited, part, false); });
        });
        m_column->addWidget(note);
        m_notes.emplace_back(part, note);
    }
    connect(&draft, &StationDraft::changed, this, [this] {
        if (isVisible())
            follow();
    });
}

void StationPage::showEvent(QShowEvent* /*event*/)
{
    follow();
}

void StationPage::follow()
{
    for (const auto& [part, note] : m_notes)
        note->showMessage(isAssumed(station(), part) ? tr("Assumed: %1").arg(toQString(assumptionOf(part)))
                                                     : QString(),
                          Tone::Warning);
    for (SceneView* drawing : m_drawings)
        drawing->setYard(yard());
    refresh();
}

QPushButton* StationPage::button(const QString& text, const char* name, const std::function<void()>& action)
{
    auto* made = named(new QPushButton(text), name);
    connect(made, &QPushButton::clicked, this, action);
    return made;
}

QWidget* StationPage::drawingCard(const QString& title, SceneView* view)
{
    view->setYard(yard());
    m_drawings.push_back(view);
    auto* card = new Card(title);
    card->body()->addWidget(view, 1);
    return card;
}

} // namespace hirka
