hirka_bench(bench_advisor benchmark::benchmark_main hirka_files hirka_lessons)
hirka_resources(bench_advisor lessons)
