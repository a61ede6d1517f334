#include "views/common/number_box.h"

#include <QFocusEvent>
#include <QRegularExpression>

#include <cmath>

namespace hirka {
namespace {

std::optional<double> numberWithPoint(const QString& text)
{
    bool read = false;
    const double value = text.toDouble(&read);
    return read && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

int decimalsOfBox(const QSpinBox& /*box*/)
{
    return 0;
}

int decimalsOfBox(const QDoubleSpinBox& box)
{
    return box.decimals();
}

} // namespace

std::optional<double> readTypedNumber(const QString& text, const QLocale& locale, double high)
{
    QString typed = text.simplified().replace(u'−', u'-');
    const QString group = locale.groupSeparator().simplified();
    const QRegularExpression grouped(
        QStringLiteral(R"(^[+-]?[1-9]\d{0,2}(%1\d{3})+(%2\d*)?$)")
            .arg(group.isEmpty() ? " " : QRegularExpression::escape(group), group == u"," ? "\\." : "[.,]"));
    if (typed.contains(grouped)) {
        const std::optional<double> whole =
            numberWithPoint(QString(typed).remove(group.isEmpty() ? " " : group).replace(u',', u'.'));
        if (whole && std::abs(*whole) <= high)
            return whole;
    }
    return numberWithPoint(typed.replace(u',', u'.'));
}

template <typename Box>
std::optional<QString> EitherMarkBox<Box>::markedDigits(QString text) const
{
    static const QRegularExpression marked(QStringLiteral(R"(^[-+−]?[\d ]*[.,][\d .,]*$)"));
    if (text.startsWith(this->prefix()))
        text.remove(0, this->prefix().size());
    if (text.endsWith(this->suffix()))
        text.chop(this->suffix().size());
    text = text.simplified();
    return text.contains(marked) ? std::optional(text) : std::nullopt;
}

template <typename Box>
auto EitherMarkBox<Box>::numberOf(const QString& digits) const -> std::optional<Number>
{
    // Where thousandths are typed, "1,250" means them, unless the box itself writes thousands so.
    const bool thousandths = decimalsOfBox(*this) >= 3 && !this->isGroupSeparatorShown();
    const std::optional<double> typed =
        readTypedNumber(digits, this->locale(), thousandths ? 0 : this->maximum());
    if (!typed)
        return std::nullopt;
    const double scale = std::pow(10.0, decimalsOfBox(*this));
    const double rounded = std::round(*typed * scale) / scale;
    if (rounded < this->minimum() || rounded > this->maximum())
        return std::nullopt;
    return static_cast<Number>(rounded);
}

template <typename Box>
QValidator::State EitherMarkBox<Box>::validate(QString& text, int& position) const
{
    const std::optional<QString> digits = markedDigits(text);
    if (!digits)
        return Box::validate(text, position);
    // Never Invalid: that drops the key, and the digits after it would join those before.
    return numberOf(*digits) ? QValidator::Acceptable : QValidator::Intermediate;
}

template <typename Box>
void EitherMarkBox<Box>::fixup(QString& text) const
{
    if (!markedDigits(text))
        Box::fixup(text);
}

template <typename Box>
auto EitherMarkBox<Box>::valueFromText(const QString& text) const -> Number
{
    const std::optional<QString> digits = markedDigits(text);
    return digits ? numberOf(*digits).value_or(this->value()) : Box::valueFromText(text);
}

/// Thousands are not grouped for editing: "1,000" with a digit taken off would read as 1.
template <typename Box>
QString EitherMarkBox<Box>::textFromValue(Number value) const
{
    QString text = Box::textFromValue(value);
    return this->hasFocus() ? text.remove(this->locale().groupSeparator()) : text;
}

template <typename Box>
void EitherMarkBox<Box>::focusInEvent(QFocusEvent* event)
{
    // The box writes its text anew when it is given its value.
    if (this->isGroupSeparatorShown() && event->reason() != Qt::PopupFocusReason)
        this->setValue(this->value());
    Box::focusInEvent(event);
}

template class EitherMarkBox<QSpinBox>;
template class EitherMarkBox<QDoubleSpinBox>;

} // namespace hirka
