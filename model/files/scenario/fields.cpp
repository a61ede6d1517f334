#include "model/files/fields.h"

#include "model/files/values.h"

namespace hirka {

bool Fields::fixedNumbers(Key key, std::span<double> values)
{
    std::vector<double> all(values.begin(), values.end());
    const bool given = numbers(key, all, values.size());
    std::copy(all.begin(), all.end(), values.begin());
    return given;
}

bool Fields::optionalNumber(Key key, std::optional<double>& value)
{
    double plain = value.value_or(0);
    const bool given = (reading() || value) && number(key, plain);
    if (given)
        value = plain;
    return given;
}

bool Fields::ordinal(Key key, int& index)
{
    int counted = index + 1;
    const bool given = whole(key, counted);
    index = counted - 1;
    return given;
}

void Fields::attempt(Key key, const std::function<void()>& read)
{
    try {
        read();
    } catch (const InputError& error) {
        for (const Fault& fault : error.faults())
            refuse(key, fault);
    }
}

std::optional<std::size_t> Fields::choose(Key key, std::size_t current, const std::vector<std::string>& names)
{
    std::string word = names[current];
    if (!words(key, word))
        return {};
    std::string all;
    for (std::size_t index = 0; index < names.size(); ++index) {
        if (folded(names[index]) == folded(word))
            return index;
        all += (index == 0 ? "" : ", ") + names[index];
    }
    refuse(key, {.cause = Text::tr("%1 cannot be “%2”.").arg(key).arg(excerpt(word)),
                 .remedy = Text::tr("Choose one of: %1.").arg(all)});
    return {};
}

} // namespace hirka
