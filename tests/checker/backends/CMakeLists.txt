formalex_suites(. LIBRARIES formalex_checker)
