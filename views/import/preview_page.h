#pragma once

#include "model/files/traffic_file.h"

#include <QWidget>

class QComboBox;
class QHBoxLayout;
class QLabel;
class QPushButton;
class QTableView;

namespace hirka {

class AccountView;
class ColumnHeader;
class PreviewRows;
class ProblemList;

/// The start of a file as it was understood, with its encoding, sheet and columns open to correction.
/// Under it stand the account of its reading, and all that is wrong with the file.
class PreviewPage : public QWidget {
    Q_OBJECT

public:
    explicit PreviewPage(QWidget* parent = nullptr);

    /// `recalled` tells that the corrections in `options` were made for an earlier file.
    void showTraffic(const std::shared_ptr<const RecordedTraffic>& traffic, const TrafficOptions& options,
                     bool recalled);

signals:
    void corrected(const hirka::TrafficOptions& options);
    void sheetChosen(int sheet);

private:
    struct Choice {
        QLabel* label = nullptr;
        QComboBox* box = nullptr;

        void setVisible(bool visible) const;
    };

    Choice addChoice(const QString& caption, const char* name);
    void setUpChoices();
    void setUpTable();
    void setUpProblems();
    void showChoices(const TrafficLayout& layout);
    void showColumns(const TrafficLayout& layout);
    void correctColumn(int column, TrafficColumn role);

    TrafficOptions m_options;
    QHBoxLayout* m_choices;
    Choice m_encoding;
    Choice m_sheet;
    Choice m_dates;
    QLabel* m_hint;
    QPushButton* m_forget;
    AccountView* m_account;
    PreviewRows* m_rows;
    ColumnHeader* m_header;
    QTableView* m_table;
    ProblemList* m_problems;
    QTableView* m_problemView;
};

} // namespace hirka
