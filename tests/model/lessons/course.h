#pragma once

#include "model/files/scenario_file.h"
#include "model/lessons/rehearsal.h"
#include "model/station/shift.h"
#include "tests/support/source_tree.h"

#include <QDir>

namespace hirka::test {

inline QFileInfoList lessonFiles(const QString& pattern = "*")
{
    return QDir(QString::fromStdString(sourcePath("resources/lessons")))
        .entryInfoList({pattern + ".toml"}, QDir::Files, QDir::Name);
}

inline Scenario lessonNamed(const QString& name)
{
    return readScenario(lessonFiles("*" + name).first().filePath());
}

} // namespace hirka::test
