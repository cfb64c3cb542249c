formalex_suites(. LIBRARIES formalex_engine formalex_test_support)
