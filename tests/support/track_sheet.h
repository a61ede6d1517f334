#pragma once

#include <QStringList>

/// A made-up station of 24 tracks, and a day at it.
namespace hirka::test {

inline QStringList sheetDestinations()
{
    return {"Одеса", "Львів",  "Київ",  "Харків", "Суми",  "Рівне",
            "Луцьк", "Ковель", "Умань", "Ізмаїл", "Стрий", "Сарни"};
}

/// As a spreadsheet copies it: tracks 11–18, 21–28 and 31–38 of 800 to 1,050 m, two to a destination.
inline QString trackSheet()
{
    QString text = "Колія\tДовжина, м\tПучок\tПризначення\tКоди\n";
    for (int track = 0; track < 24; ++track) {
        const int code = 4000 + track / 2 * 100;
        text += QString("%1%2\t%3\t%1\t%4\t%5-%6\n")
                    .arg(1 + track / 8)
                    .arg(1 + track % 8)
                    .arg(800 + track % 6 * 50)
                    .arg(sheetDestinations()[track / 2])
                    .arg(code)
                    .arg(code + 99);
    }
    return text;
}

constexpr int kSheetTrains = 8;
constexpr int kSheetTrainWagons = 30;

/// Wagons name their destinations or give station codes. The formation plan lacks Чоп and Вапнярка.
inline QByteArray daySheet()
{
    const QStringList bound = sheetDestinations() << "400502"
                                                  << "451203"
                                                  << "Чоп"
                                                  << "Вапнярка";
    QString text = "Поїзд;Прибуття;Рід;Брутто, т;Призначення\n";
    for (int train = 0; train < kSheetTrains; ++train) {
        for (int wagon = 0; wagon < kSheetTrainWagons; ++wagon)
            text += QString("%1;14.03.2026 %2:10;пв;%3;%4\n")
                        .arg(2102 + 2 * train)
                        .arg(3 * train)
                        .arg(24 + wagon / 3 % 4 * 20)
                        .arg(bound[(train * 5 + wagon / 3 * 7) % bound.size()]);
    }
    return text.toUtf8();
}

} // namespace hirka::test
