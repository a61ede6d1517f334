if(HIRKA_DESKTOP)
    hirka_bench(bench_lab hirka_lab_view)
endif()
