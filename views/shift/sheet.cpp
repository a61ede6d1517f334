#include "views/shift/sheet.h"

#include "views/common/banner.h"
#include "views/common/controls.h"

#include <QBoxLayout>
#include <QPainter>
#include <QShortcutEvent>

namespace hirka {
namespace {

class Veil : public QWidget {
public:
    using QWidget::QWidget;

protected:
    void paintEvent(QPaintEvent*) override
    {
        QPainter(this).fillRect(rect(), withAlpha(colours().window, 0.82));
    }
};

} // namespace

Sheet::Sheet(const QString& title)
    : m_note(plainLabel({}, LabelRole::Muted)), m_footnote(paragraph({}, LabelRole::Muted)),
      m_error(named(new Banner, "sheetError")), m_body(new QVBoxLayout), m_foot(new QHBoxLayout)
{
    setWindowFlags(Qt::Widget);
    setAccessibleName(title);
    m_note->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_note->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    QLabel* heading = named(plainLabel(title, LabelRole::Title), "sheetTitle");
    heading->setMaximumWidth(560);
    auto* head = new QHBoxLayout;
    head->addWidget(heading);
    head->addWidget(m_note, 1);
    m_foot->addWidget(m_footnote, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(18, 14, 18, 14);
    layout->setSpacing(8);
    layout->addLayout(head);
    layout->addLayout(m_body, 1);
    layout->addWidget(m_error);
    layout->addLayout(m_foot);

    QPushButton* aside = addButton("putAside", tr("Look at the yard"));
    explain(aside, tr("Put this window aside (Esc). F6 brings it back."));
    connect(aside, &QPushButton::clicked, this, &Sheet::putAside);
}

void Sheet::showError(const QString& message)
{
    m_error->showError(message);
}

void Sheet::setNote(const QString& note)
{
    m_note->setText(note);
}

void Sheet::setFootnote(const QString& words)
{
    m_footnote->setText(words);
}

QPushButton* Sheet::addButton(const char* name, const QString& text, bool primary)
{
    QPushButton* button = named(primary ? primaryButton(text, this) : new QPushButton(text, this), name);
    m_foot->addWidget(button);
    button->setDefault(primary);
    return button;
}

void Sheet::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colours().accent, 1.5));
    painter.setBrush(colours().card);
    painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 9, 9);
}

void Sheet::showEvent(QShowEvent* event)
{
    QDialog::showEvent(event);
    for (QAbstractButton* button : findChildren<QAbstractButton*>()) {
        button->installEventFilter(this);
        // A click leaves the keyboard where it was, so that the arrows and Enter keep their meaning.
        if (button->focusPolicy() != Qt::NoFocus)
            button->setFocusPolicy(Qt::TabFocus);
    }
}

/// Qt would click a tenth of a second after Alt and the letter, when a quick hand has already pressed Enter
/// or chosen the next track.
bool Sheet::eventFilter(QObject* watched, QEvent* event)
{
    auto* button = qobject_cast<QAbstractButton*>(watched);
    // Qt has just passed the click's focus up to the board behind.
    if (button && event->type() == QEvent::MouseButtonPress && focusWidget())
        focusWidget()->setFocus();
    if (!button || event->type() != QEvent::Shortcut || static_cast<QShortcutEvent*>(event)->isAmbiguous())
        return QDialog::eventFilter(watched, event);
    button->click();
    return true;
}

SheetHost::SheetHost(QWidget* content, QWidget* parent)
    : QWidget(parent), m_content(content), m_veil(new Veil(this))
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(content);
    m_veil->hide();
}

void SheetHost::setSheet(Sheet* sheet)
{
    if (m_sheet) {
        // It may be in the middle of a click.
        m_sheet->hide();
        m_sheet->setObjectName({});
        m_sheet->deleteLater();
    }
    m_sheet = sheet;
    if (sheet)
        sheet->setParent(this);
}

void SheetHost::setSheetShown(bool shown)
{
    const bool covered = shown && m_sheet;
    m_veil->setVisible(covered);
    m_content->setEnabled(!covered);
    if (!m_sheet)
        return;
    place();
    m_sheet->setVisible(covered);
    if (covered) {
        m_veil->raise();
        m_sheet->raise();
    }
}

void SheetHost::place()
{
    m_veil->setGeometry(rect());
    if (!m_sheet)
        return;
    QRect box({}, m_sheet->sizeHint().expandedTo(m_sheet->minimumSizeHint()).boundedTo(size()));
    box.moveCenter(rect().center());
    m_sheet->setGeometry(box);
}

void SheetHost::resizeEvent(QResizeEvent*)
{
    place();
}

} // namespace hirka
