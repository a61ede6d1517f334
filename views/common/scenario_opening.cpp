#include "views/common/scenario_opening.h"

#include "model/files/reading_notes.h"
#include "model/files/wording.h"

#include <QApplication>
#include <QFileInfo>
#include <QMessageBox>

namespace hirka {
namespace {

void tellOfTrafficFile(const ReadingNotes& notes)
{
    constexpr qsizetype kWarningsInSight = 3;
    QStringList warnings;
    for (const Fault& warning : notes.warnings)
        warnings << toQString(describe(warning));
    QStringList account;
    for (const AccountEntry& entry : notes.account)
        account << toQString(Text::tr("%1: %2").arg(accountTopicName(entry.topic)).arg(entry.words));
    const QString heading =
        toQString(Text::tr("The scenario's trains come from %1. Warnings: %2.")
                      .arg(QFileInfo(QString::fromStdString(notes.file)).fileName().toStdString())
                      .arg(warnings.size()));
    auto* const box = new QMessageBox(warnings.isEmpty() ? QMessageBox::Information : QMessageBox::Warning,
                                      toQString(Text::tr("How the file was read")),
                                      (QStringList{heading} + warnings.mid(0, kWarningsInSight)).join("\n\n"),
                                      QMessageBox::Ok, QApplication::activeWindow());
    box->setObjectName("trafficFileNotes");
    box->setTextFormat(Qt::PlainText);
    box->setDetailedText((account + warnings).join('\n'));
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setModal(false);
    box->show();
}

} // namespace

Scenario readScenarioAndTell(const QString& path)
{
    std::vector<ReadingNotes> notes;
    Scenario scenario = readScenario(path, notes);
    for (const ReadingNotes& read : notes)
        QMetaObject::invokeMethod(
            QCoreApplication::instance(), [read] { tellOfTrafficFile(read); }, Qt::QueuedConnection);
    return scenario;
}

} // namespace hirka
