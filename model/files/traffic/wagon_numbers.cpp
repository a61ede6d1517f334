#include "model/files/traffic/wagon_numbers.h"

#include "model/files/values.h"

namespace hirka {
namespace {

/// Luhn's rule over the first seven digits.
std::uint32_t checkDigit(std::uint32_t number)
{
    std::uint32_t sum = 0;
    for (std::uint32_t rest = number / 10, weight = 2; rest > 0; rest /= 10, weight = 3 - weight)
        sum += rest % 10 * weight / 10 + rest % 10 * weight % 10;
    return (10 - sum % 10) % 10;
}

std::uint32_t firstTwoDigits(std::uint32_t number)
{
    return number / 1'000'000;
}

} // namespace

std::uint32_t readWagonNumber(std::string_view text, int line, TrafficLog& log)
{
    std::string digits(text);
    std::erase_if(digits, [](char letter) { return letter == ' ' || letter == '-'; });
    const auto number = static_cast<std::uint32_t>(parseInteger(digits).value_or(0));
    const Text remedy = Text::tr("Check the number against the wagon's documents.");
    if (number < 10'000'000 || number > 99'999'999) {
        // A short one is the wagon's place in the train.
        if (text.size() > 3)
            log.warn({.cause = Text::tr("Wagon %1: a wagon's number has eight digits.").arg(excerpt(text)),
                      .remedy = remedy,
                      .line = line});
        return 0;
    }
    if (checkDigit(number) != number % 10)
        log.warn(
            {.cause = Text::tr("Wagon %1: the check digit should be %2.").arg(number).arg(checkDigit(number)),
             .remedy = remedy,
             .line = line});
    return number;
}

std::optional<WagonType> wagonTypeOfNumber(std::uint32_t number)
{
    constexpr std::uint32_t kContainerFlats = 94;
    switch (firstTwoDigits(number) / 10) {
    case 2:
        return WagonType::Covered;
    case 4:
        return WagonType::Flat;
    case 6:
        return WagonType::Gondola;
    case 7:
        return WagonType::Tank;
    case 3:
    case 8:
    case 9:
        return firstTwoDigits(number) == kContainerFlats ? WagonType::Flat : WagonType::Hopper;
    default:
        return {};
    }
}

bool hasEightAxles(std::uint32_t number)
{
    return firstTwoDigits(number) == 69 || firstTwoDigits(number) == 79;
}

double usualTareT(const Stock& stock, const Wagon& wagon)
{
    constexpr double kSixAxleTareT = 32;
    constexpr double kEightAxleTareT = 45;
    constexpr double kEightAxleTankTareT = 51;
    if (wagon.axles == 8)
        return wagon.type == WagonType::Tank ? kEightAxleTankTareT : kEightAxleTareT;
    return wagon.axles == 6 ? kSixAxleTareT : stock.spec(wagon.type).tareT;
}

} // namespace hirka
