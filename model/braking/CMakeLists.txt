hirka_library(hirka_braking hirka_hump $<TARGET_NAME_IF_EXISTS:hirka_station>)
