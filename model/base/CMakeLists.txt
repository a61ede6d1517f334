hirka_library(hirka_base Threads::Threads)
target_link_libraries(hirka_base PRIVATE Eigen3::Eigen)
