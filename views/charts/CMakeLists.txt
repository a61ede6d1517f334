hirka_view(hirka_charts hirka_common)
target_link_libraries(hirka_charts PRIVATE Qt6::Charts Qt6::Svg)
