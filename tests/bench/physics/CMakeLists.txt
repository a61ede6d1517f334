hirka_bench(bench_physics benchmark::benchmark_main hirka_files)
