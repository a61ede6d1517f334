<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="uk_UA" sourcelanguage="en">
    <context>
        <name>Hirka</name>
        <message>
            <source>There is no flag %1.</source>
            <translation>Параметра %1 немає.</translation>
        </message>
        <message>
            <source>Add --help to see the flags.</source>
            <translation>Додайте --help, щоб побачити параметри.</translation>
        </message>
        <message>
            <source>Give a value from %1 to %2.</source>
            <translation>Задайте значення від %1 до %2.</translation>
        </message>
        <message>
            <source>%1 needs a value.</source>
            <translation>%1 потребує значення.</translation>
        </message>
        <message>
            <source>Write %1 %2.</source>
            <translation>Напишіть %1 %2.</translation>
        </message>
        <message>
            <source>%1 takes no value.</source>
            <translation>%1 не приймає значення.</translation>
        </message>
        <message>
            <source>Write it alone.</source>
            <translation>Напишіть його без значення.</translation>
        </message>
        <message>
            <source>%1 is given twice.</source>
            <translation>%1 задано двічі.</translation>
        </message>
        <message>
            <source>Keep one of them.</source>
            <translation>Залиште щось одне.</translation>
        </message>
        <message>
            <source>%1 is “%2”, which is not a whole number from 0 up.</source>
            <translation>%1: «%2» не є цілим числом від 0.</translation>
        </message>
        <message>
            <source>%1 is missing.</source>
            <translation>Не задано %1.</translation>
        </message>
        <message>
            <source>%1 and %2 cannot be used together.</source>
            <translation>%1 і %2 не можна вживати разом.</translation>
        </message>
        <message>
            <source>%1 is “%2”, which is not a number.</source>
            <translation>%1: «%2» не є числом.</translation>
        </message>
        <message>
            <source>Write decimals with a point, as in 1.5.</source>
            <translation>Пишіть дроби з крапкою, наприклад 1.5.</translation>
        </message>
        <message>
            <source>%1 is %2, which is out of range.</source>
            <translation>%1: значення %2 поза допустимими межами.</translation>
        </message>
        <message>
            <source>%1 is “%2”, which is not a whole number.</source>
            <translation>%1: «%2» не є цілим числом.</translation>
        </message>
        <message>
            <source>%1 cannot be “%2”.</source>
            <translation>%1 не може мати значення «%2».</translation>
        </message>
        <message>
            <source>Choose one of: %1.</source>
            <translation>Виберіть одне з: %1.</translation>
        </message>
        <message>
            <source>Cuts</source>
            <translation>Відчепи</translation>
        </message>
        <message>
            <source>Wagons</source>
            <translation>Вагони</translation>
        </message>
        <message>
            <source>Mass, t</source>
            <translation>Маса, т</translation>
        </message>
        <message>
            <source>Duration, s</source>
            <translation>Тривалість, с</translation>
        </message>
        <message>
            <source>From the first cut to the last, s</source>
            <translation>Від першого відчепа до останнього, с</translation>
        </message>
        <message>
            <source>Smallest interval, s</source>
            <translation>Найменший інтервал, с</translation>
        </message>
        <message>
            <source>Mean interval, s</source>
            <translation>Середній інтервал, с</translation>
        </message>
        <message>
            <source>Violations</source>
            <translation>Порушення</translation>
        </message>
        <message>
            <source>Close calls</source>
            <translation>Небезпечні зближення</translation>
        </message>
        <message>
            <source>Missed uncouplings</source>
            <translation>Пропущені розчеплення</translation>
        </message>
        <message>
            <source>Misroutes</source>
            <translation>Нерозділення</translation>
        </message>
        <message>
            <source>Catch-ups</source>
            <translation>Нагони</translation>
        </message>
        <message>
            <source>Entry overspeeds</source>
            <translation>Перевищення на вході</translation>
        </message>
        <message>
            <source>Overspeed couplings</source>
            <translation>Жорсткі співударяння</translation>
        </message>
        <message>
            <source>Gaps</source>
            <translation>Вікна</translation>
        </message>
        <message>
            <source>Length of gaps, m</source>
            <translation>Довжина вікон, м</translation>
        </message>
        <message>
            <source>Stalled cuts</source>
            <translation>Застряглі відчепи</translation>
        </message>
        <message>
            <source>Cuts placed by locomotive</source>
            <translation>Відчепи, поставлені локомотивом</translation>
        </message>
        <message>
            <source>Tractive work, tf·km</source>
            <translation>Робота тяги, тс·км</translation>
        </message>
        <message>
            <source>Fuel, kg</source>
            <translation>Паливо, кг</translation>
        </message>
        <message>
            <source>Retarder air, m³</source>
            <translation>Повітря уповільнювачів, м³</translation>
        </message>
        <message>
            <source>Electricity, kWh</source>
            <translation>Електроенергія, кВт·год</translation>
        </message>
        <message>
            <source>coupled</source>
            <translation>зчепився</translation>
        </message>
        <message>
            <source>stopped short</source>
            <translation>не докотився</translation>
        </message>
        <message>
            <source>caught up</source>
            <translation>нагнав</translation>
        </message>
        <message>
            <source>placed</source>
            <translation>поставлений</translation>
        </message>
        <message>
            <source>held</source>
            <translation>затриманий</translation>
        </message>
        <message>
            <source>Cuts, with the exit speed from each braking position in m/s</source>
            <translation>Відчепи та швидкість виходу з кожної гальмової позиції, м/с</translation>
        </message>
        <message>
            <source>Cut</source>
            <translation>Відчеп</translation>
        </message>
        <message>
            <source>Track</source>
            <translation>Колія</translation>
        </message>
        <message>
            <source>Set, m/s</source>
            <translation>Задано, м/с</translation>
        </message>
        <message>
            <source>Exit %1</source>
            <translation>Вихід %1</translation>
        </message>
        <message>
            <source>Outcome</source>
            <translation>Підсумок</translation>
        </message>
        <message>
            <source>Impact, m/s</source>
            <translation>Удар, м/с</translation>
        </message>
        <message>
            <source>Gap, m</source>
            <translation>Вікно, м</translation>
        </message>
        <message>
            <source>Work by locomotive</source>
            <translation>Робота локомотивом</translation>
        </message>
        <message>
            <source>Time, s</source>
            <translation>Час, с</translation>
        </message>
        <message>
            <source>Event</source>
            <translation>Подія</translation>
        </message>
        <message>
            <source>Fuel by each method, kg</source>
            <translation>Паливо за кожним методом, кг</translation>
        </message>
        <message>
            <source>1. Diesel power</source>
            <translation>1. Потужність дизеля</translation>
        </message>
        <message>
            <source>2. Time on each notch</source>
            <translation>2. Час на позиціях контролера</translation>
        </message>
        <message>
            <source>3. Generator work</source>
            <translation>3. Робота генератора</translation>
        </message>
        <message>
            <source>4. Tractive work</source>
            <translation>4. Робота тяги</translation>
        </message>
        <message>
            <source>Cost at the scenario's rates, %1</source>
            <translation>Витрати за ставками сценарію, %1</translation>
        </message>
        <message>
            <source>Total</source>
            <translation>Разом</translation>
        </message>
        <message>
            <source>A speed for each cut, m/s; the advised ones; or the fastest single speed that is as safe.</source>
            <translation>Швидкість для кожного відчепа, м/с; рекомендовані швидкості; або найбільша єдина швидкість, що так само безпечна.</translation>
        </message>
        <message>
            <source>Break up one train under automatic retarder control.</source>
            <translation>Розпустити один состав з автоматичним керуванням уповільнювачами.</translation>
        </message>
        <message>
            <source>Intervals are those on the switches that part two cuts. Wagons stand in the sorting park up to the aim points of the train file.</source>
            <translation>Інтервали наведено для стрілок, що розділяють два відчепи. Вагони в сортувальному парку стоять до точок прицілювання з файлу состава.</translation>
        </message>
        <message>
            <source>--%1 is “%2”, which is neither a file nor a known name.</source>
            <translation>--%1: «%2» не є ні файлом, ні відомою назвою.</translation>
        </message>
        <message>
            <source>Give a file, or one of: %1.</source>
            <translation>Укажіть файл або одне з: %1.</translation>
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
            <translation>%1, розпуск %2 м/с, %3 °C, вітер %4 м/с під кутом %5°</translation>
        </message>
        <message>
            <source>%1, released at %2 m/s, %3 °C, still air</source>
            <translation>%1, розпуск %2 м/с, %3 °C, без вітру</translation>
        </message>
        <message>
            <source>Searching for the best speeds</source>
            <translation>Пошук найкращих швидкостей</translation>
        </message>
        <message>
            <source>Comparing policies</source>
            <translation>Порівняння стратегій</translation>
        </message>
        <message>
            <source>Savings</source>
            <translation>Економія</translation>
        </message>
        <message>
            <source>Policy</source>
            <translation>Стратегія</translation>
        </message>
        <message>
            <source>Against</source>
            <translation>Порівняно з</translation>
        </message>
        <message>
            <source>Saving, %</source>
            <translation>Економія, %</translation>
        </message>
        <message>
            <source>95 % interval</source>
            <translation>Інтервал 95 %</translation>
        </message>
        <message>
            <source>Days</source>
            <translation>Доби</translation>
        </message>
        <message>
            <source>Recorded days</source>
            <translation>Записані доби</translation>
        </message>
        <message>
            <source>%1 trains/h, K = %2</source>
            <translation>%1 поїздів/год, K = %2</translation>
        </message>
        <message>
            <source>Compare policies on the same days, at several arrival rates.</source>
            <translation>Порівняти стратегії на тих самих добах за різної інтенсивності прибуття.</translation>
        </message>
        <message>
            <source>A policy is written as for “shift --policy”. With none, it compares the threshold rule, the best constant speed, the table of Box and Wilson, and the advisor.</source>
            <translation>Стратегію записують, як для «shift --policy». Якщо її не задано, порівнюються порогове правило, найкраща постійна швидкість, таблиця Бокса–Уілсона та порадник.</translation>
        </message>
        <message>
            <source>How hard the advisor thinks (default %1).</source>
            <translation>Ретельність розрахунків порадника (типово %1).</translation>
        </message>
        <message>
            <source>Warning: %1</source>
            <translation>Попередження: %1</translation>
        </message>
        <message>
            <source>%1: %2 %</source>
            <translation>%1: %2 %</translation>
        </message>
        <message>
            <source>Height, m</source>
            <translation>Висота, м</translation>
        </message>
        <message>
            <source>Concavity</source>
            <translation>Увігнутість</translation>
        </message>
        <message>
            <source>Gradients, ‰</source>
            <translation>Ухили, ‰</translation>
        </message>
        <message>
            <source>Run of the very poor runner, m</source>
            <translation>Пробіг дуже поганого бігуна, м</translation>
        </message>
        <message>
            <source>Interval on the first switch, s</source>
            <translation>Інтервал на першій стрілці, с</translation>
        </message>
        <message>
            <source>Real wagons that arrive, %</source>
            <translation>Реальні вагони, що докочуються, %</translation>
        </message>
        <message>
            <source>Design point, m</source>
            <translation>Розрахункова точка, м</translation>
        </message>
        <message>
            <source>Height before, m</source>
            <translation>Початкова висота, м</translation>
        </message>
        <message>
            <source>Height saved, %</source>
            <translation>Зменшення висоти, %</translation>
        </message>
        <message>
            <source>The paper's method</source>
            <translation>Метод зі статті</translation>
        </message>
        <message>
            <source>Speed section, ‰</source>
            <translation>Швидкісна ділянка, ‰</translation>
        </message>
        <message>
            <source>Line H = a + b·μ: a, m</source>
            <translation>Пряма H = a + b·μ: a, м</translation>
        </message>
        <message>
            <source>Line H = a + b·μ: b, m</source>
            <translation>Пряма H = a + b·μ: b, м</translation>
        </message>
        <message>
            <source>Height at the crossing, m</source>
            <translation>Висота в точці перетину, м</translation>
        </message>
        <message>
            <source>Concavity at the crossing</source>
            <translation>Увігнутість у точці перетину</translation>
        </message>
        <message>
            <source>Nearest allowed profile</source>
            <translation>Найближчий допустимий профіль</translation>
        </message>
        <message>
            <source>Single element</source>
            <translation>Єдиний елемент</translation>
        </message>
        <message>
            <source>Norms</source>
            <translation>Норми</translation>
        </message>
        <message>
            <source>Rule</source>
            <translation>Правило</translation>
        </message>
        <message>
            <source>Value</source>
            <translation>Значення</translation>
        </message>
        <message>
            <source>Limit</source>
            <translation>Межа</translation>
        </message>
        <message>
            <source>Met</source>
            <translation>Виконано</translation>
        </message>
        <message numerus="yes">
            <source>For each of %n train(s) under automatic control</source>
            <translation>
                <numerusform>На состав, за %n составом з автоматичним керуванням</numerusform>
                <numerusform>На состав, за %n составами з автоматичним керуванням</numerusform>
                <numerusform>На состав, за %n составами з автоматичним керуванням</numerusform>
            </translation>
        </message>
        <message>
            <source>Figure</source>
            <translation>Показник</translation>
        </message>
        <message>
            <source>Before</source>
            <translation>До</translation>
        </message>
        <message>
            <source>After</source>
            <translation>Після</translation>
        </message>
        <message>
            <source>Designing the profile</source>
            <translation>Проєктування профілю</translation>
        </message>
        <message>
            <source>Crest to the first switch, m</source>
            <translation>Від вершини до першої стрілки, м</translation>
        </message>
        <message>
            <source>Places of the crest</source>
            <translation>Положення вершини</translation>
        </message>
        <message>
            <source>Design the lowest profile, the best crest or a low hump for a plan.</source>
            <translation>Спроєктувати для плану найнижчий профіль, найкращу вершину або понижену гірку.</translation>
        </message>
        <message>
            <source>Finds the least height at which the very poor runner reaches the design point within the norms. The plan and the places of the breaks stay as they are.</source>
            <translation>Знаходить найменшу висоту, за якої дуже поганий бігун докочується до розрахункової точки з дотриманням норм. План і місця переломів не змінюються.</translation>
        </message>
        <message>
            <source>Release speed at which a wagon must reach the design point, m/s (default %1).</source>
            <translation>Швидкість розпуску, за якої вагон має докотитися до розрахункової точки, м/с (типово %1).</translation>
        </message>
        <message>
            <source>Release speed at which the runners must separate, m/s (default %1).</source>
            <translation>Швидкість розпуску, за якої бігуни мають розділитися, м/с (типово %1).</translation>
        </message>
        <message>
            <source>Design for this share of real wagons in place of the very poor runner.</source>
            <translation>Проєктувати на цю частку реальних вагонів замість дуже поганого бігуна.</translation>
        </message>
        <message>
            <source>Change limits of the norms: %1.</source>
            <translation>Змінити нормативні межі: %1.</translation>
        </message>
        <message>
            <source>Find the place of the crest that allows the steepest first element.</source>
            <translation>Знайти положення вершини, що допускає найкрутіший перший елемент.</translation>
        </message>
        <message>
            <source>Derive a low hump with this first gradient, ‰.</source>
            <translation>Побудувати понижену гірку з таким першим ухилом, ‰.</translation>
        </message>
        <message>
            <source>Break up the same trains at this speed over the hump before and after.</source>
            <translation>Розпустити ті самі состави з цією швидкістю на гірці до і після змін.</translation>
        </message>
        <message>
            <source>Save the result as a route file.</source>
            <translation>Зберегти результат як файл маршруту.</translation>
        </message>
        <message>
            <source>Mean formation queue, trains</source>
            <translation>Середня черга на формування, составів</translation>
        </message>
        <message>
            <source>Above a load of %1 the queue grows fast; another locomotive would shorten it.</source>
            <translation>За завантаження понад %1 черга швидко зростає; ще один локомотив скоротив би її.</translation>
        </message>
        <message>
            <source>Reckon the mean queue for a formation locomotive, by the published formula.</source>
            <translation>Розрахувати середню чергу до локомотива формування за опублікованою формулою.</translation>
        </message>
        <message>
            <source>The share of its time that the locomotive works, above 0 and up to 1.</source>
            <translation>Частка часу, коли локомотив працює: понад 0 і до 1.</translation>
        </message>
        <message>
            <source>Hours to finish a train, move it out and return.</source>
            <translation>Години на закінчення формування, перестановку состава й повернення.</translation>
        </message>
        <message>
            <source>Hours of breaks a day (default 0).</source>
            <translation>Години перерв за добу (типово 0).</translation>
        </message>
        <message>
            <source>More than one file is given.</source>
            <translation>Указано більше ніж один файл.</translation>
        </message>
        <message>
            <source>Put all the trains into one table.</source>
            <translation>Зведіть усі состави в одну таблицю.</translation>
        </message>
        <message>
            <source>The 17 measured trains of the thesis (table 3.5)</source>
            <translation>17 составів із вимірюваннями з дисертації (таблиця 3.5)</translation>
        </message>
        <message>
            <source>Fuel measurements</source>
            <translation>Вимірювання палива</translation>
        </message>
        <message>
            <source>Trains</source>
            <translation>Поїзди</translation>
        </message>
        <message>
            <source>Measured, kg</source>
            <translation>Виміряно, кг</translation>
        </message>
        <message>
            <source>Fitted coefficient, kg per tf·km</source>
            <translation>Підібраний коефіцієнт, кг на тс·км</translation>
        </message>
        <message>
            <source>Wilcoxon's signed-rank test</source>
            <translation>Критерій знакових рангів Уілкоксона</translation>
        </message>
        <message>
            <source>Model</source>
            <translation>Модель</translation>
        </message>
        <message>
            <source>Total, kg</source>
            <translation>Разом, кг</translation>
        </message>
        <message>
            <source>Error per train, kg</source>
            <translation>Похибка на состав, кг</translation>
        </message>
        <message>
            <source>Verdict at 5 %</source>
            <translation>Висновок на рівні 5 %</translation>
        </message>
        <message>
            <source>Test the fuel methods against measured trains, and fit the fuel coefficient.</source>
            <translation>Перевірити методи розрахунку палива за вимірюваннями й підібрати коефіцієнт витрати.</translation>
        </message>
        <message>
            <source>Your own table needs a row for each train, with the columns measured_fuel_kg and work_tkm. Any other column whose name begins with model or method is tested as a model.</source>
            <translation>У власній таблиці потрібен рядок на кожен состав зі стовпцями measured_fuel_kg і work_tkm. Кожен інший стовпець, назва якого починається з model або method, перевіряється як модель.</translation>
        </message>
        <message>
            <source>A scenario file, or the name of a built-in one: working-yard, small-yard, published-yard, sample, quiet-day, rush or winter-wind. Other flags override it.</source>
            <translation>Файл сценарію або назва вбудованого: working-yard, small-yard, published-yard, sample, quiet-day, rush чи winter-wind. Інші прапорці мають перевагу над ним.</translation>
        </message>
        <message>
            <source>The main hump (default), the low one, or a route file.</source>
            <translation>Основна гірка (main, типово), понижена (low) або файл маршруту.</translation>
        </message>
        <message>
            <source>Release speed, from 0.8 to 2.7 m/s (default 1.5).</source>
            <translation>Швидкість розпуску, від 0.8 до 2.7 м/с (типово 1.5).</translation>
        </message>
        <message>
            <source>Air temperature, °C (default -10).</source>
            <translation>Температура повітря, °C (типово -10).</translation>
        </message>
        <message>
            <source>Wind speed, m/s (default 0).</source>
            <translation>Швидкість вітру, м/с (типово 0).</translation>
        </message>
        <message>
            <source>0 is a head wind (default), 180 a tail wind.</source>
            <translation>0 — зустрічний вітер (типово), 180 — попутний.</translation>
        </message>
        <message>
            <source>The same seed gives the same result (default 1).</source>
            <translation>Той самий номер вибірки дає той самий результат (типово 1).</translation>
        </message>
        <message>
            <source>Threads to use (default: all cores). No result depends on it.</source>
            <translation>Кількість потоків (типово всі ядра). На результати не впливає.</translation>
        </message>
        <message>
            <source>Print one JSON object in place of the readable report.</source>
            <translation>Вивести один об’єкт JSON замість звичайного звіту.</translation>
        </message>
        <message>
            <source>The language of the report (default: the system's). JSON never changes.</source>
            <translation>Мова звіту (типово мова системи). JSON від неї не залежить.</translation>
        </message>
        <message>
            <source>Show this help.</source>
            <translation>Показати цю довідку.</translation>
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
            <translation>НАЗВА</translation>
        </message>
        <message>
            <source>POLICY</source>
            <translation>СТРАТЕГІЯ</translation>
        </message>
        <message>
            <source>TYPE</source>
            <translation>ТИП</translation>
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
            <translation>ЧАСТКА</translation>
        </message>
        <message>
            <source>PERCENT</source>
            <translation>ВІДСОТОК</translation>
        </message>
        <message>
            <source>GRADIENT</source>
            <translation>УХИЛ</translation>
        </message>
        <message>
            <source>DEG</source>
            <translation>ГРАД</translation>
        </message>
        <message>
            <source>MIN</source>
            <translation>ХВ</translation>
        </message>
        <message>
            <source>UAH</source>
            <translation>грн</translation>
        </message>
        <message>
            <source>Options:</source>
            <translation>Параметри:</translation>
        </message>
        <message>
            <source>Usage: %1</source>
            <translation>Використання: %1</translation>
        </message>
        <message>
            <source>Trainer and decision aid for a railway hump yard.</source>
            <translation>Тренажер і засіб підтримки рішень для сортувальної гірки.</translation>
        </message>
        <message>
            <source>Commands:</source>
            <translation>Команди:</translation>
        </message>
        <message>
            <source>Show the version.</source>
            <translation>Показати версію.</translation>
        </message>
        <message>
            <source>Examples:</source>
            <translation>Приклади:</translation>
        </message>
        <message>
            <source>“hirka-cli COMMAND --help” explains one command. The exit code is 0 on success, 2 for bad input or usage, and 1 for any other failure.</source>
            <translation>«hirka-cli КОМАНДА --help» пояснює окрему команду. Код завершення: 0 — успіх, 2 — хибні дані або виклик, 1 — будь-який інший збій.</translation>
        </message>
        <message>
            <source>With files of your own:</source>
            <translation>З власними файлами:</translation>
        </message>
        <message>
            <source>Date</source>
            <translation>Дата</translation>
        </message>
        <message>
            <source>Trainee</source>
            <translation>Слухач</translation>
        </message>
        <message>
            <source>Scenario</source>
            <translation>Сценарій</translation>
        </message>
        <message>
            <source>Mode</source>
            <translation>Режим</translation>
        </message>
        <message>
            <source>Score</source>
            <translation>Оцінка</translation>
        </message>
        <message>
            <source>Shift</source>
            <translation>Зміна</translation>
        </message>
        <message>
            <source>Results</source>
            <translation>Результати</translation>
        </message>
        <message>
            <source>Decisions</source>
            <translation>Рішення</translation>
        </message>
        <message>
            <source>Train</source>
            <translation>Поїзд</translation>
        </message>
        <message>
            <source>Decision</source>
            <translation>Рішення</translation>
        </message>
        <message>
            <source>No.</source>
            <translation>№</translation>
        </message>
        <message>
            <source>Cost</source>
            <translation>Витрати</translation>
        </message>
        <message>
            <source>History</source>
            <translation>Історія</translation>
        </message>
        <message>
            <source>Shifts</source>
            <translation>Зміни</translation>
        </message>
        <message>
            <source>It holds no shifts. “shift --db FILE” stores one, and so does the window.</source>
            <translation>Змін у ній немає. Їх зберігає «shift --db ФАЙЛ», а також вікно програми.</translation>
        </message>
        <message>
            <source>The same as recorded</source>
            <translation>Збігається із записом</translation>
        </message>
        <message>
            <source>Differences</source>
            <translation>Розбіжності</translation>
        </message>
        <message>
            <source>End the name with one of: %1.</source>
            <translation>Закінчіть назву одним із: %1.</translation>
        </message>
        <message>
            <source>A PDF report with charts is made in the window, on the History screen.</source>
            <translation>Звіт PDF із графіками створюють у вікні програми, на екрані «Історія».</translation>
        </message>
        <message>
            <source>The name “%1” does not tell what format to write.</source>
            <translation>З назви «%1» не зрозуміло, у якому форматі записувати.</translation>
        </message>
        <message>
            <source>That is the history itself.</source>
            <translation>Це сам файл історії.</translation>
        </message>
        <message>
            <source>Choose another name.</source>
            <translation>Виберіть іншу назву.</translation>
        </message>
        <message>
            <source>Exam</source>
            <translation>Іспит</translation>
        </message>
        <message>
            <source>Practice</source>
            <translation>Тренування</translation>
        </message>
        <message>
            <source>Gradebook</source>
            <translation>Журнал оцінок</translation>
        </message>
        <message>
            <source>Lesson</source>
            <translation>Урок</translation>
        </message>
        <message>
            <source>Variant</source>
            <translation>Варіант</translation>
        </message>
        <message>
            <source>Attempt</source>
            <translation>Спроба</translation>
        </message>
        <message>
            <source>Attempts</source>
            <translation>Спроби</translation>
        </message>
        <message>
            <source>Class</source>
            <translation>Група</translation>
        </message>
        <message>
            <source>Unaided</source>
            <translation>Самостійно</translation>
        </message>
        <message>
            <source>Mean score</source>
            <translation>Середня оцінка</translation>
        </message>
        <message>
            <source>Lessons passed</source>
            <translation>Складено уроків</translation>
        </message>
        <message>
            <source>Exams</source>
            <translation>Іспити</translation>
        </message>
        <message>
            <source>Exams passed</source>
            <translation>Складено іспитів</translation>
        </message>
        <message>
            <source>Desk runs</source>
            <translation>Вправи за пультом</translation>
        </message>
        <message>
            <source>Older shifts filled in</source>
            <translation>Доповнено давніших змін</translation>
        </message>
        <message>
            <source>Shifts scored</source>
            <translation>Оцінено змін</translation>
        </message>
        <message>
            <source>Not scored, since the replay differs</source>
            <translation>Не оцінено через розбіжність відтворення</translation>
        </message>
        <message>
            <source>Sound</source>
            <translation>Без пошкоджень</translation>
        </message>
        <message>
            <source>Problems</source>
            <translation>Проблеми</translation>
        </message>
        <message>
            <source>These words do not fit “%1”.</source>
            <translation>Ці слова не підходять до «%1».</translation>
        </message>
        <message>
            <source>Write: %1</source>
            <translation>Напишіть: %1</translation>
        </message>
        <message>
            <source>List, replay, export and merge stored shifts.</source>
            <translation>Переглянути, повторити, експортувати й об’єднати збережені зміни.</translation>
        </message>
        <message>
            <source>“show” gives the results as they were recorded. “replay” plays the decisions again and says whether the results are the same. “class” gives a row for each trainee, and the gradebook. “score” scores the finished shifts that have no score. “merge” takes in other history files and never changes them. “check” looks for damage.</source>
            <translation>«show» подає результати так, як їх записано. «replay» відтворює рішення й повідомляє, чи результати ті самі. «class» дає рядок на кожного слухача та журнал оцінок. «score» оцінює завершені зміни без оцінки. «merge» долучає інші файли історії, не змінюючи їх. «check» шукає пошкодження.</translation>
        </message>
        <message>
            <source>The history file; without it, the one in the user's data folder.</source>
            <translation>Файл історії; якщо не задано — той, що в теці даних користувача.</translation>
        </message>
        <message>
            <source>Where “export” and “class” save: .csv or .xlsx, or .toml for a shift's scenario. Without it, “export” prints CSV.</source>
            <translation>Куди зберігають «export» і «class»: .csv, .xlsx або .toml для сценарію зміни. Якщо не задано, «export» виводить CSV.</translation>
        </message>
        <message>
            <source>Name each shift that “score” has stored, and each file that “merge” has taken in, on standard error.</source>
            <translation>Називати в потоці помилок кожну зміну, яку зберегла «score», і кожен файл, який долучила «merge».</translation>
        </message>
        <message>
            <source>Profile</source>
            <translation>Профіль</translation>
        </message>
        <message>
            <source>From, m</source>
            <translation>Від, м</translation>
        </message>
        <message>
            <source>Gradient, ‰</source>
            <translation>Ухил, ‰</translation>
        </message>
        <message>
            <source>Vertical curve, m</source>
            <translation>Вертикальна крива, м</translation>
        </message>
        <message>
            <source>Below the crest, m</source>
            <translation>Нижче вершини, м</translation>
        </message>
        <message>
            <source>Position</source>
            <translation>Позиція</translation>
        </message>
        <message>
            <source>To, m</source>
            <translation>До, м</translation>
        </message>
        <message>
            <source>Braking positions</source>
            <translation>Гальмові позиції</translation>
        </message>
        <message>
            <source>Retarders</source>
            <translation>Уповільнювачі</translation>
        </message>
        <message>
            <source>Track circuits of the switches</source>
            <translation>Рейкові кола стрілок</translation>
        </message>
        <message>
            <source>Show a hump's height, profile, retarders and switches.</source>
            <translation>Показати висоту, профіль, уповільнювачі та стрілки гірки.</translation>
        </message>
        <message>
            <source>Places count from the crest, and gradients are positive downhill.</source>
            <translation>Відстані відлічуються від вершини, ухили на спуск додатні.</translation>
        </message>
        <message>
            <source>There is no command “%1”.</source>
            <translation>Команди «%1» немає.</translation>
        </message>
        <message>
            <source>“hirka-cli --help” lists the commands.</source>
            <translation>Перелік команд дає «hirka-cli --help».</translation>
        </message>
        <message>
            <source>“%1” does not belong to any flag.</source>
            <translation>«%1» не належить до жодного параметра.</translation>
        </message>
        <message>
            <source>--%1 has no effect on this command.</source>
            <translation>--%1 не впливає на цю команду.</translation>
        </message>
        <message>
            <source>The report could not be written.</source>
            <translation>Не вдалося записати звіт.</translation>
        </message>
        <message>
            <source>The command failed: %1</source>
            <translation>Не вдалося виконати команду: %1</translation>
        </message>
        <message>
            <source>Speeds, m/s</source>
            <translation>Швидкості, м/с</translation>
        </message>
        <message>
            <source>%1 a day</source>
            <translation>%1 за добу</translation>
        </message>
        <message>
            <source>Term</source>
            <translation>Член</translation>
        </message>
        <message>
            <source>Coefficient</source>
            <translation>Коефіцієнт</translation>
        </message>
        <message>
            <source>Standard error</source>
            <translation>Стандартна похибка</translation>
        </message>
        <message>
            <source>Significant</source>
            <translation>Значущий</translation>
        </message>
        <message>
            <source>A term is significant above t = %1. R² = %2.</source>
            <translation>Член значущий, якщо t перевищує %1. R² = %2.</translation>
        </message>
        <message>
            <source>1. Full factorial</source>
            <translation>1. Повний факторний експеримент</translation>
        </message>
        <message>
            <source>2. Regression</source>
            <translation>2. Регресія</translation>
        </message>
        <message>
            <source>3. Steepest descent</source>
            <translation>3. Найшвидший спуск</translation>
        </message>
        <message>
            <source>4. Trials around the best point</source>
            <translation>4. Досліди навколо найкращої точки</translation>
        </message>
        <message>
            <source>5. Second-order fit</source>
            <translation>5. Модель другого порядку</translation>
        </message>
        <message>
            <source>Speeds at 1, 2, 3, and 4 or more ready trains, m/s</source>
            <translation>Швидкості за 1, 2, 3, 4 і більше готових составів, м/с</translation>
        </message>
        <message>
            <source>Cost a day, %1</source>
            <translation>Витрати за добу, %1</translation>
        </message>
        <message>
            <source>Of which avoidable</source>
            <translation>З них зайві</translation>
        </message>
        <message>
            <source>Baseline: the threshold rule</source>
            <translation>База: порогове правило</translation>
        </message>
        <message>
            <source>Its cost a day, %1</source>
            <translation>Його витрати за добу, %1</translation>
        </message>
        <message>
            <source>Saving against it, %</source>
            <translation>Економія порівняно з ним, %</translation>
        </message>
        <message>
            <source>Best constant speed, m/s</source>
            <translation>Найкраща постійна швидкість, м/с</translation>
        </message>
        <message>
            <source>The thesis reports %1 % at 0.9 trains/h, but prints neither its rates nor its baseline.</source>
            <translation>Дисертація наводить %1 % за 0,9 поїзда/год, але не подає ні ставок, ні бази порівняння.</translation>
        </message>
        <message>
            <source>The method of Box and Wilson</source>
            <translation>Метод Бокса–Уілсона</translation>
        </message>
        <message>
            <source>Better tables, as the search met them</source>
            <translation>Кращі таблиці в порядку знаходження</translation>
        </message>
        <message>
            <source>Constant speeds</source>
            <translation>Постійні швидкості</translation>
        </message>
        <message>
            <source>The search prices only the hump's work and the wait for it, so its figures are neither a day's whole cost nor its avoidable cost.</source>
            <translation>Пошук враховує лише роботу гірки та її очікування, тож його числа — це не повні й не зайві витрати за добу.</translation>
        </message>
        <message numerus="yes">
            <source>On %n day(s) that the search never saw</source>
            <translation>
                <numerusform>На %n добі, не використаній у пошуку</numerusform>
                <numerusform>На %n добах, не використаних у пошуку</numerusform>
                <numerusform>На %n добах, не використаних у пошуку</numerusform>
            </translation>
        </message>
        <message>
            <source>Found for %1 trains/h and K = %2.</source>
            <translation>Знайдено для %1 поїздів/год і K = %2.</translation>
        </message>
        <message>
            <source>Find the cheapest release speed for each length of the queue.</source>
            <translation>Знайти найвигіднішу швидкість розпуску для кожної довжини черги.</translation>
        </message>
        <message>
            <source>“box-wilson” is the thesis's method, step by step; “best” is a wider search of rising tables. The saving is measured on days that the search never saw.</source>
            <translation>«box-wilson» — метод дисертації, крок за кроком; «best» — ширший пошук серед зростаючих таблиць. Економію вимірюють на добах, не використаних у пошуку.</translation>
        </message>
        <message>
            <source>The search (default box-wilson).</source>
            <translation>Вид пошуку (типово box-wilson).</translation>
        </message>
        <message>
            <source>Save the table as a policy file, for “shift --policy”.</source>
            <translation>Зберегти таблицю як файл стратегії для «shift --policy».</translation>
        </message>
        <message>
            <source>Write a date and a time, such as 2026-03-14T08:30.</source>
            <translation>Напишіть дату й час, наприклад 2026-03-14T08:30.</translation>
        </message>
        <message>
            <source>Name trains of the plan, each once.</source>
            <translation>Укажіть поїзди з плану, кожен один раз.</translation>
        </message>
        <message>
            <source>Time</source>
            <translation>Час</translation>
        </message>
        <message>
            <source>Step</source>
            <translation>Крок</translation>
        </message>
        <message>
            <source>How</source>
            <translation>Як</translation>
        </message>
        <message>
            <source>Outbound trains</source>
            <translation>Поїзди свого формування</translation>
        </message>
        <message>
            <source>Destination</source>
            <translation>Призначення</translation>
        </message>
        <message>
            <source>Last wagons from</source>
            <translation>Замикальна група з поїзда</translation>
        </message>
        <message>
            <source>Ready</source>
            <comment>an outbound train</comment>
            <translation>Готовий</translation>
        </message>
        <message>
            <source>Earliest</source>
            <translation>Найраніше</translation>
        </message>
        <message>
            <source>Latest</source>
            <translation>Найпізніше</translation>
        </message>
        <message>
            <source>Chance, %</source>
            <translation>Імовірність, %</translation>
        </message>
        <message>
            <source>Departs</source>
            <translation>Відправлення</translation>
        </message>
        <message>
            <source>First come</source>
            <translation>За прибуттям</translation>
        </message>
        <message>
            <source>No outbound train is made up in these hours.</source>
            <translation>За ці години не буде сформовано жодного поїзда.</translation>
        </message>
        <message>
            <source>Plan</source>
            <translation>План</translation>
        </message>
        <message>
            <source>Your pins cost</source>
            <translation>Ціна ваших фіксацій</translation>
        </message>
        <message>
            <source>Train %1 is still waiting at the end.</source>
            <translation>Состав %1 наприкінці ще чекає.</translation>
        </message>
        <message>
            <source>A PDF with the graph of work is made in the window, on the Plan screen.</source>
            <translation>PDF із графіком роботи створюють у вікні програми, на екрані «План».</translation>
        </message>
        <message>
            <source>Give a name that ends in .xlsx or .csv.</source>
            <translation>Задайте назву, що закінчується на .xlsx або .csv.</translation>
        </message>
        <message>
            <source>Making the plan</source>
            <translation>Складання плану</translation>
        </message>
        <message>
            <source>Start</source>
            <translation>Початок</translation>
        </message>
        <message>
            <source>Hours</source>
            <translation>Годин</translation>
        </message>
        <message>
            <source>Steps</source>
            <translation>Кроки</translation>
        </message>
        <message>
            <source>The trains that are in or announced: a table, consist telegrams, or “sample”.</source>
            <translation>Поїзди, що прибули або на підході: таблиця, телеграми-натурні листи або «sample».</translation>
        </message>
        <message>
            <source>When the plan starts, such as 2026-03-14T08:30; without it, as the first train arrives.</source>
            <translation>Початок плану, наприклад 2026-03-14T08:30; якщо не задано — прибуття першого поїзда.</translation>
        </message>
        <message>
            <source>How far to plan, h (default %1).</source>
            <translation>Глибина планування, год (типово %1).</translation>
        </message>
        <message>
            <source>Pin these trains to go first, in this order.</source>
            <translation>Зафіксувати ці поїзди першими, у такому порядку.</translation>
        </message>
        <message>
            <source>Save the plan as XLSX or CSV, or its hours as a scenario (.toml).</source>
            <translation>Зберегти план як XLSX чи CSV або його період як сценарій (.toml).</translation>
        </message>
        <message>
            <source>Plan the next hours from the yard as it stands.</source>
            <translation>Спланувати найближчі години за поточним станом станції.</translation>
        </message>
        <message>
            <source>It gives the order, speed and hump for each train, the park work, and when each outbound train is ready. Every train of the file is taken as not yet broken up. Without a scenario it plans for the working yard. It only advises.</source>
            <translation>Дає черговість, швидкість і гірку для кожного состава, роботу в парку та час готовності кожного поїзда свого формування. Усі поїзди з файлу вважаються ще не розформованими. Без сценарію план складається для діючої станції. Він має лише дорадчий характер.</translation>
        </message>
        <message>
            <source>The load is %1, so the queue grows without end and the mean wait depends on the number of trains.</source>
            <translation>Завантаження дорівнює %1, тож черга зростає необмежено, а середнє очікування залежить від кількості поїздів.</translation>
        </message>
        <message>
            <source>Load</source>
            <translation>Завантаження</translation>
        </message>
        <message>
            <source>Mean wait, min</source>
            <translation>Середнє очікування, хв</translation>
        </message>
        <message>
            <source>By Pollaczek and Khinchine, min</source>
            <translation>За Поллачеком–Хінчиним, хв</translation>
        </message>
        <message>
            <source>Longest wait, min</source>
            <translation>Найдовше очікування, хв</translation>
        </message>
        <message>
            <source>Share of trains that wait</source>
            <translation>Частка поїздів, що чекають</translation>
        </message>
        <message>
            <source>Simulate the wait for one hump with a fixed service time.</source>
            <translation>Змоделювати очікування перед однією гіркою з постійним часом обслуговування.</translation>
        </message>
        <message>
            <source>The shift's own event engine, with the breakup as its only operation. With --erlang 1 the exact mean wait is shown beside the simulated one.</source>
            <translation>Та сама модель подій, що й у зміні, але з єдиною операцією — розпуском. З --erlang 1 поруч із модельним показано точне середнє очікування.</translation>
        </message>
        <message>
            <source>Trains an hour (default %1).</source>
            <translation>Поїздів за годину (типово %1).</translation>
        </message>
        <message>
            <source>Minutes for each train (default %1).</source>
            <translation>Хвилин на состав (типово %1).</translation>
        </message>
        <message>
            <source>How many trains to simulate (default %1).</source>
            <translation>Скільки поїздів моделювати (типово %1).</translation>
        </message>
        <message>
            <source>yes</source>
            <translation>так</translation>
        </message>
        <message>
            <source>no</source>
            <translation>ні</translation>
        </message>
        <message>
            <source>Saved as</source>
            <translation>Збережено як</translation>
        </message>
        <message>
            <source>--each-retarder needs an exact method.</source>
            <translation>--each-retarder потребує точного методу.</translation>
        </message>
        <message>
            <source>Under random w0</source>
            <translation>За випадкового w0</translation>
        </message>
        <message>
            <source>Trials</source>
            <translation>Досліди</translation>
        </message>
        <message>
            <source>Mean objective</source>
            <translation>Середнє значення критерію</translation>
        </message>
        <message>
            <source>Mean misroutes</source>
            <translation>Нерозділень у середньому</translation>
        </message>
        <message>
            <source>Mean gaps</source>
            <translation>Вікон у середньому</translation>
        </message>
        <message>
            <source>Share of safe breakups</source>
            <translation>Частка безпечних розпусків</translation>
        </message>
        <message>
            <source>Following the plan</source>
            <translation>За планом</translation>
        </message>
        <message>
            <source>Automatic control</source>
            <translation>Автоматичне керування</translation>
        </message>
        <message>
            <source>Method</source>
            <translation>Метод</translation>
        </message>
        <message>
            <source>Objective</source>
            <translation>Критерій</translation>
        </message>
        <message>
            <source>Proven to be the least</source>
            <translation>Мінімум доведено</translation>
        </message>
        <message>
            <source>Plans tried</source>
            <translation>Перевірено планів</translation>
        </message>
        <message>
            <source>Highest safe release speed, m/s</source>
            <translation>Найбільша безпечна швидкість розпуску, м/с</translation>
        </message>
        <message>
            <source>Plan only this braking position; the others stay automatic.</source>
            <translation>Планувати лише цю гальмову позицію; решта працює автоматично.</translation>
        </message>
        <message>
            <source>best (default) is a quick search. full, directed and bound are exact: full enumeration, directed enumeration, and branch and bound.</source>
            <translation>best (типово) — швидкий пошук. full, directed і bound — точні методи: повний перебір, спрямований перебір і метод гілок і меж.</translation>
        </message>
        <message>
            <source>Let the retarders of a position differ freely in stage and time.</source>
            <translation>Дозволити уповільнювачам однієї позиції різні ступені й час.</translation>
        </message>
        <message>
            <source>Breakups under random w0 that try the plan (default 50).</source>
            <translation>Кількість розпусків із випадковим w0 для перевірки плану (типово 50).</translation>
        </message>
        <message>
            <source>Plan the stage and braking time for each cut and retarder.</source>
            <translation>Спланувати ступінь і час гальмування для кожного відчепа та уповільнювача.</translation>
        </message>
        <message>
            <source>The objective is the sum of catch-ups, entry overspeeds and overspeed couplings, at the expected w0 and with no exit-speed error.</source>
            <translation>Критерій — сума нагонів, перевищень швидкості на вході та жорстких співударянь за очікуваного w0 і без похибки швидкості виходу.</translation>
        </message>
        <message>
            <source>Action</source>
            <translation>Захід</translation>
        </message>
        <message>
            <source>Cost, UAH</source>
            <translation>Витрати, грн</translation>
        </message>
        <message>
            <source>Avoided, %</source>
            <translation>Відвернено, %</translation>
        </message>
        <message>
            <source>Incidents left</source>
            <translation>Залишиться інцидентів</translation>
        </message>
        <message>
            <source>Chosen</source>
            <translation>Вибрано</translation>
        </message>
        <message>
            <source>Allowed risk</source>
            <translation>Допустимий ризик</translation>
        </message>
        <message>
            <source>Management actions</source>
            <translation>Управлінські заходи</translation>
        </message>
        <message>
            <source>These actions are assumed examples. Give your station's own with --actions.</source>
            <translation>Ці заходи — умовні приклади. Задайте заходи своєї станції через --actions.</translation>
        </message>
        <message>
            <source>Actions for the operators</source>
            <translation>Заходи для операторів</translation>
        </message>
        <message>
            <source>Actions for the maintenance services</source>
            <translation>Заходи для технічних служб</translation>
        </message>
        <message>
            <source>Risk, UAH a cut</source>
            <translation>Ризик, грн на відчеп</translation>
        </message>
        <message>
            <source>From the operator</source>
            <translation>З вини оператора</translation>
        </message>
        <message>
            <source>From other causes</source>
            <translation>З інших причин</translation>
        </message>
        <message>
            <source>Reckon the risk of breakups, and the cheapest actions that lower it.</source>
            <translation>Оцінити ризик розпусків і знайти найдешевші заходи для його зниження.</translation>
        </message>
        <message>
            <source>Risk is the cost of an incident times the share of cuts that have one.</source>
            <translation>Ризик — це збиток від інциденту, помножений на частку відчепів з інцидентами.</translation>
        </message>
        <message>
            <source>Cuts that rolled in the period.</source>
            <translation>Кількість відчепів за період.</translation>
        </message>
        <message>
            <source>Cuts with an incident by the operator (default 0).</source>
            <translation>Відчепи з інцидентом з вини оператора (типово 0).</translation>
        </message>
        <message>
            <source>Cuts with an incident from other causes (default 0).</source>
            <translation>Відчепи з інцидентом з інших причин (типово 0).</translation>
        </message>
        <message>
            <source>Mean cost of an incident (default 10000).</source>
            <translation>Середній збиток від інциденту (типово 10000).</translation>
        </message>
        <message>
            <source>Find the cheapest pair of actions that meets this risk.</source>
            <translation>Знайти найдешевшу пару заходів, що забезпечує цей ризик.</translation>
        </message>
        <message>
            <source>A TOML file with [[operators]] and [[services]] tables, each with name, cost and avoided_percent.</source>
            <translation>Файл TOML із таблицями [[operators]] і [[services]], у кожній — name, cost і avoided_percent.</translation>
        </message>
        <message>
            <source>Leaves the train</source>
            <translation>Відрив від состава</translation>
        </message>
        <message>
            <source>Braking position %1</source>
            <translation>Гальмова позиція %1</translation>
        </message>
        <message>
            <source>Design point</source>
            <translation>Розрахункова точка</translation>
        </message>
        <message>
            <source>On the way</source>
            <translation>На маршруті</translation>
        </message>
        <message>
            <source>Place</source>
            <translation>Місце</translation>
        </message>
        <message>
            <source>From the crest, m</source>
            <translation>Від вершини, м</translation>
        </message>
        <message>
            <source>Speed, m/s</source>
            <translation>Швидкість, м/с</translation>
        </message>
        <message>
            <source>Basic resistance w0, N/kN</source>
            <translation>Основний опір w0, Н/кН</translation>
        </message>
        <message>
            <source>Run, m</source>
            <translation>Пробіг, м</translation>
        </message>
        <message>
            <source>Reaches the design point</source>
            <translation>Докочується до розрахункової точки</translation>
        </message>
        <message>
            <source>The cut is still moving where the route ends.</source>
            <translation>У кінці маршруту відчеп іще рухається.</translation>
        </message>
        <message>
            <source>Energy heights, m</source>
            <translation>Енергетичні висоти, м</translation>
        </message>
        <message>
            <source>At the release</source>
            <translation>На початку скочування</translation>
        </message>
        <message>
            <source>Gained from the drop</source>
            <translation>Набуто на спуску</translation>
        </message>
        <message>
            <source>Lost to basic resistance</source>
            <translation>Втрачено на основний опір</translation>
        </message>
        <message>
            <source>Lost on switches and curves</source>
            <translation>Втрачено на стрілках і кривих</translation>
        </message>
        <message>
            <source>Lost to air and wind</source>
            <translation>Втрачено на опір повітря й вітру</translation>
        </message>
        <message>
            <source>Lost to snow</source>
            <translation>Втрачено на опір снігу</translation>
        </message>
        <message>
            <source>Left at the end</source>
            <translation>Залишок у кінці</translation>
        </message>
        <message>
            <source>Wagon type</source>
            <translation>Тип вагона</translation>
        </message>
        <message>
            <source>w0 is given, so every sample is the same. Leave it out to draw it by weight.</source>
            <translation>w0 задано, тому всі спроби однакові. Не задавайте його, щоб розігрувати за масою.</translation>
        </message>
        <message>
            <source>Samples</source>
            <translation>Спроби</translation>
        </message>
        <message>
            <source>Mean run, m</source>
            <translation>Середній пробіг, м</translation>
        </message>
        <message>
            <source>Standard deviation, m</source>
            <translation>Стандартне відхилення, м</translation>
        </message>
        <message>
            <source>Shortest run, m</source>
            <translation>Найменший пробіг, м</translation>
        </message>
        <message>
            <source>Probability of reaching the design point</source>
            <translation>Імовірність докотитися до розрахункової точки</translation>
        </message>
        <message>
            <source>Roll one cut down the hump, unbraked.</source>
            <translation>Скотити один відчеп із гірки без гальмування.</translation>
        </message>
        <message>
            <source>The run is the place of the first axle when the cut stops, from the crest.</source>
            <translation>Пробіг — відстань від вершини до першої осі відчепа після зупинки.</translation>
        </message>
        <message>
            <source>gondola (default), covered, flat, tank or hopper.</source>
            <translation>gondola (типово), covered, flat, tank або hopper.</translation>
        </message>
        <message>
            <source>Wagons in the cut (default 1).</source>
            <translation>Вагонів у відчепі (типово 1).</translation>
        </message>
        <message>
            <source>Gross mass of each wagon, t (default: empty).</source>
            <translation>Маса брутто кожного вагона, т (типово порожній).</translation>
        </message>
        <message>
            <source>Basic resistance, N/kN (default: the mean for the weight).</source>
            <translation>Основний опір, Н/кН (типово середній для цієї маси).</translation>
        </message>
        <message>
            <source>A design runner: very-poor, poor, good or very-good.</source>
            <translation>Розрахунковий бігун: very-poor, poor, good або very-good.</translation>
        </message>
        <message>
            <source>Roll N times, drawing w0 by weight each time.</source>
            <translation>Скотити N разів, щоразу розігруючи w0 за масою.</translation>
        </message>
        <message>
            <source>The shift is now recorded in %1.</source>
            <translation>Тепер зміна записується в %1.</translation>
        </message>
        <message>
            <source>Playing the shift</source>
            <translation>Моделювання зміни</translation>
        </message>
        <message>
            <source>Arrival</source>
            <translation>Прибуття</translation>
        </message>
        <message>
            <source>Wait, min</source>
            <translation>Очікування, хв</translation>
        </message>
        <message>
            <source>m/s</source>
            <translation>м/с</translation>
        </message>
        <message>
            <source>Hump</source>
            <translation>Гірка</translation>
        </message>
        <message>
            <source>Overspeed</source>
            <translation>Перевищення</translation>
        </message>
        <message>
            <source>Cost, %1</source>
            <translation>Витрати, %1</translation>
        </message>
        <message>
            <source>Trains sent</source>
            <translation>Відправлено поїздів</translation>
        </message>
        <message>
            <source>Weighing the decisions</source>
            <translation>Оцінювання рішень</translation>
        </message>
        <message>
            <source>Expected loss, %1</source>
            <translation>Очікувані втрати, %1</translation>
        </message>
        <message>
            <source>At stake, %1</source>
            <translation>Ціна рішень, %1</translation>
        </message>
        <message>
            <source>Stored as shift</source>
            <translation>Збережено як зміну</translation>
        </message>
        <message>
            <source>Recorded trains: a table, consist telegrams, or “sample” for a made-up day.</source>
            <translation>Записані поїзди: таблиця, телеграми-натурні листи або «sample» — вигадана доба.</translation>
        </message>
        <message>
            <source>Length of the shift, h.</source>
            <translation>Тривалість зміни, год.</translation>
        </message>
        <message>
            <source>constant:1.7, table:1.2,1.4,1.7, advisor, idle, or a policy file; without it, the scenario's threshold rule.</source>
            <translation>constant:1.7, table:1.2,1.4,1.7, advisor, idle або файл стратегії; якщо не задано — порогове правило сценарію.</translation>
        </message>
        <message>
            <source>Play this numbered variant of the scenario.</source>
            <translation>Відпрацювати варіант сценарію з цим номером.</translation>
        </message>
        <message>
            <source>Weigh each decision, and give the shift's score.</source>
            <translation>Оцінити кожне рішення й вивести оцінку зміни.</translation>
        </message>
        <message>
            <source>Store the shift in this history file.</source>
            <translation>Зберегти зміну в цьому файлі історії.</translation>
        </message>
        <message>
            <source>The name to store it under.</source>
            <translation>Ім’я, під яким її зберегти.</translation>
        </message>
        <message>
            <source>Where to store it if the history cannot be written.</source>
            <translation>Де її зберегти, якщо запис в історію неможливий.</translation>
        </message>
        <message>
            <source>Write a line to standard error as each decision is stored.</source>
            <translation>Виводити рядок у потік помилок після збереження кожного рішення.</translation>
        </message>
        <message>
            <source>Play a shift of the station by a policy.</source>
            <translation>Відпрацювати зміну станції за стратегією.</translation>
        </message>
        <message>
            <source>Without a scenario or traffic of your own it plays the sample shift. With --traffic and no --hours, the shift lasts until every train is broken up. --speed and --hump hold for every train. Nothing is stored without --db.</source>
            <translation>Без власного сценарію чи поїздопотоку виконується пробна зміна. З --traffic і без --hours зміна триває до розпуску всіх составів. --speed і --hump діють для всіх составів. Без --db нічого не зберігається.</translation>
        </message>
        <message>
            <source>There are more gaps than standing groups.</source>
            <translation>Вікон більше, ніж груп вагонів на колії.</translation>
        </message>
        <message>
            <source>Give the wagons of each group with --groups.</source>
            <translation>Задайте кількість вагонів у кожній групі через --groups.</translation>
        </message>
        <message>
            <source>Placing a no-hump cut by locomotive</source>
            <translation>Постановка забороненого до спуску відчепа локомотивом</translation>
        </message>
        <message>
            <source>Case</source>
            <translation>Випадок</translation>
        </message>
        <message>
            <source>Fencing case</source>
            <translation>Випадок огородження</translation>
        </message>
        <message>
            <source>Total, s</source>
            <translation>Разом, с</translation>
        </message>
        <message>
            <source>Operations</source>
            <translation>Операції</translation>
        </message>
        <message>
            <source>Operation</source>
            <translation>Операція</translation>
        </message>
        <message>
            <source>Move, m</source>
            <translation>Переміщення, м</translation>
        </message>
        <message>
            <source>Time the placing of a no-hump cut by locomotive.</source>
            <translation>Розрахувати тривалість постановки забороненого до спуску відчепа локомотивом.</translation>
        </message>
        <message>
            <source>With no flags it works the published example.</source>
            <translation>Без параметрів розраховується опублікований приклад.</translation>
        </message>
        <message>
            <source>Wagons still in the train, with the cut (default 30).</source>
            <translation>Вагонів у составі разом із відчепом (типово 30).</translation>
        </message>
        <message>
            <source>Wagons in the cut (default 5).</source>
            <translation>Вагонів у відчепі (типово 5).</translation>
        </message>
        <message>
            <source>gondola, covered (default), flat, tank or hopper.</source>
            <translation>gondola, covered (типово), flat, tank або hopper.</translation>
        </message>
        <message>
            <source>From the head of the train to the meeting point, m (default 400).</source>
            <translation>Від голови состава до місця зустрічі, м (типово 400).</translation>
        </message>
        <message>
            <source>From there to the standing wagons or the far skates, m (default 200).</source>
            <translation>Звідти до вагонів на колії або дальніх башмаків, м (типово 200).</translation>
        </message>
        <message>
            <source>Wagons of the cut behind its last no-hump wagon (default 0).</source>
            <translation>Вагонів відчепа за його останнім забороненим до спуску вагоном (типово 0).</translation>
        </message>
        <message>
            <source>Length of the later cuts for the same track, m (default 0).</source>
            <translation>Довжина наступних відчепів на ту саму колію, м (типово 0).</translation>
        </message>
        <message>
            <source>What the track lacks of a finished train before this cut, m.</source>
            <translation>Скільки бракує на колії до повного состава перед цим відчепом, м.</translation>
        </message>
        <message>
            <source>No wagons stand on the track.</source>
            <translation>На колії немає вагонів.</translation>
        </message>
        <message>
            <source>Wagons in each standing group, from the hump.</source>
            <translation>Вагонів у кожній групі на колії, від гірки.</translation>
        </message>
        <message>
            <source>The gap beyond each of those groups, m.</source>
            <translation>Вікно за кожною з цих груп, м.</translation>
        </message>
        <message>
            <source>The track holds fenced wagons, M metres beyond the nearest wagon.</source>
            <translation>На колії є огороджені вагони, за M метрів від найближчого вагона.</translation>
        </message>
        <message>
            <source>The meeting point lies M metres past the park retarders (default 0).</source>
            <translation>Місце зустрічі — за M метрів після паркових уповільнювачів (типово 0).</translation>
        </message>
        <message>
            <source>Leave the cut as near the hump as the rules allow.</source>
            <translation>Залишити відчеп так близько до гірки, як дозволяють правила.</translation>
        </message>
        <message>
            <source>Close every gap, not only as many as are needed.</source>
            <translation>Ліквідувати всі вікна, а не лише потрібні.</translation>
        </message>
        <message>
            <source>Speed of pushing in, km/h (default 5).</source>
            <translation>Швидкість осаджування на колію, км/год (типово 5).</translation>
        </message>
        <message>
            <source>Speed of closing gaps, km/h (default 3).</source>
            <translation>Швидкість ліквідації вікон, км/год (типово 3).</translation>
        </message>
        <message>
            <source>Speed of drawing back for fencing, km/h (default 5).</source>
            <translation>Швидкість відтягування для огородження, км/год (типово 5).</translation>
        </message>
        <message>
            <source>Speed of returning to the hump, km/h (default 25).</source>
            <translation>Швидкість повернення на гірку, км/год (типово 25).</translation>
        </message>
        <message>
            <source>Season</source>
            <translation>Сезон</translation>
        </message>
        <message>
            <source>Thesis</source>
            <translation>Дисерт.</translation>
        </message>
        <message>
            <source>Intervals on dividing switches (table 4.2)</source>
            <translation>Інтервали на розділових стрілках (таблиця 4.2)</translation>
        </message>
        <message>
            <source>Mean, s</source>
            <translation>Середнє, с</translation>
        </message>
        <message>
            <source>σ, s</source>
            <translation>σ, с</translation>
        </message>
        <message>
            <source>Failed, %</source>
            <translation>Нерозд., %</translation>
        </message>
        <message>
            <source>Coupling speeds (table 4.3)</source>
            <translation>Швидкості співударяння (таблиця 4.3)</translation>
        </message>
        <message>
            <source>Mean, m/s</source>
            <translation>Середнє, м/с</translation>
        </message>
        <message>
            <source>σ, m/s</source>
            <translation>σ, м/с</translation>
        </message>
        <message>
            <source>Too fast, %</source>
            <translation>Понад норму, %</translation>
        </message>
        <message>
            <source>A cut that stops short counts as 0 m/s. The thesis names no season, and its figures stand beside winter.</source>
            <translation>Для відчепа, що не докотився, взято 0 м/с. Дисертація не називає сезону; її дані подано поруч із зимовими.</translation>
        </message>
        <message>
            <source>Gaps (table 4.4)</source>
            <translation>Вікна (таблиця 4.4)</translation>
        </message>
        <message>
            <source>Mean, m</source>
            <translation>Середнє, м</translation>
        </message>
        <message>
            <source>σ, m</source>
            <translation>σ, м</translation>
        </message>
        <message>
            <source>Gaps are counted for 20 trains. The thesis names no season, and its figures stand beside winter.</source>
            <translation>Вікна пораховано для 20 составів. Дисертація не називає сезону; її дані подано поруч із зимовими.</translation>
        </message>
        <message>
            <source>Humps over many trains</source>
            <translation>Гірки на багатьох составах</translation>
        </message>
        <message>
            <source>Fuel saved on the low hump, %</source>
            <translation>Економія палива на пониженій гірці, %</translation>
        </message>
        <message>
            <source>In the thesis, %</source>
            <translation>У дисертації, %</translation>
        </message>
        <message>
            <source>More gaps from the low hump, %</source>
            <translation>Приріст вікон на пониженій гірці, %</translation>
        </message>
        <message>
            <source>Repeat the thesis's study of the main and the low hump.</source>
            <translation>Повторити дослідження основної та пониженої гірок із дисертації.</translation>
        </message>
        <message>
            <source>The thesis prints one of its 20 trains and does not describe its braking, so expect its trend rather than its digits.</source>
            <translation>Дисертація наводить лише один із 20 составів і не описує гальмування, тож очікуйте збігу тенденції, а не чисел.</translation>
        </message>
        <message>
            <source>Trains like the sample (default 20).</source>
            <translation>Кількість составів, подібних до зразка (типово 20).</translation>
        </message>
        <message>
            <source>Temperature in winter, °C (default -10).</source>
            <translation>Температура взимку, °C (типово -10).</translation>
        </message>
        <message>
            <source>Temperature in summer, °C (default 20).</source>
            <translation>Температура влітку, °C (типово 20).</translation>
        </message>
        <message>
            <source>Head wind in both seasons, m/s (default 0).</source>
            <translation>Зустрічний вітер в обидва сезони, м/с (типово 0).</translation>
        </message>
        <message>
            <source>σ of the speed at which retarders release a cut. 0 is exact braking.</source>
            <translation>σ швидкості виходу відчепа з уповільнювачів. 0 — точне гальмування.</translation>
        </message>
        <message>
            <source>Trains an hour; without it, as in the scenario.</source>
            <translation>Поїздів за годину; якщо не задано — як у сценарії.</translation>
        </message>
        <message>
            <source>Erlang order of the intervals: 1 is random, more is steadier.</source>
            <translation>Порядок Ерланга для інтервалів: 1 — випадкові, більше — рівномірніші.</translation>
        </message>
        <message>
            <source>Unseen days on which results are measured (default %1).</source>
            <translation>Нові доби, на яких вимірюють результати (типово %1).</translation>
        </message>
        <message>
            <source>Days on which a search tries each table (default %1).</source>
            <translation>Доби, на яких пошук випробовує кожну таблицю (типово %1).</translation>
        </message>
        <message>
            <source>Recorded trains</source>
            <translation>Записані поїзди</translation>
        </message>
        <message>
            <source>Savings are shares of the avoidable cost: what a day costs above one in which no train waits and nothing goes wrong.</source>
            <translation>Економію подано в частках зайвих витрат, тобто витрат понад добу без очікувань і збоїв.</translation>
        </message>
        <message>
            <source>%1 to %2</source>
            <translation>від %1 до %2</translation>
        </message>
        <message>
            <source>Policies</source>
            <translation>Стратегії</translation>
        </message>
        <message>
            <source>Cost a day</source>
            <translation>Витрати за добу</translation>
        </message>
        <message>
            <source>Avoidable</source>
            <translation>Перевитрати</translation>
        </message>
        <message>
            <source>A train file (default: the published train of 35 cuts).</source>
            <translation>Файл состава (типово опублікований состав із 35 відчепів).</translation>
        </message>
        <message>
            <source>Take only the first N cuts.</source>
            <translation>Узяти лише перші N відчепів.</translation>
        </message>
        <message>
            <source>Push at exactly the set speed, or with that locomotive and its driver (default: constant, unless the scenario brings the train up at a speed of its own).</source>
            <translation>Насувати точно із заданою швидкістю або цим локомотивом із машиністом (типово constant, якщо сценарій не задає окремої швидкості насуву).</translation>
        </message>
        <message>
            <source>Exit-speed error of a control that knows every wagon, m/s (default 0.1; 0 is exact). It takes the place of the scenario's instruments.</source>
            <translation>Похибка швидкості виходу для керування, що знає кожен вагон, м/с (типово 0.1; 0 — точно). Замінює прилади сценарію.</translation>
        </message>
        <message>
            <source>Incidents</source>
            <translation>Інциденти</translation>
        </message>
        <message>
            <source>Mean interval, min</source>
            <translation>Середній інтервал, хв</translation>
        </message>
        <message>
            <source>Erlang K</source>
            <translation>K Ерланга</translation>
        </message>
        <message>
            <source>Degrees of freedom</source>
            <translation>Ступені вільності</translation>
        </message>
        <message>
            <source>Cuts: wagons→track</source>
            <translation>Відчепи: вагони→колія</translation>
        </message>
        <message>
            <source>Name one traffic file.</source>
            <translation>Укажіть один файл поїздопотоку.</translation>
        </message>
        <message>
            <source>For example: hirka-cli traffic march.xlsx</source>
            <translation>Наприклад: hirka-cli traffic march.xlsx</translation>
        </message>
        <message>
            <source>No-hump wagons</source>
            <translation>Заборонені до спуску</translation>
        </message>
        <message>
            <source>Wagons in a train</source>
            <translation>Вагонів у составі</translation>
        </message>
        <message>
            <source>Wagons in a cut</source>
            <translation>Вагонів у відчепі</translation>
        </message>
        <message>
            <source>First arrival</source>
            <translation>Перше прибуття</translation>
        </message>
        <message>
            <source>Last arrival</source>
            <translation>Останнє прибуття</translation>
        </message>
        <message>
            <source>The file has a row per train. A shift draws their wagons from the scenario's statistics.</source>
            <translation>У файлі по рядку на поїзд. Їхні вагони зміна розігрує за статистикою сценарію.</translation>
        </message>
        <message>
            <source>Also list the trains.</source>
            <translation>Також подати перелік поїздів.</translation>
        </message>
        <message>
            <source>Save a scenario with these trains.</source>
            <translation>Зберегти сценарій із цими поїздами.</translation>
        </message>
        <message>
            <source>Save a scenario that generates traffic like this.</source>
            <translation>Зберегти сценарій, що генерує подібний поїздопотік.</translation>
        </message>
        <message>
            <source>Check recorded traffic and give its statistics.</source>
            <translation>Перевірити записаний поїздопотік і подати його статистику.</translation>
        </message>
        <message>
            <source>Reads CSV, XLSX, XLS, ODS, HTML and XML tables, with a row per wagon, cut or train, and consist telegrams, and tells how it read them. The word “sample” in place of a file gives a made-up day.</source>
            <translation>Читає таблиці CSV, XLSX, XLS, ODS, HTML і XML з рядком на вагон, відчеп або поїзд, а також телеграми-натурні листи, і повідомляє, як їх прочитано. Слово «sample» замість файлу дає вигадану добу.</translation>
        </message>
        <message>
            <source>The file's encoding, if it is not found rightly.</source>
            <translation>Кодування файлу, якщо його визначено хибно.</translation>
        </message>
        <message>
            <source>The workbook's sheet, from 1.</source>
            <translation>Аркуш книги, починаючи з 1.</translation>
        </message>
        <message>
            <source>How to read dates such as 01/02/2026.</source>
            <translation>Як читати дати на зразок 01/02/2026.</translation>
        </message>
        <message>
            <source>What each column holds, such as train,arrival,-,type.</source>
            <translation>Вміст кожного стовпця, наприклад train,arrival,-,type.</translation>
        </message>
        <message>
            <source>What stands on the sorting tracks: a table, or “sample”.</source>
            <translation>Наявність вагонів на сортувальних коліях: таблиця або «sample».</translation>
        </message>
        <message>
            <source>How the file was read</source>
            <translation>Як прочитано файл</translation>
        </message>
        <message>
            <source>%1: %2</source>
            <translation>%1: %2</translation>
        </message>
        <message>
            <source>A trainer and decision aid for a railway hump yard.</source>
            <translation>Тренажер і засіб підтримки рішень для сортувальної гірки.</translation>
        </message>
        <message>
            <source>Start the sample shift at once.</source>
            <translation>Одразу почати пробну зміну.</translation>
        </message>
        <message>
            <source>Start a shift from this scenario file.</source>
            <translation>Почати зміну за цим файлом сценарію.</translation>
        </message>
        <message>
            <source>Keep the history in this file, not in the user's data folder.</source>
            <translation>Вести історію в цьому файлі, а не в теці даних користувача.</translation>
        </message>
        <message>
            <source>Let the threshold rule play that shift, or the sample.</source>
            <translation>Доручити цю або пробну зміну пороговому правилу.</translation>
        </message>
        <message>
            <source>With --autopilot, skip from decision to decision and quit at the end.</source>
            <translation>З --autopilot переходити від рішення до рішення й вийти наприкінці.</translation>
        </message>
        <message>
            <source>A scenario, a history, or traffic to import.</source>
            <translation>Сценарій, історія або поїздопотік для імпорту.</translation>
        </message>
        <message>
            <source>%1 See hirka --help.</source>
            <translation>%1 Див. hirka --help.</translation>
        </message>
        <message>
            <source>--quit-at-end needs --autopilot.</source>
            <translation>--quit-at-end потребує --autopilot.</translation>
        </message>
        <message>
            <source>%1 %2</source>
            <translation>%1 %2</translation>
        </message>
        <message>
            <source>No other train is in sight.</source>
            <translation>Інших поїздів не передбачається.</translation>
        </message>
        <message>
            <source>No other train is ready for %1 min.</source>
            <translation>Інших готових составів не буде ще %1 хв.</translation>
        </message>
        <message numerus="yes">
            <source>%n more train(s) already waiting for the hump.</source>
            <translation>
                <numerusform>На гірку вже чекає ще %n состав.</numerusform>
                <numerusform>На гірку вже чекають ще %n состави.</numerusform>
                <numerusform>На гірку вже чекають ще %n составів.</numerusform>
            </translation>
        </message>
        <message numerus="yes">
            <source>%n more train(s) will be ready within %1 min.</source>
            <translation>
                <numerusform>Протягом %1 хв буде готовий ще %n состав.</numerusform>
                <numerusform>Протягом %1 хв будуть готові ще %n состави.</numerusform>
                <numerusform>Протягом %1 хв будуть готові ще %n составів.</numerusform>
            </translation>
        </message>
        <message>
            <source>At %1 m/s the risk of a misroute is above what the station allows.</source>
            <translation>За %1 м/с ризик нерозділення вищий, ніж допускає станція.</translation>
        </message>
        <message>
            <source>Cut %1 is to be humped with care, so %2 m/s is a violation.</source>
            <translation>Відчеп %1 слід спускати обережно, тож %2 м/с — порушення.</translation>
        </message>
        <message>
            <source>Cut %1 is a single wagon, so %2 m/s is a violation.</source>
            <translation>Відчеп %1 — одиночний вагон, тож %2 м/с — порушення.</translation>
        </message>
        <message>
            <source>%1 m/s is above the green speed, which is a violation.</source>
            <translation>%1 м/с — більше за швидкість зеленого сигналу, а це порушення.</translation>
        </message>
        <message>
            <source>A speed for each cut keeps the rules, and frees the hump %1 min sooner.</source>
            <translation>Програма швидкостей не порушує правил і звільняє гірку на %1 хв раніше.</translation>
        </message>
        <message>
            <source>A speed for each cut keeps the rules.</source>
            <translation>Програма швидкостей не порушує правил.</translation>
        </message>
        <message>
            <source>It closes the train for %1.</source>
            <translation>Цей состав завершує накопичення призначенням %1.</translation>
        </message>
        <message>
            <source>The speeds that keep the rules hardly differ in cost.</source>
            <translation>Дозволені швидкості за витратами майже не різняться.</translation>
        </message>
        <message>
            <source>Even at the top speed, the time saved is worth more than the added risk.</source>
            <translation>Навіть за найбільшої швидкості виграш часу переважує додатковий ризик.</translation>
        </message>
        <message>
            <source>At %1 m/s the chance of a misroute would rise from %2 % to %3 %.</source>
            <translation>За %1 м/с імовірність нерозділення зросла б з %2 % до %3 %.</translation>
        </message>
        <message>
            <source>Going faster would cost more than the time it saves.</source>
            <translation>Вища швидкість коштувала б більше, ніж заощаджений час.</translation>
        </message>
        <message>
            <source>The two humps cost about the same.</source>
            <translation>Витрати на обох гірках майже однакові.</translation>
        </message>
        <message>
            <source>The low hump saves about %1 %2.</source>
            <translation>Понижена гірка заощаджує близько %1 %2.</translation>
        </message>
        <message>
            <source>The main hump saves about %1 %2.</source>
            <translation>Основна гірка заощаджує близько %1 %2.</translation>
        </message>
        <message>
            <source>%1 Other orders worth giving now: %2. The loss counts them too.</source>
            <translation>%1 Інших вигідних зараз розпоряджень: %2. У втратах враховано і їх.</translation>
        </message>
        <message>
            <source>No train is waiting for a release speed.</source>
            <translation>Жоден состав не чекає вибору швидкості розпуску.</translation>
        </message>
        <message>
            <source>A change of the signal is not weighed; what came of it is in the train's figures.</source>
            <translation>Зміна сигналу не оцінюється; її наслідки видно в показниках поїзда.</translation>
        </message>
        <message>
            <source>This policy takes the yellow signal and the main hump, and gives no orders.</source>
            <translation>Ця стратегія завжди обирає жовтий сигнал і основну гірку та не дає розпоряджень.</translation>
        </message>
        <message>
            <source>The descent made all its steps.</source>
            <translation>Спуск виконав усі кроки.</translation>
        </message>
        <message>
            <source>No factor is significant, so there is no slope to follow.</source>
            <translation>Жоден фактор не значущий, тож напрямку спуску немає.</translation>
        </message>
        <message>
            <source>The speeds met their limit.</source>
            <translation>Швидкості досягли межі.</translation>
        </message>
        <message>
            <source>The cost began to rise.</source>
            <translation>Витрати почали зростати.</translation>
        </message>
        <message>
            <source>Factor %1 cannot be varied as %2 ± %3 m/s.</source>
            <translation>Фактор %1 не можна варіювати як %2 ± %3 м/с.</translation>
        </message>
        <message>
            <source>Give a step of at least 0.01, and keep both levels from %1 to %2 m/s.</source>
            <translation>Задайте крок щонайменше 0,01 і тримайте обидва рівні в межах від %1 до %2 м/с.</translation>
        </message>
        <message>
            <source>No trains arrive, so there is nothing to study.</source>
            <translation>Поїзди не прибувають, тож досліджувати нічого.</translation>
        </message>
        <message>
            <source>Give a higher arrival rate, or more days.</source>
            <translation>Збільште інтенсивність прибуття або кількість діб.</translation>
        </message>
        <message>
            <source>Expected losses: %1 of the %2 at stake.</source>
            <translation>Очікувані втрати: %1 із можливих %2.</translation>
        </message>
        <message>
            <source>%1 A violation holds the score to %2.</source>
            <translation>%1 Через порушення оцінка не вища за %2.</translation>
        </message>
        <message>
            <source>%1 More risk than the station allows holds the score to %2.</source>
            <translation>%1 Через ризик, більший за допустимий на станції, оцінка не вища за %2.</translation>
        </message>
        <message>
            <source>%1 first: the trains behind it then lose least.</source>
            <translation>Першим — %1: так наступні состави втратять найменше.</translation>
        </message>
        <message>
            <source>%1, %2</source>
            <translation>%1, %2</translation>
        </message>
        <message>
            <source>%1 first: it closes the train for %2 %3 min sooner.</source>
            <translation>Першим — %1: він завершує состав призначенням %2 на %3 хв раніше.</translation>
        </message>
        <message>
            <source>%1 first: it closes the trains for %2 %3 min sooner.</source>
            <translation>Першим — %1: він завершує состави призначеннями %2 на %3 хв раніше.</translation>
        </message>
        <message>
            <source>Settling track %1 makes room for the coming trains.</source>
            <translation>Осаджування на колії %1 звільняє місце для наступних составів.</translation>
        </message>
        <message>
            <source>Pulling down track %1 makes room for the coming trains, and leaves the hump free.</source>
            <translation>Підтягування на колії %1 звільняє місце для наступних составів і не займає гірки.</translation>
        </message>
        <message>
            <source>A short train from track %1 makes room for the coming trains.</source>
            <translation>Перестановка неповного состава з колії %1 звільняє місце для наступних.</translation>
        </message>
        <message>
            <source>Few wagons come for %1, so a short train from track %2 costs less than their wait.</source>
            <translation>На призначення %1 надходить мало вагонів, тож неповний состав із колії %2 дешевший за їхній простій.</translation>
        </message>
        <message>
            <source>Track %1 is no longer needed on loan.</source>
            <translation>Колія %1 іншому призначенню більше не потрібна.</translation>
        </message>
        <message>
            <source>Track %1 can take the wagons for %2 that find no room.</source>
            <translation>Колія %1 може прийняти вагони призначенням %2, яким бракує місця.</translation>
        </message>
        <message numerus="yes">
            <source>With %n train(s) in sight, a second locomotive saves more than its pay.</source>
            <translation>
                <numerusform>Попереду %n состав, тож другий локомотив окупиться.</numerusform>
                <numerusform>Попереду %n состави, тож другий локомотив окупиться.</numerusform>
                <numerusform>Попереду %n составів, тож другий локомотив окупиться.</numerusform>
            </translation>
        </message>
        <message>
            <source>The queue no longer pays for the reserve locomotive.</source>
            <translation>За такої черги резервний локомотив уже не окупається.</translation>
        </message>
        <message>
            <source>%1 Doing it now saves about %2 %3.</source>
            <translation>%1 Якщо зробити це зараз, економія — близько %2 %3.</translation>
        </message>
        <message>
            <source>%1: it hardly makes a difference.</source>
            <translation>%1: це майже нічого не змінює.</translation>
        </message>
        <message>
            <source>%1: it costs about %2 %3 more than it saves.</source>
            <translation>%1: витрати перевищать економію приблизно на %2 %3.</translation>
        </message>
        <message>
            <source>Settling track %1 makes room for the next train, and saves about %2 %3 of re-sorting.</source>
            <translation>Осаджування на колії %1 звільнить місце для наступного состава й заощадить близько %2 %3 на повторному сортуванні.</translation>
        </message>
        <message>
            <source>Settling track %1 costs about %2 %3, and makes no room that the next train needs.</source>
            <translation>Осаджування на колії %1 коштує близько %2 %3 і не звільняє місця, потрібного наступному составу.</translation>
        </message>
        <message>
            <source>Settling track %1 costs about %2 %3 more than the re-sorting that it spares.</source>
            <translation>Осаджування на колії %1 коштує приблизно на %2 %3 більше, ніж повторне сортування, якому воно запобігає.</translation>
        </message>
        <message>
            <source>Track %1 holds a finished train.</source>
            <translation>На колії %1 накопичено состав.</translation>
        </message>
        <message>
            <source>Removing track %1 early makes room for the next train, and saves about %2 %3.</source>
            <translation>Дострокова перестановка з колії %1 звільнить місце для наступного состава й заощадить близько %2 %3.</translation>
        </message>
        <message>
            <source>Track %1 holds less than a train, and removing it now wastes about %2 %3.</source>
            <translation>На колії %1 неповний состав; переставити його зараз — це втратити близько %2 %3.</translation>
        </message>
        <message>
            <source>Track %1 is out of use, so its wagons must be re-sorted later.</source>
            <translation>Колію %1 закрито, тож її вагони доведеться сортувати повторно.</translation>
        </message>
        <message>
            <source>Track %1 is short of room, but its pull-down is ordered.</source>
            <translation>На колії %1 бракує місця, але підтягування вже призначено.</translation>
        </message>
        <message>
            <source>Track %1 is short of room now, but its train leaves before the next breakup.</source>
            <translation>На колії %1 зараз бракує місця, але її состав переставлять до наступного розпуску.</translation>
        </message>
        <message>
            <source>Track %1 will overflow, but re-sorting those wagons costs no more than making room.</source>
            <translation>Колія %1 переповниться, але повторне сортування цих вагонів не дорожче за звільнення місця.</translation>
        </message>
        <message>
            <source>Nothing more needs doing in the sorting park.</source>
            <translation>У сортувальному парку більше нічого робити не треба.</translation>
        </message>
        <message>
            <source>Write constant:1.7, table:1.2,1.4,1.7 or advisor, with speeds from %1 to %2 m/s.</source>
            <translation>Напишіть constant:1.7, table:1.2,1.4,1.7 або advisor, зі швидкостями від %1 до %2 м/с.</translation>
        </message>
        <message>
            <source>“%1” is not a release speed.</source>
            <translation>«%1» не є швидкістю розпуску.</translation>
        </message>
        <message>
            <source>“%1” is not a policy.</source>
            <translation>«%1» не є стратегією.</translation>
        </message>
        <message>
            <source>There is more than one policy.</source>
            <translation>Задано більше ніж одну стратегію.</translation>
        </message>
        <message>
            <source>There is no policy.</source>
            <translation>Стратегію не задано.</translation>
        </message>
        <message>
            <source>%1, always the low hump</source>
            <translation>%1, завжди понижена гірка</translation>
        </message>
        <message>
            <source>%1, always the main hump</source>
            <translation>%1, завжди основна гірка</translation>
        </message>
        <message>
            <source>Advisor</source>
            <translation>Порадник</translation>
        </message>
        <message>
            <source>Doing nothing</source>
            <translation>Бездіяльність</translation>
        </message>
        <message>
            <source>Threshold rule</source>
            <translation>Порогове правило</translation>
        </message>
        <message>
            <source>%1 / %2</source>
            <translation>%1 / %2</translation>
        </message>
        <message>
            <source>Constant %1 m/s</source>
            <translation>Постійна швидкість %1 м/с</translation>
        </message>
        <message>
            <source>Table %1 m/s</source>
            <translation>Таблиця %1 м/с</translation>
        </message>
        <message>
            <source>The rule gives %1 m/s for every train.</source>
            <translation>Правило дає %1 м/с для всіх составів.</translation>
        </message>
        <message numerus="yes">
            <source>With %n train(s) ready, the rule gives %1 m/s.</source>
            <translation>
                <numerusform>За %n готового состава правило дає %1 м/с.</numerusform>
                <numerusform>За %n готових составів правило дає %1 м/с.</numerusform>
                <numerusform>За %n готових составів правило дає %1 м/с.</numerusform>
            </translation>
        </message>
        <message>
            <source>At this speed the low hump is enough, and it saves fuel.</source>
            <translation>За такої швидкості досить пониженої гірки, і вона заощаджує паливо.</translation>
        </message>
        <message>
            <source>Above %1 m/s it takes the main hump, which parts the cuts better.</source>
            <translation>Понад %1 м/с потрібна основна гірка: вона краще розділяє відчепи.</translation>
        </message>
        <message>
            <source>A head wind of %1 m/s calls for the main hump.</source>
            <translation>Зустрічний вітер %1 м/с вимагає основної гірки.</translation>
        </message>
        <message>
            <source>%1 But the signal allows a cut of this train only %2 m/s.</source>
            <translation>%1 Але одному з відчепів цього поїзда сигнал дозволяє лише %2 м/с.</translation>
        </message>
        <message numerus="yes">
            <source>Track %1 has no room for the %n wagon(s) that the next train brings, and settling makes enough.</source>
            <translation>
                <numerusform>На колії %1 немає місця для %n вагона з наступного состава, але після осаджування його вистачить.</numerusform>
                <numerusform>На колії %1 немає місця для %n вагонів з наступного состава, але після осаджування його вистачить.</numerusform>
                <numerusform>На колії %1 немає місця для %n вагонів з наступного состава, але після осаджування його вистачить.</numerusform>
            </translation>
        </message>
        <message numerus="yes">
            <source>Track %1 has no room for the %n wagon(s) that the next train brings, even if it is settled.</source>
            <translation>
                <numerusform>На колії %1 не буде місця для %n вагона з наступного состава навіть після осаджування.</numerusform>
                <numerusform>На колії %1 не буде місця для %n вагонів з наступного состава навіть після осаджування.</numerusform>
                <numerusform>На колії %1 не буде місця для %n вагонів з наступного состава навіть після осаджування.</numerusform>
            </translation>
        </message>
        <message>
            <source>Track %1 is short of room, but the rule has no order for it.</source>
            <translation>На колії %1 бракує місця, але правило не має для неї дії.</translation>
        </message>
        <message>
            <source>Give an arrival rate above 0.</source>
            <translation>Задайте інтенсивність прибуття понад 0.</translation>
        </message>
        <message>
            <source>The number of days in a study cannot be %1.</source>
            <translation>Кількість діб у дослідженні не може дорівнювати %1.</translation>
        </message>
        <message>
            <source>%1, line %2: %3</source>
            <translation>%1, рядок %2: %3</translation>
        </message>
        <message>
            <source>Line %1: %2</source>
            <translation>Рядок %1: %2</translation>
        </message>
        <message>
            <source>%1 × %2</source>
            <translation>%1 × %2</translation>
        </message>
        <message>
            <source>Length, m</source>
            <translation>Довжина, м</translation>
        </message>
        <message>
            <source>Stage on %1</source>
            <translation>Ступінь на %1</translation>
        </message>
        <message>
            <source>Time on %1, s</source>
            <translation>Час на %1, с</translation>
        </message>
        <message>
            <source>Exit, m/s</source>
            <translation>Вихід, м/с</translation>
        </message>
        <message>
            <source>Look at a cut's weight before you choose a stage: a light wagon takes only a low one.</source>
            <translation>Перш ніж вибрати ступінь, погляньте на масу відчепа: легкому вагону дозволено лише низький.</translation>
        </message>
        <message numerus="yes">
            <source>%n cut(s) that needed braking went through unbraked. Close the retarders before a cut arrives.</source>
            <translation>
                <numerusform>%n відчеп, що потребував гальмування, пройшов без нього. Вмикайте уповільнювачі до підходу відчепа.</numerusform>
                <numerusform>%n відчепи, що потребували гальмування, пройшли без нього. Вмикайте уповільнювачі до підходу відчепа.</numerusform>
                <numerusform>%n відчепів, що потребували гальмування, пройшли без нього. Вмикайте уповільнювачі до підходу відчепа.</numerusform>
            </translation>
        </message>
        <message>
            <source>Your cuts leave too fast. Brake earlier, harder or for longer.</source>
            <translation>Ваші відчепи виходять зашвидко. Гальмуйте раніше, сильніше або довше.</translation>
        </message>
        <message>
            <source>Your cuts leave too slowly. Release earlier: the retarders go on braking as they open.</source>
            <translation>Ваші відчепи виходять заповільно. Відпускайте раніше: уповільнювачі ще гальмують, поки розкриваються.</translation>
        </message>
        <message>
            <source>Your errors go both ways. A lower stage leaves more time to release exactly.</source>
            <translation>Ви помиляєтеся в обидва боки. Нижчий ступінь дає більше часу, щоб відпустити точно.</translation>
        </message>
        <message>
            <source>The exit speeds are on target. Try more positions, or a faster train.</source>
            <translation>Швидкості виходу точні. Спробуйте більше позицій або швидший розпуск.</translation>
        </message>
        <message>
            <source>Exit-speed error, m/s</source>
            <translation>Похибка швидкості виходу, м/с</translation>
        </message>
        <message>
            <source>Reaction time, s</source>
            <translation>Час реакції, с</translation>
        </message>
        <message>
            <source>Incidents by the operator</source>
            <translation>Інциденти з вини оператора</translation>
        </message>
        <message>
            <source>Incidents from other causes</source>
            <translation>Інциденти з інших причин</translation>
        </message>
        <message>
            <source>Wheels squeezed out</source>
            <translation>Вичавлювання коліс</translation>
        </message>
        <message>
            <source>%1: the search is too large, with about 10^%2 plans to choose from.</source>
            <translation>%1: пошук завеликий, близько 10^%2 планів.</translation>
        </message>
        <message>
            <source>Plan fewer cuts or one braking position, or use the quick search (“best”).</source>
            <translation>Плануйте менше відчепів чи одну гальмову позицію або скористайтеся швидким пошуком («best»).</translation>
        </message>
        <message>
            <source>Quick search</source>
            <translation>Швидкий пошук</translation>
        </message>
        <message>
            <source>Full enumeration</source>
            <translation>Повний перебір</translation>
        </message>
        <message>
            <source>Directed enumeration</source>
            <translation>Спрямований перебір</translation>
        </message>
        <message>
            <source>Branch and bound</source>
            <translation>Метод гілок і меж</translation>
        </message>
        <message>
            <source>No action</source>
            <translation>Без заходів</translation>
        </message>
        <message>
            <source>No pair of actions brings the risk down to %1 UAH a cut. The least that can be reached is %2 UAH.</source>
            <translation>Жодна пара заходів не знижує ризик до %1 грн на відчеп. Найменший досяжний — %2 грн.</translation>
        </message>
        <message>
            <source>The risk is within the allowed level. No action is needed.</source>
            <translation>Ризик у допустимих межах. Заходи не потрібні.</translation>
        </message>
        <message>
            <source>The cheapest pair is “%1” for the operators and “%2” for the services. It costs %3 UAH and brings the risk to %4 UAH a cut.</source>
            <translation>Найдешевша пара: «%1» для операторів і «%2» для служб. Вона коштує %3 грн і знижує ризик до %4 грн на відчеп.</translation>
        </message>
        <message>
            <source>There are more incidents (%1) than cuts (%2).</source>
            <translation>Інцидентів (%1) більше, ніж відчепів (%2).</translation>
        </message>
        <message>
            <source>Count each cut that had an incident once.</source>
            <translation>Рахуйте кожен відчеп з інцидентом один раз.</translation>
        </message>
        <message>
            <source>Briefing before each shift</source>
            <translation>Інструктаж перед кожною зміною</translation>
        </message>
        <message>
            <source>Regular practice at the desk</source>
            <translation>Регулярні тренування за пультом</translation>
        </message>
        <message>
            <source>Practice and planned rest breaks</source>
            <translation>Тренування та планові перерви</translation>
        </message>
        <message>
            <source>Retraining and a second operator</source>
            <translation>Перепідготовка та другий оператор</translation>
        </message>
        <message>
            <source>More frequent inspections</source>
            <translation>Частіші огляди</translation>
        </message>
        <message>
            <source>Adjusting the retarders</source>
            <translation>Регулювання уповільнювачів</translation>
        </message>
        <message>
            <source>Restoring the profile</source>
            <translation>Виправлення профілю</translation>
        </message>
        <message>
            <source>Overhaul of retarders and track</source>
            <translation>Капремонт уповільнювачів і колії</translation>
        </message>
        <message>
            <source>It holds the hump %1 min longer, and the trains behind it lose about %2 %3 by waiting.</source>
            <translation>Гірка зайнята на %1 хв довше, і простій наступних составів коштує близько %2 %3.</translation>
        </message>
        <message>
            <source>The chance of a misroute is %1 % instead of %2 %.</source>
            <translation>Імовірність нерозділення — %1 % замість %2 %.</translation>
        </message>
        <message>
            <source>The uncoupler may well miss a coupling, and the train must then draw back.</source>
            <translation>Розчіплювач цілком може не встигнути, і тоді состав доведеться відтягувати.</translation>
        </message>
        <message>
            <source>Overspeed couplings to expect: %1 instead of %2.</source>
            <translation>Очікувана кількість жорстких співударянь: %1 замість %2.</translation>
        </message>
        <message>
            <source>The breakup itself costs about %1 %2 more.</source>
            <translation>Сам розпуск дорожчий приблизно на %1 %2.</translation>
        </message>
        <message>
            <source>Exam: %1</source>
            <translation>Іспит: %1</translation>
        </message>
        <message>
            <source>No train has a recorded release speed.</source>
            <translation>Швидкість розпуску не записано для жодного поїзда.</translation>
        </message>
        <message>
            <source>Add a column of speeds to the traffic file.</source>
            <translation>Додайте до файлу поїздопотоку стовпець швидкостей.</translation>
        </message>
        <message>
            <source>About the score</source>
            <translation>Про оцінку</translation>
        </message>
        <message>
            <source>Program</source>
            <translation>Програма</translation>
        </message>
        <message>
            <source>Warning</source>
            <translation>Попередження</translation>
        </message>
        <message>
            <source>The work done and the events were not stored, and are left out.</source>
            <translation>Виконану роботу й події не було збережено, тому їх не наведено.</translation>
        </message>
        <message>
            <source>Summary</source>
            <translation>Підсумки</translation>
        </message>
        <message>
            <source>This shift</source>
            <translation>Ця зміна</translation>
        </message>
        <message>
            <source>Autopilot</source>
            <translation>Автопілот</translation>
        </message>
        <message>
            <source>Advisor's choice</source>
            <translation>Вибір порадника</translation>
        </message>
        <message>
            <source>Reason</source>
            <translation>Причина</translation>
        </message>
        <message>
            <source>Safety</source>
            <translation>Безпека</translation>
        </message>
        <message>
            <source>Not weighed</source>
            <translation>Не оцінюється</translation>
        </message>
        <message>
            <source>Release speed, m/s</source>
            <translation>Швидкість розпуску, м/с</translation>
        </message>
        <message>
            <source>Work done</source>
            <translation>Виконана робота</translation>
        </message>
        <message>
            <source>Track or performer</source>
            <translation>Колія або виконавець</translation>
        </message>
        <message>
            <source>End</source>
            <translation>Кінець</translation>
        </message>
        <message>
            <source>Events</source>
            <translation>Події</translation>
        </message>
        <message>
            <source>Latest score</source>
            <translation>Остання оцінка</translation>
        </message>
        <message>
            <source>Desk score</source>
            <translation>Оцінка за пульт</translation>
        </message>
        <message>
            <source>Last active</source>
            <translation>Востаннє</translation>
        </message>
        <message>
            <source>Mean score, earlier scale</source>
            <translation>Середня оцінка, стара шкала</translation>
        </message>
        <message>
            <source>Score, earlier scale</source>
            <translation>Оцінка, стара шкала</translation>
        </message>
        <message>
            <source>Operator's incidents</source>
            <translation>Інциденти оператора</translation>
        </message>
        <message>
            <source>Other incidents</source>
            <translation>Інші інциденти</translation>
        </message>
        <message>
            <source>No name</source>
            <translation>Без імені</translation>
        </message>
        <message>
            <source>Demonstration</source>
            <translation>Демонстрація</translation>
        </message>
        <message>
            <source>%1, branch</source>
            <translation>%1, гілка</translation>
        </message>
        <message>
            <source>%1, autopilot</source>
            <translation>%1, автопілот</translation>
        </message>
        <message>
            <source>%1, resumed</source>
            <translation>%1, продовження</translation>
        </message>
        <message>
            <source>Unfinished</source>
            <translation>Не завершено</translation>
        </message>
        <message>
            <source>Finished</source>
            <translation>Завершено</translation>
        </message>
        <message>
            <source>Passed</source>
            <translation>Складено</translation>
        </message>
        <message>
            <source>Not passed</source>
            <translation>Не складено</translation>
        </message>
        <message>
            <source>%1 (earlier scale)</source>
            <translation>%1 (стара шкала)</translation>
        </message>
        <message>
            <source>The share of the money at stake that the decisions secured, by what was known at the time. Luck is left out, and a violation caps it.</source>
            <translation>Частка грошей, що залежали від рішень, яку вдалося зберегти, з огляду на відоме в ту мить. Везіння не враховано, а порушення обмежує оцінку.</translation>
        </message>
        <message>
            <source>Hirka 0.1 scored a shift by its cost against the advisor's. Such a score is kept, but is never averaged or charted with newer ones.</source>
            <translation>Hirka 0.1 оцінювала зміну за її витратами порівняно з витратами порадника. Така оцінка зберігається, але не входить у середні та графіки разом із новими.</translation>
        </message>
        <message>
            <source>Scores, waits and lessons count only unaided shifts: finished, with no autopilot and no rewind.</source>
            <translation>Оцінки, очікування й уроки враховано лише для самостійних змін: завершених без автопілота й повернень назад.</translation>
        </message>
        <message>
            <source>The replay differs from what Hirka %1 recorded. The stored results stay as they are.</source>
            <translation>Відтворення відрізняється від запису Hirka %1. Збережені результати лишаються без змін.</translation>
        </message>
        <message>
            <source>Shifts added: %1, brought up to date: %2, already here: %3. Desk runs added: %4.</source>
            <translation>Змін додано: %1, оновлено: %2, уже було: %3. Додано вправ за пультом: %4.</translation>
        </message>
        <message>
            <source>Played with Hirka %1.</source>
            <translation>Відпрацьовано в Hirka %1.</translation>
        </message>
        <message>
            <source>%1 Judged by Hirka %2.</source>
            <translation>%1 Оцінено в Hirka %2.</translation>
        </message>
        <message>
            <source>Violation</source>
            <translation>Порушення</translation>
        </message>
        <message>
            <source>Too risky</source>
            <translation>Надмірний ризик</translation>
        </message>
        <message>
            <source>Waiting outside</source>
            <translation>Очікування на підході</translation>
        </message>
        <message>
            <source>Arrival track %1</source>
            <translation>Колія прийому %1</translation>
        </message>
        <message>
            <source>Reserve locomotive</source>
            <translation>Резервний локомотив</translation>
        </message>
        <message>
            <source>%1 no. %2</source>
            <translation>%1 № %2</translation>
        </message>
        <message>
            <source>Formation locomotive %1</source>
            <translation>Локомотив формування %1</translation>
        </message>
        <message>
            <source>Sorting track %1</source>
            <translation>Сортувальна колія %1</translation>
        </message>
        <message>
            <source>Departure track %1</source>
            <translation>Колія відправлення %1</translation>
        </message>
        <message>
            <source>Assumed</source>
            <translation>Припущення</translation>
        </message>
        <message>
            <source>Published</source>
            <translation>Опубліковано</translation>
        </message>
        <message>
            <source>Steepest first gradient, ‰</source>
            <translation>Найкрутіший перший ухил, ‰</translation>
        </message>
        <message>
            <source>Greatest change of gradient, ‰</source>
            <translation>Найбільша різниця ухилів, ‰</translation>
        </message>
        <message>
            <source>Least straight grade of the first element, m</source>
            <translation>Найменша пряма ділянка першого елемента, м</translation>
        </message>
        <message>
            <source>Least gradient of braking position %1, ‰</source>
            <translation>Найменший ухил гальмової позиції %1, ‰</translation>
        </message>
        <message>
            <source>Least gradient of the intermediate element, ‰</source>
            <translation>Найменший ухил проміжного елемента, ‰</translation>
        </message>
        <message>
            <source>Least radius of a vertical curve, m</source>
            <translation>Найменший радіус вертикальної кривої, м</translation>
        </message>
        <message>
            <source>Placing the crest: greatest drop to the first retarder, m</source>
            <translation>Вибір вершини: найбільший перепад до першого уповільнювача, м</translation>
        </message>
        <message>
            <source>Climb to the low hump, ‰</source>
            <translation>Підйом на понижену гірку, ‰</translation>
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
            <translation>Перший ухил</translation>
        </message>
        <message>
            <source>The first element past the crest must not be too steep.</source>
            <translation>Перший елемент за вершиною не може бути надто крутим.</translation>
        </message>
        <message>
            <source>Straight grade</source>
            <translation>Пряма ділянка</translation>
        </message>
        <message>
            <source>The first element keeps a straight grade between its two vertical curves.</source>
            <translation>Перший елемент має пряму ділянку між двома вертикальними кривими.</translation>
        </message>
        <message>
            <source>Change of gradient</source>
            <translation>Різниця ухилів</translation>
        </message>
        <message>
            <source>Neighbouring gradients must not differ too much.</source>
            <translation>Суміжні ухили не повинні надто відрізнятися.</translation>
        </message>
        <message>
            <source>Never steeper</source>
            <translation>Спадання ухилів</translation>
        </message>
        <message>
            <source>Down to the design point, no element is steeper than the one before it.</source>
            <translation>До розрахункової точки жоден елемент не крутіший за попередній.</translation>
        </message>
        <message>
            <source>A wagon that stops here must start again by itself.</source>
            <translation>Вагон, що тут зупинився, має зрушити сам.</translation>
        </message>
        <message>
            <source>Intermediate element</source>
            <translation>Проміжний елемент</translation>
        </message>
        <message>
            <source>Vertical radius</source>
            <translation>Вертикальний радіус</translation>
        </message>
        <message>
            <source>A vertical curve must not be too sharp.</source>
            <translation>Радіус вертикальної кривої не може бути замалим.</translation>
        </message>
        <message>
            <source>Curves apart</source>
            <translation>Розмежування кривих</translation>
        </message>
        <message>
            <source>Two vertical curves must not overlap.</source>
            <translation>Вертикальні криві не повинні накладатися.</translation>
        </message>
        <message>
            <source>Straight retarders</source>
            <translation>Уповільнювачі на прямій</translation>
        </message>
        <message>
            <source>No vertical curve may reach into a retarder.</source>
            <translation>Вертикальна крива не може заходити на уповільнювач.</translation>
        </message>
        <message>
            <source>Entry speed</source>
            <translation>Швидкість входу</translation>
        </message>
        <message>
            <source>%1 m/s</source>
            <translation>%1 м/с</translation>
        </message>
        <message>
            <source>In still air and at the top release speed, the very good runner must not enter braking position 1 too fast.</source>
            <translation>Без вітру й за найбільшої швидкості розпуску дуже хороший бігун не повинен входити на гальмову позицію 1 надто швидко.</translation>
        </message>
        <message>
            <source>Braking power</source>
            <translation>Гальмова потужність</translation>
        </message>
        <message>
            <source>Braking positions 1 and 2 together must be able to take all the energy height that a wagon gains down to them.</source>
            <translation>Гальмові позиції 1 і 2 разом мають погасити всю енергетичну висоту, якої вагон набуває до них.</translation>
        </message>
        <message>
            <source>Separation</source>
            <translation>Розділення</translation>
        </message>
        <message>
            <source>%1 s</source>
            <translation>%1 с</translation>
        </message>
        <message>
            <source>At the top release speed, the very poor runner must clear the first switch in time to throw it before the very good one.</source>
            <translation>За найбільшої швидкості розпуску дуже поганий бігун має звільнити першу стрілку так, щоб її встигли перевести перед дуже хорошим.</translation>
        </message>
        <message>
            <source>Reach</source>
            <translation>Докочування</translation>
        </message>
        <message>
            <source>The very poor runner, unbraked, must reach the design point. A low hump is not expected to.</source>
            <translation>Дуже поганий бігун без гальмування має докотитися до розрахункової точки. Від пониженої гірки цього не вимагають.</translation>
        </message>
        <message>
            <source>%1 %2 %3</source>
            <translation>%1 %2 %3</translation>
        </message>
        <message>
            <source>The method needs a route with a switch and two braking positions.</source>
            <translation>Для методу потрібен маршрут зі стрілкою та двома гальмовими позиціями.</translation>
        </message>
        <message>
            <source>The route must go on past the design point, which lies %1 m from the crest.</source>
            <translation>Маршрут має тривати за розрахункову точку, що лежить за %1 м від вершини гірки.</translation>
        </message>
        <message>
            <source>Make the sorting track longer.</source>
            <translation>Подовжте сортувальну колію.</translation>
        </message>
        <message>
            <source>The method needs a speed section and a switch zone with gradients of their own.</source>
            <translation>Для методу потрібні швидкісна ділянка та стрілочна зона з власними ухилами.</translation>
        </message>
        <message>
            <source>Add a break before braking position 1 and one after braking position 2.</source>
            <translation>Додайте перелом перед гальмовою позицією 1 і ще один після гальмової позиції 2.</translation>
        </message>
        <message>
            <source>The profile does not fall from the crest.</source>
            <translation>Профіль не знижується від вершини.</translation>
        </message>
        <message>
            <source>Give the first element past the crest a gradient above zero.</source>
            <translation>Задайте першому елементу за вершиною ухил понад нуль.</translation>
        </message>
        <message>
            <source>Approach</source>
            <translation>Насувна частина</translation>
        </message>
        <message>
            <source>Speed section</source>
            <translation>Швидкісна ділянка</translation>
        </message>
        <message>
            <source>Switch zone</source>
            <translation>Стрілочна зона</translation>
        </message>
        <message>
            <source>Sorting track</source>
            <translation>Сортувальна колія</translation>
        </message>
        <message>
            <source>Every gradient is at the least that the norms and separation allow, so wagons run further than they need.</source>
            <translation>Усі ухили найменші з тих, що дозволяють норми й умова розділення, тому вагони котяться далі, ніж потрібно.</translation>
        </message>
        <message>
            <source>A break of the profile cannot pass its neighbour.</source>
            <translation>Перелом профілю не може заходити за сусідній.</translation>
        </message>
        <message>
            <source>The profile cannot break inside a retarder.</source>
            <translation>Перелом профілю не може бути в межах уповільнювача.</translation>
        </message>
        <message>
            <source>Move the break to one of its ends.</source>
            <translation>Перенесіть перелом до одного з його кінців.</translation>
        </message>
        <message>
            <source>The crest cannot lie on the row marked %1.</source>
            <translation>Вершина не може бути в рядку з позначкою %1.</translation>
        </message>
        <message>
            <source>Two breaks of the profile lie in one place.</source>
            <translation>Два переломи профілю в одному місці.</translation>
        </message>
        <message>
            <source>The place %1 m from the crest lies outside the route.</source>
            <translation>Точка за %1 м від вершини лежить поза маршрутом.</translation>
        </message>
        <message>
            <source>Switch %1</source>
            <translation>Стрілка %1</translation>
        </message>
        <message>
            <source>%1 The binding constraint is “%2”, with its limit of %3.</source>
            <translation>%1 Визначальне обмеження — «%2» з межею %3.</translation>
        </message>
        <message>
            <source>No allowed profile separates the runners at %1 m/s.</source>
            <translation>Жоден допустимий профіль не розділяє бігунів за %1 м/с.</translation>
        </message>
        <message>
            <source>Lower the top release speed, or ease that limit.</source>
            <translation>Зменште найбільшу швидкість розпуску або послабте це обмеження.</translation>
        </message>
        <message>
            <source>No allowed profile brings enough wagons to the design point: at a height of %1 m, %2 % arrive.</source>
            <translation>Жоден допустимий профіль не доводить достатньо вагонів до розрахункової точки: за висоти %1 м докочується %2 %.</translation>
        </message>
        <message>
            <source>No allowed profile brings the very poor runner to the design point: at a height of %1 m it stops %2 m short.</source>
            <translation>Жоден допустимий профіль не доводить дуже поганого бігуна до розрахункової точки: за висоти %1 м він не докочується на %2 м.</translation>
        </message>
        <message>
            <source>Design for milder weather, or ease that limit.</source>
            <translation>Проєктуйте на м’якшу погоду або послабте це обмеження.</translation>
        </message>
        <message>
            <source>Even the least gradients break the norms on this plan.</source>
            <translation>На цьому плані навіть найменші ухили порушують норми.</translation>
        </message>
        <message>
            <source>Mend it in the editor, or ease that limit.</source>
            <translation>Виправте його в редакторі або послабте це обмеження.</translation>
        </message>
        <message>
            <source>A finished train is longer than these tracks: %1. Give their destinations shorter trains.</source>
            <translation>Повний состав довший за ці колії: %1. Задайте їхнім призначенням коротші состави.</translation>
        </message>
        <message numerus="yes">
            <source>Cuts came to a braking position too fast %n time(s).</source>
            <translation>
                <numerusform>Відчепи входили на гальмову позицію зашвидко %n раз.</numerusform>
                <numerusform>Відчепи входили на гальмову позицію зашвидко %n рази.</numerusform>
                <numerusform>Відчепи входили на гальмову позицію зашвидко %n разів.</numerusform>
            </translation>
        </message>
        <message>
            <source>Below the first switch, the low hump's profile is not that of the main one.</source>
            <translation>Нижче першої стрілки профіль пониженої гірки не збігається з профілем основної.</translation>
        </message>
        <message>
            <source>The tracks are all of one length, and the bundles are of about one size.</source>
            <translation>Усі колії однакової довжини, а в пучках їх приблизно порівну.</translation>
        </message>
        <message>
            <source>The switches and curves are as long as on the published hump.</source>
            <translation>Довжини стрілок і кривих — як на опублікованій гірці.</translation>
        </message>
        <message>
            <source>The profile is a usual one, just high enough for the very poor runner.</source>
            <translation>Профіль типовий, а висоти якраз досить для дуже поганого бігуна.</translation>
        </message>
        <message>
            <source>The retarders are those of the published hump.</source>
            <translation>Уповільнювачі — як на опублікованій гірці.</translation>
        </message>
        <message>
            <source>The length of a train is a guess, and trains leave as soon as they are ready.</source>
            <translation>Довжину состава взято орієнтовно, а поїзди відправляються за готовністю.</translation>
        </message>
        <message>
            <source>The staff, their times and the departure park are those of the working yard.</source>
            <translation>Штат, норми часу та парк відправлення — як на діючій станції.</translation>
        </message>
        <message>
            <source>The signal's speeds and the safety rules are those of the working yard.</source>
            <translation>Швидкості сигналів і правила безпеки — як на діючій станції.</translation>
        </message>
        <message>
            <source>The rates that you have not changed are examples, which were set in hryvnias.</source>
            <translation>Ставки, яких ви не змінювали, — умовні приклади, задані в гривнях.</translation>
        </message>
        <message>
            <source>Give at least two elements, the first with a gradient above zero.</source>
            <translation>Задайте щонайменше два елементи, перший — з ухилом понад нуль.</translation>
        </message>
        <message>
            <source>To the switch, m</source>
            <translation>До стрілки, м</translation>
        </message>
        <message>
            <source>First, ‰</source>
            <translation>Перший, ‰</translation>
        </message>
        <message>
            <source>Second, ‰</source>
            <translation>Другий, ‰</translation>
        </message>
        <message>
            <source>Straight, m</source>
            <translation>Пряма, м</translation>
        </message>
        <message>
            <source>Drop, m</source>
            <translation>Перепад, м</translation>
        </message>
        <message>
            <source>No place of the crest allows a profile within the limits.</source>
            <translation>За жодного положення вершини профіль не вкладається в обмеження.</translation>
        </message>
        <message>
            <source>Allow a greater drop to the first retarder, or a shorter straight grade.</source>
            <translation>Дозвольте більший перепад до першого уповільнювача або коротшу пряму ділянку.</translation>
        </message>
        <message>
            <source>A first gradient of %1 ‰ gives no low hump.</source>
            <translation>Перший ухил %1 ‰ не дає пониженої гірки.</translation>
        </message>
        <message>
            <source>Choose one from %1 ‰, the next gradient, to below %2 ‰, that of the main hump.</source>
            <translation>Виберіть ухил від %1 ‰ (наступний ухил) і менший за %2 ‰ (ухил основної гірки).</translation>
        </message>
        <message>
            <source>There is no built-in locomotive “%1”.</source>
            <translation>Вбудованого локомотива «%1» немає.</translation>
        </message>
        <message>
            <source>There is no built-in scenario “%1”.</source>
            <translation>Вбудованого сценарію «%1» немає.</translation>
        </message>
        <message>
            <source>This is not a text file in any known encoding.</source>
            <translation>Це не текстовий файл у жодному з відомих кодувань.</translation>
        </message>
        <message>
            <source>Check that it is the right file, or save it as UTF-8 text.</source>
            <translation>Перевірте, чи це потрібний файл, або збережіть його як текст UTF-8.</translation>
        </message>
        <message>
            <source>There is no such file.</source>
            <translation>Такого файлу немає.</translation>
        </message>
        <message>
            <source>Check its name and folder.</source>
            <translation>Перевірте його назву й теку.</translation>
        </message>
        <message>
            <source>This is a folder.</source>
            <translation>Це тека.</translation>
        </message>
        <message>
            <source>Choose a file in it.</source>
            <translation>Виберіть файл у ній.</translation>
        </message>
        <message>
            <source>The file cannot be read: %1.</source>
            <translation>Не вдається прочитати файл: %1.</translation>
        </message>
        <message>
            <source>Close it in other programs, and check that you may read it.</source>
            <translation>Закрийте його в інших програмах і перевірте право на читання.</translation>
        </message>
        <message>
            <source>The file is larger than the limit of %1 MB.</source>
            <translation>Розмір файлу перевищує межу %1 МБ.</translation>
        </message>
        <message>
            <source>Check that it is the right file, or split it.</source>
            <translation>Перевірте, чи це потрібний файл, або розділіть його.</translation>
        </message>
        <message>
            <source>Close it in other programs, free some disk space, or choose another folder.</source>
            <translation>Закрийте його в інших програмах, звільніть місце на диску або виберіть іншу теку.</translation>
        </message>
        <message>
            <source>The file cannot be saved: the disk is full or has failed.</source>
            <translation>Не вдається зберегти файл: диск заповнений або несправний.</translation>
        </message>
        <message>
            <source>The file cannot be saved: %1.</source>
            <translation>Не вдається зберегти файл: %1.</translation>
        </message>
        <message>
            <source>The file is empty.</source>
            <translation>Файл порожній.</translation>
        </message>
        <message>
            <source>Check that it is the right file.</source>
            <translation>Перевірте, чи це потрібний файл.</translation>
        </message>
        <message>
            <source>The table lacks the measured fuel, or anything to compare it with.</source>
            <translation>У таблиці немає виміряної витрати палива або даних для порівняння з нею.</translation>
        </message>
        <message>
            <source>Name the columns measured_fuel_kg, and work_tkm or model_kg.</source>
            <translation>Назвіть стовпці measured_fuel_kg і work_tkm або model_kg.</translation>
        </message>
        <message>
            <source>The file holds no train.</source>
            <translation>У файлі немає жодного поїзда.</translation>
        </message>
        <message>
            <source>Hirka does not speak the language “%1”.</source>
            <translation>Hirka не підтримує мову «%1».</translation>
        </message>
        <message>
            <source>Choose en, uk or ru.</source>
            <translation>Виберіть en, uk або ru.</translation>
        </message>
        <message>
            <source>Length</source>
            <translation>Довжина</translation>
        </message>
        <message>
            <source>Code</source>
            <translation>Код</translation>
        </message>
        <message>
            <source>Profile value</source>
            <translation>Значення профілю</translation>
        </message>
        <message>
            <source>“%1” is one field too many.</source>
            <translation>«%1» — зайве поле.</translation>
        </message>
        <message>
            <source>A row is length, code, marker and profile value. Begin a comment with *.</source>
            <translation>Рядок містить довжину, код, позначку та значення профілю. Коментар починайте з *.</translation>
        </message>
        <message>
            <source>The file has more than the limit of %1 rows.</source>
            <translation>Кількість рядків у файлі перевищує межу %1.</translation>
        </message>
        <message>
            <source>The file holds no route.</source>
            <translation>У файлі немає маршруту.</translation>
        </message>
        <message>
            <source>%1 is not a range of tracks.</source>
            <translation>%1 не є діапазоном колій.</translation>
        </message>
        <message>
            <source>Give the first track and the last, such as [1, 8].</source>
            <translation>Укажіть першу й останню колію, наприклад [1, 8].</translation>
        </message>
        <message>
            <source>Track %1 is given twice.</source>
            <translation>Колію %1 задано двічі.</translation>
        </message>
        <message>
            <source>This version of Hirka does not know scenario format %1.</source>
            <translation>Ця версія Hirka не підтримує формат сценарію %1.</translation>
        </message>
        <message>
            <source>Install a newer version.</source>
            <translation>Установіть новішу версію.</translation>
        </message>
        <message>
            <source>based_on goes round in a loop: “%1” is itself based on this file.</source>
            <translation>based_on замикається в коло: «%1» сам спирається на цей файл.</translation>
        </message>
        <message>
            <source>Let one of the files be based on working-yard, or on nothing.</source>
            <translation>Нехай один із файлів спирається на working-yard або ні на що.</translation>
        </message>
        <message>
            <source>Line %1 of the route: %2</source>
            <translation>Рядок %1 маршруту: %2</translation>
        </message>
        <message>
            <source>There is no file “%1”.</source>
            <translation>Файлу «%1» немає.</translation>
        </message>
        <message>
            <source>Give its path from the scenario's folder.</source>
            <translation>Укажіть шлях до нього від теки сценарію.</translation>
        </message>
        <message>
            <source>Trains that arrive before the scenario's start are left out: %1.</source>
            <translation>Пропущено поїзди, що прибувають до початку сценарію: %1.</translation>
        </message>
        <message>
            <source>Every train of the file arrives before the shift starts.</source>
            <translation>Усі поїзди з файлу прибувають до початку зміни.</translation>
        </message>
        <message>
            <source>Give an earlier start_clock, or none.</source>
            <translation>Задайте раніший start_clock або не задавайте його.</translation>
        </message>
        <message>
            <source>Length of the shift</source>
            <translation>Тривалість зміни</translation>
        </message>
        <message>
            <source>h</source>
            <translation>год</translation>
        </message>
        <message>
            <source>With recorded trains, 0 lasts until every one is broken up.</source>
            <translation>Для записаних поїздів 0 означає «до розпуску всіх».</translation>
        </message>
        <message>
            <source>Sorting park at the start</source>
            <translation>Сортувальний парк на початку</translation>
        </message>
        <message>
            <source>The mean share of a finished train that stands on each track.</source>
            <translation>Середня частка повного состава, що стоїть на кожній колії.</translation>
        </message>
        <message>
            <source>Start from a warmed-up park</source>
            <translation>Починати з усталеного стану парку</translation>
        </message>
        <message>
            <source>Each destination then has anything short of a train, on one track.</source>
            <translation>Тоді кожне призначення має на одній колії довільну кількість вагонів, меншу за состав.</translation>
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
            <translation>Вітер</translation>
        </message>
        <message>
            <source>Wind angle</source>
            <translation>Кут вітру</translation>
        </message>
        <message>
            <source>°</source>
            <translation>°</translation>
        </message>
        <message>
            <source>0 is a head wind, 180 a tail wind.</source>
            <translation>0 — зустрічний вітер, 180 — попутний.</translation>
        </message>
        <message>
            <source>Snow and frost</source>
            <translation>Сніг та іній</translation>
        </message>
        <message>
            <source>N/kN</source>
            <translation>Н/кН</translation>
        </message>
        <message>
            <source>Added resistance past braking position 2.</source>
            <translation>Додатковий опір за гальмовою позицією 2.</translation>
        </message>
        <message>
            <source>Traffic</source>
            <translation>Поїздопотік</translation>
        </message>
        <message>
            <source>Trains per hour</source>
            <translation>Поїздів за годину</translation>
        </message>
        <message>
            <source>Generated trains follow the last recorded one.</source>
            <translation>Згенеровані поїзди йдуть після останнього записаного.</translation>
        </message>
        <message>
            <source>1 gives purely random arrivals; more gives more even ones.</source>
            <translation>1 дає цілком випадкове прибуття; більше — рівномірніше.</translation>
        </message>
        <message>
            <source>Share of trains with no-hump wagons</source>
            <translation>Частка поїздів із забороненими до спуску вагонами</translation>
        </message>
        <message>
            <source>Share of no-hump wagons in such a train</source>
            <translation>Частка заборонених до спуску вагонів у такому поїзді</translation>
        </message>
        <message>
            <source>Share of cuts to be humped with care</source>
            <translation>Частка відчепів, які спускають обережно</translation>
        </message>
        <message>
            <source>Notice of an arrival</source>
            <translation>Попередження про прибуття</translation>
        </message>
        <message>
            <source>min</source>
            <translation>хв</translation>
        </message>
        <message>
            <source>Generated trains</source>
            <translation>Згенеровані поїзди</translation>
        </message>
        <message>
            <source>Wagons in the shortest train</source>
            <translation>Вагонів у найкоротшому составі</translation>
        </message>
        <message>
            <source>Wagons in each band of train length</source>
            <translation>Крок довжини состава, вагонів</translation>
        </message>
        <message>
            <source>Full load</source>
            <translation>Повне завантаження</translation>
        </message>
        <message>
            <source>t</source>
            <translation>т</translation>
        </message>
        <message>
            <source>Arrival park</source>
            <translation>Парк прийому</translation>
        </message>
        <message>
            <source>Arrival tracks</source>
            <translation>Колії прийому</translation>
        </message>
        <message>
            <source>Time to push a train up</source>
            <translation>Тривалість насуву</translation>
        </message>
        <message>
            <source>To where the breakup starts. It does not hold the hump.</source>
            <translation>До місця початку розпуску. Гірку в цей час не зайнято.</translation>
        </message>
        <message>
            <source>A reserve locomotive may be called</source>
            <translation>Можна викликати резервний локомотив</translation>
        </message>
        <message>
            <source>Time for the reserve to come</source>
            <translation>Час прибуття резерву</translation>
        </message>
        <message>
            <source>Least paid time of the reserve</source>
            <translation>Найменший оплачуваний час резерву</translation>
        </message>
        <message>
            <source>How many are at work.</source>
            <translation>Скільки їх працює.</translation>
        </message>
        <message>
            <source>Sorting park</source>
            <translation>Сортувальний парк</translation>
        </message>
        <message>
            <source>Track length</source>
            <translation>Довжина колії</translation>
        </message>
        <message>
            <source>m</source>
            <translation>м</translation>
        </message>
        <message>
            <source>From the park braking position to the far end.</source>
            <translation>Від паркової гальмової позиції до дальнього кінця.</translation>
        </message>
        <message>
            <source>Exit-speed error</source>
            <translation>Похибка швидкості виходу</translation>
        </message>
        <message>
            <source>Its standard deviation under automatic control. With instruments, the error that control allows for.</source>
            <translation>Її середнє квадратичне відхилення за автоматичного керування. З приладами — похибка, на яку керування робить запас.</translation>
        </message>
        <message>
            <source>Spread of the braking force</source>
            <translation>Розкид гальмівної сили</translation>
        </message>
        <message>
            <source>Its standard deviation from cut to cut, as a share of the force.</source>
            <translation>Її середнє квадратичне відхилення від відчепа до відчепа, у частках сили.</translation>
        </message>
        <message>
            <source>Spread of the time to apply or release</source>
            <translation>Розкид часу загальмовування й розгальмовування</translation>
        </message>
        <message>
            <source>s</source>
            <translation>с</translation>
        </message>
        <message>
            <source>Coupling speed aimed at</source>
            <translation>Цільова швидкість співударяння</translation>
        </message>
        <message>
            <source>Highest allowed coupling speed</source>
            <translation>Допустима швидкість співударяння</translation>
        </message>
        <message>
            <source>Time to apply</source>
            <translation>Час загальмовування</translation>
        </message>
        <message>
            <source>Time to release</source>
            <translation>Час розгальмовування</translation>
        </message>
        <message>
            <source>Time to throw a switch</source>
            <translation>Час переведення стрілки</translation>
        </message>
        <message>
            <source>A cut that follows more closely is misrouted.</source>
            <translation>За меншого інтервалу відчепи не розділяються.</translation>
        </message>
        <message>
            <source>Rated axle load</source>
            <translation>Розрахункове осьове навантаження</translation>
        </message>
        <message>
            <source>Electricity for compressed air</source>
            <translation>Електроенергія на стиснене повітря</translation>
        </message>
        <message>
            <source>kWh/m³</source>
            <translation>кВт·год/м³</translation>
        </message>
        <message>
            <source>Hump signal</source>
            <translation>Гірковий сигнал</translation>
        </message>
        <message>
            <source>The hump has a signal</source>
            <translation>Гірка має світлофор</translation>
        </message>
        <message>
            <source>Releasing a cut faster than it allows is a violation.</source>
            <translation>Розпуск відчепа швидше, ніж він дозволяє, — порушення.</translation>
        </message>
        <message>
            <source>km/h</source>
            <translation>км/год</translation>
        </message>
        <message>
            <source>Single wagons no faster than yellow-green</source>
            <translation>Одиночні вагони — не швидше за жовтий із зеленим</translation>
        </message>
        <message>
            <source>Wagons to be humped with care no faster than yellow</source>
            <translation>Вагони «спускати обережно» — не швидше за жовтий</translation>
        </message>
        <message>
            <source>Longest stop at a red signal</source>
            <translation>Найдовша зупинка за червоним сигналом</translation>
        </message>
        <message>
            <source>After it the train goes on as before.</source>
            <translation>Після неї розпуск триває, як раніше.</translation>
        </message>
        <message>
            <source>Interval that is a close call</source>
            <translation>Інтервал небезпечного зближення</translation>
        </message>
        <message>
            <source>List close calls among the events</source>
            <translation>Показувати небезпечні зближення серед подій</translation>
        </message>
        <message>
            <source>Allowed risk of a misroute</source>
            <translation>Допустимий ризик нерозділення</translation>
        </message>
        <message>
            <source>For each cut. Advice keeps under it.</source>
            <translation>На один відчеп. Поради його не перевищують.</translation>
        </message>
        <message>
            <source>Wagons in the longest cut</source>
            <translation>Вагонів у найдовшому відчепі</translation>
        </message>
        <message>
            <source>A longer group is uncoupled in parts.</source>
            <translation>Довшу групу розчіплюють на частини.</translation>
        </message>
        <message>
            <source>Uncoupler</source>
            <translation>Розчіплювач</translation>
        </message>
        <message>
            <source>Cuts are uncoupled by hand</source>
            <translation>Відчепи розчіплюють вручну</translation>
        </message>
        <message>
            <source>A coupling that is missed stops the train, which must draw back.</source>
            <translation>Пропущене розчеплення зупиняє состав, і його відтягують.</translation>
        </message>
        <message>
            <source>Reach before a coupling stretches</source>
            <translation>Зона роботи до місця відриву</translation>
        </message>
        <message>
            <source>Time for a coupling</source>
            <translation>Час на одне розчеплення</translation>
        </message>
        <message>
            <source>Spread of that time</source>
            <translation>Розкид цього часу</translation>
        </message>
        <message>
            <source>Walking speed</source>
            <translation>Швидкість ходьби</translation>
        </message>
        <message>
            <source>Second uncoupler from this far before the crest</source>
            <translation>Другий розчіплювач — від цієї відстані до вершини</translation>
        </message>
        <message>
            <source>He takes the couplings of long cuts. With 0 there is none.</source>
            <translation>Він розчіплює довгі відчепи. 0 — його немає.</translation>
        </message>
        <message>
            <source>Instruments</source>
            <translation>Прилади</translation>
        </message>
        <message>
            <source>Control sees only by instruments</source>
            <translation>Керування бачить лише за приладами</translation>
        </message>
        <message>
            <source>Without them it knows every wagon exactly.</source>
            <translation>Без них воно точно знає кожен вагон.</translation>
        </message>
        <message>
            <source>Error of a radar reading</source>
            <translation>Похибка показу радара</translation>
        </message>
        <message>
            <source>Error of the free length of a track</source>
            <translation>Похибка вільної довжини колії</translation>
        </message>
        <message>
            <source>Pushing</source>
            <translation>Насув</translation>
        </message>
        <message>
            <source>Simulate the locomotive and its driver</source>
            <translation>Моделювати локомотив і машиніста</translation>
        </message>
        <message>
            <source>Without it the train moves at exactly the set speed.</source>
            <translation>Інакше состав рухається точно із заданою швидкістю.</translation>
        </message>
        <message>
            <source>Start before the crest</source>
            <translation>Відстань до вершини на початку</translation>
        </message>
        <message>
            <source>Speed of bringing the train up</source>
            <translation>Швидкість насуву до гірки</translation>
        </message>
        <message>
            <source>With 0 it comes up at the release speed.</source>
            <translation>0 — состав насувають зі швидкістю розпуску.</translation>
        </message>
        <message>
            <source>Down to the release speed before the crest</source>
            <translation>Уповільнення до швидкості розпуску перед вершиною за</translation>
        </message>
        <message>
            <source>Driver's speed tolerance</source>
            <translation>Допуск швидкості для машиніста</translation>
        </message>
        <message>
            <source>Driver's look-ahead</source>
            <translation>Час прогнозу машиніста</translation>
        </message>
        <message>
            <source>Least time between notches</source>
            <translation>Найменший час між позиціями контролера</translation>
        </message>
        <message>
            <source>Time allowed to start the train</source>
            <translation>Час на зрушення состава</translation>
        </message>
        <message>
            <source>Fuel</source>
            <translation>Паливо</translation>
        </message>
        <message>
            <source>Fuel method</source>
            <translation>Метод розрахунку палива</translation>
        </message>
        <message>
            <source>1: diesel power; 2: by notch; 3: generator work; 4: tractive work.</source>
            <translation>1: потужність дизеля; 2: за позиціями контролера; 3: робота генератора; 4: робота тяги.</translation>
        </message>
        <message>
            <source>Fuel for generator work</source>
            <translation>Паливо на роботу генератора</translation>
        </message>
        <message>
            <source>kg/kWh</source>
            <translation>кг/(кВт·год)</translation>
        </message>
        <message>
            <source>Motor efficiency</source>
            <translation>ККД двигунів</translation>
        </message>
        <message>
            <source>Shunting</source>
            <translation>Маневри</translation>
        </message>
        <message>
            <source>Wagons in a finished train</source>
            <translation>Вагонів у повному составі</translation>
        </message>
        <message>
            <source>Speed of pushing in</source>
            <translation>Швидкість осаджування на колію</translation>
        </message>
        <message>
            <source>Speed of closing gaps</source>
            <translation>Швидкість ліквідації вікон</translation>
        </message>
        <message>
            <source>Speed of drawing back</source>
            <translation>Швидкість відтягування</translation>
        </message>
        <message>
            <source>Speed of pulling out</source>
            <translation>Швидкість витягування</translation>
        </message>
        <message>
            <source>Speed of the locomotive alone</source>
            <translation>Швидкість одиночного локомотива</translation>
        </message>
        <message>
            <source>Time to give an order</source>
            <translation>Час передачі розпорядження</translation>
        </message>
        <message>
            <source>Time to take, lay or lift a skate</source>
            <translation>Час, щоб узяти, укласти чи зняти башмак</translation>
        </message>
        <message>
            <source>Time to uncouple</source>
            <translation>Час відчеплення</translation>
        </message>
        <message>
            <source>Time to walk a metre</source>
            <translation>Час проходу одного метра</translation>
        </message>
        <message>
            <source>Fence before no-hump wagons</source>
            <translation>Огородження перед забороненими до спуску вагонами</translation>
        </message>
        <message>
            <source>Least distance from retarder to skate</source>
            <translation>Найменша відстань від уповільнювача до башмака</translation>
        </message>
        <message>
            <source>Cover wagons</source>
            <translation>Вагони прикриття</translation>
        </message>
        <message>
            <source>They stand between no-hump wagons and those that roll.</source>
            <translation>Стоять між забороненими до спуску вагонами і тими, що скочуються.</translation>
        </message>
        <message>
            <source>Length of a cover wagon</source>
            <translation>Довжина вагона прикриття</translation>
        </message>
        <message>
            <source>Leave no-hump wagons as near the hump as allowed</source>
            <translation>Залишати заборонені до спуску якомога ближче до гірки</translation>
        </message>
        <message>
            <source>Close all gaps when placing wagons</source>
            <translation>Ліквідувати всі вікна під час постановки</translation>
        </message>
        <message>
            <source>Formation</source>
            <translation>Формування</translation>
        </message>
        <message>
            <source>Formation locomotives</source>
            <translation>Локомотиви формування</translation>
        </message>
        <message>
            <source>Daily breaks</source>
            <translation>Перерви за добу</translation>
        </message>
        <message>
            <source>Departure tracks</source>
            <translation>Колії відправлення</translation>
        </message>
        <message>
            <source>Time to finish a train</source>
            <translation>Час закінчення формування</translation>
        </message>
        <message>
            <source>Distance to the departure park</source>
            <translation>Відстань до парку відправлення</translation>
        </message>
        <message>
            <source>Speed with the train</source>
            <translation>Швидкість із составом</translation>
        </message>
        <message>
            <source>Stay in the departure park</source>
            <translation>Простій у парку відправлення</translation>
        </message>
        <message>
            <source>Time between departure paths</source>
            <translation>Інтервал між нитками графіка</translation>
        </message>
        <message>
            <source>With 0 a train leaves when it is ready.</source>
            <translation>За 0 поїзд відправляється за готовністю.</translation>
        </message>
        <message>
            <source>A destination fills its tracks in turn</source>
            <translation>Призначення заповнює свої колії по черзі</translation>
        </message>
        <message>
            <source>For trains generated at a rate. Without it, each track gathers its own trains.</source>
            <translation>Для поїздів, згенерованих за інтенсивністю. Інакше кожна колія накопичує свої состави.</translation>
        </message>
        <message>
            <source>Tracks may be pulled down from the far end</source>
            <translation>Дозволено підтягування з хвоста парку</translation>
        </message>
        <message>
            <source>Run to the far end of a track</source>
            <translation>Пробіг до хвоста колії</translation>
        </message>
        <message>
            <source>Locomotives wait until cuts have stopped</source>
            <translation>Локомотиви чекають на зупинку відчепів</translation>
        </message>
        <message>
            <source>Accounts</source>
            <translation>Облік</translation>
        </message>
        <message>
            <source>Wagon-hours run to departure</source>
            <translation>Вагоно-години рахуються до відправлення</translation>
        </message>
        <message>
            <source>What is left in the yard at the end is then valued too.</source>
            <translation>Тоді оцінюється й те, що залишилося на станції наприкінці.</translation>
        </message>
        <message>
            <source>A wait is the time beyond a train's own work</source>
            <translation>Очікування — час понад технологічні операції</translation>
        </message>
        <message>
            <source>Without it, a wait is the time with no work on the train, which a second locomotive may lengthen.</source>
            <translation>Інакше очікування — це час без операцій із составом, і другий локомотив може його збільшити.</translation>
        </message>
        <message>
            <source>Study days start from a warmed-up park</source>
            <translation>Доби досліджень — з усталеного стану парку</translation>
        </message>
        <message>
            <source>Cost rates</source>
            <translation>Витратні ставки</translation>
        </message>
        <message>
            <source>Wagon-hour</source>
            <translation>Вагоно-година</translation>
        </message>
        <message>
            <source>Locomotive-hour</source>
            <translation>Локомотиво-година</translation>
        </message>
        <message>
            <source>Crew-hour</source>
            <translation>Бригадо-година</translation>
        </message>
        <message>
            <source>UAH/kg</source>
            <translation>грн/кг</translation>
        </message>
        <message>
            <source>Electricity</source>
            <translation>Електроенергія</translation>
        </message>
        <message>
            <source>UAH/kWh</source>
            <translation>грн/(кВт·год)</translation>
        </message>
        <message>
            <source>Tractive work</source>
            <translation>Робота тяги</translation>
        </message>
        <message>
            <source>UAH/tf·km</source>
            <translation>грн/(тс·км)</translation>
        </message>
        <message>
            <source>Work of resistance</source>
            <translation>Робота сил опору</translation>
        </message>
        <message>
            <source>Work of braking</source>
            <translation>Робота гальмування</translation>
        </message>
        <message>
            <source>Locomotive-kilometre</source>
            <translation>Локомотиво-кілометр</translation>
        </message>
        <message>
            <source>Wagon-kilometre</source>
            <translation>Вагоно-кілометр</translation>
        </message>
        <message>
            <source>Gross tonne-kilometre</source>
            <translation>Тонно-кілометр брутто</translation>
        </message>
        <message>
            <source>Repair of a wagon</source>
            <translation>Ремонт вагона</translation>
        </message>
        <message>
            <source>Damage factor</source>
            <translation>Коефіцієнт пошкоджень</translation>
        </message>
        <message>
            <source>Damaged wagons per wagon and (km/h)⁴ of impact.</source>
            <translation>Пошкоджених вагонів на вагон і (км/год)⁴ швидкості удару.</translation>
        </message>
        <message>
            <source>Re-sorting a wagon</source>
            <translation>Повторне сортування вагона</translation>
        </message>
        <message>
            <source>A metre of gap</source>
            <translation>Метр вікна</translation>
        </message>
        <message>
            <source>Each wagon that a train lacks</source>
            <translation>Кожен вагон, якого бракує до состава</translation>
        </message>
        <message>
            <source>Locomotives and crews are paid by the shift</source>
            <translation>Локомотиви й бригади оплачуються за зміну</translation>
        </message>
        <message>
            <source>The gap that a stalled cut leaves is paid too</source>
            <translation>Оплачується й вікно, яке залишив відчеп, що зупинився</translation>
        </message>
        <message>
            <source>Low hump up to a speed of</source>
            <translation>Понижена гірка за швидкості до</translation>
        </message>
        <message>
            <source>Low hump below a head wind of</source>
            <translation>Понижена гірка за зустрічного вітру до</translation>
        </message>
        <message>
            <source>Rolling stock</source>
            <translation>Рухомий склад</translation>
        </message>
        <message>
            <source>Axle spacing in a bogie</source>
            <translation>База візка</translation>
        </message>
        <message>
            <source>Rotating mass of an axle</source>
            <translation>Обертова маса осі</translation>
        </message>
        <message>
            <source>Air resistance coefficient</source>
            <translation>Коефіцієнт опору повітря</translation>
        </message>
        <message>
            <source>Added resistance of plain bearings</source>
            <translation>Додатковий опір підшипників ковзання</translation>
        </message>
        <message>
            <source>For wagons whose own w0 is not given.</source>
            <translation>Для вагонів, у яких w0 не задано.</translation>
        </message>
        <message>
            <source>There is no setting “%1”.</source>
            <translation>Параметра «%1» немає.</translation>
        </message>
        <message>
            <source>Write a number, such as 12.5.</source>
            <translation>Напишіть число, наприклад 12.5.</translation>
        </message>
        <message>
            <source>Write true or false.</source>
            <translation>Напишіть true або false.</translation>
        </message>
        <message>
            <source>Write a date and time, such as 2026-03-14T08:35:00.</source>
            <translation>Напишіть дату й час, наприклад 2026-03-14T08:35:00.</translation>
        </message>
        <message>
            <source>Write text in double quotes.</source>
            <translation>Напишіть текст у подвійних лапках.</translation>
        </message>
        <message>
            <source>Write a list of texts in square brackets.</source>
            <translation>Напишіть список текстів у квадратних дужках.</translation>
        </message>
        <message>
            <source>Write a list of numbers, such as [1.2, 1.4].</source>
            <translation>Напишіть список чисел, наприклад [1.2, 1.4].</translation>
        </message>
        <message>
            <source>Write a list of exactly %1 numbers in square brackets.</source>
            <translation>Напишіть у квадратних дужках список рівно з %1 чисел.</translation>
        </message>
        <message>
            <source>Write a list of whole numbers, such as [1, 3].</source>
            <translation>Напишіть список цілих чисел, наприклад [1, 3].</translation>
        </message>
        <message>
            <source>Write a list of %1 lists, each of %2 numbers.</source>
            <translation>Напишіть список із %1 списків, кожен із %2 чисел.</translation>
        </message>
        <message>
            <source>Write its settings under the heading %1.</source>
            <translation>Запишіть його параметри під заголовком %1.</translation>
        </message>
        <message>
            <source>%1: the value is missing.</source>
            <translation>%1: немає значення.</translation>
        </message>
        <message>
            <source>Add a line that begins “%1 =”.</source>
            <translation>Додайте рядок, що починається з «%1 =».</translation>
        </message>
        <message>
            <source>Write a whole number, such as 12.</source>
            <translation>Напишіть ціле число, наприклад 12.</translation>
        </message>
        <message>
            <source>%1 has the wrong kind of value.</source>
            <translation>%1 має значення хибного типу.</translation>
        </message>
        <message>
            <source>This is not valid TOML (%1).</source>
            <translation>Це некоректний TOML (%1).</translation>
        </message>
        <message>
            <source>Write each setting once, as key = value, with text in double quotes.</source>
            <translation>Пишіть кожен параметр один раз, як ключ = значення, а текст — у подвійних лапках.</translation>
        </message>
        <message>
            <source>The nesting is deeper than the limit of %1.</source>
            <translation>Глибина вкладення перевищує межу %1.</translation>
        </message>
        <message>
            <source>These tables cannot be saved as PDF.</source>
            <translation>Ці таблиці не можна зберегти як PDF.</translation>
        </message>
        <message>
            <source>The table “%1” has more rows or columns than a sheet can hold.</source>
            <translation>У таблиці «%1» більше рядків або стовпців, ніж уміщує аркуш.</translation>
        </message>
        <message>
            <source>Save it as CSV.</source>
            <translation>Збережіть дані у форматі CSV.</translation>
        </message>
        <message>
            <source>There is not enough memory to make the workbook.</source>
            <translation>Не вистачає пам’яті, щоб створити книгу.</translation>
        </message>
        <message>
            <source>A quotation mark is opened and not closed.</source>
            <translation>Лапки відкрито й не закрито.</translation>
        </message>
        <message>
            <source>Close it, or remove it.</source>
            <translation>Закрийте або вилучіть їх.</translation>
        </message>
        <message>
            <source>File</source>
            <translation>Файл</translation>
        </message>
        <message>
            <source>Rows</source>
            <translation>Рядки</translation>
        </message>
        <message>
            <source>Columns</source>
            <translation>Стовпці</translation>
        </message>
        <message>
            <source>Columns left out</source>
            <translation>Пропущені стовпці</translation>
        </message>
        <message>
            <source>Rows left out</source>
            <translation>Пропущені рядки</translation>
        </message>
        <message>
            <source>Assumed</source>
            <comment>values that a file does not give</comment>
            <translation>Припущення</translation>
        </message>
        <message>
            <source>row %1</source>
            <translation>рядок %1</translation>
        </message>
        <message>
            <source>rows %1</source>
            <translation>рядки %1</translation>
        </message>
        <message>
            <source>%1 and %2 more</source>
            <translation>%1 і ще %2</translation>
        </message>
        <message>
            <source>%1: %2.</source>
            <translation>%1: %2.</translation>
        </message>
        <message>
            <source>Above the header</source>
            <translation>Над шапкою</translation>
        </message>
        <message>
            <source>Hidden</source>
            <translation>Приховані</translation>
        </message>
        <message>
            <source>Totals</source>
            <translation>Підсумки</translation>
        </message>
        <message>
            <source>The header again</source>
            <translation>Повтор шапки</translation>
        </message>
        <message>
            <source>Column numbers</source>
            <translation>Номери стовпців</translation>
        </message>
        <message>
            <source>Remarks</source>
            <translation>Примітки</translation>
        </message>
        <message>
            <source>Signatures</source>
            <translation>Підписи</translation>
        </message>
        <message>
            <source>Open it in a spreadsheet program and save it as XLSX or CSV.</source>
            <translation>Відкрийте її в табличному редакторі та збережіть як XLSX або CSV.</translation>
        </message>
        <message>
            <source>The workbook is damaged, or locked with a password.</source>
            <translation>Книгу пошкоджено або захищено паролем.</translation>
        </message>
        <message>
            <source>The workbook unpacks to more than the limit of %1 MB, or %2 times its size.</source>
            <translation>Розмір розпакованої книги перевищує %1 МБ або %2-кратний розмір файлу.</translation>
        </message>
        <message>
            <source>This archive is not an XLSX or ODS workbook.</source>
            <translation>Цей архів не є книгою XLSX чи ODS.</translation>
        </message>
        <message>
            <source>This is a web page or a document, not a table.</source>
            <translation>Це вебсторінка або документ, а не таблиця.</translation>
        </message>
        <message>
            <source>The workbook has more than the limit of %1 sheets.</source>
            <translation>Кількість аркушів у книзі перевищує межу %1.</translation>
        </message>
        <message>
            <source>The cells take more than the limit of %1 MB.</source>
            <translation>Обсяг клітинок перевищує межу %1 МБ.</translation>
        </message>
        <message>
            <source>%1: the cell holds a formula that was never calculated.</source>
            <translation>%1: у клітинці формула, яку не було обчислено.</translation>
        </message>
        <message>
            <source>Open the file in a spreadsheet program, recalculate it and save it.</source>
            <translation>Відкрийте файл у табличному редакторі, переобчисліть і збережіть.</translation>
        </message>
        <message>
            <source>%1: the cell holds the error %2.</source>
            <translation>%1: у клітинці помилка %2.</translation>
        </message>
        <message>
            <source>Mend the formula, or type the value in.</source>
            <translation>Виправте формулу або введіть значення.</translation>
        </message>
        <message>
            <source>Text parted by spaces</source>
            <translation>Текст, розділений пробілами</translation>
        </message>
        <message>
            <source>Text parted by tabs</source>
            <translation>Текст, розділений табуляціями</translation>
        </message>
        <message>
            <source>Text parted by “%1”</source>
            <translation>Текст із роздільником «%1»</translation>
        </message>
        <message>
            <source>“%1”</source>
            <translation>«%1»</translation>
        </message>
        <message>
            <source>The workbook has no sheet %1.</source>
            <translation>У книзі немає аркуша %1.</translation>
        </message>
        <message>
            <source>The row has more cells than the header.</source>
            <translation>У рядку більше клітинок, ніж у заголовку.</translation>
        </message>
        <message>
            <source>Put quotes around a value with a comma or space in it, or part the cells with semicolons.</source>
            <translation>Візьміть у лапки значення з комою чи пробілом або розділіть клітинки крапкою з комою.</translation>
        </message>
        <message>
            <source>A second header has the columns in another order.</source>
            <translation>У другій шапці стовпці стоять в іншому порядку.</translation>
        </message>
        <message>
            <source>Give the whole table one order, or split it.</source>
            <translation>Зробіть порядок однаковим у всій таблиці або розділіть її.</translation>
        </message>
        <message>
            <source>sheet %1</source>
            <translation>аркуш %1</translation>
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
            <translation>%1 (прихований)</translation>
        </message>
        <message>
            <source>Sheets not read: %1.</source>
            <translation>Не прочитано аркуші: %1.</translation>
        </message>
        <message>
            <source>column %1</source>
            <translation>стовпець %1</translation>
        </message>
        <message>
            <source>%1 → %2</source>
            <translation>%1 → %2</translation>
        </message>
        <message>
            <source>A tag of the page has more than the limit of %1 attributes.</source>
            <translation>Кількість атрибутів у тегу сторінки перевищує межу %1.</translation>
        </message>
        <message>
            <source>Bundle</source>
            <translation>Пучок</translation>
        </message>
        <message>
            <source>Station codes</source>
            <translation>Коди станцій</translation>
        </message>
        <message>
            <source>No column of the table holds the tracks' lengths in metres.</source>
            <translation>У жодному стовпці таблиці немає довжин колій у метрах.</translation>
        </message>
        <message>
            <source>Give the columns: track, length, bundle, destination.</source>
            <translation>Задайте стовпці: колія, довжина, пучок, призначення.</translation>
        </message>
        <message>
            <source>A yard has from 2 to %1 tracks, and at least one in each bundle.</source>
            <translation>У парку може бути від 2 до %1 колій і щонайменше одна в кожному пучку.</translation>
        </message>
        <message>
            <source>The track has station codes, but no destination.</source>
            <translation>Для колії задано коди станцій, але немає призначення.</translation>
        </message>
        <message>
            <source>A track needs a name or a number.</source>
            <translation>Колії потрібна назва або номер.</translation>
        </message>
        <message>
            <source>The track has no length.</source>
            <translation>Не задано довжину колії.</translation>
        </message>
        <message>
            <source>The first track has no bundle.</source>
            <translation>Для першої колії не задано пучок.</translation>
        </message>
        <message>
            <source>Bundle %1 comes again after another.</source>
            <translation>Пучок %1 трапляється знову після іншого.</translation>
        </message>
        <message>
            <source>List the tracks in the order in which they lie.</source>
            <translation>Перелічіть колії в порядку їх розташування.</translation>
        </message>
        <message>
            <source>The bundle of the row above</source>
            <translation>Пучок — як у рядку вище</translation>
        </message>
        <message>
            <source>A point or comma that parts thousands</source>
            <translation>Крапка чи кома відділяє тисячі</translation>
        </message>
        <message>
            <source>The tracks are numbered from 1.</source>
            <translation>Колії пронумеровано від 1.</translation>
        </message>
        <message numerus="yes">
            <source>No column gives the bundles, so the tracks are taken to form %n bundle(s).</source>
            <translation>
                <numerusform>Стовпця пучків немає, тож прийнято, що колії утворюють %n пучок.</numerusform>
                <numerusform>Стовпця пучків немає, тож прийнято, що колії утворюють %n пучки.</numerusform>
                <numerusform>Стовпця пучків немає, тож прийнято, що колії утворюють %n пучків.</numerusform>
            </translation>
        </message>
        <message>
            <source>The month is %1, as in the title.</source>
            <translation>Місяць — %1, як у заголовку.</translation>
        </message>
        <message>
            <source>%1: “%2” is not a date or time.</source>
            <translation>%1: «%2» не є датою чи часом.</translation>
        </message>
        <message>
            <source>Write it as 14.03.2026 8:35 or 2026-03-14 08:35.</source>
            <translation>Запишіть як 14.03.2026 8:35 або 2026-03-14 08:35.</translation>
        </message>
        <message>
            <source>The first day is %1, from the title or the sheet's name.</source>
            <translation>Перша доба — %1, за заголовком чи назвою аркуша.</translation>
        </message>
        <message>
            <source>Several dates stand above the table, and %1 is taken.</source>
            <translation>Над таблицею кілька дат; узято %1.</translation>
        </message>
        <message>
            <source>If that is wrong, add the dates.</source>
            <translation>Якщо це не так, додайте дати.</translation>
        </message>
        <message>
            <source>The arrival has a date but no time, and midnight is taken.</source>
            <translation>Прибуття має дату, але не має часу; узято північ.</translation>
        </message>
        <message>
            <source>The arrivals have dates but no times.</source>
            <translation>Для прибуття вказано дати без часу.</translation>
        </message>
        <message>
            <source>Add the time to each date, or a column named time.</source>
            <translation>Додайте час до кожної дати або стовпець із назвою time.</translation>
        </message>
        <message>
            <source>Dates for the rows below</source>
            <translation>Дати для наступних рядків</translation>
        </message>
        <message>
            <source>Other times are typed as hours and minutes, but this one can only be a part of a day.</source>
            <translation>Інші моменти введено як години й хвилини, а цей може бути лише часткою доби.</translation>
        </message>
        <message>
            <source>The time has no date, and is taken as %1.</source>
            <translation>Час указано без дати, узято %1.</translation>
        </message>
        <message>
            <source>The station's clock is %1, as for the first train.</source>
            <translation>Час станції — %1, як у першого поїзда.</translation>
        </message>
        <message>
            <source>Times of other zones are moved to it</source>
            <translation>Час інших поясів зведено до нього</translation>
        </message>
        <message>
            <source>The date may be %1 or %2.</source>
            <translation>Дата може означати %1 або %2.</translation>
        </message>
        <message>
            <source>Choose the order of day and month, or write dates as 14.03.2026.</source>
            <translation>Виберіть порядок дня й місяця або пишіть дати як 14.03.2026.</translation>
        </message>
        <message>
            <source>In dates such as 01/02/2026 the month comes first.</source>
            <translation>У датах на зразок 01/02/2026 першим іде місяць.</translation>
        </message>
        <message>
            <source>In dates such as 01/02/2026 the day comes first.</source>
            <translation>У датах на зразок 01/02/2026 першим іде день.</translation>
        </message>
        <message>
            <source>This date does not fit the chosen order of day and month.</source>
            <translation>Ця дата не відповідає вибраному порядку дня й місяця.</translation>
        </message>
        <message>
            <source>The first time has no date, and is on the scenario's day, %1.</source>
            <translation>Перший момент не має дати; узято добу сценарію, %1.</translation>
        </message>
        <message>
            <source>The header does not say from which end the wagons are listed.</source>
            <translation>У заголовку не вказано, з якого кінця списано вагони.</translation>
        </message>
        <message>
            <source>Its sixth field is 1 for the head or 2 for the tail.</source>
            <translation>Його шосте поле: 1 — з голови, 2 — з хвоста.</translation>
        </message>
        <message>
            <source>Gross mass</source>
            <translation>Маса брутто</translation>
        </message>
        <message numerus="yes">
            <source>The line has %n field(s), and needs at least %1.</source>
            <translation>
                <numerusform>У рядку %n поле, а потрібно щонайменше %1.</numerusform>
                <numerusform>У рядку %n поля, а потрібно щонайменше %1.</numerusform>
                <numerusform>У рядку %n полів, а потрібно щонайменше %1.</numerusform>
            </translation>
        </message>
        <message>
            <source>Save the whole telegram again.</source>
            <translation>Збережіть телеграму ще раз повністю.</translation>
        </message>
        <message>
            <source>The containers are field %1 of the line, not %2, so a field is missing or extra.</source>
            <translation>Контейнери стоять у полі %1, а не %2, тож якесь поле пропущене або зайве.</translation>
        </message>
        <message>
            <source>Check the day, month, hour and minute. The year is that of the scenario.</source>
            <translation>Перевірте день, місяць, годину та хвилину. Рік береться зі сценарію.</translation>
        </message>
        <message>
            <source>Place in the train</source>
            <translation>Місце в составі</translation>
        </message>
        <message>
            <source>Wagon %1 is numbered %2 in the list, after %3.</source>
            <translation>Вагон %1 має у списку номер %2 після %3.</translation>
        </message>
        <message>
            <source>Check that no wagon is missing or repeated.</source>
            <translation>Перевірте, чи немає пропущених або повторених вагонів.</translation>
        </message>
        <message>
            <source>Special mark</source>
            <translation>Особлива відмітка</translation>
        </message>
        <message>
            <source>Cover code</source>
            <translation>Код прикриття</translation>
        </message>
        <message>
            <source>Wagon %1 has the special mark %2, which the scenario does not know.</source>
            <translation>Вагон %1 має особливу відмітку %2, якої немає у сценарії.</translation>
        </message>
        <message>
            <source>If it limits humping, add it to no_hump_marks or with_care_marks.</source>
            <translation>Якщо вона обмежує розпуск, додайте її до no_hump_marks або with_care_marks.</translation>
        </message>
        <message>
            <source>Tare</source>
            <translation>Тара</translation>
        </message>
        <message>
            <source>Bearings</source>
            <translation>Підшипники</translation>
        </message>
        <message>
            <source>Load</source>
            <comment>the cargo of a wagon</comment>
            <translation>Вантаж</translation>
        </message>
        <message>
            <source>The telegram does not end with “:)”, so wagons may be missing.</source>
            <translation>Телеграма не закінчується на «:)», тож вагонів може бракувати.</translation>
        </message>
        <message>
            <source>The telegram lists no wagons.</source>
            <translation>У телеграмі немає вагонів.</translation>
        </message>
        <message>
            <source>Put each wagon on its own line.</source>
            <translation>Запишіть кожен вагон окремим рядком.</translation>
        </message>
        <message>
            <source>Train %1: the telegram does not end with “:)”, but its wagons agree with the header.</source>
            <translation>Поїзд %1: телеграма не закінчується на «:)», але вагони збігаються із заголовком.</translation>
        </message>
        <message>
            <source>Train %1: the header gives %2 t, but wagons %4 to %5 weigh %3 t.</source>
            <translation>Поїзд %1: у заголовку %2 т, але вагони з %4 по %5 важать %3 т.</translation>
        </message>
        <message>
            <source>Train %1: the header gives a length of %2, but wagons %4 to %5 measure %3, in units of 14 m.</source>
            <translation>Поїзд %1: у заголовку умовна довжина %2, але вагони з %4 по %5 мають %3 (в умовних вагонах по 14 м).</translation>
        </message>
        <message>
            <source>The file has more than the limit of %1 destinations.</source>
            <translation>Кількість призначень у файлі перевищує межу %1.</translation>
        </message>
        <message>
            <source>Check that the right column is taken as the destination.</source>
            <translation>Перевірте, чи той стовпець узято за призначення.</translation>
        </message>
        <message>
            <source>Destination %1 is not in the formation plan, and gets track %2.</source>
            <translation>Призначення %1 немає в плані формування, йому надано колію %2.</translation>
        </message>
        <message>
            <source>To choose its track, add it to the station's formation plan.</source>
            <translation>Щоб вибрати колію, додайте його до плану формування станції.</translation>
        </message>
        <message>
            <source>There are too few trains to test the fit.</source>
            <translation>Замало поїздів для перевірки згоди.</translation>
        </message>
        <message>
            <source>The intervals agree with an Erlang distribution with K = %1.</source>
            <translation>Інтервали узгоджуються з розподілом Ерланга з K = %1.</translation>
        </message>
        <message>
            <source>The intervals differ from an Erlang distribution with K = %1, so generated traffic is only roughly alike.</source>
            <translation>Інтервали відрізняються від розподілу Ерланга з K = %1, тож згенерований потік буде лише приблизно подібним.</translation>
        </message>
        <message>
            <source>On the track of the row above</source>
            <translation>Колія — як у рядку вище</translation>
        </message>
        <message>
            <source>Each row gives a number of wagons on a track.</source>
            <translation>Кожен рядок дає кількість вагонів на колії.</translation>
        </message>
        <message>
            <source>Each row is a wagon, in order from the far end of its track.</source>
            <translation>Кожен рядок — вагон, по порядку від дальнього кінця колії.</translation>
        </message>
        <message>
            <source>Standing since</source>
            <translation>Стоять із</translation>
        </message>
        <message>
            <source>No column is recognised as “%1”.</source>
            <translation>Жоден стовпець не розпізнано як «%1».</translation>
        </message>
        <message>
            <source>Name it %1 in the header.</source>
            <translation>Назвіть його %1 у заголовку.</translation>
        </message>
        <message>
            <source>The row names no track.</source>
            <translation>У рядку не вказано колію.</translation>
        </message>
        <message>
            <source>Give its track, or write “Total” before a sum.</source>
            <translation>Укажіть колію або напишіть «Разом» перед сумою.</translation>
        </message>
        <message>
            <source>Track %1 is also on line %2, and the counts are added.</source>
            <translation>Колія %1 є також у рядку %2; кількості додано.</translation>
        </message>
        <message>
            <source>Track %1 gathers for %2, so its wagons for %3 count as such too.</source>
            <translation>Колія %1 накопичує призначення %2, тож до нього зараховано і її вагони призначенням %3.</translation>
        </message>
        <message>
            <source>“%1” is not a time of day.</source>
            <translation>«%1» не є часом доби.</translation>
        </message>
        <message>
            <source>Write a time such as 08:35, with its date if need be.</source>
            <translation>Напишіть час, наприклад 08:35, за потреби з датою.</translation>
        </message>
        <message>
            <source>Wagon %1 is also on line %2, and cannot stand in two places.</source>
            <translation>Вагон %1 є також у рядку %2, а стояти у двох місцях він не може.</translation>
        </message>
        <message>
            <source>Keep the row that is right.</source>
            <translation>Залиште правильний рядок.</translation>
        </message>
        <message>
            <source>The time %1 is after the start, or over a month before it, and is not used.</source>
            <translation>Час %1 пізніший за початок або раніший за нього більш ніж на місяць, його не враховано.</translation>
        </message>
        <message>
            <source>%1 is the arrival track, since each train keeps to one. The destinations give the sorting tracks.</source>
            <translation>%1 — колія прибуття, бо в кожного поїзда вона одна. Сортувальні колії визначено за призначеннями.</translation>
        </message>
        <message>
            <source>%1 is taken as the gross mass, but beside a tare it may be the load alone.</source>
            <translation>%1 узято як масу брутто, але поруч із тарою це може бути лише вантаж.</translation>
        </message>
        <message>
            <source>If that is wrong, choose the column by hand.</source>
            <translation>Якщо це не так, виберіть стовпець вручну.</translation>
        </message>
        <message>
            <source>%1 (km/h)</source>
            <translation>%1 (км/год)</translation>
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
            <translation>Кожен рядок — вагон, по порядку з голови поїзда.</translation>
        </message>
        <message>
            <source>Each row is a cut, in order from the head of its train.</source>
            <translation>Кожен рядок — відчеп, по порядку з голови поїзда.</translation>
        </message>
        <message>
            <source>Each row is a train.</source>
            <translation>Кожен рядок — поїзд.</translation>
        </message>
        <message>
            <source>Each row is a wagon, and a column gives its place in the train.</source>
            <translation>Кожен рядок — вагон; його місце в поїзді задає стовпець.</translation>
        </message>
        <message>
            <source>Columns %1 and %2 could both be “%3”, and the first is taken.</source>
            <translation>Стовпці %1 і %2 обидва можуть означати «%3»; узято перший.</translation>
        </message>
        <message>
            <source>Name it %1 in the header, or choose it by hand.</source>
            <translation>Назвіть його %1 у заголовку або виберіть вручну.</translation>
        </message>
        <message>
            <source>No column gives the wagons' masses, so they are drawn at random.</source>
            <translation>Жоден стовпець не дає мас вагонів, тож їх розіграно випадково.</translation>
        </message>
        <message>
            <source>Each telegram is a train, and each of its lines a wagon.</source>
            <translation>Кожна телеграма — поїзд, а кожен її рядок — вагон.</translation>
        </message>
        <message>
            <source>The time in a telegram's header is the train's arrival.</source>
            <translation>Час у заголовку телеграми — це прибуття поїзда.</translation>
        </message>
        <message>
            <source>Other text and messages</source>
            <translation>Інший текст і повідомлення</translation>
        </message>
        <message>
            <source>Message %1 is not a consist telegram, and is passed over.</source>
            <translation>Повідомлення %1 не є телеграмою-натурним листом, його пропущено.</translation>
        </message>
        <message>
            <source>Wagon %1 is outside any telegram, and is passed over.</source>
            <translation>Вагон %1 стоїть поза телеграмою, його пропущено.</translation>
        </message>
        <message>
            <source>Dates have no year, and start in %1.</source>
            <translation>Дати не мають року й починаються в %1 році.</translation>
        </message>
        <message>
            <source>The file has more than the limit of %1 wagons.</source>
            <translation>Кількість вагонів у файлі перевищує межу %1.</translation>
        </message>
        <message>
            <source>Train %1 is also on line %2 with the same arrival, and counts once.</source>
            <translation>Поїзд %1 із тим самим прибуттям є також у рядку %2; його враховано один раз.</translation>
        </message>
        <message>
            <source>The train has more than the limit of %1 wagons.</source>
            <translation>Кількість вагонів у поїзді перевищує межу %1.</translation>
        </message>
        <message>
            <source>Give each train its own number or arrival.</source>
            <translation>Дайте кожному поїзду власний номер або час прибуття.</translation>
        </message>
        <message>
            <source>No wagons are listed for this train.</source>
            <translation>Для цього поїзда не наведено вагонів.</translation>
        </message>
        <message>
            <source>Give a row for each wagon.</source>
            <translation>Подайте рядок на кожен вагон.</translation>
        </message>
        <message>
            <source>Train %1: the wagon count is %2, but its rows list %3.</source>
            <translation>Поїзд %1: кількість вагонів — %2, а в рядках їх %3.</translation>
        </message>
        <message>
            <source>Not used</source>
            <translation>Не читати</translation>
        </message>
        <message>
            <source>Wagon number</source>
            <translation>Номер вагона</translation>
        </message>
        <message>
            <source>No-hump</source>
            <translation>Не спускати</translation>
        </message>
        <message>
            <source>Axles</source>
            <translation>Осі</translation>
        </message>
        <message>
            <source>Release speed</source>
            <translation>Швидкість розпуску</translation>
        </message>
        <message>
            <source>With care</source>
            <translation>Обережно</translation>
        </message>
        <message>
            <source>Minutes</source>
            <translation>Хвилини</translation>
        </message>
        <message>
            <source>Note</source>
            <translation>Примітка</translation>
        </message>
        <message>
            <source>Station</source>
            <translation>Станція</translation>
        </message>
        <message>
            <source>The column is passed over.</source>
            <translation>Стовпець пропускається.</translation>
        </message>
        <message>
            <source>The train's number.</source>
            <translation>Номер поїзда.</translation>
        </message>
        <message>
            <source>The date and time of arrival, or the time alone.</source>
            <translation>Дата й час прибуття або лише час.</translation>
        </message>
        <message>
            <source>The date of arrival, if it stands apart from the time.</source>
            <translation>Дата прибуття, якщо її записано окремо від часу.</translation>
        </message>
        <message>
            <source>Gondola, covered, flat, tank or hopper.</source>
            <translation>Піввагон, критий, платформа, цистерна або хопер.</translation>
        </message>
        <message>
            <source>The wagon with its load, t. With a row per cut or train, all its wagons.</source>
            <translation>Вагон разом із вантажем, т. Якщо рядок описує відчеп чи поїзд — усі його вагони.</translation>
        </message>
        <message>
            <source>The sorting track that the wagon goes to.</source>
            <translation>Сортувальна колія, на яку прямує вагон.</translation>
        </message>
        <message>
            <source>A name or code that the formation plan turns into a track.</source>
            <translation>Назва чи код, за яким план формування визначає колію.</translation>
        </message>
        <message>
            <source>Eight digits. The first tells the wagon's type.</source>
            <translation>Вісім цифр. Перша вказує тип вагона.</translation>
        </message>
        <message>
            <source>Basic resistance to rolling, N/kN. An empty one is drawn by weight.</source>
            <translation>Основний питомий опір руху, Н/кН. Порожнє значення розігрується за масою.</translation>
        </message>
        <message>
            <source>Yes for a wagon that may not roll from the hump and is placed by locomotive.</source>
            <translation>«Так» для вагона, який заборонено спускати з гірки: його ставить локомотив.</translation>
        </message>
        <message>
            <source>The wagon's axles: 4, 6 or 8.</source>
            <translation>Кількість осей вагона: 4, 6 або 8.</translation>
        </message>
        <message>
            <source>The empty wagon, t.</source>
            <translation>Маса порожнього вагона, т.</translation>
        </message>
        <message>
            <source>The cargo alone, t. With the tare it gives the gross mass.</source>
            <translation>Лише вантаж, т. Разом із тарою дає масу брутто.</translation>
        </message>
        <message>
            <source>How many wagons the train has, or the cut.</source>
            <translation>Кількість вагонів у поїзді або у відчепі.</translation>
        </message>
        <message>
            <source>The speed at which the train was really broken up: m/s, or km/h if the heading says so.</source>
            <translation>Фактична швидкість розпуску состава: м/с або км/год, якщо так зазначено в заголовку.</translation>
        </message>
        <message>
            <source>Yes for a wagon that must be humped with care.</source>
            <translation>«Так» для вагона, який треба спускати з гірки обережно.</translation>
        </message>
        <message>
            <source>The minutes of arrival, if the hour stands in a column of its own.</source>
            <translation>Хвилини прибуття, якщо година стоїть в окремому стовпці.</translation>
        </message>
        <message>
            <source>The cut's number. With a wagon count, each row is a cut.</source>
            <translation>Номер відчепа. Якщо є й кількість вагонів, кожен рядок — відчеп.</translation>
        </message>
        <message>
            <source>Words such as “do not hump” or “with care” mark the wagon.</source>
            <translation>Слова на зразок «з гірки не спускати» чи «обережно» позначають вагон.</translation>
        </message>
        <message>
            <source>What happened to the wagon. Only rows that tell of an arrival are read.</source>
            <translation>Що сталося з вагоном. Читаються лише рядки про прибуття.</translation>
        </message>
        <message>
            <source>Where it happened. All rows should be of one station.</source>
            <translation>Де це сталося. Усі рядки мають стосуватися однієї станції.</translation>
        </message>
        <message>
            <source>The wagon's place from the head, if the rows are in another order.</source>
            <translation>Місце вагона з голови поїзда, якщо рядки йдуть в іншому порядку.</translation>
        </message>
        <message>
            <source>Only the sheet “%1” is read.</source>
            <translation>Прочитано лише аркуш «%1».</translation>
        </message>
        <message>
            <source>Consist telegrams, %1.</source>
            <translation>Телеграми-натурні листи, %1.</translation>
        </message>
        <message>
            <source>Problems not listed: %1.</source>
            <translation>Не показано проблем: %1.</translation>
        </message>
        <message>
            <source>The type is that of the wagon's number</source>
            <translation>Рід визначено за номером вагона</translation>
        </message>
        <message>
            <source>The type is the nearest in length</source>
            <translation>Рід дібрано за довжиною</translation>
        </message>
        <message>
            <source>A wagon with containers is a flat</source>
            <translation>Вагон із контейнерами — платформа</translation>
        </message>
        <message>
            <source>Wagons of unknown type are gondolas</source>
            <translation>Вагони невідомого роду — піввагони</translation>
        </message>
        <message>
            <source>Wagons numbered 69… and 79… have eight axles</source>
            <translation>Вагони з номерами 69… і 79… — восьмивісні</translation>
        </message>
        <message>
            <source>The tare is the usual one for the type</source>
            <translation>Тара — звичайна для цього роду</translation>
        </message>
        <message>
            <source>A wagon with no load given is empty</source>
            <translation>Вагон без указаного вантажу — порожній</translation>
        </message>
        <message>
            <source>Masses are drawn from the scenario's statistics</source>
            <translation>Маси розіграно за статистикою сценарію</translation>
        </message>
        <message>
            <source>A cut's mass is shared equally among its wagons</source>
            <translation>Масу відчепа поділено між вагонами порівну</translation>
        </message>
        <message>
            <source>The point or comma in the mass parts thousands</source>
            <translation>Крапка чи кома в масі відділяє тисячі</translation>
        </message>
        <message>
            <source>An empty w0 is drawn by weight</source>
            <translation>Порожнє w0 розігрується за масою</translation>
        </message>
        <message>
            <source>The note marks a no-hump wagon</source>
            <translation>За приміткою — заборонений до спуску вагон</translation>
        </message>
        <message>
            <source>The note says to hump with care</source>
            <translation>За приміткою — спускати обережно</translation>
        </message>
        <message>
            <source>By the scenario's codes, a no-hump wagon</source>
            <translation>За кодами сценарію — заборонений до спуску вагон</translation>
        </message>
        <message>
            <source>By the scenario's codes, a wagon to hump with care</source>
            <translation>За кодами сценарію — спускати обережно</translation>
        </message>
        <message>
            <source>A number such as 8.35 or 835 is hours and minutes</source>
            <translation>Число на зразок 8.35 чи 835 — це години й хвилини</translation>
        </message>
        <message>
            <source>A number such as 0.25 is a part of a day</source>
            <translation>Число на зразок 0.25 — це частка доби</translation>
        </message>
        <message>
            <source>A time past 24:00 is on the next day</source>
            <translation>Час після 24:00 належить до наступної доби</translation>
        </message>
        <message>
            <source>A whole number of days is midnight</source>
            <translation>Ціле число діб — це північ</translation>
        </message>
        <message>
            <source>The date is the last one given above</source>
            <translation>Узято останню дату, наведену вище</translation>
        </message>
        <message>
            <source>A new day begins where the time goes back</source>
            <translation>Нова доба починається там, де час зменшується</translation>
        </message>
        <message>
            <source>The arrival's own date counts, not that in the date column</source>
            <translation>Узято дату з самого прибуття, а не зі стовпця дат</translation>
        </message>
        <message>
            <source>The time in the date column counts, not the other</source>
            <translation>Узято час зі стовпця дат, а не інший</translation>
        </message>
        <message>
            <source>Trains with no number are numbered in order</source>
            <translation>Поїзди без номера пронумеровано по порядку</translation>
        </message>
        <message>
            <source>Reading stopped after %1 faults.</source>
            <translation>Читання зупинено, помилок: %1.</translation>
        </message>
        <message>
            <source>Check the encoding and the columns.</source>
            <translation>Перевірте кодування та стовпці.</translation>
        </message>
        <message>
            <source>What is hidden or filtered out is not read: %1.</source>
            <translation>Приховане чи відфільтроване не прочитано: %1.</translation>
        </message>
        <message>
            <source>To take these rows, show them and save the file again.</source>
            <translation>Щоб узяти ці рядки, покажіть їх і збережіть файл знову.</translation>
        </message>
        <message>
            <source>Operations other than arrival</source>
            <translation>Інші операції, крім прибуття</translation>
        </message>
        <message>
            <source>Only arrivals are read, and not other operations: %1.</source>
            <translation>Прочитано лише прибуття, інші операції пропущено: %1.</translation>
        </message>
        <message>
            <source>To take every row, mark the operation's column as not used.</source>
            <translation>Щоб узяти всі рядки, виберіть для стовпця операцій «Не читати».</translation>
        </message>
        <message>
            <source>The row holds no train or wagon, and is passed over.</source>
            <translation>У рядку немає ні поїзда, ні вагона, його пропущено.</translation>
        </message>
        <message>
            <source>The rows are of several stations, such as %1 and %2, and all are read.</source>
            <translation>Рядки стосуються кількох станцій, як-от %1 і %2; прочитано всі.</translation>
        </message>
        <message>
            <source>Keep only the rows of your own station.</source>
            <translation>Залиште тільки рядки своєї станції.</translation>
        </message>
        <message>
            <source>A release speed of %1 m/s is out of range, and is not used.</source>
            <translation>Швидкість розпуску %1 м/с поза допустимими межами, її не враховано.</translation>
        </message>
        <message>
            <source>For speeds in km/h, put km/h in the column's header.</source>
            <translation>Для швидкостей у км/год додайте km/h до заголовка стовпця.</translation>
        </message>
        <message>
            <source>Wagon %1 is also on line %2, in the same train.</source>
            <translation>Вагон %1 є також у рядку %2, у тому самому поїзді.</translation>
        </message>
        <message>
            <source>Wagon %1 is also on line %2, in a train less than two hours earlier.</source>
            <translation>Вагон %1 є також у рядку %2, у поїзді, що прибув менш ніж за дві години до цього.</translation>
        </message>
        <message numerus="yes">
            <source>%n train(s) arrive at the same moment, %1.</source>
            <translation>
                <numerusform>%n поїзд прибуває в один момент, %1.</numerusform>
                <numerusform>%n поїзди прибувають в один момент, %1.</numerusform>
                <numerusform>%n поїздів прибувають в один момент, %1.</numerusform>
            </translation>
        </message>
        <message>
            <source>Check that the right column is taken as the arrival.</source>
            <translation>Перевірте, чи той стовпець узято як прибуття.</translation>
        </message>
        <message>
            <source>These wagons arrive at the same moment as train %1, and are taken as another train.</source>
            <translation>Ці вагони прибувають одночасно з поїздом %1, їх узято за окремий поїзд.</translation>
        </message>
        <message>
            <source>Check the train's number.</source>
            <translation>Перевірте номер поїзда.</translation>
        </message>
        <message numerus="yes">
            <source>The arrival %1 is %n day(s) away from that on line %2.</source>
            <translation>
                <numerusform>Прибуття %1 віддалене на %n день від прибуття в рядку %2.</numerusform>
                <numerusform>Прибуття %1 віддалене на %n дні від прибуття в рядку %2.</numerusform>
                <numerusform>Прибуття %1 віддалене на %n днів від прибуття в рядку %2.</numerusform>
            </translation>
        </message>
        <message>
            <source>Check the year.</source>
            <translation>Перевірте рік.</translation>
        </message>
        <message>
            <source>These rows are the same as those from line %1, and are added to the train.</source>
            <translation>Ці рядки такі самі, як ті, що починаються з рядка %1; їх додано до поїзда.</translation>
        </message>
        <message>
            <source>Wagon %1 repeats line %2, and counts once.</source>
            <translation>Вагон %1 повторює рядок %2 і враховується один раз.</translation>
        </message>
        <message>
            <source>%1: one value is merged over several rows.</source>
            <translation>%1: одне значення об’єднує кілька рядків.</translation>
        </message>
        <message>
            <source>Give each row its own.</source>
            <translation>Укажіть значення в кожному рядку.</translation>
        </message>
        <message>
            <source>Write yes or no, or 1 or 0.</source>
            <translation>Напишіть yes чи no або 1 чи 0.</translation>
        </message>
        <message>
            <source>The gross mass of %1 t is taken, but tare and load add up to %2 t.</source>
            <translation>Узято масу брутто %1 т, але тара й вантаж разом дають %2 т.</translation>
        </message>
        <message>
            <source>The wagon has neither a track nor a destination.</source>
            <translation>Вагон не має ні колії, ні призначення.</translation>
        </message>
        <message>
            <source>Give one of them.</source>
            <translation>Задайте щось одне.</translation>
        </message>
        <message>
            <source>The yard has no track %1.</source>
            <translation>У парку немає колії %1.</translation>
        </message>
        <message>
            <source>Give a name from the station's table of tracks.</source>
            <translation>Укажіть назву з таблиці колій станції.</translation>
        </message>
        <message>
            <source>The note “%1” speaks of the hump, but is not understood.</source>
            <translation>Примітка «%1» стосується гірки, але її не розпізнано.</translation>
        </message>
        <message>
            <source>To mark the wagon, write “do not hump” or “with care”.</source>
            <translation>Щоб позначити вагон, напишіть «з гірки не спускати» або «обережно».</translation>
        </message>
        <message>
            <source>Check the number against the wagon's documents.</source>
            <translation>Звірте номер із документами на вагон.</translation>
        </message>
        <message>
            <source>Wagon %1: a wagon's number has eight digits.</source>
            <translation>Вагон %1: номер вагона має складатися з восьми цифр.</translation>
        </message>
        <message>
            <source>Wagon %1: the check digit should be %2.</source>
            <translation>Вагон %1: контрольна цифра має бути %2.</translation>
        </message>
        <message>
            <source>A cut is a line of wagon count, track and aim point, then a line for each wagon.</source>
            <translation>Відчеп — це рядок із кількістю вагонів, колією й точкою прицілювання, а далі рядок на кожен вагон.</translation>
        </message>
        <message>
            <source>This wagon belongs to no cut.</source>
            <translation>Цей вагон не належить до жодного відчепа.</translation>
        </message>
        <message>
            <source>Aim point</source>
            <translation>Точка прицілювання</translation>
        </message>
        <message>
            <source>The cut's wagon count is %1, but the lines after it list %2.</source>
            <translation>Кількість вагонів у відчепі — %1, а в наступних рядках їх %2.</translation>
        </message>
        <message>
            <source>“%1” does not give axles and bearings.</source>
            <translation>«%1» не задає осей і підшипників.</translation>
        </message>
        <message>
            <source>Write 4р for four axles on roller bearings, or 4с on plain ones.</source>
            <translation>Пишіть 4р для чотирьох осей на роликових підшипниках або 4с — на підшипниках ковзання.</translation>
        </message>
        <message>
            <source>After w0 a wagon may have only its 8-digit number and the words no-hump and with-care.</source>
            <translation>Після w0 у вагона може бути лише 8-значний номер і слова no-hump та with-care.</translation>
        </message>
        <message>
            <source>%1: “%2” is not a number.</source>
            <translation>%1: «%2» не є числом.</translation>
        </message>
        <message>
            <source>%1: “%2” is not a whole number.</source>
            <translation>%1: «%2» не є цілим числом.</translation>
        </message>
        <message>
            <source>The wagon type is missing.</source>
            <translation>Не вказано тип вагона.</translation>
        </message>
        <message>
            <source>“%1” is not a wagon type.</source>
            <translation>«%1» не є типом вагона.</translation>
        </message>
        <message>
            <source>Write gondola, covered, flat, tank or hopper, or пв, кр, пл, цс or хп.</source>
            <translation>Напишіть пв, кр, пл, цс чи хп або gondola, covered, flat, tank чи hopper.</translation>
        </message>
        <message>
            <source>Did you mean “%1”?</source>
            <translation>Можливо, «%1»?</translation>
        </message>
        <message>
            <source>SQLite reports: %1</source>
            <translation>SQLite повідомляє: %1</translation>
        </message>
        <message>
            <source>Part of shift %1 is missing.</source>
            <translation>Бракує частини зміни %1.</translation>
        </message>
        <message>
            <source>Check the name and the folder.</source>
            <translation>Перевірте назву й теку.</translation>
        </message>
        <message>
            <source>This file is not a Hirka history, or its beginning is damaged. It was left as it is.</source>
            <translation>Цей файл не є історією Hirka, або його початок пошкоджено. Файл не змінено.</translation>
        </message>
        <message>
            <source>Choose another history file.</source>
            <translation>Виберіть інший файл історії.</translation>
        </message>
        <message>
            <source>The history is damaged. It was left as it is.</source>
            <translation>Історію пошкоджено. Файл не змінено.</translation>
        </message>
        <message>
            <source>Restore it from a backup, or choose another history file.</source>
            <translation>Відновіть її з резервної копії або виберіть інший файл історії.</translation>
        </message>
        <message>
            <source>The history was written by a newer Hirka. It was left as it is.</source>
            <translation>Історію записано новішою версією Hirka. Файл не змінено.</translation>
        </message>
        <message>
            <source>Update the program, or choose another history file.</source>
            <translation>Оновіть програму або виберіть інший файл історії.</translation>
        </message>
        <message>
            <source>The history cannot be written: the disk is full or has failed.</source>
            <translation>Не вдається записати історію: диск заповнений або несправний.</translation>
        </message>
        <message>
            <source>Free some space and try again, or save elsewhere.</source>
            <translation>Звільніть місце й повторіть спробу або збережіть деінде.</translation>
        </message>
        <message>
            <source>The history or its folder is read-only, or cannot be reached.</source>
            <translation>Історія чи її тека недоступна або відкрита лише для читання.</translation>
        </message>
        <message>
            <source>Allow writing there and try again, or save elsewhere.</source>
            <translation>Дозвольте запис і повторіть спробу або збережіть деінде.</translation>
        </message>
        <message>
            <source>The history is locked by another program.</source>
            <translation>Історію заблоковано іншою програмою.</translation>
        </message>
        <message>
            <source>Close that program and try again, or save elsewhere.</source>
            <translation>Закрийте ту програму й повторіть спробу або збережіть деінде.</translation>
        </message>
        <message>
            <source>This shift is being played in a running copy of Hirka.</source>
            <translation>Ця зміна триває в іншій запущеній копії Hirka.</translation>
        </message>
        <message>
            <source>Close it there and try again, or save elsewhere. %1</source>
            <translation>Закрийте її там і повторіть спробу або збережіть деінде. %1</translation>
        </message>
        <message>
            <source>If a newer Hirka wrote it, update the program.</source>
            <translation>Якщо запис зроблено новішою версією, оновіть програму.</translation>
        </message>
        <message>
            <source>The record holds “%1”, which this Hirka does not know.</source>
            <translation>Запис містить значення «%1», невідоме цій версії програми.</translation>
        </message>
        <message>
            <source>Part of the record is missing or damaged.</source>
            <translation>Частина запису відсутня або пошкоджена.</translation>
        </message>
        <message>
            <source>Look for it in a backup of the history.</source>
            <translation>Пошукайте його в резервній копії історії.</translation>
        </message>
        <message>
            <source>Shift %1 (%2) was passed over. %3</source>
            <translation>Зміну %1 (%2) пропущено. %3</translation>
        </message>
        <message>
            <source>Desk run %1 (%2) was passed over. %3</source>
            <translation>Вправу за пультом %1 (%2) пропущено. %3</translation>
        </message>
        <message>
            <source>If Hirka crashed on another computer, delete the shift's .lock file beside the history.</source>
            <translation>Якщо програма аварійно завершилася на іншому комп’ютері, видаліть файл .lock цієї зміни поруч з історією.</translation>
        </message>
        <message>
            <source>Another copy of Hirka is recording into the same history. Both shifts are kept.</source>
            <translation>Інша копія Hirka веде запис у ту саму історію. Обидві зміни буде збережено.</translation>
        </message>
        <message>
            <source>%1: recorded %2, now %3.</source>
            <translation>%1: записано %2, тепер %3.</translation>
        </message>
        <message>
            <source>Train %1 is the first that differs. %2</source>
            <translation>Перша розбіжність — у поїзда %1. %2</translation>
        </message>
        <message>
            <source>Decision %1 (%2) no longer fits, so the replay stops there.</source>
            <translation>Рішення %1 (%2) більше не підходить, тож відтворення на ньому зупиняється.</translation>
        </message>
        <message>
            <source>The shift now needs more decisions than were recorded.</source>
            <translation>Тепер зміна потребує більше рішень, ніж записано.</translation>
        </message>
        <message>
            <source>The history has no shift %1.</source>
            <translation>В історії немає зміни %1.</translation>
        </message>
        <message>
            <source>Take a number from the list of shifts.</source>
            <translation>Візьміть номер зі списку змін.</translation>
        </message>
        <message>
            <source>Arrival, s</source>
            <translation>Прибуття, с</translation>
        </message>
        <message>
            <source>Ready, s</source>
            <translation>Готовність, с</translation>
        </message>
        <message>
            <source>Start, s</source>
            <translation>Початок, с</translation>
        </message>
        <message>
            <source>End, s</source>
            <translation>Кінець, с</translation>
        </message>
        <message>
            <source>Wait, s</source>
            <translation>Очікування, с</translation>
        </message>
        <message>
            <source>Ready trains</source>
            <translation>Готові состави</translation>
        </message>
        <message>
            <source>The scenario of shift %1</source>
            <translation>Сценарій зміни %1</translation>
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
            <translation>У налаштуваннях уповільнювачів указано позицію, колію або ступінь, яких немає.</translation>
        </message>
        <message>
            <source>The programme has %1 speeds, but the train has %2 cuts.</source>
            <translation>Швидкостей у програмі: %1, а відчепів у поїзді: %2.</translation>
        </message>
        <message>
            <source>Give one speed for each cut.</source>
            <translation>Задайте одну швидкість для кожного відчепа.</translation>
        </message>
        <message>
            <source>The changes of the signal are not in order of time.</source>
            <translation>Зміни сигналу йдуть не за часом.</translation>
        </message>
        <message>
            <source>Even %1 locomotives cannot push train %2 of %3 t over the hump.</source>
            <translation>Навіть кілька локомотивів (%1) не можуть насунути на гірку состав %2 масою %3 т.</translation>
        </message>
        <message>
            <source>Split the train, or choose a stronger locomotive.</source>
            <translation>Розділіть состав або виберіть потужніший локомотив.</translation>
        </message>
        <message>
            <source>The sorting park does not have the yard's tracks.</source>
            <translation>Колії сортувального парку не відповідають схемі станції.</translation>
        </message>
        <message>
            <source>Violation: cut %1, to be humped with care, was released at %2 m/s, above the yellow speed.</source>
            <translation>Порушення: відчеп %1, який слід спускати обережно, розпущено на %2 м/с, швидше за жовтий сигнал.</translation>
        </message>
        <message>
            <source>Violation: cut %1, a single wagon, was released at %2 m/s, above the yellow-green speed.</source>
            <translation>Порушення: відчеп %1, одиночний вагон, розпущено на %2 м/с, швидше за жовтий із зеленим.</translation>
        </message>
        <message>
            <source>Violation: cut %1 was released at %2 m/s, above the green speed.</source>
            <translation>Порушення: відчеп %1 розпущено на %2 м/с, швидше за зелений сигнал.</translation>
        </message>
        <message>
            <source>Cut %1 did not separate at switch position %2 and went to track %3.</source>
            <translation>Відчеп %1 не розділився на стрілочній позиції %2 і пішов на колію %3.</translation>
        </message>
        <message>
            <source>Cut %1 caught up with the cut ahead, closing at %2 m/s.</source>
            <translation>Відчеп %1 нагнав попередній із різницею швидкостей %2 м/с.</translation>
        </message>
        <message>
            <source>Cut %1 coupled at %2 m/s on track %3.</source>
            <translation>Співударяння відчепа %1 зі швидкістю %2 м/с на колії %3.</translation>
        </message>
        <message>
            <source>Cut %1 entered braking position %2 too fast, at %3 m/s.</source>
            <translation>Відчеп %1 увійшов на гальмову позицію %2 зашвидко: %3 м/с.</translation>
        </message>
        <message>
            <source>Stage %1 at braking position %2 is too high for cut %3 and could squeeze its wheels out.</source>
            <translation>Ступінь %1 на гальмовій позиції %2 зависокий для відчепа %3 і може вичавити його колеса.</translation>
        </message>
        <message>
            <source>Cut %1 left a gap of %2 m on track %3.</source>
            <translation>Відчеп %1 залишив вікно %2 м на колії %3.</translation>
        </message>
        <message>
            <source>Cut %1 stopped %2 m from the crest, not clear of the way into track %3.</source>
            <translation>Відчеп %1 зупинився за %2 м від вершини, не звільнивши маршрут на колію %3.</translation>
        </message>
        <message>
            <source>The track of cut %1 was full or closed, so it was sent to track %2.</source>
            <translation>Колія відчепа %1 заповнена або закрита, тому його направлено на колію %2.</translation>
        </message>
        <message>
            <source>The train of %1 t was too heavy for one locomotive, and another was called.</source>
            <translation>Состав масою %1 т заважкий для одного локомотива, викликано ще один.</translation>
        </message>
        <message>
            <source>Close call: cut %1 came to switch position %2 only %3 s after the cut before it.</source>
            <translation>Небезпечне зближення: відчеп %1 підійшов до стрілочної позиції %2 лише через %3 с після попереднього.</translation>
        </message>
        <message>
            <source>The uncoupler did not reach cut %1 in time, so the train must stop and draw back.</source>
            <translation>Розчіплювач не встиг до відчепа %1, тож состав доводиться зупинити й відтягнути.</translation>
        </message>
        <message>
            <source>Placing cut %1 on track %2</source>
            <translation>Постановка відчепа %1 на колію %2</translation>
        </message>
        <message>
            <source>Putting cut %1 on the spare siding</source>
            <translation>Постановка відчепа %1 на відсівну колію</translation>
        </message>
        <message>
            <source>Pushing stalled wagons into track %1</source>
            <translation>Проштовхування застряглих вагонів на колію %1</translation>
        </message>
        <message>
            <source>Joining the cover wagons on track %1</source>
            <translation>З’єднання вагонів прикриття на колії %1</translation>
        </message>
        <message>
            <source>Waiting for another locomotive</source>
            <translation>Очікування ще одного локомотива</translation>
        </message>
        <message>
            <source>Drawing back to uncouple cut %1</source>
            <translation>Відтягування, щоб відчепити відчеп %1</translation>
        </message>
        <message>
            <source>Skates can brake cuts only at the last braking position.</source>
            <translation>Башмаками можна гальмувати відчепи лише на останній гальмовій позиції.</translation>
        </message>
        <message>
            <source>The cut must have at least one wagon, and no more than its train.</source>
            <translation>У відчепі має бути щонайменше один вагон і не більше, ніж у составі.</translation>
        </message>
        <message>
            <source>Lengths and distances cannot be negative.</source>
            <translation>Довжини й відстані не можуть бути від’ємними.</translation>
        </message>
        <message>
            <source>Each gap needs the group of wagons that stands before it.</source>
            <translation>Для кожного вікна потрібна група вагонів перед ним.</translation>
        </message>
        <message>
            <source>Order to pull out</source>
            <translation>Розпорядження на витягування</translation>
        </message>
        <message>
            <source>Pull out to the hump</source>
            <translation>Витягування на гірку</translation>
        </message>
        <message>
            <source>Order to push in</source>
            <translation>Розпорядження на осаджування</translation>
        </message>
        <message>
            <source>Push to the meeting point</source>
            <translation>Осаджування до місця зустрічі</translation>
        </message>
        <message>
            <source>Take the skates</source>
            <translation>Взяття башмаків</translation>
        </message>
        <message>
            <source>Lift the old skates</source>
            <translation>Зняття старих башмаків</translation>
        </message>
        <message>
            <source>Push to the stopping place</source>
            <translation>Осаджування до місця зупинки</translation>
        </message>
        <message>
            <source>Close the gaps</source>
            <translation>Ліквідація вікон</translation>
        </message>
        <message>
            <source>Secure the cut at its far end</source>
            <translation>Закріплення відчепа з дальнього кінця</translation>
        </message>
        <message>
            <source>Walk along the cut</source>
            <translation>Прохід уздовж відчепа</translation>
        </message>
        <message>
            <source>Uncouple the cut</source>
            <translation>Відчеплення вагонів</translation>
        </message>
        <message>
            <source>Order to draw back</source>
            <translation>Розпорядження на відтягування</translation>
        </message>
        <message>
            <source>Draw back and lay the skates</source>
            <translation>Відтягування й укладання башмаків</translation>
        </message>
        <message>
            <source>Report the fencing; order to pull out</source>
            <translation>Доповідь про огородження; розпорядження на витягування</translation>
        </message>
        <message>
            <source>1A: an empty track, up to its far skate</source>
            <translation>1А: вільна колія, до дальнього башмака</translation>
        </message>
        <message>
            <source>1B: an empty track, stopping short</source>
            <translation>1Б: вільна колія, із зупинкою ближче</translation>
        </message>
        <message>
            <source>2A: joining wagons that stand without gaps</source>
            <translation>2А: з’єднання з вагонами без вікон</translation>
        </message>
        <message>
            <source>2B: an occupied track, without joining</source>
            <translation>2Б: зайнята колія, без з’єднання</translation>
        </message>
        <message>
            <source>3: joining wagons that stand with gaps</source>
            <translation>3: з’єднання з вагонами, між якими є вікна</translation>
        </message>
        <message>
            <source>Run up to the wagons</source>
            <translation>Під’їзд до вагонів</translation>
        </message>
        <message>
            <source>Try to start</source>
            <translation>Спроба зрушити</translation>
        </message>
        <message>
            <source>Order to the other locomotive</source>
            <translation>Розпорядження другому локомотиву</translation>
        </message>
        <message>
            <source>It runs in and couples</source>
            <translation>Його заїзд і причеплення</translation>
        </message>
        <message>
            <source>Cuts %1 and %2 are short, and leave the crest one soon after the other.</source>
            <translation>Відчепи %1 і %2 короткі й відриваються один одразу за одним.</translation>
        </message>
        <message>
            <source>Cut %2 runs better than cut %1, and gains on it before switch position %3.</source>
            <translation>Відчеп %2 — кращий бігун, ніж відчеп %1, і наздоганяє його до стрілочної позиції %3.</translation>
        </message>
        <message>
            <source>Cuts %1 and %2 share their way as far down as switch position %3.</source>
            <translation>Відчепи %1 і %2 мають спільний маршрут аж до стрілочної позиції %3.</translation>
        </message>
        <message>
            <source>The uncoupler has little time to get to the coupling behind cut %1.</source>
            <translation>Розчіплювач має мало часу, щоб дістатися зчепу за відчепом %1.</translation>
        </message>
        <message>
            <source>The table of tractive effort needs two or more speeds that rise from 0.</source>
            <translation>Таблиця сили тяги потребує щонайменше двох швидкостей, що зростають від 0.</translation>
        </message>
        <message>
            <source>Notch %1 needs one tractive effort for each speed.</source>
            <translation>Для позиції контролера %1 потрібне одне значення сили тяги на кожну швидкість.</translation>
        </message>
        <message>
            <source>The fuel coefficient is missing.</source>
            <translation>Не задано коефіцієнт витрати палива.</translation>
        </message>
        <message>
            <source>Stop the train</source>
            <translation>Зупинка состава</translation>
        </message>
        <message>
            <source>Draw the train back</source>
            <translation>Відтягування состава</translation>
        </message>
        <message>
            <source>A retarder of braking position %1 on the way to track %2 is worn to %3 % of its force.</source>
            <translation>Уповільнювач гальмової позиції %1 на маршруті до колії %2 зношений до %3 % своєї сили.</translation>
        </message>
        <message>
            <source>Braking position %1 on the way to track %2 is worn to %3 % of its force.</source>
            <translation>Гальмова позиція %1 на маршруті до колії %2 зношена до %3 % своєї сили.</translation>
        </message>
        <message>
            <source>A retarder of braking position %1 on the way to track %2 is out of use.</source>
            <translation>Уповільнювач гальмової позиції %1 на маршруті до колії %2 не працює.</translation>
        </message>
        <message>
            <source>Braking position %1 on the way to track %2 is out of use.</source>
            <translation>Гальмова позиція %1 на маршруті до колії %2 не працює.</translation>
        </message>
        <message>
            <source>No switch reaches track %1.</source>
            <translation>До колії %1 не веде жодна стрілка.</translation>
        </message>
        <message>
            <source>The tracks on the left of a switch must all come before those on its right.</source>
            <translation>Усі колії ліворуч від стрілки мають іти перед тими, що праворуч.</translation>
        </message>
        <message>
            <source>No way to tracks %1 to %2 comes to switch position %3.</source>
            <translation>До стрілочної позиції %3 не підходить маршрут на колії %1–%2.</translation>
        </message>
        <message>
            <source>Let left and right share out the tracks that the way before leads to.</source>
            <translation>Нехай left і right поділять усі колії, до яких веде попередній маршрут.</translation>
        </message>
        <message>
            <source>No switch reaches track %1: nothing parts it from track %2.</source>
            <translation>До колії %1 не веде жодна стрілка: ніщо не відділяє її від колії %2.</translation>
        </message>
        <message>
            <source>Add switches until each way leads to a single track.</source>
            <translation>Додайте стрілки, доки кожен маршрут не вестиме на одну колію.</translation>
        </message>
        <message>
            <source>A train has from 1 to %1 wagons, but this one has %2.</source>
            <translation>У составі може бути від 1 до %1 вагонів, а в цьому — %2.</translation>
        </message>
        <message>
            <source>Cut %1 is bound for track %2, which the yard does not have.</source>
            <translation>Відчеп %1 призначено на колію %2, якої немає в парку.</translation>
        </message>
        <message>
            <source>The cuts do not add up to the train's wagons.</source>
            <translation>Сума вагонів у відчепах не збігається із составом.</translation>
        </message>
        <message>
            <source>Wagon %1: %2</source>
            <translation>Вагон %1: %2</translation>
        </message>
        <message>
            <source>Red</source>
            <comment>signal</comment>
            <translation>Червоний</translation>
        </message>
        <message>
            <source>Yellow</source>
            <comment>signal</comment>
            <translation>Жовтий</translation>
        </message>
        <message>
            <source>Yellow-green</source>
            <comment>signal</comment>
            <translation>Жовто-зелений</translation>
        </message>
        <message>
            <source>Green</source>
            <comment>signal</comment>
            <translation>Зелений</translation>
        </message>
        <message>
            <source>Draw back</source>
            <comment>signal</comment>
            <translation>Відтягнути</translation>
        </message>
        <message>
            <source>The signal speeds are out of order: yellow %1, yellow-green %2, green %3 km/h.</source>
            <translation>Швидкості сигналів ідуть не за порядком: жовтий %1, жовто-зелений %2, зелений %3 км/год.</translation>
        </message>
        <message>
            <source>Make yellow the slowest and green the fastest.</source>
            <translation>Жовтий має бути найповільнішим, а зелений — найшвидшим.</translation>
        </message>
        <message>
            <source>A breakup needs from one to three braking positions, but the route has %1.</source>
            <translation>Для розпуску потрібно від однієї до трьох гальмових позицій, а на маршруті їх %1.</translation>
        </message>
        <message>
            <source>Every route of a yard must have as many braking positions as the main one.</source>
            <translation>Кожен маршрут станції повинен мати стільки ж гальмових позицій, як основний.</translation>
        </message>
        <message>
            <source>A breakup needs from 1 to %1 switch positions, but the route has %2.</source>
            <translation>Для розпуску потрібно від 1 до %1 стрілочних позицій, а на маршруті їх %2.</translation>
        </message>
        <message>
            <source>Every route of a yard must have as many switch positions as the main one.</source>
            <translation>Кожен маршрут парку повинен мати стільки ж стрілочних позицій, як основний.</translation>
        </message>
        <message>
            <source>The last braking position must come after the last switch.</source>
            <translation>Остання гальмова позиція має бути за останньою стрілкою.</translation>
        </message>
        <message>
            <source>A braking position has at most %1 retarders.</source>
            <translation>Найбільша кількість уповільнювачів на гальмовій позиції — %1.</translation>
        </message>
        <message>
            <source>The sorting track must go on for at least %1 m past its retarders.</source>
            <translation>Сортувальна колія має тривати щонайменше %1 м за уповільнювачами.</translation>
        </message>
        <message>
            <source>The route over the main hump is missing.</source>
            <translation>Немає маршруту через основну гірку.</translation>
        </message>
        <message>
            <source>Main hump</source>
            <translation>Основна гірка</translation>
        </message>
        <message>
            <source>Low hump</source>
            <translation>Понижена гірка</translation>
        </message>
        <message>
            <source>The retarder %1 lies on a switch or a crossing.</source>
            <translation>Уповільнювач %1 лежить на стрілці або глухому пересіченні.</translation>
        </message>
        <message>
            <source>Put it on a straight or a curve.</source>
            <translation>Розмістіть його на прямій або кривій.</translation>
        </message>
        <message>
            <source>Method 4, coefficient by speed</source>
            <translation>Метод 4, коефіцієнт за швидкістю</translation>
        </message>
        <message>
            <source>Method 4, coefficient %1</source>
            <translation>Метод 4, коефіцієнт %1</translation>
        </message>
        <message>
            <source>Method 4, fitted</source>
            <translation>Метод 4, підібраний</translation>
        </message>
        <message>
            <source>too few trains to tell</source>
            <translation>замало составів</translation>
        </message>
        <message>
            <source>agrees</source>
            <translation>узгоджується</translation>
        </message>
        <message>
            <source>too high</source>
            <translation>завищує</translation>
        </message>
        <message>
            <source>too low</source>
            <translation>занижує</translation>
        </message>
        <message>
            <source>Method 1: diesel power</source>
            <translation>Метод 1: потужність дизеля</translation>
        </message>
        <message>
            <source>Method 2: by notch</source>
            <translation>Метод 2: за позиціями контролера</translation>
        </message>
        <message>
            <source>Method 3: generator work</source>
            <translation>Метод 3: робота генератора</translation>
        </message>
        <message>
            <source>Method 4: tractive work</source>
            <translation>Метод 4: робота тяги</translation>
        </message>
        <message>
            <source>Winter</source>
            <translation>Зима</translation>
        </message>
        <message>
            <source>Summer</source>
            <translation>Літо</translation>
        </message>
        <message>
            <source>from %1 to %2</source>
            <translation>від %1 до %2</translation>
        </message>
        <message>
            <source>at least %1</source>
            <translation>не менше %1</translation>
        </message>
        <message>
            <source>at most %1</source>
            <translation>не більше %1</translation>
        </message>
        <message>
            <source>any value</source>
            <translation>будь-яке значення</translation>
        </message>
        <message>
            <source>The result has no figure “%1”.</source>
            <translation>У результатах немає показника «%1».</translation>
        </message>
        <message>
            <source>%1 % of the figure under “%2”</source>
            <translation>%1 % від показника стратегії «%2»</translation>
        </message>
        <message>
            <source>%1: %2 (goal: %3)</source>
            <translation>%1: %2 (ціль: %3)</translation>
        </message>
        <message>
            <source>%1, that is %2</source>
            <translation>%1, тобто %2</translation>
        </message>
        <message>
            <source>The alternative, “%1”, was played on the same trains.</source>
            <translation>Для порівняння ті самі поїзди відпрацьовано за стратегією «%1».</translation>
        </message>
        <message>
            <source>%1 %2: yours %3, against its %4.</source>
            <translation>%1 %2: у вас %3, у неї %4.</translation>
        </message>
        <message>
            <source>%1 You gained %2 %3 against it, luck included.</source>
            <translation>%1 Порівняно з нею ви виграли %2 %3, з урахуванням везіння.</translation>
        </message>
        <message>
            <source>%1 You lost %2 %3 against it, luck included.</source>
            <translation>%1 Порівняно з нею ви втратили %2 %3, з урахуванням везіння.</translation>
        </message>
        <message>
            <source>A lesson at the retarder desk cannot be held against a policy.</source>
            <translation>Урок за гірковим пультом не можна порівнювати зі стратегією.</translation>
        </message>
        <message>
            <source>Lesson passed.</source>
            <translation>Урок складено.</translation>
        </message>
        <message>
            <source>Lesson not passed. Goals met: %1 of %2.</source>
            <translation>Урок не складено. Досягнуто цілей: %1 з %2.</translation>
        </message>
        <message>
            <source>Choose one of these: %1.</source>
            <translation>Виберіть одне з: %1.</translation>
        </message>
        <message>
            <source>No result can meet the goal “%1”.</source>
            <translation>Ціль «%1» недосяжна за жодного результату.</translation>
        </message>
        <message>
            <source>A goal for the score cannot be relative to a policy.</source>
            <translation>Ціль для оцінки не можна задати відносно стратегії.</translation>
        </message>
        <message>
            <source>Take care: “%1” passes too, in %2 of %3 variants.</source>
            <translation>Увага: стратегія «%1» теж складає урок, у варіантах: %2 з %3.</translation>
        </message>
        <message>
            <source>The autopilot passes every variant.</source>
            <translation>Автопілот складає всі варіанти.</translation>
        </message>
        <message>
            <source>The autopilot fails these variants: %1.</source>
            <translation>Автопілот не складає цих варіантів: %1.</translation>
        </message>
        <message>
            <source>%1. The autopilot gets from %2 to %3.</source>
            <translation>%1. Автопілот отримує від %2 до %3.</translation>
        </message>
        <message>
            <source>There is no variant %1.</source>
            <translation>Варіанта %1 немає.</translation>
        </message>
        <message>
            <source>Give a number from 0 to %1.</source>
            <translation>Задайте число від 0 до %1.</translation>
        </message>
        <message>
            <source>“%1” cannot be done where it is pinned.</source>
            <translation>Крок «%1» не можна виконати там, де його зафіксовано.</translation>
        </message>
        <message>
            <source>Train %1 is pinned, but is not broken up within the plan.</source>
            <translation>Состав %1 зафіксовано, але в межах плану його не розформовано.</translation>
        </message>
        <message>
            <source>Train %1 is pinned to place %2, but goes in place %3: a free locomotive does not wait for a train that is not yet inspected.</source>
            <translation>Состав %1 зафіксовано на місці %2, але він іде на місці %3: вільний локомотив не чекає на ще не оглянутий состав.</translation>
        </message>
        <message>
            <source>Train %1 goes faster than the signal's rules allow.</source>
            <translation>Состав %1 іде швидше, ніж дозволяє гірковий сигнал.</translation>
        </message>
        <message>
            <source>As the plan has it.</source>
            <translation>За планом.</translation>
        </message>
        <message>
            <source>Trains that came more than a day before the start are left out: %1.</source>
            <translation>Пропущено поїзди, що прибули більш ніж за добу до початку: %1.</translation>
        </message>
        <message>
            <source>Trains that come after the plan's end are left out: %1.</source>
            <translation>Пропущено поїзди, що прибувають після кінця плану: %1.</translation>
        </message>
        <message>
            <source>No train of the file is in, or comes within the plan.</source>
            <translation>Жоден поїзд із файлу не стоїть на станції й не прибуває в межах плану.</translation>
        </message>
        <message>
            <source>Check the start: the trains arrive from %1 to %2.</source>
            <translation>Перевірте початок: поїзди прибувають від %1 до %2.</translation>
        </message>
        <message>
            <source>A plan takes at most %1 trains, and this one has %2.</source>
            <translation>Поїздів у плані може бути щонайбільше %1, а тут їх %2.</translation>
        </message>
        <message>
            <source>List only the trains that are not yet broken up, or plan fewer hours.</source>
            <translation>Залиште тільки ще не розформовані поїзди або плануйте на менше годин.</translation>
        </message>
        <message>
            <source>%1 trains are taken as waiting at the start, but there are %2 arrival tracks.</source>
            <translation>Поїздів, що чекають на початку, — %1, а колій прийому — %2.</translation>
        </message>
        <message>
            <source>List only the trains that are not yet broken up.</source>
            <translation>Залиште тільки ще не розформовані поїзди.</translation>
        </message>
        <message numerus="yes">
            <source>The file lists no wagons for %n train(s). They are drawn at random, so the speeds and departures are only a guess.</source>
            <translation>
                <numerusform>У файлі немає списку вагонів %n поїзда. Вагони розіграно випадково, тож швидкості й відправлення лише орієнтовні.</numerusform>
                <numerusform>У файлі немає списку вагонів %n поїздів. Вагони розіграно випадково, тож швидкості й відправлення лише орієнтовні.</numerusform>
                <numerusform>У файлі немає списку вагонів %n поїздів. Вагони розіграно випадково, тож швидкості й відправлення лише орієнтовні.</numerusform>
            </translation>
        </message>
        <message>
            <source>Wagon %1 stands on track %2, and is also in train %3.</source>
            <translation>Вагон %1 стоїть на колії %2 і водночас є в поїзді %3.</translation>
        </message>
        <message>
            <source>If that train is broken up, take it out of the traffic file.</source>
            <translation>Якщо цей поїзд розформовано, вилучіть його з файлу поїздопотоку.</translation>
        </message>
        <message>
            <source>Pinned</source>
            <translation>Фіксація</translation>
        </message>
        <message>
            <source>Why</source>
            <translation>Чому</translation>
        </message>
        <message>
            <source>A speed for each cut</source>
            <translation>Програма швидкостей</translation>
        </message>
        <message>
            <source>This plan only advises. Hirka controls nothing, and the station's own rules come first.</source>
            <translation>Цей план лише дорадчий. Hirka нічим не керує, а правила станції мають перевагу.</translation>
        </message>
        <message numerus="yes">
            <source>The range is that of %n shift(s) that followed the plan with the usual scatter of work and of rolling. Trains are taken to arrive as announced.</source>
            <translation>
                <numerusform>Діапазон отримано за %n зміною, відпрацьованою за планом зі звичайним розкидом тривалості робіт і скочування. Прийнято, що поїзди прибувають, як повідомлено.</numerusform>
                <numerusform>Діапазон отримано за %n змінами, відпрацьованими за планом зі звичайним розкидом тривалості робіт і скочування. Прийнято, що поїзди прибувають, як повідомлено.</numerusform>
                <numerusform>Діапазон отримано за %n змінами, відпрацьованими за планом зі звичайним розкидом тривалості робіт і скочування. Прийнято, що поїзди прибувають, як повідомлено.</numerusform>
            </translation>
        </message>
        <message>
            <source>Break up train %1</source>
            <translation>Розпустити состав %1</translation>
        </message>
        <message>
            <source>Settle track %1</source>
            <translation>Осадити на колії %1</translation>
        </message>
        <message>
            <source>Remove track %1 to departure</source>
            <translation>Переставити в ПВ з колії %1</translation>
        </message>
        <message>
            <source>Pull down track %1</source>
            <translation>Підтягнути на колії %1</translation>
        </message>
        <message>
            <source>Lend track %1</source>
            <translation>Надати колію %1</translation>
        </message>
        <message numerus="yes">
            <source>%n wagon(s)</source>
            <translation>
                <numerusform>%n вагон</numerusform>
                <numerusform>%n вагони</numerusform>
                <numerusform>%n вагонів</numerusform>
            </translation>
        </message>
        <message>
            <source>Trains broken up</source>
            <translation>Розформовано составів</translation>
        </message>
        <message>
            <source>Avoidable cost, %1</source>
            <translation>Зайві витрати, %1</translation>
        </message>
        <message>
            <source>The speed and the hump are yours.</source>
            <translation>Швидкість і гірку задали ви.</translation>
        </message>
        <message>
            <source>You pinned it here.</source>
            <translation>Зафіксовано тут вами.</translation>
        </message>
        <message>
            <source>The release speed %1 m/s is out of range.</source>
            <translation>Швидкість розпуску %1 м/с поза допустимими межами.</translation>
        </message>
        <message>
            <source>At least one sample is needed.</source>
            <translation>Потрібна щонайменше одна спроба.</translation>
        </message>
        <message>
            <source>The route has no rows.</source>
            <translation>У маршруті немає рядків.</translation>
        </message>
        <message>
            <source>The route has more than %1 rows.</source>
            <translation>У маршруті понад %1 рядків.</translation>
        </message>
        <message>
            <source>The track circuit that begins here never ends.</source>
            <translation>Рейкове коло, що тут починається, не має кінця.</translation>
        </message>
        <message>
            <source>Mark its last row with %1.</source>
            <translation>Позначте його останній рядок як %1.</translation>
        </message>
        <message>
            <source>An element cannot be %1 m long.</source>
            <translation>Елемент не може мати довжину %1 м.</translation>
        </message>
        <message>
            <source>Give a length above 0 and up to %1 m.</source>
            <translation>Задайте довжину понад 0 і до %1 м.</translation>
        </message>
        <message>
            <source>The element code %1 is unknown.</source>
            <translation>Невідомий код елемента %1.</translation>
        </message>
        <message>
            <source>Use 0 (straight), 1 (crossing), 6 (switch), 77 (end) or a radius from 100 m.</source>
            <translation>Уживайте 0 (пряма), 1 (глухе пересічення), 6 (стрілка), 77 (кінець) або радіус від 100 м.</translation>
        </message>
        <message>
            <source>Code 77 ends the route, but more rows follow.</source>
            <translation>Код 77 завершує маршрут, але далі ще є рядки.</translation>
        </message>
        <message>
            <source>The crest is marked a second time.</source>
            <translation>Вершину позначено вдруге.</translation>
        </message>
        <message>
            <source>Keep one TH.</source>
            <translation>Залиште одну позначку TH.</translation>
        </message>
        <message>
            <source>The route has no crest.</source>
            <translation>У маршруті немає вершини гірки.</translation>
        </message>
        <message>
            <source>Mark the row that begins at the crest with TH.</source>
            <translation>Позначте як TH рядок, що починається на вершині.</translation>
        </message>
        <message>
            <source>The route is longer than %1 m.</source>
            <translation>Маршрут довший за %1 м.</translation>
        </message>
        <message>
            <source>The route ends at the crest.</source>
            <translation>Маршрут закінчується на вершині.</translation>
        </message>
        <message>
            <source>A vertical curve cannot have a radius of %1 m.</source>
            <translation>Вертикальна крива не може мати радіус %1 м.</translation>
        </message>
        <message>
            <source>After the first gradient, gradients and radii take turns.</source>
            <translation>Після першого ухилу ухили й радіуси чергуються.</translation>
        </message>
        <message>
            <source>A gradient cannot be %1 ‰.</source>
            <translation>Ухил не може дорівнювати %1 ‰.</translation>
        </message>
        <message>
            <source>The route has no gradients.</source>
            <translation>У маршруті немає ухилів.</translation>
        </message>
        <message>
            <source>No radius follows this gradient.</source>
            <translation>Після цього ухилу немає радіуса.</translation>
        </message>
        <message>
            <source>The marker “%1” is unknown or out of place.</source>
            <translation>Позначка «%1» невідома або стоїть не на місці.</translation>
        </message>
        <message>
            <source>The track circuit before it must first end with %1.</source>
            <translation>Спершу попереднє рейкове коло має закінчитися позначкою %1.</translation>
        </message>
        <message>
            <source>After the crest, the next track circuit begins with ES%1 or ER%2.</source>
            <translation>За вершиною наступне рейкове коло починається з ES%1 або ER%2.</translation>
        </message>
        <message>
            <source>This braking position has no retarder.</source>
            <translation>На цій гальмовій позиції немає уповільнювача.</translation>
        </message>
        <message>
            <source>Mark the working length of each with NR and the position's number.</source>
            <translation>Позначте робочу довжину кожного як NR з номером позиції.</translation>
        </message>
        <message>
            <source>There are no weight classes.</source>
            <translation>Не задано вагових категорій.</translation>
        </message>
        <message>
            <source>A wagon cannot weigh %1 t.</source>
            <translation>Вагон не може важити %1 т.</translation>
        </message>
        <message>
            <source>A wagon's basic resistance cannot be %1 N/kN.</source>
            <translation>Основний опір вагона не може дорівнювати %1 Н/кН.</translation>
        </message>
        <message>
            <source>The number of axles is %1.</source>
            <translation>Кількість осей — %1.</translation>
        </message>
        <message>
            <source>A wagon has 4, 6 or 8 axles.</source>
            <translation>Вагон має 4, 6 або 8 осей.</translation>
        </message>
        <message>
            <source>gondola</source>
            <translation>піввагон</translation>
        </message>
        <message>
            <source>covered</source>
            <translation>критий</translation>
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
            <translation>хопер</translation>
        </message>
        <message>
            <source>Very poor runner</source>
            <translation>Дуже поганий бігун</translation>
        </message>
        <message>
            <source>Poor runner</source>
            <translation>Поганий бігун</translation>
        </message>
        <message>
            <source>Good runner</source>
            <translation>Хороший бігун</translation>
        </message>
        <message>
            <source>Very good runner</source>
            <translation>Дуже хороший бігун</translation>
        </message>
        <message>
            <source>Wagon-hours</source>
            <translation>Вагоно-години</translation>
        </message>
        <message>
            <source>Locomotive and crew time</source>
            <translation>Час локомотива та бригади</translation>
        </message>
        <message>
            <source>Mechanical work</source>
            <translation>Механічна робота</translation>
        </message>
        <message>
            <source>Distance run</source>
            <translation>Пробіг</translation>
        </message>
        <message>
            <source>Retarder electricity</source>
            <translation>Електроенергія уповільнювачів</translation>
        </message>
        <message>
            <source>Damage to wagons</source>
            <translation>Пошкодження вагонів</translation>
        </message>
        <message>
            <source>Re-sorting</source>
            <translation>Повторне сортування</translation>
        </message>
        <message>
            <source>Settling and gaps</source>
            <translation>Осаджування та вікна</translation>
        </message>
        <message>
            <source>Removal to departure</source>
            <translation>Перестановка в ПВ</translation>
        </message>
        <message>
            <source>Short trains</source>
            <translation>Неповносоставні поїзди</translation>
        </message>
        <message>
            <source>Work left at the end</source>
            <translation>Залишок роботи</translation>
        </message>
        <message>
            <source>%1–%2 m/s by cut, low hump</source>
            <translation>%1–%2 м/с за відчепами, понижена гірка</translation>
        </message>
        <message>
            <source>%1–%2 m/s by cut, main hump</source>
            <translation>%1–%2 м/с за відчепами, основна гірка</translation>
        </message>
        <message>
            <source>%1 m/s, low hump</source>
            <translation>%1 м/с, понижена гірка</translation>
        </message>
        <message>
            <source>%1 m/s, main hump</source>
            <translation>%1 м/с, основна гірка</translation>
        </message>
        <message>
            <source>Go on</source>
            <translation>Продовжити</translation>
        </message>
        <message>
            <source>Signal for %1 m/s</source>
            <translation>Сигнал на %1 м/с</translation>
        </message>
        <message>
            <source>Back to the speeds of the release</source>
            <translation>Повернутися до вибраних швидкостей</translation>
        </message>
        <message>
            <source>Hump the train on arrival track %1 next</source>
            <translation>Наступним — состав із колії прийому %1</translation>
        </message>
        <message>
            <source>Give track %1 to the destination of track %2</source>
            <translation>Надати колію %1 призначенню колії %2</translation>
        </message>
        <message>
            <source>Call the reserve locomotive</source>
            <translation>Викликати резервний локомотив</translation>
        </message>
        <message>
            <source>Release the reserve locomotive</source>
            <translation>Відпустити резервний локомотив</translation>
        </message>
        <message>
            <source>This yard has no hump signal.</source>
            <translation>На цій станції немає гіркового сигналу.</translation>
        </message>
        <message>
            <source>No train with cuts to release is on the hump at that time.</source>
            <translation>У цей час на гірці немає состава з нерозпущеними відчепами.</translation>
        </message>
        <message>
            <source>“%1” cannot be ordered at that time.</source>
            <translation>Розпорядження «%1» у цей час дати не можна.</translation>
        </message>
        <message>
            <source>The shift is not waiting for a decision.</source>
            <translation>Зміна не чекає на рішення.</translation>
        </message>
        <message>
            <source>“%1” does not answer what the shift asks.</source>
            <translation>«%1» не відповідає на запит зміни.</translation>
        </message>
        <message>
            <source>Choose a release speed and a hump.</source>
            <translation>Виберіть швидкість розпуску та гірку.</translation>
        </message>
        <message>
            <source>Settle a track, remove one to departure, or go on.</source>
            <translation>Осадіть вагони, переставте состав у ПВ або продовжуйте.</translation>
        </message>
        <message>
            <source>The dispatcher's order: %1.</source>
            <translation>Наказ диспетчера: %1.</translation>
        </message>
        <message numerus="yes">
            <source>Train %1 of %n wagon(s) waits outside: no arrival track is free.</source>
            <translation>
                <numerusform>Поїзд %1 (%n вагон) чекає на підході: немає вільної колії прийому.</numerusform>
                <numerusform>Поїзд %1 (%n вагони) чекає на підході: немає вільної колії прийому.</numerusform>
                <numerusform>Поїзд %1 (%n вагонів) чекає на підході: немає вільної колії прийому.</numerusform>
            </translation>
        </message>
        <message numerus="yes">
            <source>Train %1 of %n wagon(s) arrived on arrival track %2.</source>
            <translation>
                <numerusform>Поїзд %1 (%n вагон) прибув на колію прийому %2.</numerusform>
                <numerusform>Поїзд %1 (%n вагони) прибув на колію прийому %2.</numerusform>
                <numerusform>Поїзд %1 (%n вагонів) прибув на колію прийому %2.</numerusform>
            </translation>
        </message>
        <message numerus="yes">
            <source>The hump locomotive re-sorts %n wagon(s), which takes %1 min.</source>
            <translation>
                <numerusform>Гірковий локомотив повторно сортує %n вагон, це триває %1 хв.</numerusform>
                <numerusform>Гірковий локомотив повторно сортує %n вагони, це триває %1 хв.</numerusform>
                <numerusform>Гірковий локомотив повторно сортує %n вагонів, це триває %1 хв.</numerusform>
            </translation>
        </message>
        <message>
            <source>Push up</source>
            <translation>Насув</translation>
        </message>
        <message>
            <source>Train %1 is ready.</source>
            <translation>Состав %1 готовий.</translation>
        </message>
        <message>
            <source>Breakup of train %1 starts: %2.</source>
            <translation>Починається розпуск состава %1: %2.</translation>
        </message>
        <message>
            <source>%1: %2 min.</source>
            <translation>%1: %2 хв.</translation>
        </message>
        <message>
            <source>Train %1 is broken up in %2 min.</source>
            <translation>Состав %1 розформовано за %2 хв.</translation>
        </message>
        <message>
            <source>There is no track %1.</source>
            <translation>Колії %1 немає.</translation>
        </message>
        <message>
            <source>Track %1 is out of use.</source>
            <translation>Колію %1 закрито.</translation>
        </message>
        <message>
            <source>Track %1 has nothing to remove.</source>
            <translation>З колії %1 нічого переставляти.</translation>
        </message>
        <message>
            <source>Track %1 is already to be pulled down.</source>
            <translation>Підтягування на колії %1 уже призначено.</translation>
        </message>
        <message>
            <source>Track %1 will be settled after this train.</source>
            <translation>На колії %1 осадять після цього состава.</translation>
        </message>
        <message>
            <source>Track %1 has nothing to settle.</source>
            <translation>На колії %1 нічого осаджувати.</translation>
        </message>
        <message>
            <source>The hump locomotive is already with the next train.</source>
            <translation>Гірковий локомотив уже біля наступного состава.</translation>
        </message>
        <message>
            <source>This station does not pull down from the far end.</source>
            <translation>На цій станції не підтягують із хвоста парку.</translation>
        </message>
        <message>
            <source>The removal from track %1 will draw up the rest.</source>
            <translation>Під час перестановки з колії %1 решту підтягнуть.</translation>
        </message>
        <message>
            <source>Track %1 already serves this destination.</source>
            <translation>Колію %1 уже надано цьому призначенню.</translation>
        </message>
        <message>
            <source>Track %1 is not empty.</source>
            <translation>Колія %1 не вільна.</translation>
        </message>
        <message>
            <source>Wagons are on their way to track %1.</source>
            <translation>На колію %1 уже прямують вагони.</translation>
        </message>
        <message>
            <source>Track %1 is the last that its destination has.</source>
            <translation>Колія %1 — остання у свого призначення.</translation>
        </message>
        <message>
            <source>No train stands on arrival track %1.</source>
            <translation>На колії прийому %1 немає состава.</translation>
        </message>
        <message>
            <source>Train %1 is on the hump.</source>
            <translation>Состав %1 на гірці.</translation>
        </message>
        <message>
            <source>Train %1 is still being inspected.</source>
            <translation>Состав %1 ще оглядають.</translation>
        </message>
        <message>
            <source>Train %1 is next already.</source>
            <translation>Состав %1 і так наступний.</translation>
        </message>
        <message>
            <source>This station has no reserve locomotive.</source>
            <translation>На цій станції немає резервного локомотива.</translation>
        </message>
        <message>
            <source>The reserve locomotive has been called already.</source>
            <translation>Резервний локомотив уже викликано.</translation>
        </message>
        <message>
            <source>The reserve locomotive is not on call.</source>
            <translation>Резервний локомотив не викликано.</translation>
        </message>
        <message>
            <source>Train %1 is taken out of turn.</source>
            <translation>Состав %1 піде на гірку поза чергою.</translation>
        </message>
        <message>
            <source>The hump locomotive settles track %1, which takes %2 min.</source>
            <translation>Гірковий локомотив осаджує вагони на колії %1, це триває %2 хв.</translation>
        </message>
        <message numerus="yes">
            <source>Track %1 is full, so the station orders %n wagon(s) to departure.</source>
            <translation>
                <numerusform>Колія %1 заповнена, тому станція переставляє в ПВ %n вагон.</numerusform>
                <numerusform>Колія %1 заповнена, тому станція переставляє в ПВ %n вагони.</numerusform>
                <numerusform>Колія %1 заповнена, тому станція переставляє в ПВ %n вагонів.</numerusform>
            </translation>
        </message>
        <message numerus="yes">
            <source>Track %1: %n wagon(s) ordered to departure.</source>
            <translation>
                <numerusform>Колія %1: наказано переставити в ПВ %n вагон.</numerusform>
                <numerusform>Колія %1: наказано переставити в ПВ %n вагони.</numerusform>
                <numerusform>Колія %1: наказано переставити в ПВ %n вагонів.</numerusform>
            </translation>
        </message>
        <message>
            <source>Track %1 gathers one train for: %2.</source>
            <translation>Колія %1 накопичує один состав призначенням: %2.</translation>
        </message>
        <message>
            <source>Track %1 is back with its own destination: %2.</source>
            <translation>Колію %1 повернуто її призначенню: %2.</translation>
        </message>
        <message>
            <source>The reserve locomotive is called, and comes in %1 min.</source>
            <translation>Резервний локомотив викликано, він буде за %1 хв.</translation>
        </message>
        <message>
            <source>The reserve locomotive is at work.</source>
            <translation>Резервний локомотив став до роботи.</translation>
        </message>
        <message>
            <source>The reserve locomotive has left.</source>
            <translation>Резервний локомотив відбув.</translation>
        </message>
        <message>
            <source>The load is %1, but it is the share of its time that a locomotive works, and above 1 the queue grows without end.</source>
            <translation>Завантаження дорівнює %1, але це частка часу роботи локомотива, і понад 1 черга зростає необмежено.</translation>
        </message>
        <message>
            <source>Give a load above 0 and up to 1.</source>
            <translation>Задайте завантаження понад 0 і до 1.</translation>
        </message>
        <message>
            <source>The time to finish and move a train is %1 h.</source>
            <translation>Час закінчення формування й перестановки состава — %1 год.</translation>
        </message>
        <message>
            <source>Give a time above 0.</source>
            <translation>Задайте час понад 0.</translation>
        </message>
        <message>
            <source>Breaks of %1 h do not fit in a day with time left to work.</source>
            <translation>Перерви тривалістю %1 год не залишають у добі часу на роботу.</translation>
        </message>
        <message>
            <source>Give breaks from 0 to under 24 h.</source>
            <translation>Задайте перерви від 0 і менше 24 год.</translation>
        </message>
        <message>
            <source>Break</source>
            <translation>Перерва</translation>
        </message>
        <message>
            <source>A formation locomotive pulls down track %1, which takes %2 min.</source>
            <translation>Локомотив формування підтягує вагони на колії %1, це триває %2 хв.</translation>
        </message>
        <message>
            <source>Train from track %1</source>
            <translation>Состав із колії %1</translation>
        </message>
        <message>
            <source>Waiting for a path</source>
            <translation>Очікування нитки</translation>
        </message>
        <message numerus="yes">
            <source>A train of %n wagon(s) from track %1 departed.</source>
            <translation>
                <numerusform>Відправлено поїзд із %n вагона з колії %1.</numerusform>
                <numerusform>Відправлено поїзд із %n вагонів з колії %1.</numerusform>
                <numerusform>Відправлено поїзд із %n вагонів з колії %1.</numerusform>
            </translation>
        </message>
        <message numerus="yes">
            <source>A train of %n wagon(s) departed: %1.</source>
            <translation>
                <numerusform>Відправлено поїзд із %n вагона: %1.</numerusform>
                <numerusform>Відправлено поїзд із %n вагонів: %1.</numerusform>
                <numerusform>Відправлено поїзд із %n вагонів: %1.</numerusform>
            </translation>
        </message>
        <message>
            <source>%1 is not a list of shares.</source>
            <translation>%1 не є списком часток.</translation>
        </message>
        <message>
            <source>Give numbers that are not negative, at least one of them above 0.</source>
            <translation>Задайте невід’ємні числа, хоча б одне — понад 0.</translation>
        </message>
        <message>
            <source>These bands give trains of up to %1 wagons.</source>
            <translation>Ці діапазони дають состави до %1 вагонів.</translation>
        </message>
        <message>
            <source>Keep trains within %1 wagons.</source>
            <translation>Обмежте состави до %1 вагонів.</translation>
        </message>
        <message>
            <source>Train %1: %2</source>
            <translation>Поїзд %1: %2</translation>
        </message>
        <message>
            <source>A destination needs a name and at least one track.</source>
            <translation>Призначенню потрібні назва та хоча б одна колія.</translation>
        </message>
        <message>
            <source>Track %1 is already given to “%2”.</source>
            <translation>Колію %1 уже надано призначенню «%2».</translation>
        </message>
        <message>
            <source>Give each track to one destination.</source>
            <translation>Надайте кожну колію одному призначенню.</translation>
        </message>
        <message>
            <source>The currency needs a short name.</source>
            <translation>Валюті потрібна коротка назва.</translation>
        </message>
        <message>
            <source>Give one such as UAH or EUR.</source>
            <translation>Задайте, наприклад, UAH або EUR.</translation>
        </message>
        <message>
            <source>The table has no speeds.</source>
            <translation>У таблиці немає швидкостей.</translation>
        </message>
        <message>
            <source>Give a speed for each number of ready trains, from one up.</source>
            <translation>Задайте швидкість для кожної кількості готових составів, починаючи з одного.</translation>
        </message>
        <message>
            <source>The goal for %1 has no bound.</source>
            <translation>Ціль для %1 не має межі.</translation>
        </message>
        <message>
            <source>Give at_most or at_least.</source>
            <translation>Задайте at_most або at_least.</translation>
        </message>
        <message>
            <source>The shift has no length and no recorded trains.</source>
            <translation>Зміна не має ні тривалості, ні записаних поїздів.</translation>
        </message>
        <message>
            <source>Give its hours, or a traffic file.</source>
            <translation>Задайте її тривалість або файл поїздопотоку.</translation>
        </message>
        <message>
            <source>Length of the shift, h</source>
            <translation>Тривалість зміни, год</translation>
        </message>
        <message>
            <source>Trains arrived</source>
            <translation>Прибуло поїздів</translation>
        </message>
        <message>
            <source>Wagons arrived</source>
            <translation>Прибуло вагонів</translation>
        </message>
        <message>
            <source>Wagons in the park at the start</source>
            <translation>Вагонів у парку на початку</translation>
        </message>
        <message>
            <source>Wagons arrived or there at the start</source>
            <translation>Вагонів прибуло або було на початку</translation>
        </message>
        <message>
            <source>Wagons departed</source>
            <translation>Відправлено вагонів</translation>
        </message>
        <message>
            <source>Wagons in the yard</source>
            <translation>Вагонів на станції</translation>
        </message>
        <message>
            <source>Mean dwell, h</source>
            <translation>Середній простій вагона, год</translation>
        </message>
        <message>
            <source>Dwell in the arrival park, h</source>
            <translation>Простій у парку прийому, год</translation>
        </message>
        <message>
            <source>Dwell in the sorting park, h</source>
            <translation>Простій у сортувальному парку, год</translation>
        </message>
        <message>
            <source>Dwell in the departure park, h</source>
            <translation>Простій у парку відправлення, год</translation>
        </message>
        <message>
            <source>Hump interval, min</source>
            <translation>Гірковий інтервал, хв</translation>
        </message>
        <message>
            <source>Mean release speed, m/s</source>
            <translation>Середня швидкість розпуску, м/с</translation>
        </message>
        <message>
            <source>Wagons re-sorted</source>
            <translation>Повторно відсортовано вагонів</translation>
        </message>
        <message>
            <source>Settlings</source>
            <translation>Осаджування</translation>
        </message>
        <message>
            <source>Pull-downs</source>
            <translation>Підтягування</translation>
        </message>
        <message>
            <source>Removals to departure</source>
            <translation>Перестановки в ПВ</translation>
        </message>
        <message>
            <source>Removals forced by a full track</source>
            <translation>Вимушені перестановки з повної колії</translation>
        </message>
        <message>
            <source>Reserve locomotive, h</source>
            <translation>Резервний локомотив, год</translation>
        </message>
        <message>
            <source>Load of the formation locomotives</source>
            <translation>Завантаження локомотивів формування</translation>
        </message>
        <message>
            <source>Formation queue by the formula, trains</source>
            <translation>Черга на формування за формулою, составів</translation>
        </message>
        <message>
            <source>Avoidable cost</source>
            <translation>Зайві витрати</translation>
        </message>
        <message>
            <source>Total cost</source>
            <translation>Загальні витрати</translation>
        </message>
        <message>
            <source>Track %1 is %2 m long, and cannot hold %3 wagons, which take %4 m.</source>
            <translation>Колія %1 завдовжки %2 м не вмістить %3 ваг., що займають %4 м.</translation>
        </message>
        <message>
            <source>Check the count, or the track's length at the station.</source>
            <translation>Перевірте кількість вагонів або довжину колії в описі станції.</translation>
        </message>
        <message>
            <source>Track %1 is listed twice.</source>
            <translation>Колію %1 наведено двічі.</translation>
        </message>
        <message>
            <source>Wagon %1 stands in two places.</source>
            <translation>Вагон %1 стоїть у двох місцях.</translation>
        </message>
        <message>
            <source>“%1” is not a range of station codes.</source>
            <translation>«%1» не є діапазоном кодів станцій.</translation>
        </message>
        <message>
            <source>Give two codes of four to six digits, the lower first: 4500-4599.</source>
            <translation>Задайте два коди з чотирьох–шести цифр, спершу менший: 4500-4599.</translation>
        </message>
        <message>
            <source>The codes %1 of “%2” overlap the codes %3 of “%4”.</source>
            <translation>Коди %1 призначення «%2» перетинаються з кодами %3 призначення «%4».</translation>
        </message>
        <message>
            <source>Part them, or let one lie wholly inside the other.</source>
            <translation>Розмежуйте їх, або нехай один діапазон повністю лежить в іншому.</translation>
        </message>
        <message>
            <source>The weather is back to what it was.</source>
            <translation>Погода стала такою, як була.</translation>
        </message>
        <message>
            <source>The weather has changed: %1 °C, wind %2 m/s at %3°.</source>
            <translation>Погода змінилася: %1 °C, вітер %2 м/с під кутом %3°.</translation>
        </message>
        <message>
            <source>Braking position %1 on the way to track %2 is back in use.</source>
            <translation>Гальмова позиція %1 на маршруті до колії %2 знову працює.</translation>
        </message>
        <message>
            <source>Braking position %1 on the way to track %2 has its full force again.</source>
            <translation>Гальмова позиція %1 на маршруті до колії %2 знову має повну силу.</translation>
        </message>
        <message>
            <source>Track %1 is back in use.</source>
            <translation>Колію %1 знову відкрито.</translation>
        </message>
        <message numerus="yes">
            <source>Arrivals bunch up: %n extra train(s).</source>
            <translation>
                <numerusform>Згущене прибуття: %n додатковий поїзд.</numerusform>
                <numerusform>Згущене прибуття: %n додаткові поїзди.</numerusform>
                <numerusform>Згущене прибуття: %n додаткових поїздів.</numerusform>
            </translation>
        </message>
        <message>
            <source>Poltava</source>
            <translation>Полтава</translation>
        </message>
        <message>
            <source>Sumy</source>
            <translation>Суми</translation>
        </message>
        <message>
            <source>Lviv</source>
            <translation>Львів</translation>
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
            <translation>Рівне</translation>
        </message>
        <message>
            <source>Izmail</source>
            <translation>Ізмаїл</translation>
        </message>
        <message>
            <source>Kharkiv</source>
            <translation>Харків</translation>
        </message>
        <message>
            <source>Mykolaiv</source>
            <translation>Миколаїв</translation>
        </message>
        <message>
            <source>Lutsk</source>
            <translation>Луцьк</translation>
        </message>
        <message>
            <source>Cherkasy</source>
            <translation>Черкаси</translation>
        </message>
        <message>
            <source>Kyiv</source>
            <translation>Київ</translation>
        </message>
        <message>
            <source>Kovel</source>
            <translation>Ковель</translation>
        </message>
        <message>
            <source>Odesa</source>
            <translation>Одеса</translation>
        </message>
        <message>
            <source>Ternopil</source>
            <translation>Тернопіль</translation>
        </message>
        <message>
            <source>Nikopol</source>
            <translation>Нікополь</translation>
        </message>
        <message>
            <source>Uman</source>
            <translation>Умань</translation>
        </message>
        <message>
            <source>Znamianka</source>
            <translation>Знам’янка</translation>
        </message>
        <message>
            <source>Lozova</source>
            <translation>Лозова</translation>
        </message>
        <message>
            <source>Konotop</source>
            <translation>Конотоп</translation>
        </message>
        <message>
            <source>Fastiv</source>
            <translation>Фастів</translation>
        </message>
        <message>
            <source>Stryi</source>
            <translation>Стрий</translation>
        </message>
        <message>
            <source>Sarny</source>
            <translation>Сарни</translation>
        </message>
        <message>
            <source>Destination %1</source>
            <translation>Призначення %1</translation>
        </message>
        <message>
            <source>No. %1</source>
            <comment>a track</comment>
            <translation>№ %1</translation>
        </message>
        <message>
            <source>track %1</source>
            <translation>колія %1</translation>
        </message>
        <message>
            <source>Track %1 cannot be %2 m long.</source>
            <translation>Колія %1 не може мати довжину %2 м.</translation>
        </message>
        <message>
            <source>Secure the train</source>
            <translation>Закріплення состава</translation>
        </message>
        <message>
            <source>Send arrival message</source>
            <translation>Повідомлення про прибуття</translation>
        </message>
        <message>
            <source>Forward documents</source>
            <translation>Пересилання документів</translation>
        </message>
        <message>
            <source>Uncouple road locomotive</source>
            <translation>Відчеплення поїзного локомотива</translation>
        </message>
        <message>
            <source>Draft consist message</source>
            <translation>Підготовка натурного листа</translation>
        </message>
        <message>
            <source>Protect the train</source>
            <translation>Огородження состава</translation>
        </message>
        <message>
            <source>Check documents</source>
            <translation>Перевірка документів</translation>
        </message>
        <message>
            <source>Inspect</source>
            <translation>Огляд</translation>
        </message>
        <message>
            <source>Issue consist message</source>
            <translation>Видача натурного листа</translation>
        </message>
        <message>
            <source>Remove protection</source>
            <translation>Зняття огородження</translation>
        </message>
        <message>
            <source>Make the sorting list</source>
            <translation>Складання сортувального листка</translation>
        </message>
        <message>
            <source>Hump locomotive runs in</source>
            <translation>Заїзд гіркового локомотива</translation>
        </message>
        <message>
            <source>Release the securing</source>
            <translation>Зняття закріплення</translation>
        </message>
        <message>
            <source>Push and break up</source>
            <translation>Насув і розпуск</translation>
        </message>
        <message>
            <source>Signaller</source>
            <translation>Сигналіст</translation>
        </message>
        <message>
            <source>Office operator</source>
            <translation>Оператор СТЦ</translation>
        </message>
        <message>
            <source>Computer</source>
            <translation>ЕОМ</translation>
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
            <translation>Гірковий локомотив</translation>
        </message>
        <message>
            <source>Train crew</source>
            <translation>Локомотивна бригада</translation>
        </message>
        <message>
            <source>Save as picture…</source>
            <translation>Зберегти як рисунок…</translation>
        </message>
        <message>
            <source>Save the data…</source>
            <translation>Зберегти дані…</translation>
        </message>
        <message>
            <source>Copy the picture</source>
            <translation>Копіювати рисунок</translation>
        </message>
        <message>
            <source>Zoom in (+, drag, or Ctrl and the wheel)</source>
            <translation>Збільшити (+, перетягування або Ctrl і коліщатко)</translation>
        </message>
        <message>
            <source>Show everything (0)</source>
            <translation>Показати все (0)</translation>
        </message>
        <message>
            <source>Export the chart</source>
            <translation>Експортувати графік</translation>
        </message>
        <message>
            <source>Series</source>
            <translation>Ряд</translation>
        </message>
        <message>
            <source>Upper bound</source>
            <translation>Верхня межа</translation>
        </message>
        <message>
            <source>Export</source>
            <translation>Експорт</translation>
        </message>
        <message>
            <source>The printer does not answer.</source>
            <translation>Принтер не відповідає.</translation>
        </message>
        <message>
            <source>Choose another, or save a PDF.</source>
            <translation>Виберіть інший або збережіть PDF.</translation>
        </message>
        <message>
            <source>Save report</source>
            <translation>Зберегти звіт</translation>
        </message>
        <message>
            <source>The published figure</source>
            <translation>Опубліковане значення</translation>
        </message>
        <message>
            <source>Export the table</source>
            <translation>Експортувати таблицю</translation>
        </message>
        <message>
            <source>Only the first rows are shown; the export has all.</source>
            <translation>Показано лише перші рядки; експорт містить усі.</translation>
        </message>
        <message>
            <source>Export…</source>
            <translation>Експорт…</translation>
        </message>
        <message>
            <source>The study was cancelled.</source>
            <translation>Дослідження скасовано.</translation>
        </message>
        <message>
            <source>Saved as %1.</source>
            <translation>Збережено як %1.</translation>
        </message>
        <message numerus="yes">
            <source>…and %n more</source>
            <translation>
                <numerusform>…і ще %n</numerusform>
                <numerusform>…і ще %n</numerusform>
                <numerusform>…і ще %n</numerusform>
            </translation>
        </message>
        <message>
            <source>Close</source>
            <translation>Закрити</translation>
        </message>
        <message>
            <source>Your station could not be opened, so the working yard stands in for it.</source>
            <translation>Вашу станцію не вдалося відкрити, тож замість неї взято діючу.</translation>
        </message>
        <message>
            <source>no wind</source>
            <translation>без вітру</translation>
        </message>
        <message>
            <source>head wind %1 m/s</source>
            <translation>зустрічний вітер %1 м/с</translation>
        </message>
        <message>
            <source>tail wind %1 m/s</source>
            <translation>попутний вітер %1 м/с</translation>
        </message>
        <message>
            <source>side wind %1 m/s</source>
            <translation>бічний вітер %1 м/с</translation>
        </message>
        <message>
            <source>%1 km/h</source>
            <translation>%1 км/год</translation>
        </message>
        <message>
            <source>%1 min</source>
            <translation>%1 хв</translation>
        </message>
        <message>
            <source>%1 min %2 s</source>
            <translation>%1 хв %2 с</translation>
        </message>
        <message>
            <source>%1 h %2 min</source>
            <translation>%1 год %2 хв</translation>
        </message>
        <message>
            <source>%1 t</source>
            <translation>%1 т</translation>
        </message>
        <message>
            <source>Type numbers from %1 to %2, with spaces between them.</source>
            <translation>Введіть через пробіл числа від %1 до %2.</translation>
        </message>
        <message>
            <source>“%1” cannot be used here.</source>
            <translation>«%1» тут не підходить.</translation>
        </message>
        <message>
            <source>How fast the train is pushed over the crest. A faster breakup frees the hump sooner, but leaves less time between cuts.</source>
            <translation>Як швидко состав насувають на вершину гірки. Швидший розпуск раніше звільняє гірку, але скорочує інтервали між відчепами.</translation>
        </message>
        <message>
            <source>Work in progress</source>
            <translation>Виконується</translation>
        </message>
        <message>
            <source>Cancel</source>
            <translation>Скасувати</translation>
        </message>
        <message>
            <source>The working yard</source>
            <translation>Діюча станція</translation>
        </message>
        <message>
            <source>The published yard</source>
            <translation>Опублікована станція</translation>
        </message>
        <message>
            <source>The scenario gives the yard, the weather and the rates. Open your own to change them.</source>
            <translation>Станцію, погоду та ставки задає сценарій. Щоб змінити їх, відкрийте власний.</translation>
        </message>
        <message>
            <source>The working yard has a signal, uncouplers and control by instruments. The published one is the thesis's ideal, with none of them.</source>
            <translation>Діюча станція має гірковий сигнал, розчіплювачів і керування за приладами. Опублікована — ідеалізована станція з дисертації, без усього цього.</translation>
        </message>
        <message>
            <source>Open a scenario</source>
            <translation>Відкрити сценарій</translation>
        </message>
        <message>
            <source>Scenarios (*.toml)</source>
            <translation>Сценарії (*.toml)</translation>
        </message>
        <message>
            <source>The scenario's trains come from %1. Warnings: %2.</source>
            <translation>Поїзди сценарію взято з %1. Попереджень: %2.</translation>
        </message>
        <message>
            <source>The calculation failed: %1</source>
            <translation>Помилка розрахунку: %1</translation>
        </message>
        <message>
            <source>0° is a head wind, 90° a side wind and 180° a tail wind.</source>
            <translation>0° — зустрічний вітер, 90° — бічний, 180° — попутний.</translation>
        </message>
        <message>
            <source>Extra resistance to rolling past the second braking position.</source>
            <translation>Додатковий опір руху за другою гальмовою позицією.</translation>
        </message>
        <message>
            <source>Compare with</source>
            <translation>Порівняти з</translation>
        </message>
        <message>
            <source>Branch %1</source>
            <translation>Гілка %1</translation>
        </message>
        <message>
            <source>The original</source>
            <translation>Оригінал</translation>
        </message>
        <message>
            <source>The other</source>
            <translation>Інша</translation>
        </message>
        <message>
            <source>They part at %1: “%2” here, “%3” there.</source>
            <translation>Розходяться о %1: тут «%2», там «%3».</translation>
        </message>
        <message>
            <source>The decisions are the same.</source>
            <translation>Рішення однакові.</translation>
        </message>
        <message>
            <source>One of the two is unfinished, so their totals cannot be compared.</source>
            <translation>Одну з двох змін не завершено, тож підсумки порівняти не можна.</translation>
        </message>
        <message>
            <source>This shift cost %1 more.</source>
            <translation>Ця зміна дорожча на %1.</translation>
        </message>
        <message>
            <source>This shift cost %1 less.</source>
            <translation>Ця зміна дешевша на %1.</translation>
        </message>
        <message>
            <source>Difference</source>
            <translation>Різниця</translation>
        </message>
        <message>
            <source>Figures</source>
            <translation>Показники</translation>
        </message>
        <message>
            <source>Queue</source>
            <translation>Черга</translation>
        </message>
        <message>
            <source>Timeline of decisions</source>
            <translation>Хронологія рішень</translation>
        </message>
        <message>
            <source>Loss, %1</source>
            <translation>Втрати, %1</translation>
        </message>
        <message>
            <source>Sum, %1</source>
            <translation>Сума, %1</translation>
        </message>
        <message>
            <source>The advisor has not weighed these decisions yet.</source>
            <translation>Порадник іще не оцінив цих рішень.</translation>
        </message>
        <message>
            <source>Sum so far</source>
            <translation>З початку зміни</translation>
        </message>
        <message>
            <source>Other orders</source>
            <translation>Інші розпорядження</translation>
        </message>
        <message>
            <source>Trains present</source>
            <translation>Составів у черзі</translation>
        </message>
        <message>
            <source>Expected loss</source>
            <translation>Очікувані втрати</translation>
        </message>
        <message>
            <source>Advisor's cost</source>
            <translation>Витрати порадника</translation>
        </message>
        <message>
            <source>Mean wait</source>
            <translation>Середнє очікування</translation>
        </message>
        <message>
            <source>Cuts released faster than the signal allows. No saving makes up for one.</source>
            <translation>Відчепи, розпущені швидше, ніж дозволяє сигнал. Жодна економія цього не виправдовує.</translation>
        </message>
        <message>
            <source>The sum over all decisions. It leaves luck out, so it need not equal the difference in cost.</source>
            <translation>Сума за всіма рішеннями. Вона не враховує везіння, тому може не дорівнювати різниці витрат.</translation>
        </message>
        <message>
            <source>The advisor plays the same trains, and knows only what you knew.</source>
            <translation>Порадник відпрацьовує ті самі состави й знає лише те, що знали ви.</translation>
        </message>
        <message>
            <source>How long a train stood before its breakup with no work being done on it.</source>
            <translation>Скільки состав простояв до розпуску, коли з ним не виконували жодних операцій.</translation>
        </message>
        <message>
            <source>for each train</source>
            <translation>на кожен поїзд</translation>
        </message>
        <message>
            <source>in this shift</source>
            <translation>за цю зміну</translation>
        </message>
        <message numerus="yes">
            <source>%n unsafe decision(s)</source>
            <translation>
                <numerusform>%n небезпечне рішення</numerusform>
                <numerusform>%n небезпечні рішення</numerusform>
                <numerusform>%n небезпечних рішень</numerusform>
            </translation>
        </message>
        <message>
            <source>no unsafe decision</source>
            <translation>небезпечних рішень немає</translation>
        </message>
        <message>
            <source>on the earlier scale</source>
            <translation>за старою шкалою</translation>
        </message>
        <message>
            <source>capped by a violation</source>
            <translation>обмежено порушенням</translation>
        </message>
        <message>
            <source>capped by undue risk</source>
            <translation>обмежено завеликим ризиком</translation>
        </message>
        <message>
            <source>out of 100</source>
            <translation>зі 100</translation>
        </message>
        <message>
            <source>once the shift is finished</source>
            <translation>після завершення зміни</translation>
        </message>
        <message>
            <source>of %1 at stake</source>
            <translation>із можливих %1</translation>
        </message>
        <message numerus="yes">
            <source>%n decision(s)</source>
            <translation>
                <numerusform>%n рішення</numerusform>
                <numerusform>%n рішення</numerusform>
                <numerusform>%n рішень</numerusform>
            </translation>
        </message>
        <message>
            <source>%1 avoidable</source>
            <translation>зайвих %1</translation>
        </message>
        <message numerus="yes">
            <source>%n train(s)</source>
            <translation>
                <numerusform>%n поїзд</numerusform>
                <numerusform>%n поїзди</numerusform>
                <numerusform>%n поїздів</numerusform>
            </translation>
        </message>
        <message>
            <source>as first scored</source>
            <translation>за першою оцінкою</translation>
        </message>
        <message>
            <source>on the same traffic</source>
            <translation>на тому самому потоці</translation>
        </message>
        <message>
            <source>Debrief</source>
            <translation>Розбір</translation>
        </message>
        <message>
            <source>Writing the report…</source>
            <translation>Записування звіту…</translation>
        </message>
        <message>
            <source>Rewinding…</source>
            <translation>Повернення…</translation>
        </message>
        <message>
            <source>Ask the advisor</source>
            <translation>Спитати порадника</translation>
        </message>
        <message>
            <source>Save report…</source>
            <translation>Зберегти звіт…</translation>
        </message>
        <message>
            <source>shift-%1</source>
            <translation>зміна-%1</translation>
        </message>
        <message>
            <source>Cost and queue</source>
            <translation>Витрати й черга</translation>
        </message>
        <message>
            <source>Replay</source>
            <translation>Відтворення</translation>
        </message>
        <message>
            <source>Branches</source>
            <translation>Гілки</translation>
        </message>
        <message>
            <source>Graph of work done</source>
            <translation>Графік виконаної роботи</translation>
        </message>
        <message>
            <source>Plus and minus zoom. Ctrl+Left and Ctrl+Right follow a train.</source>
            <translation>Плюс і мінус змінюють масштаб. Ctrl зі стрілками вліво та вправо виділяє состав.</translation>
        </message>
        <message>
            <source>Each train has its colour. Click a bar to follow its train.</source>
            <translation>Кожен поїзд має свій колір. Клацніть смугу, щоб простежити за поїздом.</translation>
        </message>
        <message>
            <source>Zoom in</source>
            <translation>Збільшити</translation>
        </message>
        <message>
            <source>Show everything</source>
            <translation>Показати все</translation>
        </message>
        <message>
            <source>No other branch</source>
            <translation>Інших гілок немає</translation>
        </message>
        <message>
            <source>Pick a decision, press “Rewind to here” and choose otherwise. The two branches are then compared here.</source>
            <translation>Виберіть рішення, натисніть «Повернутися сюди» й вирішіть інакше. Тут з’явиться порівняння двох гілок.</translation>
        </message>
        <message>
            <source>An exam cannot be rewound.</source>
            <translation>На іспиті повертатися назад не можна.</translation>
        </message>
        <message>
            <source>Reading the history…</source>
            <translation>Читання історії…</translation>
        </message>
        <message>
            <source>The advisor is weighing the decisions…</source>
            <translation>Порадник оцінює рішення…</translation>
        </message>
        <message numerus="yes">
            <source>You can go on in a new branch, with the %n decision(s) that still fit.</source>
            <translation>
                <numerusform>Можна продовжити в новій гілці з %n рішенням, що досі підходить.</numerusform>
                <numerusform>Можна продовжити в новій гілці з %n рішеннями, що досі підходять.</numerusform>
                <numerusform>Можна продовжити в новій гілці з %n рішеннями, що досі підходять.</numerusform>
            </translation>
        </message>
        <message>
            <source>Rewind to here</source>
            <translation>Повернутися сюди</translation>
        </message>
        <message>
            <source>Go on in a branch</source>
            <translation>Продовжити в гілці</translation>
        </message>
        <message>
            <source>Another history file is open now. Open this shift's file again to rewind it.</source>
            <translation>Зараз відкрито інший файл історії. Щоб повернутися назад у цій зміні, знову відкрийте її файл.</translation>
        </message>
        <message>
            <source>Saved as %1</source>
            <translation>Збережено як %1</translation>
        </message>
        <message>
            <source>%1, train %2</source>
            <translation>%1, поїзд %2</translation>
        </message>
        <message>
            <source>Chosen: %1. The advisor agrees.</source>
            <translation>Вибрано: %1. Порадник згоден.</translation>
        </message>
        <message>
            <source>Chosen: %1. Advised: %2.</source>
            <translation>Вибрано: %1. Порада: %2.</translation>
        </message>
        <message>
            <source>The same</source>
            <translation>Те саме</translation>
        </message>
        <message>
            <source>No decision was clearly dearer than the advisor's.</source>
            <translation>Жодне рішення не було явно дорожчим за вибір порадника.</translation>
        </message>
        <message>
            <source>No other decision was clearly dearer than the advisor's.</source>
            <translation>Жодне інше рішення не було явно дорожчим за вибір порадника.</translation>
        </message>
        <message>
            <source>Trains that were inspected and waiting for the hump at that moment.</source>
            <translation>Оглянуті состави, що на той час чекали на розпуск.</translation>
        </message>
        <message>
            <source>What the decision was likely to cost beyond the advisor's choice, by what was known at that moment. Luck is left out.</source>
            <translation>Наскільки рішення мало бути дорожчим за вибір порадника з огляду на відоме в ту мить. Везіння не враховано.</translation>
        </message>
        <message>
            <source>What mattered most</source>
            <translation>Що важило найбільше</translation>
        </message>
        <message>
            <source>Watch the breakup</source>
            <translation>Переглянути розпуск</translation>
        </message>
        <message numerus="yes">
            <source>The table marks %n more.</source>
            <translation>
                <numerusform>У таблиці позначено ще %n.</numerusform>
                <numerusform>У таблиці позначено ще %n.</numerusform>
                <numerusform>У таблиці позначено ще %n.</numerusform>
            </translation>
        </message>
        <message>
            <source>Money</source>
            <translation>Гроші</translation>
        </message>
        <message>
            <source>The advisor stays silent until the exam is over.</source>
            <translation>Порадник мовчить до кінця іспиту.</translation>
        </message>
        <message>
            <source>Show this decision</source>
            <translation>Показати це рішення</translation>
        </message>
        <message>
            <source>Decision %1</source>
            <translation>Рішення %1</translation>
        </message>
        <message>
            <source>Play on from just before this decision, as a new branch. This shift is kept.</source>
            <translation>Продовжити в новій гілці з миті перед цим рішенням. Ця зміна збережеться.</translation>
        </message>
        <message>
            <source>Incident</source>
            <translation>Інцидент</translation>
        </message>
        <message>
            <source>There is no breakup to show.</source>
            <translation>Немає розпуску для показу.</translation>
        </message>
        <message>
            <source>none</source>
            <translation>немає</translation>
        </message>
        <message>
            <source>Choose one to see it</source>
            <translation>Виберіть, щоб переглянути</translation>
        </message>
        <message>
            <source>Score: %1 out of 100. The shift cost %2, and the advisor's on the same traffic %3.</source>
            <translation>Оцінка: %1 зі 100. Витрати за зміну — %2, у порадника на тому самому потоці — %3.</translation>
        </message>
        <message>
            <source>Train %1</source>
            <translation>Поїзд %1</translation>
        </message>
        <message>
            <source>Busy</source>
            <translation>Зайнятість</translation>
        </message>
        <message>
            <source>Conditions and limits</source>
            <translation>Умови й обмеження</translation>
        </message>
        <message>
            <source>Restore the defaults</source>
            <translation>Відновити типові</translation>
        </message>
        <message>
            <source>Conditions</source>
            <translation>Умови</translation>
        </message>
        <message>
            <source>At this speed a wagon must still reach the design point.</source>
            <translation>За цієї швидкості вагон іще має докотитися до розрахункової точки.</translation>
        </message>
        <message>
            <source>Top release speed</source>
            <translation>Найбільша швидкість розпуску</translation>
        </message>
        <message>
            <source>At this speed the runners must still separate.</source>
            <translation>За цієї швидкості бігуни ще мають розділитися.</translation>
        </message>
        <message>
            <source>Limits</source>
            <translation>Обмеження</translation>
        </message>
        <message>
            <source>“%1” is not a number.</source>
            <translation>«%1» не є числом.</translation>
        </message>
        <message>
            <source>Move the crest there</source>
            <translation>Перенести вершину</translation>
        </message>
        <message>
            <source>Use as the low hump</source>
            <translation>Узяти за понижену гірку</translation>
        </message>
        <message>
            <source>Place of the crest</source>
            <translation>Положення вершини</translation>
        </message>
        <message>
            <source>The steepest first element, %1 ‰, needs the crest %2 before the first switch. Further back, wagons would fall too far before the retarders; nearer, there is no room for the straight grade.</source>
            <translation>Для найкрутішого першого елемента, %1 ‰, вершина має бути за %2 до першої стрілки. Якщо далі, перепад до уповільнювачів буде завеликий; якщо ближче, не вміститься пряма ділянка.</translation>
        </message>
        <message>
            <source>Second gradient</source>
            <translation>Другий ухил</translation>
        </message>
        <message>
            <source>The low hump is %1 high, %2 less than the main one. Its first element is cut to the least length, which moves the crest %3 toward the first switch.</source>
            <translation>Висота пониженої гірки — %1, на %2 менше за основну. Її перший елемент скорочено до найменшої довжини, тому вершина зміщується на %3 до першої стрілки.</translation>
        </message>
        <message>
            <source>Own hump</source>
            <translation>Власна гірка</translation>
        </message>
        <message>
            <source>The low hump was derived anew from this one.</source>
            <translation>Понижену гірку наново побудовано з цієї.</translation>
        </message>
        <message>
            <source>The low hump did not fit this one and was removed. Derive a new one under Two crests.</source>
            <translation>Понижена гірка не відповідала цій, і її вилучено. Побудуйте нову на вкладці «Дві вершини».</translation>
        </message>
        <message>
            <source>%1, track %2</source>
            <translation>%1, колія %2</translation>
        </message>
        <message>
            <source>Editor</source>
            <translation>Редактор</translation>
        </message>
        <message>
            <source>Optimiser</source>
            <translation>Оптимізатор</translation>
        </message>
        <message>
            <source>Two crests</source>
            <translation>Дві вершини</translation>
        </message>
        <message>
            <source>Design</source>
            <translation>Проєктування</translation>
        </message>
        <message>
            <source>Route</source>
            <translation>Маршрут</translation>
        </message>
        <message>
            <source>Conditions and limits: the weather, speeds and norms that the hump is designed for.</source>
            <translation>Умови й обмеження: погода, швидкості та норми, на які проєктують гірку.</translation>
        </message>
        <message>
            <source>The route that is being edited: the way from a crest to a sorting track.</source>
            <translation>Маршрут, який ви редагуєте: шлях від вершини гірки до сортувальної колії.</translation>
        </message>
        <message>
            <source>The latest changes under Hump design cannot be kept for next time. Save the route “%1” as a file?</source>
            <translation>Останні зміни на вкладці «Проєктування гірки» неможливо залишити до наступного разу. Зберегти маршрут «%1» у файл?</translation>
        </message>
        <message>
            <source>Redo</source>
            <translation>Повторити</translation>
        </message>
        <message>
            <source>Undo</source>
            <translation>Скасувати дію</translation>
        </message>
        <message>
            <source>Make a scenario with this yard</source>
            <translation>Створити сценарій із цією станцією</translation>
        </message>
        <message>
            <source>Make this the station's hump</source>
            <translation>Зробити гіркою станції</translation>
        </message>
        <message>
            <source>Try in the lab</source>
            <translation>У лабораторію</translation>
        </message>
        <message>
            <source>Use in a shift</source>
            <translation>Узяти на зміну</translation>
        </message>
        <message>
            <source>Row %1 of the plan: %2</source>
            <translation>Рядок плану %1: %2</translation>
        </message>
        <message>
            <source>Very poor runner, then very good</source>
            <translation>Дуже поганий бігун, за ним дуже хороший</translation>
        </message>
        <message>
            <source>The speed section must pull a very poor runner away from a very good one behind it, so that the first switch can be thrown between them at %1 m/s. The lowest section that does so is %2 ‰, with an interval of %3 s.</source>
            <translation>Швидкісна ділянка має відірвати дуже поганого бігуна від дуже хорошого позаду, щоб за %1 м/с між ними можна було перевести першу стрілку. Найменший достатній ухил — %2 ‰, інтервал — %3 с.</translation>
        </message>
        <message>
            <source>%1 Separation alone would allow less, but the wagons would then stop short.</source>
            <translation>%1 Для самого розділення вистачило б і меншого, але тоді вагони не докочувалися б.</translation>
        </message>
        <message>
            <source>First gradient, ‰</source>
            <translation>Перший ухил, ‰</translation>
        </message>
        <message>
            <source>Time to throw the switch</source>
            <translation>Час переведення стрілки</translation>
        </message>
        <message>
            <source>Just reaching</source>
            <translation>Межа докочування</translation>
        </message>
        <message>
            <source>Present profile</source>
            <translation>Наявний профіль</translation>
        </message>
        <message>
            <source>In this weather no line can be fitted: too few profiles bring the wagons exactly to the design point.</source>
            <translation>За такої погоди пряму побудувати не можна: замало профілів доводять вагони точно до розрахункової точки.</translation>
        </message>
        <message>
            <source>Profiles of many shapes were raised until the wagons just reached the design point. They lie on the line H = %1 + %2·μ (R² = %3). A hollow profile needs more height, since speed gained early is lost to the air, switches and curves.</source>
            <translation>Профілі різної форми піднімали, доки вагони не докотилися саме до розрахункової точки. Вони лежать на прямій H = %1 + %2·μ (R² = %3). Увігнутий профіль потребує більшої висоти, бо рано набрана швидкість втрачається на опір повітря, стрілок і кривих.</translation>
        </message>
        <message>
            <source>Allowed profiles</source>
            <translation>Допустимі профілі</translation>
        </message>
        <message>
            <source>Least concave</source>
            <translation>Найменш увігнуті</translation>
        </message>
        <message>
            <source>Below that speed section three gradients are free: braking position 1, the intermediate element and braking position 2. Each dot keeps their least values and never gets steeper. Only those above the line bring the wagons in.</source>
            <translation>Нижче швидкісної ділянки вільні три ухили: гальмової позиції 1, проміжного елемента та гальмової позиції 2. У кожній точці вони не менші за допустимі й не зростають. Вагони докочуються лише для точок над прямою.</translation>
        </message>
        <message>
            <source>Crossing point</source>
            <translation>Точка перетину</translation>
        </message>
        <message>
            <source>The lowest allowed hump that is not below the line has a height of %1 m and a concavity of %2. The nearest dot has the gradients %3 ‰.</source>
            <translation>Найнижча допустима гірка, що не лежить під прямою, має висоту %1 м і увігнутість %2. Ухили найближчої точки: %3 ‰.</translation>
        </message>
        <message>
            <source>Designed profile</source>
            <translation>Проєктний профіль</translation>
        </message>
        <message>
            <source>Lowest so far</source>
            <translation>Найнижчий зі знайдених</translation>
        </message>
        <message>
            <source>The line is only a fit. A direct search now moves each gradient in ever smaller steps, and rolls the wagons over every profile it tries. It ends at %1 m; formula 8 gave %2 m.</source>
            <translation>Пряма — лише наближення. Далі прямий пошук змінює кожен ухил дедалі меншими кроками й скочує вагони кожним пробним профілем. Його результат — %1 м; формула 8 дала %2 м.</translation>
        </message>
        <message>
            <source>Profiles tried</source>
            <translation>Перевірено профілів</translation>
        </message>
        <message>
            <source>Line of reach</source>
            <translation>Лінія докочування</translation>
        </message>
        <message>
            <source>Direct search</source>
            <translation>Прямий пошук</translation>
        </message>
        <message>
            <source>Result</source>
            <translation>Результат</translation>
        </message>
        <message>
            <source>The intermediate element and braking position 2 can be one element. Formula 8 gives it the height that the known elements leave over, divided by its length. The gradients from the crest are then %1 ‰.</source>
            <translation>Проміжний елемент і гальмова позиція 2 можуть бути одним елементом. За формулою 8 його ухил — це висота, що залишається після відомих елементів, поділена на його довжину. Тоді ухили від вершини такі: %1 ‰.</translation>
        </message>
        <message>
            <source>The least height is %1 m, with the gradients %2 ‰.</source>
            <translation>Найменша висота — %1 м, ухили: %2 ‰.</translation>
        </message>
        <message>
            <source>Distance from the crest, m</source>
            <translation>Відстань від вершини, м</translation>
        </message>
        <message>
            <source>Height</source>
            <translation>Висота</translation>
        </message>
        <message>
            <source>The two humps no longer share their throat. Derive the low one anew under Two crests.</source>
            <translation>Гірки більше не мають спільної горловини. Побудуйте понижену наново на вкладці «Дві вершини».</translation>
        </message>
        <message>
            <source>Drag a point; with Shift the height stays. Double-click to add one.</source>
            <translation>Тягніть точку; із Shift висота не змінюється. Подвійне клацання додає нову.</translation>
        </message>
        <message>
            <source>Open a route file, or the yard of a scenario</source>
            <translation>Відкрити файл маршруту або гірку зі сценарію</translation>
        </message>
        <message>
            <source>Routes and scenarios (*.hump *.toml)</source>
            <translation>Маршрути та сценарії (*.hump *.toml)</translation>
        </message>
        <message>
            <source>All files (*)</source>
            <translation>Усі файли (*)</translation>
        </message>
        <message>
            <source>Save as a route file</source>
            <translation>Зберегти як файл маршруту</translation>
        </message>
        <message>
            <source>Export the drawing</source>
            <translation>Експортувати креслення</translation>
        </message>
        <message>
            <source>Reset</source>
            <translation>Скинути</translation>
        </message>
        <message>
            <source>Start again from the station's own hump. Undo brings the design back.</source>
            <translation>Почати знову з власної гірки станції. «Скасувати дію» поверне проєкт.</translation>
        </message>
        <message>
            <source>Intervals</source>
            <translation>Інтервали</translation>
        </message>
        <message>
            <source>Yard</source>
            <translation>Парк</translation>
        </message>
        <message>
            <source>Table</source>
            <translation>Таблиця</translation>
        </message>
        <message>
            <source>Tables</source>
            <translation>Таблиці</translation>
        </message>
        <message>
            <source>The drop from the crest to the design point, which lies 50 m into the sorting track.</source>
            <translation>Перепад від вершини до розрахункової точки, що лежить за 50 м від початку сортувальної колії.</translation>
        </message>
        <message>
            <source>0 for one even slope, and nearer to 1 the more hollow the profile is.</source>
            <translation>0 для рівномірного ухилу; що увігнутіший профіль, то ближче до 1.</translation>
        </message>
        <message>
            <source>Broken from %1 to %2.</source>
            <translation>Порушено від %1 до %2.</translation>
        </message>
        <message>
            <source>all kept</source>
            <translation>усе дотримано</translation>
        </message>
        <message numerus="yes">
            <source>%n rule(s) broken</source>
            <translation>
                <numerusform>порушено %n правило</numerusform>
                <numerusform>порушено %n правила</numerusform>
                <numerusform>порушено %n правил</numerusform>
            </translation>
        </message>
        <message>
            <source>%1: height %2, concavity %3. Runners released at %4; %5</source>
            <translation>%1: висота %2, увігнутість %3. Розпуск бігунів: %4; %5</translation>
        </message>
        <message>
            <source>Route files (*.hump);;All files (*)</source>
            <translation>Файли маршрутів (*.hump);;Усі файли (*)</translation>
        </message>
        <message>
            <source>A share of real wagons</source>
            <translation>Частка реальних вагонів</translation>
        </message>
        <message>
            <source>Take into the editor</source>
            <translation>У редактор</translation>
        </message>
        <message>
            <source>A light wagon that rolls badly. If it reaches the design point, so will nearly all.</source>
            <translation>Легкий вагон із поганим ходом. Якщо він докочується до розрахункової точки, докотяться майже всі.</translation>
        </message>
        <message>
            <source>Single wagons of the types, weights and resistances that the traffic brings.</source>
            <translation>Одиночні вагони тих типів, мас та опорів, що є в поїздопотоці.</translation>
        </message>
        <message>
            <source>What must arrive</source>
            <translation>Що має докотитися</translation>
        </message>
        <message>
            <source>Steps 1 to 5 follow the method of Bobrovskyi and Kolesnyk.</source>
            <translation>Кроки 1–5 відповідають методу Бобровського та Колесника.</translation>
        </message>
        <message>
            <source>No design</source>
            <translation>Проєкту немає</translation>
        </message>
        <message>
            <source>Change the conditions or the plan to get a design.</source>
            <translation>Щоб отримати проєкт, змініть умови або план.</translation>
        </message>
        <message>
            <source>For each train</source>
            <translation>На кожен состав</translation>
        </message>
        <message>
            <source>Between a very poor runner and a very good one behind it, at the top release speed.</source>
            <translation>Між дуже поганим бігуном і дуже хорошим за ним, за найбільшої швидкості розпуску.</translation>
        </message>
        <message numerus="yes">
            <source>The mean of %n train(s) under automatic control.</source>
            <translation>
                <numerusform>Середнє за %n составом з автоматичним керуванням.</numerusform>
                <numerusform>Середнє за %n составами з автоматичним керуванням.</numerusform>
                <numerusform>Середнє за %n составами з автоматичним керуванням.</numerusform>
            </translation>
        </message>
        <message>
            <source>Drawing of the profile</source>
            <translation>Креслення профілю</translation>
        </message>
        <message>
            <source>Page Up and Page Down choose a break, the arrows move it, Delete removes it.</source>
            <translation>Page Up і Page Down вибирають перелом, клавіші зі стрілками рухають його, Delete вилучає.</translation>
        </message>
        <message>
            <source>Each element of the profile: its gradient in ‰ over its length in metres.</source>
            <translation>Елементи профілю: зверху ухил у ‰, знизу довжина в метрах.</translation>
        </message>
        <message>
            <source>The plan. A numbered box is a switch, BP is a braking position, and a thick line is a curve.</source>
            <translation>План. Прямокутник із номером — стрілка, ГП — гальмова позиція, товста лінія — крива.</translation>
        </message>
        <message>
            <source>Design point, %1 m</source>
            <translation>Розрахункова точка, %1 м</translation>
        </message>
        <message>
            <source>BP %1</source>
            <translation>ГП %1</translation>
        </message>
        <message>
            <source>Straight</source>
            <translation>Пряма</translation>
        </message>
        <message>
            <source>Curve</source>
            <translation>Крива</translation>
        </message>
        <message>
            <source>Switch</source>
            <translation>Стрілка</translation>
        </message>
        <message>
            <source>Crossing</source>
            <translation>Пересічення</translation>
        </message>
        <message>
            <source>Element</source>
            <translation>Елемент</translation>
        </message>
        <message>
            <source>Radius, m</source>
            <translation>Радіус, м</translation>
        </message>
        <message>
            <source>Distances count from the crest.</source>
            <translation>Відстані відлічують від вершини гірки.</translation>
        </message>
        <message>
            <source>Above zero it falls, below zero it climbs.</source>
            <translation>Додатний — спуск, від’ємний — підйом.</translation>
        </message>
        <message>
            <source>Of the vertical curve that leads into the element.</source>
            <translation>Радіус вертикальної кривої перед елементом.</translation>
        </message>
        <message>
            <source>Of its first point, above the design point.</source>
            <translation>Висота його початку над розрахунковою точкою.</translation>
        </message>
        <message>
            <source>Split the element in two</source>
            <translation>Розділити елемент надвоє</translation>
        </message>
        <message>
            <source>Join the element to the one before</source>
            <translation>Об’єднати елемент із попереднім</translation>
        </message>
        <message>
            <source>Marker</source>
            <translation>Позначка</translation>
        </message>
        <message>
            <source>TH is the crest. ES1 and GS1 are the first and last rows of the track circuit of switch 1, ER1 and GR1 those of braking position 1, and NR1 is one of its retarders. WS1 and FW are the start and end of the sorting track.</source>
            <translation>TH — вершина гірки. ES1 і GS1 — перший та останній рядки рейкового кола стрілки 1, ER1 і GR1 — гальмової позиції 1, NR1 — один із її уповільнювачів. WS1 і FW — початок і кінець сортувальної колії.</translation>
        </message>
        <message>
            <source>Insert a row below</source>
            <translation>Вставити рядок нижче</translation>
        </message>
        <message>
            <source>Remove the row</source>
            <translation>Вилучити рядок</translation>
        </message>
        <message>
            <source>A curve needs a radius of at least %1 m.</source>
            <translation>Радіус кривої має бути щонайменше %1 м.</translation>
        </message>
        <message>
            <source>Very poor runner first, s</source>
            <translation>Першим дуже поганий, с</translation>
        </message>
        <message>
            <source>Very good runner first, s</source>
            <translation>Першим дуже хороший, с</translation>
        </message>
        <message>
            <source>The time between two unbraked runners at the top release speed. Past the first switch, a short interval is one that the retarders must widen.</source>
            <translation>Час між двома бігунами без гальмування за найбільшої швидкості розпуску. За першою стрілкою короткий інтервал мають збільшити уповільнювачі.</translation>
        </message>
        <message>
            <source>stops before it</source>
            <translation>зупиняється раніше</translation>
        </message>
        <message>
            <source>needs braking: %1</source>
            <translation>треба гальмувати: %1</translation>
        </message>
        <message>
            <source>Sorting tracks</source>
            <translation>Сортувальні колії</translation>
        </message>
        <message>
            <source>Bundles</source>
            <translation>Пучки</translation>
        </message>
        <message>
            <source>Track length, m</source>
            <translation>Довжина колії, м</translation>
        </message>
        <message>
            <source>Retarder</source>
            <translation>Уповільнювач</translation>
        </message>
        <message>
            <source>Power, m</source>
            <translation>Потужність, м</translation>
        </message>
        <message>
            <source>Entry, m/s</source>
            <translation>Вхід, м/с</translation>
        </message>
        <message>
            <source>Air, m³</source>
            <translation>Повітря, м³</translation>
        </message>
        <message>
            <source>The number of tracks in each bundle, in order. A bundle shares braking position 2.</source>
            <translation>Кількість колій у кожному пучку, по порядку. Пучок має спільну гальмову позицію 2.</translation>
        </message>
        <message>
            <source>A track's own route starts as a copy of the common one. Choose it in the list of routes to edit it.</source>
            <translation>Власний маршрут колії спочатку є копією спільного. Щоб редагувати, виберіть його у списку маршрутів.</translation>
        </message>
        <message>
            <source>The type of retarder at each braking position.</source>
            <translation>Тип уповільнювача на кожній гальмовій позиції.</translation>
        </message>
        <message>
            <source>The energy height that one retarder takes from a cut.</source>
            <translation>Енергетична висота, яку погашає один уповільнювач.</translation>
        </message>
        <message>
            <source>The highest speed at which a cut may enter it.</source>
            <translation>Найбільша допустима швидкість входу відчепа.</translation>
        </message>
        <message>
            <source>The volume of its air cylinders.</source>
            <translation>Об’єм його пневматичних циліндрів.</translation>
        </message>
        <message>
            <source>Tracks and their switches are changed on the Station screen.</source>
            <translation>Колії та їхні стрілки змінюють на екрані «Станція».</translation>
        </message>
        <message>
            <source>Remove its own route</source>
            <translation>Вилучити власний маршрут</translation>
        </message>
        <message>
            <source>Give it its own route</source>
            <translation>Надати власний маршрут</translation>
        </message>
        <message>
            <source>assumed examples: type over them</source>
            <translation>умовні приклади: замініть своїми</translation>
        </message>
        <message>
            <source>The share of these incidents that the action prevents.</source>
            <translation>Частка цих інцидентів, якій захід запобігає.</translation>
        </message>
        <message>
            <source>Type this or the share avoided; the other follows.</source>
            <translation>Введіть це число або частку відвернених; інше буде обчислено.</translation>
        </message>
        <message>
            <source>Add an action</source>
            <translation>Додати захід</translation>
        </message>
        <message>
            <source>Remove the action</source>
            <translation>Вилучити захід</translation>
        </message>
        <message>
            <source>Add the examples again</source>
            <translation>Знову додати приклади</translation>
        </message>
        <message>
            <source>New action</source>
            <translation>Новий захід</translation>
        </message>
        <message>
            <source>Stop</source>
            <translation>Зупинити</translation>
        </message>
        <message>
            <source>Time factor</source>
            <translation>Темп часу</translation>
        </message>
        <message>
            <source>Reaction time</source>
            <translation>Час реакції</translation>
        </message>
        <message>
            <source>Your incidents</source>
            <translation>Ваші інциденти</translation>
        </message>
        <message>
            <source>Ends the run without keeping it.</source>
            <translation>Завершує вправу без збереження.</translation>
        </message>
        <message>
            <source>Slows or speeds the clock. Time passes quickly by itself while no cut is near.</source>
            <translation>Уповільнює або прискорює годинник. Поки відчепів поблизу немає, час сам іде швидко.</translation>
        </message>
        <message>
            <source>From 0 to 100. A cut earns most within 0.1 m/s of its recommended exit speed, and nothing if it has an incident.</source>
            <translation>Від 0 до 100. Найбільше балів дає відчеп із відхиленням до 0,1 м/с від рекомендованої швидкості виходу; відчеп з інцидентом — жодного.</translation>
        </message>
        <message>
            <source>The mean difference between the exit speed and the recommended one.</source>
            <translation>Середня різниця між фактичною та рекомендованою швидкістю виходу.</translation>
        </message>
        <message>
            <source>How late, on average, the retarders closed on a cut that needed braking.</source>
            <translation>Середнє запізнення ввімкнення уповільнювачів для відчепа, що потребував гальмування.</translation>
        </message>
        <message>
            <source>Cuts with an incident that automatic control would have avoided.</source>
            <translation>Відчепи з інцидентом, якого автоматичне керування уникло б.</translation>
        </message>
        <message>
            <source>Resume</source>
            <translation>Продовжити</translation>
        </message>
        <message>
            <source>Pause</source>
            <translation>Пауза</translation>
        </message>
        <message>
            <source>Cut %1, position %2: on target</source>
            <translation>Відчеп %1, ГП %2: точно</translation>
        </message>
        <message>
            <source>Cut %1, position %2: %3 m/s too fast</source>
            <translation>Відчеп %1, ГП %2: зашвидко на %3 м/с</translation>
        </message>
        <message>
            <source>Cut %1, position %2: %3 m/s too slow</source>
            <translation>Відчеп %1, ГП %2: заповільно на %3 м/с</translation>
        </message>
        <message>
            <source>%1 Automatic control fares no better.</source>
            <translation>%1 Автоматичне керування впоралося б не краще.</translation>
        </message>
        <message>
            <source>How each cut leaves your retarders will show here.</source>
            <translation>Тут буде видно, як кожен відчеп виходить із ваших уповільнювачів.</translation>
        </message>
        <message>
            <source>Retarder desk</source>
            <translation>Гірковий пульт</translation>
        </message>
        <message>
            <source>The exam was stopped, and counts as an attempt. Starting again makes another.</source>
            <translation>Іспит зупинено, і його зараховано як спробу. Новий початок буде наступною спробою.</translation>
        </message>
        <message>
            <source>The run is kept in the history.</source>
            <translation>Вправу збережено в історії.</translation>
        </message>
        <message>
            <source>Paused</source>
            <translation>Пауза</translation>
        </message>
        <message>
            <source>Skipping to the next cut…</source>
            <translation>Перехід до наступного відчепа…</translation>
        </message>
        <message>
            <source>The last cuts are rolling out…</source>
            <translation>Докочуються останні відчепи…</translation>
        </message>
        <message>
            <source>A demonstration is not kept in the history.</source>
            <translation>Демонстрація в історії не зберігається.</translation>
        </message>
        <message>
            <source>Exit speed against the recommended one</source>
            <translation>Відхилення швидкості виходу від рекомендованої</translation>
        </message>
        <message>
            <source>Error, m/s</source>
            <translation>Похибка, м/с</translation>
        </message>
        <message>
            <source>No cut needed braking.</source>
            <translation>Жоден відчеп не потребував гальмування.</translation>
        </message>
        <message>
            <source>Position %1</source>
            <translation>Позиція %1</translation>
        </message>
        <message>
            <source>Play again</source>
            <translation>Ще раз</translation>
        </message>
        <message>
            <source>New run</source>
            <translation>Нова вправа</translation>
        </message>
        <message>
            <source>The demonstration scored %1 out of 100.</source>
            <translation>Оцінка демонстрації — %1 зі 100.</translation>
        </message>
        <message>
            <source>You scored %1 out of 100.</source>
            <translation>Ваша оцінка — %1 зі 100.</translation>
        </message>
        <message>
            <source>Now try it yourself, in Practice.</source>
            <translation>Тепер спробуйте самі в режимі «Тренування».</translation>
        </message>
        <message>
            <source>Desk</source>
            <translation>Пульт</translation>
        </message>
        <message>
            <source>Retarder plan</source>
            <translation>План гальмування</translation>
        </message>
        <message>
            <source>Risk</source>
            <translation>Ризик</translation>
        </message>
        <message>
            <source>brake</source>
            <translation>гальмувати</translation>
        </message>
        <message>
            <source>Space</source>
            <comment>the key</comment>
            <translation>Пробіл</translation>
        </message>
        <message>
            <source>release</source>
            <translation>відпустити</translation>
        </message>
        <message>
            <source>position</source>
            <translation>позиція</translation>
        </message>
        <message>
            <source>cut in hand</source>
            <translation>вибір відчепа</translation>
        </message>
        <message>
            <source>pause</source>
            <translation>пауза</translation>
        </message>
        <message>
            <source>any position</source>
            <translation>будь-яка позиція</translation>
        </message>
        <message>
            <source>Set up a run</source>
            <translation>Налаштування вправи</translation>
        </message>
        <message>
            <source>All three</source>
            <translation>Усі три</translation>
        </message>
        <message>
            <source>Braking position</source>
            <translation>Гальмова позиція</translation>
        </message>
        <message>
            <source>Start</source>
            <comment>a button</comment>
            <translation>Почати</translation>
        </message>
        <message>
            <source>The last position sets the speed of coupling, and those before it keep the cuts apart on the switches. Those that you do not work stay automatic.</source>
            <translation>Остання позиція задає швидкість співударяння, а попередні розділяють відчепи на стрілках. Ті, якими ви не керуєте, працюють автоматично.</translation>
        </message>
        <message>
            <source>Practice gives advice. In a demonstration the desk works itself. An exam runs in real time, with no advice.</source>
            <translation>У тренуванні є поради. У демонстрації пульт працює сам. Іспит іде в реальному часі й без порад.</translation>
        </message>
        <message>
            <source>Both</source>
            <comment>braking positions</comment>
            <translation>Обидві</translation>
        </message>
        <message>
            <source>Leave the lesson</source>
            <translation>Вийти з уроку</translation>
        </message>
        <message>
            <source>How to work the desk</source>
            <translation>Як працювати за пультом</translation>
        </message>
        <message>
            <source>Let each cut out of your retarders at its recommended speed. Choose a stage before the cut arrives, and release a little early: the retarders take a moment to close and to open.</source>
            <translation>Випускайте кожен відчеп з уповільнювачів із рекомендованою швидкістю. Вибирайте ступінь до підходу відчепа й відпускайте трохи раніше: уповільнювачі спрацьовують не миттєво.</translation>
        </message>
        <message>
            <source>A stage too high for a light wagon squeezes its wheels out. That is an incident.</source>
            <translation>Зависокий для легкого вагона ступінь вичавлює його колеса. Це інцидент.</translation>
        </message>
        <message>
            <source>Goals</source>
            <translation>Цілі</translation>
        </message>
        <message>
            <source>Cut %1</source>
            <translation>Відчеп %1</translation>
        </message>
        <message>
            <source>How hard this retarder presses, from 1 to 4. At 0 it stays open.</source>
            <translation>Сила натискання цього уповільнювача, від 1 до 4. За 0 він не гальмує.</translation>
        </message>
        <message>
            <source>How long this retarder brakes, from the entry of the first axle.</source>
            <translation>Скільки гальмує цей уповільнювач від входу першої осі.</translation>
        </message>
        <message>
            <source>Each retarder separately</source>
            <translation>Кожен уповільнювач окремо</translation>
        </message>
        <message>
            <source>Export the plan…</source>
            <translation>Експорт плану…</translation>
        </message>
        <message>
            <source>Incidents under the plan</source>
            <translation>Інциденти за планом</translation>
        </message>
        <message>
            <source>Smallest interval</source>
            <translation>Найменший інтервал</translation>
        </message>
        <message>
            <source>Incidents under random w0</source>
            <translation>Інциденти за випадкового w0</translation>
        </message>
        <message>
            <source>Highest safe release speed</source>
            <translation>Найбільша безпечна швидкість</translation>
        </message>
        <message>
            <source>The least time between two cuts on a switch that parts them.</source>
            <translation>Найменший час між двома відчепами на розділовій стрілці.</translation>
        </message>
        <message>
            <source>w0 is a wagon's basic resistance, which nobody knows before it rolls. A plan of fixed times cannot answer a wagon that rolls better than expected; automatic control can.</source>
            <translation>w0 — основний опір вагона, невідомий до скочування. План з постійним часом гальмування не врахує вагона, що котиться краще за очікуване, а автоматичне керування врахує.</translation>
        </message>
        <message>
            <source>The highest speed at which automatic control breaks this train up with no incident, misroute, violation or missed uncoupling.</source>
            <translation>Найбільша швидкість, за якої автоматика розпускає цей состав без інцидентів, нерозділень, порушень і пропущених розчеплень.</translation>
        </message>
        <message>
            <source>Planning…</source>
            <translation>Планування…</translation>
        </message>
        <message>
            <source>The search was cancelled. Change a setting to plan again.</source>
            <translation>Пошук скасовано. Щоб спланувати знову, змініть будь-який параметр.</translation>
        </message>
        <message>
            <source>What to plan</source>
            <translation>Що планувати</translation>
        </message>
        <message>
            <source>The quick search plans a whole train. The others prove that no plan is better, but may refuse more than a few cuts.</source>
            <translation>Швидкий пошук планує весь состав. Інші методи доводять, що кращого плану немає, але можуть упоратися лише з кількома відчепами.</translation>
        </message>
        <message>
            <source>All positions</source>
            <translation>Усі позиції</translation>
        </message>
        <message>
            <source>no plan has fewer</source>
            <translation>менше неможливо</translation>
        </message>
        <message>
            <source>the fewest that were found</source>
            <translation>найменше зі знайденого</translation>
        </message>
        <message>
            <source>on the switches</source>
            <translation>на стрілках</translation>
        </message>
        <message>
            <source>%1 under automatic control</source>
            <translation>%1 за автоматичного керування</translation>
        </message>
        <message>
            <source>None is safe</source>
            <translation>Безпечної немає</translation>
        </message>
        <message>
            <source>under automatic control</source>
            <translation>за автоматичного керування</translation>
        </message>
        <message>
            <source>each retarder's time counts from the first axle's entry</source>
            <translation>час кожного уповільнювача — від входу першої осі</translation>
        </message>
        <message>
            <source>Stage</source>
            <translation>Ступінь</translation>
        </message>
        <message>
            <source>Speed</source>
            <comment>over a narrow column</comment>
            <translation>Швидк.</translation>
        </message>
        <message>
            <source>Exit</source>
            <comment>the speed of leaving</comment>
            <translation>Вихід</translation>
        </message>
        <message>
            <source>Next cuts</source>
            <translation>Наступні відчепи</translation>
        </message>
        <message>
            <source>Click a cut, or press Up or Down, to take it in hand.</source>
            <translation>Щоб узяти відчеп на керування, клацніть його або натисніть клавішу вгору чи вниз.</translation>
        </message>
        <message>
            <source>The highest stage that its lightest axle allows.</source>
            <translation>Найвищий ступінь, допустимий для його найлегшої осі.</translation>
        </message>
        <message>
            <source>Its speed now, m/s.</source>
            <translation>Поточна швидкість, м/с.</translation>
        </message>
        <message>
            <source>The recommended exit speed, m/s.</source>
            <translation>Рекомендована швидкість виходу, м/с.</translation>
        </message>
        <message>
            <source>Every cut has passed.</source>
            <translation>Усі відчепи пройшли.</translation>
        </message>
        <message>
            <source>the cut arrives in %1</source>
            <translation>відчеп підійде за %1</translation>
        </message>
        <message>
            <source>the cut is in the retarders</source>
            <translation>відчеп на уповільнювачах</translation>
        </message>
        <message>
            <source>Stage %1</source>
            <translation>Ступінь %1</translation>
        </message>
        <message>
            <source>Released</source>
            <comment>the retarders are open</comment>
            <translation>Відпущено</translation>
        </message>
        <message>
            <source>Too high for this cut!</source>
            <translation>Ступінь зависокий!</translation>
        </message>
        <message>
            <source>Wait for the locomotive</source>
            <translation>Зачекайте на локомотив</translation>
        </message>
        <message>
            <source>Wait for the cut ahead</source>
            <translation>Пропустіть попередній відчеп</translation>
        </message>
        <message>
            <source>Release now!</source>
            <translation>Відпускайте!</translation>
        </message>
        <message>
            <source>Let it roll</source>
            <translation>Не гальмуйте</translation>
        </message>
        <message>
            <source>Keep braking</source>
            <translation>Гальмуйте далі</translation>
        </message>
        <message>
            <source>Brake at stage %1</source>
            <translation>Гальмуйте ступенем %1</translation>
        </message>
        <message>
            <source>Counts</source>
            <translation>Дані</translation>
        </message>
        <message>
            <source>After the marked actions</source>
            <translation>Після позначених заходів</translation>
        </message>
        <message>
            <source>Hirka marks the cheapest actions, at most one from each table, that meet the allowed risk.</source>
            <translation>Hirka позначає найдешевші заходи, не більше одного з кожної таблиці, які забезпечують допустимий ризик.</translation>
        </message>
        <message>
            <source>Typed in</source>
            <translation>Введені вручну</translation>
        </message>
        <message>
            <source>What was observed</source>
            <translation>Дані спостережень</translation>
        </message>
        <message>
            <source>A cut is a group of wagons that roll together.</source>
            <translation>Відчеп — група вагонів, що скочуються разом.</translation>
        </message>
        <message>
            <source>Cuts with an incident that automatic control has too.</source>
            <translation>Відчепи з інцидентом, який стається й за автоматичного керування.</translation>
        </message>
        <message>
            <source>Cost of an incident, UAH</source>
            <translation>Збиток від інциденту, грн</translation>
        </message>
        <message>
            <source>Allowed risk, UAH a cut</source>
            <translation>Допустимий ризик, грн на відчеп</translation>
        </message>
        <message>
            <source>The most that the station is ready to lose on incidents, for each cut.</source>
            <translation>Найбільші втрати від інцидентів на один відчеп, які станція вважає прийнятними.</translation>
        </message>
        <message>
            <source>Runs without a name</source>
            <translation>Вправи без імені</translation>
        </message>
        <message>
            <source>Runs of %1</source>
            <translation>Вправи: %1</translation>
        </message>
        <message>
            <source>Type your station's counts over this example, or choose a trainee who has worked the desk.</source>
            <translation>Замініть цей приклад даними своєї станції або виберіть слухача, який працював за пультом.</translation>
        </message>
        <message numerus="yes">
            <source>Means of %n run(s): exit-speed error %1 m/s, reaction time %2 s, score %3.</source>
            <translation>
                <numerusform>Середнє за %n вправою: похибка швидкості виходу %1 м/с, час реакції %2 с, оцінка %3.</numerusform>
                <numerusform>Середнє за %n вправами: похибка швидкості виходу %1 м/с, час реакції %2 с, оцінка %3.</numerusform>
                <numerusform>Середнє за %n вправами: похибка швидкості виходу %1 м/с, час реакції %2 с, оцінка %3.</numerusform>
            </translation>
        </message>
        <message>
            <source>Try again</source>
            <translation>Повторити спробу</translation>
        </message>
        <message>
            <source>The run could not be kept.</source>
            <translation>Не вдалося зберегти вправу.</translation>
        </message>
        <message numerus="yes">
            <source>The history does not yet hold %n run(s) at the desk.</source>
            <translation>
                <numerusform>В історії ще не збережено %n вправу за пультом.</numerusform>
                <numerusform>В історії ще не збережено %n вправи за пультом.</numerusform>
                <numerusform>В історії ще не збережено %n вправ за пультом.</numerusform>
            </translation>
        </message>
        <message>
            <source>Discard</source>
            <translation>Не зберігати</translation>
        </message>
        <message>
            <source>Speed of the cut</source>
            <translation>Швидкість відчепа</translation>
        </message>
        <message>
            <source>The bar is the cut's speed, and the band its recommended exit speed. The arrow shows the exit speed if you release now: release when it reaches the band.</source>
            <translation>Смуга — швидкість відчепа, зона — рекомендована швидкість виходу. Покажчик дає швидкість виходу, якщо відпустити зараз: відпускайте, коли він дійде до зони.</translation>
        </message>
        <message>
            <source>Recommended</source>
            <translation>Рекомендовано</translation>
        </message>
        <message>
            <source>If released</source>
            <translation>Якщо відпустити</translation>
        </message>
        <message>
            <source>Release</source>
            <comment>open the retarders</comment>
            <translation>Відпустити</translation>
        </message>
        <message>
            <source>Opens the retarders. Keys: %1, or 0 or Space on the chosen position.</source>
            <translation>Відпускає уповільнювачі. Клавіші: %1, а на вибраній позиції — 0 або пробіл.</translation>
        </message>
        <message>
            <source>Brakes at stage %1. Keys: %2, or %3 on the chosen position.</source>
            <translation>Гальмує ступенем %1. Клавіші: %2, а на вибраній позиції — %3.</translation>
        </message>
        <message>
            <source>Published train</source>
            <translation>Опублікований состав</translation>
        </message>
        <message>
            <source>Draw a new train</source>
            <translation>Згенерувати новий состав</translation>
        </message>
        <message>
            <source>From a train file…</source>
            <translation>З файлу состава…</translation>
        </message>
        <message>
            <source>How many cuts to take from the head of the train. A cut is a group of wagons that roll together.</source>
            <translation>Скільки відчепів узяти з голови состава. Відчеп — група вагонів, що скочуються разом.</translation>
        </message>
        <message>
            <source>Drawn train %1</source>
            <translation>Згенерований состав %1</translation>
        </message>
        <message>
            <source>Open a train</source>
            <translation>Відкрити состав</translation>
        </message>
        <message>
            <source>Train files (*.txt);;All files (*)</source>
            <translation>Файли составів (*.txt);;Усі файли (*)</translation>
        </message>
        <message>
            <source>Class report</source>
            <translation>Звіт групи</translation>
        </message>
        <message>
            <source>v. %1 · %2/%3</source>
            <translation>в. %1 · %2/%3</translation>
        </message>
        <message>
            <source>%1. Variant %2, attempt %3 of %4.</source>
            <translation>%1. Варіант %2, спроба %3 з %4.</translation>
        </message>
        <message>
            <source>Score: %1.</source>
            <translation>Оцінка: %1.</translation>
        </message>
        <message>
            <source>Every exam that is started, and every lesson that is finished unaided, is an attempt.</source>
            <translation>Спроба — це кожен розпочатий іспит і кожен самостійно завершений урок.</translation>
        </message>
        <message>
            <source>✓ passed, ✗ not passed, • no verdict, … unfinished; then the score. Below: variant · attempt/attempts.</source>
            <translation>✓ складено, ✗ не складено, • без висновку, … не завершено; далі оцінка. Нижче: варіант · спроба/усього спроб.</translation>
        </message>
        <message>
            <source>* earlier scale</source>
            <translation>* стара шкала</translation>
        </message>
        <message>
            <source>Enter or a double click opens the debrief</source>
            <translation>Enter або подвійне клацання відкриває розбір</translation>
        </message>
        <message>
            <source>history</source>
            <translation>історія</translation>
        </message>
        <message>
            <source>Progress</source>
            <translation>Прогрес</translation>
        </message>
        <message>
            <source>With autopilot or rewind</source>
            <translation>З автопілотом або поверненням</translation>
        </message>
        <message>
            <source>Scores appear here as shifts are finished. Those on the earlier scale are not charted.</source>
            <translation>Оцінки з’являються тут після завершення змін. Оцінок за старою шкалою на графіку немає.</translation>
        </message>
        <message>
            <source>History files (*.sqlite *.db);;All files (*)</source>
            <translation>Файли історії (*.sqlite *.db);;Усі файли (*)</translation>
        </message>
        <message>
            <source>Working on the history…</source>
            <translation>Обробка історії…</translation>
        </message>
        <message>
            <source>The history cannot be opened</source>
            <translation>Не вдається відкрити історію</translation>
        </message>
        <message>
            <source>The history was not read</source>
            <translation>Історію не прочитано</translation>
        </message>
        <message>
            <source>Open the lessons</source>
            <translation>Відкрити уроки</translation>
        </message>
        <message>
            <source>Trainees</source>
            <translation>Слухачі</translation>
        </message>
        <message>
            <source>The advisor weighs the decisions of each finished shift that has no score yet.</source>
            <translation>Порадник оцінить рішення кожної завершеної зміни, що ще не має оцінки.</translation>
        </message>
        <message>
            <source>Merge…</source>
            <translation>Об’єднати…</translation>
        </message>
        <message>
            <source>Take in trainees' history files. Merging a file twice changes nothing.</source>
            <translation>Долучити файли історії слухачів. Повторне долучення файлу нічого не змінює.</translation>
        </message>
        <message>
            <source>Progress report…</source>
            <translation>Звіт про успішність…</translation>
        </message>
        <message>
            <source>Of the chosen trainee or the whole class, as PDF, XLSX or CSV</source>
            <translation>Вибраного слухача або всієї групи, у форматі PDF, XLSX чи CSV</translation>
        </message>
        <message>
            <source>History file</source>
            <translation>Файл історії</translation>
        </message>
        <message>
            <source>progress</source>
            <translation>успішність</translation>
        </message>
        <message>
            <source>Save a copy to hand in…</source>
            <translation>Зберегти копію для викладача…</translation>
        </message>
        <message>
            <source>Check for damage</source>
            <translation>Перевірити цілісність</translation>
        </message>
        <message>
            <source>Open another…</source>
            <translation>Відкрити інший…</translation>
        </message>
        <message>
            <source>Start a new one…</source>
            <translation>Створити новий…</translation>
        </message>
        <message>
            <source>Return to the usual one</source>
            <translation>Повернутися до звичайного</translation>
        </message>
        <message>
            <source>No shifts yet</source>
            <translation>Змін іще немає</translation>
        </message>
        <message>
            <source>Every shift that you play is kept here. An instructor can also merge trainees' history files.</source>
            <translation>Тут зберігається кожна ваша зміна. Викладач може також долучити файли історії слухачів.</translation>
        </message>
        <message numerus="yes">
            <source>Score %n shift(s)</source>
            <translation>
                <numerusform>Оцінити %n зміну</numerusform>
                <numerusform>Оцінити %n зміни</numerusform>
                <numerusform>Оцінити %n змін</numerusform>
            </translation>
        </message>
        <message>
            <source>Merge history files</source>
            <translation>Об’єднати файли історії</translation>
        </message>
        <message>
            <source>New shifts are now recorded in %1</source>
            <translation>Нові зміни тепер записуються в %1</translation>
        </message>
        <message numerus="yes">
            <source>No score for %n shift(s): the replay differs from what was recorded.</source>
            <translation>
                <numerusform>Не оцінено %n зміну: відтворення відрізняється від запису.</numerusform>
                <numerusform>Не оцінено %n зміни: відтворення відрізняється від запису.</numerusform>
                <numerusform>Не оцінено %n змін: відтворення відрізняється від запису.</numerusform>
            </translation>
        </message>
        <message>
            <source>The history is sound.</source>
            <translation>Історію не пошкоджено.</translation>
        </message>
        <message>
            <source>Delete shift</source>
            <translation>Видалити зміну</translation>
        </message>
        <message>
            <source>Delete shift %1 for good?</source>
            <translation>Видалити зміну %1 назавжди?</translation>
        </message>
        <message>
            <source>Delete</source>
            <translation>Видалити</translation>
        </message>
        <message>
            <source>A branch is a shift that was rewound and played on from there.</source>
            <translation>Гілка — це зміна, у якій повернулися до одного з рішень і продовжили звідти.</translation>
        </message>
        <message>
            <source>Finished shifts of any kind.</source>
            <translation>Усі завершені зміни, у будь-якому режимі.</translation>
        </message>
        <message>
            <source>Each lesson counts once, however often it was passed.</source>
            <translation>Кожен урок рахується один раз, скільки б разів його не склали.</translation>
        </message>
        <message>
            <source>Every exam that was started, finished or not.</source>
            <translation>Усі розпочаті іспити, завершені чи ні.</translation>
        </message>
        <message>
            <source>Trains worked by hand at the retarder desk.</source>
            <translation>Состави, розпущені вручну за гірковим пультом.</translation>
        </message>
        <message>
            <source>It still counts as the same attempt.</source>
            <translation>Це вважається тією самою спробою.</translation>
        </message>
        <message>
            <source>Nothing here has these words.</source>
            <translation>Записів із такими словами немає.</translation>
        </message>
        <message>
            <source>Every run that you finish at the retarder desk is kept here.</source>
            <translation>Тут зберігається кожна вправа, яку ви завершили за гірковим пультом.</translation>
        </message>
        <message>
            <source>Search</source>
            <translation>Пошук</translation>
        </message>
        <message>
            <source>Delete…</source>
            <translation>Видалити…</translation>
        </message>
        <message>
            <source>Shift report…</source>
            <translation>Звіт за зміну…</translation>
        </message>
        <message>
            <source>The score, the decisions that cost money, replay and rewind</source>
            <translation>Оцінка, збиткові рішення, відтворення та повернення назад</translation>
        </message>
        <message>
            <source>Everybody</source>
            <translation>Усі</translation>
        </message>
        <message>
            <source>An exam cannot be deleted.</source>
            <translation>Іспит не можна видалити.</translation>
        </message>
        <message>
            <source>Removes the shift for good. Its branches stay.</source>
            <translation>Видаляє зміну назавжди. Її гілки залишаються.</translation>
        </message>
        <message>
            <source>This shift is being played now.</source>
            <translation>Ця зміна зараз триває.</translation>
        </message>
        <message>
            <source>This shift went on in a branch, which is listed on its own.</source>
            <translation>Цю зміну продовжено в гілці, яка є у списку окремо.</translation>
        </message>
        <message>
            <source>Go on with an unfinished shift from its last decision</source>
            <translation>Продовжити незавершену зміну з останнього рішення</translation>
        </message>
        <message>
            <source>Traffic like %1</source>
            <translation>Потік, подібний до %1</translation>
        </message>
        <message>
            <source>What the column “%1” holds</source>
            <translation>Вміст стовпця «%1»</translation>
        </message>
        <message>
            <source>New destinations</source>
            <translation>Нові призначення</translation>
        </message>
        <message>
            <source>Keep them in the station</source>
            <translation>Зберегти в станції</translation>
        </message>
        <message>
            <source>The formation plan lacks these destinations, so each got the track with the least traffic. Choose another where that is wrong.</source>
            <translation>Цих призначень немає в плані формування, тож кожному надано найменш завантажену колію. Де це не підходить, виберіть іншу.</translation>
        </message>
        <message>
            <source>Adds them to the station's formation plan, so that later files find the same tracks.</source>
            <translation>Додає їх до плану формування станції, щоб у наступних файлах вони мали ті самі колії.</translation>
        </message>
        <message>
            <source>Track for %1</source>
            <translation>Колія для призначення %1</translation>
        </message>
        <message>
            <source>Intervals between arrivals</source>
            <translation>Інтервали прибуття</translation>
        </message>
        <message>
            <source>Interval, min</source>
            <translation>Інтервал, хв</translation>
        </message>
        <message>
            <source>Choose a period with at least two trains.</source>
            <translation>Виберіть період щонайменше з двома поїздами.</translation>
        </message>
        <message>
            <source>Recorded</source>
            <translation>Фактично</translation>
        </message>
        <message>
            <source>Erlang, K = %1</source>
            <translation>Ерланг, K = %1</translation>
        </message>
        <message>
            <source>Mean interval</source>
            <translation>Середній інтервал</translation>
        </message>
        <message>
            <source>The mean time from one arrival to the next.</source>
            <translation>Середній час від одного прибуття до наступного.</translation>
        </message>
        <message>
            <source>A cut is a group of wagons that roll together to one track.</source>
            <translation>Відчеп — група вагонів, що скочуються разом на одну колію.</translation>
        </message>
        <message>
            <source>Pearson's χ² test. With p under 0.05, chance alone would seldom give so poor a fit.</source>
            <translation>Критерій χ² Пірсона. Якщо p менше за 0,05, така розбіжність навряд чи випадкова.</translation>
        </message>
        <message>
            <source>%1 χ² = %2, degrees of freedom: %3, p = %4.</source>
            <translation>%1 χ² = %2, ступенів вільності: %3, p = %4.</translation>
        </message>
        <message>
            <source>%1 in a train</source>
            <translation>%1 у составі</translation>
        </message>
        <message>
            <source>not in the file</source>
            <translation>немає у файлі</translation>
        </message>
        <message>
            <source>%1 trains/h</source>
            <translation>%1 поїздів/год</translation>
        </message>
        <message>
            <source>variation %1</source>
            <translation>варіація %1</translation>
        </message>
        <message numerus="yes">
            <source>%n no-hump wagon(s)</source>
            <translation>
                <numerusform>%n заборонений до спуску</numerusform>
                <numerusform>%n заборонені до спуску</numerusform>
                <numerusform>%n заборонених до спуску</numerusform>
            </translation>
        </message>
        <message>
            <source>Import traffic</source>
            <translation>Імпорт поїздопотоку</translation>
        </message>
        <message>
            <source>Go on without the trains that have faults</source>
            <translation>Продовжити без поїздів із помилками</translation>
        </message>
        <message>
            <source>Drop a traffic file here</source>
            <translation>Перетягніть сюди файл поїздопотоку</translation>
        </message>
        <message>
            <source>A table (XLSX, XLS, ODS, CSV) with a row per wagon: train, arrival, type, gross mass, and track or destination. A list of arrival times will also do, and so will consist telegrams.</source>
            <translation>Таблиця (XLSX, XLS, ODS, CSV) з рядком на вагон: поїзд, прибуття, тип, маса брутто та колія чи призначення. Підійдуть також список моментів прибуття й телеграми-натурні листи.</translation>
        </message>
        <message>
            <source>Open a file…</source>
            <translation>Відкрити файл…</translation>
        </message>
        <message>
            <source>Try a sample</source>
            <translation>Спробувати зразок</translation>
        </message>
        <message>
            <source>The scenario gives the hump, the tracks, the formation plan, the weather and the rates.</source>
            <translation>Сценарій задає гірку, колії, план формування, погоду та ставки.</translation>
        </message>
        <message>
            <source>The station in use</source>
            <translation>Поточна станція</translation>
        </message>
        <message>
            <source>From a scenario file…</source>
            <translation>З файлу сценарію…</translation>
        </message>
        <message>
            <source>Read again</source>
            <translation>Перечитати</translation>
        </message>
        <message>
            <source>After you have mended the file (F5).</source>
            <translation>Після виправлення файлу (F5).</translation>
        </message>
        <message>
            <source>Flow</source>
            <translation>Потік</translation>
        </message>
        <message>
            <source>Recorded speeds</source>
            <translation>Фактичні швидкості</translation>
        </message>
        <message>
            <source>Save as a scenario</source>
            <translation>Зберегти як сценарій</translation>
        </message>
        <message>
            <source>With these trains…</source>
            <translation>З цими поїздами…</translation>
        </message>
        <message>
            <source>With traffic like this…</source>
            <translation>З подібним потоком…</translation>
        </message>
        <message>
            <source>Keep the period as a file that opens as a shift, or can be given to a class.</source>
            <translation>Зберегти період у файл, який відкривається як зміна і який можна роздати групі.</translation>
        </message>
        <message>
            <source>Generate traffic like this</source>
            <translation>Згенерувати подібний потік</translation>
        </message>
        <message>
            <source>Start a shift with new trains of the same rate, evenness and make-up.</source>
            <translation>Почати зміну з новими поїздами тієї самої інтенсивності, рівномірності та складу.</translation>
        </message>
        <message>
            <source>Train on this traffic</source>
            <translation>Тренуватися на цьому потоці</translation>
        </message>
        <message>
            <source>Start a shift in which the trains of the period arrive as recorded.</source>
            <translation>Почати зміну, у якій поїзди цього періоду прибувають так, як записано.</translation>
        </message>
        <message>
            <source>Tables and telegrams (*.xlsx *.xls *.ods *.csv *.tsv *.txt *.htm *.html *.xml);;All files (*)</source>
            <translation>Таблиці й телеграми (*.xlsx *.xls *.ods *.csv *.tsv *.txt *.htm *.html *.xml);;Усі файли (*)</translation>
        </message>
        <message>
            <source>Reading the file…</source>
            <translation>Читання файлу…</translation>
        </message>
        <message>
            <source>Own station</source>
            <translation>Власна станція</translation>
        </message>
        <message>
            <source>Station: the working yard</source>
            <translation>Станція: діюча</translation>
        </message>
        <message>
            <source>Station: %1</source>
            <translation>Станція: %1</translation>
        </message>
        <message>
            <source>New destinations: %1</source>
            <translation>Нових призначень: %1</translation>
        </message>
        <message>
            <source>Trains read: %1. Faults: %2. Warnings: %3.</source>
            <translation>Прочитано поїздів: %1. Помилок: %2. Попереджень: %3.</translation>
        </message>
        <message>
            <source>%1 Correct the choices below, or mend the file and read it again.</source>
            <translation>%1 Змініть налаштування нижче або виправте файл і перечитайте його.</translation>
        </message>
        <message>
            <source>No train arrives in this period.</source>
            <translation>У цей період поїзди не прибувають.</translation>
        </message>
        <message>
            <source>Preparing the shift…</source>
            <translation>Підготовка зміни…</translation>
        </message>
        <message>
            <source>Saving…</source>
            <translation>Збереження…</translation>
        </message>
        <message>
            <source>Period</source>
            <translation>Період</translation>
        </message>
        <message>
            <source>Start of the period</source>
            <translation>Початок періоду</translation>
        </message>
        <message>
            <source>End of the period</source>
            <translation>Кінець періоду</translation>
        </message>
        <message>
            <source>Whole file</source>
            <translation>Увесь файл</translation>
        </message>
        <message>
            <source>Own period</source>
            <translation>Інший період</translation>
        </message>
        <message>
            <source>%1 h</source>
            <translation>%1 год</translation>
        </message>
        <message>
            <source>The statistics and the buttons take only the trains that arrive in this period.</source>
            <translation>Статистика й кнопки враховують лише поїзди, що прибувають у цей період.</translation>
        </message>
        <message>
            <source>Encoding</source>
            <translation>Кодування</translation>
        </message>
        <message>
            <source>Sheet</source>
            <translation>Аркуш</translation>
        </message>
        <message>
            <source>Dates</source>
            <translation>Дати</translation>
        </message>
        <message>
            <source>Forget corrections</source>
            <translation>Забути виправлення</translation>
        </message>
        <message>
            <source>Preview</source>
            <translation>Перегляд</translation>
        </message>
        <message>
            <source>If the letters below look wrong, try another encoding.</source>
            <translation>Якщо літери нижче спотворені, спробуйте інше кодування.</translation>
        </message>
        <message>
            <source>Day first</source>
            <translation>Спершу день</translation>
        </message>
        <message>
            <source>Month first</source>
            <translation>Спершу місяць</translation>
        </message>
        <message>
            <source>Choose…</source>
            <translation>Вибрати…</translation>
        </message>
        <message>
            <source>Read this file, and others with the same header, without your corrections.</source>
            <translation>Читати цей файл та інші з такою самою шапкою без ваших виправлень.</translation>
        </message>
        <message>
            <source>Read with your corrections to an earlier file with this header.</source>
            <translation>Прочитано з вашими виправленнями до попереднього файлу з такою шапкою.</translation>
        </message>
        <message>
            <source>Consist telegrams</source>
            <translation>Телеграми-натурні листи</translation>
        </message>
        <message>
            <source>Under each heading, check what the column holds.</source>
            <translation>Перевірте під кожним заголовком, що містить стовпець.</translation>
        </message>
        <message>
            <source>Fault</source>
            <translation>Помилка</translation>
        </message>
        <message>
            <source>A fault keeps its train out. With a warning the train is taken as it was read.</source>
            <translation>Поїзд із помилкою не береться. Поїзд із попередженням береться таким, як його прочитано.</translation>
        </message>
        <message>
            <source>Kind</source>
            <translation>Вид</translation>
        </message>
        <message>
            <source>Row</source>
            <translation>Рядок</translation>
        </message>
        <message>
            <source>Problem</source>
            <translation>Проблема</translation>
        </message>
        <message>
            <source>Faults and warnings</source>
            <translation>Помилки й попередження</translation>
        </message>
        <message>
            <source>When the train is ready and the hump is free, as the period is played.</source>
            <translation>Коли під час моделювання состав готовий, а гірка вільна.</translation>
        </message>
        <message>
            <source>The speed in the file. The hump is that of the threshold rule.</source>
            <translation>Швидкість із файлу. Гірку вибирає порогове правило.</translation>
        </message>
        <message>
            <source>What the advisor would have chosen at that moment.</source>
            <translation>Що вибрав би порадник у той момент.</translation>
        </message>
        <message>
            <source>How much more the recorded choice is expected to cost.</source>
            <translation>На скільки дорожчим очікується фактичний вибір.</translation>
        </message>
        <message>
            <source>Cost at the recorded speeds</source>
            <translation>Витрати за фактичних швидкостей</translation>
        </message>
        <message>
            <source>Compare with the advisor</source>
            <translation>Порівняти з порадником</translation>
        </message>
        <message>
            <source>The advisor is working the same trains…</source>
            <translation>Порадник працює з тими самими поїздами…</translation>
        </message>
        <message>
            <source>The share of the money at stake that the recorded speeds secured. A violation caps it.</source>
            <translation>Частка грошей, що залежали від рішень, яку зберегли фактичні швидкості. Порушення обмежує оцінку.</translation>
        </message>
        <message numerus="yes">
            <source>Speeds are recorded for %n train(s)</source>
            <translation>
                <numerusform>Швидкість записано для %n поїзда</numerusform>
                <numerusform>Швидкості записано для %n поїздів</numerusform>
                <numerusform>Швидкості записано для %n поїздів</numerusform>
            </translation>
        </message>
        <message>
            <source>The period is played twice: at those speeds, and by the advisor. Start with one shift; a long period takes long.</source>
            <translation>Період моделюється двічі: з цими швидкостями та з порадником. Почніть з однієї зміни: довгий період рахується довго.</translation>
        </message>
        <message>
            <source>No speeds are recorded</source>
            <translation>Швидкостей не записано</translation>
        </message>
        <message>
            <source>Add a column named speed_mps to see how the speeds that were really used compare with the advisor's.</source>
            <translation>Додайте стовпець speed_mps, щоб порівняти фактичні швидкості з вибором порадника.</translation>
        </message>
        <message>
            <source>%1 of 100</source>
            <translation>%1 зі 100</translation>
        </message>
        <message>
            <source>The traffic file is still being read.</source>
            <translation>Файл поїздопотоку ще читається.</translation>
        </message>
        <message>
            <source>Your earlier corrections for a file with this header are used.</source>
            <translation>Застосовано ваші попередні виправлення для файлу з такою шапкою.</translation>
        </message>
        <message>
            <source>Speed over distance</source>
            <translation>Криві швидкості</translation>
        </message>
        <message>
            <source>Time over distance</source>
            <translation>Криві часу</translation>
        </message>
        <message>
            <source>Energy height</source>
            <translation>Енергетична висота</translation>
        </message>
        <message>
            <source>Above the design point, m</source>
            <translation>Над розрахунковою точкою, м</translation>
        </message>
        <message>
            <source>Coupling limit</source>
            <translation>Межа співударяння</translation>
        </message>
        <message>
            <source>%1 (cuts: %2 of %3)</source>
            <translation>%1 (відчепів: %2 з %3)</translation>
        </message>
        <message>
            <source>Train speed</source>
            <translation>Швидкість состава</translation>
        </message>
        <message>
            <source>Set speed</source>
            <translation>Задана швидкість</translation>
        </message>
        <message>
            <source>Controller notch; −1 is braking</source>
            <translation>Позиція контролера; −1 — гальмування</translation>
        </message>
        <message>
            <source>Notch</source>
            <translation>Позиція</translation>
        </message>
        <message>
            <source>At a constant speed there is no driver. Choose a locomotive.</source>
            <translation>За постійної швидкості машиніст не моделюється. Виберіть локомотив.</translation>
        </message>
        <message>
            <source>Intervals on dividing switches</source>
            <translation>Інтервали на розділових стрілках</translation>
        </message>
        <message>
            <source>Interval to the cut ahead, s</source>
            <translation>Інтервал до попереднього відчепа, с</translation>
        </message>
        <message>
            <source>No two cuts of this train part at a switch.</source>
            <translation>У цьому составі немає відчепів, що розділяються на стрілці.</translation>
        </message>
        <message>
            <source>Coupling speeds</source>
            <translation>Швидкості співударяння</translation>
        </message>
        <message>
            <source>Coupling speed, m/s</source>
            <translation>Швидкість співударяння, м/с</translation>
        </message>
        <message>
            <source>No cut of this train reaches standing wagons.</source>
            <translation>Жоден відчеп цього состава не доходить до вагонів на колії.</translation>
        </message>
        <message>
            <source>Back to the low hump</source>
            <translation>Повернути понижену гірку</translation>
        </message>
        <message>
            <source>Back to the scenario's method</source>
            <translation>Повернути метод сценарію</translation>
        </message>
        <message>
            <source>The Hump lab holds a train that is not saved: %1. Save it?</source>
            <translation>У лабораторії є незбережений состав: %1. Зберегти його?</translation>
        </message>
        <message>
            <source>Your design stands in for the low hump.</source>
            <translation>Замість пониженої гірки взято ваш проєкт.</translation>
        </message>
        <message>
            <source>Fuel is reckoned with the fitted coefficient, %1 kg per tf·km.</source>
            <translation>Паливо розраховано з підібраним коефіцієнтом %1 кг на тс·км.</translation>
        </message>
        <message>
            <source>Your design</source>
            <translation>Ваш проєкт</translation>
        </message>
        <message>
            <source>The locomotive cannot start this train alone. The figures include a second one's help.</source>
            <translation>Один локомотив не зрушить цей состав. Показники враховують допомогу другого.</translation>
        </message>
        <message numerus="yes">
            <source>From %n more breakup(s) of this train, each with new errors of the retarders.</source>
            <translation>
                <numerusform>За %n додатковим розпуском цього состава, щоразу з новими похибками уповільнювачів.</numerusform>
                <numerusform>За %n додатковими розпусками цього состава, щоразу з новими похибками уповільнювачів.</numerusform>
                <numerusform>За %n додатковими розпусками цього состава, щоразу з новими похибками уповільнювачів.</numerusform>
            </translation>
        </message>
        <message>
            <source>From the start of the push until the hump is free.</source>
            <translation>Від початку насуву до звільнення гірки.</translation>
        </message>
        <message>
            <source>By the method that the scenario chooses.</source>
            <translation>За методом, заданим у сценарії.</translation>
        </message>
        <message>
            <source>For the compressed air of the retarders.</source>
            <translation>На стиснене повітря для уповільнювачів.</translation>
        </message>
        <message>
            <source>A cut that stops short of the standing wagons leaves a gap.</source>
            <translation>Відчеп, що не докотився до вагонів на колії, залишає вікно.</translation>
        </message>
        <message>
            <source>Risk per cut, UAH</source>
            <translation>Ризик на відчеп, грн</translation>
        </message>
        <message>
            <source>Cost of this run, %1</source>
            <translation>Витрати на цей розпуск, %1</translation>
        </message>
        <message>
            <source>This breakup's own cost, without the waiting of other trains.</source>
            <translation>Витрати на сам розпуск, без простою інших поїздів.</translation>
        </message>
        <message>
            <source>Mean cost of many runs, %1</source>
            <translation>Середні витрати на розпуск, %1</translation>
        </message>
        <message>
            <source>Items of the cost, %1</source>
            <translation>Статті витрат, %1</translation>
        </message>
        <message>
            <source>The force of the locomotive in tonnes, times the distance that it pushes.</source>
            <translation>Сила тяги локомотива в тоннах, помножена на шлях насуву.</translation>
        </message>
        <message>
            <source>Quality of the work</source>
            <translation>Якість роботи</translation>
        </message>
        <message>
            <source>The time between two cuts on the switch that parts them.</source>
            <translation>Час між двома відчепами на стрілці, що їх розділяє.</translation>
        </message>
        <message>
            <source>It is between cuts</source>
            <translation>Між відчепами</translation>
        </message>
        <message>
            <source>A cut ran into the one ahead on the way down.</source>
            <translation>Відчеп нагнав попередній під час скочування.</translation>
        </message>
        <message>
            <source>A cut met the standing wagons faster than the coupling limit.</source>
            <translation>Відчеп підійшов до вагонів на колії швидше, ніж дозволено для співударяння.</translation>
        </message>
        <message>
            <source>Chance of a misroute, %</source>
            <translation>Імовірність нерозділення, %</translation>
        </message>
        <message>
            <source>Chance of a catch-up, %</source>
            <translation>Імовірність нагону, %</translation>
        </message>
        <message>
            <source>Chance of an overspeed, %</source>
            <translation>Імовірність перевищення, %</translation>
        </message>
        <message>
            <source>Neither hump is safe here: both misroute cuts in most runs, so cost does not decide. Cuts with an incident: %1 and %2 a train.</source>
            <translation>Жодна гірка тут не безпечна: на обох у більшості розпусків є нерозділення, тож витрати не вирішують. Відчепів з інцидентом: %1 і %2 на состав.</translation>
        </message>
        <message>
            <source>%1 is cheaper by %2 ± %3 a train.</source>
            <translation>%1: дешевше на %2 ± %3 на состав.</translation>
        </message>
        <message>
            <source>No clear difference in cost: %1 ± %2 a train.</source>
            <translation>Явної різниці у витратах немає: %1 ± %2 на состав.</translation>
        </message>
        <message>
            <source>It cost less in %1 of %2 runs.</source>
            <translation>Так було в %1 з %2 розпусків.</translation>
        </message>
        <message>
            <source>%1 cost less in %2 of %3 runs.</source>
            <translation>%1: дешевше в %2 з %3 розпусків.</translation>
        </message>
        <message>
            <source>From run to run the difference varies by about %1.</source>
            <translation>Від розпуску до розпуску різниця коливається приблизно на %1.</translation>
        </message>
        <message>
            <source>Cuts that stall on the way: %1 and %2 a train.</source>
            <translation>Відчепів, що застрягають на маршруті: %1 і %2 на состав.</translation>
        </message>
        <message>
            <source>Differences</source>
            <comment>between two humps</comment>
            <translation>Різниця</translation>
        </message>
        <message>
            <source>Change</source>
            <translation>Різниця</translation>
        </message>
        <message>
            <source>The second column less the first.</source>
            <translation>Другий стовпець мінус перший.</translation>
        </message>
        <message>
            <source>A model agrees with the measurements when p is 0.05 or more.</source>
            <translation>Модель узгоджується з вимірюваннями, якщо p не менше за 0,05.</translation>
        </message>
        <message>
            <source>Root mean square.</source>
            <translation>Середньоквадратична.</translation>
        </message>
        <message>
            <source>The sum of the ranks of the trains that burnt more than the model gives.</source>
            <translation>Сума рангів составів, для яких витрата більша, ніж дає модель.</translation>
        </message>
        <message>
            <source>How often chance alone would give so one-sided a result.</source>
            <translation>Як часто такий однобічний результат виникав би випадково.</translation>
        </message>
        <message>
            <source>Measured</source>
            <translation>Виміряно</translation>
        </message>
        <message>
            <source>Measured trains</source>
            <translation>Состави з вимірюваннями</translation>
        </message>
        <message>
            <source>%1, kg</source>
            <translation>%1, кг</translation>
        </message>
        <message>
            <source>Fuel against work</source>
            <translation>Паливо залежно від роботи</translation>
        </message>
        <message>
            <source>Add a work_tkm column to fit the coefficient.</source>
            <translation>Щоб підібрати коефіцієнт, додайте стовпець work_tkm.</translation>
        </message>
        <message>
            <source>Fitted</source>
            <translation>Підібрано</translation>
        </message>
        <message>
            <source>Use it in the lab</source>
            <translation>Застосувати в лабораторії</translation>
        </message>
        <message>
            <source>Reading the measurements</source>
            <translation>Читання вимірювань</translation>
        </message>
        <message>
            <source>Reckons fuel on the first two tabs with this coefficient.</source>
            <translation>Рахувати паливо на перших двох вкладках із цим коефіцієнтом.</translation>
        </message>
        <message>
            <source>All measured fuel over all tractive work; ± is the 95 % interval.</source>
            <translation>Усе виміряне паливо, поділене на всю роботу тяги; ± — 95-відсотковий інтервал.</translation>
        </message>
        <message>
            <source>Open measurements…</source>
            <translation>Відкрити вимірювання…</translation>
        </message>
        <message>
            <source>Show the published trains</source>
            <translation>Показати опубліковані состави</translation>
        </message>
        <message>
            <source>Open measurements</source>
            <translation>Відкрити вимірювання</translation>
        </message>
        <message>
            <source>Tables (*.csv *.tsv *.txt *.xlsx *.xls)</source>
            <translation>Таблиці (*.csv *.tsv *.txt *.xlsx *.xls)</translation>
        </message>
        <message>
            <source>Find a trainee or a scenario</source>
            <translation>Знайти слухача або сценарій</translation>
        </message>
        <message>
            <source>Started</source>
            <translation>Початок</translation>
        </message>
        <message>
            <source>Take the train</source>
            <translation>Узяти состав</translation>
        </message>
        <message>
            <source>A train from a past shift</source>
            <translation>Состав із минулої зміни</translation>
        </message>
        <message>
            <source>The trains of that shift</source>
            <translation>Поїзди цієї зміни</translation>
        </message>
        <message>
            <source>Replaying the shift</source>
            <translation>Відтворення зміни</translation>
        </message>
        <message>
            <source>No train has been broken up yet. Play a shift, and its trains will be here.</source>
            <translation>Ще не розформовано жодного состава. Відпрацюйте зміну, і її состави з’являться тут.</translation>
        </message>
        <message>
            <source>No shift has such a trainee or scenario.</source>
            <translation>Немає зміни з таким слухачем чи сценарієм.</translation>
        </message>
        <message>
            <source>v, m/s</source>
            <translation>v, м/с</translation>
        </message>
        <message>
            <source>main</source>
            <comment>which hump</comment>
            <translation>основна</translation>
        </message>
        <message>
            <source>low</source>
            <comment>which hump</comment>
            <translation>понижена</translation>
        </message>
        <message>
            <source>In winter</source>
            <translation>Узимку</translation>
        </message>
        <message>
            <source>%1, thesis</source>
            <translation>%1, дисертація</translation>
        </message>
        <message>
            <source>σ is the standard deviation.</source>
            <translation>σ — середнє квадратичне відхилення.</translation>
        </message>
        <message>
            <source>Too short to throw the switch.</source>
            <translation>Замало для переведення стрілки.</translation>
        </message>
        <message>
            <source>Fuel per train, kg</source>
            <translation>Паливо на состав, кг</translation>
        </message>
        <message>
            <source>Thesis: %1</source>
            <translation>Дисертація: %1</translation>
        </message>
        <message>
            <source>Fuel saved on the low hump</source>
            <translation>Економія палива на пониженій гірці</translation>
        </message>
        <message>
            <source>More gaps from the low hump</source>
            <translation>Приріст вікон на пониженій гірці</translation>
        </message>
        <message>
            <source>Breaks up trains like the sample over both humps, at three speeds, in winter and in summer, and sets the results beside those of the thesis. It runs on the published yard, as the thesis did, unless you choose that of the first tab.</source>
            <translation>Розпускає состави, подібні до зразка, з обох гірок, на трьох швидкостях, узимку та влітку, і зіставляє результати з дисертацією. Як і в дисертації, станція — опублікована, якщо не вибрати станцію з першої вкладки.</translation>
        </message>
        <message>
            <source>Run the study</source>
            <translation>Почати дослідження</translation>
        </message>
        <message>
            <source>Assumed: the thesis does not give it.</source>
            <translation>Припущення: у дисертації цього немає.</translation>
        </message>
        <message>
            <source>As on the first tab</source>
            <translation>Як на першій вкладці</translation>
        </message>
        <message>
            <source>With its recorded trains</source>
            <translation>З її записаними поїздами</translation>
        </message>
        <message>
            <source>Head wind</source>
            <translation>Зустрічний вітер</translation>
        </message>
        <message>
            <source>The study compares two humps, and this yard has one.</source>
            <translation>Дослідження порівнює дві гірки, а ця станція має одну.</translation>
        </message>
        <message>
            <source>There are no recorded trains.</source>
            <translation>Записаних поїздів немає.</translation>
        </message>
        <message>
            <source>On the first tab, choose “Recorded train” and open a traffic file.</source>
            <translation>На першій вкладці виберіть «Записаний поїзд» і відкрийте файл поїздопотоку.</translation>
        </message>
        <message numerus="yes">
            <source>%n train(s). Winter: %1. Summer: %2. Exit-speed error: %3.</source>
            <translation>
                <numerusform>%n состав. Зима: %1. Літо: %2. Похибка швидкості виходу: %3.</numerusform>
                <numerusform>%n состави. Зима: %1. Літо: %2. Похибка швидкості виходу: %3.</numerusform>
                <numerusform>%n составів. Зима: %1. Літо: %2. Похибка швидкості виходу: %3.</numerusform>
            </translation>
        </message>
        <message>
            <source>What happened</source>
            <translation>Що сталося</translation>
        </message>
        <message>
            <source>Choose one to see that moment on the humps.</source>
            <translation>Виберіть рядок, щоб побачити цю мить на гірках.</translation>
        </message>
        <message>
            <source>Nothing went wrong on either hump.</source>
            <translation>На обох гірках обійшлося без інцидентів.</translation>
        </message>
        <message>
            <source>Nothing went wrong.</source>
            <translation>Усе пройшло без інцидентів.</translation>
        </message>
        <message>
            <source>Hump lab</source>
            <translation>Лабораторія</translation>
        </message>
        <message>
            <source>Two humps</source>
            <translation>Дві гірки</translation>
        </message>
        <message>
            <source>Hump design</source>
            <translation>Проєктування гірки</translation>
        </message>
        <message>
            <source>One breakup</source>
            <translation>Один розпуск</translation>
        </message>
        <message>
            <source>The cut is fenced with skates.</source>
            <translation>Відчеп огороджують башмаками.</translation>
        </message>
        <message>
            <source>The cut carries its own cover wagons.</source>
            <translation>Відчеп має власні вагони прикриття.</translation>
        </message>
        <message>
            <source>The cut completes a train.</source>
            <translation>Відчеп завершує накопичення состава.</translation>
        </message>
        <message>
            <source>The old skates are lifted.</source>
            <translation>Старі башмаки знімають.</translation>
        </message>
        <message>
            <source>The breakup stands for</source>
            <translation>Перерва в розпуску</translation>
        </message>
        <message>
            <source>A no-hump wagon may not roll, so the breakup stops while the locomotive places it.</source>
            <translation>Якщо вагон заборонено спускати з гірки, розпуск стоїть, поки локомотив ставить його на колію.</translation>
        </message>
        <message>
            <source>Skates are laid on the rails to guard no-hump wagons from later cuts.</source>
            <translation>Башмаки укладають на рейки, щоб захистити заборонені до спуску вагони від наступних відчепів.</translation>
        </message>
        <message>
            <source>The cut and its track</source>
            <translation>Відчеп і його колія</translation>
        </message>
        <message>
            <source>Wagons still in the train, with the cut</source>
            <translation>Вагонів у составі разом із відчепом</translation>
        </message>
        <message>
            <source>Wagons in the cut</source>
            <translation>Вагонів у відчепі</translation>
        </message>
        <message>
            <source>Type</source>
            <translation>Тип</translation>
        </message>
        <message>
            <source>Of them, behind the last no-hump wagon</source>
            <translation>З них за останнім забороненим до спуску</translation>
        </message>
        <message>
            <source>Enough ordinary wagons behind it cover it, and then no skates are needed.</source>
            <translation>Якщо за ним досить звичайних вагонів, вони слугують прикриттям, і башмаки не потрібні.</translation>
        </message>
        <message>
            <source>To the end of the park retarders, m</source>
            <translation>До кінця паркових уповільнювачів, м</translation>
        </message>
        <message>
            <source>From the head of the train, where the breakup stops.</source>
            <translation>Від голови состава в місці зупинки розпуску.</translation>
        </message>
        <message>
            <source>From there to the wagons or far skates, m</source>
            <translation>Звідти до вагонів чи дальніх башмаків, м</translation>
        </message>
        <message>
            <source>Wagons in each standing group</source>
            <translation>Вагонів у кожній групі на колії</translation>
        </message>
        <message>
            <source>From the hump, with spaces between. Leave it blank for an empty track.</source>
            <translation>Від гірки, через пробіл. Для вільної колії не заповнюйте.</translation>
        </message>
        <message>
            <source>The gap beyond each group, m</source>
            <translation>Вікно за кожною групою, м</translation>
        </message>
        <message>
            <source>In the same order. Leave it blank for no gaps.</source>
            <translation>У тому самому порядку. Якщо вікон немає, не заповнюйте.</translation>
        </message>
        <message>
            <source>Later cuts for the same track, m</source>
            <translation>Наступні відчепи на цю колію, м</translation>
        </message>
        <message>
            <source>Their length: room must be left for them.</source>
            <translation>Їхня довжина: для них треба залишити місце.</translation>
        </message>
        <message>
            <source>Lacking to a finished train, m</source>
            <translation>Бракує до повного состава, м</translation>
        </message>
        <message>
            <source>A cut that completes a train needs no skates: the track is closed.</source>
            <translation>Відчепу, що завершує накопичення состава, башмаки не потрібні: колію закривають.</translation>
        </message>
        <message>
            <source>The track holds fenced wagons</source>
            <translation>На колії є огороджені вагони</translation>
        </message>
        <message>
            <source>Their skates must be lifted first.</source>
            <translation>Спершу треба зняти їхні башмаки.</translation>
        </message>
        <message>
            <source>Gaps up to the fenced wagons, m</source>
            <translation>Вікна до огороджених вагонів, м</translation>
        </message>
        <message>
            <source>The operator's choices</source>
            <translation>Рішення оператора</translation>
        </message>
        <message>
            <source>Stop short</source>
            <translation>Зупинити ближче</translation>
        </message>
        <message>
            <source>Close all gaps</source>
            <translation>Ліквідувати всі вікна</translation>
        </message>
        <message>
            <source>Meeting point past the park retarders, m</source>
            <translation>Місце зустрічі за парковою ГП, м</translation>
        </message>
        <message>
            <source>Where the worker who lays the skates meets the cut.</source>
            <translation>Де відчеп зустрічає працівник, який укладає башмаки.</translation>
        </message>
        <message>
            <source>Pushing in, km/h</source>
            <translation>Осаджування, км/год</translation>
        </message>
        <message>
            <source>Closing gaps, km/h</source>
            <translation>Ліквідація вікон, км/год</translation>
        </message>
        <message>
            <source>Drawing back for fencing, km/h</source>
            <translation>Відтягування для огородження, км/год</translation>
        </message>
        <message>
            <source>Returning to the hump, km/h</source>
            <translation>Повернення на гірку, км/год</translation>
        </message>
        <message>
            <source>Give the wagons of each group.</source>
            <translation>Задайте кількість вагонів у кожній групі.</translation>
        </message>
        <message>
            <source>no skates are needed</source>
            <translation>башмаки не потрібні</translation>
        </message>
        <message>
            <source>room for both skates</source>
            <translation>є місце для обох башмаків</translation>
        </message>
        <message>
            <source>room for one skate</source>
            <translation>є місце для одного башмака</translation>
        </message>
        <message>
            <source>one skate, nearer than the norm</source>
            <translation>один башмак, ближче за норму</translation>
        </message>
        <message>
            <source>Below zero, the train moves back toward the hump.</source>
            <translation>Від’ємне значення — рух назад, до гірки.</translation>
        </message>
        <message>
            <source>Locomotive</source>
            <translation>Локомотив</translation>
        </message>
        <message>
            <source>The way into the park and back</source>
            <translation>Рух у парк і назад</translation>
        </message>
        <message>
            <source>Distance, m</source>
            <translation>Відстань, м</translation>
        </message>
        <message>
            <source>%1: set</source>
            <translation>%1: задана</translation>
        </message>
        <message>
            <source>%1: real</source>
            <translation>%1: фактична</translation>
        </message>
        <message>
            <source>A cut was released faster than the signal's rules allow it.</source>
            <translation>Відчеп спущено швидше, ніж дозволяє для нього гірковий сигнал.</translation>
        </message>
        <message>
            <source>Two cuts parted at a switch with less time between them than is safe.</source>
            <translation>Два відчепи розділилися на стрілці з інтервалом, меншим за безпечний.</translation>
        </message>
        <message>
            <source>The uncoupler was too late, and the train had to stop and draw back.</source>
            <translation>Розчіплювач не встиг, і состав довелося зупинити й відтягнути назад.</translation>
        </message>
        <message>
            <source>The switch could not be thrown in time, and the cut followed the one ahead.</source>
            <translation>Стрілку не встигли перевести, і відчеп пішов за попереднім.</translation>
        </message>
        <message>
            <source>Speed of each cut at the crest</source>
            <translation>Швидкість кожного відчепа на вершині</translation>
        </message>
        <message>
            <source>Programme</source>
            <comment>of speeds, in the lab</comment>
            <translation>Програма</translation>
        </message>
        <message>
            <source>Steady</source>
            <comment>speed, in the lab</comment>
            <translation>Постійна швидкість</translation>
        </message>
        <message>
            <source>Means for one breakup</source>
            <translation>У середньому на один розпуск</translation>
        </message>
        <message>
            <source>Steady %1</source>
            <translation>Постійна %1</translation>
        </message>
        <message>
            <source>The programme takes %1 less time than a steady %2.</source>
            <translation>Програма потребує на %1 менше часу, ніж постійна швидкість %2.</translation>
        </message>
        <message>
            <source>The programme takes %1 more time than a steady %2.</source>
            <translation>Програма потребує на %1 більше часу, ніж постійна швидкість %2.</translation>
        </message>
        <message>
            <source>The programme takes as long as a steady %1.</source>
            <translation>Програма триває стільки ж, як розпуск з постійною швидкістю %1.</translation>
        </message>
        <message>
            <source>That speed breaks the signal's rules.</source>
            <translation>Така швидкість є порушенням.</translation>
        </message>
        <message>
            <source>Steady speed, m/s</source>
            <translation>Постійна швидкість, м/с</translation>
        </message>
        <message>
            <source>Mean for a train</source>
            <translation>У середньому на состав</translation>
        </message>
        <message>
            <source>Fastest that is as safe</source>
            <translation>Найбільша так само безпечна</translation>
        </message>
        <message>
            <source>As set at the left</source>
            <translation>Задана ліворуч</translation>
        </message>
        <message>
            <source>Steady speed</source>
            <translation>Постійна швидкість</translation>
        </message>
        <message>
            <source>Cut by cut</source>
            <translation>За відчепами</translation>
        </message>
        <message>
            <source>Safety against speed</source>
            <translation>Безпека і швидкість</translation>
        </message>
        <message>
            <source>Breaking the train up many times…</source>
            <translation>Багаторазовий розпуск состава…</translation>
        </message>
        <message>
            <source>The programme is the one that the sorting list advises: each cut as fast as is safe. Choose the steady speed to set beside it.</source>
            <translation>Програму рекомендовано за сортувальним листком: кожен відчеп іде так швидко, як це безпечно. Виберіть постійну швидкість для порівняння.</translation>
        </message>
        <message numerus="yes">
            <source>means of %n breakup(s)</source>
            <translation>
                <numerusform>середнє за %n розпуск</numerusform>
                <numerusform>середнє за %n розпуски</numerusform>
                <numerusform>середнє за %n розпусків</numerusform>
            </translation>
        </message>
        <message>
            <source>no signal here, so no violations</source>
            <translation>сигналу тут немає, тож немає й порушень</translation>
        </message>
        <message>
            <source>Time and energy</source>
            <translation>Час та енергія</translation>
        </message>
        <message>
            <source>Intervals and couplings</source>
            <translation>Інтервали й співударяння</translation>
        </message>
        <message>
            <source>Run distances</source>
            <translation>Пробіги</translation>
        </message>
        <message>
            <source>Runs on the published humps, m</source>
            <translation>Пробіги на опублікованих гірках, м</translation>
        </message>
        <message>
            <source>Wind, m/s</source>
            <translation>Вітер, м/с</translation>
        </message>
        <message>
            <source>Design runner</source>
            <translation>Розрахунковий бігун</translation>
        </message>
        <message>
            <source>In your conditions</source>
            <translation>У ваших умовах</translation>
        </message>
        <message>
            <source>Beside the thesis</source>
            <translation>Дані дисертації</translation>
        </message>
        <message>
            <source>Humps are designed by single wagons, from a light one that rolls badly to a heavy one that rolls well.</source>
            <translation>Гірки проєктують за одиночними вагонами: від легкого з поганим ходом до важкого з хорошим.</translation>
        </message>
        <message>
            <source>Unbraked run</source>
            <translation>Пробіг без гальмування</translation>
        </message>
        <message>
            <source>Run from the crest, m</source>
            <translation>Пробіг від вершини, м</translation>
        </message>
        <message>
            <source>Released at %1; %2. No run goes past the end of the track.</source>
            <translation>Швидкість розпуску %1; %2. Пробіг обмежено кінцем колії.</translation>
        </message>
        <message>
            <source>Always on the published yard.</source>
            <translation>Завжди на опублікованій станції.</translation>
        </message>
        <message>
            <source>The poor runner at 1.2 m/s in winter. The thesis does not give the runner, the temperature or the wind angle: 22 t, w0 4.5, −10 °C and 30° were chosen to fit.</source>
            <translation>Поганий бігун за 1,2 м/с узимку. Дисертація не наводить ні параметрів бігуна, ні температури, ні кута вітру: 22 т, w0 4,5, −10 °C і 30° підібрано під її результати.</translation>
        </message>
        <message>
            <source>Runs from the crest, m</source>
            <translation>Пробіг від вершини, м</translation>
        </message>
        <message>
            <source>Every wagon must reach it. It lies 50 m into the sorting track.</source>
            <translation>До неї має докотитися кожен вагон. Вона лежить за 50 м від початку сортувальної колії.</translation>
        </message>
        <message>
            <source>by weight</source>
            <translation>за масою</translation>
        </message>
        <message>
            <source>Wagons from the head</source>
            <translation>Вагони з голови состава</translation>
        </message>
        <message>
            <source>Type into a cell, or press F2.</source>
            <translation>Вводьте в клітинку або натисніть F2.</translation>
        </message>
        <message>
            <source>Add a wagon like this one</source>
            <translation>Додати такий самий вагон</translation>
        </message>
        <message>
            <source>Remove the wagon</source>
            <translation>Вилучити вагон</translation>
        </message>
        <message>
            <source>Move the wagon toward the head</source>
            <translation>Перемістити вагон до голови</translation>
        </message>
        <message>
            <source>Move the wagon toward the tail</source>
            <translation>Перемістити вагон до хвоста</translation>
        </message>
        <message>
            <source>Save the train…</source>
            <translation>Зберегти состав…</translation>
        </message>
        <message>
            <source>Save the train</source>
            <translation>Зберегти состав</translation>
        </message>
        <message>
            <source>Train files (*.txt)</source>
            <translation>Файли составів (*.txt)</translation>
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
            <translation>Приціл, м</translation>
        </message>
        <message>
            <source>Plain bearings</source>
            <translation>Підш. ковзання</translation>
        </message>
        <message>
            <source>Own cut</source>
            <translation>Окремий відчеп</translation>
        </message>
        <message>
            <source>A cut is one or more neighbouring wagons that roll together to one track.</source>
            <translation>Відчеп — один або кілька сусідніх вагонів, що разом скочуються на одну колію.</translation>
        </message>
        <message>
            <source>On the working yard they raise a w0 that is drawn by weight.</source>
            <translation>На діючій станції вони збільшують w0, розіграний за вагою.</translation>
        </message>
        <message>
            <source>Its cut may be humped no faster than the yellow signal.</source>
            <translation>Його відчеп можна спускати не швидше, ніж за жовтим сигналом.</translation>
        </message>
        <message>
            <source>Basic rolling resistance. Where it is not given, it is drawn by the wagon's weight.</source>
            <translation>Основний опір руху. Якщо не задано, розігрується за масою вагона.</translation>
        </message>
        <message>
            <source>Where the standing wagons end, from the crest. The first cut for a track sets it.</source>
            <translation>Де закінчуються вагони на колії, від вершини. Задається першим відчепом на цю колію.</translation>
        </message>
        <message>
            <source>It may not roll: the locomotive places it.</source>
            <translation>Спускати з гірки заборонено: вагон ставить локомотив.</translation>
        </message>
        <message>
            <source>Uncouple ahead of this wagon even if the one before it goes to the same track.</source>
            <translation>Розчепити перед цим вагоном, навіть якщо попередній іде на ту саму колію.</translation>
        </message>
        <message>
            <source>Recorded train</source>
            <translation>Записаний поїзд</translation>
        </message>
        <message>
            <source>Sample train</source>
            <translation>Состав-зразок</translation>
        </message>
        <message>
            <source>Generated train</source>
            <translation>Згенерований состав</translation>
        </message>
        <message>
            <source>The sample is the train of the thesis. A design runner is one of the single wagons by which humps are designed.</source>
            <translation>Зразок — состав із дисертації. Розрахунковий бігун — один з одиночних вагонів, за якими проєктують гірки.</translation>
        </message>
        <message>
            <source>Generate another train</source>
            <translation>Згенерувати інший состав</translation>
        </message>
        <message>
            <source>Open a train file</source>
            <translation>Відкрити файл состава</translation>
        </message>
        <message>
            <source>Edit the train</source>
            <translation>Редагувати состав</translation>
        </message>
        <message>
            <source>%1, edited</source>
            <translation>%1, змінено</translation>
        </message>
        <message numerus="yes">
            <source>%n cut(s)</source>
            <translation>
                <numerusform>%n відчеп</numerusform>
                <numerusform>%n відчепи</numerusform>
                <numerusform>%n відчепів</numerusform>
            </translation>
        </message>
        <message>
            <source>Open a traffic file that lists wagons. Until then a generated train is shown.</source>
            <translation>Відкрийте файл поїздопотоку зі списками вагонів. Доти показано згенерований состав.</translation>
        </message>
        <message>
            <source>Constant</source>
            <translation>Ідеальний</translation>
        </message>
        <message>
            <source>Retarders brake</source>
            <translation>Гальмування</translation>
        </message>
        <message>
            <source>Turn it off to see how far the cuts would roll by themselves.</source>
            <translation>Вимкніть, щоб побачити, як далеко відчепи котилися б самі.</translation>
        </message>
        <message>
            <source>Pushes at exactly the set speed, with no driver.</source>
            <translation>Насув точно із заданою швидкістю, без машиніста.</translation>
        </message>
        <message>
            <source>Cuts in the charts</source>
            <translation>Відчепи на графіках</translation>
        </message>
        <message>
            <source>Which cuts the charts over distance show. Clicking a cut on a hump chooses it too.</source>
            <translation>Які відчепи показано на графіках за відстанню. Відчеп можна також вибрати клацанням на гірці.</translation>
        </message>
        <message>
            <source>± is the 95 % interval. The pictures and charts show just one run.</source>
            <translation>± — інтервал 95 %. На рисунках і графіках — лише один розпуск.</translation>
        </message>
        <message>
            <source>Comparing the humps over many runs…</source>
            <translation>Порівняння гірок на багатьох розпусках…</translation>
        </message>
        <message>
            <source>All cuts</source>
            <translation>Усі відчепи</translation>
        </message>
        <message>
            <source>%1 kg</source>
            <translation>%1 кг</translation>
        </message>
        <message>
            <source>Not tried yet</source>
            <translation>Спроб іще не було</translation>
        </message>
        <message>
            <source>%1, best score %2</source>
            <translation>%1, найкраща оцінка %2</translation>
        </message>
        <message>
            <source>Lessons</source>
            <translation>Уроки</translation>
        </message>
        <message>
            <source>You decide, and may ask for advice.</source>
            <translation>Вирішуєте ви; можна просити поради.</translation>
        </message>
        <message>
            <source>No advice, no autopilot and no rewind.</source>
            <translation>Без порад, автопілота й повернень назад.</translation>
        </message>
        <message>
            <source>The autopilot plays and explains itself.</source>
            <translation>Автопілот працює й пояснює свої дії.</translation>
        </message>
        <message>
            <source>The file “%1” is already there.</source>
            <translation>Файл «%1» уже існує.</translation>
        </message>
        <message>
            <source>Choose another name or folder.</source>
            <translation>Виберіть іншу назву або теку.</translation>
        </message>
        <message>
            <source>Open a lesson file…</source>
            <translation>Відкрити файл уроку…</translation>
        </message>
        <message>
            <source>Guidance</source>
            <translation>Вказівки</translation>
        </message>
        <message>
            <source>The number that your instructor gave you. Each variant is the same task with other luck.</source>
            <translation>Номер, який дав вам викладач. Кожен варіант — те саме завдання з іншими випадковостями.</translation>
        </message>
        <message>
            <source>Edit a copy</source>
            <translation>Редагувати копію</translation>
        </message>
        <message>
            <source>Start the lesson</source>
            <translation>Почати урок</translation>
        </message>
        <message>
            <source>passed: %1 of %2</source>
            <translation>складено: %1 з %2</translation>
        </message>
        <message>
            <source>Pages</source>
            <translation>Сторінки</translation>
        </message>
        <message>
            <source>Based on the station</source>
            <translation>На основі станції</translation>
        </message>
        <message>
            <source>Disturbances</source>
            <translation>Збої</translation>
        </message>
        <message>
            <source>Signal and safety</source>
            <translation>Сигнал і безпека</translation>
        </message>
        <message>
            <source>Rule and costs</source>
            <translation>Правило й витрати</translation>
        </message>
        <message>
            <source>Other settings</source>
            <translation>Інші параметри</translation>
        </message>
        <message>
            <source>The autopilot is playing</source>
            <translation>Працює автопілот</translation>
        </message>
        <message>
            <source>Each trainee gets a variant: the same task with other luck.</source>
            <translation>Кожен слухач отримує варіант: те саме завдання з іншими випадковостями.</translation>
        </message>
        <message>
            <source>Try every variant</source>
            <translation>Перевірити всі варіанти</translation>
        </message>
        <message>
            <source>The autopilot plays each trainee's variant, to show whether the goals can be met.</source>
            <translation>Автопілот проходить варіант кожного слухача, щоб показати, чи досяжні цілі.</translation>
        </message>
        <message>
            <source>Save the variants…</source>
            <translation>Зберегти варіанти…</translation>
        </message>
        <message>
            <source>Save the variants</source>
            <translation>Зберегти варіанти</translation>
        </message>
        <message>
            <source>variant</source>
            <translation>варіант</translation>
        </message>
        <message>
            <source>Writes a numbered file for each trainee. Or give all of them one file, and each a variant number.</source>
            <translation>Записує пронумерований файл для кожного слухача. Можна також дати всім один файл, а кожному — номер варіанта.</translation>
        </message>
        <message>
            <source>Open…</source>
            <translation>Відкрити…</translation>
        </message>
        <message>
            <source>Save as…</source>
            <translation>Зберегти як…</translation>
        </message>
        <message>
            <source>The file then holds only what differs from the station, and follows it as it changes. Turn this off for a file that must open on another computer by itself.</source>
            <translation>Тоді файл містить лише відмінності від станції та змінюється разом із нею. Вимкніть, якщо файл має відкриватися на іншому комп’ютері без неї.</translation>
        </message>
        <message>
            <source>Play this scenario</source>
            <translation>Запустити сценарій</translation>
        </message>
        <message>
            <source>Scenario: %1</source>
            <translation>Сценарій: %1</translation>
        </message>
        <message>
            <source>First mend what is marked on this page.</source>
            <translation>Спершу виправте позначене на цій сторінці.</translation>
        </message>
        <message numerus="yes">
            <source>Saved %n variant(s) in %1.</source>
            <translation>
                <numerusform>Збережено %n варіант у %1.</numerusform>
                <numerusform>Збережено %n варіанти в %1.</numerusform>
                <numerusform>Збережено %n варіантів у %1.</numerusform>
            </translation>
        </message>
        <message>
            <source>Save the scenario</source>
            <translation>Зберегти сценарій</translation>
        </message>
        <message>
            <source>Save the changes to this scenario?</source>
            <translation>Зберегти правки в цьому сценарії?</translation>
        </message>
        <message>
            <source>There are no goals to meet. Add some on the Lesson page.</source>
            <translation>Цілей не задано. Додайте їх на сторінці «Урок».</translation>
        </message>
        <message>
            <source>Remove</source>
            <translation>Вилучити</translation>
        </message>
        <message>
            <source>Open</source>
            <translation>Відкрити</translation>
        </message>
        <message>
            <source>Arrives after</source>
            <translation>Прибуває через</translation>
        </message>
        <message>
            <source>Train number</source>
            <translation>Номер поїзда</translation>
        </message>
        <message>
            <source>Consist</source>
            <translation>Состав</translation>
        </message>
        <message>
            <source>Drawn from the statistics</source>
            <translation>Згенерований за статистикою</translation>
        </message>
        <message>
            <source>tracks with their own name or length: %1</source>
            <translation>колій із власною назвою чи довжиною — %1</translation>
        </message>
        <message>
            <source>listed switches: %1</source>
            <translation>перелічених стрілок — %1</translation>
        </message>
        <message>
            <source>retarders of their own type: %1</source>
            <translation>уповільнювачів власного типу — %1</translation>
        </message>
        <message>
            <source>Kept as the station has them: %1.</source>
            <translation>Залишено, як на станції: %1.</translation>
        </message>
        <message>
            <source>It names the rates, and converts none of them.</source>
            <translation>Це лише назва для ставок: вони не перераховуються.</translation>
        </message>
        <message>
            <source>Currency</source>
            <translation>Валюта</translation>
        </message>
        <message>
            <source>Name</source>
            <translation>Назва</translation>
        </message>
        <message>
            <source>Description</source>
            <translation>Опис</translation>
        </message>
        <message>
            <source>The same seed brings the same trains.</source>
            <translation>Той самий номер вибірки дає ті самі поїзди.</translation>
        </message>
        <message>
            <source>Seed</source>
            <translation>Номер вибірки</translation>
        </message>
        <message>
            <source>Start of the shift</source>
            <translation>Початок зміни</translation>
        </message>
        <message numerus="yes">
            <source>%n recorded train(s)</source>
            <translation>
                <numerusform>%n записаний поїзд</numerusform>
                <numerusform>%n записані поїзди</numerusform>
                <numerusform>%n записаних поїздів</numerusform>
            </translation>
        </message>
        <message>
            <source>Train at a set time</source>
            <translation>Поїзд у заданий час</translation>
        </message>
        <message>
            <source>The published train</source>
            <translation>Опублікований состав</translation>
        </message>
        <message>
            <source>%1 high</source>
            <translation>Висота %1</translation>
        </message>
        <message>
            <source>Take this hump's profile and plan from a route file.</source>
            <translation>Узяти профіль і план цієї гірки з файлу маршруту.</translation>
        </message>
        <message numerus="yes">
            <source>%n train(s) ready</source>
            <translation>
                <numerusform>%n готовий состав</numerusform>
                <numerusform>%n готові состави</numerusform>
                <numerusform>%n готових составів</numerusform>
            </translation>
        </message>
        <message>
            <source>Change of weather</source>
            <translation>Зміна погоди</translation>
        </message>
        <message>
            <source>Retarder out of use</source>
            <translation>Відмова уповільнювача</translation>
        </message>
        <message>
            <source>Track out of use</source>
            <translation>Закриття колії</translation>
        </message>
        <message>
            <source>Bunched arrivals</source>
            <translation>Згущене прибуття</translation>
        </message>
        <message>
            <source>Worn retarder</source>
            <translation>Зношений уповільнювач</translation>
        </message>
        <message>
            <source>On the way to track</source>
            <translation>На маршруті до колії</translation>
        </message>
        <message>
            <source>all of them</source>
            <translation>усі</translation>
        </message>
        <message>
            <source>Force that is left</source>
            <translation>Залишок гальмівної сили</translation>
        </message>
        <message>
            <source>Extra trains</source>
            <translation>Додаткові поїзди</translation>
        </message>
        <message>
            <source>Use this bound</source>
            <translation>Застосувати цю межу</translation>
        </message>
        <message>
            <source>Goal %1</source>
            <translation>Ціль %1</translation>
        </message>
        <message>
            <source>At most</source>
            <translation>Не більше</translation>
        </message>
        <message>
            <source>At least</source>
            <translation>Не менше</translation>
        </message>
        <message>
            <source>In per cent of</source>
            <translation>У відсотках від</translation>
        </message>
        <message>
            <source>Nothing: the figure itself</source>
            <translation>Ні: сам показник</translation>
        </message>
        <message>
            <source>What the trainee reads beside the yard. Each line is a paragraph.</source>
            <translation>Текст, який слухач бачить поруч зі схемою станції. Кожен рядок — абзац.</translation>
        </message>
        <message>
            <source>With any of them ticked, the lesson is the first train at the retarder desk.</source>
            <translation>Якщо позначено хоч одну, урок — це розпуск першого состава за гірковим пультом.</translation>
        </message>
        <message>
            <source>Make something happen during the shift. The trainee learns of it only when it does.</source>
            <translation>Додайте подію під час зміни. Слухач дізнається про неї, лише коли вона станеться.</translation>
        </message>
        <message>
            <source>Begins after</source>
            <translation>Починається через</translation>
        </message>
        <message>
            <source>to the end</source>
            <translation>до кінця</translation>
        </message>
        <message>
            <source>Lasts</source>
            <translation>Триває</translation>
        </message>
        <message>
            <source>A lesson is a scenario with guidance and goals. It is passed when every goal is met.</source>
            <translation>Урок — це сценарій із вказівками й цілями. Його складено, коли досягнуто всіх цілей.</translation>
        </message>
        <message>
            <source>Make it a lesson</source>
            <translation>Зробити уроком</translation>
        </message>
        <message>
            <source>Braking positions worked by hand</source>
            <translation>Гальмові позиції з ручним керуванням</translation>
        </message>
        <message>
            <source>At the end, compare with</source>
            <translation>Наприкінці порівняти з</translation>
        </message>
        <message>
            <source>Nothing</source>
            <translation>Не порівнювати</translation>
        </message>
        <message>
            <source>Keep the trains and the park</source>
            <translation>Ті самі поїзди й парк</translation>
        </message>
        <message>
            <source>Variants then differ only in how wagons roll and how long work takes, and so are equally hard.</source>
            <translation>Тоді варіанти різняться лише ходом вагонів і тривалістю робіт, тож вони однаково складні.</translation>
        </message>
        <message>
            <source>In variants</source>
            <translation>У варіантах</translation>
        </message>
        <message>
            <source>Add a goal</source>
            <translation>Додати ціль</translation>
        </message>
        <message>
            <source>Back to the last page</source>
            <translation>Назад до попередньої сторінки</translation>
        </message>
        <message>
            <source>Hirka manual</source>
            <translation>Посібник Hirka</translation>
        </message>
        <message>
            <source>Search the manual</source>
            <translation>Пошук у посібнику</translation>
        </message>
        <message>
            <source>Contents</source>
            <translation>Зміст</translation>
        </message>
        <message>
            <source>Plan for the next hours</source>
            <translation>План на найближчі години</translation>
        </message>
        <message>
            <source>%1 (pinned)</source>
            <translation>%1 (зафіксовано)</translation>
        </message>
        <message>
            <source>Cuts and their speeds, m/s</source>
            <translation>Відчепи та їхні швидкості, м/с</translation>
        </message>
        <message>
            <source>Graph of work</source>
            <translation>Графік роботи</translation>
        </message>
        <message>
            <source>It stands on its departure track, and may leave.</source>
            <translation>Стоїть на колії відправлення й може відправлятися.</translation>
        </message>
        <message>
            <source>Range</source>
            <translation>Діапазон</translation>
        </message>
        <message>
            <source>When it is ready if the trains are broken up as they came.</source>
            <translation>Коли він буде готовий, якщо розпускати состави в порядку прибуття.</translation>
        </message>
        <message>
            <source>Its wagons stand on track %1 now.</source>
            <translation>Його вагони вже стоять на колії %1.</translation>
        </message>
        <message>
            <source>On track %1; train %2 brings its last wagons.</source>
            <translation>На колії %1; замикальна група — у поїзді %2.</translation>
        </message>
        <message>
            <source>The share in brackets is of the shifts in which it was made up at all.</source>
            <translation>У дужках — частка змін, у яких його взагалі було сформовано.</translation>
        </message>
        <message>
            <source>Make the plan</source>
            <translation>Скласти план</translation>
        </message>
        <message>
            <source>Reads the files again, so that it plans from the latest (F5).</source>
            <translation>Перечитує файли, щоб планувати за найсвіжішими даними (F5).</translation>
        </message>
        <message>
            <source>What stands on the sorting tracks</source>
            <translation>Наявність вагонів на сортувальних коліях</translation>
        </message>
        <message>
            <source>Type it, or paste a table with its headings.</source>
            <translation>Введіть або вставте таблицю із заголовками.</translation>
        </message>
        <message>
            <source>Plan the next hours</source>
            <translation>Сплануйте найближчі години</translation>
        </message>
        <message>
            <source>Give what stands on the sorting tracks, and the trains that are in or announced. You get their order and speeds, the park work, and when each outbound train is ready.</source>
            <translation>Задайте наявність вагонів на сортувальних коліях і поїзди, що прибули або на підході. Ви отримаєте черговість і швидкості розпуску, роботу в парку та час готовності кожного поїзда свого формування.</translation>
        </message>
        <message>
            <source>Above what these hours would cost if no train waited and nothing went wrong.</source>
            <translation>Понад те, що коштували б ці години без очікувань і збоїв.</translation>
        </message>
        <message>
            <source>Print…</source>
            <translation>Друкувати…</translation>
        </message>
        <message>
            <source>Play as a shift</source>
            <translation>Відпрацювати як зміну</translation>
        </message>
        <message>
            <source>The autopilot follows the plan</source>
            <translation>Автопілот виконує план</translation>
        </message>
        <message>
            <source>I take the decisions</source>
            <translation>Вирішую я</translation>
        </message>
        <message>
            <source>The planning was cancelled.</source>
            <translation>Планування скасовано.</translation>
        </message>
        <message>
            <source>Pins that are dropped, as their trains are gone: %1.</source>
            <translation>Знято фіксації, бо їхніх поїздів уже немає: %1.</translation>
        </message>
        <message>
            <source>None in these hours</source>
            <translation>За ці години немає</translation>
        </message>
        <message>
            <source>First come: %1</source>
            <translation>За прибуттям: %1</translation>
        </message>
        <message>
            <source>%1 of %2</source>
            <translation>%1 з %2</translation>
        </message>
        <message>
            <source>In the order of arrival</source>
            <translation>У порядку прибуття</translation>
        </message>
        <message>
            <source>Some go out of turn</source>
            <translation>Деякі — поза чергою</translation>
        </message>
        <message>
            <source>Pin or move a step</source>
            <translation>Зафіксуйте чи пересуньте крок</translation>
        </message>
        <message>
            <source>Against no pins</source>
            <translation>Проти плану без фіксацій</translation>
        </message>
        <message>
            <source>This plan is out of date. Make it again.</source>
            <translation>План застарів. Складіть його знову.</translation>
        </message>
        <message>
            <source>The yard now</source>
            <translation>Станція зараз</translation>
        </message>
        <message>
            <source>By this computer's clock</source>
            <translation>За годинником комп’ютера</translation>
        </message>
        <message>
            <source>A table with the columns track, destination, and either wagons or a row for each wagon. You may also type it on the Sorting park tab.</source>
            <translation>Таблиця зі стовпцями «колія», «призначення» та «вагони» або з рядком на кожен вагон. Її можна також ввести на вкладці «Сортувальний парк».</translation>
        </message>
        <message>
            <source>Trains that are in or announced</source>
            <translation>Поїзди на станції та на підході</translation>
        </message>
        <message>
            <source>Open a table…</source>
            <translation>Відкрити таблицю…</translation>
        </message>
        <message>
            <source>Wagons: %1. Warnings: %2.</source>
            <translation>Вагонів: %1. Попереджень: %2.</translation>
        </message>
        <message>
            <source>There is nothing to plan yet.</source>
            <translation>Планувати ще нічого.</translation>
        </message>
        <message>
            <source>Open a file of trains, and open or type what stands on the tracks.</source>
            <translation>Відкрийте файл поїздів, а також відкрийте або введіть наявність вагонів на коліях.</translation>
        </message>
        <message>
            <source>When its first wagon came, such as 06:40. It may be left empty.</source>
            <translation>Коли надійшов перший вагон, наприклад 06:40. Можна не заповнювати.</translation>
        </message>
        <message>
            <source>%1 free</source>
            <translation>вільно %1</translation>
        </message>
        <message>
            <source>Row of track %1: %2</source>
            <translation>Рядок колії %1: %2</translation>
        </message>
        <message>
            <source>%1–%2 m/s</source>
            <translation>%1–%2 м/с</translation>
        </message>
        <message>
            <source>%1, low</source>
            <translation>%1, понижена</translation>
        </message>
        <message>
            <source>%1, main</source>
            <translation>%1, основна</translation>
        </message>
        <message>
            <source>One train earlier (Ctrl+Up)</source>
            <translation>На один состав раніше (Ctrl+↑)</translation>
        </message>
        <message>
            <source>One train later (Ctrl+Down)</source>
            <translation>На один состав пізніше (Ctrl+↓)</translation>
        </message>
        <message>
            <source>Pin</source>
            <translation>Фіксувати</translation>
        </message>
        <message>
            <source>Speed…</source>
            <translation>Швидкість…</translation>
        </message>
        <message>
            <source>Unpin all</source>
            <translation>Зняти всі</translation>
        </message>
        <message>
            <source>A pinned step stays where it is when the plan is made again.</source>
            <translation>Зафіксований крок залишається на місці, коли план складають знову.</translation>
        </message>
        <message>
            <source>Give this train a speed and a hump of your own.</source>
            <translation>Задати для цього состава власні швидкість і гірку.</translation>
        </message>
        <message>
            <source>Unpin</source>
            <translation>Зняти фіксацію</translation>
        </message>
        <message>
            <source>Planned for each cut, m/s: %1.</source>
            <translation>Заплановано за відчепами, м/с: %1.</translation>
        </message>
        <message>
            <source>Or give one speed for the whole train:</source>
            <translation>Або задайте одну швидкість для всього состава:</translation>
        </message>
        <message>
            <source>due at %1</source>
            <translation>прибуде о %1</translation>
        </message>
        <message>
            <source>on the hump</source>
            <translation>на гірці</translation>
        </message>
        <message>
            <source>outside</source>
            <translation>на підході</translation>
        </message>
        <message>
            <source>in work, %1</source>
            <translation>обробка, %1</translation>
        </message>
        <message>
            <source>next</source>
            <translation>наступний</translation>
        </message>
        <message>
            <source>ready</source>
            <translation>готовий</translation>
        </message>
        <message>
            <source>%1 · wait %2</source>
            <translation>%1 · чекає %2</translation>
        </message>
        <message>
            <source>Brings: %1</source>
            <translation>У составі: %1</translation>
        </message>
        <message>
            <source>It holds a closing group, and %1</source>
            <translation>Має замикаючу групу, що %1</translation>
        </message>
        <message>
            <source>Arrived at %1</source>
            <translation>Прибув о %1</translation>
        </message>
        <message>
            <source>Now: %1</source>
            <translation>Зараз: %1</translation>
        </message>
        <message>
            <source>free</source>
            <translation>вільна</translation>
        </message>
        <message>
            <source>The train, cut by cut</source>
            <translation>Состав за відчепами</translation>
        </message>
        <message>
            <source>← and → select a cut, and with Shift a stretch. ↑ and ↓ change its speed.</source>
            <translation>← і → вибирають відчеп, а з Shift — кілька поспіль. ↑ і ↓ змінюють швидкість.</translation>
        </message>
        <message>
            <source>The head of the train is on the right. A bar is as tall as its wagon is heavy, and under it stands its track. A triangle marks cuts that are hard to part, and a circle a coupling that is hard to reach. Drag over a stretch to give it a speed of its own.</source>
            <translation>Голова состава праворуч. Висота стовпчика відповідає масі вагона, під ним — його колія. Трикутник позначає відчепи, які важко розділити, а кружок — зчеп, до якого важко встигнути. Проведіть мишею по кількох відчепах, щоб дати їм окрему швидкість.</translation>
        </message>
        <message>
            <source>Station clock</source>
            <translation>Станційний годинник</translation>
        </message>
        <message>
            <source>Share of the shift that is over</source>
            <translation>Частка зміни, що минула</translation>
        </message>
        <message>
            <source>Trains that are inspected and wait only for the hump.</source>
            <translation>Оглянуті состави, що чекають лише на гірку.</translation>
        </message>
        <message>
            <source>Wait</source>
            <translation>Очікування</translation>
        </message>
        <message>
            <source>The longest that a train now at the station has stood with no work being done on it.</source>
            <translation>Найдовший простій без обробки серед поїздів, що зараз на станції.</translation>
        </message>
        <message>
            <source>The cost so far above that of the same traffic with no waiting and nothing going wrong.</source>
            <translation>Витрати з початку зміни понад ті, що були б за того самого поїздопотоку без очікувань і збоїв.</translation>
        </message>
        <message>
            <source>The cost of the shift so far: waiting wagons, locomotives, fuel, damage and extra shunting.</source>
            <translation>Витрати з початку зміни: простій вагонів, локомотиви, паливо, пошкодження та додаткові маневри.</translation>
        </message>
        <message>
            <source>Cuts released faster than the signal allows them.</source>
            <translation>Відчепи, розпущені швидше, ніж їм дозволяє сигнал.</translation>
        </message>
        <message>
            <source>A head wind and frost slow light wagons, so that they stop short and leave gaps.</source>
            <translation>Зустрічний вітер і мороз гальмують легкі вагони, тож ті не докочуються й залишають вікна.</translation>
        </message>
        <message>
            <source>Play or pause</source>
            <translation>Пуск або пауза</translation>
        </message>
        <message>
            <source>Auto</source>
            <translation>Авто</translation>
        </message>
        <message>
            <source>How fast the clock runs (F7). Auto is slow while wagons roll, and fast while the hump stands idle. It changes no result.</source>
            <translation>Темп ходу годинника (F7). «Авто» — повільно, поки котяться вагони, і швидко, поки гірка стоїть. На результати не впливає.</translation>
        </message>
        <message>
            <source>Skip ahead to the next decision, and open it</source>
            <translation>Перейти до наступного рішення й відкрити його</translation>
        </message>
        <message>
            <source>Let the program take the decisions</source>
            <translation>Доручити рішення програмі</translation>
        </message>
        <message>
            <source>How the autopilot decides: by the advisor, the threshold rule, a constant speed or a saved policy.</source>
            <translation>Як вирішує автопілот: за порадником, за пороговим правилом, з постійною швидкістю чи за збереженою стратегією.</translation>
        </message>
        <message>
            <source>day %1</source>
            <translation>доба %1</translation>
        </message>
        <message>
            <source>until %1</source>
            <translation>до %1</translation>
        </message>
        <message>
            <source>queued</source>
            <translation>у черзі</translation>
        </message>
        <message>
            <source>forming</source>
            <translation>формування</translation>
        </message>
        <message>
            <source>moving</source>
            <translation>перестановка</translation>
        </message>
        <message>
            <source>preparing</source>
            <translation>обробка</translation>
        </message>
        <message>
            <source>awaits a path</source>
            <translation>чекає нитки</translation>
        </message>
        <message>
            <source>left</source>
            <translation>відправлено</translation>
        </message>
        <message>
            <source>Departure park</source>
            <translation>Парк відправлення</translation>
        </message>
        <message numerus="yes">
            <source>%n wagon(s) from track %1</source>
            <translation>
                <numerusform>%n вагон із колії %1</numerusform>
                <numerusform>%n вагони з колії %1</numerusform>
                <numerusform>%n вагонів із колії %1</numerusform>
            </translation>
        </message>
        <message>
            <source>Departed at %1</source>
            <translation>Відправлено о %1</translation>
        </message>
        <message>
            <source>Departs at %1</source>
            <translation>Відправлення о %1</translation>
        </message>
        <message>
            <source>It waits for a formation locomotive, a departure track, or its last cuts.</source>
            <translation>Чекає на локомотив формування, колію відправлення або зупинку останніх відчепів.</translation>
        </message>
        <message>
            <source>%1 expected</source>
            <translation>очікується %1</translation>
        </message>
        <message>
            <source>Expected cost against speed</source>
            <translation>Очікувані витрати залежно від швидкості</translation>
        </message>
        <message>
            <source>Breakup</source>
            <translation>Розпуск</translation>
        </message>
        <message>
            <source>Misroute</source>
            <translation>Нерозділення</translation>
        </message>
        <message>
            <source>Missed</source>
            <comment>uncouplings</comment>
            <translation>Пропуски</translation>
        </message>
        <message>
            <source>How long the train is expected to hold the hump.</source>
            <translation>Скільки часу состав імовірно займатиме гірку.</translation>
        </message>
        <message>
            <source>This breakup, the re-sorting after it, and the waiting that it causes to other trains.</source>
            <translation>Цей розпуск, повторне сортування після нього та спричинений ним простій інших поїздів.</translation>
        </message>
        <message>
            <source>The chance that a switch has no time to move between two cuts, so that one goes to a wrong track.</source>
            <translation>Імовірність, що стрілка не встигне перевестися між двома відчепами й один із них піде не на свою колію.</translation>
        </message>
        <message>
            <source>Cuts that come to a dividing switch less than %1 after the one before.</source>
            <translation>Відчепи, що підходять до розділової стрілки менш ніж через %1 після попереднього.</translation>
        </message>
        <message>
            <source>The chance that a cut hits standing wagons faster than is allowed.</source>
            <translation>Імовірність, що відчеп ударить вагони на колії швидше, ніж дозволено.</translation>
        </message>
        <message>
            <source>Couplings that the uncoupler does not reach in time. For each, the train must stop and draw back.</source>
            <translation>Зчепи, до яких розчіплювач не встигає. Через кожен состав зупиняють і відтягують.</translation>
        </message>
        <message>
            <source>The chance that a cut stops short of the standing wagons and wastes track.</source>
            <translation>Імовірність, що відчеп не докотиться до вагонів і частину колії буде втрачено.</translation>
        </message>
        <message>
            <source>Expected cost, %1</source>
            <translation>Очікувані витрати, %1</translation>
        </message>
        <message>
            <source>Against the rules</source>
            <translation>Проти правил</translation>
        </message>
        <message>
            <source>Best</source>
            <translation>Найкраще</translation>
        </message>
        <message>
            <source>Best: a speed for each cut</source>
            <translation>Найкраще: програма</translation>
        </message>
        <message>
            <source>breaks a rule</source>
            <translation>проти правил</translation>
        </message>
        <message>
            <source>best + %1</source>
            <translation>оптимум + %1</translation>
        </message>
        <message>
            <source>best − %1</source>
            <translation>найкраще − %1</translation>
        </message>
        <message>
            <source>the best</source>
            <translation>найкраще</translation>
        </message>
        <message>
            <source>to expect</source>
            <translation>очікується</translation>
        </message>
        <message>
            <source>uncouplings</source>
            <translation>розчеплень</translation>
        </message>
        <message>
            <source>&amp;Pull down</source>
            <translation>Під&amp;тягнути</translation>
        </message>
        <message>
            <source>A formation locomotive closes the gaps of this track from its far end. Only a train with cuts for this track waits for it.</source>
            <translation>Локомотив формування ліквідує вікна на цій колії з хвоста парку. На нього чекає лише состав із відчепами на цю колію.</translation>
        </message>
        <message>
            <source>&amp;Give the track to…</source>
            <translation>Надати &amp;колію…</translation>
        </message>
        <message>
            <source>This empty track gathers one train for another destination, and takes what finds no room on that destination's own.</source>
            <translation>Ця вільна колія накопичить один состав іншого призначення та прийме те, що не вміститься на його власних коліях.</translation>
        </message>
        <message>
            <source>Hump &amp;next…</source>
            <translation>&amp;Наступний на гірку…</translation>
        </message>
        <message>
            <source>Take an inspected train out of turn. One that holds a closing group sends a train away sooner.</source>
            <translation>Розпустити оглянутий состав поза чергою. Состав із замикаючою групою прискорює відправлення поїзда.</translation>
        </message>
        <message>
            <source>A second hump locomotive fetches the next train while the first humps or settles.</source>
            <translation>Другий гірковий локомотив заїжджає за наступним составом, поки перший розпускає або осаджує.</translation>
        </message>
        <message>
            <source>Closes only this track, for %1</source>
            <translation>Закриває лише цю колію, на %1</translation>
        </message>
        <message>
            <source>give it back</source>
            <translation>повернути</translation>
        </message>
        <message>
            <source>room for %1</source>
            <translation>вільно %1</translation>
        </message>
        <message>
            <source>This track is free</source>
            <translation>Ця колія вільна</translation>
        </message>
        <message>
            <source>No train that could go sooner holds a closing group</source>
            <translation>В інших готових составах замикаючих груп немає</translation>
        </message>
        <message>
            <source>No other inspected train is waiting</source>
            <translation>Інших оглянутих составів немає</translation>
        </message>
        <message>
            <source>Comes in %1; %2 an hour, for at least %3</source>
            <translation>Буде за %1; %2 за годину, щонайменше за %3</translation>
        </message>
        <message>
            <source>On its way until %1</source>
            <translation>Прибуде о %1</translation>
        </message>
        <message>
            <source>It leaves when its work is done</source>
            <translation>Відбуде, коли закінчить роботу</translation>
        </message>
        <message>
            <source>At work; paid until %1 in any case</source>
            <translation>Працює; до %1 оплачується в будь-якому разі</translation>
        </message>
        <message>
            <source>At work, for %1 an hour</source>
            <translation>Працює, %1 за годину</translation>
        </message>
        <message>
            <source>Call the r&amp;eserve</source>
            <translation>Викликати &amp;резерв</translation>
        </message>
        <message>
            <source>Release the r&amp;eserve</source>
            <translation>Відпустити &amp;резерв</translation>
        </message>
        <message>
            <source>The history cannot be used: %1</source>
            <translation>Неможливо скористатися історією: %1</translation>
        </message>
        <message>
            <source>&amp;Settle</source>
            <translation>&amp;Осадити</translation>
        </message>
        <message>
            <source>&amp;Remove to departure</source>
            <translation>&amp;Переставити в ПВ</translation>
        </message>
        <message>
            <source>OK</source>
            <translation>OK</translation>
        </message>
        <message>
            <source>Go on with the shift (Enter).</source>
            <translation>Продовжити зміну (Enter).</translation>
        </message>
        <message>
            <source>The hump locomotive pushes the wagons of this track together at its far end, which closes the gaps. The next train waits for it.</source>
            <translation>Гірковий локомотив осаджує вагони до дальнього кінця колії, ліквідуючи вікна. Наступний состав тим часом чекає.</translation>
        </message>
        <message>
            <source>A formation locomotive takes a train's worth of wagons from this track to the departure park.</source>
            <translation>Локомотив формування переставляє состав із цієї колії в парк відправлення.</translation>
        </message>
        <message>
            <source>&amp;More orders</source>
            <translation>&amp;Більше дій</translation>
        </message>
        <message>
            <source>Pulling down, lending a track, the order of humping and the reserve locomotive.</source>
            <translation>Підтягування, зміна спеціалізації колії, черговість розпуску та резервний локомотив.</translation>
        </message>
        <message>
            <source>No next train is announced yet</source>
            <translation>Про наступний поїзд іще не повідомлено</translation>
        </message>
        <message>
            <source>Next: train %1</source>
            <translation>Далі: поїзд %1</translation>
        </message>
        <message numerus="yes">
            <source>%n track(s) will overflow</source>
            <translation>
                <numerusform>переповниться %n колія</numerusform>
                <numerusform>переповняться %n колії</numerusform>
                <numerusform>переповняться %n колій</numerusform>
            </translation>
        </message>
        <message>
            <source>all its wagons fit</source>
            <translation>усі його вагони вмістяться</translation>
        </message>
        <message>
            <source>The train on the hump is not shown yet</source>
            <translation>Состав, що на гірці, ще не показано</translation>
        </message>
        <message>
            <source>Settling ordered: %1</source>
            <translation>Призначено осаджування: %1</translation>
        </message>
        <message numerus="yes">
            <source>%n train(s) in the queue for departure</source>
            <translation>
                <numerusform>%n состав у черзі на відправлення</numerusform>
                <numerusform>%n состави в черзі на відправлення</numerusform>
                <numerusform>%n составів у черзі на відправлення</numerusform>
            </translation>
        </message>
        <message numerus="yes">
            <source>%n wagon(s) on the spare siding</source>
            <translation>
                <numerusform>%n вагон на відсівній колії</numerusform>
                <numerusform>%n вагони на відсівній колії</numerusform>
                <numerusform>%n вагонів на відсівній колії</numerusform>
            </translation>
        </message>
        <message numerus="yes">
            <source>%n free departure track(s)</source>
            <translation>
                <numerusform>%n вільна колія відправлення</numerusform>
                <numerusform>%n вільні колії відправлення</numerusform>
                <numerusform>%n вільних колій відправлення</numerusform>
            </translation>
        </message>
        <message>
            <source>Holds the hump for %1</source>
            <translation>Займе гірку на %1</translation>
        </message>
        <message>
            <source>Send a sho&amp;rt train</source>
            <translation>&amp;Переставити неповний состав</translation>
        </message>
        <message numerus="yes">
            <source>%n wagon(s); the empty places cost %1</source>
            <translation>
                <numerusform>%n вагон; неповносоставність коштує %1</numerusform>
                <numerusform>%n вагони; неповносоставність коштує %1</numerusform>
                <numerusform>%n вагонів; неповносоставність коштує %1</numerusform>
            </translation>
        </message>
        <message numerus="yes">
            <source>%n wagon(s); %1 of a formation locomotive</source>
            <translation>
                <numerusform>%n вагон; локомотив формування: %1</numerusform>
                <numerusform>%n вагони; локомотив формування: %1</numerusform>
                <numerusform>%n вагонів; локомотив формування: %1</numerusform>
            </translation>
        </message>
        <message>
            <source>Choose for yourself first, or ask what is worth doing.</source>
            <translation>Спершу вирішіть самі або спитайте, що варто зробити.</translation>
        </message>
        <message>
            <source>&amp;Ask</source>
            <translation>&amp;Спитати</translation>
        </message>
        <message>
            <source>Weighing the next hours…</source>
            <translation>Розрахунок найближчих годин…</translation>
        </message>
        <message>
            <source>&amp;Accept</source>
            <translation>При&amp;йняти</translation>
        </message>
        <message>
            <source>Then:</source>
            <translation>Потім:</translation>
        </message>
        <message>
            <source>&amp;Slower</source>
            <translation>Повіл&amp;ьніше</translation>
        </message>
        <message>
            <source>Slow the selected cuts.</source>
            <translation>Уповільнити вибрані відчепи.</translation>
        </message>
        <message>
            <source>Fas&amp;ter</source>
            <translation>&amp;Швидше</translation>
        </message>
        <message>
            <source>Hasten the selected cuts.</source>
            <translation>Пришвидшити вибрані відчепи.</translation>
        </message>
        <message>
            <source>&amp;One speed</source>
            <translation>Од&amp;на на всі</translation>
        </message>
        <message>
            <source>Give every cut the speed of the slider again.</source>
            <translation>Знову дати всім відчепам швидкість повзунка.</translation>
        </message>
        <message>
            <source>Advised &amp;programme</source>
            <translation>Про&amp;грама порадника</translation>
        </message>
        <message>
            <source>A speed for each cut: as fast as the signal, the switches and the uncoupler allow.</source>
            <translation>Швидкість для кожного відчепа: така, яку дозволяють сигнал, стрілки й розчіплювач.</translation>
        </message>
        <message>
            <source>Sortin&amp;g list</source>
            <translation>&amp;Листок</translation>
        </message>
        <message>
            <source>The cuts as a table, which can be printed.</source>
            <translation>Сортувальний листок: таблиця відчепів, яку можна надрукувати.</translation>
        </message>
        <message numerus="yes">
            <source>%n violation(s).</source>
            <translation>
                <numerusform>%n порушення.</numerusform>
                <numerusform>%n порушення.</numerusform>
                <numerusform>%n порушень.</numerusform>
            </translation>
        </message>
        <message>
            <source>Safe.</source>
            <translation>Безпечно.</translation>
        </message>
        <message numerus="yes">
            <source>%n cut(s) at risk.</source>
            <translation>
                <numerusform>%n відчеп під загрозою.</numerusform>
                <numerusform>%n відчепи під загрозою.</numerusform>
                <numerusform>%n відчепів під загрозою.</numerusform>
            </translation>
        </message>
        <message>
            <source>%1 from the first cut to the last.</source>
            <translation>%1 від першого відчепа до останнього.</translation>
        </message>
        <message>
            <source>Train %1 is ready</source>
            <translation>Состав %1 готовий</translation>
        </message>
        <message>
            <source>← → change the speed, Enter releases the train</source>
            <translation>← → змінюють швидкість, Enter починає розпуск</translation>
        </message>
        <message>
            <source>Choose for yourself first, or ask what each speed and hump is likely to cost.</source>
            <translation>Спершу вирішіть самі або спитайте про очікувані витрати для кожної швидкості та гірки.</translation>
        </message>
        <message>
            <source>has waited %1</source>
            <translation>чекає вже %1</translation>
        </message>
        <message numerus="yes">
            <source>The locomotive must place %n no-hump wagon(s).</source>
            <translation>
                <numerusform>Локомотив має поставити %n заборонений до спуску вагон.</numerusform>
                <numerusform>Локомотив має поставити %n заборонені до спуску вагони.</numerusform>
                <numerusform>Локомотив має поставити %n заборонених до спуску вагонів.</numerusform>
            </translation>
        </message>
        <message>
            <source>Some wagons are to be humped with care, at %1 at most.</source>
            <translation>Деякі вагони слід спускати обережно, не швидше за %1.</translation>
        </message>
        <message>
            <source>Tracks without room for their wagons: %1.</source>
            <translation>Колії, де забракне місця: %1.</translation>
        </message>
        <message>
            <source>Usual speeds</source>
            <translation>Типові швидкості</translation>
        </message>
        <message>
            <source>&amp;Main hump</source>
            <translation>&amp;Основна гірка</translation>
        </message>
        <message>
            <source>&amp;Low hump</source>
            <translation>&amp;Понижена гірка</translation>
        </message>
        <message>
            <source>The low hump saves fuel. The main hump parts the cuts better, and carries light wagons further in wind and frost.</source>
            <translation>Понижена гірка заощаджує паливо. Основна краще розділяє відчепи й дає легким вагонам більший пробіг у вітер і мороз.</translation>
        </message>
        <message>
            <source>The station's signal speeds: %1, %2 and %3 km/h. No cut may go faster than green, and some must go slower.</source>
            <translation>Швидкості сигналів станції: %1, %2 і %3 км/год. Жоден відчеп не можна розпускати швидше за зелений, а деякі — ще повільніше.</translation>
        </message>
        <message>
            <source>A fixed table: the more trains are ready, the faster the breakup.</source>
            <translation>Постійна таблиця: що більше готових составів, то швидший розпуск.</translation>
        </message>
        <message>
            <source>It rolls this train many times, slow and fast, and plays out the next hours of the station. It knows only what you can know.</source>
            <translation>Він багато разів розпускає цей состав, повільно й швидко, та моделює найближчі години роботи станції. Знає лише те, що можете знати ви.</translation>
        </message>
        <message>
            <source>&amp;Use</source>
            <translation>&amp;Узяти</translation>
        </message>
        <message>
            <source>Cancelled.</source>
            <translation>Скасовано.</translation>
        </message>
        <message>
            <source>Ask the advisor to see the expected cost of each speed.</source>
            <translation>Спитайте порадника, щоб побачити очікувані витрати для кожної швидкості.</translation>
        </message>
        <message>
            <source>Weighing each speed on both humps…</source>
            <translation>Оцінювання швидкостей на обох гірках…</translation>
        </message>
        <message>
            <source>Release at %1</source>
            <translation>Розпустити: %1</translation>
        </message>
        <message>
            <source>Choose a hump</source>
            <translation>Виберіть гірку</translation>
        </message>
        <message>
            <source>Choose a speed</source>
            <translation>Виберіть швидкість</translation>
        </message>
        <message>
            <source>No-hump: the locomotive places it.</source>
            <translation>З гірки не спускати: його ставить локомотив.</translation>
        </message>
        <message>
            <source>Violation: it may go at %1 at most.</source>
            <translation>Порушення: дозволено не більше за %1.</translation>
        </message>
        <message>
            <source>Hump with care.</source>
            <translation>Спускати обережно.</translation>
        </message>
        <message>
            <source>Risky from a steady %1.</source>
            <translation>Ризик за постійної швидкості від %1.</translation>
        </message>
        <message>
            <source>Look at the yard</source>
            <translation>Оглянути станцію</translation>
        </message>
        <message>
            <source>Put this window aside (Esc). F6 brings it back.</source>
            <translation>Сховати це вікно (Esc). F6 повертає його.</translation>
        </message>
        <message>
            <source>Sh&amp;ift</source>
            <translation>&amp;Зміна</translation>
        </message>
        <message>
            <source>Autopilot's policy</source>
            <translation>Стратегія автопілота</translation>
        </message>
        <message>
            <source>Give orders…</source>
            <translation>Розпорядження…</translation>
        </message>
        <message>
            <source>Next time factor</source>
            <translation>Наступний темп часу</translation>
        </message>
        <message>
            <source>Let the autopilot finish the shift</source>
            <translation>Завершити зміну автопілотом</translation>
        </message>
        <message>
            <source>Show advice without being asked</source>
            <translation>Показувати поради без запиту</translation>
        </message>
        <message>
            <source>Play</source>
            <translation>Пуск</translation>
        </message>
        <message>
            <source>Decide</source>
            <translation>Вирішити</translation>
        </message>
        <message>
            <source>Next decision</source>
            <translation>До рішення</translation>
        </message>
        <message>
            <source>A saved policy…</source>
            <translation>Збережена стратегія…</translation>
        </message>
        <message>
            <source>Open a policy</source>
            <translation>Відкрити стратегію</translation>
        </message>
        <message>
            <source>Policies (*.policy *.txt);;All files (*)</source>
            <translation>Стратегії (*.policy *.txt);;Усі файли (*)</translation>
        </message>
        <message>
            <source>click one to see it</source>
            <translation>клацніть, щоб переглянути</translation>
        </message>
        <message>
            <source>Back to now</source>
            <translation>До поточного часу</translation>
        </message>
        <message>
            <source>Take over</source>
            <translation>Узяти керування</translation>
        </message>
        <message>
            <source>Turn the autopilot off, and decide yourself (F8).</source>
            <translation>Вимкнути автопілот і вирішувати самостійно (F8).</translation>
        </message>
        <message>
            <source>The autopilot is deciding. Its policy: %1.</source>
            <translation>Рішення ухвалює автопілот. Його стратегія: %1.</translation>
        </message>
        <message>
            <source>Looking back at %1. %2</source>
            <translation>Перегляд минулого: %1. %2</translation>
        </message>
        <message>
            <source>Stop the clock and open the sorting-park window (F4).</source>
            <translation>Зупинити годинник і відкрити вікно сортувального парку (F4).</translation>
        </message>
        <message>
            <source>Hump this train next</source>
            <translation>Розпустити цей состав наступним</translation>
        </message>
        <message>
            <source>sent: %1</source>
            <translation>відправлено: %1</translation>
        </message>
        <message>
            <source>Scenarios (*.toml);;All files (*)</source>
            <translation>Сценарії (*.toml);;Усі файли (*)</translation>
        </message>
        <message>
            <source>The shift is not saved</source>
            <translation>Зміну не збережено</translation>
        </message>
        <message>
            <source>The latest decisions of this shift could not be saved, and would be lost. Go back and choose “Save elsewhere…” to keep them.</source>
            <translation>Останні рішення цієї зміни не вдалося зберегти, і їх буде втрачено. Щоб цього уникнути, поверніться й виберіть «Зберегти деінде…».</translation>
        </message>
        <message>
            <source>Discard them</source>
            <translation>Не зберігати</translation>
        </message>
        <message>
            <source>Back to the shift</source>
            <translation>Назад до зміни</translation>
        </message>
        <message>
            <source>Autopilot: %1. %2</source>
            <translation>Автопілот: %1. %2</translation>
        </message>
        <message>
            <source>closes: %1</source>
            <translation>завершує состав: %1</translation>
        </message>
        <message>
            <source>Stop</source>
            <comment>the train</comment>
            <translation>Стій</translation>
        </message>
        <message>
            <source>Stop the train. It goes on at the next signal, or by itself after %1.</source>
            <translation>Зупинити состав. Він рушить за наступним сигналом або сам через %1.</translation>
        </message>
        <message>
            <source>Every cut that is left goes at %1.</source>
            <translation>Усі відчепи, що лишилися, підуть зі швидкістю %1.</translation>
        </message>
        <message>
            <source>As released</source>
            <translation>Як вибрано</translation>
        </message>
        <message>
            <source>The cuts go at the speeds that were chosen for the train.</source>
            <translation>Відчепи йдуть зі швидкостями, вибраними для цього поїзда.</translation>
        </message>
        <message>
            <source>Sorting list</source>
            <translation>Сортувальний листок</translation>
        </message>
        <message>
            <source>Save as PDF…</source>
            <translation>Зберегти як PDF…</translation>
        </message>
        <message>
            <source>Save the sorting list</source>
            <translation>Зберегти сортувальний листок</translation>
        </message>
        <message>
            <source>Sorting list of train %1</source>
            <translation>Сортувальний листок поїзда %1</translation>
        </message>
        <message>
            <source>Hirka is for training and study, and controls no real equipment.</source>
            <translation>Hirka призначена для навчання й досліджень і не керує справжнім обладнанням.</translation>
        </message>
        <message>
            <source>Save elsewhere…</source>
            <translation>Зберегти деінде…</translation>
        </message>
        <message>
            <source>Write the whole shift to another history file, new or not, and go on there.</source>
            <translation>Записати всю зміну в інший файл історії, новий чи наявний, і далі зберігати туди.</translation>
        </message>
        <message>
            <source>The shift goes on, but it is not being saved. %1</source>
            <translation>Зміна триває, але не зберігається. %1</translation>
        </message>
        <message>
            <source>Save the shift in another history</source>
            <translation>Зберегти зміну в іншій історії</translation>
        </message>
        <message>
            <source>Cost item</source>
            <translation>Стаття витрат</translation>
        </message>
        <message>
            <source>Share</source>
            <translation>Частка</translation>
        </message>
        <message>
            <source>Re-sorting brings stray wagons to their own tracks, and settling closes the gaps on a track. Work left at the end is what it will cost to see off all that is in the yard.</source>
            <translation>Повторне сортування повертає вагони на їхні колії, а осаджування ліквідує вікна. Залишок роботи — це вартість відправлення всього, що стоїть на станції.</translation>
        </message>
        <message>
            <source>Cost item by item</source>
            <translation>Витрати за статтями</translation>
        </message>
        <message>
            <source>Figures of the shift</source>
            <translation>Показники зміни</translation>
        </message>
        <message>
            <source>The shift is over</source>
            <translation>Зміну завершено</translation>
        </message>
        <message>
            <source>New shift</source>
            <translation>Нова зміна</translation>
        </message>
        <message>
            <source>Open the debrief</source>
            <translation>Відкрити розбір</translation>
        </message>
        <message>
            <source>Your score, and the decisions that mattered most.</source>
            <translation>Ваша оцінка та рішення, що важили найбільше.</translation>
        </message>
        <message>
            <source>Not saved yet</source>
            <translation>Ще не збережено</translation>
        </message>
        <message>
            <source>Saved in the history</source>
            <translation>Збережено в історії</translation>
        </message>
        <message>
            <source>Judging the lesson…</source>
            <translation>Оцінювання уроку…</translation>
        </message>
        <message>
            <source>Dwell</source>
            <translation>Простій вагона</translation>
        </message>
        <message>
            <source>by park</source>
            <translation>за парками</translation>
        </message>
        <message>
            <source>A wagon's mean time in the arrival, sorting and departure parks. Most of it is accumulation.</source>
            <translation>Середній час вагона в парках прийому, сортувальному та відправлення. Більша його частина — накопичення.</translation>
        </message>
        <message>
            <source>%1 broken up</source>
            <translation>розформовано %1</translation>
        </message>
        <message>
            <source>Hump interval</source>
            <translation>Гірковий інтервал</translation>
        </message>
        <message>
            <source>mean wait %1</source>
            <translation>очікування %1</translation>
        </message>
        <message>
            <source>The mean time from one breakup to the next while trains were waiting.</source>
            <translation>Середній час від одного розпуску до наступного, коли состави чекали.</translation>
        </message>
        <message numerus="yes">
            <source>%n close call(s)</source>
            <translation>
                <numerusform>%n зближення</numerusform>
                <numerusform>%n зближення</numerusform>
                <numerusform>%n зближень</numerusform>
            </translation>
        </message>
        <message numerus="yes">
            <source>%n overspeed coupling(s)</source>
            <translation>
                <numerusform>%n жорстке співударяння</numerusform>
                <numerusform>%n жорсткі співударяння</numerusform>
                <numerusform>%n жорстких співударянь</numerusform>
            </translation>
        </message>
        <message>
            <source>Cuts that went to a wrong track, and cuts that hit standing wagons faster than is allowed.</source>
            <translation>Відчепи, що потрапили на чужу колію, і відчепи, що вдарили вагони на колії швидше, ніж дозволено.</translation>
        </message>
        <message>
            <source>Avoidable is the cost above that of the same traffic with no waiting and nothing going wrong.</source>
            <translation>Зайві — це витрати понад ті, що були б за того самого поїздопотоку без очікувань і збоїв.</translation>
        </message>
        <message>
            <source>Each cut draws its speed here as it rolls.</source>
            <translation>Тут з’являється крива швидкості кожного відчепа.</translation>
        </message>
        <message>
            <source>Entry limit</source>
            <translation>Межа на вході</translation>
        </message>
        <message>
            <source>Other cuts</source>
            <translation>Інші відчепи</translation>
        </message>
        <message>
            <source>Cuts at rest</source>
            <translation>Зупинені відчепи</translation>
        </message>
        <message>
            <source>Cut %1 to track %2</source>
            <translation>Відчеп %1 на колію %2</translation>
        </message>
        <message>
            <source>Rolling cuts</source>
            <translation>Відчепи в русі</translation>
        </message>
        <message>
            <source>Speed trace</source>
            <translation>Криві швидкості</translation>
        </message>
        <message>
            <source>Operations of the locomotive</source>
            <translation>Операції локомотива</translation>
        </message>
        <message>
            <source>%1; variant %2, case %3</source>
            <translation>%1; варіант %2, випадок %3</translation>
        </message>
        <message>
            <source>Not now</source>
            <translation>Не зараз</translation>
        </message>
        <message>
            <source>Opening the shift…</source>
            <translation>Зміна відкривається…</translation>
        </message>
        <message>
            <source>The shift stays in the history, and can be resumed from there.</source>
            <translation>Зміна залишиться в історії, звідки її можна продовжити.</translation>
        </message>
        <message>
            <source>Take the dispatcher's desk</source>
            <translation>Займіть місце диспетчера</translation>
        </message>
        <message>
            <source>Trains arrive, and each must go over the hump. You choose how fast, and keep the sorting park clear; the wagons roll by real physics.</source>
            <translation>Поїзди прибувають, і кожен треба розпустити з гірки. Ви вибираєте швидкість і звільняєте сортувальний парк, а вагони котяться за законами фізики.</translation>
        </message>
        <message>
            <source>Start a sample shift</source>
            <translation>Почати пробну зміну</translation>
        </message>
        <message>
            <source>Shifts are played at this station. Choose another, or make your own.</source>
            <translation>Зміни відбуваються на цій станції. Виберіть іншу або створіть власну.</translation>
        </message>
        <message>
            <source>Your name</source>
            <translation>Ваше ім’я</translation>
        </message>
        <message>
            <source>You decide, and advice is at hand.</source>
            <translation>Вирішуєте ви, а порада завжди поруч.</translation>
        </message>
        <message>
            <source>The autopilot plays and explains each decision.</source>
            <translation>Автопілот працює й пояснює кожне рішення.</translation>
        </message>
        <message>
            <source>Each number gives the same task with other luck, and with other trains unless it is a lesson that keeps them.</source>
            <translation>Кожен номер дає те саме завдання з іншими випадковостями та з іншими поїздами, якщо це не урок, який їх зберігає.</translation>
        </message>
        <message>
            <source>Short tasks with guidance and goals, from a first breakup to an exam.</source>
            <translation>Короткі завдання з вказівками й цілями: від першого розпуску до іспиту.</translation>
        </message>
        <message>
            <source>Your own traffic</source>
            <translation>Власний поїздопотік</translation>
        </message>
        <message>
            <source>Train on a station's records: Excel, CSV or consist telegrams.</source>
            <translation>Тренуйтеся на даних станції: Excel, CSV або телеграми-натурні листи.</translation>
        </message>
        <message>
            <source>A scenario file</source>
            <translation>Файл сценарію</translation>
        </message>
        <message>
            <source>Open one from your instructor, or drop it on this window.</source>
            <translation>Відкрийте файл від викладача або перетягніть його в це вікно.</translation>
        </message>
        <message>
            <source>“%1” is still open. If you start another shift, you can resume this one from the history.</source>
            <translation>Зміна «%1» іще відкрита. Якщо почнете іншу, цю можна буде продовжити з історії.</translation>
        </message>
        <message numerus="yes">
            <source>“%1” of %2 was interrupted after %n decision(s). Nothing is lost.</source>
            <translation>
                <numerusform>Зміну «%1» від %2 перервано після %n рішення. Нічого не втрачено.</numerusform>
                <numerusform>Зміну «%1» від %2 перервано після %n рішень. Нічого не втрачено.</numerusform>
                <numerusform>Зміну «%1» від %2 перервано після %n рішень. Нічого не втрачено.</numerusform>
            </translation>
        </message>
        <message>
            <source>The last cuts roll to rest</source>
            <translation>Докочуються останні відчепи</translation>
        </message>
        <message>
            <source>Waiting for a decision</source>
            <translation>Очікування рішення</translation>
        </message>
        <message>
            <source>Waiting for a train to be ready</source>
            <translation>Очікування готового состава</translation>
        </message>
        <message>
            <source>The locomotive re-sorts stray wagons until %1</source>
            <translation>Локомотив повторно сортує чужаків до %1</translation>
        </message>
        <message>
            <source>The locomotive settles track %1 until %2</source>
            <translation>Локомотив осаджує на колії %1 до %2</translation>
        </message>
        <message>
            <source>stopped by the signal</source>
            <translation>зупинено сигналом</translation>
        </message>
        <message>
            <source>pushing up to the crest</source>
            <translation>насув до вершини</translation>
        </message>
        <message>
            <source>cut %1 of %2</source>
            <translation>відчеп %1 з %2</translation>
        </message>
        <message>
            <source>Type</source>
            <comment>of a retarder</comment>
            <translation>Тип</translation>
        </message>
        <message>
            <source>How many</source>
            <translation>Кількість</translation>
        </message>
        <message>
            <source>Error by eye, m/s</source>
            <translation>Похибка на око, м/с</translation>
        </message>
        <message>
            <source>Own type</source>
            <translation>Власний тип</translation>
        </message>
        <message>
            <source>Skates</source>
            <translation>Башмаки</translation>
        </message>
        <message>
            <source>The last one lies on the sorting tracks. Where those have no retarders, choose skates for it.</source>
            <translation>Остання розташована на сортувальних коліях. Якщо там немає уповільнювачів, виберіть для неї башмаки.</translation>
        </message>
        <message>
            <source>Side view of the hump</source>
            <translation>Гірка збоку</translation>
        </message>
        <message>
            <source>Trial train</source>
            <translation>Пробний состав</translation>
        </message>
        <message>
            <source>Norm</source>
            <translation>Норма</translation>
        </message>
        <message>
            <source>What Hirka assumed</source>
            <translation>Припущення Hirka</translation>
        </message>
        <message>
            <source>The station cannot be tried until its faults are mended.</source>
            <translation>Станцію не можна випробувати, доки не виправлено помилки.</translation>
        </message>
        <message>
            <source>Stalls</source>
            <translation>Застрягання</translation>
        </message>
        <message>
            <source>Hard couplings</source>
            <translation>Жорсткі співударяння</translation>
        </message>
        <message>
            <source>Nothing is marked as assumed.</source>
            <translation>Припущень не позначено.</translation>
        </message>
        <message numerus="yes">
            <source>%n cut(s) at %1, in %2</source>
            <translation>
                <numerusform>%n відчеп, %1, за %2</numerusform>
                <numerusform>%n відчепи, %1, за %2</numerusform>
                <numerusform>%n відчепів, %1, за %2</numerusform>
            </translation>
        </message>
        <message>
            <source>The hump keeps the norms.</source>
            <translation>Гірка відповідає нормам.</translation>
        </message>
        <message numerus="yes">
            <source>The hump breaks %n norm(s). It can be used all the same.</source>
            <translation>
                <numerusform>Гірка порушує %n норму. Користуватися нею все одно можна.</numerusform>
                <numerusform>Гірка порушує %n норми. Користуватися нею все одно можна.</numerusform>
                <numerusform>Гірка порушує %n норм. Користуватися нею все одно можна.</numerusform>
            </translation>
        </message>
        <message>
            <source>Every cut of the trial train reached its track.</source>
            <translation>Усі відчепи пробного состава дійшли до своїх колій.</translation>
        </message>
        <message>
            <source>Some cuts of the trial train did not reach their tracks.</source>
            <translation>Деякі відчепи пробного состава не дійшли до своїх колій.</translation>
        </message>
        <message>
            <source>Give times such as 06:40 18:15.</source>
            <translation>Задайте час, наприклад 06:40 18:15.</translation>
        </message>
        <message>
            <source>A train cannot have %1 wagons.</source>
            <translation>Кількість вагонів у составі не може дорівнювати %1.</translation>
        </message>
        <message>
            <source>Tracks</source>
            <translation>Колії</translation>
        </message>
        <message>
            <source>Station codes and other names</source>
            <translation>Коди станцій та інші назви</translation>
        </message>
        <message>
            <source>Departures</source>
            <translation>Відправлення</translation>
        </message>
        <message>
            <source>Formation plan</source>
            <translation>План формування</translation>
        </message>
        <message>
            <source>In a finished train. With none, the station's number holds.</source>
            <translation>У повному составі. Якщо не задано, діє норма станції.</translation>
        </message>
        <message>
            <source>Each destination needs a name of its own.</source>
            <translation>Кожному призначенню потрібна окрема назва.</translation>
        </message>
        <message>
            <source>No destination is named yet, so made-up ones stand in. Name them on the Tracks page.</source>
            <translation>Призначень іще не названо, тож узято вигадані. Назвіть їх на сторінці «Колії».</translation>
        </message>
        <message>
            <source>Imported wagons find their track by a destination's name or codes, such as 4500-4599, 4612. Departures, such as 06:40 18:15, are its own daily paths.</source>
            <translation>Колію імпортованого вагона визначають за назвою призначення або кодами, як-от 4500-4599, 4612. Відправлення, як-от 06:40 18:15, — це щоденні нитки графіка цього призначення.</translation>
        </message>
        <message>
            <source>One crest</source>
            <translation>Одна вершина</translation>
        </message>
        <message>
            <source>Crests</source>
            <translation>Вершини</translation>
        </message>
        <message>
            <source>Low hump from a route file…</source>
            <translation>Понижена гірка з файлу маршруту…</translation>
        </message>
        <message>
            <source>From the crest down</source>
            <translation>Від вершини вниз</translation>
        </message>
        <message>
            <source>Split this element in two</source>
            <translation>Розділити цей елемент надвоє</translation>
        </message>
        <message>
            <source>Remove this element</source>
            <translation>Вилучити цей елемент</translation>
        </message>
        <message>
            <source>Main hump from a route file…</source>
            <translation>Основна гірка з файлу маршруту…</translation>
        </message>
        <message>
            <source>Let Hirka choose the profile</source>
            <translation>Підібрати профіль</translation>
        </message>
        <message>
            <source>Name of the station</source>
            <translation>Назва станції</translation>
        </message>
        <message>
            <source>Make the station</source>
            <translation>Створити станцію</translation>
        </message>
        <message>
            <source>A new station</source>
            <translation>Нова станція</translation>
        </message>
        <message>
            <source>Give what you know by heart. Hirka fills in the rest, marks it as assumed, and tries the hump. Everything can be changed afterwards.</source>
            <translation>Задайте те, що знаєте напам’ять. Решту Hirka заповнить, позначить як припущення й випробує гірку. Згодом усе можна змінити.</translation>
        </message>
        <message>
            <source>Copy your table in a spreadsheet: track, length, bundle, destination.</source>
            <translation>Скопіюйте свою таблицю в табличному редакторі: колія, довжина, пучок, призначення.</translation>
        </message>
        <message>
            <source>Do without the table</source>
            <translation>Без таблиці</translation>
        </message>
        <message>
            <source>With no table at hand, these three will do:</source>
            <translation>Якщо таблиці немає, досить цих трьох чисел:</translation>
        </message>
        <message>
            <source>Hump and parks</source>
            <translation>Гірка й парки</translation>
        </message>
        <message>
            <source>Count the one on the sorting tracks too, also where it is worked with skates.</source>
            <translation>Рахуйте й паркову позицію, навіть якщо на ній гальмують башмаками.</translation>
        </message>
        <message>
            <source>On the sorting tracks</source>
            <translation>На сортувальних коліях</translation>
        </message>
        <message>
            <source>Hump locomotives</source>
            <translation>Гіркові локомотиви</translation>
        </message>
        <message>
            <source>Trains a day</source>
            <translation>Поїздів за добу</translation>
        </message>
        <message>
            <source>The station needs a name.</source>
            <translation>Станції потрібна назва.</translation>
        </message>
        <message>
            <source>The draft of a station could not be opened.</source>
            <translation>Не вдалося відкрити чернетку станції.</translation>
        </message>
        <message>
            <source>It is right</source>
            <translation>Усе правильно</translation>
        </message>
        <message>
            <source>Takes this as the station's own, so that Hirka no longer changes or marks it.</source>
            <translation>Приймає це як дані станції: Hirka більше не змінюватиме й не позначатиме їх.</translation>
        </message>
        <message>
            <source>Assumed: %1</source>
            <translation>Припущення: %1</translation>
        </message>
        <message>
            <source>Switches</source>
            <translation>Стрілки</translation>
        </message>
        <message>
            <source>Parks and staff</source>
            <translation>Парки й штат</translation>
        </message>
        <message>
            <source>Norms and trial</source>
            <translation>Норми й випробування</translation>
        </message>
        <message>
            <source>Station in use</source>
            <translation>Поточна станція</translation>
        </message>
        <message>
            <source>Open a station</source>
            <translation>Відкрити станцію</translation>
        </message>
        <message>
            <source>New station…</source>
            <translation>Нова станція…</translation>
        </message>
        <message>
            <source>Discard the draft</source>
            <translation>Відкинути чернетку</translation>
        </message>
        <message>
            <source>Save the station as another file</source>
            <translation>Зберегти станцію в інший файл</translation>
        </message>
        <message>
            <source>Save and use</source>
            <translation>Зберегти й застосувати</translation>
        </message>
        <message>
            <source>Every screen then works on this station. A shift that is running keeps its own.</source>
            <translation>Тоді всі екрани працюють із цією станцією. Розпочата зміна залишається на своїй.</translation>
        </message>
        <message>
            <source>Draft, not in use yet</source>
            <translation>Чернетка, ще не застосована</translation>
        </message>
        <message>
            <source>Save the draft of this station first?</source>
            <translation>Спершу зберегти чернетку цієї станції?</translation>
        </message>
        <message>
            <source>Saved as %1. Every screen now works on this station.</source>
            <translation>Збережено як %1. Тепер усі екрани працюють із цією станцією.</translation>
        </message>
        <message>
            <source>Leads to tracks</source>
            <translation>Веде на колії</translation>
        </message>
        <message>
            <source>Parts them after</source>
            <translation>Розділяє після</translation>
        </message>
        <message>
            <source>Symmetric bundles</source>
            <translation>Симетричні пучки</translation>
        </message>
        <message>
            <source>Ladders</source>
            <translation>Стрілочні вулиці</translation>
        </message>
        <message>
            <source>Type the last track on one side of a switch. The switches past it follow.</source>
            <translation>Введіть останню колію з одного боку стрілки. Наступні стрілки перебудуються.</translation>
        </message>
        <message>
            <source>Plan of the yard</source>
            <translation>План станції</translation>
        </message>
        <message>
            <source>This switch cannot part its tracks after “%1”.</source>
            <translation>Ця стрілка не може розділити свої колії після «%1».</translation>
        </message>
        <message>
            <source>Paste the tracks</source>
            <translation>Вставити колії</translation>
        </message>
        <message>
            <source>Copy the table in a spreadsheet first: a row for each track, with its name, length in metres, bundle, destination and station codes. It takes the place of all the tracks.</source>
            <translation>Спершу скопіюйте таблицю в табличному редакторі: рядок на колію з назвою, довжиною в метрах, пучком, призначенням і кодами станцій. Вона замінить усі колії.</translation>
        </message>
        <message>
            <source>From a file…</source>
            <translation>З файлу…</translation>
        </message>
        <message>
            <source>Open a table of tracks</source>
            <translation>Відкрити таблицю колій</translation>
        </message>
        <message>
            <source>Tables (*.xlsx *.xls *.ods *.csv *.tsv *.txt);;All files (*)</source>
            <translation>Таблиці (*.xlsx *.xls *.ods *.csv *.tsv *.txt);;Усі файли (*)</translation>
        </message>
        <message>
            <source>The clipboard holds no table. Copy the tracks in a spreadsheet first.</source>
            <translation>У буфері обміну немає таблиці. Спершу скопіюйте колії в табличному редакторі.</translation>
        </message>
        <message numerus="yes">
            <source>%n track(s) read.</source>
            <translation>
                <numerusform>Прочитано %n колію.</numerusform>
                <numerusform>Прочитано %n колії.</numerusform>
                <numerusform>Прочитано %n колій.</numerusform>
            </translation>
        </message>
        <message>
            <source>Bundles are numbered from 1, in the order in which they lie.</source>
            <translation>Пучки нумерують від 1 у порядку їх розташування.</translation>
        </message>
        <message>
            <source>Tracks with the same destination gather its trains in turn.</source>
            <translation>Колії одного призначення накопичують його состави по черзі.</translation>
        </message>
        <message>
            <source>Add a track after this one</source>
            <translation>Додати колію після цієї</translation>
        </message>
        <message>
            <source>Remove this track</source>
            <translation>Вилучити цю колію</translation>
        </message>
        <message>
            <source>Load of the locomotive</source>
            <translation>Завантаження локомотива</translation>
        </message>
        <message>
            <source>Mean queue, trains</source>
            <translation>Середня черга, составів</translation>
        </message>
        <message>
            <source>Advised limit</source>
            <translation>Рекомендована межа</translation>
        </message>
        <message>
            <source>Time per train</source>
            <translation>Час на состав</translation>
        </message>
        <message>
            <source>Breaks a day</source>
            <translation>Перерви за добу</translation>
        </message>
        <message>
            <source>The share of its working time that the formation locomotive is busy.</source>
            <translation>Частка робочого часу, коли локомотив формування зайнятий.</translation>
        </message>
        <message>
            <source>To finish a train, move it to the departure park and return.</source>
            <translation>На закінчення формування, перестановку состава в парк відправлення й повернення.</translation>
        </message>
        <message>
            <source>Finished trains that wait for a formation locomotive, by the published formula. The queue grows fast above a load of %1.</source>
            <translation>Накопичені состави, що чекають на локомотив формування, за опублікованою формулою. За завантаження понад %1 черга швидко зростає.</translation>
        </message>
        <message>
            <source>No.</source>
            <comment>the number of a trial</comment>
            <translation>№</translation>
        </message>
        <message>
            <source>Trial</source>
            <translation>Дослід</translation>
        </message>
        <message>
            <source>The coded level: (speed − centre) / step.</source>
            <translation>Кодований рівень: (швидкість − центр) / крок.</translation>
        </message>
        <message numerus="yes">
            <source>The release speed with %n train(s) ready, m/s.</source>
            <translation>
                <numerusform>Швидкість розпуску за %n готового состава, м/с.</numerusform>
                <numerusform>Швидкість розпуску за %n готових составів, м/с.</numerusform>
                <numerusform>Швидкість розпуску за %n готових составів, м/с.</numerusform>
            </translation>
        </message>
        <message>
            <source>On the search days</source>
            <translation>На добах пошуку</translation>
        </message>
        <message>
            <source>b0 is the constant, b1 the effect of v1, and b12 the joint effect of v1 and v2.</source>
            <translation>b0 — вільний член, b1 — вплив v1, b12 — спільний вплив v1 і v2.</translation>
        </message>
        <message>
            <source>Coefficient, %1</source>
            <translation>Коефіцієнт, %1</translation>
        </message>
        <message>
            <source>Standard error, %1</source>
            <translation>Стандартна похибка, %1</translation>
        </message>
        <message>
            <source>The coefficient divided by its standard error.</source>
            <translation>Коефіцієнт, поділений на його стандартну похибку.</translation>
        </message>
        <message>
            <source>Which terms matter</source>
            <translation>Значущість членів</translation>
        </message>
        <message>
            <source>Student's |t|</source>
            <translation>|t| Стьюдента</translation>
        </message>
        <message>
            <source>Factorial plan</source>
            <translation>Факторний план</translation>
        </message>
        <message>
            <source>Steepest descent</source>
            <translation>Найшвидший спуск</translation>
        </message>
        <message>
            <source>1. Factorial</source>
            <translation>1. Факторний план</translation>
        </message>
        <message>
            <source>There is one factor for each queue: v1 is the speed with one train ready, up to v4 with four or more. Each is set a step below (−1) and above (+1) its centre, and all 16 tables are tried on the same days. Centres: %1 m/s. Steps: %2 m/s.</source>
            <translation>Кожній довжині черги відповідає фактор: від v1 — швидкості за одного готового состава — до v4 за чотирьох і більше. Кожен беруть на крок нижче (−1) і вище (+1) від центру, і всі 16 таблиць випробовують на тих самих добах. Центри: %1 м/с. Кроки: %2 м/с.</translation>
        </message>
        <message>
            <source>The cost is fitted as b0 + b1·x1 + … + b12·x1·x2 + …. A negative b1 says that a higher v1 is cheaper. A term is significant at 5 % when its |t| exceeds %1. A factor whose queue never formed on the search days has no effect. R² = %2.</source>
            <translation>Витрати наближено як b0 + b1·x1 + … + b12·x1·x2 + …. Від’ємний b1 означає, що вища v1 вигідніша. Член значущий на рівні 5 %, якщо його |t| перевищує %1. Фактор, черга для якого не виникала в доби пошуку, не впливає. R² = %2.</translation>
        </message>
        <message>
            <source>First-order fit</source>
            <translation>Модель першого порядку</translation>
        </message>
        <message>
            <source>3. Descent</source>
            <translation>3. Спуск</translation>
        </message>
        <message>
            <source>From the centre, the speeds move together the way that the cost falls fastest, by %1 m/s at each trial. A speed is raised where it would fall behind that of a shorter queue. %2</source>
            <translation>Від центру швидкості разом змінюються в напрямку найшвидшого спадання витрат, на %1 м/с за дослід. Швидкість підвищують, якщо вона стала б меншою, ніж для коротшої черги. %2</translation>
        </message>
        <message>
            <source>4. Near the optimum</source>
            <translation>4. Біля оптимуму</translation>
        </message>
        <message>
            <source>A plane no longer describes the cost here. A composite plan around the best point of the descent adds middle levels (0), so that curvature can be measured. Centres: %1 m/s. Steps: %2 m/s.</source>
            <translation>Тут площина вже не описує витрат. Композиційний план навколо найкращої точки спуску додає середні рівні (0), щоб оцінити кривину. Центри: %1 м/с. Кроки: %2 м/с.</translation>
        </message>
        <message>
            <source>Composite plan</source>
            <translation>Композиційний план</translation>
        </message>
        <message>
            <source>5. Second order</source>
            <translation>5. Другий порядок</translation>
        </message>
        <message>
            <source>The fit now has squares as well: b11·x1² and so on. Within the plan it is least at %1 m/s. R² = %2.</source>
            <translation>Тепер модель має і квадрати: b11·x1² тощо. У межах плану її мінімум — за %1 м/с. R² = %2.</translation>
        </message>
        <message>
            <source>Second-order fit</source>
            <translation>Модель другого порядку</translation>
        </message>
        <message>
            <source>Each better table</source>
            <translation>Кожна краща таблиця</translation>
        </message>
        <message>
            <source>The search</source>
            <translation>Пошук</translation>
        </message>
        <message>
            <source>The search tries tables whose speed never falls as the queue grows, and keeps each one that is cheaper than the last.</source>
            <translation>Пошук випробовує таблиці, у яких швидкість не спадає зі зростанням черги, і залишає кожну вигіднішу за попередню.</translation>
        </message>
        <message>
            <source>A day's hump work and waiting alone, at a constant speed</source>
            <translation>Лише робота гірки й очікування за добу, за постійної швидкості</translation>
        </message>
        <message>
            <source>A day's cost at a constant speed</source>
            <translation>Витрати за добу за постійної швидкості</translation>
        </message>
        <message>
            <source>Hump work and waiting, %1</source>
            <translation>Робота гірки й очікування, %1</translation>
        </message>
        <message>
            <source>Cost per day, %1</source>
            <translation>Витрати за добу, %1</translation>
        </message>
        <message>
            <source>%1 %</source>
            <translation>%1 %</translation>
        </message>
        <message>
            <source>Here the best constant speed is cheaper than it.</source>
            <translation>Тут найкраща постійна швидкість дешевша за неї.</translation>
        </message>
        <message>
            <source>Measured on days that the search never saw; ± is the 95 % interval. The table is now among the policies, to be saved or used in a shift.</source>
            <translation>Виміряно на добах, не використаних у пошуку; ± — інтервал 95 %. Таблицю додано до стратегій: її можна зберегти або взяти на зміну.</translation>
        </message>
        <message>
            <source>For 1, 2, 3… ready trains</source>
            <translation>Для 1, 2, 3… готових составів</translation>
        </message>
        <message>
            <source>Saving on the threshold rule</source>
            <translation>Економія проти порогового правила</translation>
        </message>
        <message>
            <source>Thesis: %1 on the published yard at 0.9 trains/h; it prints no rates or baseline</source>
            <translation>Дисертація: %1 на опублікованій станції за 0,9 поїзда/год; ставок і бази не наведено</translation>
        </message>
        <message>
            <source>Saving on the best constant speed</source>
            <translation>Економія проти найкращої постійної швидкості</translation>
        </message>
        <message>
            <source>Speeds of a new policy, m/s</source>
            <translation>Швидкості нової стратегії, м/с</translation>
        </message>
        <message>
            <source>A policy is a way of choosing the release speed. Tick those to compare.</source>
            <translation>Стратегія — це спосіб вибору швидкості розпуску. Позначте ті, які треба порівняти.</translation>
        </message>
        <message>
            <source>One speed makes a constant policy. Several make a table: for 1, 2, 3… ready trains.</source>
            <translation>Одна швидкість дає постійну стратегію, кілька — таблицю для 1, 2, 3… готових составів.</translation>
        </message>
        <message>
            <source>Add the policy</source>
            <translation>Додати стратегію</translation>
        </message>
        <message>
            <source>Starts a shift whose autopilot follows the selected policy.</source>
            <translation>Починає зміну, у якій автопілот дотримується вибраної стратегії.</translation>
        </message>
        <message>
            <source>Policies (*.policy)</source>
            <translation>Стратегії (*.policy)</translation>
        </message>
        <message>
            <source>Save the selected policy</source>
            <translation>Зберегти вибрану стратегію</translation>
        </message>
        <message>
            <source>Remove the selected policy</source>
            <translation>Вилучити вибрану стратегію</translation>
        </message>
        <message>
            <source>The threshold rule stays: it is the baseline.</source>
            <translation>Порогове правило залишається: це база порівняння.</translation>
        </message>
        <message>
            <source>The advisor stays in the list. Untick it to leave it out.</source>
            <translation>Порадник залишається у списку. Щоб не порівнювати його, зніміть позначку.</translation>
        </message>
        <message>
            <source>Saving day by day</source>
            <translation>Економія за добами</translation>
        </message>
        <message>
            <source>Day</source>
            <translation>Доба</translation>
        </message>
        <message>
            <source>Saving, %1</source>
            <translation>Економія, %1</translation>
        </message>
        <message>
            <source>Baseline</source>
            <translation>База</translation>
        </message>
        <message>
            <source>Tick two or more policies to compare them.</source>
            <translation>Позначте для порівняння щонайменше дві стратегії.</translation>
        </message>
        <message>
            <source>Where the money goes</source>
            <translation>Структура витрат</translation>
        </message>
        <message>
            <source>Speeds used</source>
            <translation>Застосовані швидкості</translation>
        </message>
        <message>
            <source>Trains, %</source>
            <translation>Состави, %</translation>
        </message>
        <message>
            <source>Mean speed, m/s</source>
            <translation>Середня швидкість, м/с</translation>
        </message>
        <message>
            <source>Over the low hump, %</source>
            <translation>Через понижену гірку, %</translation>
        </message>
        <message>
            <source>Violations per day</source>
            <translation>Порушень за добу</translation>
        </message>
        <message>
            <source>Misroutes per day</source>
            <translation>Нерозділень за добу</translation>
        </message>
        <message>
            <source>Overspeed couplings per day</source>
            <translation>Жорстких співударянь за добу</translation>
        </message>
        <message>
            <source>Gaps per train, m</source>
            <translation>Вікна на состав, м</translation>
        </message>
        <message>
            <source>Avoidable cost per day, %1</source>
            <translation>Зайві витрати за добу, %1</translation>
        </message>
        <message>
            <source>Policies on the same days</source>
            <translation>Стратегії на тих самих добах</translation>
        </message>
        <message>
            <source>On the first policy, from the differences day by day.</source>
            <translation>Порівняно з першою стратегією, за різницями для кожної доби.</translation>
        </message>
        <message>
            <source>How long a ready train waits for the hump.</source>
            <translation>Скільки готовий состав чекає на гірку.</translation>
        </message>
        <message>
            <source>Against the baseline</source>
            <translation>Порівняно з базою</translation>
        </message>
        <message>
            <source>There is no clear difference while the interval of the saving holds zero. More days may show one.</source>
            <translation>Поки інтервал економії містить нуль, явної різниці немає. Більша кількість діб може її виявити.</translation>
        </message>
        <message>
            <source>breaks the rules</source>
            <translation>порушує правила</translation>
        </message>
        <message>
            <source>cheaper</source>
            <translation>дешевше</translation>
        </message>
        <message>
            <source>dearer</source>
            <translation>дорожче</translation>
        </message>
        <message>
            <source>no clear difference</source>
            <translation>без явної різниці</translation>
        </message>
        <message>
            <source>Every policy meets the same trains. The first is the baseline, and ± is the 95 % interval.</source>
            <translation>Усі стратегії працюють із тими самими поїздами. Перша — база порівняння; ± — інтервал 95 %.</translation>
        </message>
        <message>
            <source>Studies</source>
            <translation>Дослідження</translation>
        </message>
        <message>
            <source>Optimise</source>
            <translation>Оптимізація</translation>
        </message>
        <message>
            <source>Compare policies</source>
            <translation>Порівняння стратегій</translation>
        </message>
        <message>
            <source>Sweep the traffic</source>
            <translation>Вплив поїздопотоку</translation>
        </message>
        <message>
            <source>Formation queue</source>
            <translation>Черга на формування</translation>
        </message>
        <message>
            <source>Traffic to simulate</source>
            <translation>Поїздопотік</translation>
        </message>
        <message>
            <source>Generated</source>
            <comment>traffic</comment>
            <translation>Згенерований</translation>
        </message>
        <message>
            <source>Arrivals</source>
            <translation>Прибуття</translation>
        </message>
        <message>
            <source>trains/h</source>
            <translation>поїздів/год</translation>
        </message>
        <message>
            <source>The same seed gives the same days.</source>
            <translation>Той самий номер вибірки дає ті самі доби.</translation>
        </message>
        <message numerus="yes">
            <source>Without a file, the scenario's own: %n train(s).</source>
            <translation>
                <numerusform>Без файлу — зі сценарію: %n поїзд.</numerusform>
                <numerusform>Без файлу — зі сценарію: %n поїзди.</numerusform>
                <numerusform>Без файлу — зі сценарію: %n поїздів.</numerusform>
            </translation>
        </message>
        <message>
            <source>How evenly trains arrive: 1 is wholly at random, and a higher K is more even.</source>
            <translation>Рівномірність прибуття: 1 — цілком випадково; що більше K, то рівномірніше.</translation>
        </message>
        <message>
            <source>There are no recorded days to study.</source>
            <translation>Немає записаних діб для дослідження.</translation>
        </message>
        <message>
            <source>Open a traffic file, or choose generated traffic.</source>
            <translation>Відкрийте файл поїздопотоку або виберіть згенерований потік.</translation>
        </message>
        <message>
            <source>Recorded days: %1, with %2 trains. Days played: %3, seed %4; %5.</source>
            <translation>Записаних діб: %1, поїздів: %2. Змодельовано діб: %3, вибірка № %4; %5.</translation>
        </message>
        <message numerus="yes">
            <source>%n day(s) at %1 trains/h, K = %2, seed %3; %4.</source>
            <translation>
                <numerusform>%n доба, %1 поїздів/год, K = %2, вибірка № %3; %4.</numerusform>
                <numerusform>%n доби, %1 поїздів/год, K = %2, вибірка № %3; %4.</numerusform>
                <numerusform>%n діб, %1 поїздів/год, K = %2, вибірка № %3; %4.</numerusform>
            </translation>
        </message>
        <message>
            <source>Find the cheapest speeds</source>
            <translation>Знайти найвигідніші швидкості</translation>
        </message>
        <message>
            <source>Searches for the best release speed at each length of the queue. The method of Box and Wilson is that of the thesis, shown step by step; the best search tries far more tables.</source>
            <translation>Шукає найкращу швидкість розпуску для кожної довжини черги. Метод Бокса–Уілсона взято з дисертації й показано крок за кроком; розширений пошук перевіряє значно більше таблиць.</translation>
        </message>
        <message>
            <source>Optimise</source>
            <comment>a button</comment>
            <translation>Оптимізувати</translation>
        </message>
        <message>
            <source>Box–Wilson</source>
            <translation>Бокс–Уілсон</translation>
        </message>
        <message>
            <source>Best search</source>
            <translation>Розширений пошук</translation>
        </message>
        <message>
            <source>Search days</source>
            <translation>Діб пошуку</translation>
        </message>
        <message>
            <source>The days on which the search tries each table.</source>
            <translation>Доби, на яких пошук випробовує кожну таблицю.</translation>
        </message>
        <message>
            <source>Test days</source>
            <translation>Діб перевірки</translation>
        </message>
        <message>
            <source>Fresh days on which the saving is measured. More days narrow the interval.</source>
            <translation>Нові доби, на яких вимірюють економію. Що їх більше, то вужчий інтервал.</translation>
        </message>
        <message>
            <source>Tick policies in the list at the left, and each will work the same days. The advisor takes much longer than the others.</source>
            <translation>Позначте стратегії у списку ліворуч, і кожна відпрацює ті самі доби. Порадник рахує значно довше за інших.</translation>
        </message>
        <message>
            <source>Compare</source>
            <translation>Порівняти</translation>
        </message>
        <message>
            <source>More days narrow the interval, and take longer.</source>
            <translation>Що більше діб, то вужчий інтервал і довший розрахунок.</translation>
        </message>
        <message>
            <source>No policy is ticked.</source>
            <translation>Не позначено жодної стратегії.</translation>
        </message>
        <message>
            <source>Tries one policy at each arrival rate and Erlang K. With the threshold rule on the published yard, this repeats tables 5.2 to 5.4 of the thesis.</source>
            <translation>Випробовує одну стратегію за кожної інтенсивності прибуття та K Ерланга. З пороговим правилом на опублікованій станції це повторює таблиці 5.2–5.4 дисертації.</translation>
        </message>
        <message>
            <source>Sweep</source>
            <translation>Розрахувати</translation>
        </message>
        <message>
            <source>Arrivals, trains/h</source>
            <translation>Прибуття, поїздів/год</translation>
        </message>
        <message>
            <source>One or more numbers, with spaces between.</source>
            <translation>Одне або кілька чисел через пробіл.</translation>
        </message>
        <message numerus="yes">
            <source>%1. %n day(s) at each traffic, seed %2; %3.</source>
            <translation>
                <numerusform>%1. %n доба на кожен потік, вибірка № %2; %3.</numerusform>
                <numerusform>%1. %n доби на кожен потік, вибірка № %2; %3.</numerusform>
                <numerusform>%1. %n діб на кожен потік, вибірка № %2; %3.</numerusform>
            </translation>
        </message>
        <message>
            <source>Under 3 s</source>
            <translation>Менше 3 с</translation>
        </message>
        <message>
            <source>Intervals under 3 s in 20 trains.</source>
            <translation>Інтервали менші за 3 с у 20 составах.</translation>
        </message>
        <message>
            <source>Coupling, m/s</source>
            <translation>Співударяння, м/с</translation>
        </message>
        <message>
            <source>Mean gap, m</source>
            <translation>Середнє вікно, м</translation>
        </message>
        <message>
            <source>Trains/h</source>
            <translation>Поїздів/год</translation>
        </message>
        <message>
            <source>Trains at each speed, % (table 5.2)</source>
            <translation>Состави за швидкостями, % (таблиця 5.2)</translation>
        </message>
        <message>
            <source>The station at each traffic (table 5.4)</source>
            <translation>Станція за різних потоків (таблиця 5.4)</translation>
        </message>
        <message>
            <source>Quality of the work at each traffic (table 5.4)</source>
            <translation>Якість роботи за різних потоків (таблиця 5.4)</translation>
        </message>
        <message>
            <source>Constant speeds at 2 trains/h and K = 2 (table 5.3)</source>
            <translation>Постійні швидкості за 2 поїздів/год і K = 2 (таблиця 5.3)</translation>
        </message>
        <message>
            <source>Quality of the work at those speeds (table 5.3)</source>
            <translation>Якість роботи за цих швидкостей (таблиця 5.3)</translation>
        </message>
        <message>
            <source>The thesis's figures are those of the published yard.</source>
            <translation>Дані дисертації стосуються опублікованої станції.</translation>
        </message>
        <message>
            <source>Each published figure rests on only 20 trains, so compare the trend rather than the digits.</source>
            <translation>Кожне опубліковане значення отримано лише на 20 составах, тож порівнюйте тенденцію, а не числа.</translation>
        </message>
        <message>
            <source>Waiting and speed</source>
            <translation>Очікування та швидкість</translation>
        </message>
        <message>
            <source>Waiting</source>
            <translation>Очікування</translation>
        </message>
        <message>
            <source>At each traffic</source>
            <translation>За потоками</translation>
        </message>
        <message>
            <source>The history %1 was not found. Is its drive plugged in? For now, shifts are recorded in the usual history; you can merge them later.</source>
            <translation>Історію %1 не знайдено. Чи під’єднано її носій? Поки що зміни записуються у звичайну історію; згодом їх можна об’єднати.</translation>
        </message>
        <message>
            <source>Look again</source>
            <translation>Шукати ще раз</translation>
        </message>
        <message>
            <source>Keep the usual one</source>
            <translation>Залишити звичайну</translation>
        </message>
        <message>
            <source>Change the language</source>
            <translation>Змінити мову</translation>
        </message>
        <message>
            <source>The Hump lab, the Retarder desk and Studies will start afresh, without the results that they show now. A running shift goes on.</source>
            <translation>Лабораторія, Гірковий пульт і Дослідження відкриються заново, без теперішніх результатів. Поточна зміна триватиме.</translation>
        </message>
        <message>
            <source>&amp;File</source>
            <translation>&amp;Файл</translation>
        </message>
        <message>
            <source>&amp;New shift…</source>
            <translation>&amp;Нова зміна…</translation>
        </message>
        <message>
            <source>&amp;Built-in scenario</source>
            <translation>В&amp;будований сценарій</translation>
        </message>
        <message>
            <source>&amp;Open a scenario…</source>
            <translation>&amp;Відкрити сценарій…</translation>
        </message>
        <message>
            <source>&amp;Recent files</source>
            <translation>&amp;Останні файли</translation>
        </message>
        <message>
            <source>&amp;Lessons…</source>
            <translation>&amp;Уроки…</translation>
        </message>
        <message>
            <source>Scenario &amp;editor…</source>
            <translation>&amp;Редактор сценаріїв…</translation>
        </message>
        <message>
            <source>&amp;Import traffic…</source>
            <translation>&amp;Імпорт поїздопотоку…</translation>
        </message>
        <message>
            <source>&amp;Trainee's name…</source>
            <translation>Ім’я &amp;слухача…</translation>
        </message>
        <message>
            <source>Use another &amp;history…</source>
            <translation>Інший &amp;файл історії…</translation>
        </message>
        <message>
            <source>Use another history</source>
            <translation>Інший файл історії</translation>
        </message>
        <message>
            <source>&amp;Quit</source>
            <translation>Ви&amp;йти</translation>
        </message>
        <message>
            <source>Files that you open will be listed here</source>
            <translation>Тут з’являться відкриті вами файли</translation>
        </message>
        <message>
            <source>&amp;View</source>
            <translation>&amp;Вигляд</translation>
        </message>
        <message>
            <source>Dispatch trains over the hump</source>
            <translation>Керуйте розформуванням поїздів на гірці</translation>
        </message>
        <message>
            <source>See what a speed and a hump cost for one train</source>
            <translation>Дізнайтеся, чого коштують швидкість і гірка для одного состава</translation>
        </message>
        <message>
            <source>Brake the cuts by hand</source>
            <translation>Гальмуйте відчепи вручну</translation>
        </message>
        <message>
            <source>Compare and optimise policies over many days</source>
            <translation>Порівнюйте й оптимізуйте стратегії на багатьох добах</translation>
        </message>
        <message>
            <source>Past shifts, progress and reports</source>
            <translation>Минулі зміни, успішність і звіти</translation>
        </message>
        <message>
            <source>Choose, make or change the station</source>
            <translation>Виберіть, створіть або змініть станцію</translation>
        </message>
        <message>
            <source>Plan the next hours from the yard as it stands</source>
            <translation>Сплануйте найближчі години за поточним станом станції</translation>
        </message>
        <message>
            <source>&amp;Dark theme</source>
            <translation>&amp;Темна тема</translation>
        </message>
        <message>
            <source>&amp;Language</source>
            <translation>&amp;Мова</translation>
        </message>
        <message>
            <source>&amp;Help</source>
            <translation>&amp;Довідка</translation>
        </message>
        <message>
            <source>&amp;Manual</source>
            <translation>&amp;Посібник</translation>
        </message>
        <message>
            <source>Manual</source>
            <translation>Посібник</translation>
        </message>
        <message>
            <source>&amp;About Hirka</source>
            <translation>П&amp;ро Hirka</translation>
        </message>
        <message>
            <source>New shifts are stored under this name:</source>
            <translation>Нові зміни зберігаються під цим ім’ям:</translation>
        </message>
        <message>
            <source>Hirka is for training and study. It controls no real equipment, and its results must not be used to work a real hump.</source>
            <translation>Програма Hirka призначена для навчання й досліджень. Вона не керує реальним обладнанням, а її результати не можна використовувати для роботи справжньої гірки.</translation>
        </message>
        <message>
            <source>Free software under the GNU General Public License, version 3 or later. Built with Qt %1.</source>
            <translation>Вільна програма за ліцензією GNU General Public License версії 3 або новішої. Зібрано з Qt %1.</translation>
        </message>
        <message>
            <source>History file: %1</source>
            <translation>Файл історії: %1</translation>
        </message>
        <message>
            <source>About Hirka</source>
            <translation>Про Hirka</translation>
        </message>
        <message>
            <source>out of use</source>
            <translation>закрита</translation>
        </message>
        <message>
            <source>will overflow</source>
            <translation>переповниться</translation>
        </message>
        <message>
            <source>pulling down</source>
            <translation>підтягування</translation>
        </message>
        <message>
            <source>whole train</source>
            <translation>повний состав</translation>
        </message>
        <message>
            <source>leaving</source>
            <translation>у ПВ</translation>
        </message>
        <message>
            <source>locked</source>
            <translation>замкнена</translation>
        </message>
        <message>
            <source>fenced</source>
            <translation>огороджено</translation>
        </message>
        <message>
            <source>in %1 h</source>
            <translation>за %1 год</translation>
        </message>
        <message>
            <source>%1 of %2 for a train</source>
            <translation>Накопичено %1 із %2</translation>
        </message>
        <message>
            <source>%1; train %2 closes it: %3</source>
            <translation>%1; завершить поїзд %2: %3</translation>
        </message>
        <message>
            <source>%1; whole: %2</source>
            <translation>%1; повний: %2</translation>
        </message>
        <message>
            <source>Lent for one train by: %1</source>
            <translation>На один состав; власне призначення: %1</translation>
        </message>
        <message>
            <source>Its oldest wagon has been here %1</source>
            <translation>Найдовший простій вагона: %1</translation>
        </message>
        <message>
            <source>Track %1</source>
            <translation>Колія %1</translation>
        </message>
        <message numerus="yes">
            <source>%n wagon(s), room for %1 more</source>
            <translation>
                <numerusform>%n вагон, є місце ще для %1</numerusform>
                <numerusform>%n вагони, є місце ще для %1</numerusform>
                <numerusform>%n вагонів, є місце ще для %1</numerusform>
            </translation>
        </message>
        <message>
            <source>The track is %1 long</source>
            <translation>Довжина колії — %1</translation>
        </message>
        <message>
            <source>Settling would free %1</source>
            <translation>Осаджування звільнить %1</translation>
        </message>
        <message numerus="yes">
            <source>The next train brings %n wagon(s), %1</source>
            <translation>
                <numerusform>З наступного состава надійде %n вагон, %1</numerusform>
                <numerusform>З наступного состава надійдуть %n вагони, %1</numerusform>
                <numerusform>З наступного состава надійде %n вагонів, %1</numerusform>
            </translation>
        </message>
        <message>
            <source>Not all of them will fit</source>
            <translation>Не всі вони вмістяться</translation>
        </message>
        <message>
            <source>A whole train is ready to be removed</source>
            <translation>Повний состав можна переставляти</translation>
        </message>
        <message>
            <source>Skates fence no-hump wagons here</source>
            <translation>Тут заборонені до спуску вагони огороджено башмаками</translation>
        </message>
        <message numerus="yes">
            <source>Waiting for a formation locomotive: %n wagon(s)</source>
            <translation>
                <numerusform>Чекає на локомотив формування: %n вагон</numerusform>
                <numerusform>Чекають на локомотив формування: %n вагони</numerusform>
                <numerusform>Чекають на локомотив формування: %n вагонів</numerusform>
            </translation>
        </message>
        <message>
            <source>No cut may roll onto this track</source>
            <translation>На цю колію не можна спускати відчепи</translation>
        </message>
        <message>
            <source>Whole train at</source>
            <translation>Повний состав</translation>
        </message>
        <message>
            <source>A gap is empty track between standing wagons. A skate is a wedge on the rail that keeps rolling cuts away from no-hump wagons.</source>
            <translation>Вікно — вільна ділянка колії між вагонами. Гальмовий башмак — клин на рейці, що не пускає відчепи до вагонів, які заборонено спускати з гірки.</translation>
        </message>
        <message>
            <source>wagon</source>
            <translation>вагон</translation>
        </message>
        <message>
            <source>gap</source>
            <translation>вікно</translation>
        </message>
        <message>
            <source>from the next train</source>
            <translation>з наступного состава</translation>
        </message>
        <message>
            <source>no-hump wagon</source>
            <translation>заборонений до спуску</translation>
        </message>
        <message>
            <source>skate</source>
            <translation>башмак</translation>
        </message>
        <message>
            <source>with care</source>
            <translation>обережно</translation>
        </message>
        <message>
            <source>The yard from above. The approach and the sorting tracks are drawn at a third of the scale of the switches.</source>
            <translation>Вигляд згори. Насувну частину та сортувальні колії показано втричі дрібніше, ніж стрілочну зону.</translation>
        </message>
        <message>
            <source>Crest</source>
            <translation>Вершина</translation>
        </message>
        <message>
            <source>Braking position %1. Its retarders squeeze the wheels to slow a cut, at stage I to IV.</source>
            <translation>Гальмова позиція %1. Її уповільнювачі гальмують відчеп, стискаючи колеса, на ступенях I–IV.</translation>
        </message>
        <message>
            <source>Hump signal: %1</source>
            <translation>Гірковий сигнал: %1</translation>
        </message>
        <message>
            <source>Ctrl+wheel zooms, dragging pans, and a double click shows everything.</source>
            <translation>Ctrl+коліщатко — масштаб, перетягування — зсув, подвійне клацання — показати все.</translation>
        </message>
        <message>
            <source>The hump from the side, with heights exaggerated. Each rolling cut carries the number of its track.</source>
            <translation>Гірка збоку; масштаб висот збільшено. Кожен відчеп у русі позначено номером його колії.</translation>
        </message>
        <message>
            <source>%1, %2, for track %3; a no-hump wagon</source>
            <translation>%1, %2, на колію %3; заборонений до спуску вагон</translation>
        </message>
        <message>
            <source>%1, %2, for track %3</source>
            <translation>%1, %2, на колію %3</translation>
        </message>
        <message>
            <source>hump with care</source>
            <translation>спускати обережно</translation>
        </message>
        <message>
            <source>on plain bearings</source>
            <translation>на підшипниках ковзання</translation>
        </message>
        <message>
            <source>First breakup</source>
            <translation>Перший розпуск</translation>
        </message>
        <message>
            <source>Two trains on a calm day. Choose a release speed, and watch the cuts roll to their tracks.</source>
            <translation>Два поїзди в тиху погоду. Виберіть швидкість розпуску й стежте, як відчепи котяться на свої колії.</translation>
        </message>
        <message>
            <source>Each train is inspected for about half an hour before it is ready. Next decision skips the waiting.</source>
            <translation>Кожен состав оглядають близько пів години, і лише тоді він готовий. Кнопка «До рішення» пропускає очікування.</translation>
        </message>
        <message>
            <source>Choose a speed and a hump, and release the train. The retarders brake each cut, and the switches are thrown in the intervals between cuts.</source>
            <translation>Виберіть швидкість і гірку та розпустіть состав. Уповільнювачі гальмують кожен відчеп, а стрілки переводяться в інтервалах між відчепами.</translation>
        </message>
        <message>
            <source>A single wagon may go no faster than the yellow-green signal, 1.65 m/s; more is a violation. Faster still, the uncoupler falls behind and cuts go to wrong tracks. Too slow, and the hump is held for longer than it need be.</source>
            <translation>Одиночний вагон можна розпускати не швидше, ніж за жовто-зеленим сигналом, 1,65 м/с; більше — порушення. Якщо ще швидше, розчіплювач не встигає, а відчепи йдуть на чужі колії. Якщо заповільно, гірка зайнята довше, ніж треба.</translation>
        </message>
        <message>
            <source>After each breakup the sorting park opens. If a track holds a finished train, press Remove to departure: until then its wagons only wait.</source>
            <translation>Після кожного розпуску відкривається сортувальний парк. Якщо на колії накопичено состав, натисніть «Переставити в ПВ»: доти його вагони лише простоюють.</translation>
        </message>
        <message>
            <source>A quiet night</source>
            <translation>Спокійна ніч</translation>
        </message>
        <message>
            <source>Three trains, no queue and no wind. Find out what the low hump saves.</source>
            <translation>Три поїзди, без черги й без вітру. З’ясуйте, що заощаджує понижена гірка.</translation>
        </message>
        <message>
            <source>The locomotive lifts every wagon to the crest, and the retarders then take most of that energy away. The low hump is 30 cm lower, and saves about a tenth of the fuel.</source>
            <translation>Локомотив піднімає кожен вагон на вершину, а потім уповільнювачі гасять більшу частину цієї енергії. Понижена гірка на 30 см нижча й заощаджує близько десятої частини палива.</translation>
        </message>
        <message>
            <source>The thesis also humps slowly when there is no queue. In this model that saves next to nothing, since the locomotive then runs for longer.</source>
            <translation>У дисертації за відсутності черги ще й розпускають повільно. У цій моделі це майже нічого не заощаджує, бо локомотив тоді працює довше.</translation>
        </message>
        <message>
            <source>A rush</source>
            <translation>Пікове прибуття</translation>
        </message>
        <message>
            <source>Six trains arrive within twenty minutes. Work off the queue within the signal's rules.</source>
            <translation>Шість поїздів прибувають за двадцять хвилин. Розберіть чергу, не порушуючи сигналу.</translation>
        </message>
        <message>
            <source>Every minute of a breakup is a minute of waiting for each train in the queue. The longer the queue, the more a higher speed is worth.</source>
            <translation>Кожна хвилина розпуску — це хвилина простою кожного состава в черзі. Що довша черга, то вигідніша вища швидкість.</translation>
        </message>
        <message>
            <source>The signal holds single wagons to 1.65 m/s. After each breakup, remove the finished trains to departure.</source>
            <translation>Для одиночних вагонів сигнал дозволяє не більше за 1,65 м/с. Після кожного розпуску переставляйте накопичені состави в парк відправлення.</translation>
        </message>
        <message>
            <source>Low or main in wind</source>
            <translation>Яка гірка у вітер</translation>
        </message>
        <message>
            <source>Five trains of empty gondolas on a frosty day. A head wind is forecast.</source>
            <translation>П’ять поїздів із порожніх піввагонів у морозний день. Очікується зустрічний вітер.</translation>
        </message>
        <message>
            <source>The low hump of this yard is only 3.17 m high. While it is calm, that is enough and saves fuel. Look at the weather before each train.</source>
            <translation>Висота пониженої гірки на цій станції — лише 3,17 м. Поки тихо, цього досить, і паливо заощаджується. Перевіряйте погоду перед кожним составом.</translation>
        </message>
        <message>
            <source>In a strong head wind an empty wagon needs all the height of the main hump. One that stops before its track blocks the way, and the locomotive must push it clear.</source>
            <translation>За сильного зустрічного вітру порожньому вагону потрібна вся висота основної гірки. Вагон, що не дійшов до своєї колії, перекриває маршрут, і локомотив мусить його проштовхнути.</translation>
        </message>
        <message>
            <source>A full sorting park</source>
            <translation>Заповнений сортувальний парк</translation>
        </message>
        <message>
            <source>The sorting tracks are nearly full, and six more trains are coming. Make room in time.</source>
            <translation>Сортувальні колії майже заповнені, а на підході ще шість поїздів. Вчасно звільняйте місце.</translation>
        </message>
        <message>
            <source>After each breakup, look at the sorting park. It flags the tracks that the next train will overflow.</source>
            <translation>Після кожного розпуску оглядайте сортувальний парк. У ньому позначено колії, які переповнить наступний состав.</translation>
        </message>
        <message>
            <source>Remove to departure takes a finished train away. Settle closes the gaps on a track, but holds the hump while it lasts. Pull down, under More orders, does the same from the far end and leaves the hump free.</source>
            <translation>«Переставити в ПВ» забирає накопичений состав. «Осадити» ліквідує вікна на колії, але на цей час займає гірку. «Підтягнути» в розділі «Більше дій» робить те саме з хвоста парку й гірки не займає.</translation>
        </message>
        <message>
            <source>Wagons that find no room go to another track and must be sorted again. If a track fills up, the station orders the removal itself, too late.</source>
            <translation>Вагони, яким забракло місця, ідуть на іншу колію, і їх доводиться сортувати повторно. Якщо колія заповниться, станція сама призначить перестановку, але запізно.</translation>
        </message>
        <message>
            <source>Three trains bring wagons that may not roll by themselves. Each one stops the breakup.</source>
            <translation>У трьох поїздах є вагони, які заборонено спускати з гірки без локомотива. Кожен із них зупиняє розпуск.</translation>
        </message>
        <message>
            <source>At a no-hump cut the breakup stops. The locomotive takes the cut down to its track, and skates are laid to fence it until cover wagons stand behind it.</source>
            <translation>На забороненому до спуску відчепі розпуск зупиняється. Локомотив ставить відчеп на його колію, і його огороджують гальмовими башмаками, доки за ним не стануть вагони прикриття.</translation>
        </message>
        <message>
            <source>Placing takes longer than the rest of the train, and no speed can shorten it. A queue builds up behind it, so make up the time with the release speed.</source>
            <translation>Постановка триває довше, ніж розпуск решти состава, і жодна швидкість її не скоротить. Тим часом зростає черга, тож надолужуйте швидкістю розпуску.</translation>
        </message>
        <message>
            <source>Manual braking</source>
            <translation>Ручне гальмування</translation>
        </message>
        <message>
            <source>Work the park retarders by hand for eight cuts, light and heavy, so that each couples gently.</source>
            <translation>Керуйте парковими уповільнювачами вручну, щоб кожен із восьми відчепів, легких і важких, зчепився м’яко.</translation>
        </message>
        <message>
            <source>Keys 1 to 4 set the stage, and Space releases. Brake as a cut comes in, and release a little before it slows to the recommended speed: a retarder takes a second to open.</source>
            <translation>Клавіші 1–4 задають ступінь, пробіл відпускає. Гальмуйте на вході відчепа й відпускайте трохи раніше, ніж він уповільниться до рекомендованої швидкості: уповільнювач розгальмовується секунду.</translation>
        </message>
        <message>
            <source>A light wagon takes only a low stage. A higher one squeezes its wheels out of the retarder.</source>
            <translation>Легкому вагону дозволено лише низький ступінь. Вищий вичавлює його колеса з уповільнювача.</translation>
        </message>
        <message>
            <source>A failed retarder</source>
            <translation>Відмова уповільнювача</translation>
        </message>
        <message>
            <source>Trains are queuing when braking position 2 loses its air. Find the speed that is still safe.</source>
            <translation>Состави стоять у черзі, а гальмова позиція 2 залишається без повітря. Знайдіть швидкість, яка ще безпечна.</translation>
        </message>
        <message>
            <source>Braking position 2 keeps the cuts apart through the last switches. Without it, a good runner catches up a poor one sooner.</source>
            <translation>Гальмова позиція 2 забезпечує інтервали на останніх стрілках. Без неї хороший бігун швидше наганяє поганого.</translation>
        </message>
        <message>
            <source>Read the events and the warnings in the release dialog. After the failure, give up speed until no cut is at risk, but do not crawl: the queue is still there. A release with more risk than the station allows holds the score to 80.</source>
            <translation>Читайте події та попередження у вікні розпуску. Після відмови знижуйте швидкість, доки не зникнуть відчепи під загрозою, але не надміру: черга нікуди не поділася. Розпуск із ризиком, більшим за допустимий на станції, обмежує оцінку до 80.</translation>
        </message>
        <message>
            <source>Eight trains with no advice and no rewind. Expect the day to change.</source>
            <translation>Вісім поїздів без порад і повернень назад. Будьте готові, що обстановка зміниться.</translation>
        </message>
        <message>
            <source>Match the speeds to the sorting list, the hump to the wind, and the order of trains to their closing groups. Keep room on the sorting tracks.</source>
            <translation>Вибирайте швидкості за сортувальним листком, гірку — за вітром, а черговість составів — за замикаючими групами. Стежте, щоб на сортувальних коліях було місце.</translation>
        </message>
        <message>
            <source>Reading the sorting list</source>
            <translation>Читання сортувального листка</translation>
        </message>
        <message>
            <source>Four trains are queuing, and some cuts are to be humped with care. One speed for a whole train is either slow or a violation.</source>
            <translation>У черзі чотири состави, і деякі відчепи слід спускати обережно. Одна швидкість на весь состав — це або повільно, або порушення.</translation>
        </message>
        <message>
            <source>The strip above the slider is the sorting list. A cut marked with care may go at yellow, 1.1 m/s, a single wagon at 1.65 m/s, and a longer cut at green.</source>
            <translation>Смуга над повзунком — це сортувальний листок. Відчеп із позначкою «обережно» можна розпускати за жовтим сигналом, 1,1 м/с, одиночний вагон — зі швидкістю 1,65 м/с, а довший відчеп — за зеленим.</translation>
        </message>
        <message>
            <source>Click a cut, or drag over several, and press Slower or Faster. Slow only the cuts that need it, and let the rest go fast.</source>
            <translation>Клацніть відчеп або проведіть мишею по кількох і натисніть «Повільніше» чи «Швидше». Уповільнюйте лише ті відчепи, яким це потрібно, а решту розпускайте швидко.</translation>
        </message>
        <message>
            <source>Closing groups</source>
            <translation>Замикаючі групи</translation>
        </message>
        <message>
            <source>Six trains arrive together. Two outbound trains can leave before the shift ends, but not if trains are humped in turn.</source>
            <translation>Шість поїздів прибувають разом. До кінця зміни можна відправити два поїзди свого формування, але не тоді, коли розпускати в порядку прибуття.</translation>
        </message>
        <message>
            <source>The wagons that complete a train are its closing group. Until they are over the hump, all the wagons that have gathered for that train wait with them.</source>
            <translation>Вагони, що завершують накопичення состава, — його замикаюча група. Доки їх не розпущено, разом із ними чекають усі вагони, накопичені для цього состава.</translation>
        </message>
        <message>
            <source>The arrival park marks a train that holds a closing group. After a breakup, click it or use Hump next, under More orders. Then remove the finished trains at once.</source>
            <translation>У парку прийому позначено состав із замикаючою групою. Після розпуску клацніть його або натисніть «Наступний на гірку» в розділі «Більше дій». Потім одразу переставляйте накопичені состави.</translation>
        </message>
        <message>
            <source>The reserve locomotive</source>
            <translation>Резервний локомотив</translation>
        </message>
        <message>
            <source>Thirteen trains arrive within the hour, and each must be fetched from afar. Much later one more comes by itself.</source>
            <translation>За годину прибувають тринадцять поїздів, і за кожним треба далеко заїжджати. Значно пізніше прибуває ще один, окремо.</translation>
        </message>
        <message>
            <source>One locomotive runs in, pushes up and humps, and the hump stands idle for most of that time. A second one fetches the next train meanwhile.</source>
            <translation>Один локомотив заїжджає, насуває й розпускає, і більшу частину цього часу гірка простоює. Другий тим часом заїжджає за наступним составом.</translation>
        </message>
        <message>
            <source>Call the reserve, under More orders, when a long queue is forming. It comes in 20 minutes and is paid for at least two hours, so it does not pay for a train or two. Release it when the queue is gone.</source>
            <translation>Коли утворюється довга черга, викличте резерв у розділі «Більше дій». Він прибуває за 20 хвилин і оплачується щонайменше за дві години, тож заради одного-двох составів не окупається. Відпустіть його, коли черга зникне.</translation>
        </message>
        <message>
            <source>Published yard</source>
            <translation>Опублікована станція</translation>
        </message>
        <message>
            <source>The idealised yard of the thesis: no signal, no uncoupler, and control that knows every wagon.</source>
            <translation>Ідеалізована станція з дисертації: без сигналу й розчіплювача, з керуванням, що знає кожен вагон.</translation>
        </message>
        <message>
            <source>Quiet day</source>
            <translation>Спокійний день</translation>
        </message>
        <message>
            <source>Few trains and still summer air. The low hump saves fuel, but humping slowly saves nothing.</source>
            <translation>Мало поїздів і тиха літня погода. Понижена гірка заощаджує паливо, а повільний розпуск — нічого.</translation>
        </message>
        <message>
            <source>Rush</source>
            <translation>Година пік</translation>
        </message>
        <message>
            <source>Trains come in bunches and the arrival park fills. Every minute at the hump counts.</source>
            <translation>Поїзди прибувають пачками, і парк прийому заповнюється. На гірці важлива кожна хвилина.</translation>
        </message>
        <message>
            <source>Sample shift</source>
            <translation>Пробна зміна</translation>
        </message>
        <message>
            <source>A lively morning on the working yard. The thesis's train of 57 wagons comes first.</source>
            <translation>Жвавий ранок на діючій станції. Першим іде поїзд із дисертації на 57 вагонів.</translation>
        </message>
        <message>
            <source>Small yard</source>
            <translation>Мала станція</translation>
        </message>
        <message>
            <source>A made-up station with one crest, two braking positions, and 18 tracks of different lengths in three bundles.</source>
            <translation>Вигадана станція з однією вершиною гірки, двома гальмовими позиціями та 18 коліями різної довжини в трьох пучках.</translation>
        </message>
        <message>
            <source>Winter wind</source>
            <translation>Зимовий вітер</translation>
        </message>
        <message>
            <source>Frost, snow and a head wind. Light wagons stop short and leave gaps on the tracks.</source>
            <translation>Мороз, сніг і зустрічний вітер. Легкі вагони не докочуються й залишають вікна на коліях.</translation>
        </message>
        <message>
            <source>Working yard</source>
            <translation>Діюча станція</translation>
        </message>
        <message>
            <source>The published hump with a signal, an uncoupler, and control that sees only by its instruments.</source>
            <translation>Опублікована гірка із сигналом, розчіплювачем і керуванням, що бачить лише за приладами.</translation>
        </message>
    </context>
</TS>
