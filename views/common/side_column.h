#pragma once

#include <QString>

#include <initializer_list>

class QLabel;
class QLayout;
class QWidget;

namespace hirka {

/// Gives `page` a narrow column of cards at the left, which scrolls on a low screen, and `results` beside it.
void layOutWithSideColumn(QWidget* page, std::initializer_list<QWidget*> cards, QLayout* results,
                          int widthPx = 290);

/// A small caption over a control, which takes it as its accessible name.
QLabel* addCaptioned(QLayout* layout, const QString& caption, QWidget* control, const QString& help = {});

} // namespace hirka
