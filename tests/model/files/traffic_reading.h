#pragma once

#include "model/files/built_in.h"
#include "model/files/clock_reading.h"
#include "model/files/traffic_file.h"
#include "tests/model/files/reading.h"

namespace hirka::test {

inline RecordedTraffic inspected(const QByteArray& bytes, const TrafficOptions& options = {})
{
    return inspectTraffic({bytes}, defaultScenario(), options);
}

/// "03-14T08:35 " for each train, after the faults.
inline std::string arrivalsOf(const QByteArray& bytes, const TrafficOptions& options = {})
{
    const RecordedTraffic traffic = inspected(bytes, options);
    std::string moments = InputError(traffic.faults).what();
    for (const RecordedTrain& train : traffic.trains)
        moments += isoClock(train.clockS).substr(5, 11) + ' ';
    return moments;
}

inline testing::AssertionResult sameTraffic(const QByteArray& form, const QByteArray& clean)
{
    const RecordedTraffic traffic = inspected(form);
    if (traffic.faults.empty() && traffic.trains == inspected(clean).trains)
        return testing::AssertionSuccess();
    return testing::AssertionFailure() << InputError(traffic.faults).what() << "\nin\n"
                                       << form.left(400).toStdString();
}

inline QByteArray telegram(const char* code)
{
    return readFile(QStringLiteral(":/samples/tgnl-%1.txt").arg(code)).bytes;
}

/// Whether the account of the reading holds `mention` under that topic.
inline testing::AssertionResult tells(const RecordedTraffic& traffic, AccountTopic topic,
                                      const std::string& mention)
{
    std::string all;
    for (const AccountEntry& entry : traffic.account) {
        if (entry.topic == topic && entry.words.english().find(mention) != std::string::npos)
            return testing::AssertionSuccess();
        all += entry.words.english() + '\n';
    }
    return testing::AssertionFailure() << "The account is:\n" << all;
}

/// The wagons of all its trains.
inline std::vector<Wagon> wagonsOf(const RecordedTraffic& traffic)
{
    EXPECT_STREQ(InputError(traffic.faults).what(), "");
    std::vector<Wagon> wagons;
    for (const RecordedTrain& recorded : traffic.trains)
        wagons.insert(wagons.end(), recorded.train.wagons.begin(), recorded.train.wagons.end());
    return wagons;
}

template <typename Value>
std::vector<Value> eachWagons(const RecordedTraffic& traffic, Value Wagon::*member)
{
    std::vector<Value> values;
    for (const Wagon& wagon : wagonsOf(traffic))
        values.push_back(wagon.*member);
    return values;
}

} // namespace hirka::test
