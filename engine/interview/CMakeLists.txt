target_sources(ontogauge_engine PRIVATE
    agenda.cpp answer.cpp answer_file.cpp cell_reader.cpp fault_questions.cpp fields.cpp keywords.cpp
    pattern_questions.cpp questioner.cpp sheet.cpp sheet_import.cpp suggested_constraints.cpp summary.cpp
    typed_values.cpp wording.cpp)
