#pragma once

#include "views/common/number_box.h"

namespace hirka {

struct Yard;

/// What the yard calls each of its sorting tracks, in order.
QStringList trackNames(const Yard& yard);

/// Chooses a sorting track. Its value counts from 1, and it shows and takes the station's own names.
class TrackBox : public CountBox {
public:
    explicit TrackBox(const QStringList& names, QWidget* parent = nullptr);

    void setNames(const QStringList& names);

    QValidator::State validate(QString& text, int& position) const override;
    void fixup(QString& /*text*/) const override {}

protected:
    [[nodiscard]] int valueFromText(const QString& text) const override;
    [[nodiscard]] QString textFromValue(int track) const override;

private:
    QStringList m_names;
};

} // namespace hirka
