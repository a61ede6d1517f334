#pragma once

#include "model/files/track_table.h"
#include "views/common/task_runner.h"

#include <QWidget>

namespace hirka {

class Banner;

/// Takes a table of tracks from the clipboard or a file, and tells how it was read or why it was not.
class TrackSource : public QWidget {
    Q_OBJECT

public:
    explicit TrackSource(QWidget* parent = nullptr);

    void paste();
    void open(const QString& path);
    /// Takes the account of the last reading away.
    void clear();

signals:
    void read(const std::vector<hirka::TrackRow>& rows);

private:
    void take(const std::function<InputFile()>& file);

    Banner* m_account;
    TaskRunner m_reader;
};

} // namespace hirka
