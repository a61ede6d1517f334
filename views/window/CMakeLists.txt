hirka_view(hirka_window_view hirka_common)
foreach(header shift/shift_screen lab/lab_screen desk/desk_screen studies/studies_screen history/history_screen
        history/resume debrief/debrief_window import/import_window lessons/lessons_window
        lessons/scenario_editor manual/manual_window)
    if(EXISTS "${PROJECT_SOURCE_DIR}/views/${header}.h")
        string(REGEX MATCH "^[a-z]+" folder ${header})
        string(REGEX REPLACE ".*/" "" name ${header})
        string(TOUPPER ${name} name)
        target_link_libraries(hirka_window_view PUBLIC hirka_${folder}_view)
        set_property(SOURCE screens.cpp APPEND PROPERTY COMPILE_OPTIONS -DHAS_${name})
    endif()
endforeach()
