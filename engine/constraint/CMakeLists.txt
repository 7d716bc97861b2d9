target_sources(ontogauge_engine PRIVATE
    annotations.cpp axiom_constraints.cpp builder.cpp cstr_reader.cpp misused_terms.cpp model.cpp model_warnings.cpp
    patterns.cpp rdfcv_logic.cpp rdfcv_reader.cpp rdfcv_row.cpp rdfcv_values.cpp shacl_compiler.cpp shacl_reader.cpp)
