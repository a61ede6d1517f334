hirka_bench(bench_plan hirka_plan)
