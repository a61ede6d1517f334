hirka_bench(bench_working benchmark::benchmark_main hirka_files)
