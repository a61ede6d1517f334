#pragma once

#include "views/design/design_document.h"

#include <QDialog>

namespace hirka {

/// The weather, speeds and limits of a design. Every change shows at once behind it.
class BriefDialog : public QDialog {
    Q_OBJECT

public:
    explicit BriefDialog(DesignDocument& document, QWidget* parent = nullptr);

private:
    QWidget* buildConditions();
    QWidget* buildLimits();
    void change(const std::function<void(DesignBrief&)>& edit);

    DesignDocument& m_document;
};

} // namespace hirka
