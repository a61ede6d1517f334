#pragma once

#include "model/files/traffic/traffic_builder.h"

namespace hirka {

/// A line of a telegram.
struct TelegramLine {
    int number = 0;
    std::vector<std::string_view> fields{};

    /// Whether it starts as a wagon's line does: with a place in the train, and a long number.
    [[nodiscard]] bool namesWagon() const;
};

/// One consist telegram, read line by line into the builder's newest train.
class ConsistTelegram {
public:
    /// `header` starts with the message's code.
    ConsistTelegram(const TelegramLine& header, TrafficBuilder& builder);

    void addWagon(TelegramLine line);
    /// Whether this line's place in the train follows the last wagon's.
    [[nodiscard]] bool isNext(const TelegramLine& line) const;
    /// Whether the wagons so far add up to the header's mass and length.
    [[nodiscard]] bool isComplete() const;
    void close(bool hasEndMark);

private:
    /// A header's total, which is rounded up, against the sum of figures that are partly rounded or guessed.
    struct Total {
        int stated = 0;
        double sum = 0;
        double doubt = 0;

        void add(double value, double valueDoubt);
        [[nodiscard]] bool agrees() const;
    };

    int figure(std::size_t index, const Text& what);
    bool hasFields(int lastNeeded);
    bool alignFields();
    void readArrival();
    void checkOrdinal();
    void readMarks(Wagon& wagon);
    WagonType readType(std::uint32_t number, double lengthUnits);
    [[nodiscard]] bool carriesContainers() const;
    void addLength(const Wagon& wagon, double lengthUnits);
    void refuse(Text cause, Text remedy, int line);

    TrafficBuilder& m_builder;
    const Stock& m_stock;
    DraftTrain& m_train;
    TelegramLine m_line;
    bool m_exactFigures = false;
    bool m_fromTail = false;
    int m_lastOrdinal = 0;
    Total m_gross;
    Total m_length;
};

} // namespace hirka
