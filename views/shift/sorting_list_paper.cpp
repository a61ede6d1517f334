#include "views/shift/sorting_list_paper.h"

#include "model/files/file_io.h"
#include "views/common/format.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QTextDocument>

namespace hirka {
namespace {

QString paperRow(const QStringList& cells, const QString& tag, bool shaded)
{
    QString html = shaded ? "<tr bgcolor=#eeeeee>" : "<tr>";
    for (int column = 0; column < cells.size(); ++column) {
        const bool remarks = column == SortingListPaper::Remarks;
        html += '<' + tag +
                (remarks ? " align=left width=60% style='padding-left: 12px'>" : " align=right>") +
                cells[column].toHtmlEscaped() + "</" + tag + '>';
    }
    return html + "</tr>";
}

} // namespace

SortingListPaper::SortingListPaper(const ReleasePlan& plan, const QString& caption)
    : title(ReleasePlan::tr("Sorting list of train %1").arg(QString::fromStdString(plan.train().name))),
      facts{caption, toQString(describe(Decision::releaseAt(plan.release())))},
      headers{ReleasePlan::tr("Cut"),   ReleasePlan::tr("Wagons"), ReleasePlan::tr("Mass, t"),
              ReleasePlan::tr("Track"), ReleasePlan::tr("m/s"),    ReleasePlan::tr("Remarks")}
{
    const Train& train = plan.train();
    for (int index = 0; index < plan.cutCount(); ++index) {
        const TrainCut& cut = train.cuts[index];
        rows.push_back(
            {formatNumber(index + 1), formatNumber(cut.wagonCount), formatNumber(massT(train.wagonsOf(cut))),
             QString::fromStdString(plan.station().equipment.yard.trackName(cut.track)),
             plan.placed(index) ? QString("–") : formatNumber(plan.release().cutSpeedMps(index), 2),
             plan.remarks(index)});
    }
}

void SortingListPaper::print(QPagedPaintDevice& device) const
{
    QString html = "<h2>" + title.toHtmlEscaped() + "</h2><p>" + facts.join("  ·  ").toHtmlEscaped() +
                   "</p><table width=100% cellpadding=2 cellspacing=0 style='margin: 8px 0'><thead>" +
                   paperRow(headers, "th", true) + "</thead>";
    for (int row = 0; row < rows.size(); ++row)
        html += paperRow(rows[row], "td", row % 2 == 1);
    html +=
        "</table><p><small>" +
        ReleasePlan::tr("Hirka is for training and study, and controls no real equipment.").toHtmlEscaped() +
        "</small></p>";
    QTextDocument document;
    QFont font = document.defaultFont();
    font.setPointSize(9);
    document.setDefaultFont(font);
    document.setHtml(html);
    document.print(&device);
}

void SortingListPaper::savePdf(const QString& path) const
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("Hirka");
    writer.setTitle(title);
    writer.setPageLayout(QPageLayout(QPageSize(QPageSize::A4), QPageLayout::Portrait, {}));
    print(writer);
    saveAtomically(path, buffer.data());
}

} // namespace hirka
