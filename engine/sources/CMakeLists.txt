target_sources(ontogauge_engine PRIVATE
    catalog.cpp file_stamp.cpp folder_search.cpp header.cpp imported_terms.cpp source_reader.cpp sources.cpp)
