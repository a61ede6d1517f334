hirka_view(hirka_design_view hirka_design hirka_charts)
target_link_libraries(hirka_design_view PRIVATE Qt6::Svg)
