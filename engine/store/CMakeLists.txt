target_sources(ontogauge_engine PRIVATE
    dead_links.cpp excerpt.cpp http.cpp store_check.cpp store_classes.cpp store_client.cpp)
target_link_libraries(ontogauge_engine PRIVATE Qt6::Network)
