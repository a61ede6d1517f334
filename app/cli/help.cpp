#include "app/cli/help.h"

#include "app/cli/console.h"
#include "model/files/wording.h"

#include <algorithm>
#include <array>
#include <string_view>

namespace hirka::cli {
namespace {

std::vector<Flag> flagsOfGroup(Common group)
{
    switch (group) {
    case Common::Scenario:
        return {
            {"scenario", "FILE",
             Text::tr("A scenario file, or the name of a built-in one: working-yard, small-yard, "
                      "published-yard, sample, quiet-day, rush or winter-wind. Other flags override it.")}};
    case Common::Hump:
        return {
            {"hump", "main|low|FILE", Text::tr("The main hump (default), the low one, or a route file.")}};
    case Common::Speed:
        return {{"speed", "V", Text::tr("Release speed, from 0.8 to 2.7 m/s (default 1.5).")}};
    case Common::Weather:
        return {{"temp", "T", Text::tr("Air temperature, °C (default -10).")},
                {"wind", "V", Text::tr("Wind speed, m/s (default 0).")},
                {"wind-angle", "DEG", Text::tr("0 is a head wind (default), 180 a tail wind.")}};
    case Common::Seed:
        return {{"seed", "N", Text::tr("The same seed gives the same result (default 1).")}};
    case Common::Threads:
        return {{"threads", "N", Text::tr("Threads to use (default: all cores). No result depends on it.")}};
    }
    return {};
}

std::vector<Flag> outputFlags()
{
    return {{"json", "", Text::tr("Print one JSON object in place of the readable report.")},
            {"language", "en|uk|ru",
             Text::tr("The language of the report (default: the system's). JSON never changes.")},
            {"help", "", Text::tr("Show this help.")}};
}

std::vector<Flag> commonFlags(const std::vector<Common>& groups)
{
    std::vector<Flag> flags;
    for (const Common group : groups) {
        const std::vector<Flag> more = flagsOfGroup(group);
        flags.insert(flags.end(), more.begin(), more.end());
    }
    return flags;
}

std::vector<Flag> flagsWithout(std::vector<Flag> flags, const std::vector<Flag>& unwanted)
{
    for (const Flag& other : unwanted)
        std::erase_if(flags, [&](const Flag& flag) { return std::string_view(flag.name) == other.name; });
    return flags;
}

std::vector<Flag> usedFlags(const Command& command)
{
    std::vector<Flag> flags = command.flags;
    for (const auto& more : {flagsWithout(commonFlags(command.common), command.flags), outputFlags()})
        flags.insert(flags.end(), more.begin(), more.end());
    return flags;
}

/// Words in capitals stand for what the user types there, and are read in their language.
QString withLocalPlaceholders(QString words)
{
    const std::array placeholders{
        Text::tr("COMMAND"),  Text::tr("OPTION"), Text::tr("FILE"), Text::tr("NAME"),  Text::tr("POLICY"),
        Text::tr("TYPE"),     Text::tr("LIST"),   Text::tr("KEY"),  Text::tr("SHARE"), Text::tr("PERCENT"),
        Text::tr("GRADIENT"), Text::tr("DEG"),    Text::tr("MIN"),  Text::tr("UAH")};
    for (const Text& placeholder : placeholders)
        words.replace(QString::fromStdString(placeholder.english()), toQString(placeholder).toUpper());
    return words;
}

QString helpEntry(const QString& term, const Text& meaning)
{
    constexpr int kMargin = 26;
    const QString margin(kMargin, u' ');
    const QString head = QStringLiteral("  ") + term;
    return (head.size() + 2 > kMargin ? head + u'\n' + margin : head.leftJustified(kMargin)) +
           wrapped(toQString(meaning), kConsoleColumns - kMargin).join(u'\n' + margin) + u'\n';
}

QString helpParagraph(const Text& words)
{
    return words.empty() ? QString() : u'\n' + wrapped(toQString(words), kConsoleColumns).join(u'\n') + u'\n';
}

QString helpOnFlags(const std::vector<Flag>& flags)
{
    QString text = helpParagraph(Text::tr("Options:"));
    for (const Flag& flag : flags)
        text += helpEntry(
            withLocalPlaceholders(QString::asprintf("--%s %s", flag.name, flag.value).trimmed()), flag.help);
    return text;
}

QString helpOnExamples(const Text& heading, const std::vector<const char*>& examples)
{
    QString text = examples.empty() ? QString() : helpParagraph(heading);
    for (const char* example : examples)
        text += QString::asprintf("  hirka-cli %s\n", example);
    return text;
}

QString usageLine(const char* command, const char* operands)
{
    const QString words = QString::asprintf("hirka-cli %s %s [OPTION]...", command, operands).simplified();
    return toQString(Text::tr("Usage: %1").arg(withLocalPlaceholders(words).toStdString())) + u'\n';
}

} // namespace

std::vector<Flag> idleFlags(const Command& command)
{
    return flagsWithout(commonFlags({Common::Scenario, Common::Hump, Common::Speed, Common::Weather,
                                     Common::Seed, Common::Threads}),
                        usedFlags(command));
}

std::vector<Flag> acceptedFlags(const Command& command)
{
    std::vector<Flag> flags = usedFlags(command);
    const std::vector<Flag> idle = idleFlags(command);
    flags.insert(flags.end(), idle.begin(), idle.end());
    return flags;
}

QString programHelp()
{
    QString text = usageLine("COMMAND", "") +
                   helpParagraph(Text::tr("Trainer and decision aid for a railway hump yard.")) +
                   helpParagraph(Text::tr("Commands:"));
    std::vector<const char*> examples;
    for (const Command& command : commands()) {
        text += helpEntry(QLatin1String(command.name), command.summary);
        if (!command.examples.empty())
            examples.push_back(command.examples.front());
    }
    std::vector<Flag> flags = idleFlags({});
    for (const Flag& flag : outputFlags())
        flags.push_back(flag);
    flags.push_back({"version", "", Text::tr("Show the version.")});
    return text + helpOnFlags(flags) + helpOnExamples(Text::tr("Examples:"), examples) +
           helpParagraph(Text::tr("“hirka-cli COMMAND --help” explains one command. The exit code is 0 on "
                                  "success, 2 for bad input or usage, and 1 for any other failure."));
}

QString commandHelp(const Command& command)
{
    return usageLine(command.name, command.operands) + helpParagraph(command.summary) +
           helpParagraph(command.details) + helpOnFlags(usedFlags(command)) +
           helpOnExamples(Text::tr("Examples:"), command.examples) +
           helpOnExamples(Text::tr("With files of your own:"), command.ownFileExamples);
}

} // namespace hirka::cli
