target_sources(ontogauge_ui PRIVATE completing_field.cpp manchester_field.cpp picker.cpp suggestions.cpp)
