#include "views/common/number_fields.h"

#include "model/files/values.h"
#include "views/common/controls.h"
#include "views/common/number_box.h"

#include <QLocale>
#include <QRegularExpression>

namespace hirka {

QSpinBox* countField(const char* objectName, int low, int high, int value)
{
    QSpinBox* field = named(new CountBox, objectName);
    field->setRange(low, high);
    field->setValue(value);
    return field;
}

QDoubleSpinBox* numberField(const char* objectName, const SliderRange& range, double value,
                            const QString& unit)
{
    QDoubleSpinBox* field = named(new NumberBox, objectName);
    field->setDecimals(range.decimals);
    field->setRange(range.low, range.high);
    field->setSingleStep(range.step);
    field->setSuffix(unit.isEmpty() ? unit : u' ' + unit);
    field->setValue(value);
    return field;
}

std::vector<double> typedNumbers(const QString& line, double low, double high)
{
    // A comma parts numbers before a space, or between numbers that are joined to one with a decimal point.
    static const QRegularExpression separator(QStringLiteral(",?[\\s;]+"));
    QStringList words;
    for (const QString& joined : line.split(separator, Qt::SkipEmptyParts))
        words << (joined.contains(u'.') ? joined.split(u',', Qt::SkipEmptyParts) : QStringList(joined));
    const Text remedy = Text::tr("Type numbers from %1 to %2, with spaces between them.").arg(low).arg(high);
    std::vector<double> numbers;
    for (const QString& word : words) {
        const std::optional<double> number = parseNumber(word.toStdString());
        if (!number || *number < low || *number > high)
            throw InputError(Text::tr("“%1” cannot be used here.").arg(excerpt(word.toStdString())), remedy);
        numbers.push_back(*number);
    }
    if (numbers.empty())
        throw InputError(remedy);
    return numbers;
}

QString numbersLine(const std::vector<double>& numbers)
{
    QStringList words;
    for (const double number : numbers)
        words << QLocale().toString(number);
    return words.join(QStringLiteral("; "));
}

} // namespace hirka
