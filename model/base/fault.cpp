#include "model/base/fault.h"

namespace hirka {

InputError::InputError(std::vector<Fault> faults) : m_faults(std::move(faults))
{
    for (const Fault& fault : m_faults)
        m_english += (m_english.empty() ? "" : "\n") + describe(fault).english();
}

InputError::InputError(Text cause, Text remedy)
    : InputError(std::vector<Fault>{{.cause = std::move(cause), .remedy = std::move(remedy)}})
{
}

void Faults::add(const std::vector<Fault>& faults)
{
    m_faults.insert(m_faults.end(), faults.begin(), faults.end());
}

void Faults::requireRange(const std::string& key, double value, double low, double high)
{
    if (value >= low && value <= high)
        return;
    add({.cause = Text::tr("%1 is %2, which is out of range.").arg(key).arg(value),
         .remedy = Text::tr("Give a value from %1 to %2.").arg(low).arg(high),
         .key = key});
}

void Faults::throwIfAny() const
{
    if (!m_faults.empty())
        throw InputError(m_faults);
}

Text describe(const Fault& fault)
{
    Text words = fault.remedy.empty() ? fault.cause : Text::tr("%1 %2").arg(fault.cause).arg(fault.remedy);
    if (!fault.file.empty() && fault.line > 0)
        return Text::tr("%1, line %2: %3").arg(fault.file).arg(fault.line).arg(words);
    if (fault.line > 0)
        return Text::tr("Line %1: %2").arg(fault.line).arg(words);
    if (!fault.file.empty())
        return Text::tr("%1: %2").arg(fault.file).arg(words);
    return words;
}

} // namespace hirka
