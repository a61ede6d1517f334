#pragma once

#include <QWidget>

class QLabel;

namespace hirka {

class TaskRunner;

/// A caption, a bar and Cancel. It shows itself once its runner has been busy for a moment.
class ProgressStrip : public QWidget {
    Q_OBJECT

public:
    explicit ProgressStrip(TaskRunner& runner, const QString& caption = {}, QWidget* parent = nullptr);

    void setCaption(const QString& caption);

private:
    QLabel* m_caption;
};

} // namespace hirka
