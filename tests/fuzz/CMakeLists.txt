add_engine_test(fuzz
    document_targets.cpp libfuzzer_entry.cpp manchester_target.cpp sheet_target.cpp sparql_target.cpp xsd_target.cpp)
