#include "model/files/tables/refusals.h"
#include "model/files/traffic/consist_telegram.h"
#include "model/files/traffic/telegram_text.h"
#include "model/files/values.h"

#include <algorithm>

namespace hirka {
namespace {

/// Finds the consist telegrams among other messages and text.
class TelegramReader {
public:
    explicit TelegramReader(TrafficBuilder& builder) : m_builder(builder) {}

    void read(std::string_view text)
    {
        requireFewLines(text);
        TrafficLog& log = m_builder.log();
        log.tell(AccountTopic::Rows, Text::tr("Each telegram is a train, and each of its lines a wagon."));
        log.tell(AccountTopic::Assumed, Text::tr("The time in a telegram's header is the train's arrival."));
        for (std::size_t at = 0; at < text.size();) {
            ++m_line;
            const std::size_t end = std::min(text.find('\n', at), text.size());
            readLine(text.substr(at, end - at));
            m_builder.report(static_cast<double>(end) / static_cast<double>(text.size()));
            at = end + 1;
        }
        closeMessage(false);
        m_otherText.tell(log.account(), AccountTopic::RowsLeftOut, Text::tr("Other text and messages"));
        m_builder.finish(false);
    }

private:
    void readLine(std::string_view line)
    {
        while (!line.empty()) {
            const auto end = findClosingMark(line);
            const std::string_view part = line.substr(0, end ? end->start : line.size());
            if (const auto start = findOpeningMark(part)) {
                readBody(part.substr(0, start->start));
                readHeader(part.substr(start->end));
            } else {
                readBody(part);
            }
            if (!end)
                return;
            closeMessage(true);
            line.remove_prefix(end->end);
        }
    }

    void closeMessage(bool hasEndMark)
    {
        if (m_telegram)
            m_telegram->close(hasEndMark);
        m_telegram.reset();
        m_inOtherMessage = false;
        m_interrupted = false;
    }

    void readHeader(std::string_view text)
    {
        closeMessage(false);
        const TelegramLine header{m_line, telegramFields(text)};
        m_builder.preview({m_line, header.fields});
        const std::string_view code = header.fields.empty() ? "" : header.fields.front();
        if (isConsistCode(code)) {
            m_telegram.emplace(header, m_builder);
            return;
        }
        m_inOtherMessage = true;
        m_otherText.add(m_line);
        m_builder.log().warn(
            {.cause =
                 Text::tr("Message %1 is not a consist telegram, and is passed over.").arg(excerpt(code)),
             .line = m_line});
    }

    void readBody(std::string_view text)
    {
        // Half of the closing mark is no end, but must not spoil the last field.
        text = trimmed(text);
        text.remove_suffix(text.ends_with(':') || text.ends_with(')') ? 1 : 0);
        TelegramLine line{m_line, telegramFields(text)};
        if (line.fields.empty())
            return;
        // With no end mark, the next report may list some of the wagons again.
        if (m_telegram && m_interrupted && line.namesWagon() && !m_telegram->isNext(line) &&
            m_telegram->isComplete())
            closeMessage(false);
        if (m_telegram && belongsTo(*m_telegram, line)) {
            m_interrupted = false;
            m_builder.preview({m_line, line.fields});
            return m_telegram->addWagon(std::move(line));
        }
        m_otherText.add(m_line);
        m_interrupted = m_telegram.has_value();
        if (line.namesWagon() && !m_inOtherMessage)
            m_builder.log().warn({.cause = Text::tr("Wagon %1 is outside any telegram, and is passed over.")
                                               .arg(excerpt(line.fields[1])),
                                  .line = m_line});
    }

    /// A wagon's line that is damaged must give a fault, while a page's heading or a note is passed over.
    [[nodiscard]] bool belongsTo(const ConsistTelegram& telegram, const TelegramLine& line) const
    {
        constexpr int kFiguresOfAWagon = 8;
        if (line.namesWagon())
            return true;
        if (m_interrupted && telegram.isComplete())
            return false;
        const auto figures =
            std::count_if(line.fields.begin(), line.fields.end(),
                          [](std::string_view field) { return parseInteger(field).has_value(); });
        return figures >= kFiguresOfAWagon || telegram.isNext(line) ||
               (figures == std::ssize(line.fields) && !telegram.isComplete());
    }

    TrafficBuilder& m_builder;
    int m_line = 0;
    std::optional<ConsistTelegram> m_telegram;
    bool m_inOtherMessage = false;
    bool m_interrupted = false; ///< other text has come since the telegram's last wagon
    RowSet m_otherText;
};

} // namespace

void readTelegrams(std::string_view text, TrafficBuilder& builder)
{
    TelegramReader(builder).read(text);
}

} // namespace hirka
