hirka_library(hirka_files hirka_hump Qt6::Core)
hirka_resources(hirka_files humps trains measurements)
