#pragma once

#include "views/design/design_document.h"

#include <QWidget>

class QLineEdit;
class QPushButton;
class QSpinBox;
class QTableWidget;

namespace hirka {

class TrackBox;

/// Tracks, bundles, retarder types and the tracks that have a route of their own.
class YardForm : public QWidget {
    Q_OBJECT

public:
    explicit YardForm(DesignDocument& document, QWidget* parent = nullptr);

private:
    void fill();
    void setBundles(const std::function<std::vector<int>()>& read);
    void editRetarder(int row, int column, const QString& text);
    void toggleOwnRoute();

    DesignDocument& m_document;
    QSpinBox* m_tracks;
    QLineEdit* m_bundles;
    QSpinBox* m_length;
    TrackBox* m_ownTrack;
    QPushButton* m_ownRoute;
    QTableWidget* m_retarders;
};

} // namespace hirka
