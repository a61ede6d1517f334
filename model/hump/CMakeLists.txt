hirka_library(hirka_hump hirka_rolling)
hirka_vectorise(hirka_hump)
