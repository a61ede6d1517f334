# A folder of command-line tests is `hirka_model_test(<name> hirka_cli_runner)`.
hirka_library(hirka_cli_runner GTest::gtest Qt6::Core)
hirka_optimise(hirka_cli_runner -O0)
add_dependencies(hirka_cli_runner hirka-cli)
