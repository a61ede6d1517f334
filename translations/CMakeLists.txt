# The catalogues are built into the programs, so they are found wherever Hirka is installed.
find_package(Qt6 REQUIRED COMPONENTS LinguistTools)
set(catalogues)
foreach(language uk ru)
    set(source "${CMAKE_CURRENT_SOURCE_DIR}/hirka_${language}.ts")
    set(catalogue "${CMAKE_CURRENT_BINARY_DIR}/hirka_${language}.qm")
    add_custom_command(OUTPUT "${catalogue}" COMMAND Qt6::lrelease -silent "${source}" -qm "${catalogue}"
        DEPENDS "${source}" VERBATIM)
    list(APPEND catalogues "${catalogue}")
endforeach()

add_library(hirka_translations OBJECT)
target_link_libraries(hirka_translations PRIVATE Qt6::Core)
qt_add_resources(hirka_translations catalogues PREFIX /translations BASE "${CMAKE_CURRENT_BINARY_DIR}"
    FILES ${catalogues})
target_sources(hirka_files INTERFACE $<TARGET_OBJECTS:hirka_translations>)
add_dependencies(hirka_files hirka_translations)
