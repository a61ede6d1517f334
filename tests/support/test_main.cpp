#include "tests/support/source_tree.h"

#include <QCoreApplication>
#include <gtest/gtest.h>

std::string hirka::test::sourcePath(const std::string& relative)
{
    return HIRKA_SOURCE_DIR "/" + relative;
}

int main(int argc, char** argv)
{
    // Property tests repeat exactly unless the caller asks for other cases.
    if (qEnvironmentVariableIsEmpty("RC_PARAMS"))
        qputenv("RC_PARAMS", "seed=1 max_success=60");
    testing::InitGoogleTest(&argc, argv);
    const QCoreApplication application(argc, argv);
    return RUN_ALL_TESTS();
}
