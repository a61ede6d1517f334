if(HIRKA_DESKTOP)
    hirka_bench(bench_design hirka_design_view)
endif()
