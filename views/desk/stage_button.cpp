#include "views/desk/stage_button.h"

#include "views/common/controls.h"
#include "views/yard/wagon_look.h"

#include <QPainter>

namespace hirka {

StageButton::StageButton(int stage, QChar key, QWidget* parent)
    : QAbstractButton(parent), m_stage(stage), m_key(key)
{
    setText(stage == 0 ? tr("Release", "open the retarders") : stageNumeral(stage));
    setObjectName(QStringLiteral("stage%1").arg(stage));
    setAccessibleName(stage == 0 ? text() : tr("Stage %1").arg(text()));
    explain(this, stage == 0
                      ? tr("Opens the retarders. Keys: %1, or 0 or Space on the chosen position.").arg(key)
                      : tr("Brakes at stage %1. Keys: %2, or %3 on the chosen position.")
                            .arg(text(), key, QString::number(stage)));
    // The desk takes the keys, so that a click never moves them elsewhere.
    setFocusPolicy(Qt::NoFocus);
    setCursor(Qt::PointingHandCursor);
    setSizePolicy(QSizePolicy::MinimumExpanding, QSizePolicy::Fixed);
}

void StageButton::setChosen(bool chosen)
{
    m_chosen = chosen;
    update();
}

QString StageButton::shownKey() const
{
    if (!m_chosen)
        return m_key;
    return m_stage == 0 ? tr("Space", "the key") : QString::number(m_stage);
}

void StageButton::setLook(const Look& look)
{
    if (std::exchange(m_look, look) != look)
        update();
}

QFont StageButton::faceFont() const
{
    return scaledFont(m_stage == 0 ? 1.0 : 1.45, QFont::DemiBold);
}

QSize StageButton::sizeHint() const
{
    return {std::max(44, QFontMetrics(faceFont()).horizontalAdvance(text()) + 14),
            fontMetrics().height() * 3};
}

void StageButton::paintEvent(QPaintEvent*)
{
    const Colours& c = colours();
    const bool braking = m_look.on && m_stage > 0;
    const QColor lit = m_look.tooHigh ? c.danger : c.accent;
    const QColor ink = braking ? c.onAccent : m_look.tooHigh || !isEnabled() ? c.muted : c.text;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(m_look.advised ? QPen(c.good, 3) : QPen(m_look.on ? lit : c.border, 1));
    painter.setBrush(braking ? lit : m_look.on ? c.accentSoft : c.inset);
    const QRectF face = QRectF(rect()).adjusted(1.5, 1.5, -1.5, -1.5);
    painter.drawRoundedRect(face, 8, 8);
    if (m_look.tooHigh)
        paintIcon(painter, Icon::Warning, QRectF(face.right() - 17, face.bottom() - 17, 13, 13),
                  braking ? ink : c.danger);
    else if (m_look.advised)
        paintIcon(painter, Icon::Check, QRectF(face.right() - 17, face.bottom() - 17, 13, 13),
                  braking ? ink : c.good);

    painter.setPen(ink);
    painter.setFont(faceFont());
    painter.drawText(face.adjusted(0, 0, 0, -12), Qt::AlignCenter, text());
    painter.setPen(braking ? ink : c.muted);
    painter.setFont(scaledFont(0.8));
    painter.drawText(face.adjusted(0, 0, 0, -3), Qt::AlignHCenter | Qt::AlignBottom, shownKey());
}

} // namespace hirka
