formalex_suites(. LIBRARIES formalex_test_support)
