#pragma once

#include <QObject>

class QBoxLayout;

namespace hirka {

class Workspace;

/// Remembers between runs which history the user has switched to. While that file is missing, as on an
/// unplugged stick, the workspace keeps the history that it has, and the choice stands.
class ChosenHistory : public QObject {
    Q_OBJECT

public:
    /// Switches the workspace to the chosen history, if that is there.
    explicit ChosenHistory(Workspace& workspace);

    /// Empty unless the chosen history is missing.
    [[nodiscard]] QString notice() const;
    /// Shows the notice for as long as there is one, and what can be done about it.
    void addBanner(QBoxLayout& layout);

signals:
    void noticeChanged();

private:
    void lookForChosen();
    void rememberCurrent();

    Workspace& m_workspace;
    QString m_inUse;
    QString m_missing;
};

} // namespace hirka
