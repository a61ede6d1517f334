#pragma once

#include "views/common/icons.h"

#include <QLabel>
#include <QPushButton>
#include <QToolButton>

/// Labels and buttons in the house style. Text given here is never read as HTML.
namespace hirka {

enum class LabelRole : std::uint8_t {
    Body,
    Muted,
    Caption, ///< small and muted
    Strong,
    Heading, ///< of a section
    Title,   ///< of a screen or dialog
};

QLabel* plainLabel(const QString& text = {}, LabelRole role = LabelRole::Body, QWidget* parent = nullptr);
/// A plain label that wraps.
QLabel* paragraph(const QString& text = {}, LabelRole role = LabelRole::Body, QWidget* parent = nullptr);
void setTone(QLabel* label, Tone tone);

/// `text` made safe for a tooltip, which then wraps and keeps its line breaks.
QString plainToolTip(const QString& text);
/// Sets the tooltip and the accessible description.
void explain(QWidget* widget, const QString& text);
/// Sets the object name and the accessible name, and returns the widget.
template <typename Widget>
Widget* named(Widget* widget, const char* objectName, const QString& accessibleName = {})
{
    widget->setObjectName(objectName);
    if (!accessibleName.isEmpty())
        widget->setAccessibleName(accessibleName);
    return widget;
}
/// A user's words for a button, tab or menu, where "&" would mark a shortcut.
QString withoutMnemonic(QString text);

/// The one button of a screen that is in the accent colour.
QPushButton* primaryButton(const QString& text, QWidget* parent = nullptr);
/// A flat button with only an icon; `name` is its tooltip and accessible name.
QToolButton* iconButton(Icon which, const QString& name, QWidget* parent = nullptr);

} // namespace hirka
