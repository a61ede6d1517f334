hirka_folder_sources(sources)
add_executable(screenshots ${sources})
target_link_libraries(screenshots PUBLIC hirka_window_view Qt6::Test)
hirka_use_widgets(screenshots)
hirka_resources(screenshots icon)

# Ukrainian has the longest words, so the whole tour in it shows what does not fit.
add_test(NAME tour_test COMMAND screenshots "${CMAKE_CURRENT_BINARY_DIR}/tour" --all --language uk)
set_tests_properties(tour_test PROPERTIES LABELS views TIMEOUT 900)
