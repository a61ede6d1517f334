if(HIRKA_DESKTOP)
    hirka_bench(bench_history hirka_history_view)
    hirka_use_widgets(bench_history)
endif()
