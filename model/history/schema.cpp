#include "model/history/schema.h"

namespace hirka {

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
                                    "ALTER TABLE decisions ADD COLUMN unasked INTEGER"}};
    return steps;
}

} // namespace hirka
