#pragma once

#include "model/station/decision.h"

namespace hirka {

/// Whether the advisor has a view of this decision. Of any other, `judge` gives the decision itself.
inline bool isWeighed(const Request& request, const Decision& /*decision*/)
{
    return request.kind != Request::Kind::Signal;
}

} // namespace hirka
