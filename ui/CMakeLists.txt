add_library(ontogauge_ui STATIC)
set_target_properties(ontogauge_ui PROPERTIES AUTOMOC ON AUTOGEN_ORIGIN_DEPENDS OFF)
target_link_libraries(ontogauge_ui
    PUBLIC ontogauge_engine ontogauge_resources Qt6::Widgets
    PRIVATE Qt6::Network Qt6::Svg QCustomPlotQt6::QCustomPlotQt6)
# Widget code compiles much faster at this level, and runs no slower.
target_compile_options(ontogauge_ui PRIVATE $<$<CONFIG:Release>:-O1>)
target_precompile_headers(ontogauge_ui PRIVATE
    <QAbstractItemModel> <QAction> <QActionGroup> <QApplication> <QBoxLayout> <QComboBox> <QDialog> <QFileInfo>
    <QHeaderView> <QKeyEvent> <QLabel> <QLineEdit> <QMenu> <QPainter> <QPushButton> <QStyledItemDelegate> <QTimer>
    <QToolButton> <QTreeView> <deque> <mutex> <span> <stop_token> <tsl/robin_map.h> <tsl/robin_set.h>)

# A folder includes only those above it. Each page has a folder, and a line in shell/pages.cpp.
add_subdirectory(common)
add_subdirectory(editing)
add_subdirectory(outline)
add_subdirectory(tree)
add_subdirectory(inspector)
add_subdirectory(terms)
add_subdirectory(fixes)
add_subdirectory(review)
add_subdirectory(constraints)
add_subdirectory(hierarchy)
add_subdirectory(interview)
add_subdirectory(notes)
add_subdirectory(query)
add_subdirectory(history)
add_subdirectory(changes)
add_subdirectory(shell)
