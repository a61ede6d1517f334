#pragma once

#include "model/design/station_edit.h"
#include "views/station/station_draft.h"

#include <QWidget>

class QPushButton;
class QVBoxLayout;

namespace hirka {

class Banner;
class SceneView;

/// One page of the station's editor. It follows the draft only while it is on show.
class StationPage : public QWidget {
    Q_OBJECT

public:
    /// At its top it says of each of `parts` that it is assumed, until the user confirms it.
    StationPage(StationDraft& draft, const std::vector<StationPart>& parts);

protected:
    virtual void refresh() = 0;
    void showEvent(QShowEvent* event) override;

    [[nodiscard]] StationDraft& draft() const { return m_draft; }
    [[nodiscard]] const Scenario& station() const { return m_draft.station(); }
    [[nodiscard]] const Yard& yard() const { return station().equipment.yard; }
    [[nodiscard]] QVBoxLayout* column() const { return m_column; }
    QPushButton* button(const QString& text, const char* name, const std::function<void()>& action);
    /// The drawing on a card, which follows the draft.
    QWidget* drawingCard(const QString& title, SceneView* view);

private:
    void follow();

    StationDraft& m_draft;
    QVBoxLayout* m_column;
    std::vector<std::pair<StationPart, Banner*>> m_notes;
    std::vector<SceneView*> m_drawings;
};

StationPage* tracksPage(StationDraft& draft);
StationPage* switchesPage(StationDraft& draft);
StationPage* gradesPage(StationDraft& draft);
StationPage* brakingPage(StationDraft& draft);
StationPage* destinationsPage(StationDraft& draft);
StationPage* staffPage(StationDraft& draft);
StationPage* signalPage(StationDraft& draft);
StationPage* ratesPage(StationDraft& draft);
StationPage* checkPage(StationDraft& draft);

} // namespace hirka
