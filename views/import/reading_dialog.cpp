#include "views/import/reading_dialog.h"

#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/table.h"
#include "views/import/account_view.h"
#include "views/import/problem_list.h"

#include <QBoxLayout>
#include <QDialog>
#include <QFileInfo>
#include <QHeaderView>

namespace hirka {

void showReading(QWidget* parent, const ReadingNotes& notes, const std::vector<Fault>& faults)
{
    auto* const dialog = named(new QDialog(parent), "readingDialog");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(AccountView::tr("How the file was read"));
    dialog->resize(860, 520);
    auto* const layout = new QVBoxLayout(dialog);
    layout->addWidget(
        plainLabel(QFileInfo(QString::fromStdString(notes.file)).fileName(), LabelRole::Heading));
    if (!faults.empty() || !notes.warnings.empty()) {
        auto* const problems =
            named(new QTableView, "readingProblems", AccountView::tr("Faults and warnings"));
        auto* const list = new ProblemList(problems);
        list->setTraffic(std::make_shared<const RecordedTraffic>(
            RecordedTraffic{.faults = faults, .warnings = notes.warnings}));
        problems->setModel(list);
        styleTable(problems);
        problems->horizontalHeader()->setStretchLastSection(true);
        layout->addWidget(problems, 1);
    }
    auto* const account = new AccountView;
    account->showAccount(notes.account);
    layout->addWidget(account, 1);
    auto* const close = new QPushButton(AccountView::tr("Close"));
    QObject::connect(close, &QPushButton::clicked, dialog, &QDialog::accept);
    layout->addWidget(close, 0, Qt::AlignRight);
    dialog->show();
}

QString firstFaultWords(const std::vector<Fault>& faults)
{
    if (faults.empty())
        return {};
    const QString first = toQString(describe(faults.front()));
    return faults.size() == 1
               ? first
               : first + ' ' + toQString(Text::tr("Problems not listed: %1.").arg(faults.size() - 1));
}

} // namespace hirka
