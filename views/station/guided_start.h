#pragma once

#include "model/design/station_edit.h"

#include <QWidget>

class QFormLayout;
class QLineEdit;
class QPushButton;
class QSpinBox;
class QTableWidget;

namespace hirka {

class Banner;
class SegmentedChoice;
class TrackSource;

/// Asks what a hump master knows by heart, and makes a whole station of it.
class GuidedStart : public QWidget {
    Q_OBJECT

public:
    explicit GuidedStart(QWidget* parent = nullptr);

signals:
    void made(const hirka::Scenario& station);
    void cancelled();

private:
    QWidget* buildTracks();
    QWidget* buildHump();
    QSpinBox* addCount(QFormLayout* form, const char* name, const QString& label, int low, int high,
                       int value);
    SegmentedChoice* addChoice(QFormLayout* form, const char* name, const QString& label,
                               const QStringList& choices, int chosen);
    void takeTracks(const std::vector<TrackRow>& rows);
    void make();

    std::vector<TrackRow> m_pasted; ///< if any, shown in place of the three numbers
    QLineEdit* m_name;
    QLineEdit* m_currency;
    TrackSource* m_source;
    Banner* m_error;
    QWidget* m_numbers = nullptr;
    QTableWidget* m_preview = nullptr;
    QPushButton* m_dropTable = nullptr;
    QSpinBox* m_tracks = nullptr;
    QSpinBox* m_bundles = nullptr;
    QSpinBox* m_length = nullptr;
    QSpinBox* m_arrivalTracks = nullptr;
    QSpinBox* m_locomotives = nullptr;
    QSpinBox* m_trains = nullptr;
    SegmentedChoice* m_crests = nullptr;
    SegmentedChoice* m_positions = nullptr;
    SegmentedChoice* m_park = nullptr;
};

} // namespace hirka
