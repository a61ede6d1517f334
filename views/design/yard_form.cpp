#include "views/design/yard_form.h"

#include "views/common/controls.h"
#include "views/common/number_box.h"
#include "views/common/track_box.h"
#include "views/design/cells.h"

#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QRegularExpression>
#include <QSpinBox>

namespace hirka {
namespace {

QSpinBox* wholeNumber(const char* name, const QString& accessibleName, int low, int high)
{
    auto* box = named(new CountBox, name, accessibleName);
    box->setRange(low, high);
    box->setKeyboardTracking(false);
    return box;
}

std::vector<int> typedBundles(const QString& text)
{
    static const QRegularExpression separators("[\\s,;+]+");
    std::vector<int> bundles;
    int tracks = 0;
    for (const QString& word : text.split(separators, Qt::SkipEmptyParts)) {
        bundles.push_back(std::clamp(word.toInt(), 0, kMaxTracks + 1));
        tracks += bundles.back();
    }
    if (tracks < 2 || tracks > kMaxTracks || std::find(bundles.begin(), bundles.end(), 0) != bundles.end())
        throw InputError(
            Text::tr("A yard has from 2 to %1 tracks, and at least one in each bundle.").arg(kMaxTracks));
    return bundles;
}

} // namespace

YardForm::YardForm(DesignDocument& document, QWidget* parent)
    : QWidget(parent), m_document(document),
      m_tracks(wholeNumber("tracks", tr("Sorting tracks"), 2, kMaxTracks)),
      m_bundles(named(new QLineEdit, "bundles", tr("Bundles"))),
      m_length(wholeNumber("trackLength", tr("Track length, m"), 100, 5000)),
      m_ownTrack(named(new TrackBox({}), "ownTrack", tr("Track"))),
      m_ownRoute(named(new QPushButton, "ownRoute")),
      m_retarders(editableTable(
          {tr("Retarder"), tr("Power, m"), tr("Entry, m/s"), tr("Air, m³")}, 1,
          [this](int row, int column, const QString& text) { editRetarder(row, column, text); }))
{
    explain(m_bundles,
            tr("The number of tracks in each bundle, in order. A bundle shares braking position 2."));
    explain(m_ownRoute, tr("A track's own route starts as a copy of the common one. Choose it in the list of "
                           "routes to edit it."));
    named(m_retarders, "retarderTable", tr("Retarders"));
    explainColumn(m_retarders, 0, tr("The type of retarder at each braking position."));
    explainColumn(m_retarders, 1, tr("The energy height that one retarder takes from a cut."));
    explainColumn(m_retarders, 2, tr("The highest speed at which a cut may enter it."));
    explainColumn(m_retarders, 3, tr("The volume of its air cylinders."));
    m_retarders->verticalHeader()->show();

    auto* own = new QHBoxLayout;
    own->addWidget(m_ownTrack);
    own->addWidget(m_ownRoute, 1);
    auto* form = new QFormLayout;
    form->setVerticalSpacing(4);
    form->addRow(m_tracks->accessibleName(), m_tracks);
    form->addRow(m_bundles->accessibleName(), m_bundles);
    form->addRow(m_length->accessibleName(), m_length);
    form->addRow(m_ownTrack->accessibleName(), own);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(16);
    layout->addLayout(form, 4);
    layout->addWidget(m_retarders, 5);

    connect(m_tracks, &QSpinBox::valueChanged, this,
            [this](int tracks) { setBundles([=] { return evenBundles(tracks); }); });
    connect(m_bundles, &QLineEdit::editingFinished, this, [this] {
        if (m_bundles->isModified())
            setBundles([this] { return typedBundles(m_bundles->text()); });
    });
    connect(m_length, &QSpinBox::valueChanged, this, [this](int metres) {
        m_document.editYard([=](Equipment& equipment, RouteSlot&) { equipment.yard.trackLengthM = metres; });
    });
    m_ownTrack->setKeyboardTracking(false);
    connect(m_ownTrack, &QSpinBox::valueChanged, this, &YardForm::fill);
    connect(m_ownRoute, &QPushButton::clicked, this, &YardForm::toggleOwnRoute);
    connect(&document, &DesignDocument::changed, this, &YardForm::fill);
    fill();
}

void YardForm::fill()
{
    const Yard& yard = m_document.equipment().yard;
    const QSignalBlocker quietTracks(m_tracks);
    const QSignalBlocker quietLength(m_length);
    const QSignalBlocker quietOwn(m_ownTrack);
    m_tracks->setValue(yard.trackCount());
    m_tracks->setEnabled(yard.switches.empty());
    m_bundles->setEnabled(yard.switches.empty());
    explain(m_tracks, yard.switches.empty()
                          ? QString()
                          : tr("Tracks and their switches are changed on the Station screen."));
    m_length->setValue(static_cast<int>(yard.trackLengthM));
    m_ownTrack->setNames(trackNames(yard));
    m_ownRoute->setText(yard.ownRoutes.contains(m_ownTrack->value()) ? tr("Remove its own route")
                                                                     : tr("Give it its own route"));
    QStringList sizes;
    for (const int tracks : yard.bundles)
        sizes << QString::number(tracks);
    m_bundles->setText(sizes.join(", "));
    m_retarders->setRowCount(std::min(yard.brakingPositions(), kBrakingPositions));
    for (int row = 0; row < m_retarders->rowCount(); ++row) {
        const RetarderType& type = m_document.equipment().retarders.types[row];
        setCell(m_retarders, row, 0, QString::fromStdString(type.name), true);
        setCell(m_retarders, row, 1, cellNumber(type.energyHeightM, 2), true);
        setCell(m_retarders, row, 2, cellNumber(type.maxEntryMps, 1), true);
        setCell(m_retarders, row, 3, cellNumber(type.airVolumeM3, 3), true);
    }
}

void YardForm::setBundles(const std::function<std::vector<int>()>& read)
{
    m_document.editYard([&](Equipment& equipment, RouteSlot& slot) {
        Yard& yard = equipment.yard;
        yard.bundles = read();
        yard.ownRoutes.erase(yard.ownRoutes.upper_bound(yard.trackCount()), yard.ownRoutes.end());
        yard.ownTracks.erase(yard.ownTracks.upper_bound(yard.trackCount()), yard.ownTracks.end());
        std::erase_if(equipment.retarders.ownTypes,
                      [&](const OwnRetarder& own) { return own.place.track > yard.trackCount(); });
        if (slot.track > yard.trackCount())
            slot = {};
    });
}

void YardForm::editRetarder(int row, int column, const QString& text)
{
    m_document.editYard([&](Equipment& equipment, RouteSlot&) {
        RetarderType& type = equipment.retarders.types[row];
        if (column == 0)
            type.name = text.toStdString();
        else
            *std::array{&type.energyHeightM, &type.maxEntryMps, &type.airVolumeM3}[column - 1] =
                typedNumber(text);
    });
}

void YardForm::toggleOwnRoute()
{
    m_document.editYard([track = m_ownTrack->value()](Equipment& equipment, RouteSlot& slot) {
        Yard& yard = equipment.yard;
        slot = {};
        if (yard.ownRoutes.erase(track) == 0) {
            yard.ownRoutes[track] = yard.routes;
            slot.track = track;
        }
    });
}

} // namespace hirka
