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

inline testing::AssertionResult mentions(const Fault& fault, std::initializer_list<const char*> parts)
{
    const std::string words = describe(fault).english();
    for (const char* part : parts) {
        if (words.find(part) == std::string::npos)
            return testing::AssertionFailure() << "no “" << part << "” in: " << words;
    }
    return testing::AssertionSuccess();
}

} // namespace hirka::test
