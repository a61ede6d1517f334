#include "views/desk/position_panel.h"

#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/table.h"
#include "views/desk/speed_gauge.h"
#include "views/desk/stage_button.h"
#include "views/yard/wagon_look.h"

#include <QHeaderView>
#include <QPainter>

namespace hirka {
namespace {

constexpr int kLaneRows = 4;

/// The locomotive has yet to shunt, through these very retarders, before the cut is let go.
bool waitsForLocomotive(const Desk& desk, int cut)
{
    const BreakupResult& result = desk.result();
    return std::any_of(result.interruptions.begin(), result.interruptions.end(),
                       [&](const Interruption& work) {
                           return work.startS < result.cuts[cut].releaseS &&
                                  desk.timeS() < work.startS + totalSeconds(work.operations);
                       });
}

} // namespace

PositionPanel::PositionPanel(int position, const QString& keys, QWidget* parent)
    : Card(tr("Position %1").arg(position + 1), parent), m_position(position),
      m_about(named(plainLabel({}, LabelRole::Strong), "about")),
      m_cue(named(plainLabel({}, LabelRole::Heading), "cue")), m_gauge(new SpeedGauge),
      m_table(named(readOnlyTable({tr("Cut"), tr("Mass, t"), tr("Stage"), tr("Speed", "over a narrow column"),
                                   tr("Exit", "the speed of leaving")},
                                  1, -1),
                    "lane", tr("Next cuts")))
{
    setObjectName(QStringLiteral("position%1").arg(position + 1));
    auto* lever = new QHBoxLayout;
    lever->setSpacing(3);
    for (int stage = 0; stage <= kTopStage; ++stage) {
        m_buttons[stage] = new StageButton(stage, keys[stage]);
        lever->addWidget(m_buttons[stage]);
        connect(m_buttons[stage], &QAbstractButton::pressed, this,
                [this, stage] { emit stagePressed(stage); });
    }
    for (QLabel* label : {m_about, m_cue})
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    const QStringList help{tr("Click a cut, or press Up or Down, to take it in hand."),
                           {},
                           tr("The highest stage that its lightest axle allows."),
                           tr("Its speed now, m/s."),
                           tr("The recommended exit speed, m/s.")};
    for (int column = 0; column < help.size(); ++column)
        m_table->horizontalHeaderItem(column)->setToolTip(plainToolTip(help[column]));
    m_table->horizontalHeader()->setFont(scaledFont(0.85));
    m_table->setFocusPolicy(Qt::NoFocus);
    m_table->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_table->verticalHeader()->setMinimumSectionSize(1);
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    for (int row = 0; row < kLaneRows; ++row)
        appendRow(m_table, QStringList(help.size()));
    m_table->setFixedHeight(m_table->verticalHeader()->length() + fontMetrics().height() + 13);
    connect(m_table, &QTableWidget::cellPressed, this, [this](int row) {
        if (row < std::ssize(m_lane))
            takeCut(m_lane[row]);
    });

    body()->setSpacing(4);
    body()->addWidget(m_about);
    body()->addWidget(m_gauge);
    body()->addWidget(m_cue);
    body()->addLayout(lever);
    body()->addWidget(m_table);
}

void PositionPanel::reset()
{
    m_takenCut.reset();
    m_adviceKey = {-1};
}

void PositionPanel::showDesk(const Desk& desk, bool advising)
{
    m_lane = desk.lane(m_position);
    m_lane.resize(std::min<std::size_t>(m_lane.size(), kLaneRows));
    if (m_takenCut && std::count(m_lane.begin(), m_lane.end(), *m_takenCut) == 0)
        m_takenCut.reset();
    m_cut = m_takenCut ? m_takenCut : desk.cutInHand(m_position);
    showLane(desk);
    for (StageButton* button : m_buttons)
        button->setEnabled(m_cut.has_value());
    if (m_cut) {
        showCut(desk, *m_cut, advising);
        return;
    }
    setNote({});
    m_about->setText(tr("Every cut has passed."));
    m_cue->clear();
    m_gauge->setReading({});
    for (StageButton* button : m_buttons)
        button->setLook({});
}

int PositionPanel::adviceFor(const Desk& desk, int cut)
{
    if (desk.task().equipment.instruments.inUse)
        return desk.advisedStage(m_position, cut);
    const BrakingPass& pass = desk.pass(m_position, cut);
    if (!JudgedPass::needsBraking(pass.exitMps, pass.wantedMps))
        return 0;
    const std::array key{cut, static_cast<int>(desk.task().options.control.commands.size()),
                         static_cast<int>(2 * desk.timeS())};
    if (std::exchange(m_adviceKey, key) != key)
        m_advice = desk.advisedStage(m_position, cut);
    return m_advice;
}

void PositionPanel::showCut(const Desk& desk, int cut, bool advising)
{
    const CutResult& about = desk.result().cuts[cut];
    const BrakingPass pass = desk.pass(m_position, cut);
    const double toEntryS = pass.entryS - desk.timeS();
    setNote(toEntryS > 0 ? tr("the cut arrives in %1")
                               .arg(toEntryS < 60 ? formatSeconds(toEntryS) : formatDuration(toEntryS))
                         : tr("the cut is in the retarders"));
    m_about->setText(QStringList{tr("Cut %1").arg(cut + 1), tr("%n wagon(s)", nullptr, about.wagons),
                                 formatMass(about.massT),
                                 tr("track %1").arg(trackName(desk.task().equipment.yard, about.track))}
                         .join(" · "));

    SpeedReading reading{.speedMps = desk.speedMps(cut), .wantedMps = pass.wantedMps};
    int advised = 0;
    if (advising) {
        reading.forecastMps = desk.forecastExitMps(m_position, cut);
        advised = adviceFor(desk, cut);
    }
    m_gauge->setReading(reading);
    const int set = desk.stage(m_position, cut);
    const bool free = desk.retardersFreeS(m_position, cut) <= desk.timeS() && !waitsForLocomotive(desk, cut);
    for (int stage = 0; stage <= kTopStage; ++stage)
        m_buttons[stage]->setLook({.on = stage == set,
                                   .advised = advising && free && stage == advised && (set > 0 || stage > 0),
                                   .tooHigh = advising && stage > about.highestStage});
    showCue(desk, cut, advised, advising);
}

void PositionPanel::showCue(const Desk& desk, int cut, int advisedStage, bool advising)
{
    const int set = desk.stage(m_position, cut);
    const auto cue = [this](const QString& words, Tone tone) {
        m_cue->setText(words);
        setTone(m_cue, tone);
    };
    if (!advising)
        cue(set > 0 ? tr("Stage %1").arg(stageNumeral(set)) : tr("Released", "the retarders are open"),
            Tone::Neutral);
    else if (set > desk.result().cuts[cut].highestStage)
        cue(tr("Too high for this cut!"), Tone::Danger);
    else if (waitsForLocomotive(desk, cut))
        cue(tr("Wait for the locomotive"), Tone::Neutral);
    else if (desk.retardersFreeS(m_position, cut) > desk.timeS())
        cue(tr("Wait for the cut ahead"), Tone::Neutral);
    else if (advisedStage == 0)
        cue(set > 0 ? tr("Release now!") : tr("Let it roll"), set > 0 ? Tone::Good : Tone::Neutral);
    else if (set >= advisedStage)
        cue(tr("Keep braking"), Tone::Accent);
    else
        cue(tr("Brake at stage %1").arg(stageNumeral(advisedStage)), Tone::Warning);
}

void PositionPanel::showLane(const Desk& desk)
{
    for (int row = 0; row < kLaneRows; ++row) {
        QStringList cells(m_table->columnCount());
        if (row < std::ssize(m_lane)) {
            const int cut = m_lane[row];
            const CutResult& about = desk.result().cuts[cut];
            cells = {formatNumber(cut + 1), formatNumber(about.massT),
                     about.highestStage > 0 ? "≤ " + stageNumeral(about.highestStage) : QStringLiteral("–"),
                     formatNumber(desk.speedMps(cut), 1),
                     formatNumber(desk.pass(m_position, cut).wantedMps, 1)};
            if (cut == m_cut)
                m_table->selectRow(row);
        }
        for (int column = 0; column < cells.size(); ++column)
            m_table->item(row, column)->setText(cells[column]);
    }
    if (!m_cut)
        m_table->clearSelection();
}

void PositionPanel::stepCut(int places)
{
    const auto row = std::find(m_lane.begin(), m_lane.end(), m_cut) - m_lane.begin() + places;
    if (row >= 0 && row < std::ssize(m_lane))
        takeCut(m_lane[row]);
}

void PositionPanel::takeCut(int cut)
{
    if (std::count(m_lane.begin(), m_lane.end(), cut) == 0)
        return;
    m_cut = m_takenCut = cut;
    emit cutTaken();
}

void PositionPanel::setChosen(bool chosen)
{
    m_chosen = chosen;
    for (StageButton* button : m_buttons)
        button->setChosen(chosen);
    update();
}

void PositionPanel::paintEvent(QPaintEvent* event)
{
    Card::paintEvent(event);
    if (!m_chosen)
        return;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colours().accent, 2));
    painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 8, 8);
}

} // namespace hirka
