target_sources(ontogauge_engine PRIVATE
    constraint_types.cpp draft.cpp draft_statements.cpp lacks.cpp lexicon.cpp literals.cpp manchester_completion.cpp
    manchester_parser.cpp manchester_writer.cpp pattern_file.cpp reshaping.cpp simple_constraints.cpp tokens.cpp
    user_pattern.cpp)
