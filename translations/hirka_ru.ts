<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
    <context>
        <name>Hirka</name>
        <message>
            <source>There is no flag %1.</source>
            <translation>Параметра %1 нет.</translation>
        </message>
        <message>
            <source>Add --help to see the flags.</source>
            <translation>Список параметров выводит --help.</translation>
        </message>
        <message>
            <source>Give a value from %1 to %2.</source>
            <translation>Укажите значение от %1 до %2.</translation>
        </message>
        <message>
            <source>%1 needs a value.</source>
            <translation>Для %1 нужно значение.</translation>
        </message>
        <message>
            <source>Write %1 %2.</source>
            <translation>Напишите %1 %2.</translation>
        </message>
        <message>
            <source>%1 takes no value.</source>
            <translation>%1 не принимает значения.</translation>
        </message>
        <message>
            <source>Write it alone.</source>
            <translation>Укажите его без значения.</translation>
        </message>
        <message>
            <source>%1 is given twice.</source>
            <translation>Параметр %1 указан дважды.</translation>
        </message>
        <message>
            <source>Keep one of them.</source>
            <translation>Оставьте что-то одно.</translation>
        </message>
        <message>
            <source>%1 is “%2”, which is not a whole number from 0 up.</source>
            <translation>%1: «%2» — не целое неотрицательное число.</translation>
        </message>
        <message>
            <source>%1 is missing.</source>
            <translation>Не указано: %1.</translation>
        </message>
        <message>
            <source>%1 and %2 cannot be used together.</source>
            <translation>%1 и %2 нельзя использовать вместе.</translation>
        </message>
        <message>
            <source>%1 is “%2”, which is not a number.</source>
            <translation>%1: «%2» — не число.</translation>
        </message>
        <message>
            <source>Write decimals with a point, as in 1.5.</source>
            <translation>Отделяйте дробную часть точкой, например 1.5.</translation>
        </message>
        <message>
            <source>%1 is %2, which is out of range.</source>
            <translation>%1: значение %2 вне допустимых пределов.</translation>
        </message>
        <message>
            <source>%1 is “%2”, which is not a whole number.</source>
            <translation>%1: «%2» — не целое число.</translation>
        </message>
        <message>
            <source>%1 cannot be “%2”.</source>
            <translation>%1: значение «%2» недопустимо.</translation>
        </message>
        <message>
            <source>Choose one of: %1.</source>
            <translation>Выберите одно из: %1.</translation>
        </message>
        <message>
            <source>Cuts</source>
            <translation>Отцепы</translation>
        </message>
        <message>
            <source>Wagons</source>
            <translation>Вагоны</translation>
        </message>
        <message>
            <source>Mass, t</source>
            <translation>Масса, т</translation>
        </message>
        <message>
            <source>Duration, s</source>
            <translation>Длительность, с</translation>
        </message>
        <message>
            <source>From the first cut to the last, s</source>
            <translation>От первого отцепа до последнего, с</translation>
        </message>
        <message>
            <source>Smallest interval, s</source>
            <translation>Наименьший интервал, с</translation>
        </message>
        <message>
            <source>Mean interval, s</source>
            <translation>Средний интервал, с</translation>
        </message>
        <message>
            <source>Violations</source>
            <translation>Нарушения</translation>
        </message>
        <message>
            <source>Close calls</source>
            <translation>Опасные сближения</translation>
        </message>
        <message>
            <source>Missed uncouplings</source>
            <translation>Пропущенные расцепки</translation>
        </message>
        <message>
            <source>Misroutes</source>
            <translation>Неразделения</translation>
        </message>
        <message>
            <source>Catch-ups</source>
            <translation>Нагоны</translation>
        </message>
        <message>
            <source>Entry overspeeds</source>
            <translation>Превышения скорости входа</translation>
        </message>
        <message>
            <source>Overspeed couplings</source>
            <translation>Соударения с превышением</translation>
        </message>
        <message>
            <source>Gaps</source>
            <translation>Окна</translation>
        </message>
        <message>
            <source>Length of gaps, m</source>
            <translation>Длина окон, м</translation>
        </message>
        <message>
            <source>Stalled cuts</source>
            <translation>Застрявшие отцепы</translation>
        </message>
        <message>
            <source>Cuts placed by locomotive</source>
            <translation>Отцепы, поставленные локомотивом</translation>
        </message>
        <message>
            <source>Tractive work, tf·km</source>
            <translation>Работа силы тяги, тс·км</translation>
        </message>
        <message>
            <source>Fuel, kg</source>
            <translation>Топливо, кг</translation>
        </message>
        <message>
            <source>Retarder air, m³</source>
            <translation>Воздух на замедлители, м³</translation>
        </message>
        <message>
            <source>Electricity, kWh</source>
            <translation>Электроэнергия, кВт·ч</translation>
        </message>
        <message>
            <source>coupled</source>
            <translation>сцепился</translation>
        </message>
        <message>
            <source>stopped short</source>
            <translation>не докатился</translation>
        </message>
        <message>
            <source>caught up</source>
            <translation>нагнал</translation>
        </message>
        <message>
            <source>placed</source>
            <translation>поставлен</translation>
        </message>
        <message>
            <source>held</source>
            <translation>задержан</translation>
        </message>
        <message>
            <source>Cuts, with the exit speed from each braking position in m/s</source>
            <translation>Отцепы и скорости выхода с каждой тормозной позиции, м/с</translation>
        </message>
        <message>
            <source>Cut</source>
            <translation>Отцеп</translation>
        </message>
        <message>
            <source>Track</source>
            <translation>Путь</translation>
        </message>
        <message>
            <source>Set, m/s</source>
            <translation>Задано, м/с</translation>
        </message>
        <message>
            <source>Exit %1</source>
            <translation>Выход %1</translation>
        </message>
        <message>
            <source>Outcome</source>
            <translation>Итог</translation>
        </message>
        <message>
            <source>Impact, m/s</source>
            <translation>Соударение, м/с</translation>
        </message>
        <message>
            <source>Gap, m</source>
            <translation>Окно, м</translation>
        </message>
        <message>
            <source>Work by locomotive</source>
            <translation>Работа локомотивом</translation>
        </message>
        <message>
            <source>Time, s</source>
            <translation>Время, с</translation>
        </message>
        <message>
            <source>Event</source>
            <translation>Событие</translation>
        </message>
        <message>
            <source>Fuel by each method, kg</source>
            <translation>Топливо по каждому методу, кг</translation>
        </message>
        <message>
            <source>1. Diesel power</source>
            <translation>1. Мощность дизеля</translation>
        </message>
        <message>
            <source>2. Time on each notch</source>
            <translation>2. Время на позициях контроллера</translation>
        </message>
        <message>
            <source>3. Generator work</source>
            <translation>3. Работа генератора</translation>
        </message>
        <message>
            <source>4. Tractive work</source>
            <translation>4. Работа силы тяги</translation>
        </message>
        <message>
            <source>Cost at the scenario's rates, %1</source>
            <translation>Затраты по ставкам сценария, %1</translation>
        </message>
        <message>
            <source>Total</source>
            <translation>Итого</translation>
        </message>
        <message>
            <source>A speed for each cut, m/s; the advised ones; or the fastest single speed that is as safe.</source>
            <translation>Скорость для каждого отцепа, м/с; рекомендуемые скорости; или наибольшая единая скорость, столь же безопасная.</translation>
        </message>
        <message>
            <source>Break up one train under automatic retarder control.</source>
            <translation>Распустить один состав при автоматическом управлении замедлителями.</translation>
        </message>
        <message>
            <source>Intervals are those on the switches that part two cuts. Wagons stand in the sorting park up to the aim points of the train file.</source>
            <translation>Интервалы даны на разделительных стрелках. Вагоны в сортировочном парке стоят до точек прицеливания из файла состава.</translation>
        </message>
        <message>
            <source>--%1 is “%2”, which is neither a file nor a known name.</source>
            <translation>--%1: «%2» — не файл и не известное имя.</translation>
        </message>
        <message>
            <source>Give a file, or one of: %1.</source>
            <translation>Укажите файл или одно из: %1.</translation>
        </message>
        <message>
            <source>%1</source>
            <translation>%1</translation>
        </message>
        <message>
            <source>%1–%2</source>
            <translation>%1–%2</translation>
        </message>
        <message>
            <source>%1, released at %2 m/s, %3 °C, wind %4 m/s at %5°</source>
            <translation>%1, роспуск %2 м/с, %3 °C, ветер %4 м/с под углом %5°</translation>
        </message>
        <message>
            <source>%1, released at %2 m/s, %3 °C, still air</source>
            <translation>%1, роспуск %2 м/с, %3 °C, штиль</translation>
        </message>
        <message>
            <source>Searching for the best speeds</source>
            <translation>Поиск лучших скоростей</translation>
        </message>
        <message>
            <source>Comparing policies</source>
            <translation>Сравнение стратегий</translation>
        </message>
        <message>
            <source>Savings</source>
            <translation>Экономия</translation>
        </message>
        <message>
            <source>Policy</source>
            <translation>Стратегия</translation>
        </message>
        <message>
            <source>Against</source>
            <translation>Относительно</translation>
        </message>
        <message>
            <source>Saving, %</source>
            <translation>Экономия, %</translation>
        </message>
        <message>
            <source>95 % interval</source>
            <translation>Интервал 95 %</translation>
        </message>
        <message>
            <source>Days</source>
            <translation>Сутки</translation>
        </message>
        <message>
            <source>Recorded days</source>
            <translation>Фактические сутки</translation>
        </message>
        <message>
            <source>%1 trains/h, K = %2</source>
            <translation>%1 поезда/ч, K = %2</translation>
        </message>
        <message>
            <source>Compare policies on the same days, at several arrival rates.</source>
            <translation>Сравнить стратегии на одних и тех же сутках при разной интенсивности прибытия.</translation>
        </message>
        <message>
            <source>A policy is written as for “shift --policy”. With none, it compares the threshold rule, the best constant speed, the table of Box and Wilson, and the advisor.</source>
            <translation>Стратегия задаётся так же, как для «shift --policy». Если стратегии не заданы, сравниваются пороговое правило, лучшая постоянная скорость, таблица Бокса — Уилсона и советчик.</translation>
        </message>
        <message>
            <source>How hard the advisor thinks (default %1).</source>
            <translation>Глубина расчёта советчика (по умолчанию %1).</translation>
        </message>
        <message>
            <source>Warning: %1</source>
            <translation>Предупреждение: %1</translation>
        </message>
        <message>
            <source>%1: %2 %</source>
            <translation>%1: %2 %</translation>
        </message>
        <message>
            <source>Height, m</source>
            <translation>Высота, м</translation>
        </message>
        <message>
            <source>Concavity</source>
            <translation>Вогнутость</translation>
        </message>
        <message>
            <source>Gradients, ‰</source>
            <translation>Уклоны, ‰</translation>
        </message>
        <message>
            <source>Run of the very poor runner, m</source>
            <translation>Пробег очень плохого бегуна, м</translation>
        </message>
        <message>
            <source>Interval on the first switch, s</source>
            <translation>Интервал на первой стрелке, с</translation>
        </message>
        <message>
            <source>Real wagons that arrive, %</source>
            <translation>Докатывается реальных вагонов, %</translation>
        </message>
        <message>
            <source>Design point, m</source>
            <translation>Расчётная точка, м</translation>
        </message>
        <message>
            <source>Height before, m</source>
            <translation>Исходная высота, м</translation>
        </message>
        <message>
            <source>Height saved, %</source>
            <translation>Снижение высоты, %</translation>
        </message>
        <message>
            <source>The paper's method</source>
            <translation>Метод из статьи</translation>
        </message>
        <message>
            <source>Speed section, ‰</source>
            <translation>Скоростной участок, ‰</translation>
        </message>
        <message>
            <source>Line H = a + b·μ: a, m</source>
            <translation>Прямая H = a + b·μ: a, м</translation>
        </message>
        <message>
            <source>Line H = a + b·μ: b, m</source>
            <translation>Прямая H = a + b·μ: b, м</translation>
        </message>
        <message>
            <source>Height at the crossing, m</source>
            <translation>Высота в точке пересечения, м</translation>
        </message>
        <message>
            <source>Concavity at the crossing</source>
            <translation>Вогнутость в точке пересечения</translation>
        </message>
        <message>
            <source>Nearest allowed profile</source>
            <translation>Ближайший допустимый профиль</translation>
        </message>
        <message>
            <source>Single element</source>
            <translation>Единый элемент</translation>
        </message>
        <message>
            <source>Norms</source>
            <translation>Нормы</translation>
        </message>
        <message>
            <source>Rule</source>
            <translation>Правило</translation>
        </message>
        <message>
            <source>Value</source>
            <translation>Значение</translation>
        </message>
        <message>
            <source>Limit</source>
            <translation>Предел</translation>
        </message>
        <message>
            <source>Met</source>
            <translation>Выполнено</translation>
        </message>
        <message numerus="yes">
            <source>For each of %n train(s) under automatic control</source>
            <translation>
                <numerusform>В среднем по %n составу при автоматическом управлении</numerusform>
                <numerusform>В среднем по %n составам при автоматическом управлении</numerusform>
                <numerusform>В среднем по %n составам при автоматическом управлении</numerusform>
            </translation>
        </message>
        <message>
            <source>Figure</source>
            <translation>Показатель</translation>
        </message>
        <message>
            <source>Before</source>
            <translation>До</translation>
        </message>
        <message>
            <source>After</source>
            <translation>После</translation>
        </message>
        <message>
            <source>Designing the profile</source>
            <translation>Проектирование профиля</translation>
        </message>
        <message>
            <source>Crest to the first switch, m</source>
            <translation>От вершины до первой стрелки, м</translation>
        </message>
        <message>
            <source>Places of the crest</source>
            <translation>Положения вершины</translation>
        </message>
        <message>
            <source>Design the lowest profile, the best crest or a low hump for a plan.</source>
            <translation>Найти для плана самый низкий профиль, лучшую вершину или пониженную горку.</translation>
        </message>
        <message>
            <source>Finds the least height at which the very poor runner reaches the design point within the norms. The plan and the places of the breaks stay as they are.</source>
            <translation>Находит наименьшую высоту, при которой очень плохой бегун докатывается до расчётной точки с соблюдением норм. План и места переломов не меняются.</translation>
        </message>
        <message>
            <source>Release speed at which a wagon must reach the design point, m/s (default %1).</source>
            <translation>Скорость роспуска, при которой вагон должен докатиться до расчётной точки, м/с (по умолчанию %1).</translation>
        </message>
        <message>
            <source>Release speed at which the runners must separate, m/s (default %1).</source>
            <translation>Скорость роспуска, при которой бегуны должны разделяться, м/с (по умолчанию %1).</translation>
        </message>
        <message>
            <source>Design for this share of real wagons in place of the very poor runner.</source>
            <translation>Проектировать на эту долю реальных вагонов, а не на очень плохого бегуна.</translation>
        </message>
        <message>
            <source>Change limits of the norms: %1.</source>
            <translation>Изменить пределы норм: %1.</translation>
        </message>
        <message>
            <source>Find the place of the crest that allows the steepest first element.</source>
            <translation>Найти положение вершины, допускающее самый крутой первый элемент.</translation>
        </message>
        <message>
            <source>Derive a low hump with this first gradient, ‰.</source>
            <translation>Построить пониженную горку с таким первым уклоном, ‰.</translation>
        </message>
        <message>
            <source>Break up the same trains at this speed over the hump before and after.</source>
            <translation>Распустить с этой скоростью одни и те же составы на исходной и новой горке.</translation>
        </message>
        <message>
            <source>Save the result as a route file.</source>
            <translation>Сохранить результат в файл маршрута.</translation>
        </message>
        <message>
            <source>Mean formation queue, trains</source>
            <translation>Средняя очередь на формирование, составов</translation>
        </message>
        <message>
            <source>Above a load of %1 the queue grows fast; another locomotive would shorten it.</source>
            <translation>При загрузке выше %1 очередь быстро растёт; её сократил бы ещё один локомотив.</translation>
        </message>
        <message>
            <source>Reckon the mean queue for a formation locomotive, by the published formula.</source>
            <translation>Рассчитать среднюю очередь к локомотиву формирования по опубликованной формуле.</translation>
        </message>
        <message>
            <source>The share of its time that the locomotive works, above 0 and up to 1.</source>
            <translation>Доля времени, которую локомотив работает: больше 0 и не больше 1.</translation>
        </message>
        <message>
            <source>Hours to finish a train, move it out and return.</source>
            <translation>Время на окончание формирования, перестановку состава и возвращение, ч.</translation>
        </message>
        <message>
            <source>Hours of breaks a day (default 0).</source>
            <translation>Перерывы за сутки, ч (по умолчанию 0).</translation>
        </message>
        <message>
            <source>More than one file is given.</source>
            <translation>Указано несколько файлов.</translation>
        </message>
        <message>
            <source>Put all the trains into one table.</source>
            <translation>Сведите все составы в одну таблицу.</translation>
        </message>
        <message>
            <source>The 17 measured trains of the thesis (table 3.5)</source>
            <translation>Замеры по 17 составам из диссертации (таблица 3.5)</translation>
        </message>
        <message>
            <source>Fuel measurements</source>
            <translation>Замеры топлива</translation>
        </message>
        <message>
            <source>Trains</source>
            <translation>Поезда</translation>
        </message>
        <message>
            <source>Measured, kg</source>
            <translation>Измерено, кг</translation>
        </message>
        <message>
            <source>Fitted coefficient, kg per tf·km</source>
            <translation>Подобранный коэффициент, кг на тс·км</translation>
        </message>
        <message>
            <source>Wilcoxon's signed-rank test</source>
            <translation>Знаково-ранговый критерий Уилкоксона</translation>
        </message>
        <message>
            <source>Model</source>
            <translation>Модель</translation>
        </message>
        <message>
            <source>Total, kg</source>
            <translation>Всего, кг</translation>
        </message>
        <message>
            <source>Error per train, kg</source>
            <translation>Ошибка на состав, кг</translation>
        </message>
        <message>
            <source>Verdict at 5 %</source>
            <translation>Вывод на уровне 5 %</translation>
        </message>
        <message>
            <source>Test the fuel methods against measured trains, and fit the fuel coefficient.</source>
            <translation>Сверить методы расчёта топлива с замерами и подобрать коэффициент расхода.</translation>
        </message>
        <message>
            <source>Your own table needs a row for each train, with the columns measured_fuel_kg and work_tkm. Any other column whose name begins with model or method is tested as a model.</source>
            <translation>В вашей таблице нужна строка на каждый состав со столбцами measured_fuel_kg и work_tkm. Любой другой столбец, имя которого начинается с model или method, проверяется как модель.</translation>
        </message>
        <message>
            <source>A scenario file, or the name of a built-in one: working-yard, small-yard, published-yard, sample, quiet-day, rush or winter-wind. Other flags override it.</source>
            <translation>Файл сценария или имя встроенного: working-yard, small-yard, published-yard, sample, quiet-day, rush или winter-wind. Другие флаги имеют приоритет над ним.</translation>
        </message>
        <message>
            <source>The main hump (default), the low one, or a route file.</source>
            <translation>Основная горка (main, по умолчанию), пониженная (low) или файл маршрута.</translation>
        </message>
        <message>
            <source>Release speed, from 0.8 to 2.7 m/s (default 1.5).</source>
            <translation>Скорость роспуска, от 0.8 до 2.7 м/с (по умолчанию 1.5).</translation>
        </message>
        <message>
            <source>Air temperature, °C (default -10).</source>
            <translation>Температура воздуха, °C (по умолчанию -10).</translation>
        </message>
        <message>
            <source>Wind speed, m/s (default 0).</source>
            <translation>Скорость ветра, м/с (по умолчанию 0).</translation>
        </message>
        <message>
            <source>0 is a head wind (default), 180 a tail wind.</source>
            <translation>0 — встречный ветер (по умолчанию), 180 — попутный.</translation>
        </message>
        <message>
            <source>The same seed gives the same result (default 1).</source>
            <translation>Один и тот же номер выборки даёт один и тот же результат (по умолчанию 1).</translation>
        </message>
        <message>
            <source>Threads to use (default: all cores). No result depends on it.</source>
            <translation>Число потоков (по умолчанию все ядра). На результаты не влияет.</translation>
        </message>
        <message>
            <source>Print one JSON object in place of the readable report.</source>
            <translation>Вывести один объект JSON вместо текстового отчёта.</translation>
        </message>
        <message>
            <source>The language of the report (default: the system's). JSON never changes.</source>
            <translation>Язык отчёта (по умолчанию системный). На JSON не влияет.</translation>
        </message>
        <message>
            <source>Show this help.</source>
            <translation>Показать эту справку.</translation>
        </message>
        <message>
            <source>COMMAND</source>
            <translation>КОМАНДА</translation>
        </message>
        <message>
            <source>OPTION</source>
            <translation>ПАРАМЕТР</translation>
        </message>
        <message>
            <source>FILE</source>
            <translation>ФАЙЛ</translation>
        </message>
        <message>
            <source>NAME</source>
            <translation>ИМЯ</translation>
        </message>
        <message>
            <source>POLICY</source>
            <translation>СТРАТЕГИЯ</translation>
        </message>
        <message>
            <source>TYPE</source>
            <translation>РОД</translation>
        </message>
        <message>
            <source>LIST</source>
            <translation>СПИСОК</translation>
        </message>
        <message>
            <source>KEY</source>
            <translation>КЛЮЧ</translation>
        </message>
        <message>
            <source>SHARE</source>
            <translation>ДОЛЯ</translation>
        </message>
        <message>
            <source>PERCENT</source>
            <translation>ПРОЦЕНТ</translation>
        </message>
        <message>
            <source>GRADIENT</source>
            <translation>УКЛОН</translation>
        </message>
        <message>
            <source>DEG</source>
            <translation>ГРАД</translation>
        </message>
        <message>
            <source>MIN</source>
            <translation>МИН</translation>
        </message>
        <message>
            <source>UAH</source>
            <translation>грн</translation>
        </message>
        <message>
            <source>Options:</source>
            <translation>Параметры:</translation>
        </message>
        <message>
            <source>Usage: %1</source>
            <translation>Вызов: %1</translation>
        </message>
        <message>
            <source>Trainer and decision aid for a railway hump yard.</source>
            <translation>Тренажёр и средство поддержки решений для сортировочной горки.</translation>
        </message>
        <message>
            <source>Commands:</source>
            <translation>Команды:</translation>
        </message>
        <message>
            <source>Show the version.</source>
            <translation>Показать версию.</translation>
        </message>
        <message>
            <source>Examples:</source>
            <translation>Примеры:</translation>
        </message>
        <message>
            <source>“hirka-cli COMMAND --help” explains one command. The exit code is 0 on success, 2 for bad input or usage, and 1 for any other failure.</source>
            <translation>«hirka-cli КОМАНДА --help» выводит справку по команде. Код завершения: 0 — успех, 2 — ошибка в данных или вызове, 1 — любой другой сбой.</translation>
        </message>
        <message>
            <source>With files of your own:</source>
            <translation>Со своими файлами:</translation>
        </message>
        <message>
            <source>Date</source>
            <translation>Дата</translation>
        </message>
        <message>
            <source>Trainee</source>
            <translation>Обучаемый</translation>
        </message>
        <message>
            <source>Scenario</source>
            <translation>Сценарий</translation>
        </message>
        <message>
            <source>Mode</source>
            <translation>Режим</translation>
        </message>
        <message>
            <source>Score</source>
            <translation>Оценка</translation>
        </message>
        <message>
            <source>Shift</source>
            <translation>Смена</translation>
        </message>
        <message>
            <source>Results</source>
            <translation>Результаты</translation>
        </message>
        <message>
            <source>Decisions</source>
            <translation>Решения</translation>
        </message>
        <message>
            <source>Train</source>
            <translation>Поезд</translation>
        </message>
        <message>
            <source>Decision</source>
            <translation>Решение</translation>
        </message>
        <message>
            <source>No.</source>
            <translation>№</translation>
        </message>
        <message>
            <source>Cost</source>
            <translation>Затраты</translation>
        </message>
        <message>
            <source>History</source>
            <translation>История</translation>
        </message>
        <message>
            <source>Shifts</source>
            <translation>Смены</translation>
        </message>
        <message>
            <source>It holds no shifts. “shift --db FILE” stores one, and so does the window.</source>
            <translation>Смен в ней нет. Их сохраняет «shift --db ФАЙЛ», а также окно программы.</translation>
        </message>
        <message>
            <source>The same as recorded</source>
            <translation>Совпадает с записью</translation>
        </message>
        <message>
            <source>Differences</source>
            <translation>Расхождения</translation>
        </message>
        <message>
            <source>End the name with one of: %1.</source>
            <translation>Имя должно оканчиваться одним из: %1.</translation>
        </message>
        <message>
            <source>A PDF report with charts is made in the window, on the History screen.</source>
            <translation>Отчёт PDF с графиками создаётся в окне программы, на экране «История».</translation>
        </message>
        <message>
            <source>The name “%1” does not tell what format to write.</source>
            <translation>По имени «%1» нельзя определить формат файла.</translation>
        </message>
        <message>
            <source>That is the history itself.</source>
            <translation>Это сам файл истории.</translation>
        </message>
        <message>
            <source>Choose another name.</source>
            <translation>Выберите другое имя.</translation>
        </message>
        <message>
            <source>Exam</source>
            <translation>Экзамен</translation>
        </message>
        <message>
            <source>Practice</source>
            <translation>Тренировка</translation>
        </message>
        <message>
            <source>Gradebook</source>
            <translation>Журнал оценок</translation>
        </message>
        <message>
            <source>Lesson</source>
            <translation>Урок</translation>
        </message>
        <message>
            <source>Variant</source>
            <translation>Вариант</translation>
        </message>
        <message>
            <source>Attempt</source>
            <translation>Попытка</translation>
        </message>
        <message>
            <source>Attempts</source>
            <translation>Попытки</translation>
        </message>
        <message>
            <source>Class</source>
            <translation>Группа</translation>
        </message>
        <message>
            <source>Unaided</source>
            <translation>Самостоятельно</translation>
        </message>
        <message>
            <source>Mean score</source>
            <translation>Средняя оценка</translation>
        </message>
        <message>
            <source>Lessons passed</source>
            <translation>Пройдено уроков</translation>
        </message>
        <message>
            <source>Exams</source>
            <translation>Экзамены</translation>
        </message>
        <message>
            <source>Exams passed</source>
            <translation>Сдано экзаменов</translation>
        </message>
        <message>
            <source>Desk runs</source>
            <translation>Сеансы за пультом</translation>
        </message>
        <message>
            <source>Older shifts filled in</source>
            <translation>Дополнено прежних смен</translation>
        </message>
        <message>
            <source>Shifts scored</source>
            <translation>Оценено смен</translation>
        </message>
        <message>
            <source>Not scored, since the replay differs</source>
            <translation>Не оценено из-за расхождения повтора</translation>
        </message>
        <message>
            <source>Sound</source>
            <translation>Без повреждений</translation>
        </message>
        <message>
            <source>Problems</source>
            <translation>Проблемы</translation>
        </message>
        <message>
            <source>These words do not fit “%1”.</source>
            <translation>Эти аргументы не подходят для «%1».</translation>
        </message>
        <message>
            <source>Write: %1</source>
            <translation>Напишите: %1</translation>
        </message>
        <message>
            <source>List, replay, export and merge stored shifts.</source>
            <translation>Просмотреть, повторить, экспортировать и объединить сохранённые смены.</translation>
        </message>
        <message>
            <source>“show” gives the results as they were recorded. “replay” plays the decisions again and says whether the results are the same. “class” gives a row for each trainee, and the gradebook. “score” scores the finished shifts that have no score. “merge” takes in other history files and never changes them. “check” looks for damage.</source>
            <translation>«show» выводит результаты так, как они записаны. «replay» повторяет решения и сообщает, совпали ли результаты. «class» даёт строку на каждого обучаемого и журнал оценок. «score» оценивает завершённые смены без оценки. «merge» добавляет другие файлы истории, не изменяя их. «check» ищет повреждения.</translation>
        </message>
        <message>
            <source>The history file; without it, the one in the user's data folder.</source>
            <translation>Файл истории; по умолчанию — файл в папке данных пользователя.</translation>
        </message>
        <message>
            <source>Where “export” and “class” save: .csv or .xlsx, or .toml for a shift's scenario. Without it, “export” prints CSV.</source>
            <translation>Куда сохраняют «export» и «class»: .csv, .xlsx или .toml для сценария смены. Без этого параметра «export» выводит CSV.</translation>
        </message>
        <message>
            <source>Name each shift that “score” has stored, and each file that “merge” has taken in, on standard error.</source>
            <translation>Называть в потоке ошибок каждую смену, сохранённую «score», и каждый файл, добавленный «merge».</translation>
        </message>
        <message>
            <source>Profile</source>
            <translation>Профиль</translation>
        </message>
        <message>
            <source>From, m</source>
            <translation>От, м</translation>
        </message>
        <message>
            <source>Gradient, ‰</source>
            <translation>Уклон, ‰</translation>
        </message>
        <message>
            <source>Vertical curve, m</source>
            <translation>Вертикальная кривая, м</translation>
        </message>
        <message>
            <source>Below the crest, m</source>
            <translation>Ниже вершины, м</translation>
        </message>
        <message>
            <source>Position</source>
            <translation>Позиция</translation>
        </message>
        <message>
            <source>To, m</source>
            <translation>До, м</translation>
        </message>
        <message>
            <source>Braking positions</source>
            <translation>Тормозные позиции</translation>
        </message>
        <message>
            <source>Retarders</source>
            <translation>Замедлители</translation>
        </message>
        <message>
            <source>Track circuits of the switches</source>
            <translation>Рельсовые цепи стрелок</translation>
        </message>
        <message>
            <source>Show a hump's height, profile, retarders and switches.</source>
            <translation>Показать высоту, профиль, замедлители и стрелки горки.</translation>
        </message>
        <message>
            <source>Places count from the crest, and gradients are positive downhill.</source>
            <translation>Расстояния отсчитываются от вершины горки, уклон на спуске положителен.</translation>
        </message>
        <message>
            <source>There is no command “%1”.</source>
            <translation>Команды «%1» нет.</translation>
        </message>
        <message>
            <source>“hirka-cli --help” lists the commands.</source>
            <translation>Список команд выводит «hirka-cli --help».</translation>
        </message>
        <message>
            <source>“%1” does not belong to any flag.</source>
            <translation>«%1» не относится ни к одному параметру.</translation>
        </message>
        <message>
            <source>--%1 has no effect on this command.</source>
            <translation>--%1 не действует на эту команду.</translation>
        </message>
        <message>
            <source>The report could not be written.</source>
            <translation>Не удалось записать отчёт.</translation>
        </message>
        <message>
            <source>The command failed: %1</source>
            <translation>Команда не выполнена: %1</translation>
        </message>
        <message>
            <source>Speeds, m/s</source>
            <translation>Скорости, м/с</translation>
        </message>
        <message>
            <source>%1 a day</source>
            <translation>%1 в сутки</translation>
        </message>
        <message>
            <source>Term</source>
            <translation>Член</translation>
        </message>
        <message>
            <source>Coefficient</source>
            <translation>Коэффициент</translation>
        </message>
        <message>
            <source>Standard error</source>
            <translation>Стандартная ошибка</translation>
        </message>
        <message>
            <source>Significant</source>
            <translation>Значим</translation>
        </message>
        <message>
            <source>A term is significant above t = %1. R² = %2.</source>
            <translation>Член значим при t больше %1. R² = %2.</translation>
        </message>
        <message>
            <source>1. Full factorial</source>
            <translation>1. Полный факторный эксперимент</translation>
        </message>
        <message>
            <source>2. Regression</source>
            <translation>2. Регрессия</translation>
        </message>
        <message>
            <source>3. Steepest descent</source>
            <translation>3. Наискорейший спуск</translation>
        </message>
        <message>
            <source>4. Trials around the best point</source>
            <translation>4. Опыты вокруг лучшей точки</translation>
        </message>
        <message>
            <source>5. Second-order fit</source>
            <translation>5. Модель второго порядка</translation>
        </message>
        <message>
            <source>Speeds at 1, 2, 3, and 4 or more ready trains, m/s</source>
            <translation>Скорости при 1, 2, 3, 4 и более готовых составах, м/с</translation>
        </message>
        <message>
            <source>Cost a day, %1</source>
            <translation>Затраты в сутки, %1</translation>
        </message>
        <message>
            <source>Of which avoidable</source>
            <translation>Из них лишние</translation>
        </message>
        <message>
            <source>Baseline: the threshold rule</source>
            <translation>База сравнения: пороговое правило</translation>
        </message>
        <message>
            <source>Its cost a day, %1</source>
            <translation>Его затраты в сутки, %1</translation>
        </message>
        <message>
            <source>Saving against it, %</source>
            <translation>Экономия относительно базы, %</translation>
        </message>
        <message>
            <source>Best constant speed, m/s</source>
            <translation>Лучшая постоянная скорость, м/с</translation>
        </message>
        <message>
            <source>The thesis reports %1 % at 0.9 trains/h, but prints neither its rates nor its baseline.</source>
            <translation>В диссертации указано %1 % при 0,9 поезда в час, но ни ставки, ни база сравнения не приведены.</translation>
        </message>
        <message>
            <source>The method of Box and Wilson</source>
            <translation>Метод Бокса — Уилсона</translation>
        </message>
        <message>
            <source>Better tables, as the search met them</source>
            <translation>Улучшения таблицы по ходу поиска</translation>
        </message>
        <message>
            <source>Constant speeds</source>
            <translation>Постоянные скорости</translation>
        </message>
        <message>
            <source>The search prices only the hump's work and the wait for it, so its figures are neither a day's whole cost nor its avoidable cost.</source>
            <translation>Поиск учитывает только работу горки и её ожидание, поэтому его числа — не полные и не лишние затраты за сутки.</translation>
        </message>
        <message numerus="yes">
            <source>On %n day(s) that the search never saw</source>
            <translation>
                <numerusform>Проверка на %n сут, не участвовавших в поиске</numerusform>
                <numerusform>Проверка на %n сут, не участвовавших в поиске</numerusform>
                <numerusform>Проверка на %n сут, не участвовавших в поиске</numerusform>
            </translation>
        </message>
        <message>
            <source>Found for %1 trains/h and K = %2.</source>
            <translation>Найдено для %1 поезда/ч и K = %2.</translation>
        </message>
        <message>
            <source>Find the cheapest release speed for each length of the queue.</source>
            <translation>Найти самую выгодную скорость роспуска для каждой длины очереди.</translation>
        </message>
        <message>
            <source>“box-wilson” is the thesis's method, step by step; “best” is a wider search of rising tables. The saving is measured on days that the search never saw.</source>
            <translation>«box-wilson» — метод диссертации, шаг за шагом; «best» — более широкий поиск среди возрастающих таблиц. Экономия измеряется на сутках, не участвовавших в поиске.</translation>
        </message>
        <message>
            <source>The search (default box-wilson).</source>
            <translation>Способ поиска (по умолчанию box-wilson).</translation>
        </message>
        <message>
            <source>Save the table as a policy file, for “shift --policy”.</source>
            <translation>Сохранить таблицу в файл стратегии для «shift --policy».</translation>
        </message>
        <message>
            <source>Write a date and a time, such as 2026-03-14T08:30.</source>
            <translation>Напишите дату и время, например 2026-03-14T08:30.</translation>
        </message>
        <message>
            <source>Name trains of the plan, each once.</source>
            <translation>Укажите поезда из плана, каждый один раз.</translation>
        </message>
        <message>
            <source>Time</source>
            <translation>Время</translation>
        </message>
        <message>
            <source>Step</source>
            <translation>Шаг</translation>
        </message>
        <message>
            <source>How</source>
            <translation>Как</translation>
        </message>
        <message>
            <source>Outbound trains</source>
            <translation>Поезда своего формирования</translation>
        </message>
        <message>
            <source>Destination</source>
            <translation>Назначение</translation>
        </message>
        <message>
            <source>Last wagons from</source>
            <translation>Замыкающая группа из поезда</translation>
        </message>
        <message>
            <source>Ready</source>
            <comment>an outbound train</comment>
            <translation>Готов</translation>
        </message>
        <message>
            <source>Earliest</source>
            <translation>Не ранее</translation>
        </message>
        <message>
            <source>Latest</source>
            <translation>Не позднее</translation>
        </message>
        <message>
            <source>Chance, %</source>
            <translation>Вероятность, %</translation>
        </message>
        <message>
            <source>Departs</source>
            <translation>Отправление</translation>
        </message>
        <message>
            <source>First come</source>
            <translation>По прибытию</translation>
        </message>
        <message>
            <source>No outbound train is made up in these hours.</source>
            <translation>За эти часы не будет сформировано ни одного поезда.</translation>
        </message>
        <message>
            <source>Plan</source>
            <translation>План</translation>
        </message>
        <message>
            <source>Your pins cost</source>
            <translation>Цена ваших фиксаций</translation>
        </message>
        <message>
            <source>Train %1 is still waiting at the end.</source>
            <translation>Состав %1 в конце ещё ждёт.</translation>
        </message>
        <message>
            <source>A PDF with the graph of work is made in the window, on the Plan screen.</source>
            <translation>PDF с графиком работы создаётся в окне программы, на экране «План».</translation>
        </message>
        <message>
            <source>Give a name that ends in .xlsx or .csv.</source>
            <translation>Укажите имя, оканчивающееся на .xlsx или .csv.</translation>
        </message>
        <message>
            <source>Making the plan</source>
            <translation>Составление плана</translation>
        </message>
        <message>
            <source>Start</source>
            <translation>Начало</translation>
        </message>
        <message>
            <source>Hours</source>
            <translation>Часов</translation>
        </message>
        <message>
            <source>Steps</source>
            <translation>Шаги</translation>
        </message>
        <message>
            <source>The trains that are in or announced: a table, consist telegrams, or “sample”.</source>
            <translation>Поезда, прибывшие и на подходе: таблица, телеграммы ТГНЛ или «sample».</translation>
        </message>
        <message>
            <source>When the plan starts, such as 2026-03-14T08:30; without it, as the first train arrives.</source>
            <translation>Начало плана, например 2026-03-14T08:30; по умолчанию — прибытие первого поезда.</translation>
        </message>
        <message>
            <source>How far to plan, h (default %1).</source>
            <translation>Глубина планирования, ч (по умолчанию %1).</translation>
        </message>
        <message>
            <source>Pin these trains to go first, in this order.</source>
            <translation>Зафиксировать эти поезда первыми, в таком порядке.</translation>
        </message>
        <message>
            <source>Save the plan as XLSX or CSV, or its hours as a scenario (.toml).</source>
            <translation>Сохранить план в XLSX или CSV либо его период как сценарий (.toml).</translation>
        </message>
        <message>
            <source>Plan the next hours from the yard as it stands.</source>
            <translation>Спланировать ближайшие часы по текущему положению на станции.</translation>
        </message>
        <message>
            <source>It gives the order, speed and hump for each train, the park work, and when each outbound train is ready. Every train of the file is taken as not yet broken up. Without a scenario it plans for the working yard. It only advises.</source>
            <translation>Даёт очерёдность, скорость и горку для каждого состава, работу в парке и время готовности каждого поезда своего формирования. Все поезда из файла считаются ещё не расформированными. Без сценария план составляется для действующей станции. Он носит лишь рекомендательный характер.</translation>
        </message>
        <message>
            <source>The load is %1, so the queue grows without end and the mean wait depends on the number of trains.</source>
            <translation>Загрузка равна %1, поэтому очередь неограниченно растёт, а среднее ожидание зависит от числа поездов.</translation>
        </message>
        <message>
            <source>Load</source>
            <translation>Загрузка</translation>
        </message>
        <message>
            <source>Mean wait, min</source>
            <translation>Среднее ожидание, мин</translation>
        </message>
        <message>
            <source>By Pollaczek and Khinchine, min</source>
            <translation>По Поллачеку — Хинчину, мин</translation>
        </message>
        <message>
            <source>Longest wait, min</source>
            <translation>Наибольшее ожидание, мин</translation>
        </message>
        <message>
            <source>Share of trains that wait</source>
            <translation>Доля ожидающих поездов</translation>
        </message>
        <message>
            <source>Simulate the wait for one hump with a fixed service time.</source>
            <translation>Смоделировать ожидание перед одной горкой при постоянном времени обслуживания.</translation>
        </message>
        <message>
            <source>The shift's own event engine, with the breakup as its only operation. With --erlang 1 the exact mean wait is shown beside the simulated one.</source>
            <translation>Та же событийная модель, что и в смене, но с единственной операцией — роспуском. При --erlang 1 рядом с модельным средним ожиданием выводится точное.</translation>
        </message>
        <message>
            <source>Trains an hour (default %1).</source>
            <translation>Поездов в час (по умолчанию %1).</translation>
        </message>
        <message>
            <source>Minutes for each train (default %1).</source>
            <translation>Минут на состав (по умолчанию %1).</translation>
        </message>
        <message>
            <source>How many trains to simulate (default %1).</source>
            <translation>Сколько поездов моделировать (по умолчанию %1).</translation>
        </message>
        <message>
            <source>yes</source>
            <translation>да</translation>
        </message>
        <message>
            <source>no</source>
            <translation>нет</translation>
        </message>
        <message>
            <source>Saved as</source>
            <translation>Сохранено как</translation>
        </message>
        <message>
            <source>--each-retarder needs an exact method.</source>
            <translation>Для --each-retarder нужен точный метод.</translation>
        </message>
        <message>
            <source>Under random w0</source>
            <translation>При случайном w0</translation>
        </message>
        <message>
            <source>Trials</source>
            <translation>Опыты</translation>
        </message>
        <message>
            <source>Mean objective</source>
            <translation>Среднее значение критерия</translation>
        </message>
        <message>
            <source>Mean misroutes</source>
            <translation>Неразделений в среднем</translation>
        </message>
        <message>
            <source>Mean gaps</source>
            <translation>Окон в среднем</translation>
        </message>
        <message>
            <source>Share of safe breakups</source>
            <translation>Доля безопасных роспусков</translation>
        </message>
        <message>
            <source>Following the plan</source>
            <translation>По плану</translation>
        </message>
        <message>
            <source>Automatic control</source>
            <translation>Автоматическое управление</translation>
        </message>
        <message>
            <source>Method</source>
            <translation>Метод</translation>
        </message>
        <message>
            <source>Objective</source>
            <translation>Критерий</translation>
        </message>
        <message>
            <source>Proven to be the least</source>
            <translation>Минимум доказан</translation>
        </message>
        <message>
            <source>Plans tried</source>
            <translation>Проверено планов</translation>
        </message>
        <message>
            <source>Highest safe release speed, m/s</source>
            <translation>Наибольшая безопасная скорость роспуска, м/с</translation>
        </message>
        <message>
            <source>Plan only this braking position; the others stay automatic.</source>
            <translation>Планировать только эту тормозную позицию; остальные работают автоматически.</translation>
        </message>
        <message>
            <source>best (default) is a quick search. full, directed and bound are exact: full enumeration, directed enumeration, and branch and bound.</source>
            <translation>best (по умолчанию) — быстрый поиск. full, directed и bound — точные методы: полный перебор, направленный перебор, метод ветвей и границ.</translation>
        </message>
        <message>
            <source>Let the retarders of a position differ freely in stage and time.</source>
            <translation>Выбирать ступень и время для каждого замедлителя позиции независимо.</translation>
        </message>
        <message>
            <source>Breakups under random w0 that try the plan (default 50).</source>
            <translation>Число роспусков со случайным w0 для проверки плана (по умолчанию 50).</translation>
        </message>
        <message>
            <source>Plan the stage and braking time for each cut and retarder.</source>
            <translation>Подобрать ступень и время торможения для каждого отцепа и замедлителя.</translation>
        </message>
        <message>
            <source>The objective is the sum of catch-ups, entry overspeeds and overspeed couplings, at the expected w0 and with no exit-speed error.</source>
            <translation>Критерий — сумма нагонов, превышений скорости входа и соударений с превышением при ожидаемом w0 и без ошибки скорости выхода.</translation>
        </message>
        <message>
            <source>Action</source>
            <translation>Мера</translation>
        </message>
        <message>
            <source>Cost, UAH</source>
            <translation>Затраты, грн</translation>
        </message>
        <message>
            <source>Avoided, %</source>
            <translation>Предотвращено, %</translation>
        </message>
        <message>
            <source>Incidents left</source>
            <translation>Остаётся инцидентов</translation>
        </message>
        <message>
            <source>Chosen</source>
            <translation>Выбрано</translation>
        </message>
        <message>
            <source>Allowed risk</source>
            <translation>Допустимый риск</translation>
        </message>
        <message>
            <source>Management actions</source>
            <translation>Управленческие меры</translation>
        </message>
        <message>
            <source>These actions are assumed examples. Give your station's own with --actions.</source>
            <translation>Эти меры — условные примеры. Задайте меры своей станции через --actions.</translation>
        </message>
        <message>
            <source>Actions for the operators</source>
            <translation>Меры для операторов</translation>
        </message>
        <message>
            <source>Actions for the maintenance services</source>
            <translation>Меры для технических служб</translation>
        </message>
        <message>
            <source>Risk, UAH a cut</source>
            <translation>Риск, грн на отцеп</translation>
        </message>
        <message>
            <source>From the operator</source>
            <translation>По вине оператора</translation>
        </message>
        <message>
            <source>From other causes</source>
            <translation>По другим причинам</translation>
        </message>
        <message>
            <source>Reckon the risk of breakups, and the cheapest actions that lower it.</source>
            <translation>Рассчитать риск при роспуске и самые дешёвые меры его снижения.</translation>
        </message>
        <message>
            <source>Risk is the cost of an incident times the share of cuts that have one.</source>
            <translation>Риск — ущерб от инцидента, умноженный на долю отцепов с инцидентами.</translation>
        </message>
        <message>
            <source>Cuts that rolled in the period.</source>
            <translation>Число отцепов за период.</translation>
        </message>
        <message>
            <source>Cuts with an incident by the operator (default 0).</source>
            <translation>Отцепы с инцидентом по вине оператора (по умолчанию 0).</translation>
        </message>
        <message>
            <source>Cuts with an incident from other causes (default 0).</source>
            <translation>Отцепы с инцидентом по другим причинам (по умолчанию 0).</translation>
        </message>
        <message>
            <source>Mean cost of an incident (default 10000).</source>
            <translation>Средний ущерб от инцидента (по умолчанию 10000).</translation>
        </message>
        <message>
            <source>Find the cheapest pair of actions that meets this risk.</source>
            <translation>Найти самую дешёвую пару мер, снижающую риск до этого уровня.</translation>
        </message>
        <message>
            <source>A TOML file with [[operators]] and [[services]] tables, each with name, cost and avoided_percent.</source>
            <translation>Файл TOML с таблицами [[operators]] и [[services]], в каждой — name, cost и avoided_percent.</translation>
        </message>
        <message>
            <source>Leaves the train</source>
            <translation>Отрыв от состава</translation>
        </message>
        <message>
            <source>Braking position %1</source>
            <translation>Тормозная позиция %1</translation>
        </message>
        <message>
            <source>Design point</source>
            <translation>Расчётная точка</translation>
        </message>
        <message>
            <source>On the way</source>
            <translation>По ходу скатывания</translation>
        </message>
        <message>
            <source>Place</source>
            <translation>Место</translation>
        </message>
        <message>
            <source>From the crest, m</source>
            <translation>От вершины, м</translation>
        </message>
        <message>
            <source>Speed, m/s</source>
            <translation>Скорость, м/с</translation>
        </message>
        <message>
            <source>Basic resistance w0, N/kN</source>
            <translation>Основное сопротивление w0, Н/кН</translation>
        </message>
        <message>
            <source>Run, m</source>
            <translation>Пробег, м</translation>
        </message>
        <message>
            <source>Reaches the design point</source>
            <translation>Докатывается до расчётной точки</translation>
        </message>
        <message>
            <source>The cut is still moving where the route ends.</source>
            <translation>В конце маршрута отцеп ещё движется.</translation>
        </message>
        <message>
            <source>Energy heights, m</source>
            <translation>Энергетические высоты, м</translation>
        </message>
        <message>
            <source>At the release</source>
            <translation>В начале скатывания</translation>
        </message>
        <message>
            <source>Gained from the drop</source>
            <translation>Получено на спуске</translation>
        </message>
        <message>
            <source>Lost to basic resistance</source>
            <translation>Потери на основное сопротивление</translation>
        </message>
        <message>
            <source>Lost on switches and curves</source>
            <translation>Потери на стрелках и кривых</translation>
        </message>
        <message>
            <source>Lost to air and wind</source>
            <translation>Потери от среды и ветра</translation>
        </message>
        <message>
            <source>Lost to snow</source>
            <translation>Потери от снега</translation>
        </message>
        <message>
            <source>Left at the end</source>
            <translation>Остаток в конце</translation>
        </message>
        <message>
            <source>Wagon type</source>
            <translation>Род вагона</translation>
        </message>
        <message>
            <source>w0 is given, so every sample is the same. Leave it out to draw it by weight.</source>
            <translation>w0 задано, поэтому все опыты одинаковы. Не указывайте его, чтобы оно разыгрывалось по массе.</translation>
        </message>
        <message>
            <source>Samples</source>
            <translation>Опыты</translation>
        </message>
        <message>
            <source>Mean run, m</source>
            <translation>Средний пробег, м</translation>
        </message>
        <message>
            <source>Standard deviation, m</source>
            <translation>Стандартное отклонение, м</translation>
        </message>
        <message>
            <source>Shortest run, m</source>
            <translation>Наименьший пробег, м</translation>
        </message>
        <message>
            <source>Probability of reaching the design point</source>
            <translation>Вероятность докатиться до расчётной точки</translation>
        </message>
        <message>
            <source>Roll one cut down the hump, unbraked.</source>
            <translation>Скатить с горки один отцеп без торможения.</translation>
        </message>
        <message>
            <source>The run is the place of the first axle when the cut stops, from the crest.</source>
            <translation>Пробег — расстояние от вершины горки до первой оси остановившегося отцепа.</translation>
        </message>
        <message>
            <source>gondola (default), covered, flat, tank or hopper.</source>
            <translation>gondola (по умолчанию), covered, flat, tank или hopper.</translation>
        </message>
        <message>
            <source>Wagons in the cut (default 1).</source>
            <translation>Вагонов в отцепе (по умолчанию 1).</translation>
        </message>
        <message>
            <source>Gross mass of each wagon, t (default: empty).</source>
            <translation>Масса брутто каждого вагона, т (по умолчанию порожний).</translation>
        </message>
        <message>
            <source>Basic resistance, N/kN (default: the mean for the weight).</source>
            <translation>Основное сопротивление, Н/кН (по умолчанию среднее для этой массы).</translation>
        </message>
        <message>
            <source>A design runner: very-poor, poor, good or very-good.</source>
            <translation>Расчётный бегун: very-poor, poor, good или very-good.</translation>
        </message>
        <message>
            <source>Roll N times, drawing w0 by weight each time.</source>
            <translation>Скатить N раз, каждый раз разыгрывая w0 по массе.</translation>
        </message>
        <message>
            <source>The shift is now recorded in %1.</source>
            <translation>Теперь смена записывается в %1.</translation>
        </message>
        <message>
            <source>Playing the shift</source>
            <translation>Моделирование смены</translation>
        </message>
        <message>
            <source>Arrival</source>
            <translation>Прибытие</translation>
        </message>
        <message>
            <source>Wait, min</source>
            <translation>Ожидание, мин</translation>
        </message>
        <message>
            <source>m/s</source>
            <translation>м/с</translation>
        </message>
        <message>
            <source>Hump</source>
            <translation>Горка</translation>
        </message>
        <message>
            <source>Overspeed</source>
            <translation>Превышение</translation>
        </message>
        <message>
            <source>Cost, %1</source>
            <translation>Затраты, %1</translation>
        </message>
        <message>
            <source>Trains sent</source>
            <translation>Отправлено поездов</translation>
        </message>
        <message>
            <source>Weighing the decisions</source>
            <translation>Оценка решений</translation>
        </message>
        <message>
            <source>Expected loss, %1</source>
            <translation>Ожидаемые потери, %1</translation>
        </message>
        <message>
            <source>At stake, %1</source>
            <translation>Цена решений, %1</translation>
        </message>
        <message>
            <source>Stored as shift</source>
            <translation>Сохранено как смена</translation>
        </message>
        <message>
            <source>Recorded trains: a table, consist telegrams, or “sample” for a made-up day.</source>
            <translation>Фактические поезда: таблица, телеграммы ТГНЛ или «sample» — вымышленные сутки.</translation>
        </message>
        <message>
            <source>Length of the shift, h.</source>
            <translation>Длительность смены, ч.</translation>
        </message>
        <message>
            <source>constant:1.7, table:1.2,1.4,1.7, advisor, idle, or a policy file; without it, the scenario's threshold rule.</source>
            <translation>constant:1.7, table:1.2,1.4,1.7, advisor, idle или файл стратегии; по умолчанию — пороговое правило сценария.</translation>
        </message>
        <message>
            <source>Play this numbered variant of the scenario.</source>
            <translation>Провести вариант сценария с этим номером.</translation>
        </message>
        <message>
            <source>Weigh each decision, and give the shift's score.</source>
            <translation>Оценить каждое решение и вывести оценку смены.</translation>
        </message>
        <message>
            <source>Store the shift in this history file.</source>
            <translation>Сохранить смену в этот файл истории.</translation>
        </message>
        <message>
            <source>The name to store it under.</source>
            <translation>Имя, под которым её сохранить.</translation>
        </message>
        <message>
            <source>Where to store it if the history cannot be written.</source>
            <translation>Куда сохранить её, если запись в историю невозможна.</translation>
        </message>
        <message>
            <source>Write a line to standard error as each decision is stored.</source>
            <translation>Выводить строку в поток ошибок при сохранении каждого решения.</translation>
        </message>
        <message>
            <source>Play a shift of the station by a policy.</source>
            <translation>Провести смену на станции по заданной стратегии.</translation>
        </message>
        <message>
            <source>Without a scenario or traffic of your own it plays the sample shift. With --traffic and no --hours, the shift lasts until every train is broken up. --speed and --hump hold for every train. Nothing is stored without --db.</source>
            <translation>Без своего сценария или поездопотока проводится пробная смена. С --traffic и без --hours смена длится, пока не расформированы все составы. --speed и --hump действуют на все составы. Без --db ничего не сохраняется.</translation>
        </message>
        <message>
            <source>There are more gaps than standing groups.</source>
            <translation>Окон больше, чем стоящих групп.</translation>
        </message>
        <message>
            <source>Give the wagons of each group with --groups.</source>
            <translation>Укажите число вагонов каждой группы через --groups.</translation>
        </message>
        <message>
            <source>Placing a no-hump cut by locomotive</source>
            <translation>Постановка запрещённого к спуску отцепа локомотивом</translation>
        </message>
        <message>
            <source>Case</source>
            <translation>Случай</translation>
        </message>
        <message>
            <source>Fencing case</source>
            <translation>Случай ограждения</translation>
        </message>
        <message>
            <source>Total, s</source>
            <translation>Всего, с</translation>
        </message>
        <message>
            <source>Operations</source>
            <translation>Операции</translation>
        </message>
        <message>
            <source>Operation</source>
            <translation>Операция</translation>
        </message>
        <message>
            <source>Move, m</source>
            <translation>Пробег, м</translation>
        </message>
        <message>
            <source>Time the placing of a no-hump cut by locomotive.</source>
            <translation>Рассчитать время постановки запрещённого к спуску отцепа локомотивом.</translation>
        </message>
        <message>
            <source>With no flags it works the published example.</source>
            <translation>Без параметров рассчитывается опубликованный пример.</translation>
        </message>
        <message>
            <source>Wagons still in the train, with the cut (default 30).</source>
            <translation>Осталось вагонов в составе, включая отцеп (по умолчанию 30).</translation>
        </message>
        <message>
            <source>Wagons in the cut (default 5).</source>
            <translation>Вагонов в отцепе (по умолчанию 5).</translation>
        </message>
        <message>
            <source>gondola, covered (default), flat, tank or hopper.</source>
            <translation>gondola, covered (по умолчанию), flat, tank или hopper.</translation>
        </message>
        <message>
            <source>From the head of the train to the meeting point, m (default 400).</source>
            <translation>От головы состава до места встречи, м (по умолчанию 400).</translation>
        </message>
        <message>
            <source>From there to the standing wagons or the far skates, m (default 200).</source>
            <translation>Оттуда до стоящих вагонов или дальних башмаков, м (по умолчанию 200).</translation>
        </message>
        <message>
            <source>Wagons of the cut behind its last no-hump wagon (default 0).</source>
            <translation>Вагонов в отцепе за последним запрещённым к спуску вагоном (по умолчанию 0).</translation>
        </message>
        <message>
            <source>Length of the later cuts for the same track, m (default 0).</source>
            <translation>Длина следующих отцепов на тот же путь, м (по умолчанию 0).</translation>
        </message>
        <message>
            <source>What the track lacks of a finished train before this cut, m.</source>
            <translation>Сколько не хватает на пути до полного состава без этого отцепа, м.</translation>
        </message>
        <message>
            <source>No wagons stand on the track.</source>
            <translation>На пути нет вагонов.</translation>
        </message>
        <message>
            <source>Wagons in each standing group, from the hump.</source>
            <translation>Вагонов в каждой стоящей группе, считая от горки.</translation>
        </message>
        <message>
            <source>The gap beyond each of those groups, m.</source>
            <translation>Окно за каждой из этих групп, м.</translation>
        </message>
        <message>
            <source>The track holds fenced wagons, M metres beyond the nearest wagon.</source>
            <translation>На пути есть ограждённые вагоны, в M метрах за ближайшим вагоном.</translation>
        </message>
        <message>
            <source>The meeting point lies M metres past the park retarders (default 0).</source>
            <translation>Место встречи — в M метрах за парковыми замедлителями (по умолчанию 0).</translation>
        </message>
        <message>
            <source>Leave the cut as near the hump as the rules allow.</source>
            <translation>Оставить отцеп так близко к горке, как позволяют правила.</translation>
        </message>
        <message>
            <source>Close every gap, not only as many as are needed.</source>
            <translation>Устранить все окна, а не только необходимые.</translation>
        </message>
        <message>
            <source>Speed of pushing in, km/h (default 5).</source>
            <translation>Скорость осаживания на путь, км/ч (по умолчанию 5).</translation>
        </message>
        <message>
            <source>Speed of closing gaps, km/h (default 3).</source>
            <translation>Скорость устранения окон, км/ч (по умолчанию 3).</translation>
        </message>
        <message>
            <source>Speed of drawing back for fencing, km/h (default 5).</source>
            <translation>Скорость оттягивания для ограждения, км/ч (по умолчанию 5).</translation>
        </message>
        <message>
            <source>Speed of returning to the hump, km/h (default 25).</source>
            <translation>Скорость возвращения на горку, км/ч (по умолчанию 25).</translation>
        </message>
        <message>
            <source>Season</source>
            <translation>Сезон</translation>
        </message>
        <message>
            <source>Thesis</source>
            <translation>Диссерт.</translation>
        </message>
        <message>
            <source>Intervals on dividing switches (table 4.2)</source>
            <translation>Интервалы на разделительных стрелках (таблица 4.2)</translation>
        </message>
        <message>
            <source>Mean, s</source>
            <translation>Среднее, с</translation>
        </message>
        <message>
            <source>σ, s</source>
            <translation>σ, с</translation>
        </message>
        <message>
            <source>Failed, %</source>
            <translation>Неразд., %</translation>
        </message>
        <message>
            <source>Coupling speeds (table 4.3)</source>
            <translation>Скорости соударения (таблица 4.3)</translation>
        </message>
        <message>
            <source>Mean, m/s</source>
            <translation>Среднее, м/с</translation>
        </message>
        <message>
            <source>σ, m/s</source>
            <translation>σ, м/с</translation>
        </message>
        <message>
            <source>Too fast, %</source>
            <translation>Выше нормы, %</translation>
        </message>
        <message>
            <source>A cut that stops short counts as 0 m/s. The thesis names no season, and its figures stand beside winter.</source>
            <translation>Для недокатившегося отцепа принято 0 м/с. Сезон в диссертации не указан, её данные приведены рядом с зимними.</translation>
        </message>
        <message>
            <source>Gaps (table 4.4)</source>
            <translation>Окна (таблица 4.4)</translation>
        </message>
        <message>
            <source>Mean, m</source>
            <translation>Среднее, м</translation>
        </message>
        <message>
            <source>σ, m</source>
            <translation>σ, м</translation>
        </message>
        <message>
            <source>Gaps are counted for 20 trains. The thesis names no season, and its figures stand beside winter.</source>
            <translation>Окна подсчитаны на 20 составов. Сезон в диссертации не указан, её данные приведены рядом с зимними.</translation>
        </message>
        <message>
            <source>Humps over many trains</source>
            <translation>Горки на многих составах</translation>
        </message>
        <message>
            <source>Fuel saved on the low hump, %</source>
            <translation>Экономия топлива на пониженной горке, %</translation>
        </message>
        <message>
            <source>In the thesis, %</source>
            <translation>В диссертации, %</translation>
        </message>
        <message>
            <source>More gaps from the low hump, %</source>
            <translation>Прирост окон на пониженной горке, %</translation>
        </message>
        <message>
            <source>Repeat the thesis's study of the main and the low hump.</source>
            <translation>Повторить исследование основной и пониженной горок из диссертации.</translation>
        </message>
        <message>
            <source>The thesis prints one of its 20 trains and does not describe its braking, so expect its trend rather than its digits.</source>
            <translation>В диссертации приведён лишь один из 20 составов и не описано торможение, поэтому совпасть должна тенденция, а не цифры.</translation>
        </message>
        <message>
            <source>Trains like the sample (default 20).</source>
            <translation>Число составов, подобных образцу (по умолчанию 20).</translation>
        </message>
        <message>
            <source>Temperature in winter, °C (default -10).</source>
            <translation>Температура зимой, °C (по умолчанию -10).</translation>
        </message>
        <message>
            <source>Temperature in summer, °C (default 20).</source>
            <translation>Температура летом, °C (по умолчанию 20).</translation>
        </message>
        <message>
            <source>Head wind in both seasons, m/s (default 0).</source>
            <translation>Встречный ветер в оба сезона, м/с (по умолчанию 0).</translation>
        </message>
        <message>
            <source>σ of the speed at which retarders release a cut. 0 is exact braking.</source>
            <translation>σ скорости выхода отцепа из замедлителей. 0 — точное торможение.</translation>
        </message>
        <message>
            <source>Trains an hour; without it, as in the scenario.</source>
            <translation>Поездов в час; по умолчанию — как в сценарии.</translation>
        </message>
        <message>
            <source>Erlang order of the intervals: 1 is random, more is steadier.</source>
            <translation>Параметр Эрланга для интервалов: 1 — случайный поток, больше — равномернее.</translation>
        </message>
        <message>
            <source>Unseen days on which results are measured (default %1).</source>
            <translation>Число контрольных суток для оценки результатов (по умолчанию %1).</translation>
        </message>
        <message>
            <source>Days on which a search tries each table (default %1).</source>
            <translation>Число суток, на которых поиск проверяет каждую таблицу (по умолчанию %1).</translation>
        </message>
        <message>
            <source>Recorded trains</source>
            <translation>Фактические поезда</translation>
        </message>
        <message>
            <source>Savings are shares of the avoidable cost: what a day costs above one in which no train waits and nothing goes wrong.</source>
            <translation>Экономия дана в долях лишних затрат, то есть затрат сверх суток без ожиданий и сбоев.</translation>
        </message>
        <message>
            <source>%1 to %2</source>
            <translation>от %1 до %2</translation>
        </message>
        <message>
            <source>Policies</source>
            <translation>Стратегии</translation>
        </message>
        <message>
            <source>Cost a day</source>
            <translation>Затраты в сутки</translation>
        </message>
        <message>
            <source>Avoidable</source>
            <translation>Перерасход</translation>
        </message>
        <message>
            <source>A train file (default: the published train of 35 cuts).</source>
            <translation>Файл состава (по умолчанию опубликованный состав из 35 отцепов).</translation>
        </message>
        <message>
            <source>Take only the first N cuts.</source>
            <translation>Взять только первые N отцепов.</translation>
        </message>
        <message>
            <source>Push at exactly the set speed, or with that locomotive and its driver (default: constant, unless the scenario brings the train up at a speed of its own).</source>
            <translation>Надвигать точно с заданной скоростью или этим локомотивом с машинистом (по умолчанию constant, если сценарий не задаёт отдельной скорости надвига).</translation>
        </message>
        <message>
            <source>Exit-speed error of a control that knows every wagon, m/s (default 0.1; 0 is exact). It takes the place of the scenario's instruments.</source>
            <translation>Погрешность скорости выхода для управления, знающего каждый вагон, м/с (по умолчанию 0.1; 0 — точно). Заменяет приборы сценария.</translation>
        </message>
        <message>
            <source>Incidents</source>
            <translation>Инциденты</translation>
        </message>
        <message>
            <source>Mean interval, min</source>
            <translation>Средний интервал, мин</translation>
        </message>
        <message>
            <source>Erlang K</source>
            <translation>K Эрланга</translation>
        </message>
        <message>
            <source>Degrees of freedom</source>
            <translation>Степени свободы</translation>
        </message>
        <message>
            <source>Cuts: wagons→track</source>
            <translation>Отцепы: вагоны→путь</translation>
        </message>
        <message>
            <source>Name one traffic file.</source>
            <translation>Укажите один файл поездопотока.</translation>
        </message>
        <message>
            <source>For example: hirka-cli traffic march.xlsx</source>
            <translation>Например: hirka-cli traffic march.xlsx</translation>
        </message>
        <message>
            <source>No-hump wagons</source>
            <translation>Запрещённые к спуску</translation>
        </message>
        <message>
            <source>Wagons in a train</source>
            <translation>Вагонов в составе</translation>
        </message>
        <message>
            <source>Wagons in a cut</source>
            <translation>Вагонов в отцепе</translation>
        </message>
        <message>
            <source>First arrival</source>
            <translation>Первое прибытие</translation>
        </message>
        <message>
            <source>Last arrival</source>
            <translation>Последнее прибытие</translation>
        </message>
        <message>
            <source>The file has a row per train. A shift draws their wagons from the scenario's statistics.</source>
            <translation>В файле по строке на поезд. Их вагоны смена разыгрывает по статистике сценария.</translation>
        </message>
        <message>
            <source>Also list the trains.</source>
            <translation>Вывести также список поездов.</translation>
        </message>
        <message>
            <source>Save a scenario with these trains.</source>
            <translation>Сохранить сценарий с этими поездами.</translation>
        </message>
        <message>
            <source>Save a scenario that generates traffic like this.</source>
            <translation>Сохранить сценарий, создающий похожий поездопоток.</translation>
        </message>
        <message>
            <source>Check recorded traffic and give its statistics.</source>
            <translation>Проверить фактический поездопоток и вывести его статистику.</translation>
        </message>
        <message>
            <source>Reads CSV, XLSX, XLS, ODS, HTML and XML tables, with a row per wagon, cut or train, and consist telegrams, and tells how it read them. The word “sample” in place of a file gives a made-up day.</source>
            <translation>Читает таблицы CSV, XLSX, XLS, ODS, HTML и XML со строкой на вагон, отцеп или поезд, а также телеграммы ТГНЛ, и сообщает, как они прочитаны. Слово «sample» вместо файла даёт вымышленные сутки.</translation>
        </message>
        <message>
            <source>The file's encoding, if it is not found rightly.</source>
            <translation>Кодировка файла, если она определена неверно.</translation>
        </message>
        <message>
            <source>The workbook's sheet, from 1.</source>
            <translation>Номер листа книги, начиная с 1.</translation>
        </message>
        <message>
            <source>How to read dates such as 01/02/2026.</source>
            <translation>Как читать даты вида 01/02/2026.</translation>
        </message>
        <message>
            <source>What each column holds, such as train,arrival,-,type.</source>
            <translation>Содержимое столбцов, например train,arrival,-,type.</translation>
        </message>
        <message>
            <source>What stands on the sorting tracks: a table, or “sample”.</source>
            <translation>Наличие вагонов на сортировочных путях: таблица или «sample».</translation>
        </message>
        <message>
            <source>How the file was read</source>
            <translation>Как прочитан файл</translation>
        </message>
        <message>
            <source>%1: %2</source>
            <translation>%1: %2</translation>
        </message>
        <message>
            <source>A trainer and decision aid for a railway hump yard.</source>
            <translation>Тренажёр и средство поддержки решений для сортировочной горки.</translation>
        </message>
        <message>
            <source>Start the sample shift at once.</source>
            <translation>Сразу начать пробную смену.</translation>
        </message>
        <message>
            <source>Start a shift from this scenario file.</source>
            <translation>Начать смену по этому файлу сценария.</translation>
        </message>
        <message>
            <source>Keep the history in this file, not in the user's data folder.</source>
            <translation>Вести историю в этом файле, а не в папке данных пользователя.</translation>
        </message>
        <message>
            <source>Let the threshold rule play that shift, or the sample.</source>
            <translation>Провести эту или пробную смену по пороговому правилу.</translation>
        </message>
        <message>
            <source>With --autopilot, skip from decision to decision and quit at the end.</source>
            <translation>С --autopilot: переходить от решения к решению и выйти по окончании.</translation>
        </message>
        <message>
            <source>A scenario, a history, or traffic to import.</source>
            <translation>Сценарий, история или поездопоток для импорта.</translation>
        </message>
        <message>
            <source>%1 See hirka --help.</source>
            <translation>%1 См. hirka --help.</translation>
        </message>
        <message>
            <source>--quit-at-end needs --autopilot.</source>
            <translation>Для --quit-at-end нужен --autopilot.</translation>
        </message>
        <message>
            <source>%1 %2</source>
            <translation>%1 %2</translation>
        </message>
        <message>
            <source>No other train is in sight.</source>
            <translation>Других поездов пока не ожидается.</translation>
        </message>
        <message>
            <source>No other train is ready for %1 min.</source>
            <translation>В ближайшие %1 мин других готовых составов не будет.</translation>
        </message>
        <message numerus="yes">
            <source>%n more train(s) already waiting for the hump.</source>
            <translation>
                <numerusform>Роспуска уже ждёт ещё %n состав.</numerusform>
                <numerusform>Роспуска уже ждут ещё %n состава.</numerusform>
                <numerusform>Роспуска уже ждут ещё %n составов.</numerusform>
            </translation>
        </message>
        <message numerus="yes">
            <source>%n more train(s) will be ready within %1 min.</source>
            <translation>
                <numerusform>В течение %1 мин будет готов ещё %n состав.</numerusform>
                <numerusform>В течение %1 мин будут готовы ещё %n состава.</numerusform>
                <numerusform>В течение %1 мин будут готовы ещё %n составов.</numerusform>
            </translation>
        </message>
        <message>
            <source>At %1 m/s the risk of a misroute is above what the station allows.</source>
            <translation>При %1 м/с риск неразделения выше, чем допускает станция.</translation>
        </message>
        <message>
            <source>Cut %1 is to be humped with care, so %2 m/s is a violation.</source>
            <translation>Отцеп %1 нужно спускать с осторожностью, поэтому %2 м/с — нарушение.</translation>
        </message>
        <message>
            <source>Cut %1 is a single wagon, so %2 m/s is a violation.</source>
            <translation>Отцеп %1 — одиночный вагон, поэтому %2 м/с — нарушение.</translation>
        </message>
        <message>
            <source>%1 m/s is above the green speed, which is a violation.</source>
            <translation>%1 м/с — больше скорости зелёного сигнала, а это нарушение.</translation>
        </message>
        <message>
            <source>A speed for each cut keeps the rules, and frees the hump %1 min sooner.</source>
            <translation>Программа скоростей не нарушает правил и освобождает горку на %1 мин раньше.</translation>
        </message>
        <message>
            <source>A speed for each cut keeps the rules.</source>
            <translation>Программа скоростей не нарушает правил.</translation>
        </message>
        <message>
            <source>It closes the train for %1.</source>
            <translation>Этот состав завершает накопление назначением %1.</translation>
        </message>
        <message>
            <source>The speeds that keep the rules hardly differ in cost.</source>
            <translation>Разрешённые скорости по затратам почти не различаются.</translation>
        </message>
        <message>
            <source>Even at the top speed, the time saved is worth more than the added risk.</source>
            <translation>Даже на наибольшей скорости выигрыш времени окупает дополнительный риск.</translation>
        </message>
        <message>
            <source>At %1 m/s the chance of a misroute would rise from %2 % to %3 %.</source>
            <translation>При %1 м/с вероятность неразделения выросла бы с %2 % до %3 %.</translation>
        </message>
        <message>
            <source>Going faster would cost more than the time it saves.</source>
            <translation>Более быстрый роспуск не окупится выигрышем времени.</translation>
        </message>
        <message>
            <source>The two humps cost about the same.</source>
            <translation>Затраты на обеих горках примерно равны.</translation>
        </message>
        <message>
            <source>The low hump saves about %1 %2.</source>
            <translation>Пониженная горка экономит около %1 %2.</translation>
        </message>
        <message>
            <source>The main hump saves about %1 %2.</source>
            <translation>Основная горка экономит около %1 %2.</translation>
        </message>
        <message>
            <source>%1 Other orders worth giving now: %2. The loss counts them too.</source>
            <translation>%1 Других выгодных сейчас распоряжений: %2. В потерях учтены и они.</translation>
        </message>
        <message>
            <source>No train is waiting for a release speed.</source>
            <translation>Ни один состав не ждёт выбора скорости роспуска.</translation>
        </message>
        <message>
            <source>A change of the signal is not weighed; what came of it is in the train's figures.</source>
            <translation>Смена сигнала не оценивается; её последствия видны в показателях поезда.</translation>
        </message>
        <message>
            <source>This policy takes the yellow signal and the main hump, and gives no orders.</source>
            <translation>Эта стратегия всегда выбирает жёлтый сигнал и основную горку и не даёт заданий.</translation>
        </message>
        <message>
            <source>The descent made all its steps.</source>
            <translation>Выполнены все шаги спуска.</translation>
        </message>
        <message>
            <source>No factor is significant, so there is no slope to follow.</source>
            <translation>Значимых факторов нет, поэтому направление спуска не определено.</translation>
        </message>
        <message>
            <source>The speeds met their limit.</source>
            <translation>Скорости достигли предела.</translation>
        </message>
        <message>
            <source>The cost began to rise.</source>
            <translation>Затраты начали расти.</translation>
        </message>
        <message>
            <source>Factor %1 cannot be varied as %2 ± %3 m/s.</source>
            <translation>Фактор %1 нельзя варьировать как %2 ± %3 м/с.</translation>
        </message>
        <message>
            <source>Give a step of at least 0.01, and keep both levels from %1 to %2 m/s.</source>
            <translation>Задайте шаг не менее 0,01, а оба уровня — от %1 до %2 м/с.</translation>
        </message>
        <message>
            <source>No trains arrive, so there is nothing to study.</source>
            <translation>Поезда не прибывают, исследовать нечего.</translation>
        </message>
        <message>
            <source>Give a higher arrival rate, or more days.</source>
            <translation>Увеличьте интенсивность прибытия или число суток.</translation>
        </message>
        <message>
            <source>Expected losses: %1 of the %2 at stake.</source>
            <translation>Ожидаемые потери: %1 из возможных %2.</translation>
        </message>
        <message>
            <source>%1 A violation holds the score to %2.</source>
            <translation>%1 Из-за нарушения оценка не выше %2.</translation>
        </message>
        <message>
            <source>%1 More risk than the station allows holds the score to %2.</source>
            <translation>%1 Из-за риска выше допустимого на станции оценка не выше %2.</translation>
        </message>
        <message>
            <source>%1 first: the trains behind it then lose least.</source>
            <translation>Первым — %1: так следующие составы потеряют меньше всего.</translation>
        </message>
        <message>
            <source>%1, %2</source>
            <translation>%1, %2</translation>
        </message>
        <message>
            <source>%1 first: it closes the train for %2 %3 min sooner.</source>
            <translation>Первым — %1: он завершает состав назначением %2 на %3 мин раньше.</translation>
        </message>
        <message>
            <source>%1 first: it closes the trains for %2 %3 min sooner.</source>
            <translation>Первым — %1: он завершает составы назначениями %2 на %3 мин раньше.</translation>
        </message>
        <message>
            <source>Settling track %1 makes room for the coming trains.</source>
            <translation>Осаживание на пути %1 освобождает место для следующих составов.</translation>
        </message>
        <message>
            <source>Pulling down track %1 makes room for the coming trains, and leaves the hump free.</source>
            <translation>Подтягивание на пути %1 освобождает место для следующих составов и не занимает горку.</translation>
        </message>
        <message>
            <source>A short train from track %1 makes room for the coming trains.</source>
            <translation>Перестановка неполного состава с пути %1 освобождает место для следующих.</translation>
        </message>
        <message>
            <source>Few wagons come for %1, so a short train from track %2 costs less than their wait.</source>
            <translation>На назначение %1 поступает мало вагонов, поэтому неполный состав с пути %2 дешевле их простоя.</translation>
        </message>
        <message>
            <source>Track %1 is no longer needed on loan.</source>
            <translation>Путь %1 другому назначению больше не нужен.</translation>
        </message>
        <message>
            <source>Track %1 can take the wagons for %2 that find no room.</source>
            <translation>Путь %1 может принять вагоны назначением %2, которым не хватает места.</translation>
        </message>
        <message numerus="yes">
            <source>With %n train(s) in sight, a second locomotive saves more than its pay.</source>
            <translation>
                <numerusform>Впереди %n состав, поэтому второй локомотив окупится.</numerusform>
                <numerusform>Впереди %n состава, поэтому второй локомотив окупится.</numerusform>
                <numerusform>Впереди %n составов, поэтому второй локомотив окупится.</numerusform>
            </translation>
        </message>
        <message>
            <source>The queue no longer pays for the reserve locomotive.</source>
            <translation>При такой очереди резервный локомотив уже не окупается.</translation>
        </message>
        <message>
            <source>%1 Doing it now saves about %2 %3.</source>
            <translation>%1 Если сделать это сейчас, экономия — около %2 %3.</translation>
        </message>
        <message>
            <source>%1: it hardly makes a difference.</source>
            <translation>%1: это почти ничего не меняет.</translation>
        </message>
        <message>
            <source>%1: it costs about %2 %3 more than it saves.</source>
            <translation>%1: затраты превысят экономию примерно на %2 %3.</translation>
        </message>
        <message>
            <source>Settling track %1 makes room for the next train, and saves about %2 %3 of re-sorting.</source>
            <translation>Осаживание на пути %1 освободит место для следующего состава и сэкономит около %2 %3 на повторной сортировке.</translation>
        </message>
        <message>
            <source>Settling track %1 costs about %2 %3, and makes no room that the next train needs.</source>
            <translation>Осаживание на пути %1 стоит около %2 %3 и не даст места, нужного следующему составу.</translation>
        </message>
        <message>
            <source>Settling track %1 costs about %2 %3 more than the re-sorting that it spares.</source>
            <translation>Осаживание на пути %1 примерно на %2 %3 дороже повторной сортировки, от которой оно избавит.</translation>
        </message>
        <message>
            <source>Track %1 holds a finished train.</source>
            <translation>На пути %1 накоплен полный состав.</translation>
        </message>
        <message>
            <source>Removing track %1 early makes room for the next train, and saves about %2 %3.</source>
            <translation>Досрочная перестановка с пути %1 освободит место для следующего состава и сэкономит около %2 %3.</translation>
        </message>
        <message>
            <source>Track %1 holds less than a train, and removing it now wastes about %2 %3.</source>
            <translation>На пути %1 состав ещё не накоплен; переставить его сейчас — потерять около %2 %3.</translation>
        </message>
        <message>
            <source>Track %1 is out of use, so its wagons must be re-sorted later.</source>
            <translation>Путь %1 закрыт, поэтому его вагоны придётся сортировать повторно.</translation>
        </message>
        <message>
            <source>Track %1 is short of room, but its pull-down is ordered.</source>
            <translation>На пути %1 мало места, но подтягивание уже назначено.</translation>
        </message>
        <message>
            <source>Track %1 is short of room now, but its train leaves before the next breakup.</source>
            <translation>На пути %1 сейчас мало места, но его состав переставят до следующего роспуска.</translation>
        </message>
        <message>
            <source>Track %1 will overflow, but re-sorting those wagons costs no more than making room.</source>
            <translation>Путь %1 переполнится, но повторная сортировка этих вагонов не дороже освобождения места.</translation>
        </message>
        <message>
            <source>Nothing more needs doing in the sorting park.</source>
            <translation>В сортировочном парке больше ничего делать не нужно.</translation>
        </message>
        <message>
            <source>Write constant:1.7, table:1.2,1.4,1.7 or advisor, with speeds from %1 to %2 m/s.</source>
            <translation>Напишите constant:1.7, table:1.2,1.4,1.7 или advisor; скорости — от %1 до %2 м/с.</translation>
        </message>
        <message>
            <source>“%1” is not a release speed.</source>
            <translation>«%1» — не скорость роспуска.</translation>
        </message>
        <message>
            <source>“%1” is not a policy.</source>
            <translation>«%1» — не стратегия.</translation>
        </message>
        <message>
            <source>There is more than one policy.</source>
            <translation>Задано несколько стратегий.</translation>
        </message>
        <message>
            <source>There is no policy.</source>
            <translation>Стратегия не задана.</translation>
        </message>
        <message>
            <source>%1, always the low hump</source>
            <translation>%1, всегда пониженная горка</translation>
        </message>
        <message>
            <source>%1, always the main hump</source>
            <translation>%1, всегда основная горка</translation>
        </message>
        <message>
            <source>Advisor</source>
            <translation>Советчик</translation>
        </message>
        <message>
            <source>Doing nothing</source>
            <translation>Бездействие</translation>
        </message>
        <message>
            <source>Threshold rule</source>
            <translation>Пороговое правило</translation>
        </message>
        <message>
            <source>%1 / %2</source>
            <translation>%1 / %2</translation>
        </message>
        <message>
            <source>Constant %1 m/s</source>
            <translation>Постоянная скорость %1 м/с</translation>
        </message>
        <message>
            <source>Table %1 m/s</source>
            <translation>Таблица %1 м/с</translation>
        </message>
        <message>
            <source>The rule gives %1 m/s for every train.</source>
            <translation>Правило даёт %1 м/с для любого состава.</translation>
        </message>
        <message numerus="yes">
            <source>With %n train(s) ready, the rule gives %1 m/s.</source>
            <translation>
                <numerusform>При %n готовом составе правило даёт %1 м/с.</numerusform>
                <numerusform>При %n готовых составах правило даёт %1 м/с.</numerusform>
                <numerusform>При %n готовых составах правило даёт %1 м/с.</numerusform>
            </translation>
        </message>
        <message>
            <source>At this speed the low hump is enough, and it saves fuel.</source>
            <translation>При такой скорости достаточно пониженной горки, а она экономит топливо.</translation>
        </message>
        <message>
            <source>Above %1 m/s it takes the main hump, which parts the cuts better.</source>
            <translation>При скорости выше %1 м/с нужна основная горка: она лучше разделяет отцепы.</translation>
        </message>
        <message>
            <source>A head wind of %1 m/s calls for the main hump.</source>
            <translation>При встречном ветре %1 м/с нужна основная горка.</translation>
        </message>
        <message>
            <source>%1 But the signal allows a cut of this train only %2 m/s.</source>
            <translation>%1 Но одному из отцепов этого поезда сигнал разрешает лишь %2 м/с.</translation>
        </message>
        <message numerus="yes">
            <source>Track %1 has no room for the %n wagon(s) that the next train brings, and settling makes enough.</source>
            <translation>
                <numerusform>На пути %1 нет места для %n вагона из следующего состава; после осаживания его хватит.</numerusform>
                <numerusform>На пути %1 нет места для %n вагонов из следующего состава; после осаживания его хватит.</numerusform>
                <numerusform>На пути %1 нет места для %n вагонов из следующего состава; после осаживания его хватит.</numerusform>
            </translation>
        </message>
        <message numerus="yes">
            <source>Track %1 has no room for the %n wagon(s) that the next train brings, even if it is settled.</source>
            <translation>
                <numerusform>На пути %1 не хватит места для %n вагона из следующего состава даже после осаживания.</numerusform>
                <numerusform>На пути %1 не хватит места для %n вагонов из следующего состава даже после осаживания.</numerusform>
                <numerusform>На пути %1 не хватит места для %n вагонов из следующего состава даже после осаживания.</numerusform>
            </translation>
        </message>
        <message>
            <source>Track %1 is short of room, but the rule has no order for it.</source>
            <translation>На пути %1 не хватает места, но у правила нет для него действия.</translation>
        </message>
        <message>
            <source>Give an arrival rate above 0.</source>
            <translation>Укажите интенсивность прибытия больше 0.</translation>
        </message>
        <message>
            <source>The number of days in a study cannot be %1.</source>
            <translation>Число суток в исследовании не может быть равно %1.</translation>
        </message>
        <message>
            <source>%1, line %2: %3</source>
            <translation>%1, строка %2: %3</translation>
        </message>
        <message>
            <source>Line %1: %2</source>
            <translation>Строка %1: %2</translation>
        </message>
        <message>
            <source>%1 × %2</source>
            <translation>%1 × %2</translation>
        </message>
        <message>
            <source>Length, m</source>
            <translation>Длина, м</translation>
        </message>
        <message>
            <source>Stage on %1</source>
            <translation>Ступень на %1</translation>
        </message>
        <message>
            <source>Time on %1, s</source>
            <translation>Время на %1, с</translation>
        </message>
        <message>
            <source>Exit, m/s</source>
            <translation>Выход, м/с</translation>
        </message>
        <message>
            <source>Look at a cut's weight before you choose a stage: a light wagon takes only a low one.</source>
            <translation>Выбирая ступень, смотрите на массу отцепа: лёгкому вагону подходит только низкая.</translation>
        </message>
        <message numerus="yes">
            <source>%n cut(s) that needed braking went through unbraked. Close the retarders before a cut arrives.</source>
            <translation>
                <numerusform>%n отцеп прошёл без нужного торможения. Включайте замедлители до подхода отцепа.</numerusform>
                <numerusform>%n отцепа прошли без нужного торможения. Включайте замедлители до подхода отцепа.</numerusform>
                <numerusform>%n отцепов прошли без нужного торможения. Включайте замедлители до подхода отцепа.</numerusform>
            </translation>
        </message>
        <message>
            <source>Your cuts leave too fast. Brake earlier, harder or for longer.</source>
            <translation>Отцепы выходят слишком быстро. Тормозите раньше, сильнее или дольше.</translation>
        </message>
        <message>
            <source>Your cuts leave too slowly. Release earlier: the retarders go on braking as they open.</source>
            <translation>Отцепы выходят слишком медленно. Отпускайте раньше: при оттормаживании замедлители ещё действуют.</translation>
        </message>
        <message>
            <source>Your errors go both ways. A lower stage leaves more time to release exactly.</source>
            <translation>Вы ошибаетесь в обе стороны. На более низкой ступени легче отпустить вовремя.</translation>
        </message>
        <message>
            <source>The exit speeds are on target. Try more positions, or a faster train.</source>
            <translation>Скорости выхода точны. Попробуйте взять больше позиций или ускорить роспуск.</translation>
        </message>
        <message>
            <source>Exit-speed error, m/s</source>
            <translation>Ошибка скорости выхода, м/с</translation>
        </message>
        <message>
            <source>Reaction time, s</source>
            <translation>Время реакции, с</translation>
        </message>
        <message>
            <source>Incidents by the operator</source>
            <translation>Инциденты по вине оператора</translation>
        </message>
        <message>
            <source>Incidents from other causes</source>
            <translation>Инциденты по другим причинам</translation>
        </message>
        <message>
            <source>Wheels squeezed out</source>
            <translation>Выжимание колёс</translation>
        </message>
        <message>
            <source>%1: the search is too large, with about 10^%2 plans to choose from.</source>
            <translation>%1: перебор слишком велик, около 10^%2 планов.</translation>
        </message>
        <message>
            <source>Plan fewer cuts or one braking position, or use the quick search (“best”).</source>
            <translation>Возьмите меньше отцепов или одну тормозную позицию либо выберите быстрый поиск («best»).</translation>
        </message>
        <message>
            <source>Quick search</source>
            <translation>Быстрый поиск</translation>
        </message>
        <message>
            <source>Full enumeration</source>
            <translation>Полный перебор</translation>
        </message>
        <message>
            <source>Directed enumeration</source>
            <translation>Направленный перебор</translation>
        </message>
        <message>
            <source>Branch and bound</source>
            <translation>Метод ветвей и границ</translation>
        </message>
        <message>
            <source>No action</source>
            <translation>Без мер</translation>
        </message>
        <message>
            <source>No pair of actions brings the risk down to %1 UAH a cut. The least that can be reached is %2 UAH.</source>
            <translation>Ни одна пара мер не снижает риск до %1 грн на отцеп. Наименьший достижимый — %2 грн.</translation>
        </message>
        <message>
            <source>The risk is within the allowed level. No action is needed.</source>
            <translation>Риск в допустимых пределах. Меры не нужны.</translation>
        </message>
        <message>
            <source>The cheapest pair is “%1” for the operators and “%2” for the services. It costs %3 UAH and brings the risk to %4 UAH a cut.</source>
            <translation>Самая дешёвая пара — «%1» для операторов и «%2» для служб. Она стоит %3 грн и снижает риск до %4 грн на отцеп.</translation>
        </message>
        <message>
            <source>There are more incidents (%1) than cuts (%2).</source>
            <translation>Инцидентов (%1) больше, чем отцепов (%2).</translation>
        </message>
        <message>
            <source>Count each cut that had an incident once.</source>
            <translation>Учитывайте каждый отцеп с инцидентом один раз.</translation>
        </message>
        <message>
            <source>Briefing before each shift</source>
            <translation>Инструктаж перед каждой сменой</translation>
        </message>
        <message>
            <source>Regular practice at the desk</source>
            <translation>Регулярные тренировки за пультом</translation>
        </message>
        <message>
            <source>Practice and planned rest breaks</source>
            <translation>Тренировки и плановые перерывы</translation>
        </message>
        <message>
            <source>Retraining and a second operator</source>
            <translation>Переподготовка и второй оператор</translation>
        </message>
        <message>
            <source>More frequent inspections</source>
            <translation>Более частые осмотры</translation>
        </message>
        <message>
            <source>Adjusting the retarders</source>
            <translation>Регулировка замедлителей</translation>
        </message>
        <message>
            <source>Restoring the profile</source>
            <translation>Выправка профиля</translation>
        </message>
        <message>
            <source>Overhaul of retarders and track</source>
            <translation>Капитальный ремонт замедлителей и пути</translation>
        </message>
        <message>
            <source>It holds the hump %1 min longer, and the trains behind it lose about %2 %3 by waiting.</source>
            <translation>Горка занята на %1 мин дольше, а простой следующих составов стоит около %2 %3.</translation>
        </message>
        <message>
            <source>The chance of a misroute is %1 % instead of %2 %.</source>
            <translation>Вероятность неразделения — %1 % вместо %2 %.</translation>
        </message>
        <message>
            <source>The uncoupler may well miss a coupling, and the train must then draw back.</source>
            <translation>Расцепщик вполне может не успеть, и тогда состав придётся оттягивать.</translation>
        </message>
        <message>
            <source>Overspeed couplings to expect: %1 instead of %2.</source>
            <translation>Ожидается соударений с превышением: %1 вместо %2.</translation>
        </message>
        <message>
            <source>The breakup itself costs about %1 %2 more.</source>
            <translation>Сам роспуск дороже примерно на %1 %2.</translation>
        </message>
        <message>
            <source>Exam: %1</source>
            <translation>Экзамен: %1</translation>
        </message>
        <message>
            <source>No train has a recorded release speed.</source>
            <translation>Ни у одного поезда не записана скорость роспуска.</translation>
        </message>
        <message>
            <source>Add a column of speeds to the traffic file.</source>
            <translation>Добавьте столбец скоростей в файл поездопотока.</translation>
        </message>
        <message>
            <source>About the score</source>
            <translation>Об оценке</translation>
        </message>
        <message>
            <source>Program</source>
            <translation>Программа</translation>
        </message>
        <message>
            <source>Warning</source>
            <translation>Предупреждение</translation>
        </message>
        <message>
            <source>The work done and the events were not stored, and are left out.</source>
            <translation>Исполненная работа и события не были сохранены и не приводятся.</translation>
        </message>
        <message>
            <source>Summary</source>
            <translation>Сводка</translation>
        </message>
        <message>
            <source>This shift</source>
            <translation>Эта смена</translation>
        </message>
        <message>
            <source>Autopilot</source>
            <translation>Автопилот</translation>
        </message>
        <message>
            <source>Advisor's choice</source>
            <translation>Выбор советчика</translation>
        </message>
        <message>
            <source>Reason</source>
            <translation>Причина</translation>
        </message>
        <message>
            <source>Safety</source>
            <translation>Безопасность</translation>
        </message>
        <message>
            <source>Not weighed</source>
            <translation>Не оценивается</translation>
        </message>
        <message>
            <source>Release speed, m/s</source>
            <translation>Скорость роспуска, м/с</translation>
        </message>
        <message>
            <source>Work done</source>
            <translation>Исполненная работа</translation>
        </message>
        <message>
            <source>Track or performer</source>
            <translation>Путь или исполнитель</translation>
        </message>
        <message>
            <source>End</source>
            <translation>Конец</translation>
        </message>
        <message>
            <source>Events</source>
            <translation>События</translation>
        </message>
        <message>
            <source>Latest score</source>
            <translation>Последняя оценка</translation>
        </message>
        <message>
            <source>Desk score</source>
            <translation>Оценка за пультом</translation>
        </message>
        <message>
            <source>Last active</source>
            <translation>Последнее занятие</translation>
        </message>
        <message>
            <source>Mean score, earlier scale</source>
            <translation>Средняя оценка, прежняя шкала</translation>
        </message>
        <message>
            <source>Score, earlier scale</source>
            <translation>Оценка, прежняя шкала</translation>
        </message>
        <message>
            <source>Operator's incidents</source>
            <translation>Инциденты оператора</translation>
        </message>
        <message>
            <source>Other incidents</source>
            <translation>Прочие инциденты</translation>
        </message>
        <message>
            <source>No name</source>
            <translation>Без имени</translation>
        </message>
        <message>
            <source>Demonstration</source>
            <translation>Демонстрация</translation>
        </message>
        <message>
            <source>%1, branch</source>
            <translation>%1, ветка</translation>
        </message>
        <message>
            <source>%1, autopilot</source>
            <translation>%1, автопилот</translation>
        </message>
        <message>
            <source>%1, resumed</source>
            <translation>%1, продолжение</translation>
        </message>
        <message>
            <source>Unfinished</source>
            <translation>Не завершена</translation>
        </message>
        <message>
            <source>Finished</source>
            <translation>Завершена</translation>
        </message>
        <message>
            <source>Passed</source>
            <translation>Зачёт</translation>
        </message>
        <message>
            <source>Not passed</source>
            <translation>Незачёт</translation>
        </message>
        <message>
            <source>%1 (earlier scale)</source>
            <translation>%1 (прежняя шкала)</translation>
        </message>
        <message>
            <source>The share of the money at stake that the decisions secured, by what was known at the time. Luck is left out, and a violation caps it.</source>
            <translation>Доля зависевших от решений денег, которую удалось сберечь, по тому, что было известно в тот момент. Случайность исключена, а нарушение ограничивает оценку.</translation>
        </message>
        <message>
            <source>Hirka 0.1 scored a shift by its cost against the advisor's. Such a score is kept, but is never averaged or charted with newer ones.</source>
            <translation>Hirka 0.1 оценивала смену по её затратам относительно затрат советчика. Такая оценка хранится, но не входит в средние и графики вместе с новыми.</translation>
        </message>
        <message>
            <source>Scores, waits and lessons count only unaided shifts: finished, with no autopilot and no rewind.</source>
            <translation>Оценки, ожидание и уроки учитываются только по самостоятельным сменам: завершённым, без автопилота и возвратов.</translation>
        </message>
        <message>
            <source>The replay differs from what Hirka %1 recorded. The stored results stay as they are.</source>
            <translation>Повтор расходится с записью, сделанной Hirka %1. Сохранённые результаты не изменены.</translation>
        </message>
        <message>
            <source>Shifts added: %1, brought up to date: %2, already here: %3. Desk runs added: %4.</source>
            <translation>Смен добавлено: %1, обновлено: %2, уже было: %3. Добавлено сеансов за пультом: %4.</translation>
        </message>
        <message>
            <source>Played with Hirka %1.</source>
            <translation>Проведена в Hirka %1.</translation>
        </message>
        <message>
            <source>%1 Judged by Hirka %2.</source>
            <translation>%1 Оценена в Hirka %2.</translation>
        </message>
        <message>
            <source>Violation</source>
            <translation>Нарушение</translation>
        </message>
        <message>
            <source>Too risky</source>
            <translation>Чрезмерный риск</translation>
        </message>
        <message>
            <source>Waiting outside</source>
            <translation>Ожидание на подходе</translation>
        </message>
        <message>
            <source>Arrival track %1</source>
            <translation>Путь приёма %1</translation>
        </message>
        <message>
            <source>Reserve locomotive</source>
            <translation>Резервный локомотив</translation>
        </message>
        <message>
            <source>%1 no. %2</source>
            <translation>%1 № %2</translation>
        </message>
        <message>
            <source>Formation locomotive %1</source>
            <translation>Локомотив формирования %1</translation>
        </message>
        <message>
            <source>Sorting track %1</source>
            <translation>Сортировочный путь %1</translation>
        </message>
        <message>
            <source>Departure track %1</source>
            <translation>Путь отправления %1</translation>
        </message>
        <message>
            <source>Assumed</source>
            <translation>Допущение</translation>
        </message>
        <message>
            <source>Published</source>
            <translation>Опубликовано</translation>
        </message>
        <message>
            <source>Steepest first gradient, ‰</source>
            <translation>Наибольший первый уклон, ‰</translation>
        </message>
        <message>
            <source>Greatest change of gradient, ‰</source>
            <translation>Наибольшая разность уклонов, ‰</translation>
        </message>
        <message>
            <source>Least straight grade of the first element, m</source>
            <translation>Наименьшая прямая вставка первого элемента, м</translation>
        </message>
        <message>
            <source>Least gradient of braking position %1, ‰</source>
            <translation>Наименьший уклон тормозной позиции %1, ‰</translation>
        </message>
        <message>
            <source>Least gradient of the intermediate element, ‰</source>
            <translation>Наименьший уклон промежуточного элемента, ‰</translation>
        </message>
        <message>
            <source>Least radius of a vertical curve, m</source>
            <translation>Наименьший радиус вертикальной кривой, м</translation>
        </message>
        <message>
            <source>Placing the crest: greatest drop to the first retarder, m</source>
            <translation>Выбор вершины: наибольший перепад до первого замедлителя, м</translation>
        </message>
        <message>
            <source>Climb to the low hump, ‰</source>
            <translation>Подъём на пониженную горку, ‰</translation>
        </message>
        <message>
            <source>%1 ‰</source>
            <translation>%1 ‰</translation>
        </message>
        <message>
            <source>%1 m</source>
            <translation>%1 м</translation>
        </message>
        <message>
            <source>First gradient</source>
            <translation>Первый уклон</translation>
        </message>
        <message>
            <source>The first element past the crest must not be too steep.</source>
            <translation>Первый элемент за вершиной не должен быть слишком крутым.</translation>
        </message>
        <message>
            <source>Straight grade</source>
            <translation>Прямая вставка</translation>
        </message>
        <message>
            <source>The first element keeps a straight grade between its two vertical curves.</source>
            <translation>На первом элементе между двумя вертикальными кривыми должна оставаться прямая вставка.</translation>
        </message>
        <message>
            <source>Change of gradient</source>
            <translation>Разность уклонов</translation>
        </message>
        <message>
            <source>Neighbouring gradients must not differ too much.</source>
            <translation>Смежные уклоны не должны слишком различаться.</translation>
        </message>
        <message>
            <source>Never steeper</source>
            <translation>Невозрастание уклонов</translation>
        </message>
        <message>
            <source>Down to the design point, no element is steeper than the one before it.</source>
            <translation>До расчётной точки ни один элемент не должен быть круче предыдущего.</translation>
        </message>
        <message>
            <source>A wagon that stops here must start again by itself.</source>
            <translation>Остановившийся здесь вагон должен тронуться сам.</translation>
        </message>
        <message>
            <source>Intermediate element</source>
            <translation>Промежуточный элемент</translation>
        </message>
        <message>
            <source>Vertical radius</source>
            <translation>Вертикальный радиус</translation>
        </message>
        <message>
            <source>A vertical curve must not be too sharp.</source>
            <translation>Вертикальная кривая не должна быть слишком крутой.</translation>
        </message>
        <message>
            <source>Curves apart</source>
            <translation>Разнос кривых</translation>
        </message>
        <message>
            <source>Two vertical curves must not overlap.</source>
            <translation>Вертикальные кривые не должны перекрываться.</translation>
        </message>
        <message>
            <source>Straight retarders</source>
            <translation>Замедлители вне кривых</translation>
        </message>
        <message>
            <source>No vertical curve may reach into a retarder.</source>
            <translation>Вертикальная кривая не должна заходить на замедлитель.</translation>
        </message>
        <message>
            <source>Entry speed</source>
            <translation>Скорость входа</translation>
        </message>
        <message>
            <source>%1 m/s</source>
            <translation>%1 м/с</translation>
        </message>
        <message>
            <source>In still air and at the top release speed, the very good runner must not enter braking position 1 too fast.</source>
            <translation>В штиль при наибольшей скорости роспуска очень хороший бегун не должен превышать скорость входа на тормозную позицию 1.</translation>
        </message>
        <message>
            <source>Braking power</source>
            <translation>Тормозная мощность</translation>
        </message>
        <message>
            <source>Braking positions 1 and 2 together must be able to take all the energy height that a wagon gains down to them.</source>
            <translation>Тормозные позиции 1 и 2 вместе должны погашать всю энергетическую высоту, набранную вагоном до них.</translation>
        </message>
        <message>
            <source>Separation</source>
            <translation>Разделение</translation>
        </message>
        <message>
            <source>%1 s</source>
            <translation>%1 с</translation>
        </message>
        <message>
            <source>At the top release speed, the very poor runner must clear the first switch in time to throw it before the very good one.</source>
            <translation>При наибольшей скорости роспуска очень плохой бегун должен освободить первую стрелку так, чтобы её успели перевести перед очень хорошим.</translation>
        </message>
        <message>
            <source>Reach</source>
            <translation>Докатывание</translation>
        </message>
        <message>
            <source>The very poor runner, unbraked, must reach the design point. A low hump is not expected to.</source>
            <translation>Очень плохой бегун без торможения должен докатиться до расчётной точки. От пониженной горки этого не требуется.</translation>
        </message>
        <message>
            <source>%1 %2 %3</source>
            <translation>%1 %2 %3</translation>
        </message>
        <message>
            <source>The method needs a route with a switch and two braking positions.</source>
            <translation>Для метода нужен маршрут со стрелкой и двумя тормозными позициями.</translation>
        </message>
        <message>
            <source>The route must go on past the design point, which lies %1 m from the crest.</source>
            <translation>Маршрут должен продолжаться за расчётную точку, которая лежит в %1 м от вершины горки.</translation>
        </message>
        <message>
            <source>Make the sorting track longer.</source>
            <translation>Удлините сортировочный путь.</translation>
        </message>
        <message>
            <source>The method needs a speed section and a switch zone with gradients of their own.</source>
            <translation>Для метода нужны скоростной участок и стрелочная зона с собственными уклонами.</translation>
        </message>
        <message>
            <source>Add a break before braking position 1 and one after braking position 2.</source>
            <translation>Добавьте переломы перед тормозной позицией 1 и после тормозной позиции 2.</translation>
        </message>
        <message>
            <source>The profile does not fall from the crest.</source>
            <translation>Профиль не понижается от вершины.</translation>
        </message>
        <message>
            <source>Give the first element past the crest a gradient above zero.</source>
            <translation>Задайте первому элементу за вершиной уклон больше нуля.</translation>
        </message>
        <message>
            <source>Approach</source>
            <translation>Надвижная часть</translation>
        </message>
        <message>
            <source>Speed section</source>
            <translation>Скоростной участок</translation>
        </message>
        <message>
            <source>Switch zone</source>
            <translation>Стрелочная зона</translation>
        </message>
        <message>
            <source>Sorting track</source>
            <translation>Сортировочный путь</translation>
        </message>
        <message>
            <source>Every gradient is at the least that the norms and separation allow, so wagons run further than they need.</source>
            <translation>Все уклоны — наименьшие по нормам и условию разделения, поэтому вагоны катятся дальше, чем нужно.</translation>
        </message>
        <message>
            <source>A break of the profile cannot pass its neighbour.</source>
            <translation>Перелом профиля не может зайти за соседний.</translation>
        </message>
        <message>
            <source>The profile cannot break inside a retarder.</source>
            <translation>Перелом профиля не может быть внутри замедлителя.</translation>
        </message>
        <message>
            <source>Move the break to one of its ends.</source>
            <translation>Перенесите перелом к одному из его концов.</translation>
        </message>
        <message>
            <source>The crest cannot lie on the row marked %1.</source>
            <translation>Вершина не может находиться в строке с меткой %1.</translation>
        </message>
        <message>
            <source>Two breaks of the profile lie in one place.</source>
            <translation>Два перелома профиля совпадают.</translation>
        </message>
        <message>
            <source>The place %1 m from the crest lies outside the route.</source>
            <translation>Точка в %1 м от вершины лежит вне маршрута.</translation>
        </message>
        <message>
            <source>Switch %1</source>
            <translation>Стрелка %1</translation>
        </message>
        <message>
            <source>%1 The binding constraint is “%2”, with its limit of %3.</source>
            <translation>%1 Определяющее ограничение — «%2» с пределом %3.</translation>
        </message>
        <message>
            <source>No allowed profile separates the runners at %1 m/s.</source>
            <translation>Ни один допустимый профиль не разделяет бегунов при %1 м/с.</translation>
        </message>
        <message>
            <source>Lower the top release speed, or ease that limit.</source>
            <translation>Снизьте наибольшую скорость роспуска или ослабьте это ограничение.</translation>
        </message>
        <message>
            <source>No allowed profile brings enough wagons to the design point: at a height of %1 m, %2 % arrive.</source>
            <translation>Ни на одном допустимом профиле до расчётной точки не доходит достаточно вагонов: при высоте %1 м докатывается %2 %.</translation>
        </message>
        <message>
            <source>No allowed profile brings the very poor runner to the design point: at a height of %1 m it stops %2 m short.</source>
            <translation>Ни на одном допустимом профиле очень плохой бегун не доходит до расчётной точки: при высоте %1 м он не докатывается %2 м.</translation>
        </message>
        <message>
            <source>Design for milder weather, or ease that limit.</source>
            <translation>Задайте более мягкую погоду или ослабьте это ограничение.</translation>
        </message>
        <message>
            <source>Even the least gradients break the norms on this plan.</source>
            <translation>На этом плане нормы нарушаются даже при наименьших уклонах.</translation>
        </message>
        <message>
            <source>Mend it in the editor, or ease that limit.</source>
            <translation>Исправьте его в редакторе или ослабьте это ограничение.</translation>
        </message>
        <message>
            <source>A finished train is longer than these tracks: %1. Give their destinations shorter trains.</source>
            <translation>Полный состав длиннее этих путей: %1. Задайте их назначениям более короткие составы.</translation>
        </message>
        <message numerus="yes">
            <source>Cuts came to a braking position too fast %n time(s).</source>
            <translation>
                <numerusform>Отцепы входили на тормозную позицию слишком быстро %n раз.</numerusform>
                <numerusform>Отцепы входили на тормозную позицию слишком быстро %n раза.</numerusform>
                <numerusform>Отцепы входили на тормозную позицию слишком быстро %n раз.</numerusform>
            </translation>
        </message>
        <message>
            <source>Below the first switch, the low hump's profile is not that of the main one.</source>
            <translation>Ниже первой стрелки профиль пониженной горки не совпадает с профилем основной.</translation>
        </message>
        <message>
            <source>The tracks are all of one length, and the bundles are of about one size.</source>
            <translation>Все пути одной длины, а в пучках их примерно поровну.</translation>
        </message>
        <message>
            <source>The switches and curves are as long as on the published hump.</source>
            <translation>Длины стрелок и кривых — как на опубликованной горке.</translation>
        </message>
        <message>
            <source>The profile is a usual one, just high enough for the very poor runner.</source>
            <translation>Профиль типовой, а высоты как раз хватает для очень плохого бегуна.</translation>
        </message>
        <message>
            <source>The retarders are those of the published hump.</source>
            <translation>Замедлители — как на опубликованной горке.</translation>
        </message>
        <message>
            <source>The length of a train is a guess, and trains leave as soon as they are ready.</source>
            <translation>Длина состава взята ориентировочно, а поезда отправляются по готовности.</translation>
        </message>
        <message>
            <source>The staff, their times and the departure park are those of the working yard.</source>
            <translation>Штат, нормы времени и парк отправления — как на действующей станции.</translation>
        </message>
        <message>
            <source>The signal's speeds and the safety rules are those of the working yard.</source>
            <translation>Скорости сигналов и правила безопасности — как на действующей станции.</translation>
        </message>
        <message>
            <source>The rates that you have not changed are examples, which were set in hryvnias.</source>
            <translation>Ставки, которых вы не меняли, — условные примеры, заданные в гривнах.</translation>
        </message>
        <message>
            <source>Give at least two elements, the first with a gradient above zero.</source>
            <translation>Задайте не менее двух элементов, первый — с уклоном больше нуля.</translation>
        </message>
        <message>
            <source>To the switch, m</source>
            <translation>До стрелки, м</translation>
        </message>
        <message>
            <source>First, ‰</source>
            <translation>Первый, ‰</translation>
        </message>
        <message>
            <source>Second, ‰</source>
            <translation>Второй, ‰</translation>
        </message>
        <message>
            <source>Straight, m</source>
            <translation>Вставка, м</translation>
        </message>
        <message>
            <source>Drop, m</source>
            <translation>Перепад, м</translation>
        </message>
        <message>
            <source>No place of the crest allows a profile within the limits.</source>
            <translation>Ни при каком положении вершины профиль не укладывается в ограничения.</translation>
        </message>
        <message>
            <source>Allow a greater drop to the first retarder, or a shorter straight grade.</source>
            <translation>Разрешите больший перепад до первого замедлителя или более короткую прямую вставку.</translation>
        </message>
        <message>
            <source>A first gradient of %1 ‰ gives no low hump.</source>
            <translation>При первом уклоне %1 ‰ пониженная горка не получается.</translation>
        </message>
        <message>
            <source>Choose one from %1 ‰, the next gradient, to below %2 ‰, that of the main hump.</source>
            <translation>Выберите уклон не меньше следующего (%1 ‰) и меньше, чем у основной горки (%2 ‰).</translation>
        </message>
        <message>
            <source>There is no built-in locomotive “%1”.</source>
            <translation>Встроенного локомотива «%1» нет.</translation>
        </message>
        <message>
            <source>There is no built-in scenario “%1”.</source>
            <translation>Встроенного сценария «%1» нет.</translation>
        </message>
        <message>
            <source>This is not a text file in any known encoding.</source>
            <translation>Это не текстовый файл в известной кодировке.</translation>
        </message>
        <message>
            <source>Check that it is the right file, or save it as UTF-8 text.</source>
            <translation>Проверьте, тот ли это файл, или сохраните его как текст UTF-8.</translation>
        </message>
        <message>
            <source>There is no such file.</source>
            <translation>Такого файла нет.</translation>
        </message>
        <message>
            <source>Check its name and folder.</source>
            <translation>Проверьте имя и папку.</translation>
        </message>
        <message>
            <source>This is a folder.</source>
            <translation>Это папка.</translation>
        </message>
        <message>
            <source>Choose a file in it.</source>
            <translation>Выберите файл в ней.</translation>
        </message>
        <message>
            <source>The file cannot be read: %1.</source>
            <translation>Не удаётся прочитать файл: %1.</translation>
        </message>
        <message>
            <source>Close it in other programs, and check that you may read it.</source>
            <translation>Закройте его в других программах и проверьте права на чтение.</translation>
        </message>
        <message>
            <source>The file is larger than the limit of %1 MB.</source>
            <translation>Размер файла превышает предел в %1 МБ.</translation>
        </message>
        <message>
            <source>Check that it is the right file, or split it.</source>
            <translation>Проверьте, тот ли это файл, или разделите его.</translation>
        </message>
        <message>
            <source>Close it in other programs, free some disk space, or choose another folder.</source>
            <translation>Закройте его в других программах, освободите место на диске или выберите другую папку.</translation>
        </message>
        <message>
            <source>The file cannot be saved: the disk is full or has failed.</source>
            <translation>Не удаётся сохранить файл: диск заполнен или неисправен.</translation>
        </message>
        <message>
            <source>The file cannot be saved: %1.</source>
            <translation>Не удаётся сохранить файл: %1.</translation>
        </message>
        <message>
            <source>The file is empty.</source>
            <translation>Файл пуст.</translation>
        </message>
        <message>
            <source>Check that it is the right file.</source>
            <translation>Проверьте, тот ли это файл.</translation>
        </message>
        <message>
            <source>The table lacks the measured fuel, or anything to compare it with.</source>
            <translation>В таблице нет измеренного расхода топлива или данных для сравнения с ним.</translation>
        </message>
        <message>
            <source>Name the columns measured_fuel_kg, and work_tkm or model_kg.</source>
            <translation>Назовите столбцы measured_fuel_kg и work_tkm либо model_kg.</translation>
        </message>
        <message>
            <source>The file holds no train.</source>
            <translation>В файле нет ни одного состава.</translation>
        </message>
        <message>
            <source>Hirka does not speak the language “%1”.</source>
            <translation>Hirka не поддерживает язык «%1».</translation>
        </message>
        <message>
            <source>Choose en, uk or ru.</source>
            <translation>Выберите en, uk или ru.</translation>
        </message>
        <message>
            <source>Length</source>
            <translation>Длина</translation>
        </message>
        <message>
            <source>Code</source>
            <translation>Код</translation>
        </message>
        <message>
            <source>Profile value</source>
            <translation>Значение профиля</translation>
        </message>
        <message>
            <source>“%1” is one field too many.</source>
            <translation>«%1» — лишнее поле.</translation>
        </message>
        <message>
            <source>A row is length, code, marker and profile value. Begin a comment with *.</source>
            <translation>Строка содержит длину, код, метку и значение профиля. Комментарий начинается с *.</translation>
        </message>
        <message>
            <source>The file has more than the limit of %1 rows.</source>
            <translation>Число строк в файле превышает предел (%1).</translation>
        </message>
        <message>
            <source>The file holds no route.</source>
            <translation>В файле нет маршрута.</translation>
        </message>
        <message>
            <source>%1 is not a range of tracks.</source>
            <translation>%1 не является диапазоном путей.</translation>
        </message>
        <message>
            <source>Give the first track and the last, such as [1, 8].</source>
            <translation>Укажите первый и последний путь, например [1, 8].</translation>
        </message>
        <message>
            <source>Track %1 is given twice.</source>
            <translation>Путь %1 указан дважды.</translation>
        </message>
        <message>
            <source>This version of Hirka does not know scenario format %1.</source>
            <translation>Эта версия Hirka не поддерживает формат сценария %1.</translation>
        </message>
        <message>
            <source>Install a newer version.</source>
            <translation>Установите более новую версию.</translation>
        </message>
        <message>
            <source>based_on goes round in a loop: “%1” is itself based on this file.</source>
            <translation>based_on замыкается в круг: «%1» сам основан на этом файле.</translation>
        </message>
        <message>
            <source>Let one of the files be based on working-yard, or on nothing.</source>
            <translation>Пусть один из файлов будет основан на working-yard или ни на чём.</translation>
        </message>
        <message>
            <source>Line %1 of the route: %2</source>
            <translation>Строка %1 маршрута: %2</translation>
        </message>
        <message>
            <source>There is no file “%1”.</source>
            <translation>Файла «%1» нет.</translation>
        </message>
        <message>
            <source>Give its path from the scenario's folder.</source>
            <translation>Укажите путь к нему от папки сценария.</translation>
        </message>
        <message>
            <source>Trains that arrive before the scenario's start are left out: %1.</source>
            <translation>Пропущены поезда, прибывающие до начала сценария: %1.</translation>
        </message>
        <message>
            <source>Every train of the file arrives before the shift starts.</source>
            <translation>Все поезда из файла прибывают до начала смены.</translation>
        </message>
        <message>
            <source>Give an earlier start_clock, or none.</source>
            <translation>Задайте более раннее start_clock или уберите его.</translation>
        </message>
        <message>
            <source>Length of the shift</source>
            <translation>Длительность смены</translation>
        </message>
        <message>
            <source>h</source>
            <translation>ч</translation>
        </message>
        <message>
            <source>With recorded trains, 0 lasts until every one is broken up.</source>
            <translation>При фактических поездах 0 — пока не расформированы все.</translation>
        </message>
        <message>
            <source>Sorting park at the start</source>
            <translation>Начальное заполнение парка</translation>
        </message>
        <message>
            <source>The mean share of a finished train that stands on each track.</source>
            <translation>Средняя доля полного состава, стоящая на каждом пути.</translation>
        </message>
        <message>
            <source>Start from a warmed-up park</source>
            <translation>Начинать с установившегося состояния парка</translation>
        </message>
        <message>
            <source>Each destination then has anything short of a train, on one track.</source>
            <translation>Тогда у каждого назначения на одном пути стоит произвольное число вагонов, меньшее состава.</translation>
        </message>
        <message>
            <source>Weather</source>
            <translation>Погода</translation>
        </message>
        <message>
            <source>Temperature</source>
            <translation>Температура</translation>
        </message>
        <message>
            <source>°C</source>
            <translation>°C</translation>
        </message>
        <message>
            <source>Wind</source>
            <translation>Ветер</translation>
        </message>
        <message>
            <source>Wind angle</source>
            <translation>Угол ветра</translation>
        </message>
        <message>
            <source>°</source>
            <translation>°</translation>
        </message>
        <message>
            <source>0 is a head wind, 180 a tail wind.</source>
            <translation>0 — встречный ветер, 180 — попутный.</translation>
        </message>
        <message>
            <source>Snow and frost</source>
            <translation>Снег и иней</translation>
        </message>
        <message>
            <source>N/kN</source>
            <translation>Н/кН</translation>
        </message>
        <message>
            <source>Added resistance past braking position 2.</source>
            <translation>Дополнительное сопротивление за тормозной позицией 2.</translation>
        </message>
        <message>
            <source>Traffic</source>
            <translation>Поездопоток</translation>
        </message>
        <message>
            <source>Trains per hour</source>
            <translation>Поездов в час</translation>
        </message>
        <message>
            <source>Generated trains follow the last recorded one.</source>
            <translation>Случайные поезда идут после последнего фактического.</translation>
        </message>
        <message>
            <source>1 gives purely random arrivals; more gives more even ones.</source>
            <translation>1 — совершенно случайное прибытие; чем больше, тем равномернее.</translation>
        </message>
        <message>
            <source>Share of trains with no-hump wagons</source>
            <translation>Доля составов с запрещёнными к спуску вагонами</translation>
        </message>
        <message>
            <source>Share of no-hump wagons in such a train</source>
            <translation>Доля запрещённых к спуску вагонов в таком составе</translation>
        </message>
        <message>
            <source>Share of cuts to be humped with care</source>
            <translation>Доля отцепов, спускаемых с осторожностью</translation>
        </message>
        <message>
            <source>Notice of an arrival</source>
            <translation>Срок извещения о прибытии</translation>
        </message>
        <message>
            <source>min</source>
            <translation>мин</translation>
        </message>
        <message>
            <source>Generated trains</source>
            <translation>Случайные поезда</translation>
        </message>
        <message>
            <source>Wagons in the shortest train</source>
            <translation>Вагонов в самом коротком составе</translation>
        </message>
        <message>
            <source>Wagons in each band of train length</source>
            <translation>Шаг разрядов длины состава, вагонов</translation>
        </message>
        <message>
            <source>Full load</source>
            <translation>Полная загрузка</translation>
        </message>
        <message>
            <source>t</source>
            <translation>т</translation>
        </message>
        <message>
            <source>Arrival park</source>
            <translation>Парк приёма</translation>
        </message>
        <message>
            <source>Arrival tracks</source>
            <translation>Пути приёма</translation>
        </message>
        <message>
            <source>Time to push a train up</source>
            <translation>Длительность надвига</translation>
        </message>
        <message>
            <source>To where the breakup starts. It does not hold the hump.</source>
            <translation>До места начала роспуска. Горка в это время не занята.</translation>
        </message>
        <message>
            <source>A reserve locomotive may be called</source>
            <translation>Можно вызвать резервный локомотив</translation>
        </message>
        <message>
            <source>Time for the reserve to come</source>
            <translation>Время прибытия резерва</translation>
        </message>
        <message>
            <source>Least paid time of the reserve</source>
            <translation>Наименьшее оплачиваемое время резерва</translation>
        </message>
        <message>
            <source>How many are at work.</source>
            <translation>Сколько их в работе.</translation>
        </message>
        <message>
            <source>Sorting park</source>
            <translation>Сортировочный парк</translation>
        </message>
        <message>
            <source>Track length</source>
            <translation>Длина пути</translation>
        </message>
        <message>
            <source>m</source>
            <translation>м</translation>
        </message>
        <message>
            <source>From the park braking position to the far end.</source>
            <translation>От парковой тормозной позиции до дальнего конца.</translation>
        </message>
        <message>
            <source>Exit-speed error</source>
            <translation>Ошибка скорости выхода</translation>
        </message>
        <message>
            <source>Its standard deviation under automatic control. With instruments, the error that control allows for.</source>
            <translation>Её среднее квадратическое отклонение при автоматическом управлении. С приборами — погрешность, на которую управление делает запас.</translation>
        </message>
        <message>
            <source>Spread of the braking force</source>
            <translation>Разброс тормозной силы</translation>
        </message>
        <message>
            <source>Its standard deviation from cut to cut, as a share of the force.</source>
            <translation>Её среднее квадратическое отклонение от отцепа к отцепу, в долях силы.</translation>
        </message>
        <message>
            <source>Spread of the time to apply or release</source>
            <translation>Разброс времени затормаживания и оттормаживания</translation>
        </message>
        <message>
            <source>s</source>
            <translation>с</translation>
        </message>
        <message>
            <source>Coupling speed aimed at</source>
            <translation>Целевая скорость соударения</translation>
        </message>
        <message>
            <source>Highest allowed coupling speed</source>
            <translation>Допустимая скорость соударения</translation>
        </message>
        <message>
            <source>Time to apply</source>
            <translation>Время затормаживания</translation>
        </message>
        <message>
            <source>Time to release</source>
            <translation>Время оттормаживания</translation>
        </message>
        <message>
            <source>Time to throw a switch</source>
            <translation>Время перевода стрелки</translation>
        </message>
        <message>
            <source>A cut that follows more closely is misrouted.</source>
            <translation>При меньшем интервале отцепы не разделяются.</translation>
        </message>
        <message>
            <source>Rated axle load</source>
            <translation>Расчётная нагрузка на ось</translation>
        </message>
        <message>
            <source>Electricity for compressed air</source>
            <translation>Электроэнергия на сжатый воздух</translation>
        </message>
        <message>
            <source>kWh/m³</source>
            <translation>кВт·ч/м³</translation>
        </message>
        <message>
            <source>Hump signal</source>
            <translation>Горочный сигнал</translation>
        </message>
        <message>
            <source>The hump has a signal</source>
            <translation>На горке есть светофор</translation>
        </message>
        <message>
            <source>Releasing a cut faster than it allows is a violation.</source>
            <translation>Роспуск отцепа быстрее, чем он разрешает, — нарушение.</translation>
        </message>
        <message>
            <source>km/h</source>
            <translation>км/ч</translation>
        </message>
        <message>
            <source>Single wagons no faster than yellow-green</source>
            <translation>Одиночные вагоны — не быстрее жёлтого с зелёным</translation>
        </message>
        <message>
            <source>Wagons to be humped with care no faster than yellow</source>
            <translation>Вагоны «спускать с осторожностью» — не быстрее жёлтого</translation>
        </message>
        <message>
            <source>Longest stop at a red signal</source>
            <translation>Самая долгая остановка по красному сигналу</translation>
        </message>
        <message>
            <source>After it the train goes on as before.</source>
            <translation>После неё роспуск продолжается, как прежде.</translation>
        </message>
        <message>
            <source>Interval that is a close call</source>
            <translation>Интервал опасного сближения</translation>
        </message>
        <message>
            <source>List close calls among the events</source>
            <translation>Показывать опасные сближения среди событий</translation>
        </message>
        <message>
            <source>Allowed risk of a misroute</source>
            <translation>Допустимый риск неразделения</translation>
        </message>
        <message>
            <source>For each cut. Advice keeps under it.</source>
            <translation>На один отцеп. Советы его не превышают.</translation>
        </message>
        <message>
            <source>Wagons in the longest cut</source>
            <translation>Вагонов в самом длинном отцепе</translation>
        </message>
        <message>
            <source>A longer group is uncoupled in parts.</source>
            <translation>Более длинную группу расцепляют на части.</translation>
        </message>
        <message>
            <source>Uncoupler</source>
            <translation>Расцепщик</translation>
        </message>
        <message>
            <source>Cuts are uncoupled by hand</source>
            <translation>Отцепы расцепляют вручную</translation>
        </message>
        <message>
            <source>A coupling that is missed stops the train, which must draw back.</source>
            <translation>Пропущенная расцепка останавливает состав, и его оттягивают.</translation>
        </message>
        <message>
            <source>Reach before a coupling stretches</source>
            <translation>Зона работы до места отрыва</translation>
        </message>
        <message>
            <source>Time for a coupling</source>
            <translation>Время на одну расцепку</translation>
        </message>
        <message>
            <source>Spread of that time</source>
            <translation>Разброс этого времени</translation>
        </message>
        <message>
            <source>Walking speed</source>
            <translation>Скорость ходьбы</translation>
        </message>
        <message>
            <source>Second uncoupler from this far before the crest</source>
            <translation>Второй расцепщик — с этого расстояния до вершины</translation>
        </message>
        <message>
            <source>He takes the couplings of long cuts. With 0 there is none.</source>
            <translation>Он расцепляет длинные отцепы. 0 — его нет.</translation>
        </message>
        <message>
            <source>Instruments</source>
            <translation>Приборы</translation>
        </message>
        <message>
            <source>Control sees only by instruments</source>
            <translation>Управление видит только по приборам</translation>
        </message>
        <message>
            <source>Without them it knows every wagon exactly.</source>
            <translation>Без них оно точно знает каждый вагон.</translation>
        </message>
        <message>
            <source>Error of a radar reading</source>
            <translation>Погрешность показания радара</translation>
        </message>
        <message>
            <source>Error of the free length of a track</source>
            <translation>Погрешность свободной длины пути</translation>
        </message>
        <message>
            <source>Pushing</source>
            <translation>Надвиг</translation>
        </message>
        <message>
            <source>Simulate the locomotive and its driver</source>
            <translation>Моделировать локомотив и машиниста</translation>
        </message>
        <message>
            <source>Without it the train moves at exactly the set speed.</source>
            <translation>Иначе состав движется точно с заданной скоростью.</translation>
        </message>
        <message>
            <source>Start before the crest</source>
            <translation>От начала надвига до вершины</translation>
        </message>
        <message>
            <source>Speed of bringing the train up</source>
            <translation>Скорость надвига к горке</translation>
        </message>
        <message>
            <source>With 0 it comes up at the release speed.</source>
            <translation>0 — состав надвигают со скоростью роспуска.</translation>
        </message>
        <message>
            <source>Down to the release speed before the crest</source>
            <translation>Замедление до скорости роспуска перед вершиной за</translation>
        </message>
        <message>
            <source>Driver's speed tolerance</source>
            <translation>Допуск машиниста по скорости</translation>
        </message>
        <message>
            <source>Driver's look-ahead</source>
            <translation>Время упреждения машиниста</translation>
        </message>
        <message>
            <source>Least time between notches</source>
            <translation>Наименьшая выдержка между позициями</translation>
        </message>
        <message>
            <source>Time allowed to start the train</source>
            <translation>Время на трогание состава</translation>
        </message>
        <message>
            <source>Fuel</source>
            <translation>Топливо</translation>
        </message>
        <message>
            <source>Fuel method</source>
            <translation>Метод расчёта топлива</translation>
        </message>
        <message>
            <source>1: diesel power; 2: by notch; 3: generator work; 4: tractive work.</source>
            <translation>1 — мощность дизеля; 2 — по позициям контроллера; 3 — работа генератора; 4 — работа силы тяги.</translation>
        </message>
        <message>
            <source>Fuel for generator work</source>
            <translation>Расход на работу генератора</translation>
        </message>
        <message>
            <source>kg/kWh</source>
            <translation>кг/кВт·ч</translation>
        </message>
        <message>
            <source>Motor efficiency</source>
            <translation>КПД двигателей</translation>
        </message>
        <message>
            <source>Shunting</source>
            <translation>Манёвры</translation>
        </message>
        <message>
            <source>Wagons in a finished train</source>
            <translation>Вагонов в полном составе</translation>
        </message>
        <message>
            <source>Speed of pushing in</source>
            <translation>Скорость осаживания на путь</translation>
        </message>
        <message>
            <source>Speed of closing gaps</source>
            <translation>Скорость устранения окон</translation>
        </message>
        <message>
            <source>Speed of drawing back</source>
            <translation>Скорость оттягивания</translation>
        </message>
        <message>
            <source>Speed of pulling out</source>
            <translation>Скорость вытягивания</translation>
        </message>
        <message>
            <source>Speed of the locomotive alone</source>
            <translation>Скорость одиночного локомотива</translation>
        </message>
        <message>
            <source>Time to give an order</source>
            <translation>Время подачи команды</translation>
        </message>
        <message>
            <source>Time to take, lay or lift a skate</source>
            <translation>Время взять, уложить или снять башмак</translation>
        </message>
        <message>
            <source>Time to uncouple</source>
            <translation>Время расцепки</translation>
        </message>
        <message>
            <source>Time to walk a metre</source>
            <translation>Время прохода одного метра</translation>
        </message>
        <message>
            <source>Fence before no-hump wagons</source>
            <translation>Ограждение перед запрещёнными к спуску вагонами</translation>
        </message>
        <message>
            <source>Least distance from retarder to skate</source>
            <translation>Наименьшее расстояние от замедлителя до башмака</translation>
        </message>
        <message>
            <source>Cover wagons</source>
            <translation>Вагоны прикрытия</translation>
        </message>
        <message>
            <source>They stand between no-hump wagons and those that roll.</source>
            <translation>Они стоят между запрещёнными к спуску вагонами и скатывающимися отцепами.</translation>
        </message>
        <message>
            <source>Length of a cover wagon</source>
            <translation>Длина вагона прикрытия</translation>
        </message>
        <message>
            <source>Leave no-hump wagons as near the hump as allowed</source>
            <translation>Оставлять запрещённые к спуску как можно ближе к горке</translation>
        </message>
        <message>
            <source>Close all gaps when placing wagons</source>
            <translation>Устранять все окна при постановке вагонов</translation>
        </message>
        <message>
            <source>Formation</source>
            <translation>Формирование</translation>
        </message>
        <message>
            <source>Formation locomotives</source>
            <translation>Локомотивы формирования</translation>
        </message>
        <message>
            <source>Daily breaks</source>
            <translation>Перерывы за сутки</translation>
        </message>
        <message>
            <source>Departure tracks</source>
            <translation>Пути отправления</translation>
        </message>
        <message>
            <source>Time to finish a train</source>
            <translation>Время окончания формирования</translation>
        </message>
        <message>
            <source>Distance to the departure park</source>
            <translation>Расстояние до парка отправления</translation>
        </message>
        <message>
            <source>Speed with the train</source>
            <translation>Скорость с составом</translation>
        </message>
        <message>
            <source>Stay in the departure park</source>
            <translation>Простой в парке отправления</translation>
        </message>
        <message>
            <source>Time between departure paths</source>
            <translation>Интервал между нитками графика</translation>
        </message>
        <message>
            <source>With 0 a train leaves when it is ready.</source>
            <translation>При 0 поезд отправляется по готовности.</translation>
        </message>
        <message>
            <source>A destination fills its tracks in turn</source>
            <translation>Назначение заполняет свои пути по очереди</translation>
        </message>
        <message>
            <source>For trains generated at a rate. Without it, each track gathers its own trains.</source>
            <translation>Для поездов, генерируемых по интенсивности. Иначе каждый путь накапливает свои составы.</translation>
        </message>
        <message>
            <source>Tracks may be pulled down from the far end</source>
            <translation>Разрешено подтягивание из хвоста парка</translation>
        </message>
        <message>
            <source>Run to the far end of a track</source>
            <translation>Пробег до хвоста пути</translation>
        </message>
        <message>
            <source>Locomotives wait until cuts have stopped</source>
            <translation>Локомотивы ждут остановки отцепов</translation>
        </message>
        <message>
            <source>Accounts</source>
            <translation>Учёт</translation>
        </message>
        <message>
            <source>Wagon-hours run to departure</source>
            <translation>Вагоно-часы считаются до отправления</translation>
        </message>
        <message>
            <source>What is left in the yard at the end is then valued too.</source>
            <translation>Тогда оценивается и то, что осталось на станции в конце.</translation>
        </message>
        <message>
            <source>A wait is the time beyond a train's own work</source>
            <translation>Ожидание — время сверх технологических операций</translation>
        </message>
        <message>
            <source>Without it, a wait is the time with no work on the train, which a second locomotive may lengthen.</source>
            <translation>Иначе ожидание — это время без операций с составом, и второй локомотив может его увеличить.</translation>
        </message>
        <message>
            <source>Study days start from a warmed-up park</source>
            <translation>Сутки исследований — с установившегося состояния парка</translation>
        </message>
        <message>
            <source>Cost rates</source>
            <translation>Расходные ставки</translation>
        </message>
        <message>
            <source>Wagon-hour</source>
            <translation>Вагоно-час</translation>
        </message>
        <message>
            <source>Locomotive-hour</source>
            <translation>Локомотиво-час</translation>
        </message>
        <message>
            <source>Crew-hour</source>
            <translation>Бригадо-час</translation>
        </message>
        <message>
            <source>UAH/kg</source>
            <translation>грн/кг</translation>
        </message>
        <message>
            <source>Electricity</source>
            <translation>Электроэнергия</translation>
        </message>
        <message>
            <source>UAH/kWh</source>
            <translation>грн/кВт·ч</translation>
        </message>
        <message>
            <source>Tractive work</source>
            <translation>Работа силы тяги</translation>
        </message>
        <message>
            <source>UAH/tf·km</source>
            <translation>грн/тс·км</translation>
        </message>
        <message>
            <source>Work of resistance</source>
            <translation>Работа сил сопротивления</translation>
        </message>
        <message>
            <source>Work of braking</source>
            <translation>Работа тормозных сил</translation>
        </message>
        <message>
            <source>Locomotive-kilometre</source>
            <translation>Локомотиво-километр</translation>
        </message>
        <message>
            <source>Wagon-kilometre</source>
            <translation>Вагоно-километр</translation>
        </message>
        <message>
            <source>Gross tonne-kilometre</source>
            <translation>Тонно-километр брутто</translation>
        </message>
        <message>
            <source>Repair of a wagon</source>
            <translation>Ремонт вагона</translation>
        </message>
        <message>
            <source>Damage factor</source>
            <translation>Коэффициент повреждаемости</translation>
        </message>
        <message>
            <source>Damaged wagons per wagon and (km/h)⁴ of impact.</source>
            <translation>Повреждённых вагонов на вагон и на (км/ч)⁴ скорости соударения.</translation>
        </message>
        <message>
            <source>Re-sorting a wagon</source>
            <translation>Повторная сортировка вагона</translation>
        </message>
        <message>
            <source>A metre of gap</source>
            <translation>Метр окна</translation>
        </message>
        <message>
            <source>Each wagon that a train lacks</source>
            <translation>Каждый вагон, недостающий до состава</translation>
        </message>
        <message>
            <source>Locomotives and crews are paid by the shift</source>
            <translation>Локомотивы и бригады оплачиваются за смену</translation>
        </message>
        <message>
            <source>The gap that a stalled cut leaves is paid too</source>
            <translation>Оплачивается и окно, оставленное остановившимся отцепом</translation>
        </message>
        <message>
            <source>Low hump up to a speed of</source>
            <translation>Пониженная горка при скорости до</translation>
        </message>
        <message>
            <source>Low hump below a head wind of</source>
            <translation>Пониженная горка при встречном ветре менее</translation>
        </message>
        <message>
            <source>Rolling stock</source>
            <translation>Подвижной состав</translation>
        </message>
        <message>
            <source>Axle spacing in a bogie</source>
            <translation>База тележки</translation>
        </message>
        <message>
            <source>Rotating mass of an axle</source>
            <translation>Вращающаяся масса на ось</translation>
        </message>
        <message>
            <source>Air resistance coefficient</source>
            <translation>Коэффициент воздушного сопротивления</translation>
        </message>
        <message>
            <source>Added resistance of plain bearings</source>
            <translation>Добавочное сопротивление подшипников скольжения</translation>
        </message>
        <message>
            <source>For wagons whose own w0 is not given.</source>
            <translation>Для вагонов, у которых w0 не задано.</translation>
        </message>
        <message>
            <source>There is no setting “%1”.</source>
            <translation>Параметра «%1» нет.</translation>
        </message>
        <message>
            <source>Write a number, such as 12.5.</source>
            <translation>Напишите число, например 12.5.</translation>
        </message>
        <message>
            <source>Write true or false.</source>
            <translation>Напишите true или false.</translation>
        </message>
        <message>
            <source>Write a date and time, such as 2026-03-14T08:35:00.</source>
            <translation>Напишите дату и время, например 2026-03-14T08:35:00.</translation>
        </message>
        <message>
            <source>Write text in double quotes.</source>
            <translation>Напишите текст в двойных кавычках.</translation>
        </message>
        <message>
            <source>Write a list of texts in square brackets.</source>
            <translation>Напишите список строк в квадратных скобках.</translation>
        </message>
        <message>
            <source>Write a list of numbers, such as [1.2, 1.4].</source>
            <translation>Напишите список чисел, например [1.2, 1.4].</translation>
        </message>
        <message>
            <source>Write a list of exactly %1 numbers in square brackets.</source>
            <translation>Напишите в квадратных скобках список ровно из %1 чисел.</translation>
        </message>
        <message>
            <source>Write a list of whole numbers, such as [1, 3].</source>
            <translation>Напишите список целых чисел, например [1, 3].</translation>
        </message>
        <message>
            <source>Write a list of %1 lists, each of %2 numbers.</source>
            <translation>Напишите список из %1 списков, каждый из %2 чисел.</translation>
        </message>
        <message>
            <source>Write its settings under the heading %1.</source>
            <translation>Запишите его параметры под заголовком %1.</translation>
        </message>
        <message>
            <source>%1: the value is missing.</source>
            <translation>%1: значение не указано.</translation>
        </message>
        <message>
            <source>Add a line that begins “%1 =”.</source>
            <translation>Добавьте строку, начинающуюся с «%1 =».</translation>
        </message>
        <message>
            <source>Write a whole number, such as 12.</source>
            <translation>Напишите целое число, например 12.</translation>
        </message>
        <message>
            <source>%1 has the wrong kind of value.</source>
            <translation>%1: неверный тип значения.</translation>
        </message>
        <message>
            <source>This is not valid TOML (%1).</source>
            <translation>Ошибка синтаксиса TOML (%1).</translation>
        </message>
        <message>
            <source>Write each setting once, as key = value, with text in double quotes.</source>
            <translation>Записывайте каждый параметр один раз в виде ключ = значение, текст — в двойных кавычках.</translation>
        </message>
        <message>
            <source>The nesting is deeper than the limit of %1.</source>
            <translation>Глубина вложенности превышает предел (%1).</translation>
        </message>
        <message>
            <source>These tables cannot be saved as PDF.</source>
            <translation>Эти таблицы нельзя сохранить в PDF.</translation>
        </message>
        <message>
            <source>The table “%1” has more rows or columns than a sheet can hold.</source>
            <translation>В таблице «%1» больше строк или столбцов, чем вмещает лист.</translation>
        </message>
        <message>
            <source>Save it as CSV.</source>
            <translation>Сохраните данные в формате CSV.</translation>
        </message>
        <message>
            <source>There is not enough memory to make the workbook.</source>
            <translation>Не хватает памяти, чтобы создать книгу.</translation>
        </message>
        <message>
            <source>A quotation mark is opened and not closed.</source>
            <translation>Кавычка открыта, но не закрыта.</translation>
        </message>
        <message>
            <source>Close it, or remove it.</source>
            <translation>Закройте или удалите её.</translation>
        </message>
        <message>
            <source>File</source>
            <translation>Файл</translation>
        </message>
        <message>
            <source>Rows</source>
            <translation>Строки</translation>
        </message>
        <message>
            <source>Columns</source>
            <translation>Столбцы</translation>
        </message>
        <message>
            <source>Columns left out</source>
            <translation>Пропущенные столбцы</translation>
        </message>
        <message>
            <source>Rows left out</source>
            <translation>Пропущенные строки</translation>
        </message>
        <message>
            <source>Assumed</source>
            <comment>values that a file does not give</comment>
            <translation>Допущения</translation>
        </message>
        <message>
            <source>row %1</source>
            <translation>строка %1</translation>
        </message>
        <message>
            <source>rows %1</source>
            <translation>строки %1</translation>
        </message>
        <message>
            <source>%1 and %2 more</source>
            <translation>%1 и ещё %2</translation>
        </message>
        <message>
            <source>%1: %2.</source>
            <translation>%1: %2.</translation>
        </message>
        <message>
            <source>Above the header</source>
            <translation>Над шапкой</translation>
        </message>
        <message>
            <source>Hidden</source>
            <translation>Скрытые</translation>
        </message>
        <message>
            <source>Totals</source>
            <translation>Итоги</translation>
        </message>
        <message>
            <source>The header again</source>
            <translation>Повтор шапки</translation>
        </message>
        <message>
            <source>Column numbers</source>
            <translation>Номера столбцов</translation>
        </message>
        <message>
            <source>Remarks</source>
            <translation>Примечания</translation>
        </message>
        <message>
            <source>Signatures</source>
            <translation>Подписи</translation>
        </message>
        <message>
            <source>Open it in a spreadsheet program and save it as XLSX or CSV.</source>
            <translation>Откройте файл в табличном редакторе и сохраните как XLSX или CSV.</translation>
        </message>
        <message>
            <source>The workbook is damaged, or locked with a password.</source>
            <translation>Книга повреждена или защищена паролем.</translation>
        </message>
        <message>
            <source>The workbook unpacks to more than the limit of %1 MB, or %2 times its size.</source>
            <translation>После распаковки книга превышает предел: %1 МБ или %2-кратный исходный размер.</translation>
        </message>
        <message>
            <source>This archive is not an XLSX or ODS workbook.</source>
            <translation>Этот архив — не книга XLSX или ODS.</translation>
        </message>
        <message>
            <source>This is a web page or a document, not a table.</source>
            <translation>Это веб-страница или документ, а не таблица.</translation>
        </message>
        <message>
            <source>The workbook has more than the limit of %1 sheets.</source>
            <translation>Число листов в книге превышает предел %1.</translation>
        </message>
        <message>
            <source>The cells take more than the limit of %1 MB.</source>
            <translation>Объём ячеек превышает предел %1 МБ.</translation>
        </message>
        <message>
            <source>%1: the cell holds a formula that was never calculated.</source>
            <translation>%1: в ячейке формула, которая не была вычислена.</translation>
        </message>
        <message>
            <source>Open the file in a spreadsheet program, recalculate it and save it.</source>
            <translation>Откройте файл в табличном редакторе, пересчитайте и сохраните.</translation>
        </message>
        <message>
            <source>%1: the cell holds the error %2.</source>
            <translation>%1: в ячейке ошибка %2.</translation>
        </message>
        <message>
            <source>Mend the formula, or type the value in.</source>
            <translation>Исправьте формулу или введите значение.</translation>
        </message>
        <message>
            <source>Text parted by spaces</source>
            <translation>Текст, разделённый пробелами</translation>
        </message>
        <message>
            <source>Text parted by tabs</source>
            <translation>Текст, разделённый табуляциями</translation>
        </message>
        <message>
            <source>Text parted by “%1”</source>
            <translation>Текст с разделителем «%1»</translation>
        </message>
        <message>
            <source>“%1”</source>
            <translation>«%1»</translation>
        </message>
        <message>
            <source>The workbook has no sheet %1.</source>
            <translation>В книге нет листа %1.</translation>
        </message>
        <message>
            <source>The row has more cells than the header.</source>
            <translation>В строке больше ячеек, чем в заголовке.</translation>
        </message>
        <message>
            <source>Put quotes around a value with a comma or space in it, or part the cells with semicolons.</source>
            <translation>Возьмите в кавычки значение с запятой или пробелом либо разделяйте ячейки точкой с запятой.</translation>
        </message>
        <message>
            <source>A second header has the columns in another order.</source>
            <translation>Во второй шапке столбцы стоят в другом порядке.</translation>
        </message>
        <message>
            <source>Give the whole table one order, or split it.</source>
            <translation>Сделайте порядок одинаковым во всей таблице или разделите её.</translation>
        </message>
        <message>
            <source>sheet %1</source>
            <translation>лист %1</translation>
        </message>
        <message>
            <source>no header</source>
            <translation>без шапки</translation>
        </message>
        <message>
            <source>header: %1</source>
            <translation>шапка: %1</translation>
        </message>
        <message>
            <source>%1.</source>
            <translation>%1.</translation>
        </message>
        <message>
            <source>%1 (hidden)</source>
            <translation>%1 (скрытый)</translation>
        </message>
        <message>
            <source>Sheets not read: %1.</source>
            <translation>Не прочитаны листы: %1.</translation>
        </message>
        <message>
            <source>column %1</source>
            <translation>столбец %1</translation>
        </message>
        <message>
            <source>%1 → %2</source>
            <translation>%1 → %2</translation>
        </message>
        <message>
            <source>A tag of the page has more than the limit of %1 attributes.</source>
            <translation>Число атрибутов в теге страницы превышает предел (%1).</translation>
        </message>
        <message>
            <source>Bundle</source>
            <translation>Пучок</translation>
        </message>
        <message>
            <source>Station codes</source>
            <translation>Коды станций</translation>
        </message>
        <message>
            <source>No column of the table holds the tracks' lengths in metres.</source>
            <translation>Ни в одном столбце таблицы нет длин путей в метрах.</translation>
        </message>
        <message>
            <source>Give the columns: track, length, bundle, destination.</source>
            <translation>Задайте столбцы: путь, длина, пучок, назначение.</translation>
        </message>
        <message>
            <source>A yard has from 2 to %1 tracks, and at least one in each bundle.</source>
            <translation>Путей в парке может быть от 2 до %1, и не менее одного в каждом пучке.</translation>
        </message>
        <message>
            <source>The track has station codes, but no destination.</source>
            <translation>У пути есть коды станций, но нет назначения.</translation>
        </message>
        <message>
            <source>A track needs a name or a number.</source>
            <translation>Пути нужно название или номер.</translation>
        </message>
        <message>
            <source>The track has no length.</source>
            <translation>Не указана длина пути.</translation>
        </message>
        <message>
            <source>The first track has no bundle.</source>
            <translation>Для первого пути не указан пучок.</translation>
        </message>
        <message>
            <source>Bundle %1 comes again after another.</source>
            <translation>Пучок %1 встречается снова после другого.</translation>
        </message>
        <message>
            <source>List the tracks in the order in which they lie.</source>
            <translation>Перечислите пути в порядке их расположения.</translation>
        </message>
        <message>
            <source>The bundle of the row above</source>
            <translation>Пучок — как в строке выше</translation>
        </message>
        <message>
            <source>A point or comma that parts thousands</source>
            <translation>Точка или запятая отделяет тысячи</translation>
        </message>
        <message>
            <source>The tracks are numbered from 1.</source>
            <translation>Пути пронумерованы с 1.</translation>
        </message>
        <message numerus="yes">
            <source>No column gives the bundles, so the tracks are taken to form %n bundle(s).</source>
            <translation>
                <numerusform>Столбца пучков нет, поэтому принято, что пути образуют %n пучок.</numerusform>
                <numerusform>Столбца пучков нет, поэтому принято, что пути образуют %n пучка.</numerusform>
                <numerusform>Столбца пучков нет, поэтому принято, что пути образуют %n пучков.</numerusform>
            </translation>
        </message>
        <message>
            <source>The month is %1, as in the title.</source>
            <translation>Месяц — %1, как в заголовке.</translation>
        </message>
        <message>
            <source>%1: “%2” is not a date or time.</source>
            <translation>%1: «%2» — не дата и не время.</translation>
        </message>
        <message>
            <source>Write it as 14.03.2026 8:35 or 2026-03-14 08:35.</source>
            <translation>Пишите в виде 14.03.2026 8:35 или 2026-03-14 08:35.</translation>
        </message>
        <message>
            <source>The first day is %1, from the title or the sheet's name.</source>
            <translation>Первые сутки — %1, по заголовку или названию листа.</translation>
        </message>
        <message>
            <source>Several dates stand above the table, and %1 is taken.</source>
            <translation>Над таблицей несколько дат; взята %1.</translation>
        </message>
        <message>
            <source>If that is wrong, add the dates.</source>
            <translation>Если это неверно, добавьте даты.</translation>
        </message>
        <message>
            <source>The arrival has a date but no time, and midnight is taken.</source>
            <translation>У прибытия есть дата, но нет времени; взята полночь.</translation>
        </message>
        <message>
            <source>The arrivals have dates but no times.</source>
            <translation>У прибытий есть даты, но нет времени.</translation>
        </message>
        <message>
            <source>Add the time to each date, or a column named time.</source>
            <translation>Добавьте время к каждой дате или столбец с именем time.</translation>
        </message>
        <message>
            <source>Dates for the rows below</source>
            <translation>Даты для следующих строк</translation>
        </message>
        <message>
            <source>Other times are typed as hours and minutes, but this one can only be a part of a day.</source>
            <translation>Другие моменты введены как часы и минуты, а этот может быть только долей суток.</translation>
        </message>
        <message>
            <source>The time has no date, and is taken as %1.</source>
            <translation>Время указано без даты и принято как %1.</translation>
        </message>
        <message>
            <source>The station's clock is %1, as for the first train.</source>
            <translation>Время станции — %1, как у первого поезда.</translation>
        </message>
        <message>
            <source>Times of other zones are moved to it</source>
            <translation>Время других поясов приведено к нему</translation>
        </message>
        <message>
            <source>The date may be %1 or %2.</source>
            <translation>Дату можно прочитать как %1 или %2.</translation>
        </message>
        <message>
            <source>Choose the order of day and month, or write dates as 14.03.2026.</source>
            <translation>Выберите порядок дня и месяца или пишите даты в виде 14.03.2026.</translation>
        </message>
        <message>
            <source>In dates such as 01/02/2026 the month comes first.</source>
            <translation>В датах вида 01/02/2026 первым идёт месяц.</translation>
        </message>
        <message>
            <source>In dates such as 01/02/2026 the day comes first.</source>
            <translation>В датах вида 01/02/2026 первым идёт день.</translation>
        </message>
        <message>
            <source>This date does not fit the chosen order of day and month.</source>
            <translation>Эта дата не соответствует выбранному порядку дня и месяца.</translation>
        </message>
        <message>
            <source>The first time has no date, and is on the scenario's day, %1.</source>
            <translation>У первого момента нет даты; взяты сутки сценария, %1.</translation>
        </message>
        <message>
            <source>The header does not say from which end the wagons are listed.</source>
            <translation>В служебной фразе не указано, с какого конца списан состав.</translation>
        </message>
        <message>
            <source>Its sixth field is 1 for the head or 2 for the tail.</source>
            <translation>Её шестое поле: 1 — с головы, 2 — с хвоста.</translation>
        </message>
        <message>
            <source>Gross mass</source>
            <translation>Масса брутто</translation>
        </message>
        <message numerus="yes">
            <source>The line has %n field(s), and needs at least %1.</source>
            <translation>
                <numerusform>В строке %n поле, а нужно не менее %1.</numerusform>
                <numerusform>В строке %n поля, а нужно не менее %1.</numerusform>
                <numerusform>В строке %n полей, а нужно не менее %1.</numerusform>
            </translation>
        </message>
        <message>
            <source>Save the whole telegram again.</source>
            <translation>Сохраните телеграмму заново целиком.</translation>
        </message>
        <message>
            <source>The containers are field %1 of the line, not %2, so a field is missing or extra.</source>
            <translation>Контейнеры стоят в поле %1, а не %2, значит, какое-то поле пропущено или лишнее.</translation>
        </message>
        <message>
            <source>Check the day, month, hour and minute. The year is that of the scenario.</source>
            <translation>Проверьте день, месяц, часы и минуты. Год берётся из сценария.</translation>
        </message>
        <message>
            <source>Place in the train</source>
            <translation>Место в составе</translation>
        </message>
        <message>
            <source>Wagon %1 is numbered %2 in the list, after %3.</source>
            <translation>Вагон %1 идёт в списке под номером %2 после %3.</translation>
        </message>
        <message>
            <source>Check that no wagon is missing or repeated.</source>
            <translation>Проверьте, нет ли пропущенных или повторяющихся вагонов.</translation>
        </message>
        <message>
            <source>Special mark</source>
            <translation>Особая отметка</translation>
        </message>
        <message>
            <source>Cover code</source>
            <translation>Код прикрытия</translation>
        </message>
        <message>
            <source>Wagon %1 has the special mark %2, which the scenario does not know.</source>
            <translation>У вагона %1 особая отметка %2, которой нет в сценарии.</translation>
        </message>
        <message>
            <source>If it limits humping, add it to no_hump_marks or with_care_marks.</source>
            <translation>Если она ограничивает роспуск, добавьте её в no_hump_marks или with_care_marks.</translation>
        </message>
        <message>
            <source>Tare</source>
            <translation>Тара</translation>
        </message>
        <message>
            <source>Bearings</source>
            <translation>Подшипники</translation>
        </message>
        <message>
            <source>Load</source>
            <comment>the cargo of a wagon</comment>
            <translation>Груз</translation>
        </message>
        <message>
            <source>The telegram does not end with “:)”, so wagons may be missing.</source>
            <translation>Телеграмма не оканчивается на «:)», поэтому часть вагонов может отсутствовать.</translation>
        </message>
        <message>
            <source>The telegram lists no wagons.</source>
            <translation>В телеграмме нет вагонов.</translation>
        </message>
        <message>
            <source>Put each wagon on its own line.</source>
            <translation>Запишите каждый вагон отдельной строкой.</translation>
        </message>
        <message>
            <source>Train %1: the telegram does not end with “:)”, but its wagons agree with the header.</source>
            <translation>Поезд %1: телеграмма не оканчивается на «:)», но вагоны сходятся с заголовком.</translation>
        </message>
        <message>
            <source>Train %1: the header gives %2 t, but wagons %4 to %5 weigh %3 t.</source>
            <translation>Поезд %1: в служебной фразе указано %2 т, а вагоны с %4 по %5 весят %3 т.</translation>
        </message>
        <message>
            <source>Train %1: the header gives a length of %2, but wagons %4 to %5 measure %3, in units of 14 m.</source>
            <translation>Поезд %1: в служебной фразе условная длина %2, а у вагонов с %4 по %5 она равна %3 (в условных вагонах по 14 м).</translation>
        </message>
        <message>
            <source>The file has more than the limit of %1 destinations.</source>
            <translation>Число назначений в файле превышает предел (%1).</translation>
        </message>
        <message>
            <source>Check that the right column is taken as the destination.</source>
            <translation>Проверьте, тот ли столбец принят за назначение.</translation>
        </message>
        <message>
            <source>Destination %1 is not in the formation plan, and gets track %2.</source>
            <translation>Назначения %1 нет в плане формирования; ему отведён путь %2.</translation>
        </message>
        <message>
            <source>To choose its track, add it to the station's formation plan.</source>
            <translation>Чтобы выбрать путь, добавьте его в план формирования станции.</translation>
        </message>
        <message>
            <source>There are too few trains to test the fit.</source>
            <translation>Для проверки согласия слишком мало поездов.</translation>
        </message>
        <message>
            <source>The intervals agree with an Erlang distribution with K = %1.</source>
            <translation>Интервалы согласуются с распределением Эрланга при K = %1.</translation>
        </message>
        <message>
            <source>The intervals differ from an Erlang distribution with K = %1, so generated traffic is only roughly alike.</source>
            <translation>Интервалы отличаются от распределения Эрланга при K = %1, поэтому созданный поездопоток будет похож лишь приблизительно.</translation>
        </message>
        <message>
            <source>On the track of the row above</source>
            <translation>Путь — как в строке выше</translation>
        </message>
        <message>
            <source>Each row gives a number of wagons on a track.</source>
            <translation>Каждая строка даёт число вагонов на пути.</translation>
        </message>
        <message>
            <source>Each row is a wagon, in order from the far end of its track.</source>
            <translation>Каждая строка — вагон, по порядку от дальнего конца пути.</translation>
        </message>
        <message>
            <source>Standing since</source>
            <translation>Стоят с</translation>
        </message>
        <message>
            <source>No column is recognised as “%1”.</source>
            <translation>Не найден столбец «%1».</translation>
        </message>
        <message>
            <source>Name it %1 in the header.</source>
            <translation>Назовите его в заголовке %1.</translation>
        </message>
        <message>
            <source>The row names no track.</source>
            <translation>В строке не указан путь.</translation>
        </message>
        <message>
            <source>Give its track, or write “Total” before a sum.</source>
            <translation>Укажите путь или напишите «Итого» перед суммой.</translation>
        </message>
        <message>
            <source>Track %1 is also on line %2, and the counts are added.</source>
            <translation>Путь %1 есть также в строке %2; количества сложены.</translation>
        </message>
        <message>
            <source>Track %1 gathers for %2, so its wagons for %3 count as such too.</source>
            <translation>Путь %1 накапливает назначение %2, поэтому к нему отнесены и его вагоны назначением %3.</translation>
        </message>
        <message>
            <source>“%1” is not a time of day.</source>
            <translation>«%1» — не время суток.</translation>
        </message>
        <message>
            <source>Write a time such as 08:35, with its date if need be.</source>
            <translation>Напишите время, например 08:35, при необходимости с датой.</translation>
        </message>
        <message>
            <source>Wagon %1 is also on line %2, and cannot stand in two places.</source>
            <translation>Вагон %1 есть также в строке %2, а стоять в двух местах он не может.</translation>
        </message>
        <message>
            <source>Keep the row that is right.</source>
            <translation>Оставьте верную строку.</translation>
        </message>
        <message>
            <source>The time %1 is after the start, or over a month before it, and is not used.</source>
            <translation>Время %1 позже начала или раньше него более чем на месяц и не используется.</translation>
        </message>
        <message>
            <source>%1 is the arrival track, since each train keeps to one. The destinations give the sorting tracks.</source>
            <translation>%1 — путь прибытия, так как у каждого поезда он один. Сортировочные пути определены по назначениям.</translation>
        </message>
        <message>
            <source>%1 is taken as the gross mass, but beside a tare it may be the load alone.</source>
            <translation>%1 взято как масса брутто, но рядом с тарой это может быть только груз.</translation>
        </message>
        <message>
            <source>If that is wrong, choose the column by hand.</source>
            <translation>Если это не так, выберите столбец вручную.</translation>
        </message>
        <message>
            <source>%1 (km/h)</source>
            <translation>%1 (км/ч)</translation>
        </message>
        <message>
            <source>%1 (m/s)</source>
            <translation>%1 (м/с)</translation>
        </message>
        <message>
            <source>%1 (kg)</source>
            <translation>%1 (кг)</translation>
        </message>
        <message>
            <source>%1 (t)</source>
            <translation>%1 (т)</translation>
        </message>
        <message>
            <source>Each row is a wagon, in order from the head of its train.</source>
            <translation>Каждая строка — вагон, по порядку с головы поезда.</translation>
        </message>
        <message>
            <source>Each row is a cut, in order from the head of its train.</source>
            <translation>Каждая строка — отцеп, по порядку с головы поезда.</translation>
        </message>
        <message>
            <source>Each row is a train.</source>
            <translation>Каждая строка — поезд.</translation>
        </message>
        <message>
            <source>Each row is a wagon, and a column gives its place in the train.</source>
            <translation>Каждая строка — вагон; его место в поезде задаёт столбец.</translation>
        </message>
        <message>
            <source>Columns %1 and %2 could both be “%3”, and the first is taken.</source>
            <translation>Столбцы %1 и %2 оба могут означать «%3»; взят первый.</translation>
        </message>
        <message>
            <source>Name it %1 in the header, or choose it by hand.</source>
            <translation>Назовите его в заголовке %1 или выберите вручную.</translation>
        </message>
        <message>
            <source>No column gives the wagons' masses, so they are drawn at random.</source>
            <translation>Ни один столбец не даёт масс вагонов, поэтому они разыграны случайно.</translation>
        </message>
        <message>
            <source>Each telegram is a train, and each of its lines a wagon.</source>
            <translation>Каждая телеграмма — поезд, а каждая её строка — вагон.</translation>
        </message>
        <message>
            <source>The time in a telegram's header is the train's arrival.</source>
            <translation>Время в заголовке телеграммы — это прибытие поезда.</translation>
        </message>
        <message>
            <source>Other text and messages</source>
            <translation>Прочий текст и сообщения</translation>
        </message>
        <message>
            <source>Message %1 is not a consist telegram, and is passed over.</source>
            <translation>Сообщение %1 — не ТГНЛ, оно пропущено.</translation>
        </message>
        <message>
            <source>Wagon %1 is outside any telegram, and is passed over.</source>
            <translation>Вагон %1 не входит ни в одну телеграмму и пропущен.</translation>
        </message>
        <message>
            <source>Dates have no year, and start in %1.</source>
            <translation>Даты не имеют года и начинаются в %1 году.</translation>
        </message>
        <message>
            <source>The file has more than the limit of %1 wagons.</source>
            <translation>Число вагонов в файле превышает предел %1.</translation>
        </message>
        <message>
            <source>Train %1 is also on line %2 with the same arrival, and counts once.</source>
            <translation>Поезд %1 с тем же прибытием есть и в строке %2; он учтён один раз.</translation>
        </message>
        <message>
            <source>The train has more than the limit of %1 wagons.</source>
            <translation>Число вагонов в составе превышает предел (%1).</translation>
        </message>
        <message>
            <source>Give each train its own number or arrival.</source>
            <translation>Укажите для каждого поезда свой номер или время прибытия.</translation>
        </message>
        <message>
            <source>No wagons are listed for this train.</source>
            <translation>Для этого поезда не указаны вагоны.</translation>
        </message>
        <message>
            <source>Give a row for each wagon.</source>
            <translation>Укажите по строке на каждый вагон.</translation>
        </message>
        <message>
            <source>Train %1: the wagon count is %2, but its rows list %3.</source>
            <translation>Поезд %1: указано вагонов — %2, а в строках их %3.</translation>
        </message>
        <message>
            <source>Not used</source>
            <translation>Не читать</translation>
        </message>
        <message>
            <source>Wagon number</source>
            <translation>Номер вагона</translation>
        </message>
        <message>
            <source>No-hump</source>
            <translation>Не спускать</translation>
        </message>
        <message>
            <source>Axles</source>
            <translation>Оси</translation>
        </message>
        <message>
            <source>Release speed</source>
            <translation>Скорость роспуска</translation>
        </message>
        <message>
            <source>With care</source>
            <translation>Осторожно</translation>
        </message>
        <message>
            <source>Minutes</source>
            <translation>Минуты</translation>
        </message>
        <message>
            <source>Note</source>
            <translation>Примечание</translation>
        </message>
        <message>
            <source>Station</source>
            <translation>Станция</translation>
        </message>
        <message>
            <source>The column is passed over.</source>
            <translation>Столбец пропускается.</translation>
        </message>
        <message>
            <source>The train's number.</source>
            <translation>Номер поезда.</translation>
        </message>
        <message>
            <source>The date and time of arrival, or the time alone.</source>
            <translation>Дата и время прибытия или только время.</translation>
        </message>
        <message>
            <source>The date of arrival, if it stands apart from the time.</source>
            <translation>Дата прибытия, если она записана отдельно от времени.</translation>
        </message>
        <message>
            <source>Gondola, covered, flat, tank or hopper.</source>
            <translation>Полувагон, крытый, платформа, цистерна или хоппер.</translation>
        </message>
        <message>
            <source>The wagon with its load, t. With a row per cut or train, all its wagons.</source>
            <translation>Вагон вместе с грузом, т. Если строка описывает отцеп или поезд — все его вагоны.</translation>
        </message>
        <message>
            <source>The sorting track that the wagon goes to.</source>
            <translation>Сортировочный путь, на который следует вагон.</translation>
        </message>
        <message>
            <source>A name or code that the formation plan turns into a track.</source>
            <translation>Название или код, по которому план формирования определяет путь.</translation>
        </message>
        <message>
            <source>Eight digits. The first tells the wagon's type.</source>
            <translation>Восемь цифр. Первая указывает род вагона.</translation>
        </message>
        <message>
            <source>Basic resistance to rolling, N/kN. An empty one is drawn by weight.</source>
            <translation>Основное удельное сопротивление движению, Н/кН. Пустое значение разыгрывается по массе.</translation>
        </message>
        <message>
            <source>Yes for a wagon that may not roll from the hump and is placed by locomotive.</source>
            <translation>«Да» для вагона, который запрещено спускать с горки: его ставит локомотив.</translation>
        </message>
        <message>
            <source>The wagon's axles: 4, 6 or 8.</source>
            <translation>Число осей вагона: 4, 6 или 8.</translation>
        </message>
        <message>
            <source>The empty wagon, t.</source>
            <translation>Масса порожнего вагона, т.</translation>
        </message>
        <message>
            <source>The cargo alone, t. With the tare it gives the gross mass.</source>
            <translation>Только груз, т. Вместе с тарой даёт массу брутто.</translation>
        </message>
        <message>
            <source>How many wagons the train has, or the cut.</source>
            <translation>Число вагонов в поезде или в отцепе.</translation>
        </message>
        <message>
            <source>The speed at which the train was really broken up: m/s, or km/h if the heading says so.</source>
            <translation>Фактическая скорость роспуска состава: м/с или км/ч, если так указано в заголовке.</translation>
        </message>
        <message>
            <source>Yes for a wagon that must be humped with care.</source>
            <translation>«Да» для вагона, который нужно спускать с горки осторожно.</translation>
        </message>
        <message>
            <source>The minutes of arrival, if the hour stands in a column of its own.</source>
            <translation>Минуты прибытия, если час стоит в отдельном столбце.</translation>
        </message>
        <message>
            <source>The cut's number. With a wagon count, each row is a cut.</source>
            <translation>Номер отцепа. Если есть и число вагонов, каждая строка — отцеп.</translation>
        </message>
        <message>
            <source>Words such as “do not hump” or “with care” mark the wagon.</source>
            <translation>Слова вроде «с горки не спускать» или «осторожно» помечают вагон.</translation>
        </message>
        <message>
            <source>What happened to the wagon. Only rows that tell of an arrival are read.</source>
            <translation>Что произошло с вагоном. Читаются только строки о прибытии.</translation>
        </message>
        <message>
            <source>Where it happened. All rows should be of one station.</source>
            <translation>Где это произошло. Все строки должны относиться к одной станции.</translation>
        </message>
        <message>
            <source>The wagon's place from the head, if the rows are in another order.</source>
            <translation>Место вагона с головы поезда, если строки идут в другом порядке.</translation>
        </message>
        <message>
            <source>Only the sheet “%1” is read.</source>
            <translation>Читается только лист «%1».</translation>
        </message>
        <message>
            <source>Consist telegrams, %1.</source>
            <translation>Телеграммы ТГНЛ, %1.</translation>
        </message>
        <message>
            <source>Problems not listed: %1.</source>
            <translation>Не показано проблем: %1.</translation>
        </message>
        <message>
            <source>The type is that of the wagon's number</source>
            <translation>Род определён по номеру вагона</translation>
        </message>
        <message>
            <source>The type is the nearest in length</source>
            <translation>Род подобран по длине</translation>
        </message>
        <message>
            <source>A wagon with containers is a flat</source>
            <translation>Вагон с контейнерами — платформа</translation>
        </message>
        <message>
            <source>Wagons of unknown type are gondolas</source>
            <translation>Вагоны неизвестного рода — полувагоны</translation>
        </message>
        <message>
            <source>Wagons numbered 69… and 79… have eight axles</source>
            <translation>Вагоны с номерами 69… и 79… — восьмиосные</translation>
        </message>
        <message>
            <source>The tare is the usual one for the type</source>
            <translation>Тара — обычная для этого рода</translation>
        </message>
        <message>
            <source>A wagon with no load given is empty</source>
            <translation>Вагон без указанного груза — порожний</translation>
        </message>
        <message>
            <source>Masses are drawn from the scenario's statistics</source>
            <translation>Массы разыграны по статистике сценария</translation>
        </message>
        <message>
            <source>A cut's mass is shared equally among its wagons</source>
            <translation>Масса отцепа разделена между вагонами поровну</translation>
        </message>
        <message>
            <source>The point or comma in the mass parts thousands</source>
            <translation>Точка или запятая в массе отделяет тысячи</translation>
        </message>
        <message>
            <source>An empty w0 is drawn by weight</source>
            <translation>Пустое w0 разыгрывается по массе</translation>
        </message>
        <message>
            <source>The note marks a no-hump wagon</source>
            <translation>По примечанию — запрещённый к спуску вагон</translation>
        </message>
        <message>
            <source>The note says to hump with care</source>
            <translation>По примечанию — спускать осторожно</translation>
        </message>
        <message>
            <source>By the scenario's codes, a no-hump wagon</source>
            <translation>По кодам сценария — запрещённый к спуску вагон</translation>
        </message>
        <message>
            <source>By the scenario's codes, a wagon to hump with care</source>
            <translation>По кодам сценария — спускать осторожно</translation>
        </message>
        <message>
            <source>A number such as 8.35 or 835 is hours and minutes</source>
            <translation>Число вида 8.35 или 835 — это часы и минуты</translation>
        </message>
        <message>
            <source>A number such as 0.25 is a part of a day</source>
            <translation>Число вида 0.25 — это доля суток</translation>
        </message>
        <message>
            <source>A time past 24:00 is on the next day</source>
            <translation>Время после 24:00 относится к следующим суткам</translation>
        </message>
        <message>
            <source>A whole number of days is midnight</source>
            <translation>Целое число суток — это полночь</translation>
        </message>
        <message>
            <source>The date is the last one given above</source>
            <translation>Взята последняя дата, указанная выше</translation>
        </message>
        <message>
            <source>A new day begins where the time goes back</source>
            <translation>Новые сутки начинаются там, где время уменьшается</translation>
        </message>
        <message>
            <source>The arrival's own date counts, not that in the date column</source>
            <translation>Взята дата из самого прибытия, а не из столбца дат</translation>
        </message>
        <message>
            <source>The time in the date column counts, not the other</source>
            <translation>Взято время из столбца дат, а не другое</translation>
        </message>
        <message>
            <source>Trains with no number are numbered in order</source>
            <translation>Поезда без номера пронумерованы по порядку</translation>
        </message>
        <message>
            <source>Reading stopped after %1 faults.</source>
            <translation>Чтение прервано; ошибок: %1.</translation>
        </message>
        <message>
            <source>Check the encoding and the columns.</source>
            <translation>Проверьте кодировку и столбцы.</translation>
        </message>
        <message>
            <source>What is hidden or filtered out is not read: %1.</source>
            <translation>Скрытое или отфильтрованное не прочитано: %1.</translation>
        </message>
        <message>
            <source>To take these rows, show them and save the file again.</source>
            <translation>Чтобы взять эти строки, покажите их и сохраните файл снова.</translation>
        </message>
        <message>
            <source>Operations other than arrival</source>
            <translation>Другие операции, кроме прибытия</translation>
        </message>
        <message>
            <source>Only arrivals are read, and not other operations: %1.</source>
            <translation>Прочитаны только прибытия, другие операции пропущены: %1.</translation>
        </message>
        <message>
            <source>To take every row, mark the operation's column as not used.</source>
            <translation>Чтобы взять все строки, выберите для столбца операций «Не читать».</translation>
        </message>
        <message>
            <source>The row holds no train or wagon, and is passed over.</source>
            <translation>В строке нет ни поезда, ни вагона; она пропущена.</translation>
        </message>
        <message>
            <source>The rows are of several stations, such as %1 and %2, and all are read.</source>
            <translation>Строки относятся к нескольким станциям, например %1 и %2; прочитаны все.</translation>
        </message>
        <message>
            <source>Keep only the rows of your own station.</source>
            <translation>Оставьте только строки своей станции.</translation>
        </message>
        <message>
            <source>A release speed of %1 m/s is out of range, and is not used.</source>
            <translation>Скорость роспуска %1 м/с вне допустимых пределов и не используется.</translation>
        </message>
        <message>
            <source>For speeds in km/h, put km/h in the column's header.</source>
            <translation>Если скорости в км/ч, укажите km/h в заголовке столбца.</translation>
        </message>
        <message>
            <source>Wagon %1 is also on line %2, in the same train.</source>
            <translation>Вагон %1 есть также в строке %2, в том же поезде.</translation>
        </message>
        <message>
            <source>Wagon %1 is also on line %2, in a train less than two hours earlier.</source>
            <translation>Вагон %1 есть также в строке %2, в поезде, прибывшем менее чем за два часа до этого.</translation>
        </message>
        <message numerus="yes">
            <source>%n train(s) arrive at the same moment, %1.</source>
            <translation>
                <numerusform>%n поезд прибывает в один момент, %1.</numerusform>
                <numerusform>%n поезда прибывают в один момент, %1.</numerusform>
                <numerusform>%n поездов прибывают в один момент, %1.</numerusform>
            </translation>
        </message>
        <message>
            <source>Check that the right column is taken as the arrival.</source>
            <translation>Проверьте, тот ли столбец взят как прибытие.</translation>
        </message>
        <message>
            <source>These wagons arrive at the same moment as train %1, and are taken as another train.</source>
            <translation>Эти вагоны прибывают одновременно с поездом %1 и приняты за другой поезд.</translation>
        </message>
        <message>
            <source>Check the train's number.</source>
            <translation>Проверьте номер поезда.</translation>
        </message>
        <message numerus="yes">
            <source>The arrival %1 is %n day(s) away from that on line %2.</source>
            <translation>
                <numerusform>Прибытие %1 отстоит на %n день от прибытия в строке %2.</numerusform>
                <numerusform>Прибытие %1 отстоит на %n дня от прибытия в строке %2.</numerusform>
                <numerusform>Прибытие %1 отстоит на %n дней от прибытия в строке %2.</numerusform>
            </translation>
        </message>
        <message>
            <source>Check the year.</source>
            <translation>Проверьте год.</translation>
        </message>
        <message>
            <source>These rows are the same as those from line %1, and are added to the train.</source>
            <translation>Эти строки такие же, как начинающиеся со строки %1; они добавлены к поезду.</translation>
        </message>
        <message>
            <source>Wagon %1 repeats line %2, and counts once.</source>
            <translation>Вагон %1 повторяет строку %2 и учитывается один раз.</translation>
        </message>
        <message>
            <source>%1: one value is merged over several rows.</source>
            <translation>%1: одно значение объединяет несколько строк.</translation>
        </message>
        <message>
            <source>Give each row its own.</source>
            <translation>Укажите значение в каждой строке.</translation>
        </message>
        <message>
            <source>Write yes or no, or 1 or 0.</source>
            <translation>Напишите yes или no, 1 или 0.</translation>
        </message>
        <message>
            <source>The gross mass of %1 t is taken, but tare and load add up to %2 t.</source>
            <translation>Взята масса брутто %1 т, но тара и груз вместе дают %2 т.</translation>
        </message>
        <message>
            <source>The wagon has neither a track nor a destination.</source>
            <translation>У вагона нет ни пути, ни назначения.</translation>
        </message>
        <message>
            <source>Give one of them.</source>
            <translation>Укажите одно из двух.</translation>
        </message>
        <message>
            <source>The yard has no track %1.</source>
            <translation>В парке нет пути %1.</translation>
        </message>
        <message>
            <source>Give a name from the station's table of tracks.</source>
            <translation>Укажите название из таблицы путей станции.</translation>
        </message>
        <message>
            <source>The note “%1” speaks of the hump, but is not understood.</source>
            <translation>Примечание «%1» относится к горке, но не распознано.</translation>
        </message>
        <message>
            <source>To mark the wagon, write “do not hump” or “with care”.</source>
            <translation>Чтобы пометить вагон, напишите «с горки не спускать» или «осторожно».</translation>
        </message>
        <message>
            <source>Check the number against the wagon's documents.</source>
            <translation>Сверьте номер с документами на вагон.</translation>
        </message>
        <message>
            <source>Wagon %1: a wagon's number has eight digits.</source>
            <translation>Вагон %1: в номере должно быть восемь цифр.</translation>
        </message>
        <message>
            <source>Wagon %1: the check digit should be %2.</source>
            <translation>Вагон %1: контрольная цифра должна быть %2.</translation>
        </message>
        <message>
            <source>A cut is a line of wagon count, track and aim point, then a line for each wagon.</source>
            <translation>Отцеп — это строка с числом вагонов, путём и точкой прицеливания, а за ней по строке на вагон.</translation>
        </message>
        <message>
            <source>This wagon belongs to no cut.</source>
            <translation>Этот вагон не входит ни в один отцеп.</translation>
        </message>
        <message>
            <source>Aim point</source>
            <translation>Точка прицеливания</translation>
        </message>
        <message>
            <source>The cut's wagon count is %1, but the lines after it list %2.</source>
            <translation>В отцепе указано вагонов — %1, а в следующих строках их %2.</translation>
        </message>
        <message>
            <source>“%1” does not give axles and bearings.</source>
            <translation>«%1» не задаёт оси и подшипники.</translation>
        </message>
        <message>
            <source>Write 4р for four axles on roller bearings, or 4с on plain ones.</source>
            <translation>Пишите 4р для четырёх осей на роликовых подшипниках или 4с — на подшипниках скольжения.</translation>
        </message>
        <message>
            <source>After w0 a wagon may have only its 8-digit number and the words no-hump and with-care.</source>
            <translation>После w0 у вагона может быть только 8-значный номер и слова no-hump и with-care.</translation>
        </message>
        <message>
            <source>%1: “%2” is not a number.</source>
            <translation>%1: «%2» — не число.</translation>
        </message>
        <message>
            <source>%1: “%2” is not a whole number.</source>
            <translation>%1: «%2» — не целое число.</translation>
        </message>
        <message>
            <source>The wagon type is missing.</source>
            <translation>Не указан род вагона.</translation>
        </message>
        <message>
            <source>“%1” is not a wagon type.</source>
            <translation>«%1» — не род вагона.</translation>
        </message>
        <message>
            <source>Write gondola, covered, flat, tank or hopper, or пв, кр, пл, цс or хп.</source>
            <translation>Напишите пв, кр, пл, цс или хп либо gondola, covered, flat, tank или hopper.</translation>
        </message>
        <message>
            <source>Did you mean “%1”?</source>
            <translation>Возможно, имелось в виду «%1»?</translation>
        </message>
        <message>
            <source>SQLite reports: %1</source>
            <translation>Сообщение SQLite: %1</translation>
        </message>
        <message>
            <source>Part of shift %1 is missing.</source>
            <translation>Часть данных смены %1 отсутствует.</translation>
        </message>
        <message>
            <source>Check the name and the folder.</source>
            <translation>Проверьте имя и папку.</translation>
        </message>
        <message>
            <source>This file is not a Hirka history, or its beginning is damaged. It was left as it is.</source>
            <translation>Это не файл истории Hirka, или его начало повреждено. Файл не изменён.</translation>
        </message>
        <message>
            <source>Choose another history file.</source>
            <translation>Выберите другой файл истории.</translation>
        </message>
        <message>
            <source>The history is damaged. It was left as it is.</source>
            <translation>История повреждена. Файл не изменён.</translation>
        </message>
        <message>
            <source>Restore it from a backup, or choose another history file.</source>
            <translation>Восстановите её из резервной копии или выберите другой файл истории.</translation>
        </message>
        <message>
            <source>The history was written by a newer Hirka. It was left as it is.</source>
            <translation>История записана более новой версией Hirka. Файл не изменён.</translation>
        </message>
        <message>
            <source>Update the program, or choose another history file.</source>
            <translation>Обновите программу или выберите другой файл истории.</translation>
        </message>
        <message>
            <source>The history cannot be written: the disk is full or has failed.</source>
            <translation>Не удаётся записать историю: диск заполнен или неисправен.</translation>
        </message>
        <message>
            <source>Free some space and try again, or save elsewhere.</source>
            <translation>Освободите место и повторите или сохраните в другом месте.</translation>
        </message>
        <message>
            <source>The history or its folder is read-only, or cannot be reached.</source>
            <translation>История или её папка недоступна либо открыта только для чтения.</translation>
        </message>
        <message>
            <source>Allow writing there and try again, or save elsewhere.</source>
            <translation>Разрешите запись и повторите или сохраните в другом месте.</translation>
        </message>
        <message>
            <source>The history is locked by another program.</source>
            <translation>История заблокирована другой программой.</translation>
        </message>
        <message>
            <source>Close that program and try again, or save elsewhere.</source>
            <translation>Закройте эту программу и повторите или сохраните в другом месте.</translation>
        </message>
        <message>
            <source>This shift is being played in a running copy of Hirka.</source>
            <translation>Эта смена идёт в запущенной копии Hirka.</translation>
        </message>
        <message>
            <source>Close it there and try again, or save elsewhere. %1</source>
            <translation>Закройте её там и повторите или сохраните в другом месте. %1</translation>
        </message>
        <message>
            <source>If a newer Hirka wrote it, update the program.</source>
            <translation>Если запись сделана более новой версией, обновите программу.</translation>
        </message>
        <message>
            <source>The record holds “%1”, which this Hirka does not know.</source>
            <translation>Запись содержит значение «%1», неизвестное этой версии программы.</translation>
        </message>
        <message>
            <source>Part of the record is missing or damaged.</source>
            <translation>Часть записи отсутствует или повреждена.</translation>
        </message>
        <message>
            <source>Look for it in a backup of the history.</source>
            <translation>Поищите её в резервной копии истории.</translation>
        </message>
        <message>
            <source>Shift %1 (%2) was passed over. %3</source>
            <translation>Смена %1 (%2) пропущена. %3</translation>
        </message>
        <message>
            <source>Desk run %1 (%2) was passed over. %3</source>
            <translation>Сеанс за пультом %1 (%2) пропущен. %3</translation>
        </message>
        <message>
            <source>If Hirka crashed on another computer, delete the shift's .lock file beside the history.</source>
            <translation>Если программа аварийно завершилась на другом компьютере, удалите файл .lock этой смены рядом с историей.</translation>
        </message>
        <message>
            <source>Another copy of Hirka is recording into the same history. Both shifts are kept.</source>
            <translation>В эту же историю пишет другая копия Hirka. Обе смены сохраняются.</translation>
        </message>
        <message>
            <source>%1: recorded %2, now %3.</source>
            <translation>%1: записано %2, сейчас %3.</translation>
        </message>
        <message>
            <source>Train %1 is the first that differs. %2</source>
            <translation>Первое расхождение — у поезда %1. %2</translation>
        </message>
        <message>
            <source>Decision %1 (%2) no longer fits, so the replay stops there.</source>
            <translation>Решение %1 (%2) больше не применимо, на нём повтор останавливается.</translation>
        </message>
        <message>
            <source>The shift now needs more decisions than were recorded.</source>
            <translation>Теперь смене нужно больше решений, чем записано.</translation>
        </message>
        <message>
            <source>The history has no shift %1.</source>
            <translation>В истории нет смены %1.</translation>
        </message>
        <message>
            <source>Take a number from the list of shifts.</source>
            <translation>Возьмите номер из списка смен.</translation>
        </message>
        <message>
            <source>Arrival, s</source>
            <translation>Прибытие, с</translation>
        </message>
        <message>
            <source>Ready, s</source>
            <translation>Готовность, с</translation>
        </message>
        <message>
            <source>Start, s</source>
            <translation>Начало, с</translation>
        </message>
        <message>
            <source>End, s</source>
            <translation>Конец, с</translation>
        </message>
        <message>
            <source>Wait, s</source>
            <translation>Ожидание, с</translation>
        </message>
        <message>
            <source>Ready trains</source>
            <translation>Готовые составы</translation>
        </message>
        <message>
            <source>The scenario of shift %1</source>
            <translation>Сценарий смены %1</translation>
        </message>
        <message>
            <source>✓ %1</source>
            <translation>✓ %1</translation>
        </message>
        <message>
            <source>✗ %1</source>
            <translation>✗ %1</translation>
        </message>
        <message>
            <source>The retarder settings name a position, a track or a stage that does not exist.</source>
            <translation>В настройках замедлителей указана несуществующая позиция, путь или ступень.</translation>
        </message>
        <message>
            <source>The programme has %1 speeds, but the train has %2 cuts.</source>
            <translation>Скоростей в программе: %1, а отцепов в поезде: %2.</translation>
        </message>
        <message>
            <source>Give one speed for each cut.</source>
            <translation>Задайте одну скорость для каждого отцепа.</translation>
        </message>
        <message>
            <source>The changes of the signal are not in order of time.</source>
            <translation>Смены сигнала идут не по времени.</translation>
        </message>
        <message>
            <source>Even %1 locomotives cannot push train %2 of %3 t over the hump.</source>
            <translation>Состав %2 массой %3 т не удаётся надвинуть на горку даже несколькими локомотивами (%1).</translation>
        </message>
        <message>
            <source>Split the train, or choose a stronger locomotive.</source>
            <translation>Разделите состав или выберите более мощный локомотив.</translation>
        </message>
        <message>
            <source>The sorting park does not have the yard's tracks.</source>
            <translation>Пути сортировочного парка не соответствуют путям горки.</translation>
        </message>
        <message>
            <source>Violation: cut %1, to be humped with care, was released at %2 m/s, above the yellow speed.</source>
            <translation>Нарушение: отцеп %1, который нужно спускать с осторожностью, распущен на %2 м/с, быстрее жёлтого сигнала.</translation>
        </message>
        <message>
            <source>Violation: cut %1, a single wagon, was released at %2 m/s, above the yellow-green speed.</source>
            <translation>Нарушение: отцеп %1, одиночный вагон, распущен на %2 м/с, быстрее жёлтого с зелёным.</translation>
        </message>
        <message>
            <source>Violation: cut %1 was released at %2 m/s, above the green speed.</source>
            <translation>Нарушение: отцеп %1 распущен на %2 м/с, быстрее зелёного сигнала.</translation>
        </message>
        <message>
            <source>Cut %1 did not separate at switch position %2 and went to track %3.</source>
            <translation>Отцеп %1 не разделился на стрелочной позиции %2 и ушёл на путь %3.</translation>
        </message>
        <message>
            <source>Cut %1 caught up with the cut ahead, closing at %2 m/s.</source>
            <translation>Отцеп %1 нагнал предыдущий с разностью скоростей %2 м/с.</translation>
        </message>
        <message>
            <source>Cut %1 coupled at %2 m/s on track %3.</source>
            <translation>Отцеп %1: соударение со скоростью %2 м/с на пути %3.</translation>
        </message>
        <message>
            <source>Cut %1 entered braking position %2 too fast, at %3 m/s.</source>
            <translation>Отцеп %1 вошёл на тормозную позицию %2 с превышением скорости: %3 м/с.</translation>
        </message>
        <message>
            <source>Stage %1 at braking position %2 is too high for cut %3 and could squeeze its wheels out.</source>
            <translation>Ступень %1 на тормозной позиции %2 слишком высока для отцепа %3: возможно выжимание колёс.</translation>
        </message>
        <message>
            <source>Cut %1 left a gap of %2 m on track %3.</source>
            <translation>Отцеп %1 оставил окно %2 м на пути %3.</translation>
        </message>
        <message>
            <source>Cut %1 stopped %2 m from the crest, not clear of the way into track %3.</source>
            <translation>Отцеп %1 остановился в %2 м от вершины, не освободив проход на путь %3.</translation>
        </message>
        <message>
            <source>The track of cut %1 was full or closed, so it was sent to track %2.</source>
            <translation>Путь отцепа %1 заполнен или закрыт, поэтому он направлен на путь %2.</translation>
        </message>
        <message>
            <source>The train of %1 t was too heavy for one locomotive, and another was called.</source>
            <translation>Состав массой %1 т слишком тяжёл для одного локомотива, вызван ещё один.</translation>
        </message>
        <message>
            <source>Close call: cut %1 came to switch position %2 only %3 s after the cut before it.</source>
            <translation>Опасное сближение: отцеп %1 подошёл к стрелочной позиции %2 всего через %3 с после предыдущего.</translation>
        </message>
        <message>
            <source>The uncoupler did not reach cut %1 in time, so the train must stop and draw back.</source>
            <translation>Расцепщик не успел к отцепу %1, поэтому состав приходится остановить и оттянуть.</translation>
        </message>
        <message>
            <source>Placing cut %1 on track %2</source>
            <translation>Постановка отцепа %1 на путь %2</translation>
        </message>
        <message>
            <source>Putting cut %1 on the spare siding</source>
            <translation>Постановка отцепа %1 на отсевной путь</translation>
        </message>
        <message>
            <source>Pushing stalled wagons into track %1</source>
            <translation>Проталкивание застрявших вагонов на путь %1</translation>
        </message>
        <message>
            <source>Joining the cover wagons on track %1</source>
            <translation>Соединение вагонов прикрытия на пути %1</translation>
        </message>
        <message>
            <source>Waiting for another locomotive</source>
            <translation>Ожидание дополнительного локомотива</translation>
        </message>
        <message>
            <source>Drawing back to uncouple cut %1</source>
            <translation>Оттягивание, чтобы отцепить отцеп %1</translation>
        </message>
        <message>
            <source>Skates can brake cuts only at the last braking position.</source>
            <translation>Башмаками можно тормозить отцепы только на последней тормозной позиции.</translation>
        </message>
        <message>
            <source>The cut must have at least one wagon, and no more than its train.</source>
            <translation>В отцепе должно быть не меньше одного вагона и не больше, чем в составе.</translation>
        </message>
        <message>
            <source>Lengths and distances cannot be negative.</source>
            <translation>Длины и расстояния не могут быть отрицательными.</translation>
        </message>
        <message>
            <source>Each gap needs the group of wagons that stands before it.</source>
            <translation>Для каждого окна нужна стоящая перед ним группа вагонов.</translation>
        </message>
        <message>
            <source>Order to pull out</source>
            <translation>Команда на вытягивание</translation>
        </message>
        <message>
            <source>Pull out to the hump</source>
            <translation>Вытягивание на горку</translation>
        </message>
        <message>
            <source>Order to push in</source>
            <translation>Команда на осаживание</translation>
        </message>
        <message>
            <source>Push to the meeting point</source>
            <translation>Осаживание до места встречи</translation>
        </message>
        <message>
            <source>Take the skates</source>
            <translation>Взятие башмаков</translation>
        </message>
        <message>
            <source>Lift the old skates</source>
            <translation>Снятие прежних башмаков</translation>
        </message>
        <message>
            <source>Push to the stopping place</source>
            <translation>Осаживание до места остановки</translation>
        </message>
        <message>
            <source>Close the gaps</source>
            <translation>Устранение окон</translation>
        </message>
        <message>
            <source>Secure the cut at its far end</source>
            <translation>Закрепление отцепа с дальнего конца</translation>
        </message>
        <message>
            <source>Walk along the cut</source>
            <translation>Проход вдоль отцепа</translation>
        </message>
        <message>
            <source>Uncouple the cut</source>
            <translation>Отцепка вагонов</translation>
        </message>
        <message>
            <source>Order to draw back</source>
            <translation>Команда на оттягивание</translation>
        </message>
        <message>
            <source>Draw back and lay the skates</source>
            <translation>Оттягивание и укладка башмаков</translation>
        </message>
        <message>
            <source>Report the fencing; order to pull out</source>
            <translation>Доклад об ограждении; команда на вытягивание</translation>
        </message>
        <message>
            <source>1A: an empty track, up to its far skate</source>
            <translation>1А: свободный путь, до дальнего башмака</translation>
        </message>
        <message>
            <source>1B: an empty track, stopping short</source>
            <translation>1Б: свободный путь, с остановкой ближе к горке</translation>
        </message>
        <message>
            <source>2A: joining wagons that stand without gaps</source>
            <translation>2А: соединение с вагонами, стоящими без окон</translation>
        </message>
        <message>
            <source>2B: an occupied track, without joining</source>
            <translation>2Б: занятый путь, без соединения</translation>
        </message>
        <message>
            <source>3: joining wagons that stand with gaps</source>
            <translation>3: соединение с вагонами, стоящими с окнами</translation>
        </message>
        <message>
            <source>Run up to the wagons</source>
            <translation>Подъезд к вагонам</translation>
        </message>
        <message>
            <source>Try to start</source>
            <translation>Попытка трогания</translation>
        </message>
        <message>
            <source>Order to the other locomotive</source>
            <translation>Команда другому локомотиву</translation>
        </message>
        <message>
            <source>It runs in and couples</source>
            <translation>Его заезд и прицепка</translation>
        </message>
        <message>
            <source>Cuts %1 and %2 are short, and leave the crest one soon after the other.</source>
            <translation>Отцепы %1 и %2 короткие и отрываются один сразу за другим.</translation>
        </message>
        <message>
            <source>Cut %2 runs better than cut %1, and gains on it before switch position %3.</source>
            <translation>Отцеп %2 — лучший бегун, чем отцеп %1, и нагоняет его до стрелочной позиции %3.</translation>
        </message>
        <message>
            <source>Cuts %1 and %2 share their way as far down as switch position %3.</source>
            <translation>У отцепов %1 и %2 общий маршрут вплоть до стрелочной позиции %3.</translation>
        </message>
        <message>
            <source>The uncoupler has little time to get to the coupling behind cut %1.</source>
            <translation>У расцепщика мало времени, чтобы дойти до сцепки за отцепом %1.</translation>
        </message>
        <message>
            <source>The table of tractive effort needs two or more speeds that rise from 0.</source>
            <translation>В таблице силы тяги нужны не менее двух скоростей, возрастающих от 0.</translation>
        </message>
        <message>
            <source>Notch %1 needs one tractive effort for each speed.</source>
            <translation>Для позиции контроллера %1 нужно по одному значению силы тяги на каждую скорость.</translation>
        </message>
        <message>
            <source>The fuel coefficient is missing.</source>
            <translation>Не указан коэффициент расхода топлива.</translation>
        </message>
        <message>
            <source>Stop the train</source>
            <translation>Остановка состава</translation>
        </message>
        <message>
            <source>Draw the train back</source>
            <translation>Оттягивание состава</translation>
        </message>
        <message>
            <source>A retarder of braking position %1 on the way to track %2 is worn to %3 % of its force.</source>
            <translation>Замедлитель тормозной позиции %1 на маршруте к пути %2 изношен до %3 % своей силы.</translation>
        </message>
        <message>
            <source>Braking position %1 on the way to track %2 is worn to %3 % of its force.</source>
            <translation>Тормозная позиция %1 на маршруте к пути %2 изношена до %3 % своей силы.</translation>
        </message>
        <message>
            <source>A retarder of braking position %1 on the way to track %2 is out of use.</source>
            <translation>Замедлитель тормозной позиции %1 на маршруте к пути %2 не работает.</translation>
        </message>
        <message>
            <source>Braking position %1 on the way to track %2 is out of use.</source>
            <translation>Тормозная позиция %1 на маршруте к пути %2 не работает.</translation>
        </message>
        <message>
            <source>No switch reaches track %1.</source>
            <translation>К пути %1 не ведёт ни одна стрелка.</translation>
        </message>
        <message>
            <source>The tracks on the left of a switch must all come before those on its right.</source>
            <translation>Все пути слева от стрелки должны идти перед теми, что справа.</translation>
        </message>
        <message>
            <source>No way to tracks %1 to %2 comes to switch position %3.</source>
            <translation>К стрелочной позиции %3 не подходит маршрут на пути %1–%2.</translation>
        </message>
        <message>
            <source>Let left and right share out the tracks that the way before leads to.</source>
            <translation>Пусть left и right поделят все пути, к которым ведёт предыдущий маршрут.</translation>
        </message>
        <message>
            <source>No switch reaches track %1: nothing parts it from track %2.</source>
            <translation>К пути %1 не ведёт ни одна стрелка: ничто не отделяет его от пути %2.</translation>
        </message>
        <message>
            <source>Add switches until each way leads to a single track.</source>
            <translation>Добавьте стрелки, пока каждый маршрут не будет вести на один путь.</translation>
        </message>
        <message>
            <source>A train has from 1 to %1 wagons, but this one has %2.</source>
            <translation>Вагонов в составе может быть от 1 до %1, а в этом их %2.</translation>
        </message>
        <message>
            <source>Cut %1 is bound for track %2, which the yard does not have.</source>
            <translation>Отцеп %1 следует на путь %2, которого в парке нет.</translation>
        </message>
        <message>
            <source>The cuts do not add up to the train's wagons.</source>
            <translation>Сумма вагонов в отцепах не равна числу вагонов в составе.</translation>
        </message>
        <message>
            <source>Wagon %1: %2</source>
            <translation>Вагон %1: %2</translation>
        </message>
        <message>
            <source>Red</source>
            <comment>signal</comment>
            <translation>Красный</translation>
        </message>
        <message>
            <source>Yellow</source>
            <comment>signal</comment>
            <translation>Жёлтый</translation>
        </message>
        <message>
            <source>Yellow-green</source>
            <comment>signal</comment>
            <translation>Жёлто-зелёный</translation>
        </message>
        <message>
            <source>Green</source>
            <comment>signal</comment>
            <translation>Зелёный</translation>
        </message>
        <message>
            <source>Draw back</source>
            <comment>signal</comment>
            <translation>Оттянуть</translation>
        </message>
        <message>
            <source>The signal speeds are out of order: yellow %1, yellow-green %2, green %3 km/h.</source>
            <translation>Скорости сигналов идут не по порядку: жёлтый %1, жёлто-зелёный %2, зелёный %3 км/ч.</translation>
        </message>
        <message>
            <source>Make yellow the slowest and green the fastest.</source>
            <translation>Жёлтый должен быть самым медленным, а зелёный — самым быстрым.</translation>
        </message>
        <message>
            <source>A breakup needs from one to three braking positions, but the route has %1.</source>
            <translation>Для роспуска нужно от одной до трёх тормозных позиций, а на маршруте их %1.</translation>
        </message>
        <message>
            <source>Every route of a yard must have as many braking positions as the main one.</source>
            <translation>На каждом маршруте станции должно быть столько же тормозных позиций, сколько на основном.</translation>
        </message>
        <message>
            <source>A breakup needs from 1 to %1 switch positions, but the route has %2.</source>
            <translation>Для роспуска нужно от 1 до %1 стрелочных позиций, а на маршруте их %2.</translation>
        </message>
        <message>
            <source>Every route of a yard must have as many switch positions as the main one.</source>
            <translation>На каждом маршруте должно быть столько же стрелочных позиций, сколько на основном.</translation>
        </message>
        <message>
            <source>The last braking position must come after the last switch.</source>
            <translation>Последняя тормозная позиция должна быть за последней стрелкой.</translation>
        </message>
        <message>
            <source>A braking position has at most %1 retarders.</source>
            <translation>Замедлителей на тормозной позиции может быть не более %1.</translation>
        </message>
        <message>
            <source>The sorting track must go on for at least %1 m past its retarders.</source>
            <translation>Сортировочный путь должен продолжаться за замедлителями не менее чем на %1 м.</translation>
        </message>
        <message>
            <source>The route over the main hump is missing.</source>
            <translation>Не задан маршрут основной горки.</translation>
        </message>
        <message>
            <source>Main hump</source>
            <translation>Основная горка</translation>
        </message>
        <message>
            <source>Low hump</source>
            <translation>Пониженная горка</translation>
        </message>
        <message>
            <source>The retarder %1 lies on a switch or a crossing.</source>
            <translation>Замедлитель %1 лежит на стрелке или глухом пересечении.</translation>
        </message>
        <message>
            <source>Put it on a straight or a curve.</source>
            <translation>Разместите его на прямой или кривой.</translation>
        </message>
        <message>
            <source>Method 4, coefficient by speed</source>
            <translation>Метод 4, коэффициент по скорости</translation>
        </message>
        <message>
            <source>Method 4, coefficient %1</source>
            <translation>Метод 4, коэффициент %1</translation>
        </message>
        <message>
            <source>Method 4, fitted</source>
            <translation>Метод 4, с подбором</translation>
        </message>
        <message>
            <source>too few trains to tell</source>
            <translation>мало составов для вывода</translation>
        </message>
        <message>
            <source>agrees</source>
            <translation>согласуется</translation>
        </message>
        <message>
            <source>too high</source>
            <translation>завышает</translation>
        </message>
        <message>
            <source>too low</source>
            <translation>занижает</translation>
        </message>
        <message>
            <source>Method 1: diesel power</source>
            <translation>Метод 1: мощность дизеля</translation>
        </message>
        <message>
            <source>Method 2: by notch</source>
            <translation>Метод 2: по позициям контроллера</translation>
        </message>
        <message>
            <source>Method 3: generator work</source>
            <translation>Метод 3: работа генератора</translation>
        </message>
        <message>
            <source>Method 4: tractive work</source>
            <translation>Метод 4: работа силы тяги</translation>
        </message>
        <message>
            <source>Winter</source>
            <translation>Зима</translation>
        </message>
        <message>
            <source>Summer</source>
            <translation>Лето</translation>
        </message>
        <message>
            <source>from %1 to %2</source>
            <translation>от %1 до %2</translation>
        </message>
        <message>
            <source>at least %1</source>
            <translation>не менее %1</translation>
        </message>
        <message>
            <source>at most %1</source>
            <translation>не более %1</translation>
        </message>
        <message>
            <source>any value</source>
            <translation>любое значение</translation>
        </message>
        <message>
            <source>The result has no figure “%1”.</source>
            <translation>В результатах нет показателя «%1».</translation>
        </message>
        <message>
            <source>%1 % of the figure under “%2”</source>
            <translation>%1 % от показателя стратегии «%2»</translation>
        </message>
        <message>
            <source>%1: %2 (goal: %3)</source>
            <translation>%1: %2 (цель: %3)</translation>
        </message>
        <message>
            <source>%1, that is %2</source>
            <translation>%1, то есть %2</translation>
        </message>
        <message>
            <source>The alternative, “%1”, was played on the same trains.</source>
            <translation>Для сравнения те же поезда отработаны по стратегии «%1».</translation>
        </message>
        <message>
            <source>%1 %2: yours %3, against its %4.</source>
            <translation>%1 %2: у вас %3, у неё %4.</translation>
        </message>
        <message>
            <source>%1 You gained %2 %3 against it, luck included.</source>
            <translation>%1 По сравнению с ней вы выиграли %2 %3, с учётом случайности.</translation>
        </message>
        <message>
            <source>%1 You lost %2 %3 against it, luck included.</source>
            <translation>%1 По сравнению с ней вы потеряли %2 %3, с учётом случайности.</translation>
        </message>
        <message>
            <source>A lesson at the retarder desk cannot be held against a policy.</source>
            <translation>Урок за горочным пультом нельзя сравнивать со стратегией.</translation>
        </message>
        <message>
            <source>Lesson passed.</source>
            <translation>Урок пройден.</translation>
        </message>
        <message>
            <source>Lesson not passed. Goals met: %1 of %2.</source>
            <translation>Урок не пройден. Достигнуто целей: %1 из %2.</translation>
        </message>
        <message>
            <source>Choose one of these: %1.</source>
            <translation>Выберите одно из: %1.</translation>
        </message>
        <message>
            <source>No result can meet the goal “%1”.</source>
            <translation>Цель «%1» недостижима ни при каком результате.</translation>
        </message>
        <message>
            <source>A goal for the score cannot be relative to a policy.</source>
            <translation>Цель для оценки нельзя задать относительно стратегии.</translation>
        </message>
        <message>
            <source>Take care: “%1” passes too, in %2 of %3 variants.</source>
            <translation>Внимание: стратегия «%1» тоже проходит урок, в вариантах: %2 из %3.</translation>
        </message>
        <message>
            <source>The autopilot passes every variant.</source>
            <translation>Автопилот проходит все варианты.</translation>
        </message>
        <message>
            <source>The autopilot fails these variants: %1.</source>
            <translation>Автопилот не проходит варианты: %1.</translation>
        </message>
        <message>
            <source>%1. The autopilot gets from %2 to %3.</source>
            <translation>%1. У автопилота выходит от %2 до %3.</translation>
        </message>
        <message>
            <source>There is no variant %1.</source>
            <translation>Варианта %1 нет.</translation>
        </message>
        <message>
            <source>Give a number from 0 to %1.</source>
            <translation>Укажите число от 0 до %1.</translation>
        </message>
        <message>
            <source>“%1” cannot be done where it is pinned.</source>
            <translation>Шаг «%1» нельзя выполнить там, где он зафиксирован.</translation>
        </message>
        <message>
            <source>Train %1 is pinned, but is not broken up within the plan.</source>
            <translation>Состав %1 зафиксирован, но в пределах плана не расформирован.</translation>
        </message>
        <message>
            <source>Train %1 is pinned to place %2, but goes in place %3: a free locomotive does not wait for a train that is not yet inspected.</source>
            <translation>Состав %1 зафиксирован на месте %2, но идёт на месте %3: свободный локомотив не ждёт ещё не осмотренного состава.</translation>
        </message>
        <message>
            <source>Train %1 goes faster than the signal's rules allow.</source>
            <translation>Состав %1 идёт быстрее, чем разрешает горочный сигнал.</translation>
        </message>
        <message>
            <source>As the plan has it.</source>
            <translation>По плану.</translation>
        </message>
        <message>
            <source>Trains that came more than a day before the start are left out: %1.</source>
            <translation>Пропущены поезда, прибывшие более чем за сутки до начала: %1.</translation>
        </message>
        <message>
            <source>Trains that come after the plan's end are left out: %1.</source>
            <translation>Пропущены поезда, прибывающие после конца плана: %1.</translation>
        </message>
        <message>
            <source>No train of the file is in, or comes within the plan.</source>
            <translation>Ни один поезд из файла не стоит на станции и не прибывает в пределах плана.</translation>
        </message>
        <message>
            <source>Check the start: the trains arrive from %1 to %2.</source>
            <translation>Проверьте начало: поезда прибывают с %1 до %2.</translation>
        </message>
        <message>
            <source>A plan takes at most %1 trains, and this one has %2.</source>
            <translation>Поездов в плане может быть не более %1, а здесь их %2.</translation>
        </message>
        <message>
            <source>List only the trains that are not yet broken up, or plan fewer hours.</source>
            <translation>Оставьте только ещё не расформированные поезда или сократите период плана.</translation>
        </message>
        <message>
            <source>%1 trains are taken as waiting at the start, but there are %2 arrival tracks.</source>
            <translation>Поездов, ожидающих в начале, — %1, а путей приёма — %2.</translation>
        </message>
        <message>
            <source>List only the trains that are not yet broken up.</source>
            <translation>Оставьте только ещё не расформированные поезда.</translation>
        </message>
        <message numerus="yes">
            <source>The file lists no wagons for %n train(s). They are drawn at random, so the speeds and departures are only a guess.</source>
            <translation>
                <numerusform>В файле нет списка вагонов %n поезда. Вагоны разыграны случайно, поэтому скорости и отправления лишь ориентировочны.</numerusform>
                <numerusform>В файле нет списка вагонов %n поездов. Вагоны разыграны случайно, поэтому скорости и отправления лишь ориентировочны.</numerusform>
                <numerusform>В файле нет списка вагонов %n поездов. Вагоны разыграны случайно, поэтому скорости и отправления лишь ориентировочны.</numerusform>
            </translation>
        </message>
        <message>
            <source>Wagon %1 stands on track %2, and is also in train %3.</source>
            <translation>Вагон %1 стоит на пути %2 и одновременно есть в поезде %3.</translation>
        </message>
        <message>
            <source>If that train is broken up, take it out of the traffic file.</source>
            <translation>Если этот поезд расформирован, удалите его из файла поездопотока.</translation>
        </message>
        <message>
            <source>Pinned</source>
            <translation>Фиксация</translation>
        </message>
        <message>
            <source>Why</source>
            <translation>Почему</translation>
        </message>
        <message>
            <source>A speed for each cut</source>
            <translation>Программа скоростей</translation>
        </message>
        <message>
            <source>This plan only advises. Hirka controls nothing, and the station's own rules come first.</source>
            <translation>Этот план — лишь рекомендация. Hirka ничем не управляет, а правила станции имеют приоритет.</translation>
        </message>
        <message numerus="yes">
            <source>The range is that of %n shift(s) that followed the plan with the usual scatter of work and of rolling. Trains are taken to arrive as announced.</source>
            <translation>
                <numerusform>Диапазон получен по %n смене, проведённой по плану с обычным разбросом длительности работ и скатывания. Принято, что поезда прибывают, как сообщено.</numerusform>
                <numerusform>Диапазон получен по %n сменам, проведённым по плану с обычным разбросом длительности работ и скатывания. Принято, что поезда прибывают, как сообщено.</numerusform>
                <numerusform>Диапазон получен по %n сменам, проведённым по плану с обычным разбросом длительности работ и скатывания. Принято, что поезда прибывают, как сообщено.</numerusform>
            </translation>
        </message>
        <message>
            <source>Break up train %1</source>
            <translation>Распустить состав %1</translation>
        </message>
        <message>
            <source>Settle track %1</source>
            <translation>Осадить на пути %1</translation>
        </message>
        <message>
            <source>Remove track %1 to departure</source>
            <translation>Переставить в ПО с пути %1</translation>
        </message>
        <message>
            <source>Pull down track %1</source>
            <translation>Подтянуть на пути %1</translation>
        </message>
        <message>
            <source>Lend track %1</source>
            <translation>Отдать путь %1</translation>
        </message>
        <message numerus="yes">
            <source>%n wagon(s)</source>
            <translation>
                <numerusform>%n вагон</numerusform>
                <numerusform>%n вагона</numerusform>
                <numerusform>%n вагонов</numerusform>
            </translation>
        </message>
        <message>
            <source>Trains broken up</source>
            <translation>Расформировано составов</translation>
        </message>
        <message>
            <source>Avoidable cost, %1</source>
            <translation>Лишние затраты, %1</translation>
        </message>
        <message>
            <source>The speed and the hump are yours.</source>
            <translation>Скорость и горку задали вы.</translation>
        </message>
        <message>
            <source>You pinned it here.</source>
            <translation>Зафиксировано здесь вами.</translation>
        </message>
        <message>
            <source>The release speed %1 m/s is out of range.</source>
            <translation>Скорость роспуска %1 м/с вне допустимых пределов.</translation>
        </message>
        <message>
            <source>At least one sample is needed.</source>
            <translation>Нужен хотя бы один опыт.</translation>
        </message>
        <message>
            <source>The route has no rows.</source>
            <translation>В маршруте нет строк.</translation>
        </message>
        <message>
            <source>The route has more than %1 rows.</source>
            <translation>Строк в маршруте больше %1.</translation>
        </message>
        <message>
            <source>The track circuit that begins here never ends.</source>
            <translation>У начатой здесь рельсовой цепи нет конца.</translation>
        </message>
        <message>
            <source>Mark its last row with %1.</source>
            <translation>Поставьте в её последней строке метку %1.</translation>
        </message>
        <message>
            <source>An element cannot be %1 m long.</source>
            <translation>Элемент не может иметь длину %1 м.</translation>
        </message>
        <message>
            <source>Give a length above 0 and up to %1 m.</source>
            <translation>Укажите длину больше 0 и не больше %1 м.</translation>
        </message>
        <message>
            <source>The element code %1 is unknown.</source>
            <translation>Неизвестный код элемента %1.</translation>
        </message>
        <message>
            <source>Use 0 (straight), 1 (crossing), 6 (switch), 77 (end) or a radius from 100 m.</source>
            <translation>Укажите 0 (прямая), 1 (пересечение), 6 (стрелка), 77 (конец) или радиус от 100 м.</translation>
        </message>
        <message>
            <source>Code 77 ends the route, but more rows follow.</source>
            <translation>Код 77 завершает маршрут, но за ним есть ещё строки.</translation>
        </message>
        <message>
            <source>The crest is marked a second time.</source>
            <translation>Вершина отмечена второй раз.</translation>
        </message>
        <message>
            <source>Keep one TH.</source>
            <translation>Оставьте одну метку TH.</translation>
        </message>
        <message>
            <source>The route has no crest.</source>
            <translation>На маршруте нет вершины горки.</translation>
        </message>
        <message>
            <source>Mark the row that begins at the crest with TH.</source>
            <translation>Поставьте метку TH в строке, которая начинается на вершине.</translation>
        </message>
        <message>
            <source>The route is longer than %1 m.</source>
            <translation>Маршрут длиннее %1 м.</translation>
        </message>
        <message>
            <source>The route ends at the crest.</source>
            <translation>Маршрут заканчивается на вершине.</translation>
        </message>
        <message>
            <source>A vertical curve cannot have a radius of %1 m.</source>
            <translation>Вертикальная кривая не может иметь радиус %1 м.</translation>
        </message>
        <message>
            <source>After the first gradient, gradients and radii take turns.</source>
            <translation>После первого уклона уклоны и радиусы чередуются.</translation>
        </message>
        <message>
            <source>A gradient cannot be %1 ‰.</source>
            <translation>Уклон не может быть равен %1 ‰.</translation>
        </message>
        <message>
            <source>The route has no gradients.</source>
            <translation>На маршруте нет уклонов.</translation>
        </message>
        <message>
            <source>No radius follows this gradient.</source>
            <translation>За этим уклоном не указан радиус.</translation>
        </message>
        <message>
            <source>The marker “%1” is unknown or out of place.</source>
            <translation>Метка «%1» неизвестна или стоит не на месте.</translation>
        </message>
        <message>
            <source>The track circuit before it must first end with %1.</source>
            <translation>Сначала предыдущая рельсовая цепь должна закончиться меткой %1.</translation>
        </message>
        <message>
            <source>After the crest, the next track circuit begins with ES%1 or ER%2.</source>
            <translation>За вершиной очередная рельсовая цепь начинается с ES%1 или ER%2.</translation>
        </message>
        <message>
            <source>This braking position has no retarder.</source>
            <translation>На этой тормозной позиции нет замедлителей.</translation>
        </message>
        <message>
            <source>Mark the working length of each with NR and the position's number.</source>
            <translation>Отметьте рабочую длину каждого меткой NR с номером позиции.</translation>
        </message>
        <message>
            <source>There are no weight classes.</source>
            <translation>Не заданы весовые категории.</translation>
        </message>
        <message>
            <source>A wagon cannot weigh %1 t.</source>
            <translation>Вагон не может весить %1 т.</translation>
        </message>
        <message>
            <source>A wagon's basic resistance cannot be %1 N/kN.</source>
            <translation>Основное сопротивление вагона не может быть равно %1 Н/кН.</translation>
        </message>
        <message>
            <source>The number of axles is %1.</source>
            <translation>Число осей — %1.</translation>
        </message>
        <message>
            <source>A wagon has 4, 6 or 8 axles.</source>
            <translation>У вагона 4, 6 или 8 осей.</translation>
        </message>
        <message>
            <source>gondola</source>
            <translation>полувагон</translation>
        </message>
        <message>
            <source>covered</source>
            <translation>крытый</translation>
        </message>
        <message>
            <source>flat</source>
            <translation>платформа</translation>
        </message>
        <message>
            <source>tank</source>
            <translation>цистерна</translation>
        </message>
        <message>
            <source>hopper</source>
            <translation>хоппер</translation>
        </message>
        <message>
            <source>Very poor runner</source>
            <translation>Очень плохой бегун</translation>
        </message>
        <message>
            <source>Poor runner</source>
            <translation>Плохой бегун</translation>
        </message>
        <message>
            <source>Good runner</source>
            <translation>Хороший бегун</translation>
        </message>
        <message>
            <source>Very good runner</source>
            <translation>Очень хороший бегун</translation>
        </message>
        <message>
            <source>Wagon-hours</source>
            <translation>Вагоно-часы</translation>
        </message>
        <message>
            <source>Locomotive and crew time</source>
            <translation>Время локомотива и бригады</translation>
        </message>
        <message>
            <source>Mechanical work</source>
            <translation>Механическая работа</translation>
        </message>
        <message>
            <source>Distance run</source>
            <translation>Пробег</translation>
        </message>
        <message>
            <source>Retarder electricity</source>
            <translation>Электроэнергия замедлителей</translation>
        </message>
        <message>
            <source>Damage to wagons</source>
            <translation>Повреждение вагонов</translation>
        </message>
        <message>
            <source>Re-sorting</source>
            <translation>Повторная сортировка</translation>
        </message>
        <message>
            <source>Settling and gaps</source>
            <translation>Осаживание и окна</translation>
        </message>
        <message>
            <source>Removal to departure</source>
            <translation>Перестановка в ПО</translation>
        </message>
        <message>
            <source>Short trains</source>
            <translation>Неполносоставные поезда</translation>
        </message>
        <message>
            <source>Work left at the end</source>
            <translation>Остаток работы</translation>
        </message>
        <message>
            <source>%1–%2 m/s by cut, low hump</source>
            <translation>%1–%2 м/с по отцепам, пониженная горка</translation>
        </message>
        <message>
            <source>%1–%2 m/s by cut, main hump</source>
            <translation>%1–%2 м/с по отцепам, основная горка</translation>
        </message>
        <message>
            <source>%1 m/s, low hump</source>
            <translation>%1 м/с, пониженная горка</translation>
        </message>
        <message>
            <source>%1 m/s, main hump</source>
            <translation>%1 м/с, основная горка</translation>
        </message>
        <message>
            <source>Go on</source>
            <translation>Продолжить</translation>
        </message>
        <message>
            <source>Signal for %1 m/s</source>
            <translation>Сигнал на %1 м/с</translation>
        </message>
        <message>
            <source>Back to the speeds of the release</source>
            <translation>Вернуться к выбранным скоростям</translation>
        </message>
        <message>
            <source>Hump the train on arrival track %1 next</source>
            <translation>Следующим — состав с пути приёма %1</translation>
        </message>
        <message>
            <source>Give track %1 to the destination of track %2</source>
            <translation>Отдать путь %1 назначению пути %2</translation>
        </message>
        <message>
            <source>Call the reserve locomotive</source>
            <translation>Вызвать резервный локомотив</translation>
        </message>
        <message>
            <source>Release the reserve locomotive</source>
            <translation>Отпустить резервный локомотив</translation>
        </message>
        <message>
            <source>This yard has no hump signal.</source>
            <translation>На этой станции нет горочного сигнала.</translation>
        </message>
        <message>
            <source>No train with cuts to release is on the hump at that time.</source>
            <translation>В это время на горке нет состава с нераспущенными отцепами.</translation>
        </message>
        <message>
            <source>“%1” cannot be ordered at that time.</source>
            <translation>Задание «%1» в это время дать нельзя.</translation>
        </message>
        <message>
            <source>The shift is not waiting for a decision.</source>
            <translation>Смена сейчас не ждёт решения.</translation>
        </message>
        <message>
            <source>“%1” does not answer what the shift asks.</source>
            <translation>«%1» — не то решение, которого ждёт смена.</translation>
        </message>
        <message>
            <source>Choose a release speed and a hump.</source>
            <translation>Выберите скорость роспуска и горку.</translation>
        </message>
        <message>
            <source>Settle a track, remove one to departure, or go on.</source>
            <translation>Осадите вагоны, переставьте состав в ПО или продолжите.</translation>
        </message>
        <message>
            <source>The dispatcher's order: %1.</source>
            <translation>Приказ диспетчера: %1.</translation>
        </message>
        <message numerus="yes">
            <source>Train %1 of %n wagon(s) waits outside: no arrival track is free.</source>
            <translation>
                <numerusform>Поезд %1 из %n вагона ждёт на подходе: нет свободного пути приёма.</numerusform>
                <numerusform>Поезд %1 из %n вагонов ждёт на подходе: нет свободного пути приёма.</numerusform>
                <numerusform>Поезд %1 из %n вагонов ждёт на подходе: нет свободного пути приёма.</numerusform>
            </translation>
        </message>
        <message numerus="yes">
            <source>Train %1 of %n wagon(s) arrived on arrival track %2.</source>
            <translation>
                <numerusform>Поезд %1 из %n вагона прибыл на путь приёма %2.</numerusform>
                <numerusform>Поезд %1 из %n вагонов прибыл на путь приёма %2.</numerusform>
                <numerusform>Поезд %1 из %n вагонов прибыл на путь приёма %2.</numerusform>
            </translation>
        </message>
        <message numerus="yes">
            <source>The hump locomotive re-sorts %n wagon(s), which takes %1 min.</source>
            <translation>
                <numerusform>Горочный локомотив повторно сортирует %n вагон, это займёт %1 мин.</numerusform>
                <numerusform>Горочный локомотив повторно сортирует %n вагона, это займёт %1 мин.</numerusform>
                <numerusform>Горочный локомотив повторно сортирует %n вагонов, это займёт %1 мин.</numerusform>
            </translation>
        </message>
        <message>
            <source>Push up</source>
            <translation>Надвиг</translation>
        </message>
        <message>
            <source>Train %1 is ready.</source>
            <translation>Состав %1 готов.</translation>
        </message>
        <message>
            <source>Breakup of train %1 starts: %2.</source>
            <translation>Начат роспуск состава %1: %2.</translation>
        </message>
        <message>
            <source>%1: %2 min.</source>
            <translation>%1: %2 мин.</translation>
        </message>
        <message>
            <source>Train %1 is broken up in %2 min.</source>
            <translation>Состав %1 расформирован за %2 мин.</translation>
        </message>
        <message>
            <source>There is no track %1.</source>
            <translation>Пути %1 нет.</translation>
        </message>
        <message>
            <source>Track %1 is out of use.</source>
            <translation>Путь %1 закрыт.</translation>
        </message>
        <message>
            <source>Track %1 has nothing to remove.</source>
            <translation>С пути %1 нечего переставлять.</translation>
        </message>
        <message>
            <source>Track %1 is already to be pulled down.</source>
            <translation>Подтягивание на пути %1 уже назначено.</translation>
        </message>
        <message>
            <source>Track %1 will be settled after this train.</source>
            <translation>На пути %1 осадят после этого состава.</translation>
        </message>
        <message>
            <source>Track %1 has nothing to settle.</source>
            <translation>На пути %1 нечего осаживать.</translation>
        </message>
        <message>
            <source>The hump locomotive is already with the next train.</source>
            <translation>Горочный локомотив уже у следующего состава.</translation>
        </message>
        <message>
            <source>This station does not pull down from the far end.</source>
            <translation>На этой станции не подтягивают из хвоста парка.</translation>
        </message>
        <message>
            <source>The removal from track %1 will draw up the rest.</source>
            <translation>При перестановке с пути %1 остаток подтянут.</translation>
        </message>
        <message>
            <source>Track %1 already serves this destination.</source>
            <translation>Путь %1 уже отдан этому назначению.</translation>
        </message>
        <message>
            <source>Track %1 is not empty.</source>
            <translation>Путь %1 не свободен.</translation>
        </message>
        <message>
            <source>Wagons are on their way to track %1.</source>
            <translation>На путь %1 уже следуют вагоны.</translation>
        </message>
        <message>
            <source>Track %1 is the last that its destination has.</source>
            <translation>Путь %1 — последний у своего назначения.</translation>
        </message>
        <message>
            <source>No train stands on arrival track %1.</source>
            <translation>На пути приёма %1 нет состава.</translation>
        </message>
        <message>
            <source>Train %1 is on the hump.</source>
            <translation>Состав %1 на горке.</translation>
        </message>
        <message>
            <source>Train %1 is still being inspected.</source>
            <translation>Состав %1 ещё осматривают.</translation>
        </message>
        <message>
            <source>Train %1 is next already.</source>
            <translation>Состав %1 и так следующий.</translation>
        </message>
        <message>
            <source>This station has no reserve locomotive.</source>
            <translation>На этой станции нет резервного локомотива.</translation>
        </message>
        <message>
            <source>The reserve locomotive has been called already.</source>
            <translation>Резервный локомотив уже вызван.</translation>
        </message>
        <message>
            <source>The reserve locomotive is not on call.</source>
            <translation>Резервный локомотив не вызван.</translation>
        </message>
        <message>
            <source>Train %1 is taken out of turn.</source>
            <translation>Состав %1 пойдёт на горку вне очереди.</translation>
        </message>
        <message>
            <source>The hump locomotive settles track %1, which takes %2 min.</source>
            <translation>Горочный локомотив осаживает вагоны на пути %1, это займёт %2 мин.</translation>
        </message>
        <message numerus="yes">
            <source>Track %1 is full, so the station orders %n wagon(s) to departure.</source>
            <translation>
                <numerusform>Путь %1 заполнен, и станция переставляет в ПО %n вагон.</numerusform>
                <numerusform>Путь %1 заполнен, и станция переставляет в ПО %n вагона.</numerusform>
                <numerusform>Путь %1 заполнен, и станция переставляет в ПО %n вагонов.</numerusform>
            </translation>
        </message>
        <message numerus="yes">
            <source>Track %1: %n wagon(s) ordered to departure.</source>
            <translation>
                <numerusform>Путь %1: дано задание переставить в ПО %n вагон.</numerusform>
                <numerusform>Путь %1: дано задание переставить в ПО %n вагона.</numerusform>
                <numerusform>Путь %1: дано задание переставить в ПО %n вагонов.</numerusform>
            </translation>
        </message>
        <message>
            <source>Track %1 gathers one train for: %2.</source>
            <translation>Путь %1 накапливает один состав назначением: %2.</translation>
        </message>
        <message>
            <source>Track %1 is back with its own destination: %2.</source>
            <translation>Путь %1 возвращён своему назначению: %2.</translation>
        </message>
        <message>
            <source>The reserve locomotive is called, and comes in %1 min.</source>
            <translation>Резервный локомотив вызван, он будет через %1 мин.</translation>
        </message>
        <message>
            <source>The reserve locomotive is at work.</source>
            <translation>Резервный локомотив приступил к работе.</translation>
        </message>
        <message>
            <source>The reserve locomotive has left.</source>
            <translation>Резервный локомотив убыл.</translation>
        </message>
        <message>
            <source>The load is %1, but it is the share of its time that a locomotive works, and above 1 the queue grows without end.</source>
            <translation>Загрузка равна %1, но это доля времени работы локомотива, и при значении выше 1 очередь неограниченно растёт.</translation>
        </message>
        <message>
            <source>Give a load above 0 and up to 1.</source>
            <translation>Укажите загрузку больше 0 и не больше 1.</translation>
        </message>
        <message>
            <source>The time to finish and move a train is %1 h.</source>
            <translation>Время окончания формирования и перестановки состава — %1 ч.</translation>
        </message>
        <message>
            <source>Give a time above 0.</source>
            <translation>Укажите время больше 0.</translation>
        </message>
        <message>
            <source>Breaks of %1 h do not fit in a day with time left to work.</source>
            <translation>При перерывах в %1 ч в сутках не остаётся времени на работу.</translation>
        </message>
        <message>
            <source>Give breaks from 0 to under 24 h.</source>
            <translation>Укажите перерывы не меньше 0 и меньше 24 ч.</translation>
        </message>
        <message>
            <source>Break</source>
            <translation>Перерыв</translation>
        </message>
        <message>
            <source>A formation locomotive pulls down track %1, which takes %2 min.</source>
            <translation>Локомотив формирования подтягивает вагоны на пути %1, это занимает %2 мин.</translation>
        </message>
        <message>
            <source>Train from track %1</source>
            <translation>Состав с пути %1</translation>
        </message>
        <message>
            <source>Waiting for a path</source>
            <translation>Ожидание нитки</translation>
        </message>
        <message numerus="yes">
            <source>A train of %n wagon(s) from track %1 departed.</source>
            <translation>
                <numerusform>Отправлен поезд из %n вагона с пути %1.</numerusform>
                <numerusform>Отправлен поезд из %n вагонов с пути %1.</numerusform>
                <numerusform>Отправлен поезд из %n вагонов с пути %1.</numerusform>
            </translation>
        </message>
        <message numerus="yes">
            <source>A train of %n wagon(s) departed: %1.</source>
            <translation>
                <numerusform>Отправлен поезд из %n вагона: %1.</numerusform>
                <numerusform>Отправлен поезд из %n вагонов: %1.</numerusform>
                <numerusform>Отправлен поезд из %n вагонов: %1.</numerusform>
            </translation>
        </message>
        <message>
            <source>%1 is not a list of shares.</source>
            <translation>%1 — не список долей.</translation>
        </message>
        <message>
            <source>Give numbers that are not negative, at least one of them above 0.</source>
            <translation>Укажите неотрицательные числа, хотя бы одно — больше 0.</translation>
        </message>
        <message>
            <source>These bands give trains of up to %1 wagons.</source>
            <translation>При таких разрядах составы достигают %1 ваг.</translation>
        </message>
        <message>
            <source>Keep trains within %1 wagons.</source>
            <translation>Состав должен быть не длиннее %1 ваг.</translation>
        </message>
        <message>
            <source>Train %1: %2</source>
            <translation>Поезд %1: %2</translation>
        </message>
        <message>
            <source>A destination needs a name and at least one track.</source>
            <translation>Назначению нужны название и хотя бы один путь.</translation>
        </message>
        <message>
            <source>Track %1 is already given to “%2”.</source>
            <translation>Путь %1 уже отдан назначению «%2».</translation>
        </message>
        <message>
            <source>Give each track to one destination.</source>
            <translation>Отдайте каждый путь одному назначению.</translation>
        </message>
        <message>
            <source>The currency needs a short name.</source>
            <translation>Валюте нужно короткое название.</translation>
        </message>
        <message>
            <source>Give one such as UAH or EUR.</source>
            <translation>Задайте, например, UAH или EUR.</translation>
        </message>
        <message>
            <source>The table has no speeds.</source>
            <translation>В таблице нет скоростей.</translation>
        </message>
        <message>
            <source>Give a speed for each number of ready trains, from one up.</source>
            <translation>Укажите скорость для каждого числа готовых составов, начиная с одного.</translation>
        </message>
        <message>
            <source>The goal for %1 has no bound.</source>
            <translation>У цели для %1 нет границы.</translation>
        </message>
        <message>
            <source>Give at_most or at_least.</source>
            <translation>Укажите at_most или at_least.</translation>
        </message>
        <message>
            <source>The shift has no length and no recorded trains.</source>
            <translation>У смены нет ни длительности, ни фактических поездов.</translation>
        </message>
        <message>
            <source>Give its hours, or a traffic file.</source>
            <translation>Укажите её длительность в часах или файл поездопотока.</translation>
        </message>
        <message>
            <source>Length of the shift, h</source>
            <translation>Длительность смены, ч</translation>
        </message>
        <message>
            <source>Trains arrived</source>
            <translation>Прибыло поездов</translation>
        </message>
        <message>
            <source>Wagons arrived</source>
            <translation>Прибыло вагонов</translation>
        </message>
        <message>
            <source>Wagons in the park at the start</source>
            <translation>Вагонов в парке на начало</translation>
        </message>
        <message>
            <source>Wagons arrived or there at the start</source>
            <translation>Вагонов прибыло или было на начало</translation>
        </message>
        <message>
            <source>Wagons departed</source>
            <translation>Отправлено вагонов</translation>
        </message>
        <message>
            <source>Wagons in the yard</source>
            <translation>Вагонов на станции</translation>
        </message>
        <message>
            <source>Mean dwell, h</source>
            <translation>Средний простой вагона, ч</translation>
        </message>
        <message>
            <source>Dwell in the arrival park, h</source>
            <translation>Простой в парке приёма, ч</translation>
        </message>
        <message>
            <source>Dwell in the sorting park, h</source>
            <translation>Простой в сортировочном парке, ч</translation>
        </message>
        <message>
            <source>Dwell in the departure park, h</source>
            <translation>Простой в парке отправления, ч</translation>
        </message>
        <message>
            <source>Hump interval, min</source>
            <translation>Горочный интервал, мин</translation>
        </message>
        <message>
            <source>Mean release speed, m/s</source>
            <translation>Средняя скорость роспуска, м/с</translation>
        </message>
        <message>
            <source>Wagons re-sorted</source>
            <translation>Повторно отсортировано вагонов</translation>
        </message>
        <message>
            <source>Settlings</source>
            <translation>Осаживания</translation>
        </message>
        <message>
            <source>Pull-downs</source>
            <translation>Подтягивания</translation>
        </message>
        <message>
            <source>Removals to departure</source>
            <translation>Перестановки в ПО</translation>
        </message>
        <message>
            <source>Removals forced by a full track</source>
            <translation>Вынужденные перестановки с заполненных путей</translation>
        </message>
        <message>
            <source>Reserve locomotive, h</source>
            <translation>Резервный локомотив, ч</translation>
        </message>
        <message>
            <source>Load of the formation locomotives</source>
            <translation>Загрузка локомотивов формирования</translation>
        </message>
        <message>
            <source>Formation queue by the formula, trains</source>
            <translation>Очередь на формирование по формуле, составов</translation>
        </message>
        <message>
            <source>Avoidable cost</source>
            <translation>Лишние затраты</translation>
        </message>
        <message>
            <source>Total cost</source>
            <translation>Общие затраты</translation>
        </message>
        <message>
            <source>Track %1 is %2 m long, and cannot hold %3 wagons, which take %4 m.</source>
            <translation>Путь %1 длиной %2 м не вместит %3 ваг., занимающих %4 м.</translation>
        </message>
        <message>
            <source>Check the count, or the track's length at the station.</source>
            <translation>Проверьте число вагонов или длину пути в описании станции.</translation>
        </message>
        <message>
            <source>Track %1 is listed twice.</source>
            <translation>Путь %1 указан дважды.</translation>
        </message>
        <message>
            <source>Wagon %1 stands in two places.</source>
            <translation>Вагон %1 стоит в двух местах.</translation>
        </message>
        <message>
            <source>“%1” is not a range of station codes.</source>
            <translation>«%1» — не диапазон кодов станций.</translation>
        </message>
        <message>
            <source>Give two codes of four to six digits, the lower first: 4500-4599.</source>
            <translation>Укажите два кода из четырёх–шести цифр, сначала меньший: 4500-4599.</translation>
        </message>
        <message>
            <source>The codes %1 of “%2” overlap the codes %3 of “%4”.</source>
            <translation>Коды %1 назначения «%2» пересекаются с кодами %3 назначения «%4».</translation>
        </message>
        <message>
            <source>Part them, or let one lie wholly inside the other.</source>
            <translation>Разграничьте их, или пусть один диапазон целиком лежит в другом.</translation>
        </message>
        <message>
            <source>The weather is back to what it was.</source>
            <translation>Погода стала прежней.</translation>
        </message>
        <message>
            <source>The weather has changed: %1 °C, wind %2 m/s at %3°.</source>
            <translation>Погода изменилась: %1 °C, ветер %2 м/с под углом %3°.</translation>
        </message>
        <message>
            <source>Braking position %1 on the way to track %2 is back in use.</source>
            <translation>Тормозная позиция %1 на маршруте к пути %2 снова работает.</translation>
        </message>
        <message>
            <source>Braking position %1 on the way to track %2 has its full force again.</source>
            <translation>Тормозная позиция %1 на маршруте к пути %2 снова имеет полную силу.</translation>
        </message>
        <message>
            <source>Track %1 is back in use.</source>
            <translation>Путь %1 снова открыт.</translation>
        </message>
        <message numerus="yes">
            <source>Arrivals bunch up: %n extra train(s).</source>
            <translation>
                <numerusform>Сгущённое прибытие: %n дополнительный поезд.</numerusform>
                <numerusform>Сгущённое прибытие: %n дополнительных поезда.</numerusform>
                <numerusform>Сгущённое прибытие: %n дополнительных поездов.</numerusform>
            </translation>
        </message>
        <message>
            <source>Poltava</source>
            <translation>Полтава</translation>
        </message>
        <message>
            <source>Sumy</source>
            <translation>Сумы</translation>
        </message>
        <message>
            <source>Lviv</source>
            <translation>Львов</translation>
        </message>
        <message>
            <source>Kherson</source>
            <translation>Херсон</translation>
        </message>
        <message>
            <source>Chop</source>
            <translation>Чоп</translation>
        </message>
        <message>
            <source>Rivne</source>
            <translation>Ровно</translation>
        </message>
        <message>
            <source>Izmail</source>
            <translation>Измаил</translation>
        </message>
        <message>
            <source>Kharkiv</source>
            <translation>Харьков</translation>
        </message>
        <message>
            <source>Mykolaiv</source>
            <translation>Николаев</translation>
        </message>
        <message>
            <source>Lutsk</source>
            <translation>Луцк</translation>
        </message>
        <message>
            <source>Cherkasy</source>
            <translation>Черкассы</translation>
        </message>
        <message>
            <source>Kyiv</source>
            <translation>Киев</translation>
        </message>
        <message>
            <source>Kovel</source>
            <translation>Ковель</translation>
        </message>
        <message>
            <source>Odesa</source>
            <translation>Одесса</translation>
        </message>
        <message>
            <source>Ternopil</source>
            <translation>Тернополь</translation>
        </message>
        <message>
            <source>Nikopol</source>
            <translation>Никополь</translation>
        </message>
        <message>
            <source>Uman</source>
            <translation>Умань</translation>
        </message>
        <message>
            <source>Znamianka</source>
            <translation>Знаменка</translation>
        </message>
        <message>
            <source>Lozova</source>
            <translation>Лозовая</translation>
        </message>
        <message>
            <source>Konotop</source>
            <translation>Конотоп</translation>
        </message>
        <message>
            <source>Fastiv</source>
            <translation>Фастов</translation>
        </message>
        <message>
            <source>Stryi</source>
            <translation>Стрый</translation>
        </message>
        <message>
            <source>Sarny</source>
            <translation>Сарны</translation>
        </message>
        <message>
            <source>Destination %1</source>
            <translation>Назначение %1</translation>
        </message>
        <message>
            <source>No. %1</source>
            <comment>a track</comment>
            <translation>№ %1</translation>
        </message>
        <message>
            <source>track %1</source>
            <translation>путь %1</translation>
        </message>
        <message>
            <source>Track %1 cannot be %2 m long.</source>
            <translation>Путь %1 не может иметь длину %2 м.</translation>
        </message>
        <message>
            <source>Secure the train</source>
            <translation>Закрепление состава</translation>
        </message>
        <message>
            <source>Send arrival message</source>
            <translation>Сообщение о прибытии</translation>
        </message>
        <message>
            <source>Forward documents</source>
            <translation>Пересылка документов</translation>
        </message>
        <message>
            <source>Uncouple road locomotive</source>
            <translation>Отцепка поездного локомотива</translation>
        </message>
        <message>
            <source>Draft consist message</source>
            <translation>Подготовка ТГНЛ</translation>
        </message>
        <message>
            <source>Protect the train</source>
            <translation>Ограждение состава</translation>
        </message>
        <message>
            <source>Check documents</source>
            <translation>Проверка документов</translation>
        </message>
        <message>
            <source>Inspect</source>
            <translation>Осмотр</translation>
        </message>
        <message>
            <source>Issue consist message</source>
            <translation>Выдача ТГНЛ</translation>
        </message>
        <message>
            <source>Remove protection</source>
            <translation>Снятие ограждения</translation>
        </message>
        <message>
            <source>Make the sorting list</source>
            <translation>Составление сортировочного листка</translation>
        </message>
        <message>
            <source>Hump locomotive runs in</source>
            <translation>Заезд горочного локомотива</translation>
        </message>
        <message>
            <source>Release the securing</source>
            <translation>Снятие закрепления</translation>
        </message>
        <message>
            <source>Push and break up</source>
            <translation>Надвиг и роспуск</translation>
        </message>
        <message>
            <source>Signaller</source>
            <translation>Сигналист</translation>
        </message>
        <message>
            <source>Office operator</source>
            <translation>Оператор СТЦ</translation>
        </message>
        <message>
            <source>Computer</source>
            <translation>ЭВМ</translation>
        </message>
        <message>
            <source>Inspection operator</source>
            <translation>Оператор ПТО</translation>
        </message>
        <message>
            <source>Inspection team</source>
            <translation>Бригада ПТО</translation>
        </message>
        <message>
            <source>Hump locomotive</source>
            <translation>Горочный локомотив</translation>
        </message>
        <message>
            <source>Train crew</source>
            <translation>Локомотивная бригада</translation>
        </message>
        <message>
            <source>Save as picture…</source>
            <translation>Сохранить рисунок…</translation>
        </message>
        <message>
            <source>Save the data…</source>
            <translation>Сохранить данные…</translation>
        </message>
        <message>
            <source>Copy the picture</source>
            <translation>Копировать рисунок</translation>
        </message>
        <message>
            <source>Zoom in (+, drag, or Ctrl and the wheel)</source>
            <translation>Увеличить (+, выделение мышью или Ctrl и колесо)</translation>
        </message>
        <message>
            <source>Show everything (0)</source>
            <translation>Показать всё (0)</translation>
        </message>
        <message>
            <source>Export the chart</source>
            <translation>Экспорт графика</translation>
        </message>
        <message>
            <source>Series</source>
            <translation>Ряд</translation>
        </message>
        <message>
            <source>Upper bound</source>
            <translation>Верхняя граница</translation>
        </message>
        <message>
            <source>Export</source>
            <translation>Экспорт</translation>
        </message>
        <message>
            <source>The printer does not answer.</source>
            <translation>Принтер не отвечает.</translation>
        </message>
        <message>
            <source>Choose another, or save a PDF.</source>
            <translation>Выберите другой или сохраните PDF.</translation>
        </message>
        <message>
            <source>Save report</source>
            <translation>Сохранить отчёт</translation>
        </message>
        <message>
            <source>The published figure</source>
            <translation>Опубликованное значение</translation>
        </message>
        <message>
            <source>Export the table</source>
            <translation>Экспорт таблицы</translation>
        </message>
        <message>
            <source>Only the first rows are shown; the export has all.</source>
            <translation>Показаны только первые строки; в экспорт войдут все.</translation>
        </message>
        <message>
            <source>Export…</source>
            <translation>Экспорт…</translation>
        </message>
        <message>
            <source>The study was cancelled.</source>
            <translation>Исследование отменено.</translation>
        </message>
        <message>
            <source>Saved as %1.</source>
            <translation>Сохранено как %1.</translation>
        </message>
        <message numerus="yes">
            <source>…and %n more</source>
            <translation>
                <numerusform>…и ещё %n</numerusform>
                <numerusform>…и ещё %n</numerusform>
                <numerusform>…и ещё %n</numerusform>
            </translation>
        </message>
        <message>
            <source>Close</source>
            <translation>Закрыть</translation>
        </message>
        <message>
            <source>Your station could not be opened, so the working yard stands in for it.</source>
            <translation>Вашу станцию не удалось открыть, поэтому вместо неё взята действующая.</translation>
        </message>
        <message>
            <source>no wind</source>
            <translation>штиль</translation>
        </message>
        <message>
            <source>head wind %1 m/s</source>
            <translation>встречный ветер %1 м/с</translation>
        </message>
        <message>
            <source>tail wind %1 m/s</source>
            <translation>попутный ветер %1 м/с</translation>
        </message>
        <message>
            <source>side wind %1 m/s</source>
            <translation>боковой ветер %1 м/с</translation>
        </message>
        <message>
            <source>%1 km/h</source>
            <translation>%1 км/ч</translation>
        </message>
        <message>
            <source>%1 min</source>
            <translation>%1 мин</translation>
        </message>
        <message>
            <source>%1 min %2 s</source>
            <translation>%1 мин %2 с</translation>
        </message>
        <message>
            <source>%1 h %2 min</source>
            <translation>%1 ч %2 мин</translation>
        </message>
        <message>
            <source>%1 t</source>
            <translation>%1 т</translation>
        </message>
        <message>
            <source>Type numbers from %1 to %2, with spaces between them.</source>
            <translation>Введите через пробел числа от %1 до %2.</translation>
        </message>
        <message>
            <source>“%1” cannot be used here.</source>
            <translation>«%1» здесь не подходит.</translation>
        </message>
        <message>
            <source>How fast the train is pushed over the crest. A faster breakup frees the hump sooner, but leaves less time between cuts.</source>
            <translation>Скорость, с которой состав проходит вершину горки. Быстрый роспуск раньше освобождает горку, но сокращает интервалы между отцепами.</translation>
        </message>
        <message>
            <source>Work in progress</source>
            <translation>Выполняется</translation>
        </message>
        <message>
            <source>Cancel</source>
            <translation>Отмена</translation>
        </message>
        <message>
            <source>The working yard</source>
            <translation>Действующая станция</translation>
        </message>
        <message>
            <source>The published yard</source>
            <translation>Опубликованная станция</translation>
        </message>
        <message>
            <source>The scenario gives the yard, the weather and the rates. Open your own to change them.</source>
            <translation>Станцию, погоду и ставки задаёт сценарий. Чтобы изменить их, откройте свой.</translation>
        </message>
        <message>
            <source>The working yard has a signal, uncouplers and control by instruments. The published one is the thesis's ideal, with none of them.</source>
            <translation>На действующей станции есть горочный сигнал, расцепщики и управление по приборам. Опубликованная — идеализированная станция из диссертации, без всего этого.</translation>
        </message>
        <message>
            <source>Open a scenario</source>
            <translation>Открыть сценарий</translation>
        </message>
        <message>
            <source>Scenarios (*.toml)</source>
            <translation>Сценарии (*.toml)</translation>
        </message>
        <message>
            <source>The scenario's trains come from %1. Warnings: %2.</source>
            <translation>Поезда сценария взяты из %1. Предупреждений: %2.</translation>
        </message>
        <message>
            <source>The calculation failed: %1</source>
            <translation>Расчёт не выполнен: %1</translation>
        </message>
        <message>
            <source>0° is a head wind, 90° a side wind and 180° a tail wind.</source>
            <translation>0° — встречный ветер, 90° — боковой, 180° — попутный.</translation>
        </message>
        <message>
            <source>Extra resistance to rolling past the second braking position.</source>
            <translation>Дополнительное сопротивление движению за второй тормозной позицией.</translation>
        </message>
        <message>
            <source>Compare with</source>
            <translation>Сравнить с</translation>
        </message>
        <message>
            <source>Branch %1</source>
            <translation>Ветка %1</translation>
        </message>
        <message>
            <source>The original</source>
            <translation>Исходная смена</translation>
        </message>
        <message>
            <source>The other</source>
            <translation>Другая</translation>
        </message>
        <message>
            <source>They part at %1: “%2” here, “%3” there.</source>
            <translation>Они расходятся в %1: здесь «%2», там «%3».</translation>
        </message>
        <message>
            <source>The decisions are the same.</source>
            <translation>Решения одинаковы.</translation>
        </message>
        <message>
            <source>One of the two is unfinished, so their totals cannot be compared.</source>
            <translation>Одна из смен не завершена, поэтому итоги несопоставимы.</translation>
        </message>
        <message>
            <source>This shift cost %1 more.</source>
            <translation>Эта смена дороже на %1.</translation>
        </message>
        <message>
            <source>This shift cost %1 less.</source>
            <translation>Эта смена дешевле на %1.</translation>
        </message>
        <message>
            <source>Difference</source>
            <translation>Разница</translation>
        </message>
        <message>
            <source>Figures</source>
            <translation>Показатели</translation>
        </message>
        <message>
            <source>Queue</source>
            <translation>Очередь</translation>
        </message>
        <message>
            <source>Timeline of decisions</source>
            <translation>Хронология решений</translation>
        </message>
        <message>
            <source>Loss, %1</source>
            <translation>Потери, %1</translation>
        </message>
        <message>
            <source>Sum, %1</source>
            <translation>Сумма, %1</translation>
        </message>
        <message>
            <source>The advisor has not weighed these decisions yet.</source>
            <translation>Советчик ещё не оценил эти решения.</translation>
        </message>
        <message>
            <source>Sum so far</source>
            <translation>Нарастающий итог</translation>
        </message>
        <message>
            <source>Other orders</source>
            <translation>Другие задания</translation>
        </message>
        <message>
            <source>Trains present</source>
            <translation>Составов в очереди</translation>
        </message>
        <message>
            <source>Expected loss</source>
            <translation>Ожидаемые потери</translation>
        </message>
        <message>
            <source>Advisor's cost</source>
            <translation>Затраты советчика</translation>
        </message>
        <message>
            <source>Mean wait</source>
            <translation>Среднее ожидание</translation>
        </message>
        <message>
            <source>Cuts released faster than the signal allows. No saving makes up for one.</source>
            <translation>Отцепы, распущенные быстрее, чем разрешает сигнал. Никакая экономия этого не оправдывает.</translation>
        </message>
        <message>
            <source>The sum over all decisions. It leaves luck out, so it need not equal the difference in cost.</source>
            <translation>Сумма по всем решениям. Случайность исключена, поэтому сумма может не совпадать с разницей в затратах.</translation>
        </message>
        <message>
            <source>The advisor plays the same trains, and knows only what you knew.</source>
            <translation>Советчик отрабатывает те же составы и знает лишь то, что знали вы.</translation>
        </message>
        <message>
            <source>How long a train stood before its breakup with no work being done on it.</source>
            <translation>Сколько состав простоял до роспуска, когда с ним не выполняли никаких операций.</translation>
        </message>
        <message>
            <source>for each train</source>
            <translation>на состав</translation>
        </message>
        <message>
            <source>in this shift</source>
            <translation>за эту смену</translation>
        </message>
        <message numerus="yes">
            <source>%n unsafe decision(s)</source>
            <translation>
                <numerusform>%n опасное решение</numerusform>
                <numerusform>%n опасных решения</numerusform>
                <numerusform>%n опасных решений</numerusform>
            </translation>
        </message>
        <message>
            <source>no unsafe decision</source>
            <translation>опасных решений нет</translation>
        </message>
        <message>
            <source>on the earlier scale</source>
            <translation>по прежней шкале</translation>
        </message>
        <message>
            <source>capped by a violation</source>
            <translation>ограничена нарушением</translation>
        </message>
        <message>
            <source>capped by undue risk</source>
            <translation>ограничена лишним риском</translation>
        </message>
        <message>
            <source>out of 100</source>
            <translation>из 100</translation>
        </message>
        <message>
            <source>once the shift is finished</source>
            <translation>по окончании смены</translation>
        </message>
        <message>
            <source>of %1 at stake</source>
            <translation>из возможных %1</translation>
        </message>
        <message numerus="yes">
            <source>%n decision(s)</source>
            <translation>
                <numerusform>%n решение</numerusform>
                <numerusform>%n решения</numerusform>
                <numerusform>%n решений</numerusform>
            </translation>
        </message>
        <message>
            <source>%1 avoidable</source>
            <translation>лишних %1</translation>
        </message>
        <message numerus="yes">
            <source>%n train(s)</source>
            <translation>
                <numerusform>%n состав</numerusform>
                <numerusform>%n состава</numerusform>
                <numerusform>%n составов</numerusform>
            </translation>
        </message>
        <message>
            <source>as first scored</source>
            <translation>по первой оценке</translation>
        </message>
        <message>
            <source>on the same traffic</source>
            <translation>на том же поездопотоке</translation>
        </message>
        <message>
            <source>Debrief</source>
            <translation>Разбор</translation>
        </message>
        <message>
            <source>Writing the report…</source>
            <translation>Запись отчёта…</translation>
        </message>
        <message>
            <source>Rewinding…</source>
            <translation>Возврат…</translation>
        </message>
        <message>
            <source>Ask the advisor</source>
            <translation>Спросить советчика</translation>
        </message>
        <message>
            <source>Save report…</source>
            <translation>Сохранить отчёт…</translation>
        </message>
        <message>
            <source>shift-%1</source>
            <translation>смена-%1</translation>
        </message>
        <message>
            <source>Cost and queue</source>
            <translation>Затраты и очередь</translation>
        </message>
        <message>
            <source>Replay</source>
            <translation>Повтор</translation>
        </message>
        <message>
            <source>Branches</source>
            <translation>Ветки</translation>
        </message>
        <message>
            <source>Graph of work done</source>
            <translation>График исполненной работы</translation>
        </message>
        <message>
            <source>Plus and minus zoom. Ctrl+Left and Ctrl+Right follow a train.</source>
            <translation>Плюс и минус меняют масштаб. Ctrl со стрелками влево и вправо выделяет состав.</translation>
        </message>
        <message>
            <source>Each train has its colour. Click a bar to follow its train.</source>
            <translation>У каждого поезда свой цвет. Щёлкните полосу, чтобы проследить её поезд.</translation>
        </message>
        <message>
            <source>Zoom in</source>
            <translation>Увеличить</translation>
        </message>
        <message>
            <source>Show everything</source>
            <translation>Показать всё</translation>
        </message>
        <message>
            <source>No other branch</source>
            <translation>Других веток нет</translation>
        </message>
        <message>
            <source>Pick a decision, press “Rewind to here” and choose otherwise. The two branches are then compared here.</source>
            <translation>Выберите решение, нажмите «Вернуться сюда» и решите иначе. Здесь появится сравнение двух веток.</translation>
        </message>
        <message>
            <source>An exam cannot be rewound.</source>
            <translation>На экзамене возврат невозможен.</translation>
        </message>
        <message>
            <source>Reading the history…</source>
            <translation>Чтение истории…</translation>
        </message>
        <message>
            <source>The advisor is weighing the decisions…</source>
            <translation>Советчик оценивает решения…</translation>
        </message>
        <message numerus="yes">
            <source>You can go on in a new branch, with the %n decision(s) that still fit.</source>
            <translation>
                <numerusform>Можно продолжить в новой ветке, сохранив %n ещё применимое решение.</numerusform>
                <numerusform>Можно продолжить в новой ветке, сохранив %n ещё применимых решения.</numerusform>
                <numerusform>Можно продолжить в новой ветке, сохранив %n ещё применимых решений.</numerusform>
            </translation>
        </message>
        <message>
            <source>Rewind to here</source>
            <translation>Вернуться сюда</translation>
        </message>
        <message>
            <source>Go on in a branch</source>
            <translation>Продолжить в ветке</translation>
        </message>
        <message>
            <source>Another history file is open now. Open this shift's file again to rewind it.</source>
            <translation>Сейчас открыт другой файл истории. Для возврата снова откройте файл этой смены.</translation>
        </message>
        <message>
            <source>Saved as %1</source>
            <translation>Сохранено как %1</translation>
        </message>
        <message>
            <source>%1, train %2</source>
            <translation>%1, поезд %2</translation>
        </message>
        <message>
            <source>Chosen: %1. The advisor agrees.</source>
            <translation>Выбрано: %1. Советчик согласен.</translation>
        </message>
        <message>
            <source>Chosen: %1. Advised: %2.</source>
            <translation>Выбрано: %1. Совет: %2.</translation>
        </message>
        <message>
            <source>The same</source>
            <translation>То же</translation>
        </message>
        <message>
            <source>No decision was clearly dearer than the advisor's.</source>
            <translation>Ни одно решение не было явно дороже выбора советчика.</translation>
        </message>
        <message>
            <source>No other decision was clearly dearer than the advisor's.</source>
            <translation>Ни одно другое решение не было явно дороже выбора советчика.</translation>
        </message>
        <message>
            <source>Trains that were inspected and waiting for the hump at that moment.</source>
            <translation>Осмотренные составы, которые в тот момент ждали роспуска.</translation>
        </message>
        <message>
            <source>What the decision was likely to cost beyond the advisor's choice, by what was known at that moment. Luck is left out.</source>
            <translation>Насколько решение, вероятно, дороже выбора советчика — по тому, что было известно в тот момент. Случайность исключена.</translation>
        </message>
        <message>
            <source>What mattered most</source>
            <translation>Что повлияло больше всего</translation>
        </message>
        <message>
            <source>Watch the breakup</source>
            <translation>Смотреть роспуск</translation>
        </message>
        <message numerus="yes">
            <source>The table marks %n more.</source>
            <translation>
                <numerusform>В таблице отмечено ещё %n.</numerusform>
                <numerusform>В таблице отмечено ещё %n.</numerusform>
                <numerusform>В таблице отмечено ещё %n.</numerusform>
            </translation>
        </message>
        <message>
            <source>Money</source>
            <translation>Деньги</translation>
        </message>
        <message>
            <source>The advisor stays silent until the exam is over.</source>
            <translation>До конца экзамена советчик молчит.</translation>
        </message>
        <message>
            <source>Show this decision</source>
            <translation>Показать это решение</translation>
        </message>
        <message>
            <source>Decision %1</source>
            <translation>Решение %1</translation>
        </message>
        <message>
            <source>Play on from just before this decision, as a new branch. This shift is kept.</source>
            <translation>Продолжить в новой ветке с момента перед этим решением. Эта смена сохранится.</translation>
        </message>
        <message>
            <source>Incident</source>
            <translation>Инцидент</translation>
        </message>
        <message>
            <source>There is no breakup to show.</source>
            <translation>Роспусков для показа нет.</translation>
        </message>
        <message>
            <source>none</source>
            <translation>нет</translation>
        </message>
        <message>
            <source>Choose one to see it</source>
            <translation>Выберите для просмотра</translation>
        </message>
        <message>
            <source>Score: %1 out of 100. The shift cost %2, and the advisor's on the same traffic %3.</source>
            <translation>Оценка: %1 из 100. Затраты за смену — %2, у советчика на том же поездопотоке — %3.</translation>
        </message>
        <message>
            <source>Train %1</source>
            <translation>Поезд %1</translation>
        </message>
        <message>
            <source>Busy</source>
            <translation>Занятость</translation>
        </message>
        <message>
            <source>Conditions and limits</source>
            <translation>Условия и ограничения</translation>
        </message>
        <message>
            <source>Restore the defaults</source>
            <translation>Вернуть исходные</translation>
        </message>
        <message>
            <source>Conditions</source>
            <translation>Условия</translation>
        </message>
        <message>
            <source>At this speed a wagon must still reach the design point.</source>
            <translation>При этой скорости вагон ещё должен докатываться до расчётной точки.</translation>
        </message>
        <message>
            <source>Top release speed</source>
            <translation>Наибольшая скорость роспуска</translation>
        </message>
        <message>
            <source>At this speed the runners must still separate.</source>
            <translation>При этой скорости бегуны ещё должны разделяться.</translation>
        </message>
        <message>
            <source>Limits</source>
            <translation>Ограничения</translation>
        </message>
        <message>
            <source>“%1” is not a number.</source>
            <translation>«%1» — не число.</translation>
        </message>
        <message>
            <source>Move the crest there</source>
            <translation>Перенести вершину</translation>
        </message>
        <message>
            <source>Use as the low hump</source>
            <translation>Принять как пониженную</translation>
        </message>
        <message>
            <source>Place of the crest</source>
            <translation>Положение вершины</translation>
        </message>
        <message>
            <source>The steepest first element, %1 ‰, needs the crest %2 before the first switch. Further back, wagons would fall too far before the retarders; nearer, there is no room for the straight grade.</source>
            <translation>Для самого крутого первого элемента, %1 ‰, вершина должна быть за %2 до первой стрелки. Если дальше — слишком велик перепад до замедлителей; если ближе — не помещается прямая вставка.</translation>
        </message>
        <message>
            <source>Second gradient</source>
            <translation>Второй уклон</translation>
        </message>
        <message>
            <source>The low hump is %1 high, %2 less than the main one. Its first element is cut to the least length, which moves the crest %3 toward the first switch.</source>
            <translation>Высота пониженной горки — %1, на %2 меньше основной. Её первый элемент укорочен до минимума, поэтому вершина смещена на %3 к первой стрелке.</translation>
        </message>
        <message>
            <source>Own hump</source>
            <translation>Своя горка</translation>
        </message>
        <message>
            <source>The low hump was derived anew from this one.</source>
            <translation>Пониженная горка заново построена по этой.</translation>
        </message>
        <message>
            <source>The low hump did not fit this one and was removed. Derive a new one under Two crests.</source>
            <translation>Пониженная горка не подошла к этой и удалена. Постройте новую на вкладке «Две вершины».</translation>
        </message>
        <message>
            <source>%1, track %2</source>
            <translation>%1, путь %2</translation>
        </message>
        <message>
            <source>Editor</source>
            <translation>Редактор</translation>
        </message>
        <message>
            <source>Optimiser</source>
            <translation>Оптимизатор</translation>
        </message>
        <message>
            <source>Two crests</source>
            <translation>Две вершины</translation>
        </message>
        <message>
            <source>Design</source>
            <translation>Проект</translation>
        </message>
        <message>
            <source>Route</source>
            <translation>Маршрут</translation>
        </message>
        <message>
            <source>Conditions and limits: the weather, speeds and norms that the hump is designed for.</source>
            <translation>Условия и ограничения: погода, скорости и нормы, на которые проектируется горка.</translation>
        </message>
        <message>
            <source>The route that is being edited: the way from a crest to a sorting track.</source>
            <translation>Редактируемый маршрут: от вершины горки до сортировочного пути.</translation>
        </message>
        <message>
            <source>The latest changes under Hump design cannot be kept for next time. Save the route “%1” as a file?</source>
            <translation>Последние изменения на вкладке «Проект горки» невозможно оставить до следующего раза. Сохранить маршрут «%1» в файл?</translation>
        </message>
        <message>
            <source>Redo</source>
            <translation>Повторить</translation>
        </message>
        <message>
            <source>Undo</source>
            <translation>Отменить</translation>
        </message>
        <message>
            <source>Make a scenario with this yard</source>
            <translation>Создать сценарий с этой горкой</translation>
        </message>
        <message>
            <source>Make this the station's hump</source>
            <translation>Сделать горкой станции</translation>
        </message>
        <message>
            <source>Try in the lab</source>
            <translation>В лабораторию</translation>
        </message>
        <message>
            <source>Use in a shift</source>
            <translation>Применить в смене</translation>
        </message>
        <message>
            <source>Row %1 of the plan: %2</source>
            <translation>Строка плана %1: %2</translation>
        </message>
        <message>
            <source>Very poor runner, then very good</source>
            <translation>Очень плохой бегун, за ним очень хороший</translation>
        </message>
        <message>
            <source>The speed section must pull a very poor runner away from a very good one behind it, so that the first switch can be thrown between them at %1 m/s. The lowest section that does so is %2 ‰, with an interval of %3 s.</source>
            <translation>Скоростной участок должен оторвать очень плохого бегуна от идущего следом очень хорошего, чтобы при %1 м/с между ними успела перевестись первая стрелка. Самый низкий такой участок — %2 ‰, с интервалом %3 с.</translation>
        </message>
        <message>
            <source>%1 Separation alone would allow less, but the wagons would then stop short.</source>
            <translation>%1 По одному лишь условию разделения хватило бы и меньшего, но тогда вагоны не докатятся.</translation>
        </message>
        <message>
            <source>First gradient, ‰</source>
            <translation>Первый уклон, ‰</translation>
        </message>
        <message>
            <source>Time to throw the switch</source>
            <translation>Время перевода стрелки</translation>
        </message>
        <message>
            <source>Just reaching</source>
            <translation>Едва докатываются</translation>
        </message>
        <message>
            <source>Present profile</source>
            <translation>Текущий профиль</translation>
        </message>
        <message>
            <source>In this weather no line can be fitted: too few profiles bring the wagons exactly to the design point.</source>
            <translation>При такой погоде прямую не подобрать: слишком мало профилей доводят вагоны точно до расчётной точки.</translation>
        </message>
        <message>
            <source>Profiles of many shapes were raised until the wagons just reached the design point. They lie on the line H = %1 + %2·μ (R² = %3). A hollow profile needs more height, since speed gained early is lost to the air, switches and curves.</source>
            <translation>Профили разной формы поднимались, пока вагоны не стали едва докатываться до расчётной точки. Они ложатся на прямую H = %1 + %2·μ (R² = %3). Вогнутому профилю нужна большая высота: рано набранная скорость теряется на сопротивление воздуха, стрелок и кривых.</translation>
        </message>
        <message>
            <source>Allowed profiles</source>
            <translation>Допустимые профили</translation>
        </message>
        <message>
            <source>Least concave</source>
            <translation>Наименее вогнутые</translation>
        </message>
        <message>
            <source>Below that speed section three gradients are free: braking position 1, the intermediate element and braking position 2. Each dot keeps their least values and never gets steeper. Only those above the line bring the wagons in.</source>
            <translation>Ниже скоростного участка свободны три уклона: тормозной позиции 1, промежуточного элемента и тормозной позиции 2. В каждой точке они не меньше нормы и не возрастают. Вагоны докатываются только на профилях выше прямой.</translation>
        </message>
        <message>
            <source>Crossing point</source>
            <translation>Точка пересечения</translation>
        </message>
        <message>
            <source>The lowest allowed hump that is not below the line has a height of %1 m and a concavity of %2. The nearest dot has the gradients %3 ‰.</source>
            <translation>У самой низкой допустимой горки не ниже прямой высота %1 м и вогнутость %2. Уклоны ближайшей точки: %3 ‰.</translation>
        </message>
        <message>
            <source>Designed profile</source>
            <translation>Проектный профиль</translation>
        </message>
        <message>
            <source>Lowest so far</source>
            <translation>Наименьшая из найденных</translation>
        </message>
        <message>
            <source>The line is only a fit. A direct search now moves each gradient in ever smaller steps, and rolls the wagons over every profile it tries. It ends at %1 m; formula 8 gave %2 m.</source>
            <translation>Прямая — лишь приближение. Теперь прямой поиск меняет каждый уклон всё более мелким шагом и скатывает вагоны по каждому пробному профилю. Его итог — %1 м; формула 8 дала %2 м.</translation>
        </message>
        <message>
            <source>Profiles tried</source>
            <translation>Проверено профилей</translation>
        </message>
        <message>
            <source>Line of reach</source>
            <translation>Линия докатывания</translation>
        </message>
        <message>
            <source>Direct search</source>
            <translation>Прямой поиск</translation>
        </message>
        <message>
            <source>Result</source>
            <translation>Результат</translation>
        </message>
        <message>
            <source>The intermediate element and braking position 2 can be one element. Formula 8 gives it the height that the known elements leave over, divided by its length. The gradients from the crest are then %1 ‰.</source>
            <translation>Промежуточный элемент и тормозная позиция 2 могут быть одним элементом. По формуле 8 его уклон — это высота, оставшаяся после известных элементов, делённая на его длину. Тогда уклоны от вершины таковы: %1 ‰.</translation>
        </message>
        <message>
            <source>The least height is %1 m, with the gradients %2 ‰.</source>
            <translation>Наименьшая высота — %1 м при уклонах %2 ‰.</translation>
        </message>
        <message>
            <source>Distance from the crest, m</source>
            <translation>Расстояние от вершины, м</translation>
        </message>
        <message>
            <source>Height</source>
            <translation>Высота</translation>
        </message>
        <message>
            <source>The two humps no longer share their throat. Derive the low one anew under Two crests.</source>
            <translation>Горловина у двух горок больше не общая. Постройте пониженную заново на вкладке «Две вершины».</translation>
        </message>
        <message>
            <source>Drag a point; with Shift the height stays. Double-click to add one.</source>
            <translation>Тяните точку; с Shift высота сохраняется. Двойной щелчок добавляет точку.</translation>
        </message>
        <message>
            <source>Open a route file, or the yard of a scenario</source>
            <translation>Открыть файл маршрута или горку из сценария</translation>
        </message>
        <message>
            <source>Routes and scenarios (*.hump *.toml)</source>
            <translation>Маршруты и сценарии (*.hump *.toml)</translation>
        </message>
        <message>
            <source>All files (*)</source>
            <translation>Все файлы (*)</translation>
        </message>
        <message>
            <source>Save as a route file</source>
            <translation>Сохранить файл маршрута</translation>
        </message>
        <message>
            <source>Export the drawing</source>
            <translation>Экспорт чертежа</translation>
        </message>
        <message>
            <source>Reset</source>
            <translation>Сбросить</translation>
        </message>
        <message>
            <source>Start again from the station's own hump. Undo brings the design back.</source>
            <translation>Начать заново с собственной горки станции. «Отменить» вернёт проект.</translation>
        </message>
        <message>
            <source>Intervals</source>
            <translation>Интервалы</translation>
        </message>
        <message>
            <source>Yard</source>
            <translation>Парк</translation>
        </message>
        <message>
            <source>Table</source>
            <translation>Таблица</translation>
        </message>
        <message>
            <source>Tables</source>
            <translation>Таблицы</translation>
        </message>
        <message>
            <source>The drop from the crest to the design point, which lies 50 m into the sorting track.</source>
            <translation>Перепад от вершины до расчётной точки, лежащей в 50 м от начала сортировочного пути.</translation>
        </message>
        <message>
            <source>0 for one even slope, and nearer to 1 the more hollow the profile is.</source>
            <translation>0 для равномерного уклона; чем вогнутее профиль, тем ближе к 1.</translation>
        </message>
        <message>
            <source>Broken from %1 to %2.</source>
            <translation>Нарушено от %1 до %2.</translation>
        </message>
        <message>
            <source>all kept</source>
            <translation>все соблюдены</translation>
        </message>
        <message numerus="yes">
            <source>%n rule(s) broken</source>
            <translation>
                <numerusform>нарушено %n правило</numerusform>
                <numerusform>нарушено %n правила</numerusform>
                <numerusform>нарушено %n правил</numerusform>
            </translation>
        </message>
        <message>
            <source>%1: height %2, concavity %3. Runners released at %4; %5</source>
            <translation>%1: высота %2, вогнутость %3. Роспуск бегунов при %4; %5</translation>
        </message>
        <message>
            <source>Route files (*.hump);;All files (*)</source>
            <translation>Файлы маршрутов (*.hump);;Все файлы (*)</translation>
        </message>
        <message>
            <source>A share of real wagons</source>
            <translation>Доля реальных вагонов</translation>
        </message>
        <message>
            <source>Take into the editor</source>
            <translation>В редактор</translation>
        </message>
        <message>
            <source>A light wagon that rolls badly. If it reaches the design point, so will nearly all.</source>
            <translation>Лёгкий вагон с плохим ходом. Если он докатывается до расчётной точки, докатятся почти все.</translation>
        </message>
        <message>
            <source>Single wagons of the types, weights and resistances that the traffic brings.</source>
            <translation>Одиночные вагоны с теми же родами, массами и сопротивлениями, что в поездопотоке.</translation>
        </message>
        <message>
            <source>What must arrive</source>
            <translation>Что должно докатиться</translation>
        </message>
        <message>
            <source>Steps 1 to 5 follow the method of Bobrovskyi and Kolesnyk.</source>
            <translation>Шаги 1–5 следуют методу Бобровского и Колесника.</translation>
        </message>
        <message>
            <source>No design</source>
            <translation>Проекта нет</translation>
        </message>
        <message>
            <source>Change the conditions or the plan to get a design.</source>
            <translation>Чтобы получить проект, измените условия или план.</translation>
        </message>
        <message>
            <source>For each train</source>
            <translation>На состав</translation>
        </message>
        <message>
            <source>Between a very poor runner and a very good one behind it, at the top release speed.</source>
            <translation>Между очень плохим бегуном и идущим за ним очень хорошим, при наибольшей скорости роспуска.</translation>
        </message>
        <message numerus="yes">
            <source>The mean of %n train(s) under automatic control.</source>
            <translation>
                <numerusform>Среднее по %n составу при автоматическом управлении.</numerusform>
                <numerusform>Среднее по %n составам при автоматическом управлении.</numerusform>
                <numerusform>Среднее по %n составам при автоматическом управлении.</numerusform>
            </translation>
        </message>
        <message>
            <source>Drawing of the profile</source>
            <translation>Чертёж профиля</translation>
        </message>
        <message>
            <source>Page Up and Page Down choose a break, the arrows move it, Delete removes it.</source>
            <translation>Page Up и Page Down выбирают перелом, клавиши со стрелками сдвигают его, Delete удаляет.</translation>
        </message>
        <message>
            <source>Each element of the profile: its gradient in ‰ over its length in metres.</source>
            <translation>Элементы профиля: сверху уклон в ‰, снизу длина в метрах.</translation>
        </message>
        <message>
            <source>The plan. A numbered box is a switch, BP is a braking position, and a thick line is a curve.</source>
            <translation>План. Прямоугольник с номером — стрелка, ТП — тормозная позиция, толстая линия — кривая.</translation>
        </message>
        <message>
            <source>Design point, %1 m</source>
            <translation>Расчётная точка, %1 м</translation>
        </message>
        <message>
            <source>BP %1</source>
            <translation>ТП %1</translation>
        </message>
        <message>
            <source>Straight</source>
            <translation>Прямая</translation>
        </message>
        <message>
            <source>Curve</source>
            <translation>Кривая</translation>
        </message>
        <message>
            <source>Switch</source>
            <translation>Стрелка</translation>
        </message>
        <message>
            <source>Crossing</source>
            <translation>Пересечение</translation>
        </message>
        <message>
            <source>Element</source>
            <translation>Элемент</translation>
        </message>
        <message>
            <source>Radius, m</source>
            <translation>Радиус, м</translation>
        </message>
        <message>
            <source>Distances count from the crest.</source>
            <translation>Расстояния отсчитываются от вершины горки.</translation>
        </message>
        <message>
            <source>Above zero it falls, below zero it climbs.</source>
            <translation>Больше нуля — спуск, меньше нуля — подъём.</translation>
        </message>
        <message>
            <source>Of the vertical curve that leads into the element.</source>
            <translation>Радиус вертикальной кривой в начале элемента.</translation>
        </message>
        <message>
            <source>Of its first point, above the design point.</source>
            <translation>Высота его начала над расчётной точкой.</translation>
        </message>
        <message>
            <source>Split the element in two</source>
            <translation>Разделить элемент надвое</translation>
        </message>
        <message>
            <source>Join the element to the one before</source>
            <translation>Объединить элемент с предыдущим</translation>
        </message>
        <message>
            <source>Marker</source>
            <translation>Метка</translation>
        </message>
        <message>
            <source>TH is the crest. ES1 and GS1 are the first and last rows of the track circuit of switch 1, ER1 and GR1 those of braking position 1, and NR1 is one of its retarders. WS1 and FW are the start and end of the sorting track.</source>
            <translation>TH — вершина горки. ES1 и GS1 — первая и последняя строки рельсовой цепи стрелки 1, ER1 и GR1 — тормозной позиции 1, NR1 — один из её замедлителей. WS1 и FW — начало и конец сортировочного пути.</translation>
        </message>
        <message>
            <source>Insert a row below</source>
            <translation>Вставить строку ниже</translation>
        </message>
        <message>
            <source>Remove the row</source>
            <translation>Удалить строку</translation>
        </message>
        <message>
            <source>A curve needs a radius of at least %1 m.</source>
            <translation>Радиус кривой должен быть не менее %1 м.</translation>
        </message>
        <message>
            <source>Very poor runner first, s</source>
            <translation>Очень плохой впереди, с</translation>
        </message>
        <message>
            <source>Very good runner first, s</source>
            <translation>Очень хороший впереди, с</translation>
        </message>
        <message>
            <source>The time between two unbraked runners at the top release speed. Past the first switch, a short interval is one that the retarders must widen.</source>
            <translation>Интервал между двумя бегунами без торможения при наибольшей скорости роспуска. За первой стрелкой короткий интервал должны увеличить замедлители.</translation>
        </message>
        <message>
            <source>stops before it</source>
            <translation>не докатывается</translation>
        </message>
        <message>
            <source>needs braking: %1</source>
            <translation>нужно торможение: %1</translation>
        </message>
        <message>
            <source>Sorting tracks</source>
            <translation>Сортировочные пути</translation>
        </message>
        <message>
            <source>Bundles</source>
            <translation>Пучки</translation>
        </message>
        <message>
            <source>Track length, m</source>
            <translation>Длина пути, м</translation>
        </message>
        <message>
            <source>Retarder</source>
            <translation>Замедлитель</translation>
        </message>
        <message>
            <source>Power, m</source>
            <translation>Мощность, м</translation>
        </message>
        <message>
            <source>Entry, m/s</source>
            <translation>Вход, м/с</translation>
        </message>
        <message>
            <source>Air, m³</source>
            <translation>Воздух, м³</translation>
        </message>
        <message>
            <source>The number of tracks in each bundle, in order. A bundle shares braking position 2.</source>
            <translation>Число путей в каждом пучке, по порядку. Тормозная позиция 2 у пучка общая.</translation>
        </message>
        <message>
            <source>A track's own route starts as a copy of the common one. Choose it in the list of routes to edit it.</source>
            <translation>Свой маршрут пути создаётся как копия общего. Чтобы изменить его, выберите его в списке маршрутов.</translation>
        </message>
        <message>
            <source>The type of retarder at each braking position.</source>
            <translation>Тип замедлителя на каждой тормозной позиции.</translation>
        </message>
        <message>
            <source>The energy height that one retarder takes from a cut.</source>
            <translation>Энергетическая высота, которую погашает один замедлитель.</translation>
        </message>
        <message>
            <source>The highest speed at which a cut may enter it.</source>
            <translation>Наибольшая допустимая скорость входа отцепа.</translation>
        </message>
        <message>
            <source>The volume of its air cylinders.</source>
            <translation>Объём его пневматических цилиндров.</translation>
        </message>
        <message>
            <source>Tracks and their switches are changed on the Station screen.</source>
            <translation>Пути и их стрелки меняют на экране «Станция».</translation>
        </message>
        <message>
            <source>Remove its own route</source>
            <translation>Удалить свой маршрут</translation>
        </message>
        <message>
            <source>Give it its own route</source>
            <translation>Задать свой маршрут</translation>
        </message>
        <message>
            <source>assumed examples: type over them</source>
            <translation>условные примеры: замените своими</translation>
        </message>
        <message>
            <source>The share of these incidents that the action prevents.</source>
            <translation>Доля этих инцидентов, которую мера предотвращает.</translation>
        </message>
        <message>
            <source>Type this or the share avoided; the other follows.</source>
            <translation>Введите это число или долю предотвращённых; второе будет вычислено.</translation>
        </message>
        <message>
            <source>Add an action</source>
            <translation>Добавить меру</translation>
        </message>
        <message>
            <source>Remove the action</source>
            <translation>Удалить меру</translation>
        </message>
        <message>
            <source>Add the examples again</source>
            <translation>Вернуть примеры</translation>
        </message>
        <message>
            <source>New action</source>
            <translation>Новая мера</translation>
        </message>
        <message>
            <source>Stop</source>
            <translation>Стоп</translation>
        </message>
        <message>
            <source>Time factor</source>
            <translation>Масштаб времени</translation>
        </message>
        <message>
            <source>Reaction time</source>
            <translation>Время реакции</translation>
        </message>
        <message>
            <source>Your incidents</source>
            <translation>Ваши инциденты</translation>
        </message>
        <message>
            <source>Ends the run without keeping it.</source>
            <translation>Завершает сеанс без сохранения.</translation>
        </message>
        <message>
            <source>Slows or speeds the clock. Time passes quickly by itself while no cut is near.</source>
            <translation>Замедляет или ускоряет часы. Пока отцепов рядом нет, время ускоряется само.</translation>
        </message>
        <message>
            <source>From 0 to 100. A cut earns most within 0.1 m/s of its recommended exit speed, and nothing if it has an incident.</source>
            <translation>От 0 до 100. Больше всего даёт отцеп, вышедший в пределах 0,1 м/с от рекомендуемой скорости; отцеп с инцидентом не даёт ничего.</translation>
        </message>
        <message>
            <source>The mean difference between the exit speed and the recommended one.</source>
            <translation>Среднее отклонение скорости выхода от рекомендуемой.</translation>
        </message>
        <message>
            <source>How late, on average, the retarders closed on a cut that needed braking.</source>
            <translation>Среднее запаздывание включения замедлителей для отцепов, которым нужно торможение.</translation>
        </message>
        <message>
            <source>Cuts with an incident that automatic control would have avoided.</source>
            <translation>Отцепы с инцидентом, которого автоматическое управление избежало бы.</translation>
        </message>
        <message>
            <source>Resume</source>
            <translation>Продолжить</translation>
        </message>
        <message>
            <source>Pause</source>
            <translation>Пауза</translation>
        </message>
        <message>
            <source>Cut %1, position %2: on target</source>
            <translation>Отцеп %1, позиция %2: точно</translation>
        </message>
        <message>
            <source>Cut %1, position %2: %3 m/s too fast</source>
            <translation>Отцеп %1, позиция %2: быстрее на %3 м/с</translation>
        </message>
        <message>
            <source>Cut %1, position %2: %3 m/s too slow</source>
            <translation>Отцеп %1, позиция %2: медленнее на %3 м/с</translation>
        </message>
        <message>
            <source>%1 Automatic control fares no better.</source>
            <translation>%1 Автоматика справляется не лучше.</translation>
        </message>
        <message>
            <source>How each cut leaves your retarders will show here.</source>
            <translation>Здесь будет видно, как каждый отцеп выходит из ваших замедлителей.</translation>
        </message>
        <message>
            <source>Retarder desk</source>
            <translation>Горочный пульт</translation>
        </message>
        <message>
            <source>The exam was stopped, and counts as an attempt. Starting again makes another.</source>
            <translation>Экзамен остановлен и засчитан как попытка. Новый запуск будет следующей попыткой.</translation>
        </message>
        <message>
            <source>The run is kept in the history.</source>
            <translation>Сеанс сохранён в истории.</translation>
        </message>
        <message>
            <source>Paused</source>
            <translation>Пауза</translation>
        </message>
        <message>
            <source>Skipping to the next cut…</source>
            <translation>Переход к следующему отцепу…</translation>
        </message>
        <message>
            <source>The last cuts are rolling out…</source>
            <translation>Докатываются последние отцепы…</translation>
        </message>
        <message>
            <source>A demonstration is not kept in the history.</source>
            <translation>Демонстрация в истории не сохраняется.</translation>
        </message>
        <message>
            <source>Exit speed against the recommended one</source>
            <translation>Отклонение скорости выхода от рекомендуемой</translation>
        </message>
        <message>
            <source>Error, m/s</source>
            <translation>Ошибка, м/с</translation>
        </message>
        <message>
            <source>No cut needed braking.</source>
            <translation>Ни один отцеп не требовал торможения.</translation>
        </message>
        <message>
            <source>Position %1</source>
            <translation>Позиция %1</translation>
        </message>
        <message>
            <source>Play again</source>
            <translation>Ещё раз</translation>
        </message>
        <message>
            <source>New run</source>
            <translation>Новый сеанс</translation>
        </message>
        <message>
            <source>The demonstration scored %1 out of 100.</source>
            <translation>Оценка демонстрации — %1 из 100.</translation>
        </message>
        <message>
            <source>You scored %1 out of 100.</source>
            <translation>Ваша оценка: %1 из 100.</translation>
        </message>
        <message>
            <source>Now try it yourself, in Practice.</source>
            <translation>Теперь попробуйте сами в режиме «Тренировка».</translation>
        </message>
        <message>
            <source>Desk</source>
            <translation>Пульт</translation>
        </message>
        <message>
            <source>Retarder plan</source>
            <translation>План торможения</translation>
        </message>
        <message>
            <source>Risk</source>
            <translation>Риск</translation>
        </message>
        <message>
            <source>brake</source>
            <translation>тормозить</translation>
        </message>
        <message>
            <source>Space</source>
            <comment>the key</comment>
            <translation>Пробел</translation>
        </message>
        <message>
            <source>release</source>
            <translation>отпустить</translation>
        </message>
        <message>
            <source>position</source>
            <translation>позиция</translation>
        </message>
        <message>
            <source>cut in hand</source>
            <translation>выбор отцепа</translation>
        </message>
        <message>
            <source>pause</source>
            <translation>пауза</translation>
        </message>
        <message>
            <source>any position</source>
            <translation>любая позиция</translation>
        </message>
        <message>
            <source>Set up a run</source>
            <translation>Настройка сеанса</translation>
        </message>
        <message>
            <source>All three</source>
            <translation>Все три</translation>
        </message>
        <message>
            <source>Braking position</source>
            <translation>Тормозная позиция</translation>
        </message>
        <message>
            <source>Start</source>
            <comment>a button</comment>
            <translation>Начать</translation>
        </message>
        <message>
            <source>The last position sets the speed of coupling, and those before it keep the cuts apart on the switches. Those that you do not work stay automatic.</source>
            <translation>Последняя позиция задаёт скорость соударения, а предыдущие разделяют отцепы на стрелках. Те, которыми вы не управляете, работают автоматически.</translation>
        </message>
        <message>
            <source>Practice gives advice. In a demonstration the desk works itself. An exam runs in real time, with no advice.</source>
            <translation>На тренировке даются советы. В демонстрации пульт работает сам. Экзамен идёт в реальном времени и без советов.</translation>
        </message>
        <message>
            <source>Both</source>
            <comment>braking positions</comment>
            <translation>Обе</translation>
        </message>
        <message>
            <source>Leave the lesson</source>
            <translation>Выйти из урока</translation>
        </message>
        <message>
            <source>How to work the desk</source>
            <translation>Как работать за пультом</translation>
        </message>
        <message>
            <source>Let each cut out of your retarders at its recommended speed. Choose a stage before the cut arrives, and release a little early: the retarders take a moment to close and to open.</source>
            <translation>Выпускайте каждый отцеп из замедлителей с рекомендуемой скоростью. Выбирайте ступень до подхода отцепа и отпускайте чуть заранее: замедлители срабатывают не мгновенно.</translation>
        </message>
        <message>
            <source>A stage too high for a light wagon squeezes its wheels out. That is an incident.</source>
            <translation>Слишком высокая ступень выжимает колёса лёгкого вагона. Это инцидент.</translation>
        </message>
        <message>
            <source>Goals</source>
            <translation>Цели</translation>
        </message>
        <message>
            <source>Cut %1</source>
            <translation>Отцеп %1</translation>
        </message>
        <message>
            <source>How hard this retarder presses, from 1 to 4. At 0 it stays open.</source>
            <translation>Сила нажатия этого замедлителя, от 1 до 4. При 0 он не тормозит.</translation>
        </message>
        <message>
            <source>How long this retarder brakes, from the entry of the first axle.</source>
            <translation>Сколько тормозит этот замедлитель от входа первой оси.</translation>
        </message>
        <message>
            <source>Each retarder separately</source>
            <translation>Каждый замедлитель отдельно</translation>
        </message>
        <message>
            <source>Export the plan…</source>
            <translation>Экспорт плана…</translation>
        </message>
        <message>
            <source>Incidents under the plan</source>
            <translation>Инциденты по плану</translation>
        </message>
        <message>
            <source>Smallest interval</source>
            <translation>Наименьший интервал</translation>
        </message>
        <message>
            <source>Incidents under random w0</source>
            <translation>Инциденты при случайном w0</translation>
        </message>
        <message>
            <source>Highest safe release speed</source>
            <translation>Наибольшая безопасная скорость</translation>
        </message>
        <message>
            <source>The least time between two cuts on a switch that parts them.</source>
            <translation>Наименьшее время между двумя отцепами на разделительной стрелке.</translation>
        </message>
        <message>
            <source>w0 is a wagon's basic resistance, which nobody knows before it rolls. A plan of fixed times cannot answer a wagon that rolls better than expected; automatic control can.</source>
            <translation>w0 — основное сопротивление вагона, до скатывания оно неизвестно. План с заданным временем не может учесть, что вагон катится лучше ожидаемого, а автоматическое управление может.</translation>
        </message>
        <message>
            <source>The highest speed at which automatic control breaks this train up with no incident, misroute, violation or missed uncoupling.</source>
            <translation>Наибольшая скорость, при которой автоматика распускает этот состав без инцидентов, неразделений, нарушений и пропущенных расцепок.</translation>
        </message>
        <message>
            <source>Planning…</source>
            <translation>Расчёт плана…</translation>
        </message>
        <message>
            <source>The search was cancelled. Change a setting to plan again.</source>
            <translation>Поиск отменён. Для нового расчёта измените любой параметр.</translation>
        </message>
        <message>
            <source>What to plan</source>
            <translation>Что планировать</translation>
        </message>
        <message>
            <source>The quick search plans a whole train. The others prove that no plan is better, but may refuse more than a few cuts.</source>
            <translation>Быстрый поиск планирует весь состав. Остальные методы доказывают, что лучшего плана нет, но могут справиться лишь с несколькими отцепами.</translation>
        </message>
        <message>
            <source>All positions</source>
            <translation>Все позиции</translation>
        </message>
        <message>
            <source>no plan has fewer</source>
            <translation>меньше невозможно</translation>
        </message>
        <message>
            <source>the fewest that were found</source>
            <translation>наименьшее из найденных</translation>
        </message>
        <message>
            <source>on the switches</source>
            <translation>на стрелках</translation>
        </message>
        <message>
            <source>%1 under automatic control</source>
            <translation>у автоматики — %1</translation>
        </message>
        <message>
            <source>None is safe</source>
            <translation>Безопасной нет</translation>
        </message>
        <message>
            <source>under automatic control</source>
            <translation>при автоматическом управлении</translation>
        </message>
        <message>
            <source>each retarder's time counts from the first axle's entry</source>
            <translation>время каждого замедлителя отсчитывается от входа первой оси</translation>
        </message>
        <message>
            <source>Stage</source>
            <translation>Ступень</translation>
        </message>
        <message>
            <source>Speed</source>
            <comment>over a narrow column</comment>
            <translation>Скор.</translation>
        </message>
        <message>
            <source>Exit</source>
            <comment>the speed of leaving</comment>
            <translation>Выход</translation>
        </message>
        <message>
            <source>Next cuts</source>
            <translation>Следующие отцепы</translation>
        </message>
        <message>
            <source>Click a cut, or press Up or Down, to take it in hand.</source>
            <translation>Чтобы выбрать отцеп, щёлкните его или нажмите клавишу вверх или вниз.</translation>
        </message>
        <message>
            <source>The highest stage that its lightest axle allows.</source>
            <translation>Наибольшая ступень, допустимая для его самой лёгкой оси.</translation>
        </message>
        <message>
            <source>Its speed now, m/s.</source>
            <translation>Его текущая скорость, м/с.</translation>
        </message>
        <message>
            <source>The recommended exit speed, m/s.</source>
            <translation>Рекомендуемая скорость выхода, м/с.</translation>
        </message>
        <message>
            <source>Every cut has passed.</source>
            <translation>Все отцепы прошли.</translation>
        </message>
        <message>
            <source>the cut arrives in %1</source>
            <translation>отцеп подойдёт через %1</translation>
        </message>
        <message>
            <source>the cut is in the retarders</source>
            <translation>отцеп на замедлителях</translation>
        </message>
        <message>
            <source>Stage %1</source>
            <translation>Ступень %1</translation>
        </message>
        <message>
            <source>Released</source>
            <comment>the retarders are open</comment>
            <translation>Отпущено</translation>
        </message>
        <message>
            <source>Too high for this cut!</source>
            <translation>Ступень слишком высока!</translation>
        </message>
        <message>
            <source>Wait for the locomotive</source>
            <translation>Дождитесь локомотива</translation>
        </message>
        <message>
            <source>Wait for the cut ahead</source>
            <translation>Пропустите передний отцеп</translation>
        </message>
        <message>
            <source>Release now!</source>
            <translation>Отпускайте!</translation>
        </message>
        <message>
            <source>Let it roll</source>
            <translation>Не тормозите</translation>
        </message>
        <message>
            <source>Keep braking</source>
            <translation>Тормозите дальше</translation>
        </message>
        <message>
            <source>Brake at stage %1</source>
            <translation>Тормозите ступенью %1</translation>
        </message>
        <message>
            <source>Counts</source>
            <translation>Данные</translation>
        </message>
        <message>
            <source>After the marked actions</source>
            <translation>После отмеченных мер</translation>
        </message>
        <message>
            <source>Hirka marks the cheapest actions, at most one from each table, that meet the allowed risk.</source>
            <translation>Hirka отмечает самые дешёвые меры, не более одной из каждой таблицы, которые обеспечивают допустимый риск.</translation>
        </message>
        <message>
            <source>Typed in</source>
            <translation>Ручной ввод</translation>
        </message>
        <message>
            <source>What was observed</source>
            <translation>Данные наблюдений</translation>
        </message>
        <message>
            <source>A cut is a group of wagons that roll together.</source>
            <translation>Отцеп — группа вагонов, которые скатываются вместе.</translation>
        </message>
        <message>
            <source>Cuts with an incident that automatic control has too.</source>
            <translation>Отцепы с инцидентом, который происходит и при автоматическом управлении.</translation>
        </message>
        <message>
            <source>Cost of an incident, UAH</source>
            <translation>Ущерб от инцидента, грн</translation>
        </message>
        <message>
            <source>Allowed risk, UAH a cut</source>
            <translation>Допустимый риск, грн на отцеп</translation>
        </message>
        <message>
            <source>The most that the station is ready to lose on incidents, for each cut.</source>
            <translation>Наибольшие потери от инцидентов на один отцеп, которые станция считает приемлемыми.</translation>
        </message>
        <message>
            <source>Runs without a name</source>
            <translation>Сеансы без имени</translation>
        </message>
        <message>
            <source>Runs of %1</source>
            <translation>Сеансы: %1</translation>
        </message>
        <message>
            <source>Type your station's counts over this example, or choose a trainee who has worked the desk.</source>
            <translation>Замените пример данными своей станции или выберите обучаемого, работавшего за пультом.</translation>
        </message>
        <message numerus="yes">
            <source>Means of %n run(s): exit-speed error %1 m/s, reaction time %2 s, score %3.</source>
            <translation>
                <numerusform>В среднем за %n сеанс: ошибка скорости выхода %1 м/с, время реакции %2 с, оценка %3.</numerusform>
                <numerusform>В среднем за %n сеанса: ошибка скорости выхода %1 м/с, время реакции %2 с, оценка %3.</numerusform>
                <numerusform>В среднем за %n сеансов: ошибка скорости выхода %1 м/с, время реакции %2 с, оценка %3.</numerusform>
            </translation>
        </message>
        <message>
            <source>Try again</source>
            <translation>Повторить</translation>
        </message>
        <message>
            <source>The run could not be kept.</source>
            <translation>Не удалось сохранить сеанс.</translation>
        </message>
        <message numerus="yes">
            <source>The history does not yet hold %n run(s) at the desk.</source>
            <translation>
                <numerusform>В истории ещё не сохранён %n сеанс за пультом.</numerusform>
                <numerusform>В истории ещё не сохранены %n сеанса за пультом.</numerusform>
                <numerusform>В истории ещё не сохранено %n сеансов за пультом.</numerusform>
            </translation>
        </message>
        <message>
            <source>Discard</source>
            <translation>Не сохранять</translation>
        </message>
        <message>
            <source>Speed of the cut</source>
            <translation>Скорость отцепа</translation>
        </message>
        <message>
            <source>The bar is the cut's speed, and the band its recommended exit speed. The arrow shows the exit speed if you release now: release when it reaches the band.</source>
            <translation>Полоса — скорость отцепа, выделенная зона — рекомендуемая скорость выхода. Указатель показывает скорость выхода, если отпустить сейчас: отпускайте, когда он дойдёт до зоны.</translation>
        </message>
        <message>
            <source>Recommended</source>
            <translation>Рекомендуемая</translation>
        </message>
        <message>
            <source>If released</source>
            <translation>Если отпустить</translation>
        </message>
        <message>
            <source>Release</source>
            <comment>open the retarders</comment>
            <translation>Отпустить</translation>
        </message>
        <message>
            <source>Opens the retarders. Keys: %1, or 0 or Space on the chosen position.</source>
            <translation>Оттормаживает замедлители. Клавиши: %1, а на выбранной позиции — 0 или пробел.</translation>
        </message>
        <message>
            <source>Brakes at stage %1. Keys: %2, or %3 on the chosen position.</source>
            <translation>Тормозит ступенью %1. Клавиши: %2, а на выбранной позиции — %3.</translation>
        </message>
        <message>
            <source>Published train</source>
            <translation>Опубликованный состав</translation>
        </message>
        <message>
            <source>Draw a new train</source>
            <translation>Новый случайный состав</translation>
        </message>
        <message>
            <source>From a train file…</source>
            <translation>Из файла состава…</translation>
        </message>
        <message>
            <source>How many cuts to take from the head of the train. A cut is a group of wagons that roll together.</source>
            <translation>Сколько отцепов взять с головы состава. Отцеп — группа вагонов, которые скатываются вместе.</translation>
        </message>
        <message>
            <source>Drawn train %1</source>
            <translation>Случайный состав %1</translation>
        </message>
        <message>
            <source>Open a train</source>
            <translation>Открыть состав</translation>
        </message>
        <message>
            <source>Train files (*.txt);;All files (*)</source>
            <translation>Файлы составов (*.txt);;Все файлы (*)</translation>
        </message>
        <message>
            <source>Class report</source>
            <translation>Отчёт по группе</translation>
        </message>
        <message>
            <source>v. %1 · %2/%3</source>
            <translation>в. %1 · %2/%3</translation>
        </message>
        <message>
            <source>%1. Variant %2, attempt %3 of %4.</source>
            <translation>%1. Вариант %2, попытка %3 из %4.</translation>
        </message>
        <message>
            <source>Score: %1.</source>
            <translation>Оценка: %1.</translation>
        </message>
        <message>
            <source>Every exam that is started, and every lesson that is finished unaided, is an attempt.</source>
            <translation>Попытка — это каждый начатый экзамен и каждый самостоятельно завершённый урок.</translation>
        </message>
        <message>
            <source>✓ passed, ✗ not passed, • no verdict, … unfinished; then the score. Below: variant · attempt/attempts.</source>
            <translation>✓ сдано, ✗ не сдано, • без итога, … не завершено; далее оценка. Ниже: вариант · попытка/всего попыток.</translation>
        </message>
        <message>
            <source>* earlier scale</source>
            <translation>* прежняя шкала</translation>
        </message>
        <message>
            <source>Enter or a double click opens the debrief</source>
            <translation>Enter или двойной щелчок открывает разбор</translation>
        </message>
        <message>
            <source>history</source>
            <translation>история</translation>
        </message>
        <message>
            <source>Progress</source>
            <translation>Прогресс</translation>
        </message>
        <message>
            <source>With autopilot or rewind</source>
            <translation>С автопилотом или возвратом</translation>
        </message>
        <message>
            <source>Scores appear here as shifts are finished. Those on the earlier scale are not charted.</source>
            <translation>Оценки появляются здесь по окончании смен. Оценок по прежней шкале на графике нет.</translation>
        </message>
        <message>
            <source>History files (*.sqlite *.db);;All files (*)</source>
            <translation>Файлы истории (*.sqlite *.db);;Все файлы (*)</translation>
        </message>
        <message>
            <source>Working on the history…</source>
            <translation>Обработка истории…</translation>
        </message>
        <message>
            <source>The history cannot be opened</source>
            <translation>Не удаётся открыть историю</translation>
        </message>
        <message>
            <source>The history was not read</source>
            <translation>История не прочитана</translation>
        </message>
        <message>
            <source>Open the lessons</source>
            <translation>Открыть уроки</translation>
        </message>
        <message>
            <source>Trainees</source>
            <translation>Обучаемые</translation>
        </message>
        <message>
            <source>The advisor weighs the decisions of each finished shift that has no score yet.</source>
            <translation>Советчик оценит решения каждой завершённой смены, у которой ещё нет оценки.</translation>
        </message>
        <message>
            <source>Merge…</source>
            <translation>Объединить…</translation>
        </message>
        <message>
            <source>Take in trainees' history files. Merging a file twice changes nothing.</source>
            <translation>Добавить файлы истории обучаемых. Повторное добавление файла ничего не меняет.</translation>
        </message>
        <message>
            <source>Progress report…</source>
            <translation>Успеваемость…</translation>
        </message>
        <message>
            <source>Of the chosen trainee or the whole class, as PDF, XLSX or CSV</source>
            <translation>По выбранному обучаемому или всей группе, в PDF, XLSX или CSV</translation>
        </message>
        <message>
            <source>History file</source>
            <translation>Файл истории</translation>
        </message>
        <message>
            <source>progress</source>
            <translation>успеваемость</translation>
        </message>
        <message>
            <source>Save a copy to hand in…</source>
            <translation>Сохранить копию для сдачи…</translation>
        </message>
        <message>
            <source>Check for damage</source>
            <translation>Проверить целостность</translation>
        </message>
        <message>
            <source>Open another…</source>
            <translation>Открыть другой…</translation>
        </message>
        <message>
            <source>Start a new one…</source>
            <translation>Создать новый…</translation>
        </message>
        <message>
            <source>Return to the usual one</source>
            <translation>Вернуться к обычному</translation>
        </message>
        <message>
            <source>No shifts yet</source>
            <translation>Смен пока нет</translation>
        </message>
        <message>
            <source>Every shift that you play is kept here. An instructor can also merge trainees' history files.</source>
            <translation>Здесь хранится каждая ваша смена. Преподаватель может также добавить файлы истории обучаемых.</translation>
        </message>
        <message numerus="yes">
            <source>Score %n shift(s)</source>
            <translation>
                <numerusform>Оценить %n смену</numerusform>
                <numerusform>Оценить %n смены</numerusform>
                <numerusform>Оценить %n смен</numerusform>
            </translation>
        </message>
        <message>
            <source>Merge history files</source>
            <translation>Объединить файлы истории</translation>
        </message>
        <message>
            <source>New shifts are now recorded in %1</source>
            <translation>Теперь новые смены записываются в %1</translation>
        </message>
        <message numerus="yes">
            <source>No score for %n shift(s): the replay differs from what was recorded.</source>
            <translation>
                <numerusform>Нет оценки у %n смены: повтор расходится с записью.</numerusform>
                <numerusform>Нет оценки у %n смен: повтор расходится с записью.</numerusform>
                <numerusform>Нет оценки у %n смен: повтор расходится с записью.</numerusform>
            </translation>
        </message>
        <message>
            <source>The history is sound.</source>
            <translation>История не повреждена.</translation>
        </message>
        <message>
            <source>Delete shift</source>
            <translation>Удаление смены</translation>
        </message>
        <message>
            <source>Delete shift %1 for good?</source>
            <translation>Удалить смену %1 безвозвратно?</translation>
        </message>
        <message>
            <source>Delete</source>
            <translation>Удалить</translation>
        </message>
        <message>
            <source>A branch is a shift that was rewound and played on from there.</source>
            <translation>Ветка — это смена, в которой вернулись к одному из решений и продолжили оттуда.</translation>
        </message>
        <message>
            <source>Finished shifts of any kind.</source>
            <translation>Все завершённые смены, в любом режиме.</translation>
        </message>
        <message>
            <source>Each lesson counts once, however often it was passed.</source>
            <translation>Каждый урок учитывается один раз, сколько бы раз он ни был пройден.</translation>
        </message>
        <message>
            <source>Every exam that was started, finished or not.</source>
            <translation>Все начатые экзамены, завершённые или нет.</translation>
        </message>
        <message>
            <source>Trains worked by hand at the retarder desk.</source>
            <translation>Составы, распущенные вручную за горочным пультом.</translation>
        </message>
        <message>
            <source>It still counts as the same attempt.</source>
            <translation>Это считается той же попыткой.</translation>
        </message>
        <message>
            <source>Nothing here has these words.</source>
            <translation>Записей с такими словами нет.</translation>
        </message>
        <message>
            <source>Every run that you finish at the retarder desk is kept here.</source>
            <translation>Здесь хранится каждый сеанс, который вы завершили за горочным пультом.</translation>
        </message>
        <message>
            <source>Search</source>
            <translation>Поиск</translation>
        </message>
        <message>
            <source>Delete…</source>
            <translation>Удалить…</translation>
        </message>
        <message>
            <source>Shift report…</source>
            <translation>Отчёт о смене…</translation>
        </message>
        <message>
            <source>The score, the decisions that cost money, replay and rewind</source>
            <translation>Оценка, убыточные решения, повтор и возврат</translation>
        </message>
        <message>
            <source>Everybody</source>
            <translation>Все</translation>
        </message>
        <message>
            <source>An exam cannot be deleted.</source>
            <translation>Экзамен нельзя удалить.</translation>
        </message>
        <message>
            <source>Removes the shift for good. Its branches stay.</source>
            <translation>Удаляет смену безвозвратно. Её ветки остаются.</translation>
        </message>
        <message>
            <source>This shift is being played now.</source>
            <translation>Эта смена сейчас идёт.</translation>
        </message>
        <message>
            <source>This shift went on in a branch, which is listed on its own.</source>
            <translation>Эта смена продолжена в ветке, которая есть в списке отдельно.</translation>
        </message>
        <message>
            <source>Go on with an unfinished shift from its last decision</source>
            <translation>Продолжить незавершённую смену с последнего решения</translation>
        </message>
        <message>
            <source>Traffic like %1</source>
            <translation>Поток по образцу %1</translation>
        </message>
        <message>
            <source>What the column “%1” holds</source>
            <translation>Содержимое столбца «%1»</translation>
        </message>
        <message>
            <source>New destinations</source>
            <translation>Новые назначения</translation>
        </message>
        <message>
            <source>Keep them in the station</source>
            <translation>Сохранить в станции</translation>
        </message>
        <message>
            <source>The formation plan lacks these destinations, so each got the track with the least traffic. Choose another where that is wrong.</source>
            <translation>Этих назначений нет в плане формирования, поэтому каждому отведён наименее загруженный путь. Где это не подходит, выберите другой.</translation>
        </message>
        <message>
            <source>Adds them to the station's formation plan, so that later files find the same tracks.</source>
            <translation>Добавляет их в план формирования станции, чтобы в следующих файлах у них были те же пути.</translation>
        </message>
        <message>
            <source>Track for %1</source>
            <translation>Путь для назначения %1</translation>
        </message>
        <message>
            <source>Intervals between arrivals</source>
            <translation>Интервалы прибытия</translation>
        </message>
        <message>
            <source>Interval, min</source>
            <translation>Интервал, мин</translation>
        </message>
        <message>
            <source>Choose a period with at least two trains.</source>
            <translation>Выберите период хотя бы с двумя поездами.</translation>
        </message>
        <message>
            <source>Recorded</source>
            <translation>Факт</translation>
        </message>
        <message>
            <source>Erlang, K = %1</source>
            <translation>Эрланг, K = %1</translation>
        </message>
        <message>
            <source>Mean interval</source>
            <translation>Средний интервал</translation>
        </message>
        <message>
            <source>The mean time from one arrival to the next.</source>
            <translation>Среднее время от одного прибытия до следующего.</translation>
        </message>
        <message>
            <source>A cut is a group of wagons that roll together to one track.</source>
            <translation>Отцеп — группа вагонов, которые вместе скатываются на один путь.</translation>
        </message>
        <message>
            <source>Pearson's χ² test. With p under 0.05, chance alone would seldom give so poor a fit.</source>
            <translation>Критерий χ² Пирсона. При p меньше 0,05 такое расхождение вряд ли случайно.</translation>
        </message>
        <message>
            <source>%1 χ² = %2, degrees of freedom: %3, p = %4.</source>
            <translation>%1 χ² = %2, степеней свободы: %3, p = %4.</translation>
        </message>
        <message>
            <source>%1 in a train</source>
            <translation>%1 в составе</translation>
        </message>
        <message>
            <source>not in the file</source>
            <translation>нет в файле</translation>
        </message>
        <message>
            <source>%1 trains/h</source>
            <translation>%1 поезда/ч</translation>
        </message>
        <message>
            <source>variation %1</source>
            <translation>вариация %1</translation>
        </message>
        <message numerus="yes">
            <source>%n no-hump wagon(s)</source>
            <translation>
                <numerusform>%n запрещённый к спуску</numerusform>
                <numerusform>%n запрещённых к спуску</numerusform>
                <numerusform>%n запрещённых к спуску</numerusform>
            </translation>
        </message>
        <message>
            <source>Import traffic</source>
            <translation>Импорт поездопотока</translation>
        </message>
        <message>
            <source>Go on without the trains that have faults</source>
            <translation>Продолжить без поездов с ошибками</translation>
        </message>
        <message>
            <source>Drop a traffic file here</source>
            <translation>Перетащите сюда файл поездопотока</translation>
        </message>
        <message>
            <source>A table (XLSX, XLS, ODS, CSV) with a row per wagon: train, arrival, type, gross mass, and track or destination. A list of arrival times will also do, and so will consist telegrams.</source>
            <translation>Таблица (XLSX, XLS, ODS, CSV) со строкой на вагон: поезд, прибытие, род вагона, масса брутто и путь или назначение. Подойдут также список моментов прибытия и телеграммы ТГНЛ.</translation>
        </message>
        <message>
            <source>Open a file…</source>
            <translation>Открыть файл…</translation>
        </message>
        <message>
            <source>Try a sample</source>
            <translation>Открыть пример</translation>
        </message>
        <message>
            <source>The scenario gives the hump, the tracks, the formation plan, the weather and the rates.</source>
            <translation>Сценарий задаёт горку, пути, план формирования, погоду и ставки.</translation>
        </message>
        <message>
            <source>The station in use</source>
            <translation>Текущая станция</translation>
        </message>
        <message>
            <source>From a scenario file…</source>
            <translation>Из файла сценария…</translation>
        </message>
        <message>
            <source>Read again</source>
            <translation>Перечитать</translation>
        </message>
        <message>
            <source>After you have mended the file (F5).</source>
            <translation>После исправления файла (F5).</translation>
        </message>
        <message>
            <source>Flow</source>
            <translation>Поток</translation>
        </message>
        <message>
            <source>Recorded speeds</source>
            <translation>Фактические скорости</translation>
        </message>
        <message>
            <source>Save as a scenario</source>
            <translation>Сохранить как сценарий</translation>
        </message>
        <message>
            <source>With these trains…</source>
            <translation>С этими поездами…</translation>
        </message>
        <message>
            <source>With traffic like this…</source>
            <translation>С похожим потоком…</translation>
        </message>
        <message>
            <source>Keep the period as a file that opens as a shift, or can be given to a class.</source>
            <translation>Сохранить период в файл, который открывается как смена и который можно раздать группе.</translation>
        </message>
        <message>
            <source>Generate traffic like this</source>
            <translation>Создать похожий поток</translation>
        </message>
        <message>
            <source>Start a shift with new trains of the same rate, evenness and make-up.</source>
            <translation>Начать смену с новыми поездами при той же интенсивности, равномерности и структуре потока.</translation>
        </message>
        <message>
            <source>Train on this traffic</source>
            <translation>Работать с этим потоком</translation>
        </message>
        <message>
            <source>Start a shift in which the trains of the period arrive as recorded.</source>
            <translation>Начать смену, в которой поезда этого периода прибывают как в записи.</translation>
        </message>
        <message>
            <source>Tables and telegrams (*.xlsx *.xls *.ods *.csv *.tsv *.txt *.htm *.html *.xml);;All files (*)</source>
            <translation>Таблицы и телеграммы (*.xlsx *.xls *.ods *.csv *.tsv *.txt *.htm *.html *.xml);;Все файлы (*)</translation>
        </message>
        <message>
            <source>Reading the file…</source>
            <translation>Чтение файла…</translation>
        </message>
        <message>
            <source>Own station</source>
            <translation>Своя станция</translation>
        </message>
        <message>
            <source>Station: the working yard</source>
            <translation>Станция: действующая</translation>
        </message>
        <message>
            <source>Station: %1</source>
            <translation>Станция: %1</translation>
        </message>
        <message>
            <source>New destinations: %1</source>
            <translation>Новых назначений: %1</translation>
        </message>
        <message>
            <source>Trains read: %1. Faults: %2. Warnings: %3.</source>
            <translation>Прочитано поездов: %1. Ошибок: %2. Предупреждений: %3.</translation>
        </message>
        <message>
            <source>%1 Correct the choices below, or mend the file and read it again.</source>
            <translation>%1 Измените настройки ниже или исправьте файл и перечитайте его.</translation>
        </message>
        <message>
            <source>No train arrives in this period.</source>
            <translation>В этот период поезда не прибывают.</translation>
        </message>
        <message>
            <source>Preparing the shift…</source>
            <translation>Подготовка смены…</translation>
        </message>
        <message>
            <source>Saving…</source>
            <translation>Сохранение…</translation>
        </message>
        <message>
            <source>Period</source>
            <translation>Период</translation>
        </message>
        <message>
            <source>Start of the period</source>
            <translation>Начало периода</translation>
        </message>
        <message>
            <source>End of the period</source>
            <translation>Конец периода</translation>
        </message>
        <message>
            <source>Whole file</source>
            <translation>Весь файл</translation>
        </message>
        <message>
            <source>Own period</source>
            <translation>Свой период</translation>
        </message>
        <message>
            <source>%1 h</source>
            <translation>%1 ч</translation>
        </message>
        <message>
            <source>The statistics and the buttons take only the trains that arrive in this period.</source>
            <translation>Статистика и кнопки учитывают только поезда, прибывающие в этот период.</translation>
        </message>
        <message>
            <source>Encoding</source>
            <translation>Кодировка</translation>
        </message>
        <message>
            <source>Sheet</source>
            <translation>Лист</translation>
        </message>
        <message>
            <source>Dates</source>
            <translation>Даты</translation>
        </message>
        <message>
            <source>Forget corrections</source>
            <translation>Забыть исправления</translation>
        </message>
        <message>
            <source>Preview</source>
            <translation>Просмотр</translation>
        </message>
        <message>
            <source>If the letters below look wrong, try another encoding.</source>
            <translation>Если буквы ниже искажены, выберите другую кодировку.</translation>
        </message>
        <message>
            <source>Day first</source>
            <translation>Сначала день</translation>
        </message>
        <message>
            <source>Month first</source>
            <translation>Сначала месяц</translation>
        </message>
        <message>
            <source>Choose…</source>
            <translation>Выбрать…</translation>
        </message>
        <message>
            <source>Read this file, and others with the same header, without your corrections.</source>
            <translation>Читать этот файл и другие с такой же шапкой без ваших исправлений.</translation>
        </message>
        <message>
            <source>Read with your corrections to an earlier file with this header.</source>
            <translation>Прочитано с вашими исправлениями к прежнему файлу с такой шапкой.</translation>
        </message>
        <message>
            <source>Consist telegrams</source>
            <translation>Телеграммы ТГНЛ</translation>
        </message>
        <message>
            <source>Under each heading, check what the column holds.</source>
            <translation>Под каждым заголовком проверьте, что содержит столбец.</translation>
        </message>
        <message>
            <source>Fault</source>
            <translation>Ошибка</translation>
        </message>
        <message>
            <source>A fault keeps its train out. With a warning the train is taken as it was read.</source>
            <translation>Поезд с ошибкой не берётся. Поезд с предупреждением берётся таким, как он прочитан.</translation>
        </message>
        <message>
            <source>Kind</source>
            <translation>Вид</translation>
        </message>
        <message>
            <source>Row</source>
            <translation>Строка</translation>
        </message>
        <message>
            <source>Problem</source>
            <translation>Проблема</translation>
        </message>
        <message>
            <source>Faults and warnings</source>
            <translation>Ошибки и предупреждения</translation>
        </message>
        <message>
            <source>When the train is ready and the hump is free, as the period is played.</source>
            <translation>Когда при моделировании состав готов, а горка свободна.</translation>
        </message>
        <message>
            <source>The speed in the file. The hump is that of the threshold rule.</source>
            <translation>Скорость из файла. Горку выбирает пороговое правило.</translation>
        </message>
        <message>
            <source>What the advisor would have chosen at that moment.</source>
            <translation>Что выбрал бы советчик в тот момент.</translation>
        </message>
        <message>
            <source>How much more the recorded choice is expected to cost.</source>
            <translation>Насколько дороже ожидается фактический выбор.</translation>
        </message>
        <message>
            <source>Cost at the recorded speeds</source>
            <translation>Затраты при фактических скоростях</translation>
        </message>
        <message>
            <source>Compare with the advisor</source>
            <translation>Сравнить с советчиком</translation>
        </message>
        <message>
            <source>The advisor is working the same trains…</source>
            <translation>Советчик работает с теми же поездами…</translation>
        </message>
        <message>
            <source>The share of the money at stake that the recorded speeds secured. A violation caps it.</source>
            <translation>Доля зависевших от решений денег, которую сберегли фактические скорости. Нарушение ограничивает оценку.</translation>
        </message>
        <message numerus="yes">
            <source>Speeds are recorded for %n train(s)</source>
            <translation>
                <numerusform>Скорость записана для %n состава</numerusform>
                <numerusform>Скорости записаны для %n составов</numerusform>
                <numerusform>Скорости записаны для %n составов</numerusform>
            </translation>
        </message>
        <message>
            <source>The period is played twice: at those speeds, and by the advisor. Start with one shift; a long period takes long.</source>
            <translation>Период моделируется дважды: с этими скоростями и с советчиком. Начните с одной смены: длинный период считается долго.</translation>
        </message>
        <message>
            <source>No speeds are recorded</source>
            <translation>Скорости не записаны</translation>
        </message>
        <message>
            <source>Add a column named speed_mps to see how the speeds that were really used compare with the advisor's.</source>
            <translation>Добавьте столбец speed_mps, чтобы сравнить фактические скорости с выбором советчика.</translation>
        </message>
        <message>
            <source>%1 of 100</source>
            <translation>%1 из 100</translation>
        </message>
        <message>
            <source>The traffic file is still being read.</source>
            <translation>Файл поездопотока ещё читается.</translation>
        </message>
        <message>
            <source>Your earlier corrections for a file with this header are used.</source>
            <translation>Применены ваши прежние исправления для файла с такой шапкой.</translation>
        </message>
        <message>
            <source>Speed over distance</source>
            <translation>Кривые скорости</translation>
        </message>
        <message>
            <source>Time over distance</source>
            <translation>Кривые времени</translation>
        </message>
        <message>
            <source>Energy height</source>
            <translation>Энергетическая высота</translation>
        </message>
        <message>
            <source>Above the design point, m</source>
            <translation>Над расчётной точкой, м</translation>
        </message>
        <message>
            <source>Coupling limit</source>
            <translation>Предел соударения</translation>
        </message>
        <message>
            <source>%1 (cuts: %2 of %3)</source>
            <translation>%1 (отцепов: %2 из %3)</translation>
        </message>
        <message>
            <source>Train speed</source>
            <translation>Скорость состава</translation>
        </message>
        <message>
            <source>Set speed</source>
            <translation>Заданная скорость</translation>
        </message>
        <message>
            <source>Controller notch; −1 is braking</source>
            <translation>Позиция контроллера; −1 — торможение</translation>
        </message>
        <message>
            <source>Notch</source>
            <translation>Позиция</translation>
        </message>
        <message>
            <source>At a constant speed there is no driver. Choose a locomotive.</source>
            <translation>При постоянной скорости машиниста нет. Выберите локомотив.</translation>
        </message>
        <message>
            <source>Intervals on dividing switches</source>
            <translation>Интервалы на разделительных стрелках</translation>
        </message>
        <message>
            <source>Interval to the cut ahead, s</source>
            <translation>Интервал до предыдущего отцепа, с</translation>
        </message>
        <message>
            <source>No two cuts of this train part at a switch.</source>
            <translation>Отцепы этого состава не разделяются ни на одной стрелке.</translation>
        </message>
        <message>
            <source>Coupling speeds</source>
            <translation>Скорости соударения</translation>
        </message>
        <message>
            <source>Coupling speed, m/s</source>
            <translation>Скорость соударения, м/с</translation>
        </message>
        <message>
            <source>No cut of this train reaches standing wagons.</source>
            <translation>Ни один отцеп этого состава не доходит до стоящих вагонов.</translation>
        </message>
        <message>
            <source>Back to the low hump</source>
            <translation>Вернуть пониженную горку</translation>
        </message>
        <message>
            <source>Back to the scenario's method</source>
            <translation>Вернуть метод сценария</translation>
        </message>
        <message>
            <source>The Hump lab holds a train that is not saved: %1. Save it?</source>
            <translation>В лаборатории есть несохранённый состав: %1. Сохранить его?</translation>
        </message>
        <message>
            <source>Your design stands in for the low hump.</source>
            <translation>Ваш проект заменяет пониженную горку.</translation>
        </message>
        <message>
            <source>Fuel is reckoned with the fitted coefficient, %1 kg per tf·km.</source>
            <translation>Топливо рассчитано с подобранным коэффициентом %1 кг на тс·км.</translation>
        </message>
        <message>
            <source>Your design</source>
            <translation>Ваш проект</translation>
        </message>
        <message>
            <source>The locomotive cannot start this train alone. The figures include a second one's help.</source>
            <translation>Локомотив не может один тронуть этот состав с места. Показатели учитывают помощь второго.</translation>
        </message>
        <message numerus="yes">
            <source>From %n more breakup(s) of this train, each with new errors of the retarders.</source>
            <translation>
                <numerusform>По %n дополнительному роспуску этого состава, каждый раз с новыми погрешностями замедлителей.</numerusform>
                <numerusform>По %n дополнительным роспускам этого состава, каждый раз с новыми погрешностями замедлителей.</numerusform>
                <numerusform>По %n дополнительным роспускам этого состава, каждый раз с новыми погрешностями замедлителей.</numerusform>
            </translation>
        </message>
        <message>
            <source>From the start of the push until the hump is free.</source>
            <translation>От начала надвига до освобождения горки.</translation>
        </message>
        <message>
            <source>By the method that the scenario chooses.</source>
            <translation>По методу, выбранному в сценарии.</translation>
        </message>
        <message>
            <source>For the compressed air of the retarders.</source>
            <translation>На сжатый воздух для замедлителей.</translation>
        </message>
        <message>
            <source>A cut that stops short of the standing wagons leaves a gap.</source>
            <translation>Отцеп, не докатившийся до стоящих вагонов, оставляет окно.</translation>
        </message>
        <message>
            <source>Risk per cut, UAH</source>
            <translation>Риск на отцеп, грн</translation>
        </message>
        <message>
            <source>Cost of this run, %1</source>
            <translation>Затраты на этот роспуск, %1</translation>
        </message>
        <message>
            <source>This breakup's own cost, without the waiting of other trains.</source>
            <translation>Затраты на сам роспуск, без простоя других составов.</translation>
        </message>
        <message>
            <source>Mean cost of many runs, %1</source>
            <translation>Средние затраты на роспуск, %1</translation>
        </message>
        <message>
            <source>Items of the cost, %1</source>
            <translation>Статьи затрат, %1</translation>
        </message>
        <message>
            <source>The force of the locomotive in tonnes, times the distance that it pushes.</source>
            <translation>Сила тяги локомотива в тоннах, умноженная на путь надвига.</translation>
        </message>
        <message>
            <source>Quality of the work</source>
            <translation>Качество работы</translation>
        </message>
        <message>
            <source>The time between two cuts on the switch that parts them.</source>
            <translation>Время между двумя отцепами на разделяющей их стрелке.</translation>
        </message>
        <message>
            <source>It is between cuts</source>
            <translation>Между отцепами</translation>
        </message>
        <message>
            <source>A cut ran into the one ahead on the way down.</source>
            <translation>Отцеп нагнал предыдущий при скатывании.</translation>
        </message>
        <message>
            <source>A cut met the standing wagons faster than the coupling limit.</source>
            <translation>Отцеп подошёл к стоящим вагонам быстрее, чем допускается при соударении.</translation>
        </message>
        <message>
            <source>Chance of a misroute, %</source>
            <translation>Вероятность неразделения, %</translation>
        </message>
        <message>
            <source>Chance of a catch-up, %</source>
            <translation>Вероятность нагона, %</translation>
        </message>
        <message>
            <source>Chance of an overspeed, %</source>
            <translation>Вероятность превышения, %</translation>
        </message>
        <message>
            <source>Neither hump is safe here: both misroute cuts in most runs, so cost does not decide. Cuts with an incident: %1 and %2 a train.</source>
            <translation>Ни одна горка здесь не безопасна: на обеих в большинстве роспусков есть неразделения, поэтому затраты не решают. Отцепов с инцидентом: %1 и %2 на состав.</translation>
        </message>
        <message>
            <source>%1 is cheaper by %2 ± %3 a train.</source>
            <translation>%1: дешевле на %2 ± %3 на состав.</translation>
        </message>
        <message>
            <source>No clear difference in cost: %1 ± %2 a train.</source>
            <translation>Явной разницы в затратах нет: %1 ± %2 на состав.</translation>
        </message>
        <message>
            <source>It cost less in %1 of %2 runs.</source>
            <translation>Так было в %1 из %2 роспусков.</translation>
        </message>
        <message>
            <source>%1 cost less in %2 of %3 runs.</source>
            <translation>%1: дешевле в %2 из %3 роспусков.</translation>
        </message>
        <message>
            <source>From run to run the difference varies by about %1.</source>
            <translation>От роспуска к роспуску разница колеблется примерно на %1.</translation>
        </message>
        <message>
            <source>Cuts that stall on the way: %1 and %2 a train.</source>
            <translation>Отцепов, застревающих на маршруте: %1 и %2 на состав.</translation>
        </message>
        <message>
            <source>Differences</source>
            <comment>between two humps</comment>
            <translation>Разница</translation>
        </message>
        <message>
            <source>Change</source>
            <translation>Изменение</translation>
        </message>
        <message>
            <source>The second column less the first.</source>
            <translation>Второй столбец минус первый.</translation>
        </message>
        <message>
            <source>A model agrees with the measurements when p is 0.05 or more.</source>
            <translation>Модель согласуется с измерениями, если p не меньше 0,05.</translation>
        </message>
        <message>
            <source>Root mean square.</source>
            <translation>Среднеквадратическое значение.</translation>
        </message>
        <message>
            <source>The sum of the ranks of the trains that burnt more than the model gives.</source>
            <translation>Сумма рангов составов, у которых расход больше модельного.</translation>
        </message>
        <message>
            <source>How often chance alone would give so one-sided a result.</source>
            <translation>Как часто столь односторонний результат возникал бы случайно.</translation>
        </message>
        <message>
            <source>Measured</source>
            <translation>Измерено</translation>
        </message>
        <message>
            <source>Measured trains</source>
            <translation>Замеры по составам</translation>
        </message>
        <message>
            <source>%1, kg</source>
            <translation>%1, кг</translation>
        </message>
        <message>
            <source>Fuel against work</source>
            <translation>Зависимость расхода от работы</translation>
        </message>
        <message>
            <source>Add a work_tkm column to fit the coefficient.</source>
            <translation>Для подбора коэффициента добавьте столбец work_tkm.</translation>
        </message>
        <message>
            <source>Fitted</source>
            <translation>Подбор</translation>
        </message>
        <message>
            <source>Use it in the lab</source>
            <translation>Применить в лаборатории</translation>
        </message>
        <message>
            <source>Reading the measurements</source>
            <translation>Чтение измерений</translation>
        </message>
        <message>
            <source>Reckons fuel on the first two tabs with this coefficient.</source>
            <translation>Считать топливо на первых двух вкладках с этим коэффициентом.</translation>
        </message>
        <message>
            <source>All measured fuel over all tractive work; ± is the 95 % interval.</source>
            <translation>Всё измеренное топливо, делённое на всю работу тяги; ± — 95-процентный интервал.</translation>
        </message>
        <message>
            <source>Open measurements…</source>
            <translation>Открыть замеры…</translation>
        </message>
        <message>
            <source>Show the published trains</source>
            <translation>Опубликованные замеры</translation>
        </message>
        <message>
            <source>Open measurements</source>
            <translation>Открыть замеры</translation>
        </message>
        <message>
            <source>Tables (*.csv *.tsv *.txt *.xlsx *.xls)</source>
            <translation>Таблицы (*.csv *.tsv *.txt *.xlsx *.xls)</translation>
        </message>
        <message>
            <source>Find a trainee or a scenario</source>
            <translation>Найти обучаемого или сценарий</translation>
        </message>
        <message>
            <source>Started</source>
            <translation>Начало</translation>
        </message>
        <message>
            <source>Take the train</source>
            <translation>Взять состав</translation>
        </message>
        <message>
            <source>A train from a past shift</source>
            <translation>Состав из прошлой смены</translation>
        </message>
        <message>
            <source>The trains of that shift</source>
            <translation>Поезда этой смены</translation>
        </message>
        <message>
            <source>Replaying the shift</source>
            <translation>Повтор смены</translation>
        </message>
        <message>
            <source>No train has been broken up yet. Play a shift, and its trains will be here.</source>
            <translation>Расформированных составов пока нет. Проведите смену, и её составы появятся здесь.</translation>
        </message>
        <message>
            <source>No shift has such a trainee or scenario.</source>
            <translation>Нет смены с таким обучаемым или сценарием.</translation>
        </message>
        <message>
            <source>v, m/s</source>
            <translation>v, м/с</translation>
        </message>
        <message>
            <source>main</source>
            <comment>which hump</comment>
            <translation>основная</translation>
        </message>
        <message>
            <source>low</source>
            <comment>which hump</comment>
            <translation>пониженная</translation>
        </message>
        <message>
            <source>In winter</source>
            <translation>Зимой</translation>
        </message>
        <message>
            <source>%1, thesis</source>
            <translation>%1, диссертация</translation>
        </message>
        <message>
            <source>σ is the standard deviation.</source>
            <translation>σ — среднее квадратическое отклонение.</translation>
        </message>
        <message>
            <source>Too short to throw the switch.</source>
            <translation>Слишком мал для перевода стрелки.</translation>
        </message>
        <message>
            <source>Fuel per train, kg</source>
            <translation>Топливо на состав, кг</translation>
        </message>
        <message>
            <source>Thesis: %1</source>
            <translation>В диссертации: %1</translation>
        </message>
        <message>
            <source>Fuel saved on the low hump</source>
            <translation>Экономия топлива на пониженной горке</translation>
        </message>
        <message>
            <source>More gaps from the low hump</source>
            <translation>Прирост окон на пониженной горке</translation>
        </message>
        <message>
            <source>Breaks up trains like the sample over both humps, at three speeds, in winter and in summer, and sets the results beside those of the thesis. It runs on the published yard, as the thesis did, unless you choose that of the first tab.</source>
            <translation>Распускает составы, подобные образцу, с обеих горок, на трёх скоростях, зимой и летом, и сопоставляет результаты с диссертацией. Как и в диссертации, станция — опубликованная, если не выбрать станцию с первой вкладки.</translation>
        </message>
        <message>
            <source>Run the study</source>
            <translation>Рассчитать</translation>
        </message>
        <message>
            <source>Assumed: the thesis does not give it.</source>
            <translation>Допущение: в диссертации не указано.</translation>
        </message>
        <message>
            <source>As on the first tab</source>
            <translation>Как на первой вкладке</translation>
        </message>
        <message>
            <source>With its recorded trains</source>
            <translation>С её фактическими поездами</translation>
        </message>
        <message>
            <source>Head wind</source>
            <translation>Встречный ветер</translation>
        </message>
        <message>
            <source>The study compares two humps, and this yard has one.</source>
            <translation>Исследование сравнивает две горки, а на этой станции одна.</translation>
        </message>
        <message>
            <source>There are no recorded trains.</source>
            <translation>Фактических поездов нет.</translation>
        </message>
        <message>
            <source>On the first tab, choose “Recorded train” and open a traffic file.</source>
            <translation>На первой вкладке выберите «Фактический поезд» и откройте файл поездопотока.</translation>
        </message>
        <message numerus="yes">
            <source>%n train(s). Winter: %1. Summer: %2. Exit-speed error: %3.</source>
            <translation>
                <numerusform>%n состав. Зима: %1. Лето: %2. Ошибка скорости выхода: %3.</numerusform>
                <numerusform>%n состава. Зима: %1. Лето: %2. Ошибка скорости выхода: %3.</numerusform>
                <numerusform>%n составов. Зима: %1. Лето: %2. Ошибка скорости выхода: %3.</numerusform>
            </translation>
        </message>
        <message>
            <source>What happened</source>
            <translation>Что произошло</translation>
        </message>
        <message>
            <source>Choose one to see that moment on the humps.</source>
            <translation>Выберите строку, чтобы увидеть этот момент на горках.</translation>
        </message>
        <message>
            <source>Nothing went wrong on either hump.</source>
            <translation>На обеих горках обошлось без инцидентов.</translation>
        </message>
        <message>
            <source>Nothing went wrong.</source>
            <translation>Всё прошло без инцидентов.</translation>
        </message>
        <message>
            <source>Hump lab</source>
            <translation>Лаборатория</translation>
        </message>
        <message>
            <source>Two humps</source>
            <translation>Две горки</translation>
        </message>
        <message>
            <source>Hump design</source>
            <translation>Проект горки</translation>
        </message>
        <message>
            <source>One breakup</source>
            <translation>Один роспуск</translation>
        </message>
        <message>
            <source>The cut is fenced with skates.</source>
            <translation>Отцеп ограждается башмаками.</translation>
        </message>
        <message>
            <source>The cut carries its own cover wagons.</source>
            <translation>В отцепе есть свои вагоны прикрытия.</translation>
        </message>
        <message>
            <source>The cut completes a train.</source>
            <translation>Отцеп завершает накопление состава.</translation>
        </message>
        <message>
            <source>The old skates are lifted.</source>
            <translation>Прежние башмаки снимаются.</translation>
        </message>
        <message>
            <source>The breakup stands for</source>
            <translation>Перерыв в роспуске</translation>
        </message>
        <message>
            <source>A no-hump wagon may not roll, so the breakup stops while the locomotive places it.</source>
            <translation>Если вагон запрещено спускать с горки, роспуск стоит, пока локомотив ставит его на путь.</translation>
        </message>
        <message>
            <source>Skates are laid on the rails to guard no-hump wagons from later cuts.</source>
            <translation>Башмаки укладывают на рельсы, чтобы защитить запрещённые к спуску вагоны от следующих отцепов.</translation>
        </message>
        <message>
            <source>The cut and its track</source>
            <translation>Отцеп и его путь</translation>
        </message>
        <message>
            <source>Wagons still in the train, with the cut</source>
            <translation>Осталось вагонов, включая отцеп</translation>
        </message>
        <message>
            <source>Wagons in the cut</source>
            <translation>Вагонов в отцепе</translation>
        </message>
        <message>
            <source>Type</source>
            <translation>Род</translation>
        </message>
        <message>
            <source>Of them, behind the last no-hump wagon</source>
            <translation>Из них за последним запрещённым к спуску</translation>
        </message>
        <message>
            <source>Enough ordinary wagons behind it cover it, and then no skates are needed.</source>
            <translation>Если за ним достаточно обычных вагонов, они служат прикрытием, и башмаки не нужны.</translation>
        </message>
        <message>
            <source>To the end of the park retarders, m</source>
            <translation>До конца парковых замедлителей, м</translation>
        </message>
        <message>
            <source>From the head of the train, where the breakup stops.</source>
            <translation>От головы состава в месте остановки роспуска.</translation>
        </message>
        <message>
            <source>From there to the wagons or far skates, m</source>
            <translation>Оттуда до вагонов или дальних башмаков, м</translation>
        </message>
        <message>
            <source>Wagons in each standing group</source>
            <translation>Вагонов в каждой стоящей группе</translation>
        </message>
        <message>
            <source>From the hump, with spaces between. Leave it blank for an empty track.</source>
            <translation>Считая от горки, через пробел. Для свободного пути не заполняйте.</translation>
        </message>
        <message>
            <source>The gap beyond each group, m</source>
            <translation>Окно за каждой группой, м</translation>
        </message>
        <message>
            <source>In the same order. Leave it blank for no gaps.</source>
            <translation>В том же порядке. Если окон нет, не заполняйте.</translation>
        </message>
        <message>
            <source>Later cuts for the same track, m</source>
            <translation>Следующие отцепы на тот же путь, м</translation>
        </message>
        <message>
            <source>Their length: room must be left for them.</source>
            <translation>Их длина: для них нужно оставить место.</translation>
        </message>
        <message>
            <source>Lacking to a finished train, m</source>
            <translation>Не хватает до полного состава, м</translation>
        </message>
        <message>
            <source>A cut that completes a train needs no skates: the track is closed.</source>
            <translation>Отцепу, который завершает накопление состава, башмаки не нужны: путь закрывают.</translation>
        </message>
        <message>
            <source>The track holds fenced wagons</source>
            <translation>На пути есть ограждённые вагоны</translation>
        </message>
        <message>
            <source>Their skates must be lifted first.</source>
            <translation>Сначала нужно снять их башмаки.</translation>
        </message>
        <message>
            <source>Gaps up to the fenced wagons, m</source>
            <translation>Окна до ограждённых вагонов, м</translation>
        </message>
        <message>
            <source>The operator's choices</source>
            <translation>Решения оператора</translation>
        </message>
        <message>
            <source>Stop short</source>
            <translation>Оставить ближе к горке</translation>
        </message>
        <message>
            <source>Close all gaps</source>
            <translation>Устранить все окна</translation>
        </message>
        <message>
            <source>Meeting point past the park retarders, m</source>
            <translation>Место встречи за парковыми замедлителями, м</translation>
        </message>
        <message>
            <source>Where the worker who lays the skates meets the cut.</source>
            <translation>Где отцеп встречает работник, укладывающий башмаки.</translation>
        </message>
        <message>
            <source>Pushing in, km/h</source>
            <translation>Осаживание, км/ч</translation>
        </message>
        <message>
            <source>Closing gaps, km/h</source>
            <translation>Устранение окон, км/ч</translation>
        </message>
        <message>
            <source>Drawing back for fencing, km/h</source>
            <translation>Оттягивание для ограждения, км/ч</translation>
        </message>
        <message>
            <source>Returning to the hump, km/h</source>
            <translation>Возвращение на горку, км/ч</translation>
        </message>
        <message>
            <source>Give the wagons of each group.</source>
            <translation>Укажите число вагонов каждой группы.</translation>
        </message>
        <message>
            <source>no skates are needed</source>
            <translation>башмаки не нужны</translation>
        </message>
        <message>
            <source>room for both skates</source>
            <translation>есть место для обоих башмаков</translation>
        </message>
        <message>
            <source>room for one skate</source>
            <translation>есть место для одного башмака</translation>
        </message>
        <message>
            <source>one skate, nearer than the norm</source>
            <translation>один башмак, ближе нормы</translation>
        </message>
        <message>
            <source>Below zero, the train moves back toward the hump.</source>
            <translation>Отрицательное значение — движение назад, к горке.</translation>
        </message>
        <message>
            <source>Locomotive</source>
            <translation>Локомотив</translation>
        </message>
        <message>
            <source>The way into the park and back</source>
            <translation>Заезд в парк и возвращение</translation>
        </message>
        <message>
            <source>Distance, m</source>
            <translation>Расстояние, м</translation>
        </message>
        <message>
            <source>%1: set</source>
            <translation>%1: заданная</translation>
        </message>
        <message>
            <source>%1: real</source>
            <translation>%1: фактическая</translation>
        </message>
        <message>
            <source>A cut was released faster than the signal's rules allow it.</source>
            <translation>Отцеп спущен быстрее, чем разрешает для него горочный сигнал.</translation>
        </message>
        <message>
            <source>Two cuts parted at a switch with less time between them than is safe.</source>
            <translation>Два отцепа разделились на стрелке с интервалом меньше безопасного.</translation>
        </message>
        <message>
            <source>The uncoupler was too late, and the train had to stop and draw back.</source>
            <translation>Расцепщик не успел, и состав пришлось остановить и оттянуть назад.</translation>
        </message>
        <message>
            <source>The switch could not be thrown in time, and the cut followed the one ahead.</source>
            <translation>Стрелка не успела перевестись, и отцеп ушёл за предыдущим.</translation>
        </message>
        <message>
            <source>Speed of each cut at the crest</source>
            <translation>Скорость каждого отцепа на вершине</translation>
        </message>
        <message>
            <source>Programme</source>
            <comment>of speeds, in the lab</comment>
            <translation>Программа</translation>
        </message>
        <message>
            <source>Steady</source>
            <comment>speed, in the lab</comment>
            <translation>Постоянная скорость</translation>
        </message>
        <message>
            <source>Means for one breakup</source>
            <translation>В среднем на один роспуск</translation>
        </message>
        <message>
            <source>Steady %1</source>
            <translation>Постоянная %1</translation>
        </message>
        <message>
            <source>The programme takes %1 less time than a steady %2.</source>
            <translation>Программа требует на %1 меньше времени, чем постоянная скорость %2.</translation>
        </message>
        <message>
            <source>The programme takes %1 more time than a steady %2.</source>
            <translation>Программа требует на %1 больше времени, чем постоянная скорость %2.</translation>
        </message>
        <message>
            <source>The programme takes as long as a steady %1.</source>
            <translation>Программа длится столько же, сколько роспуск с постоянной скоростью %1.</translation>
        </message>
        <message>
            <source>That speed breaks the signal's rules.</source>
            <translation>Такая скорость — нарушение.</translation>
        </message>
        <message>
            <source>Steady speed, m/s</source>
            <translation>Постоянная скорость, м/с</translation>
        </message>
        <message>
            <source>Mean for a train</source>
            <translation>В среднем на состав</translation>
        </message>
        <message>
            <source>Fastest that is as safe</source>
            <translation>Наибольшая столь же безопасная</translation>
        </message>
        <message>
            <source>As set at the left</source>
            <translation>Заданная слева</translation>
        </message>
        <message>
            <source>Steady speed</source>
            <translation>Постоянная скорость</translation>
        </message>
        <message>
            <source>Cut by cut</source>
            <translation>По отцепам</translation>
        </message>
        <message>
            <source>Safety against speed</source>
            <translation>Безопасность и скорость</translation>
        </message>
        <message>
            <source>Breaking the train up many times…</source>
            <translation>Многократный роспуск состава…</translation>
        </message>
        <message>
            <source>The programme is the one that the sorting list advises: each cut as fast as is safe. Choose the steady speed to set beside it.</source>
            <translation>Программа рекомендована по сортировочному листку: каждый отцеп идёт так быстро, как это безопасно. Выберите постоянную скорость для сравнения.</translation>
        </message>
        <message numerus="yes">
            <source>means of %n breakup(s)</source>
            <translation>
                <numerusform>среднее за %n роспуск</numerusform>
                <numerusform>среднее за %n роспуска</numerusform>
                <numerusform>среднее за %n роспусков</numerusform>
            </translation>
        </message>
        <message>
            <source>no signal here, so no violations</source>
            <translation>сигнала здесь нет, поэтому нет и нарушений</translation>
        </message>
        <message>
            <source>Time and energy</source>
            <translation>Время и энергия</translation>
        </message>
        <message>
            <source>Intervals and couplings</source>
            <translation>Интервалы и соударения</translation>
        </message>
        <message>
            <source>Run distances</source>
            <translation>Дальность пробега</translation>
        </message>
        <message>
            <source>Runs on the published humps, m</source>
            <translation>Пробеги на опубликованных горках, м</translation>
        </message>
        <message>
            <source>Wind, m/s</source>
            <translation>Ветер, м/с</translation>
        </message>
        <message>
            <source>Design runner</source>
            <translation>Расчётный бегун</translation>
        </message>
        <message>
            <source>In your conditions</source>
            <translation>В ваших условиях</translation>
        </message>
        <message>
            <source>Beside the thesis</source>
            <translation>Данные диссертации</translation>
        </message>
        <message>
            <source>Humps are designed by single wagons, from a light one that rolls badly to a heavy one that rolls well.</source>
            <translation>Горки проектируют по одиночным вагонам: от лёгкого с плохим ходом до тяжёлого с хорошим.</translation>
        </message>
        <message>
            <source>Unbraked run</source>
            <translation>Пробег без торможения</translation>
        </message>
        <message>
            <source>Run from the crest, m</source>
            <translation>Пробег от вершины, м</translation>
        </message>
        <message>
            <source>Released at %1; %2. No run goes past the end of the track.</source>
            <translation>Скорость роспуска %1; %2. Пробег ограничен концом пути.</translation>
        </message>
        <message>
            <source>Always on the published yard.</source>
            <translation>Всегда на опубликованной станции.</translation>
        </message>
        <message>
            <source>The poor runner at 1.2 m/s in winter. The thesis does not give the runner, the temperature or the wind angle: 22 t, w0 4.5, −10 °C and 30° were chosen to fit.</source>
            <translation>Плохой бегун при 1,2 м/с зимой. В диссертации не указаны ни бегун, ни температура, ни угол ветра: 22 т, w0 4,5, −10 °C и 30° подобраны под её результаты.</translation>
        </message>
        <message>
            <source>Runs from the crest, m</source>
            <translation>Пробег от вершины, м</translation>
        </message>
        <message>
            <source>Every wagon must reach it. It lies 50 m into the sorting track.</source>
            <translation>До неё должен докатиться каждый вагон. Она лежит в 50 м от начала сортировочного пути.</translation>
        </message>
        <message>
            <source>by weight</source>
            <translation>по массе</translation>
        </message>
        <message>
            <source>Wagons from the head</source>
            <translation>Вагоны с головы состава</translation>
        </message>
        <message>
            <source>Type into a cell, or press F2.</source>
            <translation>Введите значение в ячейку или нажмите F2.</translation>
        </message>
        <message>
            <source>Add a wagon like this one</source>
            <translation>Добавить такой же вагон</translation>
        </message>
        <message>
            <source>Remove the wagon</source>
            <translation>Удалить вагон</translation>
        </message>
        <message>
            <source>Move the wagon toward the head</source>
            <translation>Сдвинуть вагон к голове</translation>
        </message>
        <message>
            <source>Move the wagon toward the tail</source>
            <translation>Сдвинуть вагон к хвосту</translation>
        </message>
        <message>
            <source>Save the train…</source>
            <translation>Сохранить состав…</translation>
        </message>
        <message>
            <source>Save the train</source>
            <translation>Сохранить состав</translation>
        </message>
        <message>
            <source>Train files (*.txt)</source>
            <translation>Файлы составов (*.txt)</translation>
        </message>
        <message>
            <source>Gross, t</source>
            <translation>Брутто, т</translation>
        </message>
        <message>
            <source>w0, N/kN</source>
            <translation>w0, Н/кН</translation>
        </message>
        <message>
            <source>Aim point, m</source>
            <translation>Прицел, м</translation>
        </message>
        <message>
            <source>Plain bearings</source>
            <translation>Подш. скольжения</translation>
        </message>
        <message>
            <source>Own cut</source>
            <translation>Новый отцеп</translation>
        </message>
        <message>
            <source>A cut is one or more neighbouring wagons that roll together to one track.</source>
            <translation>Отцеп — один или несколько соседних вагонов, которые вместе скатываются на один путь.</translation>
        </message>
        <message>
            <source>On the working yard they raise a w0 that is drawn by weight.</source>
            <translation>На действующей станции они увеличивают w0, разыгранное по весу.</translation>
        </message>
        <message>
            <source>Its cut may be humped no faster than the yellow signal.</source>
            <translation>Его отцеп можно спускать не быстрее, чем по жёлтому сигналу.</translation>
        </message>
        <message>
            <source>Basic rolling resistance. Where it is not given, it is drawn by the wagon's weight.</source>
            <translation>Основное сопротивление движению. Если не задано, разыгрывается по массе вагона.</translation>
        </message>
        <message>
            <source>Where the standing wagons end, from the crest. The first cut for a track sets it.</source>
            <translation>Расстояние от вершины до стоящих вагонов. Его задаёт первый отцеп на этот путь.</translation>
        </message>
        <message>
            <source>It may not roll: the locomotive places it.</source>
            <translation>Запрещён к спуску с горки: его ставит локомотив.</translation>
        </message>
        <message>
            <source>Uncouple ahead of this wagon even if the one before it goes to the same track.</source>
            <translation>Расцепить перед этим вагоном, даже если предыдущий идёт на тот же путь.</translation>
        </message>
        <message>
            <source>Recorded train</source>
            <translation>Фактический поезд</translation>
        </message>
        <message>
            <source>Sample train</source>
            <translation>Состав-образец</translation>
        </message>
        <message>
            <source>Generated train</source>
            <translation>Случайный состав</translation>
        </message>
        <message>
            <source>The sample is the train of the thesis. A design runner is one of the single wagons by which humps are designed.</source>
            <translation>Образец — состав из диссертации. Расчётный бегун — один из одиночных вагонов, по которым проектируют горки.</translation>
        </message>
        <message>
            <source>Generate another train</source>
            <translation>Создать другой состав</translation>
        </message>
        <message>
            <source>Open a train file</source>
            <translation>Открыть файл состава</translation>
        </message>
        <message>
            <source>Edit the train</source>
            <translation>Изменить состав</translation>
        </message>
        <message>
            <source>%1, edited</source>
            <translation>%1, изменён</translation>
        </message>
        <message numerus="yes">
            <source>%n cut(s)</source>
            <translation>
                <numerusform>%n отцеп</numerusform>
                <numerusform>%n отцепа</numerusform>
                <numerusform>%n отцепов</numerusform>
            </translation>
        </message>
        <message>
            <source>Open a traffic file that lists wagons. Until then a generated train is shown.</source>
            <translation>Откройте файл поездопотока со списками вагонов. До тех пор показан случайный состав.</translation>
        </message>
        <message>
            <source>Constant</source>
            <translation>Идеальный</translation>
        </message>
        <message>
            <source>Retarders brake</source>
            <translation>Замедлители включены</translation>
        </message>
        <message>
            <source>Turn it off to see how far the cuts would roll by themselves.</source>
            <translation>Выключите, чтобы увидеть, как далеко отцепы укатятся сами.</translation>
        </message>
        <message>
            <source>Pushes at exactly the set speed, with no driver.</source>
            <translation>Надвигает точно с заданной скоростью, без машиниста.</translation>
        </message>
        <message>
            <source>Cuts in the charts</source>
            <translation>Отцепы на графиках</translation>
        </message>
        <message>
            <source>Which cuts the charts over distance show. Clicking a cut on a hump chooses it too.</source>
            <translation>Какие отцепы показывать на графиках по расстоянию. Отцеп можно выбрать и щелчком на горке.</translation>
        </message>
        <message>
            <source>± is the 95 % interval. The pictures and charts show just one run.</source>
            <translation>± — интервал 95 %. На рисунках и графиках — только один роспуск.</translation>
        </message>
        <message>
            <source>Comparing the humps over many runs…</source>
            <translation>Сравнение горок на многих роспусках…</translation>
        </message>
        <message>
            <source>All cuts</source>
            <translation>Все отцепы</translation>
        </message>
        <message>
            <source>%1 kg</source>
            <translation>%1 кг</translation>
        </message>
        <message>
            <source>Not tried yet</source>
            <translation>Попыток не было</translation>
        </message>
        <message>
            <source>%1, best score %2</source>
            <translation>%1, лучшая оценка %2</translation>
        </message>
        <message>
            <source>Lessons</source>
            <translation>Уроки</translation>
        </message>
        <message>
            <source>You decide, and may ask for advice.</source>
            <translation>Решаете вы; можно спросить совета.</translation>
        </message>
        <message>
            <source>No advice, no autopilot and no rewind.</source>
            <translation>Без советов, автопилота и возврата.</translation>
        </message>
        <message>
            <source>The autopilot plays and explains itself.</source>
            <translation>Автопилот работает и объясняет свои решения.</translation>
        </message>
        <message>
            <source>The file “%1” is already there.</source>
            <translation>Файл «%1» уже существует.</translation>
        </message>
        <message>
            <source>Choose another name or folder.</source>
            <translation>Выберите другое имя или папку.</translation>
        </message>
        <message>
            <source>Open a lesson file…</source>
            <translation>Открыть файл урока…</translation>
        </message>
        <message>
            <source>Guidance</source>
            <translation>Указания</translation>
        </message>
        <message>
            <source>The number that your instructor gave you. Each variant is the same task with other luck.</source>
            <translation>Номер, выданный преподавателем. Каждый вариант — то же задание с другими случайностями.</translation>
        </message>
        <message>
            <source>Edit a copy</source>
            <translation>Изменить копию</translation>
        </message>
        <message>
            <source>Start the lesson</source>
            <translation>Начать урок</translation>
        </message>
        <message>
            <source>passed: %1 of %2</source>
            <translation>пройдено: %1 из %2</translation>
        </message>
        <message>
            <source>Pages</source>
            <translation>Страницы</translation>
        </message>
        <message>
            <source>Based on the station</source>
            <translation>На основе станции</translation>
        </message>
        <message>
            <source>Disturbances</source>
            <translation>Сбои</translation>
        </message>
        <message>
            <source>Signal and safety</source>
            <translation>Сигнал и безопасность</translation>
        </message>
        <message>
            <source>Rule and costs</source>
            <translation>Правило и затраты</translation>
        </message>
        <message>
            <source>Other settings</source>
            <translation>Прочие параметры</translation>
        </message>
        <message>
            <source>The autopilot is playing</source>
            <translation>Работает автопилот</translation>
        </message>
        <message>
            <source>Each trainee gets a variant: the same task with other luck.</source>
            <translation>Каждый обучаемый получает вариант: то же задание с другими случайностями.</translation>
        </message>
        <message>
            <source>Try every variant</source>
            <translation>Проверить варианты</translation>
        </message>
        <message>
            <source>The autopilot plays each trainee's variant, to show whether the goals can be met.</source>
            <translation>Автопилот проходит вариант каждого обучаемого, чтобы показать, достижимы ли цели.</translation>
        </message>
        <message>
            <source>Save the variants…</source>
            <translation>Сохранить варианты…</translation>
        </message>
        <message>
            <source>Save the variants</source>
            <translation>Сохранить варианты</translation>
        </message>
        <message>
            <source>variant</source>
            <translation>вариант</translation>
        </message>
        <message>
            <source>Writes a numbered file for each trainee. Or give all of them one file, and each a variant number.</source>
            <translation>Записывает пронумерованный файл для каждого обучаемого. Можно также дать всем один файл, а каждому — номер варианта.</translation>
        </message>
        <message>
            <source>Open…</source>
            <translation>Открыть…</translation>
        </message>
        <message>
            <source>Save as…</source>
            <translation>Сохранить как…</translation>
        </message>
        <message>
            <source>The file then holds only what differs from the station, and follows it as it changes. Turn this off for a file that must open on another computer by itself.</source>
            <translation>Тогда файл содержит только отличия от станции и меняется вместе с ней. Выключите, если файл должен открываться на другом компьютере без неё.</translation>
        </message>
        <message>
            <source>Play this scenario</source>
            <translation>Запустить сценарий</translation>
        </message>
        <message>
            <source>Scenario: %1</source>
            <translation>Сценарий: %1</translation>
        </message>
        <message>
            <source>First mend what is marked on this page.</source>
            <translation>Сначала исправьте отмеченное на этой странице.</translation>
        </message>
        <message numerus="yes">
            <source>Saved %n variant(s) in %1.</source>
            <translation>
                <numerusform>В %1 сохранён %n вариант.</numerusform>
                <numerusform>В %1 сохранено %n варианта.</numerusform>
                <numerusform>В %1 сохранено %n вариантов.</numerusform>
            </translation>
        </message>
        <message>
            <source>Save the scenario</source>
            <translation>Сохранить сценарий</translation>
        </message>
        <message>
            <source>Save the changes to this scenario?</source>
            <translation>Сохранить изменения в сценарии?</translation>
        </message>
        <message>
            <source>There are no goals to meet. Add some on the Lesson page.</source>
            <translation>Цели не заданы. Добавьте их на странице «Урок».</translation>
        </message>
        <message>
            <source>Remove</source>
            <translation>Удалить</translation>
        </message>
        <message>
            <source>Open</source>
            <translation>Открыть</translation>
        </message>
        <message>
            <source>Arrives after</source>
            <translation>Прибывает через</translation>
        </message>
        <message>
            <source>Train number</source>
            <translation>Номер поезда</translation>
        </message>
        <message>
            <source>Consist</source>
            <translation>Состав</translation>
        </message>
        <message>
            <source>Drawn from the statistics</source>
            <translation>Случайный, по статистике</translation>
        </message>
        <message>
            <source>tracks with their own name or length: %1</source>
            <translation>путей со своим названием или длиной — %1</translation>
        </message>
        <message>
            <source>listed switches: %1</source>
            <translation>перечисленных стрелок — %1</translation>
        </message>
        <message>
            <source>retarders of their own type: %1</source>
            <translation>замедлителей своего типа — %1</translation>
        </message>
        <message>
            <source>Kept as the station has them: %1.</source>
            <translation>Оставлено, как на станции: %1.</translation>
        </message>
        <message>
            <source>It names the rates, and converts none of them.</source>
            <translation>Это лишь название для ставок: они не пересчитываются.</translation>
        </message>
        <message>
            <source>Currency</source>
            <translation>Валюта</translation>
        </message>
        <message>
            <source>Name</source>
            <translation>Название</translation>
        </message>
        <message>
            <source>Description</source>
            <translation>Описание</translation>
        </message>
        <message>
            <source>The same seed brings the same trains.</source>
            <translation>Один и тот же номер выборки даёт одни и те же поезда.</translation>
        </message>
        <message>
            <source>Seed</source>
            <translation>Номер выборки</translation>
        </message>
        <message>
            <source>Start of the shift</source>
            <translation>Начало смены</translation>
        </message>
        <message numerus="yes">
            <source>%n recorded train(s)</source>
            <translation>
                <numerusform>%n фактический поезд</numerusform>
                <numerusform>%n фактических поезда</numerusform>
                <numerusform>%n фактических поездов</numerusform>
            </translation>
        </message>
        <message>
            <source>Train at a set time</source>
            <translation>Поезд в заданное время</translation>
        </message>
        <message>
            <source>The published train</source>
            <translation>Опубликованный состав</translation>
        </message>
        <message>
            <source>%1 high</source>
            <translation>Высота %1</translation>
        </message>
        <message>
            <source>Take this hump's profile and plan from a route file.</source>
            <translation>Взять профиль и план этой горки из файла маршрута.</translation>
        </message>
        <message numerus="yes">
            <source>%n train(s) ready</source>
            <translation>
                <numerusform>Готов %n состав</numerusform>
                <numerusform>Готовы %n состава</numerusform>
                <numerusform>Готовы %n составов</numerusform>
            </translation>
        </message>
        <message>
            <source>Change of weather</source>
            <translation>Перемена погоды</translation>
        </message>
        <message>
            <source>Retarder out of use</source>
            <translation>Отказ замедлителя</translation>
        </message>
        <message>
            <source>Track out of use</source>
            <translation>Закрытие пути</translation>
        </message>
        <message>
            <source>Bunched arrivals</source>
            <translation>Сгущённое прибытие</translation>
        </message>
        <message>
            <source>Worn retarder</source>
            <translation>Изношенный замедлитель</translation>
        </message>
        <message>
            <source>On the way to track</source>
            <translation>На маршруте к пути</translation>
        </message>
        <message>
            <source>all of them</source>
            <translation>все</translation>
        </message>
        <message>
            <source>Force that is left</source>
            <translation>Остаток тормозной силы</translation>
        </message>
        <message>
            <source>Extra trains</source>
            <translation>Дополнительные поезда</translation>
        </message>
        <message>
            <source>Use this bound</source>
            <translation>Учитывать эту границу</translation>
        </message>
        <message>
            <source>Goal %1</source>
            <translation>Цель %1</translation>
        </message>
        <message>
            <source>At most</source>
            <translation>Не более</translation>
        </message>
        <message>
            <source>At least</source>
            <translation>Не менее</translation>
        </message>
        <message>
            <source>In per cent of</source>
            <translation>В процентах от</translation>
        </message>
        <message>
            <source>Nothing: the figure itself</source>
            <translation>Нет: сам показатель</translation>
        </message>
        <message>
            <source>What the trainee reads beside the yard. Each line is a paragraph.</source>
            <translation>Текст, который обучаемый видит рядом со схемой станции. Каждая строка — абзац.</translation>
        </message>
        <message>
            <source>With any of them ticked, the lesson is the first train at the retarder desk.</source>
            <translation>Если отмечена хотя бы одна, урок — это роспуск первого состава за горочным пультом.</translation>
        </message>
        <message>
            <source>Make something happen during the shift. The trainee learns of it only when it does.</source>
            <translation>Добавьте событие во время смены. Обучаемый узнает о нём, только когда оно произойдёт.</translation>
        </message>
        <message>
            <source>Begins after</source>
            <translation>Начинается через</translation>
        </message>
        <message>
            <source>to the end</source>
            <translation>до конца</translation>
        </message>
        <message>
            <source>Lasts</source>
            <translation>Длится</translation>
        </message>
        <message>
            <source>A lesson is a scenario with guidance and goals. It is passed when every goal is met.</source>
            <translation>Урок — это сценарий с указаниями и целями. Он пройден, когда достигнуты все цели.</translation>
        </message>
        <message>
            <source>Make it a lesson</source>
            <translation>Сделать уроком</translation>
        </message>
        <message>
            <source>Braking positions worked by hand</source>
            <translation>Тормозные позиции с ручным управлением</translation>
        </message>
        <message>
            <source>At the end, compare with</source>
            <translation>В конце сравнить с</translation>
        </message>
        <message>
            <source>Nothing</source>
            <translation>Не сравнивать</translation>
        </message>
        <message>
            <source>Keep the trains and the park</source>
            <translation>Те же поезда и парк</translation>
        </message>
        <message>
            <source>Variants then differ only in how wagons roll and how long work takes, and so are equally hard.</source>
            <translation>Тогда варианты различаются только ходом вагонов и длительностью работ и потому одинаково трудны.</translation>
        </message>
        <message>
            <source>In variants</source>
            <translation>В вариантах</translation>
        </message>
        <message>
            <source>Add a goal</source>
            <translation>Добавить цель</translation>
        </message>
        <message>
            <source>Back to the last page</source>
            <translation>Назад к предыдущей странице</translation>
        </message>
        <message>
            <source>Hirka manual</source>
            <translation>Руководство Hirka</translation>
        </message>
        <message>
            <source>Search the manual</source>
            <translation>Поиск в руководстве</translation>
        </message>
        <message>
            <source>Contents</source>
            <translation>Содержание</translation>
        </message>
        <message>
            <source>Plan for the next hours</source>
            <translation>План на ближайшие часы</translation>
        </message>
        <message>
            <source>%1 (pinned)</source>
            <translation>%1 (зафиксировано)</translation>
        </message>
        <message>
            <source>Cuts and their speeds, m/s</source>
            <translation>Отцепы и их скорости, м/с</translation>
        </message>
        <message>
            <source>Graph of work</source>
            <translation>График работы</translation>
        </message>
        <message>
            <source>It stands on its departure track, and may leave.</source>
            <translation>Стоит на пути отправления и может отправляться.</translation>
        </message>
        <message>
            <source>Range</source>
            <translation>Диапазон</translation>
        </message>
        <message>
            <source>When it is ready if the trains are broken up as they came.</source>
            <translation>Когда он будет готов, если распускать составы в порядке прибытия.</translation>
        </message>
        <message>
            <source>Its wagons stand on track %1 now.</source>
            <translation>Его вагоны уже стоят на пути %1.</translation>
        </message>
        <message>
            <source>On track %1; train %2 brings its last wagons.</source>
            <translation>На пути %1; замыкающая группа — в поезде %2.</translation>
        </message>
        <message>
            <source>The share in brackets is of the shifts in which it was made up at all.</source>
            <translation>В скобках — доля смен, в которых он вообще был сформирован.</translation>
        </message>
        <message>
            <source>Make the plan</source>
            <translation>Составить план</translation>
        </message>
        <message>
            <source>Reads the files again, so that it plans from the latest (F5).</source>
            <translation>Перечитывает файлы, чтобы планировать по последним данным (F5).</translation>
        </message>
        <message>
            <source>What stands on the sorting tracks</source>
            <translation>Наличие вагонов на сортировочных путях</translation>
        </message>
        <message>
            <source>Type it, or paste a table with its headings.</source>
            <translation>Введите или вставьте таблицу с заголовками.</translation>
        </message>
        <message>
            <source>Plan the next hours</source>
            <translation>Спланируйте ближайшие часы</translation>
        </message>
        <message>
            <source>Give what stands on the sorting tracks, and the trains that are in or announced. You get their order and speeds, the park work, and when each outbound train is ready.</source>
            <translation>Задайте наличие вагонов на сортировочных путях и поезда, прибывшие и на подходе. Вы получите очерёдность и скорости роспуска, работу в парке и время готовности каждого поезда своего формирования.</translation>
        </message>
        <message>
            <source>Above what these hours would cost if no train waited and nothing went wrong.</source>
            <translation>Сверх того, что стоили бы эти часы без ожиданий и сбоев.</translation>
        </message>
        <message>
            <source>Print…</source>
            <translation>Печать…</translation>
        </message>
        <message>
            <source>Play as a shift</source>
            <translation>Провести как смену</translation>
        </message>
        <message>
            <source>The autopilot follows the plan</source>
            <translation>Автопилот выполняет план</translation>
        </message>
        <message>
            <source>I take the decisions</source>
            <translation>Решаю я</translation>
        </message>
        <message>
            <source>The planning was cancelled.</source>
            <translation>Планирование отменено.</translation>
        </message>
        <message>
            <source>Pins that are dropped, as their trains are gone: %1.</source>
            <translation>Сняты фиксации, так как их поездов уже нет: %1.</translation>
        </message>
        <message>
            <source>None in these hours</source>
            <translation>За эти часы нет</translation>
        </message>
        <message>
            <source>First come: %1</source>
            <translation>По прибытию: %1</translation>
        </message>
        <message>
            <source>%1 of %2</source>
            <translation>%1 из %2</translation>
        </message>
        <message>
            <source>In the order of arrival</source>
            <translation>В порядке прибытия</translation>
        </message>
        <message>
            <source>Some go out of turn</source>
            <translation>Некоторые — вне очереди</translation>
        </message>
        <message>
            <source>Pin or move a step</source>
            <translation>Зафиксируйте или сдвиньте шаг</translation>
        </message>
        <message>
            <source>Against no pins</source>
            <translation>Против плана без фиксаций</translation>
        </message>
        <message>
            <source>This plan is out of date. Make it again.</source>
            <translation>План устарел. Составьте его заново.</translation>
        </message>
        <message>
            <source>The yard now</source>
            <translation>Станция сейчас</translation>
        </message>
        <message>
            <source>By this computer's clock</source>
            <translation>По часам компьютера</translation>
        </message>
        <message>
            <source>A table with the columns track, destination, and either wagons or a row for each wagon. You may also type it on the Sorting park tab.</source>
            <translation>Таблица со столбцами «путь», «назначение» и «вагоны» либо со строкой на каждый вагон. Её можно также ввести на вкладке «Сортировочный парк».</translation>
        </message>
        <message>
            <source>Trains that are in or announced</source>
            <translation>Поезда на станции и на подходе</translation>
        </message>
        <message>
            <source>Open a table…</source>
            <translation>Открыть таблицу…</translation>
        </message>
        <message>
            <source>Wagons: %1. Warnings: %2.</source>
            <translation>Вагонов: %1. Предупреждений: %2.</translation>
        </message>
        <message>
            <source>There is nothing to plan yet.</source>
            <translation>Планировать пока нечего.</translation>
        </message>
        <message>
            <source>Open a file of trains, and open or type what stands on the tracks.</source>
            <translation>Откройте файл поездов, а также откройте или введите наличие вагонов на путях.</translation>
        </message>
        <message>
            <source>When its first wagon came, such as 06:40. It may be left empty.</source>
            <translation>Когда поступил первый вагон, например 06:40. Можно не заполнять.</translation>
        </message>
        <message>
            <source>%1 free</source>
            <translation>свободно %1</translation>
        </message>
        <message>
            <source>Row of track %1: %2</source>
            <translation>Строка пути %1: %2</translation>
        </message>
        <message>
            <source>%1–%2 m/s</source>
            <translation>%1–%2 м/с</translation>
        </message>
        <message>
            <source>%1, low</source>
            <translation>%1, пониженная</translation>
        </message>
        <message>
            <source>%1, main</source>
            <translation>%1, основная</translation>
        </message>
        <message>
            <source>One train earlier (Ctrl+Up)</source>
            <translation>На один состав раньше (Ctrl+↑)</translation>
        </message>
        <message>
            <source>One train later (Ctrl+Down)</source>
            <translation>На один состав позже (Ctrl+↓)</translation>
        </message>
        <message>
            <source>Pin</source>
            <translation>Фиксировать</translation>
        </message>
        <message>
            <source>Speed…</source>
            <translation>Скорость…</translation>
        </message>
        <message>
            <source>Unpin all</source>
            <translation>Снять все</translation>
        </message>
        <message>
            <source>A pinned step stays where it is when the plan is made again.</source>
            <translation>Зафиксированный шаг остаётся на месте, когда план составляют заново.</translation>
        </message>
        <message>
            <source>Give this train a speed and a hump of your own.</source>
            <translation>Задать этому составу свою скорость и горку.</translation>
        </message>
        <message>
            <source>Unpin</source>
            <translation>Снять фиксацию</translation>
        </message>
        <message>
            <source>Planned for each cut, m/s: %1.</source>
            <translation>Запланировано по отцепам, м/с: %1.</translation>
        </message>
        <message>
            <source>Or give one speed for the whole train:</source>
            <translation>Или задайте одну скорость для всего состава:</translation>
        </message>
        <message>
            <source>due at %1</source>
            <translation>прибудет в %1</translation>
        </message>
        <message>
            <source>on the hump</source>
            <translation>на горке</translation>
        </message>
        <message>
            <source>outside</source>
            <translation>на подходе</translation>
        </message>
        <message>
            <source>in work, %1</source>
            <translation>обработка, %1</translation>
        </message>
        <message>
            <source>next</source>
            <translation>следующий</translation>
        </message>
        <message>
            <source>ready</source>
            <translation>готов</translation>
        </message>
        <message>
            <source>%1 · wait %2</source>
            <translation>%1 · ждёт %2</translation>
        </message>
        <message>
            <source>Brings: %1</source>
            <translation>В составе: %1</translation>
        </message>
        <message>
            <source>It holds a closing group, and %1</source>
            <translation>Имеет замыкающую группу, которая %1</translation>
        </message>
        <message>
            <source>Arrived at %1</source>
            <translation>Прибыл в %1</translation>
        </message>
        <message>
            <source>Now: %1</source>
            <translation>Сейчас: %1</translation>
        </message>
        <message>
            <source>free</source>
            <translation>свободен</translation>
        </message>
        <message>
            <source>The train, cut by cut</source>
            <translation>Состав по отцепам</translation>
        </message>
        <message>
            <source>← and → select a cut, and with Shift a stretch. ↑ and ↓ change its speed.</source>
            <translation>← и → выбирают отцеп, а с Shift — несколько подряд. ↑ и ↓ меняют скорость.</translation>
        </message>
        <message>
            <source>The head of the train is on the right. A bar is as tall as its wagon is heavy, and under it stands its track. A triangle marks cuts that are hard to part, and a circle a coupling that is hard to reach. Drag over a stretch to give it a speed of its own.</source>
            <translation>Голова состава справа. Высота столбика отвечает массе вагона, под ним — его путь. Треугольник отмечает отцепы, которые трудно разделить, а кружок — сцепку, к которой трудно успеть. Проведите мышью по нескольким отцепам, чтобы дать им отдельную скорость.</translation>
        </message>
        <message>
            <source>Station clock</source>
            <translation>Станционные часы</translation>
        </message>
        <message>
            <source>Share of the shift that is over</source>
            <translation>Прошедшая часть смены</translation>
        </message>
        <message>
            <source>Trains that are inspected and wait only for the hump.</source>
            <translation>Осмотренные составы, которые ждут только роспуска.</translation>
        </message>
        <message>
            <source>Wait</source>
            <translation>Ожидание</translation>
        </message>
        <message>
            <source>The longest that a train now at the station has stood with no work being done on it.</source>
            <translation>Наибольший простой без обработки среди составов, находящихся сейчас на станции.</translation>
        </message>
        <message>
            <source>The cost so far above that of the same traffic with no waiting and nothing going wrong.</source>
            <translation>Затраты с начала смены сверх тех, что были бы при том же поездопотоке без ожиданий и сбоев.</translation>
        </message>
        <message>
            <source>The cost of the shift so far: waiting wagons, locomotives, fuel, damage and extra shunting.</source>
            <translation>Затраты с начала смены: простой вагонов, локомотивы, топливо, повреждения и лишние манёвры.</translation>
        </message>
        <message>
            <source>Cuts released faster than the signal allows them.</source>
            <translation>Отцепы, распущенные быстрее, чем им разрешает сигнал.</translation>
        </message>
        <message>
            <source>A head wind and frost slow light wagons, so that they stop short and leave gaps.</source>
            <translation>Встречный ветер и мороз замедляют лёгкие вагоны: они не докатываются и оставляют окна.</translation>
        </message>
        <message>
            <source>Play or pause</source>
            <translation>Пуск или пауза</translation>
        </message>
        <message>
            <source>Auto</source>
            <translation>Авто</translation>
        </message>
        <message>
            <source>How fast the clock runs (F7). Auto is slow while wagons roll, and fast while the hump stands idle. It changes no result.</source>
            <translation>Скорость хода часов (F7). «Авто» — медленно, пока катятся вагоны, и быстро, пока горка простаивает. На результаты не влияет.</translation>
        </message>
        <message>
            <source>Skip ahead to the next decision, and open it</source>
            <translation>Перейти к следующему решению и открыть его</translation>
        </message>
        <message>
            <source>Let the program take the decisions</source>
            <translation>Передать решения программе</translation>
        </message>
        <message>
            <source>How the autopilot decides: by the advisor, the threshold rule, a constant speed or a saved policy.</source>
            <translation>Как решает автопилот: по советчику, по пороговому правилу, с постоянной скоростью или по сохранённой стратегии.</translation>
        </message>
        <message>
            <source>day %1</source>
            <translation>сутки %1</translation>
        </message>
        <message>
            <source>until %1</source>
            <translation>до %1</translation>
        </message>
        <message>
            <source>queued</source>
            <translation>в очереди</translation>
        </message>
        <message>
            <source>forming</source>
            <translation>формирование</translation>
        </message>
        <message>
            <source>moving</source>
            <translation>перестановка</translation>
        </message>
        <message>
            <source>preparing</source>
            <translation>обработка</translation>
        </message>
        <message>
            <source>awaits a path</source>
            <translation>ждёт нитки</translation>
        </message>
        <message>
            <source>left</source>
            <translation>отправлен</translation>
        </message>
        <message>
            <source>Departure park</source>
            <translation>Парк отправления</translation>
        </message>
        <message numerus="yes">
            <source>%n wagon(s) from track %1</source>
            <translation>
                <numerusform>%n вагон с пути %1</numerusform>
                <numerusform>%n вагона с пути %1</numerusform>
                <numerusform>%n вагонов с пути %1</numerusform>
            </translation>
        </message>
        <message>
            <source>Departed at %1</source>
            <translation>Отправлен в %1</translation>
        </message>
        <message>
            <source>Departs at %1</source>
            <translation>Отправление в %1</translation>
        </message>
        <message>
            <source>It waits for a formation locomotive, a departure track, or its last cuts.</source>
            <translation>Ждёт локомотива формирования, пути отправления или остановки последних отцепов.</translation>
        </message>
        <message>
            <source>%1 expected</source>
            <translation>в среднем %1</translation>
        </message>
        <message>
            <source>Expected cost against speed</source>
            <translation>Ожидаемые затраты по скоростям</translation>
        </message>
        <message>
            <source>Breakup</source>
            <translation>Роспуск</translation>
        </message>
        <message>
            <source>Misroute</source>
            <translation>Неразделение</translation>
        </message>
        <message>
            <source>Missed</source>
            <comment>uncouplings</comment>
            <translation>Пропуски</translation>
        </message>
        <message>
            <source>How long the train is expected to hold the hump.</source>
            <translation>Сколько времени состав, как ожидается, будет занимать горку.</translation>
        </message>
        <message>
            <source>This breakup, the re-sorting after it, and the waiting that it causes to other trains.</source>
            <translation>Сам роспуск, повторная сортировка после него и вызванный им простой других составов.</translation>
        </message>
        <message>
            <source>The chance that a switch has no time to move between two cuts, so that one goes to a wrong track.</source>
            <translation>Вероятность того, что стрелка не успеет перевестись между двумя отцепами и один уйдёт на чужой путь.</translation>
        </message>
        <message>
            <source>Cuts that come to a dividing switch less than %1 after the one before.</source>
            <translation>Отцепы, которые подходят к разделительной стрелке менее чем через %1 после предыдущего.</translation>
        </message>
        <message>
            <source>The chance that a cut hits standing wagons faster than is allowed.</source>
            <translation>Вероятность соударения отцепа со стоящими вагонами на скорости выше допустимой.</translation>
        </message>
        <message>
            <source>Couplings that the uncoupler does not reach in time. For each, the train must stop and draw back.</source>
            <translation>Сцепки, к которым расцепщик не успевает. Из-за каждой состав останавливают и оттягивают.</translation>
        </message>
        <message>
            <source>The chance that a cut stops short of the standing wagons and wastes track.</source>
            <translation>Вероятность того, что отцеп не докатится до стоящих вагонов и часть пути останется неиспользованной.</translation>
        </message>
        <message>
            <source>Expected cost, %1</source>
            <translation>Ожидаемые затраты, %1</translation>
        </message>
        <message>
            <source>Against the rules</source>
            <translation>Против правил</translation>
        </message>
        <message>
            <source>Best</source>
            <translation>Оптимум</translation>
        </message>
        <message>
            <source>Best: a speed for each cut</source>
            <translation>Лучшее: программа</translation>
        </message>
        <message>
            <source>breaks a rule</source>
            <translation>против правил</translation>
        </message>
        <message>
            <source>best + %1</source>
            <translation>оптимум + %1</translation>
        </message>
        <message>
            <source>best − %1</source>
            <translation>лучшее − %1</translation>
        </message>
        <message>
            <source>the best</source>
            <translation>оптимум</translation>
        </message>
        <message>
            <source>to expect</source>
            <translation>ожидается</translation>
        </message>
        <message>
            <source>uncouplings</source>
            <translation>расцепки</translation>
        </message>
        <message>
            <source>&amp;Pull down</source>
            <translation>Подтя&amp;нуть</translation>
        </message>
        <message>
            <source>A formation locomotive closes the gaps of this track from its far end. Only a train with cuts for this track waits for it.</source>
            <translation>Локомотив формирования устраняет окна на этом пути из хвоста парка. Его ждёт только состав с отцепами на этот путь.</translation>
        </message>
        <message>
            <source>&amp;Give the track to…</source>
            <translation>От&amp;дать путь…</translation>
        </message>
        <message>
            <source>This empty track gathers one train for another destination, and takes what finds no room on that destination's own.</source>
            <translation>Этот свободный путь накопит один состав другого назначения и примет то, что не поместится на его собственных путях.</translation>
        </message>
        <message>
            <source>Hump &amp;next…</source>
            <translation>Следующий на &amp;горку…</translation>
        </message>
        <message>
            <source>Take an inspected train out of turn. One that holds a closing group sends a train away sooner.</source>
            <translation>Распустить осмотренный состав вне очереди. Состав с замыкающей группой ускоряет отправление поезда.</translation>
        </message>
        <message>
            <source>A second hump locomotive fetches the next train while the first humps or settles.</source>
            <translation>Второй горочный локомотив заезжает за следующим составом, пока первый распускает или осаживает.</translation>
        </message>
        <message>
            <source>Closes only this track, for %1</source>
            <translation>Закрывает только этот путь, на %1</translation>
        </message>
        <message>
            <source>give it back</source>
            <translation>вернуть</translation>
        </message>
        <message>
            <source>room for %1</source>
            <translation>свободно %1</translation>
        </message>
        <message>
            <source>This track is free</source>
            <translation>Этот путь свободен</translation>
        </message>
        <message>
            <source>No train that could go sooner holds a closing group</source>
            <translation>В других готовых составах замыкающих групп нет</translation>
        </message>
        <message>
            <source>No other inspected train is waiting</source>
            <translation>Других осмотренных составов нет</translation>
        </message>
        <message>
            <source>Comes in %1; %2 an hour, for at least %3</source>
            <translation>Будет через %1; %2 в час, не менее чем за %3</translation>
        </message>
        <message>
            <source>On its way until %1</source>
            <translation>Прибудет в %1</translation>
        </message>
        <message>
            <source>It leaves when its work is done</source>
            <translation>Убудет, когда закончит работу</translation>
        </message>
        <message>
            <source>At work; paid until %1 in any case</source>
            <translation>Работает; до %1 оплачивается в любом случае</translation>
        </message>
        <message>
            <source>At work, for %1 an hour</source>
            <translation>Работает, %1 в час</translation>
        </message>
        <message>
            <source>Call the r&amp;eserve</source>
            <translation>Вызвать &amp;резерв</translation>
        </message>
        <message>
            <source>Release the r&amp;eserve</source>
            <translation>Отпустить &amp;резерв</translation>
        </message>
        <message>
            <source>The history cannot be used: %1</source>
            <translation>Невозможно использовать историю: %1</translation>
        </message>
        <message>
            <source>&amp;Settle</source>
            <translation>&amp;Осадить</translation>
        </message>
        <message>
            <source>&amp;Remove to departure</source>
            <translation>Перестав&amp;ить в ПО</translation>
        </message>
        <message>
            <source>OK</source>
            <translation>ОК</translation>
        </message>
        <message>
            <source>Go on with the shift (Enter).</source>
            <translation>Продолжить смену (Enter).</translation>
        </message>
        <message>
            <source>The hump locomotive pushes the wagons of this track together at its far end, which closes the gaps. The next train waits for it.</source>
            <translation>Горочный локомотив осаживает вагоны к дальнему концу этого пути, устраняя окна. Следующий состав ждёт его.</translation>
        </message>
        <message>
            <source>A formation locomotive takes a train's worth of wagons from this track to the departure park.</source>
            <translation>Локомотив формирования переставляет с этого пути в парк отправления вагоны на один состав.</translation>
        </message>
        <message>
            <source>&amp;More orders</source>
            <translation>&amp;Больше действий</translation>
        </message>
        <message>
            <source>Pulling down, lending a track, the order of humping and the reserve locomotive.</source>
            <translation>Подтягивание, смена специализации пути, очерёдность роспуска и резервный локомотив.</translation>
        </message>
        <message>
            <source>No next train is announced yet</source>
            <translation>О следующем поезде пока не сообщено</translation>
        </message>
        <message>
            <source>Next: train %1</source>
            <translation>Следующий: поезд %1</translation>
        </message>
        <message numerus="yes">
            <source>%n track(s) will overflow</source>
            <translation>
                <numerusform>переполнится %n путь</numerusform>
                <numerusform>переполнятся %n пути</numerusform>
                <numerusform>переполнятся %n путей</numerusform>
            </translation>
        </message>
        <message>
            <source>all its wagons fit</source>
            <translation>все его вагоны помещаются</translation>
        </message>
        <message>
            <source>The train on the hump is not shown yet</source>
            <translation>Состав, который на горке, ещё не показан</translation>
        </message>
        <message>
            <source>Settling ordered: %1</source>
            <translation>Назначено осаживание: %1</translation>
        </message>
        <message numerus="yes">
            <source>%n train(s) in the queue for departure</source>
            <translation>
                <numerusform>%n состав в очереди на перестановку</numerusform>
                <numerusform>%n состава в очереди на перестановку</numerusform>
                <numerusform>%n составов в очереди на перестановку</numerusform>
            </translation>
        </message>
        <message numerus="yes">
            <source>%n wagon(s) on the spare siding</source>
            <translation>
                <numerusform>%n вагон на отсевном пути</numerusform>
                <numerusform>%n вагона на отсевном пути</numerusform>
                <numerusform>%n вагонов на отсевном пути</numerusform>
            </translation>
        </message>
        <message numerus="yes">
            <source>%n free departure track(s)</source>
            <translation>
                <numerusform>%n свободный путь отправления</numerusform>
                <numerusform>%n свободных пути отправления</numerusform>
                <numerusform>%n свободных путей отправления</numerusform>
            </translation>
        </message>
        <message>
            <source>Holds the hump for %1</source>
            <translation>Займёт горку на %1</translation>
        </message>
        <message>
            <source>Send a sho&amp;rt train</source>
            <translation>Перестав&amp;ить неполный состав</translation>
        </message>
        <message numerus="yes">
            <source>%n wagon(s); the empty places cost %1</source>
            <translation>
                <numerusform>%n вагон; неполносоставность стоит %1</numerusform>
                <numerusform>%n вагона; неполносоставность стоит %1</numerusform>
                <numerusform>%n вагонов; неполносоставность стоит %1</numerusform>
            </translation>
        </message>
        <message numerus="yes">
            <source>%n wagon(s); %1 of a formation locomotive</source>
            <translation>
                <numerusform>%n вагон; %1 работы локомотива формирования</numerusform>
                <numerusform>%n вагона; %1 работы локомотива формирования</numerusform>
                <numerusform>%n вагонов; %1 работы локомотива формирования</numerusform>
            </translation>
        </message>
        <message>
            <source>Choose for yourself first, or ask what is worth doing.</source>
            <translation>Сначала решите сами или спросите, что стоит сделать.</translation>
        </message>
        <message>
            <source>&amp;Ask</source>
            <translation>Спроси&amp;ть</translation>
        </message>
        <message>
            <source>Weighing the next hours…</source>
            <translation>Расчёт ближайших часов…</translation>
        </message>
        <message>
            <source>&amp;Accept</source>
            <translation>Прин&amp;ять</translation>
        </message>
        <message>
            <source>Then:</source>
            <translation>Затем:</translation>
        </message>
        <message>
            <source>&amp;Slower</source>
            <translation>Ме&amp;дленнее</translation>
        </message>
        <message>
            <source>Slow the selected cuts.</source>
            <translation>Замедлить выбранные отцепы.</translation>
        </message>
        <message>
            <source>Fas&amp;ter</source>
            <translation>&amp;Быстрее</translation>
        </message>
        <message>
            <source>Hasten the selected cuts.</source>
            <translation>Ускорить выбранные отцепы.</translation>
        </message>
        <message>
            <source>&amp;One speed</source>
            <translation>Одна на вс&amp;е</translation>
        </message>
        <message>
            <source>Give every cut the speed of the slider again.</source>
            <translation>Снова дать всем отцепам скорость ползунка.</translation>
        </message>
        <message>
            <source>Advised &amp;programme</source>
            <translation>Про&amp;грамма советчика</translation>
        </message>
        <message>
            <source>A speed for each cut: as fast as the signal, the switches and the uncoupler allow.</source>
            <translation>Скорость для каждого отцепа: такая, какую позволяют сигнал, стрелки и расцепщик.</translation>
        </message>
        <message>
            <source>Sortin&amp;g list</source>
            <translation>&amp;Листок</translation>
        </message>
        <message>
            <source>The cuts as a table, which can be printed.</source>
            <translation>Сортировочный листок: таблица отцепов, которую можно напечатать.</translation>
        </message>
        <message numerus="yes">
            <source>%n violation(s).</source>
            <translation>
                <numerusform>%n нарушение.</numerusform>
                <numerusform>%n нарушения.</numerusform>
                <numerusform>%n нарушений.</numerusform>
            </translation>
        </message>
        <message>
            <source>Safe.</source>
            <translation>Безопасно.</translation>
        </message>
        <message numerus="yes">
            <source>%n cut(s) at risk.</source>
            <translation>
                <numerusform>%n отцеп под угрозой.</numerusform>
                <numerusform>%n отцепа под угрозой.</numerusform>
                <numerusform>%n отцепов под угрозой.</numerusform>
            </translation>
        </message>
        <message>
            <source>%1 from the first cut to the last.</source>
            <translation>%1 от первого отцепа до последнего.</translation>
        </message>
        <message>
            <source>Train %1 is ready</source>
            <translation>Состав %1 готов</translation>
        </message>
        <message>
            <source>← → change the speed, Enter releases the train</source>
            <translation>← → меняют скорость, Enter начинает роспуск</translation>
        </message>
        <message>
            <source>Choose for yourself first, or ask what each speed and hump is likely to cost.</source>
            <translation>Сначала решите сами или спросите, во что обойдётся каждая скорость и горка.</translation>
        </message>
        <message>
            <source>has waited %1</source>
            <translation>ждёт %1</translation>
        </message>
        <message numerus="yes">
            <source>The locomotive must place %n no-hump wagon(s).</source>
            <translation>
                <numerusform>Локомотив должен поставить %n запрещённый к спуску вагон.</numerusform>
                <numerusform>Локомотив должен поставить %n запрещённых к спуску вагона.</numerusform>
                <numerusform>Локомотив должен поставить %n запрещённых к спуску вагонов.</numerusform>
            </translation>
        </message>
        <message>
            <source>Some wagons are to be humped with care, at %1 at most.</source>
            <translation>Некоторые вагоны нужно спускать с осторожностью, не быстрее %1.</translation>
        </message>
        <message>
            <source>Tracks without room for their wagons: %1.</source>
            <translation>Пути, где вагонам не хватит места: %1.</translation>
        </message>
        <message>
            <source>Usual speeds</source>
            <translation>Типовые скорости</translation>
        </message>
        <message>
            <source>&amp;Main hump</source>
            <translation>&amp;Основная горка</translation>
        </message>
        <message>
            <source>&amp;Low hump</source>
            <translation>По&amp;ниженная горка</translation>
        </message>
        <message>
            <source>The low hump saves fuel. The main hump parts the cuts better, and carries light wagons further in wind and frost.</source>
            <translation>Пониженная горка экономит топливо. Основная лучше разделяет отцепы, и лёгкие вагоны в ветер и мороз катятся с неё дальше.</translation>
        </message>
        <message>
            <source>The station's signal speeds: %1, %2 and %3 km/h. No cut may go faster than green, and some must go slower.</source>
            <translation>Скорости сигналов станции: %1, %2 и %3 км/ч. Ни один отцеп нельзя распускать быстрее зелёного, а некоторые нужно медленнее.</translation>
        </message>
        <message>
            <source>A fixed table: the more trains are ready, the faster the breakup.</source>
            <translation>Заданная таблица: чем больше готовых составов, тем быстрее роспуск.</translation>
        </message>
        <message>
            <source>It rolls this train many times, slow and fast, and plays out the next hours of the station. It knows only what you can know.</source>
            <translation>Он многократно распускает этот состав, медленно и быстро, и моделирует ближайшие часы работы станции. Знает он только то, что можете знать вы.</translation>
        </message>
        <message>
            <source>&amp;Use</source>
            <translation>При&amp;менить</translation>
        </message>
        <message>
            <source>Cancelled.</source>
            <translation>Отменено.</translation>
        </message>
        <message>
            <source>Ask the advisor to see the expected cost of each speed.</source>
            <translation>Спросите советчика, чтобы увидеть ожидаемые затраты при каждой скорости.</translation>
        </message>
        <message>
            <source>Weighing each speed on both humps…</source>
            <translation>Оценка всех скоростей на обеих горках…</translation>
        </message>
        <message>
            <source>Release at %1</source>
            <translation>Распустить: %1</translation>
        </message>
        <message>
            <source>Choose a hump</source>
            <translation>Выберите горку</translation>
        </message>
        <message>
            <source>Choose a speed</source>
            <translation>Выберите скорость</translation>
        </message>
        <message>
            <source>No-hump: the locomotive places it.</source>
            <translation>С горки не спускать: его ставит локомотив.</translation>
        </message>
        <message>
            <source>Violation: it may go at %1 at most.</source>
            <translation>Нарушение: разрешено не более %1.</translation>
        </message>
        <message>
            <source>Hump with care.</source>
            <translation>Спускать с осторожностью.</translation>
        </message>
        <message>
            <source>Risky from a steady %1.</source>
            <translation>Риск при постоянной скорости от %1.</translation>
        </message>
        <message>
            <source>Look at the yard</source>
            <translation>Осмотреть станцию</translation>
        </message>
        <message>
            <source>Put this window aside (Esc). F6 brings it back.</source>
            <translation>Скрыть это окно (Esc). F6 вернёт его.</translation>
        </message>
        <message>
            <source>Sh&amp;ift</source>
            <translation>&amp;Смена</translation>
        </message>
        <message>
            <source>Autopilot's policy</source>
            <translation>Стратегия автопилота</translation>
        </message>
        <message>
            <source>Give orders…</source>
            <translation>Дать задания…</translation>
        </message>
        <message>
            <source>Next time factor</source>
            <translation>Следующий масштаб времени</translation>
        </message>
        <message>
            <source>Let the autopilot finish the shift</source>
            <translation>Завершить смену автопилотом</translation>
        </message>
        <message>
            <source>Show advice without being asked</source>
            <translation>Показывать советы без запроса</translation>
        </message>
        <message>
            <source>Play</source>
            <translation>Пуск</translation>
        </message>
        <message>
            <source>Decide</source>
            <translation>Решить</translation>
        </message>
        <message>
            <source>Next decision</source>
            <translation>К решению</translation>
        </message>
        <message>
            <source>A saved policy…</source>
            <translation>Сохранённая стратегия…</translation>
        </message>
        <message>
            <source>Open a policy</source>
            <translation>Открыть стратегию</translation>
        </message>
        <message>
            <source>Policies (*.policy *.txt);;All files (*)</source>
            <translation>Стратегии (*.policy *.txt);;Все файлы (*)</translation>
        </message>
        <message>
            <source>click one to see it</source>
            <translation>щёлкните для просмотра</translation>
        </message>
        <message>
            <source>Back to now</source>
            <translation>К текущему моменту</translation>
        </message>
        <message>
            <source>Take over</source>
            <translation>Взять управление</translation>
        </message>
        <message>
            <source>Turn the autopilot off, and decide yourself (F8).</source>
            <translation>Выключить автопилот и решать самостоятельно (F8).</translation>
        </message>
        <message>
            <source>The autopilot is deciding. Its policy: %1.</source>
            <translation>Решения принимает автопилот. Его стратегия: %1.</translation>
        </message>
        <message>
            <source>Looking back at %1. %2</source>
            <translation>Просмотр момента %1. %2</translation>
        </message>
        <message>
            <source>Stop the clock and open the sorting-park window (F4).</source>
            <translation>Остановить часы и открыть окно сортировочного парка (F4).</translation>
        </message>
        <message>
            <source>Hump this train next</source>
            <translation>Распустить этот состав следующим</translation>
        </message>
        <message>
            <source>sent: %1</source>
            <translation>отправлено: %1</translation>
        </message>
        <message>
            <source>Scenarios (*.toml);;All files (*)</source>
            <translation>Сценарии (*.toml);;Все файлы (*)</translation>
        </message>
        <message>
            <source>The shift is not saved</source>
            <translation>Смена не сохранена</translation>
        </message>
        <message>
            <source>The latest decisions of this shift could not be saved, and would be lost. Go back and choose “Save elsewhere…” to keep them.</source>
            <translation>Последние решения этой смены не удалось сохранить, и они будут потеряны. Чтобы сохранить их, вернитесь и нажмите «Сохранить в другом месте…».</translation>
        </message>
        <message>
            <source>Discard them</source>
            <translation>Не сохранять</translation>
        </message>
        <message>
            <source>Back to the shift</source>
            <translation>Вернуться к смене</translation>
        </message>
        <message>
            <source>Autopilot: %1. %2</source>
            <translation>Автопилот: %1. %2</translation>
        </message>
        <message>
            <source>closes: %1</source>
            <translation>завершает состав: %1</translation>
        </message>
        <message>
            <source>Stop</source>
            <comment>the train</comment>
            <translation>Стой</translation>
        </message>
        <message>
            <source>Stop the train. It goes on at the next signal, or by itself after %1.</source>
            <translation>Остановить состав. Он тронется по следующему сигналу или сам через %1.</translation>
        </message>
        <message>
            <source>Every cut that is left goes at %1.</source>
            <translation>Все оставшиеся отцепы пойдут со скоростью %1.</translation>
        </message>
        <message>
            <source>As released</source>
            <translation>Как выбрано</translation>
        </message>
        <message>
            <source>The cuts go at the speeds that were chosen for the train.</source>
            <translation>Отцепы идут со скоростями, выбранными для этого поезда.</translation>
        </message>
        <message>
            <source>Sorting list</source>
            <translation>Сортировочный листок</translation>
        </message>
        <message>
            <source>Save as PDF…</source>
            <translation>Сохранить как PDF…</translation>
        </message>
        <message>
            <source>Save the sorting list</source>
            <translation>Сохранить сортировочный листок</translation>
        </message>
        <message>
            <source>Sorting list of train %1</source>
            <translation>Сортировочный листок поезда %1</translation>
        </message>
        <message>
            <source>Hirka is for training and study, and controls no real equipment.</source>
            <translation>Hirka предназначена для обучения и исследований и не управляет настоящим оборудованием.</translation>
        </message>
        <message>
            <source>Save elsewhere…</source>
            <translation>Сохранить в другом месте…</translation>
        </message>
        <message>
            <source>Write the whole shift to another history file, new or not, and go on there.</source>
            <translation>Записать всю смену в другой файл истории, новый или имеющийся, и дальше сохранять туда.</translation>
        </message>
        <message>
            <source>The shift goes on, but it is not being saved. %1</source>
            <translation>Смена продолжается, но не сохраняется. %1</translation>
        </message>
        <message>
            <source>Save the shift in another history</source>
            <translation>Сохранить смену в другую историю</translation>
        </message>
        <message>
            <source>Cost item</source>
            <translation>Статья затрат</translation>
        </message>
        <message>
            <source>Share</source>
            <translation>Доля</translation>
        </message>
        <message>
            <source>Re-sorting brings stray wagons to their own tracks, and settling closes the gaps on a track. Work left at the end is what it will cost to see off all that is in the yard.</source>
            <translation>Повторная сортировка возвращает вагоны на их пути, а осаживание устраняет окна. Остаток работы — это стоимость отправления всего, что стоит на станции.</translation>
        </message>
        <message>
            <source>Cost item by item</source>
            <translation>Затраты по статьям</translation>
        </message>
        <message>
            <source>Figures of the shift</source>
            <translation>Показатели смены</translation>
        </message>
        <message>
            <source>The shift is over</source>
            <translation>Смена окончена</translation>
        </message>
        <message>
            <source>New shift</source>
            <translation>Новая смена</translation>
        </message>
        <message>
            <source>Open the debrief</source>
            <translation>Открыть разбор</translation>
        </message>
        <message>
            <source>Your score, and the decisions that mattered most.</source>
            <translation>Ваша оценка и решения, повлиявшие больше всего.</translation>
        </message>
        <message>
            <source>Not saved yet</source>
            <translation>Ещё не сохранено</translation>
        </message>
        <message>
            <source>Saved in the history</source>
            <translation>Сохранено в истории</translation>
        </message>
        <message>
            <source>Judging the lesson…</source>
            <translation>Оценка урока…</translation>
        </message>
        <message>
            <source>Dwell</source>
            <translation>Простой вагона</translation>
        </message>
        <message>
            <source>by park</source>
            <translation>по паркам</translation>
        </message>
        <message>
            <source>A wagon's mean time in the arrival, sorting and departure parks. Most of it is accumulation.</source>
            <translation>Среднее время вагона в парках приёма, сортировочном и отправления. Большая его часть — накопление.</translation>
        </message>
        <message>
            <source>%1 broken up</source>
            <translation>расформировано %1</translation>
        </message>
        <message>
            <source>Hump interval</source>
            <translation>Горочный интервал</translation>
        </message>
        <message>
            <source>mean wait %1</source>
            <translation>ожидание %1</translation>
        </message>
        <message>
            <source>The mean time from one breakup to the next while trains were waiting.</source>
            <translation>Среднее время от одного роспуска до следующего, когда составы ждали.</translation>
        </message>
        <message numerus="yes">
            <source>%n close call(s)</source>
            <translation>
                <numerusform>%n сближение</numerusform>
                <numerusform>%n сближения</numerusform>
                <numerusform>%n сближений</numerusform>
            </translation>
        </message>
        <message numerus="yes">
            <source>%n overspeed coupling(s)</source>
            <translation>
                <numerusform>%n соударение с превышением</numerusform>
                <numerusform>%n соударения с превышением</numerusform>
                <numerusform>%n соударений с превышением</numerusform>
            </translation>
        </message>
        <message>
            <source>Cuts that went to a wrong track, and cuts that hit standing wagons faster than is allowed.</source>
            <translation>Отцепы, попавшие на чужой путь, и отцепы, ударившие стоящие вагоны на скорости выше допустимой.</translation>
        </message>
        <message>
            <source>Avoidable is the cost above that of the same traffic with no waiting and nothing going wrong.</source>
            <translation>Лишние — это затраты сверх тех, что были бы при том же поездопотоке без ожиданий и сбоев.</translation>
        </message>
        <message>
            <source>Each cut draws its speed here as it rolls.</source>
            <translation>Здесь появляется кривая скорости каждого отцепа.</translation>
        </message>
        <message>
            <source>Entry limit</source>
            <translation>Предел входа</translation>
        </message>
        <message>
            <source>Other cuts</source>
            <translation>Другие отцепы</translation>
        </message>
        <message>
            <source>Cuts at rest</source>
            <translation>Остановившиеся отцепы</translation>
        </message>
        <message>
            <source>Cut %1 to track %2</source>
            <translation>Отцеп %1 на путь %2</translation>
        </message>
        <message>
            <source>Rolling cuts</source>
            <translation>Движущиеся отцепы</translation>
        </message>
        <message>
            <source>Speed trace</source>
            <translation>Кривые скорости</translation>
        </message>
        <message>
            <source>Operations of the locomotive</source>
            <translation>Операции локомотива</translation>
        </message>
        <message>
            <source>%1; variant %2, case %3</source>
            <translation>%1; вариант %2, случай %3</translation>
        </message>
        <message>
            <source>Not now</source>
            <translation>Не сейчас</translation>
        </message>
        <message>
            <source>Opening the shift…</source>
            <translation>Смена открывается…</translation>
        </message>
        <message>
            <source>The shift stays in the history, and can be resumed from there.</source>
            <translation>Смена останется в истории, оттуда её можно продолжить.</translation>
        </message>
        <message>
            <source>Take the dispatcher's desk</source>
            <translation>Займите место диспетчера</translation>
        </message>
        <message>
            <source>Trains arrive, and each must go over the hump. You choose how fast, and keep the sorting park clear; the wagons roll by real physics.</source>
            <translation>Поезда прибывают, и каждый нужно распустить с горки. Вы выбираете скорость и освобождаете сортировочный парк, а вагоны катятся по законам физики.</translation>
        </message>
        <message>
            <source>Start a sample shift</source>
            <translation>Начать пробную смену</translation>
        </message>
        <message>
            <source>Shifts are played at this station. Choose another, or make your own.</source>
            <translation>Смены проводятся на этой станции. Выберите другую или создайте свою.</translation>
        </message>
        <message>
            <source>Your name</source>
            <translation>Ваше имя</translation>
        </message>
        <message>
            <source>You decide, and advice is at hand.</source>
            <translation>Решаете вы, а совет всегда под рукой.</translation>
        </message>
        <message>
            <source>The autopilot plays and explains each decision.</source>
            <translation>Автопилот работает и объясняет каждое решение.</translation>
        </message>
        <message>
            <source>Each number gives the same task with other luck, and with other trains unless it is a lesson that keeps them.</source>
            <translation>Каждый номер даёт то же задание с другими случайностями и с другими поездами, если это не урок, который их сохраняет.</translation>
        </message>
        <message>
            <source>Short tasks with guidance and goals, from a first breakup to an exam.</source>
            <translation>Короткие задания с указаниями и целями: от первого роспуска до экзамена.</translation>
        </message>
        <message>
            <source>Your own traffic</source>
            <translation>Свой поездопоток</translation>
        </message>
        <message>
            <source>Train on a station's records: Excel, CSV or consist telegrams.</source>
            <translation>Тренировка на данных станции: Excel, CSV или телеграммы ТГНЛ.</translation>
        </message>
        <message>
            <source>A scenario file</source>
            <translation>Файл сценария</translation>
        </message>
        <message>
            <source>Open one from your instructor, or drop it on this window.</source>
            <translation>Откройте файл от преподавателя или перетащите его в это окно.</translation>
        </message>
        <message>
            <source>“%1” is still open. If you start another shift, you can resume this one from the history.</source>
            <translation>Смена «%1» ещё открыта. Если начать другую, эту можно будет продолжить из истории.</translation>
        </message>
        <message numerus="yes">
            <source>“%1” of %2 was interrupted after %n decision(s). Nothing is lost.</source>
            <translation>
                <numerusform>Смена «%1» (%2) прервана после %n решения. Ничего не потеряно.</numerusform>
                <numerusform>Смена «%1» (%2) прервана после %n решений. Ничего не потеряно.</numerusform>
                <numerusform>Смена «%1» (%2) прервана после %n решений. Ничего не потеряно.</numerusform>
            </translation>
        </message>
        <message>
            <source>The last cuts roll to rest</source>
            <translation>Докатываются последние отцепы</translation>
        </message>
        <message>
            <source>Waiting for a decision</source>
            <translation>Ожидание решения</translation>
        </message>
        <message>
            <source>Waiting for a train to be ready</source>
            <translation>Ожидание готового состава</translation>
        </message>
        <message>
            <source>The locomotive re-sorts stray wagons until %1</source>
            <translation>Локомотив повторно сортирует чужаков до %1</translation>
        </message>
        <message>
            <source>The locomotive settles track %1 until %2</source>
            <translation>Локомотив осаживает на пути %1 до %2</translation>
        </message>
        <message>
            <source>stopped by the signal</source>
            <translation>остановлен сигналом</translation>
        </message>
        <message>
            <source>pushing up to the crest</source>
            <translation>надвиг до вершины горки</translation>
        </message>
        <message>
            <source>cut %1 of %2</source>
            <translation>отцеп %1 из %2</translation>
        </message>
        <message>
            <source>Type</source>
            <comment>of a retarder</comment>
            <translation>Тип</translation>
        </message>
        <message>
            <source>How many</source>
            <translation>Количество</translation>
        </message>
        <message>
            <source>Error by eye, m/s</source>
            <translation>Ошибка на глаз, м/с</translation>
        </message>
        <message>
            <source>Own type</source>
            <translation>Свой тип</translation>
        </message>
        <message>
            <source>Skates</source>
            <translation>Башмаки</translation>
        </message>
        <message>
            <source>The last one lies on the sorting tracks. Where those have no retarders, choose skates for it.</source>
            <translation>Последняя расположена на сортировочных путях. Если там нет замедлителей, выберите для неё башмаки.</translation>
        </message>
        <message>
            <source>Side view of the hump</source>
            <translation>Горка сбоку</translation>
        </message>
        <message>
            <source>Trial train</source>
            <translation>Пробный состав</translation>
        </message>
        <message>
            <source>Norm</source>
            <translation>Норма</translation>
        </message>
        <message>
            <source>What Hirka assumed</source>
            <translation>Допущения Hirka</translation>
        </message>
        <message>
            <source>The station cannot be tried until its faults are mended.</source>
            <translation>Станцию нельзя испытать, пока не исправлены ошибки.</translation>
        </message>
        <message>
            <source>Stalls</source>
            <translation>Застревания</translation>
        </message>
        <message>
            <source>Hard couplings</source>
            <translation>Жёсткие соударения</translation>
        </message>
        <message>
            <source>Nothing is marked as assumed.</source>
            <translation>Допущений не отмечено.</translation>
        </message>
        <message numerus="yes">
            <source>%n cut(s) at %1, in %2</source>
            <translation>
                <numerusform>%n отцеп, %1, за %2</numerusform>
                <numerusform>%n отцепа, %1, за %2</numerusform>
                <numerusform>%n отцепов, %1, за %2</numerusform>
            </translation>
        </message>
        <message>
            <source>The hump keeps the norms.</source>
            <translation>Горка отвечает нормам.</translation>
        </message>
        <message numerus="yes">
            <source>The hump breaks %n norm(s). It can be used all the same.</source>
            <translation>
                <numerusform>Горка нарушает %n норму. Пользоваться ею всё равно можно.</numerusform>
                <numerusform>Горка нарушает %n нормы. Пользоваться ею всё равно можно.</numerusform>
                <numerusform>Горка нарушает %n норм. Пользоваться ею всё равно можно.</numerusform>
            </translation>
        </message>
        <message>
            <source>Every cut of the trial train reached its track.</source>
            <translation>Все отцепы пробного состава дошли до своих путей.</translation>
        </message>
        <message>
            <source>Some cuts of the trial train did not reach their tracks.</source>
            <translation>Некоторые отцепы пробного состава не дошли до своих путей.</translation>
        </message>
        <message>
            <source>Give times such as 06:40 18:15.</source>
            <translation>Укажите время, например 06:40 18:15.</translation>
        </message>
        <message>
            <source>A train cannot have %1 wagons.</source>
            <translation>Число вагонов в составе не может быть равно %1.</translation>
        </message>
        <message>
            <source>Tracks</source>
            <translation>Пути</translation>
        </message>
        <message>
            <source>Station codes and other names</source>
            <translation>Коды станций и другие названия</translation>
        </message>
        <message>
            <source>Departures</source>
            <translation>Отправления</translation>
        </message>
        <message>
            <source>Formation plan</source>
            <translation>План формирования</translation>
        </message>
        <message>
            <source>In a finished train. With none, the station's number holds.</source>
            <translation>В полном составе. Если не задано, действует норма станции.</translation>
        </message>
        <message>
            <source>Each destination needs a name of its own.</source>
            <translation>Каждому назначению нужно своё название.</translation>
        </message>
        <message>
            <source>No destination is named yet, so made-up ones stand in. Name them on the Tracks page.</source>
            <translation>Назначения ещё не названы, поэтому взяты вымышленные. Назовите их на странице «Пути».</translation>
        </message>
        <message>
            <source>Imported wagons find their track by a destination's name or codes, such as 4500-4599, 4612. Departures, such as 06:40 18:15, are its own daily paths.</source>
            <translation>Путь импортированного вагона определяется по названию назначения или кодам, например 4500-4599, 4612. Отправления, например 06:40 18:15, — это ежедневные нитки графика этого назначения.</translation>
        </message>
        <message>
            <source>One crest</source>
            <translation>Одна вершина</translation>
        </message>
        <message>
            <source>Crests</source>
            <translation>Вершины</translation>
        </message>
        <message>
            <source>Low hump from a route file…</source>
            <translation>Пониженная горка из файла маршрута…</translation>
        </message>
        <message>
            <source>From the crest down</source>
            <translation>От вершины вниз</translation>
        </message>
        <message>
            <source>Split this element in two</source>
            <translation>Разделить этот элемент надвое</translation>
        </message>
        <message>
            <source>Remove this element</source>
            <translation>Удалить этот элемент</translation>
        </message>
        <message>
            <source>Main hump from a route file…</source>
            <translation>Основная горка из файла маршрута…</translation>
        </message>
        <message>
            <source>Let Hirka choose the profile</source>
            <translation>Подобрать профиль</translation>
        </message>
        <message>
            <source>Name of the station</source>
            <translation>Название станции</translation>
        </message>
        <message>
            <source>Make the station</source>
            <translation>Создать станцию</translation>
        </message>
        <message>
            <source>A new station</source>
            <translation>Новая станция</translation>
        </message>
        <message>
            <source>Give what you know by heart. Hirka fills in the rest, marks it as assumed, and tries the hump. Everything can be changed afterwards.</source>
            <translation>Задайте то, что знаете на память. Остальное Hirka заполнит, отметит как допущения и испытает горку. Потом всё можно изменить.</translation>
        </message>
        <message>
            <source>Copy your table in a spreadsheet: track, length, bundle, destination.</source>
            <translation>Скопируйте свою таблицу в табличном редакторе: путь, длина, пучок, назначение.</translation>
        </message>
        <message>
            <source>Do without the table</source>
            <translation>Без таблицы</translation>
        </message>
        <message>
            <source>With no table at hand, these three will do:</source>
            <translation>Если таблицы нет, хватит этих трёх чисел:</translation>
        </message>
        <message>
            <source>Hump and parks</source>
            <translation>Горка и парки</translation>
        </message>
        <message>
            <source>Count the one on the sorting tracks too, also where it is worked with skates.</source>
            <translation>Считайте и парковую позицию, даже если на ней тормозят башмаками.</translation>
        </message>
        <message>
            <source>On the sorting tracks</source>
            <translation>На сортировочных путях</translation>
        </message>
        <message>
            <source>Hump locomotives</source>
            <translation>Горочные локомотивы</translation>
        </message>
        <message>
            <source>Trains a day</source>
            <translation>Поездов в сутки</translation>
        </message>
        <message>
            <source>The station needs a name.</source>
            <translation>Станции нужно название.</translation>
        </message>
        <message>
            <source>The draft of a station could not be opened.</source>
            <translation>Не удалось открыть черновик станции.</translation>
        </message>
        <message>
            <source>It is right</source>
            <translation>Всё верно</translation>
        </message>
        <message>
            <source>Takes this as the station's own, so that Hirka no longer changes or marks it.</source>
            <translation>Принимает это как данные станции: Hirka больше не будет их менять и отмечать.</translation>
        </message>
        <message>
            <source>Assumed: %1</source>
            <translation>Допущение: %1</translation>
        </message>
        <message>
            <source>Switches</source>
            <translation>Стрелки</translation>
        </message>
        <message>
            <source>Parks and staff</source>
            <translation>Парки и штат</translation>
        </message>
        <message>
            <source>Norms and trial</source>
            <translation>Нормы и испытание</translation>
        </message>
        <message>
            <source>Station in use</source>
            <translation>Текущая станция</translation>
        </message>
        <message>
            <source>Open a station</source>
            <translation>Открыть станцию</translation>
        </message>
        <message>
            <source>New station…</source>
            <translation>Новая станция…</translation>
        </message>
        <message>
            <source>Discard the draft</source>
            <translation>Удалить черновик</translation>
        </message>
        <message>
            <source>Save the station as another file</source>
            <translation>Сохранить станцию в другой файл</translation>
        </message>
        <message>
            <source>Save and use</source>
            <translation>Сохранить и применить</translation>
        </message>
        <message>
            <source>Every screen then works on this station. A shift that is running keeps its own.</source>
            <translation>Тогда все экраны работают с этой станцией. Начатая смена остаётся на своей.</translation>
        </message>
        <message>
            <source>Draft, not in use yet</source>
            <translation>Черновик, ещё не применён</translation>
        </message>
        <message>
            <source>Save the draft of this station first?</source>
            <translation>Сначала сохранить черновик этой станции?</translation>
        </message>
        <message>
            <source>Saved as %1. Every screen now works on this station.</source>
            <translation>Сохранено как %1. Теперь все экраны работают с этой станцией.</translation>
        </message>
        <message>
            <source>Leads to tracks</source>
            <translation>Ведёт на пути</translation>
        </message>
        <message>
            <source>Parts them after</source>
            <translation>Разделяет после</translation>
        </message>
        <message>
            <source>Symmetric bundles</source>
            <translation>Симметричные пучки</translation>
        </message>
        <message>
            <source>Ladders</source>
            <translation>Стрелочные улицы</translation>
        </message>
        <message>
            <source>Type the last track on one side of a switch. The switches past it follow.</source>
            <translation>Введите последний путь с одной стороны стрелки. Следующие стрелки перестроятся.</translation>
        </message>
        <message>
            <source>Plan of the yard</source>
            <translation>План горки</translation>
        </message>
        <message>
            <source>This switch cannot part its tracks after “%1”.</source>
            <translation>Эта стрелка не может разделить свои пути после «%1».</translation>
        </message>
        <message>
            <source>Paste the tracks</source>
            <translation>Вставить пути</translation>
        </message>
        <message>
            <source>Copy the table in a spreadsheet first: a row for each track, with its name, length in metres, bundle, destination and station codes. It takes the place of all the tracks.</source>
            <translation>Сначала скопируйте таблицу в табличном редакторе: строка на путь с названием, длиной в метрах, пучком, назначением и кодами станций. Она заменит все пути.</translation>
        </message>
        <message>
            <source>From a file…</source>
            <translation>Из файла…</translation>
        </message>
        <message>
            <source>Open a table of tracks</source>
            <translation>Открыть таблицу путей</translation>
        </message>
        <message>
            <source>Tables (*.xlsx *.xls *.ods *.csv *.tsv *.txt);;All files (*)</source>
            <translation>Таблицы (*.xlsx *.xls *.ods *.csv *.tsv *.txt);;Все файлы (*)</translation>
        </message>
        <message>
            <source>The clipboard holds no table. Copy the tracks in a spreadsheet first.</source>
            <translation>В буфере обмена нет таблицы. Сначала скопируйте пути в табличном редакторе.</translation>
        </message>
        <message numerus="yes">
            <source>%n track(s) read.</source>
            <translation>
                <numerusform>Прочитан %n путь.</numerusform>
                <numerusform>Прочитано %n пути.</numerusform>
                <numerusform>Прочитано %n путей.</numerusform>
            </translation>
        </message>
        <message>
            <source>Bundles are numbered from 1, in the order in which they lie.</source>
            <translation>Пучки нумеруются с 1 в порядке их расположения.</translation>
        </message>
        <message>
            <source>Tracks with the same destination gather its trains in turn.</source>
            <translation>Пути одного назначения накапливают его составы по очереди.</translation>
        </message>
        <message>
            <source>Add a track after this one</source>
            <translation>Добавить путь после этого</translation>
        </message>
        <message>
            <source>Remove this track</source>
            <translation>Удалить этот путь</translation>
        </message>
        <message>
            <source>Load of the locomotive</source>
            <translation>Загрузка локомотива</translation>
        </message>
        <message>
            <source>Mean queue, trains</source>
            <translation>Средняя очередь, составов</translation>
        </message>
        <message>
            <source>Advised limit</source>
            <translation>Рекомендуемый предел</translation>
        </message>
        <message>
            <source>Time per train</source>
            <translation>Время на состав</translation>
        </message>
        <message>
            <source>Breaks a day</source>
            <translation>Перерывы за сутки</translation>
        </message>
        <message>
            <source>The share of its working time that the formation locomotive is busy.</source>
            <translation>Доля рабочего времени, когда локомотив формирования занят.</translation>
        </message>
        <message>
            <source>To finish a train, move it to the departure park and return.</source>
            <translation>На окончание формирования, перестановку в парк отправления и возвращение.</translation>
        </message>
        <message>
            <source>Finished trains that wait for a formation locomotive, by the published formula. The queue grows fast above a load of %1.</source>
            <translation>Накопленные составы, ждущие локомотива формирования, по опубликованной формуле. При загрузке выше %1 очередь быстро растёт.</translation>
        </message>
        <message>
            <source>No.</source>
            <comment>the number of a trial</comment>
            <translation>№</translation>
        </message>
        <message>
            <source>Trial</source>
            <translation>Опыт</translation>
        </message>
        <message>
            <source>The coded level: (speed − centre) / step.</source>
            <translation>Кодированный уровень: (скорость − центр) / шаг.</translation>
        </message>
        <message numerus="yes">
            <source>The release speed with %n train(s) ready, m/s.</source>
            <translation>
                <numerusform>Скорость роспуска при %n готовом составе, м/с.</numerusform>
                <numerusform>Скорость роспуска при %n готовых составах, м/с.</numerusform>
                <numerusform>Скорость роспуска при %n готовых составах, м/с.</numerusform>
            </translation>
        </message>
        <message>
            <source>On the search days</source>
            <translation>На сутках поиска</translation>
        </message>
        <message>
            <source>b0 is the constant, b1 the effect of v1, and b12 the joint effect of v1 and v2.</source>
            <translation>b0 — свободный член, b1 — влияние v1, b12 — совместное влияние v1 и v2.</translation>
        </message>
        <message>
            <source>Coefficient, %1</source>
            <translation>Коэффициент, %1</translation>
        </message>
        <message>
            <source>Standard error, %1</source>
            <translation>Стандартная ошибка, %1</translation>
        </message>
        <message>
            <source>The coefficient divided by its standard error.</source>
            <translation>Коэффициент, делённый на его стандартную ошибку.</translation>
        </message>
        <message>
            <source>Which terms matter</source>
            <translation>Значимость членов</translation>
        </message>
        <message>
            <source>Student's |t|</source>
            <translation>|t| Стьюдента</translation>
        </message>
        <message>
            <source>Factorial plan</source>
            <translation>Факторный план</translation>
        </message>
        <message>
            <source>Steepest descent</source>
            <translation>Наискорейший спуск</translation>
        </message>
        <message>
            <source>1. Factorial</source>
            <translation>1. Факторный план</translation>
        </message>
        <message>
            <source>There is one factor for each queue: v1 is the speed with one train ready, up to v4 with four or more. Each is set a step below (−1) and above (+1) its centre, and all 16 tables are tried on the same days. Centres: %1 m/s. Steps: %2 m/s.</source>
            <translation>Каждой длине очереди отвечает свой фактор: от v1 — скорости при одном готовом составе — до v4 при четырёх и более. Каждый задаётся на шаг ниже (−1) и выше (+1) центра, и все 16 таблиц проверяются на одних и тех же сутках. Центры: %1 м/с. Шаги: %2 м/с.</translation>
        </message>
        <message>
            <source>The cost is fitted as b0 + b1·x1 + … + b12·x1·x2 + …. A negative b1 says that a higher v1 is cheaper. A term is significant at 5 % when its |t| exceeds %1. A factor whose queue never formed on the search days has no effect. R² = %2.</source>
            <translation>Затраты приближаются моделью b0 + b1·x1 + … + b12·x1·x2 + …. Отрицательный b1 означает, что повышать v1 выгодно. Член значим на уровне 5 %, если его |t| больше %1. Фактор, чья очередь за сутки поиска ни разу не возникла, ни на что не влияет. R² = %2.</translation>
        </message>
        <message>
            <source>First-order fit</source>
            <translation>Модель первого порядка</translation>
        </message>
        <message>
            <source>3. Descent</source>
            <translation>3. Спуск</translation>
        </message>
        <message>
            <source>From the centre, the speeds move together the way that the cost falls fastest, by %1 m/s at each trial. A speed is raised where it would fall behind that of a shorter queue. %2</source>
            <translation>От центра скорости вместе сдвигаются в сторону быстрейшего снижения затрат, на %1 м/с за опыт. Если скорость оказывается ниже, чем при более короткой очереди, она повышается. %2</translation>
        </message>
        <message>
            <source>4. Near the optimum</source>
            <translation>4. Вблизи оптимума</translation>
        </message>
        <message>
            <source>A plane no longer describes the cost here. A composite plan around the best point of the descent adds middle levels (0), so that curvature can be measured. Centres: %1 m/s. Steps: %2 m/s.</source>
            <translation>Здесь плоскость уже не описывает затраты. Композиционный план вокруг лучшей точки спуска добавляет средние уровни (0), чтобы оценить кривизну. Центры: %1 м/с. Шаги: %2 м/с.</translation>
        </message>
        <message>
            <source>Composite plan</source>
            <translation>Композиционный план</translation>
        </message>
        <message>
            <source>5. Second order</source>
            <translation>5. Второй порядок</translation>
        </message>
        <message>
            <source>The fit now has squares as well: b11·x1² and so on. Within the plan it is least at %1 m/s. R² = %2.</source>
            <translation>Теперь в модели есть и квадраты: b11·x1² и т. д. В пределах плана её минимум — при %1 м/с. R² = %2.</translation>
        </message>
        <message>
            <source>Second-order fit</source>
            <translation>Модель второго порядка</translation>
        </message>
        <message>
            <source>Each better table</source>
            <translation>Улучшения таблицы</translation>
        </message>
        <message>
            <source>The search</source>
            <translation>Поиск</translation>
        </message>
        <message>
            <source>The search tries tables whose speed never falls as the queue grows, and keeps each one that is cheaper than the last.</source>
            <translation>Поиск перебирает таблицы, в которых скорость не убывает с ростом очереди, и запоминает каждую, что выгоднее предыдущей.</translation>
        </message>
        <message>
            <source>A day's hump work and waiting alone, at a constant speed</source>
            <translation>Только работа горки и ожидание за сутки, при постоянной скорости</translation>
        </message>
        <message>
            <source>A day's cost at a constant speed</source>
            <translation>Затраты за сутки при постоянной скорости</translation>
        </message>
        <message>
            <source>Hump work and waiting, %1</source>
            <translation>Работа горки и ожидание, %1</translation>
        </message>
        <message>
            <source>Cost per day, %1</source>
            <translation>Затраты за сутки, %1</translation>
        </message>
        <message>
            <source>%1 %</source>
            <translation>%1 %</translation>
        </message>
        <message>
            <source>Here the best constant speed is cheaper than it.</source>
            <translation>Здесь лучшая постоянная скорость дешевле неё.</translation>
        </message>
        <message>
            <source>Measured on days that the search never saw; ± is the 95 % interval. The table is now among the policies, to be saved or used in a shift.</source>
            <translation>Измерено на сутках, не участвовавших в поиске; ± — интервал 95 %. Таблица добавлена в стратегии: её можно сохранить или применить в смене.</translation>
        </message>
        <message>
            <source>For 1, 2, 3… ready trains</source>
            <translation>При 1, 2, 3… готовых составах</translation>
        </message>
        <message>
            <source>Saving on the threshold rule</source>
            <translation>Экономия против порогового правила</translation>
        </message>
        <message>
            <source>Thesis: %1 on the published yard at 0.9 trains/h; it prints no rates or baseline</source>
            <translation>Диссертация: %1 на опубликованной станции при 0,9 поезда/ч; ставки и база не приведены</translation>
        </message>
        <message>
            <source>Saving on the best constant speed</source>
            <translation>Экономия против лучшей постоянной скорости</translation>
        </message>
        <message>
            <source>Speeds of a new policy, m/s</source>
            <translation>Скорости новой стратегии, м/с</translation>
        </message>
        <message>
            <source>A policy is a way of choosing the release speed. Tick those to compare.</source>
            <translation>Стратегия — способ выбора скорости роспуска. Отметьте те, что нужно сравнить.</translation>
        </message>
        <message>
            <source>One speed makes a constant policy. Several make a table: for 1, 2, 3… ready trains.</source>
            <translation>Одна скорость задаёт постоянную стратегию, несколько — таблицу: для 1, 2, 3… готовых составов.</translation>
        </message>
        <message>
            <source>Add the policy</source>
            <translation>Добавить стратегию</translation>
        </message>
        <message>
            <source>Starts a shift whose autopilot follows the selected policy.</source>
            <translation>Начинает смену, в которой автопилот следует выбранной стратегии.</translation>
        </message>
        <message>
            <source>Policies (*.policy)</source>
            <translation>Стратегии (*.policy)</translation>
        </message>
        <message>
            <source>Save the selected policy</source>
            <translation>Сохранить выбранную стратегию</translation>
        </message>
        <message>
            <source>Remove the selected policy</source>
            <translation>Удалить выбранную стратегию</translation>
        </message>
        <message>
            <source>The threshold rule stays: it is the baseline.</source>
            <translation>Пороговое правило удалить нельзя: это база сравнения.</translation>
        </message>
        <message>
            <source>The advisor stays in the list. Untick it to leave it out.</source>
            <translation>Советчик остаётся в списке. Чтобы не сравнивать его, снимите отметку.</translation>
        </message>
        <message>
            <source>Saving day by day</source>
            <translation>Экономия по суткам</translation>
        </message>
        <message>
            <source>Day</source>
            <translation>Сутки</translation>
        </message>
        <message>
            <source>Saving, %1</source>
            <translation>Экономия, %1</translation>
        </message>
        <message>
            <source>Baseline</source>
            <translation>База сравнения</translation>
        </message>
        <message>
            <source>Tick two or more policies to compare them.</source>
            <translation>Для сравнения отметьте хотя бы две стратегии.</translation>
        </message>
        <message>
            <source>Where the money goes</source>
            <translation>Структура затрат</translation>
        </message>
        <message>
            <source>Speeds used</source>
            <translation>Выбранные скорости</translation>
        </message>
        <message>
            <source>Trains, %</source>
            <translation>Составы, %</translation>
        </message>
        <message>
            <source>Mean speed, m/s</source>
            <translation>Средняя скорость, м/с</translation>
        </message>
        <message>
            <source>Over the low hump, %</source>
            <translation>Через пониженную горку, %</translation>
        </message>
        <message>
            <source>Violations per day</source>
            <translation>Нарушений в сутки</translation>
        </message>
        <message>
            <source>Misroutes per day</source>
            <translation>Неразделений в сутки</translation>
        </message>
        <message>
            <source>Overspeed couplings per day</source>
            <translation>Соударений с превышением в сутки</translation>
        </message>
        <message>
            <source>Gaps per train, m</source>
            <translation>Окна на состав, м</translation>
        </message>
        <message>
            <source>Avoidable cost per day, %1</source>
            <translation>Лишние затраты за сутки, %1</translation>
        </message>
        <message>
            <source>Policies on the same days</source>
            <translation>Стратегии на одних и тех же сутках</translation>
        </message>
        <message>
            <source>On the first policy, from the differences day by day.</source>
            <translation>Относительно первой стратегии, по посуточным разностям.</translation>
        </message>
        <message>
            <source>How long a ready train waits for the hump.</source>
            <translation>Сколько готовый состав ждёт горку.</translation>
        </message>
        <message>
            <source>Against the baseline</source>
            <translation>Относительно базы</translation>
        </message>
        <message>
            <source>There is no clear difference while the interval of the saving holds zero. More days may show one.</source>
            <translation>Пока интервал экономии содержит ноль, явной разницы нет. Большее число суток может её выявить.</translation>
        </message>
        <message>
            <source>breaks the rules</source>
            <translation>нарушает правила</translation>
        </message>
        <message>
            <source>cheaper</source>
            <translation>дешевле</translation>
        </message>
        <message>
            <source>dearer</source>
            <translation>дороже</translation>
        </message>
        <message>
            <source>no clear difference</source>
            <translation>явной разницы нет</translation>
        </message>
        <message>
            <source>Every policy meets the same trains. The first is the baseline, and ± is the 95 % interval.</source>
            <translation>Все стратегии получают одни и те же поезда. Первая — база сравнения, ± — интервал 95 %.</translation>
        </message>
        <message>
            <source>Studies</source>
            <translation>Исследования</translation>
        </message>
        <message>
            <source>Optimise</source>
            <translation>Оптимизация</translation>
        </message>
        <message>
            <source>Compare policies</source>
            <translation>Сравнение стратегий</translation>
        </message>
        <message>
            <source>Sweep the traffic</source>
            <translation>Влияние потока</translation>
        </message>
        <message>
            <source>Formation queue</source>
            <translation>Очередь на формирование</translation>
        </message>
        <message>
            <source>Traffic to simulate</source>
            <translation>Поездопоток</translation>
        </message>
        <message>
            <source>Generated</source>
            <comment>traffic</comment>
            <translation>Случайный</translation>
        </message>
        <message>
            <source>Arrivals</source>
            <translation>Прибытие</translation>
        </message>
        <message>
            <source>trains/h</source>
            <translation>поезда/ч</translation>
        </message>
        <message>
            <source>The same seed gives the same days.</source>
            <translation>Один и тот же номер выборки даёт одни и те же сутки.</translation>
        </message>
        <message numerus="yes">
            <source>Without a file, the scenario's own: %n train(s).</source>
            <translation>
                <numerusform>Без файла — из сценария: %n поезд.</numerusform>
                <numerusform>Без файла — из сценария: %n поезда.</numerusform>
                <numerusform>Без файла — из сценария: %n поездов.</numerusform>
            </translation>
        </message>
        <message>
            <source>How evenly trains arrive: 1 is wholly at random, and a higher K is more even.</source>
            <translation>Равномерность прибытия: 1 — совершенно случайное; чем больше K, тем равномернее.</translation>
        </message>
        <message>
            <source>There are no recorded days to study.</source>
            <translation>Нет фактических суток для исследования.</translation>
        </message>
        <message>
            <source>Open a traffic file, or choose generated traffic.</source>
            <translation>Откройте файл поездопотока или выберите случайный поток.</translation>
        </message>
        <message>
            <source>Recorded days: %1, with %2 trains. Days played: %3, seed %4; %5.</source>
            <translation>Фактических суток: %1, поездов: %2. Смоделировано суток: %3, выборка № %4; %5.</translation>
        </message>
        <message numerus="yes">
            <source>%n day(s) at %1 trains/h, K = %2, seed %3; %4.</source>
            <translation>
                <numerusform>%n сут при %1 поезда/ч, K = %2, выборка № %3; %4.</numerusform>
                <numerusform>%n сут при %1 поезда/ч, K = %2, выборка № %3; %4.</numerusform>
                <numerusform>%n сут при %1 поезда/ч, K = %2, выборка № %3; %4.</numerusform>
            </translation>
        </message>
        <message>
            <source>Find the cheapest speeds</source>
            <translation>Найти лучшие скорости</translation>
        </message>
        <message>
            <source>Searches for the best release speed at each length of the queue. The method of Box and Wilson is that of the thesis, shown step by step; the best search tries far more tables.</source>
            <translation>Ищет лучшую скорость роспуска для каждой длины очереди. Метод Бокса — Уилсона взят из диссертации и показан по шагам; широкий поиск проверяет гораздо больше таблиц.</translation>
        </message>
        <message>
            <source>Optimise</source>
            <comment>a button</comment>
            <translation>Оптимизировать</translation>
        </message>
        <message>
            <source>Box–Wilson</source>
            <translation>Бокс — Уилсон</translation>
        </message>
        <message>
            <source>Best search</source>
            <translation>Широкий поиск</translation>
        </message>
        <message>
            <source>Search days</source>
            <translation>Сутки поиска</translation>
        </message>
        <message>
            <source>The days on which the search tries each table.</source>
            <translation>Сутки, на которых поиск проверяет каждую таблицу.</translation>
        </message>
        <message>
            <source>Test days</source>
            <translation>Сутки проверки</translation>
        </message>
        <message>
            <source>Fresh days on which the saving is measured. More days narrow the interval.</source>
            <translation>Новые сутки, на которых измеряется экономия. Чем их больше, тем уже интервал.</translation>
        </message>
        <message>
            <source>Tick policies in the list at the left, and each will work the same days. The advisor takes much longer than the others.</source>
            <translation>Отметьте стратегии в списке слева: каждая отработает одни и те же сутки. Советчик считает намного дольше остальных.</translation>
        </message>
        <message>
            <source>Compare</source>
            <translation>Сравнить</translation>
        </message>
        <message>
            <source>More days narrow the interval, and take longer.</source>
            <translation>Чем больше суток, тем уже интервал и дольше расчёт.</translation>
        </message>
        <message>
            <source>No policy is ticked.</source>
            <translation>Не отмечена ни одна стратегия.</translation>
        </message>
        <message>
            <source>Tries one policy at each arrival rate and Erlang K. With the threshold rule on the published yard, this repeats tables 5.2 to 5.4 of the thesis.</source>
            <translation>Испытывает одну стратегию при каждой интенсивности прибытия и K Эрланга. С пороговым правилом на опубликованной станции это повторяет таблицы 5.2–5.4 диссертации.</translation>
        </message>
        <message>
            <source>Sweep</source>
            <translation>Рассчитать</translation>
        </message>
        <message>
            <source>Arrivals, trains/h</source>
            <translation>Прибытие, поездов/ч</translation>
        </message>
        <message>
            <source>One or more numbers, with spaces between.</source>
            <translation>Одно или несколько чисел через пробел.</translation>
        </message>
        <message numerus="yes">
            <source>%1. %n day(s) at each traffic, seed %2; %3.</source>
            <translation>
                <numerusform>%1. По %n сут на каждый поток, выборка № %2; %3.</numerusform>
                <numerusform>%1. По %n сут на каждый поток, выборка № %2; %3.</numerusform>
                <numerusform>%1. По %n сут на каждый поток, выборка № %2; %3.</numerusform>
            </translation>
        </message>
        <message>
            <source>Under 3 s</source>
            <translation>Менее 3 с</translation>
        </message>
        <message>
            <source>Intervals under 3 s in 20 trains.</source>
            <translation>Интервалов менее 3 с на 20 составов.</translation>
        </message>
        <message>
            <source>Coupling, m/s</source>
            <translation>Соударение, м/с</translation>
        </message>
        <message>
            <source>Mean gap, m</source>
            <translation>Среднее окно, м</translation>
        </message>
        <message>
            <source>Trains/h</source>
            <translation>Поездов в час</translation>
        </message>
        <message>
            <source>Trains at each speed, % (table 5.2)</source>
            <translation>Составы по скоростям, % (таблица 5.2)</translation>
        </message>
        <message>
            <source>The station at each traffic (table 5.4)</source>
            <translation>Работа станции при разных потоках (таблица 5.4)</translation>
        </message>
        <message>
            <source>Quality of the work at each traffic (table 5.4)</source>
            <translation>Качество работы при разных потоках (таблица 5.4)</translation>
        </message>
        <message>
            <source>Constant speeds at 2 trains/h and K = 2 (table 5.3)</source>
            <translation>Постоянные скорости при 2 поездах в час и K = 2 (таблица 5.3)</translation>
        </message>
        <message>
            <source>Quality of the work at those speeds (table 5.3)</source>
            <translation>Качество работы при этих скоростях (таблица 5.3)</translation>
        </message>
        <message>
            <source>The thesis's figures are those of the published yard.</source>
            <translation>Данные диссертации относятся к опубликованной станции.</translation>
        </message>
        <message>
            <source>Each published figure rests on only 20 trains, so compare the trend rather than the digits.</source>
            <translation>Каждое опубликованное значение получено лишь по 20 составам, поэтому сравнивайте тенденцию, а не цифры.</translation>
        </message>
        <message>
            <source>Waiting and speed</source>
            <translation>Ожидание и скорость</translation>
        </message>
        <message>
            <source>Waiting</source>
            <translation>Ожидание</translation>
        </message>
        <message>
            <source>At each traffic</source>
            <translation>По потокам</translation>
        </message>
        <message>
            <source>The history %1 was not found. Is its drive plugged in? For now, shifts are recorded in the usual history; you can merge them later.</source>
            <translation>История %1 не найдена. Подключён ли её носитель? Пока смены записываются в обычную историю; позже их можно объединить.</translation>
        </message>
        <message>
            <source>Look again</source>
            <translation>Искать снова</translation>
        </message>
        <message>
            <source>Keep the usual one</source>
            <translation>Оставить обычную</translation>
        </message>
        <message>
            <source>Change the language</source>
            <translation>Сменить язык</translation>
        </message>
        <message>
            <source>The Hump lab, the Retarder desk and Studies will start afresh, without the results that they show now. A running shift goes on.</source>
            <translation>Лаборатория, Горочный пульт и Исследования откроются заново, без нынешних результатов. Текущая смена продолжится.</translation>
        </message>
        <message>
            <source>&amp;File</source>
            <translation>&amp;Файл</translation>
        </message>
        <message>
            <source>&amp;New shift…</source>
            <translation>&amp;Новая смена…</translation>
        </message>
        <message>
            <source>&amp;Built-in scenario</source>
            <translation>&amp;Встроенный сценарий</translation>
        </message>
        <message>
            <source>&amp;Open a scenario…</source>
            <translation>&amp;Открыть сценарий…</translation>
        </message>
        <message>
            <source>&amp;Recent files</source>
            <translation>Не&amp;давние файлы</translation>
        </message>
        <message>
            <source>&amp;Lessons…</source>
            <translation>&amp;Уроки…</translation>
        </message>
        <message>
            <source>Scenario &amp;editor…</source>
            <translation>&amp;Редактор сценариев…</translation>
        </message>
        <message>
            <source>&amp;Import traffic…</source>
            <translation>&amp;Импорт поездопотока…</translation>
        </message>
        <message>
            <source>&amp;Trainee's name…</source>
            <translation>И&amp;мя обучаемого…</translation>
        </message>
        <message>
            <source>Use another &amp;history…</source>
            <translation>Другой файл ис&amp;тории…</translation>
        </message>
        <message>
            <source>Use another history</source>
            <translation>Другой файл истории</translation>
        </message>
        <message>
            <source>&amp;Quit</source>
            <translation>В&amp;ыход</translation>
        </message>
        <message>
            <source>Files that you open will be listed here</source>
            <translation>Здесь появятся открытые вами файлы</translation>
        </message>
        <message>
            <source>&amp;View</source>
            <translation>&amp;Вид</translation>
        </message>
        <message>
            <source>Dispatch trains over the hump</source>
            <translation>Управляйте роспуском составов</translation>
        </message>
        <message>
            <source>See what a speed and a hump cost for one train</source>
            <translation>Узнайте, во что обходятся скорость и горка для одного состава</translation>
        </message>
        <message>
            <source>Brake the cuts by hand</source>
            <translation>Тормозите отцепы вручную</translation>
        </message>
        <message>
            <source>Compare and optimise policies over many days</source>
            <translation>Сравнивайте и оптимизируйте стратегии на многих сутках</translation>
        </message>
        <message>
            <source>Past shifts, progress and reports</source>
            <translation>Прошлые смены, успеваемость и отчёты</translation>
        </message>
        <message>
            <source>Choose, make or change the station</source>
            <translation>Выберите, создайте или измените станцию</translation>
        </message>
        <message>
            <source>Plan the next hours from the yard as it stands</source>
            <translation>Спланируйте ближайшие часы по текущему состоянию станции</translation>
        </message>
        <message>
            <source>&amp;Dark theme</source>
            <translation>&amp;Тёмная тема</translation>
        </message>
        <message>
            <source>&amp;Language</source>
            <translation>&amp;Язык</translation>
        </message>
        <message>
            <source>&amp;Help</source>
            <translation>С&amp;правка</translation>
        </message>
        <message>
            <source>&amp;Manual</source>
            <translation>&amp;Руководство</translation>
        </message>
        <message>
            <source>Manual</source>
            <translation>Руководство</translation>
        </message>
        <message>
            <source>&amp;About Hirka</source>
            <translation>&amp;О программе Hirka</translation>
        </message>
        <message>
            <source>New shifts are stored under this name:</source>
            <translation>Новые смены сохраняются под этим именем:</translation>
        </message>
        <message>
            <source>Hirka is for training and study. It controls no real equipment, and its results must not be used to work a real hump.</source>
            <translation>Hirka предназначена для обучения и исследований. Она не управляет реальным оборудованием, и её результаты нельзя использовать для работы настоящей горки.</translation>
        </message>
        <message>
            <source>Free software under the GNU General Public License, version 3 or later. Built with Qt %1.</source>
            <translation>Свободная программа под лицензией GNU General Public License версии 3 или новее. Собрана с Qt %1.</translation>
        </message>
        <message>
            <source>History file: %1</source>
            <translation>Файл истории: %1</translation>
        </message>
        <message>
            <source>About Hirka</source>
            <translation>О программе Hirka</translation>
        </message>
        <message>
            <source>out of use</source>
            <translation>закрыт</translation>
        </message>
        <message>
            <source>will overflow</source>
            <translation>переполнится</translation>
        </message>
        <message>
            <source>pulling down</source>
            <translation>подтягивание</translation>
        </message>
        <message>
            <source>whole train</source>
            <translation>полный состав</translation>
        </message>
        <message>
            <source>leaving</source>
            <translation>в ПО</translation>
        </message>
        <message>
            <source>locked</source>
            <translation>заблокирован</translation>
        </message>
        <message>
            <source>fenced</source>
            <translation>ограждён</translation>
        </message>
        <message>
            <source>in %1 h</source>
            <translation>через %1 ч</translation>
        </message>
        <message>
            <source>%1 of %2 for a train</source>
            <translation>Накоплено %1 из %2</translation>
        </message>
        <message>
            <source>%1; train %2 closes it: %3</source>
            <translation>%1; завершит поезд %2: %3</translation>
        </message>
        <message>
            <source>%1; whole: %2</source>
            <translation>%1; полный: %2</translation>
        </message>
        <message>
            <source>Lent for one train by: %1</source>
            <translation>На один состав; своё назначение: %1</translation>
        </message>
        <message>
            <source>Its oldest wagon has been here %1</source>
            <translation>Наибольший простой вагона: %1</translation>
        </message>
        <message>
            <source>Track %1</source>
            <translation>Путь %1</translation>
        </message>
        <message numerus="yes">
            <source>%n wagon(s), room for %1 more</source>
            <translation>
                <numerusform>%n вагон, поместится ещё %1</numerusform>
                <numerusform>%n вагона, поместится ещё %1</numerusform>
                <numerusform>%n вагонов, поместится ещё %1</numerusform>
            </translation>
        </message>
        <message>
            <source>The track is %1 long</source>
            <translation>Длина пути — %1</translation>
        </message>
        <message>
            <source>Settling would free %1</source>
            <translation>Осаживание освободит %1</translation>
        </message>
        <message numerus="yes">
            <source>The next train brings %n wagon(s), %1</source>
            <translation>
                <numerusform>В следующем составе — %n вагон, %1</numerusform>
                <numerusform>В следующем составе — %n вагона, %1</numerusform>
                <numerusform>В следующем составе — %n вагонов, %1</numerusform>
            </translation>
        </message>
        <message>
            <source>Not all of them will fit</source>
            <translation>Не все они поместятся</translation>
        </message>
        <message>
            <source>A whole train is ready to be removed</source>
            <translation>Полный состав можно переставлять</translation>
        </message>
        <message>
            <source>Skates fence no-hump wagons here</source>
            <translation>Здесь запрещённые к спуску вагоны ограждены башмаками</translation>
        </message>
        <message numerus="yes">
            <source>Waiting for a formation locomotive: %n wagon(s)</source>
            <translation>
                <numerusform>Ждёт локомотива формирования: %n вагон</numerusform>
                <numerusform>Ждут локомотива формирования: %n вагона</numerusform>
                <numerusform>Ждут локомотива формирования: %n вагонов</numerusform>
            </translation>
        </message>
        <message>
            <source>No cut may roll onto this track</source>
            <translation>Роспуск на этот путь запрещён</translation>
        </message>
        <message>
            <source>Whole train at</source>
            <translation>Полный состав</translation>
        </message>
        <message>
            <source>A gap is empty track between standing wagons. A skate is a wedge on the rail that keeps rolling cuts away from no-hump wagons.</source>
            <translation>Окно — свободный участок пути между стоящими вагонами. Тормозной башмак на рельсе не подпускает отцепы к вагонам, запрещённым к спуску с горки.</translation>
        </message>
        <message>
            <source>wagon</source>
            <translation>вагон</translation>
        </message>
        <message>
            <source>gap</source>
            <translation>окно</translation>
        </message>
        <message>
            <source>from the next train</source>
            <translation>из следующего состава</translation>
        </message>
        <message>
            <source>no-hump wagon</source>
            <translation>запрещён к спуску</translation>
        </message>
        <message>
            <source>skate</source>
            <translation>башмак</translation>
        </message>
        <message>
            <source>with care</source>
            <translation>осторожно</translation>
        </message>
        <message>
            <source>The yard from above. The approach and the sorting tracks are drawn at a third of the scale of the switches.</source>
            <translation>Вид сверху. Надвижная часть и сортировочные пути показаны втрое мельче стрелочной зоны.</translation>
        </message>
        <message>
            <source>Crest</source>
            <translation>Вершина</translation>
        </message>
        <message>
            <source>Braking position %1. Its retarders squeeze the wheels to slow a cut, at stage I to IV.</source>
            <translation>Тормозная позиция %1. Её замедлители сжимают колёса и тормозят отцеп на ступенях I–IV.</translation>
        </message>
        <message>
            <source>Hump signal: %1</source>
            <translation>Горочный сигнал: %1</translation>
        </message>
        <message>
            <source>Ctrl+wheel zooms, dragging pans, and a double click shows everything.</source>
            <translation>Ctrl+колесо — масштаб, перетаскивание — сдвиг, двойной щелчок — показать всё.</translation>
        </message>
        <message>
            <source>The hump from the side, with heights exaggerated. Each rolling cut carries the number of its track.</source>
            <translation>Вид горки сбоку; масштаб высот увеличен. На каждом скатывающемся отцепе — номер его пути.</translation>
        </message>
        <message>
            <source>%1, %2, for track %3; a no-hump wagon</source>
            <translation>%1, %2, на путь %3; запрещённый к спуску вагон</translation>
        </message>
        <message>
            <source>%1, %2, for track %3</source>
            <translation>%1, %2, на путь %3</translation>
        </message>
        <message>
            <source>hump with care</source>
            <translation>спускать с осторожностью</translation>
        </message>
        <message>
            <source>on plain bearings</source>
            <translation>на подшипниках скольжения</translation>
        </message>
        <message>
            <source>First breakup</source>
            <translation>Первый роспуск</translation>
        </message>
        <message>
            <source>Two trains on a calm day. Choose a release speed, and watch the cuts roll to their tracks.</source>
            <translation>Два поезда в тихий день. Выберите скорость роспуска и посмотрите, как отцепы скатываются на свои пути.</translation>
        </message>
        <message>
            <source>Each train is inspected for about half an hour before it is ready. Next decision skips the waiting.</source>
            <translation>До готовности каждый состав осматривают около получаса. Кнопка «К решению» пропускает ожидание.</translation>
        </message>
        <message>
            <source>Choose a speed and a hump, and release the train. The retarders brake each cut, and the switches are thrown in the intervals between cuts.</source>
            <translation>Выберите скорость и горку и распустите состав. Замедлители тормозят каждый отцеп, а стрелки переводятся в интервалах между отцепами.</translation>
        </message>
        <message>
            <source>A single wagon may go no faster than the yellow-green signal, 1.65 m/s; more is a violation. Faster still, the uncoupler falls behind and cuts go to wrong tracks. Too slow, and the hump is held for longer than it need be.</source>
            <translation>Одиночный вагон можно распускать не быстрее, чем по жёлто-зелёному сигналу, 1,65 м/с; больше — нарушение. Если ещё быстрее, расцепщик не успевает, а отцепы уходят на чужие пути. Если слишком медленно, горка занята дольше, чем нужно.</translation>
        </message>
        <message>
            <source>After each breakup the sorting park opens. If a track holds a finished train, press Remove to departure: until then its wagons only wait.</source>
            <translation>После каждого роспуска открывается сортировочный парк. Если на пути накоплен состав, нажмите «Переставить в ПО»: до тех пор его вагоны только простаивают.</translation>
        </message>
        <message>
            <source>A quiet night</source>
            <translation>Спокойная ночь</translation>
        </message>
        <message>
            <source>Three trains, no queue and no wind. Find out what the low hump saves.</source>
            <translation>Три поезда, без очереди и без ветра. Выясните, что экономит пониженная горка.</translation>
        </message>
        <message>
            <source>The locomotive lifts every wagon to the crest, and the retarders then take most of that energy away. The low hump is 30 cm lower, and saves about a tenth of the fuel.</source>
            <translation>Локомотив поднимает каждый вагон на вершину, а затем замедлители гасят большую часть этой энергии. Пониженная горка на 30 см ниже и экономит около десятой части топлива.</translation>
        </message>
        <message>
            <source>The thesis also humps slowly when there is no queue. In this model that saves next to nothing, since the locomotive then runs for longer.</source>
            <translation>В диссертации при отсутствии очереди ещё и распускают медленно. В этой модели это почти ничего не экономит, так как локомотив тогда работает дольше.</translation>
        </message>
        <message>
            <source>A rush</source>
            <translation>Наплыв поездов</translation>
        </message>
        <message>
            <source>Six trains arrive within twenty minutes. Work off the queue within the signal's rules.</source>
            <translation>Шесть поездов прибывают за двадцать минут. Разберите очередь, не нарушая сигнала.</translation>
        </message>
        <message>
            <source>Every minute of a breakup is a minute of waiting for each train in the queue. The longer the queue, the more a higher speed is worth.</source>
            <translation>Каждая минута роспуска — минута простоя каждого состава в очереди. Чем длиннее очередь, тем выгоднее высокая скорость.</translation>
        </message>
        <message>
            <source>The signal holds single wagons to 1.65 m/s. After each breakup, remove the finished trains to departure.</source>
            <translation>Для одиночных вагонов сигнал разрешает не более 1,65 м/с. После каждого роспуска переставляйте накопленные составы в парк отправления.</translation>
        </message>
        <message>
            <source>Low or main in wind</source>
            <translation>Выбор горки при ветре</translation>
        </message>
        <message>
            <source>Five trains of empty gondolas on a frosty day. A head wind is forecast.</source>
            <translation>Пять поездов из порожних полувагонов в морозный день. Ожидается встречный ветер.</translation>
        </message>
        <message>
            <source>The low hump of this yard is only 3.17 m high. While it is calm, that is enough and saves fuel. Look at the weather before each train.</source>
            <translation>Высота пониженной горки здесь всего 3,17 м. В штиль этого хватает, и топливо экономится. Перед каждым составом смотрите на погоду.</translation>
        </message>
        <message>
            <source>In a strong head wind an empty wagon needs all the height of the main hump. One that stops before its track blocks the way, and the locomotive must push it clear.</source>
            <translation>При сильном встречном ветре порожнему вагону нужна вся высота основной горки. Не дойдя до своего пути, он перекрывает проход, и локомотиву приходится его проталкивать.</translation>
        </message>
        <message>
            <source>A full sorting park</source>
            <translation>Заполненный парк</translation>
        </message>
        <message>
            <source>The sorting tracks are nearly full, and six more trains are coming. Make room in time.</source>
            <translation>Сортировочные пути почти заполнены, а на подходе ещё шесть поездов. Вовремя освобождайте место.</translation>
        </message>
        <message>
            <source>After each breakup, look at the sorting park. It flags the tracks that the next train will overflow.</source>
            <translation>После каждого роспуска осматривайте сортировочный парк. В нём отмечены пути, которые переполнит следующий состав.</translation>
        </message>
        <message>
            <source>Remove to departure takes a finished train away. Settle closes the gaps on a track, but holds the hump while it lasts. Pull down, under More orders, does the same from the far end and leaves the hump free.</source>
            <translation>«Переставить в ПО» забирает накопленный состав. «Осадить» устраняет окна на пути, но на это время занимает горку. «Подтянуть» в разделе «Больше действий» делает то же из хвоста парка и горку не занимает.</translation>
        </message>
        <message>
            <source>Wagons that find no room go to another track and must be sorted again. If a track fills up, the station orders the removal itself, too late.</source>
            <translation>Вагоны, которым не хватило места, уходят на другой путь, и их приходится сортировать повторно. Если путь заполнится, станция сама назначит перестановку, но слишком поздно.</translation>
        </message>
        <message>
            <source>Three trains bring wagons that may not roll by themselves. Each one stops the breakup.</source>
            <translation>В трёх поездах есть вагоны, запрещённые к спуску с горки. Каждый из них прерывает роспуск.</translation>
        </message>
        <message>
            <source>At a no-hump cut the breakup stops. The locomotive takes the cut down to its track, and skates are laid to fence it until cover wagons stand behind it.</source>
            <translation>На запрещённом к спуску отцепе роспуск останавливается. Локомотив ставит отцеп на его путь, и его ограждают тормозными башмаками, пока за ним не встанут вагоны прикрытия.</translation>
        </message>
        <message>
            <source>Placing takes longer than the rest of the train, and no speed can shorten it. A queue builds up behind it, so make up the time with the release speed.</source>
            <translation>Постановка длится дольше, чем роспуск остального состава, и никакая скорость её не сократит. Тем временем растёт очередь, поэтому навёрстывайте скоростью роспуска.</translation>
        </message>
        <message>
            <source>Manual braking</source>
            <translation>Ручное торможение</translation>
        </message>
        <message>
            <source>Work the park retarders by hand for eight cuts, light and heavy, so that each couples gently.</source>
            <translation>Вручную затормозите парковыми замедлителями восемь отцепов, лёгких и тяжёлых, чтобы каждый сцепился мягко.</translation>
        </message>
        <message>
            <source>Keys 1 to 4 set the stage, and Space releases. Brake as a cut comes in, and release a little before it slows to the recommended speed: a retarder takes a second to open.</source>
            <translation>Клавиши 1–4 задают ступень, пробел отпускает. Тормозите при входе отцепа и отпускайте чуть раньше, чем он замедлится до рекомендуемой скорости: оттормаживание длится секунду.</translation>
        </message>
        <message>
            <source>A light wagon takes only a low stage. A higher one squeezes its wheels out of the retarder.</source>
            <translation>Лёгкому вагону подходит только низкая ступень. Более высокая выжимает его колёса из замедлителя.</translation>
        </message>
        <message>
            <source>A failed retarder</source>
            <translation>Отказ замедлителя</translation>
        </message>
        <message>
            <source>Trains are queuing when braking position 2 loses its air. Find the speed that is still safe.</source>
            <translation>Составы стоят в очереди, а на тормозной позиции 2 пропадает воздух. Найдите скорость, которая ещё безопасна.</translation>
        </message>
        <message>
            <source>Braking position 2 keeps the cuts apart through the last switches. Without it, a good runner catches up a poor one sooner.</source>
            <translation>Тормозная позиция 2 держит интервалы между отцепами на последних стрелках. Без неё хороший бегун быстрее нагоняет плохого.</translation>
        </message>
        <message>
            <source>Read the events and the warnings in the release dialog. After the failure, give up speed until no cut is at risk, but do not crawl: the queue is still there. A release with more risk than the station allows holds the score to 80.</source>
            <translation>Читайте события и предупреждения в окне роспуска. После отказа снижайте скорость, пока не останется отцепов под угрозой, но не чрезмерно: очередь никуда не делась. Роспуск с риском выше допустимого на станции ограничивает оценку до 80.</translation>
        </message>
        <message>
            <source>Eight trains with no advice and no rewind. Expect the day to change.</source>
            <translation>Восемь поездов без советов и возврата. Обстановка будет меняться.</translation>
        </message>
        <message>
            <source>Match the speeds to the sorting list, the hump to the wind, and the order of trains to their closing groups. Keep room on the sorting tracks.</source>
            <translation>Выбирайте скорости по сортировочному листку, горку — по ветру, а очерёдность составов — по замыкающим группам. Следите, чтобы на сортировочных путях было место.</translation>
        </message>
        <message>
            <source>Reading the sorting list</source>
            <translation>Чтение сортировочного листка</translation>
        </message>
        <message>
            <source>Four trains are queuing, and some cuts are to be humped with care. One speed for a whole train is either slow or a violation.</source>
            <translation>В очереди четыре состава, и некоторые отцепы нужно спускать с осторожностью. Одна скорость на весь состав — это либо медленно, либо нарушение.</translation>
        </message>
        <message>
            <source>The strip above the slider is the sorting list. A cut marked with care may go at yellow, 1.1 m/s, a single wagon at 1.65 m/s, and a longer cut at green.</source>
            <translation>Полоса над ползунком — это сортировочный листок. Отцеп с отметкой «осторожно» можно распускать по жёлтому сигналу, 1,1 м/с, одиночный вагон — со скоростью 1,65 м/с, а более длинный отцеп — по зелёному.</translation>
        </message>
        <message>
            <source>Click a cut, or drag over several, and press Slower or Faster. Slow only the cuts that need it, and let the rest go fast.</source>
            <translation>Щёлкните отцеп или проведите мышью по нескольким и нажмите «Медленнее» или «Быстрее». Замедляйте только те отцепы, которым это нужно, а остальные распускайте быстро.</translation>
        </message>
        <message>
            <source>Closing groups</source>
            <translation>Замыкающие группы</translation>
        </message>
        <message>
            <source>Six trains arrive together. Two outbound trains can leave before the shift ends, but not if trains are humped in turn.</source>
            <translation>Шесть поездов прибывают вместе. До конца смены можно отправить два поезда своего формирования, но не при роспуске в порядке прибытия.</translation>
        </message>
        <message>
            <source>The wagons that complete a train are its closing group. Until they are over the hump, all the wagons that have gathered for that train wait with them.</source>
            <translation>Вагоны, завершающие накопление состава, — его замыкающая группа. Пока они не распущены, вместе с ними ждут все вагоны, накопленные для этого состава.</translation>
        </message>
        <message>
            <source>The arrival park marks a train that holds a closing group. After a breakup, click it or use Hump next, under More orders. Then remove the finished trains at once.</source>
            <translation>В парке приёма отмечен состав с замыкающей группой. После роспуска щёлкните его или нажмите «Следующий на горку» в разделе «Больше действий». Затем сразу переставляйте накопленные составы.</translation>
        </message>
        <message>
            <source>The reserve locomotive</source>
            <translation>Резервный локомотив</translation>
        </message>
        <message>
            <source>Thirteen trains arrive within the hour, and each must be fetched from afar. Much later one more comes by itself.</source>
            <translation>За час прибывают тринадцать поездов, и за каждым нужно далеко заезжать. Намного позже прибывает ещё один, отдельно.</translation>
        </message>
        <message>
            <source>One locomotive runs in, pushes up and humps, and the hump stands idle for most of that time. A second one fetches the next train meanwhile.</source>
            <translation>Один локомотив заезжает, надвигает и распускает, и большую часть этого времени горка простаивает. Второй тем временем заезжает за следующим составом.</translation>
        </message>
        <message>
            <source>Call the reserve, under More orders, when a long queue is forming. It comes in 20 minutes and is paid for at least two hours, so it does not pay for a train or two. Release it when the queue is gone.</source>
            <translation>Когда образуется длинная очередь, вызовите резерв в разделе «Больше действий». Он прибывает через 20 минут и оплачивается не менее чем за два часа, поэтому ради одного-двух составов не окупается. Отпустите его, когда очередь исчезнет.</translation>
        </message>
        <message>
            <source>Published yard</source>
            <translation>Опубликованная станция</translation>
        </message>
        <message>
            <source>The idealised yard of the thesis: no signal, no uncoupler, and control that knows every wagon.</source>
            <translation>Идеализированная станция из диссертации: без сигнала и расцепщика, с управлением, знающим каждый вагон.</translation>
        </message>
        <message>
            <source>Quiet day</source>
            <translation>Спокойный день</translation>
        </message>
        <message>
            <source>Few trains and still summer air. The low hump saves fuel, but humping slowly saves nothing.</source>
            <translation>Мало поездов и тихая летняя погода. Пониженная горка экономит топливо, а медленный роспуск — ничего.</translation>
        </message>
        <message>
            <source>Rush</source>
            <translation>Час пик</translation>
        </message>
        <message>
            <source>Trains come in bunches and the arrival park fills. Every minute at the hump counts.</source>
            <translation>Поезда идут пачками, парк приёма заполняется. На горке дорога каждая минута.</translation>
        </message>
        <message>
            <source>Sample shift</source>
            <translation>Пробная смена</translation>
        </message>
        <message>
            <source>A lively morning on the working yard. The thesis's train of 57 wagons comes first.</source>
            <translation>Оживлённое утро на действующей станции. Первым идёт поезд из диссертации в 57 вагонов.</translation>
        </message>
        <message>
            <source>Small yard</source>
            <translation>Малая станция</translation>
        </message>
        <message>
            <source>A made-up station with one crest, two braking positions, and 18 tracks of different lengths in three bundles.</source>
            <translation>Вымышленная станция с одной вершиной горки, двумя тормозными позициями и 18 путями разной длины в трёх пучках.</translation>
        </message>
        <message>
            <source>Winter wind</source>
            <translation>Зимний ветер</translation>
        </message>
        <message>
            <source>Frost, snow and a head wind. Light wagons stop short and leave gaps on the tracks.</source>
            <translation>Мороз, снег и встречный ветер. Лёгкие вагоны не докатываются и оставляют окна на путях.</translation>
        </message>
        <message>
            <source>Working yard</source>
            <translation>Действующая станция</translation>
        </message>
        <message>
            <source>The published hump with a signal, an uncoupler, and control that sees only by its instruments.</source>
            <translation>Опубликованная горка с сигналом, расцепщиком и управлением, которое видит только по приборам.</translation>
        </message>
    </context>
</TS>
