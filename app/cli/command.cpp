#include "app/cli/command.h"

#include <algorithm>
#include <string_view>

namespace hirka::cli {
namespace {

std::vector<Command (*)()>& registeredCommands()
{
    static std::vector<Command (*)()> registered;
    return registered;
}

} // namespace

Registration::Registration(Command (*describeCommand)())
{
    registeredCommands().push_back(describeCommand);
}

std::vector<Command> commands()
{
    std::vector<Command> all;
    for (const auto describeCommand : registeredCommands())
        all.push_back(describeCommand());
    std::sort(all.begin(), all.end(),
              [](const Command& a, const Command& b) { return std::string_view(a.name) < b.name; });
    return all;
}

} // namespace hirka::cli
