#include "views/common/controls.h"

#include <QStyle>

#include <array>

namespace hirka {

QLabel* plainLabel(const QString& text, LabelRole role, QWidget* parent)
{
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    switch (role) {
    case LabelRole::Body:
        break;
    case LabelRole::Muted:
        label->setProperty("role", "muted");
        break;
    case LabelRole::Caption:
        label->setProperty("role", "caption");
        label->setFont(scaledFont(0.88));
        break;
    case LabelRole::Strong:
        label->setFont(scaledFont(1, QFont::DemiBold));
        break;
    case LabelRole::Heading:
        label->setFont(scaledFont(1.18, QFont::DemiBold));
        break;
    case LabelRole::Title:
        label->setFont(scaledFont(1.5, QFont::DemiBold));
        break;
    }
    return label;
}

QLabel* paragraph(const QString& text, LabelRole role, QWidget* parent)
{
    QLabel* label = plainLabel(text, role, parent);
    label->setWordWrap(true);
    return label;
}

void setTone(QLabel* label, Tone tone)
{
    const QString name = std::array{"", "accent", "good", "warning", "danger"}[static_cast<int>(tone)];
    if (label->property("tone").toString() == name)
        return;
    label->setProperty("tone", name);
    label->style()->unpolish(label);
    label->style()->polish(label);
    label->update();
}

QString plainToolTip(const QString& text)
{
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

void explain(QWidget* widget, const QString& text)
{
    widget->setToolTip(plainToolTip(text));
    widget->setAccessibleDescription(text);
}

QString withoutMnemonic(QString text)
{
    return text.replace('&', "&&");
}

QPushButton* primaryButton(const QString& text, QWidget* parent)
{
    auto* button = new QPushButton(text, parent);
    button->setProperty("role", "primary");
    return button;
}

QToolButton* iconButton(Icon which, const QString& name, QWidget* parent)
{
    auto* button = new QToolButton(parent);
    button->setIcon(icon(which));
    button->setIconSize({16, 16});
    button->setToolTip(plainToolTip(name));
    button->setAccessibleName(name);
    return button;
}

} // namespace hirka
