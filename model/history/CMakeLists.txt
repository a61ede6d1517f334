hirka_library(hirka_history hirka_files hirka_lessons hirka_station Qt6::Sql)
target_compile_definitions(hirka_history PRIVATE HIRKA_VERSION="${PROJECT_VERSION}")
