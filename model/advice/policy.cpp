#include "model/advice/policy.h"

#include <algorithm>
#include <charconv>

namespace hirka {
namespace {

constexpr std::size_t kMaxTableSpeeds = 32;

std::string_view trimmed(std::string_view text)
{
    const auto first = text.find_first_not_of(" \t\r");
    return first == std::string_view::npos ? ""
                                           : text.substr(first, text.find_last_not_of(" \t\r") - first + 1);
}

/// Cuts `text` at the first `separator` and returns what stood before it.
std::string_view takeUntil(std::string_view& text, char separator)
{
    const std::string_view head = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(text.size(), head.size() + 1));
    return trimmed(head);
}

[[noreturn]] void refusePolicy(Text cause, int line)
{
    throw InputError({{.cause = std::move(cause),
                       .remedy = Text::tr("Write constant:1.7, table:1.2,1.4,1.7 or advisor, with speeds "
                                          "from %1 to %2 m/s.")
                                     .arg(kMinReleaseMps)
                                     .arg(kMaxReleaseMps),
                       .line = line}});
}

double parsePolicySpeed(std::string_view word, int line)
{
    double speedMps = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), speedMps);
    if (error != std::errc() || end != word.data() + word.size() ||
        !(speedMps >= kMinReleaseMps && speedMps <= kMaxReleaseMps))
        refusePolicy(Text::tr("“%1” is not a release speed.").arg(std::string(word.substr(0, 40))), line);
    return speedMps;
}

Policy parsePolicyLine(std::string_view text, int line)
{
    if (text == "advisor")
        return Policy::advisor();
    if (text == "idle")
        return Policy::idle();
    for (const Hump hump : {Hump::Main, Hump::Low}) {
        const std::string ending = std::string("@") + humpKey(hump);
        if (text.ends_with(ending) && std::ranges::count(text, '@') == 1 &&
            (text.starts_with("constant") || text.starts_with("table"))) {
            Policy policy = parsePolicyLine(text.substr(0, text.size() - ending.size()), line);
            policy.hump = hump;
            return policy;
        }
    }
    if (text == "table")
        return {};
    std::string_view rest = text;
    const std::string_view kind = takeUntil(rest, ':');
    std::vector<double> speedsMps;
    while ((kind == "constant" || kind == "table") && !rest.empty())
        speedsMps.push_back(parsePolicySpeed(takeUntil(rest, ','), line));
    if (speedsMps.empty() || speedsMps.size() > (kind == "constant" ? 1 : kMaxTableSpeeds))
        refusePolicy(Text::tr("“%1” is not a policy.").arg(std::string(text.substr(0, 80))), line);
    return {kind == "constant" ? Policy::Kind::Constant : Policy::Kind::Table, speedsMps};
}

} // namespace

Policy parsePolicy(std::string_view text)
{
    if (text.starts_with("\xEF\xBB\xBF"))
        text.remove_prefix(3);
    const bool isFile = text.find('\n') != std::string_view::npos;
    std::optional<Policy> policy;
    for (int line = 1; !text.empty(); ++line) {
        std::string_view whole = takeUntil(text, '\n');
        const std::string_view words = takeUntil(whole, '#');
        if (words.empty())
            continue;
        if (policy)
            refusePolicy(Text::tr("There is more than one policy."), line);
        policy = parsePolicyLine(words, isFile ? line : 0);
    }
    if (!policy)
        refusePolicy(Text::tr("There is no policy."), 0);
    return *policy;
}

std::string policyKey(const Policy& policy)
{
    constexpr std::array<const char*, 4> kKeys{"constant", "table", "advisor", "idle"};
    std::string key = kKeys[static_cast<int>(policy.kind)];
    char separator = ':';
    for (const double speedMps : policy.speedsMps) {
        std::array<char, 32> digits{};
        key += separator;
        key.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), speedMps).ptr);
        separator = ',';
    }
    return policy.hump ? key + '@' + humpKey(*policy.hump) : key;
}

std::string policyFileText(const Policy& policy, std::string_view note)
{
    std::string text;
    while (!note.empty())
        text.append("# ").append(takeUntil(note, '\n')).append("\n");
    return text + policyKey(policy) + "\n";
}

Text describe(const Policy& policy)
{
    if (policy.hump)
        return (policy.hump == Hump::Low ? Text::tr("%1, always the low hump")
                                         : Text::tr("%1, always the main hump"))
            .arg(describe(Policy{policy.kind, policy.speedsMps}));
    if (policy.kind == Policy::Kind::Advisor)
        return Text::tr("Advisor");
    if (policy.kind == Policy::Kind::Idle)
        return Text::tr("Doing nothing");
    if (policy.speedsMps.empty())
        return Text::tr("Threshold rule");
    Text speeds = Text::tr("%1").arg(policy.speedsMps.front());
    for (std::size_t index = 1; index < policy.speedsMps.size(); ++index)
        speeds = Text::tr("%1 / %2").arg(speeds).arg(policy.speedsMps[index]);
    return (policy.kind == Policy::Kind::Constant ? Text::tr("Constant %1 m/s") : Text::tr("Table %1 m/s"))
        .arg(speeds);
}

} // namespace hirka
