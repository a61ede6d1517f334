#include "model/history/schema.h"

namespace hirka {
namespace {

QStringList showingStep()
{
    return {
        R"(CREATE TABLE shown (
    session INTEGER NOT NULL REFERENCES sessions (id) ON DELETE CASCADE,
    part TEXT NOT NULL,
    position INTEGER NOT NULL,
    engine TEXT NOT NULL,
    data BLOB NOT NULL,
    PRIMARY KEY (session, part, position)
))",
        "ALTER TABLE sessions ADD COLUMN score_scale INTEGER",
        "UPDATE sessions SET score_scale = 1 WHERE score IS NOT NULL",
        "ALTER TABLE sessions ADD COLUMN variant INTEGER NOT NULL DEFAULT 0",
        "ALTER TABLE sessions ADD COLUMN same_attempt INTEGER NOT NULL DEFAULT 0",
        // An exam cannot be rewound, so the first branch of an unfinished one is where it was resumed.
        ("UPDATE sessions SET same_attempt = 1 WHERE id IN (SELECT min(s.id) FROM sessions s JOIN sessions p "
         "ON p.uuid = s.parent_uuid WHERE s.mode = 'exam' AND p.mode = 'exam' AND p.state <> 'finished' "
         "GROUP BY p.id)"),
        "ALTER TABLE desk_runs ADD COLUMN variant INTEGER NOT NULL DEFAULT 0",
        "ALTER TABLE desk_runs ADD COLUMN finished INTEGER NOT NULL DEFAULT 1"};
}

} // namespace

const SchemaSteps& historySchema()
{
    static const SchemaSteps steps{{
                                       R"(CREATE TABLE scenarios (
    id INTEGER PRIMARY KEY,
    sha256 TEXT NOT NULL UNIQUE,
    toml TEXT NOT NULL
))",
                                       R"(CREATE TABLE sessions (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    uuid TEXT NOT NULL UNIQUE,
    parent_uuid TEXT,
    trainee TEXT NOT NULL,
    name TEXT NOT NULL,
    started_ms INTEGER NOT NULL,
    mode TEXT NOT NULL,
    policy TEXT NOT NULL,
    version TEXT NOT NULL,
    scenario INTEGER NOT NULL REFERENCES scenarios (id),
    seed TEXT NOT NULL,
    state TEXT NOT NULL DEFAULT 'open',
    lesson_passed INTEGER,
    decisions INTEGER NOT NULL DEFAULT 0,
    autopilot_decisions INTEGER NOT NULL DEFAULT 0,
    elapsed_s REAL NOT NULL DEFAULT 0,
    trains INTEGER NOT NULL DEFAULT 0,
    mean_wait_min REAL NOT NULL DEFAULT 0,
    cost REAL NOT NULL DEFAULT 0,
    advisor_cost REAL,
    score REAL,
    figures TEXT NOT NULL DEFAULT '{}'
))",
                                       R"(CREATE TABLE decisions (
    session INTEGER NOT NULL REFERENCES sessions (id) ON DELETE CASCADE,
    position INTEGER NOT NULL,
    time_s REAL NOT NULL,
    train INTEGER NOT NULL,
    kind TEXT NOT NULL,
    speed_mps REAL,
    hump TEXT,
    track INTEGER,
    decider TEXT NOT NULL,
    PRIMARY KEY (session, position)
) WITHOUT ROWID)",
                                       R"(CREATE TABLE trains (
    session INTEGER NOT NULL REFERENCES sessions (id) ON DELETE CASCADE,
    position INTEGER NOT NULL,
    train INTEGER NOT NULL,
    name TEXT NOT NULL,
    speed_mps REAL NOT NULL,
    hump TEXT NOT NULL,
    figures TEXT NOT NULL,
    PRIMARY KEY (session, position)
) WITHOUT ROWID)",
                                       R"(CREATE TABLE desk_runs (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL UNIQUE,
    trainee TEXT NOT NULL,
    name TEXT NOT NULL,
    started_ms INTEGER NOT NULL,
    mode TEXT NOT NULL,
    version TEXT NOT NULL,
    manual_positions TEXT NOT NULL,
    speed_mps REAL NOT NULL,
    cuts INTEGER NOT NULL,
    exit_error_mps REAL,
    reaction_s REAL,
    operator_incidents INTEGER NOT NULL,
    other_incidents INTEGER NOT NULL,
    score REAL NOT NULL,
    lesson_passed INTEGER
))",
                                   },
                                   {"ALTER TABLE decisions ADD COLUMN programme TEXT",
                                    "ALTER TABLE decisions ADD COLUMN arrival_track INTEGER",
                                    "ALTER TABLE decisions ADD COLUMN for_track INTEGER",
                                    "ALTER TABLE decisions ADD COLUMN unasked INTEGER"},
                                   showingStep()};
    return steps;
}

} // namespace hirka
