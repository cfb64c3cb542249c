formalex_suites(. LIBRARIES formalex_test_support)
# The longest suite starts first.
set_tests_properties(random_test PROPERTIES COST 1000)
