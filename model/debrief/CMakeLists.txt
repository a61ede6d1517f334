hirka_library(hirka_debrief hirka_advice hirka_history)
target_compile_definitions(hirka_debrief PRIVATE HIRKA_VERSION="${PROJECT_VERSION}")
