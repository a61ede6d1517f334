#pragma once

#include <QSpinBox>

#include <optional>

namespace hirka {

/// A number as a person types it, with a decimal point or comma in any language. The mark that groups
/// thousands in `locale` does so in "1,200.5", and in "1,200" too unless 1200 is over `high`.
std::optional<double> readTypedNumber(const QString& text, const QLocale& locale, double high);

/// A spin box that takes both decimal marks, and rounds to its own decimals. Qt's boxes drop a mark that
/// they do not expect, and so make 585 of 58.5: use these for every number that is typed.
template <typename Box>
class EitherMarkBox : public Box {
public:
    using Box::Box;
    using Number = decltype(std::declval<Box>().value());

    QValidator::State validate(QString& text, int& position) const override;
    void fixup(QString& text) const override;

protected:
    [[nodiscard]] Number valueFromText(const QString& text) const override;
    [[nodiscard]] QString textFromValue(Number value) const override;
    void focusInEvent(QFocusEvent* event) override;

private:
    /// What stands between prefix and suffix, if that is digits with a point or comma.
    [[nodiscard]] std::optional<QString> markedDigits(QString text) const;
    /// Nothing if it is no number, or out of range.
    [[nodiscard]] std::optional<Number> numberOf(const QString& digits) const;
};

extern template class EitherMarkBox<QSpinBox>;
extern template class EitherMarkBox<QDoubleSpinBox>;

using CountBox = EitherMarkBox<QSpinBox>;
using NumberBox = EitherMarkBox<QDoubleSpinBox>;

} // namespace hirka
