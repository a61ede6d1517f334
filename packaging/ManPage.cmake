# Writes a program's man page from its own --help, so that the two cannot disagree.
# cmake -DPROGRAM=<path> -DVERSION=<version> -DSUMMARY=<words> -DOUTPUT=<name.1.gz> -P ManPage.cmake

function(help_text variable)
    execute_process(COMMAND "${CMAKE_COMMAND}" -E env LC_ALL=C.UTF-8 LANGUAGE=en QT_QPA_PLATFORM=offscreen
        "${PROGRAM}" ${ARGN} --help OUTPUT_VARIABLE text ENCODING UTF-8 COMMAND_ERROR_IS_FATAL ANY)
    string(REPLACE "${PROGRAM}" "${name}" text "${text}")
    set(${variable} "${text}" PARENT_SCOPE)
endfunction()

function(append_section title text)
    string(REPLACE "\\" "\\e" text "${text}")
    string(REPLACE "-" "\\-" text "${text}")
    string(REGEX REPLACE "\n([.'])" "\n\\\\&\\1" text "${text}")
    set(page "${page}.SH ${title}\n.nf\n${text}.fi\n" PARENT_SCOPE)
endfunction()

cmake_path(GET PROGRAM STEM name)
string(TOUPPER "${name}" title)
set(page ".TH ${title} 1 \"\" \"Hirka ${VERSION}\" \"User Commands\"\n.SH NAME\n${name} \\- ${SUMMARY}\n")
help_text(overview)
append_section(DESCRIPTION "${overview}")

string(REGEX MATCH "\nCommands:\n.*\nOptions:" commands "${overview}")
string(REGEX MATCHALL "\n  [a-z]+" commands "${commands}")
foreach(command IN LISTS commands)
    string(STRIP "${command}" command)
    help_text(text ${command})
    string(TOUPPER "${command}" heading)
    append_section(${heading} "${text}")
endforeach()

string(APPEND page ".SH SEE ALSO\n.BR hirka (1),\n.BR hirka\\-cli (1).\n"
    "The manual opens with F1 in the desktop program.\n"
    "Hirka is for training and study, and controls no real equipment.\n")
string(REGEX REPLACE "\\.gz$" "" plain "${OUTPUT}")
file(WRITE "${plain}" "${page}")
file(ARCHIVE_CREATE OUTPUT "${OUTPUT}" PATHS "${plain}" FORMAT raw COMPRESSION GZip)
