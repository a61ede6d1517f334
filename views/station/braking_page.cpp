#include "views/common/card.h"
#include "views/common/controls.h"
#include "views/common/number_fields.h"
#include "views/common/segmented_choice.h"
#include "views/station/station_page.h"
#include "views/yard/side_view.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace hirka {
namespace {

/// The retarders of one braking position.
class BrakingCard : public Card {
public:
    using Edit = std::function<void(const std::function<void(BrakingChoice&)>&)>;

    BrakingCard(int position, const Edit& edit)
        : Card(tr("Braking position %1").arg(position + 1)), m_form(new QFormLayout),
          m_type(named(new QComboBox, "retarderType")), m_name(named(new QLineEdit, "retarderName")),
          m_count(countField("retarderCount", 1, kMaxRetardersPerPosition, 1))
    {
        setObjectName(QString("position%1").arg(position + 1));
        m_form->setVerticalSpacing(5);
        body()->addLayout(m_form);
        body()->addStretch();
        m_type->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        addRow(tr("Type", "of a retarder"), m_type);
        addRow(tr("Name"), m_name);
        addRow(tr("How many"), m_count);
        m_count->setKeyboardTracking(false);
        addNumber(edit, "energyHeight", tr("Power, m"), &RetarderType::energyHeightM, {0.01, 5, 0.05, 2});
        addNumber(edit, "entrySpeed", tr("Entry, m/s"), &RetarderType::maxEntryMps, {1, 15, 0.5, 1});
        addNumber(edit, "airVolume", tr("Air, m³"), &RetarderType::airVolumeM3, {0, 5, 0.01, 3});
        addNumber(edit, "eyeError", tr("Error by eye, m/s"), &RetarderType::eyeErrorMps, {0, 1, 0.05, 2});
        explain(m_numbers.front().box, tr("The energy height that one retarder takes from a cut."));

        connect(m_type, &QComboBox::activated, this, [this, edit] {
            edit([this](BrakingChoice& choice) { chooseType(choice, m_type->currentData().toInt()); });
        });
        connect(m_name, &QLineEdit::editingFinished, this, [this, edit] {
            if (m_name->isModified())
                edit([this](BrakingChoice& choice) {
                    choice.type.name = m_name->text().trimmed().toStdString();
                });
        });
        connect(m_count, &QSpinBox::valueChanged, this,
                [edit](int count) { edit([count](BrakingChoice& choice) { choice.retarders = count; }); });
    }

    void showChoice(const BrakingChoice& choice, bool last)
    {
        const std::vector<CatalogueRetarder>& catalogue = retarderCatalogue();
        m_type->clear();
        m_type->addItem(tr("Own type"), kOwnType);
        for (int index = 0; index < std::ssize(catalogue); ++index) {
            const RetarderType& type = catalogue[index].type;
            if (type.skates && !last)
                continue;
            m_type->addItem(type.skates ? tr("Skates") : QString::fromStdString(type.name), index);
            if (type == choice.type || (type.skates && choice.type.skates))
                m_type->setCurrentIndex(m_type->count() - 1);
        }
        m_name->setText(QString::fromStdString(choice.type.name));
        const QSignalBlocker quietCount(m_count);
        m_count->setValue(choice.retarders);
        m_form->setRowVisible(m_name, m_type->currentIndex() == 0);
        m_form->setRowVisible(m_count, !choice.type.skates);
        for (const auto& [box, member] : m_numbers) {
            const QSignalBlocker quiet(box);
            box->setValue(choice.type.*member);
            m_form->setRowVisible(box, member != (choice.type.skates ? &RetarderType::airVolumeM3
                                                                     : &RetarderType::eyeErrorMps));
        }
    }

private:
    static constexpr int kOwnType = -1;

    struct NumberRow {
        QDoubleSpinBox* box;
        double RetarderType::*member;
    };

