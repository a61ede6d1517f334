hirka_view(hirka_common hirka_files Qt6::Svg)
