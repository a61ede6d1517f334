#pragma once

#include "model/files/built_in.h"
#include "model/files/flow_statistics.h"
#include "model/files/fuel_file.h"
#include "model/files/route_file.h"
#include "model/files/scenario_file.h"
#include "model/files/standing_file.h"
#include "model/files/train_file.h"
#include "model/station/standing.h"
#include "tests/model/files/xlsx_maker.h"

#include <stdexcept>

/// A parser may refuse its input with InputError. Anything else that these throw is a finding, and so
/// is a result that the model refuses or that does not read back.
namespace hirka::test {

template <typename Parse>
auto accepted(const Parse& parse) -> std::optional<decltype(parse())>
{
    try {
        return parse();
    } catch (const InputError&) {
        return {};
    }
}

inline void expect(bool holds, const char* what)
{
    if (!holds)
        throw std::logic_error(what);
}

inline void fuzzRoute(const QByteArray& bytes)
{
    if (const auto route = accepted([&] { return parseRoute({bytes}); })) {
        expect(parseRoute({routeText(route->rows())}) == *route, "the route changed in saving");
        expect(parseRoute({routeText(route->rows(), bytes)}) == *route,
               "the route changed among its comments");
    }
}

inline void fuzzTrain(const QByteArray& bytes)
{
    if (const auto train = accepted([&] { return parseTrain({bytes}); })) {
        expect(trainFaults(*train, kMaxTracks).empty(), "a faulty train was accepted");
        expect(parseTrain({trainText(*train)}) == *train, "the train changed in saving");
    }
}

inline void fuzzStanding(const QByteArray& bytes)
{
    const StandingTable table = inspectStanding({bytes}, defaultScenario());
    std::vector<Fault> warnings;
    if (table.faults.empty())
        expect(
            standingFaults(withStanding(defaultScenario(), table.at(defaultScenario().startClockS, warnings)))
                .empty(),
            "a park that cannot be true was accepted");
}

inline void fuzzScenario(const QByteArray& bytes)
{
    if (const auto scenario = accepted([&] { return parseScenario({bytes}); }))
        expect(parseScenario({scenarioText(*scenario)}) == *scenario, "the scenario changed in saving");
}

inline void fuzzFuel(const QByteArray& bytes)
{
    if (const auto read = accepted([&] { return parseFuelMeasurements({bytes}); })) {
        for (const FuelColumn& model : read->models)
            expect(model.kg.size() == read->trains.size(), "a model's column is ragged");
    }
}

inline void fuzzTraffic(const QByteArray& bytes)
{
    const RecordedTraffic traffic = inspectTraffic({bytes}, defaultScenario());
    expect(!traffic.trains.empty() || !traffic.faults.empty(), "nothing was read, and nothing said");
    for (const RecordedTrain& recorded : traffic.trains)
        expect(recorded.train.wagons.empty() || trainFaults(recorded.train, 30).empty(),
               "a faulty train was accepted");
    for (const AccountEntry& entry : traffic.account)
        expect(!entry.words.english().empty(), "the account has an empty entry");
    expect(withTrafficLike(defaultScenario(), traffic.trains).faults().empty(),
           "the fitted scenario is faulty");
}

/// A changed archive only fails its checksum, so the input is the XML: a sheet, the strings and the styles,
/// parted by zero bytes.
inline void fuzzXlsx(const QByteArray& bytes)
{
    const QList<QByteArray> parts = bytes.split('\0');
    fuzzTraffic(xlsxOf(parts.front(), parts.value(1, "<sst/>"), 0, {}, parts.value(2, "<s/>")));
}

/// Likewise, the input is the archive's content.xml.
inline void fuzzOds(const QByteArray& bytes)
{
    fuzzTraffic(zipped({{"content.xml", bytes}}, 0));
}

} // namespace hirka::test
