hirka_library(hirka_base Threads::Threads)
