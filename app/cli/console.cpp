#include "app/cli/console.h"

#include "model/files/wording.h"

#include <cstdio>
#include <utility>

namespace hirka::cli {
namespace {

void writeTo(std::FILE* stream, const QString& text)
{
    const QByteArray bytes = text.toUtf8();
    std::fwrite(bytes.constData(), 1, bytes.size(), stream);
    std::fflush(stream);
}

} // namespace

void writeOut(const QString& text)
{
    writeTo(stdout, text);
}

void writeError(const QString& text)
{
    writeTo(stderr, text);
}

void warn(const Text& words)
{
    writeError(toQString(Text::tr("Warning: %1").arg(words)) + u'\n');
}

QStringList wrapped(const QString& text, int columns)
{
    QStringList lines;
    for (const QString& word : text.split(u' ', Qt::SkipEmptyParts)) {
        if (lines.empty() || lines.back().size() + 1 + word.size() > columns)
            lines << word;
        else
            lines.back() += u' ' + word;
    }
    return lines;
}

ConsoleProgress::ConsoleProgress(const Text& what)
{
    m_watcher = std::async(std::launch::async, [this, what, finished = m_finished.get_future()] {
        int toldPercent = -1;
        while (finished.wait_for(std::chrono::seconds(2)) == std::future_status::timeout) {
            const int percent = static_cast<int>(100 * fraction());
            if (std::exchange(toldPercent, percent) != percent)
                writeError(toQString(Text::tr("%1: %2 %").arg(what).arg(percent)) + u'\n');
        }
    });
}

ConsoleProgress::~ConsoleProgress()
{
    m_finished.set_value();
    m_watcher.wait();
}

} // namespace hirka::cli
