target_sources(ontogauge_engine PRIVATE axiom_check.cpp checker.cpp figures.cpp findings.cpp matcher.cpp restrictions.cpp result.cpp verdicts.cpp)
