hirka_library(hirka_test_main GTest::gtest rapidcheck Qt6::Core)
set_source_files_properties(test_main.cpp PROPERTIES COMPILE_DEFINITIONS HIRKA_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
