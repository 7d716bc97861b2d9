target_sources(ontogauge_ui PRIVATE
    annotation_fields.cpp completing_field.cpp current_model.cpp manchester_field.cpp new_ontology_dialog.cpp
    new_term_dialog.cpp picker.cpp refactoring_dialog.cpp row_draft.cpp row_form.cpp sheet_model.cpp sheet_view.cpp
    suggestions.cpp term_commands.cpp term_dialog.cpp term_editor.cpp term_field.cpp)
