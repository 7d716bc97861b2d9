pkg_check_modules(IO_LIBRARIES REQUIRED IMPORTED_TARGET GLOBAL expat raptor2 serd-0 zlib)
target_link_libraries(ontogauge_engine PRIVATE PkgConfig::IO_LIBRARIES)
target_sources(ontogauge_engine PRIVATE
    encoding.cpp file_bytes.cpp iri.cpp rdfxml_reader.cpp rdfxml_tags.cpp reader.cpp sniff.cpp source.cpp syntax.cpp
    turtle_assembler.cpp turtle_lexer.cpp turtle_parser.cpp turtle_piece.cpp turtle_reader.cpp writer.cpp xml_parser.cpp)
