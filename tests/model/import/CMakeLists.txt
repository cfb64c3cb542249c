formalex_suites(. LIBRARIES formalex_model PkgConfig::FORMATS)
