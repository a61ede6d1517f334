#include "views/lessons/scenario_page.h"

#include "model/files/settings.h"
#include "model/files/wording.h"
#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/number_box.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace hirka {
namespace {

/// It lets the wheel scroll the page instead of changing a number that happens to be under it.
class PageNumberBox : public NumberBox {
protected:
    /// Without the noughts at the end: "8 h", not "8.00 h".
    [[nodiscard]] QString textFromValue(double value) const override
    {
        QString text = NumberBox::textFromValue(value);
        const QString point = locale().decimalPoint();
        while (text.contains(point) && (text.endsWith(u'0') || text.endsWith(point)))
            text.chop(1);
        return text;
    }

    void wheelEvent(QWheelEvent* event) override
    {
        if (hasFocus())
            NumberBox::wheelEvent(event);
        else
            event->ignore();
    }
};

QFormLayout* formIn(Card* card)
{
    auto* form = new QFormLayout;
    form->setHorizontalSpacing(16);
    form->setVerticalSpacing(5);
    form->setFieldGrowthPolicy(QFormLayout::ExpandingFieldsGrow);
    card->body()->addLayout(form);
    return form;
}

} // namespace

ScenarioPage::ScenarioPage(Scenario& scenario, std::function<void(ScenarioPage&)> build)
    : m_scenario(scenario), m_build(std::move(build))
{
    (new QVBoxLayout(this))->setContentsMargins({});
}

void ScenarioPage::rebuild()
{
    if (m_content != nullptr) {
        // The button that asked for this is still at work, and the old controls must write nothing more.
        for (QWidget* control : m_content->findChildren<QWidget*>())
            control->disconnect(this);
        m_content->setParent(nullptr);
        m_content->deleteLater();
    }
    m_faultPlaces.clear();
    m_content = nullptr;
    if (isVisible())
        fill();
}

void ScenarioPage::showEvent(QShowEvent* /*event*/)
{
    fill();
}

void ScenarioPage::fill()
{
    if (m_content != nullptr)
        return;
    m_content = new QWidget;
    m_column = new QVBoxLayout(m_content);
    m_column->setContentsMargins(0, 0, 4, 0);
    m_column->setSpacing(kCardGap);
    m_build(*this);
    m_column->addStretch();
    layout()->addWidget(m_content);
    m_content->show();
}

void ScenarioPage::change(const std::function<void()>& edit, bool structural)
{
    edit();
    if (structural)
        rebuild();
    emit changed();
}

bool ScenarioPage::showFault(const Fault& fault)
{
    fill();
    const FaultPlace* nearest = nullptr;
    for (const auto& each : m_faultPlaces) {
        if (fault.key.starts_with(each.key) && (nearest == nullptr || each.key.size() > nearest->key.size()))
            nearest = &each;
    }
    if (nearest == nullptr)
        return false;
    QLabel* label = nearest->label;
    // The key is a name from the file, and here the field has a caption.
    QString words = toQString(describe(fault));
    if (fault.key == nearest->key && words.startsWith(QString::fromStdString(fault.key)))
        words.replace(0, std::ssize(fault.key), QLocale().quoteString(nearest->caption));
    label->setText((label->text() + "\n⚠ " + words).trimmed());
    label->show();
    // A form that is on show shares out its height by the old number of lines, until it is asked again.
    QMetaObject::invokeMethod(label, &QWidget::updateGeometry, Qt::QueuedConnection);
    return true;
}

void ScenarioPage::clearFaults()
{
    for (const auto& each : m_faultPlaces) {
        each.label->clear();
        each.label->hide();
    }
}

QLabel* ScenarioPage::faultLabel(const std::string& key, const QString& caption)
{
    QLabel* label = named(paragraph(), ("fault:" + key).c_str());
    setTone(label, Tone::Danger);
    label->hide();
    m_faultPlaces.push_back({key, caption, label});
    return label;
}

QFormLayout* ScenarioPage::addSection(const QString& title)
{
    auto* card = new Card(title);
    m_column->addWidget(card);
    return formIn(card);
}

QFormLayout* ScenarioPage::addItem(const QString& title, const std::string& key,
                                   const std::function<void()>& remove)
{
    auto* card = new Card(title);
    QToolButton* button = named(iconButton(Icon::Remove, tr("Remove")), ("remove:" + key).c_str());
    connect(button, &QToolButton::clicked, this, [=, this] { change(remove, true); });
    card->addToHeader(button);
    m_column->addWidget(card);
    QFormLayout* form = formIn(card);
    card->body()->addWidget(faultLabel(key, title));
    return form;
}

