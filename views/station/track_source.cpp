#include "views/station/track_source.h"

#include "model/files/wording.h"
#include "views/common/banner.h"
#include "views/common/controls.h"
#include "views/common/file_dialogs.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>

namespace hirka {

TrackSource::TrackSource(QWidget* parent) : QWidget(parent), m_account(named(new Banner, "trackAccount"))
{
    auto* pasteButton = named(new QPushButton(icon(Icon::Import), tr("Paste the tracks")), "pasteTracks");
    explain(pasteButton,
            tr("Copy the table in a spreadsheet first: a row for each track, with its name, length in "
               "metres, bundle, destination and station codes. It takes the place of all the tracks."));
    auto* openButton = named(new QPushButton(icon(Icon::Open), tr("From a file…")), "openTracks");
    m_account->addCloseButton();
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(pasteButton);
    buttons->addWidget(openButton);
    buttons->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(buttons);
    layout->addWidget(m_account);

    connect(pasteButton, &QPushButton::clicked, this, &TrackSource::paste);
    connect(openButton, &QPushButton::clicked, this, [this] {
        const QString path =
            chooseFileToOpen(this, FileKind::Measurements, tr("Open a table of tracks"),
                             tr("Tables (*.xlsx *.xls *.ods *.csv *.tsv *.txt);;All files (*)"));
        if (!path.isEmpty())
            open(path);
    });
    connect(&m_reader, &TaskRunner::failed, this, [this](const QString& words) {
        constexpr int kMostFaults = 4;
        QStringList lines = words.split('\n');
        if (lines.size() > kMostFaults)
            lines = lines.first(kMostFaults) << "…";
        m_account->showError(lines.join('\n'));
    });
}

void TrackSource::paste()
{
    const QString text = QGuiApplication::clipboard()->text();
    if (text.trimmed().isEmpty())
        m_account->showError(tr("The clipboard holds no table. Copy the tracks in a spreadsheet first."));
    else
        take([text] { return InputFile{text.toUtf8()}; });
}

void TrackSource::open(const QString& path)
{
    take([path] { return readFile(path, kMaxSmallFileBytes); });
}

void TrackSource::clear()
{
    m_account->clear();
}

void TrackSource::take(const std::function<InputFile()>& file)
{
    m_reader.run([file](Progress&) { return parseTrackTable(file()); },
                 [this](const TrackTable& table) {
                     QStringList lines{tr("%n track(s) read.", nullptr, static_cast<int>(table.rows.size()))};
                     Tone tone = Tone::Good;
                     for (const AccountEntry& entry : table.account) {
                         lines << toQString(accountTopicName(entry.topic)) + ": " + toQString(entry.words);
                         tone = entry.topic == AccountTopic::Assumed ? Tone::Warning : tone;
                     }
                     m_account->showMessage(lines.join('\n'), tone);
                     emit read(table.rows);
                 });
}

} // namespace hirka
