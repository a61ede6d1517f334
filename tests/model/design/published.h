#pragma once

#include "model/design/checklist.h"
#include "model/files/built_in.h"

#include <algorithm>

namespace hirka::test {

inline const Route& mainHump()
{
    return *defaultScenario().equipment.yard.routes.main;
}

inline std::vector<std::string> brokenRules(const Route& route, const DesignBrief& brief = {})
{
    std::vector<std::string> keys;
    for (const RuleCheck& check : checkNorms(route, brief)) {
        if (!check.met())
            keys.emplace_back(ruleKey(check.rule));
    }
    return keys;
}

inline RuleCheck checkOf(Rule rule, const Route& route, const DesignBrief& brief = {})
{
    const std::vector<RuleCheck> checks = checkNorms(route, brief);
    return *std::find_if(checks.begin(), checks.end(),
                         [&](const RuleCheck& check) { return check.rule == rule; });
}

} // namespace hirka::test
