#pragma once

#include "model/base/parallel.h"
#include "model/base/text.h"

#include <QStringList>
#include <future>

namespace hirka::cli {

constexpr int kConsoleColumns = 100;

void writeOut(const QString& text);
void writeError(const QString& text);
/// A line on standard error.
void warn(const Text& words);
/// Broken at spaces into lines of at most `columns`.
QStringList wrapped(const QString& text, int columns);

/// While it lives, it tells on standard error how far long work has come. Quick work prints nothing.
class ConsoleProgress : public Progress {
public:
    explicit ConsoleProgress(const Text& what);
    ~ConsoleProgress();

private:
    std::promise<void> m_finished;
    std::future<void> m_watcher;
};

} // namespace hirka::cli
