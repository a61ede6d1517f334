if(HIRKA_DESKTOP)
    hirka_bench(bench_window hirka_window_view)
endif()
