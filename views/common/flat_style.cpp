#include "views/common/flat_style.h"

#include "views/common/theme.h"

#include <QPainter>
#include <QStyleOption>

namespace hirka {
namespace {

bool isLive(const QStyleOption* option)
{
    return option->state.testFlag(QStyle::State_Enabled);
}

void prepareStroke(QPainter* painter, const QColor& colour, double width)
{
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(QPen(colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
}

void drawField(const QStyleOption* option, QPainter* painter)
{
    const bool focused = option->state.testFlag(QStyle::State_HasFocus);
    prepareStroke(painter, focused ? colours().accent : colours().border, 1);
    painter->setBrush(isLive(option) ? colours().card : colours().inset);
    painter->drawRoundedRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
}

void drawChevron(QPainter* painter, const QRectF& rect, double down, bool live)
{
    prepareStroke(painter, live ? colours().muted : colours().border, 1.5);
    const QPointF centre = rect.center();
    painter->drawPolyline(QPolygonF{centre + QPointF(-3.5, -1.7 * down), centre + QPointF(0, 1.7 * down),
                                    centre + QPointF(3.5, -1.7 * down)});
}

void drawIndicator(const QStyleOption* option, QPainter* painter, bool round)
{
    const Colours& c = colours();
    const bool on = !option->state.testFlag(QStyle::State_Off);
    const QColor fill = isLive(option) ? c.accent : c.border;
    const QRectF box = QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5);
    const double radius = round ? box.width() / 2 : 3;
    prepareStroke(painter, on ? fill : c.rail, 1);
    painter->setBrush(on ? fill : c.card);
    painter->drawRoundedRect(box, radius, radius);
    if (!on)
        return;
    const QPointF centre = box.center();
    prepareStroke(painter, c.onAccent, round ? 5 : 1.8);
    if (round)
        painter->drawPoint(centre);
    else if (option->state.testFlag(QStyle::State_NoChange))
        painter->drawLine(centre - QPointF(3, 0), centre + QPointF(3, 0));
    else
        painter->drawPolyline(
            QPolygonF{centre + QPointF(-3.2, 0.2), centre + QPointF(-1, 2.6), centre + QPointF(3.3, -2.6)});
}

} // namespace

FlatStyle::FlatStyle() : QProxyStyle("Fusion") {}

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const
{
    const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
    painter->save();
    if (element == PE_PanelLineEdit && frame && frame->lineWidth > 0)
        drawField(option, painter);
    else if (element == PE_IndicatorCheckBox || element == PE_IndicatorItemViewItemCheck)
        drawIndicator(option, painter, false);
    else if (element == PE_IndicatorRadioButton)
        drawIndicator(option, painter, true);
    else
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    painter->restore();
}

void FlatStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option,
                                   QPainter* painter, const QWidget* widget) const
{
    const auto* spin = qstyleoption_cast<const QStyleOptionSpinBox*>(option);
    const auto* slider = qstyleoption_cast<const QStyleOptionSlider*>(option);
    const auto part = [&](SubControl which) { return subControlRect(control, option, which, widget); };
    painter->save();
    if (control == CC_ComboBox) {
        drawField(option, painter);
        drawChevron(painter, part(SC_ComboBoxArrow), 1, isLive(option));
    } else if (control == CC_SpinBox && spin) {
        drawField(option, painter);
        if (spin->buttonSymbols != QAbstractSpinBox::NoButtons) {
            drawChevron(painter, part(SC_SpinBoxUp).translated(0, 1), -1, isLive(option));
            drawChevron(painter, part(SC_SpinBoxDown).translated(0, -1), 1, isLive(option));
        }
    } else if (control == CC_Slider && slider && slider->orientation == Qt::Horizontal) {
        drawSlider(option, painter, widget);
    } else {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }
    painter->restore();
}

void FlatStyle::drawSlider(const QStyleOptionComplex* option, QPainter* painter, const QWidget* widget) const
{
    const Colours& c = colours();
    const QPointF knob = QRectF(subControlRect(CC_Slider, option, SC_SliderHandle, widget)).center();
    const QColor fill = isLive(option) ? c.accent : c.rail;
    const QPointF left(option->rect.left() + 3, knob.y());
    prepareStroke(painter, c.border, 4);
    painter->drawLine(left, QPointF(option->rect.right() - 2, knob.y()));
    prepareStroke(painter, fill, 4);
    painter->drawLine(left, knob);
    prepareStroke(painter, fill, 2);
    painter->setBrush(option->state.testFlag(State_HasFocus) ? fill : c.card);
    painter->drawEllipse(knob, 6, 6);
}

QSize FlatStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& size,
                                  const QWidget* widget) const
{
    const QSize wanted = QProxyStyle::sizeFromContents(type, option, size, widget);
    if (type == CT_ComboBox || type == CT_SpinBox || type == CT_LineEdit)
        return {wanted.width() + 4, std::max(wanted.height(), option->fontMetrics.height() + 11)};
    return wanted;
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                         QStyleHintReturn* result) const
{
    switch (hint) {
    case SH_DialogButtonBox_ButtonsHaveIcons:
    case SH_ComboBox_Popup:
    case SH_EtchDisabledText:
        return 0;
    case SH_Slider_AbsoluteSetButtons:
        return Qt::LeftButton;
    default:
        return QProxyStyle::styleHint(hint, option, widget, result);
    }
}

} // namespace hirka
