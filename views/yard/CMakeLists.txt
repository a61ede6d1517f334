hirka_view(hirka_yard hirka_common)
