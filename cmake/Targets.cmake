# Each folder is one target, made of the files in it and below it. It names the targets it may use, so an
# include in the wrong direction fails to link.

set(HIRKA_VIEW_OPTIMISATION "-O1" CACHE STRING "Optimisation of widgets, whose time goes into Qt itself")

function(hirka_add_folders parent)
    file(GLOB lists CONFIGURE_DEPENDS "${CMAKE_CURRENT_SOURCE_DIR}/${parent}/*/CMakeLists.txt")
    foreach(list IN LISTS lists)
        cmake_path(GET list PARENT_PATH folder)
        add_subdirectory("${folder}")
    endforeach()
endfunction()

function(hirka_folder_sources variable)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    set(${variable} ${sources} PARENT_SCOPE)
endfunction()

function(hirka_optimise target level)
    if(NOT MSVC AND CMAKE_BUILD_TYPE STREQUAL "Release")
        target_compile_options(${target} PRIVATE ${level})
    endif()
endfunction()

# hirka_library(<target> <what it uses>...)
function(hirka_library target)
    hirka_folder_sources(sources)
    add_library(${target} STATIC ${sources})
    target_include_directories(${target} PUBLIC "${PROJECT_SOURCE_DIR}")
    target_link_libraries(${target} PUBLIC ${ARGN})
endfunction()

function(hirka_precompile_qt)
    if(NOT HIRKA_PCH)
        return()
    endif()
    file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/qt_headers.cpp" CONTENT "")
    add_library(hirka_qt_headers STATIC "${PROJECT_BINARY_DIR}/qt_headers.cpp")
    target_link_libraries(hirka_qt_headers PRIVATE Qt6::Widgets)
    hirka_optimise(hirka_qt_headers ${HIRKA_VIEW_OPTIMISATION})
    target_precompile_headers(hirka_qt_headers PRIVATE <QApplication> <QBoxLayout> <QComboBox> <QDateTime>
        <QDialog> <QLabel> <QPainter> <QPushButton> <QTableWidget> <QTimer> <QtEvents> <cmath> <span>)
endfunction()

function(hirka_use_widgets target)
    set_target_properties(${target} PROPERTIES AUTOMOC ON)
    target_link_libraries(${target} PUBLIC Qt6::Widgets)
    hirka_optimise(${target} ${HIRKA_VIEW_OPTIMISATION})
    if(HIRKA_PCH)
        target_precompile_headers(${target} REUSE_FROM hirka_qt_headers)
    endif()
endfunction()

# hirka_view(<target> <what it uses>...)
function(hirka_view target)
    hirka_library(${target} ${ARGN})
    hirka_use_widgets(${target})
endfunction()

# hirka_resources(<target> <folder of resources/>...): the files appear as ":/<folder>/<file>".
function(hirka_resources target)
    set(files)
    foreach(folder IN LISTS ARGN)
        file(GLOB_RECURSE found CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/${folder}/*")
        list(APPEND files ${found})
    endforeach()
    qt_add_resources(${target} ${target}_data PREFIX / BASE "${PROJECT_SOURCE_DIR}/resources" FILES ${files})
endfunction()

# Lets GCC turn the choices in a loop over lanes into vector blends.
function(hirka_vectorise target)
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-trapping-math>)
endfunction()
