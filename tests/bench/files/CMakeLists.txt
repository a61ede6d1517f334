hirka_bench(bench_files benchmark::benchmark_main hirka_files PkgConfig::FORMATS)
