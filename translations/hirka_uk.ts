<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="uk_UA" sourcelanguage="en">
    <context>
        <name>Hirka</name>
        <message>
            <source>There is no flag %1.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Add --help to see the flags.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1 needs a value.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Write %1 %2.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1 takes no value.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Write it alone.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1 is given twice.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Keep one of them.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1 is “%2”, which is not a whole number from 0 up.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Give a value from %1 to %2.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1 is missing.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1 and %2 cannot be used together.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1 is “%2”, which is not a number.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Write decimals with a point, as in 1.5.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1 is “%2”, which is not a whole number.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1 cannot be “%2”.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Choose one of: %1.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Did you mean %1?</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Warning: %1</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1: %2 %</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>A scenario file, or the name of a built-in one: sample, quiet-day, rush or winter-wind. Other flags override it.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The main hump (default), the low one, or a route file.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Release speed, from 0.8 to 2.7 m/s (default 1.5).</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Air temperature, °C (default -10).</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Wind speed, m/s (default 0).</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>0 is a head wind (default), 180 a tail wind.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The same seed gives the same result (default 1).</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Threads to use (default: all cores). No result depends on it.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Options:</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Examples:</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Usage: %1</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Print one JSON object in place of the readable report.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Show this help.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Trainer and decision aid for a railway hump yard.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Commands:</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Show the version.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>“hirka-cli COMMAND --help” explains one command. The exit code is 0 on success, 2 for bad input or usage, and 1 for any other failure.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Date</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Trainee</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Scenario</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Mode</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Outcome</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Score</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Shift</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Results</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Decisions</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Time, s</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Train</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Decision</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>No.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Trains</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Cost, UAH</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>History</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Shifts</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The same as recorded</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Differences</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>End the name with one of: %1.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>A PDF report with charts is made in the window, on the History screen.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The name “%1” does not tell what format to write.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>That is the history itself.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Choose another name.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Saved as</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Class</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Unaided</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Mean score</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Lessons passed</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Exams passed</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Desk runs</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Sound</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Problems</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>These words do not fit “%1”.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Write: %1</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>List, replay, export and merge stored shifts</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>“show” gives the results as they were recorded. “replay” plays the decisions again and says whether the results are the same. “class” gives a row for each trainee. “merge” takes in other history files and never changes them. “check” looks for damage.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The history file; without it, the one in the user's data folder</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Where “export” and “class” save: .csv or .xlsx, or .toml for a shift's scenario. Without it, “export” prints CSV</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>There is no command “%1”.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>“hirka-cli --help” lists the commands.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>“%1” does not belong to any flag.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>--%1 has no effect on this command.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The report could not be written.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The command failed: %1</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>yes</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>no</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1 %2</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>No other train is in sight.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>No other train is ready for %1 min.</source>
            <translation type="unfinished" />
        </message>
        <message numerus="yes">
            <source>%n more train(s) already waiting for the hump.</source>
            <translation type="unfinished">
                <numerusform />
                <numerusform />
                <numerusform />
            </translation>
        </message>
        <message numerus="yes">
            <source>%n more train(s) will be ready within %1 min.</source>
            <translation type="unfinished">
                <numerusform />
                <numerusform />
                <numerusform />
            </translation>
        </message>
        <message>
            <source>Even at the top speed, the time saved is worth more than the added risk.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>At %1 m/s the chance of a misroute would rise from %2 % to %3 %.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Going faster would cost more than the time it saves.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The two humps cost about the same.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The low hump saves about %1 UAH.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The main hump saves about %1 UAH.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The descent made all its steps.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>No factor is significant, so there is no slope to follow.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The speeds met their limit.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The cost began to rise.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Factor %1 cannot be varied as %2 ± %3 m/s.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Give a step of at least 0.01, and keep both levels from %1 to %2 m/s.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>No trains arrive, so there is nothing to study.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Give a higher arrival rate, or more days.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Settling track %1 makes room for the next train, and saves about %2 UAH of re-sorting.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Settling track %1 costs about %2 UAH, and makes no room that the next train needs.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Settling track %1 costs about %2 UAH more than the re-sorting that it spares.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Track %1 holds a finished train.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Removing track %1 early makes room for the next train, and saves about %2 UAH.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Track %1 holds less than a train, and removing it now wastes about %2 UAH.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Nothing more needs doing in the sorting park.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Write constant:1.7, table:1.2,1.4,1.7 or advisor, with speeds from %1 to %2 m/s.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>“%1” is not a release speed.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>“%1” is not a policy.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>There is more than one policy.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>There is no policy.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Advisor</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Threshold rule</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1 / %2</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Constant %1 m/s</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Table %1 m/s</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>No train is waiting for a release speed.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The rule gives %1 m/s for every train.</source>
            <translation type="unfinished" />
        </message>
        <message numerus="yes">
            <source>With %n train(s) ready, the rule gives %1 m/s.</source>
            <translation type="unfinished">
                <numerusform />
                <numerusform />
                <numerusform />
            </translation>
        </message>
        <message>
            <source>At this speed the low hump is enough, and it saves fuel.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Above %1 m/s it takes the main hump, which parts the cuts better.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>A head wind of %1 m/s calls for the main hump.</source>
            <translation type="unfinished" />
        </message>
        <message numerus="yes">
            <source>Track %1 has no room for the %n wagon(s) that the next train brings, and settling makes enough.</source>
            <translation type="unfinished">
                <numerusform />
                <numerusform />
                <numerusform />
            </translation>
        </message>
        <message numerus="yes">
            <source>Track %1 has no room for the %n wagon(s) that the next train brings, even if it is settled.</source>
            <translation type="unfinished">
                <numerusform />
                <numerusform />
                <numerusform />
            </translation>
        </message>
        <message>
            <source>The recorded decisions end before the shift does.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Give an arrival rate above 0.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>A study cannot be run on %1 days.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1 is %2, which is out of range.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1, line %2: %3</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Line %1: %2</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1: %2</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Exit-speed error, m/s</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Reaction time, s</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Incidents by the operator</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Incidents from other causes</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Wheels squeezed out</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Entry overspeeds</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Overspeed couplings</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Catch-ups</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Misroutes</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Stalled cuts</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Gaps</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Cuts</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>No action</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>No pair of actions brings the risk down to %1 UAH a cut. The least that can be reached is %2 UAH.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The risk is within the allowed level. No action is needed.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The cheapest pair is “%1” for the operators and “%2” for the services. It costs %3 UAH and brings the risk to %4 UAH a cut.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>There are more incidents (%1) than cuts (%2).</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Count each cut that had an incident once.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Briefing before each shift</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Regular practice at the desk</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Practice and planned rest breaks</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Retraining and a second operator</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>More frequent inspections</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Adjusting the retarders</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Restoring the profile</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Overhaul of retarders and track</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>No train has a recorded release speed.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Add a column of speeds to the traffic file.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Summary</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Figure</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>This shift</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Time</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Autopilot</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Advisor's choice</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Expected loss, UAH</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Reason</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Release speed, m/s</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Hump</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Work done</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Track or performer</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Start</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>End</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Operation</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Latest score</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Mean wait, min</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Exams</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Desk score</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Last active</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Operator's incidents</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Other incidents</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>No name</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Demonstration</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Exam</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Practice</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1, branch</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1, autopilot</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Unfinished</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Finished</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Passed</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Not passed</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Scores, waits and lessons count only unaided shifts: finished, with no autopilot and no rewind.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The replay differs from what Hirka %1 recorded. The stored results stay as they are.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Shifts added: %1, brought up to date: %2, already here: %3. Desk runs added: %4.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Waiting outside</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Arrival track %1</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1 no. %2</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Formation locomotive %1</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Departure track %1</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Assumed</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Published</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Steepest first gradient, ‰</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Greatest change of gradient, ‰</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Least straight grade of the first element, m</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Least gradient of braking position %1, ‰</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Least gradient of the intermediate element, ‰</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Least radius of a vertical curve, m</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Placing the crest: greatest drop to the first retarder, m</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Climb to the low hump, ‰</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1 ‰</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1 m</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>First gradient</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The first element past the crest must not be too steep.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Straight grade</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The first element keeps a straight grade between its two vertical curves.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Change of gradient</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Neighbouring gradients must not differ too much.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Never steeper</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Down to the design point, no element is steeper than the one before it.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Braking position %1</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>A wagon that stops here must start again by itself.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Intermediate element</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Vertical radius</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>A vertical curve must not be too sharp.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Curves apart</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Two vertical curves must not overlap.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Straight retarders</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>No vertical curve may reach into a retarder.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Entry speed</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1 m/s</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>In still air and at the top release speed, the very good runner must not enter braking position 1 too fast.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Braking power</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Braking positions 1 and 2 together must be able to take all the energy height that a wagon gains down to them.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Separation</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1 s</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>At the top release speed, the very poor runner must clear the first switch in time to throw it before the very good one.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Reach</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The very poor runner, unbraked, must reach the design point. A low hump is not expected to.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1 %2 %3</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The method needs a route with a switch and two braking positions.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The method needs a speed section and a switch zone with gradients of their own.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Add a break before braking position 1 and one after braking position 2.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The profile does not fall from the crest.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Give the first element past the crest a gradient above zero.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Approach</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Speed section</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Switch zone</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Sorting track</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Every gradient is at the least that the norms and separation allow, so wagons run further than they need.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>A break of the profile cannot pass its neighbour.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The profile cannot break inside a retarder.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Move the break to one of its ends.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The crest cannot lie on the row marked %1.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Two breaks of the profile lie in one place.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The place %1 m from the crest lies outside the route.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Switch %1</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1 The binding constraint is “%2”, with its limit of %3.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>No allowed profile separates the runners at %1 m/s.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Lower the top release speed, or ease that limit.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>No allowed profile brings enough wagons to the design point: at a height of %1 m, %2 % arrive.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>No allowed profile brings the very poor runner to the design point: at a height of %1 m it stops %2 m short.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Design for milder weather, or ease that limit.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Even the least gradients break the norms on this plan.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Mend it in the editor, or ease that limit.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Mean interval, s</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Smallest interval, s</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Length of gaps, m</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Electricity, kWh</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>To the switch, m</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>First, ‰</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Second, ‰</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Straight, m</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Drop, m</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Height, m</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>No place of the crest allows a profile within the limits.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Allow a greater drop to the first retarder, or a shorter straight grade.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>A first gradient of %1 ‰ gives no low hump.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Choose one from %1 ‰, the next gradient, to below %2 ‰, that of the main hump.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>There is no built-in locomotive “%1”.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>This is not a text file in any known encoding.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Check that it is the right file, or save it as UTF-8 text.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>There is no such file.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Check its name and folder.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>This is a folder.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Choose a file in it.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The file cannot be read: %1.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Close it in other programs, and check that you may read it.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The file is larger than the limit of %1 MB.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Check that it is the right file, or split it.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The file cannot be saved: %1.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Close it in other programs, free some disk space, or choose another folder.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Hirka does not speak the language “%1”.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Choose en, uk or ru.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Length</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Code</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Profile value</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>“%1” is one field too many.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>A row is length, code, marker and profile value. Begin a comment with *.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The file has more than the limit of %1 rows.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The file holds no route.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The workbook cannot be made: %1</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Free some disk space, or save the table as CSV.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>There is no setting “%1”.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Write a number, such as 12.5.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Write true or false.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Write a date and time, such as 2026-03-14T08:35:00.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Write text in double quotes.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Write a list of texts in square brackets.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Write a list of numbers, such as [1.2, 1.4].</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Write a list of exactly %1 numbers in square brackets.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Write a list of whole numbers, such as [1, 3].</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Write a list of %1 lists, each of %2 numbers.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Write its settings under the heading %1.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1: the value is missing.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Add a line that begins “%1 =”.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Write a whole number, such as 12.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1 has the wrong kind of value.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>This is not valid TOML (%1).</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Write each setting once, as key = value, with text in double quotes.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The nesting is deeper than the limit of %1.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Check that it is the right file.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The train has more than the limit of %1 wagons.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The file holds no train.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>A cut is a line of wagon count, track and aim point, then a line for each wagon.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>This wagon belongs to no cut.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Wagons</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Track</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Aim point</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The cut's wagon count is %1, but the lines after it list %2.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>“%1” does not give axles and bearings.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Write 4р for four axles on roller bearings, or 4с on plain ones.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>After w0 a wagon may have only its 8-digit number and the word no-hump.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Gross mass</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The yard has no track %1.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1: “%2” is not a number.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1: “%2” is not a whole number.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The wagon type is missing.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>“%1” is not a wagon type.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Write gondola, covered, flat, tank or hopper, or пв, кр, пл, цс or хп.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Did you mean “%1”?</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>SQLite reports: %1</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Part of shift %1 is missing.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Check the name and the folder.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>This file is not a Hirka history, or its beginning is damaged. It was left as it is.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Choose another history file.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The history is damaged. It was left as it is.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Restore it from a backup, or choose another history file.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The history was written by a newer Hirka. It was left as it is.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Update the program, or choose another history file.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The history cannot be written: the disk is full or has failed.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Free some space and try again, or save elsewhere.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The history or its folder is read-only, or cannot be reached.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Allow writing there and try again, or save elsewhere.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The history is locked by another program.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Close that program and try again, or save elsewhere.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>This shift is being played in a running copy of Hirka.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Close it there and try again, or save elsewhere.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Another copy of Hirka is recording into the same history. Both shifts are kept.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1: recorded %2, now %3.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Train %1 is the first that differs. %2</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Decision %1 (%2) no longer fits, so the replay stops there.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The shift now needs more decisions than were recorded.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The history has no shift %1.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Take a number from the list of shifts.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Arrival, s</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Ready, s</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Start, s</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>End, s</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Wait, s</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Ready trains</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Mass, t</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Fuel, kg</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The scenario of shift %1</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The retarder settings name a position, a track or a stage that does not exist.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Even %1 locomotives cannot push train %2 of %3 t over the hump.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Split the train, or choose a stronger locomotive.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The sorting park does not have the yard's tracks.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Cut %1 did not separate at switch position %2 and went to track %3.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Cut %1 caught up with the cut ahead, closing at %2 m/s.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Cut %1 coupled at %2 m/s on track %3.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Cut %1 entered braking position %2 too fast, at %3 m/s.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Stage %1 at braking position %2 is too high for cut %3 and could squeeze its wheels out.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Cut %1 left a gap of %2 m on track %3.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Cut %1 stopped %2 m from the crest, not clear of the way into track %3.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The track of cut %1 was full or closed, so it was sent to track %2.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The train of %1 t was too heavy for one locomotive, and another was called.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Placing cut %1 on track %2</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Putting cut %1 on the spare siding</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Pushing stalled wagons into track %1</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Joining the cover wagons on track %1</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Waiting for another locomotive</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The table of tractive effort needs two or more speeds that rise from 0.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Notch %1 needs one tractive effort for each speed.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The fuel coefficient is missing.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The cut must have at least one wagon, and no more than its train.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Lengths and distances cannot be negative.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Each gap needs the group of wagons that stands before it.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Order to pull out</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Pull out to the hump</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Order to push in</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Push to the meeting point</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Take the skates</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Lift the old skates</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Push to the stopping place</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Close the gaps</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Secure the cut at its far end</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Walk along the cut</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Uncouple the cut</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Order to draw back</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Draw back and lay the skates</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Report the fencing; order to pull out</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>1A: an empty track, up to its far skate</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>1B: an empty track, stopping short</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>2A: joining wagons that stand without gaps</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>2B: an occupied track, without joining</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>3: joining wagons that stand with gaps</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Run up to the wagons</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Try to start</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Order to the other locomotive</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>It runs in and couples</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>A train has from 1 to %1 wagons, but this one has %2.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Cut %1 is bound for track %2, which the yard does not have.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The cuts do not add up to the train's wagons.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Wagon %1: %2</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>A breakup needs three braking positions, but the route has %1.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>A breakup needs from 1 to %1 switch positions, but the route has %2.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Every route of a yard must have as many switch positions as the main one.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The third braking position must come after the last switch.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>A braking position has at most %1 retarders.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The sorting track must go on for at least %1 m past its retarders.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The route over the main hump is missing.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Main hump</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Low hump</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>A yard has from 2 to %1 tracks, and at least one in each bundle.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>too few differences to tell</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>agrees</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>too high</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>too low</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The fuel coefficient cannot be fitted without the work of every train.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Give each train a work_tkm above zero.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Method 1: diesel power</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Method 2: by notch</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Method 3: generator work</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Method 4: tractive work</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Method 4, coefficient by speed</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Method 4, coefficient %1</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Winter</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Summer</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>from %1 to %2</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>at least %1</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>at most %1</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>any value</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The result has no figure "%1".</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1: %2 (goal: %3)</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Lesson passed.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Lesson not passed. Goals met: %1 of %2.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>There is no variant %1.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Give a number from 0 to %1.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The release speed %1 m/s is out of range.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>At least one sample is needed.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The route has no rows.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The route has more than %1 rows.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The track circuit that begins here never ends.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Mark its last row with %1.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>An element cannot be %1 m long.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Give a length above 0 and up to %1 m.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The element code %1 is unknown.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Use 0 (straight), 1 (crossing), 6 (switch), 77 (end) or a radius from 100 m.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Code 77 ends the route, but more rows follow.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The crest is marked a second time.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Keep one TH.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The route has no crest.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Mark the row that begins at the crest with TH.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The route is longer than %1 m.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The route ends at the crest.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>A vertical curve cannot have a radius of %1 m.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>After the first gradient, gradients and radii take turns.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>A gradient cannot be %1 ‰.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The route has no gradients.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>No radius follows this gradient.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The marker “%1” is unknown or out of place.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The track circuit before it must first end with %1.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>After the crest, the next track circuit begins with ES%1 or ER%2.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>This braking position has no retarder.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Mark the working length of each with NR and the position's number.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>There are no weight classes.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>A wagon cannot weigh %1 t.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>A wagon's basic resistance cannot be %1 N/kN.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The number of axles is %1.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>A wagon has 4, 6 or 8 axles.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>gondola</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>covered</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>flat</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>tank</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>hopper</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Very poor runner</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Poor runner</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Good runner</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Very good runner</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Wagon-hours</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Locomotive and crew time</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Fuel</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Mechanical work</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Distance run</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Retarder electricity</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Damage to wagons</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Re-sorting</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Settling and gaps</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Removal to departure</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1 m/s, low hump</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1 m/s, main hump</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Settle track %1</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Remove track %1 to departure</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Go on</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The load is %1, but it is the share of its time that a locomotive works, and above 1 the queue grows without end.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Give a load above 0 and up to 1.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The time to finish and move a train is %1 h.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Give a time above 0.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Breaks of %1 h do not fit in a day with time left to work.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Give breaks from 0 to under 24 h.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Break</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Train from track %1</source>
            <translation type="unfinished" />
        </message>
        <message numerus="yes">
            <source>A train of %n wagon(s) from track %1 departed.</source>
            <translation type="unfinished">
                <numerusform />
                <numerusform />
                <numerusform />
            </translation>
        </message>
        <message>
            <source>%1 is not a list of shares.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Give numbers that are not negative, at least one of them above 0.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>These bands give trains of up to %1 wagons.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Keep trains within %1 wagons.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Train %1: %2</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The table has no speeds.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Give a speed for each number of ready trains, from one up.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The goal for %1 has no bound.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Give at_most or at_least.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The shift has no length and no recorded trains.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Give its hours, or a traffic file.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The shift is not waiting for a decision.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>“%1” does not answer what the shift asks.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Choose a release speed and a hump.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Settle a track, remove one to departure, or go on.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>A release speed of %1 m/s is out of range.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>There is no track %1.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Track %1 is out of use.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Track %1 has nothing to settle.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The hump locomotive settles track %1, which takes %2 min.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Track %1 has nothing to remove.</source>
            <translation type="unfinished" />
        </message>
        <message numerus="yes">
            <source>Track %1 is full, so the station orders %n wagon(s) to departure.</source>
            <translation type="unfinished">
                <numerusform />
                <numerusform />
                <numerusform />
            </translation>
        </message>
        <message numerus="yes">
            <source>Track %1: %n wagon(s) ordered to departure.</source>
            <translation type="unfinished">
                <numerusform />
                <numerusform />
                <numerusform />
            </translation>
        </message>
        <message numerus="yes">
            <source>Train %1 of %n wagon(s) waits outside: no arrival track is free.</source>
            <translation type="unfinished">
                <numerusform />
                <numerusform />
                <numerusform />
            </translation>
        </message>
        <message numerus="yes">
            <source>Train %1 of %n wagon(s) arrived on arrival track %2.</source>
            <translation type="unfinished">
                <numerusform />
                <numerusform />
                <numerusform />
            </translation>
        </message>
        <message numerus="yes">
            <source>The hump locomotive re-sorts %n wagon(s), which takes %1 min.</source>
            <translation type="unfinished">
                <numerusform />
                <numerusform />
                <numerusform />
            </translation>
        </message>
        <message>
            <source>Train %1 is ready.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Breakup of train %1 starts: %2.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1: %2 min.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Train %1 is broken up in %2 min.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Length of the shift, h</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Trains arrived</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Trains broken up</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Wagons in</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Wagons in the park at the start</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Wagons departed</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Wagons in the yard</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Mean release speed, m/s</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Cuts stopped before their track</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Wagons re-sorted</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Cuts placed by locomotive</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Settlings</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Removals to departure</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Removals forced by a full track</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Load of the formation locomotives</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Mean formation queue, trains</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Formation queue by the formula, trains</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1, UAH</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Total cost, UAH</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The weather is back to what it was.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The weather has changed: %1 °C, wind %2 m/s at %3°.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>A retarder of braking position %1 on the way to track %2 is out of use.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Braking position %1 on the way to track %2 is back in use.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Track %1 is back in use.</source>
            <translation type="unfinished" />
        </message>
        <message numerus="yes">
            <source>Arrivals bunch up: %n extra train(s).</source>
            <translation type="unfinished">
                <numerusform />
                <numerusform />
                <numerusform />
            </translation>
        </message>
        <message>
            <source>Secure the train</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Send arrival message</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Forward documents</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Uncouple road locomotive</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Draft consist message</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Protect the train</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Check documents</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Inspect</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Issue consist message</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Remove protection</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Make the sorting list</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Hump locomotive runs in</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Release the securing</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Push and break up</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Signaller</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Office operator</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Computer</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Inspection operator</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Inspection team</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Hump locomotive</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Train crew</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Save as picture…</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Save the data…</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Copy the picture</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Zoom in (+, drag, or Ctrl and the wheel)</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Show everything (0)</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Export the chart</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Series</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Upper bound</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Export</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Thesis</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The published figure</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Export the table</source>
            <translation type="unfinished" />
        </message>
        <message numerus="yes">
            <source>…and %n more</source>
            <translation type="unfinished">
                <numerusform />
                <numerusform />
                <numerusform />
            </translation>
        </message>
        <message>
            <source>Close</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>no wind</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>head wind %1 m/s</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>tail wind %1 m/s</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>side wind %1 m/s</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1 km/h</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1 min</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1 min %2 s</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1 h %2 min</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1 t</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Release speed</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>m/s</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>How fast the train is pushed over the crest. A faster breakup frees the hump sooner, but leaves less time between cuts.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Progress</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Cancel</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The calculation failed: %1</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Temperature</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Wind</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Wind angle</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Snow and frost</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>N/kN</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>0° is a head wind, 90° a side wind and 180° a tail wind.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Extra resistance to rolling past the second braking position.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Compare with</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Branch %1</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The original</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>No other branch</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Pick a decision, press “Rewind to here” and choose otherwise. The two branches are then compared here.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>An exam cannot be rewound.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The other</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>They part at %1: “%2” here, “%3” there.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The decisions are the same.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>One of the two is unfinished, so their totals cannot be compared.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>This shift cost %1 more.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>This shift cost %1 less.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Difference</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Figures</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Cost</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Queue</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Timeline of decisions</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The advisor has not weighed these decisions yet.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Sum so far</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Sorting park</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Trains waiting or in work</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Graph of work done</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Debrief</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Cost and queue</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Replay</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Branches</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Ask the advisor</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Save report…</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>shift-%1</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The advisor is playing the same traffic…</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Advisor's cost</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Expected loss</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Mean wait</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The advisor's cost per wagon broken up, as a percentage of yours. 100 means as good as the advisor or better.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The sum over all decisions. It leaves luck out, so it need not equal the difference in cost.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Each train has its colour. Click a bar to follow its train.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Zoom in</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Show everything</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>out of 100</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>once the shift is finished</source>
            <translation type="unfinished" />
        </message>
        <message numerus="yes">
            <source>%n train(s)</source>
            <translation type="unfinished">
                <numerusform />
                <numerusform />
                <numerusform />
            </translation>
        </message>
        <message>
            <source>on the same traffic</source>
            <translation type="unfinished" />
        </message>
        <message numerus="yes">
            <source>%n decision(s)</source>
            <translation type="unfinished">
                <numerusform />
                <numerusform />
                <numerusform />
            </translation>
        </message>
        <message>
            <source>for each train</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Another history file is open now. Open this shift's file again to rewind it.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Saved as %1</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1, train %2</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Chosen: %1. The advisor agrees.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Chosen: %1. Advised: %2.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The same</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>What the decision was likely to cost beyond the advisor's choice, by what was known at that moment. Luck is left out.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>What mattered most</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Watch the breakup</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Rewind to here</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The advisor stays silent until the exam is over.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>No decision was clearly worse than the advisor's.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Show this decision</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Decision %1</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Play on from just before this decision, as a new branch. This shift is kept.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Save report</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Incident</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Incidents</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Choose one to see it</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>There is no breakup to show.</source>
            <translation type="unfinished" />
        </message>
        <message numerus="yes">
            <source>%n wagon(s)</source>
            <translation type="unfinished">
                <numerusform />
                <numerusform />
                <numerusform />
            </translation>
        </message>
        <message>
            <source>Score: %1 out of 100. The shift cost %2, and the advisor's on the same traffic %3.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Train %1</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Busy</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Class report</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Attempt</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>With autopilot or rewind</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>A finished shift gets its score in the debrief.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>History files (*.sqlite *.db);;All files (*)</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Working on the history…</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The history cannot be opened</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Trainees</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The advisor plays the traffic of each finished shift that has no score yet.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Merge…</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Take in students' history files. Merging a file twice changes nothing.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Progress report…</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Of the chosen trainee or the whole class, as PDF, XLSX or CSV</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>History file</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>progress</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>history</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Save a copy to hand in…</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Check for damage</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Open another…</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Start a new one…</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Return to the usual one</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>No shifts yet</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Every shift that you play is kept here. An instructor can also merge students' history files.</source>
            <translation type="unfinished" />
        </message>
        <message numerus="yes">
            <source>Score %n shift(s)</source>
            <translation type="unfinished">
                <numerusform />
                <numerusform />
                <numerusform />
            </translation>
        </message>
        <message>
            <source>Merge history files</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>New shifts are now recorded in %1</source>
            <translation type="unfinished" />
        </message>
        <message numerus="yes">
            <source>No score for %n shift(s): the replay differs from what was recorded.</source>
            <translation type="unfinished">
                <numerusform />
                <numerusform />
                <numerusform />
            </translation>
        </message>
        <message>
            <source>The history is sound.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Delete shift</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Delete shift %1 for good?</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Delete</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Resume</source>
            <translation type="unfinished" />
        </message>
        <message numerus="yes">
            <source>You can go on in a new branch, with the %n decision(s) that still fit.</source>
            <translation type="unfinished">
                <numerusform />
                <numerusform />
                <numerusform />
            </translation>
        </message>
        <message>
            <source>Go on in a branch</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Search</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Delete…</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Shift report…</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The score, the decisions that cost money, replay and rewind</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Everybody</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>This shift is being played now.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Go on with an unfinished shift from its last decision</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>&amp;File</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>&amp;Lessons…</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>&amp;Import traffic…</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>&amp;View</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Hump lab</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Retarder desk</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Studies</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>&amp;Dark theme</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>out of use</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>will overflow</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>whole train</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>leaving</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>locked</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>fenced</source>
            <translation type="unfinished" />
        </message>
        <message numerus="yes">
            <source>%n wagon(s), room for %1 more</source>
            <translation type="unfinished">
                <numerusform />
                <numerusform />
                <numerusform />
            </translation>
        </message>
        <message>
            <source>Settling would free %1</source>
            <translation type="unfinished" />
        </message>
        <message numerus="yes">
            <source>The next train brings %n wagon(s), %1</source>
            <translation type="unfinished">
                <numerusform />
                <numerusform />
                <numerusform />
            </translation>
        </message>
        <message>
            <source>Skates fence no-hump wagons here</source>
            <translation type="unfinished" />
        </message>
        <message numerus="yes">
            <source>%n wagon(s) wait for a formation locomotive</source>
            <translation type="unfinished">
                <numerusform />
                <numerusform />
                <numerusform />
            </translation>
        </message>
        <message>
            <source>No cut may roll onto this track</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Track %1</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>A gap is empty track between standing wagons. A skate is a wedge on the rail that keeps rolling cuts away from no-hump wagons.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>wagon</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>gap</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>from the next train</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>no-hump wagon</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>skate</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Plan of the yard</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The yard from above. The approach and the sorting tracks are drawn at a third of the scale of the switches.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Crest</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Cut %1</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Braking position %1. Its retarders squeeze the wheels to slow a cut, at stage I to IV.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Ctrl+wheel zooms, dragging pans, and a double click shows everything.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Side view of the hump</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>The hump from the side, with heights exaggerated. Each rolling cut carries the number of its track.</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>BP %1</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Play or pause</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>Time factor</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1, %2, for track %3; a no-hump wagon</source>
            <translation type="unfinished" />
        </message>
        <message>
            <source>%1, %2, for track %3</source>
            <translation type="unfinished" />
        </message>
    </context>
</TS>
