#include "model/files/route_file.h"

#include "model/files/decoding.h"
#include "model/files/record_line.h"
#include "model/files/values.h"

#include <algorithm>
#include <map>

namespace hirka {
namespace {

std::string markerOf(std::string_view field)
{
    const std::string word = folded(field);
    if (word.empty() && field != "#" && field != "-")
        return std::string(field);
    return QString::fromStdString(word).toUpper().toStdString();
}

/// A title or header has no number where a row has its length, nor where it has its code.
bool isRouteHeading(const std::vector<std::string_view>& fields)
{
    return !parseNumber(fields[0]) && (fields.size() < 2 || !parseNumber(fields[1]));
}

RouteRow parseRouteRow(std::vector<std::string_view> fields, int line, Faults& faults)
{
    const auto number = [&](std::size_t index, Text what) {
        const std::string_view field = index < fields.size() ? fields[index] : "";
        const auto value = parseNumber(field);
        if (!value)
            faults.add(notANumber(std::move(what), field, line));
        return value.value_or(0);
    };
    RouteRow row{.lengthM = number(0, Text::tr("Length")), .code = number(1, Text::tr("Code")), .line = line};
    std::size_t next = 2;
    if (next < fields.size() && !parseNumber(fields[next]))
        row.marker = markerOf(fields[next++]);
    if (next == 3)
        joinThousands(fields, next);
    if (next < fields.size())
        row.profileValue = number(next++, Text::tr("Profile value"));
    if (next < fields.size())
        faults.add(
            {.cause = Text::tr("“%1” is one field too many.").arg(excerpt(fields[next])),
             .remedy = Text::tr("A row is length, code, marker and profile value. Begin a comment with *."),
             .line = line});
    return row;
}

std::vector<RouteRow> parseRouteRows(const std::vector<std::string_view>& lines, Faults& faults)
{
    std::vector<RouteRow> rows;
    for (int index = 0; index < std::ssize(lines); ++index) {
        const RecordLine record = splitRecordLine(lines[index]);
        if (record.fields.empty() || (rows.empty() && isRouteHeading(record.fields)))
            continue;
        if (std::ssize(rows) == kMaxRouteRows)
            throw InputError(Text::tr("The file has more than the limit of %1 rows.").arg(kMaxRouteRows),
                             Text::tr("Check that it is the right file, or split it."));
        rows.push_back(parseRouteRow(record.fields, index + 1, faults));
    }
    return rows;
}

std::string formatRouteRow(const RouteRow& row)
{
    const auto column = [](const std::string& text, int width) {
        return QByteArray::fromStdString(text).rightJustified(width).toStdString();
    };
    std::string text = column(exactNumber(row.lengthM, 3), 10) + ' ' + column(exactNumber(row.code), 3);
    if (!row.marker.empty() || row.profileValue)
        text += "  " + (row.marker.empty() ? "#" : row.marker);
    if (row.profileValue)
        text += ' ' + column(exactNumber(*row.profileValue, 2), 12 - std::max(1, int(row.marker.size())));
    return text;
}

/// The file that rows were read from. It hands out its other lines as the rows pass them.
class OriginalRoute {
public:
    explicit OriginalRoute(const QByteArray& bytes) : m_text(decode(bytes).text), m_lines(splitLines(m_text))
    {
        Faults ignored;
        for (const RouteRow& row : parseRouteRows(m_lines, ignored))
            m_rows[row.line] = row;
    }

    [[nodiscard]] int firstRowLine() const { return m_rows.empty() ? endLine() : m_rows.begin()->first; }
    [[nodiscard]] int endLine() const { return static_cast<int>(m_lines.size()) + 1; }

    std::string commentsBefore(int line)
    {
        std::string text;
        for (; m_nextLine < std::min(line, endLine()); ++m_nextLine) {
            if (!m_rows.contains(m_nextLine))
                text.append(m_lines[m_nextLine - 1]) += '\n';
        }
        return text;
    }

    [[nodiscard]] std::string textOf(const RouteRow& row) const
    {
        const auto old = m_rows.find(row.line);
        if (old == m_rows.end())
            return formatRouteRow(row);
        const std::string_view line = m_lines[row.line - 1];
        if (old->second == row)
            return std::string(line);
        const std::string comment(splitRecordLine(line).comment);
        return formatRouteRow(row) + (comment.empty() ? "" : "  " + comment);
    }

private:
    std::string m_text;
    std::vector<std::string_view> m_lines;
    std::map<int, RouteRow> m_rows;
    int m_nextLine = 1;
};

} // namespace

Route parseRoute(const InputFile& file)
{
    return namingFile(file.name, [&] {
        const std::string text = decode(file.bytes).text;
        Faults faults;
        std::vector<RouteRow> rows = parseRouteRows(splitLines(text), faults);
        faults.throwIfAny();
        if (rows.empty())
            throw InputError(
                Text::tr("The file holds no route."),
                Text::tr("A row is length, code, marker and profile value. Begin a comment with *."));
        return Route(std::move(rows));
    });
}

Route readRoute(const QString& path)
{
    return parseRoute(readFile(path, kMaxSmallFileBytes));
}

QByteArray routeText(const std::vector<RouteRow>& rows, const QByteArray& original)
{
    OriginalRoute old(original);
    std::string text = old.commentsBefore(old.firstRowLine());
    for (const RouteRow& row : rows) {
        text += old.commentsBefore(row.line);
        text += old.textOf(row) + '\n';
    }
    QByteArray bytes = QByteArray::fromStdString(text + old.commentsBefore(old.endLine()));
    return original.contains("\r\n") ? bytes.replace('\n', "\r\n") : bytes;
}

void writeRoute(const QString& path, const std::vector<RouteRow>& rows, const QByteArray& original)
{
    saveAtomically(path, routeText(rows, original));
}

} // namespace hirka
