# Third-party libraries. packaging/debian-packages.txt names the Debian package of each.

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Concurrent Gui Network Sql Widgets Svg PrintSupport LinguistTools)
# The plain QCustomPlot package is the Qt 5 build. This one expects Widgets and PrintSupport to be found first.
find_package(QCustomPlotQt6 REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(CBC REQUIRED IMPORTED_TARGET cbc osi-clp)
pkg_check_modules(ZIP REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(XLSXWRITER REQUIRED IMPORTED_TARGET xlsxwriter)
