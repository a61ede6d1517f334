#pragma once

#include "model/station/decision.h"

namespace hirka {

/// Whether the advisor has a view of this decision. Of any other, `judge` gives the decision itself.
inline bool isWeighed(const Request& request, const Decision& decision)
{
    using Kind = Decision::Kind;
    return request.kind == Request::Kind::Release ||
           (request.kind == Request::Kind::Park &&
            (decision.kind == Kind::Settle || decision.kind == Kind::Remove || decision.kind == Kind::GoOn));
}

} // namespace hirka
