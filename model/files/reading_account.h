#pragma once

#include "model/base/text.h"

#include <array>

/// How a file was read, in words for its owner, so that no guess stays unseen.
namespace hirka {

enum class AccountTopic : std::uint8_t { Source, Rows, Columns, ColumnsLeftOut, RowsLeftOut, Assumed };

/// "source", "columns_left_out" and so on, for JSON.
const char* accountTopicKey(AccountTopic topic);
Text accountTopicName(AccountTopic topic);

struct AccountEntry {
    AccountTopic topic = AccountTopic::Source;
    Text words{};
};
using ReadingAccount = std::vector<AccountEntry>;

/// Lines of a file. It keeps the first few runs, and counts the rest.
class RowSet {
public:
    void add(int line);
    [[nodiscard]] bool empty() const { return m_runs.empty(); }
    /// 0 if there is none.
    [[nodiscard]] int first() const { return empty() ? 0 : m_runs.front().first; }
    /// "row 4", or "rows 4–7, 9 and 12 more".
    [[nodiscard]] Text words() const;
    /// Adds "<what>: rows 4–7." unless there are none.
    void tell(ReadingAccount& account, AccountTopic topic, const Text& what) const;

private:
    std::vector<std::pair<int, int>> m_runs;
    int m_last = 0;
    int m_more = 0;
};

/// Why a row gives no data.
enum class LeftOut : std::uint8_t {
    Title,
    Hidden,
    Totals,
    RepeatedHeader,
    Numbering,
    Remark,
    Signature,
};

class LeftOutRows {
public:
    void add(LeftOut reason, int line) { m_rows[static_cast<int>(reason)].add(line); }
    [[nodiscard]] const RowSet& rows(LeftOut reason) const { return m_rows[static_cast<int>(reason)]; }
    void tell(ReadingAccount& account) const;

private:
    std::array<RowSet, static_cast<int>(LeftOut::Signature) + 1> m_rows;
};

/// "a, b, c", or the first `most` and how many more there are.
Text listed(const std::vector<Text>& items, int most = 24);

} // namespace hirka
