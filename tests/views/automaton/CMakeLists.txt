formalex_suites(. LIBRARIES formalex_views_automaton PkgConfig::GRAPHVIZ)
