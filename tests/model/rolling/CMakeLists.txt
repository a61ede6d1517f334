hirka_model_test(rolling_test hirka_files)
# The plain method that judges the fast one takes millions of steps.
hirka_optimise(rolling_test -O2)
