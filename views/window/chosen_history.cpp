#include "views/window/chosen_history.h"

#include "model/history/history.h"
#include "views/common/banner.h"
#include "views/common/controls.h"
#include "views/common/workspace.h"

#include <QBoxLayout>
#include <QDir>
#include <QFileInfo>
#include <QPushButton>
#include <QSettings>

namespace hirka {
namespace {

const char* const kChosenHistoryKey = "historyFile";

} // namespace

ChosenHistory::ChosenHistory(Workspace& workspace)
    : m_workspace(workspace), m_inUse(workspace.historyPath()),
      m_missing(QSettings().value(kChosenHistoryKey).toString())
{
    // The signal also tells of each new shift, which is no choice.
    connect(&workspace, &Workspace::historyChanged, this, [this] {
        if (m_workspace.historyPath() != m_inUse)
            rememberCurrent();
    });
    lookForChosen();
}

QString ChosenHistory::notice() const
{
    if (m_missing.isEmpty())
        return {};
    return tr("The history %1 was not found. Is its drive plugged in? For now, shifts are recorded in the "
              "usual "
              "history; you can merge them later.")
        .arg(QDir::toNativeSeparators(m_missing));
}

void ChosenHistory::addBanner(QBoxLayout& layout)
{
    Banner* banner = named(new Banner, "missingHistory");
    connect(named(banner->addButton(tr("Look again")), "lookForHistory"), &QPushButton::clicked, this,
            &ChosenHistory::lookForChosen);
    connect(named(banner->addButton(tr("Keep the usual one")), "keepUsualHistory"), &QPushButton::clicked,
            this, &ChosenHistory::rememberCurrent);
    layout.addWidget(banner);
    const auto showNotice = [this, banner] { banner->showMessage(notice(), Tone::Warning); };
    connect(this, &ChosenHistory::noticeChanged, banner, showNotice);
    showNotice();
}

void ChosenHistory::lookForChosen()
{
    if (!QFileInfo::exists(m_missing))
        return;
    m_workspace.setHistoryPath(std::exchange(m_missing, {}));
    emit noticeChanged();
}

void ChosenHistory::rememberCurrent()
{
    m_inUse = m_workspace.historyPath();
    // The next start may be in another folder.
    const QString path = QFileInfo(m_inUse).absoluteFilePath();
    QSettings().setValue(kChosenHistoryKey, path == defaultHistoryPath() ? QString() : path);
    m_missing.clear();
    emit noticeChanged();
}

} // namespace hirka
