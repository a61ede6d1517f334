hirka_bench(bench_station benchmark::benchmark_main hirka_advice hirka_files)
