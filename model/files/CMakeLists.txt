find_package(tomlplusplus 3.3 REQUIRED)
pkg_check_modules(FORMATS REQUIRED IMPORTED_TARGET GLOBAL expat libxml-2.0 libzip uchardet)

hirka_library(hirka_files hirka_station Qt6::Core)
target_link_libraries(hirka_files PRIVATE PkgConfig::FORMATS tomlplusplus::tomlplusplus)
hirka_resources(hirka_files humps locomotives measurements samples scenarios trains)
