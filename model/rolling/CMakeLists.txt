hirka_library(hirka_rolling hirka_base)
# Lets GCC turn the choices in a loop over lanes into vector blends.
target_compile_options(hirka_rolling PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-trapping-math>)
