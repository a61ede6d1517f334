#include "views/design/brief_dialog.h"

#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/format.h"
#include "views/common/number_box.h"
#include "views/common/number_slider.h"
#include "views/common/weather_controls.h"

#include <QDoubleSpinBox>

namespace hirka {

BriefDialog::BriefDialog(DesignDocument& document, QWidget* parent) : QDialog(parent), m_document(document)
{
    setWindowTitle(tr("Conditions and limits"));
    auto* cards = new QHBoxLayout;
    cards->addWidget(buildConditions());
    cards->addWidget(buildLimits());
    auto* restore = named(new QPushButton(tr("Restore the defaults")), "restoreDefaults");
    restore->setAutoDefault(false);
    connect(restore, &QPushButton::clicked, this, [this] { change([](DesignBrief& brief) { brief = {}; }); });
    QPushButton* close = primaryButton(tr("Close"));
    close->setAutoDefault(false); // Enter ends a number, and several are typed in a row
    connect(close, &QPushButton::clicked, this, &QDialog::accept);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(restore);
    buttons->addStretch();
    buttons->addWidget(close);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(cards);
    layout->addLayout(buttons);
}

void BriefDialog::change(const std::function<void(DesignBrief&)>& edit)
{
    DesignBrief brief = m_document.brief();
    edit(brief);
    m_document.setBrief(brief);
}

QWidget* BriefDialog::buildConditions()
{
    auto* card = new Card(tr("Conditions"));
    card->setMinimumWidth(300);
    auto* weather = new WeatherControls;
    weather->setWeather(m_document.brief().weather);
    connect(weather, &WeatherControls::changed, this,
            [this](const Weather& chosen) { change([&](DesignBrief& brief) { brief.weather = chosen; }); });
    connect(&m_document, &DesignDocument::changed, weather,
            [=, this] { weather->setWeather(m_document.brief().weather); });
    card->body()->addWidget(weather);
    const auto addSpeed = [&](const char* name, const QString& caption, const QString& help,
                              double DesignBrief::*speed) {
        auto* slider = named(new NumberSlider(caption, {kMinReleaseMps, kMaxReleaseMps}, tr("m/s")), name);
        explain(slider, help);
        slider->setValue(m_document.brief().*speed);
        connect(slider, &NumberSlider::changed, this,
                [=, this](double value) { change([&](DesignBrief& brief) { brief.*speed = value; }); });
        connect(&m_document, &DesignDocument::changed, slider,
                [=, this] { slider->setValue(m_document.brief().*speed); });
        card->body()->addWidget(slider);
    };
    addSpeed("releaseSpeed", tr("Release speed"),
             tr("At this speed a wagon must still reach the design point."), &DesignBrief::releaseMps);
    addSpeed("topSpeed", tr("Top release speed"), tr("At this speed the runners must still separate."),
             &DesignBrief::topReleaseMps);
    card->body()->addStretch();
    return card;
}

QWidget* BriefDialog::buildLimits()
{
    auto* grid = new QGridLayout;
    for (const Limit& limit : limits()) {
        auto* box = named(new NumberBox, limit.key, toQString(limit.name));
        const bool fine = limit.value == &Norms::dropToRetardersM;
        box->setDecimals(fine ? 3 : 1);
        box->setSingleStep(fine ? 0.01 : 1);
        box->setRange(limit.low, limit.high);
        box->setKeyboardTracking(false);
        box->setValue(m_document.brief().norms.*limit.value);
        connect(box, &QDoubleSpinBox::valueChanged, this, [this, member = limit.value](double value) {
            change([&](DesignBrief& brief) { brief.norms.*member = value; });
        });
        connect(&m_document, &DesignDocument::changed, box, [this, box, member = limit.value] {
            const QSignalBlocker quiet(box);
            box->setValue(m_document.brief().norms.*member);
        });
        const int row = grid->rowCount();
        grid->addWidget(plainLabel(box->accessibleName()), row, 0);
        grid->addWidget(box, row, 1);
        grid->addWidget(plainLabel(toQString(limit.source), LabelRole::Caption), row, 2);
    }
    auto* card = new Card(tr("Limits"));
    card->body()->addLayout(grid);
    card->body()->addStretch();
    return card;
}

} // namespace hirka
