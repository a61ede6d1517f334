#include "tests/fuzz/parser_checks.h"

/// The environment variable HIRKA_FUZZ chooses the parser.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    using namespace hirka::test;
    static const auto target =
        std::map<QByteArray, void (*)(const QByteArray&)>{
            {"route", fuzzRoute},  {"train", fuzzTrain},   {"scenario", fuzzScenario},
            {"fuel", fuzzFuel},    {"table", fuzzTraffic}, {"telegram", fuzzTraffic},
            {"xlsx", fuzzXlsx},    {"xls", fuzzTraffic},   {"ods", fuzzOds},
            {"html", fuzzTraffic}, {"xml", fuzzTraffic},   {"standing", fuzzStanding}}
            .at(qgetenv("HIRKA_FUZZ"));
    target(QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)));
    return 0;
}
