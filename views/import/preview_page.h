#pragma once

#include "model/files/traffic_file.h"

#include <QWidget>

class QComboBox;
class QHBoxLayout;
class QLabel;
class QTableWidget;

namespace hirka {

/// The start of a file as it was understood, with its encoding, sheet and columns open to correction.
class PreviewPage : public QWidget {
    Q_OBJECT

public:
    explicit PreviewPage(QWidget* parent = nullptr);

    void showTraffic(const RecordedTraffic& traffic, const TrafficOptions& options);
    /// Selects the row of that line of the file, if it is shown.
    void showLine(int line);

signals:
    void corrected(const hirka::TrafficOptions& options);

private:
    struct Choice {
        QLabel* label = nullptr;
        QComboBox* box = nullptr;

        void setVisible(bool visible) const;
    };

    Choice addChoice(const QString& caption, const char* name);
    void showChoices(const TrafficLayout& layout);
    void showColumns(const TrafficLayout& layout);
    void showRows(const TrafficLayout& layout);
    void markProblems(const std::vector<Fault>& problems, bool faults);
    void correctColumn(int column, TrafficColumn role);

    TrafficOptions m_options;
    QHBoxLayout* m_choices;
    Choice m_encoding;
    Choice m_sheet;
    Choice m_dates;
    QLabel* m_hint;
    QTableWidget* m_table;
    std::map<int, int> m_rowOfLine;
};

} // namespace hirka
