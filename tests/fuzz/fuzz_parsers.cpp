// libFuzzer targets, chosen by HIRKA_FUZZ. A parser may refuse its input with InputError; anything
// else that it throws is a finding, and so is a result that the model refuses or that does not read back.
#include "model/files/built_in.h"
#include "model/files/flow_statistics.h"
#include "model/files/fuel_file.h"
#include "model/files/route_file.h"
#include "model/files/scenario_file.h"
#include "model/files/train_file.h"
#include "tests/model/files/xlsx_maker.h"

#include <stdexcept>

namespace hirka {
namespace {

template <typename Parse>
auto accepted(const Parse& parse) -> std::optional<decltype(parse())>
{
    try {
        return parse();
    } catch (const InputError&) {
        return {};
    }
}

void expect(bool holds, const char* what)
{
    if (!holds)
        throw std::logic_error(what);
}

void fuzzRoute(const QByteArray& bytes)
{
    if (const auto route = accepted([&] { return parseRoute({bytes}); })) {
        expect(parseRoute({routeText(route->rows())}) == *route, "the route changed in saving");
        expect(parseRoute({routeText(route->rows(), bytes)}) == *route,
               "the route changed among its comments");
    }
}

void fuzzTrain(const QByteArray& bytes)
{
    if (const auto train = accepted([&] { return parseTrain({bytes}); })) {
        expect(trainFaults(*train, kMaxTracks).empty(), "a faulty train was accepted");
        expect(parseTrain({trainText(*train)}) == *train, "the train changed in saving");
    }
}

void fuzzScenario(const QByteArray& bytes)
{
    if (const auto scenario = accepted([&] { return parseScenario({bytes}); }))
        expect(parseScenario({scenarioText(*scenario)}) == *scenario, "the scenario changed in saving");
}

void fuzzFuel(const QByteArray& bytes)
{
    if (const auto read = accepted([&] { return parseFuelMeasurements({bytes}); })) {
        for (const FuelColumn& model : read->models)
            expect(model.kg.size() == read->trains.size(), "a model's column is ragged");
    }
}

void fuzzTraffic(const QByteArray& bytes)
{
    const RecordedTraffic traffic = inspectTraffic({bytes}, defaultScenario());
    expect(!traffic.trains.empty() || !traffic.faults.empty(), "nothing was read, and nothing said");
    for (const RecordedTrain& recorded : traffic.trains)
        expect(recorded.train.wagons.empty() || trainFaults(recorded.train, 30).empty(),
               "a faulty train was accepted");
    expect(withTrafficLike(defaultScenario(), traffic.trains).faults().empty(),
           "the fitted scenario is faulty");
}

/// A changed archive only fails its checksum, so the input is the XML: a sheet, a zero byte, the strings.
void fuzzXlsx(const QByteArray& bytes)
{
    const QList<QByteArray> parts = bytes.split('\0');
    fuzzTraffic(test::xlsxOf(parts.front(), parts.value(1, "<sst/>"), 0));
}

} // namespace
} // namespace hirka

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    using namespace hirka;
    static const auto target =
        std::map<QByteArray, void (*)(const QByteArray&)>{
            {"route", fuzzRoute},   {"train", fuzzTrain},      {"scenario", fuzzScenario}, {"fuel", fuzzFuel},
            {"table", fuzzTraffic}, {"telegram", fuzzTraffic}, {"xlsx", fuzzXlsx}}
            .at(qgetenv("HIRKA_FUZZ"));
    target(QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)));
    return 0;
}
