#pragma once

#include "model/hump/control/automatic_control.h"

namespace hirka {

/// The thesis's control. It knows each cut exactly and gives its orders early enough to cover the delays;
/// all its errors are one error of the exit speed.
class IdealControl final : public AutomaticControl {
public:
    using AutomaticControl::AutomaticControl;

    [[nodiscard]] Actuation actuation() const override { return Actuation::Dose; }
    Commands enter(const Reading& reading) override;
    void joined(const Reading& reading) override;

private:
    [[nodiscard]] Commands space(const Reading& reading) const;
    Commands aim(const Reading& reading);
    [[nodiscard]] int stageFor(const Reading& reading, double heightM) const;
    [[nodiscard]] double exitErrorMps(const Reading& reading) const;
};

} // namespace hirka
