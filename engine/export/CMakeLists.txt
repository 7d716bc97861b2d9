target_sources(ontogauge_engine PRIVATE clones.cpp constraint_writer.cpp rdfcv_writer.cpp shacl_writer.cpp)
