#pragma once

#include "model/station/scenario.h"

#include <QWidget>

class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QVBoxLayout;

namespace hirka {

struct Setting;

/// One page of the scenario editor. Its controls write straight into the scenario.
class ScenarioPage : public QWidget {
    Q_OBJECT

public:
    /// `build` fills the page with controls when it is first needed, and again after rebuild().
    ScenarioPage(Scenario& scenario, std::function<void(ScenarioPage&)> build);

    [[nodiscard]] Scenario& scenario() const { return m_scenario; }
    /// Makes the controls anew, as a list needs when it gains or loses an item.
    void rebuild();
    /// Applies a user's change; one that is `structural` also rebuilds the page.
    void change(const std::function<void()>& edit, bool structural = false);

    /// Shows a fault beside the control whose key it has; false if that is not on this page.
    bool showFault(const Fault& fault);
    void clearFaults();

    QFormLayout* addSection(const QString& title);
    /// A card for one item of a list, whose faults have keys that start with `key`.
    QFormLayout* addItem(const QString& title, const std::string& key, const std::function<void()>& remove);
    void addNote(const QString& words);
    void addButtons(const char* name, const QStringList& titles, const std::function<void(int)>& pressed);
    /// A row, with room under it for the faults whose key starts with `key`.
    void addField(QFormLayout* form, const QString& label, QWidget* control, const std::string& key);
    void addSetting(QFormLayout* form, const Setting& setting);
    /// In the scenario's currency.
    [[nodiscard]] QString unitOf(const Setting& setting) const;

    /// A box for a number. It takes as many decimals as `value` has, and at least `decimals`.
    QDoubleSpinBox* numberBox(double value, double low, double high, int decimals, const QString& unit,
                              const std::function<void(double)>& set);
    /// For several lines of text.
    QPlainTextEdit* textArea(const QString& text, int lines, const std::function<void(const QString&)>& set);
    QLineEdit* textBox(const QString& text, const std::function<void(const QString&)>& set);

signals:
    void changed();

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct FaultPlace {
        std::string key;
        QString caption;
        QLabel* label;
    };

    void fill();
    QLabel* faultLabel(const std::string& key, const QString& caption);

    Scenario& m_scenario;
    std::function<void(ScenarioPage&)> m_build;
    QWidget* m_content = nullptr; ///< null until the page is needed
    QVBoxLayout* m_column = nullptr;
    std::vector<FaultPlace> m_faultPlaces;
};

} // namespace hirka
