target_sources(ontogauge_engine PRIVATE
    context_proofs.cpp explainer.cpp explanation.cpp messages.cpp path_proofs.cpp phrases.cpp prover.cpp
    test_phrases.cpp written_steps.cpp)