void ScenarioPage::addNote(const QString& words)
{
    m_column->addWidget(paragraph(words, LabelRole::Muted));
}

void ScenarioPage::addButtons(const char* name, const QStringList& titles,
                              const std::function<void(int)>& pressed)
{
    auto* grid = new QGridLayout;
    for (int index = 0; index < titles.size(); ++index) {
        auto* button = new QPushButton(icon(Icon::Add), titles[index]);
        button->setObjectName(name + QString::number(index));
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [=, this, id = button->objectName()] {
            change([&] { pressed(index); }, true);
            if (auto* successor = findChild<QPushButton*>(id))
                successor->setFocus();
        });
        grid->addWidget(button, index / 2, index % 2);
    }
    grid->setColumnStretch(2, 1);
    m_column->addLayout(grid);
}

void ScenarioPage::addField(QFormLayout* form, const QString& label, QWidget* control, const std::string& key)
{
    named(control, key.c_str(), label);
    auto* cell = new QVBoxLayout;
    cell->setSpacing(2);
    const bool wide = control->sizePolicy().horizontalPolicy() == QSizePolicy::Expanding;
    cell->addWidget(control, 0, wide ? Qt::Alignment() : Qt::AlignLeft);
    if (!control->accessibleDescription().isEmpty()) {
        QLabel* help = paragraph(control->accessibleDescription(), LabelRole::Caption);
        help->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
        help->setAlignment(Qt::AlignTop);
        cell->addWidget(help);
    }
    QLabel* fault = faultLabel(key, label);
    fault->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    cell->addWidget(fault);
    QLabel* caption = paragraph(withoutMnemonic(label));
    caption->setFixedWidth(18 * fontMetrics().height());
    caption->setToolTip(control->toolTip());
    caption->setBuddy(control);
    form->addRow(caption, cell);
}

void ScenarioPage::addSetting(QFormLayout* form, const Setting& setting)
{
    const auto set = [this, &setting](double value) { setting.set(m_scenario, value); };
    QWidget* control = nullptr;
    if (setting.kind == Setting::Kind::Flag) {
        auto* box = new QCheckBox;
        box->setChecked(setting.get(m_scenario) != 0);
        connect(box, &QCheckBox::toggled, this, [=, this](bool on) { change([&] { set(on ? 1 : 0); }); });
        control = box;
    } else {
        control = numberBox(setting.get(m_scenario), setting.low, setting.high,
                            setting.kind == Setting::Kind::Whole ? 0 : 2, unitOf(setting), set);
    }
    if (!setting.help.empty())
        explain(control, toQString(setting.help));
    addField(form, toQString(setting.label), control, setting.key);
}

QString ScenarioPage::unitOf(const Setting& setting) const
{
    // The settings' own units are those of the example rates.
    return toQString(setting.unit)
        .replace(toQString(currencyName(Rates().currency)),
                 toQString(currencyName(m_scenario.rates.currency)));
}

QDoubleSpinBox* ScenarioPage::numberBox(double value, double low, double high, int decimals,
                                        const QString& unit, const std::function<void(double)>& set)
{
    constexpr int kMostDecimals = 9;
    while (decimals < kMostDecimals &&
           std::abs(QString::number(value, 'f', decimals).toDouble() - value) > std::abs(value) * 1e-4)
        ++decimals;
    auto* box = new PageNumberBox;
    box->setDecimals(decimals);
    box->setRange(std::min(low, value), std::max(high, value));
    box->setSingleStep(decimals == 0 || high - low > 10 ? 1 : 0.05);
    box->setValue(value);
    box->setSuffix(unit.isEmpty() ? unit : ' ' + unit);
    box->setFocusPolicy(Qt::StrongFocus);
    box->setFixedWidth(190);
    connect(box, &QDoubleSpinBox::valueChanged, this,
            [=, this](double chosen) { change([&] { set(chosen); }); });
    return box;
}

QPlainTextEdit* ScenarioPage::textArea(const QString& text, int lines,
                                       const std::function<void(const QString&)>& set)
{
    auto* area = new QPlainTextEdit(text);
    area->setTabChangesFocus(true);
    area->setFixedHeight(lines * area->fontMetrics().lineSpacing() + 14);
    connect(area, &QPlainTextEdit::textChanged, this,
            [=, this] { change([&] { set(area->toPlainText()); }); });
    return area;
}

QLineEdit* ScenarioPage::textBox(const QString& text, const std::function<void(const QString&)>& set)
{
    auto* box = new QLineEdit(text);
    box->setCursorPosition(0);
    connect(box, &QLineEdit::textEdited, this,
            [=, this](const QString& typed) { change([&] { set(typed); }); });
    return box;
}

} // namespace hirka
