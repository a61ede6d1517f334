#include "model/history/shown/shown_rows.h"

#include "model/history/shown/parts.h"

namespace hirka {
namespace {

const char* partKey(ShownPart part)
{
    return std::array{"log", "breakup", "review", "lesson"}[static_cast<int>(part)];
}

void insertShown(Database& database, const QVariantList& values)
{
    database.run(
        "INSERT OR REPLACE INTO shown (session, part, position, engine, data) VALUES (?, ?, ?, ?, ?)",
        values);
}

void readPart(Database& database, qint64 id, ShownPart part,
              const std::function<void(const QByteArray& data, const QString& engine)>& read)
{
    try {
        database.select("SELECT data, engine FROM shown WHERE session = ? AND part = ? ORDER BY position",
                        {id, partKey(part)}, [&](const QSqlQuery& row) {
                            read(row.value(0).toByteArray(), row.value(1).toString());
                        });
    } catch (const BrokenPart&) {
        throw UnreadableRecord::incomplete(database.path());
    }
}

} // namespace

void writeShown(Database& database, qint64 id, std::span<const ShownRow> rows)
{
    for (const ShownRow& row : rows)
        insertShown(database, {id, partKey(row.part), row.position, HIRKA_VERSION, row.data});
}

bool hasShown(Database& database, qint64 id, ShownPart part)
{
    return database.value("SELECT 1 FROM shown WHERE session = ? AND part = ?", {id, partKey(part)}).toBool();
}

void forgetShown(Database& database, qint64 id, ShownPart part)
{
    database.run("DELETE FROM shown WHERE session = ? AND part = ?", {id, partKey(part)});
}

void copyShown(Database& database, qint64 id, Database& other, qint64 otherId)
{
    for (const ShownPart part : {ShownPart::Log, ShownPart::Breakup, ShownPart::Review, ShownPart::Lesson}) {
        if (hasShown(database, id, part))
            continue;
        other.select("SELECT position, engine, data FROM shown WHERE session = ? AND part = ?",
                     {otherId, partKey(part)}, [&](const QSqlQuery& row) {
                         insertShown(database, {id, partKey(part), row.value(0), row.value(1), row.value(2)});
                     });
    }
}

ShownParts readShown(Database& database, const SessionInfo& info)
{
    ShownParts parts;
    readPart(database, info.id, ShownPart::Log, [&](const QByteArray& data, const QString& engine) {
        ShownLog& log = parts.log ? *parts.log : parts.log.emplace();
        unpackLogInto(log, data);
        log.engine = engine;
    });
    // The log of a very long shift breaks off.
    if (parts.log && (parts.log->decisions != info.decisions || parts.log->trains != info.trains))
        parts.log.reset();
    readPart(database, info.id, ShownPart::Review, [&](const QByteArray& data, const QString& engine) {
        ShownReview& review = parts.review.emplace(unpackReview(data));
        review.engine = engine;
        if (std::ssize(review.decisions) != info.decisions)
            throw BrokenPart();
    });
    readPart(database, info.id, ShownPart::Lesson,
             [&](const QByteArray& data, const QString&) { parts.lesson = unpackLesson(data); });
    return parts;
}

std::optional<ShownBreakup> readBreakup(Database& database, qint64 id, int train, const Yard& yard)
{
    const QVariant data =
        database.value("SELECT data FROM shown WHERE session = ? AND part = ? AND position = ?",
                       {id, partKey(ShownPart::Breakup), train});
    try {
        return data.isNull() ? std::nullopt : std::optional(unpackBreakup(data.toByteArray(), yard));
    } catch (const BrokenPart&) {
        throw UnreadableRecord::incomplete(database.path());
    }
}

} // namespace hirka
