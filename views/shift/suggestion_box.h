#pragma once

#include <QWidget>

class QLabel;
class QPushButton;

namespace hirka {

/// How much help a dialog gives.
enum class Help : std::uint8_t { None, OnRequest, AtOnce };

/// Someone's choice with its reason, and a button that follows it.
class SuggestionBox : public QWidget {
    Q_OBJECT

public:
    explicit SuggestionBox(const QString& caption, QWidget* parent = nullptr);

    /// An empty `choice` or `action` hides the choice or the button.
    void setSuggestion(const QString& choice, const QString& reason, const QString& action);
    [[nodiscard]] QPushButton* button() const { return m_button; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QLabel* m_choice;
    QLabel* m_reason;
    QPushButton* m_button;
};

} // namespace hirka
