#pragma once

#include "tests/model/history/sample_shifts.h"

#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace hirka::test {

/// A scratch folder with the names of two history files in it.
class WithHistory : public testing::Test {
protected:
    QTemporaryDir m_folder;
    QString m_path = m_folder.filePath("історія.sqlite");
    QString m_other = m_folder.filePath("other.sqlite");
};

template <typename Work>
std::optional<HistoryError::Kind> failureOf(const Work& work)
{
    try {
        work();
    } catch (const HistoryError& error) {
        return error.kind();
    }
    return std::nullopt;
}

} // namespace hirka::test
