formalex_suites(. LIBRARIES formalex_views_findings)
