foreach(name frozen_ids released)
    add_engine_test(${name})
    add_dependencies(${name}_test ontogauge-cli)
endforeach()
