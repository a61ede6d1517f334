#pragma once

#include "model/braking/desk_score.h"
#include "views/common/card.h"

class QLabel;
class QListWidget;

namespace hirka {

/// How each cut left the operator's retarders, and every incident, the latest first.
class DeskLog : public Card {
    Q_OBJECT

public:
    explicit DeskLog(QWidget* parent = nullptr);

    void showScore(const DeskScore& score, const Yard& yard);

private:
    QLabel* m_hint;
    QListWidget* m_list;
};

} // namespace hirka
