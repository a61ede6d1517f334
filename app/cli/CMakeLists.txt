hirka_folder_sources(sources)
add_executable(hirka-cli ${sources})
target_compile_definitions(hirka-cli PRIVATE HIRKA_VERSION="${PROJECT_VERSION}")
hirka_optimise(hirka-cli ${HIRKA_VIEW_OPTIMISATION})
target_link_libraries(hirka-cli PRIVATE hirka_advice hirka_braking hirka_debrief hirka_design hirka_files hirka_history
    hirka_lab hirka_lessons hirka_plan)
