#include "model/files/values.h"
#include "model/files/workbook.h"

#include <algorithm>
#include <deque>

namespace hirka {
namespace {

/// RFC 4180, but a quote inside a cell that did not open with one is an ordinary letter.
class DelimitedScanner {
public:
    DelimitedScanner(std::string_view text, char separator) : m_text(text), m_separator(separator) {}

    void run(const RowVisitor& visit)
    {
        while (m_at < m_text.size()) {
            const int line = m_line;
            if (line > kMaxTableRows)
                throw tooManyRows();
            readRow();
            if (!visit({line, m_cells, static_cast<double>(m_at) / static_cast<double>(m_text.size())}))
                return;
        }
    }

private:
    [[nodiscard]] char peek() const { return m_at < m_text.size() ? m_text[m_at] : '\n'; }

    void readRow()
    {
        m_cells.clear();
        m_unescaped.clear();
        for (char end = m_separator; end != '\n'; ++m_at) {
            while (peek() == ' ')
                ++m_at;
            // ="0123" is how programs make a spreadsheet keep leading zeros.
            if (peek() == '=' && m_text.substr(m_at).starts_with("=\""))
                ++m_at;
            const std::string_view cell = trimmed(peek() == '"' ? quotedCell() : plainCell());
            if (std::ssize(m_cells) < kMaxTableColumns)
                m_cells.push_back(cell);
            end = peek();
        }
        ++m_line;
    }

    std::string_view plainCell()
    {
        const std::size_t start = m_at;
        while (peek() != m_separator && peek() != '\n')
            ++m_at;
        return m_text.substr(start, m_at - start);
    }

    std::string_view quotedCell()
    {
        const std::size_t start = m_at + 1;
        std::size_t end = m_text.find('"', start);
        while (end != std::string_view::npos && m_text.substr(end).starts_with("\"\""))
            end = m_text.find('"', end + 2);
        if (end == std::string_view::npos)
            refuseQuote();
        const std::string_view inside = m_text.substr(start, end - start);
        const auto lines = static_cast<int>(std::count(inside.begin(), inside.end(), '\n'));
        m_at = end + 1;
        const std::string_view after = plainCell();
        // Otherwise a stray quote would swallow the rows up to the next one.
        if (lines > 0 && !trimmed(after).empty())
            refuseQuote();
        m_line += lines;
        if (after.empty() && inside.find('"') == std::string_view::npos)
            return inside;
        return std::ssize(m_cells) < kMaxTableColumns ? unescaped(inside, after) : "";
    }

    std::string_view unescaped(std::string_view inside, std::string_view after)
    {
        std::string& cell = m_unescaped.emplace_back();
        for (std::size_t at = 0; at < inside.size(); at += inside[at] == '"' ? 2 : 1)
            cell += inside[at];
        return cell += after;
    }

    [[noreturn]] void refuseQuote() const
    {
        throw InputError({{.cause = Text::tr("A quotation mark is opened and not closed."),
                           .remedy = Text::tr("Close it, or remove it."),
                           .line = m_line}});
    }

    std::string_view m_text;
    char m_separator;
    std::size_t m_at = 0;
    int m_line = 1;
    std::vector<std::string_view> m_cells;
    std::deque<std::string> m_unescaped;
};

class DelimitedText final : public Workbook {
public:
    DelimitedText(std::string_view text, char separator) : m_text(text), m_separator(separator) {}

    [[nodiscard]] std::vector<std::string> sheetNames() const override { return {""}; }

    void forEachRow(int /*sheet*/, const RowVisitor& visit) const override
    {
        DelimitedScanner(m_text, m_separator).run(visit);
    }

private:
    std::string_view m_text;
    char m_separator;
};

} // namespace

std::unique_ptr<Workbook> openDelimitedText(std::string_view text, char separator)
{
    return std::make_unique<DelimitedText>(text, separator);
}

} // namespace hirka