    static void chooseType(BrakingChoice& choice, int index)
    {
        const bool hadSkates = choice.type.skates;
        if (index != kOwnType) {
            choice.type = retarderCatalogue()[index].type;
        } else {
            choice.type = hadSkates ? usualBraking(1, false).front().type : choice.type;
            choice.type.name = tr("Own type").toStdString();
        }
        if (choice.type.skates != hadSkates)
            choice.retarders = usualBraking(1, choice.type.skates).front().retarders;
    }

    void addRow(const QString& label, QWidget* control)
    {
        control->setAccessibleName(label);
        m_form->addRow(label, control);
    }

    void addNumber(const Edit& edit, const char* name, const QString& label, double RetarderType::*member,
                   const SliderRange& range)
    {
        QDoubleSpinBox* box = numberField(name, range, range.low);
        box->setKeyboardTracking(false);
        addRow(label, box);
        m_numbers.push_back({box, member});
        connect(box, &QDoubleSpinBox::valueChanged, this, [edit, member](double value) {
            edit([=](BrakingChoice& choice) { choice.type.*member = value; });
        });
    }

    QFormLayout* m_form;
    QComboBox* m_type;
    QLineEdit* m_name;
    QSpinBox* m_count;
    std::vector<NumberRow> m_numbers;
};

class BrakingPage : public StationPage {
public:
    explicit BrakingPage(StationDraft& draft)
        : StationPage(draft, {StationPart::Retarders}),
          m_positions(
              named(new SegmentedChoice({"1", "2", "3"}), "brakingPositions", tr("Braking positions")))
    {
        auto* count = new QHBoxLayout;
        count->addWidget(plainLabel(m_positions->accessibleName()));
        count->addWidget(m_positions);
        count->addWidget(paragraph(tr("The last one lies on the sorting tracks. Where those have no "
                                      "retarders, choose skates for it."),
                                   LabelRole::Muted),
                         1);
        auto* cards = new QHBoxLayout;
        for (int position = 0; position < kBrakingPositions; ++position) {
            m_cards[position] =
                new BrakingCard(position, [this, position](const std::function<void(BrakingChoice&)>& edit) {
                    change([&](std::vector<BrakingChoice>& braking) {
                        if (position < std::ssize(braking))
                            edit(braking[position]);
                    });
                });
            cards->addWidget(m_cards[position], 1);
        }
        column()->addWidget(drawingCard(tr("Side view of the hump"), new SideView), 1);
        column()->addLayout(count);
        column()->addLayout(cards);
        connect(m_positions, &SegmentedChoice::changed, this, [this](int index) {
            change([index](std::vector<BrakingChoice>& braking) {
                const BrakingChoice park = braking.back();
                braking.pop_back();
                braking.resize(index, braking.empty() ? usualBraking(2, false).front()
                                                      : BrakingChoice(braking.back()));
                braking.push_back(park);
            });
        });
    }

private:
    void change(const std::function<void(std::vector<BrakingChoice>&)>& edit)
    {
        draft().edit([&](Scenario& edited) {
            std::vector<BrakingChoice> braking = brakingOf(edited);
            edit(braking);
            setBraking(edited, braking);
            setAssumed(edited, StationPart::Retarders, false);
        });
    }

    void refresh() override
    {
        const std::vector<BrakingChoice> braking = brakingOf(station());
        m_positions->setCurrentIndex(static_cast<int>(braking.size()) - 1);
        for (int position = 0; position < kBrakingPositions; ++position) {
            m_cards[position]->setVisible(position < std::ssize(braking));
            if (position < std::ssize(braking))
                m_cards[position]->showChoice(braking[position], position + 1 == std::ssize(braking));
        }
    }

    SegmentedChoice* m_positions;
    std::array<BrakingCard*, kBrakingPositions> m_cards{};
};

} // namespace

StationPage* brakingPage(StationDraft& draft)
{
    return new BrakingPage(draft);
}

} // namespace hirka
