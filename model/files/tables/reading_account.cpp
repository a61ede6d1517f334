#include "model/files/reading_account.h"

namespace hirka {

const char* accountTopicKey(AccountTopic topic)
{
    return std::array{
        "source", "rows", "columns", "columns_left_out", "rows_left_out", "assumed"}[static_cast<int>(topic)];
}

Text accountTopicName(AccountTopic topic)
{
    return std::array{
        Text::tr("File"),          Text::tr("Rows"),
        Text::tr("Columns"),       Text::tr("Columns left out"),
        Text::tr("Rows left out"), Text::tr("Assumed", "values that a file does not give")}[static_cast<int>(
        topic)];
}

void RowSet::add(int line)
{
    constexpr std::size_t kRunsNamed = 5;
    if (line == m_last)
        return;
    m_last = line;
    if (!m_runs.empty() && m_runs.back().second + 1 == line)
        m_runs.back().second = line;
    else if (m_runs.size() < kRunsNamed)
        m_runs.emplace_back(line, line);
    else
        ++m_more;
}

Text RowSet::words() const
{
    std::string runs;
    for (const auto& [from, to] : m_runs)
        runs +=
            (runs.empty() ? "" : ", ") + std::to_string(from) + (to > from ? "–" + std::to_string(to) : "");
    if (m_runs.size() == 1 && m_runs.front().first == m_runs.front().second)
        return Text::tr("row %1").arg(runs);
    const Text named = Text::tr("rows %1").arg(runs);
    return m_more > 0 ? Text::tr("%1 and %2 more").arg(named).arg(m_more) : named;
}

void RowSet::tell(ReadingAccount& account, AccountTopic topic, const Text& what) const
{
    if (!empty())
        account.push_back({topic, Text::tr("%1: %2.").arg(what).arg(words())});
}

void LeftOutRows::tell(ReadingAccount& account) const
{
    const std::array names{Text::tr("Above the header"), Text::tr("Hidden"),         Text::tr("Totals"),
                           Text::tr("The header again"), Text::tr("Column numbers"), Text::tr("Remarks"),
                           Text::tr("Signatures")};
    for (std::size_t reason = 0; reason < names.size(); ++reason)
        m_rows[reason].tell(account, AccountTopic::RowsLeftOut, names[reason]);
}

Text listed(const std::vector<Text>& items, int most)
{
    Text list;
    for (int index = 0; index < std::ssize(items) && index < most; ++index)
        list = index == 0 ? items[index] : Text::tr("%1, %2").arg(list).arg(items[index]);
    return std::ssize(items) > most ? Text::tr("%1 and %2 more").arg(list).arg(std::ssize(items) - most)
                                    : list;
}

} // namespace hirka
