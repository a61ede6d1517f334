#pragma once

#include <QAbstractButton>

namespace hirka {

/// One step of a retarder's lever, with the key that presses it. Stage 0 releases.
class StageButton : public QAbstractButton {
    Q_OBJECT

public:
    struct Look {
        bool on = false;
        bool advised = false;
        bool tooHigh = false; ///< for the cut in hand

        bool operator==(const Look&) const = default;
    };

    StageButton(int stage, QChar key, QWidget* parent = nullptr);

    /// On the chosen position it shows the digit or Space that the lessons name, and elsewhere its own
    /// letter.
    void setChosen(bool chosen);
    void setLook(const Look& look);
    [[nodiscard]] const Look& look() const { return m_look; }
    [[nodiscard]] QString shownKey() const;
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] QFont faceFont() const;

    int m_stage;
    QChar m_key;
    bool m_chosen = false;
    Look m_look;
};

} // namespace hirka
