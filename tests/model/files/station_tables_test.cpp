#include "tests/model/files/made_sheets.h"
#include "tests/model/files/traffic_reading.h"

#include <cmath>

namespace hirka::test {

TEST(Headers, AGroupDecidesWhatItsColumnsMean)
{
    for (const char* table :
         {"Поезд;Отправление;;Прибытие\n;Дата;Время\n1;13.03.2026;20:00;14.03.2026 8:35\n",
          ";Відправлення;;Прибуття\nПоїзд;дата;час;дата;час\n1;13.03.2026;20:00;14.03.2026;8:35\n",
          "Поезд;Дата;Прибытие\n;;план;факт\n1;14.03.2026;8:00;8:35\n",
          "Поезд;Дата;Время\n;;отправления;;прибытия\n;;ч;мин;ч;мин\n1;14.03.2026;6;10;8;35\n",
          "Станція;Дарниця\nПоїзд;Прибуття\nНічна зміна\n1;14.03.2026 8:35\n",
          "Поїзд;Прибуття\nTrain;Arrival\n1;14.03.2026 8:35\n"})
        EXPECT_EQ(arrivalsOf(table), "03-14T08:35 ") << table;
    for (const char* table : {"Поезд;Отправление\n;Дата;Время\n1;13.03.2026;20:00\n",
                              "Отправление\nДата;Время\n13.03.2026;20:00\n"})
        EXPECT_TRUE(names(inspected(table).faults, 1, "No column is recognised as “Arrival”")) << table;
}

TEST(Headers, NeighboursTellWhoseTimeAColumnHolds)
{
    EXPECT_EQ(arrivalsOf("Дата відправлення;Час;Дата прибуття;Час\n13.03.2026;20:00;14.03.2026;8:35\n"),
              "03-14T08:35 ");
    EXPECT_EQ(arrivalsOf("Мин;Дата;Час\n35;14.03.2026;8\n"), "03-14T08:35 ");
    EXPECT_TRUE(tells(inspected("date;time\n14.03.2026 8:35;0:40\n"), AccountTopic::Assumed,
                      "date column counts, not the other: row 2"));
}

TEST(Headers, AShortenedNameMustFitOneMeaning)
{
    using Role = TrafficColumn;
    EXPECT_EQ(
        inspected("Приб.;Ст. назн.;К-сть ваг.;Кол.;Ст. відпр.;N потяга;Вес гр., т;Прим.;\"Відч-\nеп\"\n")
            .layout.columns,
        (std::vector{Role::Arrival, Role::Destination, Role::WagonCount, Role::Unused, Role::Unused,
                     Role::Train, Role::LoadT, Role::Note, Role::Cut}));
    EXPECT_TRUE(names(inspected("train;time;time\n1;8:00;9:00\n").warnings, 1,
                      "Columns 2 and 3 could both be “Arrival”"));
}

TEST(Headers, ASecondOneInAnotherOrderIsNotPassedOverInSilence)
{
    const QByteArray table = "arrival;type;mass;track\n8:00;tank;24;12\n";
    EXPECT_TRUE(inspected(table + table).warnings.empty());
    EXPECT_TRUE(
        names(inspected(table + "arrival;type;track;mass\n9:00;tank;12;24\n").faults, 3, "another order"));
}

TEST(RowKinds, AreToldApartByTheirValues)
{
    const auto kind = [](const char* table) { return inspected(table).layout.rowKind; };
    EXPECT_EQ(kind("arrival;wagons;mass;track\n8:00;50;3000;1\n9:00;2;120;2\n"), RowKind::Train);
    EXPECT_EQ(kind("arrival;mass;track\n8:00;3000;1\n9:00;120;2\n10:00;2800;1\n"), RowKind::Train);
    EXPECT_EQ(kind("arrival;wagons;mass;track\n8:00;2;130;1\n8:00;2;48;2\n"), RowKind::Cut);
    EXPECT_EQ(kind("arrival;wagons;type;mass;track\n8:00;1;tank;80;1\n;3;flat;66;2\n"), RowKind::Cut);
    EXPECT_EQ(kind("arrival;wagons;type;mass;track\n8:00;2;tank;80;1\n8:00;2;flat;66;2\n"), RowKind::Wagon);
    EXPECT_EQ(kind("arrival;cut;wagons;type;mass;track\n8:00;1;2;tank;80;1\n;;;flat;66;1\n"), RowKind::Wagon);
    EXPECT_EQ(
        eachWagons(inspected("arrival;cut;wagons;маса вагона;осей;track\n8:00;1;2;80;8;1\n"), &Wagon::grossT),
        std::vector(2, 80.0));
    EXPECT_TRUE(names(inspected("arrival;cut;wagons;mass;track\n8:00;1;;80;1\n").faults, 2,
                      "Wagons: the value is missing"));
    EXPECT_TRUE(
        names(inspected("train;arrival;type;mass;track\n1;8:00\n2;9:00;tank;80;3\n").faults, 2, "No wagons"));
}

TEST(RowKinds, TheTrackIsTheArrivalTrackOnlyIfTheRowsShowIt)
{
    const auto tracks = [](const QByteArray& table, const TrafficOptions& options = {}) {
        return eachWagons(inspected(table, options), &Wagon::track);
    };
    const QByteArray table = "arrival;type;mass;колія;destination\n8:00;tank;80;7;A\n;tank;80;7;B\n";
    EXPECT_EQ(tracks(table), (std::vector{1, 2}));
    EXPECT_EQ(tracks(table, {.columns = {{3, TrafficColumn::Track}}}), (std::vector{7, 7}));
    EXPECT_EQ(tracks(table + ";tank;80;9;C\n"), (std::vector{7, 7, 9}));
    EXPECT_EQ(tracks(QByteArray(table).replace("колія", "track")), (std::vector{7, 7}));
}

TEST(TrackingExports, GiveOnlyArrivalsAndTypesByCode)
{
    const RecordedTraffic traffic = inspected(
        "Номер вагона;Род вагона;Вес груза (кг);Путь;Операция;Дата операции;Время операции;Станция операции\n"
        "53400107;70;60,500;1;ПРИБ;14.03.2026;8:35;А\n"
        "53400107;70;60500;1;ОТПР;14.03.2026;19:00;А\n"
        "54500012;Спецплатформы (96);0;2;Прибытие на станцию;14.03.2026;9:35;Б\n");
    EXPECT_EQ(eachWagons(traffic, &Wagon::type), (std::vector{WagonType::Tank, WagonType::Flat}));
    EXPECT_EQ(eachWagons(traffic, &Wagon::grossT), (std::vector{83.5, 21.0}));
    EXPECT_TRUE(names(traffic.warnings, 3, "not other operations: row 3"));
    EXPECT_TRUE(names(traffic.warnings, 4, "several stations"));
    EXPECT_TRUE(names(inspected("arrival;wagon;type;mass;track\n8:00;53400107;61;80;1\n").faults, 2,
                      "“61” is not a wagon type"));
}

TEST(TrackingExports, PutWagonsInTheirPlaces)
{
    const QByteArray table =
        "train;arrival;№ в составе;type;mass;track\n1;8:00;3;пв;83;1\n2;9:00;1;пв;90;1\n1;8:00;1;пв;81;1\n";
    EXPECT_EQ(eachWagons(inspected(table + ";;2;пв;82;1\n"), &Wagon::grossT),
              (std::vector{81.0, 82.0, 83.0, 90.0}));
    EXPECT_TRUE(
        names(inspected(table + ";;;пв;82;1\n").faults, 5, "Place in the train: the value is missing"));
}

TEST(TableValues, MassesThatDoNotFitTogetherAreQuestioned)
{
    EXPECT_TRUE(names(inspected("arrival;type;Вес;Тара;track\n8:00;пв;69;22;3\n").warnings, 1,
                      "may be the load alone"));
    const RecordedTraffic traffic =
        inspected("arrival;type;gross;tare;load, kg;track\n8:00;пв;91;22.4;69,400;3\n;пв;69;22;69000;3\n");
    EXPECT_EQ(traffic.warnings.size(), 1U);
    EXPECT_TRUE(names(traffic.warnings, 3, "69 t is taken, but tare and load add up to 91 t"));
}

TEST(TableValues, AnUnreadableOneNeverBecomesADefault)
{
    const std::vector<MadeCell> header{"train", "arrival",     "wagon", "type",    "tare",
                                       "load",  "destination", "w0",    "no_hump", "note"};
    const std::vector<MadeCell> row{1, "8:00", 60123452, "пв", 22, 60, "Київ", 1.2, "no", "new"};
    for (std::size_t column = 0; column < row.size(); ++column) {
        MadeSheet sheet = sheetOf({header, row});
        sheet.rows[1].cells[column] = errorCell();
        for (const MadeFormat format : {MadeFormat::Xls, MadeFormat::Csv}) {
            const RecordedTraffic traffic = inspected(written({sheet}, format));
            EXPECT_TRUE(names(traffic.faults, 2, "holds the error #N/A")) << column;
            EXPECT_TRUE(traffic.trains.empty());
        }
    }
    for (const char* load : {"н/д", "#ЗНАЧ!", "####", "-5"})
        EXPECT_TRUE(names(inspected("arrival;type;load;track\n8:00;tank;" + QByteArray(load) + ";3\n").faults,
                          2, "Load"));
    const MadeSheet merged = sheetOf(
        {{"arrival", "type", "mass", "track"}, {"8:00", "пв", mergedCell(160, 2), 3}, {"", "цс", "", 3}});
    EXPECT_TRUE(names(inspected(written({merged}, MadeFormat::Xlsx)).faults, 3, "merged over several rows"));
}

TEST(TableValues, NotesMarkWagons)
{
    QByteArray table = "arrival;type;mass;track;Примітка;with_care\n";
    for (const char* note :
         {"З гірки не спускати!", "С ГОРКИ НЕ СПУСКАТЬ", "охорона, ЗСГ", "Розпуск заборонено", "Do not hump",
          "спускать с горки осторожно", ";так", "порожній", "з гірки по одному"})
        table += QByteArray("8:00;tank;80;3;") + note + '\n';
    const RecordedTraffic traffic = inspected(table);
    EXPECT_EQ(eachWagons(traffic, &Wagon::noHump),
              (std::vector{true, true, true, true, true, false, false, false, false}));
    EXPECT_EQ(eachWagons(traffic, &Wagon::withCare),
              (std::vector{false, false, false, false, false, true, true, false, false}));
    EXPECT_TRUE(tells(traffic, AccountTopic::Assumed, "no-hump wagon: rows 2–6."));
    EXPECT_EQ(traffic.warnings.size(), 1U);
    EXPECT_TRUE(names(traffic.warnings, 10, "not understood"));
}

TEST(TableValues, MissingMassesAreDrawnAndNotReportedAsTheFiles)
{
    const RecordedTraffic traffic =
        inspected("arrival;type;track\n" + QByteArray("8:00;пв;3\n").repeated(200));
    // By the published shares of loads, a gondola weighs 22 + 0.384 × 60 + 4.9 t, with a sigma of 28 t.
    EXPECT_NEAR(massT(wagonsOf(traffic)) / 200, 50, 3 * 28 / std::sqrt(200));
    EXPECT_EQ(traffic.trains.at(0).massT, 0);
    EXPECT_TRUE(names(traffic.warnings, 1, "drawn at random"));
}

TEST(TableValues, TheNumberGivesAxlesUnlessTheRowSaysOtherwise)
{
    const RecordedTraffic traffic = inspected(
        "arrival;wagon;gross;load;axles;track\n8:00;79001236;;120;;1\n;69937449;22;;;1\n;79001244;80;;4;1\n");
    EXPECT_EQ(eachWagons(traffic, &Wagon::axles), (std::vector{8, 4, 4}));
    EXPECT_EQ(wagonsOf(traffic).at(0).grossT, 171);
}

TEST(HiddenRows, StillNameTheTrainAndTheDateOfThoseBelow)
{
    MadeSheet sheet = sheetOf({{"date", "train", "time", "type", "mass", "track"},
                               {"14.03.2026", 1, "8:00", "пв", 80, 1},
                               {"16.03.2026", 2, "9:00", "пв", 81, 1},
                               {"", 3, "10:00", "пв", 82, 1},
                               {"", "", "", "цс", 83, 1}});
    sheet.rows[2].hidden = sheet.rows[3].hidden = true;
    const QByteArray bytes = written({sheet}, MadeFormat::Ods);
    EXPECT_EQ(arrivalsOf(bytes), "03-14T08:00 03-16T10:00 ");
    EXPECT_EQ(eachWagons(inspected(bytes), &Wagon::grossT), (std::vector{80.0, 83.0}));
    EXPECT_EQ(inspected(bytes).trains.at(1).train.name, "3");
}

TEST(TypedTimes, AreReadAsTheRestOfTheirColumnShows)
{
    EXPECT_EQ(arrivalsOf("time;train\n12;1\n13;2\n"), "01-01T12:00 01-01T13:00 ");
    EXPECT_EQ(arrivalsOf("time;train\n2350;1\n12;2\n"), "01-01T23:50 01-02T00:12 ");
    EXPECT_EQ(arrivalsOf("time;train\n0,3;1\n1,5;2\n"), "01-01T00:30 01-01T01:50 ");
    EXPECT_EQ(arrivalsOf("time;train\n0,9375;1\n1,25;2\n"), "01-01T22:30 01-02T06:00 ");
    EXPECT_EQ(
        arrivalsOf(written({sheetOf({{"time"}, {clockCell(0.5)}, {clockCell(1.25)}})}, MadeFormat::Xls)),
        "01-01T12:00 01-02T06:00 ");
    EXPECT_TRUE(names(inspected("time;train\n8.5;1\n10.75;2\n").faults, 3, "“10.75”"));
    EXPECT_TRUE(names(inspected("time;train\n8.35;1\n0.75;2\n").warnings, 3, "part of a day"));
    EXPECT_TRUE(names(inspected("час;мин\n8;\n9;61\n").faults, 2, "Minutes: the value is missing"));
}

TEST(Dates, StandInTitlesAndOnRowsOfTheirOwn)
{
    EXPECT_EQ(
        arrivalsOf(
            "Наказ від 05.06.2012\nЖурнал з «14» березня 2026 по 15.03.2026\ntrain;time\n1;23:00\n2;1:00\n"),
        "03-14T23:00 03-15T01:00 ");
    EXPECT_TRUE(
        names(inspected("01.03.2026\n14.03.2026\ntrain;time\n1;8:00\n").warnings, 2, "Several dates"));
    EXPECT_EQ(arrivalsOf("Відомість за лютий 2025 р.\nЧисло;Час\n3;8:00\n28;9:00\n"),
              "02-03T08:00 02-28T09:00 ");
    EXPECT_TRUE(names(inspected("Відомість за лютий 2025 р.\nЧисло;Час\n29;8:00\n").faults, 3, "“29”"));
    EXPECT_EQ(isoClock(inspected("За грудень 2019\ntime\n31.12 8:00\n").trains.at(0).clockS),
              "2019-12-31T08:00:00");
    EXPECT_EQ(arrivalsOf("train;time;type;mass;track\nДата:;14.03.2026\n1;8:00;tank;80;1\nза 17 березня "
                         "2026\n1;8:00;tank;80;1\n"),
              "03-14T08:00 03-17T08:00 ");
    EXPECT_EQ(arrivalsOf("time;type;destination\n8:00;пв;А\n;цс;1 Травня\nМаршрут 2\n9:00;пв;А\n"),
              "01-01T08:00 01-01T09:00 ");
    MadeSheet named = sheetOf({{"time"}, {"8:00"}});
    named.name = "14.03.26";
    EXPECT_EQ(arrivalsOf(written({named}, MadeFormat::Xlsx)), "03-14T08:00 ");
    EXPECT_EQ(arrivalsOf("date;time\n14.03.2026;01.01.1900 8:35:00\n"), "03-14T08:35 ");
    EXPECT_TRUE(
        names(inspected("train;time\n1;14.03.2026 8:00\n2;15.03.2026\n").warnings, 3, "midnight is taken"));
}

TEST(Dates, OneThatIsWrittenOnceCoversANightOrAnUnsortedDay)
{
    EXPECT_EQ(arrivalsOf("date;time\n14.03.2026;18:35\n;23:00\n;2:00\n15.03.2026;18:20\n"),
              "03-14T18:35 03-14T23:00 03-15T02:00 03-15T18:20 ");
    EXPECT_EQ(arrivalsOf("date;time\n14.03.2026;23:00\n;2:00\n15.03.2026;1:00\n"),
              "03-14T02:00 03-14T23:00 03-15T01:00 ");
    EXPECT_EQ(arrivalsOf("date;time\n14.03.2026;18:35\n;10:05\n"), "03-14T10:05 03-14T18:35 ");
    EXPECT_EQ(arrivalsOf("date;time\n14.03.2026;0:20\n;23:00\n"), "03-14T00:20 03-14T23:00 ");
    EXPECT_EQ(arrivalsOf("date;time\n14.03.2026;25:10\n"), "03-15T01:10 ");
    EXPECT_EQ(arrivalsOf("time\n23:00\n24:30\n8:00\n20:00\n25:00\n"),
              "01-01T23:00 01-02T00:30 01-02T08:00 01-02T20:00 01-03T01:00 ");
}

TEST(Dates, ASpanOfTimeIsNoZone)
{
    EXPECT_EQ(arrivalsOf("time\n14.03.2026 8:35-09:00\n14.03.2026 9:35-11:00\n"), "03-14T08:35 03-14T09:35 ");
    EXPECT_EQ(arrivalsOf("time\n2026-03-14T09:00Z\n2026-03-14T03:00-05:00\n"), "03-14T03:00 03-14T04:00 ");
}

TEST(Warnings, NameTheRowOfWhatIsSeldomTrue)
{
    const QByteArray header = "train;arrival;wagon;mass;track\n1;8:00;60123452;80;1\n";
    EXPECT_TRUE(names(inspected(header + ";;60123452;80;1\n").warnings, 3,
                      "60123452 is also on line 2, in the same train"));
    EXPECT_TRUE(names(inspected(header + "2;9:00;60123452;80;1\n").warnings, 3, "less than two hours"));
    EXPECT_TRUE(inspected(header + "2;18:00;60123452;80;1\n").warnings.empty());
    EXPECT_TRUE(names(inspected("train;time\n1;7:00\n2;8:00\n3;8:00\n4;8:00\n").warnings, 3,
                      "3 trains arrive at the same moment"));
    EXPECT_TRUE(names(inspected("time\n14.03.2026 8:00\n14.03.2025 9:00\n14.03.2026 9:30\n").warnings, 3,
                      "Check the year"));
    EXPECT_TRUE(names(
        inspected("time\n01/02/2026 8:00\n13/02/2026 8:00\n", {.dateOrder = DateOrder::MonthFirst}).warnings,
        3, "does not fit"));
}

TEST(Account, NamesEveryColumnAndEveryRowThatIsLeftOut)
{
    const RecordedTraffic traffic = inspected(
        "Відомість\ntrain;arrival;type;load, kg;track;driver\n1;2;3;4;5;6\n"
        "1;8:00;tank;;3;A\nнічна зміна\n;;flat;20000;4;A\nРазом;;;20000\nСклав;Іваненко;15.03.2026\n");
    EXPECT_EQ(wagonsOf(traffic).size(), 2U);
    EXPECT_TRUE(tells(traffic, AccountTopic::Source, "Text parted by “;”, UTF-8, header: row 2."));
    EXPECT_TRUE(tells(traffic, AccountTopic::Rows, "Each row is a wagon"));
    EXPECT_TRUE(tells(traffic, AccountTopic::Columns, "“load, kg” → Load (kg)"));
    EXPECT_TRUE(tells(traffic, AccountTopic::ColumnsLeftOut, "“driver”."));
    for (const char* words : {"Above the header: row 1.", "Column numbers: row 3.", "Remarks: row 5.",
                              "Totals: row 7.", "Signatures: row 8."})
        EXPECT_TRUE(tells(traffic, AccountTopic::RowsLeftOut, words));
    for (const char* words :
         {"usual one for the type: rows 4, 6.", "is empty: row 4.", "scenario's day, 2026-01-01"})
        EXPECT_TRUE(tells(traffic, AccountTopic::Assumed, words));

    RowSet many;
    for (const int line : {1, 2, 2, 3, 5, 7, 9, 11, 12, 14, 15})
        many.add(line);
    EXPECT_EQ(many.words().english(), "rows 1–3, 5, 7, 9, 11–12 and 2 more");
}

} // namespace hirka::test
