#include "views/common/empty_state.h"

#include "views/common/controls.h"

#include <QBoxLayout>
#include <QPainter>

namespace hirka {
namespace {
constexpr int kSignRoom = 52;
}

EmptyState::EmptyState(Icon sign, const QString& title, const QString& hint, QWidget* parent)
    : QWidget(parent), m_sign(sign), m_title(paragraph(title, LabelRole::Heading)),
      m_hint(paragraph(hint, LabelRole::Muted)), m_buttons(new QHBoxLayout)
{
    m_title->setAlignment(Qt::AlignCenter);
    m_hint->setAlignment(Qt::AlignCenter);
    m_buttons->addStretch();
    m_buttons->addStretch();
    auto* column = new QVBoxLayout;
    column->addStretch();
    column->addSpacing(kSignRoom);
    column->addWidget(m_title);
    column->addWidget(m_hint);
    column->addSpacing(8);
    column->addLayout(m_buttons);
    column->addStretch();
    auto* layout = new QHBoxLayout(this);
    layout->addStretch(1);
    layout->addLayout(column, 3);
    layout->addStretch(1);
}

void EmptyState::setText(const QString& title, const QString& hint)
{
    m_title->setText(title);
    m_hint->setText(hint);
    update();
}

QPushButton* EmptyState::addButton(const QString& text)
{
    const bool first = m_buttons->count() == 2;
    QPushButton* button = first ? primaryButton(text) : new QPushButton(text);
    m_buttons->insertWidget(m_buttons->count() - 1, button);
    return button;
}

void EmptyState::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    paintIcon(painter, m_sign, QRectF(0, m_title->y() - kSignRoom, width(), 40), colours().rail);
}

} // namespace hirka
